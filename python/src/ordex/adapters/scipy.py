"""SciPy's sparse matrices and its interpolators."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace

import numpy as np
from scipy import interpolate, sparse

from ordex.adapters import _tracing
from ordex.adapters._symbol import Symbol
from ordex.errors import InvalidInputError
from ordex.forms import (
    Array,
    Coefficient,
    Context,
    Hamiltonian,
    Matrix,
    Part,
    Pulse,
    QubitOrder,
    System,
)

_INTERPOLATORS = (
    interpolate.PPoly,
    interpolate.BPoly,
    interpolate.BSpline,
    interpolate.UnivariateSpline,
    interpolate.interp1d,
)


def matrix(value: object, qubit_order: QubitOrder | None = None) -> Matrix:
    """A sparse operator, which is never made dense."""
    entries = sparse.coo_array(value, copy=True)
    if entries.ndim != 2 or entries.shape[0] != entries.shape[1]:
        raise InvalidInputError(f"an operator must be square, but has the shape {entries.shape}")
    entries.sum_duplicates()
    entries.eliminate_zeros()
    rows, columns = entries.row.astype(np.int64), entries.col.astype(np.int64)
    return Matrix(int(entries.shape[0]), rows, columns, entries.data, qubit_order)


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    return Hamiltonian(((Part(matrix(value)),),)) if sparse.issparse(value) else None


def candidate(value: object, system: System) -> Array | None:
    return Array(sparse.coo_array(value).toarray()) if sparse.issparse(value) else None


state = candidate


def _polynomials(spline: object) -> interpolate.PPoly:
    """A spline in powers of the time since each knot."""
    if isinstance(spline, interpolate.BPoly):
        return interpolate.PPoly.from_bernstein_basis(spline)
    if isinstance(spline, interpolate.UnivariateSpline):
        spline = interpolate.BSpline(*spline._eval_args)
    if isinstance(spline, interpolate.BSpline):
        knots = np.unique(spline.t[spline.k : len(spline.t) - spline.k])
        factorials = np.cumprod([1, *range(1, spline.k + 1)])
        rows = [
            spline(knots[:-1], nu).reshape(len(knots) - 1) / f for nu, f in enumerate(factorials)
        ]
        return interpolate.PPoly(np.array(rows[::-1]), knots)
    return spline


def _pulse(spline: object) -> Pulse:
    """An interpolator between its first and its last knot."""
    if isinstance(spline, interpolate.interp1d):
        if spline.y.ndim == 1 and spline._kind in ("linear", "previous"):
            return Pulse(spline.x, spline.y, "linear" if spline._kind == "linear" else "hold")
        if spline.y.ndim != 1 or not hasattr(spline, "_spline"):
            raise InvalidInputError(f"interp1d is read for one curve, and not as {spline._kind!r}")
        spline = spline._spline
    pieces = _polynomials(spline)
    if pieces.c.ndim != 2 or pieces.x[0] > pieces.x[-1]:
        raise InvalidInputError("a spline must have one value for each time, and rising knots")
    gaps = np.diff(pieces.x) > 0
    return Pulse(np.unique(pieces.x), polynomials=pieces.c[::-1].T[gaps])


def _beyond(spline: object, pulse: Pulse, time: Symbol, gap: int) -> object:
    """The value before the first gap, 0, or after the last, -1."""
    knots = np.asarray(pulse.times)
    rule = getattr(spline, "extrapolate", None)
    if isinstance(spline, interpolate.interp1d):
        rule = isinstance(spline.fill_value, str)
        if not rule and not spline.bounds_error:
            return spline(knots[gap] + (knots[gap] - knots[-1 - gap]))
    if isinstance(spline, interpolate.UnivariateSpline):
        rule = spline.ext == 0
        if spline.ext in (1, 3):
            return spline(knots[gap] + (knots[gap] - knots[-1 - gap]))
    if rule == "periodic":
        return _at(spline, pulse, (time - knots[0]) % (time * 0 + knots[-1] - knots[0]) + knots[0])
    if not rule or pulse.interpolation == "hold":
        time.run.refuse(
            f"an interpolator has no value outside its knots, {knots[0]} to {knots[-1]}"
        )
    since = time - knots[:-1][gap]
    if pulse.polynomials is None:
        values = np.asarray(pulse.values)
        return values[:-1][gap] + since * np.diff(values)[gap] / np.diff(knots)[gap]
    return sum(c * since**k if k else c for k, c in enumerate(np.asarray(pulse.polynomials)[gap]))


def _at(spline: object, pulse: Pulse, time: Symbol) -> object:
    knots = np.asarray(pulse.times)
    if time < knots[0]:
        return _beyond(spline, pulse, time, 0)
    if time > knots[-1]:
        return _beyond(spline, pulse, time, -1)
    # The comparisons above keep the time between the knots, but for an interval's rounded end.
    return time.sampled(replace(pulse, outside="hold"))


@contextmanager
def symbols_accepted() -> Iterator[None]:
    """Lets a function that is being traced call an interpolator."""

    def accepting(own: Callable[..., object]) -> Callable[..., object]:
        def call(spline: object, x: object, *others: object, **options: object) -> object:
            if not isinstance(x, Symbol):
                return own(spline, x, *others, **options)
            if others or options:
                x.run.refuse("it calls a spline with options; use spline.derivative() for a slope")
            return _at(spline, _pulse(spline), x)

        return call

    with ExitStack() as undo:
        for kind in _INTERPOLATORS:
            if "__call__" in vars(kind):
                undo.callback(setattr, kind, "__call__", kind.__call__)
            else:
                undo.callback(delattr, kind, "__call__")
            kind.__call__ = accepting(kind.__call__)
        yield


def coefficient(value: object, context: Context) -> Coefficient | None:
    if not isinstance(value, _INTERPOLATORS):
        return None
    return _tracing.trace(value, Context(context.interval), f"the {type(value).__name__}")
