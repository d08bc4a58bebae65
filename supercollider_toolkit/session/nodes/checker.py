"""From the values that a user gives to those that the server takes."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Protocol

from ...engine.wire import Value
from ...errors import ControlError, suggest
from ...graph.controls import Choice, Input, check_value
from ...graph.definition import Definition
from ...graph.side_inputs import SideInput
from ...music import note_to_hz, note_to_midi
from ..core.advice import SYNONYMS

if TYPE_CHECKING:
    from ..base import Session


class Resource(Protocol):
    """A bus or a sample, given as a control's value."""

    def _as_value(
        self, session: "Session", definition: Definition, name: str
    ) -> tuple[Value, object]:
        """What to send, and what the synth must keep alive."""


class Checker:
    """Checks the controls of one instrument."""

    def __init__(self, definition: Definition, presets: Mapping[str, Mapping[str, float]]) -> None:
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
        extras = {"note": "freq" in names, "out": "out_bus" in names, "preset": self._presets}
        return names + [name for name, works in extras.items() if works and name not in names]

    def check(
        self, given: Mapping[str, Any], takes_dur: bool = False
    ) -> tuple[dict[str, Value], dict[str, Resource] | None]:
        """The numbers, and the resources that `bind` must turn into numbers."""
        values: dict[str, Value] = {}
        resources: dict[str, Resource] | None = None
        for name, value in given.items():
            bounds = self._ranges.get(name)
            if bounds and type(value) in (float, int) and bounds[0] <= value <= bounds[1]:
                values[name] = float(value)
                continue
            if name not in self._definition.controls:
                if name == "preset" and self._presets:
                    values = {**self._preset(value), **values}
                    continue
                if name not in self.names():
                    raise self._no_such_control(name, self.names() + ["dur"] * takes_dur)
                name, value = self._stood_for(name, value, given)
            if name == self._definition.sample_input:
                raise ControlError(f"{self._definition.name} cannot change its {name} as it plays")
            if isinstance(self._definition.controls[name], SideInput):
                from ..sounds.sidechain import Side  # which plays samples, and so needs this module

                value = Side(name, value)
            if hasattr(value, "_as_value"):
                resources = {**(resources or {}), name: value}
            else:
                if name in ("note", "root") and isinstance(value, str):
                    value = note_to_midi(value)
                elif name == "freq" and isinstance(value, str):
                    raise ControlError(
                        f"freq must be a number of Hz, not {value!r}. For a note, write note='c4'"
                    )
                values[name] = check_value(self._definition.controls[name], name, value)
        return values, resources

    def changes(
        self, session: "Session", given: Mapping[str, Any]
    ) -> tuple[dict[str, Value], dict[str, object] | None]:
        """New values for a synth that plays, and what it must keep alive for them."""
        values, resources = self.check(given)
        return values, self.bind(session, resources, values) if resources else None

    def bind(
        self, session: "Session", resources: Mapping[str, Resource], values: dict[str, Value]
    ) -> dict[str, object]:
        """Add the resources' numbers to `values`, and return what must be kept alive."""
        held = {}
        for name, resource in resources.items():
            values[name], held[name] = resource._as_value(session, self._definition, name)
        return held

    def _preset(self, name: object) -> Mapping[str, float]:
        key = str(name).strip().lower().replace(" ", "_")
        if key not in self._presets:
            hint = suggest(key, self._presets)
            raise ControlError(f"{self._definition.name} has no preset {name!r}. {hint}")
        preset = self._presets[key].items()
        return {name: float(value) if isinstance(value, int) else value for name, value in preset}

    def _no_such_control(self, name: str, known: list[str]) -> ControlError:
        hint = suggest(SYNONYMS[name] if SYNONYMS.get(name) in known else name, known)
        return ControlError(f"{self._definition.name} has no control {name!r}. {hint}")

    def _stood_for(self, name: str, value: Any, given: Mapping[str, Any]) -> tuple[str, Any]:
        if name == "note" and isinstance(value, list | tuple):
            raise ControlError(
                f"A call plays one note, not {value!r}. For a chord, call it with each in turn"
            )
        control = "freq" if name == "note" else "out_bus"
        if control in given:
            raise ControlError(f"{name} stands for {control}; give only one of them")
        return control, note_to_hz(value) if name == "note" else value
