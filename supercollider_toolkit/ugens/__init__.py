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
from .named_controls import NamedControl
from .plain_values import Array, as_function
from .plugins import declare
from .signals import METHODS

__all__ = ["Array", "DoneAction", "Env", "Envelope", "NamedControl", "declare"]
__all__ += NAMES

# They are not in `__all__`, since `import *` would hide Python's own `range`, `sum` and `abs`.
FUNCTIONS = sorted(name for name in METHODS if not name.startswith("_"))

_KNOWN_AS = {"Sine": "SinOsc", "Square": "Pulse", "Noise": "WhiteNoise"}


def __getattr__(name: str) -> Any:
    if name in FUNCTIONS:
        return as_function(name)
    if name in NAMES:
        return maker(name)
    if name in plugins.NAMES:
        return plugins.maker(name)
    if name in plugins.DECLARED:
        return plugins.DECLARED[name]
    hint = suggest(_KNOWN_AS.get(name, name), __dir__())
    raise AttributeError(
        f"There is no UGen {name!r}. "
        + (hint if hint.endswith("?") else "If it is a plugin, ug.declare makes its class.")
    )


def __dir__() -> list[str]:
    return list(dict.fromkeys([*FUNCTIONS, *plugins.NAMES, *plugins.DECLARED, *__all__]))
