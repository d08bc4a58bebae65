"""Summing, spreading and choosing among signals."""

import math
from collections.abc import Callable
from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate

from ...errors import GraphError
from ..added import ADDED
from ..functions import count_of, filled
from ..makers import (
    Signal,
    at_audio_rate,
    channels_of,
    constant,
    is_multichannel,
    rate_of,
    transposed,
    vector,
)
from ..operators import total
from ..signals import as_signal
from .registry import each, make, member, recipe


def mix(sources: Signal) -> Signal:
    """The sum of a list. Items with several channels are summed channel by channel."""
    sources = channels_of(sources)
    if any(map(is_multichannel, sources)):
        return vector([mix(column) for column in transposed(sources)])
    return total(sources)


@recipe("Mix", "new ar kr")
def mix_at(rate: str, sources: Signal) -> Signal:
    def converted(mixed: Signal) -> Signal:
        if rate == "kr" and rate_of(mixed) == CalculationRate.AUDIO:
            return stock.A2K.kr(source=mixed)
        return at_audio_rate(mixed) if rate == "ar" else mixed

    return each(converted, mix(sources))


def _filling_mix(rate: str) -> Callable[..., Signal]:
    def fill(n: int, function: Callable[..., Signal]) -> Signal:
        """The sum of what `function(index)` gives for each index. It need not take the index."""
        return vector(mix_at(rate, filled(n, function)))

    return fill


member("Mix.fill")(_filling_mix("new"))
member("Mix.arFill")(_filling_mix("ar"))
member("Mix.krFill")(_filling_mix("kr"))


@recipe("NumChannels", "ar")
def to_channel_count(
    rate: str, source: Signal, channel_count: int = 2, mixdown: bool = True
) -> Signal:
    sources = channels_of(source)
    if len(sources) == 1:
        return sources[0] if channel_count == 1 else sources * count_of(channel_count)
    size = math.ceil(len(sources) / channel_count)
    groups = [sources[at : at + size] for at in range(0, len(sources), size)]
    return [mix(group) if mixdown else group[0] for group in groups]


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
    return mix(make(stock.Pan2, rate, source=source, position=positions, level=1)) * level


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


@member("Splay.arFill")
def fill_splay(
    n: int,
    function: Callable[..., Signal],
    spread: Signal = 1,
    level: Signal = 1,
    center: Signal = 0,
    levelComp: bool = True,
) -> Signal:
    """Spread what `function(index)` gives for each index."""
    return splay("ar", at_audio_rate(filled(n, function)), spread, level, center, levelComp)


@member("SplayAz.arFill")
def fill_splay_az(
    numChans: int,
    n: int,
    function: Callable[..., Signal],
    spread: Signal = 1,
    level: Signal = 1,
    width: Signal = 2,
    center: Signal = 0,
    orientation: Signal = 0.5,
    levelComp: bool = True,
) -> Signal:
    """Spread what `function(index)` gives for each index round a ring."""
    sources = at_audio_rate(filled(n, function))
    return splay_az("ar", numChans, sources, spread, level, width, center, orientation, levelComp)


@recipe("AudioIn", "ar")
def audio_in(rate: str, channel: Signal = 0) -> Signal:
    """sclang's old `SoundIn`, which counts from 1."""
    return sound_in(rate, vector([channel])[0] - 1)


@recipe("SoundIn", "ar")
def sound_in(rate: str, bus: Signal = 0) -> Signal:
    return make(stock.In, rate, bus=make(stock.NumOutputBuses, "ir") + bus)


@recipe("Silent", "ar")
def silent(rate: str, channel_count: int = 1) -> Signal:
    return stock.Silence.ar(channel_count)


def _crossfading_select(crossfade: Callable[..., Signal]) -> Callable[..., Signal]:
    def select(rate: str, selector: Signal, sources: Signal, *, wrap: Signal = 1) -> Signal:
        """sclang takes `wrap` too, and does nothing with it."""
        selector = vector([selector])[0]
        if any(map(is_multichannel, sources)):
            return vector([select(rate, selector, column) for column in transposed(sources)])
        even, odd = (
            make(stock.Select, rate, selector=index, sources=sources)
            for index in (selector.round(2), selector.truncate(2) + 1)
        )
        return crossfade(rate, even, odd, (selector * 2 - 1).fold2(1))

    return select


@recipe("LinXFade2", "ar kr")
def linear_crossfade(
    rate: str, in_a: Signal, in_b: Signal = 0, pan: Signal = 0, level: Signal = 1
) -> Signal:
    return make(ADDED["LinXFade2"], rate, in_a=in_a, in_b=in_b, pan=pan) * level


def _equal_power_crossfade(rate: str, in_a: Signal, in_b: Signal, pan: Signal) -> Signal:
    return make(stock.XFade2, rate, in_a=in_a, in_b=in_b, pan=pan, level=1)


recipe("SelectX", "ar kr")(_crossfading_select(_equal_power_crossfade))
recipe("LinSelectX", "ar kr")(_crossfading_select(linear_crossfade))


@recipe("SelectXFocus", "ar kr new")
def focused_select(
    rate: str, selector: Signal, sources: Signal, focus: Signal = 1, wrap: bool = False
) -> Signal:
    which, sources = vector([selector])[0], channels_of(sources)
    distances = [
        which.moddif(index, len(sources)) if wrap else which.absdif(index)
        for index in range(len(sources))
    ]
    pairs = zip(distances, sources, strict=True)
    return mix([(1 - distance * focus).max(0) * source for distance, source in pairs])


def _crossfading_input(reader: Signal) -> Callable[..., Signal]:
    def read(rate: str, bus: Signal, channel_count: int) -> Signal:
        bus = vector([bus])[0]
        even, odd = (
            make(reader, rate, bus=each, channel_count=channel_count)
            for each in (bus.round(2), bus.trunc(2) + 1)
        )
        crossfade = _equal_power_crossfade if rate == "ar" else linear_crossfade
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


@recipe("TChoose", "ar kr")
def choose(rate: str, trigger: Signal, sources: Signal) -> Signal:
    index = make(ADDED["TIRand"], rate, minimum=0, maximum=len(sources) - 1, trigger=trigger)
    return make(stock.Select, rate, selector=index, sources=sources)


@recipe("TWChoose", "ar kr")
def choose_by_weight(
    rate: str, trigger: Signal, sources: Signal, weights: Signal, normalize: Signal = 0
) -> Signal:
    index = make(stock.TWindex, rate, trigger=trigger, normalize=normalize, array=weights)
    return make(stock.Select, rate, selector=index, sources=sources)
