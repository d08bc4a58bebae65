"""Choosing among signals, and fading between them."""

from collections.abc import Callable

import supriya.ugens as stock

from ..added import ADDED
from ..makers import (
    Signal,
    channels_of,
    is_multichannel,
    transposed,
    vector,
)
from .mixing import mix
from .registry import make, recipe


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


def equal_power_crossfade(rate: str, in_a: Signal, in_b: Signal, pan: Signal) -> Signal:
    return make(stock.XFade2, rate, in_a=in_a, in_b=in_b, pan=pan, level=1)


recipe("SelectX", "ar kr")(_crossfading_select(equal_power_crossfade))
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
