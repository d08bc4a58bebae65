"""A bitcrusher: it reduces the bit depth and the sample rate."""

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .parts import glided, smoothed, without_dc


@builtin_effect()
def crusher(
    signal: Signal,
    bits: Signal = Control(6, 2, 16),
    sample_rate: Signal = Control(8000, 100, 96_000, "exp", "Hz"),
) -> Signal:
    """Fewer bits and a lower sample rate, with all their grit and aliasing.

    >>> with sc.fx(crusher, bits=4, sample_rate=3000):
    ...     snare()
    """
    share = (glided(sample_rate) * ug.SampleDur.ir()).min(1)
    held = ug.Gate.ar(signal, ug.Phasor.ar(0, share, 0, 1) < share)
    # Zero is one of the steps, so silence stays silent.
    return without_dc(held.round(2 ** (1 - smoothed(bits))))
