"""Filters, envelopes, lags and counters."""

from collections.abc import Callable
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate

from ...errors import GraphError
from ..added import ADDED
from ..envelopes import Envelope
from ..makers import Signal, at_audio_rate, channels_of, constant, is_multichannel, rate_of, vector
from ..named_controls import NamedControl
from ..signals import as_signal
from .registry import each, make, member, recipe


@recipe("CompanderD", "ar")
def delayed_compander(
    rate: str, source: Signal = 0, relax_time: Signal = 0.01, **rest: Signal
) -> Signal:
    time = rest["clamp_time"]
    late = stock.DelayN.ar(source=at_audio_rate(source), maximum_delay_time=time, delay_time=time)
    return stock.Compander.ar(source=late, control=source, relax_time=relax_time, **rest)


def _twice_filtered(biquad: Any) -> Callable[..., Signal]:
    def cascade(
        rate: str, source: Signal, frequency: Signal = 1200, reciprocal_of_q: Signal = 1
    ) -> Signal:
        per_stage = vector([reciprocal_of_q])[0].sqrt()
        for _ in range(2):
            source = make(
                biquad, rate, source=source, frequency=frequency, reciprocal_of_q=per_stage
            )
        return source

    return cascade


recipe("BLowPass4", "ar")(_twice_filtered(stock.BLowPass))
recipe("BHiPass4", "ar")(_twice_filtered(stock.BHiPass))


def _check_envelope(name: str, values: Signal, count_at: int) -> None:
    """The server reads as many segments as a list claims to have, and can crash on too few."""
    if isinstance(values, stock.Envelope):
        return
    rows = channels_of(values)
    if all(is_multichannel(row) or isinstance(row, stock.Envelope) for row in rows):
        for row in rows:
            _check_envelope(name, row, count_at)
    elif len(rows) < 8 or len(rows) < 4 + 4 * (constant(rows[count_at]) or 0):
        raise GraphError(f"{name} needs an Env first, or an Env's array, not {values!r}")


@recipe("EnvGen", "ar kr")
def envelope_generator(rate: str, envelope: Signal, **rest: Signal) -> Signal:
    _check_envelope("EnvGen", envelope, 1)
    return make(stock.EnvGen, rate, envelope=_laid_out(envelope, "serialize"), **rest)


@recipe("IEnvGen", "ar kr")
def indexed_envelope(rate: str, envelope: Signal, index_: Signal) -> Signal:
    _check_envelope("IEnvGen", envelope, 2)
    values = _laid_out(envelope, "serialize_interpolated")
    return make(ADDED["IEnvGen"], rate, index_=index_, envelope=values)


def _laid_out(value: Signal, layout: str) -> Signal:
    if isinstance(value, stock.Envelope):
        return getattr(value, layout)()
    return [_laid_out(each, layout) for each in value] if isinstance(value, list) else value


@recipe("EnvGate", "new")
def gated_fade(
    rate: str,
    start: Signal = 1,
    gate: Signal = None,
    fade_time: Signal = None,
    done_action: Signal = 2,
    curve: Signal = "sin",
) -> Signal:
    """A fade in and out, by the controls `gate` and `fadeTime` unless others are given."""
    gate = NamedControl.kr("gate", 1) if gate is None else gate
    fade_time = NamedControl.kr("fadeTime", 0.02) if fade_time is None else fade_time
    return Envelope([start, 1, 0], 1, curve, 1).kr(done_action, gate, fade_time)


@recipe("VarLag", "ar kr")
def shaped_lag(
    rate: str,
    source: Signal = 0,
    time: Signal = 0.1,
    curvature: Signal = 0,
    warp: Signal = 5,
    start: Signal = None,
) -> Signal:
    if isinstance(warp, str):
        warp = float(Envelope([0, 1], 1, warp).serialize()[6])

    def lag(source: Signal, time: Signal, curvature: Signal, warp: Signal, start: Signal) -> Signal:
        if rate_of(source) == CalculationRate.SCALAR or constant(time) == 0:
            return source
        if constant(warp) == 1:
            return make(ADDED["VarLag"], rate, source=source, time=time, start=start)
        moved = getattr(stock.Changed, rate)(source=source)
        moved += make(stock.Impulse, rate, frequency=0, phase=0)
        if rate_of(time) != CalculationRate.SCALAR:
            moved += stock.Changed.kr(source=time)
        one_segment = [start, 1, -99, -99, source, time, warp, curvature]
        return getattr(stock.EnvGen, rate)(envelope=one_segment, gate=moved)

    if rate == "ar" and constant(source) is None:
        source = at_audio_rate(source)
    return each(lag, source, time, curvature, warp, source if start is None else start)


@member("RunningSum.rms")
def running_rms(in_: Signal, numsamp: Signal = 40) -> Signal:
    """The root mean square of the last so many samples."""
    squares = at_audio_rate(as_signal(in_).squared())
    summed = make(stock.RunningSum, "ar", source=squares, sample_count=numsamp)
    return (summed * as_signal(numsamp).reciprocal()).sqrt()


@recipe("InRect", "ar kr")
def in_rectangle(rate: str, x: Signal, y: Signal, rectangle: Signal) -> Signal:
    """`rectangle` is (left, top, width, height), as sclang's `Rect` takes them."""
    left, top, width, height = rectangle
    edges = {"left": left, "top": top, "right": left + width, "bottom": top + height}
    return make(ADDED["InRect"], rate, x=x, y=y, **edges)


@recipe("Stepper", "ar kr")
def stepper(rate: str, reset_value: Signal = None, **rest: Signal) -> Signal:
    reset_value = rest["minimum"] if reset_value is None else reset_value
    return make(ADDED["Stepper"], rate, reset_value=reset_value, **rest)
