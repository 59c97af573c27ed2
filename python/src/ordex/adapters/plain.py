"""Strings, numbers, functions, nested lists, NumPy arrays and ordex's own pulses."""

import inspect
import numbers

import numpy as np

from ordex.adapters import _tracing
from ordex.errors import InvalidInputError
from ordex.forms import (
    Array,
    Coefficient,
    Context,
    Hamiltonian,
    Matrix,
    Numbers,
    Part,
    Pulse,
    QubitOrder,
    System,
    literal,
)


def numeric(value: object) -> Numbers | None:
    """The value as an array, if it is an array or a nested list of numbers.

    Other objects that NumPy could convert are left out, since they have a qubit order of their own.
    """
    if not isinstance(value, np.ndarray | list | tuple):
        return None
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    if array.dtype.kind == "b":
        return array.astype(np.int64)
    return array if array.dtype.kind in "iufc" else None


def matrix(values: Numbers, qubit_order: QubitOrder | None = None) -> Matrix:
    """A dense operator."""
    if values.ndim != 2 or values.shape[0] != values.shape[1]:
        raise InvalidInputError(f"an operator must be square, but has the shape {values.shape}")
    rows, columns = np.nonzero(values)
    return Matrix(len(values), rows, columns, values[rows, columns], qubit_order)


def hamiltonian(value: object, context: Context) -> Hamiltonian | None:
    if isinstance(value, str):
        return Hamiltonian(((Part(value),),))
    if isinstance(value, numbers.Number):
        return Hamiltonian(((Part(literal(value)),),))
    if inspect.isfunction(value):
        raise InvalidInputError(
            "a function cannot be an operator, but it can be one's coefficient;"
            " give a list of terms, as in [h0, (h1, function)]"
        )
    values = numeric(value)
    return None if values is None else Hamiltonian(((Part(matrix(values)),),))


def coefficient(value: object, context: Context) -> Coefficient | None:
    if isinstance(value, str):
        return Coefficient(value)
    if isinstance(value, Pulse):
        return value.coefficient()
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, numbers.Number):
        return Coefficient(literal(value))
    if numeric(value) is not None:
        raise InvalidInputError(
            "samples need their times and an interpolation;"
            ' QuTiP\'s default is ordex.Pulse(tlist, values, "cubic", outside="hold")'
        )
    return _tracing.trace(value, context) if callable(value) else None


def candidate(value: object, system: System) -> Array | None:
    values = numeric(value)
    return None if values is None else Array(values)


state = candidate
