import numpy as np
import pytest
from agreement import assert_is, assert_reads
from qiskit import QuantumCircuit, transpile
from qiskit.circuit import Gate, Parameter, ParameterVector, Reset, library
from qiskit.circuit.library import PauliEvolutionGate
from qiskit.quantum_info import (
    DensityMatrix,
    Kraus,
    Operator,
    SparseObservable,
    SparsePauliOp,
    Statevector,
    random_statevector,
    random_unitary,
)
from qiskit.synthesis import LieTrotter, MatrixExponential, QDrift, SuzukiTrotter
from qiskit.transpiler import CouplingMap

import ordex

pytestmark = pytest.mark.filterwarnings("ignore::scipy.sparse.SparseEfficiencyWarning")

H = SparsePauliOp(["IXY", "ZIZ", "III", "YII", "IXY", "XZI"], [0.3, -0.7, 0.2, 0.5, 0.1, 0.9])


def holding(gate):
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    return circuit


def test_a_pauli_sum_gives_its_strings_in_order():
    assert_reads(ordex.Problem(H, (0, 1)), lambda t: [one.to_matrix() for one in H])


def test_operators_in_a_list_stay_whole():
    projectors = SparseObservable.from_list([("0+X", 0.4), ("r1l", 0.3), ("-II", 0.2)])
    matrices = [H.to_matrix(), SparsePauliOp.from_sparse_observable(projectors).to_matrix()]
    problem = ordex.Problem([H, projectors, Operator(H)], (0, 1))
    assert_reads(problem, lambda t: [*matrices, matrices[0]])


def test_a_parameter_is_the_time_or_has_a_value():
    t, j = Parameter("t"), Parameter("J")
    driven = SparsePauliOp(["XI", "ZY"], np.array([(2 * t).sin() * j, 1 - t**2 / (3 + t)]))
    problem = ordex.Problem(driven, (0, 2), parameters={"J": 0.4})

    def terms(time):
        return [one.to_matrix() for one in driven.assign_parameters({t: time, j: 0.4})]

    assert_reads(problem, terms, 3)
    pulses = {"W": ordex.Pulse([0, 2], [0.4, 0.4], "linear")}
    assert_reads(ordex.Problem(driven, (0, 2), parameters={"J": "W(t)"}, pulses=pulses), terms, 3)
    with pytest.raises(ValueError, match="J has no value"):
        ordex.Problem(driven, (0, 2))


def test_an_imaginary_part_is_dropped_only_if_it_is_rounding():
    problem = ordex.Problem(SparsePauliOp(["X", "Z"], [1 + 1e-17j, 1]), (0, 1))
    assert "1.0e-17" in problem.assumed[0]
    with pytest.raises(ValueError, match="Hermitian"):
        ordex.Problem(SparsePauliOp(["X", "Z"], [1 + 1e-9j, 1]), (0, 1))


def test_every_standard_gate_has_the_matrix_that_qiskit_gives_it():
    draw = np.random.default_rng(1)
    circuit = QuantumCircuit(4)
    for gate in library.get_standard_gate_name_mapping().values():
        if isinstance(gate, Gate):
            bound = gate.base_class(*draw.uniform(-3, 3, len(gate.params)))
            circuit.append(bound, draw.permutation(4)[: gate.num_qubits].tolist())
    circuit.cx(0, 2, ctrl_state=0)
    circuit.unitary(random_unitary(4, seed=1), [3, 1])
    circuit.append(library.RZZGate(0.3).control(1), [2, 0, 3])
    impostor = QuantumCircuit(1, name="h")
    impostor.sx(0)
    circuit.append(impostor.to_gate(), [1])
    unitary = Operator(circuit).data
    circuit.measure_all()
    assert_is(circuit, unitary, qubit_order="little")


@pytest.mark.parametrize("options", [{}, {"qubit_order": "big"}, {"wires": [2, 0, 1]}])
def test_operators_states_and_circuits_bring_their_qubit_order(options):
    problem = ordex.Problem(H, (0, 0.7), **options)
    exact, start = Operator(PauliEvolutionGate(H, 0.7)), random_statevector(8, seed=2)
    assert ordex.check(problem, exact)
    assert ordex.check(problem, start.evolve(exact), state=start)
    assert ordex.check(problem, PauliEvolutionGate(H, 0.7), order=1, steps=1)


def test_a_gate_is_judged_by_its_synthesis_and_not_by_its_matrix():
    circuit = holding(PauliEvolutionGate(H, 0.7))
    assert ordex.check(ordex.Problem(H, (0, 0.7)), circuit).verdict == "violated"


@pytest.mark.parametrize(
    ("operator", "time", "synthesis"),
    [
        (H, 0.7, LieTrotter(reps=2)),
        (H, -0.7, SuzukiTrotter(4, reps=2)),
        (H, 0.7, SuzukiTrotter(2, preserve_order=False, wrap=True)),
        (H, 0.7, MatrixExponential()),
        ([H[:2], H[2:]], 0.7, LieTrotter()),
        (H.group_commuting(), 0.7, SuzukiTrotter(2)),
        (SparseObservable.from_list([("0+", 0.4), ("Y1", 0.3)]), 0.7, SuzukiTrotter(2)),
    ],
)
def test_a_gate_alone_is_judged_against_its_claim(operator, time, synthesis):
    result = ordex.check(PauliEvolutionGate(operator, time, synthesis=synthesis))
    assert result.verdict == "holds", str(result)


def test_groups_that_do_not_commute_lose_the_order_that_the_gate_claims():
    gate = PauliEvolutionGate([H[:2], H[2:]], 0.7, synthesis=SuzukiTrotter(2, reps=3))
    assert ordex.check(gate, no_diagnosis=True).verdict == "violated"


def test_a_routed_circuit_brings_both_layouts():
    gate = PauliEvolutionGate(H, 0.7, synthesis=SuzukiTrotter(2))
    options = {"basis_gates": ["rz", "sx", "ecr"], "optimization_level": 1, "seed_transpiler": 1}
    routed = transpile(
        holding(gate), coupling_map=CouplingMap.from_line(5), initial_layout=[3, 0, 2], **options
    )
    assert routed.layout.final_index_layout() != [3, 0, 2]
    assert ordex.check(ordex.Problem(H, (0, 0.7)), routed, order=2, steps=1)


def test_a_transpiled_circuit_of_100_qubits_needs_no_layout():
    def chain(field):
        bonds = [("ZZ", [q, q + 1], 1.0) for q in range(99)]
        fields = [("X", [q], field if q == 37 else 0.7) for q in range(100)]
        return SparsePauliOp.from_sparse_list(bonds + fields, 100)

    gate = PauliEvolutionGate(chain(0.7), 0.5, synthesis=SuzukiTrotter(2, reps=2))
    routed = transpile(
        holding(gate),
        coupling_map=CouplingMap.from_heavy_hex(7),
        basis_gates=["rz", "sx", "x", "ecr"],
        layout_method="dense",
        optimization_level=1,
        seed_transpiler=1,
    )
    assert routed.num_qubits == 115
    assert ordex.check(ordex.Problem(chain(0.7), (0, 0.5)), routed, order=2, steps=2)
    wrong = ordex.check(ordex.Problem(chain(0.71), (0, 0.5)), routed, order=2, steps=2)
    assert wrong.verdict == "violated"
    assert "X37" in str(wrong)


class TwoFaced(library.RXGate):
    def __array__(self, dtype=None, copy=None):
        return np.eye(2, dtype=complex)


def measured_midway():
    circuit = QuantumCircuit(1, 1)
    circuit.measure(0, 0)
    circuit.x(0)
    return circuit


@pytest.mark.parametrize(
    ("candidate", "reason"),
    [
        (holding(library.RXGate(Parameter("a"))), "assign_parameters"),
        (holding(Gate("mine", 1, [])), "no definition"),
        (holding(TwoFaced(0.3)), "differ"),
        (holding(Kraus([np.eye(2) * 0.6, np.diag([0.8, -0.8])]).to_instruction()), "noise"),
        (holding(library.Initialize("1")), "state="),
        (holding(Reset()), "resets"),
        (measured_midway(), "measure"),
        (DensityMatrix(Statevector([1, 0])), "cannot be a candidate"),
        (QuantumCircuit(2), "qubit"),
    ],
)
def test_what_is_not_understood_is_refused(candidate, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.check(ordex.Problem("X0", (0, 1)), candidate)


def test_a_random_formula_claims_nothing():
    with pytest.raises(ValueError, match="QDrift"):
        ordex.check(PauliEvolutionGate(H, 1, synthesis=QDrift()))


@pytest.mark.parametrize(
    "gate",
    [
        library.PermutationGate([1, 2, 0]),
        library.RXGate(0.3).control(2, ctrl_state=1, annotated=True).inverse(annotated=True),
    ],
)
def test_a_gate_that_only_the_transpiler_defines(gate):
    assert_is(gate, Operator(gate).data, qubit_order="little")


def test_parameters_may_be_keyed_by_themselves():
    t, (w,) = Parameter("t"), ParameterVector("w", 1)
    h = SparsePauliOp(["X"], np.array([w * t], dtype=object))
    problem = ordex.Problem(h, (0, 1), parameters={w: 3})
    assert_reads(problem, lambda time: [h.assign_parameters({t: time, w: 3}).to_matrix()], 2)
