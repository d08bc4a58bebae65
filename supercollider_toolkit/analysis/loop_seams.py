"""Detecting a click at a sound's loop point."""

import numpy as np

from ..audio.frames import Frames
from ..runtime.stacks import slow_work

_AROUND_SECONDS = 0.01
_ORDER = 3
# A seam is heard where it is so many times as rough as the sound to either side.
_STANDS_OUT = 3
_INAUDIBLE = 1e-4
# A shorter loop is a waveform, and its seam is part of the tone.
_SHORTEST_SECONDS = 0.05


@slow_work
def seam_clicks(sound: Frames) -> bool:
    """Whether going from its end to its start makes a click that nothing there masks."""
    if sound.seconds < _SHORTEST_SECONDS:
        return False
    count = round(_AROUND_SECONDS * sound.sample_rate)
    around = sound.read_around(-count, 2 * count)
    roughness = np.abs(np.diff(around, _ORDER, axis=0)).max(axis=1)
    seam = slice(count - _ORDER, count)
    return bool(roughness[seam].max() > _STANDS_OUT * np.delete(roughness, seam).max() + _INAUDIBLE)
