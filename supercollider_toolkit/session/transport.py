"""Logical time, and the commands to the current session."""

import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import overload

from ..errors import ServerError, UsageError, finite
from ..music.meter import Swing, next_multiple
from .active import current, existing, is_listening
from .base import BaseSession
from .core.handlers import Handler, Subscription, subscribe
from .core.node_info import NodeInfo
from .core.status import Status


def bpm(value: float | None = None, over: float = 0) -> float:
    """Set the tempo from the current beat on, or ramp to it in `over` beats. It starts at 60.

    With no value, it returns the present tempo.
    """
    if value is None:
        session = existing()
        return session.timeline.bpm_at(session.now()) if session else 60.0
    value = finite("bpm", value, 1, 10_000)
    over = finite("over", over, 0)
    session = current()
    session.timeline.set_bpm(session.now(), value, session.logical_time.scaled(over))
    return value


def sleep(beats: float) -> None:
    """Move logical time on. Live it waits, and what follows is played on the exact beat."""
    if not (type(beats) in (float, int) and 0 <= beats < 1e18):
        beats = finite("beats", beats, 0)
    current().logical_time.sleep(beats)


def now() -> float:
    """The current logical time, in beats since the session began."""
    return current().now()


def at(beat: float) -> AbstractContextManager[None]:
    """Schedule what is inside for an absolute beat. It does not wait, nor does `sleep` inside it.

    >>> with at(now() + 4):
    ...     drone.release()
    """
    beat, session = finite("beat", beat), current()
    return session.at(session.logical_time.from_callers(beat))


def next_beat(grid: float = 1) -> float:
    """The first multiple of `grid` beats that is not before now."""
    grid, clock = finite("grid", grid, 0), current().logical_time
    return clock.to_callers(next_multiple(clock.now(), clock.scaled(grid)))


def next_bar() -> float:
    """The beat of the first bar line that is not before now.

    >>> with at(next_bar()):
    ...     drums.mute()
    """
    session = current()
    return session.logical_time.to_callers(session.meter.next_bar(session.now()))


def bar() -> float:
    """The current logical time, in bars since the session began."""
    session = current()
    return session.meter.bar_at(session.now())


def meter(beats: float | None = None) -> float:
    """Set the beats in a bar, from the next bar line on, and return them. It starts at 4."""
    session = current()
    if beats is None:
        return session.meter.length_at(session.now())
    beats = finite("beats", beats, 1 / 16, 1024)
    session.meter.set(session.now(), beats)
    return beats


def swing(amount: float, step: float = 1 / 2) -> None:
    """Play every second step of `step` beats late, by `amount` of a step. 1/3 gives triplets."""
    checked = checked_swing(amount, step)
    session = current()
    session.timeline.swings.set(session.moment(), checked)


def checked_swing(amount: float, step: float = 1 / 2) -> Swing:
    return Swing(finite("swing", amount, -0.9, 0.9), finite("step", step, 1 / 64, 64))


def wait() -> None:
    """Wait until every loop has stopped, and no controller or handler is in use.

    It keeps a script alive. A loop that waits for a cue which nothing can give does not count.
    """
    while not existing() and is_listening(None):
        time.sleep(0.05)
    if session := existing():
        if session.logical_time.cursor():
            raise UsageError("sc.wait() cannot be used in a loop, or inside sc.at")
        session.wait()


def stop() -> None:
    """Silence all that this session plays, stop its loops, and drop what it has scheduled."""
    if session := existing():
        session.stop()


def status() -> Status:
    """The server's `.synths`, `.cpu`, `.sample_rate` and `.late`."""
    return _running().status()


def tree() -> NodeInfo:
    """The server's groups and synths, with their controls. It prints as a tree. Live only."""
    return _running().query_tree()


@overload
def on(address: str, handler: Handler) -> Subscription: ...
@overload
def on(address: str) -> Callable[[Handler], Subscription]: ...
def on(
    address: str, handler: Handler | None = None
) -> Subscription | Callable[[Handler], Subscription]:
    """Call `handler(address, *arguments)` for each message that the server sends to an address.

    `*` in the address stands for any text. With no handler, it is a decorator.

    >>> ends = sc.on("/n_end", print)
    >>> ends.remove()
    """
    return subscribe(lambda made: current().subscribe(made), address, handler, None)


def _running() -> BaseSession:
    if session := existing():
        return session
    raise ServerError("No server is running. Call sc.boot() or sc.connect() first")
