"""What a sequencer can ask of a sound: the controls that it takes, and how its notes end."""

from functools import partial

from ...runtime.handles import impl
from ..nodes.synthdesc import SynthDesc
from .instrument import Instrument
from .sample_controls import further_names
from .samples import Sample
from .versions import to_play
from .voices import PLAYER


def control_names(sound: object) -> frozenset[str] | None:
    """Every keyword that a call of it takes. None if that is not known, as of a function."""
    if isinstance(sound, partial):
        return control_names(sound.func)
    if isinstance(sound, Sample):
        return _names(PLAYER) - {"sample"}
    return _names(to_play(impl(sound))) if isinstance(sound, Instrument) else None


def is_cut_by_legato(sound: object) -> bool:
    """Whether it rings to its end unless a `legato` is given, which then sets its `dur`."""
    if isinstance(sound, partial):
        return "dur" not in sound.keywords and is_cut_by_legato(sound.func)
    return isinstance(sound, Sample) and impl(sound).is_from_kit


def _names(desc: SynthDesc) -> frozenset[str]:
    return frozenset([*desc.checker.names(), "dur", "cut", *further_names(desc)])
