"""A control's glide to a new value.

It runs on the server, in a small synth that drives the control through a bus, so it is smooth,
costs two messages however long it is, and works on anybody's SynthDef.
"""

from typing import TYPE_CHECKING

from ...engine import wire
from ...graph.system_synths import RAMP
from ..core.allocators import Lease

if TYPE_CHECKING:
    from ..base import Session
    from ..core.resources import Loaded


def load_ramp(session: "Session") -> "Loaded":
    return session.synthdefs.get(RAMP.graph)


class Ramp:
    """Made inside an action. The control must be set once the ramp has ended, to free the bus."""

    def __init__(
        self,
        session: "Session",
        start: wire.Value,
        target: float,
        last_beat: float,
        exponential: bool,
        replaced: "Ramp | None",
    ) -> None:
        self.target = target
        self.last_beat = last_beat
        self.node = session.node_ids.take()
        self._session = session
        self._bus: Lease = replaced._bus if replaced else session.lease(session.control_buses)
        self._start = start
        self._began = session.time
        self.sent_for = session.time_sent_for()
        # At the present tempo: a change of tempo starts the ramp again.
        seconds = (last_beat - session.beat) * 60 / session.pace()
        self._seconds = max(seconds, 1e-6)
        self._exponential = exponential
        self._stepped = False

    @property
    def following(self) -> wire.Following:
        return wire.Following(self._bus.number, 1)

    def drive(self, synth: int, name: str, stepped: bool, quiet: bool) -> None:
        session = self._session
        self._stepped = stepped
        start = self.starting(session.root.made(), self._began)
        mapping = wire.element("/n_map", synth, name, self._bus.number)
        session.emit(start + (wire.quietly(mapping) if quiet else mapping))

    def starting(self, group: int, time: float) -> bytes:
        """The synth that does what is left of it from then on."""
        values: dict[str, wire.Value] = {
            "bus": float(self._bus.number),
            "start": self.value_at(time) if time > self._began else self._start,
            "target": self.target,
            "seconds": max(self._seconds - max(time - self._began, 0), 1e-6),
            "exponential": float(self._exponential),
            "stepped": float(self._stepped),
        }
        return wire.new_synth(load_ramp(self._session).name, self.node, wire.HEAD, group, values)

    def value_at(self, time: float) -> wire.Value:
        """Only the server knows it, if the ramp set out from a value on a bus."""
        start = self._start
        if not isinstance(start, float):
            return self.following
        part = min(max((time - self._began) / self._seconds, 0), 1)
        if self._exponential and start * self.target > 0:
            return float(start * (self.target / start) ** part)
        return start + (self.target - start) * part

    def freeing(self) -> bytes:
        return wire.quietly(wire.element("/n_free", self.node))
