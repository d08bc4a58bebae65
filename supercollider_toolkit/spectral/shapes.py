"""What a curve and an interpolation have in common: levels over frequency that can be played."""

import threading
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Generic, TypeVar
from weakref import WeakKeyDictionary, WeakSet

import numpy as np
from numpy.typing import ArrayLike

from ..errors import ControlError, UsageError, finite, needs_matplotlib, suggest
from ..runtime.handles import Handle, impl
from ..session import active
from ..session.base import BaseSession
from .automation import ShapeAutomation
from .responses import Levels, Response

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_Response = TypeVar("_Response", bound=Response)

# Knobs edit from threads of their own. It is never taken inside a session's lock.
editing = threading.RLock()


class ShapeImpl(Generic[_Response]):
    """A shape's latest response, the shapes that it blends, and its automation in each session."""

    def __init__(self, response: _Response, parts: "Sequence[Shape]" = ()) -> None:
        self.response, self.parts = response, parts
        self._automations: WeakKeyDictionary[BaseSession, ShapeAutomation] = WeakKeyDictionary()
        # The sessions that have been told of every edit. A render's edits do not reach a live set.
        self._informed: WeakSet[BaseSession] = WeakSet()

    def resolved(self) -> _Response:
        """Return the response with those of its parts filled in."""
        with editing:
            return replace(self.response, parts=tuple(impl(each).response for each in self.parts))

    def edit(self, controls: Mapping[str, Any], over: float) -> None:
        with editing:
            values = self.response.checked(controls)
            for name in (name for name in values if over and not isinstance(values[name], float)):
                raise ControlError(f"{name} cannot ramp: only a number can")
            if session := _open_session():
                over = session.logical_time.scaled(over)
                session.submit(
                    None, self.automation_in(session).edit, session.timeline, values, over
                )
            self._informed = WeakSet([session] if session else [])
            self.response = self.response.edited(values)

    def reset(self, response: _Response, parts: "Sequence[Shape]" = ()) -> None:
        """Take other points or other parts. The caller holds `editing`."""
        self.response, self.parts, self._informed = response, parts, WeakSet()
        if (session := _open_session()) and session in self._automations:
            self.automation_in(session)

    def setting(self, name: str) -> object:
        """Return a control's value, for a knob's takeover and an encoder's steps."""
        return self.response.value(name)

    def automation_in(self, session: BaseSession) -> ShapeAutomation:
        """Return the session's automation, brought up to date with any edits that it missed."""
        with editing:
            parts = [impl(part).automation_in(session) for part in self.parts]
            if session not in self._automations:
                self._automations[session] = ShapeAutomation(self.response, parts)
            elif session not in self._informed:
                session.submit(None, self._automations[session].reset, self.response, parts)
            self._informed.add(session)
            return self._automations[session]


class Shape(Handle[ShapeImpl[Any]]):
    """A curve or an interpolation. An edit shows at once, and is heard at its logical time."""

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats, wherever it is playing."""
        self._impl.edit(controls, finite("over", over, 0))

    def levels(self, hz: ArrayLike, sample_rate: float = 48_000, size: int = 1024) -> Levels:
        """Its level in dB at each frequency. Only points that are given by bin need the rest."""
        bin_width = _bin_width(sample_rate, size)
        try:
            frequencies = np.asarray(hz, np.float64)
        except (TypeError, ValueError):
            raise UsageError(f"levels needs frequencies in Hz, not {hz!r:.80}") from None
        response: Response = self._impl.resolved()
        return response.levels(frequencies, bin_width)[()]  # a number for a number

    def plot(self, sample_rate: float = 48_000, size: int = 1024) -> "Figure":
        """Draw it, and return the matplotlib figure."""
        with needs_matplotlib():
            from matplotlib import pyplot

            from .plotting import draw
        return draw(
            self._impl.resolved(), sample_rate, _bin_width(sample_rate, size), pyplot.figure
        )

    def _repr_svg_(self) -> str | None:
        """Return the picture that a notebook shows."""
        try:
            from .plotting import as_svg
        except ModuleNotFoundError:
            return None
        return as_svg(self._impl.resolved())


def _bin_width(sample_rate: float, size: int) -> float:
    return finite("sample_rate", sample_rate, 1) / finite("size", size, 1)


def _open_session() -> BaseSession | None:
    session = active.existing()
    return None if session is None or session.closed else session


def one_of(name: str, value: Any, options: tuple[str, ...]) -> str:
    key = value.strip().lower() if isinstance(value, str) else value
    if not (isinstance(key, str) and key in options):
        raise ControlError(f"{name} cannot be {value!r:.60}. {suggest(str(value), options)}")
    return key
