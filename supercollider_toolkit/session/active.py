"""Which session the top-level functions speak to."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Protocol

if TYPE_CHECKING:
    from .base import Session
    from .core.script_run import Host
    from .live.session import LiveSession


class Listener(Protocol):
    """A live controller."""

    def _keeps_alive(self, session: "Session | None") -> bool:
        """Whether it has anything to do there, and so `wait` should go on."""

    def _undo_what_others_set(self, author: "Host") -> None:
        """A line that is gone from a piece no longer holds."""

    def close(self) -> None: ...


# The last is the current one.
live_sessions: list["LiveSession"] = []
# Each stays open, whether or not a variable holds it.
listeners: list[Listener] = []

_rendering: ContextVar["Session | None"] = ContextVar("rendering", default=None)
# A loop stays with its session when another is booted, and boots none when its own has ended.
_pinned: ContextVar["Session | None"] = ContextVar("pinned", default=None)


def pin(session: "Session") -> None:
    _pinned.set(session)


def is_listening(session: "Session | None") -> bool:
    return any(each._keeps_alive(session) for each in list(listeners))


def rendering() -> "Session | None":
    return _rendering.get()


def existing() -> "Session | None":
    return _rendering.get() or _pinned.get() or (live_sessions[-1] if live_sessions else None)


def current() -> "Session":
    """Playing with no session boots one."""
    if session := _rendering.get() or _pinned.get() or (live_sessions and live_sessions[-1]):
        return session
    from .lifecycle import boot

    return boot()._session


@contextmanager
def rendering_in(session: "Session") -> Iterator[None]:
    """Only the calling code is redirected, so a live set in other threads plays on."""
    token = _rendering.set(session)
    try:
        yield
    finally:
        _rendering.reset(token)
