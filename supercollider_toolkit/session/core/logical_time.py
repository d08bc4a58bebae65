"""The calling code's beat, at which its calls are put on the timeline."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, Protocol

from .timeline import Action, Arguments, Target, Timeline


class LoopIteration(Protocol):
    """One run of a loop's body, which collects its calls until it yields."""

    # The loop's `LoopCache`.
    cache: Any
    loop_name: str
    # How many of the loop's beats go into one of the session's.
    speed: float

    def collect(
        self, beat: float, synth: Any, action: Action | None, arguments: Arguments
    ) -> None: ...

    def is_heard_at(self, beat: float) -> bool: ...

    def started_without_dur(self, synth: Any) -> None: ...


@dataclass
class Cursor:
    """The logical time of a loop's body, or inside a `with at(...)` block."""

    timeline: Timeline
    beat: float
    outer: "Cursor | None" = None
    iteration: LoopIteration | None = None
    # A gesture in a render, which live would be played at once.
    is_unswung: bool = False


cursor_in_force: ContextVar[Cursor | None] = ContextVar("cursor", default=None)
is_in_handler: ContextVar[bool] = ContextVar("is_in_handler", default=False)


class LogicalTime(ABC):
    """The beat is the cursor's where there is one, and otherwise the script's or the thread's."""

    def __init__(self, timeline: Timeline) -> None:
        self._timeline = timeline

    def now(self) -> float:
        cursor = self.cursor()
        return cursor.beat if cursor else self._own_beat()

    def moment(self) -> float:
        """When a call that is made now takes effect. Unlike `now`, it starts no logical time."""
        return self.now()

    def soonest(self) -> float:
        """As `now`, but a handler that has no logical time yet starts one that is heard sooner."""
        return self.now()

    def sleep(self, beats: float) -> None:
        if cursor := cursor_in_force.get() and self.cursor():
            cursor.beat += self.scaled(beats)
        else:
            self.advance(beats)

    def speed(self) -> float:
        """That of the loop whose body is calling, or 1."""
        cursor = cursor_in_force.get() and self.cursor()
        return cursor.iteration.speed if cursor and cursor.iteration else 1

    def scaled(self, beats: float) -> float:
        """A length that the caller has given, in the session's beats."""
        return beats / self.speed()

    def from_callers(self, beat: float) -> float:
        """The session's beat for one whose distance from now is in the caller's beats."""
        speed = self.speed()
        return beat if speed == 1 else self.now() + (beat - self.now()) / speed

    def to_callers(self, beat: float) -> float:
        """The reverse of `from_callers`."""
        speed = self.speed()
        return beat if speed == 1 else self.now() + (beat - self.now()) * speed

    def at(self, beat: float) -> AbstractContextManager[None]:
        outer = self.cursor()
        return self._under(Cursor(self._timeline, beat, outer, outer.iteration if outer else None))

    def outside_loops_at(self, beat: float) -> AbstractContextManager[None]:
        """As `at`, but what is inside is no part of a loop that the caller may be in."""
        return self._under(Cursor(self._timeline, beat))

    def submit(self, synth: Target | None, action: Action | None, *arguments: Any) -> None:
        """Run an action at the caller's logical time, but not before `synth` has started."""
        cursor = cursor_in_force.get() and self.cursor()
        if cursor and cursor.iteration:
            cursor.iteration.collect(cursor.beat, synth, action, arguments)
        else:
            self._submit(cursor, synth, action, arguments)

    def cursor(self) -> Cursor | None:
        cursor = cursor_in_force.get()
        return cursor if cursor and cursor.timeline is self._timeline else None

    def iteration(self) -> LoopIteration | None:
        """That of the loop whose body is calling, if one is."""
        cursor = self.cursor()
        return cursor.iteration if cursor else None

    def has_own_time(self) -> bool:
        """Whether the calling code's beat is one that it has slept to or named."""
        return True

    def time_of_call(self) -> float | None:
        """The soonest that a call made now is played. None if the server waits for its pages."""
        return None

    @abstractmethod
    def advance(self, beats: float) -> None:
        """Sleep, where there is no cursor."""

    @abstractmethod
    def _own_beat(self) -> float: ...

    @abstractmethod
    def _submit(
        self, cursor: Cursor | None, synth: Target | None, action: Action | None, given: Arguments
    ) -> None: ...

    @contextmanager
    def _under(self, cursor: Cursor) -> Iterator[None]:
        token = cursor_in_force.set(cursor)
        try:
            yield
        finally:
            with suppress(ValueError):  # a generator that was dropped is closed from elsewhere
                cursor_in_force.reset(token)
