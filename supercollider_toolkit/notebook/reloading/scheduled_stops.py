"""Cancelling the stops, mutes and fades that a piece has scheduled, when it is saved again."""

import math

from ...midi.output_port import MidiOutputPort
from ...music.meter import snapped
from ...session import active
from ...session.core.script_run import script_run
from ...session.core.timeline import Entry
from ...session.live.session import LiveSession
from ...session.looping.loop_impl import LoopImpl


class ScheduledStops:
    """Cancels a piece's stops. It attaches to the session to note the typed ones, which stay."""

    def __init__(self) -> None:
        self._session: LiveSession | None = None
        self._typed_stops: list[float] = []

    def watch(self) -> None:
        """Attach to the current session, which a piece or the prompt can replace."""
        session = active.existing()
        if session is not self._session and isinstance(session, LiveSession):
            self.close()
            self._session = session
            session.attachments.append(self)

    def cancel(self) -> None:
        """Cancel them before the next run: of two stops, a loop remembers only the earlier."""
        self.watch()
        if not (session := self._session) or session.closed:
            return
        timeline = session.timeline
        with session.lock:
            # What is nearer than this is on its way to the server.
            soon = timeline.beat_before(-timeline.lookahead)
            self._typed_stops = [beat for beat in self._typed_stops if beat > soon]
            coming = [entry for entry in timeline.pending() if entry.beat > soon]
            loops = list(session.scheduler.loops.values())
            stale = self._stops_among(session, coming)
            for loop in [loop for loop in loops if loop.defined_by]:
                stops = [run.release_all for run in loop.runs]
                stale += [entry for entry in coming if entry.action in stops]
                _drop_restarts(loop, soon)
            for loop in loops:
                stale += _fades_of(loop, coming) + _mutes_of(loop, coming)
            timeline.cancel(stale)
            for run in session.scheduler.runs:
                if soon < run.stop_at < math.inf:
                    left = [e.beat for e in timeline.pending() if e.action == run.release_all]
                    run.stop_at = min([*self._typed_stops, *left], default=math.inf)

    def close(self) -> None:
        session, self._session, self._typed_stops = self._session, None, []
        if session and self in session.attachments:
            session.attachments.remove(self)

    def stopped(self) -> None:
        if (session := self._session) and not script_run.get():
            with session.lock:
                self._typed_stops.append(snapped(session.moment()))

    def _stops_among(self, session: LiveSession, entries: list[Entry]) -> list[Entry]:
        timeline = session.timeline
        typed = {snapped(timeline.swings.at(beat).moved(beat)) for beat in self._typed_stops}
        beats = {entry.beat for entry in entries if entry.action == timeline.stop}
        outputs = [each for each in session.attachments if isinstance(each, MidiOutputPort)]
        actions = [timeline.stop, *(output.silence for output in outputs)]
        return [
            entry
            for entry in entries
            if entry.beat in beats and snapped(entry.beat) not in typed and entry.action in actions
        ]


def _drop_restarts(loop: LoopImpl, soon: float) -> None:
    """Drop a start that was to follow a stop: without that, it would play the loop twice over."""
    for run in [run for run in loop.runs if run.stop_at > soon][1:]:
        run.stop_at = loop.session.timeline.beat_before(0)
        loop.scheduler.wake()


def _fades_of(loop: LoopImpl, entries: list[Entry]) -> list[Entry]:
    actions = [each for strip in loop.strips() for each in (strip.synth.set, strip.synth.ramp)]
    return [
        entry
        for entry in entries
        if entry.action in actions and all(loop.set_by.get(name) for name in entry.arguments[0])
    ]


def _mutes_of(loop: LoopImpl, entries: list[Entry]) -> list[Entry]:
    """Find a loop's mutes and solos. One in force is undone, since its end may be among them."""
    throws, found = [e for e in entries if e.action == loop.scheduler.muting.throw], []
    for switch in loop.switches:
        own = [entry for entry in throws if entry.arguments[:2] == (switch, loop)]
        if own and loop.set_by.get(switch):
            found += own
            loop.switch(switch, False)
    return found
