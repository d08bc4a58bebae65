"""Keeping the sound of the pieces, in a few buffers and not one each."""

import warnings
from typing import TYPE_CHECKING

import numpy as np

from ..analysis.segmentation import Cutter
from ..audio import limits
from ..audio.frames import ArrayFrames, Frames, Samples
from ..errors import ToolkitWarning
from ..session import Sample
from .events import LONGEST_REST_SECONDS, Piece

if TYPE_CHECKING:
    from ..analysis.segmentation import Cut
    from .memory import Memory

# An RMS level this far below full scale is silence. In a file, it is so far below the peak.
_FLOOR = 10 ** (-56 / 20)
_FILE_REEL_SECONDS = 5


class Reel:
    """It grows by becoming a new sample, so a synth that is playing the old is not disturbed."""

    def __init__(self, samples: Samples, sample_rate: int) -> None:
        self.samples = samples
        self.sample = Sample(ArrayFrames(samples, sample_rate))


class Splicer:
    """Takes sound as it comes, and adds its pieces to a memory.

    A reel is added to until it is `reel_seconds` long, and is loaded again each time.
    """

    def __init__(
        self,
        memory: "Memory",
        sample_rate: int,
        channels: int,
        reel_seconds: float = 0,
        floor: float = _FLOOR,
    ) -> None:
        self._memory = memory
        self._cutter = Cutter(sample_rate, channels, floor)
        self._reel_seconds = reel_seconds
        self._last: Piece | None = None
        self._last_frame = 0
        self._is_in_a_phrase = False

    def feed(self, samples: Samples) -> None:
        self._add(self._cutter.feed(samples))

    def finish(self) -> None:
        self._add(self._cutter.finish())

    def _add(self, cuts: list["Cut"]) -> None:
        if cuts:
            self._memory.add(self._pieces(cuts))
        if self._cutter.is_pausing and self._is_in_a_phrase:
            self._is_in_a_phrase = False
            self._memory.end_phrase()

    def _pieces(self, cuts: list["Cut"]) -> list[Piece]:
        rate, margin, last = self._cutter.sample_rate, self._cutter.margin, self._last
        is_growing = last is not None and last.reel.sample.seconds < self._reel_seconds
        reel = last.reel if last and is_growing else Reel(cuts[0].samples, rate)
        parts = [reel.samples] * is_growing
        length, pieces = sum(map(len, parts)), []
        for cut in cuts:
            follows = last is not None and cut.frame == self._last_frame + last.frames
            parts.append(cut.samples[margin:] if follows and parts else cut.samples)
            length, frames = length + len(parts[-1]), len(cut.samples) - margin
            if last:
                longest = last.frames / rate + LONGEST_REST_SECONDS
                last.seconds = min((cut.frame - self._last_frame) / rate, longest)
            last = Piece(
                seconds=frames / rate,
                opens_phrase=cut.opens_phrase,
                reel=reel,
                start=length - frames,
                frames=frames,
                pitch=cut.pitch,
                timbre=cut.timbre,
            )
            self._last, self._last_frame = last, cut.frame
            self._is_in_a_phrase |= cut.opens_phrase
            pieces.append(last)
        grown = Reel(np.concatenate(parts), rate)
        self._memory.load(grown.sample)
        reel.samples, reel.sample = grown.samples, grown.sample
        return pieces


def learn_sound(memory: "Memory", sound: Frames) -> None:
    """Only as much of its end is read as the memory can hold."""
    limits.check_playable(sound.name, sound.channels)
    rate = sound.sample_rate
    first = max(sound.frames - round(memory.bound(Piece) * rate), 0)
    if first and memory.seconds is None:
        warnings.warn(
            f"Only the last {memory.bound(Piece):g} s of {sound.name} are learnt. For more, give "
            "the improviser seconds=, or the command --memory",
            ToolkitWarning,
            stacklevel=4,
        )
    spans = [
        (start, min(_FILE_REEL_SECONDS * rate, sound.frames - start))
        for start in range(first, sound.frames, _FILE_REEL_SECONDS * rate)
    ]
    peak = max(float(np.abs(sound.read(*span)).max()) for span in spans)
    splicer = Splicer(memory, rate, sound.channels, floor=max(peak * _FLOOR, 1e-6))
    for span in spans:
        splicer.feed(sound.read(*span))
    splicer.finish()
