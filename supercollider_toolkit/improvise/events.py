"""What a memory is made of: chords of notes, or pieces of sound."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .audio_chunks import Reel

# In place of a General MIDI program.
DRUM_KIT = 128
# A longer rest is remembered as this.
LONGEST_REST_SECONDS = 2.0


@dataclass(slots=True)
class Note:
    """`key` is a MIDI note, or a name in a kit. Only a file's notes have a `program`."""

    key: float | str
    velocity: int
    delay: float
    seconds: float
    channel: int = 0
    program: int | None = None


@dataclass(slots=True, kw_only=True, eq=False)
class Event:
    """`seconds` is the time to the next, which is a guess until that has come."""

    seconds: float
    opens_phrase: bool = False


@dataclass(slots=True, kw_only=True, eq=False)
class Chord(Event):
    """`beat_seconds` is the length of a beat as it was played."""

    notes: list[Note] = field(default_factory=list)
    beat_seconds: float

    @property
    def symbol(self) -> Hashable:
        keys = {f"drum {note.key}" if note.program == DRUM_KIT else note.key for note in self.notes}
        ordered = sorted(keys, key=lambda key: (isinstance(key, str), key))
        return ordered[0] if len(ordered) == 1 else tuple(ordered)


@dataclass(slots=True, kw_only=True, eq=False)
class Piece(Event):
    """So many `frames` of a reel from `start`, which has a margin before it."""

    reel: "Reel"
    start: int
    frames: int
    pitch: float | None
    timbre: tuple[float, ...]
