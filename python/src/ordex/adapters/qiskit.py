"""Qiskit's operators, states, gates and circuits. Qubit 0 is the lowest bit."""

import cmath
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from qiskit import synthesis
from qiskit.circuit import (
    AnnotatedOperation,
    Barrier,
    ControlModifier,
    Delay,
    Gate,
    InverseModifier,
    Measure,
    Operation,
    ParameterExpression,
    QuantumCircuit,
    library,
)
from qiskit.quantum_info import (
    Clifford,
    Operator,
    Pauli,
    SparseObservable,
    SparsePauliOp,
    Statevector,
)
from qiskit.synthesis.evolution.product_formula import reorder_paulis

from ordex.adapters import _doubles, _operators, _qasm, _wires, plain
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
    PauliString,
    System,
    Term,
)

_String = tuple[str, Sequence[int], complex]

_SHARED_NAMES = (
    "id x y z h s sdg t tdg sx sxdg rx ry rz p u u1 u2 u3 cx cy cz ch cp crx cry crz swap iswap"
    " rxx ryy rzz ccx cswap"
)
_GATES = {
    gate.base_class: name
    for name, gate in library.get_standard_gate_name_mapping().items()
    if name in _SHARED_NAMES.split()
}
_NOT_UNITARY = ("reset", "kraus", "quantum_channel", "superop")

# Each letter of a SparseObservable that is a projector, (1 + sign P)/2.
_PROJECTORS = dict(zip("01+-rl", itertools.product("ZXY", ("1/2", "-1/2")), strict=True))
_MOST_PROJECTORS = 12


def coefficient(value: object, context: Context) -> Coefficient | None:
    if not isinstance(value, ParameterExpression):
        return None
    if not value.parameters:
        return plain.coefficient(value.numeric(), context)
    try:
        from ordex.adapters import sympy
    except ImportError:
        raise InvalidInputError("Qiskit needs SymPy to hand over a Parameter; install it") from None
    formula = value.sympify()
    # Qiskit's conversion is compared with its own arithmetic, at values that differ by name.
    shares = {one: 1 / (k + 1.37) for k, one in enumerate(value.parameters)}
    trial = Context(None, {one.name: f"{share!r}*t" for one, share in shares.items()})
    at = _doubles.evaluator(sympy.coefficient(formula, trial) or Coefficient(), {})
    times = [time for time in (0.3, 0.7, 1.9) if cmath.isfinite(at(time))]
    _doubles.require_agreement(
        (time, at(time), value.bind({one: x * time for one, x in shares.items()}).numeric())
        for time in times
    )
    return sympy.coefficient(formula, context)


def _projected(part: Part) -> Term:
    """A string of a SparseObservable, whose projectors are multiplied out."""
    assert isinstance(part.operator, PauliString)
    factors = part.operator.factors
    if sum(letter in _PROJECTORS for _, letter in factors) > _MOST_PROJECTORS:
        raise InvalidInputError(f"a string has over {_MOST_PROJECTORS} projectors")
    choices = [
        [("I", "1/2"), _PROJECTORS[letter]] if letter in _PROJECTORS else [(letter, "1")]
        for _, letter in factors
    ]
    return tuple(
        Part(
            PauliString(tuple((q, one[0]) for (q, _), one in zip(factors, chosen, strict=True))),
            part.coefficient
            * Coefficient("*".join(f"({w})" for _, w in chosen if w != "1") or "1"),
        )
        for chosen in itertools.product(*choices)
    )


def _terms(strings: Sequence[_String], context: Context) -> tuple[Term, ...]:
    parts = _operators.pauli_parts(
        (zip(map(int, qubits), letters, strict=True), coefficient(weight, context) or weight)
        for letters, qubits, weight in strings
    )
    return tuple(map(_projected, parts)) or (_operators.ZERO,)


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    if isinstance(value, Pauli):
        value = SparsePauliOp(value)
    if isinstance(value, SparsePauliOp | SparseObservable):
        terms = _terms(value.to_sparse_list(), context)
        return Hamiltonian(terms, dimensions=(2,) * value.num_qubits, qubit_order="little")
    if isinstance(value, Operator):
        part = Part(plain.matrix(value.data, "little"))
        return Hamiltonian(((part,),), dimensions=value.input_dims(), qubit_order="little")
    return None


def _own_matrix(operation: Operation) -> Operator | None:
    """The matrix of a gate that is given by one. Qiskit's definition would only approximate it."""
    if not isinstance(operation, Gate) or not hasattr(operation, "__array__"):
        return None
    is_foreign = not operation.base_class.__module__.startswith("qiskit.")
    if not is_foreign and not isinstance(operation, library.UnitaryGate):
        return None
    if operation.num_qubits > _qasm.WIDEST_MATRIX:
        _qasm.refuse(f"a matrix on {operation.num_qubits} qubits", "give Operator(circuit)")
    matrix = Operator(operation.to_matrix())
    if is_foreign and operation.definition is not None and not matrix.equiv(operation.definition):
        _qasm.refuse(operation.name, "its matrix and its definition differ, so give one of them")
    return matrix


def _modified(operation: AnnotatedOperation) -> QuantumCircuit:
    circuit = QuantumCircuit(operation.base_op.num_qubits)
    circuit.append(operation.base_op, circuit.qubits)
    for one in operation.modifiers:
        if isinstance(one, InverseModifier):
            circuit = circuit.inverse()
        elif isinstance(one, ControlModifier):
            circuit = circuit.control(
                one.num_ctrl_qubits, ctrl_state=one.ctrl_state, annotated=False
            )
        else:
            _qasm.refuse("a power of a gate", "transpile it to standard gates")
    return circuit


def _definition(operation: Operation) -> QuantumCircuit:
    if isinstance(operation, AnnotatedOperation):
        return _modified(operation)
    if isinstance(operation, library.PermutationGate):
        return synthesis.synth_permutation_basic(operation.pattern)
    if type(operation) is library.PauliEvolutionGate:
        _qasm.real(operation.time)
        return operation.synthesis.synthesize(operation)
    if isinstance(operation, Clifford):
        return operation.to_circuit()
    if isinstance(operation, library.Initialize):
        _qasm.refuse("initialize", "leave it out, and give the initial state as state=…")
    if operation.name in _NOT_UNITARY or hasattr(operation, "blocks"):
        _qasm.refuse_noise(operation.name)
    if getattr(operation, "definition", None) is None:
        _qasm.refuse(operation.name, "it has no definition, so transpile it to standard gates")
    return operation.definition


def _statements(operation: Operation, qubits: Sequence[int]) -> Iterator[Statement]:
    kind = getattr(operation, "base_class", None)
    if kind in _GATES and operation.name == _GATES[kind]:
        yield _qasm.gate(operation.name, qubits, operation.params)
    elif kind is Measure:
        yield Statement("measure", tuple(qubits))
    elif kind in (Barrier, Delay, library.GlobalPhaseGate):
        return
    elif (matrix := _own_matrix(operation)) is not None:
        yield _qasm.unitary(matrix.data, qubits[::-1])
    else:
        for instruction in _instructions(_definition(operation), qubits):
            yield from instruction


def _instructions(circuit: QuantumCircuit, qubits: Sequence[int]) -> Iterator[Iterator[Statement]]:
    place = dict(zip(circuit.qubits, qubits, strict=True))
    for one in circuit.data:
        yield _statements(one.operation, [place[qubit] for qubit in one.qubits])


def _circuit(circuit: QuantumCircuit, system: System) -> Circuit:
    if circuit.parameters:
        names = ", ".join(one.name for one in circuit.parameters[:5])
        raise InvalidInputError(f"the circuit has free parameters ({names}); use assign_parameters")
    width, places = circuit.num_qubits, _wires.places(system)
    first = last = list(range(width))
    if circuit.layout is not None:
        first = circuit.layout.initial_index_layout(filter_ancillas=True)
        last = circuit.layout.final_index_layout()
    instructions = _instructions(circuit, range(width))
    if len(first) == len(places):
        first, last = [first[k] for k in places], [last[k] for k in places]
    elif circuit.layout is not None:
        raise InvalidInputError(
            f"the circuit was transpiled from {len(first)} qubits, and H has {len(places)}"
        )
    return _qasm.circuit(width, instructions, first, last)


def candidate(value: object, system: System) -> Circuit | Array | None:
    if isinstance(value, QuantumCircuit):
        return _circuit(value, system)
    if isinstance(value, SparsePauliOp | Pauli):
        value = Operator(value)
    if isinstance(value, Operator):
        return _wires.counted(value.data, value.input_dims(), "little", system)
    if isinstance(value, library.PauliEvolutionGate):
        form = _circuit(_definition(value), system)
        is_random = isinstance(value.synthesis, synthesis.QDrift)
        return replace(form, assumed=("the circuit is one draw of QDrift",)) if is_random else form
    if isinstance(value, Operation):
        whole = QuantumCircuit(value.num_qubits, value.num_clbits)
        whole.append(value, whole.qubits, whole.clbits)
        return _circuit(whole, system)
    return state(value, system)


def state(value: object, system: System) -> Array | None:
    if isinstance(value, QuantumCircuit):
        raise InvalidInputError("give the state that the circuit prepares: Statevector(circuit)")
    if not isinstance(value, Statevector):
        return None
    return _wires.counted(value.data, value.dims(), "little", system)


def claim(value: object) -> Claim | None:
    if not isinstance(value, library.PauliEvolutionGate):
        return None
    method = value.synthesis
    is_formula = type(method) in (synthesis.LieTrotter, synthesis.SuzukiTrotter)
    if not is_formula and type(method) is not synthesis.MatrixExponential:
        raise InvalidInputError(
            f"ordex does not know which formula {type(method).__name__} stands for;"
            " call check(problem, gate, epsilon=…)"
        )
    is_grouped = isinstance(value.operator, list)
    groups = [one.to_sparse_list() for one in (value.operator if is_grouped else [value.operator])]
    if is_formula and not method.preserve_order:
        groups = [reorder_paulis(strings) for strings in groups]
    split = [_terms(strings, Context(None)) for strings in groups]
    # A symmetric formula mirrors whole groups, so it has its order only if each is exact.
    if is_grouped and is_formula and method.order > 1:
        terms = tuple(tuple(itertools.chain(*group)) for group in split)
    else:
        terms = tuple(itertools.chain(*split))
    source = Hamiltonian(terms, dimensions=(2,) * value.num_qubits, qubit_order="little")
    evolution = _operators.evolved_for(source, _qasm.real(value.time))
    return Claim(*evolution, method.order, method.reps) if is_formula else Claim(*evolution)
