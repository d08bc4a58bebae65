"""Detecting percussive onsets: where sounds begin suddenly.

The strength of an onset is the mean rise, over mel bands, above the most that a band or its
neighbours held just before. So vibrato, and the pulses of a low voice, do not count.
"""

from functools import cache

import numpy as np

from ..runtime.stacks import slow_work
from .spectra import Array, power_of, size_for, spectra, widened

_FRAME_SECONDS = 512 / 44100
_BANDS = 24
_HIGHEST_HZ = 18_000
# In hops, which are half a frame: how far back a rise is measured from, and the least spacing.
_MEMORY = 7
_SPACING = 6
_NOISE_RISE_DB = 2.0
_LEAST_STRENGTH_DB = 0.7
# A band counts as silent this far below the strongest, or below this power.
_RANGE = 1e-6
_SILENCE = 1e-12
_CUT_POWER = 0.1


class Spectrogram:
    """A sound's power spectrogram. `power` is frames by bins, and frame n begins at n hops."""

    @slow_work
    def __init__(self, channels: Array, sample_rate: int) -> None:
        self.channels = channels
        self.sample_rate = sample_rate
        self.size = frame_size(sample_rate)
        self.hop = self.size // 2
        self.power = power_of(spectra(channels, self.size, self.hop))


def frame_size(sample_rate: int) -> int:
    return max(size_for(_FRAME_SECONDS, sample_rate), 64)


@slow_work
def find_onsets(spectrogram: Spectrogram) -> Array:
    """The onsets' frames in the sound. None is found within ten hops of either end."""
    strength = _strength(spectrogram)
    # The slope settles ties, which would otherwise be two onsets.
    ranked = strength - 1e-9 * np.arange(len(strength))
    peaks = np.flatnonzero((ranked >= widened(ranked, _SPACING)) & (strength > _LEAST_STRENGTH_DB))
    peaks = peaks[(peaks >= 10) & (peaks < len(strength) - 10)]
    return np.array([_sharpened(spectrogram, int(peak)) for peak in peaks], np.int64)


def is_cut(opening: Array, sample_rate: int) -> bool:
    """Whether these frames are about as loud at their very start as they ever get."""
    power = np.square(opening).sum(axis=1)
    moments = np.add.reduceat(power, np.arange(0, len(power), frame_size(sample_rate) // 2))
    return bool(moments[0] > _CUT_POWER * moments.max())


def _strength(spectrogram: Spectrogram) -> Array:
    edges = _band_edges(spectrogram.size, spectrogram.sample_rate)
    bands = np.add.reduceat(spectrogram.power[:, : edges[-1]], edges[:-1], axis=1) / np.diff(edges)
    past = np.zeros_like(bands)
    for hops in range(2, _MEMORY + 1):
        np.maximum(past[hops:], bands[:-hops], out=past[hops:])
    past = np.maximum(past, widened(past, 1) / 4)
    floor = _RANGE * np.maximum(bands, past).max(axis=1, keepdims=True) + _SILENCE
    rise = 10 * np.log10((bands + floor) / (past + floor)) - _NOISE_RISE_DB
    strength: Array = np.maximum(rise, 0).mean(axis=1, dtype=np.float64)
    return strength


@cache
def _band_edges(size: int, sample_rate: int) -> Array:
    mels = np.linspace(0, np.log1p(min(_HIGHEST_HZ, sample_rate / 2) / 1000), _BANDS + 1)
    return np.array(sorted({round(hz * size / sample_rate) for hz in 1000 * np.expm1(mels)}))


def _sharpened(spectrogram: Spectrogram, peak: int) -> int:
    """The frame that best parts a quiet stretch from a loud one, with the treble raised."""
    hop = spectrogram.hop
    first, earliest, latest = (peak - 4) * hop, 3 * hop, 6 * hop
    sound = spectrogram.channels[:, first : first + latest + hop // 2 + 2]
    energy = np.cumsum((np.diff(sound, 2) ** 2).sum(axis=0), dtype=np.float64)
    split = np.arange(earliest, latest)
    floor = 1e-4 * energy[-1] / len(energy) + 1e-30
    before = energy[split - 1] / split + floor
    after = (energy[-1] - energy[split - 1]) / (len(energy) - split) + floor
    cost = split * np.log(before) + (len(energy) - split) * np.log(np.maximum(after, before))
    return first + earliest + int(np.argmin(cost)) + 2
