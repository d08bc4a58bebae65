"""A ramp on the server: a small synth that glides a control bus to a new value.

So it is smooth, costs two messages however long it is, and works on anybody's SynthDef.
"""

from ...engine import wire
from ...graph.system_synths import RAMP
from ...music.ramps import Ramp
from ..core.allocators import Lease
from ..core.resources import Resources
from ..core.timeline import Timeline

_SHORTEST_SECONDS = 1e-6


def load_ramp(resources: Resources) -> str:
    """Load the ramp's SynthDef, and return its name."""
    return resources.synthdefs.get(RAMP.graph).name


def new_ramp(
    synthdef: str,
    node: int,
    group: int,
    bus: int,
    start: wire.Value,
    target: float,
    seconds: float,
    is_exponential: bool,
    is_stepped: bool,
) -> bytes:
    """The command that starts a ramp's synth. A stepped one suits a graph that detects changes."""
    values = {"bus": float(bus), "start": start, "target": target, "seconds": seconds}
    values |= {"exponential": float(is_exponential), "stepped": float(is_stepped)}
    return wire.new_synth(synthdef, node, wire.HEAD, group, values)


class ServerRamp:
    """A ramp that an action has started, and where it is at any time."""

    def __init__(
        self,
        timeline: Timeline,
        resources: Resources,
        bus: Lease,
        start: wire.Value,
        target: float,
        beats: float,
        is_exponential: bool,
        is_stepped: bool = False,
    ) -> None:
        self.bus = bus
        self.following = wire.Following(bus.number, 1)
        self.target = target
        self.last_beat = timeline.beat + beats
        self.node = resources.node_ids.take()
        self.sent_for = timeline.sent_for()
        self._synthdef = load_ramp(resources)
        self.has_arrived = False
        self._is_stepped = is_stepped
        # At the present tempo: a change of tempo starts the ramp again.
        length = (self.last_beat - timeline.beat) * 60 / timeline.steady_bpm()
        length = max(length, _SHORTEST_SECONDS)
        self._ramp = Ramp(target, target, timeline.seconds, length, is_exponential)
        self.set_out_from(start)

    def set_out_from(self, start: wire.Value) -> None:
        self._start = start
        self._ramp = self._ramp._replace(start=start if isinstance(start, float) else self.target)

    def value_at(self, seconds: float) -> wire.Value:
        """A number or, if the ramp set out from a value that only the server knows, its bus."""
        return self._ramp.value_at(seconds) if isinstance(self._start, float) else self.following

    def starting(self, group: int, seconds: float) -> bytes:
        """The command that starts what is left of it from that second on."""
        ramp, gone = self._ramp, max(seconds - self._ramp.begins, 0)
        start = self.value_at(seconds) if gone else self._start
        left = max(ramp.length - gone, _SHORTEST_SECONDS)
        where = (self._synthdef, self.node, group, self.bus.number)
        return new_ramp(*where, start, self.target, left, ramp.is_exponential, self._is_stepped)

    def mapping(self, synth: int, name: str) -> bytes:
        """The command that has a synth's control follow it."""
        return wire.element("/n_map", synth, name, self.bus.number)

    def freeing(self) -> bytes:
        return wire.quietly(wire.element("/n_free", self.node))
