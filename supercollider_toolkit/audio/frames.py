"""Sound that can be read a piece at a time, wherever it is kept."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ..runtime.stacks import slow_work

Samples: TypeAlias = NDArray[np.float32]

BLOCK_FRAMES = 1 << 16
# What messages call a sound that has no file.
UNNAMED = "the audio"


@dataclass(eq=False, repr=False)
class Frames(ABC):
    """A sound that is read in pieces. `subtype` is libsndfile's name for its original format."""

    name: str
    frames: int
    channels: int
    sample_rate: int
    subtype: str = "FLOAT"

    @property
    def seconds(self) -> float:
        return self.frames / self.sample_rate

    @abstractmethod
    def read(self, start: int, count: int) -> Samples:
        """Exactly `count` frames, all of them inside the sound, as frames by channels."""

    @slow_work
    def read_around(self, start: int, count: int) -> Samples:
        """Like `read`, but the sound repeats before its beginning and after its end."""
        if count > 2 * self.frames:
            laps = np.tile(self.read(0, self.frames), (count // self.frames + 2, 1))
            return laps[start % self.frames :][:count]
        pieces = []
        while count:
            start %= self.frames
            pieces.append(self.read(start, min(count, self.frames - start)))
            start, count = start + len(pieces[-1]), count - len(pieces[-1])
        return pieces[0] if len(pieces) == 1 else np.concatenate(pieces)

    def read_padded(self, start: int, stop: int, mode: Literal["constant", "edge"]) -> Samples:
        """Return these frames, with zeros or the edge's value where they are outside the sound."""
        first, last = max(start, 0), min(stop, self.frames)
        return np.pad(self.read(first, last - first), [(first - start, stop - last), (0, 0)], mode)

    def blocks(self) -> Iterator[Samples]:
        for start in range(0, self.frames, BLOCK_FRAMES):
            yield self.read(start, min(BLOCK_FRAMES, self.frames - start))


class ArrayFrames(Frames):
    """A sound that is held in an array."""

    def __init__(self, samples: Samples, sample_rate: int, subtype: str = "FLOAT") -> None:
        super().__init__(UNNAMED, len(samples), samples.shape[1], sample_rate, subtype)
        self._samples = samples

    def read(self, start: int, count: int) -> Samples:
        return self._samples[start : start + count]


class RawFrames(Frames):
    """A headerless file of float32 samples. Lower `channels` to read only the first ones."""

    def __init__(self, path: Path, frames: int, channels: int, sample_rate: int) -> None:
        super().__init__("the render", frames, channels, sample_rate)
        self._path = path
        self._stored = channels

    @slow_work
    def read(self, start: int, count: int) -> Samples:
        flat = np.fromfile(
            self._path, np.float32, count * self._stored, offset=4 * start * self._stored
        )
        return flat.reshape(count, self._stored)[:, : self.channels]


class Excerpt(Frames):
    """Another sound from a frame on, to be stored as `subtype`."""

    def __init__(self, sound: Frames, first: int, subtype: str) -> None:
        super().__init__(
            sound.name, sound.frames - first, sound.channels, sound.sample_rate, subtype
        )
        self._sound = sound
        self._first = first

    def read(self, start: int, count: int) -> Samples:
        return self._sound.read(self._first + start, count)


@slow_work
def first_bad_frame(samples: Samples) -> int | None:
    """The first frame that holds NaN or infinity."""
    good = np.isfinite(samples)
    return None if good.all() else int(np.argmin(good.all(axis=1)))
