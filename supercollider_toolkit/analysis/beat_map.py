"""Converting between a recording's seconds and its beats."""

from typing import Any

import numpy as np

from .rhythm import Rhythm

_BEYOND = 1e6


class BeatMap:
    """Converts seconds to beats and back. Beat 0 is the first found; past the ends, tempo holds."""

    def __init__(self, rhythm: Rhythm) -> None:
        assert rhythm.bpm
        seconds, count = rhythm.beats, len(rhythm.beats)
        if rhythm.is_steady:  # the first may have been moved up to the sound's start
            seconds = seconds[-1] - np.arange(count)[::-1] * 60 / rhythm.bpm
        before, after = (seconds[1] - seconds[0]) * _BEYOND, (seconds[-1] - seconds[-2]) * _BEYOND
        self.rhythm = rhythm
        self.last = count - 1
        self._first_downbeat = int(np.searchsorted(rhythm.beats, rhythm.downbeats[0]))
        self._beats = np.r_[-_BEYOND, np.arange(count), self.last + _BEYOND]
        self._seconds = np.r_[seconds[0] - before, seconds, seconds[-1] + after]

    def second_at(self, beat: Any) -> Any:
        return np.interp(beat, self._beats, self._seconds)

    def beat_at(self, second: Any) -> Any:
        return np.interp(second, self._seconds, self._beats)

    def period(self, first: float, last: float) -> float:
        """The mean length of the beats between two."""
        return float(self.second_at(last) - self.second_at(first)) / (last - first)

    def next_downbeat(self, beat: int) -> int:
        """The first downbeat at or after `beat`."""
        return beat + (self._first_downbeat - beat) % self.rhythm.beats_per_bar


def nearest_octave(ratio: float) -> float:
    """The power of two that is nearest: very different tempos meet at half or double time."""
    return float(2.0 ** round(np.log2(ratio)))
