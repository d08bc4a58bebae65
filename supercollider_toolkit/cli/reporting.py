"""How the command tells of trouble: one message, and no traceback."""

import os
import signal
import sys
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import ToolkitError


class _Terminated(BaseException):
    """Not SystemExit, which a script may raise to end only itself."""


def _terminate(*_: object) -> None:
    raise _Terminated


def complain(text: object) -> None:
    print(f"sctk: {text}", file=sys.stderr)


def describe(error: BaseException, script: Path | None = None) -> str:
    """The error, after the line of the user's script that it came from."""
    if isinstance(error, SyntaxError):
        return f"{error.filename or script}, line {error.lineno or 1}: {error.msg}"
    if isinstance(error, MemoryError):
        return "There is not enough memory for this job"
    text = str(error) if isinstance(error, ToolkitError) else f"{type(error).__name__}: {error}"
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if frame.filename == str(script)]
    return f"{script}, line {own[-1].lineno}: {text}" if own else text


@contextmanager
def reporting() -> Iterator[None]:
    """Set SCTK_DEBUG to see the traceback."""
    warnings.showwarning = lambda message, *_, **__: complain(f"warning: {message}")
    # As an exception, so that no half-written output is left.
    signal.signal(signal.SIGTERM, _terminate)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        yield
    except _Terminated:
        sys.exit(128 + signal.SIGTERM)
    except Exception as error:
        if os.environ.get("SCTK_DEBUG"):
            raise
        complain(describe(error))
        sys.exit(1)
