"""Choosing the phase vocoder's FFT size for a sound.

A frame that is too short lets close notes beat in its bins, and one that is too long sees a voice
move across them. Either way its magnitudes change from hop to hop, and a vocoder's frames then
disagree. The usual length is given up only where nearly all of a sound is steadier at another,
or where it has so few held notes that a long frame has nothing to keep.
"""

import numpy as np

from ..audio.frames import Frames
from ..runtime.stacks import slow_work
from .spectra import Array, power_of, size_for, spectra

SHORT, USUAL, LONG = (frames / 44100 for frames in (2048, 4096, 8192))

_MOST_EXCERPTS = 24
_HOPS = 4
# Below this part of the loudest excerpt's power, an excerpt has no say.
_QUIET = 1e-3
_CLEAR_GAIN_DB = 3
# A bin holds a note if it changes by less than this part of its power in a hop.
_HELD_CHANGE = 0.01
_FEW_HELD = 0.25


@slow_work
def frame_seconds(sound: Frames) -> float:
    """The best frame length. It is judged from excerpts, so a long file takes no longer."""
    span = size_for(LONG, sound.sample_rate) * (8 + _HOPS) // 8
    count = min(_MOST_EXCERPTS, sound.frames // span)
    if not count:
        return SHORT
    starts = np.linspace(0, sound.frames - span, count).astype(int)
    excerpts = np.stack([sound.read(start, span).T for start in starts], axis=1)
    loudness = (excerpts**2).sum(axis=(0, 2))
    excerpts = excerpts[:, loudness >= _QUIET * loudness.max()]
    usual, held = _steadiness(excerpts, size_for(USUAL, sound.sample_rate))
    for seconds in (SHORT, LONG):
        gains = np.sort(usual - _steadiness(excerpts, size_for(seconds, sound.sample_rate))[0])
        if gains[len(gains) // 10] > 0 and gains[len(gains) // 2] > _CLEAR_GAIN_DB:
            return seconds
    return SHORT if held.mean() < _FEW_HELD else USUAL


def _steadiness(excerpts: Array, size: int) -> tuple[Array, Array]:
    """For each excerpt, how much it changes, in dB, and the part of its power that is held."""
    hop = size // 8
    first = (excerpts.shape[-1] - size - _HOPS * hop) // 2
    frames = power_of(spectra(excerpts[..., first : first + size + _HOPS * hop], size, hop))
    change = (np.diff(np.sqrt(frames), axis=1) ** 2).mean(axis=1)
    power = frames.mean(axis=1) + 1e-30
    total = power.sum(axis=1)
    held = (power * (change < _HELD_CHANGE * power)).sum(axis=1)
    return 10 * np.log10(change.sum(axis=1) / total + 1e-6), held / total
