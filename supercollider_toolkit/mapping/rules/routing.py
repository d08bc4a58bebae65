"""Deciding which rule a gesture goes to, and learning new sources."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any, TypeAlias

from .commands import Learnt, RuleOutput, Source
from .keyboards import KeyboardRule
from .knobs import Knob
from .pads import Pad, Switch

Rule: TypeAlias = Knob | Pad | Switch | KeyboardRule


class Router(ABC):
    def __init__(self, out: RuleOutput) -> None:
        self.out = out
        # By the mappings' numbers. One with no source is waiting to learn it.
        self._mapped: dict[int, tuple[Source | None, Rule]] = {}
        self._rules: dict[Source, Rule] = {}
        self._learning: list[int] = []
        self._just_learnt: set[Source] = set()

    @abstractmethod
    def feed(self, message: Any) -> None: ...

    def add(self, mapping: int, source: Source | None, rule: Rule) -> None:
        for number, (other, _) in list(self._mapped.items()):
            if source and other and source.covers(other):
                self.remove(number)
        self._mapped[mapping] = (source, rule)
        if source:
            self._rules[source] = rule
        else:
            self._learning.append(mapping)

    def remove(self, mapping: int) -> None:
        if mapping not in self._mapped:
            return
        source, rule = self._mapped.pop(mapping)
        rule.release_all(self.out, is_final=True)
        if source:
            del self._rules[source]
        else:
            self._learning.remove(mapping)
        if not self._learning and not source:
            self._just_learnt.clear()

    def release_all(self, is_final: bool = False) -> None:
        """Of every key, pad and pedal."""
        for rule in self._rules.values():
            rule.release_all(self.out, is_final)

    def _rules_of(self, kind: str) -> Iterator[tuple[Source, Any]]:
        """The latest first."""
        return (item for item in reversed(self._rules.items()) if item[0].kind == kind)

    def _learn(self, source: Source, kinds: tuple[type, ...]) -> None:
        """Of several that wait, the next does not take the knob that is still being turned."""
        waiting = (each for each in self._learning if isinstance(self._mapped[each][1], kinds))
        mapping = next(waiting, None)
        if mapping is None or source in self._just_learnt:
            return
        self._just_learnt.add(source)
        rule = self._mapped[mapping][1]
        self.remove(mapping)
        self.add(mapping, source, rule)
        self.out.do(Learnt(mapping, source))
