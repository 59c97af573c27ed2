"""Finds the problem's qubits among a candidate's."""

from collections.abc import Hashable, Sequence

import numpy as np

from ordex.errors import InvalidInputError
from ordex.forms import Array, Numbers, QubitOrder, System


def _number(wire: object) -> int | None:
    """The number of a wire that is one, or that is Cirq's qubit on a line."""
    if type(wire).__name__ in ("LineQubit", "LineQid"):
        wire = getattr(wire, "x", None)
    return int(wire) if isinstance(wire, int | np.integer) else None


def position(wire: Hashable, system: System) -> int:
    """The subsystem with this label, or else with its number."""
    numbers = [_number(one) for one in system.wires]
    if wire not in system.wires and _number(wire) is not None and _number(wire) in numbers:
        return numbers.index(_number(wire))
    return system.index(wire)


def places(system: System) -> list[int]:
    """Where each subsystem is, in an object that has no labels and only counts its qubits."""
    numbers = [number for wire in system.wires if (number := _number(wire)) is not None]
    in_turn = list(range(len(system.wires)))
    return numbers if sorted(numbers) == in_turn else in_turn


def labelled(values: Numbers, wires: Sequence[Hashable], system: System) -> Array:
    """An array whose digits, from the top, belong to these wires."""
    positions = [position(wire, system) for wire in wires]
    if sorted(positions) != list(range(len(system.wires))):
        raise InvalidInputError(
            f"it is on the wires {list(wires)[:20]}, but the problem on {list(system.wires[:20])}"
        )
    shape = [system.dimensions[one] for one in positions]
    if set(values.shape) != {np.prod(shape)}:
        raise InvalidInputError(
            f"its array has the shape {values.shape}, but its wires have {np.prod(shape)} states"
        )
    rows = np.arange(len(values)).reshape(shape).transpose(np.argsort(positions)).ravel()
    return Array(values[rows] if values.ndim == 1 else values[np.ix_(rows, rows)], "big")


def counted(values: Numbers, levels: Sequence[int], order: QubitOrder, system: System) -> Array:
    """An array of a library that has no labels, with the levels of each of its subsystems."""
    if 1 in (len(levels), len(system.dimensions)):
        return Array(values)
    wires = [system.wires[one] for one in np.argsort(places(system))]
    if list(levels) != [system.dimensions[system.index(wire)] for wire in wires]:
        raise InvalidInputError(
            f"it has the dimensions {tuple(levels)}, but the problem {system.dimensions}"
        )
    return labelled(values, wires if order == "big" else wires[::-1], system)
