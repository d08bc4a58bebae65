"""What a memory is made of: chords of notes, or segments of sound."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field

from ..audio.frames import ArrayFrames, Samples
from ..session import Sample
from ..session.sounds.sample_data import SampleImpl

# In place of a General MIDI program.
DRUM_KIT = 128
# A longer rest is remembered as this.
LONGEST_REST_SECONDS = 2.0


@dataclass(slots=True)
class Note:
    """A chord's note. `key` is a MIDI note or a name in a kit. Only a file's has a `program`."""

    key: float | str
    velocity: int
    delay: float
    seconds: float
    channel: int = 0
    program: int | None = None


@dataclass(slots=True, kw_only=True, eq=False)
class MemoryEvent:
    """One step of a memory. `seconds` is the time to the next, and a guess until that has come."""

    seconds: float
    opens_phrase: bool = False


@dataclass(slots=True, kw_only=True, eq=False)
class Chord(MemoryEvent):
    """Notes that begin together. `beat_seconds` is the length of a beat as they were played."""

    notes: list[Note] = field(default_factory=list)
    beat_seconds: float

    @property
    def symbol(self) -> Hashable:
        keys = {f"drum {note.key}" if note.program == DRUM_KIT else note.key for note in self.notes}
        ordered = sorted(keys, key=lambda key: (isinstance(key, str), key))
        return ordered[0] if len(ordered) == 1 else tuple(ordered)


class AudioChunk:
    """Consecutive segments' audio. It grows by becoming a new sample, so the old one plays on."""

    def __init__(self, samples: Samples, sample_rate: int) -> None:
        self.samples = samples
        self.sample = Sample(SampleImpl(ArrayFrames(samples, sample_rate)))


@dataclass(slots=True, kw_only=True, eq=False)
class SoundSegment(MemoryEvent):
    """So many `frames` of a chunk from `start`, which has a margin before it for the crossfade."""

    chunk: AudioChunk
    start: int
    frames: int
    pitch: float | None
    timbre: tuple[float, ...]


def samples_of(events: Iterable[MemoryEvent]) -> set[Sample]:
    return {event.chunk.sample for event in events if isinstance(event, SoundSegment)}
