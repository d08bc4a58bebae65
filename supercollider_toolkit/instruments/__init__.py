"""The built-in instruments. `help()` on one shows its controls.

`kit` has the drums by their short and long names.
"""

from collections.abc import Mapping

from ..graph.pitch.correction import correct_pitch
from ..session.sounds.autotune import autotune
from ..session.sounds.instrument import Instrument, player
from .inputs import line_in
from .keyboards.electric_piano import keys
from .keyboards.sampler import sampler
from .keyboards.subtractive import bass, lead, pad
from .percussion.claps import clap
from .percussion.cymbals import hat, open_hat
from .percussion.drums import kick, snare, tom
from .percussion.kits import Kit
from .pitch_correction import in_tune
from .singing.voice import voice
from .stretch.granulator import granulator
from .stretch.psola import psola
from .stretch.stretcher import stretcher
from .stretch.vocoder import vocoder
from .stretch.wsola import wsola
from .strings.karplus_strong import karplus_strong
from .strings.pluck import pluck, strum

kit: Mapping[str, Instrument] = Kit(
    {
        "bd": kick,
        "kick": kick,
        "sn": snare,
        "sd": snare,
        "snare": snare,
        "cp": clap,
        "clap": clap,
        "hh": hat,
        "hat": hat,
        "oh": open_hat,
        "open_hat": open_hat,
        "tom": tom,
    }
)

__all__ = [
    "autotune",
    "bass",
    "clap",
    "correct_pitch",
    "granulator",
    "hat",
    "in_tune",
    "karplus_strong",
    "keys",
    "kick",
    "kit",
    "lead",
    "line_in",
    "open_hat",
    "pad",
    "player",
    "pluck",
    "psola",
    "sampler",
    "snare",
    "stretcher",
    "strum",
    "tom",
    "vocoder",
    "voice",
    "wsola",
]
