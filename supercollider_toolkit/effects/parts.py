"""Pieces of graph that the effects share."""

import math

from ..graph import Signal, ug

# Lag takes its time to settle by 60 dB, which is so many time constants.
LAG_PER_TIME_CONSTANT = math.log(1000)
_SMOOTHING = 0.05
_DC_HZ = 4


def smoothed(control: Signal) -> Signal:
    return ug.Lag2.kr(control, _SMOOTHING)


def glided(control: Signal) -> Signal:
    """Smoothed by equal ratios, as suits a frequency."""
    return smoothed(control.log()).exponential()


def blended(dry: Signal, wet: Signal, mix: Signal) -> Signal:
    """Mix dry and wet at constant power, which suits a wet signal that is unlike the dry one."""
    mix = smoothed(mix)
    return dry * ((1 - mix) * (math.pi / 2)).sin() + wet * (mix * (math.pi / 2)).sin()


def whole_frames(seconds: Signal) -> Signal:
    """A time that a delay line with no interpolation, which rounds down, takes to the nearest."""
    return ((seconds * ug.SampleRate.ir()).round(1) + 0.5) * ug.SampleDur.ir()


def without_dc(sound: Signal) -> Signal:
    # LeakDC takes its first frame for an offset that was always there, and so makes one.
    return sound - ug.OnePole.ar(sound, 1 - 2 * math.pi * _DC_HZ * ug.SampleDur.ir())
