"""sclang's words for plain numbers and lists, which in Python cannot have methods of ours.

Each method of a signal is a function too, so `60.midicps` is `ug.midicps(60)`, and `ug.Array` makes
lists that have the methods. Random numbers are drawn once, as the graph is built.
"""

import math
import random
from collections.abc import Callable, Iterable
from functools import cache, wraps
from typing import Any

from .functions import count_of, filled
from .signals import METHODS, Channels, Constant, Signal, as_signal


def _between(low: float, high: float) -> float:
    if isinstance(low, int) and isinstance(high, int):
        return random.randint(min(low, high), max(low, high))
    return random.uniform(low, high)


def _below(limit: float) -> float:
    number = random.random() * limit
    return int(number) if isinstance(limit, int) else number


# As in sclang, whole numbers give whole numbers.
_DRAWS: dict[str, Callable[..., Any]] = {
    "rand": _below,
    "rand2": lambda limit: _between(-limit, limit),
    "rrand": _between,
    "exprand": lambda low, high: low * math.exp(math.log(high / low) * random.random()),
    "linrand": lambda limit: min(_below(limit), _below(limit), key=abs),
    "bilinrand": lambda limit: _below(limit) - _below(limit),
    "sum3rand": lambda limit: sum(random.uniform(-limit, limit) for _ in range(3)) / 3,
    "coin": lambda chance: random.random() < chance,
}


@cache
def as_function(name: str) -> Callable[..., Any]:
    """A signal's method, as a function that takes numbers and lists too."""
    method = METHODS[name]

    @wraps(method)
    def function(*by_position: Any, **by_name: Any) -> Any:
        values = [*by_position, *by_name.values()]
        if name in _DRAWS and all(isinstance(each, int | float) for each in values):
            return _DRAWS[name](*values)
        if name == "choose" and len(values) == 1 and isinstance(values[0], list | tuple | range):
            return random.choice(values[0])
        result = method(*by_position, **by_name)
        return result.number if isinstance(result, Constant) else result

    return function


class ArrayMaker:
    """Makes a list of numbers or signals on which arithmetic and methods work item by item.

    >>> ug.Array([60, 64, 67]).midicps() * 2
    >>> ug.Array.fill(8, lambda i: ug.SinOsc.ar(110 * (i + 1)) / (i + 1))
    """

    def __call__(self, items: Iterable[Signal] = ()) -> Signal:
        return Channels(*items)

    def __repr__(self) -> str:
        return "ug.Array"

    def fill(self, size: int, function: Any) -> Signal:
        """What `function(index)` gives for each index. It need not take the index."""
        return filled(size, function)

    def series(self, size: int, start: Signal = 0, step: Signal = 1) -> Signal:
        """Values in equal steps."""
        return filled(size, lambda index: as_signal(start) + as_signal(step) * index)

    def geom(self, size: int, start: Signal, grow: Signal) -> Signal:
        """Values in equal ratios."""
        return filled(size, lambda index: as_signal(start) * as_signal(grow) ** index)

    def interpolation(self, size: int, start: Signal = 0, end: Signal = 1) -> Signal:
        """Values in equal steps from `start` to `end`."""
        return self.series(size, start, (as_signal(end) - start) / max(1, count_of(size) - 1))

    def rand(self, size: int, minVal: Signal, maxVal: Signal) -> Signal:
        """Random values between two."""
        return filled(size, lambda: as_function("rrand")(minVal, maxVal))

    def rand2(self, size: int, val: Signal) -> Signal:
        """Random values to either side of 0."""
        return filled(size, lambda: as_function("rand2")(val))

    def exprand(self, size: int, minVal: Signal, maxVal: Signal) -> Signal:
        """Random values between two, even in ratio."""
        return filled(size, lambda: as_function("exprand")(minVal, maxVal))

    def linrand(self, size: int, minVal: Signal, maxVal: Signal) -> Signal:
        """Random values between two, and likelier near the first."""
        return filled(size, lambda: minVal + as_function("linrand")(maxVal - minVal))


Array = ArrayMaker()
