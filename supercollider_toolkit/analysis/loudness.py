"""Integrated loudness after ITU-R BS.1770: K-weighted, with pauses left out."""

from typing import NamedTuple

import numpy as np

from ..audio.frames import Frames
from ..runtime.stacks import slow_work
from .spectra import hann, power_of, size_for, spectra

_FRAME_SECONDS = 0.4
_FRAMES_AT_ONCE = 16
_SILENCE, _PAUSE = 1e-7, 0.1


class Level(NamedTuple):
    """A sound's loudness and peak. `power` is summed over the channels, and is 0 for silence."""

    power: float
    peak: float


@slow_work
def level_of(sound: Frames) -> Level:
    size = size_for(_FRAME_SECONDS, sound.sample_rate)
    hop, squares = size // 2, np.fft.rfftfreq(size, 1 / sound.sample_rate) ** 2
    # The standard's two filters: a high-pass at 38 Hz, and 4 dB more above 1.5 kHz.
    shelf = (1500.0**4 + 10**0.4 * squares**2) / (1500.0**4 + squares**2)
    weights = 2 * shelf * (squares / (squares + 38**2)) ** 2 / np.square(hann(size)).mean()
    powers, peak = [], 0.0
    for start in range(0, sound.frames, _FRAMES_AT_ONCE * hop):
        block = sound.read(start, min((_FRAMES_AT_ONCE + 1) * hop, sound.frames - start)).T
        peak = max(peak, float(np.abs(block).max()))
        block = np.pad(block, [(0, 0), (0, max(size - block.shape[1], 0))])
        powers.append((power_of(spectra(block, size, hop)) * weights).sum(axis=1))
    heard = np.concatenate(powers)
    heard = heard[heard > _SILENCE]
    if not len(heard):
        return Level(0.0, peak)
    return Level(float(heard[heard > _PAUSE * heard.mean()].mean()), peak)
