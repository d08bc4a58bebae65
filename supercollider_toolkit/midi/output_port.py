"""The implementation of a MIDI output: it times notes and clock, and leaves no note hanging."""

import math
from dataclasses import dataclass

from ..errors import whole
from ..mapping.ports.outputs import CallContext, OutputPort
from ..mapping.workers.pipes import Worker
from ..session.core.timeline import outlives_stop
from .clock_ticks import TICKS_A_BEAT
from .hotplug import MidiSink
from .messages import CONTROL, NOTE_OFF, NOTE_ON, START, STOP, TICK, switch_of

# How often a loop's note looks whether the loop has stopped, or been muted.
_WATCH_SECONDS = 0.1
# A device needs a moment between a start and its first tick.
_START_LEAD_SECONDS = 0.002


@dataclass(eq=False)
class SentNote:
    key: tuple[int, int]  # its channel and its number
    is_over: bool = False


class MidiOutputPort(OutputPort):
    # So `sc.play` gives its notes a length.
    takes_dur = True

    def __init__(self, name: str | None, is_virtual: bool, channel: int, delay: float) -> None:
        self.channel = whole("channel", channel, 1, 16)
        self._wanted = (name, is_virtual)
        # Each key's note, and the second for which its note-on was sent.
        self._sounding: dict[tuple[int, int], tuple[SentNote, float]] = {}
        self._pedalled: frozenset[int] = frozenset()
        self._clock: object = None
        self._last_tick = -math.inf
        # By the message that ends each note, pedal or clock: whether it is on, and from when.
        self.switches: dict[bytes, tuple[bool, float]] = {}
        # Those that were on as a process died. Its successor does not know to end them.
        self._inherited: set[bytes] = set()
        key = (name, is_virtual, channel)
        super().__init__(name or "the MIDI output", key, MidiSink(name, is_virtual), delay)

    def stopped(self) -> None:
        if not self.is_closed:
            self.submit(self.silence)

    def silence(self) -> None:
        for key in list(self._sounding):
            self.key_off(key)
        for channel in self._pedalled:
            self._emit(bytes([CONTROL | channel, 64, 0]))
        self._pedalled = frozenset()
        self.stop_clock()

    def _emit(self, data: bytes, seconds: float | None = None) -> None:
        if data[0] & 0xF0 == CONTROL and data[1] == 64 and data[2] > 63:
            self._pedalled |= {data[0] & 0x0F}
        super()._emit(data, seconds)

    def _send_at(self, at: float, data: bytes) -> None:
        if switch := switch_of(data):
            ending, is_on = switch
            was_on, since = self.switches.get(ending, (False, at))
            if was_on and not is_on:  # never ahead of its start, even if `delay` has changed
                at = max(at, since)
            self.switches[ending] = (is_on, at)
            self._inherited.discard(ending)
        super()._send_at(at, data)

    def _new_sink(self) -> MidiSink:
        return MidiSink(*self._wanted, waits=True)

    def _resend(self, worker: Worker) -> None:
        for ending, (is_on, at) in self.switches.items():
            if is_on:
                self._inherited.add(ending)
            else:
                worker.send((at, ending))

    def _end_worker(self) -> None:
        with self._sending:
            for ending in sorted(self._inherited):
                self._send_at(self.switches[ending][1], ending)
        super()._end_worker()

    def note_on(self, context: CallContext, note: SentNote, velocity: int, beats: float) -> None:
        if note.is_over or not self.worker or not context.is_played():
            return
        session, (channel, key) = self.session, note.key
        self.key_off(note.key)
        self._emit(bytes([NOTE_ON | channel, key, velocity]))
        self._sounding[note.key] = (note, session.timeline.seconds)
        self._watch(context, note, session.timeline.beat + beats)

    def _watch(self, context: CallContext, note: SentNote, last_beat: float) -> None:
        timeline = self.session.timeline
        if context.iteration:
            run = context.iteration.run
            stop = run.silent_from if last_beat < math.inf else run.stop_at
            last_beat = min(last_beat, stop, context.iteration.heard_until)
        if note.is_over or context.is_muted:
            return self.note_off(note)
        if context.iteration and (soon := timeline.beat_in(_WATCH_SECONDS)) < last_beat:
            timeline.follow_up(soon, None, self._watch, context, note, last_beat)
        elif last_beat < math.inf:
            timeline.follow_up(max(last_beat, timeline.beat), None, self.note_off, note)

    @outlives_stop
    def note_off(self, note: SentNote) -> None:
        if not note.is_over and self._sounding.get(note.key, (None,))[0] is note:
            self.key_off(note.key)
        note.is_over = True

    @outlives_stop
    def key_off(self, key: tuple[int, int], data: bytes | None = None) -> None:
        """Never ahead of its note-on, which may have been sent for later."""
        note, began = self._sounding.pop(key, (None, -math.inf))
        if note:
            note.is_over = True
        if note or data:
            ending = data or bytes([NOTE_OFF | key[0], key[1], 64])
            self._emit(ending, max(self.session.timeline.seconds, began + 1e-3))

    def start_clock(self, beat: float) -> None:
        if self.worker and self._clock is None:
            self._clock = object()
            self.session.timeline.follow_up(beat, None, self._tick, self._clock, beat, 0)

    def _tick(self, clock: object, first_beat: float, count: int) -> None:
        timeline = self.session.timeline
        if clock is not self._clock or self.is_closed:
            return
        if not count:
            self._emit(bytes([START]), timeline.seconds - _START_LEAD_SECONDS)
        self._emit(bytes([TICK]))
        self._last_tick = timeline.seconds
        # After a suspend, whole bars are left out.
        bar = self.session.meter.length_at(timeline.beat)
        count += 1 + round(max(timeline.beat_in(0) - timeline.beat, 0) // bar * bar * TICKS_A_BEAT)
        beat = first_beat + count / TICKS_A_BEAT
        timeline.follow_up(beat, None, self._tick, clock, first_beat, count)

    def stop_clock(self) -> None:
        if self._clock:
            self._clock = None
            self._emit(bytes([STOP]), max(self.session.timeline.seconds, self._last_tick + 1e-3))
