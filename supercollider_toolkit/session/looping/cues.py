"""The cues that have been given, and which of them a waiting loop meets."""

import itertools
from bisect import bisect_left, insort
from collections.abc import Generator
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, Protocol
from weakref import ReferenceType, ref

from ..core.timeline import Timeline

# Live, no loop is this far behind the sound.
_MEMORY_SECONDS = 60
_beat_of = attrgetter("beat")


class Sender(Protocol):
    """The run of a loop."""

    @property
    def cues_until(self) -> float:
        """What it has cued for this beat or later is not given."""


@dataclass(eq=False)
class Sync:
    """What `sync` returns, for a loop to yield."""

    name: str

    def __iter__(self) -> Generator["Sync", Any, Any]:
        """So that `yield from` works as `yield` does."""
        return (yield self)

    def __repr__(self) -> str:
        return f"sc.sync({self.name!r})"


@dataclass(eq=False)
class Cue:
    """`met_by` has the names of the loops that it cannot wake, or not again."""

    name: str
    beat: float
    value: Any = None
    met_by: set[str] = field(default_factory=set)
    sender: ReferenceType[Sender] | None = None
    serial: int = 0

    @property
    def running_sender(self) -> Sender | None:
        return self.sender() if self.sender else None

    @property
    def is_withdrawn(self) -> bool:
        return (sender := self.running_sender) is not None and self.beat >= sender.cues_until


class Cues:
    """A session's cues, kept so that one meets a sync on its beat whichever came first.

    It is used under the timeline's lock.
    """

    def __init__(self, timeline: Timeline) -> None:
        self.serials = itertools.count()
        self._timeline = timeline
        # In the order of their beats and, on one beat, of the calls.
        self._by_name: dict[str, list[Cue]] = {}
        # By name, the latest beat on which one has woken a loop.
        self.last_met: dict[str, float] = {}

    @property
    def names(self) -> list[str]:
        """All that have ever been cued."""
        return list(self._by_name)

    def add(self, cue: Cue, sender: Sender | None = None) -> None:
        cue.serial, cue.sender = next(self.serials), ref(sender) if sender else None
        cues = self._by_name.setdefault(cue.name, [])
        del cues[: bisect_left(cues, self._timeline.beat_before(_MEMORY_SECONDS), key=_beat_of)]
        insort(cues, cue, key=_beat_of)

    def first(
        self, name: str, loop: str, beat: float, since: tuple[float, int] | None = None
    ) -> Cue | None:
        """The earliest from a beat on that can wake a loop.

        An earlier one counts too if no loop gave it, and it is `since` that beat or that serial.
        """
        cues = self._by_name.get(name, [])
        for index in range(0 if since else bisect_left(cues, beat, key=_beat_of), len(cues)):
            cue = cues[index]
            is_kept = since and not cue.sender and (cue.beat >= since[0] or cue.serial > since[1])
            if (cue.beat >= beat or is_kept) and loop not in cue.met_by and not cue.is_withdrawn:
                return cue
        return None

    def drop_from(self, beat: float, sender: Sender | None = None, serial: int = 0) -> None:
        """Forget those for that beat or later: of all, or of one sender from a serial on."""
        for cues in self._by_name.values():
            first = bisect_left(cues, beat, key=_beat_of)
            cues[first:] = [
                cue
                for cue in cues[first:]
                if sender and (cue.running_sender != sender or cue.serial < serial)
            ]
