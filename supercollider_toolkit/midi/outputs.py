"""Sending notes, controllers and clock to a MIDI port, in time with the audio."""

import math
from typing import Any

import mido

from ..errors import UsageError, finite, whole
from ..mapping.ports.outputs import CallContext, Output, reopened
from ..music import note_to_midi
from ..runtime.handles import Forwarded, handle_for
from .hotplug import check_port_name
from .messages import BEND, CONTROL, PROGRAM
from .output_port import MidiOutputPort, SentNote


class MidiNote:
    """A note that an output is playing."""

    def __init__(self, port: MidiOutputPort, note: SentNote) -> None:
        self._port = port
        self._note = note

    def release(self) -> None:
        """Send its note-off."""
        if not self._port.is_closed:
            self._port.submit(self._port.note_off, self._note)

    def __repr__(self) -> str:
        return f"<MidiNote {self._note.key[1]} on channel {self._note.key[0] + 1}>"


class MidiOutput(Output[MidiOutputPort]):
    """A MIDI port to send to. Call it as an instrument, or give it to `sc.play`."""

    channel = Forwarded[int]()

    def __call__(
        self,
        note: float | str = 60,
        velocity: int = 100,
        dur: float | None = None,
        channel: int | None = None,
    ) -> MidiNote:
        """Play a note at the current logical time, for `dur` beats or until it is released."""
        key = whole("note", round(note_to_midi(note)), 0, 127)
        port, sent = self._impl, SentNote((self._channel(channel), key))
        velocity = round(finite("velocity", velocity, 1, 127))
        beats = math.inf if dur is None else port.session.logical_time.scaled(finite("dur", dur, 0))
        port.submit(port.note_on, CallContext(port.session), sent, velocity, beats)
        return MidiNote(port, sent)

    def cc(self, number: int, value: float, channel: int | None = None) -> None:
        """Set a controller to a value from 0 to 127."""
        data = (whole("cc", number, 0, 127), round(finite("value", value, 0, 127)))
        self._impl.send(bytes([CONTROL | self._channel(channel), *data]))

    def bend(self, amount: float, channel: int | None = None) -> None:
        """Move the pitch wheel to a place from -1 to 1."""
        value = min(round(8192 * (1 + finite("amount", amount, -1, 1))), 16383)
        self._impl.send(bytes([BEND | self._channel(channel), value & 127, value >> 7]))

    def program(self, number: int, channel: int | None = None) -> None:
        """Change to a program from 0 to 127."""
        self._impl.send(bytes([PROGRAM | self._channel(channel), whole("program", number, 0, 127)]))

    def send(self, message: mido.Message) -> None:
        """Send any mido message, at the current logical time."""
        if not isinstance(message, mido.Message):
            raise UsageError(f"send takes a mido.Message, not {message!r}")
        data = bytes(message.bytes())
        if message.type == "note_on" and message.velocity:
            self(message.note, message.velocity, channel=message.channel + 1)
        elif message.type in ("note_on", "note_off"):
            self._impl.submit(self._impl.key_off, (message.channel, message.note), data)
        else:
            self._impl.send(data)

    def send_clock(self, on: bool = True) -> None:
        """Send a start on the next bar line, and ticks from then on. Or, with False, a stop."""
        port, session = self._impl, self._impl.session
        if on:
            port.submit(port.start_clock, session.meter.next_bar(session.now()))
        else:
            port.submit(port.stop_clock)

    def _channel(self, channel: Any) -> int:
        return whole("channel", self.channel if channel is None else channel, 1, 16) - 1


def output(
    name: str | None = None, *, channel: int = 1, delay: float = 0, virtual: bool = False
) -> MidiOutput:
    """A port to send to, by any part of its name. `virtual` makes one for other programs to open.

    >>> synth = sc.midi.output("microfreak")
    >>> sc.play(synth, "c3 e3 g3 e3")
    """
    check_port_name(name)
    port = reopened((name, virtual, channel), delay)
    return handle_for(MidiOutput, port or MidiOutputPort(name, virtual, channel, delay))
