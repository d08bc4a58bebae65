"""A sample whose beats are held to the session's."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ..analysis.beat_map import BeatMap
from ..graph.samples.layers import Layers, Plain
from ..music.meter import Swing
from ..session import Sample, Synth
from ..session.base import Session
from ..session.core.allocators import Lease
from ..session.nodes.paging import Pages
from ..session.nodes.playhead import Follower

_HAIR = 1e-6
_TOLERANCE_SECONDS = 0.002
_STEEPEST_BEND, _SHORTEST_BEND_SECONDS = 0.05, 0.25
_SETTLING_SECONDS = 1


@dataclass
class _Error:
    """How far a playhead has got ahead of the clock since its last jump."""

    since: float
    seconds: float = 0.0


class Sync(NamedTuple):
    """The track's beat `cue` falls on the session's beat `bar`; `step` of its own make one."""

    beats: BeatMap
    cue: int
    bar: float
    step: float

    def own_beat(self, beat: float) -> float:
        return self.cue + (beat - self.bar) * self.step

    def session_beat(self, own: float) -> float:
        return self.bar + (own - self.cue) / self.step

    def second_at(self, beat: float) -> float:
        return float(self.beats.second_at(self.own_beat(beat)))

    def seconds_a_beat(self, beat: float) -> float:
        own = math.floor(self.own_beat(beat) + _HAIR)
        return self.beats.period(own, own + 1) * self.step


class Synced(Sample):
    """It plays from another sample's buffers."""

    def __init__(self, sample: Sample, sync: Sync) -> None:
        super().__init__(sample._sound, paged=sample._is_paged)
        self.name = sample.name
        self._sample = sample
        self._sync = sync

    def _store(self, session: Session, kind: type[Layers] | None = Plain) -> Lease | Pages:
        return self._sample._store(session, kind)

    def _played_by(
        self, synth: Synth, kind: type[Layers]
    ) -> tuple[Lease | Pages, dict[str, float], Follower]:
        store, hidden, follower = super()._played_by(synth, kind)
        return store, hidden, _SyncedFollower(synth, self.seconds, follower.pages, self._sync)


class _SyncedFollower(Follower):
    """Its rate suits the beat that it is in, and its place is the one that the clock asks for.

    A live server can run a command late, after a dropout or on a busy machine, and a playhead would
    keep that error for good. So it is asked when it ran each, and the rate is bent to make up.
    """

    def __init__(self, synth: Synth, length: float, pages: Pages | None, sync: Sync) -> None:
        super().__init__(synth, length, pages)
        self._sync = sync
        self._asked_about = self._rate = self._bend = self._bent_since = 0.0
        self._is_mending = False
        self._error = _Error(0.0)
        self._started_at = math.inf

    def advance(self, time: float) -> None:
        super().advance(time)
        self._asked_about = time

    def position(self) -> float:
        second = self._sync.second_at(self._session.tempo.beat_at(self._asked_about))
        return min(max(second / self._length, 0.0), 1.0)

    def fitted_rate(self, beats: float) -> float:
        own = self._length / self._sync.seconds_a_beat(self._session.beat)
        rate = super().fitted_rate(own) + self._bend
        if abs(rate - self._rate) > _HAIR:
            self._count_lateness(rate - self._rate)
        self._rate = rate
        return rate

    def start(self) -> None:
        super().start()
        self._started_at = self.synth._started_at
        self._set_out_afresh()
        if not self._sync.beats.rhythm.is_steady:
            self._await_next_beat()

    def seek(self) -> None:
        super().seek()
        self._set_out_afresh()

    def correct(self, frame: float, time: float) -> None:
        super().correct(frame, time)
        if self._started_at < self.synth._started_at < time - _SETTLING_SECONDS:
            # It was started again on a new server, whose clock was not yet known.
            self._started_at = self.synth._started_at
            self._soon(self._go_to_the_clock)
        elif abs(self._error.seconds) > _TOLERANCE_SECONDS and not self._is_mending:
            self._is_mending = True
            self._soon(self._begin_bend)

    def _soon(self, action: Callable[[], None]) -> None:
        session = self._session
        session._schedule(session.soonest_beat(), self.synth, action, (), Swing())
        session.scheduled()

    def _set_out_afresh(self) -> None:
        self._bent_since = self._session.time
        self._error = _Error(self._session.time)
        self._count_lateness(self._rate)

    def _count_lateness(self, change_of_rate: float) -> None:
        session, error = self._session, self._error
        meant = max(session.tempo.seconds_at(session.beat), error.since)

        def heard(ran: float) -> None:
            with session.lock:
                error.seconds -= change_of_rate * (ran - meant)

        session.ask_when_run(heard)

    def _go_to_the_clock(self) -> None:
        if self.synth._follower is self:
            self.advance(self._session.time)
            self.synth._set({"position": self.position()}, quiet=True)

    def _begin_bend(self) -> None:
        session, error = self._session, self._error.seconds
        seconds = max(abs(error) / (_STEEPEST_BEND * self._rate), _SHORTEST_BEND_SECONDS)
        self._bend, self._bent_since = -error / seconds, session.time
        self._refit()
        session.follow_up(session.beat_in(seconds), self.synth, self._end_bend)

    def _end_bend(self) -> None:
        self._error.seconds += self._bend * (self._session.time - self._bent_since)
        self._bend, self._is_mending = 0.0, False
        self._refit()

    def _await_next_beat(self) -> None:
        session, sync = self._session, self._sync
        own = math.floor(sync.own_beat(session.beat) + _HAIR) + 1
        if own < sync.beats.last:
            session.follow_up(sync.session_beat(own), self.synth, self._on_beat)

    def _on_beat(self) -> None:
        if self.synth._follower is self:
            self._refit()
            self._await_next_beat()

    def _refit(self) -> None:
        if self.beats:
            self.synth._fit(self.beats, quiet=True)
