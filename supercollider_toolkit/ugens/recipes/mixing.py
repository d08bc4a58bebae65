"""Summing and spreading signals."""

import math
from collections.abc import Callable

import supriya.ugens as stock
from supriya import CalculationRate

from ..functions import count_of, filled
from ..makers import (
    Signal,
    at_audio_rate,
    channels_of,
    is_multichannel,
    rate_of,
    transposed,
    vector,
)
from ..operators import total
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


@recipe("SplayZ", "ar")
def old_splay_az(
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
    """What sclang had before `SplayAz`."""
    count = max(2, len(channels_of(source)))
    places = [(2 * index / (count - 1) - 1) * vector(spread) + center for index in range(count)]
    ring = {"channel_count": channel_count, "width": width, "orientation": orientation}
    panned = make(stock.PanAz, rate, source=source, position=places, amplitude=1, **ring)
    return mix(panned) * (vector(level) * (count**-0.5 if normalize else 1))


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


@recipe("Silent", "ar")
def silent(rate: str, channel_count: int = 1) -> Signal:
    return stock.Silence.ar(channel_count)
