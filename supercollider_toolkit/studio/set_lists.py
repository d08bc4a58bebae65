"""The piece that plays a mix.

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
from .transitions import Junction

# A stretcher runs in silence for so long before it is heard, and `amp` settles within this.
_RUN_IN_SECONDS, SETTLING_SECONDS = 0.5, 0.05
# The Hann window is made of so many straight lines, none of them shorter than this.
_FADE_LINES, _SHORTEST_LINE_SECONDS = 64, 0.01


class Slot(NamedTuple):
    """`start` is the frame of the mix on which the track's first frame would fall."""

    sound: Frames
    gain: float
    start: int
    way_in: Junction | None
    way_out: Junction | None


def lay_out(
    sounds: Sequence[Frames], gains: Sequence[float], junctions: Sequence[Junction]
) -> list[Slot]:
    slots, start = [], 0
    ways = pairwise([None, *junctions, None])
    for sound, gain, (way_in, way_out) in zip(sounds, gains, ways, strict=True):
        slots.append(Slot(sound, gain, start, way_in, way_out))
        if way_out:
            start += round((_fade_begins(way_out) - way_out.entry) * sound.sample_rate)
    return slots


def play(slots: Sequence[Slot], stretcher: Instrument) -> None:
    for slot in slots:
        _play(slot, stretcher)


def _fade_begins(way_out: Junction) -> float:
    """In seconds from the outgoing track's start."""
    return float(way_out.places[0] - way_out.times[0])


def _play(slot: Slot, stretcher: Instrument) -> None:
    way_in, way_out = slot.way_in, slot.way_out
    start = slot.start / slot.sound.sample_rate
    if way_in and way_in.crossfade:
        synth = _started(player, slot, way_in.entry, 0)
        _fade(synth, start + way_in.entry, way_in.crossfade, 0, 1)
    else:
        synth = _started(player, slot, way_in.entry if way_in else 0, 1)
    if not way_out:
        return
    fades = start + _fade_begins(way_out)
    spans = np.diff(way_out.times)
    rates = np.divide(np.diff(way_out.places), spans, np.ones(len(spans)), where=spans > 0)
    if np.abs(np.diff(way_out.places) - spans).sum() > 1e-4:
        synth = _handed_over(synth, stretcher, slot, float(way_out.places[0]))
        for time, rate in zip(way_out.times, rates, strict=False):
            with at(max(fades + time, 0)):
                synth.ctl(rate=min(rate, MAXIMUM_RATE))
    _fade(synth, fades, way_out.crossfade, 1, 0)
    with at(fades + max(way_out.crossfade, way_out.times[-1]) + SETTLING_SECONDS):
        synth.kill()


def _handed_over(plain: Synth, stretcher: Instrument, slot: Slot, place: float) -> Synth:
    """The stretcher, which has the track to itself from that second of it."""
    time = slot.start / slot.sound.sample_rate + place
    if time <= SETTLING_SECONDS:
        plain.kill()
        return _started(stretcher, slot, 0, 1)
    synth = _started(stretcher, slot, place - _RUN_IN_SECONDS, 0)
    with at(time - SETTLING_SECONDS):  # the two levels glide alike, so their sum stays whole
        plain.ctl(amp=0)
        synth.ctl(amp=1)
    with at(time):
        plain.kill()
    return synth


def _started(instrument: Instrument, slot: Slot, place: float, amp: float) -> Synth:
    """From that second of the track, or from just before, so as to begin with a block."""
    rate = slot.sound.sample_rate
    frame = max((slot.start + round(place * rate)) // BLOCK_FRAMES * BLOCK_FRAMES, 0)
    sample = SampleImpl(_Padded(slot.sound, frame - slot.start, slot.gain), paged=True)
    with at(frame / rate):
        return instrument(sample, amp=amp)


def _fade(synth: Synth, begins: float, seconds: float, before: float, after: float) -> None:
    lines = min(max(int(seconds / _SHORTEST_LINE_SECONDS), 1), _FADE_LINES)
    for line in range(lines):
        share = np.sin(np.pi / 2 * (line + 1) / lines) ** 2
        with at(max(begins + seconds * line / lines, 0)):
            synth.ctl(amp=before + (after - before) * share, over=seconds / lines)


class _Padded(Excerpt):
    """From a frame on, with silence around it: the synth must last until its last command."""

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
