"""pytket's circuits. Angles are in half turns, and the qubits are in the order of `qubits`."""

from collections.abc import Iterator, Sequence

import pytket
from pytket import predicates

from ordex.adapters import _qasm, _wires
from ordex.adapters._qasm import Statement
from ordex.errors import InvalidInputError
from ordex.forms import Circuit, System

_SHARED_NAMES = "X Y Z H S Sdg T Tdg SX SXdg Rx Ry Rz U1 U2 U3 CX CY CZ SWAP"
_GATES = {
    **{name: name.lower() for name in _SHARED_NAMES.split()},
    "V": "sx",
    "Vdg": "sxdg",
    "XXPhase": "rxx",
    "YYPhase": "ryy",
    "ZZPhase": "rzz",
    "ISWAP": "xy",
}
_MATRIX_BOXES = ("Unitary1qBox", "Unitary2qBox", "Unitary3qBox", "ExpBox")


def _statements(operation: pytket.circuit.Op, qubits: Sequence[int]) -> Iterator[Statement]:
    name = operation.type.name
    if name in _GATES:
        yield _qasm.gate(_GATES[name], qubits, operation.params, "pi*")
    elif name == "Measure":
        yield Statement("measure", tuple(qubits))
    elif name in ("Barrier", "Phase", "noop"):
        return
    elif name == "PhaseGadget":
        yield from (_qasm.gate("cx", [qubit, qubits[-1]]) for qubit in qubits[:-1])
        yield _qasm.gate("rz", qubits[-1:], operation.params, "pi*")
        yield from (_qasm.gate("cx", [qubit, qubits[-1]]) for qubit in qubits[:-1])
    elif name == "StatePreparationBox":
        _qasm.refuse(name, "leave it out, and give the initial state as state=…")
    elif name not in _MATRIX_BOXES and hasattr(operation, "get_circuit"):
        inner = operation.get_circuit().copy()
        inner.replace_implicit_wire_swaps()
        for instruction in _instructions(inner, qubits):
            yield from instruction
    elif len(qubits) > _qasm.WIDEST_MATRIX:
        _qasm.refuse(f"{name} on {len(qubits)} qubits", "rebase the circuit to smaller gates")
    else:
        try:
            matrix = operation.get_unitary()
        except RuntimeError:
            _qasm.refuse_noise(name)
        yield _qasm.unitary(matrix, qubits)


def _instructions(circuit: pytket.Circuit, qubits: Sequence[int]) -> Iterator[Iterator[Statement]]:
    if len(qubits) != circuit.n_qubits:
        _qasm.refuse("a box with qubits of its own", "apply DecomposeBoxes first")
    place = dict(zip(circuit.qubits, qubits, strict=True))
    for command in circuit.get_commands():
        yield _statements(command.op, [place[qubit] for qubit in command.qubits])


def candidate(value: object, system: System) -> Circuit | None:
    if isinstance(value, predicates.CompilationUnit):
        circuit, starts, ends = value.circuit, value.initial_map, value.final_map
        # Routing adds its spare nodes to the maps.
        logical = sorted(
            q for q in starts if isinstance(q, pytket.Qubit) and q.reg_name != "ancilla"
        )
    elif isinstance(value, pytket.Circuit):
        circuit, logical = value, value.qubits
        starts = ends = {qubit: qubit for qubit in logical}
    else:
        return None
    if circuit.is_symbolic():
        raise InvalidInputError("the circuit has free symbols; use symbol_substitution")
    if all(wire in logical for wire in system.wires):
        logical = list(system.wires)
    elif any(qubit.reg_name.lower().endswith("node") for qubit in logical):
        raise InvalidInputError(
            "the circuit is placed on nodes, and does not record which qubit went where;"
            " apply the passes to a CompilationUnit, and give that"
        )
    elif len(logical) == len(system.wires):
        logical = [logical[k] for k in _wires.places(system)]
    index = {qubit: k for k, qubit in enumerate(circuit.qubits)}
    wire_into = {end: index[start] for start, end in circuit.implicit_qubit_permutation().items()}
    first, last = [index[starts[q]] for q in logical], [wire_into[ends[q]] for q in logical]
    return _qasm.circuit(len(index), _instructions(circuit, range(len(index))), first, last)
