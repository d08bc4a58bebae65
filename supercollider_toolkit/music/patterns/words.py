"""The words of the mini-notation: numbers, names, "bd:2" and chords such as "c'maj'i"."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ...errors import UsageError, finite, whole
from ..chords import chord
from ..notes import is_a_note, transposed

Value = int | float | str

_SIGNS = r"\w#.^+\-\N{MUSIC SHARP SIGN}\N{MUSIC FLAT SIGN}"
_DIGITS = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_RATIO = rf"{_DIGITS}%{_DIGITS}(?![{_SIGNS}])"
_FIRST = r"(?:[-+]?\.?\d|[^\W_])"
NUMBER = re.compile(_DIGITS)
# A ":" or a "'" before a bracket is an operator, which joins the word to what is inside.
WORD = re.compile(rf"{_RATIO}|{_FIRST}(?:[{_SIGNS}]|[:'](?![\[<{{]))*")
# After an operator, a ":" belongs to the step.
ARGUMENT = re.compile(rf"{_RATIO}|{_FIRST}[{_SIGNS}']*")
_MODIFIER = re.compile(r"(i+)|i(\d+)|(o)|d(\d+)|(\d+)")


def value_of(word: str) -> Value:
    """A number, or else the word. As in TidalCycles, "1%3" is a third."""
    if re.fullmatch(_RATIO, word):
        above, below = map(float, word.split("%"))
        if not below:
            raise UsageError(f"{word} divides by zero")
        return finite("A value", above / below)
    if not NUMBER.fullmatch(word):
        return word
    number = finite("A value", float(word))
    return int(Decimal(word)) if word.lstrip("+-").isdecimal() else number


def joined(sign: str, head: Any, tail: Any) -> str:
    return sign.join(str(int(x) if type(x) is float and x % 1 == 0 else x) for x in (head, tail))


@lru_cache(maxsize=512)
def chord_notes(word: Value) -> tuple[float, ...] | None:
    """The notes of a root, a chord's name and its modifiers, or None if the word has no root."""
    root, *rest = str(word).split("'")
    if not (rest and rest[0] and (is_a_note(root) or NUMBER.fullmatch(root))):
        return None
    notes = list(chord(value_of(root), rest[0]))
    for modifier in rest[1:]:
        notes = _modified(notes, modifier)
    return tuple(notes)


def _modified(notes: list[float], modifier: str) -> list[float]:
    """TidalCycles' modifiers of a chord."""
    if not (match := _MODIFIER.fullmatch(modifier)):
        raise UsageError(
            f"{modifier!r} does not modify a chord. Write a number of notes, i to invert it, "
            "o to open it, or d2 to drop its second note from the top"
        )
    inversions, inversion, is_open, drop, length = match.groups()
    if is_open:
        lowered = [transposed(note, -12) for note in notes[0:3:2]]
        return [*lowered, notes[1], *notes[3:]] if len(notes) > 2 else notes
    if drop:
        at = len(notes) - whole("The note to drop", int(drop), 1, len(notes))
        return [transposed(notes[at], -12), *notes[:at], *notes[at + 1 :]]
    first = whole("An inversion", len(inversions or "") or int(inversion or 0), 0, 32)
    many = whole("A chord's length", int(length), 1, 32) if length else len(notes)
    places = (divmod(index, len(notes)) for index in range(first, first + many))
    return [transposed(notes[index], 12 * octave) for octave, index in places]
