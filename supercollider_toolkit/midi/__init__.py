"""MIDI controllers, outputs and files.

>>> pads = sc.midi.open("MPD218")
>>> pads.knob(3, grains, "rate")
>>> pads.pad(36, kick)
"""

from ..mapping import Mapping
from .controllers import MidiController, open
from .discovery import ports
from .file_player import play
from .outputs import MidiOutput, output

__all__ = ["Mapping", "MidiController", "MidiOutput", "open", "output", "play", "ports"]
