"""Extracting transients, such as drum hits, so that a time-stretcher can move them whole.

A transient is what rises above the sound before its onset: all of that in the treble, and lower
down only what was struck. A note that swells there is better left in one piece.
"""

from typing import NamedTuple

import numpy as np

from ..runtime.stacks import slow_work
from .onsets import Spectrogram, find_onsets, frame_size
from .spectra import Array, hann, rfft, widened

# Lengths are in hops of the onsets' spectrogram, which are about 6 ms.
_HANDOVER, _LONGEST, _SHORTEST = 8, 18, 2
_BEFORE, _AFTER = 6, 3
_FILTERED, _FILTERED_BEFORE = 24, 3
_CONTEXT = 40
# A bin is extracted only where it has so many times the power that it had before. Low down that is
# mostly held notes, which extraction would damage; high up it is mostly noise.
_LOW_HZ, _HIGH_HZ = 1500, 6000
_LOW_HEADROOM, _HIGH_HEADROOM = 30, 2
# What has grown to so many times its first power by the handover was not struck.
_SWELL = 1.7
# A transient is whole for a third of its handover, and then fades along a straight line.
FADE_SLOPE = 1.5


class Transient(NamedTuple):
    """An extracted transient. `sound` is frames by channels, from `lead_in` before `onset`.

    By `handover` frames after the onset it has faded into the rest of the sound. It is kept for
    longer than that, unfaded, because a slow playhead takes longer to get there.
    """

    onset: int
    handover: int
    sound: Array

    def faded(self, lead_in: int) -> Array:
        time = np.arange(-lead_in, self.handover, dtype=np.float32)[:, None]
        return self.sound[: len(time)] * np.minimum(FADE_SLOPE * (1 - time / self.handover), 1)


def lead_in(sample_rate: int) -> int:
    return frame_size(sample_rate) // 4


def context(sample_rate: int) -> int:
    """The frames to either side on which a transient depends. A multiple of the hop."""
    return _CONTEXT * frame_size(sample_rate) // 2


@slow_work
def find_transients(
    samples: Array, sample_rate: int, wanted: range, bounds: range
) -> list[Transient]:
    """The transients whose onsets are `wanted`. None overlap, or sound outside `bounds`."""
    spectrogram = Spectrogram(np.ascontiguousarray(samples.T), sample_rate)
    hop, lead = spectrogram.hop, lead_in(sample_rate)
    onsets = find_onsets(spectrogram)
    for bound in (bounds.start, bounds.stop):
        onsets[(bound - _SHORTEST * hop < onsets) & (onsets < bound)] = bound
    hits = []
    for onset, following in zip(onsets, [*onsets[1:], len(samples)], strict=False):
        length = min(_LONGEST * hop, following - lead - onset, bounds.stop - onset)
        if int(onset) in wanted and length >= _SHORTEST * hop:
            handover = int(min(length, _HANDOVER * hop))
            share = _share(spectrogram, int(onset), handover, int(following))
            sound = _filtered(spectrogram, int(onset), int(length), share)
            sound[: max(bounds.start - (onset - lead), 0)] = 0
            hits.append(Transient(int(onset), handover, sound))
    return hits


def _filtered(spectrogram: Spectrogram, onset: int, length: int, share: Array) -> Array:
    """Extract a transient with one fixed filter: a moving mask would blur the stereo image."""
    hop, lead = spectrogram.hop, lead_in(spectrogram.sample_rate)
    size, before = _FILTERED * hop, _FILTERED_BEFORE * hop
    gains = size * np.interp(np.linspace(0, hop, size // 2 + 1), np.arange(hop + 1), share)
    spectrum = rfft(spectrogram.channels[:, onset - before :][:, :size])
    sound = np.fft.irfft(spectrum * gains.astype(np.float32))[:, before - lead : before + length]
    sound[:, : lead // 2] *= hann(lead)[: lead // 2]
    sound[:, -hop:] *= hann(2 * hop)[hop:]
    return np.array(sound.T, np.float32, order="C")


def _share(spectrogram: Spectrogram, onset: int, handover: int, following: int) -> Array:
    """How much of each bin belongs to the transient."""
    hop, power = spectrogram.hop, spectrogram.power
    last_before = (onset - hop // 4) // hop - 2
    before = _blurred(power[last_before - _BEFORE + 1 : last_before + 1].mean(axis=0))
    last_after = min((onset + handover) // hop, following // hop - 2)
    after = _blurred(power[last_after - _AFTER + 1 : last_after + 1].mean(axis=0))
    peak = _blurred(power[onset // hop - 1 : onset // hop + 2].max(axis=0)) + 1e-25
    hz = np.fft.rfftfreq(spectrogram.size, 1 / spectrogram.sample_rate)
    high = np.interp(hz, [_LOW_HZ, _HIGH_HZ], [0, 1])
    headroom = _LOW_HEADROOM * (_HIGH_HEADROOM / _LOW_HEADROOM) ** high
    new = np.maximum(1 - headroom * widened(before, 1) / peak, 0)
    struck = np.minimum(new, np.clip(_SWELL - after / peak, 0, 1))
    # A bin that is shared falls out of phase with itself, and loses up to 3 dB.
    share: Array = np.clip(2 * (struck + (new - struck) * high) - 0.5, 0, 1)
    return share


def _blurred(values: Array) -> Array:
    padded = np.concatenate([values[..., :1], values, values[..., -1:]], axis=-1)
    blurred: Array = (padded[..., :-2] + padded[..., 2:]) / 4 + values / 2
    return blurred
