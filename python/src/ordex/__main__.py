"""The `ordex` command."""

import os
import subprocess
import sys

from ordex import _java
from ordex.errors import EngineError

_INTERNAL_ERROR = 70


def main() -> int:
    """Runs the Java command line with this process's arguments, and gives its exit code."""
    terminal = ["-Dordex.terminal=true"] if sys.stderr.isatty() else []
    try:
        words = [*_java.command("dev.ordex.cli.Main", *terminal), *sys.argv[1:]]
    except EngineError as fault:
        print(f"ordex: {fault}", file=sys.stderr)
        return _INTERNAL_ERROR
    if os.name == "posix":
        os.execve(words[0], words, _java.environment())
    return subprocess.call(words, env=_java.environment())


if __name__ == "__main__":
    sys.exit(main())
