"""Time-ordered exponentials that are certainly right, and a judge of your own Trotter code.

    problem = ordex.Problem(["Z0*Z1", ("X0 + X1", "cos(3*t)")], (0, 2))
    print(ordex.check(problem, circuit, order=2, steps=10))

All mathematics is done by the Java library, in a process that starts on first use.
"""

from ordex import results, testing
from ordex.commands import (
    bound,
    check,
    circuit,
    figures,
    plan,
    propagate,
    simulate,
    trotter,
    vectors,
)
from ordex.errors import (
    EngineError,
    InvalidInputError,
    LimitExceededError,
    RefusalError,
    UndefinedValueError,
)
from ordex.forms import Pulse
from ordex.problem import Problem
from ordex.results import Enclosure

__all__ = [
    "Enclosure",
    "EngineError",
    "InvalidInputError",
    "LimitExceededError",
    "Problem",
    "Pulse",
    "RefusalError",
    "UndefinedValueError",
    "bound",
    "check",
    "circuit",
    "figures",
    "plan",
    "propagate",
    "results",
    "simulate",
    "testing",
    "trotter",
    "vectors",
]
