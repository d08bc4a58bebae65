"""Sending notes, controllers and clock to a MIDI port, in time with the audio."""

import math
from typing import Any

import mido

from ..errors import UsageError, finite, whole
from ..mapping.ports.outputs import Moment, Output
from ..mapping.workers.pipes import Partner
from ..music import note_to_midi
from ..session import active
from ..session.core.timeline import outlives_stop
from .clock_ticks import TICKS_A_BEAT
from .hotplug import MidiSink, check_port_name
from .messages import BEND, CONTROL, NOTE_OFF, NOTE_ON, PROGRAM, START, STOP, TICK, switch_of

# How often a loop's note looks whether the loop has stopped, or been muted.
_WATCH_SECONDS = 0.1
# A device needs a moment between a start and its first tick.
_START_LEAD_SECONDS = 0.002


class MidiNote:
    """What playing an output returns."""

    def __init__(self, output: "MidiOutput", channel: int, key: int) -> None:
        self._output = output
        self._key = (channel, key)
        self._is_over = False

    def release(self) -> None:
        """Send its note-off."""
        if not self._output._is_closed:
            self._output._submit(self._output._note_off, self)

    def __repr__(self) -> str:
        return f"<MidiNote {self._key[1]} on channel {self._key[0] + 1}>"


class MidiOutput(Output):
    """What `output` returns. Call it as an instrument, or give it to `sc.play`."""

    _takes_dur = True

    def __init__(self, name: str | None, is_virtual: bool, channel: int, delay: float) -> None:
        self.channel = whole("channel", channel, 1, 16)
        self._wanted = (name, is_virtual, channel)
        # Each key's note, and the second for which its note-on was sent.
        self._sounding: dict[tuple[int, int], tuple[MidiNote, float]] = {}
        self._pedalled: frozenset[int] = frozenset()
        self._clock: object = None
        self._last_tick = -math.inf
        # By the message that ends each note, pedal or clock: whether it is on, and from when.
        self._switches: dict[bytes, tuple[bool, float]] = {}
        # Those that were on as a process died. Its successor does not know to end them.
        self._inherited: set[bytes] = set()
        super().__init__(name or "the MIDI output", MidiSink(name, is_virtual), delay)

    def __call__(
        self,
        note: float | str = 60,
        velocity: int = 100,
        dur: float | None = None,
        channel: int | None = None,
    ) -> MidiNote:
        """Play a note at the current logical time, for `dur` beats or until it is released."""
        key = whole("note", round(note_to_midi(note)), 0, 127)
        made = MidiNote(self, self._channel(channel), key)
        velocity = round(finite("velocity", velocity, 1, 127))
        beats = math.inf if dur is None else finite("dur", dur, 0)
        self._submit(self._note_on, Moment(self), made, velocity, beats)
        return made

    def cc(self, number: int, value: float, channel: int | None = None) -> None:
        """Set a controller to a value from 0 to 127."""
        data = (whole("cc", number, 0, 127), round(finite("value", value, 0, 127)))
        self._send(bytes([CONTROL | self._channel(channel), *data]))

    def bend(self, amount: float, channel: int | None = None) -> None:
        """Move the pitch wheel to a place from -1 to 1."""
        value = min(round(8192 * (1 + finite("amount", amount, -1, 1))), 16383)
        self._send(bytes([BEND | self._channel(channel), value & 127, value >> 7]))

    def program(self, number: int, channel: int | None = None) -> None:
        """Change to a program from 0 to 127."""
        self._send(bytes([PROGRAM | self._channel(channel), whole("program", number, 0, 127)]))

    def send(self, message: mido.Message) -> None:
        """Send any mido message, at the current logical time."""
        if not isinstance(message, mido.Message):
            raise UsageError(f"send takes a mido.Message, not {message!r}")
        data = bytes(message.bytes())
        if message.type in ("note_on", "note_off"):
            if message.type == "note_on" and message.velocity:
                self(message.note, message.velocity, channel=message.channel + 1)
            else:
                self._submit(self._key_off, (message.channel, message.note), data)
        else:
            self._send(data)

    def send_clock(self, on: bool = True) -> None:
        """Send a start on the next bar line, and ticks from then on. Or, with False, a stop."""
        session = self._session
        if on:
            self._submit(self._start_clock, session.meter.next_bar(session.now()))
        else:
            self._submit(self._stop_clock)

    def _channel(self, channel: Any) -> int:
        return whole("channel", self.channel if channel is None else channel, 1, 16) - 1

    def _send(self, data: bytes) -> None:
        self._submit(self._emit_if_heard, Moment(self), data)

    def _stopped(self) -> None:
        if not self._is_closed:
            self._submit(self._silence)

    def _silence(self) -> None:
        for key in list(self._sounding):
            self._key_off(key)
        for channel in self._pedalled:
            self._emit(bytes([CONTROL | channel, 64, 0]))
        self._pedalled = frozenset()
        self._stop_clock()

    def _emit(self, data: bytes, seconds: float | None = None) -> None:
        if data[0] & 0xF0 == CONTROL and data[1] == 64 and data[2] > 63:
            self._pedalled |= {data[0] & 0x0F}
        super()._emit(data, seconds)

    def _hand_over(self, at: float, data: bytes) -> None:
        if switch := switch_of(data):
            ending, is_on = switch
            was_on, since = self._switches.get(ending, (False, at))
            if was_on and not is_on:  # never ahead of its start, even if `delay` has changed
                at = max(at, since)
            self._switches[ending] = (is_on, at)
            self._inherited.discard(ending)
        super()._hand_over(at, data)

    def _sink_again(self) -> MidiSink:
        return MidiSink(*self._wanted[:2], waits=True)

    def _make_up(self, partner: Partner) -> None:
        for ending, (is_on, at) in self._switches.items():
            if is_on:
                self._inherited.add(ending)
            else:
                partner.send((at, ending))

    def _let_go(self) -> None:
        with self._sending:
            for ending in sorted(self._inherited):
                self._hand_over(self._switches[ending][1], ending)
        super()._let_go()

    def _note_on(self, moment: Moment, note: MidiNote, velocity: int, beats: float) -> None:
        if note._is_over or not self._partner or not moment.is_heard(obeys_mute=True):
            return
        session, (channel, key) = self._session, note._key
        self._key_off(note._key)
        self._emit(bytes([NOTE_ON | channel, key, velocity]))
        self._sounding[note._key] = (note, session.time)
        self._watch(moment, note, session.beat + beats)

    def _watch(self, moment: Moment, note: MidiNote, last_beat: float) -> None:
        session = self._session
        if moment.loop_pass:
            last_beat = min(last_beat, moment.loop_pass.run.stop_at, moment.loop_pass.heard_until)
        if note._is_over or moment.is_muted:
            return self._note_off(note)
        if moment.loop_pass and (soon := session.beat_in(_WATCH_SECONDS)) < last_beat:
            session.follow_up(soon, None, self._watch, moment, note, last_beat)
        elif last_beat < math.inf:
            session.follow_up(max(last_beat, session.beat), None, self._note_off, note)

    @outlives_stop
    def _note_off(self, note: MidiNote) -> None:
        if not note._is_over and self._sounding.get(note._key, (None,))[0] is note:
            self._key_off(note._key)
        note._is_over = True

    @outlives_stop
    def _key_off(self, key: tuple[int, int], data: bytes | None = None) -> None:
        """Never ahead of its note-on, which may have been sent for later."""
        note, began = self._sounding.pop(key, (None, -math.inf))
        if note:
            note._is_over = True
        if note or data:
            self._emit(
                data or bytes([NOTE_OFF | key[0], key[1], 64]),
                max(self._session.time, began + 1e-3),
            )

    def _start_clock(self, beat: float) -> None:
        if self._partner and self._clock is None:
            self._clock = object()
            self._session.follow_up(beat, None, self._tick, self._clock, beat, 0)

    def _tick(self, clock: object, first_beat: float, count: int) -> None:
        session = self._session
        if clock is not self._clock or self._is_closed:
            return
        if not count:
            self._emit(bytes([START]), session.time - _START_LEAD_SECONDS)
        self._emit(bytes([TICK]))
        self._last_tick = session.time
        # After a suspend, whole bars are left out.
        bar = session.meter.length_at(session.beat)
        count += 1 + round(max(session.beat_in(0) - session.beat, 0) // bar * bar * TICKS_A_BEAT)
        session.follow_up(
            first_beat + count / TICKS_A_BEAT, None, self._tick, clock, first_beat, count
        )

    def _stop_clock(self) -> None:
        if self._clock:
            self._clock = None
            self._emit(bytes([STOP]), max(self._session.time, self._last_tick + 1e-3))


def output(
    name: str | None = None, *, channel: int = 1, delay: float = 0, virtual: bool = False
) -> MidiOutput:
    """A port to send to, by any part of its name. `virtual` makes one for other programs to open.

    >>> synth = sc.midi.output("microfreak")
    >>> sc.play(synth, "c3 e3 g3 e3")
    """
    check_port_name(name)
    session = active.existing()
    for each in session.attachments if session else ():
        if (
            isinstance(each, MidiOutput)
            and each._is_open
            and each._wanted == (name, virtual, channel)
        ):
            each.delay = finite("delay", delay, -0.1, 10)
            return each
    return MidiOutput(name, virtual, channel, delay)
