"""Keeping a sample's beats in sync with the session's."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ..analysis.beat_map import BeatMap
from ..graph.samples.layers import Layers, Plain
from ..music.meter import Swing
from ..session.base import BaseSession
from ..session.core.allocators import Lease
from ..session.nodes.paging import Pages
from ..session.nodes.playhead import PlayheadTracker
from ..session.nodes.synth import SynthNode
from ..session.sounds.sample_data import SampleImpl

_EPSILON = 1e-6
_TOLERANCE_SECONDS = 0.002
_STEEPEST_BEND, _SHORTEST_BEND_SECONDS = 0.05, 0.25
_SETTLING_SECONDS = 1


@dataclass
class _TimingError:
    """How far a playhead has got ahead of the clock since its last jump."""

    since: float
    seconds: float = 0.0


class BeatAlignment(NamedTuple):
    """Converts beats. The track's `cue` is the session's `bar`, and `step` of its own make one."""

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
        own = math.floor(self.own_beat(beat) + _EPSILON)
        return self.beats.period(own, own + 1) * self.step


class SyncedSample(SampleImpl):
    """Plays another sample's buffers, with a playhead that keeps to the session's beat."""

    def __init__(self, sample: SampleImpl, sync: BeatAlignment) -> None:
        super().__init__(sample.sound, paged=sample.is_paged)
        self.name = sample.name
        self._sample = sample
        self._sync = sync

    def store(self, session: BaseSession, kind: type[Layers] | None = Plain) -> Lease | Pages:
        return self._sample.store(session, kind)

    def played_by(
        self, session: BaseSession, synth: SynthNode, kind: type[Layers]
    ) -> tuple[Lease | Pages, dict[str, float], PlayheadTracker]:
        store, hidden, playhead = super().played_by(session, synth, kind)
        return store, hidden, _SyncedTracker(synth, self.seconds, playhead.pages, self._sync)


class _SyncedTracker(PlayheadTracker):
    """Fits a playhead's rate to each beat of its track, and its place to the clock.

    A live server can run a command late, after a dropout or on a busy machine, and a playhead would
    keep that error for good. So it is asked when it ran each, and the rate is bent to make up.
    """

    def __init__(
        self, synth: SynthNode, length: float, pages: Pages | None, sync: BeatAlignment
    ) -> None:
        super().__init__(synth, length, pages)
        self._sync = sync
        self._advanced_to = self._rate = self._bend = self._bent_since = 0.0
        self._is_bending = False
        self._error = _TimingError(0.0)
        self._started_at = math.inf

    def advance(self, time: float) -> None:
        super().advance(time)
        self._advanced_to = time

    def position(self) -> float:
        second = self._sync.second_at(self._timeline.tempo.beat_at(self._advanced_to))
        return min(max(second / self._length, 0.0), 1.0)

    def fitted_rate(self, beats: float) -> float:
        own = self._length / self._sync.seconds_a_beat(self._timeline.beat)
        rate = super().fitted_rate(own) + self._bend
        if abs(rate - self._rate) > _EPSILON:
            self._count_lateness(rate - self._rate)
        self._rate = rate
        return rate

    def start(self) -> None:
        super().start()
        self._started_at = self.synth.started_at
        self._reset_error()
        if not self._sync.beats.rhythm.is_steady:
            self._await_next_beat()

    def seek(self) -> None:
        super().seek()
        self._reset_error()

    def correct(self, frame: float, time: float) -> None:
        super().correct(frame, time)
        if self._started_at < self.synth.started_at < time - _SETTLING_SECONDS:
            # It was started again on a new server, whose clock was not yet known.
            self._started_at = self.synth.started_at
            self._schedule_soon(self.resync)
        elif abs(self._error.seconds) > _TOLERANCE_SECONDS and not self._is_bending:
            self._is_bending = True
            self._schedule_soon(self._begin_bend)

    def _schedule_soon(self, action: Callable[[], None]) -> None:
        timeline = self._timeline
        timeline.schedule(timeline.soonest_beat(), self.synth, action, (), Swing())
        timeline.wake()

    def _reset_error(self) -> None:
        self._bent_since = self._timeline.seconds
        self._error = _TimingError(self._timeline.seconds)
        self._count_lateness(self._rate)

    def _count_lateness(self, change_of_rate: float) -> None:
        timeline, error = self._timeline, self._error
        meant = max(timeline.tempo.seconds_at(timeline.beat), error.since)

        def heard(ran: float) -> None:
            with timeline.lock:
                error.seconds -= change_of_rate * (ran - meant)

        timeline.ask_when_run(heard)

    def _begin_bend(self) -> None:
        timeline, error = self._timeline, self._error.seconds
        seconds = max(abs(error) / (_STEEPEST_BEND * self._rate), _SHORTEST_BEND_SECONDS)
        self._bend, self._bent_since = -error / seconds, timeline.seconds
        self._refit()
        timeline.follow_up(timeline.beat_in(seconds), self.synth, self._end_bend)

    def _end_bend(self) -> None:
        self._error.seconds += self._bend * (self._timeline.seconds - self._bent_since)
        self._bend, self._is_bending = 0.0, False
        self._refit()

    def _await_next_beat(self) -> None:
        timeline, sync = self._timeline, self._sync
        own = math.floor(sync.own_beat(timeline.beat) + _EPSILON) + 1
        if own < sync.beats.last:
            timeline.follow_up(sync.session_beat(own), self.synth, self._on_beat)

    def _on_beat(self) -> None:
        if self.synth.playhead is self:
            self._refit()
            self._await_next_beat()

    def _refit(self) -> None:
        if self.beats:
            self.fit(self.beats, quiet=True)
