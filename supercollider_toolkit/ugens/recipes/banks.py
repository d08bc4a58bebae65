"""Banks of oscillators and resonators."""

from collections.abc import Callable
from functools import wraps

import supriya.ugens as stock

from ...errors import GraphError
from ..added import ADDED
from ..makers import Ref, Signal, channels_of, is_multichannel, transposed, vector
from .mixing import mix
from .registry import make, recipe


@recipe("PMOsc", "ar kr")
def phase_modulation(
    rate: str,
    carrier_frequency: Signal,
    modulator_frequency: Signal,
    index_: Signal = 0,
    modulator_phase: Signal = 0,
) -> Signal:
    modulator = make(stock.SinOsc, rate, frequency=modulator_frequency, phase=modulator_phase)
    return make(stock.SinOsc, rate, frequency=carrier_frequency, phase=modulator * index_)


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


def _for_each_specification(bank: Callable[..., Signal]) -> Callable[..., Signal]:
    """A list of specifications makes a channel for each. One is known by a `Ref` or by a gap."""

    @wraps(bank)
    def banks(rate: str, specifications: Signal = None, **inputs: Signal) -> Signal:
        rows = channels_of(specifications)
        if not any(
            isinstance(row, Ref) or (isinstance(row, list) and _has_gap(row)) for row in rows
        ):
            return bank(rate, specifications, **inputs)
        return [
            banks(rate, column[0], **dict(zip(inputs, column[1:], strict=True)))
            for column in transposed([rows, *inputs.values()])
        ]

    return banks


def _has_gap(row: list[Signal]) -> bool:
    return any(item is None for item in row)


@recipe("Klang", "ar")
@_for_each_specification
def klang(rate: str, specifications: Signal, **rest: Signal) -> Signal:
    partials = _partials("Klang", specifications, [None], [1, 0])
    return make(ADDED["Klang"], rate, specifications=_specifications(partials), **rest)


@recipe("Klank", "ar")
@_for_each_specification
def klank(
    rate: str, specifications: Signal = None, frequencies: Signal = None, **rest: Signal
) -> Signal:
    by_keyword = [frequencies, rest.pop("amplitudes", None), rest.pop("decay_times", None)]
    partials = _partials("Klank", specifications, by_keyword, [1, 1])
    return make(stock.Klank, rate, specifications=_specifications(partials), **rest)


def _retuned(frequency: Signal, scale: Signal, offset: Signal) -> Signal:
    return vector(frequency) * vector(scale) + vector(offset)


@recipe("DynKlang", "ar kr")
@_for_each_specification
def dynamic_klang(
    rate: str, specifications: Signal, frequency_scale: Signal = 1, frequency_offset: Signal = 0
) -> Signal:
    sines = []
    for frequency, amplitude, phase in _partials("DynKlang", specifications, [None], [1, 0]):
        hz = _retuned(frequency, frequency_scale, frequency_offset)
        sines.append(make(stock.SinOsc, rate, frequency=hz, phase=phase) * amplitude)
    return mix(sines)


@recipe("DynKlank", "ar kr")
@_for_each_specification
def dynamic_klank(
    rate: str,
    specifications: Signal,
    source: Signal,
    frequency_scale: Signal = 1,
    frequency_offset: Signal = 0,
    decay_scale: Signal = 1,
) -> Signal:
    rings = []
    for frequency, amplitude, decay in _partials("DynKlank", specifications, [None], [1, 1]):
        hz = _retuned(frequency, frequency_scale, frequency_offset)
        time = vector(decay) * vector(decay_scale)
        ring = make(stock.Ringz, rate, source=source, frequency=hz, decay_time=time)
        rings.append(ring * amplitude)
    return mix(rings)
