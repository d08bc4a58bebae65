"""Distortion by the curve x / sqrt(1 + x²).

Each output is the curve's mean between two neighbouring inputs, which aliases far less than its
value at one. That is the difference of its integral, sqrt(1 + x²), over the difference of the
inputs. For this curve it simplifies to a quotient of two sums, which never divides by zero.
"""

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .parts import smoothed, without_dc

_AVERAGING_SECONDS = 0.01
# Any longer, and drums would grow louder with the drive, as their tails were held up.
_HOLDING_SECONDS = 0.3
# A held level is above the mean, for a tone by little and for drums by more.
_TRIM = 0.9


@builtin_effect()
def distortion(signal: Signal, drive: Signal = Control(24, 0, 60, unit="dB")) -> Signal:
    """From warmth to fuzz. The sound stays about as loud as it came, whatever the `drive`.

    >>> with sc.fx(distortion, drive=36):
    ...     bass(dur=1)
    """
    gain = smoothed(drive).db_to_amplitude()
    # With the gain left out above the line, so that a quiet sound passes at its own level.
    shaped = ug.LPZ1.ar(signal) / ug.LPZ1.ar((signal * gain).hypot(1))

    louder = signal[0].squared().max(signal[1].squared())
    power = ug.OnePole.ar(louder, 1 - ug.SampleDur.ir() / _AVERAGING_SECONDS)
    power = ug.Lag.ar(ug.LagUD.ar(power, 0, _HOLDING_SECONDS), _AVERAGING_SECONDS)
    return without_dc(shaped * (power.sqrt() * (_TRIM * gain)).hypot(1))
