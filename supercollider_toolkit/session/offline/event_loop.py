"""An asyncio event loop on a render's time, in which `asyncio.sleep` takes none of the clock's."""

import asyncio
import heapq
import math
import traceback
from collections.abc import Callable, Coroutine, Iterator
from contextlib import contextmanager
from contextvars import copy_context
from typing import Any

from ...runtime.stacks import explain
from ..core.logical_time import Cursor, cursor_in_force
from ..core.timeline import Timeline

# A task that keeps giving way without sleeping would keep the render's time from moving.
_MOST_ROUNDS = 20_000


class RenderTasks:
    """Runs a render's async handlers. As a feed, it is `due` when one of them wakes."""

    def __init__(self, timeline: Timeline) -> None:
        self._timeline, self._tempo = timeline, timeline.tempo
        self._loop = _SteppedLoop()
        self._loop.set_exception_handler(self._failed)
        self._cursor = Cursor(timeline, 0, is_unswung=True)
        self._tasks: set[asyncio.Task[None]] = set()

    @property
    def due(self) -> float:
        timers = self._loop.timers
        while timers and timers[0].cancelled():
            heapq.heappop(timers)
        return timers[0].when() if timers else math.inf

    def start(self, coroutine: Coroutine[Any, Any, None], beat: float) -> None:
        context = copy_context()
        context.run(cursor_in_force.set, self._cursor)
        self._tasks.add(task := self._loop.create_task(coroutine, context=context))
        task.add_done_callback(self._tasks.discard)
        self._run_at(self._tempo.seconds_at(beat))

    def step(self) -> None:
        self._run_at(self.due)

    def warn_if_stuck(self) -> None:
        """Call it when the piece is over."""
        if self._tasks and self.due == math.inf:
            self._timeline.warn(
                "An async handler was still waiting when the render ended. A render does not "
                "wait for sockets, processes or other threads"
            )

    def close(self) -> None:
        """Cancel the handlers that are still waiting."""
        for task in asyncio.all_tasks(self._loop):
            task.cancel()
        self._run_at(self._loop.seconds)
        self._loop.close()

    def _failed(self, _: object, facts: dict[str, Any]) -> None:
        """Report a task or a callback that a handler started and did not wait for."""
        if (error := facts.get("exception")) and not self._timeline.closed:
            problem = explain(error, traceback.extract_tb(error.__traceback__), None)
            self._timeline.report_failure("A handler's task", "", problem, error)

    def _run_at(self, seconds: float) -> None:
        """Run what is ready at that second, until all of it waits."""
        loop = self._loop
        loop.seconds = max(seconds, loop.seconds)
        self._cursor.beat = self._tempo.beat_at(loop.seconds)
        while self.due <= loop.seconds:
            heapq.heappop(loop.timers)
        with _outside_any_event_loop():
            for _ in range(_MOST_ROUNDS):
                loop.has_more_ready = False
                loop.stop()  # after one round
                loop.run_forever()
                if not loop.has_more_ready:
                    break


class _SteppedLoop(asyncio.SelectorEventLoop):
    """Its time is `seconds`. It `has_more_ready` once a callback has been added."""

    def __init__(self) -> None:
        self.seconds = 0.0
        self.timers: list[asyncio.TimerHandle] = []
        self.has_more_ready = False
        super().__init__()

    def time(self) -> float:
        return self.seconds

    def call_soon(self, *arguments: Any, **options: Any) -> asyncio.Handle:  # type: ignore[override]
        self.has_more_ready = True
        return super().call_soon(*arguments, **options)

    def call_at(self, *arguments: Any, **options: Any) -> asyncio.TimerHandle:  # type: ignore[override]
        heapq.heappush(self.timers, timer := super().call_at(*arguments, **options))
        return timer

    def run_in_executor(  # type: ignore[override]
        self, executor: object, function: Callable[..., Any], *arguments: Any
    ) -> asyncio.Future[Any]:
        """Run it here and now: the render would be over before a thread had answered."""
        future = self.create_future()
        try:
            future.set_result(function(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future


@contextmanager
def _outside_any_event_loop() -> Iterator[None]:
    """Hide the event loop that the render was called from, as it always is in Jupyter."""
    outer = asyncio._get_running_loop()  # noqa: SLF001
    asyncio._set_running_loop(None)  # noqa: SLF001
    try:
        yield
    finally:
        asyncio._set_running_loop(outer)  # noqa: SLF001
