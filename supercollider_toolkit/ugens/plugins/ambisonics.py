"""Transforms of an ambisonic B-format field: W, X, Y and Z."""

import math
from functools import partial

from ..catalogue import maker as stock
from ..makers import Signal, at_audio_rate, channels_of, vector
from .registry import recipe
from .table import NAMES
from .units import unit

_SPEED_OF_SOUND = 343


def _turn(first: int, second: int, rate: str, *inputs: Signal) -> Signal:
    *field, angle = inputs
    turned = stock("Rotate2").ar(field[first], field[second], vector(angle) * (-1 / math.pi))
    field[first], field[second] = turned
    return field


recipe("Rotate")(partial(_turn, 1, 2))
recipe("Tilt")(partial(_turn, 1, 3))
recipe("Tumble")(partial(_turn, 2, 3))


def _transform(name: str, rate: str, field: Signal, *controls: Signal) -> Signal:
    channels = channels_of(field)[:4]
    channels += at_audio_rate([0] * (4 - len(channels)))
    last = [_SPEED_OF_SOUND] if name in ("FoaNFC", "FoaProximity") else []
    return unit(name, rate, [*channels, *controls, *last], 4)


for _name in NAMES:
    if _name.startswith("Foa") and _name != "FoaPanB":
        recipe(_name)(partial(_transform, _name))
