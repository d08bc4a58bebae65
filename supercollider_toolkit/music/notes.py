"""Note names and MIDI note numbers."""

import re
from functools import lru_cache

from ..errors import UsageError, finite

_STEPS = {"c": 0, "d": 2, "e": 4, "f": 5, "g": 7, "a": 9, "b": 11}
ACCIDENTALS = {"#": 1, "s": 1, "\N{MUSIC SHARP SIGN}": 1, "b": -1, "\N{MUSIC FLAT SIGN}": -1}
_SIGNS = ACCIDENTALS | {"f": -1}
_NAME = re.compile(rf"([a-g])([{''.join(_SIGNS)}]{{0,2}})(-1|[0-9])?")


def is_a_note(text: str) -> bool:
    return bool(_NAME.fullmatch(text.strip().lower()))


def note_to_midi(note: float | str) -> float:
    """The MIDI number of 60, "c4" (middle C), "Eb3", "ef3" or "f#2". A bare "c" is "c4"."""
    if isinstance(note, str):
        return _parse(note)
    return finite("note", note, -128, 256)


def note_to_hz(note: float | str) -> float:
    """The frequency of a note in equal temperament, with A4 at 440 Hz."""
    return float(440 * 2 ** ((note_to_midi(note) - 69) / 12))


def transposed(note: float | str, semitones: float) -> float:
    """The MIDI number so many semitones above `note`: an int when it is whole."""
    number = note_to_midi(note_to_midi(note) + semitones)
    return int(number) if number.is_integer() else number


@lru_cache(maxsize=512)
def _parse(name: str) -> float:
    match = _NAME.fullmatch(name.strip().lower())
    if not match:
        raise UsageError(
            f"{name!r} is not a note. Write a number such as 60, or a name such as 'c4' or 'Eb3'"
        )
    letter, accidentals, octave = match.groups()
    shift = sum(_SIGNS[sign] for sign in accidentals)
    return 12.0 * (int(octave or 4) + 1) + _STEPS[letter] + shift
