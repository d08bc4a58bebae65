"""Parsing the mini-notation, as in "c3 [e3 g3] ~ <a3 b3>*2"."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeVar

from ..errors import UsageError, finite, reraising, whole
from . import cycles
from .chords import chord
from .cycles import ONE, REST, Node, Step
from .rhythms import MOST_STEPS, euclid

_WORD = re.compile(r"(?:[-+]?\.?\d|[^\W_])[\w#.:'+\-\N{MUSIC SHARP SIGN}\N{MUSIC FLAT SIGN}]*")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_GRID = re.compile(r"(?:(?=\.*[xX])[xX.]{2,}|\.{3,})(?![\w#:'.])")
_CHORD = re.compile(r"([a-gA-G][#sb\N{MUSIC SHARP SIGN}\N{MUSIC FLAT SIGN}]?\d?)'(.+)")
_RANGE = re.compile(r"(-?\d{1,9})\s*\.\.\s*(-?\d{1,9})(?![\w.])")
_CLOSERS = {"[": "]", "<": ">", "{": "}", "(": ")"}
_DEEPEST = 20

Value = int | float | str
Check = Callable[[Any], Any]
T = TypeVar("T")


class _PlacedError(UsageError):
    """An error that already shows where in the text it is."""


def parse(text: str, check: Check = lambda value: value) -> Node:
    """Parse mini-notation. `check` is given each value, and may refuse or convert it."""
    with reraising(_PlacedError, UsageError):  # without the parser's long traceback
        return _Parser(text, check).whole_text()


def speed(value: Any) -> Fraction:
    return Fraction(0) if value == 0 else _size("A factor", value)


def slowness(value: Any) -> Fraction:
    """The speed at which a cycle takes `value` cycles."""
    return 1 / _size("A factor", value)


def at_speeds(node: Node, read: Callable[[Check], Node], check: Check) -> Node:
    """`node` at the changing speed of the pattern that `read` builds with a check."""
    speeds, seen = _noting(read, check)
    fastest = cycles.retimed(node, max(seen, default=ONE))
    return cycles.steered(speeds, lambda factor: cycles.retimed(node, factor), fastest)


def _size(name: str, value: Any) -> Fraction:
    if not 1 / MOST_STEPS <= finite(name, value) <= MOST_STEPS:
        raise UsageError(f"{name} must be from 1/{MOST_STEPS} to {MOST_STEPS}, not {value}")
    return cycles.exact(name, value)


def _noting(read: Callable[[Check], Node], check: Callable[[Any], T]) -> tuple[Node, list[T]]:
    """A pattern and every value in it, so that the worst case is refused before it is played."""
    seen: list[T] = []

    def note(value: Any) -> T:
        seen.append(check(value))
        return seen[-1]

    return read(note), seen


@lru_cache(maxsize=256)
def _euclidean(hits: int, steps: int, rotate: int) -> Node:
    return cycles.rhythm(hit != (hits < 0) for hit in euclid(abs(hits), steps, rotate))


def _value(word: str) -> Value:
    if not _NUMBER.fullmatch(word):
        return word
    number = finite("A value", float(word))
    return int(Decimal(word)) if word.lstrip("+-").isdecimal() else number


class _Parser:
    """A recursive-descent parser, whose errors point at their place in the text."""

    def __init__(self, text: str, check: Check) -> None:
        self._text = text
        self._check = check
        self._at = 0
        self._depth = 0

    def whole_text(self) -> Node:
        if not self._text.strip():
            return REST
        with self._blaming(0):
            node = self._group(cycles.sequence)
        if stray := self._peek():
            raise self._error(f"This {stray!r} closes nothing")
        return node

    def _group(self, arrange: Callable[[list[Step]], Node]) -> Node:
        """Rows of steps: "," plays them together, and "|", which binds tighter, picks one."""
        layers: list[Node] = []
        while not layers or self._take(","):
            options = [arrange(self._row())]
            while self._take("|"):
                options.append(arrange(self._row()))
            layers.append(cycles.choice(options) if len(options) > 1 else options[0])
        return cycles.layers(layers, same_seed=False)

    def _row(self) -> list[Step]:
        feet = [self._steps()]
        while self._take("."):
            feet.append(self._steps())
        return feet[0] if len(feet) == 1 else [(cycles.sequence(foot), ONE) for foot in feet]

    def _steps(self) -> list[Step]:
        steps: list[Step] = []
        while (sign := self._peek()) and sign not in ",|]>})":
            with self._blaming(self._at):
                if sign == "." and not (self._sees(_WORD) or self._sees(_GRID)):
                    break
                if sign in "_!":
                    if not steps:
                        raise self._error(f"{sign!r} needs a step before it")
                    self._at += 1
                    node, weight = steps[-1]
                    steps[-1:] = [(node, weight + 1)] if sign == "_" else [(node, weight)] * 2
                elif span := self._sees(_RANGE):
                    steps += self._range(span)
                else:
                    steps += self._step()
                cycles.check_density(len(steps))
        if not steps:
            raise self._error("A step is missing here. Write ~ for a rest")
        return steps

    def _range(self, span: re.Match[str]) -> list[Step]:
        first, last = int(span[1]), int(span[2])
        cycles.check_density(abs(last - first) + 1)
        self._at = span.end()
        way = 1 if last >= first else -1
        return [(self._leaf(number), ONE) for number in range(first, last + way, way)]

    def _step(self) -> list[Step]:
        node, weight, copies = self._term(), ONE, 1
        # After a space, a "!" with no number is a step of its own.
        while (sign := self._peek()) and sign in "*/@!?(":
            if sign == "!" and self._text[self._at - 1].isspace() and not self._sees(_NUMBER, 1):
                break
            start = self._at
            self._at += 1
            with self._blaming(start):
                if sign in "*/":
                    node = at_speeds(node, self._argument, speed if sign == "*" else slowness)
                elif sign == "@":
                    weight = self._number(lambda value: _size("A length", value))
                elif sign == "!" and self._sees(_WORD):
                    copies *= self._number(lambda value: whole("A count", value, 1, MOST_STEPS))
                    cycles.check_density(copies)
                elif sign == "!":
                    copies += 1
                elif sign == "?" and self._sees(_WORD):
                    chance = self._number(lambda value: finite("A chance", value, 0, 1))
                    node = cycles.thinned(node, chance)
                elif sign == "?":
                    node = cycles.thinned(node, 0.5)
                else:
                    node = self._euclid(node, start)
        return [(node, weight)] * copies

    def _term(self) -> Node:
        sign, start = self._peek(), self._at
        with self._blaming(start):
            if grid := self._sees(_GRID):
                self._at = grid.end()
                marks = [REST if mark == "." else self._leaf(mark) for mark in grid[0]]
                return cycles.sequence([(mark, ONE) for mark in marks])
            if word := self._sees(_WORD):
                self._at = word.end()
                if spelt := _CHORD.fullmatch(word[0]):
                    notes = [self._leaf(note) for note in chord(spelt[1], spelt[2])]
                    return cycles.layers(notes, same_seed=True)
                return self._leaf(_value(word[0]))
            if self._take("~") or self._take("-"):
                return REST
            if sign and sign in "[<{":
                return self._brackets(sign)
        if sign and sign in "*/@?(":
            raise self._error(f"{sign!r} needs a step before it")
        raise self._error(f"{sign!r} has no meaning here")

    def _leaf(self, value: Value) -> Node:
        return cycles.steady(self._check(value))

    def _brackets(self, opener: str) -> Node:
        start = self._at
        self._depth += 1
        if self._depth > _DEEPEST:
            raise self._error(f"Brackets may be nested only {_DEEPEST} deep")
        self._at += 1
        lengths: list[Fraction] = []

        def in_turn(steps: list[Step]) -> Node:
            lengths.append(sum((weight for _, weight in steps), Fraction(0)))
            return cycles.alternation(steps)

        node = self._group(cycles.sequence if opener == "[" else in_turn)
        self._close(start)
        if opener == "{" and self._take("%"):
            node = at_speeds(node, self._argument, speed)
        elif opener == "{":
            node = cycles.retimed(node, lengths[0])
        self._depth -= 1
        return node

    def _euclid(self, node: Node, start: int) -> Node:
        hit, signed = _noting(self._argument, lambda k: whole("hits", k, -MOST_STEPS, MOST_STEPS))
        hits = [abs(each) for each in signed]
        if not self._take(","):
            raise self._error("A rhythm needs its hits, a comma and its steps, as in x(3,8)")
        size, sizes = _noting(self._argument, lambda value: whole("steps", value, 1, MOST_STEPS))
        turn = cycles.steady(0)
        if self._take(","):
            turn = self._argument(lambda value: whole("rotate", value))
        self._close(start)
        if hits and sizes:
            # These two pairs must fit. Any other excess shows only in playing, and fills the steps.
            euclid(max(hits), max(sizes))
            euclid(min(hits), min(sizes))
        busiest = _euclidean(0, max(sizes, default=1), 0)

        def with_hits(k: int) -> Node:
            return cycles.steered(size, lambda n: with_steps(max(-n, min(k, n)), n), busiest)

        def with_steps(k: int, n: int) -> Node:
            return cycles.steered(turn, lambda r: _euclidean(k, n, r), busiest)

        nested = Node(REST.sounds, busiest.density, max(size.depth, turn.depth) + 3)
        return cycles.combined(cycles.steered(hit, with_hits, nested), node, lambda _, v: v)

    def _argument(self, check: Check) -> Node:
        """A number, or brackets full of them."""
        sign = self._peek()
        if not sign or not (sign in "[<{" or self._sees(_WORD)):
            raise self._error("A number is missing here")
        outer, self._check = self._check, check
        node = self._term()
        self._check = outer
        return node

    def _number(self, check: Callable[[Value], T]) -> T:
        word = self._sees(_WORD)
        if not word:
            raise self._error("A number is missing here")
        with self._blaming(self._at):
            self._at = word.end()
            return check(_value(word[0]))

    def _close(self, start: int) -> None:
        opener = self._text[start]
        closer = _CLOSERS[opener]
        if not self._peek():
            raise self._error(f"This {opener!r} is never closed with {closer!r}", start)
        if not self._take(closer):
            raise self._error(f"Expected {closer!r} to close the {opener!r}")

    def _peek(self) -> str:
        """The next character that is not a space, or "" at the end."""
        while self._text[self._at : self._at + 1].isspace():
            self._at += 1
        return self._text[self._at : self._at + 1]

    def _take(self, sign: str) -> bool:
        found = self._peek() == sign
        self._at += found
        return found

    def _sees(self, token: re.Pattern[str], ahead: int = 0) -> re.Match[str] | None:
        return token.match(self._text, self._at + ahead)

    @contextmanager
    def _blaming(self, position: int) -> Iterator[None]:
        try:
            yield
        except _PlacedError:
            raise
        except UsageError as error:
            raise self._error(str(error), position) from None

    def _error(self, problem: str, position: int | None = None) -> UsageError:
        at = min(self._at if position is None else position, len(self._text.rstrip()))
        before = self._text[:at].rpartition("\n")[2][-60:]
        line = re.sub(r"\s", " ", before + self._text[at:].partition("\n")[0][:60])
        if "\n" in self._text.strip():
            number = self._text.count("\n", 0, at) + 1
            problem += f" (line {number})"
        return _PlacedError(f"{problem}:\n  {line.rstrip()}\n  {' ' * len(before)}^")
