"""What a pattern is made of: a function from a span of time to the haps within it.

Time is in cycles, as exact fractions. The model and the word "hap" are Strudel's: a hap is known
both by its whole extent and by the part of it that was asked for, so a long one starts only once.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from hashlib import blake2b
from numbers import Rational
from typing import TYPE_CHECKING, Any, NamedTuple

from ...errors import UsageError, finite
from ..rhythms import MOST_STEPS

if TYPE_CHECKING:
    from fractions import Fraction as Time
else:
    try:  # the same class, compiled, and five times as fast
        from quicktions import Fraction as Time
    except ImportError:
        from fractions import Fraction as Time

__all__ = ["ONE", "REST", "ZERO", "Hap", "Node", "Query", "Time", "above", "check_density", "exact"]

_DEEPEST = 200
_MOST_WORK = 16 * MOST_STEPS
_INSTANT = Time(1, 10**30)
ZERO, ONE = Time(0), Time(1)


class Hap(NamedTuple):
    """A value that lasts from `start` to `stop`, as seen between `begin` and `end`.

    A continuous value has neither start nor stop, and those fields then repeat the other two.
    """

    start: Time
    stop: Time
    begin: Time
    end: Time
    value: Any
    is_continuous: bool = False

    def moved(self, scale: Time, offset: Time | int) -> "Hap":
        start, stop, begin, end, value, is_continuous = self
        start, stop = start * scale + offset, stop * scale + offset
        return Hap(start, stop, begin * scale + offset, end * scale + offset, value, is_continuous)

    def holding(self, value: Any) -> "Hap":
        return Hap(self.start, self.stop, self.begin, self.end, value, self.is_continuous)

    def part(self, begin: Time, end: Time, value: Any) -> "Hap":
        """The same hap, seen in another span and with another value."""
        if self.is_continuous:
            return Hap(begin, end, begin, end, value, True)
        return Hap(self.start, self.stop, begin, end, value)


class Query:
    """One query of a pattern. It holds the seed, and limits the work: density is an estimate."""

    __slots__ = ("_outer", "_seed", "_work")

    def __init__(
        self,
        seed: str,
        work: Iterator[int] | None = None,
        outer: dict[object, "Query"] | None = None,
    ) -> None:
        self._seed = seed
        self._work = work or iter(range(_MOST_WORK, 0, -1))
        self._outer = outer or {}

    def branch(self, index: int | str) -> "Query":
        """The same query with another seed, so that equal steps do not all fall alike."""
        return Query(f"{self._seed}.{index}", self._work, self._outer)

    def kept_as(self, key: object) -> "Query":
        """The same query, from whose branches `kept` leads back to it."""
        return Query(self._seed, self._work, self._outer | {key: self})

    def kept(self, key: object) -> "Query":
        return self._outer.get(key, self)

    def random(self, purpose: str, time: Time | int) -> float:
        digest = blake2b(f"{self._seed} {purpose} {time}".encode(), digest_size=6).digest()
        return int.from_bytes(digest) / 2**48

    def count_step(self) -> None:
        if not next(self._work, 0):
            raise UsageError("The pattern has too many steps to work out in this cycle")

    def cycles(self, begin: Time, end: Time) -> Iterator[tuple[int, Time, Time]]:
        """A span cut at the cycles' edges."""
        cycle = math.floor(begin)
        while begin < end:
            self.count_step()
            edge = end if end <= cycle + 1 else Time(cycle + 1)
            yield cycle, begin, edge
            cycle, begin = cycle + 1, edge


@dataclass(frozen=True, slots=True)
class Node:
    """A node of a pattern. `density` is about its steps a cycle; `depth` is how deeply it nests.

    `constant` is its value, if it is nothing but that value once a cycle.
    """

    haps: Callable[[Time, Time, Query], Iterable[Hap]]
    density: float = 1
    depth: int = 0
    constant: Any = None

    def __post_init__(self) -> None:
        if self.depth > _DEEPEST:
            raise UsageError(f"The pattern is nested or changed more than {_DEEPEST} times over")

    def values_at(self, time: Time, query: Query) -> list[Any]:
        return [hap.value for hap in self.haps(time, time + _INSTANT, query) if hap.begin == time]


def above(nodes: Iterable[Node]) -> int:
    """The depth of a node that is made of these. Seeds depend on it."""
    return 1 + max(node.depth for node in nodes)


def check_density(steps: float) -> None:
    if steps > MOST_STEPS:
        raise UsageError(
            f"That is about {math.ceil(steps)} steps a cycle, and the most is {MOST_STEPS}"
        )


def exact(name: str, value: Any) -> Time:
    """A number as a fraction. A float is taken for the simple one that it is near, like 1/3."""
    number = finite(name, value)
    if isinstance(value, Rational):
        return Time(int(value.numerator), int(value.denominator))
    return Time(number).limit_denominator(1_000_000)


REST = Node(lambda begin, end, query: ())
