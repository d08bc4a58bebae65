"""Reading the audio input, and buses."""

from collections.abc import Callable
from typing import Any

import supriya.ugens as stock

from ...errors import GraphError
from ..makers import (
    Signal,
    constant,
    vector,
)
from ..signals import as_signal
from .mixing import mix_at
from .registry import each, make, recipe
from .selecting import equal_power_crossfade, linear_crossfade


@recipe("AudioIn", "ar")
def audio_in(rate: str, channel: Signal = 0) -> Signal:
    """sclang's old `SoundIn`, which counts from 1."""
    return sound_in(rate, vector([channel])[0] - 1)


@recipe("SoundIn", "ar")
def sound_in(rate: str, bus: Signal = 0) -> Signal:
    return make(stock.In, rate, bus=make(stock.NumOutputBuses, "ir") + bus)


def _crossfading_input(reader: Signal) -> Callable[..., Signal]:
    def read(rate: str, bus: Signal, channel_count: int) -> Signal:
        bus = vector([bus])[0]
        even, odd = (
            make(reader, rate, bus=each, channel_count=channel_count)
            for each in (bus.round(2), bus.trunc(2) + 1)
        )
        crossfade = equal_power_crossfade if rate == "ar" else linear_crossfade
        return crossfade(rate, even, odd, (bus * 2 - 1).fold2(1))

    return read


_between_inputs = recipe("XIn", "ar kr")(_crossfading_input(stock.In))
_between_late_inputs = recipe("XInFeedback", "ar")(_crossfading_input(stock.InFeedback))


@recipe("InBus", "ar kr")
def bus_input(
    rate: str,
    bus_object: Any,
    channel_count: int | None = None,
    offset: Signal = 0,
    clip: str | None = None,
) -> Signal:
    """Channels of one of a session's buses, at either rate. They stay inside it, or "wrap"."""
    if not hasattr(bus_object, "channels"):
        raise GraphError("InBus reads what sc.bus or sc.control_bus gives. For a number, use In")
    own, size = "ar" if bus_object.rate == "audio" else "kr", bus_object.channels
    places = as_signal(offset) + list(range(channel_count or size))
    places = places % size if clip == "wrap" else places.min(size - 1)

    def read(bus: Signal) -> Signal:
        if constant(bus) is None or float(bus) % 1:
            signal = (_between_late_inputs if own == "ar" else _between_inputs)(own, bus, 1)
        else:
            signal = make(stock.InFeedback if own == "ar" else stock.In, own, bus=bus)
        return mix_at(rate, signal)

    return each(read, places + bus_object.index).unbubble()
