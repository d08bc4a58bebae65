"""Nodes that are made of two: which gives the rhythm, and how their values meet."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from . import cycles
from .haps import ONE, Hap, Node, Query, Time, above

# Gives the value for two that meet, or None for a rest.
Combine = Callable[[Any, Any], Any]
Build = Callable[[Any], Node]
GAP = object()


def first(value: Any, _: Any) -> Any:
    return value


def second(_: Any, value: Any) -> Any:
    return value


def applied(timing: Node, other: Node, combine: Combine, *, has_gaps: bool = False) -> Node:
    """The rhythm of `timing`. Each hap is cut into parts where the values of `other` change.

    Where `other` rests there is no part, unless it `has_gaps`, whose value is `GAP`.
    """

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for hap in _inside_wholes(timing.haps(begin, end, query)):
            if other.constant is not None:
                if (value := combine(hap.value, other.constant)) is not None:
                    yield hap.holding(value)
                continue
            met = list(other.haps(hap.begin, hap.end, query))
            is_whole = hap.begin == hap.start and hap.end == hap.stop
            if not is_whole and any(each.is_continuous for each in met):
                met = list(other.haps(hap.start, hap.stop, query))  # one value for all its parts
            for each in _with_gaps(met, hap) if has_gaps else met:
                low, high = max(hap.begin, each.begin), min(hap.end, each.end)
                if low < high and (value := combine(hap.value, each.value)) is not None:
                    yield hap.part(low, high, value)

    return Node(haps, timing.density, above([timing, other]))


def changed(node: Node, change: Callable[[Any], Any]) -> Node:
    """`node` with each value changed, as by meeting a constant."""
    return applied(node, cycles.steady(True), lambda value, _: change(value))


def _inside_wholes(haps: Iterable[Hap]) -> Iterator[Hap]:
    """`zoomed` can leave a part that sticks out of its whole. As in Strudel, a join trims it."""
    for hap in haps:
        if hap.start <= hap.begin and hap.end <= hap.stop:
            yield hap
        elif (begin := max(hap.start, hap.begin)) < (end := min(hap.stop, hap.end)):
            yield hap.part(begin, end, hap.value)


def _with_gaps(met: list[Hap], hap: Hap) -> list[Hap]:
    reached = hap.begin
    for each in sorted(met, key=lambda each: each.begin):
        if reached < each.begin:
            met.append(Hap(reached, each.begin, reached, each.begin, GAP))
        reached = max(reached, each.end)
    return [*met, Hap(reached, hap.end, reached, hap.end, GAP)] if reached < hap.end else met


def sampled(timing: Node, other: Node, combine: Combine) -> Node:
    """The rhythm of `timing`. Each hap meets the values that `other` has as it starts."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for hap in timing.haps(begin, end, query):
            for value in other.values_at(hap.start, query.branch(-1)):
                yield hap.holding(combine(hap.value, value))

    return Node(haps, timing.density, above([timing, other]))


def inner(setting: Node, build: Build, like: Node, combine: Combine = second) -> Node:
    """What `build` makes of each value of `setting`, in its own rhythm, while that value lasts.

    What it makes is about as busy and as deep as the node that it is `like`.
    """

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for held in setting.haps(begin, end, query.branch(-2)):
            made = build(held.value).haps(held.begin, held.end, query)
            if combine is second:
                yield from made
            else:
                yield from (hap.holding(combine(held.value, hap.value)) for hap in made)

    is_fixed = setting.constant is not None and combine is second
    return Node(
        build(setting.constant).haps if is_fixed else haps,
        max(like.density, setting.density),
        above([setting, like]),
    )


def outer(timing: Node, build: Build, like: Node, combine: Combine = second) -> Node:
    """What `build` makes of each value of `timing`, in the rhythm of `timing`."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for held in timing.haps(begin, end, query):
            for hap in build(held.value).haps(held.begin, held.end, query):
                yield held.part(hap.begin, hap.end, combine(held.value, hap.value))

    return Node(haps, timing.density, above([timing, like]))


def within(timing: Node, place: Callable[[Hap], Node], like: Node, combine: Combine) -> Node:
    """The node that `place` gives for each hap of `timing`, cut off at that hap's edges."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for held in timing.haps(begin, end, query):
            if held.is_continuous:
                continue
            for hap in place(held).haps(held.begin, held.end, query):
                start, stop = max(held.start, hap.start), min(held.stop, hap.stop)
                if start < stop and (value := combine(held.value, hap.value)) is not None:
                    yield Hap(start, stop, hap.begin, hap.end, value, hap.is_continuous)

    return Node(haps, like.density, above([timing, like]))


def squeezed(timing: Node, build: Build, like: Node, combine: Combine = second) -> Node:
    """A cycle of what `build` makes of each value of `timing`, fitted into that value's time."""

    def place(hap: Hap) -> Node:
        width = hap.stop - hap.start
        return cycles.retimed(build(hap.value), 1 / width, hap.start - hap.start // 1 * width)

    return within(
        timing, place, Node(like.haps, timing.density * like.density, like.depth), combine
    )


def restarted(timing: Node, build: Build, like: Node, combine: Combine, *, is_reset: bool) -> Node:
    """What `build` makes of each value, from its cycle 0 or, if reset, from the present cycle."""

    def place(hap: Hap) -> Node:
        return cycles.retimed(build(hap.value), ONE, hap.start % 1 if is_reset else hap.start)

    return within(timing, place, like, combine)


def spread(node: Node, values_of: Callable[[Any], Iterable[Any]]) -> Node:
    """Several values at once in place of each, such as the notes of a chord."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for hap in node.haps(begin, end, query):
            yield from map(hap.holding, values_of(hap.value))

    return Node(haps, node.density, node.depth + 1)
