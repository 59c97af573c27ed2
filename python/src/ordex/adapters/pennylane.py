"""PennyLane's operators, templates, tapes and QNodes. The first wire is the top bit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pennylane as qml

from ordex.adapters import _operators, _qasm, _tracing, _wires, plain
from ordex.adapters._qasm import Statement
from ordex.errors import InvalidInputError
from ordex.forms import (
    Array,
    Circuit,
    Claim,
    Coefficient,
    Context,
    Hamiltonian,
    Part,
    System,
    Term,
    literal,
)

_GATES = {
    qml.X: "x",
    qml.Y: "y",
    qml.Z: "z",
    qml.Hadamard: "h",
    qml.S: "s",
    qml.T: "t",
    qml.SX: "sx",
    qml.RX: "rx",
    qml.RY: "ry",
    qml.RZ: "rz",
    qml.PhaseShift: "p",
    qml.CNOT: "cx",
    qml.CZ: "cz",
    qml.SWAP: "swap",
    qml.IsingXX: "rxx",
    qml.IsingYY: "ryy",
    qml.IsingZZ: "rzz",
    qml.IsingXY: "xy",
}
_EXPONENTIALS = (qml.ops.Exp, qml.ops.Evolution)

# An observable that is no Pauli sum is written out entry by entry.
_WIDEST_OBSERVABLE = 10


def _number(value: object) -> complex:
    array = np.asarray(qml.math.unwrap([value])[0])
    if array.ndim or array.dtype.kind not in "iufc":
        raise InvalidInputError(f"{value!r} is not one number; give one operator, with no batch")
    return complex(array.item())


def _parts(operator: qml.operation.Operator) -> Term:
    """An operator as one term."""
    if operator.pauli_rep is not None:
        strings = ((word.items(), _number(weight)) for word, weight in operator.pauli_rep.items())
        return tuple(_operators.pauli_parts(strings)) or _operators.ZERO
    if isinstance(operator, qml.ops.Sum | qml.ops.SProd):
        return tuple(part for term in _terms(operator) for part in term)
    is_sparse = isinstance(operator, qml.SparseHamiltonian)
    if not (operator.has_matrix or is_sparse) or len(operator.wires) > _WIDEST_OBSERVABLE:
        raise InvalidInputError(f"{operator.name} has no small matrix; write it as a Pauli sum")
    values = operator.sparse_matrix().toarray() if is_sparse else np.asarray(operator.matrix())
    return (Part(replace(plain.matrix(values, "big"), wires=tuple(operator.wires))),)


def _terms(operator: qml.operation.Operator) -> tuple[Term, ...]:
    """The summands as TrotterProduct takes them, which leaves a nested sum whole."""
    if isinstance(operator, qml.ops.LinearCombination):
        return tuple(_parts(qml.s_prod(*pair)) for pair in zip(*operator.terms(), strict=True))
    if isinstance(operator, qml.ops.Sum):
        return tuple(map(_parts, operator.operands))
    if isinstance(operator, qml.ops.SProd) and operator.pauli_rep is None:
        factor = Coefficient(literal(_number(operator.scalar)))
        return tuple(_operators.scaled(term, factor) for term in _terms(operator.base))
    parts = _parts(operator)
    return _operators.each_alone(parts) if isinstance(operator, qml.ops.SProd) else (parts,)


def _driven(value: qml.pulse.ParametrizedHamiltonian, context: Context) -> tuple[Term, ...]:
    params = context.parameters.get("params")
    count = len(value.coeffs_parametrized)
    if not isinstance(params, Sequence | np.ndarray) or len(params) != count:
        raise InvalidInputError(
            f'give parameters={{"params": […]}}, with {count} for its functions'
        )
    if type(value) is not qml.pulse.ParametrizedHamiltonian:
        raise InvalidInputError(f"{type(value).__name__} is not read; list its terms yourself")
    factors = [Coefficient(literal(_number(one))) for one in value.coeffs_fixed]
    for index, function in enumerate(value.coeffs_parametrized):
        name = f"the function of params[{index}]"
        factors.append(_tracing.trace(partial(function, params[index]), context, name))
    operators = [*value.ops_fixed, *value.ops_parametrized]
    return tuple(map(_operators.scaled, map(_parts, operators), factors))


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    with qml.QueuingManager.stop_recording():
        if isinstance(value, qml.pauli.PauliSentence | qml.pauli.PauliWord):
            value = value.operation()
        if isinstance(value, qml.pulse.ParametrizedHamiltonian):
            terms = _driven(value, context)
        elif isinstance(value, qml.operation.Operator):
            terms = _terms(value) or (_operators.ZERO,)
        else:
            return None
    return Hamiltonian(terms, tuple(value.wires), qubit_order="big", sorts_wires=False)


def _rotation(operation: qml.operation.Operator) -> tuple[qml.pauli.PauliWord, float] | None:
    """P and θ, if the operation is exp(-iθP/2)."""
    if type(operation) not in _EXPONENTIALS or len(operation.base.pauli_rep or ()) != 1:
        return None
    ((word, weight),) = operation.base.pauli_rep.items()
    return word, _qasm.real(2j * _number(operation.coeff) * _number(weight))


def _statements(operation: qml.operation.Operator, system: System) -> Iterator[Statement]:
    if type(operation) in (qml.Barrier, qml.Snapshot, qml.GlobalPhase, qml.Identity):
        return
    if isinstance(operation, qml.operation.StatePrepBase):
        _qasm.refuse(operation.name, "leave it out, and give the initial state as state=…")
    if isinstance(operation, qml.operation.Channel | qml.ops.MidMeasure | qml.ops.Conditional):
        _qasm.refuse_noise(operation.name)
    qubits = [_wires.position(wire, system) for wire in operation.wires]
    is_ladder = type(operation) in (qml.PauliRot, qml.MultiRZ)
    if type(operation) in _GATES:
        yield _qasm.gate(_GATES[type(operation)], qubits, map(_number, operation.data))
    elif rotation := _rotation(operation):
        letters = {_wires.position(wire, system): letter for wire, letter in rotation[0].items()}
        yield from _qasm.rotation(letters, rotation[1])
    elif operation.has_matrix and 0 < len(qubits) <= _qasm.WIDEST_MATRIX and not is_ladder:
        yield _qasm.unitary(operation.matrix(), qubits)
    elif operation.has_decomposition and not isinstance(operation, qml.QubitUnitary):
        for part in operation.decomposition():
            yield from _statements(part, system)
    else:
        _qasm.refuse(operation.name, "give qml.matrix(circuit, wire_order=problem.wires)")


def _tape(node: qml.QNode) -> qml.tape.QuantumScript:
    try:
        return qml.workflow.construct_tape(node)()
    except TypeError as fault:
        raise InvalidInputError(
            f"the QNode cannot be called without arguments ({fault});"
            " give qml.workflow.construct_tape(qnode)(*arguments)"
        ) from None


def candidate(value: object, system: System) -> Circuit | Array | None:
    if isinstance(value, qml.QNode):
        value = _tape(value)
    with qml.QueuingManager.stop_recording():
        if type(value) in (*_EXPONENTIALS, qml.QubitUnitary) and len(system.wires) <= 10:
            assert isinstance(value, qml.operation.Operator)
            own = {_wires.position(wire, system): wire for wire in value.wires}
            wires = [own.get(index, wire) for index, wire in enumerate(system.wires)]
            return Array(np.asarray(qml.matrix(value, wire_order=wires)), "big")
        if isinstance(value, qml.tape.QuantumScript):
            operations = value.operations
        elif isinstance(value, qml.TrotterProduct | qml.ApproxTimeEvolution):
            operations = value.decomposition()
        elif isinstance(value, qml.operation.Operator):
            operations = [value]
        else:
            return None
        return _qasm.circuit(len(system.wires), (_statements(one, system) for one in operations))


def state(value: object, system: System) -> Array | None:
    if not isinstance(value, qml.operation.StatePrepBase):
        return None
    return _wires.labelled(np.asarray(value.state_vector()).ravel(), list(value.wires), system)


def claim(value: object) -> Claim | None:
    if not isinstance(value, qml.TrotterProduct | qml.ApproxTimeEvolution):
        return None
    settings, time = value.hyperparameters, _qasm.real(_number(value.data[-1]))
    if isinstance(value, qml.TrotterProduct):
        # It stands for exp(+iHt), and at order 1 its last term acts first.
        order, time = settings["order"], -time
        terms = _terms(settings["base"])[:: -1 if order == 1 else 1]
    else:
        order, terms = 1, _operators.each_alone(_parts(settings["hamiltonian"]))
    source = Hamiltonian(terms, tuple(value.wires), qubit_order="big")
    return Claim(*_operators.evolved_for(source, time), order, settings["n"])
