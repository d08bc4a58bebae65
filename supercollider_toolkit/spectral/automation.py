"""A shape's edits and ramps, in one session's logical time."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Protocol
from weakref import WeakSet

from ..music.ramps import Ramp
from ..session.core.timeline import Timeline, outlives_stop
from .responses import Response


class _TableSender(Protocol):
    def send(self) -> None: ...


class ShapeAutomation:
    """A shape's response as one session hears it. `parts` are those of the shapes that it blends.

    The shape itself changes when the call is made, which need not be when the edit is to be heard.
    Only actions change this copy. They outlive a stop, or the two would differ from then on.
    """

    def __init__(self, response: Response, parts: "list[ShapeAutomation]") -> None:
        self.parts = parts
        self.tables: WeakSet[_TableSender] = WeakSet()
        self._response = response
        self._ramps: dict[str, Ramp] = {}

    @property
    def is_moving(self) -> bool:
        return bool(self._ramps) or any(part.is_moving for part in self.parts)

    def at(self, beat: float) -> Response:
        """Move the ramps on to that beat, and return the response there."""
        if ramps := self._ramps:
            self._ramps = {name: ramp for name, ramp in ramps.items() if not ramp.has_ended(beat)}
            values = {name: ramp.value_at(beat) for name, ramp in ramps.items()}
            self._response = self._response.edited(values)
        return replace(self._response, parts=tuple(part.at(beat) for part in self.parts))

    @outlives_stop
    def edit(self, timeline: Timeline, values: Mapping[str, Any], over: float) -> None:
        response = self.at(timeline.beat)
        for name, target in values.items():
            self._ramps.pop(name, None)
            if over and (start := response.value(name)) is not None:
                self._ramps[name] = Ramp(
                    start, target, timeline.beat, over, name.startswith("freq")
                )
        if not over:
            self._response = response.edited(values)
        self._send_tables()

    @outlives_stop
    def reset(self, response: Response, parts: "list[ShapeAutomation]") -> None:
        """Take new points, which ends the old ones' ramps; or new parts, whose weights ramp on."""
        self._response, self.parts = response, parts
        if not parts:
            self._ramps.clear()
        self._send_tables()

    def _send_tables(self) -> None:
        for table in list(self.tables):
            table.send()
