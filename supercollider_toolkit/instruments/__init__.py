"""The built-in instruments. `help()` on one shows its controls."""

from ..session.playback import player
from .granular import granulator
from .phase_vocoder import vocoder
from .similarity import wsola

__all__ = ["granulator", "player", "vocoder", "wsola"]
