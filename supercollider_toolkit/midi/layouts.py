"""Which knobs take a synth's controls, and which pads a list of sounds."""

from collections.abc import Sequence
from typing import Any

from ..errors import ControlError, UsageError
from ..graph.controls import Control
from ..mapping.rules.taper import taper_for
from ..mapping.targets.controls import controls_of
from .profile import Profile
from .sources import Sources

_NOT_LAID_OUT = ("gate", "loop", "position")


def layout_for(
    synth: Any, profile: Profile | None
) -> list[tuple[int | str | None, dict[str, Any]]]:
    """Each knob, or None for one that is to be learnt, with its mapping's arguments."""
    controls = controls_of(synth)
    name = getattr(getattr(synth, "instrument", synth), "name", "").casefold()
    if profile and name in profile.layouts:
        return list(profile.layouts[name].items())
    ranged = [{"control": name} for name, each in controls.items() if _suits_a_knob(name, each)]
    knobs = [cc for bank in profile.banks["knob"].values() for cc in bank] if profile else []
    return list(zip(knobs, ranged, strict=False)) if knobs else [(None, each) for each in ranged]


def pads_for(count: int, first: int | str, sources: Sources) -> Sequence[int]:
    """The notes of a bank, or those from `first` upwards."""
    notes: Sequence[int]
    if sources.profile and isinstance(first, str) and not first.strip()[-1:].isdigit():
        notes = sources.profile.bank("pad", first)
    else:
        notes = range(sources.note(first), 128)
    if count > len(notes):
        raise UsageError(f"{count} sounds are too many for the {len(notes)} pads of {first!r}")
    return notes


def _suits_a_knob(name: str, control: Control) -> bool:
    try:
        taper_for(name, control)
    except ControlError:
        return False
    return name not in _NOT_LAID_OUT and control.rate == "control"
