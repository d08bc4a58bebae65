"""Which sound plays an event: the one that was given, or one of a kit or of a list."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ....errors import UsageError, finite, suggest, whole
from ....music import note_to_midi
from ...sounds.sample_data import Variations
from ...sounds.samples import Sample

HITS = ("x", "X", "t", "true")

_PARTS = re.compile(r"(.+?)(?::(-?\d{1,9}(?:\.\d*)?)(?::(\d*\.?\d+))?)?", re.DOTALL)
_ROOT = re.compile(r"(?:^|[ _.-])([A-Ga-g][#sb]?\d)\.\w+$")


def is_an_array(value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.ndim > 0


def is_a_list(sounds: Any) -> bool:
    is_a_sequence = isinstance(sounds, Sequence) and not isinstance(sounds, str)
    return (is_a_sequence or is_an_array(sounds)) and len(sounds) > 0


def is_a_kit(sounds: Any) -> bool:
    """Whether it has several sounds, by name or by index."""
    return isinstance(sounds, Mapping) or is_a_list(sounds)


def unlike_members(sounds: Any) -> Iterator[Any]:
    """Each sound of a kit, or the sound itself. One sample stands for all, as they are alike."""
    has_a_sample = False
    for each in _members(sounds):
        if not (has_a_sample and type(each) is Sample):
            yield each
            has_a_sample |= type(each) is Sample


def _members(sounds: Any) -> Iterator[Any]:
    if not is_a_kit(sounds):
        yield sounds
        return
    for each in sounds.values() if isinstance(sounds, Mapping) else sounds:
        yield from [each] if type(each) is Sample else _members(each)


def split_name(value: Any) -> tuple[str, dict[str, float]]:
    """As in Strudel, "bd:2:0.5" is a name, its `n` and its `gain`."""
    if not (found := _PARTS.fullmatch(str(value))):
        return "", {}
    parts = {"n": found[2], "gain": found[3]}
    return found[1], {name: float(text) for name, text in parts.items() if text}


def look_up(kit: Any, value: Any) -> tuple[Any, dict[str, float]]:
    """A kit's sound or list of sounds, and the controls that the value has after its colons."""
    if not isinstance(kit, Mapping):
        if value in HITS:
            return kit, {}
        if isinstance(value, str):
            raise UsageError(
                f"An index into a list of sounds must be a number, not {value!r}. "
                "To play notes, pick one of the sounds"
            )
        return kit[whole("An index into a list of sounds", value) % len(kit)], {}
    if isinstance(value, Mapping):
        raise UsageError(f"A kit plays its keys, not {value!r}. Give controls with .ctl")
    if value in kit:
        return kit[value], {}
    name, controls = split_name(value)
    # The notation reads 808 as a number, and 808:1 as a word.
    for key in (name, *([int(name)] if name.isdecimal() else [])):
        if key in kit:
            return kit[key], controls
    if (first := name.partition(":")[0]) in kit:
        raise UsageError(
            f"After {first!r} come an index and a gain, as in {first}:2:0.5, not {value}"
        )
    raise UsageError(f"The kit has no {name!r}. {suggest(name, map(str, kit))}")


def nth(sounds: Any, n: Any) -> Any:
    """One of a key's sounds, wrapping. A fraction is rounded, as Strudel does."""
    if not is_a_list(sounds):
        return sounds
    return sounds[math.floor(finite("n", n) + 0.5) % len(sounds)]


def roots_of(sounds: Any) -> list[float] | None:
    """The notes of a folder's samples, if each one's name ends in one, as "flute_A3" does."""
    if not (isinstance(sounds, Variations) and len(sounds) > 1):
        return None
    roots = []
    for sample in sounds:
        if not (found := _ROOT.search(sample.name)):
            return None
        roots.append(note_to_midi(found[1]))
    return roots


def from_kit(kit: Mapping[Any, Any], value: Any) -> Any:
    """A kit's sound. As in TidalCycles, "bd:2" is the third of those under "bd"."""
    sounds, controls = look_up(kit, value)
    return nth(sounds, controls.get("n", 0))
