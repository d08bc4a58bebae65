"""Resonant filters of 12 dB an octave, by the bilinear transform.

The stock biquads put their poles before their zeros, so at a low cutoff they hold a huge state,
which a quick sweep lets out as a bang. Here the zeros and the gain come first, and the state is
the output. The poles are given by radius and angle, because at a low cutoff a float32 cannot hold
their coefficients finely enough.
"""

import math

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .parts import glided, smoothed

_RESONANCE = Control(0.2, 0, 1)
_Q_DOUBLINGS = 4
_HIGHEST_SHARE_OF_RATE = 0.47


@builtin_effect()
def lowpass(
    signal: Signal,
    cutoff: Signal = Control(1000, 20, 20_000, "exp", "Hz"),
    resonance: Signal = _RESONANCE,
) -> Signal:
    """Keeps what is below `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`.

    >>> with sc.fx(lowpass, cutoff=200) as sweep:
    ...     pad(dur=8)
    >>> sweep.ctl(cutoff=8000, over=8)
    """
    return _resonant(signal, cutoff, resonance, low=1)


@builtin_effect()
def highpass(
    signal: Signal,
    cutoff: Signal = Control(500, 20, 20_000, "exp", "Hz"),
    resonance: Signal = _RESONANCE,
) -> Signal:
    """Keeps what is above `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`."""
    return signal - _resonant(signal, cutoff, resonance, low=1, band=1)


@builtin_effect()
def bandpass(
    signal: Signal,
    cutoff: Signal = Control(1000, 20, 20_000, "exp", "Hz"),
    resonance: Signal = _RESONANCE,
) -> Signal:
    """Keeps what is around `cutoff`, at its own level. `resonance` narrows the band."""
    return _resonant(signal, cutoff, resonance, band=1)


def _resonant(
    signal: Signal, cutoff: Signal, resonance: Signal, low: float = 0, band: float = 0
) -> Signal:
    return two_pole(signal, warped(glided(cutoff)), damping_at(resonance), low, band)


def warped(hz: Signal) -> Signal:
    """A frequency as the bilinear transform takes it."""
    rate = ug.SampleRate.ir()
    return (hz.min(_HIGHEST_SHARE_OF_RATE * rate) * (math.pi / rate)).tan()


def damping_at(resonance: Signal) -> Signal:
    return math.sqrt(0.5) * 2 ** (-_Q_DOUBLINGS * smoothed(resonance))


def one_pole(signal: Signal, corner: Signal) -> Signal:
    """What is below a `warped` frequency, at 6 dB an octave."""
    pole = (1 - corner) / (1 + corner)
    gain = (1 - pole) / 2
    return ug.FOS.ar(ug.FOS.ar(signal, gain, gain, 0), 1, 0, pole)


def two_pole(
    signal: Signal, corner: Signal, damping: Signal, low: Signal = 0, band: Signal = 0
) -> Signal:
    """So much of the low part and of the band. The high part is what those two leave.

    `corner` is a `warped` frequency. `damping` is 1 / 2Q, and at most 1.
    """
    scale = 1 + 2 * damping * corner + corner.squared()
    at_dc = 4 * corner.squared() / scale
    radius = (1 - 4 * damping * corner / scale).sqrt()
    # TwoPole squares its radius in a float32. The angle is chosen to make up for that rounding.
    rounded = radius.squared()
    half_sine = ((at_dc - ((rounded - radius) + (1 - radius))) / (4 * radius)).clip(0, 1).sqrt()

    even, odd = at_dc / 4 * low, (1 - rounded) / 2 * band
    # SOS moves its gains in the same steps as TwoPole moves its poles, so a sweep does not buzz.
    zeros = ug.SOS.ar(signal, even + odd, 2 * even, even - odd, 0, 0)
    return ug.TwoPole.ar(zeros, half_sine.asin() * (ug.SampleRate.ir() / math.pi), radius)
