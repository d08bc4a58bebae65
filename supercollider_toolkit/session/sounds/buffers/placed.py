"""A buffer on one session's server, and the actions that change it."""

import math
from contextlib import suppress
from typing import Any, NamedTuple

from ....audio.frames import Samples
from ....engine import wire
from ....errors import ServerError
from ....runtime.threads import BackgroundThread
from ...base import BaseSession
from ...core.allocators import Lease
from ...core.buffer_contents import Contents
from ...core.timeline import outlives_stop

# More values than this would hold up the notes behind them.
_MOST_IN_A_BUNDLE = 8192
_COPY_SECONDS = 1.0
# Reading more than this back holds up the server's answers, so it is not done unasked.
_MOST_READ_UNASKED = 1 << 22


class _Copy(NamedTuple):
    """A spare buffer, which the server is copying to `start`."""

    spare: Lease
    start: int
    frames: int


class PlacedBuffer:
    """It is freed when nothing refers to it. `neighbours` are the leases of the rest of its set."""

    def __init__(
        self, session: BaseSession, lease: Lease, contents: Contents, neighbours: list[Lease]
    ) -> None:
        self.session, self.lease, self.contents = session, lease, contents
        self.number = lease.number
        self._neighbours = neighbours
        self._timeline, self._resources = session.timeline, session.resources
        self._copies: list[_Copy] = []
        self._is_read_due = False

    def write(self, start: int, samples: Samples) -> None:
        """At the caller's logical time. Much is loaded ahead, and copied by the server then."""
        session, spare = self.session, None
        if samples.size > _MOST_IN_A_BUNDLE:
            with session.preparing():
                spare = self._resources.load_buffer(lambda: samples, round(session.sample_rate))
        session.submit(None, self._write, start, samples, spare)
        if spare and not session.logical_time.has_own_time():
            session.settle()

    def generate(self, name: str, arguments: list[Any], sources: list["PlacedBuffer"]) -> None:
        """Have the server run a generator, and outside a loop wait for that."""
        session, message = self.session, wire.element("/b_gen", self.number, name, *arguments)
        session.check_command("/b_gen", message)
        self.contents.may_differ = True
        session.submit(None, self._generate, message, sources)
        if self._timeline.is_live and not session.logical_time.cursor():
            session.settle()
            self._read_back()

    def read_back_once_dropped(self) -> Lease:
        """A token for a synth that records, so that a new server can be given what it recorded."""
        return self._resources.when_dropped(self._read_back_soon)

    def _write(self, start: int, samples: Samples, spare: Lease | None) -> None:
        timeline, channels = self._timeline, self.contents.channels
        if timeline.is_live:
            self.contents.write(start, samples, timeline.seconds)
        # The beginning comes with the notes, and outlasts the copying of the rest.
        head = samples[: _MOST_IN_A_BUNDLE // channels]
        self._emit(*wire.set_many_samples(self.number, start * channels, head))
        for copy in self._copies:  # which would undo it, if they are still running
            first, stop = max(start, copy.start), min(start + len(head), copy.start + copy.frames)
            if first < stop:
                index, part = (first - copy.start) * channels, head[first - start : stop - start]
                self._emit(*wire.set_many_samples(copy.spare.number, index, part))
        if spare:
            self._emit(wire.element("/b_gen", self.number, "copy", start, spare.number, 0, -1))
            if timeline.is_live:
                self._copies.append(copy := _Copy(spare, start, len(samples)))
                timeline.follow_up(timeline.beat_in(_COPY_SECONDS), None, self._copied, copy)

    @outlives_stop
    def _copied(self, copy: _Copy) -> None:
        self._copies.remove(copy)

    def _generate(self, message: bytes, sources: list["PlacedBuffer"]) -> None:
        self._emit(message)
        if self._timeline.sent_for() > -math.inf:
            self.read_back_once_dropped()

    def _emit(self, *messages: bytes) -> None:
        for message in messages:
            self._timeline.emit(message)
            self._resources.note_change(message)

    def _read_back_soon(self) -> None:
        if self._timeline.is_live and not self._is_read_due:
            self._is_read_due = True
            BackgroundThread("buffer", self._read_back).start()

    def _read_back(self) -> None:
        """Only a server of ours is started again."""
        self._is_read_due = False
        if self._resources.owns_server and self.contents.samples.size <= _MOST_READ_UNASKED:
            with suppress(ServerError):
                self._resources.read_buffer(self.number, self.contents)
