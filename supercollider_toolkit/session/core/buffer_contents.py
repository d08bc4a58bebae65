"""What a buffer that can be changed is known to hold."""

from collections import deque

import numpy as np

from ...audio.frames import Samples

_MOST_WRITES_KEPT = 4096


class Contents:
    """Its samples as they were written or last read back, for a new server, a take or a render.

    With no `sample_rate`, it has the server's. Hold the timeline's lock to change it.
    """

    def __init__(self, samples: Samples, sample_rate: int | None, is_blank: bool = False) -> None:
        self.samples, self.sample_rate = samples, sample_rate
        self.frames, self.channels = samples.shape
        # A blank one is made without a file, and its zeros take no memory.
        self.is_blank = is_blank
        # Whether its number has been given out, so that the server may hold something else.
        self.may_differ = False
        # The second at which each of the latest writes is played, and its frames.
        self._writes: deque[tuple[float, slice]] = deque(maxlen=_MOST_WRITES_KEPT)

    @classmethod
    def blank(cls, frames: int, channels: int) -> "Contents":
        return cls(np.zeros((frames, channels), np.float32), None, is_blank=True)

    def copy(self) -> "Contents":
        samples = np.zeros(self.samples.shape, np.float32) if self.is_blank else self.samples.copy()
        return Contents(samples, self.sample_rate, self.is_blank)

    def write(self, start: int, samples: Samples, seconds: float) -> None:
        span = slice(start, start + len(samples))
        self.samples[span], self.is_blank = samples, False
        self._writes.append((seconds, span))

    def adopt(self, read: Samples, asked_at: float) -> None:
        """Keep what was read back, but for the writes that the server had yet to play."""
        for seconds, span in self._writes:
            if seconds > asked_at:
                read[span] = self.samples[span]
        self.samples, self.is_blank = read, False
