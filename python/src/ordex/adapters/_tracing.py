"""Turns a Python function of the time into an expression, by calling it with a symbol.

A comparison that is linear in t ends a piece, and the function is called again for the next. Any
other comparison is followed both ways, and becomes a `step`, whose switches Java finds.
"""

import cmath
import inspect
import math
import re
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

import numpy as np

from ordex.adapters import _doubles
from ordex.adapters._symbol import FUNCTIONS, Binding, Run, Symbol, exact
from ordex.errors import InvalidInputError
from ordex.forms import Coefficient, Context, Pulse

Function = Callable[..., object]

# Java's work grows faster than the number of switches, so more are better given as a Pulse.
_MOST_PIECES = 1000
_FEW_PIECES = 8
_MOST_BRANCHES = 64
_COMPARISONS = 64
_SHOWN_CHARACTERS = 120

# Tracing replaces functions of `math` for a moment, so only one thread may do it at a time.
_LOCK = threading.RLock()


@dataclass(frozen=True)
class _Piece:
    """A formula between two times, or at one. If it lacks its start, the piece before has that."""

    start: Fraction
    end: Fraction
    text: str
    has_start: bool = True


def _switched(pieces: list[_Piece]) -> str:
    """The pieces as one expression, in halves, so that each lies under few switches."""
    if len(pieces) == 1:
        return pieces[0].text
    half = len(pieces) // 2
    time = exact(pieces[half].start)
    if pieces[half].has_start:
        gap = f"t-{time}".replace("--", "+")
        switches = f"(1-step({gap}))", f"step({gap})"
    else:
        switches = f"step({time}-t)", f"(1-step({time}-t))"
    halves = zip(switches, (_switched(pieces[:half]), _switched(pieces[half:])), strict=True)
    return " + ".join(f"{switch}*({text})" for switch, text in halves if text != "0") or "0"


def _joined(pieces: list[_Piece], pulses: dict[str, Pulse]) -> Coefficient:
    """A long staircase becomes a pulse, whose cost is linear in its knots."""
    is_staircase = all(one.has_start and not re.search(r"\bt\b", one.text) for one in pieces)
    if len(pieces) <= _FEW_PIECES or not is_staircase or any(p.start == p.end for p in pieces):
        return Coefficient(_switched(pieces), pulses)
    times, values = [exact(one.start) for one in pieces], [one.text for one in pieces]
    return Pulse(times, values, "hold", "hold").coefficient()


def _accepting_symbols(function: Function) -> Function:
    def either(*values: object) -> object:
        symbol = next((one for one in values if isinstance(one, Symbol)), None)
        if symbol is None:
            return function(*values)
        return FUNCTIONS[function.__name__](*map(symbol.run.lift, values))

    return either


_MATH = {
    id(function): _accepting_symbols(function)
    for module in (math, cmath)
    for name, function in vars(module).items()
    if name in FUNCTIONS and name not in ("floor", "ceil", "remainder")
}
"""A substitute for each function that would turn a symbol into a float."""


def _globals(function: object) -> dict[str, object]:
    while isinstance(function, partial):
        function = function.func
    own = function if inspect.isroutine(function) else type(function).__call__
    return getattr(own, "__globals__", {})


@contextmanager
def _symbols_accepted(function: object) -> Iterator[None]:
    """Lets `math`, the names imported from it and SciPy's interpolators take a symbol."""
    with _LOCK, ExitStack() as undo:
        for names in (vars(math), vars(cmath), _globals(function)):
            for name, value in list(names.items()):
                if id(value) in _MATH:
                    undo.callback(names.__setitem__, name, value)
                    names[name] = _MATH[id(value)]
        if "scipy.interpolate" in sys.modules:
            from ordex.adapters import scipy

            undo.enter_context(scipy.symbols_accepted())
        yield


def _with_parameters(function: Function, parameters: Mapping[str, object]) -> Function:
    """Passes the parameters as QuTiP passes its `args`: by name, or whole to f(t, args)."""
    try:
        later = list(inspect.signature(function).parameters.values())[1:]
    except (TypeError, ValueError):
        return function
    if [(one.name, one.kind) for one in later] == [
        ("args", inspect.Parameter.POSITIONAL_OR_KEYWORD)
    ]:
        if parameters or later[0].default is inspect.Parameter.empty:
            return lambda time: function(time, dict(parameters))
        return function
    takes_all = any(one.kind is one.VAR_KEYWORD for one in later)
    names = {one.name for one in later}
    given = {name: value for name, value in parameters.items() if takes_all or name in names}
    for one in later:
        is_variadic = one.kind in (one.VAR_KEYWORD, one.VAR_POSITIONAL)
        if one.default is one.empty and one.name not in given and not is_variadic:
            raise InvalidInputError(
                f"the function needs {one.name!r} beside the time;"
                f" give parameters={{{one.name!r}: …}}"
            )
    return partial(function, **given)


def _value(function: Function, run: Run) -> Symbol:
    try:
        return run.lift(function(run.linear(Fraction(1), Fraction(0))))
    finally:
        if run.fault:
            raise InvalidInputError(run.fault)


def _require_one_reading(function: Function, run: Run, value: Symbol) -> None:
    """Refuses a branch that changes if comparisons give NumPy's booleans in place of Python's.

    A symbol cannot tell which kind a float would give, and `~` and `+` differ between them. Random
    times may all miss a branch whose condition is not linear, so they cannot settle it.
    """
    again = replace(run, choices=list(run.choices), switches=[], truth=np.bool_)
    with suppress(TypeError, IndexError):
        text = _value(function, again).text
        if (text, again.switches, again.end) == (value.text, run.switches, run.end):
            return
    raise InvalidInputError(
        "under a condition that is not linear in t, it changes from call to call or depends on"
        " whether a comparison gives Python's bool or NumPy's; write `not c` for `~c`, and"
        " `int(c)` in a sum or an index"
    )


def _piece(function: Function, start: Fraction, end: Fraction, pulses: dict[str, Pulse]) -> _Piece:
    """The formula that holds from the start, as the sum of all its branches."""
    branches: list[str] = []
    choices: list[bool] = []
    for _ in range(_MOST_BRANCHES):
        run = Run(start, end, choices, pulses=pulses)
        value = _value(function, run)
        if run.switches:
            _require_one_reading(function, run, value)
        end = run.end
        if value.text != "0":
            factor = value.within(Binding.ATOM) if run.switches else value.text
            branches.append("*".join([*run.switches, factor]))
        while choices and not choices[-1]:
            choices.pop()
        if not choices:
            return _Piece(start, end, "+".join(branches) or "0")
        choices[-1] = False
    raise InvalidInputError(f"it has over {_MOST_BRANCHES} branches that are not linear in t")


def _is_sliver(start: Fraction, end: Fraction) -> bool:
    """Whether this is so few doubles wide that the function's own rounding picks the branch."""
    return end - start <= 1e-12 * max(abs(start), abs(end))


def _pieces(
    function: Function, start: Fraction, end: Fraction, pulses: dict[str, Pulse]
) -> list[_Piece]:
    """The pieces in order. A formula may sample a jump, so the side that owns it is traced too."""
    pieces = [_piece(function, start, end, pulses)]
    for _ in range(_MOST_PIECES):
        left = pieces[-1]
        if left.end == end:
            return pieces
        try:
            right = _piece(function, left.end, end, pulses)
        except IndexError:
            # In values[int(t / dt)], a dt that was rounded down ends the values a moment too soon.
            if _is_sliver(left.end, end):
                return [*pieces[:-1], replace(left, end=end)]
            raise
        point = _piece(function, left.end, left.end, pulses)
        if point.text == right.text:
            pieces.append(right)
        elif point.text == left.text:
            pieces.append(replace(right, has_start=False))
        else:
            pieces += [point, replace(right, has_start=False)]
    raise InvalidInputError(f"it has over {_MOST_PIECES:,} pieces")


def _merged(pieces: list[_Piece]) -> list[_Piece]:
    """Joins neighbours of one formula. Each was compared alone, since a narrow one may be wrong."""
    merged = pieces[:1]
    for piece in pieces[1:]:
        if piece.text == merged[-1].text:
            merged[-1] = replace(merged[-1], end=piece.end)
        else:
            merged.append(piece)
    return merged


def _compare(function: Function, pieces: list[_Piece], pulses: Mapping[str, Pulse]) -> int:
    """Refuses a trace that differs from the function, and counts the times that were tried."""
    rows = []
    for piece in pieces:
        if not _is_sliver(piece.start, piece.end):
            ours = _doubles.evaluator(Coefficient(piece.text, pulses), {})
            share = (piece.end - piece.start) / (pieces[-1].end - pieces[0].start)
            count = 2 + int(_COMPARISONS * share)
            times = _doubles.random_times(piece.start, piece.end, count)
            rows += [(time, ours(time), function(time)) for time in times]
    _doubles.require_agreement(rows)
    return len(rows)


def trace(
    function: Function, context: Context, name: str = "", source: Function | None = None
) -> Coefficient:
    """A function of the time as an expression, which is compared with it and listed as assumed.

    Args:
        source: The user's own function, if this is a library's wrapper of it.
    """
    source = function if source is None else source
    name = name or f"the function {getattr(source, '__name__', type(source).__name__)}"
    start, end = _doubles.span(context)
    own = _with_parameters(_MATH.get(id(function), function), context.parameters)
    pulses: dict[str, Pulse] = {}
    try:
        with _symbols_accepted(source):
            pieces = _pieces(own, start, end, pulses)
        count = _compare(own, pieces, pulses)
    except Exception as fault:
        is_ours = isinstance(fault, InvalidInputError)
        reason = fault if is_ours else f"it raised {type(fault).__name__}: {fault}"
        raise InvalidInputError(
            f"{name} cannot be traced: {reason}. Write it with arithmetic and NumPy's elementary"
            ' functions, or as an expression such as "cos(3*t)", or sample it yourself:'
            ' ordex.Pulse(times, values, "cubic")'
        ) from (None if is_ours else fault)
    traced = _joined(_merged(pieces), pulses)
    text = traced.expression
    shown = text if len(text) <= _SHOWN_CHARACTERS else f"{text[:_SHOWN_CHARACTERS]}…"
    note = f"{name} is {shown}, as traced; the two agree at {count} random times"
    return replace(traced, assumed=(note,))
