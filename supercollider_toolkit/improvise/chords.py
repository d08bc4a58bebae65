"""From MIDI messages and patterns to chords."""

from collections.abc import Iterator
from typing import Any

from ..errors import UsageError
from ..mapping.rules.keyboards import CC
from ..midi.files import Song
from ..midi.general_midi import DRUM_CHANNEL
from ..midi.messages import CONTROL, NOTE_OFF, NOTE_ON, PROGRAM, is_whole
from ..music import Pattern, note_to_midi
from .events import DRUM_KIT, LONGEST_REST_SECONDS, Chord, Note
from .memory import Memory

# Notes that begin within this of a chord's first are part of it.
_SPREAD_SECONDS = 0.035
# A phrase ends when all keys have been up for so long.
_PAUSE_SECONDS = 0.4
_SHORTEST_SECONDS, _LONGEST_SECONDS = 0.01, 16.0
_ALL_OFF = (120, 123)
_PATTERN_VELOCITY, _PATTERN_LEGATO = 100, 0.9


class ChordTranscriber:
    """Groups notes into chords, and adds each to a memory when the next begins.

    The lengths of a chord's notes are corrected as they end.
    """

    def __init__(self, memory: Memory, has_programs: bool = False) -> None:
        self._memory = memory
        self._programs: list[int | None] = [0 if has_programs else None] * 16
        if has_programs:
            self._programs[DRUM_CHANNEL] = DRUM_KIT
        self._chord: Chord | None = None
        self._is_learnt = False
        self._began = self._quiet_since = 0.0
        self._down: dict[tuple[int, float | str], list[tuple[Note, float]]] = {}
        self._pedals: dict[int, dict[float | str, tuple[Note, float]]] = {}

    def receive(self, data: bytes, at: float, beat_seconds: float) -> None:
        if not is_whole(data):
            return
        self.advance_to(at)
        kind, channel = data[0] & 0xF0, data[0] & 0x0F
        if kind == NOTE_ON and data[2]:
            note = Note(data[1], data[2], 0, 0, channel, self._programs[channel])
            if ringing := self._pedals.get(channel, {}).pop(note.key, None):
                self._end(*ringing, at)
            self.add_note(note, at, beat_seconds)
            self._down.setdefault((channel, note.key), []).append((note, at))
        elif kind in (NOTE_ON, NOTE_OFF):
            self._release(channel, data[1], at)
        elif kind == PROGRAM and self._programs[channel] not in (None, DRUM_KIT):
            self._programs[channel] = data[1]
        elif kind == CONTROL and data[1] == CC.SUSTAIN and data[2] > 63:
            self._pedals.setdefault(channel, {})
        elif kind == CONTROL and data[1] == CC.SUSTAIN:
            self._release_pedal(channel, at)
        elif kind == CONTROL and data[1] in _ALL_OFF:
            self._release_all(at, channel)

    def add_note(self, note: Note, at: float, beat_seconds: float) -> None:
        chord, gap = self._chord, at - self._began
        if chord is None or self._is_learnt or gap > _SPREAD_SECONDS:
            opens = chord is None or self._is_learnt
            if chord:
                rest = 0 if self._down else max(at - self._quiet_since - LONGEST_REST_SECONDS, 0)
                self._learn(gap - rest, at)
            chord = Chord(seconds=0, opens_phrase=opens, beat_seconds=beat_seconds)
            self._chord, self._began, self._is_learnt = chord, at, False
        note.delay = max(at - self._began, 0)
        self._quiet_since = max(self._quiet_since, at + note.seconds)
        chord.notes.append(note)

    def advance_to(self, at: float) -> None:
        if not self._down and at - self._quiet_since > _PAUSE_SECONDS:
            self._end_phrase(self._quiet_since + _PAUSE_SECONDS, at)

    def finish(self, at: float) -> None:
        self._release_all(at)
        self._end_phrase(min(at, self._quiet_since + LONGEST_REST_SECONDS), at)

    def _end_phrase(self, end: float, now: float) -> None:
        if self._chord and not self._is_learnt:
            self._learn(end - self._began, now)
            self._memory.end_phrase()

    def _learn(self, seconds: float, now: float) -> None:
        chord = self._chord
        assert chord
        chord.seconds = min(max(seconds, _SPREAD_SECONDS), _LONGEST_SECONDS)
        if not self._is_learnt:
            self._is_learnt = True
            for note in chord.notes:
                note.seconds = note.seconds or _bounded(now - self._began)
            self._memory.add([chord])

    def _release(self, channel: int, key: float | str, at: float) -> None:
        if held := self._down.get((channel, key)):
            struck = held.pop(0)
            if not held:
                del self._down[channel, key]
            self._end(*struck, at)
            self._quiet_since = at
            if channel in self._pedals:
                self._pedals[channel][key] = struck

    def _release_pedal(self, channel: int, at: float) -> None:
        for struck in self._pedals.pop(channel, {}).values():
            self._end(*struck, at)

    def _release_all(self, at: float, only: int | None = None) -> None:
        for channel in range(16) if only is None else [only]:
            self._release_pedal(channel, at)
        for (channel, key), held in list(self._down.items()):
            while held and only in (None, channel):
                self._release(channel, key, at)

    def _end(self, note: Note, began: float, at: float) -> None:
        note.seconds = _bounded(at - began)


def _bounded(seconds: float) -> float:
    return min(max(seconds, _SHORTEST_SECONDS), _LONGEST_SECONDS)


def learn_song(memory: Memory, song: Song) -> None:
    transcriber = ChordTranscriber(memory, has_programs=True)
    for event, beat_seconds in zip(song.events, _beat_lengths(song), strict=True):
        transcriber.receive(event.data, event.seconds, beat_seconds)
    transcriber.finish(song.events[-1].seconds)


def _beat_lengths(song: Song) -> Iterator[float]:
    """Return the seconds of a beat at each event, measured to the next event that is later."""
    lengths, length, later = [], 0.5, song.events[-1]
    for event in reversed(song.events):
        if later.beat > event.beat and later.seconds > event.seconds:
            length, later = (later.seconds - event.seconds) / (later.beat - event.beat), event
        lengths.append(length)
    return reversed(lengths)


def learn_pattern(
    memory: Memory, notes: Pattern, cycles: int, beats: float, beat_seconds: float
) -> None:
    seconds = beats * beat_seconds
    struck = [
        (_key(event.value), float(cycle + event.start) * seconds, float(event.length) * seconds)
        for cycle in range(cycles)
        for event in notes.events(cycle)
    ]
    transcriber = ChordTranscriber(memory)
    for key, at, length in struck:
        transcriber.advance_to(at)
        note = Note(key, _PATTERN_VELOCITY, 0, _bounded(length * _PATTERN_LEGATO))
        transcriber.add_note(note, at, beat_seconds)
    transcriber.finish(cycles * seconds)


def _key(value: Any) -> float | str:
    try:
        note = note_to_midi(value)
    except UsageError:
        if isinstance(value, str):
            return value
        raise
    return int(note) if note == int(note) else note
