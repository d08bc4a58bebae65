"""Methods that change a pattern only at some times, by count or by chance."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Self

from ....errors import whole
from .. import arguments, cycles, joins, operators
from ..arguments import count, time, truth
from ..base import BasePattern, Patterned, patterned
from ..haps import ONE, REST, Hap, Node, Query, Time
from .timing import repeating, rotating

_PERIOD = count("n", 1, math.inf)


class Conditions(BasePattern):
    def every(self, n: Patterned, change: Callable[[Self], Self], offset: Patterned = 0) -> Self:
        """With `change` made in cycle `offset` and in every `n`th from there."""
        node = self._periodically("every", n, change, offset)
        return self._then(node, "every", n, change, *([offset] if offset != 0 else []))

    def first_of(self, n: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made in the first of every `n` cycles."""
        return self._then(self._periodically("first_of", n, change, 0), "first_of", n, change)

    def last_of(self, n: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made in the last of every `n` cycles."""
        return self._then(self._periodically("last_of", n, change, -1), "last_of", n, change)

    def when(self, condition: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made wherever a pattern is not 0, "f" or "false". Its rests are silent."""
        node = _switched(
            self._argument(condition, truth), self._node, self._changed("when", change)
        )
        return self._then(node, "when", condition, change)

    def within(self, begin: Patterned, end: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made to the events that start between two places in each cycle."""

        def build(first: Time, last: Time) -> Node:
            return self._split("within", change, lambda hap, _: first <= hap.start % 1 <= last)

        node = patterned(build, (begin, time("begin")), (end, time("end")))
        return self._then(node, "within", begin, end, change)

    def chunk(self, n: Patterned, change: Callable[[Self], Self]) -> Self:
        """Each cycle `n` times, with `change` made to the next of its `n` parts each time."""
        return self._then(self._chunks("chunk", n, change, 1), "chunk", n, change)

    def chunk_back(self, n: Patterned, change: Callable[[Self], Self]) -> Self:
        """As `chunk`, but through the parts backwards."""
        return self._then(self._chunks("chunk_back", n, change, -1), "chunk_back", n, change)

    def apply(self, change: Callable[[Self], Self]) -> Self:
        """What a function makes of it."""
        return self._then(self._changed("apply", change), "apply", change)

    def hush(self) -> Self:
        """Silence."""
        return self._then(REST, "hush")

    def degrade_by(self, chance: Patterned) -> Self:
        """With each event dropped by that chance."""
        node = cycles.thinned(self._node, self._argument(chance, arguments.chance))
        return self._then(node, "degrade_by", chance)

    def degrade(self, chance: Patterned = 0.5) -> Self:
        """As `degrade_by`, and by half unless told."""
        return self._like(self.degrade_by(chance), "degrade", chance)

    def undegrade_by(self, chance: Patterned) -> Self:
        """As `degrade_by`, but it keeps just what `degrade_by(1 - chance)` drops."""
        kept = self._argument(chance, lambda value: 1 - arguments.chance(value))
        return self._then(
            cycles.thinned(self._node, kept, is_inverted=True), "undegrade_by", chance
        )

    def sometimes_by(self, chance: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made to each event by that chance."""
        node = self._by_chance("sometimes_by", chance, change, lambda hap: hap.start)
        return self._then(node, "sometimes_by", chance, change)

    def sometimes(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to half of the events, at random."""
        return self._as_often("sometimes", 0.5, change)

    def often(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to three events in four, at random."""
        return self._as_often("often", 0.75, change)

    def rarely(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to one event in four, at random."""
        return self._as_often("rarely", 0.25, change)

    def almost_always(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to nine events in ten, at random."""
        return self._as_often("almost_always", 0.9, change)

    def almost_never(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to one event in ten, at random."""
        return self._as_often("almost_never", 0.1, change)

    def always(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to every event."""
        return self._then(self._changed("always", change), "always", change)

    def never(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to no event."""
        return self._then(self._node, "never", change)

    def some_cycles_by(self, chance: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made to each cycle by that chance."""
        node = self._by_chance("some_cycles_by", chance, change, lambda hap: Time(hap.start // 1))
        return self._then(node, "some_cycles_by", chance, change)

    def some_cycles(self, change: Callable[[Self], Self]) -> Self:
        """With `change` made to half of the cycles, at random."""
        return self._like(self.some_cycles_by(0.5, change), "some_cycles", change)

    def shuffle(self, n: Patterned) -> Self:
        """The `n` parts of each cycle in a random order, each once."""

        def order(draws: list[float]) -> list[int]:
            return sorted(range(len(draws)), key=draws.__getitem__)

        return self._then(self._rearranged(n, order), "shuffle", n)

    def scramble(self, n: Patterned) -> Self:
        """As `shuffle`, but a part may come several times, or not at all."""
        node = self._rearranged(n, lambda draws: [int(draw * len(draws)) for draw in draws])
        return self._then(node, "scramble", n)

    def _periodically(self, method: str, n: Patterned, change: object, offset: Patterned) -> Node:
        ways = [self._changed(method, change), self._node]

        def build(period: int, offset: int) -> Node:
            return cycles.by_cycle(lambda cycle, _: ways[bool((cycle - offset) % period)], ways)

        return patterned(build, (n, _PERIOD), (offset, lambda value: whole("offset", value)))

    def _chunks(self, method: str, n: Patterned, change: object, way: int) -> Node:
        def build(n: int) -> Node:
            turns = rotating(cycles.evenly(index == 0 for index in range(n)), n, way)
            repeated = repeating(self._node, n)
            return _switched(turns, repeated, self._changed(method, change, repeated))

        return patterned(build, (n, count("n")))

    def _split(self, method: str, change: object, test: Callable[[Hap, Query], bool]) -> Node:
        def build(marked: Node) -> Node:
            others = cycles.mapped(marked, lambda pair: None if pair[0] else pair[1])
            chosen = cycles.mapped(marked, lambda pair: pair[1] if pair[0] else None)
            both = [others, self._changed(method, change, chosen)]
            # No event is in both, so it is only as busy as the busier.
            return replace(cycles.layers(both), density=max(node.density for node in both))

        def mark(hap: Hap, query: Query) -> Hap:
            return hap.holding((test(hap, query), hap.value))

        return cycles.shared(cycles.edited(self._node, mark), build)

    def _by_chance(
        self, method: str, chance: Patterned, change: object, time_of: Callable[[Hap], Time]
    ) -> Node:
        chances, purpose = self._argument(chance, arguments.chance), f"sometimes {self._node.depth}"

        def is_chosen(hap: Hap, query: Query) -> bool:
            when = time_of(hap)
            return query.random(purpose, when) < cycles.chance_at(chances, when, query)

        return self._split(method, change, is_chosen)

    def _as_often(self, method: str, chance: float, change: object) -> Self:
        node = self._by_chance(method, chance, change, lambda hap: hap.start)
        return self._then(node, method, change)

    def _rearranged(self, n: Patterned, order: Callable[[list[float]], list[int]]) -> Node:
        node, purpose = self._node, f"order {self._node.depth}"

        def build(n: int) -> Node:
            moved = operators.cached(lambda by: cycles.retimed(node, ONE, Time(by, n)))

            def moves(cycle: int, query: Query) -> Node:
                parts = order([query.random(purpose, cycle + Time(at, n)) for at in range(n)])
                return cycles.evenly(at - part for at, part in enumerate(parts))

            return joins.inner(cycles.by_cycle(moves, [Node(REST.haps, n)]), moved, moved(0))

        return patterned(build, (n, count("n")))


def _switched(switch: Node, off: Node, on: Node) -> Node:
    like = Node(REST.haps, max(off.density, on.density), max(off.depth, on.depth))
    return joins.inner(switch, lambda is_on: on if is_on else off, like)
