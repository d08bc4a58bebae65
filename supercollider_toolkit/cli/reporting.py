"""How the command tells of trouble: one message, and no traceback."""

import os
import re
import signal
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import describe


class _Terminated(BaseException):
    """Not SystemExit, which a script may raise to end only itself."""


def _terminate(*_: object) -> None:
    raise _Terminated


def printable(text: str) -> str:
    """Escape control characters: a name could hold the codes that command a terminal."""
    return re.sub(r"[\0-\x08\x0b-\x1f\x7f-\x9f]", lambda code: ascii(code[0])[1:-1], text)


def complain(text: object) -> None:
    print(printable(f"sctk: {text}"), file=sys.stderr)


def report(error: Exception, source: Path | None = None) -> None:
    """Print an error, or raise it for its traceback if SCTK_DEBUG is set."""
    if os.environ.get("SCTK_DEBUG"):
        raise error
    complain(describe(error, source))


def prepare_process() -> None:
    warnings.showwarning = lambda message, *_, **__: complain(f"warning: {message}")
    # As an exception, so that no half-written output is left.
    signal.signal(signal.SIGTERM, _terminate)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")


@contextmanager
def reporting() -> Iterator[None]:
    """End the process with a message if an error escapes."""
    prepare_process()
    try:
        yield
    except _Terminated:
        sys.exit(128 + signal.SIGTERM)
    except Exception as error:
        report(error)
        sys.exit(1)
