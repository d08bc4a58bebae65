"""Running the user's functions, whose errors stop nothing."""

import inspect
import threading
import time
import traceback
from collections import deque
from collections.abc import Callable, Iterator
from contextvars import copy_context
from typing import Any

from ...errors import UsageError, log
from ...runtime.stacks import explain
from ...session import active
from ...session.base import Session
from ...session.core.script_run import Host, host
from ...session.live.session import LiveSession
from ...session.sounds import places

Handler = Callable[..., object]

# A function that takes longer, perhaps because it sleeps, is left to its thread.
_PATIENCE_SECONDS = 0.05
_MOST_THREADS = 16
_MOST_WAITING = 100_000


class Handlers:
    """By a type of message or an address. Each has the run of a piece that added it, if one did."""

    def __init__(self) -> None:
        # Replaced and never changed, since the bridge's thread reads it.
        self._all: list[tuple[str, Handler, Host | None]] = []

    def __bool__(self) -> bool:
        return bool(self._all)

    def __iter__(self) -> Iterator[tuple[str, Handler]]:
        return ((key, handler) for key, handler, _ in self._all)

    def add(self, key: str, new: Handler) -> Handler:
        """A cell that is run again replaces its handler, and does not add it twice."""
        if not callable(new):
            raise UsageError(f"A handler is a function, not {new!r}")
        kept = [each for each in self._all if not (each[0] == key and _is_version(each[1], new))]
        self._all = [*kept, (key, new, host.get())]
        return new

    def remove(self, key: str | None) -> None:
        """With None, all."""
        self._all = [each for each in self._all if key not in (None, each[0])]

    def remove_those_of_others(self, author: Host) -> None:
        self._all = [each for each in self._all if each[2] in (None, author)]


def check_arguments(function: Handler, *names: str, and_more: bool = False) -> None:
    """Now, and not at the first gesture."""
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):  # some built-ins have none
        return
    try:
        (signature.bind_partial if and_more else signature.bind)(*names)
    except TypeError:
        name = getattr(function, "__name__", "function")
        wanted = ", ".join([*names, *["*arguments"] * and_more])
        raise UsageError(f"{name}{signature} cannot be called as {name}({wanted})") from None


def _is_version(old: Any, new: Any) -> bool:
    before, after = getattr(old, "__code__", None), getattr(new, "__code__", None)
    if before is None or after is None or before is after:
        return bool(old == new)
    if (old.__module__, old.__qualname__) != (new.__module__, new.__qualname__):
        return False
    parts = ("co_code", "co_consts", "co_names", "co_freevars")
    return new.__name__ != "<lambda>" or all(
        getattr(before, at) == getattr(after, at) for at in parts
    )


class Calls:
    """Live they are made in order, in a thread that holds up no gesture."""

    def __init__(self) -> None:
        self.session: Session | None = None
        self._waiting: deque[tuple[Handler, tuple[Any, ...]]] = deque(maxlen=_MOST_WAITING)
        self._lock = threading.Lock()
        self._threads: list[threading.Thread] = []
        self._busy_since = 0.0
        self._reported: set[str] = set()

    def make(self, function: Handler, *arguments: Any) -> None:
        if self.session and not isinstance(self.session, LiveSession):
            copy_context().run(self._call_offline, self.session, function, arguments)
            return
        self._waiting.append((function, arguments))
        self.keep_going()

    def keep_going(self) -> None:
        with self._lock:
            is_stuck = time.monotonic() > self._busy_since + _PATIENCE_SECONDS
            if self._waiting and (
                not self._threads or (is_stuck and len(self._threads) < _MOST_THREADS)
            ):
                self._busy_since = time.monotonic()
                self._threads.append(
                    threading.Thread(target=self._serve, name="sctk handlers", daemon=True)
                )
                self._threads[-1].start()

    def _serve(self) -> None:
        me = threading.current_thread()
        while True:
            with self._lock:
                if not self._waiting or self._threads[-1] is not me:
                    return self._threads.remove(me)
                self._busy_since = time.monotonic()
                function, arguments = self._waiting.popleft()
            if self.session:
                active.pin(self.session)
            self._call(function, arguments)
            if isinstance(session := active.existing(), LiveSession) and not self._waiting:
                self._call(session.end_gesture, ())

    def _call_offline(
        self, session: Session, function: Handler, arguments: tuple[Any, ...]
    ) -> None:
        places.enter(session.top_place)
        with session.at(session.now()):  # so that its sleeps hold up no other
            self._call(function, arguments)

    def _call(self, function: Handler, arguments: tuple[Any, ...]) -> None:
        try:
            function(*arguments)
        except (Exception, SystemExit) as error:
            if self.session and self.session.closed:
                return
            problem = explain(error, traceback.extract_tb(error.__traceback__), function)
            place = f"{problem.rpartition(chr(10))[0]} {type(error)}"
            if place not in self._reported:  # a knob would repeat it a hundred times a second
                self._reported.add(place)
                log.error(
                    "The handler %s failed:\n%s", getattr(function, "__name__", function), problem
                )
