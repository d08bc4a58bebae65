"""The rules from a gesture to a control, which MIDI and OSC share.

Rules turn gestures into commands. A performer carries those out on a session. Live, the rules run
in a process of their own, the relay, which sends what it can to the server itself.
"""

from .controller import Controller
from .targets.mappings import Mapping

__all__ = ["Controller", "Mapping"]
