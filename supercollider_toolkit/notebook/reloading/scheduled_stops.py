"""The stops, mutes and fades that a piece has scheduled, which a save calls off."""

import heapq
import math

from ...midi import MidiOutput
from ...music.meter import snapped
from ...session import Loop, active
from ...session.core.script_run import host
from ...session.core.timeline import Entry
from ...session.live.session import LiveSession


class Endings:
    """It is attached to the session, and so hears of the stops that are not the piece's."""

    def __init__(self) -> None:
        self._session: LiveSession | None = None
        self._typed_stops: list[float] = []

    def watch(self) -> None:
        """A piece, or the prompt, can replace the server."""
        session = active.existing()
        if session is not self._session and isinstance(session, LiveSession):
            self.close()
            self._session = session
            session.attachments.append(self)

    def call_off(self) -> None:
        """Before the next run, since of two stops a loop remembers only the earlier."""
        self.watch()
        if not (session := self._session) or session.closed:
            return
        with session.lock:
            # What is nearer than this is on its way to the server.
            soon = session.tempo.beat_at(session.clock() + session.lookahead)
            self._typed_stops = [beat for beat in self._typed_stops if beat > soon]
            coming = [entry for entry in session._timeline if entry[0] > soon]
            own = [loop for loop in session.loops.values() if _is_a_pieces(loop)]
            stale = self._stops_among(session, coming)
            for loop in own:
                stale += _stops_of(loop, coming)
                _drop_restarts(loop, soon)
            for loop in session.loops.values():
                stale += _fades_of(loop, coming) + _mutes_of(loop, coming)
            gone = set(map(id, stale))
            session._timeline[:] = [entry for entry in session._timeline if id(entry) not in gone]
            heapq.heapify(session._timeline)
            for run in session.conductor.runs:
                if soon < run.stop_at < math.inf:
                    left = [entry[0] for entry in session._timeline if entry[4] == run.release_all]
                    run.stop_at = min([*self._typed_stops, *left], default=math.inf)

    def close(self) -> None:
        session, self._session, self._typed_stops = self._session, None, []
        if session and self in session.attachments:
            session.attachments.remove(self)

    def _stopped(self) -> None:
        if (session := self._session) and not host.get():
            with session.lock:
                self._typed_stops.append(snapped(session.moment()))

    def _stops_among(self, session: LiveSession, entries: list[Entry]) -> list[Entry]:
        typed = {snapped(session.swings.at(beat).moved(beat)) for beat in self._typed_stops}
        beats = {entry[0] for entry in entries if entry[4] == session._stop}
        outputs = [each for each in session.attachments if isinstance(each, MidiOutput)]
        actions = [session._stop, *(output._silence for output in outputs)]
        return [
            entry
            for entry in entries
            if entry[0] in beats and snapped(entry[0]) not in typed and entry[4] in actions
        ]


def _is_a_pieces(loop: Loop) -> bool:
    return bool(loop._latest and loop._latest.context.get(host))


def _stops_of(loop: Loop, entries: list[Entry]) -> list[Entry]:
    actions = [run.release_all for run in loop._runs]
    return [entry for entry in entries if entry[4] in actions]


def _drop_restarts(loop: Loop, soon: float) -> None:
    """With its stop gone, a start that was to follow would play it twice over."""
    for run in [run for run in loop._runs if run.stop_at > soon][1:]:
        run.stop_at = loop._session.beat_before(0)
        loop._session.conductor.wake()


def _fades_of(loop: Loop, entries: list[Entry]) -> list[Entry]:
    synths = [strip.synth for strip in loop._strips()]
    actions = [action for synth in synths for action in (synth._set, synth._ramp)]
    return [
        entry
        for entry in entries
        if entry[4] in actions and all(loop._set_by.get(name) for name in entry[5][0])
    ]


def _mutes_of(loop: Loop, entries: list[Entry]) -> list[Entry]:
    """One that has come is undone here, because its end may be among them."""
    muting, found = loop._session.conductor.muting, []
    for part, marked, undo in (
        ("mute", muting._muted, loop.unmute),
        ("solo", muting._solo, loop.unsolo),
    ):
        marks = [
            entry
            for entry in entries
            if entry[4] == muting._mark and entry[5][0] is marked and entry[5][1] is loop
        ]
        if marks and loop._set_by.get(part):
            found += marks
            undo()
    return found
