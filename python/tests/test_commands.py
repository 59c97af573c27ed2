"""Each command's function and result, against closed forms and SciPy."""

import dataclasses
import inspect
import json
import re
from decimal import Decimal
from pathlib import Path

import mpmath
import numpy as np
import pytest
from scipy import sparse
from scipy.linalg import expm

import ordex

ONE, X, Z = np.eye(2), np.array([[0, 1], [1, 0]]), np.diag([1, -1])
A, B = np.kron(Z, Z) + 0.3 * np.kron(Z, ONE), np.kron(X, ONE) + 0.7 * np.kron(ONE, X)
TERMS = ["Z0*Z1 + 0.3*Z0", "X0 + 0.7*X1"]
EXACT = expm(-1j * (A + B))


def strang(steps):
    half = expm(-0.5j * A / steps)
    return np.linalg.matrix_power(half @ expm(-1j * B / steps) @ half, steps)


@pytest.fixture(scope="module")
def problem():
    return ordex.Problem([A, B], (0, 1))


@pytest.mark.parametrize("digits", [None, 3, 40])
def test_the_radius_covers_the_rounding_to_doubles(digits):
    result = ordex.propagate(ordex.Problem("Y0", (0, 1)), digits=digits)
    with mpmath.workdps(60):
        true = mpmath.expm(mpmath.matrix([[0, -1], [1, 0]]))
        distance = max(mpmath.svd_c(mpmath.matrix(result.unitary.tolist()) - true)[1])
    assert 0 < distance <= result.radius <= (1e-3 if digits == 3 else 4e-16)


def test_a_state_is_a_bit_string_an_array_or_a_file(problem, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    np.save("start.npy", [0, 0, 1.0, 0])
    for state in ("10", [0, 0, 1, 0], np.eye(4)[:, 2:3], "start.npy", Path("start.npy")):
        result = ordex.propagate(problem, state=state, out="end.npy")
        np.testing.assert_allclose(result.state, EXACT[:, 2], rtol=0, atol=1e-14)
        assert np.array_equal(np.load("end.npy"), result.state)


def test_trotter_gives_the_formula_its_error_and_its_sequence(problem):
    result = ordex.trotter(problem, order=2, steps=np.int64(3), sequence=True)
    np.testing.assert_allclose(result.unitary, strang(3), rtol=0, atol=1e-14)
    assert np.linalg.norm(strang(3) - EXACT, 2) in result.error
    assert result.error.upper < 1.01 * result.error.lower
    assert sum(one.duration for one in result.sequence if one.term == 1) == pytest.approx(1)
    printed = json.loads(result.json)["error"]
    assert Decimal(result.error.lower) <= Decimal(printed["lower"])
    assert Decimal(result.error.upper) >= Decimal(printed["upper"])


def test_trotter_finds_the_fewest_steps(problem):
    fewest = next(r for r in range(1, 99) if np.linalg.norm(strang(r) - EXACT, 2) < 1e-2)
    assert ordex.trotter(problem, k=1, epsilon=1e-2).steps == fewest


@pytest.mark.parametrize("kind", [np.array, np.asfortranarray, sparse.csr_array, np.ndarray.tolist])
def test_a_right_matrix_holds(problem, kind):
    result = ordex.check(problem, kind(strang(4)), order=2, steps=4)
    assert (result.verdict, result.diagnosis, result.steps) == ("holds", (), 4)
    assert result


def test_a_wrong_matrix_is_false_and_diagnosed(problem):
    result = ordex.check(problem, strang(4) * 1j, order=2, steps=4)
    assert not result
    assert result.explanations[0].mistakes == result.diagnosis == ("global-phase",)
    assert "up_to_phase=True" in str(result)
    assert "--" not in str(result)
    assert ordex.check(problem, strang(4) * 1j, order=2, steps=4, up_to_phase=True)
    assert ordex.check(problem, strang(4) * 1j, no_diagnosis=True).diagnosis == ()


def test_an_explanation_carries_its_factor(problem):
    explanation = ordex.check(problem, expm(-1.25j * (A + B))).explanations[0]
    assert explanation.mistakes == ("scale",)
    assert explanation.factor == pytest.approx(1.25)


def test_a_final_state_and_openqasm_are_candidates(problem, tmp_path):
    assert ordex.check(problem, EXACT[:, 1], state="01")
    qasm = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[1]; rx(2) q[0];'
    (tmp_path / "c.qasm").write_text(qasm)
    for circuit in (qasm, tmp_path / "c.qasm", str(tmp_path / "c.qasm")):
        assert ordex.check(ordex.Problem("X0", (0, 1)), circuit)


def test_several_candidates_give_the_measured_order(problem):
    result = ordex.check(problem, strang(8), strang(16), order=2, steps=[8, 16])
    assert [one.verdict for one in result.candidates] == ["holds", "holds"]
    assert ordex.check(problem, [strang(8), strang(16)], order=2, steps=[8, 16]) == result
    (measured,) = result.measured_orders
    assert measured.steps == (8, 16)
    assert 1.95 < measured.order.lower <= measured.order.upper < 2.05


def test_bound_gives_steps_that_reach_the_error():
    result = ordex.bound(ordex.Problem(TERMS, (0, 1)), order=2, epsilon=1e-3)
    assert result.verdict == "holds"
    assert np.linalg.norm(strang(result.steps) - EXACT, 2) <= result.error_bound <= 1e-3
    assert not ordex.bound(ordex.Problem(TERMS, (0, 1)), order=2, steps=1, epsilon=1e-3)


def test_circuit_gives_its_text_or_writes_it(problem, tmp_path):
    strings = ordex.Problem(TERMS, (0, 1))
    result = ordex.circuit(strings, order=2, steps=3)
    assert result.two_qubit_gates == result.qasm.count("cx ") > 0
    assert "circuit.qasm" not in str(result)
    assert ordex.check(problem, result.qasm, order=2, steps=3)
    assert ordex.circuit(strings, order=2, steps=3, out=tmp_path / "c.qasm").qasm is None
    assert (tmp_path / "c.qasm").read_text() == result.qasm
    assert ordex.circuit(strings, order=2, steps=3, counts_only=True).depth == result.depth
    assert ordex.circuit(strings, steps=1, qasm=3).qasm.count("OPENQASM 3") == 1


def test_a_layout_is_a_keyword_or_comes_with_the_circuit():
    qasm = 'OPENQASM 2.0; include "qelib1.inc"; qreg q[3]; rx(2) q[2]; rz(2) q[0];'
    problem = ordex.Problem(["X0", "Z1"], (0, 1))
    assert ordex.check(problem, qasm, layout=np.array([2, 0]))
    assert ordex.check(problem, ordex.forms.Circuit(qasm, layout=(2, 0)))
    assert not ordex.check(problem, ordex.forms.Circuit(qasm, layout=(2, 0)), layout=[0, 2])


def test_a_wrong_angle_among_forty_qubits_is_placed():
    problem = ordex.Problem(["sum(q, 0, 39, X(q))", "Z7"], (0, 1), qubits=40)
    gates = [f"rx({1.5 if q == 30 else 2}) q[{q}];" for q in range(40)] + ["rz(2) q[7];"]
    qasm = "\n".join(['OPENQASM 2.0; include "qelib1.inc"; qreg q[40];', *gates])
    result = ordex.check(problem, qasm, order=1, steps=1)
    (wrong,) = result.mismatches
    assert (result.verdict, wrong.term, wrong.string, wrong.qubits) == ("violated", 0, "X30", (30,))
    assert wrong.angle_error == pytest.approx((1.5 - 2) / 2)  # rx(a) is exp(-i a X / 2).
    assert result.final_layout == tuple(range(40))


def test_plan_and_simulate(tmp_path):
    problem = ordex.Problem(["Z0", "X0"], (0, 0.5))
    plan = ordex.plan(problem, k=1, epsilon=0.1)
    run = ordex.simulate(problem, k=1, epsilon=0.1, plot=tmp_path / "run.svg")
    assert (plan.terms, plan.epsilon, plan.regions[0].from_) == (2, 0.1, "0")
    assert run.verdict == "holds"
    assert run.plan.steps == run.steps == plan.steps
    assert 0 < run.counted.queries <= plan.queries
    assert np.linalg.norm(run.unitary - expm(-0.5j * (X + Z)), 2) in run.error
    assert "<svg" in (tmp_path / "run.svg").read_text()


def test_vectors_are_written_where_the_caller_stands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = ordex.vectors("out").files
    assert set(map(Path, files)) == set((tmp_path / "out").iterdir())
    assert str(tmp_path / "out/schema.json") in files


def test_results_are_frozen_values(problem):
    result = ordex.propagate(problem)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.radius = 0
    with pytest.raises(ValueError, match="read-only"):
        result.unitary[0, 0] = 0
    assert len({result, ordex.propagate(problem, threads=1)}) == 1
    assert result != ordex.propagate(ordex.Problem([A, -B], (0, 1)))


def test_html_escapes_what_the_user_typed(tmp_path):
    ordex.Problem("X0", (0, 1)).save(tmp_path / "<b>.yaml")
    assert "&lt;b&gt;.yaml" in ordex.propagate(tmp_path / "<b>.yaml")._repr_html_()


def test_assert_evolves_passes_only_what_holds(problem):
    assert ordex.testing.assert_evolves(problem, EXACT).verdict == "holds"
    with pytest.raises(AssertionError, match=r"(?s)^violated \(.*sign.*exp\(\+iHt\)"):
        ordex.testing.assert_evolves(problem, EXACT.conj())
    with pytest.raises(AssertionError, match=r"^undecided"):
        ordex.testing.assert_evolves(problem, EXACT.astype(np.complex64))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda p: ordex.check(p, EXACT, order=2), "give steps"),
        (lambda p: ordex.check(p, EXACT, EXACT, steps=4), r"steps=\[4, 8, 16\]"),
        (lambda p: ordex.check(p, np.eye(2)), r"^candidate: .*shape \(2, 2\)"),
        (lambda p: ordex.check(p, EXACT[0]), "state="),
        (lambda p: ordex.check(p, EXACT * np.nan), "^candidate"),
        (lambda p: ordex.check(p, None), "cannot be a candidate"),
        (lambda p: ordex.check(p), "cannot be checked alone"),
        (lambda p: ordex.check(p, "no--such.npy"), "no--such.npy"),
        (lambda p: ordex.check(A, EXACT), r"give ordex.Problem\("),
        (lambda p: ordex.trotter(p, steps=2, epsilon=0.1), "steps .* epsilon"),
        (lambda p: ordex.trotter(p, steps=2.5), "^steps: '2.5' is not a whole number"),
        (lambda p: ordex.check(p, EXACT, steps=[]), "^steps is empty"),
        (lambda p: ordex.trotter(p, steps=0), "at least 1"),
        (lambda p: ordex.trotter(p, steps=True), "^steps: 'True'"),
        (lambda p: ordex.plan(p, method="adaptiv"), "^method: .*adaptive"),
        (lambda p: ordex.propagate(p, state=[1, 1, 0, 0]), "norm"),
    ],
)
def test_refusals_name_keywords_and_never_flags(problem, call, message):
    with pytest.raises(ordex.InvalidInputError, match=message) as refusal:
        call(problem)
    assert not re.search(r"(^|[ '])--\w", str(refusal.value))


def test_a_job_over_a_limit_names_the_keyword_that_lifts_it():
    with pytest.raises(ordex.LimitExceededError, match="no_work_limit=True"):
        ordex.propagate(ordex.Problem("1e12*cos(t^2)*X0 + Z0", (0, 1)))
    with pytest.raises(ordex.LimitExceededError, match=r"; ordex\.bound certifies"):
        ordex.trotter(ordex.Problem("X11", (0, 1)))


def test_an_unknown_keyword_is_a_type_error(problem):
    with pytest.raises(TypeError, match="'step'"):
        ordex.trotter(problem, step=3)


def test_every_command_is_a_function_and_every_flag_a_keyword():
    stored = Path(__file__).parents[2] / "reference/src/test/resources/stored/flags.txt"
    common = {"json", "help", *ordex.commands.Common.__annotations__}
    lines = [line.split() for line in stored.read_text().splitlines()]
    assert len(lines) > 7
    for command, *flags in lines:
        keywords = inspect.signature(getattr(ordex, command)).parameters
        assert {flag[2:].replace("-", "_") for flag in flags} <= {*keywords, *common}, command
