"""An assertion for the tests of a simulator or a circuit."""

from collections.abc import Callable
from typing import ParamSpec

from ordex import commands
from ordex.results import Check

_P = ParamSpec("_P")


def _asserting(judge: Callable[_P, Check]) -> Callable[_P, Check]:
    def assert_evolves(*arguments: _P.args, **options: _P.kwargs) -> Check:
        """Takes the arguments of `ordex.check`, and fails with its diagnosis unless that holds.

        An undecided check fails too.
        """
        __tracebackhide__ = True  # pytest then shows the caller's line.
        result = judge(*arguments, **options)
        if result.verdict != "holds":
            causes = f" ({', '.join(result.diagnosis)})" if result.diagnosis else ""
            raise AssertionError(f"{result.verdict}{causes}: the error is {result.error}\n{result}")
        return result

    return assert_evolves


assert_evolves = _asserting(commands.check)
