"""Running the user's functions, whose errors stop nothing."""

import inspect
import threading
import time
import traceback
from collections import deque
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import contextmanager
from contextvars import copy_context
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple

from ...errors import UsageError, finite, log
from ...runtime.stacks import explain
from ...runtime.threads import BackgroundThread
from ...session import active, sleep
from ...session.base import BaseSession
from ...session.core.script_run import ScriptRun, script_run
from ...session.live.session import LiveSession
from ...session.offline.session import OfflineSession
from ...session.sounds import places
from .event_loops import EventLoop, callers_event_loop, start_task

Handler = Callable[..., object]

# A function that takes longer, perhaps because it sleeps, is left to its thread.
_PATIENCE_SECONDS = 0.05
_MOST_THREADS = 16
_MOST_WAITING = 100_000


class Handlers:
    """A port's handlers, by message type or address, each with the piece's run that added it."""

    def __init__(self) -> None:
        # Replaced and never changed, since the bridge's thread reads it.
        self._all: list[tuple[str, Handler, ScriptRun | None, EventLoop | None]] = []

    def __bool__(self) -> bool:
        return bool(self._all)

    def __iter__(self) -> Iterator[tuple[str, Handler, EventLoop | None]]:
        """Each with the event loop that it was added in."""
        return ((key, handler, event_loop) for key, handler, _, event_loop in self._all)

    def add(self, key: str, names: list[str], new: Handler | None) -> Any:
        """Add a function that takes these arguments, or with None return a decorator that does.

        A cell that is run again replaces its handler, and does not add it twice.
        """
        if new is None:
            return partial(self.add, key, names)
        check_arguments(new, *names)
        if not callable(new):
            raise UsageError(f"A handler is a function, not {new!r}")
        kept = [each for each in self._all if not (each[0] == key and _is_version(each[1], new))]
        self._all = [*kept, (key, new, script_run.get(), callers_event_loop())]
        return new

    def remove(self, key: str | None) -> None:
        """With None, all."""
        self._all = [each for each in self._all if key not in (None, each[0])]

    def remove_those_of_others(self, author: ScriptRun) -> None:
        self._all = [each for each in self._all if each[2] in (None, author)]


def check_arguments(function: Handler, *names: str) -> None:
    """Raise now, and not at the first gesture. A last name such as "*more" allows any others."""
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):  # some built-ins have none
        return
    try:
        fixed = [name for name in names if not name.startswith("*")]
        (signature.bind if len(fixed) == len(names) else signature.bind_partial)(*fixed)
    except TypeError:
        name = getattr(function, "__name__", "function")
        wanted = ", ".join(names)
        raise UsageError(f"{name}{signature} cannot be called as {name}({wanted})") from None


def _is_version(old: Any, new: Any) -> bool:
    before, after = getattr(old, "__code__", None), getattr(new, "__code__", None)
    if before is None or after is None or before is after:
        return bool(old == new)
    if (old.__module__, old.__qualname__) != (new.__module__, new.__qualname__):
        return False
    get_parts = attrgetter("co_code", "co_consts", "co_names", "co_freevars")
    return bool(new.__name__ != "<lambda>" or get_parts(before) == get_parts(after))


class _Call(NamedTuple):
    function: Handler
    arguments: tuple[Any, ...]
    event_loop: EventLoop | None = None


class HandlerRunner:
    """Calls handlers in order. Live it does so in a thread, so that no gesture is held up."""

    def __init__(self) -> None:
        self.session: BaseSession | None = None
        self._waiting: deque[_Call] = deque(maxlen=_MOST_WAITING)
        self._lock = threading.Lock()
        self._threads: list[BackgroundThread] = []
        self._busy_since = 0.0
        self._reported: set[str] = set()

    def call(self, function: Handler, *arguments: Any, event_loop: EventLoop | None) -> None:
        """Call it. Live, one that is async runs on `event_loop`, if that is running."""
        if self.session and not isinstance(self.session, LiveSession):
            copy_context().run(self._call_offline, self.session, _Call(function, arguments))
            return
        self._waiting.append(_Call(function, arguments, event_loop))
        self.start_if_needed()

    def start_if_needed(self) -> None:
        with self._lock:
            is_stuck = time.monotonic() > self._busy_since + _PATIENCE_SECONDS
            is_needed = not self._threads or (is_stuck and len(self._threads) < _MOST_THREADS)
            if self._waiting and is_needed:
                self._busy_since = time.monotonic()
                self._threads.append(BackgroundThread("handlers", self._serve))
                self._threads[-1].start()

    def _serve(self) -> None:
        me: Any = threading.current_thread()
        while True:
            with self._lock:
                if not self._waiting or self._threads[-1] is not me:
                    return self._threads.remove(me)
                self._busy_since = time.monotonic()
                call = self._waiting.popleft()
            if self.session:
                active.pin(self.session)
            self._call(call)
            if isinstance(session := active.existing(), LiveSession) and not self._waiting:
                self._call(_Call(session.logical_time.end_gesture, ()))

    def _call_offline(self, session: BaseSession, call: _Call) -> None:
        places.enter(places.top_place(session))
        with session.at(session.now()):  # so that its sleeps hold up no other
            self._call(call)

    def _call(self, call: _Call) -> None:
        with self._reporting(call.function):
            result = call.function(*call.arguments)
            if inspect.isgenerator(result):
                for beats in result:
                    sleep(finite("What a handler yields, the beats to wait,", beats, 0))
            elif inspect.isawaitable(result) or inspect.isasyncgen(result):
                task = self._awaiting(call.function, result)
                if isinstance(self.session, OfflineSession):
                    self.session.start_task(task)
                else:
                    start_task(task, call.event_loop, self.session)

    async def _awaiting(
        self, function: Handler, result: Awaitable[Any] | AsyncIterator[Any]
    ) -> None:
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
