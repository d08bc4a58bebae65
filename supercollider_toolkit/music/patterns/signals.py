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


def _named(name: str, node: Node, doc: str) -> Pattern:
    named = Pattern(node, name)
    vars(named)["__doc__"] = doc
    return named


def _wave(shape: Callable[[float], float]) -> Node:
    return cycles.continuous(lambda time, _: shape(float(time % 1)))


def _noise(time: Time, query: Query) -> float:
    """From one random level to the next in each cycle, with no corner where they meet."""
    cycle, x = time // 1, float(time % 1)
    first, last = query.random("perlin", cycle), query.random("perlin", cycle + 1)
    return first + (last - first) * x**3 * (10 - 15 * x + 6 * x * x)


def _draw(time: Time, query: Query) -> float:
    return query.random("rand", time)


def _sine(phase: float) -> float:
    return (math.sin(math.tau * phase) + 1) / 2


sine = _named("sine", _wave(_sine), "A sine from 0 to 1 in each cycle, which starts halfway up.")
cosine = _named("cosine", _wave(lambda x: _sine(x + 0.25)), "As `sine`, but it starts at 1.")
saw = _named("saw", _wave(lambda x: x), "A rise from 0 to 1 in each cycle.")
isaw = _named("isaw", _wave(lambda x: 1 - x), "A fall from 1 to 0 in each cycle.")
square = _named("square", _wave(lambda x: int(x >= 0.5)), "0 for half a cycle, and then 1.")
tri = _named("tri", node_of([saw, isaw]), "A rise from 0 to 1 and a fall back in each cycle.")
rand = _named("rand", cycles.continuous(_draw), "A random number from 0 to 1 at every moment.")
perlin = _named("perlin", cycles.continuous(_noise), "A smooth random walk between 0 and 1.")
silence = _named("silence", REST, "Nothing.")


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
    edges, nodes = list(accumulate(weights)), [cycles.branched(node, "option") for node in nodes]
    return joins.outer(
        cycles.continuous(_draw),
        lambda draw: nodes[bisect_right(edges, draw * edges[-1])],
        Node(REST.haps, 1, above(nodes)),
    )
