import numpy as np
import pennylane as qml
import pytest
from agreement import assert_is, assert_reads

import ordex

H = 0.3 * qml.Y(2) @ qml.X(0) - 0.7 * qml.Z(1) + 0.2 * qml.I(0) + 0.5 * qml.X(1) @ qml.Z(2)
NESTED = qml.sum(0.4 * (qml.X(0) + qml.Z(0) @ qml.Y(1)), 0.3 * qml.Y(0), qml.X(1))
LOCAL = np.array([[1, 2j, 0, 0], [-2j, 0, 0, 1], [0, 0, 3, 0], [0, 1, 0, 0]]) / 5


@pytest.mark.parametrize(
    "operator",
    [
        H,
        NESTED,
        qml.Hamiltonian([0.3, -0.4, 0.2], [qml.X("b"), qml.Z("a") @ qml.Y("b"), qml.X("b")]),
        qml.Hermitian(LOCAL, [2, 0]) + 0.3 * qml.Hadamard(1) + qml.Projector([1], [0]) @ qml.X(1),
    ],
)
def test_a_sum_gives_its_summands_in_order(operator):
    problem = ordex.Problem(operator, (0, 1))
    assert_reads(problem, lambda t: [qml.matrix(one, problem.wires) for one in operator.operands])


def test_a_parametrized_hamiltonian_is_traced():
    driven = 0.3 * qml.Z(0) + (lambda p, t: p[0] * np.sin(p[1] * t)) * qml.X(0)
    problem = ordex.Problem(driven, (0, 1), parameters={"params": [[0.5, 3.0]]})
    assert_reads(problem, lambda t: [qml.matrix(one) for one in driven([[0.5, 3.0]], t)], 3)
    with pytest.raises(ValueError, match="params"):
        ordex.Problem(driven, (0, 1))


@pytest.mark.parametrize(
    "template",
    [
        qml.TrotterProduct(H, 0.7, n=2),
        qml.TrotterProduct(H, -0.7, n=2, order=4),
        qml.TrotterProduct(NESTED, 0.7, order=2),
        qml.TrotterProduct(qml.X("b") + qml.Z("a") @ qml.Y("b"), 0.7),
        qml.TrotterProduct(qml.sum(*(qml.X(q) @ qml.Y(q + 1) for q in range(13))), 0.3, order=2),
        qml.ApproxTimeEvolution(H, 0.7, 2),
    ],
)
def test_a_template_alone_is_judged_against_its_claim(template):
    result = ordex.check(template)
    assert result.verdict == "holds", str(result)


def test_the_sign_of_a_trotter_product_is_diagnosed():
    problem = ordex.Problem(H, (0, 0.7))
    assert ordex.check(problem, qml.TrotterProduct(H, -0.7, order=2), order=2, steps=1)
    assert ordex.check(ordex.Problem(-H, (0, 0.7)), qml.TrotterProduct(H, 0.7, 1, 2), k=1, steps=1)
    result = ordex.check(problem, qml.TrotterProduct(H, 0.7, order=2), order=2, steps=1)
    assert "sign" in result.diagnosis


def test_a_bare_array_is_refused_while_its_wire_order_is_unclear():
    exact = qml.evolve(H, 0.7)
    assert ordex.check(ordex.Problem(H, (0, 0.7)), exact)
    with pytest.raises(ValueError, match=r"first appear as \[2, 0, 1\].*wires="):
        ordex.check(ordex.Problem(H, (0, 0.7)), qml.matrix(exact))
    assert ordex.check(ordex.Problem(H, (0, 0.7), wires=H.wires), qml.matrix(exact))


def test_gates_have_the_matrices_that_pennylane_gives_them():
    @qml.qnode(qml.device("default.qubit"))
    def node():
        draw = np.random.default_rng(1)
        names = "X Y Z Hadamard S T SX RX RY RZ PhaseShift CNOT CZ SWAP IsingXX IsingYY IsingZZ"
        for name in f"{names} IsingXY Rot CRY Toffoli SingleExcitation".split():
            kind = getattr(qml, name)
            angles = draw.uniform(-3, 3, 3 if name == "Rot" else int(kind.num_params))
            kind(*angles, wires=draw.permutation(3)[: kind.num_wires].tolist())
        qml.PauliRot(0.3, "YIX", [2, 0, 1])
        qml.MultiRZ(0.4, [0, 1, 2])
        qml.exp(0.5 * qml.Y(2) @ qml.X(0) @ qml.Z(1), 0.3j)
        qml.ctrl(qml.TrotterProduct(qml.X(0) + qml.Z(0) + 0.3 * qml.I(0), 0.4), 2, [0])
        qml.adjoint(qml.TrotterProduct(NESTED, 0.4))
        return qml.state()

    assert_is(node, qml.matrix(node, wire_order=[0, 1, 2])())


def test_a_prepared_state_brings_its_wires():
    problem = ordex.Problem(H, (0, 0.7))
    theirs = ordex.propagate(problem, state=qml.BasisState([1, 0, 0], [2, 0, 1])).state
    np.testing.assert_allclose(theirs, qml.matrix(qml.evolve(H, 0.7), [0, 1, 2])[:, 1], atol=1e-12)


@pytest.mark.parametrize(
    ("operation", "reason"),
    [
        (qml.BitFlip(0.1, 0), "noise"),
        (qml.BasisState([1], [0]), "state="),
        (qml.RX([0.1, 0.2], 0), "batch"),
        (qml.X("other"), "wires="),
        (qml.exp(qml.X(0), 0.3), "real"),
    ],
)
def test_what_is_not_understood_is_refused(operation, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.check(ordex.Problem(H, (0, 1)), qml.tape.QuantumScript([operation]))
