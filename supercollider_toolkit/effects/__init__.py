"""The built-in effects. `help()` on one shows its controls."""

from ..session.sounds.autotune import autotune
from .beat_synced import autopan, slicer, wobble
from .bitcrusher import crusher
from .compression import compressor
from .convolving import convolution
from .delays import delay
from .equalizer import eq
from .filters import bandpass, highpass, lowpass
from .modulation import chorus, flanger, phaser, ring_mod
from .resonators import resonator
from .reverberation import reverb
from .saturation import distortion

__all__ = [
    "autopan",
    "autotune",
    "bandpass",
    "chorus",
    "compressor",
    "convolution",
    "crusher",
    "delay",
    "distortion",
    "eq",
    "flanger",
    "highpass",
    "lowpass",
    "phaser",
    "resonator",
    "reverb",
    "ring_mod",
    "slicer",
    "wobble",
]
