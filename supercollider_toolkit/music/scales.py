"""Scales, modes and their degrees."""

import re
from collections.abc import Iterable
from itertools import accumulate, pairwise

from ..errors import UsageError, finite, suggest, whole
from .notes import ACCIDENTALS, note_to_midi, transposed

# A digit is the semitones from one note to the next.
_STEPS = {
    "major ionian diatonic": "2212221",
    "dorian": "2122212",
    "phrygian": "1222122",
    "lydian": "2221221",
    "mixolydian dominant": "2212212",
    "minor aeolian natural_minor melodic_minor_desc": "2122122",
    "locrian": "1221222",
    "harmonic_minor": "2122131",
    "harmonic_major": "2212131",
    "melodic_minor melodic_minor_asc jazz_minor": "2122221",
    "melodic_major hindu bartok": "2212122",
    "dorian_b2 javanese": "1222212",
    "lydian_augmented": "2222121",
    "lydian_dominant acoustic overtone": "2221212",
    "lydian_minor": "2221122",
    "half_diminished": "2121222",
    "altered super_locrian": "1212222",
    "locrian_major arabian": "2211222",
    "leading_whole": "2222211",
    "phrygian_dominant spanish": "1312122",
    "romanian_minor ukrainian_dorian": "2131212",
    "hungarian_minor": "2131131",
    "double_harmonic bhairav double_harmonic_major gypsy byzantine": "1312131",
    "ahirbhairav": "1312212",
    "marva": "1321221",
    "purvi": "1321131",
    "todi": "1231131",
    "neapolitan_major": "1222221",
    "neapolitan_minor balinese": "1222131",
    "persian": "1311231",
    "oriental": "1311312",
    "hungarian_major": "3121212",
    "flamenco": "1212132",
    "enigmatic": "1322211",
    "major_pentatonic pentatonic_major pentatonic gong": "22323",
    "minor_pentatonic pentatonic_minor yu": "32232",
    "egyptian shang": "23232",
    "jiao": "32322",
    "ritusen zhi": "23223",
    "hirajoshi": "21414",
    "iwato": "14142",
    "kumoi": "21423",
    "kumoijoshi": "14214",
    "in_sen": "14232",
    "pelog": "12414",
    "chinese lydian_pentatonic": "42141",
    "indian": "41232",
    "scriabin": "13323",
    "blues blues_minor minor_blues": "321132",
    "blues_major major_blues": "211323",
    "whole_tone whole": "222222",
    "augmented": "313131",
    "augmented2": "131313",
    "prometheus": "222312",
    "hex_major6": "221223",
    "hex_major7": "223221",
    "hex_dorian": "212232",
    "hex_phrygian": "122322",
    "hex_sus": "232212",
    "hex_aeolian": "322122",
    "half_whole diminished half_whole_diminished": "12121212",
    "whole_half diminished2 octatonic whole_half_diminished": "21212121",
    "bebop_minor": "21112212",
    "bebop_dominant bebop": "22122111",
    "bebop_major": "22121121",
    "chromatic": "111111111111",
}
SCALES = {
    name: (0, *accumulate(map(int, steps[:-1])))
    for names, steps in _STEPS.items()
    for name in names.split()
}
_UNSPACED = {name.replace("_", ""): offsets for name, offsets in SCALES.items()}
_NUMERALS = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv".split()
_DEGREE = re.compile(rf"([{''.join(ACCIDENTALS)}]{{0,2}})({'|'.join(_NUMERALS)}|-?[0-9]{{1,3}})")

Mode = str | Iterable[float]


def scale(root: float | str, name: Mode = "major", octaves: int = 1) -> list[float]:
    """The MIDI numbers from `root` up to and including the root `octaves` higher.

    In place of a name, give each note's semitones above the root, as in [0, 2, 3.5, 7, 9].

    >>> scale("c4", "dorian")
    [60, 62, 63, 65, 67, 69, 70, 72]
    """
    tonic, offsets = note_to_midi(root), offsets_of(name)
    steps = len(offsets) * whole("octaves", octaves, 1, 10)
    return [transposed(tonic, climb(offsets, step)) for step in range(steps + 1)]


def degree(which: int | str, root: float | str, name: Mode = "major") -> float:
    """The MIDI number of a degree of a scale: 1 or "i" is the root, and -1 the note below it.

    Degrees carry on into the other octaves, and take accidentals, as in "b7" or "#iv".

    >>> degree("v", "c4", "major")
    67
    """
    step, accidental = read_degree(which)
    return transposed(root, climb(offsets_of(name), step) + accidental)


def is_a_scale(name: str) -> bool:
    return _unspaced(name) in _UNSPACED


def _unspaced(name: str) -> str:
    return re.sub(r"[\s_:-]", "", name.lower())


def offsets_of(name: Mode) -> tuple[float, ...]:
    """The semitones above the root of each note in one octave of a scale."""
    if isinstance(name, str):
        if known := _UNSPACED.get(_unspaced(name)):
            return known
        raise UsageError(f"There is no scale {name!r}. {suggest(name, SCALES)}")
    if not isinstance(name, Iterable):
        raise UsageError(f"A scale is a name or a list of semitones, not {name!r}")
    offsets = tuple(finite("A scale's semitone", offset) for offset in name)
    if offsets[-1:] == (12,):  # as `scale` itself ends on the octave
        offsets = offsets[:-1]
    if offsets[:1] != (0,) or any(low >= high for low, high in pairwise((*offsets, 12))):
        raise UsageError(
            "A scale's semitones must rise from 0 and stay below 12, as [0, 2, 4, 7, 9] do, "
            f"not [{', '.join(f'{offset:g}' for offset in offsets)}]"
        )
    return offsets


def climb(offsets: tuple[float, ...], steps: int) -> float:
    """The semitones covered by so many steps up a scale."""
    octave, index = divmod(steps, len(offsets))
    return 12 * octave + offsets[index]


def read_degree(which: int | str) -> tuple[int, int]:
    """A degree as steps above the root, and the semitones that its accidentals add."""
    accidental = 0
    if isinstance(which, str):
        match = _DEGREE.fullmatch(which.strip().lower())
        if not match:
            raise UsageError(
                f"{which!r} is not a degree. Write a number such as 5, or a numeral such as 'iv'"
            )
        signs, digits = match.groups()
        accidental = sum(ACCIDENTALS[sign] for sign in signs)
        which = _NUMERALS.index(digits) + 1 if digits in _NUMERALS else int(digits)
    number = whole("degree", which)
    if number == 0:
        raise UsageError("There is no degree 0: the root is 1, and the note below it is -1")
    return number - 1 if number > 0 else number, accidental
