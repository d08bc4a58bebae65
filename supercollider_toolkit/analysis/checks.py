"""Measurements for the test assertions: pitch, clicks, and the difference between two sounds."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..runtime.stacks import slow_work
from .spectra import Array, size_for, widened

_PITCH_SECONDS, _MOST_FRAMES = 0.1, 60
_HIGHEST_HZ = 6000
_OVERSAMPLING = 8
_VOICED, _NEARLY_AS_GOOD = 0.8, 0.985
_CELL_SECONDS = 0.001
# A click stands so far above all from 3 to 50 ms around it, which takes in a low saw's next edge.
_NEAREST, _FARTHEST, _STANDING_OUT = 3, 50, 6
_FRAME_SECONDS = 0.085
_LOWEST_BAND_HZ = 100
# An error is measured against a sound of at least this share of the loudest.
_UNHEARD = 10 ** (-35 / 20)
_QUIETEST = 1e-5
_SPILL = 0.55


@slow_work
def steady_pitch(channels: Array, sample_rate: int) -> float | None:
    """The median pitch of the loud frames in Hz, if most have one (Boersma's autocorrelation)."""
    size = min(round(_PITCH_SECONDS * sample_rate), channels.shape[1])
    if size < 32:
        return None
    frames = sliding_window_view(channels, size, axis=1)
    frames = frames[:, :: max(size // 4, frames.shape[1] // _MOST_FRAMES)].astype(float)
    frames = frames - frames.mean(axis=-1, keepdims=True)
    window = np.hanning(size + 2)[1:-1]

    def correlation(windowed: Array) -> Array:
        power = (np.abs(np.fft.rfft(windowed, 2 * size)) ** 2).sum(axis=0)
        return np.fft.irfft(power, 2 * size * _OVERSAMPLING)[..., : size * _OVERSAMPLING // 3]

    rows, own = correlation(frames * window), correlation(window[None])
    rows = rows[rows[:, 0] > max(rows[:, 0].max() / 1000, 1e-14)]
    shortest = max(int(_OVERSAMPLING * sample_rate / _HIGHEST_HZ), 2)
    periods = [_period(row / row[0] / (own / own[0]), shortest) for row in rows]
    voiced = [period for period in periods if period]
    if len(voiced) <= len(periods) / 2:
        return None
    return float(_OVERSAMPLING * sample_rate / np.median(voiced))


def _period(likeness: Array, shortest: int) -> float | None:
    before, here, after = likeness[:-2], likeness[1:-1], likeness[2:]
    # Only once it has fallen can it come back, so ripples on the first slope do not count.
    has_fallen = np.minimum.accumulate(here) < 0.5
    peaks = np.flatnonzero((here > before) & (here >= after) & has_fallen)
    peaks = peaks[peaks >= shortest]
    if not len(peaks) or (best := min(here[peaks].max(), 1)) < _VOICED:
        return None
    at = peaks[np.argmax(here[peaks] >= _NEARLY_AS_GOOD * best)]
    return float(at + 1 + (before[at] - after[at]) / (2 * (before[at] + after[at] - 2 * here[at])))


@slow_work
def find_clicks(channels: Array, sample_rate: int, least: float) -> Array:
    """The seconds of lone steps and spikes of about that size or more."""
    cell = max(round(_CELL_SECONDS * sample_rate), 4)
    jerk = np.abs(np.diff(channels, 3)).max(axis=0) / 2
    if not len(jerk):
        return np.zeros(0)
    cells = np.maximum.reduceat(jerk, np.arange(0, len(jerk), cell))
    sides = sliding_window_view(np.pad(cells, _FARTHEST), _FARTHEST - _NEAREST + 1).max(axis=1)
    around = np.maximum(sides[: len(cells)], sides[-len(cells) :])
    ranked = cells - 1e-15 * np.arange(len(cells))  # which settles ties
    is_highest = ranked >= widened(ranked, _NEAREST)
    found = np.flatnonzero((cells > np.maximum(_STANDING_OUT * around, least)) & is_highest)
    return np.array(
        [(at * cell + np.argmax(jerk[at * cell :][:cell]) + 2) / sample_rate for at in found]
    )


class Difference(NamedTuple):
    """The largest difference between two sounds, in dB against the sound around it, and where."""

    db: float
    seconds: float
    hz: float
    channel: int


@slow_work
def worst_difference(first: Array, second: Array, sample_rate: int) -> Difference:
    """Compare magnitude spectra by octave, which ignores phase and a delay of one block."""
    size = size_for(_FRAME_SECONDS, sample_rate)
    hop, window, length = size // 4, np.hanning(size), max(first.shape[1], second.shape[1])
    hz = _LOWEST_BAND_HZ * 2.0 ** np.arange(int(np.log2(sample_rate / 2 / _LOWEST_BAND_HZ)))
    edges = np.concatenate([[0], (hz * size / sample_rate).astype(int)])

    def banded(magnitudes: Array) -> Array:
        level: Array = np.sqrt(np.add.reduceat(magnitudes**2, edges, axis=-1)) / (window.sum() / 2)
        return level

    padded = [
        np.pad(each, [(0, 0), (size, size + length - each.shape[1])]) for each in (first, second)
    ]
    frames = [sliding_window_view(each, size, axis=1)[:, ::hop] for each in padded]
    errors, levels = [], []
    for start in range(0, frames[0].shape[1], 256):
        ours, theirs = (
            np.abs(np.fft.rfft(each[:, start : start + 256] * window)) for each in frames
        )
        errors.append(banded(ours - theirs))
        levels.append(banded(np.maximum(ours, theirs)))
    error, level = (np.concatenate(each, axis=1) for each in (errors, levels))
    near = sliding_window_view(np.pad(level, [(0, 0), (2, 2), (0, 0)]), 5, axis=1).max(axis=-1)
    # Engines shape an attack's first block differently, and that spills into the octaves around.
    bands = np.arange(len(edges))
    near = (near[..., None] * _SPILL ** np.abs(bands[:, None] - bands)).max(axis=-2)
    share = error / np.maximum(near, max(level.max() * _UNHEARD, _QUIETEST))
    channel, frame, band = np.unravel_index(np.argmax(share), share.shape)
    seconds = min(max((frame * hop - size / 2) / sample_rate, 0), length / sample_rate)
    centre = _LOWEST_BAND_HZ * 2 ** (band - 0.5)
    return Difference(
        float(20 * np.log10(share.max() + 1e-12)), float(seconds), float(centre), int(channel)
    )


def out_of_quiet(channels: Array, onset: int, sample_rate: int) -> int:
    """Where a sound rose from near silence, if that was just before its onset.

    A low saw with a soft attack has its first sharp edge a whole period after it begins.
    """
    period = round(sample_rate / 30)
    first = max(onset - period - period // 2, 0)
    level = np.abs(channels[:, first : onset + period]).max(axis=0)
    rise = first + int(np.argmax(level > 0.05 * level.max()))
    return rise if onset - period <= rise < onset else onset
