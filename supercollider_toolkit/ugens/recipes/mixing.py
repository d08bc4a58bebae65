"""Summing, spreading and choosing among signals."""

from collections.abc import Callable

import supriya.ugens as stock
from supriya import CalculationRate

from ..added import ADDED
from ..makers import (
    Signal,
    at_audio_rate,
    channels_of,
    is_multichannel,
    rate_of,
    transposed,
    vector,
)
from .registry import each, make, recipe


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

    return each(converted, mix(sources))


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


@recipe("SoundIn", "ar")
def sound_in(rate: str, bus: Signal = 0) -> Signal:
    return make(stock.In, rate, bus=make(stock.NumOutputBuses, "ir") + bus)


@recipe("Silent", "ar")
def silent(rate: str, channel_count: int = 1) -> Signal:
    return stock.Silence.ar(channel_count)


def _crossfading_select(crossfade: Callable[..., Signal]) -> Callable[..., Signal]:
    def select(rate: str, selector: Signal, sources: Signal) -> Signal:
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
