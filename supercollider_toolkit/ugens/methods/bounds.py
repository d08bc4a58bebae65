"""Keeping a signal within a range, or on a grid."""

from collections.abc import Callable
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate

from ...errors import GraphError, suggest
from ..expansion import make
from ..keyword_aliases import also_named
from ..makers import at_audio_rate
from ..operator_table import wrapped
from ..signals import Constant, Signal, as_signal, method, per_channel
from .parts import channel_method, chosen

_CLIPS = ("minmax", "min", "max", "none")


def _bounded(ugen: Any, signal: Signal, lo: Signal, hi: Signal, by_operators: Any) -> Signal:
    lo, hi = as_signal(lo), as_signal(hi)
    are_numbers = all(isinstance(each, Constant) for each in (signal, lo, hi))
    if are_numbers or signal.calculation_rate == CalculationRate.DEMAND:
        return by_operators(signal, lo, hi)
    # A number's bounds may move.
    rate = signal.calculation_rate or max(lo.calculation_rate, hi.calculation_rate)
    source = at_audio_rate(signal) if rate == CalculationRate.AUDIO else signal
    return make(ugen, rate.token, source=source, minimum=lo, maximum=hi)


@method
@also_named(minimum="lo", maximum="hi")
@per_channel
def clip(self: Signal, lo: Signal = 0, hi: Signal = 1) -> Signal:
    """Keep it between `lo` and `hi`."""
    return _bounded(stock.Clip, self, lo, hi, lambda x, lo, hi: lo.max(hi.min(x)))


@channel_method
def wrap(self: Signal, lo: Signal = 0, hi: Signal = 1) -> Signal:
    """Where it passes `lo` or `hi`, bring it back in from the other.

    As in sclang, plain whole numbers reach `hi`.
    """
    if all(isinstance(each, Constant) for each in (self, as_signal(lo), as_signal(hi))):
        numbers = [as_signal(each).number for each in (self, lo, hi)]
        return Constant(numbers[1] if numbers[1] == numbers[2] else wrapped(*numbers))
    return _bounded(stock.Wrap, self, lo, hi, lambda x, lo, hi: (x - lo) % (hi - lo) + lo)


@channel_method
def fold(self: Signal, lo: Signal = 0, hi: Signal = 0) -> Signal:
    """Where it passes `lo` or `hi`, reflect it."""
    return _bounded(
        stock.Fold, self, lo, hi, lambda x, lo, hi: hi - abs((x - lo) % (2 * (hi - lo)) - (hi - lo))
    )


@method
def prune(self: Signal, min: Signal, max: Signal, type: str | None = None) -> Signal:
    """Clip it at both ends for "minmax", at one for "min" or "max", and otherwise not at all."""
    if type is not None and type not in _CLIPS:
        raise GraphError(f"{type!r} is not a way to clip. {suggest(str(type), _CLIPS)}")
    self = as_signal(self)
    if type == "minmax":
        return self.clip(min, max)
    return self.max(min) if type == "min" else self.min(max) if type == "max" else self


def _drawn_to_grid(
    signal: Signal, resolution: Signal, strength: Signal, applies: Callable[[Signal], Signal]
) -> Signal:
    distance = signal.round(resolution) - signal
    return chosen(signal, applies(abs(distance)), signal, signal + strength * distance)


@channel_method
def snap(
    self: Signal, resolution: Signal = 1, margin: Signal = 0.05, strength: Signal = 1
) -> Signal:
    """Round it only where it is within `margin` of a multiple."""
    return _drawn_to_grid(self, resolution, strength, lambda distance: distance < margin)


@channel_method
def softRound(
    self: Signal, resolution: Signal = 1, margin: Signal = 0.05, strength: Signal = 1
) -> Signal:
    """Round it except where it is within `margin` of a multiple."""
    return _drawn_to_grid(self, resolution, strength, lambda distance: distance > margin)


@channel_method
def minNyquist(self: Signal) -> Signal:
    """Keep a frequency to half the sample rate."""
    return self.min(make(stock.SampleRate, "ir") * 0.5)
