"""Controls, and building and reading SynthDefs. Nothing here needs a server."""

from typing import Any, TypeAlias

from . import lazy_ugens as ug
from .controls import Control, Tempo
from .side_inputs import SideInput

# The same as `ugens.makers.Signal`, which would cost an import of supriya to reach.
Signal: TypeAlias = Any

__all__ = ["Control", "SideInput", "Signal", "Tempo", "ug"]
