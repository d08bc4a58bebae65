"""How fast to go through a sound: one rate, or a curve of them."""

import math
import numbers
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

from ..errors import UsageError, finite
from ..graph.samples.playhead import MAXIMUM_RATE

Rate: TypeAlias = float | Sequence[tuple[float, float]]

_SLOWEST_RATE = 0.001


class Leg(NamedTuple):
    """So many seconds of output, in which the rate glides to `rate`."""

    seconds: float
    rate: float


class Pace(NamedTuple):
    first_rate: float
    legs: list[Leg]

    @property
    def seconds(self) -> float:
        return sum(leg.seconds for leg in self.legs)

    def lasting(self, seconds: float) -> "Pace":
        """The same shape, sped up or slowed down."""
        factor = self.seconds / seconds
        legs = [Leg(leg.seconds / factor, leg.rate * factor) for leg in self.legs]
        fastest = max(abs(rate) for rate in (self.first_rate * factor, *(leg.rate for leg in legs)))
        if fastest > MAXIMUM_RATE * (1 + 1e-9):
            raise UsageError(
                f"seconds={seconds:g} needs a rate of {fastest:.3g}, and {MAXIMUM_RATE:g} is the "
                f"most. The shortest is {seconds * fastest / MAXIMUM_RATE:.4g} s"
            )
        return Pace(_held(self.first_rate * factor), [Leg(s, _held(rate)) for s, rate in legs])


def pace_of(rate: Rate, length: float, seconds: float | None) -> Pace:
    """For a sound of `length` seconds that, with `seconds`, must come to last that long."""
    if isinstance(rate, numbers.Real | str) or not hasattr(rate, "__iter__"):
        pace = _steady(finite("rate", rate, -MAXIMUM_RATE, MAXIMUM_RATE), length)
        if seconds is not None and abs(pace.first_rate) != 1:
            raise UsageError("rate and seconds each set the length; give only one of them")
    else:
        pace = _along(_points(rate), length)
    return pace if seconds is None else pace.lasting(finite("seconds", seconds, 1e-6))


def read_rate(text: str) -> Rate:
    """A number, or points such as "4:1,8:0.25"."""
    try:
        if ":" not in text:
            return float(text)
        pairs = (point.split(":") for point in text.strip(", ").split(","))
        return [(float(second), float(rate)) for second, rate in pairs]
    except ValueError:
        raise UsageError(
            f"A rate must be a number, or SECOND:RATE points such as 4:1,8:0.25, not {text!r}"
        ) from None


def _held(rate: float) -> float:
    return min(max(rate, -MAXIMUM_RATE), MAXIMUM_RATE)


def _steady(rate: float, length: float) -> Pace:
    if abs(rate) < _SLOWEST_RATE:
        raise UsageError(
            f"rate={rate:g} would hardly move; a whole sound needs at least {_SLOWEST_RATE:g}"
        )
    return Pace(rate, [Leg(length / abs(rate), rate)])


def _points(curve: Any) -> list[tuple[float, float]]:
    try:
        pairs = [(second, rate) for second, rate in curve]
    except (TypeError, ValueError):
        pairs = []
    if not pairs:
        raise UsageError("rate must be a number, or a list of (second of the source, rate) points")
    points = [
        (finite("A curve's second", second, 0), finite("A curve's rate", rate, 0, MAXIMUM_RATE))
        for second, rate in pairs
    ]
    for (earlier, _), (later, _) in pairwise(points):
        if later < earlier:
            raise UsageError(f"A curve's seconds must rise, and {later:g} follows {earlier:g}")
    return points


def _along(points: list[tuple[float, float]], length: float) -> Pace:
    """The rate changes evenly in the output's time, so its square does along the source."""
    points = [(0, points[0][1]), *points, (max(length, points[-1][0]), points[-1][1])]
    legs = []
    for (start, first), (stop, last) in pairwise(points):
        if start >= length:
            break
        if stop > length:
            last = math.sqrt(first**2 + (last**2 - first**2) * (length - start) / (stop - start))
            stop = length
        if stop > start and first + last < 2 * _SLOWEST_RATE:
            raise UsageError(f"The curve stands still from {start:g} s, and would never end")
        legs.append(Leg(2 * (stop - start) / (first + last) if stop > start else 0, last))
    return Pace(points[0][1], legs)
