"""Parsing the mini-notation, as in "c3 [e3 g3] ~ <a3 b3>*2"."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache, partial
from itertools import islice, product
from typing import Any, NamedTuple, TypeVar

from ...errors import UsageError, reraising, whole
from ..rhythms import MOST_STEPS
from . import arguments, cycles, operators, words
from .arguments import Check
from .cycles import Step
from .haps import ONE, REST, ZERO, Node, Time, check_density
from .joins import applied, spread
from .words import ARGUMENT, NUMBER, WORD, Value

_GRID = re.compile(r"(?:(?=\.*[xX])[xX.]{2,}|\.{3,})(?![\w#:'.])")
_RANGE = re.compile(r"(-?\d{1,9})\s*\.\.\s*(-?\d{1,9})(?![\w.]|\s*[*/@?(:])")
_TO = re.compile(r"\.\.(?![.xX])")
_CLOSERS = {"[": "]", "<": ">", "{": "}", "(": ")"}
_SPEEDS: dict[str, Check] = {"*": arguments.speed, "/": arguments.slowness}
_DEEPEST = 20

T = TypeVar("T")


class _PlacedError(UsageError):
    """An error that already shows where in the text it is."""


class _Leaf(NamedTuple):
    """A value that a pattern may give, and where in the text it comes from."""

    value: Value
    position: int


def parse(text: str, check: Check | None = None) -> Node:
    """Parse mini-notation. `check` is given each value, from every cycle, and may refuse it."""
    return parse_noting(text, check)[0] if check else _parsed(text)[0]


def parse_noting(text: str, check: Callable[[Any], T]) -> tuple[Node, list[T]]:
    """Also what `check` made of each value, so that the worst case is known before it is played."""
    node, leaves = _parsed(text)
    with reraising(_PlacedError, UsageError):
        return node, _checked(text, leaves, check)


@lru_cache(maxsize=1024)  # a loop gives the same text in every pass
def _parsed(text: str) -> tuple[Node, list[_Leaf]]:
    with reraising(_PlacedError, UsageError):  # without the parser's long traceback
        parser = _Parser(text)
        return parser.whole_text(), parser.leaves


def _checked(text: str, leaves: list[_Leaf], check: Callable[[Any], T]) -> list[T]:
    results: dict[Value, T] = {}
    for value, position in leaves:
        try:
            if value not in results:
                results[value] = check(value)
        except UsageError as error:
            raise _placed(text, str(error), position) from None
    return list(results.values())


def _placed(text: str, problem: str, position: int) -> UsageError:
    at = min(position, len(text.rstrip()))
    before = text[:at].rpartition("\n")[2][-60:]
    line = re.sub(r"\s", " ", before + text[at:].partition("\n")[0][:60])
    if "\n" in text.strip():
        number = text.count("\n", 0, at) + 1
        problem += f" (line {number})"
    return _PlacedError(f"{problem}:\n  {line.rstrip()}\n  {' ' * len(before)}^")


class _Parser:
    """A recursive-descent parser, whose errors point at their place in the text."""

    def __init__(self, text: str) -> None:
        self.leaves: list[_Leaf] = []
        self._text = text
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
        node = cycles.layers(layers, same_seed=False)
        check_density(node.density)
        return node

    def _row(self) -> list[Step]:
        feet = [self._steps()]
        while self._take("."):
            feet.append(self._steps())
        return feet[0] if len(feet) == 1 else [(cycles.sequence(foot), ONE) for foot in feet]

    def _steps(self) -> list[Step]:
        steps: list[Step] = []
        self._take("^")  # Strudel's mark for the level that counts as steps
        while (sign := self._peek()) and sign not in ",|]>})":
            with self._blaming(self._at):
                if sign == "." and not (self._sees(WORD) or self._sees(_GRID)):
                    break
                if sign in "_!":
                    if not steps:
                        raise self._error(f"{sign!r} needs a step before it")
                    self._at += 1
                    node, weight = steps[-1]
                    is_longer = sign == "_"
                    steps[-1:] = (
                        [(node, self._longer(weight))] if is_longer else [(node, weight)] * 2
                    )
                elif span := self._sees(_RANGE):
                    run = operators.run(int(span[1]), int(span[2]))
                    steps += [(self._leaf(number), ONE) for number in run]
                    self._at = span.end()
                else:
                    steps += self._step()
                check_density(len(steps))
        if not steps:
            raise self._error("A step is missing here. Write ~ for a rest")
        return steps

    def _longer(self, weight: Time) -> Time:
        """After a "_". With a number, as in "a _3", it counts as that many steps less one."""
        if not self._sees(NUMBER):
            return weight + 1
        return arguments.size("A length", weight + self._length() - 1)

    def _length(self) -> Time:
        return self._number(partial(arguments.size, "A length"))

    def _step(self) -> list[Step]:
        first = len(self.leaves)
        node, weight, copies = self._term(WORD), ONE, 1
        while (sign := self._peek()) and (sign in "*/@!?(:'" or self._sees(_TO)):
            # After a space, a "!" with no number is a step of its own.
            if sign == "!" and self._text[self._at - 1].isspace() and not self._sees(NUMBER, 1):
                break
            start = self._at
            self._at += 1
            with self._blaming(start):
                if sign in "*/":
                    node = self._at_speeds(node, _SPEEDS[sign])
                elif sign == "@":
                    weight = self._length() if self._sees(WORD) else weight + 1
                elif sign == "!" and self._sees(WORD):
                    copies *= self._number(arguments.count("A count"))
                    check_density(copies)
                elif sign == "!":
                    copies += 1
                elif sign == "?":
                    chance = self._number(arguments.chance) if self._sees(WORD) else 0.5
                    node = cycles.thinned(node, cycles.steady(chance))
                elif sign == "(":
                    node = self._euclid(node, start)
                elif sign == ".":
                    node = self._range(node, first)
                elif sign == ":":
                    node = self._join(node, first, sign)
                else:
                    node = self._chords(node, first)
                check_density(node.density)
        return [(node, weight)] * copies

    def _term(self, token: re.Pattern[str]) -> Node:
        sign, start = self._peek(), self._at
        with self._blaming(start):
            if grid := self._sees(_GRID):
                marks = [REST if mark == "." else self._leaf(mark) for mark in grid[0]]
                self._at = grid.end()
                return cycles.sequence([(mark, ONE) for mark in marks])
            if word := self._sees(token):
                goes_on = self._text.startswith("'", word.end())
                notes = None if goes_on or "'" not in word[0] else words.chord_notes(word[0])
                leaves = [self._leaf(each) for each in notes or [words.value_of(word[0])]]
                self._at = word.end()
                return cycles.layers(leaves)
            if self._take("~") or self._take("-"):
                return REST
            if sign and sign in "[<{":
                return self._brackets(sign)
        if sign and sign in "*/@?(:":
            raise self._error(f"{sign!r} needs a step before it")
        raise self._error(f"{sign!r} has no meaning here" if sign else "A step is missing here")

    def _leaf(self, value: Value) -> Node:
        self.leaves.append(_Leaf(value, self._at))
        return cycles.steady(value)

    def _take_leaves(self, first: int) -> list[_Leaf]:
        """Remove the leaves from that one on: their values are not what the pattern gives."""
        taken = self.leaves[first:]
        del self.leaves[first:]
        return taken

    def _brackets(self, opener: str) -> Node:
        start = self._at
        self._depth += 1
        if self._depth > _DEEPEST:
            raise self._error(f"Brackets may be nested only {_DEEPEST} deep")
        self._at += 1
        lengths: list[Time] = []

        def in_turn(steps: list[Step]) -> Node:
            lengths.append(sum((weight for _, weight in steps), ZERO))
            return cycles.alternation(steps)

        node = self._group(cycles.sequence if opener == "[" else in_turn)
        self._close(start)
        if opener == "{" and self._take("%"):
            node = self._at_speeds(node, arguments.speed)
        elif opener == "{":
            node = cycles.retimed(node, lengths[0])
        check_density(node.density)
        self._depth -= 1
        return node

    def _at_speeds(self, node: Node, check: Check) -> Node:
        speeds, seen = self._argument(check)
        return operators.at_speeds(node, speeds, check, seen)

    def _euclid(self, node: Node, start: int) -> Node:
        hits = self._timed_argument(arguments.hits)
        if not self._take(","):
            raise self._error("A rhythm needs its hits, a comma and its steps, as in x(3,8)")
        steps = self._timed_argument(arguments.count("steps"))
        turn = cycles.steady(0)
        if self._take(","):
            turn, _ = self._timed_argument(partial(whole, "rotate"))
        self._close(start)
        return operators.euclidean(node, hits, steps, turn)

    def _join(self, node: Node, first: int, sign: str) -> Node:
        """Each value with a sign and the value of the next term, as in "hh:<1 2>"."""
        heads = self._take_leaves(first)
        tail = self._term(ARGUMENT)
        pairs = islice(product(heads, self._take_leaves(first)), MOST_STEPS)
        self.leaves += [_Leaf(words.joined(sign, a.value, b.value), a.position) for a, b in pairs]
        return applied(node, cycles.branched(tail, -1), partial(words.joined, sign))

    def _chords(self, node: Node, first: int) -> Node:
        """A chord of which some part is in brackets, as in "<c e>'<maj min>"."""
        node = self._join(node, first, "'")
        while self._take("'"):
            node = self._join(node, first, "'")
        for word, position in self._take_leaves(first):
            with self._blaming(position):
                self.leaves += [_Leaf(note, position) for note in operators.notes_of(word)]
        return spread(node, operators.notes_of)

    def _range(self, node: Node, first: int) -> Node:
        self._at += 1
        check = arguments.count("The end of a run", -MOST_STEPS // 2, MOST_STEPS // 2)
        position = self._at
        ends = _checked(self._text, self._take_leaves(first), check)
        last, seen = self._argument(check)
        values = operators.run(min(ends + seen, default=0), max(ends + seen, default=0))
        self.leaves += [_Leaf(value, position) for value in values]
        return operators.runs(node, last, len(values))

    def _argument(self, check: Callable[[Any], T]) -> tuple[Node, list[T]]:
        """A number, or brackets full of them, and what `check` makes of each."""
        sign, first = self._peek(), len(self.leaves)
        if not sign or not (sign in "[<{" or self._sees(WORD)):
            raise self._error("A number is missing here")
        node = self._term(ARGUMENT)
        return node, _checked(self._text, self._take_leaves(first), check)

    def _timed_argument(self, check: Callable[[Any], T]) -> tuple[Node, list[T]]:
        """One that may be faster or slower, as in "x(<3 5>/2,8)"."""
        node, seen = self._argument(check)
        while (sign := self._peek()) and sign in "*/":
            self._at += 1
            node = self._at_speeds(node, _SPEEDS[sign])
        return node, seen

    def _number(self, check: Callable[[Value], T]) -> T:
        word = self._sees(ARGUMENT)
        if not word:
            raise self._error("A number is missing here")
        with self._blaming(self._at):
            self._at = word.end()
            return check(words.value_of(word[0]))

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
        return _placed(self._text, problem, self._at if position is None else position)
