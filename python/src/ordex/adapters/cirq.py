"""Cirq's Pauli sums, circuits and results. Qubits are sorted, and the first is the top bit."""

from collections.abc import Iterator

import cirq

from ordex.adapters import _operators, _qasm, _wires
from ordex.adapters._qasm import Statement
from ordex.errors import InvalidInputError
from ordex.forms import Array, Circuit, Claim, Coefficient, Context, Hamiltonian, System

# Each is its gate with the angle π times the exponent, up to a phase.
_POWERS = {
    **dict.fromkeys((cirq.XPowGate, cirq.Rx, type(cirq.X)), "rx"),
    **dict.fromkeys((cirq.YPowGate, cirq.Ry, type(cirq.Y)), "ry"),
    **dict.fromkeys((cirq.ZPowGate, cirq.Rz, type(cirq.Z)), "rz"),
    cirq.XXPowGate: "rxx",
    cirq.YYPowGate: "ryy",
    cirq.ZZPowGate: "rzz",
    cirq.CZPowGate: "cp",
    cirq.ISwapPowGate: "xy",
}
_AT_POWER_ONE = {cirq.HPowGate: "h", cirq.CXPowGate: "cx", cirq.SwapPowGate: "swap"}
_COMPOSITES = (cirq.CircuitOperation, cirq.PauliStringPhasor, cirq.PauliString)


def _weight(value: complex, context: Context) -> complex | Coefficient:
    if not cirq.is_parameterized(value):
        return complex(value)
    from ordex.adapters import sympy

    return sympy.coefficient(value, context) or complex(value)


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    if not isinstance(value, cirq.PauliSum | cirq.PauliString):
        return None
    strings = list(value) if isinstance(value, cirq.PauliSum) else [value]
    parts = _operators.pauli_parts(
        (((qubit, str(pauli)) for qubit, pauli in one.items()), _weight(one.coefficient, context))
        for one in strings
    )
    return Hamiltonian(_operators.each_alone(parts), tuple(value.qubits), qubit_order="big")


def _statements(operation: cirq.Operation, system: System) -> Iterator[Statement]:
    operation = operation.untagged
    gate, qubits = operation.gate, [_wires.position(one, system) for one in operation.qubits]
    if type(gate) in _POWERS:
        yield _qasm.gate(_POWERS[type(gate)], qubits, [gate.exponent], "pi*")
    elif type(gate) in _AT_POWER_ONE and gate.exponent == 1:
        yield _qasm.gate(_AT_POWER_ONE[type(gate)], qubits)
    elif type(gate) is cirq.MeasurementGate and not any(gate.invert_mask):
        if gate.confusion_map:
            _qasm.refuse_noise(operation)
        yield from (Statement("measure", (qubit,)) for qubit in qubits)
    elif type(gate) in (cirq.GlobalPhaseGate, cirq.IdentityGate, cirq.WaitGate):
        return
    elif not isinstance(operation, cirq.CircuitOperation) and not cirq.has_unitary(operation):
        _qasm.refuse_noise(operation)
    elif len(qubits) <= _qasm.WIDEST_MATRIX and not isinstance(operation, _COMPOSITES):
        yield from [_qasm.unitary(cirq.unitary(operation), qubits)] if qubits else []
    elif (parts := cirq.decompose_once(operation, None)) is not None:
        for part in parts:
            yield from _statements(part, system)
    else:
        _qasm.refuse(f"a gate on {len(qubits)} qubits", "give cirq.unitary(circuit)")


def candidate(value: object, system: System) -> Circuit | Array | None:
    if isinstance(value, cirq.PauliSumExponential):
        return _wires.labelled(value.matrix(), value.qubits, system)
    if isinstance(value, cirq.Operation):
        value = cirq.Circuit(value)
    if not isinstance(value, cirq.AbstractCircuit):
        return state(value, system)
    if cirq.is_parameterized(value):
        names = ", ".join(sorted(cirq.parameter_names(value))[:5])
        raise InvalidInputError(f"the circuit has free parameters ({names}); resolve them first")
    qubits = sorted(value.all_qubits())
    if any(qubit.dimension != 2 for qubit in qubits):
        if not cirq.has_unitary(value):
            _qasm.refuse_noise("a channel")
        return _wires.labelled(value.unitary(qubits), qubits, system)
    operations = (_statements(one, system) for one in value.all_operations())
    return _qasm.circuit(len(system.wires), operations)


def state(value: object, system: System) -> Array | None:
    if isinstance(value, cirq.StateVectorTrialResult):
        qubits = sorted(value.qubit_map, key=value.qubit_map.get)
        return _wires.labelled(value.final_state_vector, qubits, system)
    if isinstance(value, cirq.ProductState):
        return _wires.labelled(value.state_vector(value.qubits), value.qubits, system)
    return None


def claim(value: object) -> Claim | None:
    if not isinstance(value, cirq.PauliSumExponential):
        return None
    # Cirq has no public way to the sum and the exponent.
    pauli_sum, exponent = value._value_equality_values_()
    source = hamiltonian(pauli_sum * value._multiplier, Context(None))
    assert source is not None
    return Claim(*_operators.evolved_for(source, -_qasm.real(exponent)))
