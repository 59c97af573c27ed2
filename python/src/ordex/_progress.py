"""Shows how far a long job has come, on a terminal or in a notebook."""

import html
import importlib
import sys
import time
from collections.abc import Callable

# A job that ends sooner shows nothing.
_PATIENCE_SECONDS = 1.0
_BAR_WIDTH = 24


def _in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


class ProgressBar:
    """One line, which `close` takes away."""

    def __init__(self) -> None:
        self._started = time.monotonic()
        self._width = 0
        self._update_cell: Callable[[str], None] | None = None

    def __call__(self, task: str, fraction: float) -> None:
        if time.monotonic() - self._started < _PATIENCE_SECONDS:
            return
        if _in_notebook():
            self._show_in_cell(
                f'<progress value="{fraction:.3f}"></progress> {fraction:.0%} {html.escape(task)}'
            )
        elif sys.stderr is not None and sys.stderr.isatty():
            bar = "=" * round(fraction * _BAR_WIDTH)
            line = f"{task[:45]} {fraction:4.0%} [{bar:{_BAR_WIDTH}}]"
            print("\r" + line.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def _show_in_cell(self, markup: str) -> None:
        if self._update_cell is None:
            ipython = importlib.import_module("IPython.display")
            handle = ipython.display(ipython.HTML(""), display_id=True)
            self._update_cell = lambda text: handle.update(ipython.HTML(text))
        self._update_cell(markup)

    def close(self) -> None:
        if self._update_cell:
            self._update_cell("")
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
