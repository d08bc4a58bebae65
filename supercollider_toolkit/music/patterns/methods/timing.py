"""Methods that move a pattern in time."""

from collections.abc import Callable
from dataclasses import replace
from typing import Self

from .. import arguments, cycles, joins, notation, operators
from ..arguments import Check, count, slowness, speed, time
from ..base import BasePattern, Patterned, patterned
from ..haps import ONE, REST, Node, Time

_SWING = Time(1, 3)


class Timing(BasePattern):
    def fast(self, factor: Patterned) -> Self:
        """So many times as fast."""
        return self._then(_at_speed(self._node, factor, speed), "fast", factor)

    def slow(self, factor: Patterned) -> Self:
        """So many times as slow."""
        return self._then(_at_speed(self._node, factor, slowness), "slow", factor)

    def rev(self) -> Self:
        """Each cycle backwards."""
        return self._then(cycles.backwards(self._node), "rev")

    def reverse(self) -> Self:
        """The same as `rev`."""
        return self._then(cycles.backwards(self._node), "reverse")

    def palindrome(self) -> Self:
        """Forwards and backwards by turns, a cycle each."""
        ways = [self._node, cycles.backwards(self._node)]
        return self._then(cycles.by_cycle(lambda cycle, _: ways[cycle % 2], ways), "palindrome")

    def late(self, by: Patterned) -> Self:
        """Later by so many cycles."""
        return self._then(later(self._node, by, "late"), "late", by)

    def shift(self, by: Patterned) -> Self:
        """The same as `late`."""
        return self._then(later(self._node, by, "shift"), "shift", by)

    def early(self, by: Patterned) -> Self:
        """Earlier by so many cycles."""
        node = patterned(lambda by: cycles.retimed(self._node, ONE, -by), (by, time("early")))
        return self._then(node, "early", by)

    def iter(self, n: Patterned) -> Self:
        """Each cycle starts one of `n` parts further in than the last."""
        return self._then(
            patterned(lambda n: rotating(self._node, n, -1), (n, count("n"))), "iter", n
        )

    def iter_back(self, n: Patterned) -> Self:
        """Each cycle starts one of `n` parts further back than the last."""
        node = patterned(lambda n: rotating(self._node, n, 1), (n, count("n")))
        return self._then(node, "iter_back", n)

    def repeat_cycles(self, n: Patterned) -> Self:
        """Each cycle `n` times over."""
        node = patterned(lambda n: repeating(self._node, n), (n, _repeats))
        return self._then(node, "repeat_cycles", n)

    def ply(self, factor: Patterned) -> Self:
        """Each event so many times within its own length."""

        def build(factor: Time) -> Node:
            repeats = cycles.retimed(cycles.steady("x"), factor)
            return joins.squeezed(self._node, lambda _: repeats, repeats, joins.first)

        return self._then(patterned(build, (factor, speed)), "ply", factor)

    def press_by(self, amount: Patterned) -> Self:
        """Each event starts so far into its own length, from 0 to 1."""

        def build(amount: Time) -> Node:
            pressed = cycles.compressed(cycles.steady("x"), amount, ONE)
            return joins.squeezed(self._node, lambda _: pressed, pressed, joins.first)

        return self._then(patterned(build, (amount, time("amount"))), "press_by", amount)

    def press(self) -> Self:
        """Each event starts halfway into its own length."""
        return self._like(self.press_by(0.5), "press")

    def linger(self, fraction: Patterned) -> Self:
        """The first `fraction` of each cycle, over and over. A negative one takes the last."""

        def build(part: Time) -> Node:
            span = (1 + part, ONE) if part < 0 else (Time(0), part)
            return cycles.retimed(cycles.zoomed(self._node, *span), 1 / abs(part)) if part else REST

        return self._then(patterned(build, (fraction, time("fraction"))), "linger", fraction)

    def zoom(self, begin: Patterned, end: Patterned) -> Self:
        """What lies between two places in each cycle, stretched to fill it."""
        return self._then(_between(cycles.zoomed, self._node, begin, end), "zoom", begin, end)

    def compress(self, begin: Patterned, end: Patterned) -> Self:
        """Each cycle squeezed between two places in it, from 0 to 1, with rests around."""
        node = _between(cycles.compressed, self._node, begin, end)
        return self._then(node, "compress", begin, end)

    def fast_gap(self, factor: Patterned) -> Self:
        """Each cycle so many times as fast, and then a rest."""

        def build(length: Time) -> Node:
            if length > 1:
                return cycles.zoomed(self._node, Time(0), 1 / length)
            return cycles.compressed(self._node, Time(0), length)

        return self._then(patterned(build, (factor, slowness)), "fast_gap", factor)

    def inside(self, n: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made as if each of `n` parts of a cycle were a cycle."""
        return self._then(self._rescaled("inside", n, slowness, change), "inside", n, change)

    def outside(self, n: Patterned, change: Callable[[Self], Self]) -> Self:
        """With `change` made as if `n` cycles were one."""
        return self._then(self._rescaled("outside", n, _repeats, change), "outside", n, change)

    def swing_by(self, amount: Patterned, n: Patterned) -> Self:
        """In each of `n` parts of a cycle, the second half is late by `amount` of that half."""

        def build(amount: Time, part: Time) -> Node:
            slowed = cycles.retimed(self._node, part)
            return cycles.retimed(later(slowed, [0, amount / 2], "amount"), 1 / part)

        node = patterned(build, (amount, time("amount")), (n, slowness))
        return self._then(node, "swing_by", amount, n)

    def swing(self, n: Patterned) -> Self:
        """`swing_by` a third, which gives triplets."""
        return self._like(self.swing_by(_SWING, n), "swing", n)

    def ribbon(self, start: Patterned, length: Patterned) -> Self:
        """So many cycles from cycle `start` on, over and over."""

        def build(start: Time, rate: Time) -> Node:
            moved, laps = (
                cycles.retimed(self._node, ONE, -start),
                cycles.retimed(cycles.steady(1), rate),
            )
            return joins.restarted(laps, lambda _: moved, moved, joins.second, is_reset=False)

        node = patterned(build, (start, time("start")), (length, slowness))
        return self._then(node, "ribbon", start, length)

    def _rescaled(self, method: str, n: Patterned, check: Check, change: object) -> Node:
        def build(factor: Time) -> Node:
            # It goes back to its own speed, so it is not to be refused for this one.
            scaled = replace(cycles.retimed(self._node, factor), density=self._node.density)
            changed = self._changed(method, change, scaled)
            return cycles.retimed(changed, 1 / factor)

        return patterned(build, (n, check))


def later(node: Node, by: Patterned, name: str) -> Node:
    return patterned(lambda by: cycles.retimed(node, ONE, by), (by, time(name)))


def rotating(node: Node, n: int, way: int) -> Node:
    """Each cycle of `node` `n` times, each time one `n`th later, or earlier if `way` is -1."""
    return cycles.delayed(node, lambda cycle: cycle - cycle // n + Time(way * (cycle % n), n))


def repeating(node: Node, n: Time | int) -> Node:
    return cycles.delayed(node, lambda cycle: Time(cycle - cycle // n))


def _repeats(value: object) -> Time:
    return arguments.size("n", value)


def _at_speed(node: Node, factor: Patterned, check: Check) -> Node:
    if isinstance(factor, str):
        speeds, seen = notation.parse_noting(factor, check)
        return operators.at_speeds(node, speeds, check, seen)
    return patterned(lambda factor: cycles.retimed(node, factor), (factor, check))


def _between(
    place: Callable[[Node, Time, Time], Node], node: Node, begin: Patterned, end: Patterned
) -> Node:
    return patterned(lambda *span: place(node, *span), (begin, time("begin")), (end, time("end")))
