"""Finding, on the server, the note of a scale that is nearest to a pitch."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...errors import ControlError
from ...music.grids import Grid, Scale, grid_of
from .. import Control, Signal, ug

_MOST_STEPS = 64


class TargetNote(NamedTuple):
    """A note, and the semitones down and up to its neighbours."""

    note: Signal
    below: Signal
    above: Signal


class ScaleControl(Control):
    """A control that takes a scale or a tuning, and holds its table."""

    def __init__(self) -> None:
        super().__init__(table_of("chromatic", _MOST_STEPS))

    def _check(self, name: str, value: Any) -> tuple[float, ...]:
        return table_of(value, _MOST_STEPS)

    def _describe(self) -> str:
        return "chromatic; a scale's name, a list of notes or a tuning"


def table_of(scale: Scale, room: int | None = None) -> tuple[float, ...]:
    """The origin, the period, the number of steps, and the steps, filled up to `room`."""
    grid: Grid = grid_of(scale)
    count = len(grid.steps)
    if room and count > room:
        raise ControlError(
            f"scale has {count} unequal steps, and a control holds {room}. "
            "correct_pitch, in a synth of your own, takes any number"
        )
    filling = [grid.period] * ((room or count) - count)
    return tuple(map(float, (grid.origin, grid.period, count, *grid.steps, *filling)))


def nearest(pitch: Signal, table: Sequence[Signal], shift: Signal) -> TargetNote:
    """The table's nearest note to a pitch, with the table moved up by `shift` semitones."""
    origin, period, count, *steps = table
    height = pitch - (origin + shift)
    start = height // period * period
    within = height - start

    def step(index: Signal) -> Signal:
        periods = (index + 0.5) // count
        return periods * period + ug.Select.kr(index - periods * count, steps)

    # A binary search, because IndexInBetween needs a buffer and the table may be a control.
    index = ug.DC.kr(0)
    for power in reversed(range((len(steps) - 1).bit_length())):
        index += (ug.Select.kr(index + 2**power, steps) <= within) * 2**power
    index = index.min(count - 1)
    index += within > (step(index) + step(index + 1)) / 2
    here = step(index)
    return TargetNote(origin + shift + start + here, here - step(index - 1), step(index + 1) - here)
