"""A chorus: one modulated delay for each side, in opposite phase."""

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .parts import blended, smoothed

_CENTRE_SECONDS = 0.009
_SWING_SECONDS = 0.005
# Slower than other controls, because moving a delay bends the pitch.
_DEPTH_SMOOTHING = 0.3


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
