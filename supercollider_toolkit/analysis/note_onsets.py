"""Detecting the onsets of notes, including soft ones that have no attack.

A sung or slurred note brings no burst of energy, only partials in new places. Those show in a long
frame, as what rises above the neighbouring bins' recent past: after Böck and Widmer's SuperFlux.
"""

import numpy as np

from ..audio.frames import Samples
from .onsets import Spectrogram, find_onsets, frame_size
from .spectra import Array, hann, power_of, rfft, widened

# How much must follow an onset for it to be found.
REACH_SECONDS = 0.13

_FRAME_SECONDS = 0.046
_HIGHEST_HZ = 5000
# Vibrato moves a partial by up to this part of its frequency between the frames that are compared.
_WAVER = 0.025
_LAG_SECONDS, _MEMORY_SECONDS = 0.021, 0.021
_SPACING_SECONDS = 0.045
_LEAST_NOVELTY = 0.06
_RANGE = 0.01
# An attack that is this near, before or after, is the same onset, and is placed more exactly.
_SAME_SECONDS = 0.045
# A note that swells has begun about this long before its attack or its partials show.
_SWELL_SECONDS, _PARTIALS_SECONDS = 0.012, 0.007
_HOLDING, _SUDDEN = 0.5, 0.01
_MOMENT_SECONDS = 0.01
# Where the power falls to this, the new partials are the splash of a note that ends.
_ENDING = 0.25


def find_note_onsets(sound: Samples, sample_rate: int) -> Array:
    """The frames at which notes begin, in order."""
    channels = np.ascontiguousarray(sound.T)
    attacks = find_onsets(Spectrogram(channels, sample_rate))
    near = _SAME_SECONDS * sample_rate
    moment = round(_MOMENT_SECONDS * sample_rate)
    soft = [
        frame
        for frame in _new_partials(channels, sample_rate)
        if not ((attacks > frame - near) & (attacks < frame + near)).any()
        and _power(channels, frame + 2 * moment, 4 * moment)
        > _ENDING * _power(channels, frame - 4 * moment, 4 * moment)
    ]
    treble = np.diff(channels, 2)
    swells = np.array([_is_a_swell(treble, int(frame), moment) for frame in attacks])
    frames = [
        attacks - swells * _SWELL_SECONDS * sample_rate,
        np.array(soft) - _PARTIALS_SECONDS * sample_rate,
    ]
    return np.sort(np.concatenate(frames)).astype(np.int64)


def _is_a_swell(treble: Array, frame: int, moment: int) -> bool:
    """Whether it holds or grows after that frame, where a hit or a pluck would fall off."""
    first = _power(treble, frame, moment)
    if _power(treble, frame + moment, 3 * moment) < _HOLDING * first:
        return False
    return _power(treble, frame - 2 * moment, 2 * moment - 2) > _SUDDEN * first


def _power(channels: Array, start: int, count: int) -> float:
    return float(np.square(channels[:, max(start, 0) : start + count]).sum()) / count


def _new_partials(channels: Array, sample_rate: int) -> list[int]:
    size, hop = round(_FRAME_SECONDS * sample_rate), frame_size(sample_rate) // 2
    lag, memory, spacing = (
        max(round(seconds * sample_rate / hop), 1)
        for seconds in (_LAG_SECONDS, _MEMORY_SECONDS, _SPACING_SECONDS)
    )
    padded = 1 << size.bit_length()
    frames = np.lib.stride_tricks.sliding_window_view(channels, size, -1)[:, ::hop]
    spectrum = rfft(frames * hann(size), padded)[..., 2 : _HIGHEST_HZ * padded // sample_rate]
    level = np.sqrt(power_of(spectrum))
    reach = np.round((np.arange(level.shape[1]) + 2) * _WAVER)
    wide = level.copy()
    for distance in range(1, int(reach[-1]) + 1):
        first = int(np.argmax(reach >= distance))
        np.maximum(wide[:, first:], level[:, first - distance : -distance], out=wide[:, first:])
        np.maximum(
            wide[:, first:-distance], level[:, first + distance :], out=wide[:, first:-distance]
        )
    past = np.zeros_like(level)
    for hops in range(lag, lag + memory + 1):
        np.maximum(past[hops:], wide[:-hops], out=past[hops:])
    floor = _RANGE * np.maximum(level, past).max(axis=1, keepdims=True) + 1e-9
    now, then = np.sqrt(level + floor), np.sqrt(past + floor)
    held = (np.maximum(now, then) - np.sqrt(floor)).sum(axis=1) + 1e-9
    novelty = np.maximum(now - then, 0).sum(axis=1) / held
    ranked = novelty - 1e-7 * np.arange(len(novelty))
    peaks = np.flatnonzero((ranked >= widened(ranked, spacing)) & (novelty > _LEAST_NOVELTY))
    found = []
    for peak in peaks[peaks >= lag + memory + spacing].tolist():
        rising = peak
        while rising > peak - spacing and novelty[rising - 1] > novelty[peak] / 2:
            rising -= 1
        found.append(rising * hop + size // 2)
    return found
