"""The built-in instruments. `help()` on one shows its controls."""

from ..session.playback import player
from .granular import granulator
from .hybrid import stretcher
from .phase_vocoder import vocoder
from .pitch_synchronous import psola
from .similarity import wsola

__all__ = ["granulator", "player", "psola", "stretcher", "vocoder", "wsola"]
