"""A SuperCollider client: build synths in Python, play them live or render them offline.

>>> import supercollider_toolkit as sc
>>> from supercollider_toolkit.instruments import stretcher
>>> song = stretcher(sc.sample("song.flac"), rate=0.5)
>>> song.ctl(rate=0, over=4)
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.2.0"

# For type checkers and editors. A running program goes by the tables below.
if TYPE_CHECKING:
    from . import effects as effects
    from . import errors as errors
    from . import improvise as improvise
    from . import instruments as instruments
    from . import midi as midi
    from . import osc as osc
    from . import patterns as patterns
    from . import spectral as spectral
    from . import testing as testing
    from . import ugens as ugens
    from .ableton_link.handle import link as link
    from .analysis.flux import onset_function as onset_function
    from .analysis.intonation import intonation as intonation
    from .analysis.rhythm import detect_tempo as detect_tempo
    from .audio import Audio as Audio
    from .errors import ToolkitError as ToolkitError
    from .graph import Control as Control
    from .graph import SideInput as SideInput
    from .graph import Signal as Signal
    from .graph import Tempo as Tempo
    from .music import Pattern as Pattern
    from .music import Tuning as Tuning
    from .music import alternate as alternate
    from .music import amp_to_db as amp_to_db
    from .music import chord as chord
    from .music import chord_degree as chord_degree
    from .music import db_to_amp as db_to_amp
    from .music import degree as degree
    from .music import euclid as euclid
    from .music import hz_to_midi as hz_to_midi
    from .music import midi_to_hz as midi_to_hz
    from .music import pattern as pattern
    from .music import scale as scale
    from .music import stack as stack
    from .music import tuning as tuning
    from .notebook import find as find
    from .notebook import panel as panel
    from .notebook import scope as scope
    from .session import Buffer as Buffer
    from .session import Bus as Bus
    from .session import Effect as Effect
    from .session import Group as Group
    from .session import Instrument as Instrument
    from .session import Loop as Loop
    from .session import Sample as Sample
    from .session import Synth as Synth
    from .session import at as at
    from .session import audio_input as audio_input
    from .session import bar as bar
    from .session import boot as boot
    from .session import bpm as bpm
    from .session import buffer as buffer
    from .session import bus as bus
    from .session import connect as connect
    from .session import control_bus as control_bus
    from .session import cue as cue
    from .session import defeffect as defeffect
    from .session import defsynth as defsynth
    from .session import fx as fx
    from .session import group as group
    from .session import lfo as lfo
    from .session import load as load
    from .session import look as look
    from .session import loop as loop
    from .session import loops as loops
    from .session import meter as meter
    from .session import next_bar as next_bar
    from .session import next_beat as next_beat
    from .session import now as now
    from .session import on as on
    from .session import play as play
    from .session import quit as quit
    from .session import record as record
    from .session import sample as sample
    from .session import samples as samples
    from .session import signal as signal
    from .session import sleep as sleep
    from .session import status as status
    from .session import stop as stop
    from .session import swing as swing
    from .session import sync as sync
    from .session import tick as tick
    from .session import tick_reset as tick_reset
    from .session import tree as tree
    from .session import wait as wait
    from .session import wavetable as wavetable
    from .studio import batch as batch
    from .studio import crossfader as crossfader
    from .studio import deck as deck
    from .studio import mix as mix
    from .studio import process as process
    from .studio import render as render
    from .studio import stretch as stretch
    from .studio.correction_trace import trace_correction as trace_correction

_PACKAGES = "effects errors improvise instruments midi osc patterns spectral ugens".split()
_NAMES_BY_MODULE = {
    "ableton_link.handle": "link",
    "analysis.flux": "onset_function",
    "analysis.intonation": "intonation",
    "analysis.rhythm": "detect_tempo",
    "audio": "Audio",
    "errors": "ToolkitError",
    "graph": "Control SideInput Signal Tempo",
    "music": "Pattern Tuning alternate amp_to_db chord chord_degree db_to_amp degree euclid"
    " hz_to_midi midi_to_hz pattern scale stack tuning",
    "notebook": "find panel scope",
    "session": "Buffer Bus Effect Group Instrument Loop Sample Synth at audio_input bar boot bpm"
    " buffer bus connect control_bus cue defeffect defsynth fx group lfo load look loop loops"
    " meter next_bar next_beat now on play quit record sample samples signal sleep status stop"
    " swing sync tick tick_reset tree wait wavetable",
    "studio": "batch crossfader deck mix process render stretch",
    "studio.correction_trace": "trace_correction",
}
_MODULE_OF = {name: module for module, names in _NAMES_BY_MODULE.items() for name in names.split()}


def load_ipython_extension(shell: Any) -> None:
    """What `%load_ext supercollider_toolkit` calls."""
    from .notebook import extension

    extension.load(shell)


def unload_ipython_extension(shell: Any) -> None:
    from .notebook import extension

    extension.unload(shell)


def _hint(name: str) -> str:
    """Say which package has a name that is not here. Python itself suggests near names."""
    from importlib.util import find_spec

    # `from . import x` asks for x before it imports it, and must stay quick.
    if not name.isidentifier() or name.startswith("_") or find_spec(f"{__name__}.{name}"):
        return ""
    for package in ("instruments", "effects", "spectral"):
        if name in import_module(f".{package}", __name__).__all__:
            return f". Import it from {__name__}.{package}"
    return ""


if not TYPE_CHECKING:  # so that type checkers still catch a misspelt name
    __all__ = sorted([*_MODULE_OF, *_PACKAGES])

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]

    def __getattr__(name: str) -> Any:
        """Import on first use, which keeps `import supercollider_toolkit` quick."""
        if name in _PACKAGES or name == "testing":  # which is not in __all__, as it needs pytest
            return import_module(f".{name}", __name__)
        if name not in _MODULE_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}{_hint(name)}")
        home = import_module(f".{_MODULE_OF[name]}", __name__)
        globals()[name] = value = getattr(home, name)
        return value
