"""A waveguide string that is in tune, and has the decay time that it is given.

It is Karplus and Strong's loop of a delay and a lowpass. What the lowpass and the delay's
interpolation do to the fundamental is worked out, and taken off the loop's length and its loss.
Losses are in nepers, and a `fall` is the fundamental's loss in a second.
"""

import math
from typing import NamedTuple

from .. import Signal, ug

NEPERS_IN_60_DB = math.log(1000)

# The lowpass's fall at 1 kHz, at no brightness and at full. Like a real string's, it grows with
# the square of the frequency.
_DULLEST, _BRIGHTEST = 20, 0.04
# The lowpass may take this share of the fundamental's loss, so that DC still dies away.
_FILTER_SHARE = 0.5
_LEAST_FALL = 1e-3


class Waveguide(NamedTuple):
    """A loop's tuning: its lowpass's pole, delay and fall; interpolation's fall; a trip's gain."""

    pole: Signal
    filter_seconds: Signal
    filter_fall: Signal
    interpolation_fall: Signal
    gain: Signal


def loop_for(hz: Signal, seconds: Signal, fall: Signal, brightness: Signal) -> Waveguide:
    """Tune a loop that is `seconds` long, which must be a whole number of periods."""
    rate = ug.SampleRate.ir()
    loss = fall * seconds
    # With w in radians a frame, the lowpass loses q w^2 / 2, and the interpolation 3 w^4 / 128
    # when it reads halfway between two frames.
    sag = (hz * math.tau / rate).squared() / 2
    most_smear = sag.squared() * (3 / 32)
    damping = _DULLEST * (brightness * math.log(_BRIGHTEST / _DULLEST)).exponential()
    filter_loss = (damping * (hz / 1000).squared() * seconds).min(
        _FILTER_SHARE * (loss - most_smear).max(0)
    )
    # A pole at c delays low frequencies by d = c / (1 - c) frames, and q = d (d + 1).
    lag = (filter_loss / sag + 0.25).sqrt() - 0.5
    filter_frames = lag / (1 + filter_loss * (1 + 2 * lag) / 3)
    fraction = (seconds * rate - filter_frames) % 1
    smear = most_smear * (4 * fraction * (1 - fraction)).squared()
    gain = (filter_loss + smear - loss).min(0).exponential()
    pole = lag / (lag + 1)
    return Waveguide(pole, filter_frames / rate, filter_loss / seconds, smear / seconds, gain)


def echoes(
    drive: Signal, trigger: Signal, loop: Waveguide, seconds: Signal, fall: Signal, longest: Signal
) -> Signal:
    """The loop's output. It takes `drive` for one trip after a trigger, and grows to `longest`."""
    lasts = NEPERS_IN_60_DB / (fall - (loop.filter_fall + loop.interpolation_fall)).max(_LEAST_FALL)
    return ug.Pluck.ar(drive, trigger, longest, seconds - loop.filter_seconds, lasts, loop.pole)
