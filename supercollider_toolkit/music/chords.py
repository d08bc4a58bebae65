"""Chords by name, chords on a degree, and their inversions."""

import re

from ..errors import UsageError, suggest, whole
from .notes import note_to_midi, transposed
from .scales import Mode, climb, degree, offsets_of, read_degree

# Spelt in degrees of the major scale. "a", "i" and "i7" are Overtone's and Sonic Pi's.
_SPELLINGS = {
    "1": "1",
    "5 power": "1 5",
    "major": "1 3 5",
    "minor": "1 b3 5",
    "dim i o \N{DEGREE SIGN}": "1 b3 b5",
    "aug a + #5": "1 3 #5",
    "m#5": "1 b3 #5",
    "sus2 2": "1 2 5",
    "sus4 sus": "1 4 5",
    "6 major6": "1 3 5 6",
    "minor6": "1 b3 5 6",
    "6/9 69 6*9": "1 3 5 6 9",
    "m6/9 m69 m6*9": "1 b3 5 6 9",
    "7 dom7 dom": "1 3 5 b7",
    "major7 Δ Δ7": "1 3 5 7",
    "minor7": "1 b3 5 b7",
    "minor_major7": "1 b3 5 7",
    "minor_major9": "1 b3 5 7 9",
    "dim7 i7 o7 \N{DEGREE SIGN}7": "1 b3 b5 bb7",
    "m7b5 half_dim half_dim7 ø ø7 h h7": "1 b3 b5 b7",
    "half_dim9 ø9 h9": "1 b3 b5 b7 9",
    "7alt alt": "1 3 b7 #9 b13",
    "7b5": "1 3 b5 b7",
    "7#5 aug7 +7": "1 3 #5 b7",
    "m7#5": "1 b3 #5 b7",
    "maj7#5 aug_major7": "1 3 #5 7",
    "maj7b5": "1 3 b5 7",
    "maj7#11": "1 3 5 7 #11",
    "7sus2": "1 2 5 b7",
    "7sus4 7sus": "1 4 5 b7",
    "9 dom9": "1 3 5 b7 9",
    "major9": "1 3 5 7 9",
    "minor9 m7+9": "1 b3 5 b7 9",
    "9sus4 9sus": "1 4 5 b7 9",
    "9#5": "1 3 #5 b7 9",
    "m9#5": "1 b3 #5 b7 9",
    "7b9": "1 3 5 b7 b9",
    "m7b9": "1 b3 5 b7 b9",
    "7#9 7+9 7b10": "1 3 5 b7 #9",
    "7#5b9": "1 3 #5 b7 b9",
    "m7#5b9": "1 b3 #5 b7 b9",
    "7#11": "1 3 5 b7 #11",
    "7b13": "1 3 5 b7 b13",
    "11 dom11": "1 3 5 b7 9 11",
    "major11": "1 3 5 7 9 11",
    "minor11": "1 b3 5 b7 9 11",
    "9#11 11+": "1 3 5 b7 9 #11",
    "m9#11 m11+": "1 b3 5 b7 9 #11",
    "13 dom13": "1 3 5 b7 9 11 13",
    "13sus4 13sus": "1 4 5 b7 9 13",
    "13b9": "1 3 5 b7 b9 13",
    "maj9#11": "1 3 5 7 9 #11",
    "major13": "1 3 5 7 9 11 13",
    "minor13": "1 b3 5 b7 9 11 13",
    **{f"add{added}": f"1 3 5 {added}" for added in (2, 4, 9, 11, 13)},
    **{f"madd{added}": f"1 b3 5 {added}" for added in (2, 4, 9, 11, 13)},
}
CHORDS = {name: spelling for names, spelling in _SPELLINGS.items() for name in names.split()}

# In order, since "dominant" and "diminished" both contain "min". Only a lone M keeps its case.
_SHORTHAND = {
    r"(?<=[a-z])-(?=[a-z7])|[\s_()]": "",
    "dominant|dom": "dom",
    "diminished|dim": "dim",
    "augmented": "aug",
    "minor|min|^-": "m",
    r"major|maj|\^": "M",
    r"(?<=.)\+(?=5)|^\+(?=5)|\N{MUSIC SHARP SIGN}": "#",
    r"-|\N{MUSIC FLAT SIGN}": "b",
}
_ALTERATION = re.compile(r"(.+?)([b#](?:5|6|9|11|13)|add(?:2|3|4|9|11|13)|sus4?)")


def _symbol(name: str) -> str:
    for long, short in _SHORTHAND.items():
        name = re.sub(long, short, name, flags=re.IGNORECASE)
    return "".join(letter if letter == "M" else letter.lower() for letter in name)


_BY_SYMBOL = {_symbol(name): spelling for name, spelling in CHORDS.items()}


def chord(
    root: float | str, name: str | int = "major", inversion: int = 0, *, octaves: int = 1
) -> tuple[float, ...]:
    """The MIDI numbers of a chord, lowest first, repeated over so many `octaves`.

    >>> chord("e3", "minor7")
    (52, 55, 59, 62)
    >>> chord("c4", "M", inversion=1)
    (64, 67, 72)
    """
    tonic = note_to_midi(root)
    return _voice([degree(each, tonic) for each in spelling_of(name)], inversion, octaves)


def spelling_of(name: str | int) -> list[str]:
    """A chord's notes as degrees of the major scale. A known chord may go on with alterations."""
    symbol = _symbol(str(name))
    alterations: list[str] = []
    while symbol not in _BY_SYMBOL and (last := _ALTERATION.fullmatch(symbol)):
        symbol, alterations = last[1], [last[2], *alterations]
    if symbol not in _BY_SYMBOL:
        raise UsageError(f"There is no chord {name!r}. {suggest(str(name), CHORDS)}")
    degrees = _BY_SYMBOL[symbol].split()
    for alteration in alterations:
        added = "4" if "sus" in alteration else alteration.removeprefix("add")
        replaced = "3" if "sus" in alteration else added.lstrip("b#")
        degrees = [each for each in degrees if each != replaced] + [added]
    return sorted(degrees, key=lambda each: degree(each, 0))


def chord_degree(
    which: int | str,
    root: float | str,
    name: Mode = "major",
    size: int = 3,
    inversion: int = 0,
    *,
    octaves: int = 1,
) -> tuple[float, ...]:
    """The chord of `size` notes made of every other note of a scale, from a degree up.

    The scale decides whether it is major or minor; a numeral's case does not.

    >>> chord_degree("ii", "c4", "major", size=4)
    (62, 65, 69, 72)
    """
    if isinstance(which, str) and (figured := re.fullmatch(r"(?i)([iv]+)(7|9|11|13)", which)):
        numeral, top = figured.groups()
        raise UsageError(f"For {which!r}, write {numeral!r} with size={(int(top) + 1) // 2}")
    step, accidental = read_degree(which)
    if accidental:
        raise UsageError(
            f"{which!r} is outside the scale, so name its chord: "
            f"chord(degree({which!r}, {root!r}, {name!r}), 'major')"
        )
    offsets = offsets_of(name)
    thirds = range(whole("size", size, 1, 12))
    notes = [transposed(root, climb(offsets, step + 2 * third)) for third in thirds]
    return _voice(notes, inversion, octaves)


def _voice(notes: list[float], inversion: int, octaves: int) -> tuple[float, ...]:
    turns = whole("inversion", inversion, -32, 32)
    notes = sorted(notes)
    leap = 12 if turns > 0 else -12
    for _ in range(abs(turns)):
        moved = notes.pop(0 if turns > 0 else -1) + leap
        while moved in notes:  # a chord that spans octaves would lose a note to a unison
            moved += leap
        notes = sorted([*notes, moved])
    copies = range(whole("octaves", octaves, 1, 10))
    return tuple(sorted({transposed(note, 12 * copy) for note in notes for copy in copies}))
