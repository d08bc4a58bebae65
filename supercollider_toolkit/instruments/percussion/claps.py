"""A hand clap: a few hands that nearly agree, and the room."""

from ...graph import Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import below_nyquist, glided, hertz, loudness, noise, one_shot, seconds, struck

# Uneven, or the bursts would buzz at a pitch.
_GAPS = (0.009, 0.012, 0.010)
_RISE = 0.0004


@builtin()
def clap(
    cutoff: Signal = hertz(1200, 400, 5000),
    decay: Signal = seconds(0.35, 0.05, 4),
    amp: Signal = loudness(0.4),
) -> Signal:
    """A hand clap: four bursts of noise around `cutoff`, the last of which rings on.

    >>> clap(decay=0.6)
    """
    times = [time for gap in _GAPS for time in (_RISE, gap - _RISE)]
    hands = ug.EnvGen.ar(ug.Envelope([0, *[1, 0] * len(_GAPS)], times, ["sine", -3]))
    room = ug.DelayN.ar(struck(decay), sum(_GAPS), sum(_GAPS))
    centre = below_nyquist(glided(cutoff))
    band = ug.HPF.ar(ug.BPF.ar(noise(), centre, 0.9), centre / 2) * (100 / centre.sqrt())
    return one_shot((band * (hands + 0.8 * room)).tanh() * 1.1, decay + sum(_GAPS), amp)
