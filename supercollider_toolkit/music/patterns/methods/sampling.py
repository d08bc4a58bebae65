"""Methods that cut up the samples that a pattern plays, and set their speed."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any, Self

from ....errors import UsageError, finite, listed
from .. import arguments, cycles, joins
from ..arguments import count, number, slowness
from ..base import BasePattern, Patterned, node_of, patterned
from ..events import Tagged, adjusted, control_of, merged, plain, tagged, with_controls
from ..haps import Hap, Node, Query, Time

Region = tuple[float, float]
# The controls that set either end of one.
_EDGES = {"position": 0, "begin": 0, "start": 0, "end": 1, "finish": 1}


class Sampling(BasePattern):
    def chop(self, n: Patterned) -> Self:
        """Each event as `n` events, which play the `n` parts of its sample in turn."""

        def build(n: int) -> Node:
            parts = cycles.evenly(_regions(n))
            return joins.squeezed(self._node, lambda _: parts, parts, _narrowed)

        return self._then(patterned(build, (n, count("n"))), "chop", n)

    def striate(self, n: Patterned) -> Self:
        """The pattern `n` times a cycle, each time with the next of `n` parts of its samples."""

        def build(n: int) -> Node:
            parts = cycles.retimed(cycles.evenly(_regions(n)), Time(1, n))
            return cycles.retimed(joins.applied(self._node, parts, _narrowed), Time(n))

        return self._then(patterned(build, (n, count("n"))), "striate", n)

    def slice(self, n: Patterned, indices: Patterned) -> Self:
        """Its samples cut into `n` parts, which a pattern of indices plays, from 0 and wrapping.

        In place of `n`, a list gives the places to cut, from 0 to 1.
        """
        return self._then(self._sliced(n, indices), "slice", n, indices)

    def splice(self, n: Patterned, indices: Patterned) -> Self:
        """As `slice`, with each part at the speed that fits it to its step."""
        return self._then(cycles.edited(self._sliced(n, indices), _fitted), "splice", n, indices)

    def fit(self) -> Self:
        """Each sample, or its part, at the speed that fits it to its event."""
        return self._then(cycles.edited(self._node, _fitted), "fit")

    def loop_at(self, n: Patterned) -> Self:
        """`n` times as slow, with each sample at the speed that makes it last `n` cycles."""

        def build(rate: Time) -> Node:
            length = {"cycles": float(1 / rate)}
            fitted = joins.changed(self._node, lambda held: with_controls(held, length))
            return cycles.retimed(fitted, rate)

        return self._then(patterned(build, (n, slowness)), "loop_at", n)

    def hurry(self, factor: Patterned) -> Self:
        """So many times as fast, and its samples too."""

        def build(factor: Time) -> Node:
            def faster(held: Any) -> Tagged:
                name = "speed" if "speed" in tagged(held).controls else "rate"
                return adjusted(held, name, lambda rate: rate * float(factor))

            return joins.changed(cycles.retimed(self._node, factor), faster)

        return self._then(patterned(build, (factor, arguments.speed)), "hurry", factor)

    def _sliced(self, n: Patterned, indices: Patterned) -> Node:
        timing, source = self._own(node_of(indices)), self._node

        def build(region_of: Callable[[float], Region]) -> Node:
            def combine(index: Any, held: Any) -> Tagged:
                region = region_of(number("An index")(plain(index)))
                return _narrowed(merged(index, held, plain(held)), region)

            return joins.outer(timing, lambda _: source, source, combine)

        if isinstance(n := listed(n), list | tuple):
            regions = _cut_at(n)
            return build(lambda index: regions[int(index // 1) % len(regions)])
        sizes = self._argument(n, count("n"))
        return joins.inner(
            sizes,
            lambda n: build(lambda index: (index % n / n, min((index % n + 1) / n, 1))),
            build(lambda _: (0, 1)),
        )


def _regions(n: int) -> list[Region]:
    return [(index / n, (index + 1) / n) for index in range(n)]


def _cut_at(places: Any) -> list[Region]:
    regions = list(pairwise(finite("A place to cut", place, 0, 1) for place in places))
    if not regions or any(first >= last for first, last in regions):
        raise UsageError(f"The places to cut must be two or more, and rise, not {places!r}")
    return regions


def _region_of(held: Any) -> Region:
    region = [0.0, 1.0]
    for name in tagged(held).controls:
        if name in _EDGES:
            region[_EDGES[name]] = control_of(held, name, 0)
    return region[0], region[1]


def _narrowed(held: Any, region: Region) -> Tagged:
    """With only that region of the part of its sample that it played."""
    first, last = _region_of(held)
    position, end = (first + place * (last - first) for place in region)
    narrowed = with_controls(held, {"position": position, "end": end})
    for alias in ("begin", "start", "finish"):
        narrowed.controls.pop(alias, None)
    return narrowed


def _fitted(hap: Hap, _: Query) -> Hap:
    first, last = _region_of(hap.value)
    length = float(hap.stop - hap.start) / (abs(last - first) or 1)
    return hap.holding(with_controls(hap.value, {"cycles": length}))
