"""How far apart two recordings' true beats are through a crossfade.

python -m tests.benchmarks.mix_quality [PAIRS]

Each true beat is marked by a pip that is too high for the detector to hear, and the pips are found
again in the mix. With a number, that many pairs are drawn at random.
"""

import sys
from itertools import permutations

import numpy as np
import soxr

import supercollider_toolkit as sc

from ..support import grooves, measure
from .tempo_quality import pieces

RATE, CROSSFADE = 44100, 8
PIPS_HZ = (15_000, 19_000)


def marked(piece, hz):
    audio, bpm, first = piece
    sound = soxr.resample(audio.samples, audio.sample_rate, RATE)
    seconds = len(sound) / RATE
    pips = grooves.clicks(grooves.steady(bpm, seconds, first), seconds, hz=hz, level=0.2).samples
    band = measure.band(pips, hz - 1500, hz + 1500, RATE)
    return sc.Audio(0.5 * sound + band, RATE)


def pips_in(mix, hz):
    level = np.abs(measure.band(mix.samples[:, 0], hz - 1000, hz + 1000, RATE))
    loud = np.flatnonzero(level > 0.05 * level.max())
    starts = loud[np.diff(loud, prepend=-RATE) > 0.1 * RATE]
    return np.array([start + level[start : start + 2000].argmax() for start in starts]) / RATE


def worst_distance(first, second):
    """In seconds, while both are above a twentieth of their full level."""
    mix = sc.mix([marked(first, PIPS_HZ[0]), marked(second, PIPS_HZ[1])], crossfade=CROSSFADE)
    going, coming = (pips_in(mix, hz) for hz in PIPS_HZ)
    shared = [
        times[(times > coming[0] - 0.05) & (times < going[-1] + 0.05)] for times in (going, coming)
    ]
    assert min(map(len, shared)) >= 4
    sparse, dense = (going, coming) if len(shared[0]) < len(shared[1]) else (coming, going)
    sparse = sparse[(sparse > coming[0] - 0.05) & (sparse < going[-1] + 0.05)]
    return float(grooves.distances(sparse, dense).max())


def ten_pairs():
    """Every third recording, into the one after it."""
    known = list(pieces())
    return [known[first : first + 2] for first in range(0, 30, 3)]


def unevenness():
    """The largest change, in seconds, from one gap to the next in a mix of two click tracks."""
    mix = sc.mix([grooves.clicks(grooves.steady(bpm, 30), 30) for bpm in (112, 127)])
    return np.abs(np.diff(grooves.click_times(mix.samples[:, 0]), 2)).max()


if __name__ == "__main__":
    print(f"clicks at 112 into 127 BPM: gaps change by {1000 * unevenness():.1f} ms at most")
    pairs = ten_pairs()
    if sys.argv[1:]:
        every = list(permutations(pieces(), 2))
        chosen = np.random.default_rng(0).choice(len(every), int(sys.argv[1]), replace=False)
        pairs = [every[index] for index in chosen]
    found = 1000 * np.array([worst_distance(*pair) for pair in pairs])
    print(found.round(1).tolist(), f"ms; {np.sum(found < 15)} of {len(found)} within 15 ms")
