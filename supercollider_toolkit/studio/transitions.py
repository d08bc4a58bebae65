"""Planning the transition from one track to the next: its tempo ramp and its crossfade."""

import math
from typing import NamedTuple

import numpy as np

from ..analysis.beat_map import BeatMap, nearest_octave
from ..analysis.flux import RATE, curves_of
from ..analysis.periodicity import blurred
from ..analysis.spectra import Array

# What bar lines that meet are worth, beside a correlation from -1 to 1.
_BAR_BONUS = 0.15
# The onset functions are compared over at least this long, however short the crossfade.
_LEAST_COMPARED_SECONDS = 4
_USUAL_RAMP_SECONDS, _SHORTEST_RAMP_BEATS = 16, 16


class Transition(NamedTuple):
    """The timing of the change from one track to the next.

    The outgoing track plays as it is, and then passes its seconds `places` at `times`, at a steady
    rate between each two. At time 0 the crossfade begins, at the incoming track's second `entry`.
    """

    places: Array
    times: Array
    entry: float
    crossfade: float

    @property
    def fade_begins(self) -> float:
        """When the crossfade begins, in seconds from the outgoing track's start."""
        return float(self.places[0] - self.times[0])


def plain_transition(end: float, crossfade: float) -> Transition:
    return Transition(np.array([end - crossfade, end]), np.array([0, crossfade]), 0.0, crossfade)


def matched_transition(
    outgoing: BeatMap, incoming: BeatMap, free_from: float, crossfade: float, ramp: float | None
) -> Transition:
    """Beat-match two tracks, leaving the outgoing one as it is before its second `free_from`.

    Where it is too short for both, the ramp is shortened before the crossfade is.
    """
    entry = incoming.next_downbeat(0)
    begins = float(incoming.second_at(entry))
    own_period = outgoing.period(max(outgoing.last - 16, 0), outgoing.last)
    # The outgoing track's beats to one of the incoming's.
    step = nearest_octave(incoming.period(entry, entry + 16) / own_period)

    def beats_in(seconds: float) -> float:
        return float(incoming.beat_at(begins + seconds) - entry) * step

    end = min(outgoing.last + 1, float(outgoing.beat_at(outgoing.rhythm.onsets.seconds)))
    earliest = math.ceil(outgoing.beat_at(free_from))
    covered = float(incoming.second_at(entry + (end - earliest) / step))
    crossfade = max(min(crossfade, covered - begins, incoming.rhythm.onsets.seconds - begins), 0)
    latest = max(math.floor(end - beats_in(crossfade)), earliest)
    # A bar's worth of choices, as long as they leave most of the room for the ramp.
    choices = min(outgoing.rhythm.beats_per_bar, (latest - earliest) // 4 + 1)
    meeting = max(
        range(latest, latest - choices, -1),
        key=lambda beat: _correlation(outgoing, beat, incoming, entry, step, crossfade),
    )

    locked = np.arange(0, beats_in(crossfade) + 1, min(step, 1))
    locked_times = incoming.second_at(entry + locked / step) - begins
    if ramp is None:
        room = (meeting - earliest) * own_period
        ramp = min(max(room / 2, _SHORTEST_RAMP_BEATS * own_period), _USUAL_RAMP_SECONDS)
    first = max(math.ceil(outgoing.beat_at(outgoing.second_at(meeting) - ramp)), earliest)
    ramped = outgoing.second_at(np.arange(first, meeting + 1))
    # Each beat is longer or shorter than the last by the same amount.
    wanted = incoming.period(entry, entry + 4) / step / outgoing.period(meeting - 2, meeting + 2)
    gaps = np.diff(ramped) * np.linspace(1, wanted, len(ramped) + 1)[1:-1]
    return Transition(
        np.r_[ramped[:-1], outgoing.second_at(meeting + locked)],
        np.r_[-np.cumsum(gaps[::-1])[::-1], locked_times],
        begins,
        crossfade,
    )


def _correlation(
    outgoing: BeatMap, meeting: int, incoming: BeatMap, entry: int, step: float, seconds: float
) -> float:
    """The cross-correlation of the onset functions, if these two beats fall together.

    It is taken register by register, so that kick meets kick and snare meets snare.
    """
    since = np.arange(0, max(seconds, _LEAST_COMPARED_SECONDS), 1 / RATE)
    beats = incoming.beat_at(incoming.second_at(entry) + since) - entry
    beats = beats[beats * step <= max(outgoing.last - meeting, 1)]
    ours, theirs = _onsets(outgoing, meeting + beats * step), _onsets(incoming, entry + beats)
    correlation = float((ours * theirs).sum(axis=1).mean())
    return correlation + _BAR_BONUS * (outgoing.next_downbeat(meeting) == meeting)


def _onsets(track: BeatMap, beats: Array) -> Array:
    """Return the onset function at those beats: a row for each register, of mean 0 and norm 1."""
    curves, frames = curves_of(track.rhythm.onsets).in_amplitude, track.second_at(beats) * RATE
    places = frames.round().astype(int).clip(0, curves.shape[1] - 1)
    rows = np.array([blurred(row, 9) for row in curves[:, places]])
    rows -= rows.mean(axis=1, keepdims=True)
    unit: Array = rows / (np.linalg.norm(rows, axis=1, keepdims=True) + 1e-9)
    return unit
