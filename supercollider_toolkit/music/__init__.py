"""Notes and tempo. Nothing here needs a server."""

from .notes import note_to_hz, note_to_midi
from .tempo import TempoMap

__all__ = ["TempoMap", "note_to_hz", "note_to_midi"]
