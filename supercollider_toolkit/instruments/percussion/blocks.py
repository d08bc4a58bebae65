"""Struck wood and metal: a few modes that share no pitch, and a click for the stick."""

from ...graph import Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import glided, hertz, loudness, noise, one_shot, seconds, struck
from .modes import partials

# Each mode's ratio to the lowest, level, and share of the decay.
_RIM = ((1, 0.7, 1), (2.37, 0.45, 0.7), (3.71, 1, 0.7), (5.43, 0.5, 0.5), (8.9, 0.3, 0.5))
_WOOD = ((1, 1, 1), (1.62, 0.2, 0.5), (2.76, 0.25, 0.35))
_COWBELL = (
    *((1, 1, 1), (1.48, 0.8, 1), (2.13, 0.4, 0.8), (2.96, 0.7, 1), (3.68, 0.35, 0.8)),
    *((4.45, 0.35, 0.8), (6.1, 0.25, 0.6), (7.7, 0.2, 0.6), (9.6, 0.12, 0.6), (12.3, 0.1, 0.6)),
)
_TRIANGLE = (
    *((1, 0.35, 1), (2.03, 0.3, 1), (2.91, 0.8, 1), (4.07, 1, 1), (4.11, 0.5, 0.8)),
    *((5.33, 0.8, 0.8), (6.72, 0.7, 0.8), (8.17, 0.5, 0.6), (9.9, 0.35, 0.6)),
)


@builtin()
def rim(
    freq: Signal = hertz(460, 200, 1200),
    decay: Signal = seconds(0.09, 0.02, 4),
    amp: Signal = loudness(0.4),
) -> Signal:
    """A stick on the snare's rim: a dry knock.

    >>> rim(freq=520)
    """
    knock = partials(glided(freq), _RIM, decay) * 0.55 + _stick(4000, 0.03) * 1.2
    return one_shot(knock.tanh(), decay, amp)


@builtin()
def woodblock(
    freq: Signal = hertz(900, 300, 3000),
    decay: Signal = seconds(0.13, 0.02, 4),
    amp: Signal = loudness(0.35),
) -> Signal:
    """A woodblock, and at 2500 Hz a pair of claves.

    >>> woodblock(freq=2500)
    """
    return one_shot(
        0.75 * partials(glided(freq), _WOOD, decay) + _stick(2500, 0.01) * 0.4, decay, amp
    )


@builtin()
def cowbell(
    freq: Signal = hertz(550, 200, 1500),
    decay: Signal = seconds(0.5, 0.05, 4),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A cowbell, and higher up an agogo.

    >>> cowbell(freq=900)
    """
    clank = partials(glided(freq), _COWBELL, decay) * (0.25 + 0.35 * struck(0.06, 0))
    rattle = _stick(3000, 0.02) * 0.6 + _stick(3500, 0.6 * decay) * 0.08
    return one_shot((clank + rattle).tanh() * 1.15, decay, amp)


@builtin()
def triangle(
    freq: Signal = hertz(1400, 600, 2000),
    decay: Signal = seconds(2.5, 0.05, 8),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A triangle. A short `decay`, or `dur`, mutes it.

    >>> triangle(decay=0.2)
    """
    ring = partials(glided(freq), _TRIANGLE, decay) * (0.08 + 0.2 * struck(0.03, 0))
    return one_shot((ring + _stick(7000, 0.01) * 0.7).tanh() * 1.3, decay, amp)


def _stick(hz: float, decay: Signal) -> Signal:
    return ug.BPF.ar(noise(), hz, 1.4) * struck(decay, 0.0002)
