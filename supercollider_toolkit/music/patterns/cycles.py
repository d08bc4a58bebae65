"""Nodes that lay values out in time, and that move or filter the haps of another node."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from typing import Any

from .haps import ONE, REST, ZERO, Hap, Node, Query, Time, above

Step = tuple[Node, Time]  # and its share of the time


def steady(value: Any) -> Node:
    """`value` once a cycle."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for cycle, low, high in query.cycles(begin, end):
            yield Hap(Time(cycle), Time(cycle + 1), low, high, value)

    return Node(haps, constant=value)


def continuous(value_at: Callable[[Time, Query], Any]) -> Node:
    """A value that is read at the beginning of whatever span is asked for."""
    return Node(
        lambda begin, end, query: [Hap(begin, end, begin, end, value_at(begin, query), True)]
    )


def _in_turn(steps: Sequence[Step], density: float, *, squeezed: bool) -> Node:
    """Each time a step's turn comes, it plays its own next cycle."""
    total = sum((weight for _, weight in steps), ZERO)
    lap = ONE if squeezed else total
    edges = [ZERO, *accumulate(weight * lap / total for _, weight in steps)]

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for cycle, _, _ in query.cycles(begin / lap, end / lap):
            origin = cycle * lap
            for index in range(max(bisect_right(edges, begin - origin) - 1, 0), len(steps)):
                node, left, right = (
                    steps[index][0],
                    origin + edges[index],
                    origin + edges[index + 1],
                )
                if left >= end:
                    break
                low, high = max(begin, left), min(end, right)
                if node.constant is not None:
                    query.count_step()
                    yield Hap(left, right, low, high, node.constant)
                elif node is not REST:
                    width = right - left
                    offset = left - cycle * width
                    span = (low - offset) / width, (high - offset) / width
                    for hap in node.haps(*span, query.branch(index)):
                        yield hap.moved(width, offset)

    return Node(haps, density, above(node for node, _ in steps))


def sequence(steps: Sequence[Step]) -> Node:
    """The steps share one cycle."""
    if len(steps) < 2:
        return steps[0][0] if steps else REST
    return _in_turn(steps, sum(node.density for node, _ in steps), squeezed=True)


def evenly(values: Iterable[Any]) -> Node:
    """Values that share one cycle. None is a rest."""
    return sequence([(REST if value is None else steady(value), ONE) for value in values])


def alternation(steps: Sequence[Step]) -> Node:
    """Each step takes as many cycles as its weight."""
    density = max(max(node.density / weight, 1) for node, weight in steps)
    return _in_turn(steps, density, squeezed=False)


def layers(nodes: Sequence[Node], *, same_seed: bool = True) -> Node:
    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for index, node in enumerate(nodes):
            yield from node.haps(begin, end, query if same_seed else query.branch(index))

    if len(nodes) < 2:
        return nodes[0] if nodes else REST
    return Node(haps, sum(node.density for node in nodes), above(nodes))


def by_cycle(pick: Callable[[int, Query], Node], like: Sequence[Node]) -> Node:
    """The node that `pick` gives for each cycle, about as busy as those that it is `like`."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for cycle, low, high in query.cycles(begin, end):
            yield from pick(cycle, query).haps(low, high, query)

    return Node(haps, max(node.density for node in like), above(like))


def choice(nodes: Sequence[Node]) -> Node:
    """One of `nodes` in each cycle, at random."""
    purpose = f"choice {above(nodes)}"
    return by_cycle(
        lambda cycle, query: nodes[int(query.random(purpose, cycle) * len(nodes))], nodes
    )


def retimed(node: Node, speed: Time, delay: Time = ZERO) -> Node:
    """`node` so many times as fast, and then later by `delay`."""
    if not speed:
        return REST
    scale = 1 / speed

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for hap in node.haps((begin - delay) * speed, (end - delay) * speed, query):
            yield hap.moved(scale, delay)

    return Node(haps, max(node.density * float(speed), 1), node.depth + 1)


def delayed(node: Node, delay_in: Callable[[int], Time]) -> Node:
    """`node` later by an amount that depends on the cycle."""
    return by_cycle(lambda cycle, _: retimed(node, ONE, delay_in(cycle)), [node])


def backwards(node: Node) -> Node:
    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for cycle, low, high in query.cycles(begin, end):
            mirror = Time(2 * cycle + 1)
            for hap in node.haps(mirror - high, mirror - low, query):
                whole = mirror - hap.stop, mirror - hap.start
                yield Hap(*whole, mirror - hap.end, mirror - hap.begin, *hap[4:])

    return Node(haps, node.density, node.depth + 1)


def zoomed(node: Node, first: Time, last: Time) -> Node:
    """What lies between two places in each cycle, filling that cycle."""
    if first >= last:
        return REST
    width = last - first

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for cycle, low, high in query.cycles(begin, end):
            origin = cycle + first - cycle * width
            for hap in node.haps(low * width + origin, high * width + origin, query):
                seen = hap.moved(1 / width, -origin / width)
                # As in Strudel, one that began in an earlier cycle is measured from that cycle.
                if earlier := math.floor(hap.begin) - math.floor(hap.start):
                    shift = earlier / width - earlier
                    seen = seen._replace(start=seen.start + shift, stop=seen.stop + shift)
                yield seen

    return Node(haps, max(node.density * float(width), 1), node.depth + 1)


def compressed(node: Node, first: Time, last: Time) -> Node:
    """Each cycle of `node` between two places in that cycle, with rests around it."""
    if not 0 <= first < last <= 1:
        return REST
    width = last - first

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for cycle, low, high in query.cycles(begin, end):
            low, high = max(low, cycle + first), min(high, cycle + last)
            if low < high:
                yield from retimed(node, 1 / width, cycle + first - cycle * width).haps(
                    low, high, query
                )

    return Node(haps, node.density, node.depth + 1)


def branched(node: Node, index: int | str) -> Node:
    """`node` with a seed of its own."""
    return Node(
        lambda begin, end, query: node.haps(begin, end, query.branch(index)),
        node.density,
        node.depth,
        node.constant,
    )


def shared(node: Node, build: Callable[[Node], Node]) -> Node:
    """What `build` makes of `node`, in which all uses of it have the same random draws.

    Uses that ask for the same span one after another share the work too.
    """
    key = object()
    last: list[tuple[object, list[Hap]]] = [(None, [])]

    def haps(begin: Time, end: Time, query: Query) -> list[Hap]:
        (asked, found), query = last[0], query.kept(key)
        if asked != (query, begin, end):
            found = list(node.haps(begin, end, query))
            last[0] = (query, begin, end), found
        return found

    built = build(Node(haps, node.density, node.depth, node.constant))
    return Node(
        lambda begin, end, query: built.haps(begin, end, query.kept_as(key)),
        built.density,
        built.depth,
    )


def edited(node: Node, edit: Callable[[Hap, Query], Hap | None]) -> Node:
    """`node` with each hap changed, or dropped."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for hap in node.haps(begin, end, query):
            if changed := edit(hap, query):
                yield changed

    return Node(haps, node.density, node.depth + 1)


def mapped(node: Node, change: Callable[[Any], Any]) -> Node:
    """`node` with each value changed. A change to None makes a rest."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        for hap in node.haps(begin, end, query):
            if (value := change(hap.value)) is not None:
                yield hap.holding(value)

    return Node(haps, node.density, node.depth + 1)


def thinned(node: Node, chance: Node, *, is_inverted: bool = False) -> Node:
    """`node` with each hap dropped by the chance that holds as it starts, or with those alone."""
    # The depth makes a second thinning drop other haps than the first did.
    purpose = f"thin {node.depth}"

    def thin(hap: Hap, query: Query) -> Hap | None:
        is_dropped = query.random(purpose, hap.start) < chance_at(chance, hap.start, query)
        return hap if is_dropped == is_inverted else None

    return edited(node, thin)


def chance_at(chance: Node, time: Time, query: Query) -> float:
    """The chance that holds at a time. In a rest it is 0."""
    if chance.constant is not None:
        return float(chance.constant)
    return float(next(iter(chance.values_at(time, query)), 0))
