"""The factor oracle of Allauzen, Crochemore and Raffinot, built a symbol at a time."""

from array import array
from collections.abc import Hashable, Iterable

from ..errors import UsageError, whole
from .drawing import as_svg


class Oracle:
    """An automaton that accepts every factor of a word, and a few words more.

    >>> Oracle("sol ré si la si ré si ré sol".split()).suffix_links
    [-1, 0, 0, 0, 0, 3, 2, 3, 6, 1]

    State n is reached by the first n `symbols`. Its suffix link leads to an earlier state, and
    the two end in the same `contexts[n]` symbols. The lists are the oracle's own: do not edit them.
    """

    def __init__(self, symbols: Iterable[Hashable] = ()) -> None:
        self.symbols: list[Hashable] = []
        self.suffix_links = [-1]
        self.contexts = [0]
        # Each symbol has a number, and a table of the states that it leads far ahead from.
        self._numbers: dict[Hashable, int] = {}
        self._leaps: list[dict[int, int]] = []
        # Arrays, because a long oracle's time goes on missing the processor's cache.
        self._word, self._links = array("i"), array("i", [-1])
        # The reverse links, as chains: a state's latest child, and the one before each child.
        self._last_child = array("i", [0])
        self._sibling = array("i", [0])
        if not isinstance(symbols, Iterable):
            raise UsageError(f"An oracle is made from a sequence of symbols, not {symbols!r}")
        for symbol in symbols:
            self.add(symbol)

    def add(self, symbol: Hashable) -> None:
        """Append a symbol, in constant time on average."""
        try:
            number = self._numbers.setdefault(symbol, len(self._leaps))
        except TypeError:
            raise UsageError(
                f"A symbol must be hashable, as a tuple is, and {symbol!r} is not"
            ) from None
        if number == len(self._leaps):
            self._leaps.append({})
        word, links, leaps = self._word, self._links, self._leaps[number]
        below, state, new, link = len(word), links[-1], len(word) + 1, 0
        while state >= 0:
            if link := state + 1 if word[state] == number else leaps.get(state, 0):
                break
            leaps[state] = new
            below, state = state, links[state]
        word.append(number)
        self.symbols.append(symbol)
        self.contexts.append(self._context(below, link) if link else 0)
        self._sibling.append(self._last_child[link])
        self._last_child.append(0)
        self._last_child[link] = new
        links.append(link)
        self.suffix_links.append(link)

    def accepts(self, word: Iterable[Hashable]) -> bool:
        """Whether the transitions spell it, from state 0."""
        state: int | None = 0
        for symbol in word:
            number = self._numbers.get(symbol) if isinstance(symbol, Hashable) else None
            if number is None or state is None:
                return False
            state = self._after(state, number)
        return state is not None

    def transitions(self, state: int) -> dict[Hashable, int]:
        """Where each symbol leads from a state."""
        state = whole("state", state, 0, len(self._word))
        found = {symbol: self._after(state, number) for symbol, number in self._numbers.items()}
        return {symbol: target for symbol, target in found.items() if target}

    def reverse_links(self, state: int) -> list[int]:
        """The states whose suffix link leads to this one, in order."""
        children, child = [], self._last_child[whole("state", state, 0, len(self._word))]
        while child:
            children.append(child)
            child = self._sibling[child]
        return children[::-1]

    def __repr__(self) -> str:
        count = len(self._word)
        transitions = count + sum(map(len, self._leaps))
        return f"<Oracle of {count:,} symbols, {count + 1:,} states, {transitions:,} transitions>"

    def _repr_svg_(self) -> str:
        return as_svg(self.suffix_links, self.contexts, self.transitions)

    def _after(self, state: int, number: int) -> int | None:
        if state < len(self._word) and self._word[state] == number:
            return state + 1
        return self._leaps[number].get(state)

    def _context(self, below: int, link: int) -> int:
        """Return the new link's context length: Lefebvre and Lecroq's estimate, then made exact."""
        links, contexts, word, other = self._links, self.contexts, self._word, link - 1
        length = contexts[below]
        if other != links[below]:
            while other > 0 and links[other] != links[below]:
                length = min(length, contexts[other])
                other = links[other]
            length = min(length, contexts[other])
        length += 1
        while length < link and word[-1 - length] == word[link - 1 - length]:
            length += 1
        return length
