"""Turns the arguments of one call into a command's words and files, and runs it."""

import io
import math
import numbers
import os
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np

from ordex import _terms, adapters
from ordex._engine import ENGINE, Message, ProgressListener
from ordex._progress import ProgressBar
from ordex._reply import Reply
from ordex.errors import InvalidInputError
from ordex.forms import Array, Circuit, Numbers, System, has_bare_matrix
from ordex.problem import Problem, element, named

ProblemLike = Problem | str | os.PathLike[str]
Layout = tuple[int, ...] | None

# A double holds no more.
_DOUBLE_DIGITS = 16


def as_problem(problem: object) -> Problem:
    if isinstance(problem, Problem):
        return problem
    if isinstance(problem, str | os.PathLike):
        return Problem.read(problem)
    raise InvalidInputError(
        f"the problem is of type {type(problem).__name__};"
        " give ordex.Problem(hamiltonian, interval), or the path of a problem file"
    )


def _word(value: object) -> str:
    if isinstance(value, os.PathLike):
        return str(Path(value).absolute())
    if isinstance(value, np.ndarray):
        return _word(value.tolist())
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(_word, value))
    return str(value)


def _npy(values: Numbers) -> bytes:
    content = io.BytesIO()
    np.save(content, values, allow_pickle=False)
    return content.getvalue()


def _in_order(array: Array, system: System) -> Numbers:
    """The values with their rows, and a matrix's columns, in the problem's order."""
    _terms.require_clear_order(array.qubit_order, system)
    size = math.prod(system.dimensions)
    values = array.values
    if values.shape in ((size, 1), (1, size)):
        values = values.reshape(size)
    if values.shape not in ((size,), (size, size)):
        raise InvalidInputError(
            f"the array has the shape {values.shape}, but the problem has {size} states"
        )
    if array.qubit_order in (None, system.qubit_order):
        return values
    source = np.argsort(_terms.renumbered(np.arange(size), array.qubit_order, system))
    return values[source] if values.ndim == 1 else values[np.ix_(source, source)]


def _table(series: object, times: object, names: Sequence[Hashable]) -> Numbers:
    """A column of times, and one for each observable. Rows that have names go by them."""
    if hasattr(series, "times") and hasattr(series, "expect"):
        times = series.times if times is None else times
        rows = getattr(series, "e_data", {})
        series = rows if names and set(names) <= set(rows) else series.expect
    if isinstance(series, Mapping):
        if not names or not set(names) <= set(series):
            raise InvalidInputError(f"its keys, {list(series)}, must be those of a dict in observe")
        series = [series[name] for name in names]
    try:
        if times is None and isinstance(series, tuple) and len(series) == 2:
            times, series = series
        table = np.asarray(series)
        if times is not None:
            table = np.vstack([np.asarray(times), table]).T
    except ValueError:
        raise InvalidInputError("each observable needs a row with a value for each time") from None
    if table.dtype.kind not in "iufc" or table.ndim != 2:
        raise InvalidInputError("give the values with times=…, or a table whose first column is t")
    return table


class Job:
    """One command that is being put together."""

    def __init__(self, command: str, argument: str) -> None:
        self._words = [command, argument, "--json"]
        self._parts: list[tuple[str, bytes]] = []
        self._assumed: list[str] = []

    def options(self, **options: object) -> None:
        """Gives each keyword that is not None as the flag of its name."""
        for keyword, value in options.items():
            if value is None:
                continue
            word = _word(value)
            if not word.strip():
                raise InvalidInputError(f"{keyword} is empty")
            self._words.append(f"--{keyword.replace('_', '-')}={word}")

    def digits(self, digits: int | None) -> None:
        """Asks for so many digits, which the result's JSON then keeps, or for those of a double."""
        self.options(digits=_DOUBLE_DIGITS if digits is None else digits)
        if digits is not None:
            self._parts.append(("decimals", b""))

    def _attach(self, name: str, content: bytes) -> str:
        self._parts += [("input", name.encode()), ("content", content)]
        return name

    def output(self, name: str) -> str:
        """Names a file for the command to write, which comes back in the reply."""
        self._parts.append(("output", name.encode()))
        return name

    def run(self, common: Mapping[str, object]) -> Reply:
        """Runs the command with the keywords that all commands take."""
        options = dict(common)
        listener = options.pop("progress", None)
        for keyword in options.keys() - {"threads", "no_work_limit"}:
            raise TypeError(f"{self._words[0]}() got an unexpected keyword argument {keyword!r}")
        self.options(**options)
        words = [("argument", word.encode()) for word in self._words]
        bar = ProgressBar()
        progress: ProgressListener = listener if callable(listener) else bar
        try:
            answer = self._send([*words, *self._parts], progress)
        finally:
            bar.close()
        return Reply(answer, tuple(dict.fromkeys(self._assumed)))

    def _send(self, parts: Sequence[tuple[str, bytes]], progress: ProgressListener) -> Message:
        return ENGINE.call(Message("run", parts), progress)


class ProblemJob(Job):
    """A command on a problem, whose subsystems say how the other arguments are restated."""

    def __init__(self, command: str, problem: object) -> None:
        self._problem = as_problem(problem)
        self._system = self._problem._system
        super().__init__(command, self._problem._argument())
        self._assumed += self._problem._own_assumptions
        # The arguments that are read in the problem's qubit order, and those that are Qiskit's.
        self._bare = ["a matrix in H"] if self._problem._has_bare_matrix else []
        self._little_endian: list[str] = []

    def _note_order(self, name: str, value: object, form: Circuit | Array | Path) -> None:
        is_array_file = isinstance(form, Path) and form.suffix.lower() in (".npy", ".mtx")
        if adapters.is_little_endian(value):
            self._little_endian.append(name)
        elif is_array_file or (isinstance(form, Array) and form.qubit_order is None):
            self._bare.append(name)

    def _require_clear_order(self) -> None:
        """Refuses to take the default order for what may have been written in Qiskit's."""
        if self._system.is_order_default and self._bare and self._little_endian:
            raise InvalidInputError(
                f"the qubit order of {self._bare[0]} is unclear, since it has none of its own and"
                f' {self._little_endian[0]} is Qiskit\'s; give Problem(..., qubit_order="little")'
                ' if qubit 0 is its lowest bit, as in Qiskit, or "big" if it is the highest'
            )

    def _send(self, parts: Sequence[tuple[str, bytes]], progress: ProgressListener) -> Message:
        self._require_clear_order()
        return self._problem._call("run", parts, progress)

    def candidates(self, values: Sequence[object], *, of_state: bool) -> tuple[Layout, Layout]:
        """Adds candidates, and returns the first and the final layout that they bring."""
        layouts = set()
        for index, value in enumerate(values):
            name = "candidate" if len(values) == 1 else f"candidates[{index}]"
            circuit = self._candidate(value, name, of_state=of_state)
            layouts.add((circuit.layout, circuit.final_layout) if circuit else (None, None))
        if len(layouts) > 1:
            raise InvalidInputError("the candidates have different layouts; check one at a time")
        return layouts.pop()

    def _candidate(self, value: object, name: str, *, of_state: bool) -> Circuit | None:
        if isinstance(value, str) and re.search(r"[;\n]", value):
            value = Circuit(value)
        if isinstance(value, str | os.PathLike):
            self._note_order(name, value, Path(value))
            self._words.append(_word(Path(value)))
            return None
        with named(name):
            form = adapters.candidate(value, self._system)
            self._note_order(name, value, form)
            self._assumed += form.assumed
            if isinstance(form, Circuit):
                self._words.append(self._attach(name, form.qasm.encode()))
                return form
            values = _in_order(form, self._system)
            if values.ndim == 2 and of_state:
                raise InvalidInputError("with state=…, give the final state and not a matrix")
            if values.ndim == 1 and not of_state:
                raise InvalidInputError("this is a state, so give the initial one as state=…")
            self._words.append(self._attach(name, _npy(values)))
            return None

    def state(self, value: object) -> None:
        """Adds the initial state, if there is one."""
        if isinstance(value, str) and not re.fullmatch(r"[\d,\s]*", value):
            value = Path(value)
        if value is None or isinstance(value, str | os.PathLike):
            if isinstance(value, os.PathLike):
                self._note_order("state", value, Path(value))
            elif value and "," not in value and value.strip() != value.strip()[::-1]:
                # A bit string is a row's index, so its meaning depends on the order too.
                self._bare.append("state")
            self.options(state=value)
            return
        with named("state"):
            form = adapters.state(value, self._system)
            self._note_order("state", value, form)
            values = _in_order(form, self._system)
            if values.ndim != 1:
                raise InvalidInputError("give a vector of amplitudes, not a matrix")
        self._assumed += form.assumed
        self.options(state=self._attach("state", _npy(values)))

    def observe(self, observables: object) -> dict[Hashable, str]:
        """Adds observables, and returns each one's expression under its key in the result."""
        if isinstance(observables, Mapping):
            keyed = list(observables.items())
        else:
            values = observables if isinstance(observables, list | tuple) else [observables]
            keyed = [(one if isinstance(one, str) else i, one) for i, one in enumerate(values)]
        if not keyed:
            raise InvalidInputError("observe: the list is empty")
        texts = {}
        for key, value in keyed:
            with named(f"observe[{key!r}]"):
                if isinstance(value, numbers.Number):
                    raise InvalidInputError("this is a number; a pair goes in a list, as [(a, 2)]")
                source = element(value, self._problem._context)
                if source.dimensions not in (None, self._system.dimensions):
                    raise InvalidInputError(
                        f"it has the dimensions {source.dimensions},"
                        f" but the problem {self._system.dimensions}"
                    )
                texts[key], notes = _terms.expression(source.terms[0], self._system)
            if source.qubit_order == "little":
                self._little_endian.append(f"observe[{key!r}]")
            if has_bare_matrix(source.terms):
                self._bare.append(f"observe[{key!r}]")
            self._assumed += [f"observe[{key!r}]: {note}" for note in (*source.assumed, *notes)]
        for text in dict.fromkeys(texts.values()):
            self.options(observe=text)
        return texts

    def series(self, value: object, times: object, names: Sequence[Hashable]) -> None:
        """Adds a candidate that is a time series, of observables that may have names."""
        if not isinstance(value, str | os.PathLike):
            with named("series"):
                self._words.append(self._attach("series", _npy(_table(value, times, names))))
        elif times is None:
            self._words.append(_word(Path(value)))
        else:
            raise InvalidInputError("a file holds its own times, so leave out times=…")
