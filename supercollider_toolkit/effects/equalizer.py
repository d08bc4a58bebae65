"""A three-band equalizer: two shelves and a bell, which cut just as they boost."""

import math

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .filters import two_pole, warped
from .parts import glided, smoothed

_GAIN = Control(0, -36, 18, unit="dB")
_SHELF_DAMPING = math.sqrt(0.5)


@builtin_effect()
def eq(
    signal: Signal,
    low: Signal = _GAIN,
    mid: Signal = _GAIN,
    high: Signal = _GAIN,
    low_freq: Signal = Control(200, 40, 2000, "exp", "Hz"),
    mid_freq: Signal = Control(1000, 100, 10_000, "exp", "Hz"),
    high_freq: Signal = Control(4000, 500, 16_000, "exp", "Hz"),
    q: Signal = Control(0.7, 0.3, 10, "exp"),
) -> Signal:
    """Turns the bass, the middle and the treble up or down. At 0 dB each changes nothing.

    `low` and `high` are shelves, which have half their gain at `low_freq` and `high_freq`. `mid` is
    a bell at `mid_freq`, which `q` narrows.

    >>> with sc.fx(eq, low=-24, high=3):
    ...     kick()
    """
    low, mid, high = ((smoothed(gain) / 2).db_to_amplitude() for gain in (low, mid, high))
    signal = _shelf(signal, warped(glided(low_freq)), low)
    signal = _bell(signal, warped(glided(mid_freq)), mid, glided(q))
    return _shelf(signal, warped(glided(high_freq)), 1 / high) * high.squared()


def _shelf(signal: Signal, corner: Signal, root: Signal) -> Signal:
    """What is below the corner gets the square of `root` as its gain."""
    poles = corner / root.sqrt()
    return signal + two_pole(signal, poles, _SHELF_DAMPING, root.squared() - 1, root - 1)


def _bell(signal: Signal, centre: Signal, root: Signal, q: Signal) -> Signal:
    """A wide or deep one has real poles, which `two_pole` cannot have. This has either kind."""
    width = centre / (q * root)
    scale = 1 + width + centre.squared()
    gain = (root.squared() - 1) * width / scale
    zeros = ug.SOS.ar(signal, gain, 0, -gain, 0, 0)
    first, second = 2 - (2 * width + 4 * centre.squared()) / scale, 2 * width / scale - 1
    return signal + ug.SOS.ar(zeros, 1, 0, 0, first, second)
