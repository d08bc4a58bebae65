"""Arithmetic for which the server has no operator."""

import math

import supriya.ugens as stock
from supriya import CalculationRate

from ..added import ADDED
from ..expansion import make
from ..makers import at_audio_rate
from ..signals import Constant, Signal, as_signal
from .parts import channel_method


@channel_method
def moddif(self: Signal, that: Signal = 0, mod: Signal = 1) -> Signal:
    """The distance to `that` on a circle of length `mod`."""
    if isinstance(self, Constant) or self.calculation_rate == CalculationRate.DEMAND:
        return mod * 0.5 - (self.absdif(that) % mod).absdif(mod * 0.5)
    return make(ADDED["ModDif"], self.calculation_rate.token, x=self, y=that, modulus=mod)


@channel_method
def blend(self: Signal, that: Signal, blendFrac: Signal = 0.5) -> Signal:
    """Crossfade to `that`: at equal power if either is audio, and otherwise in a straight line."""
    rates = (self.calculation_rate, that.calculation_rate)
    if isinstance(self, Constant) or CalculationRate.DEMAND in rates or not any(rates):
        return self + blendFrac * (that - self)
    pan = as_signal(blendFrac).linlin(0, 1, -1, 1)
    if CalculationRate.AUDIO not in rates:
        return make(ADDED["LinXFade2"], "kr", in_a=self, in_b=that, pan=pan)
    if rates[0] != CalculationRate.AUDIO:
        self, that, pan = that, self, -pan
    return make(stock.XFade2, "ar", in_a=self, in_b=at_audio_rate(that), pan=pan, level=1)


@channel_method
def if_(self: Signal, trueUGen: Signal, falseUGen: Signal) -> Signal:
    """`trueUGen` where the signal is 1, and `falseUGen` where it is 0."""
    return self * (trueUGen - falseUGen) + falseUGen


@channel_method
def degrad(self: Signal) -> Signal:
    """From degrees to radians."""
    return self * (math.pi / 180)


@channel_method
def raddeg(self: Signal) -> Signal:
    """From radians to degrees."""
    return self * (180 / math.pi)
