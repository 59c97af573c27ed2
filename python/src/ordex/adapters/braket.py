"""Amazon Braket's circuits, whose qubit k is the problem's wire k."""

from collections.abc import Iterator

from braket import circuits
from braket.circuits.compiler_directive import CompilerDirective
from braket.circuits.measure import Measure

from ordex.adapters import _qasm, _wires
from ordex.adapters._qasm import Statement
from ordex.errors import InvalidInputError
from ordex.forms import Circuit, System

_FIXED = "X Y Z H S Si T Ti V Vi CNot CY CZ Swap ISwap ECR"
_TURNING = "Rx Ry Rz PhaseShift CPhaseShift XX YY ZZ XY"
_GATES = {getattr(circuits.Gate, name): name.lower() for name in f"{_FIXED} {_TURNING}".split()}


def _statements(instruction: circuits.Instruction, system: System) -> Iterator[Statement]:
    gate = instruction.operator
    if isinstance(gate, CompilerDirective):
        return
    targets = [_wires.position(int(qubit), system) for qubit in instruction.target]
    if isinstance(gate, Measure):
        yield from (Statement("measure", (qubit,)) for qubit in targets)
    elif not isinstance(gate, circuits.Gate) or isinstance(gate, circuits.Gate.PulseGate):
        _qasm.refuse_noise(gate.name)
    elif type(gate) in _GATES and not instruction.control and instruction.power == 1:
        yield _qasm.gate(_GATES[type(gate)], targets, getattr(gate, "parameters", ()))
    elif wires := sorted(map(int, {*instruction.target, *instruction.control})):
        if len(wires) > _qasm.WIDEST_MATRIX:
            _qasm.refuse(f"{gate.name} on {len(wires)} qubits", "give circuit.to_unitary()")
        alone = circuits.Circuit().add_instruction(
            circuits.Instruction(
                gate,
                [wires.index(qubit) for qubit in instruction.target],
                control=[wires.index(qubit) for qubit in instruction.control],
                control_state=instruction.control_state,
                power=instruction.power,
            )
        )
        yield _qasm.unitary(alone.to_unitary(), [_wires.position(wire, system) for wire in wires])


def candidate(value: object, system: System) -> Circuit | None:
    if not isinstance(value, circuits.Circuit):
        return None
    if value.parameters:
        raise InvalidInputError("the circuit has free parameters; use make_bound_circuit")
    instructions = (_statements(one, system) for one in value.instructions)
    return _qasm.circuit(len(system.wires), instructions)
