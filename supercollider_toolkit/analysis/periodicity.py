"""Tempo estimation: the beat period, from moment to moment.

Each window of the onset function is autocorrelated. A period scores by the correlation at its
multiples, under a Rayleigh curve of what listeners tap to, and the best path through the windows'
scores is taken.
"""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .flux import RATE, OnsetCurves
from .spectra import Array, rfft

_WINDOW, _HOP = 10 * RATE, 5 * RATE // 2
# Beyond this share of a window, too little of it overlaps.
_LONGEST_LAG = 0.6
_MULTIPLES = 8
# The mean over so many frames to either side is a swell, and no rhythm.
_SWELL = 3 * RATE // 4
_FAVOURITE_BPM = 130
_STEPS_IN_AN_OCTAVE = 200
# A flux that varies less than this, in dB and in amplitude, is the ripple of a steady sound.
_RIPPLE = np.repeat(np.array([0.05, 0.004], np.float32), 3)[:, None]
# From one window to the next, in units of a window's best possible score: the cost of a glide
# by 5 %, and of any jump. A jump stops short of 4:3, which would be the same music counted anew.
_GLIDE_COST, _JUMP_COST, _WIDEST_JUMP = 0.1, 2.5, 1.3
# One correlation over another, for them to count as the same, or the first as none.
_IDENTICAL, _NOTHING = 0.96, 0.03


class Pulse(NamedTuple):
    """The beat's `periods` at `places`, both in frames, and the `clarity` of each, from 0 to 1."""

    places: Array
    periods: Array
    clarity: Array


def find_pulse(curves: OnsetCurves, low: float, high: float) -> Pulse:
    """Track the beat period, between the tempos `low` and `high`."""
    count = round(np.log2(high / low) * _STEPS_IN_AN_OCTAVE) + 1
    periods = 60 * RATE / np.geomspace(low, high, count)
    frames = curves.in_db.shape[1]
    size = min(_WINDOW, frames)
    starts = np.linspace(0, frames - size, -(-(frames - size) // _HOP) + 1).astype(int)
    # Windows of silence say nothing of the tempo, and could outnumber the rest.
    is_sounding = np.repeat(curves.is_sounding, RATE)
    shares = np.array([is_sounding[start : start + size].mean() for start in starts])
    starts = starts[shares >= shares.max() / 2]
    matches = np.array([_autocorrelation(curves, start, size) for start in starts])
    clarity = np.array([_comb(match, periods) for match in matches])
    relative = periods * _FAVOURITE_BPM / (60 * RATE)
    path = _best_path(clarity * (relative * np.exp((1 - relative**2) / 2)).astype(np.float32))
    found = periods[path] * _plain_factor(matches, periods[path], periods[-1], periods[0])
    heard = [_comb(match, period)[0] for match, period in zip(matches, found[:, None], strict=True)]
    return Pulse(starts + size / 2, found, np.array(heard))


def blurred(values: Array, frames: int) -> Array:
    """Smooth with a Hann window that has an odd number of frames."""
    window = np.hanning(frames + 2)[1:-1].astype(np.float32)
    return np.convolve(values, window / window.sum())[frames // 2 :][: len(values)]


def _running_mean(curves: Array, reach: int) -> Array:
    sums, frames = np.pad(curves.cumsum(axis=1), [(0, 0), (1, 0)]), np.arange(curves.shape[1])
    first, stop = (frames - reach).clip(0), (frames + reach + 1).clip(0, len(frames))
    mean: Array = (sums[:, stop] - sums[:, first]) / (stop - first).astype(np.float32)
    return mean


def _autocorrelation(curves: OnsetCurves, start: int, size: int) -> Array:
    """One window's autocorrelation. Registers count equally, so hi-hats cannot drown the bass."""
    rows = [*curves.in_db[:, start : start + size], *curves.in_amplitude[:, start : start + size]]
    flux = np.array([blurred(row, 5) for row in rows])
    flux -= _running_mean(flux, _SWELL)
    lags, padded = max(int(_LONGEST_LAG * size), 1), 1 << (2 * _WINDOW).bit_length()
    match = np.fft.irfft(np.abs(rfft(flux, padded)) ** 2)[:, :lags] * padded**2
    match /= size - np.arange(lags)
    mean: Array = (match / (match[:, :1] + _RIPPLE**2)).mean(axis=0, dtype=np.float32)
    return mean


def _at(match: Array, lags: Array) -> Array:
    values: Array = np.interp(lags, np.arange(len(match)), match, right=0)
    return values


def _comb(match: Array, periods: Array) -> Array:
    lags = np.arange(1, _MULTIPLES + 1)[:, None] * periods
    mean = _at(match, lags).sum(axis=0) / np.maximum((lags < len(match)).sum(axis=0), 1)
    return np.array(np.maximum(mean, 0), np.float32)


def _best_path(scores: Array) -> Array:
    reach = round(np.log2(_WIDEST_JUMP) * _STEPS_IN_AN_OCTAVE)
    moves = np.arange(-reach, reach + 1) / (np.log2(1.05) * _STEPS_IN_AN_OCTAVE)
    costs = np.minimum(_GLIDE_COST * (np.abs(moves) + moves**2) / 2, _JUMP_COST).astype(np.float32)
    states = np.arange(scores.shape[1])
    total, origins = scores[0], []
    for score in scores[1:]:
        padded = np.pad(total - total.max(), reach, constant_values=-np.inf)
        offers = sliding_window_view(padded, len(costs)) - costs
        best = offers.argmax(axis=1)
        origins.append((states + best - reach).astype(np.int16))
        total = offers[states, best] + score
    path = [int(total.argmax())]
    for origin in reversed(origins):
        path.append(int(origin[path[-1]]))
    return np.array(path[::-1])


def _plain_factor(matches: Array, periods: Array, shortest: float, longest: float) -> float:
    """A metronome's tempo is its own, however far from a listener's favourite.

    So a period is lengthened if nothing sounds on most of its beats, and halved if the same hit
    comes twice in it with nothing between.
    """
    multiples = np.array([0.25, 0.5, 1, 2, 3, 4])
    heard = [_at(match, period * multiples) for match, period in zip(matches, periods, strict=True)]
    quarter, half, *whole = np.median(heard, axis=0)
    period = np.median(periods)
    for factor in (2, 3, 4):
        is_empty = max(quarter, half, *whole[: factor - 1]) < _NOTHING * whole[factor - 1]
        if is_empty and period * factor <= 1.01 * longest:
            return factor
    is_doubled = half > _IDENTICAL * max(whole) and quarter < _NOTHING * half
    return 0.5 if is_doubled and period / 2 >= 0.99 * shortest else 1
