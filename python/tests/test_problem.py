"""Problems from strings, numbers and matrices, against closed forms and SciPy."""

import json
from fractions import Fraction

import numpy as np
import pytest
from scipy import sparse
from scipy.linalg import expm

import ordex
from ordex.forms import Array, Hamiltonian, Matrix, Part, PauliString

ONE, X, Z = np.eye(2), np.array([[0, 1], [1, 0]]), np.diag([1, -1])
Y = np.array([[0, -1j], [1j, 0]])
H = np.kron(X, Y) + 0.3 * np.kron(Z, ONE)


def unitary(*arguments, **options):
    return ordex.propagate(ordex.Problem(*arguments, **options)).unitary


def assert_close(actual, expected):
    np.testing.assert_allclose(actual, expected, rtol=0, atol=1e-14)


@pytest.mark.parametrize(
    "hamiltonian",
    [
        H,
        [H],
        [H.tolist()],
        np.asfortranarray(H),
        sparse.csr_matrix(H),
        sparse.dia_array(H),
        "X0*Y1 + 0.3*Z0",
        ["X(0)*Y(1)", ("Z0", 0.3)],
        [np.kron(X, Y), [sparse.kron(Z, ONE), Fraction(3, 10)]],
        [(H / 2, np.float32(2))],
        [(H, "2*t")],
        [(-1j * H, 1j)],
    ],
)
def test_each_way_to_write_h_gives_its_exponential(hamiltonian):
    assert_close(unitary(hamiltonian, (0, 1)), expm(-1j * H))


def test_a_number_is_a_multiple_of_the_identity():
    assert_close(unitary([Z, 0.5, np.zeros((2, 2))], (0, 1)), expm(-1j * (Z + ONE / 2)))


def test_a_matrix_of_two_rows_is_no_pair():
    assert_close(unitary([[[0, 1], [1, 0]]], (0, 1)), expm(-1j * X))


def test_little_order_moves_expressions_and_not_bare_matrices():
    actual = unitary(["Z0", np.kron(X, ONE)], (0, 1), qubit_order="little")
    assert_close(actual, expm(-1j * (np.kron(ONE, Z) + np.kron(X, ONE))))


def test_a_float_means_its_shortest_decimal():
    typed = ordex.propagate(ordex.Problem("Z0/10", (0, 1)), digits=40)
    for hamiltonian in ([("Z0", 0.1)], 0.1 * Z):
        result = ordex.propagate(ordex.Problem(hamiltonian, (0, 1)), digits=40)
        assert json.loads(result.json)["unitary"] == json.loads(typed.json)["unitary"]


def test_parameters_breakpoints_and_an_exact_interval():
    actual = unitary([(X, "j*step(t - 1)")], (0, "pi"), parameters={"j": 2}, breakpoints=[1])
    assert_close(actual, expm(-2j * (np.pi - 1) * X))


def test_a_pulse_is_a_coefficient_or_has_a_name(tmp_path):
    ramp = ordex.Pulse(np.array([0, 1, 3]), [0, 0.5, 0], "linear")
    held = ordex.Pulse(dt=0.5, values=np.array([1, 0.25j]), interpolation="hold", outside="zero")
    problem = ordex.Problem([(X, ramp), (X, "abs(W(t - 1))")], (0, 3), pulses={"W": held})
    problem.save(tmp_path / "p.yaml")
    for same in (problem, tmp_path / "p.yaml"):
        assert_close(ordex.propagate(same).unitary, expm(-1j * (0.75 + 0.625) * X))


def test_a_matrix_of_another_size_is_one_subsystem():
    h = np.diag([1.0, 2], 1) + np.diag([1.0, 2], -1)
    assert ordex.Problem(h, (0, 1)).dimensions == (3,)
    assert_close(unitary(h, (0, 1)), expm(-1j * h))


def test_forms_with_their_own_order_are_renumbered_for_qudits():
    a, b = np.diag([1.0, 2]), np.diag([1.0, 2], 1) + np.diag([1.0, 2], -1)
    little = sparse.coo_array(np.kron(b, a))
    matrix = Matrix(6, little.row, little.col, little.data, "little")
    expected = expm(-1j * np.kron(a, b))
    for parts in ((Part(matrix),), (Part(matrix), Part("0"))):
        problem = ordex.Problem(Hamiltonian((parts,)), (0, 1), dimensions=(2, 3))
        assert_close(ordex.propagate(problem).unitary, expected)
        assert ordex.check(problem, Array(expm(-1j * np.kron(b, a)), "little")).verdict == "holds"


def test_libraries_of_two_orders_leave_a_bare_array_unclear():
    terms = [
        Hamiltonian(((Part(PauliString(((qubit, "Z"),))),),), qubit_order=order)
        for qubit, order in enumerate(["big", "little"])
    ]
    with pytest.raises(ValueError, match="say which with"):
        ordex.check(ordex.Problem(terms, (0, 1)), np.eye(4))
    with pytest.raises(ValueError, match=r"^terms\[2\]: .*say which with"):
        ordex.Problem([*terms, H], (0, 1))


@pytest.mark.parametrize(("dtype", "defect"), [(np.complex128, 4e-16), (np.complex64, 2e-7)])
def test_a_matrix_that_is_hermitian_to_rounding_is_symmetrised_and_says_so(dtype, defect):
    h = np.array([[1 + 1j * defect / 4, defect], [0, -1]], dtype=dtype)
    result = ordex.propagate(ordex.Problem(h, (0, 1)))
    (note,) = result.assumed
    assert f"up to {defect / 2:.1e}" in note
    assert note in str(result)
    assert json.loads(result.json)["assumed"] == [note]
    assert_close(result.unitary, expm(-0.5j * (h + h.conj().T).astype(complex)))


@pytest.mark.parametrize("name", ["p.yaml", "p.json"])
def test_a_saved_problem_is_the_same_problem(tmp_path, name):
    terms = [(H + 1e-17j * np.eye(4), "cos(ω*t)"), "Z1 \n + X0"]
    problem = ordex.Problem(terms, (0.5, 2), parameters={"ω": 3}, qubit_order="little")
    problem.save(tmp_path / name)
    saved = ordex.Problem.read(tmp_path / name)
    assert (saved.dimensions, saved.qubit_order) == ((2, 2), "little")
    assert np.array_equal(ordex.propagate(saved).unitary, ordex.propagate(problem).unitary)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_a_failed_save_names_the_file_and_leaves_nothing(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(OSError, match="taken'"):
        ordex.Problem("X0", (0, 1)).save(tmp_path / "taken")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


@pytest.mark.parametrize(
    ("hamiltonian", "options", "message"),
    [
        (["Z0", "w*X0"], {}, r"^terms\[1\]: .*unknown name 'w'"),
        ([np.triu(X)], {}, r"^terms\[0\]: .*not Hermitian"),
        ([X + 1e-9 * np.triu(X)], {}, "not Hermitian"),
        ([X, H], {}, r"^terms\[1\]: the matrix has 4 rows"),
        ([np.ones((2, 3))], {}, "must be square"),
        ([np.diag([np.nan, 1])], {}, "not a finite number"),
        ([(X, np.inf)], {}, "not a finite number"),
        ([(0.5, X)], {}, r"a pair is \(operator, coefficient\)"),
        ([(X, None)], {}, "cannot be a coefficient"),
        ([{"X": 1}], {}, "type dict cannot be an operator"),
        ((X, Z), {}, "give a list of terms"),
        ([], {}, "empty"),
        ([X, "cos(t)"], {}, r"write \[\(operator, coefficient\)\]"),
        (np.ones((1, 1)), {}, "at least 2 levels"),
        ("X99999999999", {}, "out of range"),
        ("X0", {"dimensions": 2}, "dimensions takes a list"),
        ("W(t)*X0", {"pulses": {"W": [0, 1]}}, "takes an ordex.Pulse"),
        ("1", {}, "give qubits="),
        ("sum(q, 0, 3, Z(q))", {}, "give qubits="),
        ("num(0)", {}, "give dimensions="),
        ("X3", {"qubits": 2}, r"^terms\[0\]: "),
        ("X0", {"qubits": 1.5}, "whole numbers"),
        ("X0", {"qubit_order": "msb"}, '"big" or "little"'),
        ("X0", {"interval": None}, "give the interval"),
        ("X0", {"interval": 2}, "^interval: give the start and the end"),
        ("X0", {"interval": (1, 0)}, "^interval: .*must end after"),
    ],
)
def test_bad_input_is_a_value_error_that_names_its_place(hamiltonian, options, message):
    with pytest.raises(ValueError, match=message):
        ordex.Problem(hamiltonian, **{"interval": (0, 1), **options})
