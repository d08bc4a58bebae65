"""The asyncio event loops on which a live session's async handlers run."""

import sys
import threading
from collections.abc import Coroutine
from contextlib import suppress
from typing import TYPE_CHECKING, Any, TypeAlias

from ...runtime.threads import BackgroundThread

if TYPE_CHECKING:  # it takes a while to import, and few programs need it
    import asyncio

EventLoop: TypeAlias = "asyncio.AbstractEventLoop"

_starting = threading.Lock()
_own: list[EventLoop] = []
# An event loop keeps its tasks only weakly.
_tasks: set[object] = set()


def callers_event_loop() -> "EventLoop | None":
    """The loop that the caller runs in, but not a notebook's, which stands still during a cell."""
    if "asyncio" in sys.modules:
        import asyncio

        with suppress(RuntimeError):
            shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
            return None if hasattr(shell, "kernel") else asyncio.get_running_loop()
    return None


def start_task(coroutine: Coroutine[Any, Any, None], loop: "EventLoop | None") -> None:
    """Run it on that loop, with the program's queues and sockets, or else on one of ours."""
    if loop and loop.is_running():
        with suppress(RuntimeError):  # it has just been closed
            loop.call_soon_threadsafe(_start, coroutine, loop)
            return
    loop = _own_loop()
    loop.call_soon_threadsafe(_start, coroutine, loop)


def _start(coroutine: Coroutine[Any, Any, None], loop: EventLoop) -> None:
    _tasks.add(task := loop.create_task(coroutine))
    task.add_done_callback(_tasks.discard)


def _own_loop() -> EventLoop:
    import asyncio

    with _starting:
        if not _own:
            _own.append(asyncio.new_event_loop())
            BackgroundThread("async handlers", _own[0].run_forever).start()
    return _own[0]
