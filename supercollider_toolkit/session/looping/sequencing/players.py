"""What `play` needs to know of a sound: the controls that it takes, its level, and how it ends."""

import inspect
from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import partial
from numbers import Real
from typing import Any, NamedTuple

from ....errors import ControlError, finite
from ....runtime.handles import impl, unwrap
from ...base import BaseSession
from ...sounds.instrument import Instrument
from ...sounds.playable import control_names, is_cut_by_legato
from ...sounds.sample_controls import ALIASES
from ...sounds.samples import Sample
from ...sounds.versions import to_play
from ...sounds.voices import HELD_FOR, PLAYER

# What `play` turns into other controls, for a sound that has none of that name.
FACTORS = ("gain", "velocity")
TRANSLATED = frozenset([*FACTORS, "cycles", "clip"])

_LOUDEST_VELOCITY = 127


class Timing(NamedTuple):
    """An event's start and length in cycles, and the session's beats in a cycle."""

    cycle: float
    length: float
    beats: float


class EventOutput(ABC):
    """A port that is given whole events, for another program to make sense of."""

    @abstractmethod
    def play_event(self, value: Any, controls: dict[str, Any], timing: Timing) -> None:
        """Send one at the caller's logical time. A plain hit has the value None."""


class Player:
    """An instrument, a sample, an output or a function. `names` is None if it takes any control."""

    def __init__(self, sound: Any) -> None:
        self.sound = sound
        self.output = port if isinstance(port := unwrap(sound), EventOutput) else None
        self.names = None if self.output else control_names(sound) or _keywords_of(sound)
        self.length_keyword = length_keyword(sound)
        self.is_cut_by_legato = is_cut_by_legato(sound)
        self.has_aliases = self.names is not None and self.names.issuperset(ALIASES)

    def has(self, name: str) -> bool:
        return self.names is None or name in self.names

    def uses(self, name: str) -> bool:
        """Whether it has that control, or the one that it is turned into."""
        if name in FACTORS:
            return self.has(name) or self.has("amp") or self.has("velocity")
        return self.has(name) or name == "clip" or (name == "cycles" and self.has("beats"))

    def apply_gain(self, session: BaseSession, controls: dict[str, Any], gain: float) -> bool:
        """Scale the level that it would have had, up to its highest. False if nothing is left."""
        name = "amp" if self.has("amp") else "velocity"
        level, highest = self._level(session, name, controls)
        if not isinstance(level, Real):
            raise ControlError(
                f"gain multiplies {name}, which must then be a number, not {level!r}"
            )
        controls[name] = scaled = min(finite(name, level) * gain, max(highest, float(level)))
        return name == "amp" or scaled >= 1

    def _level(
        self, session: BaseSession, name: str, controls: Mapping[str, Any]
    ) -> tuple[object, float]:
        sound, given = self.sound, dict(controls)
        while isinstance(sound, partial):
            given, sound = sound.keywords | given, sound.func
        if not isinstance(sound, Instrument | Sample):
            default = inspect.signature(sound).parameters[name].default
            level = given.get(name, None if default is inspect.Parameter.empty else default)
            return level, _LOUDEST_VELOCITY if name == "velocity" else float("inf")
        desc = to_play(impl(sound)) if isinstance(sound, Instrument) else PLAYER
        control = desc.controls[name]
        if name not in given:
            sets: dict[str, Any] = {
                key: given[key] for key in ("preset", "variant") if key in given
            }
            given = dict(desc.checker.check(sets)[0])
        knob = session.knobs.get(desc.family, {}).get(name)
        return given.get(name, knob.value if knob else control.default), control.high


def parameters_of(function: Any) -> Mapping[str, inspect.Parameter] | None:
    try:
        return inspect.signature(function).parameters
    except (TypeError, ValueError):  # some built-ins have none
        return None


def _keywords_of(function: Any) -> frozenset[str] | None:
    parameters = parameters_of(function)
    if parameters is None or any(each.kind is each.VAR_KEYWORD for each in parameters.values()):
        return None
    return frozenset(parameters)


def length_keyword(player: Any) -> str | None:
    """The argument that has its note released after so many beats. None if it needs no release."""
    if isinstance(player, partial):
        keyword = length_keyword(player.func)
        return None if keyword in player.keywords else keyword
    if not isinstance(player, Instrument):
        return "dur" if hasattr(unwrap(player), "takes_dur") else None
    desc = to_play(impl(player))
    if "gate" in desc.controls:
        return HELD_FOR if "dur" in desc.controls else "dur"
    if "dur" in desc.controls or desc.definition.sample_input:
        return None
    return None if desc.definition.graph().ends_itself else "dur"
