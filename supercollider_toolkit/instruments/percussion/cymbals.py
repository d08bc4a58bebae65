"""Hi-hats: the high partials of square waves that share no pitch, and some noise."""

from ...graph import Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import below_nyquist, glided, hertz, loudness, noise, one_shot, seconds, struck

_CUTOFF = hertz(7000, 2000, 12_000)
_SQUARES_HZ = (211.3, 307.9, 373.1, 521.7, 547.3, 809.9)
_TOP_HZ = 16_000


@builtin()
def hat(
    cutoff: Signal = _CUTOFF,
    decay: Signal = seconds(0.1, 0.02, 4),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A closed hi-hat. It sounds above `cutoff`.

    >>> hat(amp=0.15)
    """
    return one_shot(_metal(cutoff) * struck(decay), decay, amp)


@builtin()
def open_hat(
    cutoff: Signal = _CUTOFF,
    decay: Signal = seconds(0.9, 0.02, 4),
    amp: Signal = loudness(0.3),
) -> Signal:
    """An open hi-hat. `dur` or `release()` closes it.

    >>> open_hat(dur=0.5)
    """
    level = 0.7 * struck(decay) + 0.3 * struck(0.1 * decay)
    return one_shot(_metal(cutoff) * level, decay, amp)


def _metal(cutoff: Signal) -> Signal:
    squares = ug.LPF.ar(ug.Mix(ug.Pulse.ar(list(_SQUARES_HZ))), below_nyquist(ug.DC.kr(_TOP_HZ)))
    edge = below_nyquist(glided(cutoff))
    # The squares' edges are spikes up here. Rounded off, they are denser and as loud for less peak.
    shimmer = (ug.HPF.ar(1.3 * squares + 0.45 * noise(), edge) * (0.03 * edge.sqrt())).tanh()
    return ug.HPF.ar(shimmer, 0.7 * edge)
