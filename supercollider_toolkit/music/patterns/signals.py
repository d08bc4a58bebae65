"""Continuous patterns, which have a value at every moment and no rhythm, and random choices."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import Any

from ...errors import UsageError, finite, listed
from . import cycles, joins
from .arguments import count
from .base import Patterned, node_of, patterned
from .building import Pattern, made
from .haps import REST, Node, Query, Time, above


def _wave(name: str, shape: Callable[[float], float]) -> Pattern:
    return Pattern(cycles.continuous(lambda time, _: shape(float(time % 1))), name)


def _noise(time: Time, query: Query) -> float:
    """From one random level to the next in each cycle, with no corner where they meet."""
    cycle, x = time // 1, float(time % 1)
    first, last = query.random("perlin", cycle), query.random("perlin", cycle + 1)
    return first + (last - first) * x**3 * (10 - 15 * x + 6 * x * x)


def _draw(time: Time, query: Query) -> float:
    return query.random("rand", time)


sine = _wave("sine", lambda phase: (math.sin(math.tau * phase) + 1) / 2)
cosine = _wave("cosine", lambda phase: (math.cos(math.tau * phase) + 1) / 2)
saw = _wave("saw", lambda phase: phase)
isaw = _wave("isaw", lambda phase: 1 - phase)
square = _wave("square", lambda phase: int(phase >= 0.5))
tri = Pattern(node_of([saw, isaw]), "tri")
rand = Pattern(cycles.continuous(_draw), "rand")
perlin = Pattern(cycles.continuous(_noise), "perlin")
silence = Pattern(REST, "silence")


def irand(n: Patterned) -> Pattern:
    """Random whole numbers from 0 to `n` - 1, continuously."""

    def build(n: int) -> Node:
        return cycles.continuous(lambda time, query: int(_draw(time, query) * n))

    return made(patterned(build, (n, count("n", 1, math.inf))), "irand", n)


def run(n: Patterned) -> Pattern:
    """The numbers from 0 to `n` - 1 in each cycle."""
    return made(patterned(lambda n: cycles.evenly(range(n)), (n, count("n"))), "run", n)


def choose(*options: Any) -> Pattern:
    """One of the values, or of the items of one list, at random and continuously."""
    nodes = _options("choose", options)
    return made(_chosen(nodes, [1] * len(nodes)), "choose", *options)


def wchoose(*options: tuple[Any, float]) -> Pattern:
    """As `choose`, with each option given as (value, weight)."""
    if not all(isinstance(each, tuple | list) and len(each) == 2 for each in options):
        raise UsageError(f"wchoose takes pairs such as ('bd', 3), not {options!r}")
    weights = [finite("A weight", weight, 0) for _, weight in options]
    if not sum(weights):
        raise UsageError("wchoose needs a weight above 0")
    return made(_chosen([node_of(each, 1) for each, _ in options], weights), "wchoose", *options)


def choose_cycles(*options: Any) -> Pattern:
    """One of the patterns in each cycle, at random, as "a | b" is."""
    return made(cycles.choice(_options("choose_cycles", options)), "choose_cycles", *options)


def _options(caller: str, options: Sequence[Any]) -> list[Node]:
    if len(options) == 1 and isinstance(items := listed(options[0]), list | tuple | range):
        options = items
    if not options:
        raise UsageError(f"{caller} needs something to choose from")
    return [node_of(each, 1) for each in options]


def _chosen(nodes: list[Node], weights: Sequence[float]) -> Node:
    edges = list(accumulate(weights))
    return joins.outer(
        cycles.continuous(_draw),
        lambda draw: nodes[bisect_right(edges, draw * edges[-1])],
        Node(REST.haps, 1, above(nodes)),
    )
