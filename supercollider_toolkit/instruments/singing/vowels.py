"""The formants of five sung vowels in four voices, from the table in the Csound manual."""

from typing import NamedTuple

from ...graph import Signal, ug

VOWELS = "aeiou"

# For each vowel, five formants' frequencies and bandwidths.
_FORMANTS = {
    "bass": (
        ((600, 1040, 2250, 2450, 2750), (60, 70, 110, 120, 130)),
        ((400, 1620, 2400, 2800, 3100), (40, 80, 100, 120, 120)),
        ((250, 1750, 2600, 3050, 3340), (60, 90, 100, 120, 120)),
        ((400, 750, 2400, 2600, 2900), (40, 80, 100, 120, 120)),
        ((350, 600, 2400, 2675, 2950), (40, 80, 100, 120, 120)),
    ),
    "tenor": (
        ((650, 1080, 2650, 2900, 3250), (80, 90, 120, 130, 140)),
        ((400, 1700, 2600, 3200, 3580), (70, 80, 100, 120, 120)),
        ((290, 1870, 2800, 3250, 3540), (40, 90, 100, 120, 120)),
        ((400, 800, 2600, 2800, 3000), (40, 80, 100, 120, 120)),
        ((350, 600, 2700, 2900, 3300), (40, 60, 100, 120, 120)),
    ),
    "alto": (
        ((800, 1150, 2800, 3500, 4950), (80, 90, 120, 130, 140)),
        ((400, 1600, 2700, 3300, 4950), (60, 80, 120, 150, 200)),
        ((350, 1700, 2700, 3700, 4950), (50, 100, 120, 150, 200)),
        ((450, 800, 2830, 3500, 4950), (70, 80, 100, 130, 135)),
        ((325, 700, 2530, 3500, 4950), (50, 60, 170, 180, 200)),
    ),
    "soprano": (
        ((800, 1150, 2900, 3900, 4950), (80, 90, 120, 130, 140)),
        ((350, 2000, 2800, 3600, 4950), (60, 100, 120, 150, 200)),
        ((270, 2140, 2950, 3900, 4950), (60, 90, 100, 120, 120)),
        ((450, 800, 2830, 3800, 4950), (40, 80, 100, 120, 120)),
        ((325, 700, 2700, 3800, 4950), (50, 60, 170, 180, 200)),
    ),
}
VOICE_TYPES = tuple(_FORMANTS)


class Formant(NamedTuple):
    hz: Signal
    width: Signal


def formants(vowel: Signal, voice_type: Signal) -> list[Formant]:
    """A vowel's formants. Both arguments index the table, and fractions mix two entries."""
    entries = [entry for vowels in _FORMANTS.values() for entry in vowels]
    vowel, voice_type = vowel.clip(0, len(VOWELS) - 1), voice_type.clip(0, len(VOICE_TYPES) - 1)
    values = [value for entry in entries for row in entry for value in row]
    width = len(values) // len(entries)
    table = ug.LocalBuf.ir(frame_count=len(entries), channel_count=width)
    ug.SetBuf.ir(table, values)
    lower, upper = (
        ug.BufRd.kr(width, table, row * len(VOWELS) + vowel, 0, 2)
        for row in (voice_type // 1, voice_type.round_up(1))
    )
    mixed = list(lower + (upper - lower) * (voice_type % 1))
    return [Formant(*pair) for pair in zip(mixed[: width // 2], mixed[width // 2 :], strict=True)]
