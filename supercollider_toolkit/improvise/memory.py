"""What has been learnt: the events, their oracle, and a bound on both."""

import itertools
import threading
from collections.abc import Hashable, Sequence
from typing import Protocol
from weakref import WeakSet

import numpy as np

from ..analysis.features import classes_of, distances_to
from ..errors import UsageError
from ..runtime.handles import impl
from ..runtime.stacks import slow_work
from ..session import Sample
from ..session.base import BaseSession
from .events import Chord, MemoryEvent, SoundSegment
from .oracle import Oracle

_USUAL_SECONDS: dict[type[MemoryEvent], float] = {SoundSegment: 300.0, Chord: 3600.0}
_WORDS: dict[type[MemoryEvent], str] = {SoundSegment: "sound", Chord: "notes"}
# If the first phrase goes on and on, so many events are enough to begin with.
_ENOUGH_EVENTS = 16


class _MemoryWriter(Protocol):
    def catch_up(self) -> None:
        """Learn what has been played until now, if nothing else sees to that."""


class Memory:
    """The latest events that have been learnt, and their oracle.

    Events keep their numbers for good. Those from `first` to before `end` are remembered.
    An oracle cannot forget, so it is built again whenever a third of it is out of date. Until then
    it begins at event `base`.
    """

    def __init__(self, seconds: float | None) -> None:
        self.seconds = seconds
        self.lock = threading.RLock()
        self.kind: type[MemoryEvent] | None = None
        self.oracle = Oracle()
        self.base = self.first = 0
        # How often the oracle has been built again, and how many phrases have ended.
        self.oracle_version = self.phrases = 0
        self.last_phrase = 0
        self.is_playable = False
        # Numbers the improvisers that share it, so that each walks differently.
        self.voices = itertools.count()
        self.listeners: WeakSet[_MemoryWriter] = WeakSet()
        # The live sessions that it is played in.
        self.sessions: WeakSet[BaseSession] = WeakSet()
        self._events: list[MemoryEvent | None] = []
        self._opened = 0
        # The seconds of all but the last event, which may yet change.
        self._held = 0.0
        self._lengths: list[float] = []
        self._classes, self._radius, self._classed = np.empty((0, 0)), 0.0, 0

    @property
    def end(self) -> int:
        return self.base + len(self._events)

    def __getitem__(self, number: int) -> MemoryEvent:
        event = self._events[number - self.base]
        assert event
        return event

    def events(self) -> list[MemoryEvent]:
        with self.lock:
            return [self[number] for number in range(self.first, self.end)]

    def current_oracle(self) -> Oracle:
        """Return the oracle of only those events that are still remembered."""
        self.catch_up()
        with self.lock:
            forgotten = self.first - self.base
            return Oracle(self.oracle.symbols[forgotten:]) if forgotten else self.oracle

    def bound(self, kind: type[MemoryEvent]) -> float:
        return self.seconds or _USUAL_SECONDS[kind]

    def check_kind(self, kind: type[MemoryEvent]) -> None:
        if self.kind not in (None, kind):
            assert self.kind
            raise UsageError(
                f"This improviser has learnt {_WORDS[self.kind]}, and cannot also learn "
                f"{_WORDS[kind]}. Make another for that"
            )

    def catch_up(self) -> None:
        for listener in list(self.listeners):
            listener.catch_up()

    def load(self, *samples: Sample) -> None:
        """Load samples into the live sessions ahead of their use, so that no loop waits."""
        for sample, session in itertools.product(samples, self.sessions):
            if not session.closed:
                impl(sample).store(session, None)

    def add(self, events: Sequence[MemoryEvent]) -> None:
        with self.lock:
            for event in events:
                self.check_kind(type(event))
                self.kind = type(event)
                if event.opens_phrase:
                    self._opened = self.end
                if self.end > self.first:
                    self._lengths.append(self[self.end - 1].seconds)
                    self._held += self._lengths[-1]
                self._events.append(event)
                self.oracle.add(self._symbol(event))
                while self._held + event.seconds > self.bound(self.kind) + 1e-6:
                    if self.first == self.end - 1:
                        break
                    self._held -= self._lengths[self.first - self.base]
                    self._events[self.first - self.base] = None
                    self.first += 1
            count = self.end - self.first
            self.is_playable |= count >= _ENOUGH_EVENTS or self.first > self.base
            has_doubled = self.kind is SoundSegment and count >= 2 * self._classed
            if has_doubled or 2 * (self.first - self.base) > count:
                self.rebuild()

    def end_phrase(self) -> None:
        with self.lock:
            self.last_phrase, self.is_playable = self._opened, True
            self.phrases += 1

    def clear(self) -> None:
        with self.lock:
            self.first, self._held, self.is_playable = self.end, 0.0, False
            self.rebuild()
            if not self.listeners:
                self.kind = None

    @slow_work
    def rebuild(self) -> None:
        """Build the oracle again. The timbres are classified afresh too, as more are known now."""
        with self.lock:
            events = self.events()
            del self._lengths[: self.first - self.base]
            self._events, self.base, self._classed = list(events), self.first, len(events)
            timbres = [e.timbre for e in events if isinstance(e, SoundSegment) and e.pitch is None]
            self._classes, self._radius = np.empty((0, 0)), 0.0
            if timbres:
                self._classes, self._radius = classes_of(np.array(timbres))
            self.oracle = Oracle(map(self._symbol, events))
            self.oracle_version += 1

    def _symbol(self, event: MemoryEvent) -> Hashable:
        if isinstance(event, Chord):
            return event.symbol
        assert isinstance(event, SoundSegment)
        if event.pitch is not None:
            return round(event.pitch)
        timbre = np.array([event.timbre])
        if not len(self._classes):
            self._classes, self._radius = classes_of(timbre)
        distances = distances_to(self._classes, timbre)
        if distances.min() <= self._radius + 1e-9:
            return f"timbre {int(np.argmin(distances)) + 1}"
        self._classes = np.concatenate([self._classes, timbre])
        return f"timbre {len(self._classes)}"
