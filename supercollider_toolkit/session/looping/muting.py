"""Which loops are heard. It is decided by actions, so in the order of the beats, not the calls."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any
from weakref import WeakSet

from ..core.timeline import Action, outlives_stop
from ..live.dispatch import MARGIN

if TYPE_CHECKING:
    from ..base import Session
    from ..nodes.inserts import Unit
    from .loop import Loop
    from .runs import Run

# A channel takes a moment to open, and must be open for a note that is on the same beat.
_EARLY_SECONDS = 0.005


class Muting:
    def __init__(self, session: "Session") -> None:
        self._session = session
        self._strips: dict[Unit, Run] = {}
        self._shut: WeakSet[Unit] = WeakSet()
        self._muted: WeakSet[Loop] = WeakSet()
        self._solo: WeakSet[Loop] = WeakSet()
        self._left: WeakSet[Run] = WeakSet()

    def mute(self, loop: "Loop", on: bool) -> None:
        self._submit_early(self._mark, self._muted, loop, on)

    def solo(self, loop: "Loop", on: bool) -> None:
        self._submit_early(self._mark, self._solo, loop, on)

    def add(self, strip: "Unit", run: "Run") -> None:
        self._session.submit(None, self._join, strip, run)

    def remove(self, run: "Run") -> None:
        """From its stop on, its solo silences no other."""
        session = self._session
        if not session.closed:
            beat = max(self._before(run.stop_at), session.beat_before(-2 * MARGIN))
            with session.apart_at(beat):
                session.submit(None, self._leave, run)

    def _before(self, beat: float) -> float:
        tempo = self._session.tempo
        return max(tempo.beat_at(tempo.seconds_at(beat) - _EARLY_SECONDS), 0)

    def _submit_early(self, action: Action, *arguments: Any) -> None:
        session = self._session
        if session.closed:
            return
        beat = self._before(session.moment())
        if beat > session.beat_before(-MARGIN):
            with session.at(beat):
                session.submit(None, action, *arguments)
        else:
            session.submit(None, action, *arguments)

    @outlives_stop
    def _mark(self, marked: "WeakSet[Loop]", loop: "Loop", on: bool) -> None:
        if on:
            marked.add(loop)
        else:
            marked.discard(loop)
        self._settle()

    @outlives_stop
    def _join(self, strip: "Unit", run: "Run") -> None:
        if run not in self._left:
            self._strips[strip] = run
            self._settle()

    @outlives_stop
    def _leave(self, run: "Run") -> None:
        self._left.add(run)
        self._strips = {strip: each for strip, each in self._strips.items() if each is not run}
        self._settle()

    def _settle(self) -> None:
        self._strips = {strip: run for strip, run in self._strips.items() if not strip.is_gone}
        solo = {strip for strip, run in self._strips.items() if run.loop in self._solo}
        # A loop that is defined in another plays through that one's channel.
        carrying = {outer for strip in solo for outer in _outwards(strip)}
        for strip, run in self._strips.items():
            is_let_in = not solo or strip in carrying or not solo.isdisjoint(_outwards(strip))
            if (is_let_in and run.loop not in self._muted) == (strip in self._shut):
                self._shut ^= {strip}
                self._session.run_in_turn(strip.synth, self._send, strip)

    def _send(self, strip: "Unit") -> None:
        strip.synth._set({"audible": float(strip not in self._shut)})
        self._session.sent_ahead(strip.synth, is_start=False)


def _outwards(unit: "Unit | None") -> Iterator["Unit"]:
    while unit:
        yield unit
        unit = unit.parent
