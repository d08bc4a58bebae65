"""Pitch grids: a scale or a tuning as all the pitches that count as in tune."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from ..errors import UsageError
from .notes import note_to_midi
from .scales import offsets_of
from .tunings import SAME_PITCH, Tuning, one_period

MIDDLE_C = 60

Scale: TypeAlias = str | Iterable[float | str] | Tuning


class Grid(NamedTuple):
    """In-tune pitches: `steps` rise from 0, in semitones above `origin`, and repeat by `period`."""

    origin: float
    period: float
    steps: tuple[float, ...]


def grid_of(scale: Scale) -> Grid:
    """A scale's grid. A name is that scale on C, and notes stand for themselves in every octave."""
    if isinstance(scale, Tuning):
        notes, period = one_period(scale)
    elif isinstance(scale, str):
        notes, period = [MIDDLE_C + offset for offset in offsets_of(scale)], 12
    elif isinstance(scale, Iterable) and (notes := [note_to_midi(note) for note in scale]):
        period = 12
    else:
        raise UsageError(
            f"scale must be a name such as 'major', a list of notes or a tuning, not {scale!r}"
        )
    above = sorted((note - notes[0]) % period for note in notes)
    steps = tuple(step for step, after in pairwise([*above, period]) if after - step > SAME_PITCH)
    if not steps:
        raise UsageError(f"The steps of {scale!r} are too small to tell apart")
    even = period / len(steps)
    if all(abs(step - index * even) < SAME_PITCH for index, step in enumerate(steps)):
        return Grid(notes[0], even, (0.0,))
    return Grid(notes[0], period, steps)
