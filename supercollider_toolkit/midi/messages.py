"""Reading MIDI messages. They stay bytes, which is faster, until a handler needs mido's."""

from typing import Any

import mido

from ..errors import UsageError, suggest

NOTE_OFF, NOTE_ON, KEY_PRESSURE, CONTROL, PROGRAM, PRESSURE, BEND = range(0x80, 0xF0, 0x10)
SYSEX, POSITION, TICK, START, CONTINUE, STOP, RESET = 0xF0, 0xF2, 0xF8, 0xFA, 0xFB, 0xFC, 0xFF

ANY = "any"

_SUSTAIN = 64
_TYPES = (ANY, *(spec["type"] for spec in mido.messages.specs.SPECS))
_OTHER_WORDS = {
    "cc": "control_change",
    "bend": "pitchwheel",
    "pitch_bend": "pitchwheel",
    "pressure": "aftertouch",
}


def size_of(status: int) -> int:
    """Of a channel message."""
    return 2 if PROGRAM <= status < BEND else 3


def is_whole(data: bytes) -> bool:
    """Whether it is a channel message, with all of its bytes."""
    if not (data and NOTE_OFF <= data[0] < SYSEX):
        return False
    return len(data) == size_of(data[0]) and max(data[1:]) < 128


def bend_amount(data: bytes) -> float:
    """From -1 to 1, and it reaches both."""
    amount = (data[2] << 7 | data[1]) - 8192
    return amount / (8191 if amount > 0 else 8192)


def switch_of(data: bytes) -> tuple[bytes, bool] | None:
    """For a note, a pedal or the transport: the message that ends it, and whether it is now on."""
    kind, channel = data[0] & 0xF0, data[0] & 0x0F
    if kind in (NOTE_OFF, NOTE_ON):
        return bytes([NOTE_OFF | channel, data[1], 64]), kind == NOTE_ON and data[2] > 0
    if kind == CONTROL and data[1] == _SUSTAIN:
        return bytes([data[0], _SUSTAIN, 0]), data[2] > 63
    if data[0] in (START, CONTINUE, STOP):
        return bytes([STOP]), data[0] != STOP
    return None


def message_type(word: Any) -> str:
    kind = str(word).strip().lower().replace("-", "_").replace(" ", "_")
    if (kind := _OTHER_WORDS.get(kind, kind)) not in _TYPES:
        raise UsageError(f"{word!r} is not a type of MIDI message. {suggest(kind, _TYPES)}")
    return kind


def for_handlers(data: bytes) -> mido.Message | None:
    try:
        message = mido.Message.from_bytes(data)
    except (ValueError, TypeError, LookupError):
        return None
    if message.type == "note_on" and not message.velocity:
        return mido.Message("note_off", channel=message.channel, note=message.note, velocity=0)
    return message


class ActiveNotes:
    """The notes, pedals and transport that a stream of messages has left on."""

    def __init__(self) -> None:
        self._endings: set[bytes] = set()

    def note(self, data: bytes) -> None:
        if switch := switch_of(data):
            ending, is_on = switch
            (self._endings.add if is_on else self._endings.discard)(ending)

    def endings(self) -> list[bytes]:
        return sorted(self._endings)
