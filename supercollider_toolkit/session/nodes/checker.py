"""Checking the controls that a user gives, and turning them into what the server takes."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from ...engine.wire import Value
from ...errors import ControlError, listed, suggest
from ...graph.controls import Choice, Input, check_value
from ...graph.definition import Definition
from ...graph.side_inputs import SideInput
from ...music import note_to_hz, note_to_midi
from ...runtime.handles import unwrap
from ..core.advice import SYNONYMS


class ControlSource:
    """What a control can be given in place of a number: a bus, a sample, a signal, a curve."""

    @abstractmethod
    def as_value(self, session: Any, definition: Definition, name: str) -> tuple[Value, object]:
        """Return what to send to the session's server, and what the synth must keep alive."""


Sources: TypeAlias = dict[str, ControlSource]
Presets: TypeAlias = Mapping[str, Mapping[str, float]]
# Makes a source of what was given to a side input, by that input's name.
SideWrapper: TypeAlias = Callable[[str, object], ControlSource]


class Checker:
    """Checks the controls of one instrument."""

    def __init__(self, definition: Definition, presets: Presets, wrap: SideWrapper | None) -> None:
        self._wrap_side_input = wrap
        self._definition = definition
        self._presets = presets
        self._ranges = {
            name: (max(control.low, -1e38), min(control.high, 1e38))
            for name, control in definition.controls.items()
            if isinstance(control.default, float)
            and name != definition.sample_input
            and not isinstance(control, Choice | Input)
        }

    def names(self) -> list[str]:
        """The declared controls, then the names that stand for others."""
        names = list(self._definition.controls)
        extras = {
            "note": "freq" in names,
            "out": "out_bus" in names,
            "preset": self._presets,
            "variant": self._definition.variants,
        }
        return names + [name for name, works in extras.items() if works and name not in names]

    def check(
        self, given: Mapping[str, Any], takes_dur: bool = False
    ) -> tuple[dict[str, Value], Sources | None]:
        """Return the numbers, and the sources, which only a session can turn into numbers."""
        values: dict[str, Value] = {}
        sources: Sources | None = None
        for name, value in given.items():
            bounds = self._ranges.get(name)
            if bounds and type(value) in (float, int) and bounds[0] <= value <= bounds[1]:
                values[name] = float(value)
                continue
            if name not in self._definition.controls:
                if name == "preset" and self._presets:
                    values = {**self._preset(value), **values}
                    continue
                if name == "variant" and self._definition.variants:
                    values = {**self._variant(value, given), **values}
                    continue
                if name not in self.names():
                    raise self._no_such_control(name, self.names() + ["dur"] * takes_dur)
                name, value = self._stood_for(name, value, given)
            if name == self._definition.sample_input:
                raise ControlError(f"{self._definition.name} cannot change its {name} as it plays")
            if self._wrap_side_input and isinstance(self._definition.controls[name], SideInput):
                value = self._wrap_side_input(name, value)
            if isinstance(source := unwrap(value), ControlSource):
                sources = {**(sources or {}), name: source}
            else:
                if name in ("note", "root") and isinstance(value, str):
                    value = note_to_midi(value)
                elif name == "freq" and isinstance(value, str):
                    raise ControlError(
                        f"freq must be a number of Hz, not {value!r}. For a note, write note='c4'"
                    )
                values[name] = check_value(self._definition.controls[name], name, value)
        return values, sources

    def _preset(self, name: object) -> Mapping[str, float]:
        key = str(name).strip().lower().replace(" ", "_")
        if key not in self._presets:
            hint = suggest(key, self._presets)
            raise ControlError(f"{self._definition.name} has no preset {name!r}. {hint}")
        preset = self._presets[key].items()
        return {name: float(value) if isinstance(value, int) else value for name, value in preset}

    def _variant(self, name: object, given: Mapping[str, Any]) -> Mapping[str, Value]:
        variants = self._definition.variants
        if not isinstance(name, str) or name not in variants:
            hint = suggest(str(name), variants)
            raise ControlError(f"{self._definition.name} has no variant {name!r}. {hint}")
        return {key: value for key, value in variants[name].items() if key not in given}

    def _no_such_control(self, name: str, known: list[str]) -> ControlError:
        hint = suggest(SYNONYMS[name] if SYNONYMS.get(name) in known else name, known)
        return ControlError(f"{self._definition.name} has no control {name!r}. {hint}")

    def _stood_for(self, name: str, value: Any, given: Mapping[str, Any]) -> tuple[str, Any]:
        if name == "note" and isinstance(listed(value), list | tuple):
            raise ControlError(
                f"A call plays one note, not {value!r}. For a chord, call it with each in turn"
            )
        control = "freq" if name == "note" else "out_bus"
        if control in given:
            raise ControlError(f"{name} stands for {control}; give only one of them")
        return control, note_to_hz(value) if name == "note" else value
