"""Keeping the session's tempo and bars with Link's.

There are two tempo maps. The *shared* one has the tempo that a peer or the user has set, and is all
that Link is told of. The timeline's is a copy that runs faster or slower for a while to get into
phase. So a correction never reaches a peer, and none can answer it with another.
"""

import itertools
import math
from collections.abc import Callable

from ..music import TempoMap
from ..music.meter import Swing
from ..session.core.timeline import outlives_stop
from ..session.live.timeline import LiveTimeline
from .messages import Report, SetPhase, TempoStep
from .output_time import OutputTime

SLOWEST, FASTEST = 20.0, 999.0

# Link has no ramps, and sends at most one message in this time.
_STEP_SECONDS = 0.05
# Errors of phase, in seconds: one that is left alone, and one that is made up for at leisure.
_IN_PHASE, _UNHEARD = 0.0003, 0.001
_LEISURELY_SECONDS, _USUAL_SECONDS, _HURRIED_SECONDS = 1.0, 0.25, 0.03
_MOST_CORRECTION, _MOST_HURRIED = 0.1, 0.5
# A peer's change of tempo reaches our notes at most this much later than they are sent ahead.
_DELAY_SECONDS = 0.15
_WORTH_A_SKIP, _SKIP_FACTOR = 0.025, 1e4


def within_range(bpm: float) -> float:
    return min(max(bpm, SLOWEST), FASTEST)


def as_typed(bpm: float) -> float:
    """121 for 121.00002, which is what is left of it as whole microseconds a beat."""
    short = round(bpm, 2)
    return short if math.isclose(short, bpm, rel_tol=1e-5) else bpm


class Steering:
    """Call its methods under the timeline's lock. `is_idle` says whether the beat may jump."""

    def __init__(
        self,
        timeline: LiveTimeline,
        output: OutputTime,
        send: Callable[[TempoStep | SetPhase], None],
        warn: Callable[[str], None],
        is_idle: Callable[[], bool],
    ) -> None:
        self._timeline, self._output = timeline, output
        self._send, self._warn, self._is_idle = send, warn, is_idle
        self._shared = TempoMap()
        # The timeline runs so many times as fast, up to that beat.
        self._factor, self._until = 1.0, -math.inf
        self._report: Report | None = None
        # The steps that Link has been given, and has yet to take.
        self._steps: list[TempoStep] = []
        self._numbers = itertools.count(1)
        self._next_step: float | None = None
        self._adopted_at = -math.inf

    # The session's side

    def bpm_at(self, beat: float) -> float:
        """Of a beat that is too near to change, that where `set_bpm` would put its change."""
        return self._shared.bpm_at(max(beat, self._timeline.soonest_beat()))

    def set_bpm(self, beat: float, bpm: float, over: float) -> None:
        if bpm != within_range(bpm):
            self._warn(f"Link keeps the tempo between {SLOWEST:g} and {FASTEST:g} bpm")
        soonest = self._timeline.soonest_beat()
        self._change(max(beat, soonest), within_range(bpm), over)
        self._write(soonest)

    def leave(self) -> None:
        """Go on at the shared tempo, from wherever the beat is."""
        timeline = self._timeline
        if timeline.shared_tempo is self:
            self._correct(timeline.soonest_beat(), 0, 0)
            timeline.shared_tempo = None
        self._report = None

    def _change(self, beat: float, bpm: float, over: float) -> None:
        self._shared.set(beat, bpm, over)
        self._timeline.retime_at(beat)
        self._timeline.schedule(beat, None, self._tell_link, (False,), Swing())

    @outlives_stop
    def _tell_link(self, is_on_ramp: bool) -> None:
        """An action, so it runs when the change can no longer be called off."""
        timeline, report = self._timeline, self._report
        beat = timeline.beat
        if not report or beat < self._adopted_at or (is_on_ramp and beat != self._next_step):
            return
        bpm, self._next_step = self._shared.bpm_at(beat), None
        if (end := self._shared.ramp_end(beat)) is not None:
            self._next_step = min(timeline.beat_in(_STEP_SECONDS), end)
            bpm = self._shared.mean_bpm(beat, self._next_step)
            timeline.follow_up(self._next_step, None, self._tell_link, True)
        at = timeline.seconds + self._output.offset
        commit_at = at - self._output.latency - _notice(beat, bpm)
        self._steps.append(TempoStep(at, bpm, commit_at, report.changes, next(self._numbers)))
        self._send(self._steps[-1])

    # Link's side

    def start_afresh(self) -> None:
        """Note that Link's process has ended, and the next report is a new one's first."""
        self._report = None

    def hear(self, report: Report) -> bool:
        """Returns whether the phase has been seen to, as well as the tempo."""
        timeline, before = self._timeline, self._report
        beat, self._report = timeline.soonest_beat(), report
        # Steps of ours may be among the actions that the dispatcher has yet to get to.
        is_up_to_date = not timeline.entries or timeline.entries[0][0] >= beat
        self._steps = [step for step in self._steps if step.number > report.step]
        self._shared.forget_before(timeline.tempo.changes[0].beat)
        explained = 0.0
        if not before:
            self._begin(beat, report)
        elif report.changes != before.changes:
            if before.peers == report.peers:
                change = abs(report.bpm / self._shared.bpm_at(beat) - 1)
                explained = 2 * change * (timeline.send_ahead + _DELAY_SECONDS) + 5 * _UNHEARD
            self._adopt(beat, report.bpm)
        elif not is_up_to_date:
            return False
        if self._output.is_exact:
            self._keep_phase(beat, report, explained)
        return self._output.is_exact

    def _begin(self, beat: float, report: Report) -> None:
        timeline, self._steps = self._timeline, []
        if timeline.shared_tempo is not self:
            timeline.shared_tempo = self
            # What was set just before joining may still lie ahead, but is not meant for the peers.
            joined = timeline.beat_before(-timeline.lookahead) if report.peers else beat
            for change in timeline.tempo.changes:
                if change.beat > joined:
                    self._change(change.beat, within_range(change.bpm), change.over)
                elif not report.peers:
                    self._shared.set(change.beat, within_range(change.bpm), change.over)
        if report.peers:
            self._shared.set(0, as_typed(report.bpm))
            self._adopt(beat, report.bpm)
        else:
            timeline.schedule(beat, None, self._tell_link, (False,), Swing())
            self._correct(beat, 0, 0)

    def _adopt(self, beat: float, bpm: float) -> None:
        """Take a peer's tempo, which cuts a ramp of ours short."""
        self._steps, self._next_step, self._adopted_at = [], None, beat
        self._shared.set(beat, as_typed(bpm))
        self._write(beat)
        self._timeline.retime_at(beat)
        self._timeline.wake()

    def _keep_phase(self, beat: float, report: Report, explained: float) -> None:
        """`explained` is the most seconds of error that a peer's change has just caused."""
        timeline = self._timeline
        bar = timeline.meter.next_bar(beat)
        quantum = timeline.meter.length_at(bar)
        at = timeline.tempo.seconds_at(beat) + self._output.offset
        behind = math.remainder(self._links_beat(report, at) - (beat - bar), quantum)
        beat_seconds = 60 / self._shared.bpm_at(beat)
        error = abs(behind) * beat_seconds
        if not report.peers:
            if beat < self._until:
                self._correct(beat, 0, 0)
            if error > _UNHEARD and not self._steps:
                self._send(SetPhase(at, (beat - bar) % quantum, quantum))
        elif error > _WORTH_A_SKIP and self._is_idle():
            self._correct(beat, behind % quantum, _SKIP_FACTOR)
        else:
            planned = max(self._until - beat, 0) * (1 - 1 / self._factor)
            if abs(behind - planned) * beat_seconds > _IN_PHASE:
                self._correct(beat, behind, _correction(error, is_hurried=error < explained))

    def _links_beat(self, report: Report, at: float) -> float:
        beat, since, bpm = report.beat, report.time, report.bpm
        for step in self._steps:
            if step.time < at:
                beat, since, bpm = beat + (step.time - since) * bpm / 60, step.time, step.bpm
        return beat + (at - since) * bpm / 60

    def _correct(self, beat: float, behind: float, correction: float) -> None:
        """From `beat` on, gain so many beats by changing the tempo by that fraction of it."""
        timeline = self._timeline
        self._factor = 1 + math.copysign(correction, behind)
        self._until = beat + behind / (1 - 1 / self._factor) if self._factor != 1 else beat
        self._write(beat)
        for each in {beat, self._until}:
            timeline.retime_at(each)
        timeline.wake()

    def _write(self, beat: float) -> None:
        changes = self._shared.changes_from(beat, self._factor, self._until)
        self._timeline.tempo.replace_from(beat, changes)


def _correction(error: float, is_hurried: bool) -> float:
    """By what fraction to change the tempo, to make up for so many seconds."""
    if is_hurried:  # before the next note, and under cover of the change itself
        return min(error / _HURRIED_SECONDS, _MOST_HURRIED)
    seconds = _LEISURELY_SECONDS if error < _UNHEARD else _USUAL_SECONDS
    return min(error / seconds, _MOST_CORRECTION)


def _notice(beat: float, bpm: float) -> float:
    """How many seconds before the peers compute a change to hand it to Link.

    Link has one tempo for past and future, so a peer is wrong for as long as it knows of the change
    too soon or too late. Link may hold it back for a step's time: put that where no beat is.
    """
    to_the_beat = -math.remainder(beat, 1) * 60 / bpm
    if 1e-4 < abs(to_the_beat) < _STEP_SECONDS:
        return _STEP_SECONDS if to_the_beat > 0 else 0
    return _STEP_SECONDS / 2
