"""Which loops are heard. It is decided by actions, so in the order of the beats, not the calls."""

import math
from collections.abc import Iterator
from contextlib import nullcontext
from typing import TYPE_CHECKING, Any, Literal, TypeAlias
from weakref import WeakKeyDictionary, WeakSet

from ..core.logical_time import LogicalTime
from ..core.timeline import MARGIN, Timeline, outlives_stop
from ..nodes.inserts import Insert

if TYPE_CHECKING:
    from .runs import LoopRun

Switch: TypeAlias = Literal["mute", "solo"]

# A channel takes a moment to open, and must be open for a note that is on the same beat.
_EARLY_SECONDS = 0.005


class Muting:
    """Opens and shuts the loops' channel strips."""

    def __init__(self, timeline: Timeline, logical_time: LogicalTime) -> None:
        self._timeline, self._time = timeline, logical_time
        self._strips: dict[Insert, LoopRun] = {}
        self._shut: WeakSet[Insert] = WeakSet()
        self._sent_for: WeakKeyDictionary[Insert, float] = WeakKeyDictionary()
        self._switched: dict[Switch, WeakSet[Any]] = {"mute": WeakSet(), "solo": WeakSet()}
        self._left: WeakSet[LoopRun] = WeakSet()

    def submit(self, switch: Switch, loop: object, on: bool) -> None:
        """Throw a switch just before the caller's logical time, if that is not too late."""
        if self._timeline.closed:
            return
        beat = self._before(self._time.moment())
        is_in_time = beat > self._timeline.beat_before(-MARGIN)
        with self._time.at(beat) if is_in_time else nullcontext():
            self._time.submit(None, self.throw, switch, loop, on)

    def add(self, strip: Insert, run: "LoopRun") -> None:
        self._time.submit(None, self._join, strip, run)

    def remove(self, run: "LoopRun") -> None:
        """Forget a run, so that from its stop on its solo silences no other."""
        if not self._timeline.closed:
            beat = max(self._before(run.stop_at), self._timeline.beat_before(-2 * MARGIN))
            with self._time.outside_loops_at(beat):
                self._time.submit(None, self._leave, run)

    @outlives_stop
    def throw(self, switch: Switch, loop: object, on: bool) -> None:
        """Mute or solo a loop, or undo that. An action."""
        if on:
            self._switched[switch].add(loop)
        else:
            self._switched[switch].discard(loop)
        self._settle()

    def _before(self, beat: float) -> float:
        tempo = self._timeline.tempo
        return max(tempo.beat_at(tempo.seconds_at(beat) - _EARLY_SECONDS), 0)

    @outlives_stop
    def _join(self, strip: Insert, run: "LoopRun") -> None:
        if run not in self._left:
            self._strips[strip] = run
            self._settle()

    @outlives_stop
    def _leave(self, run: "LoopRun") -> None:
        self._left.add(run)
        self._strips = {strip: each for strip, each in self._strips.items() if each is not run}
        self._settle()

    def _settle(self) -> None:
        self._strips = {strip: run for strip, run in self._strips.items() if not strip.is_gone}
        muted, soloed = self._switched["mute"], self._switched["solo"]
        solo = {strip for strip, run in self._strips.items() if run.loop in soloed}
        # A loop that is defined in another plays through that one's channel.
        carrying = {outer for strip in solo for outer in _outwards(strip)}
        for strip, run in self._strips.items():
            is_let_in = not solo or strip in carrying or not solo.isdisjoint(_outwards(strip))
            if (is_let_in and run.loop not in muted) == (strip in self._shut):
                self._shut ^= {strip}
                self._timeline.run_in_turn(strip.synth, self._send, strip)

    def _send(self, strip: Insert) -> None:
        timeline = self._timeline
        if timeline.overtakes(sent_for := self._sent_for.get(strip, -math.inf)):
            timeline.follow_up(timeline.beat_just_after(sent_for), strip.synth, self._send, strip)
        else:
            strip.synth.set({"audible": float(strip not in self._shut)})
            self._sent_for[strip] = timeline.sent_for()


def _outwards(insert: Insert | None) -> Iterator[Insert]:
    while insert:
        yield insert
        insert = insert.parent
