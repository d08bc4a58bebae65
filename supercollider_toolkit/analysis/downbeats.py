"""Finding the downbeats, from chord changes, new notes and the bass."""

import numpy as np

from .beats import over_mean, peaks_near
from .flux import NEW_NOTES_ROW, NOTE_RATE, RATE, OnsetCurves
from .periodicity import blurred
from .spectra import Array

_FEWEST_BEATS = 9
_CHORD_BEATS = 2
# Each cue counts as this much at the least, so that one which is all but absent has no say.
_FAINT_CHORD, _FAINT_NOTES, _FAINT_BASS = 0.02, 0.2, 0.01
# Four beats to the bar are the rule, so three must repeat this much better.
_TRIPLE_MARGIN = 0.3
# Differences between beats that are smaller than this share are none.
_ALIKE = 0.05


def first_downbeat(curves: OnsetCurves, beats: Array) -> tuple[int, int]:
    """The index of the first downbeat, and the number of beats in a bar."""
    if len(beats) < _FEWEST_BEATS:
        return 0, 4
    notes, bass = (
        peaks_near(blurred(cue, 9), beats * RATE)[1]
        for cue in (curves.cues[NEW_NOTES_ROW], curves.in_amplitude[0])
    )
    weight = over_mean(notes + _FAINT_NOTES) + over_mean(bass + _FAINT_BASS)
    weight += 2 * over_mean(_chord_change(curves.chroma, beats) + _FAINT_CHORD)
    change = over_mean(weight) - 1

    def repeats(length: int) -> float:
        return sum(float(change[lag:] @ change[:-lag]) for lag in (length, 2 * length))

    doubt = _TRIPLE_MARGIN * (float(change @ change) + _ALIKE**2 * len(change))
    length = 3 if repeats(3) > max(repeats(4), 0) + doubt else 4
    means = np.array([change[first::length].mean() for first in range(length)])
    means[0] += _ALIKE  # where nothing tells them apart, the music begins on its first beat
    return int(means.argmax()), length


def _chord_change(chroma: Array, beats: Array) -> Array:
    """At each beat, how unlike the notes just before it are to those just after."""
    sums = chroma.cumsum(axis=1, dtype=np.float64)
    at_beats = sums[:, (beats * NOTE_RATE - 1).round().astype(int).clip(0, sums.shape[1] - 1)]
    spans = at_beats[:, _CHORD_BEATS:] - at_beats[:, :-_CHORD_BEATS]
    spans /= np.linalg.norm(spans, axis=0) + 1e-12
    change = 1 - (spans[:, _CHORD_BEATS:] * spans[:, :-_CHORD_BEATS]).sum(axis=0)
    return np.pad(change, _CHORD_BEATS, "mean")
