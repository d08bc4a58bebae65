"""A feed-forward compressor that smooths its gain in decibels."""

from ..graph import Control, SideInput, Signal, ug
from ..session.sounds.effect import keyed_effect
from .parts import LAG_PER_TIME_CONSTANT, smoothed

_QUIETEST = 1e-6
_NARROWEST_KNEE = 1e-3


@keyed_effect
def compressor(
    signal: Signal,
    threshold: Signal = Control(-18, -60, 0, unit="dB"),
    ratio: Signal = Control(4, 1, 50, "exp"),
    attack: Signal = Control(0.01, 0.0001, 0.5, "exp", "s"),
    release: Signal = Control(0.15, 0.01, 3, "exp", "s"),
    knee: Signal = Control(6, 0, 24, unit="dB"),
    makeup: Signal = Control(0, -12, 36, unit="dB"),
    key: Signal = SideInput(),
) -> Signal:
    """Turns down peaks above `threshold`, both sides by the louder one.

    `attack` and `release` are the times in which the gain goes 63 % of its way. Given a `key`,
    such as a loop of drums, it listens to that and not to its own sound.

    >>> with sc.fx(compressor, threshold=-24, makeup=8):
    ...     kick()
    """
    peak = _louder(signal)
    if key is not None:
        peak = ug.Select.ar(key.is_plugged, [peak, _louder(key)])
    level = peak.max(_QUIETEST).amplitude_to_db()
    knee = smoothed(knee).max(_NARROWEST_KNEE)
    into_knee = (level - (smoothed(threshold) - knee / 2)).max(0)
    within = into_knee.min(knee)
    excess = within.squared() * (0.5 / knee) + (into_knee - within)
    # Peaks are held first and smoothed after, so a steady tone gets its ratio at any attack.
    held = ug.LagUD.ar(excess, 0, release * LAG_PER_TIME_CONSTANT)
    reduction = ug.Lag.ar(held, attack * LAG_PER_TIME_CONSTANT) * smoothed(1 - 1 / ratio)
    return signal * (smoothed(makeup) - reduction).db_to_amplitude()


def _louder(sides: Signal) -> Signal:
    return abs(sides[0]).max(abs(sides[1]))
