"""A control whose values have names."""

from collections.abc import Mapping
from typing import Any

from ..errors import ControlError, suggest
from .controls import Control


class NamedControl(Control):
    """It takes a name, or a number from the lowest that is named to the highest.

    >>> vowel = NamedControl("a", {"a": 0, "e": 1, "i": 2})
    """

    names: Mapping[str, float]

    def __init__(self, default: str, names: Mapping[str, float]) -> None:
        super().__init__(names[default], min(names.values()), max(names.values()))
        object.__setattr__(self, "names", names)

    def _check(self, name: str, value: Any) -> float | tuple[float, ...]:
        if isinstance(value, str):
            key = value.strip().lower().replace(" ", "_")
            if key not in self.names:
                raise ControlError(f"There is no {name} {value!r}. {suggest(key, self.names)}")
            value = self.names[key]
        return super()._check(name, value)

    def _describe(self) -> str:
        first_names = {value: name for name, value in reversed(list(self.names.items()))}
        listed = ", ".join(f"{value:g} {name}" for value, name in sorted(first_names.items()))
        return f"{self.default:<7g} {listed}"
