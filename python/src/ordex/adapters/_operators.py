"""What the adapters share in restating operators."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace

from ordex.forms import (
    ROUNDOFFS,
    Coefficient,
    Hamiltonian,
    Matrix,
    Part,
    PauliString,
    Term,
    literal,
)

Factors = Iterable[tuple[Hashable, str]]

ZERO: Term = (Part("0"),)


def pauli_parts(strings: Iterable[tuple[Factors, complex | Coefficient]]) -> list[Part]:
    """A part for each string. Imaginary parts that are only rounding are dropped, and noted."""
    listed = list(strings)
    numbers = [one for _, one in listed if not isinstance(one, Coefficient)]
    moved = max((abs(one.imag) for one in numbers), default=0)
    is_rounding = 0 < moved <= ROUNDOFFS * 2.0**-53 * max(map(abs, numbers), default=0)
    note = (
        "a Pauli sum that is Hermitian only to rounding is taken as (H + H†)/2,"
        f" which moves a coefficient by up to {moved:.1e}"
    )
    parts = []
    for factors, weight in listed:
        if not isinstance(weight, Coefficient):
            notes = (note,) if is_rounding and weight.imag else ()
            weight = Coefficient(literal(weight.real if notes else weight), assumed=notes)
        parts.append(Part(PauliString(tuple(factors)), weight))
    return parts


def each_alone(parts: Iterable[Part]) -> tuple[Term, ...]:
    """A term for each part."""
    return tuple((part,) for part in parts) or (ZERO,)


def scaled(term: Iterable[Part], factor: Coefficient) -> Term:
    return tuple(Part(part.operator, part.coefficient * factor) for part in term)


def evolved_for(source: Hamiltonian, time: float) -> tuple[Hamiltonian, tuple[str, str]]:
    """H and the interval of exp(-iH time). An interval runs forwards, so H takes the sign."""
    sign = Coefficient("-1" if time < 0 else "1")
    terms = tuple(scaled(term, sign) for term in source.terms)
    return replace(source, terms=terms), ("0", literal(abs(time)))


def _unpaired_places(term: Term) -> frozenset[tuple[int, int]]:
    """The entries of a matrix and of its adjoint, if no coefficient could make it Hermitian."""
    if len(term) != 1 or not isinstance(matrix := term[0].operator, Matrix) or matrix.wires:
        return frozenset()
    places = zip(matrix.rows.tolist(), matrix.columns.tolist(), strict=True)
    values: Mapping[tuple[int, int], complex] = dict(
        zip(places, matrix.values.tolist(), strict=True)
    )
    # By Cauchy and Schwarz, |tr A²| reaches tr A†A only if A† is a multiple of A.
    square = abs(sum(value * values.get((j, i), 0) for (i, j), value in values.items()))
    if math.isclose(square, sum(abs(value) ** 2 for value in values.values())):
        return frozenset()
    return frozenset((min(place), max(place)) for place in values)


def with_adjoints(terms: Sequence[Term]) -> tuple[list[Term], list[str]]:
    """Joins a matrix such as a f(t) with its adjoint's term, and says which were joined."""
    groups: dict[Hashable, list[int]] = {}
    for index, term in enumerate(terms):
        groups.setdefault(_unpaired_places(term) or index, []).append(index)
    notes = [
        f"the elements {group} of H are not Hermitian alone, so together they are terms[{index}]"
        for index, group in enumerate(groups.values())
        if len(group) > 1
    ]
    return [tuple(p for index in group for p in terms[index]) for group in groups.values()], notes
