"""UGens that measure, classify or resynthesise a signal."""

from functools import partial

from supriya import CalculationRate

from ..catalogue import maker as stock
from ..makers import Signal, channels_of, constant, rate_of, vector
from ..recipes.registry import each
from ..signals import as_signal
from .registry import recipe
from .units import character_codes, count, unit

_METER_RELEASE = 5


def _clipped(pointer: Signal) -> Signal:
    return as_signal(pointer).min(1).max(0)


@recipe("LPCVals")
def lpc_values(rate: str, buffer: Signal, pointer: Signal) -> Signal:
    return unit("LPCVals", rate, [buffer, _clipped(pointer)], 3)


@recipe("LPCSynth")
def lpc_synth(rate: str, buffer: Signal, source: Signal, pointer: Signal) -> Signal:
    return unit("LPCSynth", rate, [buffer, source, _clipped(pointer)])


def _list_trigger(name: str, rate: str, buffer: Signal, *inputs: Signal) -> Signal:
    *others, frames = inputs
    frames = stock("BufFrames").kr(buffer) if frames is None else frames
    return unit(name, rate, [buffer, *others, frames])


def _by_bands(name: str, rate: str, chain: Signal, edges: Signal, *controls: Signal) -> Signal:
    edges = channels_of(edges)
    if None not in map(constant, edges):
        edges.sort(key=float)
    return unit(name, rate, [chain, len(edges), *controls, *edges], len(edges) + 1)


for _name in ("ListTrig", "ListTrig2"):
    recipe(_name)(partial(_list_trigger, _name))
for _name in ("FFTSubbandPower", "FFTSubbandFlatness"):
    recipe(_name)(partial(_by_bands, _name))


@recipe("FFTCentroid")
def centroid(rate: str, chain: Signal) -> Signal:
    return stock("SpecCentroid").kr(chain)


@recipe("PV_DiffMags")
def subtract_magnitudes(rate: str, first: Signal, second: Signal) -> Signal:
    return unit("PV_MagSubtract", rate, [first, second, 0], is_chain=True)


@recipe("FFTSpread")
def spread(rate: str, chain: Signal, centre: Signal) -> Signal:
    return unit("FFTSpread", rate, [chain, centroid(rate, chain) if centre is None else centre])


@recipe("SensoryDissonance")
def dissonance(
    rate: str, chain: Signal, peaks: Signal, threshold: Signal, norm: Signal, clamp: Signal
) -> Signal:
    norm = 0.01 / vector(peaks) if norm is None else norm
    return unit("SensoryDissonance", rate, [chain, peaks, threshold, norm, clamp])


@recipe("MatchingP")
def matching_pursuit(rate: str, *inputs: Signal) -> Signal:
    return unit("MatchingP", rate, list(inputs), 2 + 2 * count("ntofind", inputs[3]))


@recipe("MatchingPResynth")
def resynthesis(rate: str, atoms: Signal, method: Signal, *inputs: Signal) -> Signal:
    trigger, residual, found = inputs
    found = channels_of(found)
    return unit(
        "MatchingPResynth", rate, [atoms, method, len(found) / 2, trigger, residual, *found]
    )


@recipe("NearestN")
def nearest(rate: str, tree: Signal, point: Signal, gate: Signal, number: Signal) -> Signal:
    inputs = [tree, gate, number, *channels_of(point)]
    return unit("NearestN", rate, inputs, 3 * count("num", number))


@recipe("MovingAverage.power MovingAverage.rms")
def moving_power(method: str, source: Signal, length: Signal, longest: Signal) -> Signal:
    def measure(source: Signal, *lengths: Signal) -> Signal:
        rate = "ar" if rate_of(source) == CalculationRate.AUDIO else "kr"
        power = unit("MovingAverage", rate, [as_signal(source).squared(), *lengths])
        return power.sqrt() if method == "rms" else power

    return each(measure, source, length, longest)


@recipe("TextVU")
def text_meter(
    rate: str,
    trigger: Signal,
    source: Signal,
    label: str | None,
    width: Signal,
    reset: Signal,
    level: Signal,
) -> Signal:
    def show(
        trigger: Signal, source: Signal, width: Signal, reset: Signal, level: Signal
    ) -> Signal:
        if level is None:
            level = getattr(stock("Amplitude"), rate)(source, 0.01, _METER_RELEASE)
            level = stock("A2K").kr(level) if rate == "ar" else level
        name = f"UGen({type(getattr(source, 'ugen', source)).__name__})"
        text = character_codes("label", name if label is None else label)
        trigger = trigger if constant(trigger) is None else stock("Impulse").kr(trigger)
        return unit("TextVU", "kr", [trigger, level, width, reset, len(text), *text])

    each(show, trigger, source, width, reset, level)
    return source
