"""The run of a script that `sctk live` runs again with each save, if the caller is in one."""

from collections.abc import Callable
from contextvars import ContextVar
from typing import Any, Protocol, TypeVar

_Playing = TypeVar("_Playing")


class ScriptRun(Protocol):
    """`sctk live` owns the server, so the script can neither end that nor add another."""

    def reuse_or_start(
        self, sound: object, arguments: dict[str, Any], start: Callable[[], _Playing]
    ) -> _Playing:
        """Return the synth or deck that the last run started in the same way, or else a new one."""


script_run: ContextVar[ScriptRun | None] = ContextVar("script_run", default=None)
