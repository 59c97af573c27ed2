"""Finds the adapter for an object by the module of its type, so no library is imported unasked.

An adapter is a module of this package. It has those of these functions that its library needs, and
each returns None for an object that is not of its kind:

    hamiltonian(value: object, context: Context) -> Hamiltonian | None
    coefficient(value: object, context: Context) -> Coefficient | None
    factor(operator: object, value: object, context: Context) -> Coefficient | None
    is_pair(first: object, second: object) -> bool
    candidate(value: object, system: System) -> Circuit | Array | None
    state(value: object, system: System) -> Array | None
    claim(value: object) -> Claim | None

A form that is given in place of an object stands for itself.
"""

import importlib
import itertools
from collections.abc import Iterator

from ordex.errors import InvalidInputError
from ordex.forms import Array, Circuit, Claim, Coefficient, Context, Hamiltonian, System

_ADAPTERS = {
    "braket": "braket",
    "cirq": "cirq",
    "openfermion": "openfermion",
    "pennylane": "pennylane",
    "pulser": "pulser",
    "pulser_simulation": "pulser",
    "pytket": "pytket",
    "qiskit": "qiskit",
    "qutip": "qutip",
    "scipy": "scipy",
    "sympy": "sympy",
}
"""The adapter for each top-level package. `plain` is asked last about every object."""


def _package(kind: type) -> str:
    """The types of Qiskit's singleton gates have None for a module."""
    return (kind.__module__ or "builtins").partition(".")[0]


def is_little_endian(value: object) -> bool:
    """Whether this is an object of a library whose arrays have qubit 0 as their lowest bit."""
    return any(_package(kind) == "qiskit" for kind in type(value).__mro__)


def _answers(function: str, value: object, *arguments: object) -> Iterator[object]:
    packages = [_package(kind) for kind in type(value).__mro__]
    names = [_ADAPTERS[package] for package in packages if package in _ADAPTERS]
    yield value
    for name in dict.fromkeys([*names, "plain"]):
        adapt = getattr(importlib.import_module(f"{__name__}.{name}"), function, None)
        if adapt:
            yield adapt(value, *arguments)


def _refusal(value: object, role: str, remedy: str) -> InvalidInputError:
    kind = type(value)
    name = f"{_package(kind)}.{kind.__name__}".removeprefix("builtins.")
    return InvalidInputError(f"an object of type {name} cannot be {role}; {remedy}")


def hamiltonian(value: object, context: Context) -> Hamiltonian:
    """One operator, which may depend on time."""
    for answer in _answers("hamiltonian", value, context):
        if isinstance(answer, Hamiltonian):
            return answer
    raise _refusal(value, "an operator", "give a library's operator, a matrix or an expression")


def coefficient(value: object, context: Context, operator: object = None) -> Coefficient:
    """A scalar, which may depend on time. The library of its operator may read it first."""
    own = _answers("factor", operator, value, context)
    for answer in itertools.chain(own, _answers("coefficient", value, context)):
        if isinstance(answer, Coefficient):
            return answer
    raise _refusal(value, "a coefficient", "give a number, an expression, a function or a Pulse")


def is_pair(first: object, second: object) -> bool:
    """Whether the first's library reads a whole H of these two as an operator times a scalar."""
    return any(one is True and one is not first for one in _answers("is_pair", first, second))


def candidate(value: object, system: System) -> Circuit | Array:
    """A result that is to be judged."""
    for answer in _answers("candidate", value, system):
        if isinstance(answer, Circuit | Array):
            return answer
    raise _refusal(value, "a candidate", "give a circuit, a matrix, a state or a file's path")


def state(value: object, system: System) -> Array:
    """An initial state."""
    for answer in _answers("state", value, system):
        if isinstance(answer, Array):
            return answer
    raise _refusal(value, "a state", "give its amplitudes, a bit string or a file's path")


def claim(value: object) -> Claim:
    """What a candidate says it is."""
    for answer in _answers("claim", value):
        if isinstance(answer, Claim):
            return answer
    raise _refusal(value, "checked alone", "call check(problem, candidate)")
