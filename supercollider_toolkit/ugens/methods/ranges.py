"""Mapping a signal from one range to another, and keeping it in one."""

import math
from collections.abc import Callable
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate
from supriya.enums import SignalRange

from ...errors import GraphError, suggest
from ..added import ADDED
from ..expansion import make
from ..keyword_aliases import also_named
from ..makers import at_audio_rate
from ..signals import Constant, Output, Signal, as_signal, method, per_channel

# sclang goes by the last UGen's class alone, so `LFPulse.ar(5) * 1.5` counts as bipolar.
_UNIPOLAR = {"Impulse", "LFPulse", "TDelay", "Trig", "Trig1"}
_CLIPS = ("minmax", "min", "max", "none")


def _mapping(function: Callable[..., Signal]) -> Callable[..., Signal]:
    return method(per_channel(function))


def _runs(signal: Signal) -> bool:
    """Whether it is at audio or control rate, which are all that most UGens have."""
    return signal.calculation_rate in (CalculationRate.AUDIO, CalculationRate.CONTROL)


def is_unipolar(ugen: Any) -> bool:
    """Whether a UGen's class says that its output runs from 0 to 1."""
    return ugen._signal_range == SignalRange.UNIPOLAR or ugen.__name__ in _UNIPOLAR  # noqa: SLF001


def _lowest(signal: Signal) -> int:
    is_whole_ugen = isinstance(signal, Output) and len(signal.ugen) == 1
    return 0 if is_whole_ugen and is_unipolar(type(signal.ugen)) else -1


def _chosen(signal: Signal, which: Signal, first: Signal, second: Signal) -> Signal:
    """`second` where `which` is 1, at the rate of `signal`."""
    if isinstance(which, Constant):
        return second if which else first
    if not _runs(signal):
        return which.if_(second, first)
    rate = signal.calculation_rate.token
    sources = at_audio_rate([first, second]) if rate == "ar" else [first, second]
    return make(stock.Select, rate, selector=which, sources=sources)


@method
def signalRange(self: Signal) -> str:
    """What `range` takes it for: "unipolar", from 0 to 1, or "bipolar"."""
    return "bipolar" if _lowest(self) else "unipolar"


@_mapping
def range(self: Signal, lo: Signal = 0, hi: Signal = 1) -> Signal:
    """Scale a UGen's usual range, -1 to 1 or 0 to 1, to between `lo` and `hi`."""
    if isinstance(self, Output) and isinstance(self.ugen, ADDED["LFGauss"]):
        return self.linlin(self.minval(), 1, lo, hi)
    if not _lowest(self):
        return self.madd(hi - lo, lo)
    half = (hi - lo) * 0.5
    return self.madd(half, half + lo)


@_mapping
def minval(self: Signal) -> Signal:
    """The lowest value of an LFGauss, which depends on its width."""
    if not (isinstance(self, Output) and isinstance(self.ugen, ADDED["LFGauss"])):
        raise GraphError(f".minval is for an LFGauss, not {self!r}")
    return (1 / (-2 * as_signal(self.ugen.inputs[1]).squared())).exp()


@_mapping
def exprange(self: Signal, lo: Signal = 0.01, hi: Signal = 1) -> Signal:
    """Like `range`, in equal ratios. Neither end can be 0."""
    return self.linexp(_lowest(self), 1, lo, hi, None)


@_mapping
def curverange(self: Signal, lo: Signal = 0, hi: Signal = 1, curve: Signal = -4) -> Signal:
    """Like `range`, along a curve: 0 is straight, and a negative one rises early."""
    return self.lincurve(_lowest(self), 1, lo, hi, curve, None)


@_mapping
def unipolar(self: Signal, mul: Signal = 1) -> Signal:
    """Scale a UGen's usual range to between 0 and `mul`."""
    return self.range(0, mul)


@_mapping
def bipolar(self: Signal, mul: Signal = 1) -> Signal:
    """Scale a UGen's usual range to between `-mul` and `mul`."""
    return self.range(-mul, mul)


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


@_mapping
def wrap(self: Signal, lo: Signal = 0, hi: Signal = 1) -> Signal:
    """Where it passes `lo` or `hi`, bring it back in from the other."""
    return _bounded(stock.Wrap, self, lo, hi, lambda x, lo, hi: (x - lo) % (hi - lo) + lo)


@_mapping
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


@_mapping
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


@_mapping
def linexp(
    self: Signal,
    inMin: Signal,
    inMax: Signal,
    outMin: Signal,
    outMax: Signal,
    clip: str | None = "minmax",
) -> Signal:
    """Like `linlin`, with equal steps becoming equal ratios. The result cannot reach 0."""
    pruned = self.prune(inMin, inMax, clip)
    if not _runs(pruned):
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


@_mapping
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


@_mapping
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
    return _chosen(result, abs(curve) >= 0.125, straight(), result)


@_mapping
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


@_mapping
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
        return _chosen(self, is_below, upper, mapped(inMin, inCenter, outMin, outCenter, clip))

    halves.__name__, halves.__qualname__, halves.__doc__ = name, name, doc
    _mapping(halves)


_in_two_halves("bilin", "Two `linlin`s that meet at a centre.")
_in_two_halves("biexp", "Two `explin`s that meet at a centre.")


def _drawn_to_grid(
    signal: Signal, resolution: Signal, strength: Signal, applies: Callable[[Signal], Signal]
) -> Signal:
    distance = signal.round(resolution) - signal
    return _chosen(signal, applies(abs(distance)), signal, signal + strength * distance)


@_mapping
def snap(
    self: Signal, resolution: Signal = 1, margin: Signal = 0.05, strength: Signal = 1
) -> Signal:
    """Round it only where it is within `margin` of a multiple."""
    return _drawn_to_grid(self, resolution, strength, lambda distance: distance < margin)


@_mapping
def softRound(
    self: Signal, resolution: Signal = 1, margin: Signal = 0.05, strength: Signal = 1
) -> Signal:
    """Round it except where it is within `margin` of a multiple."""
    return _drawn_to_grid(self, resolution, strength, lambda distance: distance > margin)


@_mapping
def moddif(self: Signal, that: Signal = 0, mod: Signal = 1) -> Signal:
    """The distance to `that` on a circle of length `mod`."""
    if isinstance(self, Constant) or self.calculation_rate == CalculationRate.DEMAND:
        return mod * 0.5 - (self.absdif(that) % mod).absdif(mod * 0.5)
    return make(ADDED["ModDif"], self.calculation_rate.token, x=self, y=that, modulus=mod)


@_mapping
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


@_mapping
def if_(self: Signal, trueUGen: Signal, falseUGen: Signal) -> Signal:
    """`trueUGen` where the signal is 1, and `falseUGen` where it is 0."""
    return self * (trueUGen - falseUGen) + falseUGen


@_mapping
def minNyquist(self: Signal) -> Signal:
    """Keep a frequency to half the sample rate."""
    return self.min(make(stock.SampleRate, "ir") * 0.5)


@_mapping
def degrad(self: Signal) -> Signal:
    """From degrees to radians."""
    return self * (math.pi / 180)


@_mapping
def raddeg(self: Signal) -> Signal:
    """From radians to degrees."""
    return self * (180 / math.pi)
