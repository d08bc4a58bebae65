"""A port's handlers, and the threads that call them."""

import threading
import time
from collections import deque
from collections.abc import Iterator
from contextvars import copy_context
from functools import partial
from typing import Any

from ...runtime.threads import BackgroundThread
from ...session import active
from ...session.base import BaseSession
from ...session.core.handlers import Handler, check_arguments, is_version
from ...session.core.script_run import ScriptRun, script_run
from ...session.live.handlers.calls import Call, Caller
from ...session.live.handlers.event_loops import EventLoop, callers_event_loop
from ...session.live.session import LiveSession
from ...session.sounds import places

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
        kept = [each for each in self._all if not (each[0] == key and is_version(each[1], new))]
        self._all = [*kept, (key, new, script_run.get(), callers_event_loop())]
        return new

    def remove(self, key: str | None) -> None:
        """With None, all."""
        self._all = [each for each in self._all if key not in (None, each[0])]

    def remove_those_of_others(self, author: ScriptRun) -> None:
        self._all = [each for each in self._all if each[2] in (None, author)]


class HandlerRunner(Caller):
    """Calls handlers in order. Live it does so in a thread, so that no gesture is held up."""

    def __init__(self) -> None:
        super().__init__()
        self._waiting: deque[Call] = deque(maxlen=_MOST_WAITING)
        self._lock = threading.Lock()
        self._threads: list[BackgroundThread] = []
        self._busy_since = 0.0

    def call(self, function: Handler, *arguments: Any, event_loop: EventLoop | None) -> None:
        """Call it. Live, one that is async runs on `event_loop`, if that is running."""
        if self.session and not isinstance(self.session, LiveSession):
            copy_context().run(self._call_offline, self.session, Call(function, arguments))
            return
        self._waiting.append(Call(function, arguments, event_loop))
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
            self.call_now(call)
            if isinstance(session := active.existing(), LiveSession) and not self._waiting:
                self.call_now(Call(session.logical_time.end_gesture, ()))

    def _call_offline(self, session: BaseSession, call: Call) -> None:
        places.enter(places.top_place(session))
        with session.at(session.now()):  # so that its sleeps hold up no other
            self.call_now(call)
