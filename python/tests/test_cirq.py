import itertools

import cirq
import numpy as np
import openfermion
import pytest
import sympy
from agreement import assert_is, assert_reads

import ordex

A, B, C = cirq.LineQubit.range(3)
H = 0.3 * cirq.Y(C) * cirq.X(A) - 0.7 * cirq.Z(B) + 0.2 + 0.5 * cirq.X(B) * cirq.Z(C)


@pytest.mark.parametrize("qubits", [(A, B, C), [cirq.NamedQubit(name) for name in "cab"]])
def test_a_pauli_sum_gives_its_strings_in_order_on_sorted_qubits(qubits):
    moved = H.with_qubits(*qubits)
    problem = ordex.Problem(moved, (0, 1))
    assert_reads(problem, lambda t: [one.matrix(sorted(qubits)) for one in moved])


def test_a_string_may_have_a_symbolic_coefficient():
    driven = cirq.PauliString(cirq.X(A), coefficient=sympy.cos(sympy.Symbol("t")))
    problem = ordex.Problem([driven, cirq.Z(A)], (0, 1))
    assert_reads(problem, lambda t: [np.cos(t) * cirq.unitary(cirq.X), np.diag([1, -1])], 2)


def test_the_wrong_matrix_of_a_pauli_sum_exponential_is_caught():
    pauli_sum = cirq.X(B) + cirq.Z(A)
    theirs = cirq.PauliSumExponential(pauli_sum, 0.5)
    problem = ordex.Problem(-pauli_sum, (0, 0.5))
    for result in (ordex.check(problem, theirs), ordex.check(theirs)):
        assert result.verdict == "violated"
        assert 1.27 < result.error.lower < 1.28
        assert "qubit-order" in result.diagnosis
    assert ordex.check(problem, cirq.Circuit(theirs))
    assert ordex.check(cirq.PauliSumExponential(cirq.Z(A) + cirq.X(B), 0.5))
    assert ordex.check(cirq.PauliSumExponential(1j * cirq.Z(A), 0.5))


def test_gates_have_the_matrices_that_cirq_gives_them():
    powers = [cirq.X, cirq.Y, cirq.Z, cirq.H, cirq.XX, cirq.YY, cirq.ZZ, cirq.CZ, cirq.CX]
    powers += [cirq.ISWAP, cirq.SWAP, cirq.CCX]
    gates = [*powers, *(gate**0.37 for gate in powers), cirq.rx(0.2), cirq.ry(0.3), cirq.rz(0.4)]
    gates += [cirq.FSimGate(0.2, 0.5), cirq.PhasedXPowGate(phase_exponent=0.2, exponent=0.3)]
    gates += [cirq.MatrixGate(cirq.testing.random_unitary(4, random_state=1))]
    gates += [cirq.rz(0.3).controlled(control_values=[0]), cirq.ms(0.2)]
    draw = np.random.default_rng(1)
    circuit = cirq.Circuit(
        gate.on(*(cirq.LineQubit(int(q)) for q in draw.permutation(3)[: cirq.num_qubits(gate)]))
        for gate in gates
    )
    circuit += cirq.CircuitOperation(cirq.FrozenCircuit(cirq.H(A), cirq.CX(A, C))).repeat(3)
    circuit += ((cirq.X(A) * cirq.Y(C)) ** 0.3).with_tags("mine")
    circuit += cirq.X(A) * cirq.Z(B)
    circuit += cirq.global_phase_operation(1j).controlled_by(B)
    assert_is(circuit + cirq.measure(A, B), circuit.unitary())


def test_a_simulators_result_brings_its_qubit_order_and_its_precision():
    circuit = cirq.Circuit(cirq.rx(0.6)(A), cirq.ry(1.0)(B))
    problem = ordex.Problem(0.3 * cirq.X(A) + 0.5 * cirq.Y(B), (0, 1))
    result = cirq.Simulator().simulate(circuit, qubit_order=[B, A])
    assert ordex.check(problem, result, state="00", epsilon=1e-6)
    assert ordex.check(problem, result, state=cirq.KET_ZERO(A) * cirq.KET_ZERO(B)).verdict == (
        "undecided"
    )


def test_a_large_circuit_is_matched_with_gates_that_are_matrices():
    qubits = cirq.LineQubit.range(12)
    pairs = list(itertools.pairwise(qubits))
    terms = [0.2 * (cirq.X(a) * cirq.X(b) + cirq.Y(a) * cirq.Y(b)) for a, b in pairs]
    circuit = cirq.Circuit(cirq.FSimGate(0.4, 0)(a, b) for a, b in pairs)
    result = ordex.check(ordex.Problem(terms, (0, 1)), circuit, order=1, steps=1)
    assert result.verdict == "holds", str(result)


@pytest.mark.parametrize(
    ("operations", "reason"),
    [
        ([cirq.depolarize(0.1)(A)], "noise"),
        ([cirq.measure(A, key="m"), cirq.X(B).with_classical_controls("m")], "classical control"),
        ([cirq.rx(sympy.Symbol("a"))(A)], "free parameters"),
        ([cirq.X(cirq.GridQubit(0, 0))], "wires="),
    ],
)
def test_what_is_not_understood_is_refused(operations, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.check(ordex.Problem(H, (0, 1)), cirq.Circuit(operations))


def test_openfermion_gives_its_strings_as_its_trotter_code_sorts_them():
    operator = openfermion.QubitOperator("0.3 [Z2] + 0.5 [X0 Y2] + 0.1 [] + -0.7 [Y0 X1]")
    strings = [openfermion.QubitOperator(*item) for item in sorted(operator.terms.items())]
    matrices = [openfermion.get_sparse_operator(one, 3).toarray() for one in strings]
    assert_reads(ordex.Problem(operator, (0, 1)), lambda t: matrices)
    with pytest.raises(ValueError, match="in two ways"):
        ordex.Problem([operator, H], (0, 1))
    with pytest.raises(ValueError, match="jordan_wigner"):
        ordex.Problem(openfermion.FermionOperator("0^ 0"), (0, 1))
