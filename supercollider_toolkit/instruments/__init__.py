"""The built-in instruments. `help()` on one shows its controls.

`kit` has the drums by their short and long names.
"""

from collections.abc import Mapping

from ..graph.pitch.correction import correct_pitch
from ..session.sounds.autotune import autotune
from ..session.sounds.instrument import Instrument, player
from .inputs import line_in
from .keyboards.electric_piano import keys
from .keyboards.oscillators import oscillator
from .keyboards.sampler import sampler
from .keyboards.subtractive import bass, lead, pad
from .percussion.blocks import cowbell, rim, triangle, woodblock
from .percussion.claps import clap
from .percussion.cymbals import crash, hat, open_hat, ride
from .percussion.drums import conga, high_tom, kick, low_tom, mid_tom, snare, tom
from .percussion.kits import Kit
from .percussion.rattles import guiro, shaker, tambourine
from .percussion.whistles import whistle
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
        "hc": hat,
        "ch": hat,
        "oh": open_hat,
        "open_hat": open_hat,
        "ho": open_hat,
        "tom": tom,
        "rim": rim,
        "rs": rim,
        "lt": low_tom,
        "low_tom": low_tom,
        "mt": mid_tom,
        "mid_tom": mid_tom,
        "ht": high_tom,
        "high_tom": high_tom,
        "cr": crash,
        "crash": crash,
        "rd": ride,
        "ride": ride,
        "cb": cowbell,
        "cowbell": cowbell,
        "sh": shaker,
        "shaker": shaker,
        "tb": tambourine,
        "tambourine": tambourine,
        "perc": conga,
        "conga": conga,
        "misc": woodblock,
        "woodblock": woodblock,
        "triangle": triangle,
        "guiro": guiro,
        "whistle": whistle,
    }
)

__all__ = [
    "autotune",
    "bass",
    "clap",
    "conga",
    "correct_pitch",
    "cowbell",
    "crash",
    "granulator",
    "guiro",
    "hat",
    "high_tom",
    "in_tune",
    "karplus_strong",
    "keys",
    "kick",
    "kit",
    "lead",
    "line_in",
    "low_tom",
    "mid_tom",
    "open_hat",
    "oscillator",
    "pad",
    "player",
    "pluck",
    "psola",
    "ride",
    "rim",
    "sampler",
    "shaker",
    "snare",
    "stretcher",
    "strum",
    "tambourine",
    "tom",
    "triangle",
    "vocoder",
    "voice",
    "whistle",
    "woodblock",
    "wsola",
]
