"""Every stock UGen, with sclang's order of inputs, and its keywords or supriya's.

>>> from supercollider_toolkit import ugens as ug
>>> ug.RLPF.ar(ug.Saw.ar([55, 55.3]), freq=ug.SinOsc.kr(0.2).exprange(200, 2000))

A list as an input makes one UGen for each of its items. `help(ug.RLPF.ar)` shows the inputs.
A signal has sclang's methods, and each is a function here too: `ug.midicps([60, 64])`.
"""

from typing import Any

from supriya import DoneAction

from ..errors import suggest
from . import methods as methods
from .catalogue import NAMES, maker
from .envelopes import Env, Envelope
from .named_controls import NamedControl
from .plain_values import Array, as_function
from .signals import METHODS

__all__ = ["Array", "DoneAction", "Env", "Envelope", "NamedControl"]
__all__ += NAMES

# They are not in `__all__`, since `import *` would hide Python's own `range`, `sum` and `abs`.
FUNCTIONS = sorted(name for name in METHODS if not name.startswith("_"))

_KNOWN_AS = {"Sine": "SinOsc", "Square": "Pulse", "Noise": "WhiteNoise"}


def __getattr__(name: str) -> Any:
    if name in FUNCTIONS:
        return as_function(name)
    if name not in NAMES:
        hint = suggest(_KNOWN_AS.get(name, name), [*FUNCTIONS, *__all__])
        raise AttributeError(
            f"There is no UGen {name!r}." + (f" {hint}" if hint.endswith("?") else "")
        )
    return maker(name)


def __dir__() -> list[str]:
    return [*__all__, *FUNCTIONS]
