"""Bars, quantisation and swing."""

import math
from bisect import bisect_right
from operator import itemgetter
from typing import NamedTuple

# Every usual subdivision, and thousandths.
_GRID = 2**6 * 3**2 * 5**3 * 7
_HAIR = 1e-9


def snapped(beat: float) -> float:
    """A beat without the rounding error that keeps three thirds from being a whole."""
    if not math.isfinite(beat):
        return beat
    nearest = round(beat * _GRID) / _GRID
    return nearest if abs(nearest - beat) < _HAIR else beat


def next_multiple(beat: float, grid: float) -> float:
    """The first multiple of `grid` at or after `beat`. A grid of 0 has every beat on it."""
    return snapped(math.ceil((beat - _HAIR) / grid) * grid) if grid else beat


class _Section(NamedTuple):
    beat: float
    bar: int
    length: float


class Meter:
    """Converts beats to bars. Bar 0 begins on beat 0, and has four beats until that is changed."""

    def __init__(self) -> None:
        self._sections = [_Section(0.0, 0, 4.0)]

    def set(self, beat: float, length: float) -> None:
        """Set the length of a bar, from the first bar line at or after `beat`."""
        start = max(self.next_bar(beat), 0)
        section = _Section(start, round(self.bar_at(start)), length)
        self._sections = [each for each in self._sections if each.beat < start] + [section]

    def length_at(self, beat: float) -> float:
        return self._section(beat).length

    def bar_at(self, beat: float) -> float:
        start, bar, length = self._section(beat)
        return snapped(bar + (beat - start) / length)

    def next_bar(self, beat: float) -> float:
        start, _, length = self._section(beat)
        return snapped(start + next_multiple(beat - start, length))

    def _section(self, beat: float) -> _Section:
        sections = self._sections
        return sections[bisect_right(sections, beat + _HAIR, 1, key=itemgetter(0)) - 1]


class Swing(NamedTuple):
    """A swing: every second step of `step` beats comes late, by `amount` of a step."""

    amount: float = 0
    step: float = 0.5

    def moved(self, beat: float) -> float:
        """The swung beat. What lies between steps moves with them, so the order is kept."""
        within = beat / self.step % 2
        return beat + self.amount * self.step * min(within, 2 - within)


class Swings:
    """The session's swing, from beat to beat."""

    def __init__(self) -> None:
        self._changes = [(-math.inf, Swing())]
        self.is_used = False

    def set(self, beat: float, swing: Swing) -> None:
        index = bisect_right(self._changes, beat, key=itemgetter(0))
        if self._changes[index - 1][1] != swing:
            self._changes.insert(index, (beat, swing))
            self.is_used = True

    def at(self, beat: float) -> Swing:
        changes = self._changes
        if beat >= changes[-1][0]:
            return changes[-1][1]
        return changes[bisect_right(changes, beat + _HAIR, key=itemgetter(0)) - 1][1]
