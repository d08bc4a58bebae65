"""A way through a memory: on for a while, and then a jump to a place with the same past.

After Assayag, Bloch and Chemillier's OMax.
"""

import math
import random
from collections import Counter, deque
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from .events import MemoryEvent
from .memory import Memory

# How many places are looked at for a jump, how far on if those have none, and how many
# targets from each.
_WINDOW, _FARTHEST, _MOST_TARGETS = 4, 32, 24
_AVOIDED_TARGETS = 8
# A jump back by fewer events would be a stutter.
_SHORTEST_LOOP = 3
# More context than this is no better.
_AMPLE_CONTEXT = 8
# A jump is worth less if so many events after it are those that would have come anyway.
_SEQUEL, _SAME_SEQUEL_WEIGHT = 4, 0.1
_RHYTHM_EVENTS = 3
# If so many steps have held fewer than a quarter as many events, it is stuck.
_RECENT = 128
_RESTART_TRIES = 32


class WalkOptions(NamedTuple):
    """The improviser's controls that steer the walk."""

    continuity: float
    context: int
    start: float
    end: float


class Step(NamedTuple):
    """`index` counts from the first event ever learnt. `how` is "on", "jump" or "restart"."""

    index: int  # type: ignore[assignment]
    symbol: Hashable
    how: str
    context: int


class _Jump(NamedTuple):
    """In place of the event `source`, `target` is played."""

    source: int
    target: int
    context: int


class Walk:
    """A seeded random walk over a memory's oracle."""

    def __init__(self, memory: Memory, seed: str) -> None:
        self.random = random.Random(seed)
        self._memory = memory
        self._options = WalkOptions(1, 1, 0, 1)
        self._region = range(0)
        self._next: int | None = None
        self._requested: int | None = None
        # How many of the events before the next are those that were last played.
        self._matched = 0
        # The event from which the next jump is looked for, and what the plan was made from.
        self._run, self._landed = 1.0, 0
        self._plan: _Jump | None = None
        self._planned_for: object = None
        self._last_targets: deque[int] = deque(maxlen=_AVOIDED_TARGETS)
        self._recent: deque[int] = deque()
        self._visits: Counter[int] = Counter()

    def turn_to(self, index: int) -> None:
        """Go there next, if it is in the region."""
        self._requested = index

    def step(self, options: WalkOptions) -> tuple[Step, MemoryEvent] | None:
        """Choose the next event. Returns None while the memory is empty."""
        memory = self._memory
        with memory.lock:
            if memory.first == memory.end:
                return None
            self._options, self._region = options, self._region_of(options)
            index, how, context = self._choose()
            if how != "on":
                self._last_targets.append(index)
                self._landed, self._matched, self._planned_for = index, context, None
                self._run = self.random.uniform(0.5, 1.25)
            self._next, self._matched = index + 1, self._matched + 1
            self._note_visit(index)
            symbol = memory.oracle.symbols[index - memory.base]
            return Step(index, symbol, how, context), memory[index]

    def _region_of(self, options: WalkOptions) -> range:
        memory = self._memory
        count = memory.end - memory.first
        low, high = sorted((options.start, options.end))
        first = min(math.floor(low * count), count - 1)
        return range(memory.first + first, memory.first + max(math.ceil(high * count), first + 1))

    def _choose(self) -> tuple[int, str, int]:
        region, here, requested, self._requested = self._region, self._next, self._requested, None
        if requested is not None and (requested := max(requested, self._memory.first)) in region:
            return requested, "restart", 0
        if here is None or here - 1 not in region or self._is_stuck():
            return self._restart(), "restart", 0
        state = (self._options, self._memory.oracle_version, region)
        is_valid = self._plan and self._plan.target in region and self._plan.source <= region.stop
        if state != self._planned_for:
            # What is learnt meanwhile need not undo a plan, unless the end had forced it.
            is_new = not isinstance(self._planned_for, tuple) or state[:2] != self._planned_for[:2]
            if is_new or not is_valid or (self._plan and self._plan.source < self._due()):
                self._plan = self._planned(here)
            self._planned_for = state
        elif self._plan is None and here < region.stop and (here - self._landed) % _FARTHEST == 0:
            self._plan = self._planned(here)
        if self._plan and self._plan.source == here:
            return self._plan.target, "jump", self._plan.context
        if here in region:
            return here, "on", 0
        return self._restart(), "restart", 0

    def _due(self) -> int:
        return self._landed + max(round(self._run * self._options.continuity), 1)

    def _planned(self, here: int) -> _Jump | None:
        """Plan a jump in the first window that has one, or near the end the last before that."""
        stop, due = self._region.stop + 1, max(self._due(), here)
        window = min(_WINDOW, math.ceil(self._options.continuity))
        for first in range(due, min(due + _FARTHEST, stop), window):
            if jump := self.choose_jump(range(first, min(first + window, stop)), here):
                return jump
        if due + _FARTHEST < stop:
            return None
        for last in range(min(due, stop), max(here, min(due, stop) - _FARTHEST), -window):
            if jump := self.choose_jump(range(max(last - window, here), last), here):
                return jump
        return None

    def choose_jump(self, sources: range, here: int) -> _Jump | None:
        avoided = self._forbidden()
        jumps = [
            _Jump(source, target, min(context, self._matched + source - here))
            for source in sources
            if self._matched + source - here >= self._options.context
            for target, context in self._targets(source, self._options.context)
            if target not in avoided
        ]
        return self.random.choices(jumps, list(map(self._weight, jumps)))[0] if jumps else None

    def _forbidden(self) -> list[int]:
        """Return the recent jump targets to avoid: fewer in a small region."""
        return list(self._last_targets)[-max(len(self._region) // 4, 1) :]

    def _targets(self, source: int, least: int) -> Iterator[tuple[int, int]]:
        """Yield targets along suffix and reverse links, each with the path's shortest context."""
        oracle, base = self._memory.oracle, self._memory.base
        origin = source - base
        reached, found = {origin: origin}, 0
        frontier = [origin]
        while frontier and found < _MOST_TARGETS and len(reached) < 64 * _MOST_TARGETS:
            state = frontier.pop(self.random.randrange(len(frontier)))
            target = state + base
            if target in self._region and not 0 <= source - target < _SHORTEST_LOOP:
                found += 1
                yield target, reached[state]
            edges = [(child, oracle.contexts[child]) for child in oracle.reverse_links(state)]
            for other, context in [(oracle.suffix_links[state], oracle.contexts[state]), *edges]:
                if context >= least and other not in reached:
                    reached[other] = min(reached[state], context)
                    frontier.append(other)

    def _weight(self, jump: _Jump) -> float:
        memory, symbols = self._memory, self._memory.oracle.symbols
        back = min(_RHYTHM_EVENTS, min(jump.source, jump.target) - memory.first)
        unlike = sum(
            abs(math.log2(memory[jump.source - n].seconds / memory[jump.target - n].seconds))
            for n in range(1, back + 1)
        )
        weight: float = min(jump.context, _AMPLE_CONTEXT) ** 2 / (1 + unlike) ** 2
        source, target = jump.source - memory.base, jump.target - memory.base
        if symbols[source : source + _SEQUEL] == symbols[target : target + _SEQUEL]:
            weight *= _SAME_SEQUEL_WEIGHT
        room = min((self._region.stop - jump.target) / (self._options.continuity + _WINDOW), 1)
        return weight * room**2 / (1 + self._visits[jump.target])

    def _restart(self) -> int:
        """Choose where the last event leads on, if anywhere, or else at best a phrase's start."""
        memory, region, avoided = self._memory, self._region, self._forbidden()
        if self._next is not None and self._next > memory.first and not self._is_stuck():
            near = [each for each, _ in self._targets(self._next, 1) if each not in avoided[-2:]]
            if near:
                return self.random.choices(near, [region.stop - each for each in near])[0]
        places = region[: max(len(region) - _SHORTEST_LOOP + 1, min(len(region), 2))]
        tried = self.random.sample(places, min(len(places), _RESTART_TRIES))
        tried = [each for each in tried if each not in avoided] or tried
        weights = [
            (1 + 8 * (memory[each].opens_phrase or each == region.start))
            * (region.stop - each)
            / (1 + self._visits[each]) ** 2
            for each in tried
        ]
        self._recent.clear()
        self._visits.clear()
        return self.random.choices(tried, weights)[0]

    def _note_visit(self, index: int) -> None:
        self._recent.append(index)
        self._visits[index] += 1
        if len(self._recent) > _RECENT:
            self._visits[oldest := self._recent.popleft()] -= 1
            if not self._visits[oldest]:
                del self._visits[oldest]

    def _is_stuck(self) -> bool:
        enough = min(_RECENT // 4, len(self._region) // 2)
        return len(self._recent) == _RECENT and len(self._visits) < enough
