"""Resonant filters of 12 dB an octave, by the bilinear transform.

The stock biquads put their poles before their zeros, so at a low cutoff they hold a huge state,
which a quick sweep lets out as a bang. Here the zeros and the gain come first, and the state is
the output. The poles are given by radius and angle, because at a low cutoff a float32 cannot hold
their coefficients finely enough.
"""

import math

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .parts import smoothed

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
    return _two_pole(signal, cutoff, resonance, low=True)


@builtin_effect()
def highpass(
    signal: Signal,
    cutoff: Signal = Control(500, 20, 20_000, "exp", "Hz"),
    resonance: Signal = _RESONANCE,
) -> Signal:
    """Keeps what is above `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`."""
    return signal - _two_pole(signal, cutoff, resonance, low=True, band=True)


@builtin_effect()
def bandpass(
    signal: Signal,
    cutoff: Signal = Control(1000, 20, 20_000, "exp", "Hz"),
    resonance: Signal = _RESONANCE,
) -> Signal:
    """Keeps what is around `cutoff`, at its own level. `resonance` narrows the band."""
    return _two_pole(signal, cutoff, resonance, band=True)


def _two_pole(
    signal: Signal, cutoff: Signal, resonance: Signal, low: bool = False, band: bool = False
) -> Signal:
    """The low part, the band or their sum. The high part is what those two leave."""
    rate = ug.SampleRate.ir()
    hz = smoothed(cutoff.log()).exponential().min(_HIGHEST_SHARE_OF_RATE * rate)
    warped = (hz * (math.pi / rate)).tan()
    damping = math.sqrt(0.5) * 2 ** (-_Q_DOUBLINGS * smoothed(resonance))
    scale = 1 + 2 * damping * warped + warped.squared()
    at_dc = 4 * warped.squared() / scale
    radius = (1 - 4 * damping * warped / scale).sqrt()
    # TwoPole squares its radius in a float32. The angle is chosen to make up for that rounding.
    rounded = radius.squared()
    half_sine = ((at_dc - ((rounded - radius) + (1 - radius))) / (4 * radius)).clip(0, 1).sqrt()

    even, odd = at_dc / 4 if low else 0, (1 - rounded) / 2 if band else 0
    # SOS moves its gains in the same steps as TwoPole moves its poles, so a sweep does not buzz.
    zeros = ug.SOS.ar(signal, even + odd, 2 * even, even - odd, 0, 0)
    return ug.TwoPole.ar(zeros, half_sine.asin() * (rate / math.pi), radius)
