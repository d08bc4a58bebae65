"""A SuperCollider client: build synths in Python, play them live or render them offline.

>>> import supercollider_toolkit as sc
>>> from supercollider_toolkit.instruments import stretcher
>>> song = stretcher(sc.sample("song.flac"), rate=0.5)
>>> song.ctl(rate=0, over=4)
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.2.0"

if TYPE_CHECKING:
    from . import effects, errors, improvise, instruments, midi, osc, spectral, ugens
    from . import testing as testing  # not in __all__, as it needs pytest
    from .analysis.flux import onset_function
    from .analysis.intonation import intonation
    from .analysis.rhythm import detect_tempo
    from .audio import Audio
    from .errors import ToolkitError
    from .graph import Control, SideInput, Signal, Tempo
    from .music import (
        Pattern,
        Tuning,
        alternate,
        chord,
        chord_degree,
        degree,
        euclid,
        pattern,
        scale,
        stack,
        tuning,
    )
    from .notebook import find, panel, scope
    from .session import (
        Bus,
        Effect,
        Group,
        Instrument,
        Loop,
        Sample,
        Synth,
        at,
        audio_input,
        bar,
        boot,
        bpm,
        bus,
        connect,
        control_bus,
        defeffect,
        defsynth,
        fx,
        group,
        lfo,
        load,
        loop,
        loops,
        meter,
        next_bar,
        next_beat,
        now,
        play,
        quit,
        record,
        sample,
        signal,
        sleep,
        status,
        stop,
        swing,
        wait,
    )
    from .studio import batch, crossfader, deck, mix, process, render, stretch
    from .studio.correction_trace import trace_correction

__all__ = [
    "Audio",
    "Bus",
    "Control",
    "Effect",
    "Group",
    "Instrument",
    "Loop",
    "Pattern",
    "Sample",
    "SideInput",
    "Signal",
    "Synth",
    "Tempo",
    "ToolkitError",
    "Tuning",
    "alternate",
    "at",
    "audio_input",
    "bar",
    "batch",
    "boot",
    "bpm",
    "bus",
    "chord",
    "chord_degree",
    "connect",
    "control_bus",
    "crossfader",
    "deck",
    "defeffect",
    "defsynth",
    "degree",
    "detect_tempo",
    "effects",
    "errors",
    "euclid",
    "find",
    "fx",
    "group",
    "improvise",
    "instruments",
    "intonation",
    "lfo",
    "load",
    "loop",
    "loops",
    "meter",
    "midi",
    "mix",
    "next_bar",
    "next_beat",
    "now",
    "onset_function",
    "osc",
    "panel",
    "pattern",
    "play",
    "process",
    "quit",
    "record",
    "render",
    "sample",
    "scale",
    "scope",
    "signal",
    "sleep",
    "spectral",
    "stack",
    "status",
    "stop",
    "stretch",
    "swing",
    "trace_correction",
    "tuning",
    "ugens",
    "wait",
]

_PACKAGES = {
    "effects",
    "errors",
    "improvise",
    "instruments",
    "midi",
    "osc",
    "spectral",
    "testing",
    "ugens",
}
_OUTSIDE_SESSION = {
    "Audio": "audio",
    "Control": "graph",
    "Pattern": "music",
    "SideInput": "graph",
    "Signal": "graph",
    "Tempo": "graph",
    "ToolkitError": "errors",
    "Tuning": "music",
    "alternate": "music",
    "batch": "studio",
    "chord": "music",
    "chord_degree": "music",
    "crossfader": "studio",
    "deck": "studio",
    "degree": "music",
    "detect_tempo": "analysis.rhythm",
    "euclid": "music",
    "find": "notebook",
    "intonation": "analysis.intonation",
    "mix": "studio",
    "onset_function": "analysis.flux",
    "panel": "notebook",
    "pattern": "music",
    "process": "studio",
    "render": "studio",
    "scale": "music",
    "scope": "notebook",
    "stack": "music",
    "stretch": "studio",
    "trace_correction": "studio.correction_trace",
    "tuning": "music",
}


def load_ipython_extension(shell: Any) -> None:
    """What `%load_ext supercollider_toolkit` calls."""
    from .notebook import extension

    extension.load(shell)


def unload_ipython_extension(shell: Any) -> None:
    from .notebook import extension

    extension.unload(shell)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


def _hint(name: str) -> str:
    """Python itself suggests the names that are near."""
    from importlib.util import find_spec

    # `from . import x` asks for x before it imports it, and must stay quick.
    if not name.isidentifier() or name.startswith("_") or find_spec(f"{__name__}.{name}"):
        return ""
    for package in ("instruments", "effects", "spectral"):
        if name in import_module(f".{package}", __name__).__all__:
            return f". Import it from {__name__}.{package}"
    return ""


if not TYPE_CHECKING:  # so that type checkers still catch a misspelt name

    def __getattr__(name: str) -> Any:
        """Import on first use, which keeps `import supercollider_toolkit` quick."""
        if name in _PACKAGES:
            return import_module(f".{name}", __name__)
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}{_hint(name)}")
        home = import_module(f".{_OUTSIDE_SESSION.get(name, 'session')}", __name__)
        globals()[name] = value = getattr(home, name)
        return value
