"""Reads a command's answer into a result, by the types of the result's fields."""

import dataclasses
import functools
import json
import math
import re
import types
import typing
from collections.abc import Hashable, Mapping
from decimal import Decimal
from typing import TypeVar

import numpy as np

from ordex._engine import Message
from ordex.results import Enclosure, Expectations, Result, label

_R = TypeVar("_R", bound=Result)

_ASSUMED = "Assumed, not certified"

# The rows that are shown at each end of a long table.
_END_ROWS = 5


def _key(field: str) -> str:
    """The JSON key of a field. A last underscore only keeps a name from being a Python keyword."""
    first, *others = field.rstrip("_").split("_")
    return first + "".join(word.capitalize() for word in others)


def _toward(decimal: str, direction: float) -> float:
    """The nearest double on that side of a decimal."""
    nearest = float(decimal)
    is_inside = Decimal(nearest).compare(Decimal(decimal)) == (-1 if direction > 0 else 1)
    return math.nextafter(nearest, direction) if is_inside else nearest


@functools.cache
def _fields(kind: type) -> Mapping[str, object]:
    hints = typing.get_type_hints(kind, include_extras=True)
    return {field.name: hints[field.name] for field in dataclasses.fields(kind)}


def _convert(kind: object, value: object) -> object:
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if value is None:
        return () if origin is tuple else None
    if origin in (types.UnionType, typing.Union):
        return _convert(arguments[0], value)
    if origin is typing.Annotated:
        return _toward(str(value), arguments[1])
    if kind is float:
        return float(str(value))
    if isinstance(value, list):
        return tuple(_convert(arguments[0], item) for item in value)
    if isinstance(value, dict) and isinstance(kind, type):
        return _record(kind, value, {})
    return value


def _record(kind: type, keys: Mapping[str, object], given: Mapping[str, object]) -> object:
    given = {"summary": "", "json": "", **given}
    return kind(
        **{
            name: given[name] if name in given else _convert(hint, keys.get(_key(name)))
            for name, hint in _fields(kind).items()
        }
    )


def _relabelled(result: Expectations, texts: Mapping[Hashable, str]) -> str:
    """The summary, with the caller's keys above its table and only the ends of a long one."""
    lines = result.summary.splitlines()
    start = 1 + next(i for i, line in enumerate(lines) if line.startswith("At "))
    end = start + 1 + len(result.times)
    distinct = list(dict.fromkeys(texts.values()))
    columns = [0, *(1 + distinct.index(text) for text in texts.values())]
    rows = [["t", *map(label, texts)]]
    rows += [[cells[k] for k in columns] for cells in map(str.split, lines[start + 1 : end])]
    if len(rows) > 2 * _END_ROWS + 2:
        rows[1 + _END_ROWS : -_END_ROWS] = [["…"] * len(rows[0])]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines[start:end] = ["  " + "  ".join(map(str.rjust, row, widths)) for row in rows]
    return "\n".join(lines)


class Reply:
    """A command's answer, with what Python assumed in restating the arguments."""

    def __init__(self, answer: Message, assumed: tuple[str, ...]) -> None:
        self.answer = answer
        self.keys: Mapping[str, object] = json.loads(answer.text("json"))
        self._assumed = assumed

    def expectations(self, texts: Mapping[Hashable, str]) -> Expectations:
        """The values of observables, each under the caller's key for its expression."""
        columns = typing.cast(Mapping[str, object], self.keys["expectations"])
        times = np.array(self.keys["times"], dtype=np.float64)
        times.flags.writeable = False
        kind = tuple[Enclosure, ...]
        values = {key: _convert(kind, columns[text]) for key, text in texts.items()}
        result = self.read(Expectations, times=times, expectations=values)
        return dataclasses.replace(result, summary=_relabelled(result, texts))

    def output(self) -> str | None:
        """The text of the file that the job asked to have back, if it did."""
        return self.answer.text("output") if self.answer.all("output") else None

    def _summary(self) -> str:
        text = self.answer.text("summary").replace("\r\n", "\n").rstrip()
        text = text.replace("\n  problem               problem\n", "\n", 1)
        text = text.replace("\nCandidate candidate\n", "\nCandidate\n", 1)
        if self.answer.all("output"):
            text = re.sub(r"\n  wrote .*", "", text)
        if not self._assumed:
            return text
        block = "\n  ".join(["\n" + _ASSUMED, *self._assumed])
        return text.replace("\n" + _ASSUMED, block, 1) if _ASSUMED in text else text + block

    def read(self, kind: type[_R], **given: object) -> _R:
        """The result. Each field that is not given comes from the JSON key of its name."""
        theirs = typing.cast(list[str], self.keys.get("assumed", []))
        assumed = [*self._assumed, *theirs]
        text = self.answer.text("json")
        if self._assumed:
            text = json.dumps({**self.keys, "assumed": assumed}, ensure_ascii=False)
        given |= {"summary": self._summary(), "json": text, "assumed": tuple(assumed)}
        for name in ("unitary", "state"):
            for content in self.answer.all(name):
                values = np.frombuffer(content, dtype="<c16")
                side = math.isqrt(values.size)
                given[name] = values.reshape(side, side) if name == "unitary" else values
                given["radius"] = float(self.answer.text("radius"))
        return typing.cast(_R, _record(kind, self.keys, given))
