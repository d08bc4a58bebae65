"""A value's glide from one number to another."""

from typing import NamedTuple


def interpolate(start: float, target: float, part: float, is_exponential: bool) -> float:
    """The value so far from `start` to `target`: by equal ratios if asked, unless 0 is between."""
    if is_exponential and start * target > 0:
        return float(start * (target / start) ** part)
    return start + (target - start) * part


class Ramp(NamedTuple):
    """A glide that `begins` at some time and has a `length`, both in beats or both in seconds."""

    start: float
    target: float
    begins: float
    length: float
    is_exponential: bool = False

    def has_ended(self, time: float) -> bool:
        return not self.length or time >= self.begins + self.length

    def value_at(self, time: float) -> float:
        if self.has_ended(time):
            return self.target
        part = max(time - self.begins, 0) / self.length
        return interpolate(self.start, self.target, part, self.is_exponential)
