"""A buffer apart from any session, and its place in each one that uses it."""

import threading
from functools import partial
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ....audio import Audio
from ....audio.frames import Samples
from ....engine.wire import Value
from ....errors import UsageError, whole
from ....graph.captures import being_captured
from ....graph.definition import Definition
from ....runtime.handles import unwrap
from ... import active
from ...base import BaseSession
from ...core.buffer_contents import Contents
from ...core.resources import Resources
from ...nodes.checker import ControlSource
from . import generators
from .arrays import check_channels, checked_values
from .placed import PlacedBuffer

_DEFAULT_SAMPLE_RATE = 48_000
# A buffer asks every server for the same number, since a graph may have that built in. These are
# in the share of a server that we start, and above what its samples take first.
_WANTED = range(1024, 2048)


class _Places(WeakKeyDictionary["BufferSet", list[PlacedBuffer]]):
    """A session's buffers."""


class _Numbers:
    def __init__(self) -> None:
        self._next = _WANTED.start

    def take(self, count: int) -> int:
        first = self._next if self._next + count <= _WANTED.stop else _WANTED.start
        self._next = first + count
        return first


_numbers = _Numbers()


class BufferSet:
    """Buffers whose numbers follow each other, as `VOsc` needs. Most sets have only one."""

    def __init__(self, contents: list[Contents]) -> None:
        self.contents = contents
        self.wanted = _numbers.take(len(contents))
        # The last live session that it was put into, whose changes `contents` follow.
        self.home: BaseSession | None = None
        self._lock = threading.Lock()

    def placed_in(self, session: BaseSession) -> list[PlacedBuffer]:
        places = session.part(_Places)
        if self not in places:
            with self._lock:
                if self not in places:
                    places[self] = self._place(session)
        return places[self]

    def _place(self, session: BaseSession) -> list[PlacedBuffer]:
        resources, home = session.resources, self.home
        if home and not home.closed:
            for placed in home.part(_Places).get(self, ()):
                if placed.contents.may_differ:
                    home.read_buffer(placed.number, placed.contents)
            home.settle()
        contents = self.contents
        if home or not session.timeline.is_live:
            contents = [each.copy() for each in contents]
        with session.preparing():
            leases = resources.empty_buffers(len(contents), self.wanted)
            for lease, each in zip(leases, contents, strict=True):
                resources.fill_buffer(lease.number, each)
        if session.timeline.is_live:
            self.home, self.contents, self.wanted = session, contents, leases[0].number
        pairs = zip(leases, contents, strict=True)
        return [PlacedBuffer(session, lease, each, leases) for lease, each in pairs]


class BufferImpl(ControlSource):
    """What is behind a `Buffer`: one of a set."""

    def __init__(self, members: BufferSet, index: int = 0) -> None:
        self._set: BufferSet | None = members
        self._index = index
        contents = members.contents[index]
        self.frames, self.channels = contents.frames, contents.channels
        self._own_rate = contents.sample_rate
        if session := active.existing():
            self.placed_in(session)

    @property
    def sample_rate(self) -> int:
        session = active.existing()
        return self._own_rate or (round(session.sample_rate) if session else _DEFAULT_SAMPLE_RATE)

    @property
    def number(self) -> int:
        """Inside a graph it needs no server, and the graph is made to keep the buffer."""
        captures = being_captured.get()
        if captures is None:
            return self.given_out(active.current()).number
        session, members = active.existing(), self._members()
        number = self.placed_in(session).number if session else members.wanted + self._index
        captures.append(partial(self._provide, number))
        return number

    def placed_in(self, session: BaseSession) -> PlacedBuffer:
        return self._members().placed_in(session)[self._index]

    def given_out(self, session: BaseSession) -> PlacedBuffer:
        """Its place, for something that may change it there."""
        placed = self.placed_in(session)
        placed.contents.may_differ = True
        return placed

    def as_value(
        self, session: BaseSession, definition: Definition, name: str
    ) -> tuple[Value, object]:
        placed = self.given_out(session)
        may_record = session.timeline.is_live and not definition.sample_input
        if may_record and definition.graph().records:
            return float(placed.number), (placed, placed.read_back_once_dropped())
        return float(placed.number), placed

    def write(self, values: Any, start: int) -> None:
        samples = checked_values(values.samples if isinstance(values, Audio) else values)
        check_channels(samples, self.channels)
        if isinstance(values, Audio) and values.sample_rate != self.sample_rate:
            import soxr

            samples = soxr.resample(samples, values.sample_rate, self.sample_rate)
        start = whole("start", start, 0)
        if start + len(samples) > self.frames:
            raise UsageError(
                f"{len(samples):,} frames from frame {start:,} do not fit into a buffer of "
                f"{self.frames:,}"
            )
        self._write(start, samples)

    def generate(self, name: str, given: tuple[Any, ...]) -> None:
        arguments = generators.checked_arguments(name, given, (self.frames, self.channels))
        if (samples := generators.fill(name, arguments, self.frames)) is not None:
            return self._write(0, samples)
        session = active.current()
        sources = [each for each in map(unwrap, given) if isinstance(each, BufferImpl)]
        if name == "copy" and (odd := [each for each in sources if each.channels != self.channels]):
            raise UsageError(f"{odd[0]!r} cannot be copied into {self!r}: their channels differ")
        held = [each.placed_in(session) for each in sources]
        self.placed_in(session).generate(name, arguments, held)

    def read(self) -> Audio:
        members = self._members()
        if not (session := active.existing()):
            return Audio(members.contents[self._index].samples.copy(), self.sample_rate)
        placed = self.placed_in(session)
        return Audio(session.read_buffer(placed.number, placed.contents), self.sample_rate)

    def free(self) -> None:
        self._set = None

    def __repr__(self) -> str:
        plural, freed = "s" * (self.channels > 1), ", freed" * (self._set is None)
        return f"<Buffer of {self.frames:,} frames, {self.channels} channel{plural}{freed}>"

    def _members(self) -> BufferSet:
        if self._set is None:
            raise UsageError("This buffer has been freed")
        return self._set

    def _write(self, start: int, samples: Samples) -> None:
        if session := active.existing():
            self.placed_in(session).write(start, samples)
        else:
            self._members().contents[self._index].write(start, samples, -np.inf)

    def _provide(self, number: int, resources: Resources, graph: str) -> PlacedBuffer:
        sessions = (active.existing(), *active.live_sessions)
        placed = self.given_out(next(s for s in sessions if s and s.resources is resources))
        if placed.number != number:
            raise UsageError(
                f"{graph} has a buffer's number built in, and on this server that buffer has "
                "another. Define it again now, or give the buffer to it as a control"
            )
        return placed
