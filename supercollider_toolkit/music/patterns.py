"""Patterns: values laid out over cycles, and the ways to combine them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from typing import Any, NamedTuple, NoReturn

from ..errors import UsageError, finite, whole
from . import cycles, notation
from .cycles import ONE, REST, Node, Query
from .notes import note_to_midi, transposed
from .rhythms import MOST_STEPS
from .scales import Mode, degree, offsets_of

_DEEPEST_LIST = 20
_LONGEST_REPR = 400
_SILENT = (0, "f", "false")


class Event(NamedTuple):
    """A value that starts so far into its cycle. Its length, also in cycles, may pass the end."""

    start: Fraction
    length: Fraction
    value: Any

    def __repr__(self) -> str:
        return f"Event({self.start}, {self.length}, {self.value!r})"


@dataclass(frozen=True, repr=False, eq=False)
class Pattern:
    """Values laid out over endless cycles. Make one with `pattern`; each method gives a new one.

    Whatever is random in it depends only on the seed and the time.
    """

    _node: Node
    _text: str

    def events(self, cycle: int, seed: int = 0) -> list[Event]:
        """The events that start in a cycle, in order."""
        begin = Fraction(whole("cycle", cycle))
        events = [
            Event(sound.start - begin, sound.stop - sound.start, sound.value)
            for sound in self._node.sounds(begin, begin + 1, _query(seed))
            if sound.start == sound.begin
        ]
        return sorted(events, key=lambda event: event.start)

    def value_at(self, time_in_cycles: float | Fraction, seed: int = 0) -> Any:
        """The value that holds at a time: None in a rest, and in a stack the first that sounds."""
        values = self._node.values_at(cycles.exact("time", time_in_cycles), _query(seed))
        return values[0] if values else None

    def fast(self, factor: float | Fraction | str) -> "Pattern":
        """So many times as fast. The factor may be notation, such as "<1 2>"."""
        return self._then(self._at_speed(factor, notation.speed), "fast", factor)

    def slow(self, factor: float | Fraction | str) -> "Pattern":
        """So many times as slow. The factor may be notation."""
        return self._then(self._at_speed(factor, notation.slowness), "slow", factor)

    def reverse(self) -> "Pattern":
        """Each cycle backwards."""
        return self._then(cycles.backwards(self._node), "reverse")

    def shift(self, by: float | Fraction) -> "Pattern":
        """Later by so many cycles, or earlier if negative, which rotates a repeating pattern."""
        return self._then(cycles.retimed(self._node, ONE, cycles.exact("shift", by)), "shift", by)

    def every(self, n: int, change: Callable[["Pattern"], "Pattern"], offset: int = 0) -> "Pattern":
        """With `change` made in cycle `offset` and in every `n`th from there."""
        period, offset = whole("n", n, 1), whole("offset", offset)
        changed = change(self) if callable(change) else None
        if not isinstance(changed, Pattern):
            raise UsageError(
                "every needs a function from a pattern to a pattern, "
                f"such as lambda p: p.fast(2), not {_shown(change)}"
            )
        node = cycles.every(self._node, _node_of(changed), period, offset)
        return self._then(node, "every", n, change, *([offset] if offset else []))

    def degrade(self, chance: float = 0.5) -> "Pattern":
        """With each event dropped by that chance."""
        node = cycles.thinned(self._node, finite("chance", chance, 0, 1))
        return self._then(node, "degrade", chance)

    def map(self, change: Callable[[Any], Any]) -> "Pattern":
        """With `change(value)` for each value. None makes a rest."""
        if not callable(change):
            raise UsageError(f"map needs a function of a value, not {change!r}")
        return self._then(cycles.mapped(self._node, change), "map", change)

    def transpose(self, semitones: Any) -> "Pattern":
        """Notes moved up by a number of semitones, or by a pattern of them, as MIDI numbers."""
        node = cycles.combined(
            self._node,
            _node_of(semitones),
            lambda note, by: transposed(note, finite("semitones", by)),
        )
        return _validated(self._then(node, "transpose", semitones))

    def in_key(self, root: float | str, name: Mode = "major") -> "Pattern":
        """Degrees (1, "iv", "b7") as the MIDI numbers that they have in a scale."""
        tonic, offsets = note_to_midi(root), offsets_of(name)
        node = cycles.mapped(self._node, lambda which: degree(which, tonic, offsets))
        return _validated(self._then(node, "in_key", root, name))

    def rhythm(self, hits: Any) -> "Pattern":
        """Struck at each hit of another pattern, with the value that holds then.

        Rests, 0, "f" and "false" are not hits.
        """
        timing = cycles.mapped(_node_of(hits), lambda hit: None if hit in _SILENT else hit)
        node = cycles.combined(timing, self._node, lambda _, value: value)
        return self._then(node, "rhythm", hits)

    def __iter__(self) -> NoReturn:
        raise UsageError("A pattern has no end to loop over. Ask for one cycle with .events(0)")

    def __repr__(self) -> str:
        return self._text

    def _at_speed(self, factor: float | Fraction | str, check: notation.Check) -> Node:
        if isinstance(factor, str):
            return notation.at_speeds(self._node, lambda each: notation.parse(factor, each), check)
        return cycles.retimed(self._node, check(factor))

    def _then(self, node: Node, method: str, *arguments: Any) -> "Pattern":
        return _described(node, f"{self}.{method}", arguments)


def _validated(result: Pattern) -> Pattern:
    """Try the first cycle. It shows most wrong values, which are better refused before a loop."""
    result.events(0)
    return result


def pattern(source: Any) -> Pattern:
    """A pattern from mini-notation, or from a list of the steps of one cycle.

    In a list, None and False are rests, True is "x", text is notation, an inner list divides its
    step, and an inner tuple, such as a chord, sounds together.

    >>> pattern("c3 [e3 g3]").events(0)
    [Event(0, 1/2, 'c3'), Event(1/2, 1/4, 'e3'), Event(3/4, 1/4, 'g3')]
    """
    if isinstance(source, Pattern):
        return source
    return _described(_node_of(source), "pattern", [source])


def checked_pattern(source: Any, check: notation.Check) -> Pattern:
    """In notation, a value that `check` refuses is pointed at, whichever cycle it is in."""
    if not isinstance(source, str):
        return pattern(source)
    return _described(notation.parse(source, check), "pattern", [source])


def stack(*patterns: Any) -> Pattern:
    """Patterns at the same time."""
    nodes = [_node_of(each, 1) for each in patterns]
    return _described(cycles.layers(nodes, same_seed=True), "stack", patterns)


def alternate(*patterns: Any) -> Pattern:
    """Patterns one after another, a cycle each. To fit them into one cycle, use a list."""
    steps = [(_node_of(each, 1), ONE) for each in patterns]
    return _described(cycles.alternation(steps) if steps else REST, "alternate", patterns)


def _node_of(source: Any, depth: int = 0) -> Node:
    if isinstance(source, Pattern):
        return source._node  # noqa: SLF001
    if isinstance(source, str):
        return notation.parse(source)
    if isinstance(source, set | frozenset | bytes):
        raise UsageError(f"A pattern is made from text or a list, not {_shown(source)}")
    if hasattr(source, "tolist"):  # numpy's arrays and scalars
        source = source.tolist()
    if source is None or source is False:
        return REST
    if isinstance(source, Mapping) or not isinstance(source, Iterable):
        return cycles.steady("x" if source is True else source)
    if depth > _DEEPEST_LIST:
        raise UsageError(f"A pattern's lists may be nested only {_DEEPEST_LIST} deep")
    items = list(islice(source, MOST_STEPS + 1))
    if len(items) > MOST_STEPS:
        raise UsageError(f"A pattern's list may have at most {MOST_STEPS} steps")
    nodes = [_node_of(item, depth + 1) for item in items]
    if depth and isinstance(source, tuple):
        return cycles.layers(nodes, same_seed=False)
    return cycles.sequence([(node, ONE) for node in nodes])


def _query(seed: int) -> Query:
    return Query(str(whole("seed", seed)))


def _shown(argument: Any) -> str:
    return str(getattr(argument, "__qualname__", "")).rpartition("<locals>.")[2] or repr(argument)


def _described(node: Node, call: str, arguments: Iterable[Any]) -> Pattern:
    text = f"{call}({', '.join(map(_shown, arguments))})"
    if len(text) > _LONGEST_REPR:
        text = f"{text[: _LONGEST_REPR // 2]} ... {text[-_LONGEST_REPR // 4 :]}"
    return Pattern(node, text)
