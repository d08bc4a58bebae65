"""A shape as one session hears it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple
from weakref import WeakSet

from ..session.core.timeline import outlives_stop

if TYPE_CHECKING:
    from ..session.base import Session
    from .shapes import Shape
    from .tables import Table


class Span(NamedTuple):
    first_beat: float
    last_beat: float

    def part(self, beat: float) -> float:
        if beat >= self.last_beat:
            return 1
        return (
            (beat - self.first_beat) / (self.last_beat - self.first_beat)
            if beat > self.first_beat
            else 0
        )


class Track:
    """A shape is edited when the call is made, which need not be when the edit is to be heard.

    So a session has a twin of it, which only actions touch. They outlive a stop, or the two would
    part. `parts` are the tracks of the shapes that it is made of.
    """

    def __init__(self, twin: "Shape", parts: "list[Track]") -> None:
        self.twin, self.parts = twin, parts
        self.tables: WeakSet[Table] = WeakSet()
        self._ramps: dict[str, tuple[float, float, Span]] = {}

    @property
    def is_moving(self) -> bool:
        return bool(self._ramps) or any(part.is_moving for part in self.parts)

    def at(self, beat: float) -> "Shape":
        """The twin, with its ramps moved on to that beat."""
        values = {}
        for name, (start, target, span) in list(self._ramps.items()):
            if (part := span.part(beat)) == 1:
                values[name] = self._ramps.pop(name)[1]
            elif name.startswith("freq") and start * target > 0:
                values[name] = start * (target / start) ** part
            else:
                values[name] = start + (target - start) * part
        if values:
            self.twin._assign(values)
        self.twin._set_parts([part.at(beat) for part in self.parts])
        return self.twin

    @outlives_stop
    def edit(self, session: "Session", values: Mapping[str, Any], over: float) -> None:
        twin, span = self.at(session.beat), Span(session.beat, session.beat + over)
        for name, target in values.items():
            self._ramps.pop(name, None)
            if over and (start := twin._value(name)) is not None:
                self._ramps[name] = (start, target, span)
        if not over:
            twin._assign(values)
        self._tell()

    @outlives_stop
    def replace(self, twin: "Shape", parts: "list[Track]") -> None:
        """New points end the ramps of the old ones. With other parts, the weights ramp on."""
        self.twin, self.parts = twin, parts
        if not parts:
            self._ramps.clear()
        self._tell()

    def _tell(self) -> None:
        for table in list(self.tables):
            table.send()
