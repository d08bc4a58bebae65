"""What the relay must know to send a command to the server without asking the session."""

from typing import NamedTuple

from ...engine import wire
from ...graph.controls import FADE, RELEASED
from ...session.nodes.fading import RELEASE_SECONDS
from ...session.nodes.ramps import new_ramp


class KnobRoute(NamedTuple):
    """How to set a control. A ramp in `group` writes to `bus`, which a `node`'s control follows."""

    ramp: str
    group: int
    bus: int
    node: int | None
    control: str
    is_exponential: bool
    is_stepped: bool

    def gliding(self, ramp: int, start: wire.Value, target: float, seconds: float) -> bytes:
        shape = (seconds, self.is_exponential, self.is_stepped)
        started = new_ramp(self.ramp, ramp, self.group, self.bus, start, target, *shape)
        if isinstance(start, float):
            # The next glide starts from the bus, and may replace this one before it has run.
            started = wire.element("/c_set", self.bus, start) + started
        if self.node is None:
            return started
        return started + wire.element("/n_map", self.node, self.control, self.bus)

    def setting(self, value: float) -> bytes:
        if self.node is None:
            return wire.element("/c_set", self.bus, value)
        return wire.set_controls(self.node, {self.control: value})


class NoteRoute(NamedTuple):
    """How to play notes. `prelude` remakes the group, on a server that does not report its end."""

    synthdef: str
    group: int
    where: int
    values: dict[str, wire.Value]
    controls: frozenset[str]
    prelude: bytes
    rings_out: bool

    @property
    def identity(self) -> tuple[str, int]:
        return self.synthdef, self.group

    def starting(self, node: int, values: dict[str, float]) -> bytes:
        started = wire.new_synth(self.synthdef, node, self.where, self.group, self.values | values)
        return self.prelude + started

    def releasing(self, node: int, is_cut: bool, is_running: bool) -> bytes | None:
        """None where it takes the session: other people's graphs miss a gate that closes early."""
        if is_cut or "gate" not in self.controls:
            can_fade = FADE in self.controls
            return wire.set_controls(node, {FADE: RELEASE_SECONDS}) if can_fade else None
        if RELEASED in self.controls:
            return wire.set_controls(node, {"gate": 0.0, RELEASED: 1.0})
        return wire.set_controls(node, {"gate": 0.0}) if is_running else None
