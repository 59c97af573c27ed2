import math

import numpy as np
import pulser
import pytest
import qutip
from agreement import assert_reads
from pulser_simulation import QutipBackendV2, QutipEmulator
from scipy.interpolate import CubicSpline

import ordex

pytestmark = pytest.mark.filterwarnings("ignore:.*cython", "ignore:QutipEmulator is deprecated")

A = qutip.destroy(3) & qutip.qeye(2)
S = qutip.qeye(3) & qutip.sigmam()
H0 = A.dag() * A + 0.3 * (A * S.dag() + A.dag() * S)
DRIVE = A + A.dag()
TIMES = np.array([0.3, 0.5, 0.9, 1.2, 1.7])
SAMPLES = np.array([0.1, 0.6, -0.2, 0.4, 0.3])
TIGHT = {"atol": 1e-12, "rtol": 1e-12, "nsteps": 100000}


def assert_whole(evolving, hamiltonian=None, **options):
    """Compares all of H, as one term, with QuTiP's value of it."""
    problem = ordex.Problem(hamiltonian or [evolving], (0, 2), **options)
    assert_reads(problem, lambda t: [evolving(t).full()], 7)


def test_a_list_keeps_its_terms_and_its_dimensions():
    terms = [H0, [DRIVE, "cos(w*t)"], [S + S.dag(), "norm(1j*t) * np.sin(w*t) * (t > 1)"]]
    problem = ordex.Problem(terms, (0, 2), parameters={"w": 3})
    assert problem.dimensions == (3, 2)
    theirs = [qutip.QobjEvo(term, args={"w": 3}) for term in terms]
    assert_reads(problem, lambda t: [one(t).full() for one in theirs], 3)


@pytest.mark.parametrize("order", [0, 1, 2, 3])
def test_samples_are_interpolated_and_clamped_as_in_qutip(order):
    wave = SAMPLES * np.exp(1j * TIMES)
    assert_whole(qutip.QobjEvo([H0, [A, wave], [A.dag(), wave.conj()]], tlist=TIMES, order=order))


def test_a_qobjevo_gives_its_functions_strings_and_their_combinations():
    turning = qutip.QobjEvo([A, lambda t, w: math.cos(t) * np.exp(1j * w * t)], args={"w": 2})
    other = qutip.QobjEvo([S + S.dag(), "sin(w*t)"], args={"w": 3})
    spline = qutip.coefficient(CubicSpline([0, 1, 1.5, 2], [0, 1, 0.3, 0.5]))
    assert_whole(
        H0 + turning + turning.dag() + other * other + DRIVE * (spline + qutip.coefficient("t"))
    )
    assert_whole(qutip.QobjEvo(other, args={"w": 5}), [other], parameters={"w": 5})


def test_an_operator_and_its_adjoint_become_one_term():
    terms = [[A, "exp(2j*t)"], H0, [A.dag(), "exp(-2j*t)"], [S - S.dag(), 1j]]
    problem = ordex.Problem(terms, (0, 2))
    assert "[0, 2]" in problem.assumed[0]
    pair = qutip.QobjEvo(terms[::2])
    assert_reads(problem, lambda t: [pair(t).full(), H0.full(), 1j * (S - S.dag()).full()], 2)


@pytest.mark.parametrize("order", ["big", "little"])
def test_states_propagators_and_results_are_candidates(order):
    terms = [H0, [DRIVE, lambda t: np.cos(3 * t)]]
    problem, start = ordex.Problem(terms, (0, 2), qubit_order=order), qutip.basis([3, 2], [1, 0])
    result = qutip.sesolve(terms, start, [0, 2], options=TIGHT)
    assert ordex.check(problem, result, state=start, epsilon=1e-8)
    assert ordex.check(problem, qutip.propagator(terms, 2, options=TIGHT), epsilon=1e-8)


@pytest.mark.parametrize(("unit", "verdict"), [(1, "holds"), (1e-9, "violated")])
def test_uneven_knots_that_qutip_takes_for_even_are_caught(unit, verdict):
    knots = np.array([0, 2, 2.5, 4, 5, 8]) * unit
    values = np.array([0, 0.3, 0.5, 0.1, 0.4, 0]) / unit
    evolving = qutip.QobjEvo([qutip.sigmax(), values], tlist=knots, order=1)
    problem = ordex.Problem(evolving, (0, knots[-1]))
    area = np.sum(np.diff(knots) * (values[1:] + values[:-1]) / 2)
    assert ordex.propagate(problem).unitary[0, 0] == pytest.approx(math.cos(area))
    theirs = qutip.propagator(evolving, knots[-1], options=TIGHT)
    assert ordex.check(problem, theirs, epsilon=1e-6, no_diagnosis=True).verdict == verdict


@pytest.mark.parametrize(
    ("hamiltonian", "reason"),
    [
        (qutip.liouvillian(H0), "open systems"),
        (qutip.QobjEvo(lambda t: H0 * t), "returns operators"),
        ([H0, [DRIVE, SAMPLES]], "samples need their times"),
        ([H0, [DRIVE, "spe.j0(t)"]], "cannot be traced"),
        ([H0, [A, "t"]], "Hermitian"),
        (
            qutip.QobjEvo([H0, lambda t, e: e], args={"e": qutip.SESolver.ExpectFeedback(H0)}),
            "feedback",
        ),
    ],
)
def test_what_is_not_understood_is_refused(hamiltonian, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.Problem(hamiltonian, (0, 2))


@pytest.mark.parametrize(
    ("candidate", "reason"),
    [(qutip.qeye([2, 3]), "dimensions"), (qutip.basis([3, 2], [0, 0]).dag(), "'bra'")],
)
def test_a_candidate_of_another_space_is_refused(candidate, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.check(ordex.Problem(H0, (0, 1)), candidate)


def sequence(channel, phase):
    atoms = pulser.Register({"b": (0, 0), "a": (7, 0), "c": (1, 9)})
    made = pulser.Sequence(atoms, pulser.MockDevice)
    made.declare_channel("all", channel)
    ramp = pulser.RampWaveform(40, -5, 8)
    made.add(pulser.Pulse(pulser.BlackmanWaveform(40, 1.5), ramp, phase), "all")
    if channel == "rydberg_global":
        made.declare_channel("one", "rydberg_local", initial_target="a")
        made.add(pulser.Pulse.ConstantPulse(20, 9, 1, phase), "one")
    return made


@pytest.mark.parametrize(
    ("channel", "phase"),
    [("rydberg_global", 0.7), ("rydberg_global", math.pi), ("mw_global", 0)],
)
def test_a_pulser_sequence_has_the_hamiltonian_of_its_emulator(channel, phase):
    made = sequence(channel, phase)
    emulator = QutipEmulator.from_sequence(made)
    problem = ordex.Problem([made])
    assert problem.wires == ("b", "a", "c")
    assert_reads(problem, lambda t: [emulator.get_hamiltonian(1000 * t).full()], 7)
    whole = ordex.propagate(problem, digits=10).unitary
    split = ordex.propagate(ordex.Problem(emulator), digits=10).unitary
    np.testing.assert_allclose(split, whole, atol=1e-9)


def test_a_noisy_emulator_is_refused():
    noise = pulser.NoiseModel(dephasing_rate=0.1)
    with pytest.raises(ValueError, match="noise"):
        ordex.Problem(QutipEmulator.from_sequence(sequence("rydberg_global", 0), noise_model=noise))


@pytest.mark.parametrize("weight", [0.5, "w", "cos(w*t)", lambda t, w: np.cos(w * t)])
def test_a_list_may_be_one_operator_with_its_coefficient(weight):
    theirs = qutip.QobjEvo([DRIVE, weight], args={"w": 3})
    assert_whole(theirs, [DRIVE, weight], parameters={"w": 3})


def test_named_expectation_values_go_by_their_names():
    start, times = qutip.basis([3, 2], [1, 1]), np.linspace(0, 2, 5)
    named = {"photons": A.dag() * A, "spin": S.dag() * S}
    theirs = qutip.sesolve(H0, start, times, e_ops=named, options=TIGHT)
    problem = ordex.Problem(H0, (0, 2))
    options = {"state": start, "observe": dict(reversed(named.items())), "epsilon": 1e-8}
    assert ordex.check(problem, theirs, **options)
    assert ordex.check(problem, theirs.e_data, times=times, **options)


def test_factors_under_unsorted_numbers_are_not_guessed():
    with pytest.raises(ordex.InvalidInputError, match="rising order"):
        ordex.Problem(qutip.sigmax() & qutip.sigmaz(), (0, 1), wires=[1, 0])


@pytest.mark.filterwarnings("ignore:Usage of `int`s")
def test_numbered_atoms_keep_the_order_of_their_register():
    sequence = pulser.Sequence(pulser.Register({1: (0, 0), 0: (7, 0)}), pulser.MockDevice)
    sequence.declare_channel("one", "rydberg_local", initial_target=1)
    sequence.add(pulser.Pulse.ConstantPulse(40, 19, 1, 1.9), "one")
    theirs = QutipBackendV2(sequence).run()
    assert ordex.check(ordex.Problem(sequence), theirs, state="11", epsilon=1e-3)
    with pytest.raises(ordex.InvalidInputError, match="fixes the wires"):
        ordex.Problem(sequence, wires=["0", "1"])


@pytest.mark.parametrize("name", ["I0", "X1", "step", "i"])
def test_an_argument_may_have_a_name_that_expressions_have_built_in(name):
    x, z = qutip.sigmax(), qutip.sigmaz()
    problem = ordex.Problem([z, [x, f"{name}*cos(t)"]], (0, 2), parameters={name: 0.7})
    assert_reads(problem, lambda t: [z.full(), 0.7 * np.cos(t) * x.full()], 3)
