"""What the commands return. A field is the JSON key of its name, in snake case.

A key that a command leaves out is None, or an empty tuple. A bound is rounded outward to a float.
"""

import html
import math
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import TYPE_CHECKING, Annotated, Literal

import numpy as np
from numpy.typing import NDArray

from ordex.forms import QubitOrder

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Verdict = Literal["holds", "violated", "undecided"]
LowerBound = Annotated[float, -math.inf]
UpperBound = Annotated[float, math.inf]
ComplexArray = NDArray[np.complex128]

_COLOURS = {"holds": "#1a7f37", "violated": "#cf222e", "undecided": "#9a6700"}


@dataclass(frozen=True)
class Enclosure:
    """Two numbers between which a true value certainly lies."""

    lower: LowerBound
    upper: UpperBound

    def __contains__(self, value: float) -> bool:
        return self.lower <= value <= self.upper

    def __str__(self) -> str:
        lower = Context(4, ROUND_FLOOR).create_decimal_from_float(self.lower)
        upper = Context(4, ROUND_CEILING).create_decimal_from_float(self.upper)
        return f"[{lower:g}, {upper:g}]"


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """What all results have. Two are equal if their JSON and their arrays are.

    Attributes:
        assumed: What the result rests on without proof.
        breakpoints: The times at which H jumps or has a kink, where the command lists them.
        summary: The readable form, which `str` gives.
        json: The command's JSON. It holds an array's decimals only if `digits` was given.
    """

    assumed: tuple[str, ...]
    breakpoints: tuple[str, ...]
    summary: str
    json: str

    def __str__(self) -> str:
        return self.summary or "\n".join(f"{k}: {v}" for k, v in vars(self).items() if v)

    __repr__ = __str__

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and all(
            np.array_equal(mine, theirs) if isinstance(mine, np.ndarray) else mine == theirs
            for mine, theirs in zip(vars(self).values(), vars(other).values(), strict=True)
        )

    def __hash__(self) -> int:
        return hash(self.json)

    def _repr_html_(self) -> str:
        verdict = getattr(self, "verdict", None)
        badge = f'<b style="color: {_COLOURS[verdict]}">{verdict}</b>' if verdict else ""
        return f"<div>{badge}<pre>{html.escape(str(self))}</pre></div>"


@dataclass(frozen=True, eq=False, repr=False)
class Judged(Result):
    """A result with a verdict. It is true only if that holds, so `assert result` is a real test."""

    verdict: Verdict

    def __bool__(self) -> bool:
        return self.verdict == "holds"


@dataclass(frozen=True, eq=False, repr=False)
class Propagator(Result):
    """The exact propagator: ‖unitary - true‖ ≤ radius, with the rounding to doubles included."""

    unitary: ComplexArray
    radius: float
    qubit_order: QubitOrder


@dataclass(frozen=True, eq=False, repr=False)
class EvolvedState(Result):
    """The exact final state: ‖state - true‖ ≤ radius, with the rounding to doubles included."""

    state: ComplexArray
    radius: float
    qubit_order: QubitOrder


def label(key: Hashable) -> str:
    """What an observable is called in a table or a legend."""
    return f"observe[{key}]" if isinstance(key, int) else str(key)


@dataclass(frozen=True, eq=False, repr=False)
class Expectations(Result):
    """For each observable, an enclosure of its value at each time.

    Its key is its text, its key in a dict, or else its position in the list.
    """

    times: NDArray[np.float64]
    expectations: Mapping[Hashable, tuple[Enclosure, ...]]

    @property
    def values(self) -> dict[Hashable, NDArray[np.float64]]:
        """One number for each enclosure, which is within `radius` of the true value."""
        return {
            key: np.array([one.lower / 2 + one.upper / 2 for one in column])
            for key, column in self.expectations.items()
        }

    @property
    def radius(self) -> float:
        widths = (one.upper - one.lower for column in self.expectations.values() for one in column)
        return math.nextafter(max(widths), math.inf)

    def plot(self, axes: "Axes | None" = None) -> "Axes":
        """Draws each observable against time with Matplotlib, in the band of its enclosures."""
        if axes is None:
            from matplotlib import pyplot

            axes = pyplot.subplots()[1]
        order = np.argsort(self.times)
        for key, values in self.values.items():
            (line,) = axes.plot(self.times[order], values[order], label=label(key))
            ends = np.array([(one.lower, one.upper) for one in self.expectations[key]])[order]
            axes.fill_between(
                self.times[order], ends[:, 0], ends[:, 1], color=line.get_color(), alpha=0.2
            )
        axes.set(xlabel="t", ylabel="expectation value")
        axes.legend()
        return axes


@dataclass(frozen=True)
class Exponential:
    """One factor of a product formula."""

    term: int
    time: float
    duration: float


@dataclass(frozen=True, eq=False, repr=False)
class ProductFormula(Result):
    """A product formula, within `radius` of `unitary`, and its distance from the propagator."""

    unitary: ComplexArray
    radius: float
    qubit_order: QubitOrder
    error: Enclosure
    k: int | None
    order: int
    steps: int
    exponentials: int
    sequence: tuple[Exponential, ...]
    exhaustive: bool | None
    paper_steps: int | None
    paper_steps_apply: bool | None


@dataclass(frozen=True)
class Explanation:
    """Mistakes that together explain an error, what is left of it, and a formula that then fits."""

    mistakes: tuple[str, ...]
    factor: float | None
    applied: str | None
    error: Enclosure
    k: int | None
    order: int | None
    steps: int | None


@dataclass(frozen=True)
class Gate:
    """A gate's number in its circuit, its line in the OpenQASM and its qubits."""

    gate: int
    line: int
    qubits: tuple[int, ...]


@dataclass(frozen=True)
class Mismatch(Gate):
    """A rotation of the formula to which the circuit gives another angle."""

    step: int
    possible_steps: tuple[int, ...]
    term: int
    string: str
    time: float
    angle: float
    angle_error: float


@dataclass(frozen=True)
class MeasuredOrder:
    """The order of convergence between two step counts."""

    steps: tuple[int, ...]
    order: Enclosure


@dataclass(frozen=True, eq=False, repr=False)
class Check(Judged):
    """The verdict on a candidate. For several it has the worst, and each one's in `candidates`."""

    error: Enclosure
    epsilon: float | None
    diagnosis: tuple[str, ...]
    explanations: tuple[Explanation, ...]
    findings: tuple[str, ...]
    up_to_phase: bool | None
    resolution: UpperBound | None
    k: int | None
    order: int | None
    steps: int | None
    candidates: "tuple[Check, ...]"
    measured_orders: tuple[MeasuredOrder, ...]
    first_violation: float | None
    error_bound: UpperBound | None
    mismatches: tuple[Mismatch, ...]
    mismatch_count: int | None
    unmatched: Gate | None
    final_layout: tuple[int, ...]
    approximation: UpperBound | None
    error_when_measured: UpperBound | None


@dataclass(frozen=True, eq=False, repr=False)
class ErrorBound(Judged):
    """A bound on a product formula's error at any size. It holds if that is at most `epsilon`."""

    k: int | None
    order: int
    steps: int
    error_bound: UpperBound
    epsilon: float
    paper_steps: int | None
    paper_steps_apply: bool | None
    exponentials: int
    degree: int
    corrected: bool
    limited: bool
    rough_steps: int


@dataclass(frozen=True, eq=False, repr=False)
class Circuit(Result):
    """A product formula as gates, within `radius` of it.

    Attributes:
        qasm: The circuit in OpenQASM, unless it went to a file or only its counts were asked for.
    """

    qasm: str | None
    k: int | None
    order: int
    steps: int
    error_bound: UpperBound | None
    qubits: int
    gates: int
    two_qubit_gates: int
    depth: int
    global_phase: float
    radius: UpperBound


@dataclass(frozen=True)
class Budget:
    """The shares of ε."""

    gaps: float
    integrator: float
    round_off: float


@dataclass(frozen=True)
class Region:
    """A part of a plan's schedule. Its ends are expressions."""

    from_: str
    to: str
    k: int
    steps: int


@dataclass(frozen=True, eq=False, repr=False)
class Plan(Result):
    """What the paper's algorithm would cost. `json` has the rarer keys."""

    method: str
    k: int
    order: int
    k0: int
    epsilon: float
    qubits: int
    terms: int
    sparsity: int
    lambda_: UpperBound
    lambda_floor: LowerBound
    lambda_max: UpperBound
    derivative_max: UpperBound
    upsilon_mean: UpperBound | None
    step_bound: int | None
    steps: int
    time_bits: int
    value_bits: int
    exponentials: int
    basis_changes: int
    queries_per_exponential: int
    queries: int
    budget: Budget
    regions: tuple[Region, ...]


@dataclass(frozen=True)
class ErrorParts:
    """The sources of a simulation's error."""

    gaps: Enclosure
    integrator: Enclosure
    round_off: Enclosure


@dataclass(frozen=True)
class Counts:
    """What a simulation did."""

    exponentials: int
    basis_changes: int
    queries: int
    column_queries: int
    value_queries: int


@dataclass(frozen=True, eq=False, repr=False)
class Simulation(Judged):
    """A run of the paper's algorithm, with its true error and its cost."""

    plan: Plan
    error: Enclosure
    error_parts: ErrorParts
    counted: Counts
    level: str
    steps: int
    parts: int
    circuit_qubits: int
    arithmetic_bits: int
    unitary: ComplexArray
    radius: float
    qubit_order: QubitOrder


@dataclass(frozen=True, eq=False, repr=False)
class Export(Result):
    """The files that were written."""

    files: tuple[str, ...]
