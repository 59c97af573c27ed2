"""What ordex raises."""


class RefusalError(ValueError):
    """A job that ordex will not do. The message gives the place, the cause and what would help."""


class InvalidInputError(RefusalError):
    """An argument or a file is wrong."""


class LimitExceededError(RefusalError):
    """The job is over a limit on size, work or memory."""


class UndefinedValueError(RefusalError):
    """H, or a bound that the job needs, has no value."""


class EngineError(RuntimeError):
    """The Java process could not start, died or met a fault of its own. The input may be right."""
