"""Reading standard MIDI files.

mido's reader refuses files that players play (a foreign chunk, running status across a sysex, a
missing last byte), and cannot time type 2.
"""

import io
import os
import struct
from collections.abc import Iterator
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

import mido

from ..audio.paths import as_path
from ..audio.reading import read_bytes
from ..errors import MidiFileError, UsageError, finite, warn
from .messages import SYSEX, size_of

EXTENSIONS = (".mid", ".midi", ".kar", ".rmi", ".smf")

# A RIFF or MacBinary wrapper comes before the header.
_LONGEST_WRAPPER = 512
_META, _ESCAPE, _TEMPO, _END = 0xFF, 0xF7, 0x51, 0x2F
_USUAL_MICROSECONDS = 500_000
# These have no place in a file, and are passed over with their data.
_SYSTEM_DATA = {0xF1: 1, 0xF2: 2, 0xF3: 1}


class SongEvent(NamedTuple):
    seconds: float
    beat: float
    data: bytes


class Song(NamedTuple):
    """A file's events, in order. The last has no data, and marks the end."""

    name: str
    events: list[SongEvent]


def is_midi_file(name: Path) -> bool:
    path = as_path(name)
    if path.suffix.lower() in EXTENSIONS or not path.is_file():
        return path.suffix.lower() in EXTENSIONS
    try:
        with path.open("rb") as file:
            return file.read(8) == b"MThd\0\0\0\6"
    except OSError:
        return False


def read_song(source: Any) -> Song:
    """From a path, a mido.MidiFile, or pairs of seconds and a mido message."""
    if isinstance(source, mido.MidiFile):
        source.save(file=(memory := io.BytesIO()))
        return _parse(memory.getvalue(), str(source.filename or "The MIDI file"))
    if isinstance(source, list | tuple):
        return _from_pairs(source)
    source = getattr(source, "path", source)  # a recording
    if not isinstance(source, str | os.PathLike):
        raise UsageError(
            f"Give a MIDI file's path, a mido.MidiFile or (seconds, message) pairs, not {source!r}"
        )
    path = as_path(source)
    return _parse(read_bytes(path, "a MIDI file", 128, MidiFileError), str(path))


def _from_pairs(pairs: Any) -> Song:
    events = []
    for pair in pairs:
        is_pair = isinstance(pair, list | tuple) and len(pair) == 2
        if not (is_pair and isinstance(pair[1], mido.Message)):
            raise UsageError(
                f"Each message goes with its time, as (0.5, mido.Message(...)), not {pair!r}"
            )
        seconds = finite("A message's time", pair[0], 0)
        events.append(SongEvent(seconds, seconds, bytes(pair[1].bytes())))
    events.sort(key=itemgetter(0))
    end = events[-1].seconds if events else 0
    return Song("messages", [*events, SongEvent(end, end, b"")])


def _parse(data: bytes, name: str) -> Song:
    start = data.find(b"MThd", 0, _LONGEST_WRAPPER)
    if start < 0:
        problem = "has no MThd header" if data else "is empty"
        raise MidiFileError(f"{name} is not a MIDI file: it {problem}")
    if len(data) < start + 14:
        raise MidiFileError(f"{name} is damaged: it ends inside its header")
    size, kind, count, division = struct.unpack_from(">IHHH", data, start + 4)
    if kind > 2 or size < 6 or not division & 0x7FFF or (division & 0x8000 and not division & 0xFF):
        raise MidiFileError(
            f"{name} is damaged: its header gives type {kind} and division {division}"
        )
    tracks = [
        _TrackParser(data, first, stop, name) for first, stop in _chunks(data, start + 8 + size)
    ]
    if count and not tracks:
        raise MidiFileError(f"{name} is damaged: it has none of its {count} tracks")
    if len(tracks) < count or any(track.is_cut for track in tracks):
        warn(f"{name} is cut short; what there is of it is played", stacklevel=4)
    events = [SongEvent(0, 0, b"")]
    for group in [[track] for track in tracks] if kind == 2 else [tracks]:
        merged = sorted((event for track in group for event in track.events), key=itemgetter(0))
        events += _timed(merged, division, events.pop())
    return Song(name, events)


def _chunks(data: bytes, at: int) -> Iterator[tuple[int, int]]:
    while at + 8 <= len(data):
        stop = at + 8 + struct.unpack_from(">I", data, at + 4)[0]
        if data[at : at + 4] == b"MTrk":
            # Some programs write a wrong length, but the track's own end is right.
            end = data.find(b"\xff\x2f\x00MTrk", at + 8)
            if data[stop - 3 : stop] != b"\xff\x2f\x00" and not data.startswith(b"MTrk", stop):
                stop = end + 3 if end >= 0 else len(data)
            yield at + 8, stop
        elif stop > len(data) and (stop := data.find(b"MTrk", at)) < 0:
            return
        at = stop


class _TrackParser:
    """Reads one track. Each event is a tick with a message, a tempo in microseconds, or None."""

    def __init__(self, data: bytes, first: int, stop: int, name: str) -> None:
        self.events: list[tuple[int, bytes | int | None]] = []
        self.is_cut = False
        self._data, self._at, self._tick = data[first:stop], 0, 0
        try:
            self._read()
        except IndexError:
            self.is_cut = not self._data.endswith((b"\xff\x2f", b"\xff"))
        except ValueError as error:
            raise MidiFileError(f"{name} is damaged at byte {first + self._at}: {error}") from None
        self.events.append((self._tick, None))

    def _read(self) -> None:
        running = None
        while self._at < len(self._data):
            self._tick += self._number()
            status = self._data[self._at]
            self._at += status >= 0x80
            if status == _META:
                kind = self._take(1)[0]
                if kind == _END:
                    return
                body = self._take(self._number())
                if kind == _TEMPO and len(body) >= 3 and any(body[:3]):
                    self.events.append((self._tick, int.from_bytes(body[:3])))
            elif status in (SYSEX, _ESCAPE):
                body = self._take(self._number())
                if status == SYSEX:
                    self.events.append((self._tick, bytes([SYSEX]) + body))
            elif status > SYSEX:
                self._take(_SYSTEM_DATA.get(status, 0))
            elif (running := status if status >= 0x80 else running) is None:
                raise ValueError("data with no status before it")
            else:
                values = [min(value, 127) for value in self._take(size_of(running) - 1)]
                self.events.append((self._tick, bytes([running, *values])))

    def _take(self, count: int) -> bytes:
        self._at += count
        if self._at > len(self._data):
            raise IndexError
        return self._data[self._at - count : self._at]

    def _number(self) -> int:
        number = 0
        for _ in range(4):
            byte = self._take(1)[0]
            number = number << 7 | byte & 0x7F
            if byte < 0x80:
                return number
        raise ValueError("a number of more than four bytes")


def _timed(
    merged: list[tuple[int, bytes | int | None]], division: int, start: SongEvent
) -> Iterator[SongEvent]:
    """With SMPTE's division a tick is a part of a frame, whatever the tempo."""
    frames = 256 - (division >> 8) if division & 0x8000 else 0
    ticks_a_second = (30_000 / 1001 if frames == 29 else frames) * (division & 0xFF)
    seconds, beat, last, beat_seconds = start.seconds, start.beat, 0, _USUAL_MICROSECONDS / 1e6
    for tick, what in merged:
        beats = (tick - last) / (ticks_a_second * beat_seconds if frames else division)
        seconds, beat, last = seconds + beats * beat_seconds, beat + beats, tick
        if isinstance(what, int):
            beat_seconds = what / 1e6
        elif what:
            yield SongEvent(seconds, beat, what)
    yield SongEvent(seconds, beat, b"")
