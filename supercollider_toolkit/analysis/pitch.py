"""Pitch tracking and pitch marks for one voice, as PSOLA needs them."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..runtime.stacks import slow_work
from .spectra import Array, rfft

LOWEST_HZ, HIGHEST_HZ = 40, 2000

_RATE = 16_000
_HOP = 128
_WINDOW = 384
_FFT_SIZE = 1024
# de Cheveigné and Kawahara's YIN: a period must be this nearly as good as the best, and voiced
# sound has one at least this good.
_TOLERANCE = 0.08
_VOICED = 0.35
_SILENCE = 1e-9
_POINTS_IN_A_PERIOD = 32
_HARMONICS = 8
# In periods: the span over which a pulse's place is averaged.
_PULSE_SPAN = 25


class PitchTrack(NamedTuple):
    """A pitch over time: at each of `times`, a period in seconds and whether it is voiced.

    Where there is no pitch, the period is carried over from where there is.
    """

    times: Array
    periods: Array
    is_voiced: Array


@slow_work
def pitch_marks(mono: Array, sample_rate: int) -> tuple[Array, PitchTrack]:
    """The seconds of the pulses, one in each period. They run on through unvoiced sound."""
    sound = _resampled(mono, sample_rate)
    track = _track(sound)
    time = np.arange(len(sound)) / _RATE
    cycles = np.cumsum(1 / np.interp(time, track.times, track.periods)) / _RATE
    grid = np.arange(int(cycles[-1]) * _POINTS_IN_A_PERIOD) / _POINTS_IN_A_PERIOD
    grid_times = np.interp(grid, cycles, time)
    centres = np.arange(1, int(cycles[-1]))
    trust = np.interp(centres, grid, np.interp(grid_times, track.times, track.is_voiced))

    # Seen against the tracked pitch, the waveform drifts a little from period to period.
    harmonics = _harmonics(np.interp(grid_times, time, sound))
    drift = np.concatenate([[0], np.cumsum(_slips(harmonics) * trust[1:])])
    energy = _harmonics(np.interp(grid_times, time, np.gradient(sound) ** 2))
    # A pure tone has no pulse, so its crest stands in for one.
    pulses = _weighed(energy[:, 1], energy[:, 0]) + 0.05 * _weighed(
        harmonics[:, 1], harmonics[:, 1]
    )
    steady = pulses * np.exp(-2j * np.pi * drift) * (trust + 1e-3)
    span = np.hanning(_PULSE_SPAN + 2)[1:-1]
    steady = np.convolve(steady, span)[_PULSE_SPAN // 2 :][: len(steady)]
    phase = centres + drift + np.unwrap(np.angle(steady)) / (2 * np.pi)
    whole = np.arange(np.ceil(phase[0]), phase[-1])
    return np.interp(np.interp(whole, phase, centres), cycles, time), track


def _resampled(mono: Array, sample_rate: int) -> Array:
    import soxr

    sound: Array = soxr.resample(np.ascontiguousarray(mono), sample_rate, _RATE, "MQ")
    sound -= sound.mean()
    return sound


def _track(sound: Array) -> PitchTrack:
    longest, shortest = _RATE // LOWEST_HZ, _RATE // HIGHEST_HZ
    lags = np.arange(longest + 2)
    frames = sliding_window_view(sound, _WINDOW + len(lags))[::_HOP]
    spectrum = rfft(frames, _FFT_SIZE) * rfft(frames[:, :_WINDOW], _FFT_SIZE).conj() * _FFT_SIZE**2
    energy = np.cumsum(np.pad(frames, [(0, 0), (1, 0)]) ** 2, axis=1)
    energy = energy[:, _WINDOW : _WINDOW + len(lags)] - energy[:, : len(lags)]
    distance = np.maximum(energy[:, :1] + energy - 2 * np.fft.irfft(spectrum)[:, : len(lags)], 0)
    score = (distance * lags + _SILENCE) / (np.cumsum(distance, axis=1) + _SILENCE)

    before, here, after = (score[:, shortest + shift : longest + 1 + shift] for shift in (-1, 0, 1))
    curve = np.maximum(before + after - 2 * here, 1e-9)
    dips = np.where(
        (here <= before) & (here < after), here - (after - before) ** 2 / (8 * curve), 2
    )
    chosen = np.argmax(dips <= dips.min(axis=1, keepdims=True) + _TOLERANCE, axis=1)
    rows = np.arange(len(frames))
    is_voiced = (dips[rows, chosen] < _VOICED) & (energy[:, 0] > _SILENCE * _WINDOW)
    before, here, after = (distance[rows, shortest + chosen + shift] for shift in (-1, 0, 1))
    nudge = (before - after) / (2 * np.maximum(before + after - 2 * here, 1e-20))
    periods = shortest + chosen + np.clip(nudge, -1, 1)

    times = (rows * _HOP + (_WINDOW + periods) / 2) / _RATE
    is_voiced = _median(is_voiced, 3) > 0.5
    if not is_voiced.any():
        return PitchTrack(np.sort(times), np.full(len(rows), 0.005), is_voiced)
    times = np.maximum.accumulate(times)
    periods = np.interp(rows, rows[is_voiced], _median(periods[is_voiced], 5))
    return PitchTrack(times, periods / _RATE, is_voiced)


def _median(values: Array, width: int) -> Array:
    padded = np.pad(values, width // 2, "edge")
    median: Array = np.median(sliding_window_view(padded, width), axis=1)
    return median


def _harmonics(warped: Array) -> Array:
    """The harmonics of each two periods, from DC up."""
    size = 2 * _POINTS_IN_A_PERIOD
    pairs = sliding_window_view(warped, size)[::_POINTS_IN_A_PERIOD]
    return np.fft.rfft(pairs * np.hanning(size + 1)[:-1])[:, : 2 * _HARMONICS + 1 : 2]


def _slips(harmonics: Array) -> Array:
    """The part of a period by which each row is ahead of the last."""
    turns = harmonics[1:, 1:] * harmonics[:-1, 1:].conj()
    numbers = np.arange(1, _HARMONICS + 1)
    weights = np.abs(turns) * numbers
    slips: Array = (weights * np.angle(turns)).sum(axis=1) / (weights @ numbers + 1e-30)
    return np.clip(slips / (2 * np.pi), -0.2, 0.2)


def _weighed(values: Array, scale: Array) -> Array:
    weighed: Array = values / (np.abs(scale) + 1e-20)
    return weighed
