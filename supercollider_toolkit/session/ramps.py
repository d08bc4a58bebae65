"""A control's glide to a new value.

It runs on the server, in a small synth that drives the control through a bus, so it is smooth,
costs two messages however long it is, and works on anybody's SynthDef.
"""

from functools import cache
from typing import TYPE_CHECKING, Any

from ..engine import wire
from ..graph.controls import Control
from ..graph.scsyndef import Graph

if TYPE_CHECKING:
    from .base import Session
    from .synthdefs import Loaded


@cache
def _graph() -> Graph:
    from .. import ugens as ug
    from ..graph.builder import build

    def body(given: dict[str, Any]) -> None:
        start, target, exponential = given["start"], given["target"], given["exponential"]
        smooth = ug.Line.kr(0, 1, given["seconds"], done_action=2)
        # A graph that is triggered by changes sees a steady glide as a single one. It needs steps
        # with rests between them, and the last must be over before the control is set.
        sooner = ug.Line.kr(0, 1, (given["seconds"] - 6 * ug.ControlDur.ir()).max(0))
        steps = ug.Latch.kr(sooner, ug.Phasor.kr(0, 1, 0, 3) < 0.5)
        part = ug.Select.kr(given["stepped"], [smooth, steps])
        ratio = ug.Select.kr(exponential, [1, target / start])
        value = ug.Select.kr(exponential, [start + (target - start) * part, start * ratio**part])
        ug.ReplaceOut.kr(given["bus"], value)

    names = ("bus", "start", "target", "seconds", "exponential", "stepped")
    return build("sctk_ramp", dict.fromkeys(names, Control(0)), body)


def load_ramp(session: "Session") -> "Loaded":
    return session.synthdefs.get(_graph())


class Ramp:
    """Made inside an action. The control must be set once the ramp has ended, to free the bus."""

    def __init__(
        self,
        session: "Session",
        start: wire.Value,
        target: float,
        last_beat: float,
        exponential: bool,
    ) -> None:
        self.target = target
        self.last_beat = last_beat
        self.node = session.node_ids.take()
        self._session = session
        self._bus = session.lease(session.control_buses)
        # Only the server knows the value of a control that follows a bus.
        self._start = start if isinstance(start, float) else target
        self._began = session.time
        self._seconds = max(session.tempo.seconds_at(last_beat) - session.time, 1e-6)
        self._exponential = exponential and self._start * target > 0

    def drive(self, synth: int, name: str, stepped: bool, quiet: bool) -> None:
        session, bus = self._session, self._bus.number
        values = {
            "bus": float(bus),
            "start": self._start,
            "target": self.target,
            "seconds": self._seconds,
            "exponential": float(self._exponential),
            "stepped": float(stepped),
        }
        root = session.root.made()
        mapping = wire.element("/n_map", synth, name, bus)
        session.emit(
            wire.element("/c_set", bus, self._start)
            + wire.new_synth(load_ramp(session).name, self.node, wire.HEAD, root, values)
            + (wire.quietly(mapping) if quiet else mapping)
        )

    def value_at(self, time: float) -> float:
        part = min(max((time - self._began) / self._seconds, 0), 1)
        if self._exponential:
            return float(self._start * (self.target / self._start) ** part)
        return self._start + (self.target - self._start) * part

    def freeing(self) -> bytes:
        return wire.quietly(wire.element("/n_free", self.node))
