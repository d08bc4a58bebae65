"""Low-pass filtering a sound as it is read."""

import numpy as np

from ..runtime.stacks import slow_work
from .frames import Excerpt, Frames, Samples

_TAPS = 255
_KAISER_BETA = 8
# From the pass band's edge to 80 dB down, over the sample rate.
_TRANSITION = 5 / _TAPS
_CHUNK_FRAMES = 1 << 14


class LowPassed(Excerpt):
    """A sound with nothing left above `top`, which is a fraction of the Nyquist frequency."""

    def __init__(self, sound: Frames, top: float) -> None:
        super().__init__(sound, 0, sound.subtype)
        time = np.arange(_TAPS) - _TAPS // 2
        kernel = np.sinc((top - _TRANSITION) * time) * np.kaiser(_TAPS, _KAISER_BETA)
        self._response = np.fft.rfft(np.float32(kernel / kernel.sum()), _CHUNK_FRAMES)[:, None]

    @slow_work
    def read(self, start: int, count: int) -> Samples:
        wide = self._sound.read_padded(start - _TAPS // 2, start + count + _TAPS // 2, "edge")
        result = np.empty((count, self.channels), np.float32)
        for at in range(0, count, _CHUNK_FRAMES - _TAPS + 1):
            chunk = wide[at : at + _CHUNK_FRAMES]
            spectrum = np.fft.rfft(chunk, _CHUNK_FRAMES, 0, "ortho") * self._response
            filtered = np.fft.irfft(spectrum, None, 0, "ortho")[_TAPS - 1 : len(chunk)]
            result[at : at + len(filtered)] = filtered
        return result
