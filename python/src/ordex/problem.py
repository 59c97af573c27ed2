"""A time-dependent Hamiltonian over an interval."""

import json
import math
import os
import re
import uuid
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import SupportsComplex, SupportsFloat

from ordex import _system, _terms, adapters
from ordex._engine import ENGINE, Message, ProgressListener
from ordex._terms import Json
from ordex.adapters._operators import with_adjoints
from ordex.errors import InvalidInputError, RefusalError
from ordex.forms import (
    Context,
    Hamiltonian,
    Part,
    Pulse,
    QubitOrder,
    System,
    Term,
    has_bare_matrix,
    literal,
)

_NAME = "problem"
_PLACE = re.compile(rf"^{_NAME}:(\d+)(?::\d+)?")
_VARIABLE = re.compile(r"(?<![\w.])[^\W\d]\w*\b(?!\()")


@contextmanager
def named(place: str) -> Iterator[None]:
    """Puts the name of an argument in front of a refusal of it."""
    try:
        yield
    except RefusalError as refusal:
        raise type(refusal)(f"{place}: {refusal}") from None


def _scalar(value: object) -> str:
    return value if isinstance(value, str) else literal(value)


def _interval(interval: object) -> tuple[str, str]:
    ends = list(interval) if isinstance(interval, Iterable) else []
    if len(ends) != 2 or isinstance(interval, str):
        raise InvalidInputError(f"give the start and the end, as (0, 2), not {interval!r}")
    return _scalar(ends[0]), _scalar(ends[1])


def _is_pair(value: object) -> bool:
    """Whether this is an operator with its coefficient, and not the two rows of a matrix."""
    if not isinstance(value, tuple | list) or len(value) != 2:
        return False
    first = value[0]
    is_row = isinstance(first, tuple | list) and not any(isinstance(x, tuple | list) for x in first)
    return not is_row and getattr(first, "ndim", 2) != 1


def _is_coefficient_of_object(first: object, second: object) -> bool:
    """Whether two terms look like QuTiP's [operator, "f(t)"], which is one."""
    return (
        not isinstance(first, str | tuple | list)
        and isinstance(second, str)
        and re.search(r"\bt\b", second) is not None
        and _system.is_scalar(second)
    )


def element(value: object, context: Context) -> Hamiltonian:
    """An operator, or a pair of one and its coefficient, as a Hamiltonian of one term."""
    operator, factor = value if isinstance(value, tuple | list) and _is_pair(value) else (value, 1)
    if operator is not value and isinstance(operator, int | float | complex):
        raise InvalidInputError(
            "a pair is (operator, coefficient), and this starts with a number;"
            " if it is a row of a matrix, give that as a NumPy array"
        )
    source = adapters.hamiltonian(operator, context)
    coefficient = adapters.coefficient(factor, context, operator)
    parts = (Part(p.operator, p.coefficient * coefficient) for term in source.terms for p in term)
    return replace(source, terms=(tuple(parts),))


def _sources(hamiltonian: object, context: Context) -> list[Hamiltonian]:
    if isinstance(hamiltonian, tuple):
        raise InvalidInputError(
            "a tuple could be several terms, or an operator with its coefficient;"
            " give a list of terms, as in [h0, (h1, coefficient)]"
        )
    if not isinstance(hamiltonian, list):
        return [adapters.hamiltonian(hamiltonian, context)]
    if not hamiltonian:
        raise InvalidInputError("the list of terms is empty")
    if len(hamiltonian) == 2 and adapters.is_pair(*hamiltonian):
        hamiltonian = [hamiltonian]
    if _is_pair(hamiltonian) and _is_coefficient_of_object(*hamiltonian):
        raise InvalidInputError(
            f"this list has two terms, and the second, {hamiltonian[1]!r}, names no operator;"
            " for an operator with its coefficient, write [(operator, coefficient)]"
        )
    sources = []
    for index, value in enumerate(hamiltonian):
        with named(f"terms[{index}]"):
            sources.append(element(value, context))
    return sources


class Problem:
    """H(t) over an interval, with ħ = 1. It is checked when it is made, and never changes.

    Args:
        hamiltonian: A list gives one term for each element, which is an operator or a pair of an
            operator and its coefficient. One Pauli sum alone gives a term for each string.
        interval: The start and the end, unless H has its own.
        qubits: Their number, where H does not show it.
        dimensions: In place of `qubits`, the levels of each subsystem.
        wires: The label of each qubit in turn, for a library that has labels.
        qubit_order: How the rows of bare arrays and of results are numbered. The default is that
            of H's library, or else "big", which a bare array beside Qiskit's objects never takes.
        parameters: Values for the names in expressions.
        pulses: Pulses that expressions call by name.
        breakpoints: The times at which an expression jumps or has a kink.
        bounds: As in a problem file.
    """

    def __init__(
        self,
        hamiltonian: object,
        interval: Sequence[float | str] | None = None,
        *,
        qubits: int | None = None,
        dimensions: Sequence[int] | None = None,
        wires: Sequence[Hashable] | None = None,
        qubit_order: QubitOrder | None = None,
        parameters: Mapping[str, object] | None = None,
        pulses: Mapping[str, Pulse] | None = None,
        breakpoints: Sequence[float | str] = (),
        bounds: Mapping[str, float | str] | None = None,
    ) -> None:
        _require(Mapping, "a dict", parameters=parameters, pulses=pulses, bounds=bounds)
        _require(Iterable, "a list", dimensions=dimensions, wires=wires, breakpoints=breakpoints)
        with named("interval"):
            ends = None if interval is None else _interval(interval)
        # Qiskit's and SymPy's users key their values by the symbol itself.
        context = Context(ends, {str(name): one for name, one in (parameters or {}).items()})
        sources = _sources(hamiltonian, context)
        ends = ends or next((one.interval for one in sources if one.interval), None)
        if ends is None:
            raise InvalidInputError(
                "give the interval too, as in Problem(hamiltonian, (0, 2));"
                " Problem.read(path) reads a file"
            )
        if qubit_order not in (None, "big", "little"):
            raise InvalidInputError(f'qubit_order is "big" or "little", not {qubit_order!r}')
        names = _parameters(context)
        self._context = replace(context, interval=ends)
        self._system = _system.infer(
            sources,
            names,
            _stated_dimensions(qubits, dimensions),
            None if wires is None else tuple(wires),
            qubit_order,
        )
        self._path: Path | None = None
        terms, joined = with_adjoints([term for source in sources for term in source.terms])
        self._has_bare_matrix = has_bare_matrix(terms)
        coefficients = [part.coefficient for term in terms for part in term]
        sampled = {name: one for c in coefficients for name, one in c.pulses.items()}
        with named("breakpoints"):
            jumps = [*map(_scalar, breakpoints), *(t for c in coefficients for t in c.breakpoints)]
        assumed = [statement for source in sources for statement in source.assumed] + joined
        keys: dict[str, Json] = {
            **self._size(),
            "qubitOrder": self._system.qubit_order,
            "interval": ends,
            "parameters": names,
            "pulses": _pulses({**sampled, **(pulses or {})}),
            "breakpoints": list(dict.fromkeys(jumps)),
            "bounds": {key: _scalar(value) for key, value in (bounds or {}).items()},
        }
        self._keys = {key: value for key, value in keys.items() if value}
        self._terms = [self._written(index, term, assumed) for index, term in enumerate(terms)]
        self._own_assumptions = tuple(dict.fromkeys(assumed))
        try:
            self._describe()
        except InvalidInputError:
            # What only a function takes, such as {"shape": "gauss"}, need not suit an expression.
            used = self._used(names)
            if used == names:
                raise
            self._keys = {k: v for k, v in (self._keys | {"parameters": used}).items() if v}
            self._describe()

    def _used(self, parameters: Mapping[str, str]) -> dict[str, str]:
        """The parameters that the problem's expressions name, directly or through others."""
        others = [value for key, value in self._keys.items() if key != "parameters"]
        texts = [*self._terms, json.dumps(others, ensure_ascii=False)]
        used: set[str] = set()
        while texts:
            found = (set(_VARIABLE.findall(texts.pop())) & parameters.keys()) - used
            used |= found
            texts += [parameters[name] for name in found]
        return {name: text for name, text in parameters.items() if name in used}

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> "Problem":
        """A problem file, which each job reads anew."""
        problem = cls.__new__(cls)
        problem._path = Path(path).absolute()
        problem._context = Context(None)
        problem._own_assumptions = ()
        problem._has_bare_matrix = False
        answer = problem._describe()
        dimensions = tuple(map(int, answer.all("dimension")))
        order: QubitOrder = "big" if answer.text("qubitOrder") == "big" else "little"
        problem._system = System(dimensions, tuple(range(len(dimensions))), order)
        return problem

    def _size(self) -> dict[str, Json]:
        levels = self._system.dimensions
        return {"qubits": len(levels)} if set(levels) == {2} else {"dimensions": levels}

    def _written(self, index: int, term: Term, assumed: list[str]) -> str:
        with named(f"terms[{index}]"):
            item, notes = _terms.term(term, self._system)
        notes += [statement for part in term for statement in part.coefficient.assumed]
        assumed += [f"terms[{index}]: {note}" for note in notes]
        return json.dumps(item, ensure_ascii=False)

    def _describe(self) -> Message:
        answer = self._call("describe", [("argument", self._argument().encode())])
        self._summary = answer.text("summary")
        self._assumed = (*self._own_assumptions, *map(bytes.decode, answer.all("assumed")))
        return answer

    def _argument(self) -> str:
        return _NAME if self._path is None else str(self._path)

    def _json(self) -> str:
        """The problem file, with a line for each key and each term."""
        keys = [f' "{k}": {json.dumps(v, ensure_ascii=False)},' for k, v in self._keys.items()]
        terms = ",\n".join(f"  {term}" for term in self._terms)
        return "\n".join(["{", *keys, ' "terms": [', terms, " ]", "}", ""])

    def _place(self, line: int) -> str:
        """The argument that a line of `_json` came from."""
        places = [_NAME, *self._keys, "terms", *(f"terms[{i}]" for i in range(len(self._terms)))]
        return places[line - 1] if line <= len(places) else _NAME

    def _call(
        self,
        kind: str,
        parts: Sequence[tuple[str, bytes]],
        progress: ProgressListener = lambda *_: None,
    ) -> Message:
        """Sends a request together with this problem."""
        if self._path is not None:
            return ENGINE.call(Message(kind, parts), progress)
        own = [("input", _NAME.encode()), ("content", self._json().encode())]
        try:
            return ENGINE.call(Message(kind, [*own, *parts]), progress)
        except RefusalError as refusal:
            text = _PLACE.sub(lambda found: self._place(int(found[1])), str(refusal))
            raise type(refusal)(text) from None

    @property
    def dimensions(self) -> tuple[int, ...]:
        """The levels of each subsystem."""
        return self._system.dimensions

    @property
    def qubits(self) -> int:
        """The number of subsystems."""
        return len(self._system.dimensions)

    @property
    def wires(self) -> tuple[Hashable, ...]:
        """The label of each subsystem."""
        return self._system.wires

    @property
    def qubit_order(self) -> QubitOrder:
        """How the rows of bare arrays and of results are numbered."""
        return self._system.qubit_order

    @property
    def assumed(self) -> tuple[str, ...]:
        """What every result for this problem rests on without proof."""
        return self._assumed

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a problem file that needs no other: JSON if the name ends in .json, else YAML.

        In YAML, comments say what was assumed in restating the objects.
        """
        if self._path is not None:
            raise InvalidInputError(f"this problem is a file already; copy {self._path}")
        target = Path(path).resolve()
        lines = [f"# Assumed: {' '.join(note.split())}" for note in self._own_assumptions]
        lines += [f"{k}: {json.dumps(v, ensure_ascii=False)}" for k, v in self._keys.items()]
        lines += ["terms:", *(f"  - {term}" for term in self._terms), ""]
        draft = target.with_name(f".{uuid.uuid4().hex}.tmp")
        try:
            is_json = target.suffix.lower() == ".json"
            draft.write_text(self._json() if is_json else "\n".join(lines), encoding="utf-8")
            draft.replace(target)
        except OSError as fault:
            raise OSError(fault.errno, fault.strerror, os.fspath(path)) from None
        finally:
            draft.unlink(missing_ok=True)

    def __repr__(self) -> str:
        return f"<ordex {self._summary}>"


def _require(kind: type, name: str, **arguments: object) -> None:
    for keyword, value in arguments.items():
        if value is not None and (not isinstance(value, kind) or isinstance(value, str)):
            raise InvalidInputError(f"{keyword} takes {name}, not {value!r}")


def _pulses(pulses: Mapping[str, Pulse]) -> Json:
    _require(Pulse, "an ordex.Pulse", **{f"pulses[{k!r}]": v for k, v in pulses.items()})
    with named("pulses"):
        return {name: _terms.pulse(samples) for name, samples in pulses.items()}


def _parameters(context: Context) -> dict[str, str]:
    """Those that an expression can use. The others are left for functions that take `args`."""
    names = {}
    for name, value in context.parameters.items():
        if isinstance(value, str):
            names[name] = value
        elif isinstance(value, float) and math.isinf(value):
            continue
        elif isinstance(value, SupportsComplex | SupportsFloat) and not getattr(value, "ndim", 0):
            with named(f"parameters[{name!r}]"):
                names[name] = adapters.coefficient(value, context).expression
    return names


def _stated_dimensions(
    qubits: int | None, dimensions: Sequence[int] | None
) -> tuple[int, ...] | None:
    if qubits is not None and dimensions is not None:
        raise InvalidInputError("give qubits or dimensions, not both")
    counts = list(dimensions) if dimensions is not None else [] if qubits is None else [qubits]
    if not all(
        hasattr(count, "__index__") and 0 < count <= _system.MAX_SUBSYSTEMS for count in counts
    ):
        raise InvalidInputError(f"qubits and dimensions are whole numbers from 1, not {counts}")
    return (2,) * qubits if qubits is not None else tuple(map(int, counts)) or None
