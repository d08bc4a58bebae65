"""What to say to those who try another client's word for something."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar

ON_ENDING = dict.fromkeys(("stop", "free", "off"), "End it with release(), or at once with kill()")
ON_SETTING = dict.fromkeys(("set", "control"), "Change it with ctl(name=value)")
ON_PLAYING = dict.fromkeys(("play", "start"), "Call it to play it")

# What controls are called elsewhere.
SYNONYMS = {
    **dict.fromkeys(("volume", "vol", "gain", "level", "velocity", "mul"), "amp"),
    **dict.fromkeys(("duration", "length", "sustain"), "dur"),
    **dict.fromkeys(("speed", "playback_rate"), "rate"),
    **dict.fromkeys(("midinote", "n"), "note"),
    **dict.fromkeys(("wet", "dry_wet"), "mix"),
    **dict.fromkeys(("res", "lpq"), "resonance"),
    "phase": "beats",
    "transpose": "pitch",
    "pitch": "note",
}


class Advising:
    __slots__ = ()
    _ADVICE: ClassVar[Mapping[str, str]]

    if not TYPE_CHECKING:  # so that type checkers still catch a misspelt name

        def __getattr__(self, name: str) -> None:
            message = f"{type(self).__name__!r} object has no attribute {name!r}"
            if advice := self._ADVICE.get(name):
                message += f". {advice}"
            raise AttributeError(message, name=name, obj=self)
