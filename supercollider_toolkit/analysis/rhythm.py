"""Detecting a recording's tempo, beats and bars."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ..audio import Source
from ..errors import UsageError, finite
from ..runtime.stacks import slow_work
from .beats import BeatSalience, even_beats, find_beats, on_the_attacks
from .downbeats import first_downbeat
from .flux import RATE, OnsetFunction, curves_of, onset_function
from .periodicity import Pulse, find_pulse
from .spectra import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure

USUAL_RANGE = (40.0, 240.0)
SLOWEST_BPM, FASTEST_BPM = 20, 480
# From this confidence on, a beat is fit to mix by.
_USABLE = 0.3

_FEWEST_BEATS = 3
# How well ten seconds of speech or noise can repeat by luck, and how much better counts as sure.
_CHANCE, _SURE = 0.1, 0.25
# A drone can throb evenly, but it does not leap. Leaps count from the first to the second.
_ATTACK_DB = (0.2, 0.7)
_TEMPO_BEATS = 16


@dataclass(frozen=True, eq=False, repr=False)
class Rhythm:
    """What `detect_tempo` found. With no beat, `bpm` is None and `beats` is empty.

    `beats` and `downbeats` are in seconds. `confidence` is from 0 to 1. `is_steady` tells whether
    the beats are one even grid, or follow a player.
    """

    bpm: float | None
    beats: Array
    confidence: float
    downbeats: Array
    beats_per_bar: int
    is_steady: bool
    onsets: OnsetFunction

    @slow_work
    def plot(self) -> "Figure":
        """Draw the beats over the onset function, and return the matplotlib figure."""
        figure = self.onsets.plot()
        (axes,) = figure.axes
        across: dict[str, Any] = {"transform": axes.get_xaxis_transform(), "zorder": 1}
        axes.vlines(self.beats, 0, 1, "0.7", linewidth=0.6, label="beats", **across)
        axes.vlines(self.downbeats, 0, 1, "C3", linewidth=1, label="downbeats", **across)
        axes.set_title(describe_rhythm(self))
        axes.legend(loc="upper right")
        return figure

    def __repr__(self) -> str:
        return f"<Rhythm {describe_rhythm(self)}>"


def describe_rhythm(rhythm: Rhythm) -> str:
    """Return the tempo and the confidence in a few words."""
    if rhythm.bpm is None:
        return "no beat"
    drift = "" if rhythm.is_steady else " (drifting)"
    return f"{rhythm.bpm:.3f} BPM{drift}, confidence {rhythm.confidence:.2f}"


@slow_work
def detect_tempo(source: Source, *, bpm_range: tuple[float, float] = USUAL_RANGE) -> Rhythm:
    """A recording's `.bpm`, `.beats`, `.downbeats` and `.confidence`.

    `bpm_range` is the lowest and the highest tempo to look for. It settles half or double time.

    >>> detect_tempo("song.flac").bpm
    >>> detect_tempo("jungle.flac", bpm_range=(140, 200)).plot()
    """
    low, high = checked_range(bpm_range)
    return rhythm_of(onset_function(source), low, high)


def checked_bpm(name: str, value: Any) -> float:
    return finite(name, value, SLOWEST_BPM, FASTEST_BPM)


def checked_range(bpm_range: Any) -> tuple[float, float]:
    try:
        low, high = bpm_range
    except (TypeError, ValueError):
        raise UsageError(
            f"bpm_range must be two tempos, such as (70, 140), not {bpm_range!r}"
        ) from None
    low, high = checked_bpm("The lowest tempo", low), checked_bpm("The highest tempo", high)
    if low >= high:
        raise UsageError(f"The lowest tempo, {low:g}, must be below the highest, {high:g}")
    return low, high


@slow_work
def rhythm_of(
    onsets: OnsetFunction, low: float = USUAL_RANGE[0], high: float = USUAL_RANGE[1]
) -> Rhythm:
    pulse = find_pulse(curves_of(onsets), low, high)
    if confidence := _confidence(pulse, onsets):
        salience = BeatSalience(onsets)
        frames, is_steady = find_beats(salience, pulse)
        beats = on_the_attacks(salience, frames)
        if len(beats) >= _FEWEST_BEATS:
            bpm = _usual_bpm(frames / RATE if is_steady else beats)
            return _with_bars(onsets, min(max(bpm, low), high), beats, confidence, is_steady)
    return Rhythm(None, np.empty(0), 0.0, np.empty(0), 4, False, onsets)


@slow_work
def usable_rhythm(onsets: OnsetFunction, bpm: float | None) -> Rhythm | None:
    """A rhythm that is fit to mix by, or None. With a `bpm`, only the grid's phase is sought."""
    if bpm is None:
        rhythm = rhythm_of(onsets)
        return rhythm if rhythm.confidence >= _USABLE else None
    salience, period = BeatSalience(onsets), 60 / bpm
    beats = np.empty(0)
    if salience.strength.any():
        beats = on_the_attacks(salience, even_beats(salience, period * RATE))
    if len(beats) < _FEWEST_BEATS:
        beats = (beats[0] if len(beats) else 0) + period * np.arange(onsets.seconds // period + 2)
    return _with_bars(onsets, bpm, beats, 1.0, True)


def _with_bars(
    onsets: OnsetFunction, bpm: float, beats: Array, confidence: float, is_steady: bool
) -> Rhythm:
    first, length = first_downbeat(curves_of(onsets), beats)
    return Rhythm(bpm, beats, confidence, beats[first::length], length, is_steady, onsets)


def _confidence(pulse: Pulse, onsets: OnsetFunction) -> float:
    """How sure the beat is, judged by the clearer half, so that a long intro does not count."""
    clarity = np.sort(pulse.clarity)[len(pulse.clarity) // 2 :].mean()
    curves = curves_of(onsets)
    is_sounding = curves.is_sounding
    chance = _CHANCE * np.sqrt(max(10 / (onsets.seconds * is_sounding.mean()), 1))
    leaps = np.maximum.reduceat(curves.leaps, np.arange(0, len(curves.leaps), RATE))
    has_attacks = np.interp(np.percentile(leaps[is_sounding], 80), _ATTACK_DB, (0, 1))
    return float(np.tanh(max(clarity - chance, 0) / _SURE) * has_attacks)


def _usual_bpm(beats: Array) -> float:
    span = min(_TEMPO_BEATS, max(len(beats) // 3, 1))
    return float(60 * span / np.median(beats[span:] - beats[:-span]))
