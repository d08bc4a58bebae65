"""Measuring how well notes were tuned: Perrotin and d'Alessandro's accuracy and precision."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..errors import UsageError
from ..music import note_to_midi
from ..runtime.stacks import slow_work
from .spectra import Array


class Intonation(NamedTuple):
    """All in cents. `precision` pools the `precisions`, which are by target note."""

    accuracy: float
    precision: float
    precisions: dict[float, float]


@slow_work
def intonation(
    played: Iterable[float | str], targets: Iterable[float | str] | None = None
) -> Intonation:
    """The accuracy (mean error) and precision (spread about each target's mean) of some notes.

    `played` has a fractional MIDI number for each note, and `targets` the note that was meant: the
    nearest semitone, unless given.

    >>> round(intonation([60.1, 60.3, 62.2]).accuracy)
    20
    """
    notes = _numbers("played", played)
    meant = notes.round() if targets is None else _numbers("targets", targets)
    if len(meant) != len(notes):
        raise UsageError(f"{len(notes)} notes were played, but there are {len(meant)} targets")
    errors = 100 * (notes - meant)
    distinct, which, counts = np.unique(meant, return_inverse=True, return_counts=True)
    deviations = errors - (np.bincount(which, errors) / counts)[which]
    spreads = np.sqrt(np.bincount(which, deviations**2) / counts)
    return Intonation(
        float(errors.mean()),
        float(np.sqrt(np.mean(deviations**2))),
        dict(zip(distinct.tolist(), spreads.tolist(), strict=True)),
    )


def _numbers(name: str, notes: Iterable[float | str]) -> Array:
    is_list = isinstance(notes, Iterable) and not isinstance(notes, str | bytes)
    numbers = [note_to_midi(note) for note in notes] if is_list else []
    if not numbers:
        raise UsageError(f"{name} must be a list of one note or more, not {notes!r}")
    return np.array(numbers)
