"""Mapping a signal from one range to another."""

from collections.abc import Callable
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate
from supriya.enums import SignalRange

from ...errors import GraphError
from ..added import ADDED
from ..expansion import make
from ..makers import constant
from ..signals import Constant, Output, Signal, as_signal, method
from .parts import channel_method, chosen, runs

# sclang goes by the last UGen's class alone, so `LFPulse.ar(5) * 1.5` counts as bipolar.
_UNIPOLAR = {"Impulse", "LFPulse", "TDelay", "Trig", "Trig1"}


def is_unipolar(ugen: Any) -> bool:
    """Whether a UGen's class says that its output runs from 0 to 1."""
    return ugen._signal_range == SignalRange.UNIPOLAR or ugen.__name__ in _UNIPOLAR  # noqa: SLF001


def _lowest(signal: Signal) -> int:
    is_whole_ugen = isinstance(signal, Output) and len(signal.ugen) == 1
    return 0 if is_whole_ugen and is_unipolar(type(signal.ugen)) else -1


@method
def signalRange(self: Signal) -> str:
    """What `range` takes it for: "unipolar", from 0 to 1, or "bipolar"."""
    return "bipolar" if _lowest(self) else "unipolar"


@channel_method
def range(self: Signal, lo: Signal = 0, hi: Signal = 1) -> Signal:
    """Scale a UGen's usual range, -1 to 1 or 0 to 1, to between `lo` and `hi`."""
    if isinstance(self, Output) and isinstance(self.ugen, ADDED["LFGauss"]):
        return self.linlin(self.minval(), 1, lo, hi)
    if not _lowest(self):
        return self.madd(hi - lo, lo)
    half = (hi - lo) * 0.5
    return self.madd(half, half + lo)


@channel_method
def minval(self: Signal) -> Signal:
    """The lowest value of an LFGauss, which depends on its width."""
    if not (isinstance(self, Output) and isinstance(self.ugen, ADDED["LFGauss"])):
        raise GraphError(f".minval is for an LFGauss, not {self!r}")
    return (1 / (-2 * as_signal(self.ugen.inputs[1]).squared())).exp()


@channel_method
def exprange(self: Signal, lo: Signal = 0.01, hi: Signal = 1) -> Signal:
    """Like `range`, in equal ratios. Neither end can be 0."""
    return self.linexp(_lowest(self), 1, lo, hi, None)


@channel_method
def curverange(self: Signal, lo: Signal = 0, hi: Signal = 1, curve: Signal = -4) -> Signal:
    """Like `range`, along a curve: 0 is straight, and a negative one rises early."""
    return self.lincurve(_lowest(self), 1, lo, hi, curve, None)


@channel_method
def unipolar(self: Signal, mul: Signal = 1) -> Signal:
    """Scale a UGen's usual range to between 0 and `mul`."""
    return self.range(0, mul)


@channel_method
def bipolar(self: Signal, mul: Signal = 1) -> Signal:
    """Scale a UGen's usual range to between `-mul` and `mul`."""
    return self.range(-mul, mul)


@channel_method
def linlin(
    self: Signal,
    inMin: Signal,
    inMax: Signal,
    outMin: Signal,
    outMax: Signal,
    clip: str | None = "minmax",
) -> Signal:
    """Map one range to another in a straight line, after clipping it as `prune` does."""
    scale = (outMax - outMin) / (inMax - inMin)
    return self.prune(inMin, inMax, clip).madd(scale, outMin - scale * inMin)


@channel_method
def linexp(
    self: Signal,
    inMin: Signal,
    inMax: Signal,
    outMin: Signal,
    outMax: Signal,
    clip: str | None = "minmax",
) -> Signal:
    """Like `linlin`, with equal steps becoming equal ratios. The result cannot reach 0."""
    ends = [constant(outMin), constant(outMax)]
    if 0 in ends or (None not in ends and outMin * outMax < 0):
        raise GraphError("An exponential range cannot reach or cross 0. Begin it at, say, 0.001")
    pruned = self.prune(inMin, inMax, clip)
    if not runs(pruned):
        return (as_signal(outMax) / outMin) ** ((pruned - inMin) / (inMax - inMin)) * outMin
    return make(
        stock.LinExp,
        pruned.calculation_rate.token,
        source=pruned,
        input_minimum=inMin,
        input_maximum=inMax,
        output_minimum=outMin,
        output_maximum=outMax,
    )


def _ratio_between(signal: Signal, low: Signal, high: Signal, clip: str | None) -> Signal:
    return (signal.prune(low, high, clip) / low).log() / (high / low).log()


@channel_method
def explin(
    self: Signal,
    inMin: Signal,
    inMax: Signal,
    outMin: Signal,
    outMax: Signal,
    clip: str | None = "minmax",
) -> Signal:
    """Like `linlin`, with equal ratios becoming equal steps."""
    return _ratio_between(self, inMin, inMax, clip) * (outMax - outMin) + outMin


@channel_method
def expexp(
    self: Signal,
    inMin: Signal,
    inMax: Signal,
    outMin: Signal,
    outMax: Signal,
    clip: str | None = "minmax",
) -> Signal:
    """Like `linlin`, with equal ratios staying equal ratios."""
    return (outMax / outMin) ** _ratio_between(self, inMin, inMax, clip) * outMin


def _curved(curve: Signal, straight: Callable[[], Signal], bent: Callable[[], Signal]) -> Signal:
    """A curve near 0 would divide by almost nothing, so it is taken as straight."""
    if isinstance(curve, Constant):
        return bent() if abs(curve.value) >= 0.125 else straight()
    if curve.calculation_rate == CalculationRate.SCALAR:
        return bent()
    result = bent()
    return chosen(result, abs(curve) >= 0.125, straight(), result)


@channel_method
def lincurve(
    self: Signal,
    inMin: Signal = 0,
    inMax: Signal = 1,
    outMin: Signal = 0,
    outMax: Signal = 1,
    curve: Signal = -4,
    clip: str | None = "minmax",
) -> Signal:
    """Like `linlin`, along a curve as an envelope's."""

    def bent() -> Signal:
        growth = as_signal(curve).exp()
        size = (outMax - outMin) / (1 - growth)
        part = (self.prune(inMin, inMax, clip) - inMin) / (inMax - inMin)
        return outMin + size - size * growth**part

    def straight() -> Signal:
        return self.linlin(inMin, inMax, outMin, outMax, clip)

    return _curved(as_signal(curve), straight, bent)


@channel_method
def curvelin(
    self: Signal,
    inMin: Signal = 0,
    inMax: Signal = 1,
    outMin: Signal = 0,
    outMax: Signal = 1,
    curve: Signal = -4,
    clip: str | None = "minmax",
) -> Signal:
    """The inverse of `lincurve`."""

    def bent() -> Signal:
        size = (inMax - inMin) / (1 - as_signal(curve).exp())
        grown = (inMin + size - self.prune(inMin, inMax, clip)) / size
        return grown.log() * (outMax - outMin) / curve + outMin

    def straight() -> Signal:
        return self.linlin(inMin, inMax, outMin, outMax, clip)

    return _curved(as_signal(curve), straight, bent)


def _in_two_halves(name: str, doc: str) -> None:
    def halves(
        self: Signal,
        inCenter: Signal,
        inMin: Signal,
        inMax: Signal,
        outCenter: Signal,
        outMin: Signal,
        outMax: Signal,
        clip: str | None = "minmax",
    ) -> Signal:
        mapped = self.linlin if name == "bilin" else self.explin
        is_below = self < inCenter
        upper = mapped(inCenter, inMax, outCenter, outMax, clip)
        return chosen(self, is_below, upper, mapped(inMin, inCenter, outMin, outCenter, clip))

    halves.__name__, halves.__qualname__, halves.__doc__ = name, name, doc
    channel_method(halves)


_in_two_halves("bilin", "Two `linlin`s that meet at a centre.")
_in_two_halves("biexp", "Two `explin`s that meet at a centre.")
