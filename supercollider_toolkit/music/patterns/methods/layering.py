"""Methods that play a pattern together with changed copies of itself."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Self

from .. import cycles, joins
from ..arguments import count, number, time
from ..base import BasePattern, Patterned, node_of, patterned
from ..events import adjusted
from ..haps import ONE, Node, Time

_MOST_ECHOES = 256


class Layering(BasePattern):
    def stack(self, *others: Any) -> Self:
        """Together with other patterns."""
        node = cycles.layers([self._node, *(node_of(other, 1) for other in others)])
        return self._then(node, "stack", *others)

    def layer(self, *changes: Callable[[Self], Self]) -> Self:
        """What each of the functions makes of it, together."""
        return self._then(self._layered("layer", changes), "layer", *changes)

    def superimpose(self, *changes: Callable[[Self], Self]) -> Self:
        """Together with what each of the functions makes of it."""
        node = self._layered("superimpose", (lambda same: same, *changes))
        return self._then(node, "superimpose", *changes)

    def off(self, by: Patterned, change: Callable[[Self], Self]) -> Self:
        """Together with a changed copy, so many cycles later."""

        def build(by: Time) -> Node:
            copy = self._changed("off", change, cycles.retimed(self._node, ONE, by))
            return cycles.layers([self._node, copy])

        return self._then(patterned(build, (by, time("by"))), "off", by, change)

    def jux(self, change: Callable[[Self], Self]) -> Self:
        """On the left as it is, and on the right changed."""
        return self._then(self._apart("jux", 1, change), "jux", change)

    def jux_by(self, width: Patterned, change: Callable[[Self], Self]) -> Self:
        """As `jux`, but only so far apart, from 0 to 1."""
        return self._then(self._apart("jux_by", width, change), "jux_by", width, change)

    def echo(self, times: Patterned, by: Patterned, feedback: Patterned) -> Self:
        """So many times in all, each `by` cycles later and `feedback` times as loud as the last."""

        def build(times: int, by: Time, feedback: float) -> Node:
            def quieter(node: Node, index: int) -> Node:
                level = feedback**index
                return joins.changed(node, lambda held: adjusted(held, "gain", lambda x: x * level))

            return self._echoes(times, by, quieter)

        node = patterned(build, *_spacing(times, by), (feedback, number("feedback", 0, 4)))
        return self._then(node, "echo", times, by, feedback)

    def echo_with(
        self, times: Patterned, by: Patterned, change: Callable[[Self, int], Self]
    ) -> Self:
        """As `echo`, but each copy is what `change(pattern, index)` makes of it."""

        def changed(node: Node, index: int) -> Node:
            return self._changed("echo_with", change, node, index)

        node = patterned(lambda times, by: self._echoes(times, by, changed), *_spacing(times, by))
        return self._then(node, "echo_with", times, by, change)

    def _layered(self, method: str, changes: Sequence[object]) -> Node:
        def build(source: Node) -> Node:
            return cycles.layers([self._changed(method, change, source) for change in changes])

        return cycles.shared(self._node, build)

    def _apart(self, method: str, width: Patterned, change: object) -> Node:
        def panned(node: Node, by: float) -> Node:
            def moved(pan: float) -> float:
                return min(max(pan + by, -1), 1)

            return cycles.mapped(node, lambda held: adjusted(held, "pan", moved))

        def sides(by: float, source: Node) -> Node:
            right = self._changed(method, change, panned(source, by))
            return cycles.layers([panned(source, -by), right])

        return patterned(
            lambda by: cycles.shared(self._node, partial(sides, by)), (width, number("width"))
        )

    def _echoes(self, times: int, by: Time, change: Callable[[Node, int], Node]) -> Node:
        copies = [cycles.retimed(self._node, ONE, by * index) for index in range(times)]
        return cycles.layers([change(copy, index) for index, copy in enumerate(copies)])


def _spacing(times: Patterned, by: Patterned) -> list[tuple[Patterned, Callable[[Any], Any]]]:
    return [(times, count("times", 0, _MOST_ECHOES)), (by, time("by"))]
