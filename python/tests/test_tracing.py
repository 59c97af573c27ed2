import functools
import math
import random
from math import sin

import numpy as np
import pytest
import sympy
from agreement import assert_reads
from scipy import interpolate, special

import ordex

X, Z = np.array([[0, 1], [1, 0]]), np.diag([1, -1])
KNOTS = np.array([0.25, 0.4, 0.9, 1.1, 1.5, 1.75])
VALUES = np.array([0.1, 0.7, -0.3, 0.4, 1.0, 0.1])
SPLINE = interpolate.CubicSpline(KNOTS, VALUES)


def assert_coefficient(coefficient, function=None, steps=7, **options):
    problem = ordex.Problem([Z, (X, coefficient)], (0, 2), **options)
    assert_reads(problem, lambda t: [Z, X * (function or coefficient)(t)], steps)
    return problem


class Ramp:
    def __call__(self, t):
        return sin(t) * min(t, 1.2)


FUNCTIONS = {
    "ufunc": np.cos,
    "builtin": math.cos,
    "math": lambda t: math.exp(-((t - 1) ** 2) / 0.3) * sin(3 * t) + math.pow(t, 2),
    "object": Ramp(),
    "partial": functools.partial(lambda w, t: sin(w * t), 3),
    "branches": lambda t: t if t < 0.5 else 0.5 if t < 1.3 else -(t**2) / 3,
    "window": lambda t: np.where((t > 0.3) & (t < 1.2), np.sqrt(t - 0.3 + 1), 0),
    "period": lambda t: 1.0 if t % 0.6 < 0.25 else -0.5,
    "lookup": lambda t: VALUES[int(t / 0.35)] + round(1.3 * t) + math.ceil(-t * 1.1),
    "staircase": lambda t: math.sqrt(int(20 * t)),
    "sawtooth": lambda t: (t + 0.01) % 0.15,
    "not linear": lambda t: t if np.sin(5 * t) > 0.2 else np.maximum(0, np.cos(t) - t),
    "square wave": lambda t: np.sign(np.sin(4 * t)) + np.clip(t**2, 0.3, 1.1) + abs(t - 0.7),
    "series": lambda t: np.sum(VALUES * np.sin(np.arange(6) * t)) + VALUES @ np.cos(t * KNOTS),
    "long sum": lambda t: sum(np.cos(k * t) / k for k in range(1, 60)),
    "complex": lambda t: np.real((1 + 2j) * np.exp(1j * t)) + np.exp(2j * t).imag,
    "special": lambda t: special.erf(t) + np.sinc(t - 0.9) + np.arcsinh(t) + np.log10(1 + t),
    "polynomial": lambda t: np.polyval(VALUES, t) + np.polynomial.Polynomial([1, 2, 3])(t),
    "piecewise": lambda t: np.piecewise(t, [t < 0.5, t > 1.5], [lambda x: -x, 2, 0.3]),
    "signs": lambda t: -(t**2) - (t - np.sin(t)) / (2 / (1 + t)) + 2**-t + (-t) ** 2,
    "interp": lambda t: np.interp(2 - t, KNOTS, VALUES, left=3) * np.cos(t),
    "spline inside": lambda t: SPLINE(t / 2 + 0.3) * np.cos(3 * t),
    "no upper end": lambda t: np.clip(t - 1, 0, np.inf) + (0.5 < t < np.inf),
    "clip by name": lambda t: np.clip(t, min=0.5, max=1) + np.clip(t, 0.4, 1.3),
    "nearest": lambda t: VALUES[int(np.round(t / 0.45))] + np.rint(1.3 * t),
    "remainders": lambda t: math.fmod(t - 1.1, 0.6) + divmod(t, 0.7)[1],
    "bins to the end": lambda t: VALUES[int(t / (2 / 6))],
    "base": lambda t: math.log(t + 1, 3) + np.radians(t),
    "undefined branch": lambda t: np.sqrt(1.5 - t**2) if t**2 < 1.2 else 0.1,
    "mixing angle": lambda t: np.arctan2(0.7, 1.1 - t) + math.atan2(t - 0.9, -0.4),
    "angle from the origin": lambda t: np.arctan2(t, 0) + np.arctan2(0, t - 1.1),
    "winding angle": lambda t: np.arctan2(np.sin(3 * t), 2 * np.cos(3 * t)),
    "constant": lambda t: 0.3,
}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_is_traced_and_listed(name):
    problem = assert_coefficient(FUNCTIONS[name])
    assert any("as traced" in note and "terms[1]" in note for note in problem.assumed)


@pytest.mark.parametrize(
    "function",
    [
        lambda t: 1 if t < 1 else 3,
        lambda t: 1 if t <= 1 else 3,
        lambda t: np.heaviside(t - 1, 0.3),
        lambda t: 2 if t == 1 else np.sin(t - 1) / (t - 1),
    ],
)
def test_a_formula_that_samples_a_jump_gets_the_value_of_the_function(function):
    assert_coefficient(function, steps=1)


@pytest.mark.parametrize(
    "function",
    [
        lambda t: 0 if not np.sin(t - 1) ** 2 < 1e-10 else 9,
        lambda t: 4 * int(np.sin(t - 1) ** 2 < 1e-10) + 5 * int(np.sin(t - 1) ** 2 < 1e-9),
        lambda t: np.where(~np.where(np.sin(t - 1) ** 2 < 1e-10, True, False), 0, 9),
    ],
)
def test_a_window_that_random_times_miss_has_the_value_of_the_function(function):
    assert function(1.0) == 9
    assert_coefficient(function, steps=1)


def test_a_jump_is_exact():
    problem = ordex.Problem([("X0", lambda t: 2 * (0.1 < t < 0.7))], (0, "pi"))
    assert ordex.propagate(problem).unitary[0, 0] == pytest.approx(math.cos(1.2), abs=1e-15)


@pytest.mark.parametrize(
    "function", [lambda t, w: np.cos(w * t), lambda t, args: np.cos(args["w"] * t)]
)
def test_parameters_reach_a_function(function):
    assert_coefficient(function, lambda t: np.cos(3 * t), parameters={"w": 3, "other": 1})


def test_what_only_a_function_takes_need_not_suit_an_expression():
    args = {"shape": "half sine", "step": 2, "last time": np.inf, "a b": 1, "v": 1.5, "w": "2*v"}
    terms = [("Z0", "w/3"), (X, lambda t, args: args["step"] * t * (args["shape"] == "half sine"))]
    assert_reads(ordex.Problem(terms, (0, 2), parameters=args), lambda t: [Z, 2 * t * X], 3)


def swallowing(t):
    try:
        return float(t)
    except Exception:
        return 0.0


@pytest.mark.parametrize(
    ("function", "reason"),
    [
        (lambda t: special.j0(t), "j0"),
        (lambda t: float(t), "into a float"),
        (swallowing, "into a float"),
        (lambda t: t + random.random(), "but its formula gives"),
        (lambda t: t if isinstance(t, float) else 2 * t, "but its formula gives"),
        (lambda t: np.where(~(np.abs(t - 1) < 1e-4), 0, 9), "but its formula gives"),
        (lambda t: np.where(~((np.sin(t) - 0.5) ** 2 < 1e-10), 0, 9), "not linear"),
        (lambda t: np.where(~(np.maximum(0, 1e-10 - np.cos(t) ** 2) != 0), 0, 9), "not linear"),
        (lambda t: 9 * ((np.cos(t) ** 2 < 1e-10) + (np.cos(t) ** 2 < 1e-9)), "not linear"),
        (lambda t: random.random() if np.cos(t) ** 2 < 1e-10 else 0, "not linear"),
        (lambda t: np.sqrt(t - 1), "nan"),
        (lambda t: int(t * 1e6) % 2, "pieces"),
        (lambda t: VALUES[int(t / 0.33)], "IndexError"),
        (lambda t: None, "NoneType"),
        (lambda t: X * t, "ndarray"),
        (lambda t: {}["w"], "KeyError"),
        (interpolate.interp1d(KNOTS, VALUES), "outside its knots"),
    ],
)
@pytest.mark.filterwarnings("ignore:invalid value")
def test_what_cannot_be_traced_is_refused_with_the_way_out(function, reason):
    cosine, call = math.cos, interpolate.PPoly.__call__
    with pytest.raises(ValueError, match=rf"terms\[0\].*{reason}.*ordex.Pulse"):
        ordex.Problem([(X, function)], (0, 2))
    assert (math.cos, sin, interpolate.PPoly.__call__) == (cosine, math.sin, call)


def test_a_missing_parameter_and_bare_samples_are_refused():
    with pytest.raises(ValueError, match="needs 'w'"):
        ordex.Problem([(X, lambda t, w: w * t)], (0, 2))
    with pytest.raises(ValueError, match="samples need their times"):
        ordex.Problem([(X, VALUES)], (0, 2))


@pytest.mark.parametrize(
    "spline",
    [
        SPLINE,
        SPLINE.derivative(),
        interpolate.CubicSpline(KNOTS, VALUES, bc_type="periodic"),
        interpolate.PchipInterpolator(KNOTS, VALUES),
        interpolate.make_interp_spline(KNOTS, VALUES, k=2),
        interpolate.BPoly.from_power_basis(SPLINE),
        interpolate.UnivariateSpline(KNOTS, VALUES, s=0.1, ext="const"),
        interpolate.interp1d(KNOTS, VALUES, fill_value="extrapolate"),
        interpolate.interp1d(KNOTS, VALUES, "cubic", bounds_error=False, fill_value=(1, 2)),
        interpolate.interp1d(KNOTS, VALUES, "previous", bounds_error=False, fill_value=0),
    ],
    ids=lambda spline: type(spline).__name__,
)
def test_an_interpolator_is_read_inside_and_outside_its_knots(spline):
    assert_coefficient(spline)


t, w = sympy.symbols("t w")


@pytest.mark.parametrize(
    "formula",
    [
        sympy.sin(w * t) ** 2 / 3 - sympy.exp(-t) * sympy.sqrt(t) + sympy.pi * 0.1,
        sympy.Piecewise((t, t <= 1), (-1, (t > 1.2) & (t < 1.5) | (t > 1.8)), (0.5, True)),
        sympy.Heaviside(t - 1) + sympy.Max(t, 1) + sympy.Abs(t - w / 4) + sympy.Mod(t, 0.75),
    ],
)
def test_a_sympy_expression_is_restated(formula):
    assert_coefficient(formula, lambda x: float(formula.subs({t: x, w: 3})), 5, parameters={"w": 3})


@pytest.mark.parametrize(
    ("formula", "reason"), [(w * t, "w has no value"), (sympy.besselj(0, t), "besselj")]
)
def test_sympy_that_is_not_understood_is_refused(formula, reason):
    with pytest.raises(ValueError, match=reason):
        ordex.Problem([(X, formula)], (0, 2))
