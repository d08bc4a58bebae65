"""What a curve and an interpolation have in common: levels over frequency that can be played."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Self, TypeAlias
from weakref import WeakKeyDictionary, WeakSet

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import ControlError, ToolkitError, UsageError, finite, suggest
from ..graph import Control
from ..session import active
from .automation import Track

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..session.base import Session

Levels: TypeAlias = NDArray[np.float64]

# Knobs edit from threads of their own. It is never taken inside a session's lock.
editing = threading.RLock()


class Shape(ABC):
    """An edit changes it at once, and reaches the sound at the caller's logical time."""

    def __init__(self) -> None:
        self._tracks: WeakKeyDictionary[Session, Track] = WeakKeyDictionary()
        # Those that have been told of every edit. A render's edits do not reach a live set.
        self._informed: WeakSet[Session] = WeakSet()

    @property
    @abstractmethod
    def controls(self) -> Mapping[str, Control]:
        """What a knob can move, each with a range that suits one."""

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats, wherever it is playing."""
        over = finite("over", over, 0)
        with editing:
            values = self._checked(controls)
            for name in (name for name in values if over and not isinstance(values[name], float)):
                raise ControlError(f"{name} cannot ramp: only a number can")
            if session := _open_session():
                session.submit(None, self._track_in(session).edit, session, values, over)
            self._informed = WeakSet([session] if session else [])
            self._assign(values)

    def levels(self, hz: ArrayLike, sample_rate: float = 48_000, size: int = 1024) -> Levels:
        """Its level in dB at each frequency. Only points that are given by bin need the rest."""
        bin_width = finite("sample_rate", sample_rate, 1) / finite("size", size, 1)
        try:
            frequencies = np.asarray(hz, np.float64)
        except (TypeError, ValueError):
            raise UsageError(f"levels needs frequencies in Hz, not {hz!r:.80}") from None
        with editing:
            return self._levels(frequencies, bin_width)[()]  # a number for a number

    def plot(self, sample_rate: float = 48_000, size: int = 1024) -> "Figure":
        """Draw it, and return the matplotlib figure."""
        try:
            from .plotting import draw
        except ModuleNotFoundError as error:
            raise ToolkitError("Plotting needs matplotlib: pip install matplotlib") from error
        return draw(self, sample_rate, size)

    def _repr_svg_(self) -> str | None:
        """A notebook shows this."""
        try:
            from .plotting import as_svg
        except ModuleNotFoundError:
            return None
        return as_svg(self)

    def _setting(self, name: str) -> object:
        """For a knob's takeover and an encoder's steps."""
        return self._value(name)

    def _track_in(self, session: "Session") -> Track:
        with editing:
            parts = [part._track_in(session) for part in self._parts()]
            if session not in self._tracks:
                self._tracks[session] = Track(self._twin(), parts)
            elif session not in self._informed:
                session.submit(None, self._tracks[session].replace, self._twin(), parts)
            self._informed.add(session)
            return self._tracks[session]

    def _rebuilt(self) -> None:
        """Its points or its parts are other ones now."""
        self._informed = WeakSet()
        if (session := _open_session()) and session in self._tracks:
            self._track_in(session)

    def _twin(self) -> Self:
        twin = object.__new__(type(self))
        twin.__dict__.update(self.__dict__)
        Shape.__init__(twin)
        return twin

    def _parts(self) -> "list[Shape]":
        """The other shapes that it is made of."""
        return []

    def _set_parts(self, parts: "list[Shape]") -> None:  # noqa: B027
        """For a twin, which is made of theirs."""

    @abstractmethod
    def _checked(self, controls: Mapping[str, Any]) -> dict[str, Any]: ...

    @abstractmethod
    def _assign(self, values: Mapping[str, Any]) -> None:
        """Checked values. One for a point that has gone since is passed over."""

    @abstractmethod
    def _value(self, name: str) -> float | None: ...

    @abstractmethod
    def _levels(self, hz: Levels, bin_width: float) -> Levels: ...

    @abstractmethod
    def _marks(self, bin_width: float) -> Levels:
        """The points to show, as rows of Hz and dB."""


def _open_session() -> "Session | None":
    session = active.existing()
    return None if session is None or session.closed else session


def one_of(name: str, value: Any, options: tuple[str, ...]) -> str:
    key = value.strip().lower() if isinstance(value, str) else value
    if not (isinstance(key, str) and key in options):
        raise ControlError(f"{name} cannot be {value!r:.60}. {suggest(str(value), options)}")
    return key
