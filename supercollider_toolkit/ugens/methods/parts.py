"""What the methods are written with."""

from collections.abc import Callable

import supriya.ugens as stock
from supriya import CalculationRate

from ..expansion import make
from ..makers import at_audio_rate
from ..signals import Constant, Signal, method, per_channel


def channel_method(function: Callable[..., Signal]) -> Callable[..., Signal]:
    return method(per_channel(function))


def runs(signal: Signal) -> bool:
    """Whether it is at audio or control rate, which are all that most UGens have."""
    return signal.calculation_rate in (CalculationRate.AUDIO, CalculationRate.CONTROL)


def chosen(signal: Signal, which: Signal, first: Signal, second: Signal) -> Signal:
    """`second` where `which` is 1, at the rate of `signal`."""
    if isinstance(which, Constant):
        return second if which else first
    if not runs(signal):
        return which.if_(second, first)
    rate = signal.calculation_rate.token
    sources = at_audio_rate([first, second]) if rate == "ar" else [first, second]
    return make(stock.Select, rate, selector=which, sources=sources)
