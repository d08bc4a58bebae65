"""Leaving the toolkit's own lines out of a traceback, when it refuses a call or is interrupted."""

import os
from types import TracebackType
from typing import Any

from ..errors import ToolkitError

_PACKAGE = __name__.partition(".")[0]
_SHORTENED = (ToolkitError, KeyboardInterrupt)


def shorten_tracebacks(shell: Any) -> None:
    """Install the handler, unless the user has one: a shell has room for only one."""
    if not (shell.custom_exceptions or os.environ.get("SCTK_DEBUG")):
        shell.set_custom_exc(_SHORTENED, _show)


def restore_tracebacks(shell: Any) -> None:
    if shell.custom_exceptions == _SHORTENED:
        shell.set_custom_exc((), None)


def _show(
    shell: Any,
    kind: type[BaseException],
    error: BaseException,
    first: TracebackType,
    tb_offset: int | None = None,
) -> None:
    last_own, entry = first, first.tb_next
    while entry:
        if not str(entry.tb_frame.f_globals.get("__name__")).startswith(f"{_PACKAGE}."):
            last_own.tb_next = entry
            last_own = entry
        entry = entry.tb_next
    last_own.tb_next = None
    shell.showtraceback((kind, error, first), tb_offset=tb_offset)
