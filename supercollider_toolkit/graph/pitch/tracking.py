"""Tracking the pitch of one voice, on the server."""

from typing import NamedTuple

from .. import Signal, ug
from ..dsp.block_state import either

LOWEST_HZ, HIGHEST_HZ = 60, 1600

_SEARCH_RATE = 24_000
_QUIETEST = 1e-4
_PEAK_SHARE = 0.7
_FLOOR = 1e-6
_LONGEST_PERIOD = 1.1 / LOWEST_HZ
_WINDOW_SECONDS = 0.02
# The first few blocks of a note are often wrong.
_SETTLING_SECONDS = 0.006
# What Pitch finds may be a harmonic that a formant has raised, so its multiples are tried too.
_MULTIPLES = (1, 2, 3)
# These are shares of the power that fail to repeat. A longer period must be better by so much,
# and a sound has a pitch while it stays below the second.
_BETTER_BY = 0.02
_VOICED = 0.1
# No voice moves by this share of its period in a block.
_LEAP = 0.01


class TrackedPitch(NamedTuple):
    """A pitch as a period in seconds, which holds its last value while the sound is unvoiced."""

    period: Signal
    is_voiced: Signal


def tracked(sound: Signal) -> TrackedPitch:
    """Track a pitch. The Pitch UGen is up to 20 cents out on low notes, so it is refined."""
    # Falling with frequency, so that the fundamental counts for most.
    tilted = ug.Integrator.ar(ug.LPF.ar(ug.HPF.ar(sound, LOWEST_HZ), HIGHEST_HZ), 0.985)
    rough_hz, _ = ug.Pitch.kr(
        tilted,
        220,
        1 / _LONGEST_PERIOD,
        HIGHEST_HZ,
        HIGHEST_HZ,
        32,
        1,
        _QUIETEST,
        _PEAK_SHARE,
        (ug.SampleRate.ir() / _SEARCH_RATE).round(1).max(1),
    )
    # Pitch gives 0 as the synth is made.
    rough = 1 / rough_hz.max(1 / _LONGEST_PERIOD)
    period, misfit = _refined(tilted, rough)
    for multiple in _MULTIPLES[1:]:
        longer, its_misfit = _refined(tilted, (multiple * rough).min(_LONGEST_PERIOD))
        is_better = (its_misfit < misfit / 2 - _BETTER_BY) * (multiple * rough < _LONGEST_PERIOD)
        period, misfit = either(is_better, longer, period), either(is_better, its_misfit, misfit)
    is_clear = (misfit < _VOICED) * (abs(period - ug.Delay1.kr(period)) < _LEAP * period)
    # This climbs while the sound is clear, and drops at once.
    is_voiced = ug.Slew.kr(is_clear, 1 / _SETTLING_SECONDS, ug.ControlRate.ir()) >= 1
    period = ug.Gate.kr(period, is_voiced).clip(1 / HIGHEST_HZ, 1 / LOWEST_HZ)
    return TrackedPitch(period, is_voiced)


def _refined(sound: Signal, rough: Signal) -> tuple[Signal, Signal]:
    """The period near `rough` that fits best, and the share of the power that does not repeat.

    A sound less its echo is its slope times the error in the echo's delay.
    """
    rate = ug.SampleRate.ir()

    def summed(signal: Signal) -> Signal:
        return ug.A2K.kr(ug.RunningSum.ar(signal, _WINDOW_SECONDS * rate))

    delay = ug.K2A.ar(rough)
    echo = ug.DelayC.ar(sound, _LONGEST_PERIOD, delay)
    both, difference = sound + echo, ug.LPZ1.ar(sound - echo)
    slope = ug.HPZ1.ar(both)
    steepness, lean = slope.squared(), difference * slope
    weight = summed(steepness).max(_FLOOR)
    period = summed(steepness * delay - lean / rate) / weight
    # What a better delay would not mend.
    unlike = summed(difference.squared()) - summed(lean).squared() / weight
    return period, (unlike + _FLOOR) / (summed(both.squared()).max(0) + _FLOOR)
