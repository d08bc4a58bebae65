"""UGens that take more than a list of inputs, and those that sclang builds out of others.

A recipe takes the rate's name first, then the inputs in sclang's order.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate

from ..errors import GraphError
from . import added
from .envelopes import Envelope
from .makers import (
    Shared,
    Signal,
    at_audio_rate,
    channels_of,
    constant,
    is_multichannel,
    rate_of,
    transposed,
    vector,
)


@dataclass(frozen=True)
class Recipe:
    rates: tuple[str, ...]
    build: Callable[..., Signal]


RECIPES: dict[str, Recipe] = {}


def recipe(name: str, rates: str) -> Callable[[Callable[..., Signal]], Callable[..., Signal]]:
    def register(build: Callable[..., Signal]) -> Callable[..., Signal]:
        RECIPES[name] = Recipe(tuple(rates.split()), build)
        return build

    return register


def _make(ugen: Any, rate: str, /, **inputs: Signal) -> Signal:
    """A UGen from the inputs that the server sees, with multichannel expansion."""
    return ugen._new_expanded(calculation_rate=CalculationRate.from_expr(rate), **inputs)


def _each(build: Callable[..., Signal], *inputs: Signal) -> Signal:
    """Multichannel expansion for a recipe that is written for single channels."""
    if not any(map(is_multichannel, inputs)):
        return build(*inputs)
    return vector([_each(build, *column) for column in transposed(inputs)])


def _counted_text(text: str) -> list[int]:
    return [len(text.encode()), *text.encode()]


def mix(sources: Signal) -> Signal:
    """The sum of a list. Items with several channels are summed channel by channel."""
    sources = channels_of(sources)
    if any(map(is_multichannel, sources)):
        return vector([mix(column) for column in transposed(sources)])
    return stock.Mix.new(vector(sources))


@recipe("Mix", "new ar kr")
def mix_at(rate: str, sources: Signal) -> Signal:
    def converted(total: Signal) -> Signal:
        if rate == "kr" and rate_of(total) == CalculationRate.AUDIO:
            return stock.A2K.kr(source=total)
        return at_audio_rate(total) if rate == "ar" else total

    return _each(converted, mix(sources))


@recipe("Splay", "ar kr")
def splay(
    rate: str,
    source: Signal,
    spread: Signal = 1,
    level: Signal = 1,
    center: Signal = 0,
    normalize: bool = True,
) -> Signal:
    count = max(2, len(channels_of(source)))
    positions = [(2 * index / (count - 1) - 1) * vector(spread) + center for index in range(count)]
    if normalize:
        level = vector(level) * (count**-0.5 if rate == "ar" else 1 / count)
    return mix(_make(stock.Pan2, rate, source=source, position=positions, level=1)) * level


@recipe("SplayAz", "ar kr")
def splay_az(
    rate: str,
    channel_count: int,
    source: Signal,
    spread: Signal = 1,
    level: Signal = 1,
    width: Signal = 2,
    center: Signal = 0,
    orientation: Signal = 0.5,
    normalize: bool = True,
) -> Signal:
    sources = channels_of(source)
    last = len(sources) - 1
    panned = [
        getattr(stock.PanAz, rate)(
            channel_count=channel_count,
            source=channel,
            position=center + spread * (2 * index / last - 1) if last else center,
            amplitude=level * len(sources) ** -0.5 if normalize else level,
            width=width,
            orientation=orientation,
        )
        for index, channel in enumerate(sources)
    ]
    return mix(panned)


@recipe("SoundIn", "ar")
def sound_in(rate: str, bus: Signal = 0) -> Signal:
    return _make(stock.In, rate, bus=_make(stock.NumOutputBuses, "ir") + bus)


@recipe("Silent", "ar")
def silent(rate: str, channel_count: int = 1) -> Signal:
    return stock.Silence.ar(channel_count)


@recipe("Tap", "ar")
def tap(
    rate: str, buffer_id: Signal = 0, channel_count: int = 1, delay_time: Signal = 0.2
) -> Signal:
    scale = stock.BufRateScale.kr(buffer_id=buffer_id)
    return stock.PlayBuf.ar(
        channel_count=channel_count,
        buffer_id=buffer_id,
        rate=scale,
        trigger=0,
        start_position=delay_time * (-_make(stock.SampleRate, "ir") * scale),
        loop=1,
    )


@recipe("CompanderD", "ar")
def delayed_compander(
    rate: str,
    source: Signal = 0,
    threshold: Signal = 0.5,
    slope_below: Signal = 1,
    slope_above: Signal = 1,
    clamp_time: Signal = 0.01,
    relax_time: Signal = 0.01,
) -> Signal:
    return stock.Compander.ar(
        source=stock.DelayN.ar(
            source=at_audio_rate(source), maximum_delay_time=clamp_time, delay_time=clamp_time
        ),
        control=source,
        threshold=threshold,
        slope_below=slope_below,
        slope_above=slope_above,
        clamp_time=clamp_time,
        relax_time=relax_time,
    )


@recipe("DemandEnvGen", "ar kr")
def demand_envelope(
    rate: str,
    level: Signal,
    duration: Signal,
    shape: Signal = 1,
    curve: Signal = 0,
    gate: Signal = 1,
    reset: Signal = 1,
    level_scale: Signal = 1,
    level_bias: Signal = 0,
    time_scale: Signal = 1,
    done_action: Signal = 0,
) -> Signal:
    # The server reads both at audio rate if either is.
    if rate == "ar" and CalculationRate.AUDIO in map(
        rate_of, channels_of(gate) + channels_of(reset)
    ):
        gate, reset = at_audio_rate(gate), at_audio_rate(reset)
    return _make(
        stock.DemandEnvGen,
        rate,
        level=level,
        duration=duration,
        shape=shape,
        curve=curve,
        gate=gate,
        reset=reset,
        level_scale=level_scale,
        level_bias=level_bias,
        time_scale=time_scale,
        done_action=done_action,
    )


def _passing_on(ugen: Any) -> Callable[..., Signal]:
    def watch(rate: str, trigger: Signal) -> Signal:
        _make(ugen, rate, trigger=trigger)
        return trigger

    return watch


recipe("FreeSelf", "kr")(_passing_on(stock.FreeSelf))
recipe("PauseSelf", "kr")(_passing_on(stock.PauseSelf))


@recipe("PMOsc", "ar kr")
def phase_modulation(
    rate: str,
    carrier_frequency: Signal,
    modulator_frequency: Signal,
    index_: Signal = 0,
    modulator_phase: Signal = 0,
) -> Signal:
    modulator = _make(stock.SinOsc, rate, frequency=modulator_frequency, phase=modulator_phase)
    return _make(stock.SinOsc, rate, frequency=carrier_frequency, phase=modulator * index_)


def _crossfading_select(crossfade: Callable[..., Signal]) -> Callable[..., Signal]:
    def select(rate: str, selector: Signal, sources: Signal) -> Signal:
        selector = vector([selector])[0]
        if any(map(is_multichannel, sources)):
            return vector([select(rate, selector, column) for column in transposed(sources)])
        even, odd = (
            _make(stock.Select, rate, selector=index, sources=sources)
            for index in (selector.round(2), selector.truncate(2) + 1)
        )
        return crossfade(rate, even, odd, (selector * 2 - 1).fold2(1))

    return select


@recipe("LinXFade2", "ar kr")
def linear_crossfade(
    rate: str, in_a: Signal, in_b: Signal = 0, pan: Signal = 0, level: Signal = 1
) -> Signal:
    return _make(added.LinXFade2, rate, in_a=in_a, in_b=in_b, pan=pan) * level


def _equal_power_crossfade(rate: str, in_a: Signal, in_b: Signal, pan: Signal) -> Signal:
    return _make(stock.XFade2, rate, in_a=in_a, in_b=in_b, pan=pan, level=1)


recipe("SelectX", "ar kr")(_crossfading_select(_equal_power_crossfade))
recipe("LinSelectX", "ar kr")(_crossfading_select(linear_crossfade))


@recipe("TChoose", "ar kr")
def choose(rate: str, trigger: Signal, sources: Signal) -> Signal:
    index = _make(added.TIRand, rate, minimum=0, maximum=len(sources) - 1, trigger=trigger)
    return _make(stock.Select, rate, selector=index, sources=sources)


@recipe("TWChoose", "ar kr")
def choose_by_weight(
    rate: str, trigger: Signal, sources: Signal, weights: Signal, normalize: Signal = 0
) -> Signal:
    index = _make(stock.TWindex, rate, trigger=trigger, normalize=normalize, array=weights)
    return _make(stock.Select, rate, selector=index, sources=sources)


def _partials(name: str, lists: Signal, by_keyword: list[Signal], fill: list[float]) -> Signal:
    """One (frequency, amplitude, third value) for each partial, from either way to give them."""
    given = [*lists, None, None][:3] if lists is not None else by_keyword
    if given[0] is None:
        raise GraphError(f"{name} needs [frequencies, amplitudes, ...] as its first input")
    return transposed(
        default if values is None else values
        for values, default in zip(given, [0, *fill], strict=True)
    )


def _specifications(partials: Signal) -> Signal:
    values = [value for partial in partials for value in partial]
    return transposed(values) if any(map(is_multichannel, values)) else values


@recipe("Klang", "ar")
def klang(
    rate: str, specifications: Signal, frequency_scale: Signal = 1, frequency_offset: Signal = 0
) -> Signal:
    return _make(
        added.Klang,
        rate,
        frequency_scale=frequency_scale,
        frequency_offset=frequency_offset,
        specifications=_specifications(_partials("Klang", specifications, [None], [1, 0])),
    )


@recipe("Klank", "ar")
def klank(
    rate: str,
    specifications: Signal = None,
    source: Signal = 0,
    frequency_scale: Signal = 1,
    frequency_offset: Signal = 0,
    decay_scale: Signal = 1,
    *,
    frequencies: Signal = None,
    amplitudes: Signal = None,
    decay_times: Signal = None,
) -> Signal:
    partials = _partials("Klank", specifications, [frequencies, amplitudes, decay_times], [1, 1])
    return _make(
        stock.Klank,
        rate,
        source=source,
        frequency_scale=frequency_scale,
        frequency_offset=frequency_offset,
        decay_scale=decay_scale,
        specifications=_specifications(partials),
    )


@recipe("DynKlang", "ar kr")
def dynamic_klang(
    rate: str, specifications: Signal, frequency_scale: Signal = 1, frequency_offset: Signal = 0
) -> Signal:
    sines = [
        _make(
            stock.SinOsc,
            rate,
            frequency=vector(frequency) * vector(frequency_scale) + vector(frequency_offset),
            phase=phase,
        )
        * amplitude
        for frequency, amplitude, phase in _partials("DynKlang", specifications, [None], [1, 0])
    ]
    return mix(sines)


@recipe("DynKlank", "ar kr")
def dynamic_klank(
    rate: str,
    specifications: Signal,
    source: Signal,
    frequency_scale: Signal = 1,
    frequency_offset: Signal = 0,
    decay_scale: Signal = 1,
) -> Signal:
    rings = [
        _make(
            stock.Ringz,
            rate,
            source=source,
            frequency=vector(frequency) * vector(frequency_scale) + vector(frequency_offset),
            decay_time=vector(decay) * vector(decay_scale),
        )
        * amplitude
        for frequency, amplitude, decay in _partials("DynKlank", specifications, [None], [1, 1])
    ]
    return mix(rings)


def _twice_filtered(biquad: Any) -> Callable[..., Signal]:
    def cascade(
        rate: str, source: Signal, frequency: Signal = 1200, reciprocal_of_q: Signal = 1
    ) -> Signal:
        each = vector([reciprocal_of_q])[0].sqrt()
        for _ in range(2):
            source = _make(biquad, rate, source=source, frequency=frequency, reciprocal_of_q=each)
        return source

    return cascade


recipe("BLowPass4", "ar")(_twice_filtered(stock.BLowPass))
recipe("BHiPass4", "ar")(_twice_filtered(stock.BHiPass))


@recipe("IEnvGen", "ar kr")
def indexed_envelope(rate: str, envelope: Envelope, index_: Signal) -> Signal:
    return _make(added.IEnvGen, rate, index_=index_, envelope=envelope.serialize_interpolated())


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
        warp = float(Envelope([0, 1], 1, warp).serialize()[6])  # type: ignore[arg-type]

    def lag(source: Signal, time: Signal, curvature: Signal, warp: Signal, start: Signal) -> Signal:
        if rate_of(source) == CalculationRate.SCALAR or constant(time) == 0:
            return source
        if constant(warp) == 1:
            return _make(added.VarLag, rate, source=source, time=time, start=start)
        moved = getattr(stock.Changed, rate)(source=source)
        moved += _make(stock.Impulse, rate, frequency=0, phase=0)
        if rate_of(time) != CalculationRate.SCALAR:
            moved += stock.Changed.kr(source=time)
        one_segment = [start, 1, -99, -99, source, time, warp, curvature]
        return getattr(stock.EnvGen, rate)(envelope=one_segment, gate=moved)

    if rate == "ar" and constant(source) is None:
        source = at_audio_rate(source)
    return _each(lag, source, time, curvature, warp, source if start is None else start)


@recipe("InRect", "ar kr")
def in_rectangle(rate: str, x: Signal, y: Signal, rectangle: Signal) -> Signal:
    """`rectangle` is (left, top, width, height), as sclang's `Rect` takes them."""
    left, top, width, height = rectangle
    edges = {"left": left, "top": top, "right": left + width, "bottom": top + height}
    return _make(added.InRect, rate, x=x, y=y, **edges)


@recipe("Stepper", "ar kr")
def stepper(
    rate: str,
    trigger: Signal = 0,
    reset: Signal = 0,
    minimum: Signal = 0,
    maximum: Signal = 7,
    step: Signal = 1,
    reset_value: Signal = None,
) -> Signal:
    return _make(
        added.Stepper,
        rate,
        trigger=trigger,
        reset=reset,
        minimum=minimum,
        maximum=maximum,
        step=step,
        reset_value=minimum if reset_value is None else reset_value,
    )


@recipe("SetBuf", "ir")
def set_buffer(rate: str, buffer_id: Signal, values: Signal, offset: Signal = 0) -> Signal:
    values = channels_of(values)
    return _make(
        added.SetBuf,
        rate,
        buffer_id=buffer_id,
        offset=offset,
        value_count=len(values),
        values=values,
    )


@recipe("PackFFT", "kr")
def pack_fft(
    rate: str,
    pv_chain: Signal,
    frame_count: int,
    values: Signal,
    from_bin: int = 0,
    to_bin: int | None = None,
    zero_others: Signal = 0,
) -> Signal:
    return _make(
        added.PackFFT,
        rate,
        pv_chain=pv_chain,
        frame_count=frame_count,
        from_bin=from_bin,
        to_bin=frame_count / 2 if to_bin is None else to_bin,
        zero_others=zero_others,
        value_count=len(values),
        values=values,
    )


@recipe("UnpackFFT", "dr")
def unpack_fft(
    rate: str, pv_chain: Signal, frame_count: int, from_bin: int = 0, to_bin: float = math.inf
) -> Signal:
    """Magnitude, phase, magnitude, phase ... of each bin."""
    return [
        _make(
            added.Unpack1FFT,
            rate,
            pv_chain=pv_chain,
            frame_count=frame_count,
            bin_index=index,
            measure=measure,
        )
        for index in range(int(from_bin), int(min(to_bin, frame_count / 2)) + 1)
        for measure in (0, 1)
    ]


@recipe("Dwrand", "dr")
def weighted_choice(rate: str, sequence: Signal, weights: Signal, repeats: Signal = 1) -> Signal:
    sequence = channels_of(sequence)
    weights = [*channels_of(weights), *[0] * len(sequence)][: len(sequence)]
    return _make(
        stock.Dwrand,
        rate,
        repeats=repeats,
        length=len(sequence),
        weights=weights,
        sequence=sequence,
    )


@recipe("Dunique", "dr")
def shared_stream(
    rate: str, source: Signal, max_buffer_size: int = 1024, protected: bool = True
) -> Signal:
    """Every UGen that reads it gets all of `source`'s values, through a buffer.

    A reader that falls a whole buffer behind ends if `protected`, and otherwise skips.
    """

    def cleared(frames: int) -> Signal:
        buffer = stock.LocalBuf.ir(frame_count=frames)
        stock.ClearBuf.ir(buffer_id=buffer)
        return buffer

    def counter(kept_in: Signal, length: float = math.inf) -> Signal:
        return stock.Dbufwr.dr(buffer_id=kept_in, source=stock.Dseries.dr(start=0, length=length))

    values, written = cleared(max_buffer_size), cleared(1)
    write = stock.Dbufwr.dr(buffer_id=values, phase=counter(written, 2**24), source=source)

    def reader() -> Signal:
        read = cleared(1)
        buffer = values.first_arg(write)
        if protected:
            behind = stock.Dbufrd.dr(buffer_id=written) - stock.Dbufrd.dr(buffer_id=read)
            nothing = stock.Dseries.dr(length=0)
            buffer = stock.Dswitch1.dr(index_=behind > max_buffer_size, sequence=[buffer, nothing])
        return stock.Dbufrd.dr(buffer_id=buffer, phase=counter(read))

    return Shared(reader)


@recipe("Dpoll", "dr")
def demand_poll(
    rate: str, source: Signal, label: str = "Dpoll", run: Signal = 1, trigger_id: Signal = -1
) -> Signal:
    text = _counted_text(label)
    return _make(added.Dpoll, rate, source=source, trigger_id=trigger_id, run=run, label=text)


@recipe("Poll", "ar kr")
def poll(
    rate: str, trigger: Signal, source: Signal, label: str = "Poll", trigger_id: Signal = -1
) -> Signal:
    """Prints `source` at each trigger, or so many times a second, and passes it on."""

    def watch(trigger: Signal, source: Signal, trigger_id: Signal) -> Signal:
        if constant(trigger) is not None:
            trigger = _make(stock.Impulse, rate, frequency=trigger, phase=0)
        elif rate == "ar":
            trigger = at_audio_rate(trigger)
        ascii_label = label.encode("ascii", "replace").decode()
        stock.Poll(CalculationRate.from_expr(rate), ascii_label, source, 0, trigger, trigger_id)
        return source

    _each(watch, trigger, source, trigger_id)
    return source


@recipe("SendReply", "ar kr")
def send_reply(
    rate: str,
    trigger: Signal,
    command_name: str = "/reply",
    source: Signal = (),
    reply_id: Signal = -1,
) -> Signal:
    count, *text = _counted_text(command_name)
    return _make(
        stock.SendReply,
        rate,
        trigger=trigger,
        reply_id=reply_id,
        character_count=count,
        character=text,
        source=channels_of(source),
    )


@recipe("SendPeakRMS", "ar kr")
def send_peak_rms(
    rate: str,
    source: Signal,
    reply_rate: Signal = 20,
    peak_lag: Signal = 3,
    command_name: str = "/reply",
    reply_id: Signal = -1,
) -> Signal:
    return getattr(stock.SendPeakRMS, rate)(
        source=channels_of(source),
        reply_rate=reply_rate,
        peak_lag=peak_lag,
        command_name=command_name,
        reply_id=reply_id,
    )
