"""Expectation values and series, against Rabi's closed form and SciPy."""

import pickle

import numpy as np
import pytest
from scipy import sparse
from scipy.linalg import expm

import ordex

TIMES = np.linspace(0, 3, 31)
Z, Y = np.cos(2 * TIMES), -np.sin(2 * TIMES)


@pytest.fixture(scope="module")
def rabi():
    return ordex.Problem("X0", (0, 3))


def test_values_are_keyed_by_text_or_position(rabi):
    pauli_y = np.array([[0, -1j], [1j, 0]])
    result = ordex.propagate(rabi, state="0", observe=["Z0", pauli_y], times=TIMES)
    assert np.array_equal(result.times, TIMES)
    assert result.radius < 1e-15
    np.testing.assert_allclose([result.values["Z0"], result.values[1]], [Z, Y], rtol=0, atol=2e-15)
    assert 1 in result.expectations["Z0"][0]
    assert "observe[1]" in str(result)
    assert "ketbra" not in str(result)
    assert pickle.loads(pickle.dumps(result)) == result


@pytest.mark.parametrize("order", ["big", "little"])
def test_a_matrix_is_observed_in_the_problems_order(order):
    random = np.random.default_rng(1)
    h, a = (m + m.conj().T for m in random.normal(size=(2, 6, 6, 2)) @ [1, 1j])
    local = np.kron(np.eye(2), a[:3, :3])
    problem = ordex.Problem(h, (0, 1), dimensions=(2, 3), qubit_order=order)
    seen = {"dense": a, "local": sparse.csr_array(local), "zero": 0 * a}
    result = ordex.propagate(problem, state=np.eye(6)[1], observe=seen, times=1)
    end = expm(-1j * h)[:, 1]
    for key, matrix in seen.items():
        assert result.values[key] == pytest.approx([(end.conj() @ (matrix @ end)).real], abs=1e-13)


def test_plot_draws_each_observable_in_the_order_of_time(rabi):
    result = ordex.propagate(rabi, state="0", observe={"z": "Z0", "y": "Y0"}, times=TIMES[::-1])
    lines = result.plot().get_lines()
    assert [line.get_label() for line in lines] == ["z", "y"]
    np.testing.assert_allclose(lines[1].get_data(), [TIMES, Y], atol=1e-14)


def test_each_form_of_a_series_is_judged(rabi, tmp_path):
    options = {"state": "0", "observe": ["Z0", "Y0"]}
    table = np.column_stack([TIMES, Z, Y])
    np.savetxt(tmp_path / "series.csv", table, delimiter=",")
    assert ordex.check(rabi, [Z, Y], times=TIMES, **options)
    for series in ((TIMES, [Z, Y]), table, tmp_path / "series.csv"):
        assert ordex.check(rabi, series, **options)
    wrong = ordex.check(rabi, [Z, np.where(TIMES < 1.45, Y, 0)], times=TIMES, **options)
    assert (wrong.verdict, wrong.first_violation) == ("violated", 1.5)


def test_two_times_of_one_observable_are_not_transposed(rabi):
    assert ordex.check(rabi, np.cos([0.2, 0.4]), times=[0.1, 0.2], state="0", observe="Z0")
    assert ordex.check(rabi, ([0.1, 0.2], np.cos([0.2, 0.4])), state="0", observe="Z0")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda p: ordex.propagate(p, observe="Z0"), "^observe needs state"),
        (lambda p: ordex.propagate(p, state="0", observe=[]), "empty"),
        (lambda p: ordex.propagate(p, state="0", observe=("Z0", 2)), "a pair goes in a list"),
        (lambda p: ordex.propagate(p, state="0", observe=[np.eye(4)]), r"^observe\[0\]: .*4 rows"),
        (lambda p: ordex.propagate(p, state="0", observe=np.tri(2)), "not Hermitian"),
        (lambda p: ordex.check(p, Z, state="0", observe="Z0"), "times="),
        (lambda p: ordex.check(p, Z, state="0", observe="Z0", times=[0, 1]), "for each time"),
        (lambda p: ordex.check(p, np.eye(2), times=[0, 1]), "needs observe"),
    ],
)
def test_refusals(rabi, call, message):
    with pytest.raises(ordex.InvalidInputError, match=message):
        call(rabi)


def test_two_observables_may_be_the_same(rabi):
    result = ordex.propagate(
        rabi, state="0", observe={"a": "Z0", "b": "Z0", "c": "Y0"}, times=TIMES
    )
    np.testing.assert_allclose(list(result.values.values()), [Z, Z, Y], rtol=0, atol=2e-15)
    assert str(result).count("0.960170") == 2
