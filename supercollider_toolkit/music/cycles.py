"""The functions that patterns are made of, each from a span of time to the sounds within it.

Time is in cycles, as exact fractions. The model is TidalCycles': a sound is known both by its
whole extent and by the part of it that was asked for, so a long one starts only once.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from hashlib import blake2b
from itertools import accumulate
from typing import Any, NamedTuple

from ..errors import UsageError, finite
from .rhythms import MOST_STEPS

_DEEPEST = 100
_MOST_WORK = 6 * MOST_STEPS
_INSTANT = Fraction(1, 10**30)
ONE = Fraction(1)


def check_density(steps: float) -> None:
    if steps > MOST_STEPS:
        raise UsageError(f"That is {math.ceil(steps)} steps a cycle, and the most is {MOST_STEPS}")


class Sound(NamedTuple):
    """A value that lasts from `start` to `stop`, as seen between `begin` and `end`."""

    start: Fraction
    stop: Fraction
    begin: Fraction
    end: Fraction
    value: Any

    def moved(self, scale: Fraction, offset: Fraction | int) -> "Sound":
        start, stop, begin, end = (time * scale + offset for time in self[:4])
        if scale < 0:
            return Sound(stop, start, end, begin, self.value)
        return Sound(start, stop, begin, end, self.value)


class Query:
    """One query of a pattern. It holds the seed, and limits the work: density is an estimate."""

    def __init__(self, seed: str, work: Iterator[int] | None = None) -> None:
        self._seed = seed
        self._work = work or iter(range(_MOST_WORK, 0, -1))

    def branch(self, index: int) -> "Query":
        """The same query with another seed, so that equal steps do not all fall alike."""
        return Query(f"{self._seed}.{index}", self._work)

    def random(self, purpose: str, time: Fraction | int) -> float:
        digest = blake2b(f"{self._seed} {purpose} {time}".encode(), digest_size=6).digest()
        return int.from_bytes(digest) / 2**48

    def cycles(self, begin: Fraction, end: Fraction) -> Iterator[tuple[int, Fraction, Fraction]]:
        """A span cut at the cycles' edges."""
        for cycle in range(math.floor(begin), math.ceil(end)):
            if not next(self._work, 0):
                raise UsageError("The pattern has too many steps in this cycle. Slow it down")
            yield cycle, max(begin, Fraction(cycle)), min(end, Fraction(cycle + 1))


@dataclass(frozen=True)
class Node:
    """A node of a pattern. `density` is about its steps a cycle; `depth` is how deeply it nests."""

    sounds: Callable[[Fraction, Fraction, Query], Iterable[Sound]]
    density: float = 1
    depth: int = 0

    def __post_init__(self) -> None:
        check_density(self.density)
        if self.depth > _DEEPEST:
            raise UsageError(f"The pattern is nested or changed more than {_DEEPEST} times over")

    def values_at(self, time: Fraction, query: Query) -> list[Any]:
        sounds = self.sounds(time, time + _INSTANT, query)
        return [sound.value for sound in sounds if sound.begin == time]


Step = tuple[Node, Fraction]  # and its share of the time
REST = Node(lambda begin, end, query: ())


def exact(name: str, value: Any) -> Fraction:
    """A number as a fraction. A float is taken for the simple one that it is near, like 1/3."""
    number = finite(name, value)
    if isinstance(value, int | Fraction):
        return Fraction(value)
    return Fraction(number).limit_denominator(1_000_000)


def _above(nodes: Iterable[Node]) -> int:
    return 1 + max(node.depth for node in nodes)


def steady(value: Any) -> Node:
    """`value` once a cycle."""

    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for cycle, low, high in query.cycles(begin, end):
            yield Sound(Fraction(cycle), Fraction(cycle + 1), low, high, value)

    return Node(sounds)


def _in_turn(steps: Sequence[Step], density: float, *, squeezed: bool) -> Node:
    """Each time a step's turn comes, it plays its own next cycle."""
    total = sum(weight for _, weight in steps)
    edges = [Fraction(0), *accumulate(weight / total for _, weight in steps)]
    lap = ONE if squeezed else Fraction(total)

    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for cycle, low, high in query.cycles(begin / lap, end / lap):
            for index in range(bisect_right(edges, low - cycle) - 1, len(steps)):
                left, right = cycle + edges[index], cycle + edges[index + 1]
                if left >= high:
                    break
                width = right - left
                offset = left - cycle * width
                span = (max(low, left) - offset) / width, (min(high, right) - offset) / width
                for sound in steps[index][0].sounds(*span, query.branch(index)):
                    yield sound.moved(width * lap, offset * lap)

    return Node(sounds, density, _above(node for node, _ in steps))


def sequence(steps: Sequence[Step]) -> Node:
    """The steps share one cycle."""
    if len(steps) < 2:
        return steps[0][0] if steps else REST
    return _in_turn(steps, sum(node.density for node, _ in steps), squeezed=True)


def alternation(steps: Sequence[Step]) -> Node:
    """Each step takes as many cycles as its weight."""
    density = max(max(node.density / weight, 1) for node, weight in steps)
    return _in_turn(steps, density, squeezed=False)


def rhythm(hits: Iterable[bool]) -> Node:
    hit = steady("x")
    return sequence([(hit if on else REST, ONE) for on in hits])


def layers(nodes: Sequence[Node], *, same_seed: bool) -> Node:
    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for index, node in enumerate(nodes):
            yield from node.sounds(begin, end, query if same_seed else query.branch(index))

    if len(nodes) < 2:
        return nodes[0] if nodes else REST
    return Node(sounds, sum(node.density for node in nodes), _above(nodes))


def _by_cycle(nodes: Sequence[Node], pick: Callable[[int, Query], Node]) -> Node:
    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for cycle, low, high in query.cycles(begin, end):
            yield from pick(cycle, query).sounds(low, high, query)

    return Node(sounds, max(node.density for node in nodes), _above(nodes))


def choice(nodes: Sequence[Node]) -> Node:
    """One of `nodes` in each cycle, at random."""
    purpose = f"choice {_above(nodes)}"
    return _by_cycle(
        nodes, lambda cycle, query: nodes[int(query.random(purpose, cycle) * len(nodes))]
    )


def every(node: Node, changed: Node, period: int, offset: int) -> Node:
    return _by_cycle(
        [node, changed], lambda cycle, _: node if (cycle - offset) % period else changed
    )


def retimed(node: Node, speed: Fraction, delay: Fraction = Fraction(0)) -> Node:
    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for sound in node.sounds((begin - delay) * speed, (end - delay) * speed, query):
            yield sound.moved(1 / speed, delay)

    return Node(sounds, max(node.density * speed, 1), node.depth + 1) if speed else REST


def backwards(node: Node) -> Node:
    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for cycle, low, high in query.cycles(begin, end):
            mirror = 2 * cycle + 1
            for sound in node.sounds(mirror - high, mirror - low, query):
                yield sound.moved(-ONE, mirror)

    return Node(sounds, node.density, node.depth + 1)


def thinned(node: Node, chance: float) -> Node:
    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for sound in node.sounds(begin, end, query):
            # The depth makes a second thinning drop other sounds than the first did.
            if query.random(f"thin {node.depth}", sound.start) >= chance:
                yield sound

    return Node(sounds, node.density, node.depth + 1)


def mapped(node: Node, change: Callable[[Any], Any]) -> Node:
    """`node` with each value changed. A change to None makes a rest."""

    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for sound in node.sounds(begin, end, query):
            if (value := change(sound.value)) is not None:
                yield sound._replace(value=value)

    return Node(sounds, node.density, node.depth + 1)


def combined(timing: Node, other: Node, combine: Callable[[Any, Any], Any]) -> Node:
    """Each sound of `timing` meets the values that `other` has as it starts."""

    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for sound in timing.sounds(begin, end, query):
            for value in other.values_at(sound.start, query.branch(-1)):
                yield sound._replace(value=combine(sound.value, value))

    return Node(sounds, timing.density, _above([timing, other]))


def steered(setting: Node, build: Callable[[Any], Node], busiest: Node) -> Node:
    """What `build` makes of each value of `setting`, for as long as that value lasts."""

    def sounds(begin: Fraction, end: Fraction, query: Query) -> Iterator[Sound]:
        for held in setting.sounds(begin, end, query.branch(-2)):
            yield from build(held.value).sounds(held.begin, held.end, query)

    return Node(sounds, max(busiest.density, setting.density), _above([setting, busiest]))
