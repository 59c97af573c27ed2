"""One function for each command. Each option is a keyword, with underscores for its dashes."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Literal, TypedDict, Unpack, overload

import numpy as np
from numpy.typing import ArrayLike

from ordex import adapters, results
from ordex._job import Job, ProblemJob, ProblemLike
from ordex.errors import InvalidInputError
from ordex.problem import Problem

Method = Literal["constant", "adaptive", "iterated", "mixed"]
FileName = str | os.PathLike[str]


class Common(TypedDict, total=False):
    """The keywords that every command takes.

    Attributes:
        threads: The default is one for each core. Results do not depend on it.
        no_work_limit: Runs the job however long it will take.
        progress: Hears each task's name and the fraction that is done, in place of the bar.
    """

    threads: int
    no_work_limit: bool
    progress: Callable[[str, float], None]


def _file(name: FileName | None) -> Path | None:
    return None if name is None else Path(name)


@overload
def propagate(
    problem: ProblemLike,
    *,
    digits: int | None = ...,
    engine: str | None = ...,
    out: FileName | None = ...,
    **common: Unpack[Common],
) -> results.Propagator: ...


@overload
def propagate(
    problem: ProblemLike,
    *,
    state: object,
    observe: object,
    times: ArrayLike | None = ...,
    digits: int | None = ...,
    engine: str | None = ...,
    out: FileName | None = ...,
    plot: FileName | None = ...,
    **common: Unpack[Common],
) -> results.Expectations: ...


@overload
def propagate(
    problem: ProblemLike,
    *,
    state: object,
    digits: int | None = ...,
    engine: str | None = ...,
    out: FileName | None = ...,
    **common: Unpack[Common],
) -> results.EvolvedState: ...


def propagate(
    problem: ProblemLike,
    *,
    state: object = None,
    observe: object = None,
    times: ArrayLike | None = None,
    digits: int | None = None,
    engine: str | None = None,
    out: FileName | None = None,
    plot: FileName | None = None,
    **common: Unpack[Common],
) -> results.Result:
    """The exact propagator, its action on a state, or expectation values over time.

    Args:
        state: Amplitudes, a library's state, a bit string or a file.
        observe: An operator, a list of them, or a dict that names them.
        times: The times to observe at, or "start:end:count". The default is 101 over the interval.
        digits: The default is 16. If it is given, the result's `json` keeps every decimal.
        engine: The arithmetic, as for the command.
        out: Also writes the result, as .npy, .mtx or .json; expectation values as .csv or .json.
        plot: Also draws the expectation values, as SVG.
    """
    job = ProblemJob("propagate", problem)
    job.state(state)
    job.digits(digits)
    job.options(engine=engine, out=_file(out), times=times, plot=_file(plot))
    if observe is not None:
        texts = job.observe(observe)
        return job.run(common).expectations(texts)
    return job.run(common).read(results.Propagator if state is None else results.EvolvedState)


def trotter(
    problem: ProblemLike,
    *,
    order: int | None = None,
    k: int | None = None,
    steps: int | None = None,
    epsilon: float | str | None = None,
    digits: int | None = None,
    sequence: bool = False,
    **common: Unpack[Common],
) -> results.ProductFormula:
    """A product formula over the terms, with its true error.

    Args:
        order: 1, or 2k. The default is 4.
        steps: Without it, the fewest that reach `epsilon`, which is 1e-3 by default.
        sequence: Also lists the exponentials, in the order in which they act.
    """
    job = ProblemJob("trotter", problem)
    job.digits(digits)
    job.options(order=order, k=k, steps=steps, epsilon=epsilon, sequence=sequence)
    return job.run(common).read(results.ProductFormula)


def check(
    problem: object,
    *candidates: object,
    order: int | None = None,
    k: int | None = None,
    steps: int | Sequence[int] | None = None,
    epsilon: float | str | None = None,
    state: object = None,
    observe: object = None,
    times: ArrayLike | None = None,
    up_to_phase: bool = False,
    skip_gates: int | None = None,
    layout: Sequence[int] | None = None,
    final_layout: Sequence[int] | None = None,
    no_diagnosis: bool = False,
    **common: Unpack[Common],
) -> results.Check:
    """Judges a circuit, a matrix, a final state or a series, and looks for any mistake in it.

    Args:
        problem: The problem; or, alone, a gate that says what it evolves.
        candidates: Objects, OpenQASM or files. Several, with their `steps`, measure the order.
        order: With `steps`, compares with that product formula and not with the exact propagator.
        epsilon: The error that is allowed. The default is 1e-9.
        state: The initial state, of which the candidate is the final one.
        observe: The candidate is then a series of these operators' expectation values.
        times: The times of a series, which then has a row of values for each observable.
        up_to_phase: Ignores a global phase, as is always done for a circuit.
        skip_gates: Drops a circuit's first gates, which prepare its state.
        layout: The circuit's qubit for each of the problem's, if it does not bring its own.
        final_layout: The same after routing.
        no_diagnosis: Gives the verdict without a search for its cause.
    """
    if not candidates:
        claim = adapters.claim(problem)
        problem, candidates = Problem(claim.hamiltonian, claim.interval), (problem,)
        order = claim.order if order is None and k is None else order
        steps = claim.steps if steps is None else steps
    if isinstance(candidates[0], list | tuple) and len(candidates) == 1 < np.asarray(steps).size:
        candidates = tuple(candidates[0])
    job = ProblemJob("check", problem)
    first = last = None
    if observe is not None:
        if len(candidates) > 1:
            raise InvalidInputError("give one series, with a row of values for each observable")
        job.observe(observe)
        job.series(candidates[0], times, list(observe) if isinstance(observe, Mapping) else [])
    elif times is not None:
        raise InvalidInputError("times needs observe")
    else:
        first, last = job.candidates(candidates, of_state=state is not None)
    job.state(state)
    job.options(order=order, k=k, steps=steps, epsilon=epsilon, up_to_phase=up_to_phase)
    if layout is None:
        job.options(layout=first, final_layout=last if final_layout is None else final_layout)
    else:
        job.options(layout=layout, final_layout=final_layout)
    job.options(skip_gates=skip_gates, no_diagnosis=no_diagnosis)
    return job.run(common).read(results.Check)


def bound(
    problem: ProblemLike,
    *,
    order: int | None = None,
    k: int | None = None,
    steps: int | None = None,
    epsilon: float | str | None = None,
    **common: Unpack[Common],
) -> results.ErrorBound:
    """Steps that certainly reach `epsilon`, or a bound on the error of so many, at any size."""
    job = ProblemJob("bound", problem)
    job.options(order=order, k=k, steps=steps, epsilon=epsilon)
    return job.run(common).read(results.ErrorBound)


def circuit(
    problem: ProblemLike,
    *,
    order: int | None = None,
    k: int | None = None,
    steps: int | None = None,
    epsilon: float | str | None = None,
    qasm: Literal[2, 3] | None = None,
    out: FileName | None = None,
    counts_only: bool = False,
    **common: Unpack[Common],
) -> results.Circuit:
    """A product formula as an OpenQASM circuit, with its counts.

    Args:
        steps: Without it, those that `bound` certifies for `epsilon`.
        qasm: The version. The default is 2.
        out: Writes the text to this file, and not into the result.
        counts_only: Leaves the text out of the result.
    """
    job = ProblemJob("circuit", problem)
    job.options(order=order, k=k, steps=steps, epsilon=epsilon, qasm=qasm, out=_file(out))
    if out is None and not counts_only:
        job.options(out=job.output("circuit.qasm"))
    reply = job.run(common)
    return reply.read(results.Circuit, qasm=reply.output())


def plan(
    problem: ProblemLike,
    *,
    method: Method | None = None,
    order: int | None = None,
    k: int | Literal["auto"] | None = None,
    epsilon: float | str | None = None,
    **common: Unpack[Common],
) -> results.Plan:
    """What the paper's algorithm would cost, without running it. `epsilon` is 1e-3 by default."""
    job = ProblemJob("plan", problem)
    job.options(method=method, order=order, k=k, epsilon=epsilon)
    return job.run(common).read(results.Plan)


def simulate(
    problem: ProblemLike,
    *,
    method: Method | None = None,
    order: int | None = None,
    k: int | Literal["auto"] | None = None,
    epsilon: float | str | None = None,
    level: Literal["matrix", "gates"] | None = None,
    steps: int | None = None,
    plot: FileName | None = None,
    **common: Unpack[Common],
) -> results.Simulation:
    """Runs the paper's algorithm, and measures its true error and its cost.

    Args:
        steps: Takes so many, and not the paper's r.
        plot: Also draws Υ(t), the steps and the error budget, as SVG.
    """
    job = ProblemJob("simulate", problem)
    job.options(method=method, order=order, k=k, epsilon=epsilon)
    job.options(level=level, steps=steps, plot=_file(plot))
    return job.run(common).read(results.Simulation)


def vectors(folder: FileName, **common: Unpack[Common]) -> results.Export:
    """Writes conformance vectors, with their JSON schema."""
    return Job("vectors", str(Path(folder).absolute())).run(common).read(results.Export)


def figures(folder: FileName, **common: Unpack[Common]) -> results.Export:
    """Recomputes the paper's two figures, as SVG and CSV."""
    return Job("figures", str(Path(folder).absolute())).run(common).read(results.Export)
