"""The asyncio event loops on which a live session's async handlers run."""

import sys
import threading
import traceback
from collections.abc import Coroutine
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple

from ....runtime.stacks import frame_of
from ....runtime.threads import BackgroundThread
from ...base import BaseSession
from ...transport import sleep, wait

if TYPE_CHECKING:  # it takes a while to import, and few programs need it
    import asyncio

_starting = threading.Lock()
_own: list["asyncio.AbstractEventLoop"] = []


class EventLoop(NamedTuple):
    """An event loop of the program's, and the thread that runs it."""

    loop: "asyncio.AbstractEventLoop"
    thread: int

    def is_serving(self) -> bool:
        """Whether it runs, and is not held up by `sc.wait` or `sc.sleep`."""
        frames = traceback.walk_stack(frame) if (frame := frame_of(self.thread)) else ()
        is_held_up = any(each.f_code in (wait.__code__, sleep.__code__) for each, _ in frames)
        return self.loop.is_running() and not is_held_up


def callers_event_loop() -> EventLoop | None:
    """The loop that the caller runs in, but not a notebook's, which stands still during a cell."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if "asyncio" in sys.modules and not hasattr(shell, "kernel"):
        import asyncio

        with suppress(RuntimeError):
            return EventLoop(asyncio.get_running_loop(), threading.get_ident())
    return None


class _Tasks:
    """The handlers that are running, which an event loop keeps only weakly."""

    def __init__(self) -> None:
        self._tasks: set[asyncio.Task[None]] = set()

    def start(
        self, coroutine: Coroutine[Any, Any, None], loop: "asyncio.AbstractEventLoop"
    ) -> None:
        def begin() -> None:
            self._tasks.add(task := loop.create_task(coroutine))
            task.add_done_callback(self._tasks.discard)

        loop.call_soon_threadsafe(begin)

    def stopped(self) -> None:
        """Let them go on, as a handler that sleeps does."""

    def close(self) -> None:
        for task in self._tasks.copy():
            with suppress(RuntimeError):  # its loop has been closed
                task.get_loop().call_soon_threadsafe(task.cancel)


_without_a_session = _Tasks()


def start_task(
    coroutine: Coroutine[Any, Any, None], theirs: EventLoop | None, session: BaseSession | None
) -> None:
    """Run it with the program's queues and sockets, or else on our loop, until the session ends."""
    tasks = session.part(_Tasks) if session else _without_a_session
    if session and tasks not in session.attachments:
        session.attachments.append(tasks)
    if theirs and theirs.is_serving():
        with suppress(RuntimeError):  # it has just been closed
            return tasks.start(coroutine, theirs.loop)
    tasks.start(coroutine, _own_loop())


def _own_loop() -> "asyncio.AbstractEventLoop":
    import asyncio

    with _starting:
        if not _own:
            _own.append(asyncio.new_event_loop())
            BackgroundThread("async handlers", _own[0].run_forever).start()
    return _own[0]
