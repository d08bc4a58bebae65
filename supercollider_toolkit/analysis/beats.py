"""Beat tracking: where the beats fall, in frames of the onset function.

A player is followed by Daniel Ellis's dynamic programming. A machine gets one even grid, which is
far more exact, and holds through breaks and syncopation.
"""

import numpy as np

from .flux import EDGE_RATE, OPENING, RATE, OnsetFunction, curves_of
from .periodicity import Pulse, blurred
from .spectra import Array, rfft

# Notes lead into a beat more often than they follow hard on one.
_PICKUPS, _PICKUP_WEIGHT = (1 / 4, 1 / 3), 0.4
# What it costs to stretch one beat by 10 %, where the usual beat is worth 1.
_STIFFNESS = 1.0
_SMOOTHING_BEATS, _TRIAL_SMOOTHING_BEATS = 4, 12
_HARMONICS = 12
_GRID_SEARCH = 0.02
# A grid is taken if it gathers the onsets at least so sharply, beside beats that are free to move.
_GRID_SHARE = 0.8
_PHASES = 96
# How far from a beat its own onset may lie, in frames.
_REACH = 6
_AUDIBLE = 0.1


class BeatSalience:
    """How beat-like each frame is. `strength` peaks at onsets; `accent` weighs them by ear."""

    def __init__(self, onsets: OnsetFunction) -> None:
        curves = curves_of(onsets)
        self.edges = curves.edges
        plain = over_mean(onsets.values) + over_mean(curves.in_amplitude.sum(axis=0))
        self.strength = blurred(plain, 5)
        self.accent = blurred(sum(map(over_mean, curves.cues), plain), 9)


def find_beats(salience: BeatSalience, pulse: Pulse) -> tuple[Array, bool]:
    """The beats, and whether they are an even grid."""
    strength = salience.strength
    period = _exact_period(strength, float(np.median(pulse.periods)))
    grid = _fitted(strength, even_beats(salience, period))
    free = _tracked(salience.accent, pulse)
    if len(free) < 2 * _SMOOTHING_BEATS:
        return grid, True
    # Beats that bend to each onset would beat any grid, even on a machine's music.
    stiff = _smoothed(strength, free, _TRIAL_SMOOTHING_BEATS)
    if _sharpness(strength, grid) >= _GRID_SHARE * _sharpness(strength, stiff):
        return grid, True
    return _smoothed(strength, free, _SMOOTHING_BEATS), False


def even_beats(salience: BeatSalience, period: float) -> Array:
    """An even grid of beats, from before the sound's start until after its end."""
    frames = len(salience.accent)
    profile = _folded(salience.accent, np.arange(frames) / period)
    around = np.tile(profile, 3)
    phase = np.argmax(_with_pickups(around, _PHASES)[_PHASES : 2 * _PHASES]) / _PHASES
    return (phase + np.arange(-1, frames / period + 1)) * period


def on_the_attacks(salience: BeatSalience, beats: Array) -> Array:
    """The beats in seconds, shifted together onto the attacks. Those in silence are dropped."""
    edges, strength = salience.edges, salience.strength
    finer = EDGE_RATE // RATE
    offsets = np.arange(-_REACH * finer, _REACH * finer + 1)
    places = np.round(beats * finer).astype(int)[:, None] + offsets
    level = np.where(places < 0, 0, edges[places.clip(0, len(edges) - 1)])
    level = np.sqrt(level / (level.max(axis=1, keepdims=True) + 0.1 * level.max() + 1e-20)).mean(0)
    steepest = int(np.argmax(level[2:] - level[:-2])) + 1
    moved = beats + (offsets[steepest] + 0.5) / finer
    loud = np.flatnonzero(strength > _AUDIBLE * np.percentile(peaks_near(strength, beats)[1], 90))
    first, last = (loud[0], loud[-1]) if len(loud) else (0, len(strength))
    kept = moved[(moved > max(first - _REACH, -2)) & (moved < min(last + _REACH, len(strength)))]
    seconds: Array = np.maximum(kept, 0) / RATE
    return seconds


def over_mean(values: Array) -> Array:
    scaled: Array = values / (values.mean() + 1e-9)
    return scaled


def _with_pickups(accent: Array, periods: Array | float) -> Array:
    frames = np.arange(len(accent))
    total = accent.astype(np.float64)
    for part in _PICKUPS:
        for sign in (1, -1):
            neighbour = np.interp(frames - sign * part * periods, frames, accent)
            total += sign * _PICKUP_WEIGHT * neighbour
    return total


def _folded(values: Array, phases: Array) -> Array:
    """The mean at each part of a beat."""
    parts = np.arange(_PHASES) / _PHASES
    places = np.interp(
        np.arange(np.floor(phases[0]), phases[-1])[:, None] + parts,
        phases,
        np.arange(len(values)),
        np.nan,
        np.nan,
    )
    is_inside = ~np.isnan(places)
    heard = np.interp(np.nan_to_num(places), np.arange(len(values)), values) * is_inside
    profile: Array = heard.sum(axis=0) / np.maximum(is_inside.sum(axis=0), 1)
    return profile


def _sharpness(strength: Array, beats: Array) -> float:
    frames = np.arange(max(int(beats[0]) + 1, 0), min(int(beats[-1]), len(strength)))
    phases = np.interp(frames, beats, np.arange(len(beats)))
    return float(_folded(strength[frames], phases).var())


def _exact_period(strength: Array, rough: float) -> float:
    """The beat period whose harmonics are strongest in the spectrum of the whole sound."""
    size = max(1 << 17, 2 << len(strength).bit_length())
    spectrum = np.abs(rfft(strength - strength.mean(), size))
    step = rough / (size * _HARMONICS)
    periods = rough * (1 + np.arange(-_GRID_SEARCH, _GRID_SEARCH, step))
    bins = np.arange(len(spectrum))
    score = sum(
        np.interp(harmonic * size / periods, bins, spectrum, right=0) ** 2
        for harmonic in range(1, _HARMONICS + 1)
    )
    return float(periods[np.argmax(score)])


def peaks_near(values: Array, beats: Array) -> tuple[Array, Array]:
    """The place and the height of the highest value near each beat."""
    places = np.round(beats).astype(int)[:, None] + np.arange(-_REACH, _REACH + 1)
    near = values[places.clip(0, len(values) - 1)] * ((places >= 0) & (places < len(values)))
    rows, best = np.arange(len(beats)), near[:, 1:-1].argmax(axis=1) + 1
    before, top, after = (near[rows, best + side] for side in (-1, 0, 1))
    between = (after - before) / np.maximum(2 * (2 * top - before - after), 1e-9)
    return places[rows, best] + between.clip(-1, 1), top


def _fitted(strength: Array, grid: Array) -> Array:
    """The line through the onsets on a grid, in which strays count for little."""
    index = np.arange(len(grid))
    places, heights = peaks_near(strength, grid)
    heights[grid < OPENING] = 0
    if np.count_nonzero(heights > _AUDIBLE * heights.max()) < 3:
        return grid
    for _ in range(4):
        error = places - grid
        error -= np.average(error, weights=heights)
        weights = heights / (1 + error**2)
        grid = np.polyval(np.polyfit(index, places, 1, w=np.sqrt(weights)), index)
    return grid


def _tracked(accent: Array, pulse: Pulse) -> Array:
    frames = len(accent)
    periods = np.interp(np.arange(frames), pulse.places, pulse.periods)
    worth = _with_pickups(accent - accent.mean(), periods)
    worth /= np.percentile(worth, 98) + 1e-9
    total, before = worth.copy(), np.full(frames, -1)
    start = 0
    while start < frames:
        # No beat depends on one that is less than the shortest gap behind it.
        period = periods[start]
        gaps = np.arange(round(0.7 * period), round(1.4 * period) + 1)
        now = np.arange(start, min(start + gaps[0], frames))
        earlier = now[:, None] - gaps
        offers = np.where(earlier < 0, 0, total[earlier.clip(0)])
        offers -= _STIFFNESS * (np.log(gaps / period) / np.log(1.1)) ** 2
        rows, best = np.arange(len(now)), offers.argmax(axis=1)
        total[now] += offers[rows, best]
        before[now] = earlier[rows, best]
        start += gaps[0]
    ending = max(frames - round(periods[-1]), 0)
    beats = [ending + int(total[ending:].argmax())]
    while before[beats[-1]] >= 0:
        beats.append(before[beats[-1]])
    return np.array(beats[::-1], float)


def _smoothed(strength: Array, beats: Array, reach: int) -> Array:
    """Smooth each beat onto a parabola through its neighbours' onsets, weighted by strength."""
    places, heights = peaks_near(strength, beats)
    is_heard = heights > _AUDIBLE * np.percentile(heights, 90)
    places, heights = np.where(is_heard, places, beats), heights + 0.01 * heights.mean() + 1e-9
    offsets = np.arange(-reach, reach + 1)
    near = np.arange(len(beats))[:, None] + offsets
    inside = near.clip(0, len(beats) - 1)
    weights = heights[inside] * (near == inside) * np.hanning(len(offsets) + 2)[1:-1]
    powers = offsets[:, None] ** np.arange(3)
    normal = np.einsum("bn,ni,nj->bij", weights, powers, powers)
    wanted = np.einsum("bn,ni,bn->bi", weights, powers, places[inside] - beats[:, None])
    shifts = np.linalg.solve(normal, wanted[..., None])[:, 0, 0]
    smooth: Array = beats + shifts.clip(-2 * _REACH, 2 * _REACH)
    return smooth
