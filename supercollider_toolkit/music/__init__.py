"""Notes, scales, chords, tunings, rhythms, patterns and tempo. Nothing here needs a server."""

from .chords import chord, chord_degree
from .conversions import amp_to_db, db_to_amp, hz_to_midi, midi_to_hz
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
    "amp_to_db",
    "chord",
    "chord_degree",
    "db_to_amp",
    "degree",
    "euclid",
    "hz_to_midi",
    "midi_to_hz",
    "note_to_hz",
    "note_to_midi",
    "pattern",
    "scale",
    "stack",
    "tuning",
]
