"""Machine improvisation: it learns from a player, and answers in their style.

>>> improviser = sc.improvise.Improviser()
>>> improviser.listen(sc.midi.open("keystep"))
>>> improviser.play(pluck)
"""

from .improviser import Improviser
from .oracle import Oracle

__all__ = ["Improviser", "Oracle"]
