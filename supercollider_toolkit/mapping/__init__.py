"""Mapping gestures to controls and notes: all that MIDI and OSC share.

Rules turn gestures into commands, and an executor carries those out on a session. Live, the rules
run in a process of their own, the relay, which sends what it can straight to the server.
"""

from .controller import Controller, Mapping

__all__ = ["Controller", "Mapping"]
