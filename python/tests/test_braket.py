import numpy as np
import pytest
from agreement import assert_is
from braket.circuits import Circuit, FreeParameter
from scipy.stats import unitary_group

import ordex


def test_gates_have_the_matrices_that_braket_gives_them():
    draw = np.random.default_rng(1)
    circuit = Circuit()
    shapes = {
        (1, 0): "x y z h s si t ti v vi i",
        (1, 1): "rx ry rz phaseshift gpi2",
        (2, 0): "cnot cy cz swap iswap ecr",
        (2, 1): "cphaseshift xx yy zz xy pswap",
        (3, 0): "ccnot",
    }
    for (width, angles), names in shapes.items():
        for name in names.split():
            qubits = draw.permutation(3)[:width].tolist()
            getattr(circuit, name)(*qubits, *draw.uniform(-3, 3, angles))
    circuit.rz(0, 0.3, control=[2, 1], control_state="01").h(1, power=0.5).gphase(0.2)
    circuit.unitary([2, 0], unitary_group.rvs(4, random_state=1))
    unitary = circuit.to_unitary()
    assert_is(circuit.measure([0, 1]), unitary)


def test_a_qubit_keeps_its_number_when_another_is_idle():
    assert ordex.check(ordex.Problem("X0*X2", (0, 0.3)), Circuit().xx(0, 2, 0.6))


@pytest.mark.parametrize(
    ("circuit", "reason"),
    [
        (Circuit().x(0).bit_flip(0, 0.1), "noise"),
        (Circuit().rx(0, FreeParameter("a")), "free parameters"),
        (Circuit().x(4), "wires="),
    ],
)
def test_what_is_not_understood_is_refused(circuit, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.check(ordex.Problem("X0", (0, 1)), circuit)
