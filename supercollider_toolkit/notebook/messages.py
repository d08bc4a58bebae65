"""Showing what the music's threads log, wherever the user is looking."""

import logging
import sys
from contextlib import ExitStack
from contextvars import copy_context
from typing import Any

from ..errors import log


class _PromptHandler(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.addFilter(lambda record: not hasattr(record, "is_warned"))
        self.follow_cell()

    def follow_cell(self, *_: object) -> None:
        """Note the context, from which Jupyter tells which cell a line belongs under."""
        self._cell = copy_context()

    def emit(self, record: logging.LogRecord) -> None:
        try:
            self._cell.run(print_message, self.format(record), is_error=True)
        except Exception:
            self.handleError(record)


def print_message(text: str, is_error: bool = False) -> None:
    """Print to the streams of the moment: IPython swaps in ones that redraw an open prompt."""
    stream = sys.stderr if is_error else sys.stdout
    stream.write(f"{text}\n")
    stream.flush()


def show_messages(shell: Any, undo: ExitStack) -> None:
    """Print the toolkit's log in a shell, until `undo` is closed."""
    handler = _PromptHandler()
    shell.events.register("pre_run_cell", handler.follow_cell)
    undo.callback(shell.events.unregister, "pre_run_cell", handler.follow_cell)
    log.addHandler(handler)
    undo.callback(log.removeHandler, handler)
    # A root handler holds the real stream, and would write each message again over the prompt.
    undo.callback(setattr, log, "propagate", log.propagate)
    log.propagate = False
