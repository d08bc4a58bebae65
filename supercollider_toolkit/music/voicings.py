"""Chord symbols, such as "C^7" and "F#m7b5", and voicings of them."""

import re
from functools import lru_cache
from typing import Any

from ..errors import UsageError, suggest
from .chords import spelling_of
from .notes import note_to_midi
from .scales import degree

_SYMBOL = re.compile(r"([A-Ga-g](?:[#bf]|s(?!us)){0,2})(.*)")
_MODES = ("below", "duck", "above", "root")
_DICTIONARIES = ("close", "triads", "lefthand", "guidetones")
_MOST_NOTES = 5


def check_style(dictionary: Any, mode: Any) -> None:
    for name, given, known in (("dictionary", dictionary, _DICTIONARIES), ("mode", mode, _MODES)):
        if given not in known:
            raise UsageError(f"There is no voicing {name} {given!r}. {suggest(str(given), known)}")


def root_of(symbol: Any, octave: int) -> str:
    """A chord's root as a note's name, which no scale takes for a degree."""
    root, name = _read(symbol)
    spelling_of(name)
    return f"{root}{octave}"


def voicing(symbol: Any, dictionary: str, mode: str, anchor: float, offset: int) -> list[float]:
    """A chord's notes, lowest first: the voicing nearest under the anchor, or a later one."""
    root, name = _read(symbol)
    shapes, tonic = _shapes(name, dictionary), note_to_midi(root)
    edge = -1 if mode in ("below", "duck") else 0
    # How far under the anchor each shape's top or bottom note comes to lie.
    gaps = [(anchor - tonic - shape[edge]) % 12 for shape in shapes]
    order = sorted(range(len(shapes)), key=lambda index: -gaps[index])
    octaves, place = divmod(order.index(0 if mode == "root" else order[-1]) + offset, len(order))
    shape, gap = shapes[order[place]], gaps[order[place]]
    notes = [int(anchor - gap) + 12 * octaves + height - shape[edge] for height in shape]
    return [note for note in notes if not (mode == "duck" and note == anchor)]


def _read(symbol: Any) -> tuple[str, str]:
    if not (match := isinstance(symbol, str) and _SYMBOL.fullmatch(symbol)):
        raise UsageError(f"{symbol!r} is not a chord symbol. Write one such as 'C', 'Am7' or 'F^7'")
    return match[1], match[2] or "major"


@lru_cache(maxsize=256)
def _shapes(name: str, dictionary: str) -> list[list[int]]:
    """Each voicing as semitones above the root, with the plainest first."""
    degrees = spelling_of(name)
    height = {each: int(degree(each, 0)) for each in degrees}

    def find(*numbers: int) -> list[int]:
        return [height[each] for each in degrees if int(each.lstrip("b#")) in numbers]

    third, seventh = (find(3) or find(4) or find(2))[:1], (find(7) or find(6))[:1]
    if dictionary == "guidetones" and third and seventh:
        return _inversions(third + seventh)
    if dictionary == "lefthand" and third and seventh:
        is_dominant = (third, seventh) == ([4], [10])
        # Jazz pianists play a plain dominant's 13th for its 5th, and the root for a flat 5th's 9th.
        fifth = find(13) or find(5)
        fifth = [8 if "b9" in degrees else 9] if is_dominant and fifth == [7] else fifth
        ninth = find(9) or ([13] if "b13" in degrees else [12] if fifth == [6] else [14])
        rootless = {each % 12 for each in third + fifth[:1] + seventh + ninth[:1]}
        return [_stacked(rootless, third[0]), _stacked(rootless, seventh[0])]
    tones = list(height.values())[: 3 if dictionary == "triads" else None]
    for spare in (7, 17):  # the 5th and the 11th
        if len(tones) > _MOST_NOTES and spare in tones:
            tones.remove(spare)
    return _inversions(tones)


def _inversions(heights: list[int]) -> list[list[int]]:
    tones = {height % 12 for height in heights}
    return [_stacked(tones, bottom) for bottom in sorted(tones)]


def _stacked(tones: set[int], bottom: int) -> list[int]:
    """Pitch classes as closely as they can lie above one of them."""
    return sorted(bottom + (tone - bottom) % 12 for tone in tones)
