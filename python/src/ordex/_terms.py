"""Writes terms and pulses as a problem file holds them."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ordex.adapters import _wires
from ordex.errors import InvalidInputError
from ordex.forms import (
    ROUNDOFFS,
    Matrix,
    Part,
    PauliString,
    Pulse,
    QubitOrder,
    System,
    Term,
    literal,
)

Json: TypeAlias = "str | int | bool | Sequence[Json] | Mapping[str, Json]"

_PLAIN = re.compile(r"-?[\w.]+")


def _product(coefficient: str, operator: str) -> str:
    factors = [factor for factor in (coefficient, operator) if factor != "1"] or ["1"]
    if len(factors) == 1:
        return factors[0]
    return "*".join(factor if _PLAIN.fullmatch(factor) else f"({factor})" for factor in factors)


def _sum(addends: Sequence[str]) -> str:
    return addends[0] if len(addends) == 1 else " + ".join(f"({one})" for one in addends) or "0"


def renumbered(
    indices: NDArray[np.int64], order: QubitOrder | None, system: System
) -> NDArray[np.int64]:
    """The problem's index for each index of an array in this order."""
    if order in (None, system.qubit_order):
        return indices
    shape = system.dimensions if order == "big" else system.dimensions[::-1]
    digits = np.unravel_index(indices, shape)
    return np.asarray(np.ravel_multi_index(digits[::-1], shape[::-1]), dtype=np.int64)


def require_clear_order(order: QubitOrder | None, system: System) -> None:
    """Refuses a bare array whose rows could be read in two ways."""
    if order is None and system.order_doubt:
        raise InvalidInputError(f"the rows of a bare array are unclear: {system.order_doubt}")


def _entries(matrix: Matrix, system: System) -> tuple[dict[tuple[int, int], str], float]:
    """Each entry as an expression, and how far symmetrising moved the one that it moved most."""
    require_clear_order(matrix.qubit_order, system)
    if (
        matrix.qubit_order
        and not matrix.wires
        and (places := _wires.places(system)) != sorted(places)
    ):
        raise InvalidInputError(
            f"a library's matrix could follow the wires {list(system.wires[:20])} or their numbers;"
            " give the wires in rising order, or a bare array"
        )
    size = math.prod(system.dimensions)
    if matrix.size != size:
        raise InvalidInputError(
            f"the matrix has {matrix.size} rows, but the problem has {size} states"
        )
    rows = renumbered(matrix.rows, matrix.qubit_order, system).tolist()
    columns = renumbered(matrix.columns, matrix.qubit_order, system).tolist()
    numbers = matrix.values.astype(np.int64) if matrix.values.dtype.kind == "b" else matrix.values
    values = dict(zip(zip(rows, columns, strict=True), numbers.tolist(), strict=True))
    texts = {place: literal(value) for place, value in values.items()}
    mirrored = {(i, j): values.get((j, i), 0).conjugate() for i, j in values}
    defect = max((abs(values[place] - mirrored[place]) for place in values), default=0)
    if defect == 0 or numbers.dtype.kind not in "fc":
        return texts, 0
    roundoff = max(float(np.finfo(numbers.dtype.name).eps), 2.0**-52) / 2
    if defect > ROUNDOFFS * roundoff * max(map(abs, values.values())):
        return texts, 0
    for (i, j), value in values.items():
        if value != mirrored[i, j]:
            texts[i, j] = f"({literal(value)} + {literal(mirrored[i, j])})/2"
            texts[j, i] = f"({literal(value.conjugate())} + {literal(values.get((j, i), 0))})/2"
    return texts, float(defect) / 2


def _matrix_term(parts: Term, system: System) -> tuple[Json, list[str]]:
    addends: dict[tuple[int, int], list[str]] = defaultdict(list)
    assumed = []
    for part in parts:
        assert isinstance(part.operator, Matrix)
        entries, moved = _entries(part.operator, system)
        factor = part.coefficient.expression if len(parts) > 1 else "1"
        for place, text in entries.items():
            addends[place].append(_product(factor, text))
        if moved:
            assumed.append(_symmetrised(moved))
    if not addends:
        return "0", assumed
    # A problem file implies a mirrored entry that is left out, and a matrix does not.
    places = sorted({*addends, *((j, i) for i, j in addends)})
    term: dict[str, Json] = {"entries": [[i, j, _sum(addends[i, j])] for i, j in places]}
    if len(parts) == 1 and parts[0].coefficient.expression != "1":
        term["coefficient"] = parts[0].coefficient.expression
    return term, assumed


def _symmetrised(moved: float) -> str:
    return (
        "a matrix that is Hermitian only to rounding is taken as (H + H†)/2,"
        f" which moves an entry by up to {moved:.1e}"
    )


def _operator(part: Part, system: System, assumed: list[str]) -> str:
    if isinstance(part.operator, str):
        return part.operator
    if isinstance(part.operator, PauliString):
        factors = [
            (_wires.position(wire, system), letter) for wire, letter in part.operator.factors
        ]
        return "*".join(f"{letter}{qubit}" for qubit, letter in factors if letter != "I") or "1"
    subsystems = list(enumerate(system.dimensions))
    if wires := part.operator.wires:
        subsystems = [(_wires.position(wire, system), 2) for wire in wires]
        system = System((2,) * len(wires), wires, "big")
    entries, moved = _entries(part.operator, system)
    if moved:
        assumed.append(_symmetrised(moved))
    return _by_blocks(entries, subsystems[::-1] if system.qubit_order == "big" else subsystems)


def _by_blocks(entries: dict[tuple[int, int], str], subsystems: list[tuple[int, int]]) -> str:
    """A matrix as nested sums of ketbras, given each subsystem and its levels, lowest first.

    A factor that is the identity is left out, so a local operator stays short at any size.
    """
    if not subsystems:
        return entries.get((0, 0), "0")
    subsystem, levels = subsystems[0]
    blocks: dict[tuple[int, int], dict[tuple[int, int], str]] = defaultdict(dict)
    for (row, column), text in entries.items():
        blocks[row % levels, column % levels][row // levels, column // levels] = text
    first = blocks.get((0, 0), {})
    if blocks == {(level, level): first for level in range(levels)}:
        return _by_blocks(first, subsystems[1:])
    return _sum(
        [
            _product(_by_blocks(block, subsystems[1:]), f"ketbra({subsystem}, {i}, {j})")
            for (i, j), block in blocks.items()
        ]
    )


def expression(parts: Term, system: System) -> tuple[str, list[str]]:
    """A term as one expression, with what that assumes."""
    assumed: list[str] = []
    addends = [_product(p.coefficient.expression, _operator(p, system, assumed)) for p in parts]
    return _sum(addends), assumed


def term(parts: Term, system: System) -> tuple[Json, list[str]]:
    """An item of `terms`, with what it assumes."""
    if parts and all(isinstance(p.operator, Matrix) and not p.operator.wires for p in parts):
        return _matrix_term(parts, system)
    return expression(parts, system)


def pulse(samples: Pulse) -> Json:
    """An item of `pulses`."""

    def written(value: object) -> Json:
        if isinstance(value, np.ndarray):
            return written(value.tolist())
        if isinstance(value, str):
            return value
        return [written(one) for one in value] if isinstance(value, Sequence) else literal(value)

    return {key: written(value) for key, value in vars(samples).items() if value is not None}
