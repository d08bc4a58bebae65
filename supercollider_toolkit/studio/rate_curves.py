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


class RateSegment(NamedTuple):
    """So many seconds of output, in which the rate glides to `rate`."""

    seconds: float
    rate: float


class RateCurve(NamedTuple):
    """A rate over time: it starts at `first_rate`, and glides through the `segments`."""

    first_rate: float
    segments: list[RateSegment]

    @property
    def seconds(self) -> float:
        return sum(segment.seconds for segment in self.segments)

    def scaled_to(self, seconds: float) -> "RateCurve":
        """Return the same shape, sped up or slowed down to last so long."""
        factor = self.seconds / seconds
        rates = [self.first_rate * factor, *(each.rate * factor for each in self.segments)]
        fastest = max(map(abs, rates))
        if fastest > MAXIMUM_RATE * (1 + 1e-9):
            raise UsageError(
                f"seconds={seconds:g} needs a rate of {fastest:.3g}, and {MAXIMUM_RATE:g} is the "
                f"most. The shortest is {seconds * fastest / MAXIMUM_RATE:.4g} s"
            )
        first, *later = (min(max(rate, -MAXIMUM_RATE), MAXIMUM_RATE) for rate in rates)
        lengths = (segment.seconds / factor for segment in self.segments)
        return RateCurve(first, list(map(RateSegment, lengths, later)))


def rate_curve(rate: Rate, length: float, seconds: float | None) -> RateCurve:
    """Return the curve through a sound of `length` seconds, scaled to last `seconds` if given."""
    if isinstance(rate, numbers.Real | str) or not hasattr(rate, "__iter__"):
        rate = finite("rate", rate, -MAXIMUM_RATE, MAXIMUM_RATE)
        if abs(rate) < _SLOWEST_RATE:
            raise UsageError(
                f"rate={rate:g} would hardly move; a whole sound needs at least {_SLOWEST_RATE:g}"
            )
        if seconds is not None and abs(rate) != 1:
            raise UsageError("rate and seconds each set the length; give only one of them")
        curve = RateCurve(rate, [RateSegment(length / abs(rate), rate)])
    else:
        curve = _from_points(_checked_points(rate), length)
    return curve if seconds is None else curve.scaled_to(finite("seconds", seconds, 1e-6))


def read_rate(text: str) -> Rate:
    """Parse a number, or points such as "4:1,8:0.25"."""
    try:
        if ":" not in text:
            return float(text)
        pairs = (point.split(":") for point in text.strip(", ").split(","))
        return [(float(second), float(rate)) for second, rate in pairs]
    except ValueError:
        raise UsageError(
            f"A rate must be a number, or SECOND:RATE points such as 4:1,8:0.25, not {text!r}"
        ) from None


def _checked_points(curve: Any) -> list[tuple[float, float]]:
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


def _from_points(points: list[tuple[float, float]], length: float) -> RateCurve:
    """Join points. The rate is linear in the output's time, so its square is in the source's."""
    points = [(0, points[0][1]), *points, (max(length, points[-1][0]), points[-1][1])]
    segments = []
    for (start, first), (stop, last) in pairwise(points):
        if start >= length:
            break
        if stop > length:
            last = math.sqrt(first**2 + (last**2 - first**2) * (length - start) / (stop - start))
            stop = length
        if stop > start and first + last < 2 * _SLOWEST_RATE:
            raise UsageError(f"The curve stands still from {start:g} s, and would never end")
        seconds = 2 * (stop - start) / (first + last) if stop > start else 0
        segments.append(RateSegment(seconds, last))
    return RateCurve(points[0][1], segments)
