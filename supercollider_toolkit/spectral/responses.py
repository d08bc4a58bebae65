"""A frequency response: what a curve or an interpolation is at one moment."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

Levels: TypeAlias = NDArray[np.float64]


@dataclass(frozen=True, eq=False, kw_only=True)
class Response(ABC):
    """A level for each frequency, perhaps a blend of other `parts`. An edit makes a new one."""

    parts: tuple[Any, ...] = ()

    @abstractmethod
    def checked(self, controls: Mapping[str, Any]) -> dict[str, Any]:
        """Return the controls as `edited` takes them, or raise a ControlError."""

    @abstractmethod
    def edited(self, values: Mapping[str, Any]) -> Self:
        """Return a copy with those values. One for a point that has gone since is ignored."""

    @abstractmethod
    def value(self, name: str) -> float | None:
        """Return a control's value, or None if its point has gone."""

    @abstractmethod
    def levels(self, hz: Levels, bin_width: float) -> Levels:
        """Return the level in dB at each frequency."""

    @abstractmethod
    def breakpoints(self, bin_width: float) -> Levels:
        """Return its points as rows of Hz and dB, in order of frequency."""
