"""What the mini-notation's operators do to a step."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from ...errors import UsageError
from ..rhythms import euclid
from . import cycles, joins, words
from .haps import ONE, REST, Node, Time, check_density


def at_speeds(node: Node, speeds: Node, check: Callable[[Any], Time], seen: list[Time]) -> Node:
    """`node` at the speed that `check` makes of each value of `speeds`, which has `seen` those."""
    fastest = cycles.retimed(node, max(seen, default=ONE))
    return joins.inner(speeds, cached(lambda value: cycles.retimed(node, check(value))), fastest)


def cached(build: joins.Build) -> joins.Build:
    """Build each node once, as far as its value can be a key."""
    remembering = lru_cache(maxsize=64, typed=True)(build)

    def once(value: Any) -> Node:
        try:
            hash(value)
        except TypeError:
            return build(value)
        return remembering(value)

    return once


def rhythm(hits: Iterable[bool]) -> Node:
    return cycles.evenly("x" if hit else None for hit in hits)


@lru_cache(maxsize=256)
def euclidean_rhythm(hits: int, steps: int, rotate: int) -> Node:
    return rhythm(hit != (hits < 0) for hit in euclid(abs(hits), steps, rotate))


def euclidean(
    node: Node, hits: tuple[Node, list[int]], steps: tuple[Node, list[int]], turn: Node
) -> Node:
    """`node` in a Euclidean rhythm. `hits` and `steps` come with all the values that they have."""
    counts, sizes = [abs(each) for each in hits[1]], steps[1]
    if counts and sizes:
        # These two pairs must fit. Any other excess shows only in playing, and fills the steps.
        euclid(max(counts), max(sizes))
        euclid(min(counts), min(sizes))
    busiest = euclidean_rhythm(0, max(sizes, default=1), 0)

    def with_hits(k: int) -> Node:
        return joins.inner(steps[0], lambda n: with_steps(max(-n, min(k, n)), n), busiest)

    def with_steps(k: int, n: int) -> Node:
        return joins.inner(turn, lambda r: euclidean_rhythm(int(k), int(n), int(r)), busiest)

    nested = Node(REST.haps, busiest.density, max(steps[0].depth, turn.depth) + 3)
    timing = joins.inner(hits[0], cached(with_hits), nested)
    return joins.applied(timing, cycles.branched(node, -1), joins.second)


def run(first: int, last: int) -> range:
    check_density(abs(last - first) + 1)
    way = 1 if last >= first else -1
    return range(first, last + way, way)


def runs(firsts: Node, lasts: Node, longest: int) -> Node:
    """In the time of each value of `firsts`, the whole numbers from it to the value of `lasts`."""
    like = Node(REST.haps, longest, lasts.depth + 2)

    def starting_at(first: int) -> Node:
        def up_to(last: int) -> Node:
            return cycles.evenly(run(int(first), int(last)))

        return joins.within(lasts, lambda hap: up_to(hap.value), like, joins.second)

    return joins.squeezed(firsts, cached(starting_at), like)


def notes_of(word: words.Value) -> tuple[float, ...]:
    if not (notes := words.chord_notes(word)):
        raise UsageError(f"{word!r} is not a chord. Write a root and a name, as in c'maj")
    return notes
