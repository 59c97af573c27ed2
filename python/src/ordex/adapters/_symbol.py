"""A stand-in for the time, which writes down what a function does with it."""

import math
import numbers
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
from fractions import Fraction
from typing import NoReturn, cast

import numpy as np

from ordex.errors import InvalidInputError
from ordex.forms import Pulse, literal

Line = tuple[Fraction, Fraction]
"""The slope and the offset of a t + b."""

# These stop a recurrence or a loop that never ends, and are far above any formula for a pulse.
_LONGEST_TEXT = 1_000_000
_MOST_CHOICES = 12


class Binding(IntEnum):
    """How tightly a text holds together, which says where it needs brackets."""

    SUM = 0
    PRODUCT = 1
    ATOM = 2


def exact(value: Fraction) -> str:
    """A fraction as an expression, in decimals if they end."""
    places = value.denominator.bit_length()
    scaled = value * 10**places
    if value.denominator == 1 or scaled.denominator != 1:
        return literal(value.numerator if value.denominator == 1 else value)
    return f"{Decimal(f'{scaled.numerator}e-{places}'):f}".rstrip("0")


@dataclass
class Run:
    """One call of a function, for the times just after `start`, or for `start` itself.

    Attributes:
        end: How far the call's answers hold. A comparison that is linear in t brings it nearer.
        choices: The answer to each other comparison, in turn.
        switches: For each of those, an expression that is 1 where it has that answer, and else 0.
        fault: A refusal, which stands even if the function catches it.
        truth: The type of a comparison's answer, which is `bool` or NumPy's.
    """

    start: Fraction
    end: Fraction
    choices: list[bool] = field(default_factory=list)
    switches: list[str] = field(default_factory=list)
    pulses: dict[str, Pulse] = field(default_factory=dict)
    fault: str = ""
    truth: type = bool

    def answer(self, is_true: bool) -> bool:
        return cast(bool, self.truth(is_true))

    def refuse(self, reason: str) -> NoReturn:
        self.fault = reason
        raise InvalidInputError(reason)

    def sign(self, line: Line) -> int:
        slope, offset = line
        if slope and self.start < -offset / slope < self.end:
            self.end = -offset / slope
        value = slope * (self.start + self.end) / 2 + offset
        return (value > 0) - (value < 0)

    def is_not_negative(self, text: str) -> bool:
        on, off = f"step({text})", f"(1-step({text}))"
        if on not in self.switches and off not in self.switches:
            if len(self.switches) == _MOST_CHOICES:
                self.refuse("it branches too often on conditions that are not linear in t")
            if len(self.choices) == len(self.switches):
                self.choices.append(True)
            self.switches.append(on if self.choices[len(self.switches)] else off)
        return on in self.switches

    def linear(self, slope: Fraction, offset: Fraction) -> "Symbol":
        parts = ["t" if slope == 1 else f"{exact(slope)}*t"] if slope else []
        parts += [exact(offset)] if offset or not slope else []
        text = "+".join(parts).replace("+-", "-")
        is_atom = text == "t" or (not slope and offset >= 0)
        return Symbol(self, text, Binding.ATOM if is_atom else Binding.SUM, (slope, offset))

    def lift(self, value: object) -> "Symbol":
        """A number as a symbol."""
        if isinstance(value, np.ndarray | np.generic) and value.size == 1:
            value = value.item()
        if isinstance(value, Symbol):
            return value
        if not isinstance(value, numbers.Complex):
            self.refuse(f"it has a {type(value).__name__} where a number is needed")
        if value.imag:
            return Symbol(self, literal(value), is_real=False)
        return self.linear(Fraction(0), Fraction(literal(value.real).strip("()")))


class Symbol:
    """An expression in t that acts as a number."""

    def __init__(
        self,
        run: Run,
        text: str,
        binding: Binding = Binding.ATOM,
        line: Line | None = None,
        *,
        is_real: bool = True,
    ) -> None:
        if len(text) > _LONGEST_TEXT:
            run.refuse(f"its formula has over {_LONGEST_TEXT:,} characters")
        self.run, self.text, self.binding = run, text, binding
        self.line, self.is_real = line, is_real

    def within(self, binding: Binding) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    def call(self, name: str, *others: object) -> "Symbol":
        """One of ordex's functions, of this and any other arguments."""
        arguments = [self, *map(self.run.lift, others)]
        text = f"{name}({', '.join(one.text for one in arguments)})"
        is_real = name == "abs" or all(one.is_real for one in arguments)
        return Symbol(self.run, text, is_real=is_real)

    def sampled(self, pulse: Pulse) -> "Symbol":
        """A pulse at this time."""
        pulses = pulse.coefficient().pulses
        self.run.pulses.update(pulses)
        is_real = all(np.isrealobj(np.asarray(one)) for one in (pulse.values, pulse.polynomials))
        return Symbol(self.run, f"{next(iter(pulses))}({self.text})", is_real=is_real)

    def _join(self, sign: str, other: "Symbol") -> "Symbol":
        if self.line and other.line:
            (a, b), (c, d) = self.line, other.line
            if sign in "+-":
                return self.run.linear(*((a + c, b + d) if sign == "+" else (a - c, b - d)))
            if sign == "*" and not a * c:
                return self.run.linear(a * d + b * c, b * d)
            if sign == "/" and d and not c:
                return self.run.linear(a / d, b / d)
        if sign == "*" and "0" in (self.text, other.text):
            return self.run.lift(0)
        if other.text == ("0" if sign in "+-" else "1"):
            return self
        if (self.text, sign) in (("0", "+"), ("1", "*")):
            return other
        own = Binding.SUM if sign in "+-" else Binding.PRODUCT
        left = self.within(Binding.ATOM if sign == "^" else own)
        text = left + sign + other.within(Binding(own + 1))
        return Symbol(self.run, text, own, is_real=self.is_real and other.is_real)

    def _operate(self, sign: str, left: object, right: object) -> "Symbol":
        if any(isinstance(one, np.ndarray) and one.ndim for one in (left, right)):
            return NotImplemented  # type: ignore[no-any-return]
        return self.run.lift(left)._join(sign, self.run.lift(right))

    def __add__(self, other: object) -> "Symbol":
        return self._operate("+", self, other)

    def __radd__(self, other: object) -> "Symbol":
        return self._operate("+", other, self)

    def __sub__(self, other: object) -> "Symbol":
        return self._operate("-", self, other)

    def __rsub__(self, other: object) -> "Symbol":
        return self._operate("-", other, self)

    def __mul__(self, other: object) -> "Symbol":
        return self._operate("*", self, other)

    def __rmul__(self, other: object) -> "Symbol":
        return self._operate("*", other, self)

    def __truediv__(self, other: object) -> "Symbol":
        return self._operate("/", self, other)

    def __rtruediv__(self, other: object) -> "Symbol":
        return self._operate("/", other, self)

    def __pow__(self, other: object) -> "Symbol":
        return self._operate("^", self, other)

    def __rpow__(self, other: object) -> "Symbol":
        return self._operate("^", other, self)

    def __floordiv__(self, other: object) -> "Symbol":
        return (self / other).floor()

    def __mod__(self, other: object) -> "Symbol":
        return self - self // other * other

    def __divmod__(self, other: object) -> tuple["Symbol", "Symbol"]:
        return self // other, self % other

    def __neg__(self) -> "Symbol":
        return -1 * self

    def __pos__(self) -> "Symbol":
        return self

    def __abs__(self) -> "Symbol":
        if self.line:
            return self * self.run.sign(self.line)
        return self.call("abs")

    def _is_at_least(self, other: object, direction: int) -> bool:
        if isinstance(other, float) and math.isinf(other):
            return other * direction < 0
        gap = (self - other) * direction
        if not gap.is_real:
            self.run.refuse("it compares complex numbers")
        return self.run.sign(gap.line) >= 0 if gap.line else self.run.is_not_negative(gap.text)

    def _compared(self, other: object, direction: int, *, is_negated: bool) -> bool:
        return self.run.answer(self._is_at_least(other, direction) != is_negated)

    def __ge__(self, other: object) -> bool:
        return NotImplemented if _is_array(other) else self._compared(other, 1, is_negated=False)

    def __le__(self, other: object) -> bool:
        return NotImplemented if _is_array(other) else self._compared(other, -1, is_negated=False)

    def __lt__(self, other: object) -> bool:
        return NotImplemented if _is_array(other) else self._compared(other, 1, is_negated=True)

    def __gt__(self, other: object) -> bool:
        return NotImplemented if _is_array(other) else self._compared(other, -1, is_negated=True)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, numbers.Number):
            return NotImplemented
        return self >= other and self <= other

    def __ne__(self, other: object) -> bool:
        if not isinstance(other, numbers.Number):
            return NotImplemented
        return self < other or self > other

    def __bool__(self) -> bool:
        return bool(self != 0)

    def floor(self) -> "Symbol":
        if not self.line:
            return self.call("floor")
        slope, offset = self.line
        whole = math.floor(slope * self.run.start + offset)
        if self < whole:
            whole -= 1
        self.run.sign((slope, offset - whole - (slope > 0)))
        return self.run.lift(whole)

    def __floor__(self) -> int:
        line = self.floor().line or self.run.refuse("it rounds a value that is not linear in t")
        return int(line[1])

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __int__(self) -> int:
        return math.floor(self) if self >= 0 else math.ceil(self)

    def __round__(self) -> int:
        whole = math.floor(self + 0.5)
        return whole - whole % 2 if self + 0.5 == whole else whole

    def __float__(self) -> float:
        if self.line and not self.line[0]:
            return float(self.line[1])
        self.run.refuse("it turns t into a float, as float(), complex() and compiled code do")

    def conjugate(self) -> "Symbol":
        return self if self.is_real else self.call("conj")

    conj = conjugate

    @property
    def real(self) -> "Symbol":
        if self.is_real:
            return self
        return Symbol(self.run, ((self + self.conjugate()) / 2).text, Binding.PRODUCT)

    @property
    def imag(self) -> "Symbol":
        return self.run.lift(0) if self.is_real else (self * -1j).real

    def __getattr__(self, name: str) -> Callable[..., object]:
        """NumPy calls a method of the function's name on each object in an array."""
        if name not in FUNCTIONS:
            raise AttributeError(f"a traced time has no attribute {name!r}")
        return lambda *others: FUNCTIONS[name](self, *others)

    def __array_ufunc__(
        self, function: np.ufunc, method: str, *inputs: object, **options: object
    ) -> object:
        name = function.__name__
        if method != "__call__" or options or name not in FUNCTIONS:
            self.run.refuse(f"ordex has no counterpart of this call of {name}")

        def apply(*values: object) -> object:
            return FUNCTIONS[name](*map(self.run.lift, values))

        if not any(map(_is_array, inputs)):
            return apply(*inputs)
        boxed = [np.asarray(one, dtype=object) for one in inputs]
        result = np.asarray(np.frompyfunc(apply, len(inputs), 1)(*boxed))
        return result.astype(bool) if all(map(_is_truth, result.flat)) else result

    def __array_function__(
        self,
        function: Callable[..., object],
        types: object,
        arguments: Sequence[object],
        options: Mapping[str, object],
    ) -> object:
        own = _ARRAY_FUNCTIONS.get(function.__name__) or getattr(function, "__wrapped__", None)
        if own is None:
            self.run.refuse(f"ordex has no counterpart of np.{function.__name__}")
        return own(*arguments, **options)


numbers.Number.register(Symbol)


def _is_array(value: object) -> bool:
    return isinstance(value, np.ndarray) and value.ndim > 0


def _is_truth(value: object) -> bool:
    return isinstance(value, bool | np.bool_)


def _where(condition: object, yes: object, no: object) -> object:
    chosen = yes if condition else no
    return np.bool_(chosen) if _is_truth(yes) and _is_truth(no) else chosen


def _named(name: str) -> Callable[..., Symbol]:
    return lambda x, *others: Symbol.call(x, name, *others)


def _piecewise(x: Symbol, conditions: object, values: Sequence[object]) -> object:
    flags = np.atleast_1d(np.asarray(conditions, dtype=bool)).tolist()
    chosen = [value for flag, value in zip(flags, values, strict=False) if flag]
    last = (chosen or list(values[len(flags) :]) or [0])[-1]
    return last(x) if callable(last) else last


def _interpolated(
    x: Symbol,
    xp: Sequence[float],
    fp: Sequence[complex],
    left: complex | None = None,
    right: complex | None = None,
) -> object:
    if left is not None and x < xp[0]:
        return left
    if right is not None and x > xp[-1]:
        return right
    return x.sampled(Pulse(np.array(xp), np.array(fp), "linear", "hold"))


def _clipped(x: Symbol, a_min: object = None, a_max: object = None, **named: object) -> object:
    lowest, highest = named.get("min", a_min), named.get("max", a_max)
    for name, bound, unbounded in (("maximum", lowest, -math.inf), ("minimum", highest, math.inf)):
        if bound is not None and bound != unbounded:
            x = x.run.lift(FUNCTIONS[name](x, x.run.lift(bound)))
    return x


def _truncated(x: Symbol) -> Symbol:
    return x.floor() if x >= 0 else -(-x).floor()


def _angle(y: Symbol, x: Symbol) -> object:
    """arctan2, which divides by the larger coordinate so that no branch has a pole."""
    pi = Symbol(x.run, "pi")
    if abs(x) < abs(y):
        return (pi if y >= 0 else -pi) / 2 - (x / y).call("atan")
    if x.text == "0":
        return 0
    return (y / x).call("atan") + (0 if x >= 0 else pi if y >= 0 else -pi)


_SHARED_NAMES = ("sin", "cos", "tan", "exp", "log", "sqrt", "sinh", "cosh", "tanh", "erf")

FUNCTIONS: dict[str, Callable[..., object]] = {
    **{name: _named(name) for name in _SHARED_NAMES},
    **{prefix + name: _named(f"a{name}") for prefix in ("a", "arc") for name in _SHARED_NAMES[:3]},
    **dict.fromkeys(("asinh", "arcsinh"), lambda x: (x + (x**2 + 1).sqrt()).log()),
    **dict.fromkeys(("acosh", "arccosh"), lambda x: (x + (x**2 - 1).sqrt()).log()),
    **dict.fromkeys(("atanh", "arctanh"), lambda x: ((1 + x) / (1 - x)).log() / 2),
    **dict.fromkeys(("atan2", "arctan2"), _angle),
    **dict.fromkeys(("absolute", "fabs"), abs),
    **dict.fromkeys(("power", "float_power", "pow"), operator.pow),
    "log": lambda x, base=None: x.call("log") if base is None else x.log() / base.log(),
    "log10": lambda x: x.log() / x.run.lift(10).log(),
    "log2": lambda x: x.log() / x.run.lift(2).log(),
    "log1p": lambda x: (1 + x).log(),
    "exp2": lambda x: 2**x,
    "expm1": lambda x: x.exp() - 1,
    "erfc": lambda x: 1 - x.erf(),
    "expit": lambda x: 1 / (1 + (-x).exp()),
    "hypot": lambda x, y: (x**2 + y**2).sqrt(),
    "square": lambda x: x**2,
    "reciprocal": lambda x: 1 / x,
    **dict.fromkeys(("deg2rad", "radians"), lambda x: x * math.pi / 180),
    "rint": lambda x: x.run.lift(round(x)),
    "fmod": lambda x, y: x - _truncated(x / y) * y,
    "conjugate": Symbol.conjugate,
    "floor": Symbol.floor,
    "ceil": lambda x: -(-x).floor(),
    "sign": lambda x: x.run.sign(x.line) if x.line else x.call("sign"),
    "heaviside": lambda x, at_zero: 1 if x > 0 else at_zero if x >= 0 else 0,
    "maximum": lambda x, y: max(x, y) if (x - y).line else x.call("max", y),
    "minimum": lambda x, y: min(x, y) if (x - y).line else x.call("min", y),
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "floor_divide": operator.floordiv,
    "remainder": operator.mod,
    "negative": operator.neg,
    "less": operator.lt,
    "less_equal": operator.le,
    "greater": operator.gt,
    "greater_equal": operator.ge,
    "equal": operator.eq,
    "not_equal": operator.ne,
}
"""What each function of NumPy, SciPy and `math` does to symbols, by its name."""

_ARRAY_FUNCTIONS: dict[str, Callable[..., object]] = {
    "where": _where,
    "piecewise": _piecewise,
    "interp": _interpolated,
    "clip": _clipped,
    "round": lambda x: x.rint(),
    "sinc": lambda x: (x * math.pi).call("sinc"),
    "zeros_like": lambda x, dtype=None: 0.0,
    "ones_like": lambda x, dtype=None: 1.0,
}
