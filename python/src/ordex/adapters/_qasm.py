"""Writes a library's circuit as OpenQASM, with every digit of its angles.

The libraries' own exporters round angles, and approximate a gate that is given as a matrix. The
text here is in Braket's dialect, which has the standard gates and takes such a matrix as it is.
"""

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NoReturn

import numpy as np
from numpy.typing import ArrayLike

from ordex.errors import InvalidInputError
from ordex.forms import Circuit

WIDEST_MATRIX = 5
"""The most qubits that Java takes in a gate that is given as a matrix."""

_INTO_Z = {"X": ("h",), "Y": ("sdg", "h"), "Z": ()}
_FROM_Z = {"X": ("h",), "Y": ("h", "s"), "Z": ()}


@dataclass(frozen=True)
class Statement:
    """A gate with its angles, or a measurement, and its qubits."""

    head: str
    qubits: tuple[int, ...]

    @property
    def is_gate(self) -> bool:
        """Whether it may stand in the definition of another gate."""
        return self.head != "measure" and not self.head.startswith("#")


def refuse(name: object, remedy: str) -> NoReturn:
    raise InvalidInputError(f"the circuit has {name}, which ordex cannot read as a gate; {remedy}")


def refuse_noise(name: object) -> NoReturn:
    refuse(
        name, "only unitary evolution is judged, so leave out noise, resets and classical control"
    )


def real(value: complex) -> float:
    """An angle or a time, which must be bound."""
    try:
        number = complex(value)
    except (TypeError, RuntimeError):
        raise InvalidInputError(f"{value} is not one number; bind every parameter first") from None
    if number.imag or not math.isfinite(number.real):
        raise InvalidInputError(f"the angle or time {value} is not a finite real number")
    return number.real


def gate(
    name: str, qubits: Iterable[int], angles: Iterable[complex] = (), unit: str = ""
) -> Statement:
    """A gate that Java knows. The unit is "pi*" for angles in half turns."""
    listed = ", ".join(f"{unit}({real(angle):.17e})" for angle in angles)
    return Statement(f"{name}({listed})" if listed else name, tuple(qubits))


def unitary(matrix: ArrayLike, qubits: Sequence[int]) -> Statement:
    """A gate by its matrix, of whose index the first qubit is the top bit."""
    values = np.asarray(matrix, dtype=complex)
    if values.shape != (2 ** len(qubits),) * 2:
        refuse(f"a matrix of the shape {values.shape}", "give one gate on qubits, with no batch")
    rows = (", ".join(f"{x.real:.17e}{x.imag:+.17e}im" for x in row) for row in values)
    return Statement(f"#pragma braket unitary([[{'], ['.join(rows)}]])", tuple(qubits))


def rotation(letters: dict[int, str], angle: float) -> Iterator[Statement]:
    """exp(-i angle P/2), up to a phase."""
    qubits = [qubit for qubit, letter in letters.items() if letter != "I"]
    word = "".join(letters[qubit] for qubit in qubits)
    if word in ("X", "Y", "Z", "XX", "YY", "ZZ"):
        yield gate(f"r{word.lower()}", qubits, [angle])
    elif word:
        ladder = [gate("cx", pair) for pair in itertools.pairwise(qubits)]
        yield from (gate(name, [q]) for q in qubits for name in _INTO_Z[letters[q]])
        yield from (*ladder, gate("rz", qubits[-1:], [angle]), *ladder[::-1])
        yield from (gate(name, [q]) for q in qubits for name in _FROM_Z[letters[q]])


def circuit(
    width: int,
    instructions: Iterable[Iterable[Statement]],
    layout: Sequence[int] | None = None,
    final_layout: Sequence[int] | None = None,
) -> Circuit:
    """Each instruction becomes one gate where it can, so gates are counted as in the library."""
    lines = ["OPENQASM 3.0;", f"qubit[{width}] q;", f"bit[{width}] c;"]
    names: dict[str, str] = {}
    for instruction in instructions:
        statements = list(instruction)
        if len(statements) > 1 and all(one.is_gate for one in statements):
            qubits = dict.fromkeys(qubit for one in statements for qubit in one.qubits)
            formal = {qubit: f"a{index}" for index, qubit in enumerate(qubits)}
            body = (f"{one.head} {', '.join(formal[q] for q in one.qubits)};" for one in statements)
            definition = f"{', '.join(formal.values())} {{ {' '.join(body)} }}"
            if definition not in names:
                names[definition] = f"block{len(names)}"
                lines.append(f"gate {names[definition]} {definition}")
            statements = [Statement(names[definition], tuple(qubits))]
        lines += map(_line, statements)
    first = tuple(range(width) if layout is None else layout)
    last = first if final_layout is None else tuple(final_layout)
    is_plain = first == last == tuple(range(width))
    return Circuit("\n".join([*lines, ""]), *((None, None) if is_plain else (first, last)))


def _line(statement: Statement) -> str:
    qubits = ", ".join(f"q[{qubit}]" for qubit in statement.qubits)
    if statement.head == "measure":
        return f"c[{statement.qubits[0]}] = measure {qubits};"
    return f"{statement.head} {qubits}{'' if statement.head.startswith('#') else ';'}"
