"""Methods that give a pattern the rhythm of another, or put other patterns in its values' place."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any, Self

from ....errors import UsageError, finite, listed, suggest, whole
from ...rhythms import euclid
from .. import arguments, cycles, joins, operators
from ..arguments import count, is_true, speed, truth
from ..base import BasePattern, Patterned, argument, node_of, patterned
from ..events import merged, plain
from ..haps import REST, Hap, Node, Query, Time, above, exact

Lookup = Sequence[Any] | Mapping[Any, Any]
_TURN = count("rotate", -math.inf, math.inf)


class Structure(BasePattern):
    def struct(self, hits: Patterned) -> Self:
        """Struck at each hit of another pattern. Rests, 0, "f" and "false" are not hits."""
        return self._then(_struck(self._node, self._hits(hits)), "struct", hits)

    def rhythm(self, hits: Patterned) -> Self:
        """As `struct`, but each hit keeps the value that held as it started, even backwards."""
        timing = cycles.mapped(node_of(hits), lambda hit: hit if is_true(plain(hit)) else None)
        return self._then(joins.sampled(timing, self._node, joins.second), "rhythm", hits)

    def mask(self, hits: Patterned) -> Self:
        """Silent wherever another pattern has a rest, 0, "f" or "false"."""
        return self._then(joins.applied(self._node, self._hits(hits), joins.first), "mask", hits)

    def segment(self, n: Patterned) -> Self:
        """`n` events a cycle, each with the value that holds then. It makes `sine` playable."""

        def build(rate: Time) -> Node:
            return _struck(self._node, cycles.retimed(cycles.steady("x"), rate))

        return self._then(patterned(build, (n, speed)), "segment", n)

    def euclid(self, hits: Patterned, steps: Patterned, rotate: Patterned = 0) -> Self:
        """Struck so many times, evenly over `steps`, starting `rotate` steps in."""
        node = self._euclidean(_in_steps, hits, steps, rotate, 1)
        return self._then(node, "euclid", hits, steps, *([rotate] if rotate != 0 else []))

    def euclid_rot(self, hits: Patterned, steps: Patterned, rotate: Patterned) -> Self:
        """As `euclid`, but `rotate` steps later, which is the way that Strudel turns."""
        node = self._euclidean(_in_steps, hits, steps, rotate, -1)
        return self._then(node, "euclid_rot", hits, steps, rotate)

    def euclid_legato(self, hits: Patterned, steps: Patterned) -> Self:
        """As `euclid`, with each event held until the next."""
        return self._then(self._euclidean(_held, hits, steps, 0, 1), "euclid_legato", hits, steps)

    def euclid_legato_rot(self, hits: Patterned, steps: Patterned, rotate: Patterned) -> Self:
        """As `euclid_rot`, with each event held until the next. The first starts the cycle."""
        node = self._euclidean(_held, hits, steps, rotate, -1)
        return self._then(node, "euclid_legato_rot", hits, steps, rotate)

    def reset(self, hits: Patterned) -> Self:
        """Back to the start of the present cycle at each hit, and silent between hits."""
        return self._then(self._restarted(hits, is_reset=True), "reset", hits)

    def restart(self, hits: Patterned) -> Self:
        """Back to the start of cycle 0 at each hit, and silent between hits."""
        return self._then(self._restarted(hits, is_reset=False), "restart", hits)

    def pick(self, lookup: Lookup) -> Self:
        """While each value lasts, the pattern that it picks from a list or a dict.

        An index beyond the list picks its nearer end.
        """
        return self._then(self._picked(joins.inner, lookup), "pick", lookup)

    def pickmod(self, lookup: Lookup) -> Self:
        """As `pick`, but an index wraps around the list."""
        return self._then(self._picked(joins.inner, lookup, wraps=True), "pickmod", lookup)

    def pick_out(self, lookup: Lookup) -> Self:
        """As `pick`, but in this pattern's rhythm."""
        return self._then(self._picked(joins.outer, lookup), "pick_out", lookup)

    def pick_restart(self, lookup: Lookup) -> Self:
        """As `pick`, but each pattern starts from its cycle 0 when it is picked."""
        node = self._picked(partial(joins.restarted, is_reset=False), lookup)
        return self._then(node, "pick_restart", lookup)

    def inhabit(self, lookup: Lookup) -> Self:
        """As `pick`, but a whole cycle of each pattern is fitted into its value's time."""
        return self._then(self._picked(joins.squeezed, lookup), "inhabit", lookup)

    def arp(self, indices: Patterned) -> Self:
        """The notes of each chord one by one, by a pattern of their places in it, from 0."""
        places = self._argument(indices, count("An index", -math.inf, math.inf))

        def note(chord: list[Any], index: int) -> Any:
            return chord[index % len(chord)]

        return self._then(
            joins.inner(_chords(self._node), lambda _: places, places, note), "arp", indices
        )

    def bite(self, n: Patterned, indices: Patterned) -> Self:
        """The cycle cut into `n` parts, played by their indices, each fitted to its step."""

        def part(which: tuple[float, int]) -> Node:
            first = exact("An index", which[0]) / which[1] % 1
            return cycles.zoomed(self._node, first, first + Time(1, which[1]))

        places = self._argument(indices, arguments.number("An index"))
        pairs = joins.applied(places, argument(n, count("n")), lambda *pair: pair)
        node = joins.squeezed(
            pairs, operators.cached(part), Node(REST.haps, 1, self._node.depth + 1)
        )
        return self._then(node, "bite", n, indices)

    def _hits(self, source: Patterned) -> Node:
        return cycles.mapped(self._argument(source, truth), lambda is_hit: is_hit or None)

    def _euclidean(
        self,
        lay_out: Callable[[tuple[bool, ...]], Node],
        hits: Patterned,
        steps: Patterned,
        rotate: Patterned,
        way: int,
    ) -> Node:
        if isinstance(hits, int) and isinstance(steps, int):
            euclid(abs(hits), steps)  # Where they are patterns, an excess fills the steps.

        def build(hits: int, steps: int, turn: int) -> Node:
            return _struck(self._node, lay_out(_bjorklund(hits, steps, way * turn)))

        return patterned(build, (hits, arguments.hits), (steps, count("steps")), (rotate, _TURN))

    def _restarted(self, hits: Patterned, *, is_reset: bool) -> Node:
        node = self._node
        return joins.restarted(
            self._hits(hits), lambda _: node, node, joins.second, is_reset=is_reset
        )

    def _picked(self, join: Callable[..., Node], lookup: Lookup, *, wraps: bool = False) -> Node:
        lookup = listed(lookup)
        if isinstance(lookup, str) or not isinstance(lookup, Sequence | Mapping):
            raise UsageError(f"pick needs a list or a dict of patterns, not {lookup!r}")
        keys = list(lookup) if isinstance(lookup, Mapping) else range(len(lookup))
        nodes = {key: self._own(node_of(lookup[key], 1)) for key in keys}
        if not nodes:
            return REST

        def pick(held: Any) -> Node:
            key = plain(held)
            if not isinstance(lookup, Mapping):
                index = math.floor(finite("An index into a list", key) + 0.5)
                return nodes[index % len(nodes) if wraps else min(max(index, 0), len(nodes) - 1)]
            if key not in nodes and (key := str(key)) not in nodes:
                raise UsageError(f"There is no {key!r} to pick. {suggest(key, map(str, nodes))}")
            return nodes[key]

        like = Node(REST.haps, max(x.density for x in nodes.values()), above(nodes.values()))
        return join(self._node, pick, like, lambda key, held: merged(key, held, plain(held)))


def _struck(node: Node, hits: Node) -> Node:
    return joins.applied(hits, node, joins.second)


@lru_cache(maxsize=256)
def _bjorklund(hits: int, steps: int, rotate: int) -> tuple[bool, ...]:
    """As `euclid`, but as in Strudel a lone rest comes last, and negative hits are the rests."""
    many = min(abs(hits), steps)
    marks = [True] * many + [False] if many == steps - 1 else euclid(many, steps)
    start = whole("rotate", rotate) % steps
    return tuple(mark != (hits < 0) for mark in marks[start:] + marks[:start])


_in_steps = lru_cache(maxsize=256)(operators.rhythm)


def _held(marks: tuple[bool, ...]) -> Node:
    rests = "".join("x" if mark else "." for mark in marks).split("x")[1:]
    return cycles.sequence([(cycles.steady("x"), Time(len(each) + 1)) for each in rests])


def _chords(node: Node) -> Node:
    """Haps that start and stop together as one, whose value is a list of theirs."""

    def haps(begin: Time, end: Time, query: Query) -> Iterator[Hap]:
        chords: dict[tuple[Time, Time], list[Hap]] = {}
        for hap in node.haps(begin, end, query):
            chords.setdefault((hap.start, hap.stop), []).append(hap)
        for notes in chords.values():
            # A note comes in parts where its value or a control changes.
            edges = sorted({edge for note in notes for edge in (note.begin, note.end)})
            for low, high in pairwise(edges):
                if values := [note.value for note in notes if note.begin <= low < note.end]:
                    yield notes[0].part(low, high, values)

    return Node(haps, node.density, node.depth + 1)
