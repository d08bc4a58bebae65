"""Patterns, and the ways to make one of values or of other patterns."""

from difflib import get_close_matches
from typing import TYPE_CHECKING, Any

from ...errors import UsageError
from . import arguments, cycles, notation
from .base import described, node_of, playable, query_with
from .haps import ONE, REST, ZERO, Node, Time
from .methods.arithmetic import Arithmetic
from .methods.conditions import Conditions
from .methods.controls import Controls
from .methods.layering import Layering
from .methods.pitch import Pitch
from .methods.sampling import Sampling
from .methods.structure import Structure
from .methods.timing import Timing
from .piano_roll import piano_roll


class Pattern(Timing, Structure, Layering, Conditions, Arithmetic, Pitch, Controls, Sampling):
    """Values laid out over endless cycles. Make one with `pattern`; each method gives a new one.

    Any number that a method takes may be a pattern, or notation such as "<1 2>". Whatever is random
    in it depends only on the seed and the time.
    """

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError("A pattern cannot be changed. Each of its methods gives a new one")

    if not TYPE_CHECKING:  # so that type checkers still catch a misspelt name

        def __getattr__(self, name: str) -> Any:
            advice = "" if name.startswith("_") else f". {_advice(name)}"
            raise AttributeError(f"A pattern has no method {name!r}{advice}", name=None)

    def _repr_html_(self) -> str:
        return piano_roll(self)


def _advice(name: str) -> str:
    """What to write for a name from Strudel, where each control is a method too."""
    if name in ("s", "sound"):
        return "Give sc.play the sound, or write .ctl(sound=...)"
    if name in ("note", "n"):
        return "Its values are notes already. For a control, write .ctl(n=...) or .as_('n')"
    methods = [each for each in dir(Pattern) if not each.startswith("_")]
    if near := get_close_matches(name.lower(), methods, 1, 0.85):
        return f"Did you mean {near[0]!r}?"
    return f"For a control write .ctl({name}=...), and for an effect .fx(effect, ...)"


def made(node: Node, call: str, *given: Any) -> Pattern:
    return Pattern(playable(node), described(call, given))


def pattern(source: Any) -> Pattern:
    """A pattern from mini-notation, or from a list of the steps of one cycle.

    In a list, None and False are rests, True is "x", text is notation, an inner list divides its
    step, and an inner tuple, such as a chord, sounds together.

    >>> pattern("c3 [e3 g3]").events(0)
    [Event(0, 1/2, 'c3'), Event(1/2, 1/4, 'e3'), Event(3/4, 1/4, 'g3')]
    """
    return source if isinstance(source, Pattern) else made(node_of(source), "pattern", source)


def checked_pattern(source: Any, check: arguments.Check) -> Pattern:
    """In notation, a value that `check` refuses is pointed at, whichever cycle it is in."""
    if not isinstance(source, str):
        return pattern(source)
    return made(notation.parse(source, check), "pattern", source)


def is_continuous(source: Pattern, cycle: int = 0) -> bool:
    """Whether it has values in that cycle, but none with a start, as `sine` has."""
    haps = list(node_of(source).haps(ZERO + cycle, ONE + cycle, query_with(0)))
    return bool(haps) and all(hap.is_continuous for hap in haps)


def stack(*patterns: Any) -> Pattern:
    """Patterns at the same time."""
    return made(cycles.layers([node_of(each, 1) for each in patterns]), "stack", *patterns)


def alternate(*patterns: Any) -> Pattern:
    """Patterns one after another, a cycle each. To fit them into one cycle, use a list."""
    return made(_in_turn(patterns), "alternate", *patterns)


def cat(*patterns: Any) -> Pattern:
    """Strudel's name for `alternate`."""
    return made(_in_turn(patterns), "cat", *patterns)


def seq(*patterns: Any) -> Pattern:
    """Patterns one after another within one cycle, as in a list."""
    return made(node_of(list(patterns)), "seq", *patterns)


def stepcat(*steps: tuple[float, Any]) -> Pattern:
    """Patterns one after another within one cycle. Each is given as (its share, the pattern)."""
    return made(cycles.sequence(_weighted("stepcat", steps)), "stepcat", *steps)


def arrange(*sections: tuple[float, Any]) -> Pattern:
    """Patterns one after another, at their own speed. Each is given as (cycles, the pattern).

    >>> arrange((4, "bd*4"), (2, "bd sn"))
    """
    steps = [(cycles.retimed(node, n), n) for node, n in _weighted("arrange", sections)]
    return made(cycles.alternation(steps) if steps else REST, "arrange", *sections)


def _in_turn(patterns: tuple[Any, ...]) -> Node:
    steps = [(node_of(each, 1), ONE) for each in patterns]
    return cycles.alternation(steps) if steps else REST


def _weighted(caller: str, pairs: tuple[Any, ...]) -> list[tuple[Node, Time]]:
    for pair in pairs:
        if not (isinstance(pair, tuple | list) and len(pair) == 2):
            raise UsageError(f"{caller} takes pairs such as (4, 'bd sn'), not {pair!r}")
    return [(node_of(each, 1), arguments.size("A length", length)) for length, each in pairs]
