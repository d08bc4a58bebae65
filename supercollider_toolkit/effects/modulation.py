"""Effects that an oscillator moves at its own rate: chorus, flanger, phaser and ring modulator."""

import math

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .filters import one_pole, two_pole, warped
from .parts import LAG_PER_TIME_CONSTANT, blended, glided, smoothed

_CENTRE_SECONDS = 0.009
_SWING_SECONDS = 0.005
# Slower than other controls, because moving a delay bends the pitch.
_DEPTH_SMOOTHING = 0.3
_SPREAD = Control(0.25, 0, 1)
_FLANGER_SECONDS = 0.002
# How far a sweep goes to either side at full depth.
_OCTAVES = 2
_LEAST_FEEDBACK = 1e-4


@builtin_effect()
def chorus(
    signal: Signal,
    rate: Signal = Control(0.6, 0.05, 8, "exp", "Hz"),
    depth: Signal = Control(0.4, 0, 1),
    mix: Signal = Control(0.5, 0, 1),
) -> Signal:
    """Widens and thickens. With `mix=1` it is a vibrato.

    >>> with sc.fx(chorus, depth=0.7):
    ...     keys(note="e4")
    """
    swing = ug.SinOsc.kr(smoothed(rate)) * ug.Lag2.kr(depth, _DEPTH_SMOOTHING) * _SWING_SECONDS
    times = [_CENTRE_SECONDS + swing, _CENTRE_SECONDS - swing]
    return blended(signal, ug.DelayC.ar(signal, 2 * _CENTRE_SECONDS, times), mix)


@builtin_effect()
def flanger(
    signal: Signal,
    rate: Signal = Control(0.25, 0.01, 10, "exp", "Hz"),
    depth: Signal = Control(0.7, 0, 1),
    feedback: Signal = Control(0.5, -0.9, 0.9),
    spread: Signal = _SPREAD,
    mix: Signal = Control(0.5, 0, 1),
) -> Signal:
    """A comb that sweeps: a delay of 2 ms, which full `depth` moves from 0.5 to 8 ms.

    `feedback` makes it ring, and hollow if it is negative. `spread` sets the sides' sweeps apart.

    >>> with sc.fx(flanger, feedback=0.8):
    ...     crash()
    """
    seconds = _FLANGER_SECONDS * _sweeps(rate, depth, spread)
    feedback = smoothed(feedback)
    # A comb takes its feedback as the time to fall 60 dB, with the feedback's sign.
    echoes = LAG_PER_TIME_CONSTANT / abs(feedback).max(_LEAST_FEEDBACK).log()
    decay = seconds * (echoes * (2 * (feedback < 0) - 1))
    comb = ug.CombC.ar(signal, 1.1 * _FLANGER_SECONDS * 2**_OCTAVES, seconds, decay)
    return blended(signal, comb * (1 - feedback.squared()).sqrt(), mix)


@builtin_effect()
def phaser(
    signal: Signal,
    rate: Signal = Control(0.5, 0.01, 10, "exp", "Hz"),
    depth: Signal = Control(0.7, 0, 1),
    cutoff: Signal = Control(800, 200, 4000, "exp", "Hz"),
    feedback: Signal = Control(0.3, 0, 0.9),
    spread: Signal = _SPREAD,
) -> Signal:
    """Two notches that sweep around `cutoff`, by two octaves each way at full `depth`.

    `feedback` raises a peak between them. `spread` sets the sides' sweeps apart.

    >>> with sc.fx(phaser, rate=0.2, feedback=0.6):
    ...     pad(dur=8)
    """
    # Feedback round four allpass stages would take a block. This is the same filter, with that
    # loop solved for its poles: a real one to either side of the centre, and a pair on it.
    feedback = smoothed(feedback)
    root = feedback.max(0).sqrt()
    apart, damping = (1 - root.sqrt()) / (1 + root.sqrt()), (1 - root) / (1 + root)
    centres = warped(glided(cutoff) * _sweeps(rate, depth, spread))
    turned = signal - two_pole(signal, centres, damping, band=2)
    for corners in (centres * apart, centres / apart):
        turned = 2 * one_pole(turned, corners) - turned
    return (signal + turned) * (2 * (1 - feedback)) ** -0.5


@builtin_effect()
def ring_mod(signal: Signal, freq: Signal = Control(220, 0.1, 5000, "exp", "Hz")) -> Signal:
    """Multiplies by a sine, so that each partial becomes two, `freq` above and below it.

    >>> with sc.fx(ring_mod, note="a3", mix=0.7):
    ...     keys(note="e4")
    """
    return signal * ug.SinOsc.ar(ug.K2A.ar(glided(freq)), math.pi / 2)


def _sweeps(rate: Signal, depth: Signal, spread: Signal) -> Signal:
    """A ratio for each side. At full `spread` one rises as the other falls."""
    depth, spread = (ug.Lag2.kr(each, _DEPTH_SMOOTHING) for each in (depth, spread))
    return 2 ** (ug.SinOsc.kr(smoothed(rate), [0, spread * math.pi]) * (depth * _OCTAVES))
