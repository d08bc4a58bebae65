"""The built-in effects. `help()` on one shows its controls."""

from ..session.sounds.autotune import autotune
from .bitcrusher import crusher
from .compression import compressor
from .delays import delay
from .filters import bandpass, highpass, lowpass
from .modulation import chorus
from .resonators import resonator
from .reverberation import reverb
from .saturation import distortion

__all__ = [
    "autotune",
    "bandpass",
    "chorus",
    "compressor",
    "crusher",
    "delay",
    "distortion",
    "highpass",
    "lowpass",
    "resonator",
    "reverb",
]
