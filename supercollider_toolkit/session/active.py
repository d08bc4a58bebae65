"""Which session the top-level functions speak to."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Protocol

from .base import BaseSession
from .core.script_run import ScriptRun


class OpenController(Protocol):
    def keeps_alive(self, session: BaseSession | None) -> bool:
        """Whether it has anything to do there, and so `wait` should go on."""

    def undo_earlier_runs(self, current: ScriptRun) -> None:
        """Remove what a script's earlier runs set up, and its current one has not."""

    def close(self) -> None: ...


# The last is the current one.
live_sessions: list[BaseSession] = []
# Each stays open, whether or not a variable holds it.
controllers: list[OpenController] = []
# Boots a server with no options. `lifecycle`, which is above this module, sets it.
boot_default: Callable[[], BaseSession]
# Each is called with a session that has just been started or joined, and the one before it.
on_new_session: list[Callable[[BaseSession, BaseSession], None]] = []

_rendering: ContextVar[BaseSession | None] = ContextVar("rendering", default=None)
_pinned: ContextVar[BaseSession | None] = ContextVar("pinned", default=None)


def pin(session: BaseSession) -> None:
    """Keep the calling loop or thread with a session, even if that ends or another is booted."""
    _pinned.set(session)


def is_listening(session: BaseSession | None) -> bool:
    return any(each.keeps_alive(session) for each in list(controllers))


def rendering() -> BaseSession | None:
    return _rendering.get()


def existing() -> BaseSession | None:
    return _rendering.get() or _pinned.get() or (live_sessions[-1] if live_sessions else None)


def current() -> BaseSession:
    """The existing session, or else a newly booted one."""
    if session := _rendering.get() or _pinned.get() or (live_sessions and live_sessions[-1]):
        return session
    return boot_default()  # noqa: F821


@contextmanager
def rendering_in(session: BaseSession) -> Iterator[None]:
    """Redirect the calling code to a render. A live set in other threads plays on."""
    token = _rendering.set(session)
    try:
        yield
    finally:
        _rendering.reset(token)
