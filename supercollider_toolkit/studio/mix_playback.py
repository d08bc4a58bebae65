"""Placing a mix's tracks in time, and playing them.

A track plays as it is until its ramp, and only then hands over to a stretcher. So most of a mix is
its sources' own samples. Times are in seconds, which are the beats of a render at 60 BPM.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..audio.frames import Excerpt, Frames, Samples
from ..engine.options import BLOCK_FRAMES
from ..graph.samples.playhead import MAXIMUM_RATE
from ..instruments import player
from ..session import Instrument, Synth, at
from ..session.sounds.sample_data import SampleImpl
from .transitions import Transition

# A stretcher runs in silence for so long before it is heard, and `amp` settles within this.
_PRE_ROLL_SECONDS, SETTLING_SECONDS = 0.5, 0.05
# The Hann window is made of so many straight lines, none of them shorter than this.
_FADE_LINES, _SHORTEST_LINE_SECONDS = 64, 0.01


class PlacedTrack(NamedTuple):
    """A track in a mix. `start` is the frame of the mix on which its first frame would fall."""

    sound: Frames
    gain: float
    start: int
    intro: Transition | None
    outro: Transition | None


def lay_out(
    sounds: Sequence[Frames], gains: Sequence[float], transitions: Sequence[Transition]
) -> list[PlacedTrack]:
    placed, start = [], 0
    pairs = pairwise([None, *transitions, None])
    for sound, gain, (intro, outro) in zip(sounds, gains, pairs, strict=True):
        placed.append(PlacedTrack(sound, gain, start, intro, outro))
        if outro:
            start += round((outro.fade_begins - outro.entry) * sound.sample_rate)
    return placed


def play_tracks(placed: Sequence[PlacedTrack], stretcher: Instrument) -> None:
    for track in placed:
        _play(track, stretcher)


def _play(track: PlacedTrack, stretcher: Instrument) -> None:
    intro, outro = track.intro, track.outro
    start = track.start / track.sound.sample_rate
    if intro and intro.crossfade:
        synth = _start(player, track, intro.entry, 0)
        _fade(synth, start + intro.entry, intro.crossfade, 0, 1)
    else:
        synth = _start(player, track, intro.entry if intro else 0, 1)
    if not outro:
        return
    fades = start + outro.fade_begins
    spans = np.diff(outro.times)
    rates = np.divide(np.diff(outro.places), spans, np.ones(len(spans)), where=spans > 0)
    if np.abs(np.diff(outro.places) - spans).sum() > 1e-4:
        synth = _switch_to_stretcher(synth, stretcher, track, float(outro.places[0]))
        for time, rate in zip(outro.times, rates, strict=False):
            with at(max(fades + time, 0)):
                synth.ctl(rate=min(rate, MAXIMUM_RATE))
    _fade(synth, fades, outro.crossfade, 1, 0)
    with at(fades + max(outro.crossfade, outro.times[-1]) + SETTLING_SECONDS):
        synth.kill()


def _switch_to_stretcher(
    plain: Synth, stretcher: Instrument, track: PlacedTrack, place: float
) -> Synth:
    """Crossfade to a stretcher, which plays the track alone from its second `place` on."""
    time = track.start / track.sound.sample_rate + place
    if time <= SETTLING_SECONDS:
        plain.kill()
        return _start(stretcher, track, 0, 1)
    synth = _start(stretcher, track, place - _PRE_ROLL_SECONDS, 0)
    with at(time - SETTLING_SECONDS):  # the two levels glide alike, so their sum stays whole
        plain.ctl(amp=0)
        synth.ctl(amp=1)
    with at(time):
        plain.kill()
    return synth


def _start(instrument: Instrument, track: PlacedTrack, place: float, amp: float) -> Synth:
    """Start at that second of the track, or just before it, so as to begin with a block."""
    rate = track.sound.sample_rate
    frame = max((track.start + round(place * rate)) // BLOCK_FRAMES * BLOCK_FRAMES, 0)
    sample = SampleImpl(_Padded(track.sound, frame - track.start, track.gain), paged=True)
    with at(frame / rate):
        return instrument(sample, amp=amp)


def _fade(synth: Synth, begins: float, seconds: float, before: float, after: float) -> None:
    lines = min(max(int(seconds / _SHORTEST_LINE_SECONDS), 1), _FADE_LINES)
    for line in range(lines):
        share = np.sin(np.pi / 2 * (line + 1) / lines) ** 2
        with at(max(begins + seconds * line / lines, 0)):
            synth.ctl(amp=before + (after - before) * share, over=seconds / lines)


class _Padded(Excerpt):
    """An excerpt with silence around it, since the synth must last until its last command."""

    _AFTER_SECONDS = 10

    def __init__(self, sound: Frames, first: int, gain: float) -> None:
        super().__init__(sound, first, sound.subtype)
        self._gain = gain
        self.frames += self._AFTER_SECONDS * sound.sample_rate

    def read(self, start: int, count: int) -> Samples:
        first = self._first + start
        samples = np.zeros((count, self.channels), np.float32)
        low, high = max(first, 0), min(first + count, self._sound.frames)
        if high > low:
            samples[low - first : high - first] = self._gain * self._sound.read(low, high - low)
        return samples
