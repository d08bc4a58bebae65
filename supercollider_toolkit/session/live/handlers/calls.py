"""Calling the user's
functions, whose errors stop nothing."""

import inspect
import traceback
from collections.abc import AsyncIterator, Awaitable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

from ....errors import UsageError, finite, log
from ....runtime.stacks import explain
from ...base import BaseSession
from ...core.handlers import Handler
from ...core.logical_time import is_in_handler
from ...transport import sleep
from .event_loops import EventLoop, start_task


class Call(NamedTuple):
    """Live, a function that is async runs on `event_loop`, if that is running."""

    function: Handler
    arguments: tuple[Any, ...]
    event_loop: EventLoop | None = None


class Caller:
    """Calls handlers, and reports each line that raises once."""

    def __init__(self, session: BaseSession | None = None) -> None:
        self.session = session
        self._reported: set[str] = set()

    def call_now(self, call: Call) -> None:
        """Run a function, or a generator to its end, or start an async one."""
        is_in_handler.set(True)
        with self._reporting(call.function):
            result = call.function(*call.arguments)
            if inspect.isgenerator(result):
                for beats in result:
                    sleep(finite("What a handler yields, the beats to wait,", beats, 0))
            elif inspect.isawaitable(result) or inspect.isasyncgen(result):
                task = self._awaiting(call.function, result)
                if self.session and not self.session.timeline.is_live:
                    self.session.start_task(task)
                else:
                    start_task(task, call.event_loop, self.session)

    async def _awaiting(
        self, function: Handler, result: Awaitable[Any] | AsyncIterator[Any]
    ) -> None:
        is_in_handler.set(True)
        with self._reporting(function):
            if isinstance(result, AsyncIterator):
                raise UsageError("An async handler cannot yield; `await asyncio.sleep` is its wait")
            await result

    @contextmanager
    def _reporting(self, function: Handler) -> Iterator[None]:
        try:
            yield
        except (Exception, SystemExit) as error:
            session = self.session
            if session and session.closed:
                return
            while isinstance(function, partial):
                function = function.func
            problem = explain(error, traceback.extract_tb(error.__traceback__), function)
            place = f"{problem.rpartition(chr(10))[0]} {type(error)}"
            if place in self._reported:  # a knob would repeat it a hundred times a second
                return
            self._reported.add(place)
            what = f"The handler {getattr(function, '__name__', function)}"
            if session:
                session.timeline.report_failure(what, "", problem, error)
            else:
                log.error("%s failed:\n%s", what, problem)
