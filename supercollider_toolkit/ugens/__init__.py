"""Every stock UGen and those of sc3-plugins, with sclang's inputs and keywords.

>>> from supercollider_toolkit import ugens as ug
>>> ug.RLPF.ar(ug.Saw.ar([55, 55.3]), freq=ug.SinOsc.kr(0.2).exprange(200, 2000))

The stock ones take supriya's keywords too.
A list as an input makes one UGen for each of its items. `help(ug.RLPF.ar)` shows the inputs.
A signal has sclang's methods, and each is a function here too: `ug.midicps([60, 64])`.
"""

from typing import Any

from supriya import DoneAction

from ..errors import suggest
from . import methods as methods
from . import plugins
from .catalogue import NAMES, maker
from .envelopes import Env, Envelope
from .makers import Ref
from .named_controls import NamedControl
from .plain_values import Array, as_function
from .plugins import declare
from .plugins.speakers import VBAPSpeakerArray
from .signals import METHODS

__all__ = [
    "Array",
    "DoneAction",
    "Env",
    "Envelope",
    "NamedControl",
    "Ref",
    "VBAPSpeakerArray",
    "declare",
]
__all__ += NAMES

# They are not in `__all__`, since `import *` would hide Python's own `range`, `sum` and `abs`.
FUNCTIONS = sorted(name for name in METHODS if not name.startswith("_"))

_KNOWN_AS = {"Sine": "SinOsc", "Square": "Pulse", "Noise": "WhiteNoise"}
_CONTROLS = ("Control", "AudioControl", "LagControl", "TrigControl")


def __getattr__(name: str) -> Any:
    if name in FUNCTIONS:
        return as_function(name)
    if name in NAMES:
        return maker(name)
    if name in plugins.NAMES:
        return plugins.maker(name)
    if name in plugins.DECLARED:
        return plugins.DECLARED[name]
    raise AttributeError(f"There is no UGen {name!r}. {_hint(name)}".strip())


def _hint(name: str) -> str:
    if name in _CONTROLS:
        return "A control is an argument of the synth's function, or a ug.NamedControl."
    classes = [each for each in __dir__() if each not in FUNCTIONS]
    if name[:1].isupper():
        hint = suggest(_KNOWN_AS.get(name, name), classes)
        return hint if hint.endswith("?") else "If it is a plugin, ug.declare makes its class."
    same = [each for each in classes if each.lower() == name.lower().replace("_", "")]
    hint = suggest(name, same or FUNCTIONS)
    return hint if hint.endswith("?") else ""


def __dir__() -> list[str]:
    return list(dict.fromkeys([*FUNCTIONS, *plugins.NAMES, *plugins.DECLARED, *__all__]))
