"""The forms that every library's objects are brought to, before they are written for Java.

An adapter only restates: it makes these from its library's objects, and computes nothing.
"""

import hashlib
import numbers
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ordex.errors import InvalidInputError

QubitOrder = Literal["big", "little"]
"""Whether subsystem 0 is the top digit of an index, or the lowest, as in Qiskit."""

Numbers = NDArray[np.generic]

# An operator is Hermitian to rounding if it is within this many roundoffs of its largest entry.
# That is ample for a product such as V D V†, and far below any mistake of sign or of conjugation.
ROUNDOFFS = 256


def literal(value: object) -> str:
    """A number as an expression. A float means the shortest decimal that gives it as a double."""
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Rational):
        return f"({value.numerator}/{value.denominator})"
    if isinstance(value, Decimal) and value.is_finite():
        return str(value)
    if not isinstance(value, numbers.Complex) or not np.isfinite(number := complex(value)):
        raise InvalidInputError(f"{value!r} is not a finite number")
    if number.imag == 0:
        return _real(number.real)
    # The letter j can be a parameter's name, and i cannot.
    return f"({_real(number.real)}{'-' if number.imag < 0 else '+'}{_real(abs(number.imag))}i)"


def _real(value: float) -> str:
    return repr(value + 0.0).removesuffix(".0")


@dataclass(frozen=True, eq=False)
class Pulse:
    """A sampled function of time, with the keys of a pulse in a problem file.

    Give `times`, or `dt` and perhaps `start`. Give `values` and their `interpolation`, or else
    `polynomials`: for each gap, the coefficients of 1, (t - knot), (t - knot)², …
    """

    times: ArrayLike | None = None
    values: ArrayLike | None = None
    interpolation: Literal["hold", "linear", "cubic"] | None = None
    outside: Literal["zero", "hold"] | None = None
    dt: float | str | None = None
    start: float | str | None = None
    polynomials: ArrayLike | None = None

    def coefficient(self) -> "Coefficient":
        """This pulse at t. Its name comes from its content, so equal pulses share one."""
        content = [np.asarray(value).tolist() for value in vars(self).values()]
        name = "pulse_" + hashlib.sha256(repr(content).encode()).hexdigest()[:12]
        return Coefficient(f"{name}(t)", {name: self})


@dataclass(frozen=True)
class Coefficient:
    """A scalar expression in t, with the pulses that it calls and the times at which it jumps."""

    expression: str = "1"
    pulses: Mapping[str, Pulse] = field(default_factory=dict)
    breakpoints: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()

    def __mul__(self, other: "Coefficient") -> "Coefficient":
        factors = [one.expression for one in (self, other) if one.expression != "1"] or ["1"]
        return Coefficient(
            factors[0] if len(factors) == 1 else f"({factors[0]})*({factors[1]})",
            {**self.pulses, **other.pulses},
            self.breakpoints + other.breakpoints,
            self.assumed + other.assumed,
        )


@dataclass(frozen=True)
class PauliString:
    """Pairs of a wire's label and a letter of IXYZ. With none, it is the identity."""

    factors: tuple[tuple[Hashable, str], ...] = ()


@dataclass(frozen=True, eq=False)
class Matrix:
    """The entries that are not zero of an operator on the whole system, each once.

    The values keep their library's dtype, which says how much rounding they may hold. Without a
    `qubit_order` the rows follow the problem's. With `wires` it acts on those qubits alone, and
    the first is the top bit.
    """

    size: int
    rows: NDArray[np.int64]
    columns: NDArray[np.int64]
    values: Numbers
    qubit_order: QubitOrder | None = None
    wires: tuple[Hashable, ...] = ()


@dataclass(frozen=True)
class Part:
    """An operator times a coefficient. A str is an expression, whose qubits are the problem's."""

    operator: str | PauliString | Matrix
    coefficient: Coefficient = field(default_factory=Coefficient)


Term = tuple[Part, ...]
"""A sum that a product formula exponentiates whole. Only the sum need be Hermitian."""


@dataclass(frozen=True)
class Hamiltonian:
    """One object of a library, as the terms that it gives when it stands alone.

    As an element of a list, its terms are joined into one.

    Attributes:
        wires: The labels of its qubits, idle ones too, in its library's order.
        dimensions: The levels of each subsystem, if the object fixes them.
        qubit_order: How its library numbers the rows of an array.
        interval: Its own start and end, for an object that has them.
        sorts_wires: False if its library's arrays may have the wires as they first appear.
    """

    terms: tuple[Term, ...]
    wires: tuple[Hashable, ...] = ()
    dimensions: tuple[int, ...] | None = None
    qubit_order: QubitOrder | None = None
    interval: tuple[str, str] | None = None
    assumed: tuple[str, ...] = ()
    sorts_wires: bool = True


def has_bare_matrix(terms: Iterable[Term]) -> bool:
    """Whether the meaning of some part depends on the problem's qubit order."""
    operators = (part.operator for term in terms for part in term)
    return any(isinstance(one, Matrix) and not (one.qubit_order or one.wires) for one in operators)


@dataclass(frozen=True)
class Context:
    """What the caller of `Problem` gave beside H.

    Attributes:
        interval: The start and the end as expressions; None if H must bring its own.
        parameters: The values of names in expressions, which are also QuTiP's `args`.
    """

    interval: tuple[str, str] | None
    parameters: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class System:
    """The subsystems of a problem.

    Attributes:
        wires: The label of each, which is its number unless the library has labels.
        order_doubt: Why the rows of a bare array could be read in two ways, and how to say which.
        is_order_default: Whether neither the caller nor a library of H gave the `qubit_order`.
    """

    dimensions: tuple[int, ...]
    wires: tuple[Hashable, ...]
    qubit_order: QubitOrder
    order_doubt: str = ""
    is_order_default: bool = False

    def index(self, wire: Hashable) -> int:
        """The number of the subsystem with this label."""
        try:
            return self.wires.index(wire)
        except ValueError:
            raise InvalidInputError(
                f"the wire {wire!r} is none of the problem's, {list(self.wires[:20])};"
                " list them all in Problem(..., wires=[...])"
            ) from None


@dataclass(frozen=True)
class Circuit:
    """OpenQASM, which is always compared up to a global phase.

    Attributes:
        layout: The circuit's qubit for each of the problem's, at the start.
        final_layout: The same at the end.
    """

    qasm: str
    layout: tuple[int, ...] | None = None
    final_layout: tuple[int, ...] | None = None
    assumed: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Array:
    """A matrix or a state over the problem's subsystems, in the dtype that it was computed in.

    Without a `qubit_order` it is bare, and follows the Hamiltonian's library.
    """

    values: Numbers
    qubit_order: QubitOrder | None = None
    assumed: tuple[str, ...] = ()


@dataclass(frozen=True)
class Claim:
    """What an object such as a `PauliEvolutionGate` says it is. No order means the exact one."""

    hamiltonian: Hamiltonian
    interval: tuple[str, str]
    order: int | None = None
    steps: int | None = None
