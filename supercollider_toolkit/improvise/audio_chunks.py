"""Cutting sound into segments, whose audio is kept in a few chunks and not a buffer each."""

import numpy as np

from ..analysis.segmentation import Cut, Cutter
from ..audio import limits
from ..audio.frames import Frames, Samples
from ..errors import warn
from .events import LONGEST_REST_SECONDS, AudioChunk, SoundSegment
from .memory import Memory

# An RMS level this far below full scale is silence. In a file, it is so far below the peak.
_FLOOR = 10 ** (-56 / 20)
_FILE_CHUNK_SECONDS = 5


class SoundLearner:
    """Takes sound as it comes, and adds its segments to a memory.

    A chunk is added to until it is `chunk_seconds` long, and is loaded again each time.
    """

    def __init__(
        self,
        memory: Memory,
        sample_rate: int,
        channels: int,
        chunk_seconds: float = 0,
        floor: float = _FLOOR,
    ) -> None:
        self._memory = memory
        self._cutter = Cutter(sample_rate, channels, floor)
        self._chunk_seconds = chunk_seconds
        self._last: SoundSegment | None = None
        self._last_frame = 0
        self._is_in_a_phrase = False

    def feed(self, samples: Samples) -> None:
        self._add(self._cutter.feed(samples))

    def finish(self) -> None:
        self._add(self._cutter.finish())

    def _add(self, cuts: list[Cut]) -> None:
        if cuts:
            self._memory.add(self._segments(cuts))
        if self._cutter.is_pausing and self._is_in_a_phrase:
            self._is_in_a_phrase = False
            self._memory.end_phrase()

    def _segments(self, cuts: list[Cut]) -> list[SoundSegment]:
        rate, margin, last = self._cutter.sample_rate, self._cutter.margin, self._last
        is_growing = last is not None and last.chunk.sample.seconds < self._chunk_seconds
        chunk = last.chunk if last and is_growing else AudioChunk(cuts[0].samples, rate)
        parts = [chunk.samples] * is_growing
        length, segments = sum(map(len, parts)), []
        for cut in cuts:
            follows = last is not None and cut.frame == self._last_frame + last.frames
            parts.append(cut.samples[margin:] if follows and parts else cut.samples)
            length, frames = length + len(parts[-1]), len(cut.samples) - margin
            if last:
                longest = last.frames / rate + LONGEST_REST_SECONDS
                last.seconds = min((cut.frame - self._last_frame) / rate, longest)
            last = SoundSegment(
                seconds=frames / rate,
                opens_phrase=cut.opens_phrase,
                chunk=chunk,
                start=length - frames,
                frames=frames,
                pitch=cut.pitch,
                timbre=cut.timbre,
            )
            self._last, self._last_frame = last, cut.frame
            self._is_in_a_phrase |= cut.opens_phrase
            segments.append(last)
        grown = AudioChunk(np.concatenate(parts), rate)
        self._memory.load(grown.sample)
        chunk.samples, chunk.sample = grown.samples, grown.sample
        return segments


def learn_sound(memory: Memory, sound: Frames) -> None:
    """Add a sound's segments to a memory. Only as much of its end is read as that can hold."""
    limits.check_playable(sound.name, sound.channels)
    rate = sound.sample_rate
    first = max(sound.frames - round(memory.bound(SoundSegment) * rate), 0)
    if first and memory.seconds is None:
        warn(
            f"Only the last {memory.bound(SoundSegment):g} s of {sound.name} are learnt. "
            "For more, give the improviser seconds=, or the command --memory",
            stacklevel=4,
        )
    spans = [
        (start, min(_FILE_CHUNK_SECONDS * rate, sound.frames - start))
        for start in range(first, sound.frames, _FILE_CHUNK_SECONDS * rate)
    ]
    peak = max(float(np.abs(sound.read(*span)).max()) for span in spans)
    learner = SoundLearner(memory, rate, sound.channels, floor=max(peak * _FLOOR, 1e-6))
    for span in spans:
        learner.feed(sound.read(*span))
    learner.finish()
