"""The built-in instruments. `help()` on one shows its controls."""

from ..session.playback import player
from .granular import granulator

__all__ = ["granulator", "player"]
