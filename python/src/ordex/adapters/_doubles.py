"""Reads an expression back in doubles, to compare it with the object that it was made from.

No result comes from here: a difference only leads to a refusal.
"""

import math
import numbers
import random
import re
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import partial

import numpy as np

from ordex.errors import InvalidInputError
from ordex.forms import Coefficient, Context, Pulse

# Relative to the largest value. Rounding a phase of a million radians stays below it.
_TOLERANCE = 1e-9


class _Switch(int):
    """A step, or one minus a step. Where it is 0, what it multiplies need have no value."""

    def __rsub__(self, other: int) -> int:
        return _Switch(1 - int(self)) if other == 1 else other - int(self)

    def __mul__(self, other: int) -> int:
        return other if self else self


_NAMES: dict[str, object] = {
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{name: getattr(np, name) for name in ("exp", "log", "sqrt", "sign", "floor", "conj", "mod")},
    **{f"a{name}": getattr(np, f"arc{name}") for name in ("sin", "cos", "tan")},
    "sech": lambda x: 1 / np.cosh(x),
    "sinc": lambda x: np.sinc(x / np.pi),
    "step": lambda x: _Switch(int(x >= 0)),
    "erf": math.erf,
    "abs": abs,
    "min": min,
    "max": max,
    "pi": math.pi,
    "π": math.pi,
    "i": 1j,
    "__builtins__": {},
}


def _sampled(pulse: Pulse, time: float) -> object:
    """A pulse as the adapters make them: with its times, and never as a cubic's samples."""
    times = np.asarray(pulse.times, dtype=float)
    if not times[0] <= time <= times[-1] and pulse.outside != "hold":
        return 0.0 if pulse.outside else math.nan
    time = min(max(time, times[0]), times[-1])
    gap = int(np.searchsorted(times, time, side="right")) - 1
    if pulse.polynomials is not None:
        gap = min(gap, len(times) - 2)
        return np.polyval(np.asarray(pulse.polynomials)[gap, ::-1], time - times[gap])
    values = np.asarray(pulse.values)
    return values[gap] if pulse.interpolation == "hold" else np.interp(time, times, values)


def evaluator(
    coefficient: Coefficient, parameters: Mapping[str, object]
) -> Callable[[float], complex]:
    """The coefficient as a function of the time."""
    source = re.sub(r"(?<![\w.])([\d.]+(?:e[-+]?\d+)?)i\b", r"\1j", coefficient.expression)
    code = compile(source.replace("^", "**").strip(), "expression", "eval")
    pulses = {name: partial(_sampled, pulse) for name, pulse in coefficient.pulses.items()}
    used = {name: parameters[name] for name in code.co_names if name in parameters}
    inner = {
        name: evaluator(Coefficient(value), {k: v for k, v in parameters.items() if k != name})
        for name, value in used.items()
        if isinstance(value, str)
    }

    def at(time: float) -> complex:
        values = {name: np.real_if_close(one(time), 0)[()] for name, one in inner.items()}
        with np.errstate(all="ignore"):
            return complex(eval(code, {**_NAMES, **pulses, **used, **values, "t": time}))

    return at


def span(context: Context) -> tuple[Fraction, Fraction]:
    """The ends of the interval, as the nearest doubles."""
    if context.interval is None:
        raise InvalidInputError("give the interval too, as in Problem(hamiltonian, (0, 2))")
    try:
        ends = [evaluator(Coefficient(end), context.parameters)(0).real for end in context.interval]
        start, end = (Fraction(repr(one)) for one in ends)
    except (SyntaxError, NameError, TypeError, ValueError, ArithmeticError):
        raise InvalidInputError(f"give the interval as numbers, not {context.interval}") from None
    if start >= end:
        raise InvalidInputError(f"the interval {context.interval} must end after it starts")
    return start, end


def random_times(start: Fraction, end: Fraction, count: int) -> list[float]:
    """One in each of so many equal parts. They are seeded, so that a refusal can be repeated."""
    draw = random.Random(f"{start} {end}")
    return [float(start + (end - start) * (k + draw.random()) / count) for k in range(count)]


def require_agreement(values: Iterable[tuple[float, complex, object]]) -> None:
    """Takes times, each with the expression's value and the object's own."""
    rows = []
    for time, ours, theirs in values:
        number = np.asarray(theirs).item()
        if not isinstance(number, numbers.Complex) or not np.isfinite(complex(number)):
            raise InvalidInputError(f"it gives {theirs!r} at t = {time:.6g}")
        rows.append((time, ours, complex(number)))
    scale = max((abs(theirs) for _, _, theirs in rows), default=0)
    for time, ours, theirs in rows:
        if not abs(ours - theirs) <= _TOLERANCE * scale:
            raise InvalidInputError(
                f"it gives {theirs:.12g} at t = {time:.6g}, but its formula gives {ours:.12g}"
            )
