"""Works out a problem's subsystems from the objects that its H is made of."""

import re
from collections.abc import Hashable, Sequence

import numpy as np

from ordex.errors import InvalidInputError
from ordex.forms import Hamiltonian, Matrix, PauliString, QubitOrder, System

_NUMBERED = re.compile(r"(?<![^\W\d])(?<![^\W\d]\d)(?:[IXYZ]\d+)+\b")
_CALLED = re.compile(r"\b(?:[XYZ]|destroy|create|num|ketbra)\s*\(\s*(\d+\s*[,)])?")


# Far past the limit of any command, and small enough to list the subsystems.
MAX_SUBSYSTEMS = 2**24


def is_scalar(expression: str) -> bool:
    """Whether an expression names no operator itself."""
    return not _NUMBERED.search(expression) and not _CALLED.search(expression)


def _named_qubits(expression: str, known: Sequence[str]) -> int:
    """One more than the highest qubit in an expression."""
    called = _CALLED.findall(expression)
    if "" in called:
        raise InvalidInputError("an index is computed, so give qubits=… or dimensions=…")
    strings = "".join(found for found in _NUMBERED.findall(expression) if found not in known)
    indices = [int(index) for index in re.findall(r"\d+", strings)]
    return 1 + max([*indices, *(int(index[:-1]) for index in called)], default=-1)


def _labels(sources: Sequence[Hamiltonian]) -> tuple[Hashable, ...]:
    """The wires that are used: sorted if they can be, and otherwise as they first appear."""
    labels = dict.fromkeys(wire for source in sources for wire in source.wires)
    for part in (part for source in sources for term in source.terms for part in term):
        if isinstance(part.operator, PauliString):
            labels.update(dict.fromkeys(wire for wire, _ in part.operator.factors))
    kinds = {isinstance(label, int | np.integer | str | tuple) for label in labels}
    if len(kinds) > 1:
        raise InvalidInputError(
            f"H labels its wires in two ways, {list(labels)[:20]}, and some may be the same qubit;"
            " write all its terms in one library"
        )
    if any(isinstance(label, str) for label in labels):
        return tuple(labels)
    try:
        return tuple(sorted(labels))  # type: ignore[type-var]
    except TypeError:
        return tuple(labels)


def _numbers(labels: Sequence[Hashable]) -> list[int] | None:
    """The labels, if they are all numbers of qubits."""
    found = [int(label) for label in labels if isinstance(label, int | np.integer)]
    return found if len(found) == len(labels) and min(found, default=0) >= 0 else None


def _dimensions(
    sources: Sequence[Hamiltonian], labels: Sequence[Hashable], parameters: dict[str, str]
) -> tuple[int, ...]:
    stated = {source.dimensions for source in sources if source.dimensions}
    if len(stated) > 1:
        raise InvalidInputError(f"the terms act on different systems: {sorted(stated)}")
    if stated:
        return stated.pop()
    operators = [part.operator for source in sources for term in source.terms for part in term]
    for operator in operators:
        if isinstance(operator, Matrix) and not operator.wires:
            qubits = operator.size.bit_length() - 1
            return (2,) * qubits if 1 < operator.size == 2**qubits else (operator.size,)
    texts = [*parameters.values(), *(one for one in operators if isinstance(one, str))]
    if any(re.search(r"\b(destroy|create|num|ketbra)\s*\(", text) for text in texts):
        raise InvalidInputError("H does not say how many levels there are, so give dimensions=…")
    numbered = _numbers(labels)
    counts = [len(labels) if numbered is None else 1 + max(numbered, default=-1)]
    counts += [_named_qubits(text, list(parameters)) for text in texts]
    if max(counts) == 0:
        raise InvalidInputError("H names no qubit, so give qubits=…")
    if max(counts) > MAX_SUBSYSTEMS:
        raise InvalidInputError(f"qubit {max(counts) - 1} is far out of range")
    return (2,) * max(counts)


def infer(
    sources: Sequence[Hamiltonian],
    parameters: dict[str, str],
    dimensions: tuple[int, ...] | None,
    wires: tuple[Hashable, ...] | None,
    qubit_order: QubitOrder | None,
) -> System:
    """The system, from what the caller stated and, for the rest, from H."""
    labels = _labels(sources)
    if dimensions is None:
        unsized = wires is not None and not any(source.dimensions for source in sources)
        dimensions = (
            (2,) * len(wires or ()) if unsized else _dimensions(sources, labels, parameters)
        )
    for source in sources:
        if source.dimensions not in (None, dimensions):
            raise InvalidInputError(
                f"a term has the dimensions {source.dimensions}, but the problem {dimensions}"
            )
    doubt = ""
    if wires is None:
        wires = labels if _numbers(labels) is None else tuple(range(len(dimensions)))
        met = list(dict.fromkeys(w for one in sources if not one.sorts_wires for w in one.wires))
        if met != [wire for wire in wires if wire in met]:
            doubt = (
                f"H's wires first appear as {met[:20]}, and its library may or may not sort them;"
                " give their order with Problem(..., wires=[...])"
            )
    if len(wires) != len(dimensions) or len(set(wires)) != len(wires):
        raise InvalidInputError(
            f"the problem has {len(dimensions)} subsystems, but its wires are {list(wires[:20])};"
            " name each once in wires=[...]"
        )
    for source in sources:
        if source.dimensions and source.wires and source.wires != wires:
            raise InvalidInputError(
                f"a term fixes the wires as {list(source.wires[:20])}, not {list(wires[:20])}"
            )
    orders = {source.qubit_order for source in sources if source.qubit_order}
    if qubit_order or len(orders) < 2 or len(dimensions) == 1:
        order = qubit_order or min(orders, default="big")
        is_default = not qubit_order and not orders and len(dimensions) > 1
        return System(dimensions, wires, order, doubt, is_default)
    doubt = (
        "H mixes libraries that order qubits differently;"
        ' say which with Problem(..., qubit_order="big" or "little")'
    )
    return System(dimensions, wires, "big", doubt)
