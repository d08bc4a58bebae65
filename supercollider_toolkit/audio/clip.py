"""`Audio`: a sound in memory."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, Union

import numpy as np
from numpy.typing import ArrayLike

from ..errors import UsageError, needs_matplotlib, reraising, whole
from ..runtime.stacks import slow_work
from . import limits
from .frames import ArrayFrames, Frames, Samples, first_bad_frame
from .paths import as_path
from .reading import open_file
from .sample_types import scaled
from .writing import write_file

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Source: TypeAlias = Union[str, os.PathLike[str], "Audio"]


class Audio:
    """Samples and their rate.

    `samples` is float32, frames by channels, with full scale at 1. A flat array is one channel.
    An array of integers, as other libraries read from files, is scaled to that range.
    """

    def __init__(self, samples: ArrayLike, sample_rate: int) -> None:
        self.samples = as_samples(samples)
        self.sample_rate = whole("sample_rate", sample_rate)
        limits.check_shape("The audio", self.sample_rate, self.channels)
        self._subtype = "FLOAT"

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> "Audio":
        """Read a sound file of any common kind."""
        return read_whole(open_file(path))

    @property
    def channels(self) -> int:
        return int(self.samples.shape[1])

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.sample_rate

    @slow_work
    def save(self, path: str | os.PathLike[str], sample_format: str | int | None = None) -> None:
        """Write a file of the kind that the extension names.

        `sample_format` is 8, 16, 24, 32, "float" or "double". Without it, audio that came from a
        file keeps that file's format, and other audio is written as float where that is possible.
        """
        sound = ArrayFrames(as_samples(self.samples), self.sample_rate, self._subtype)
        write_file(sound, as_path(path), sample_format)

    @slow_work
    def plot(self) -> "Figure":
        """Draw the waveform over the spectrogram, and return the matplotlib figure."""
        with needs_matplotlib():
            from matplotlib import pyplot

            from .plotting import draw
        return draw(as_samples(self.samples), self.sample_rate, pyplot.figure)

    @slow_work
    def _repr_html_(self) -> str:
        from .display import player

        return player(as_samples(self.samples), self.sample_rate, repr(self))

    def __repr__(self) -> str:
        layout = {1: "mono", 2: "stereo"}.get(self.channels, f"{self.channels} channels")
        return f"<Audio {self.seconds:.3f} s, {layout}, {self.sample_rate} Hz>"


@slow_work
def as_samples(values: ArrayLike) -> Samples:
    with reraising(ValueError, UsageError, "Samples must form an array of frames by channels: "):
        array: Any = np.asarray(values)
    if array.dtype.kind not in "fiub" or array.ndim not in (1, 2):
        raise UsageError(
            "Samples must be real numbers, in one dimension or as frames by channels, "
            f"not {array.dtype} of shape {array.shape}"
        )
    if array.ndim == 2 and array.shape[1] > limits.MOST_CHANNELS:
        raise UsageError(
            f"Samples must be frames by channels, and the shape {array.shape} has "
            f"{array.shape[1]} channels. Transpose the array with .T"
        )
    array = scaled(array, is_typed=not isinstance(values, list | tuple | range))
    return np.asarray(array[:, None] if array.ndim == 1 else array, np.float32)


def keep(audio: Audio, path: Path, sample_format: str | int = "float") -> None:
    """Save a copy that the toolkit keeps for itself, with no word about its level."""
    write_file(ArrayFrames(audio.samples, audio.sample_rate), path, sample_format, warns=False)


@slow_work
def read_whole(sound: Frames) -> Audio:
    samples = np.empty((sound.frames, sound.channels), np.float32)
    start = 0
    for block in sound.blocks():
        samples[start : start + len(block)] = block
        start += len(block)
    audio = Audio(samples, sound.sample_rate)
    audio._subtype = sound.subtype  # noqa: SLF001
    return audio


@slow_work
def open_source(source: Source) -> Frames:
    """A path or an `Audio`, ready to be played."""
    if isinstance(source, str | os.PathLike):
        return open_file(source)
    if not isinstance(source, Audio):
        raise UsageError(f"A sound must be a path or an Audio, not {type(source).__name__}")
    samples = as_samples(source.samples)
    if not len(samples):
        raise UsageError("The audio is empty")
    if (bad := first_bad_frame(samples)) is not None:
        raise UsageError(f"The audio holds NaN or infinity at {bad / source.sample_rate:.3f} s")
    limits.check_length("The audio", source.seconds)
    return ArrayFrames(samples, source.sample_rate, source._subtype)  # noqa: SLF001
