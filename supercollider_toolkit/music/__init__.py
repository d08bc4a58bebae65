"""Notes, scales, chords, tunings, rhythms, patterns and tempo. Nothing here needs a server."""

from .chords import chord, chord_degree
from .notes import note_to_hz, note_to_midi
from .patterns import Event, Pattern, alternate, pattern, stack
from .rhythms import euclid
from .scales import degree, scale
from .tempo import TempoMap
from .tunings import Tuning, tuning

__all__ = [
    "Event",
    "Pattern",
    "TempoMap",
    "Tuning",
    "alternate",
    "chord",
    "chord_degree",
    "degree",
    "euclid",
    "note_to_hz",
    "note_to_midi",
    "pattern",
    "scale",
    "stack",
    "tuning",
]
