"""A fade-out for a synth whose own graph has no way to fade: its output is led through another."""

from functools import cache
from typing import TYPE_CHECKING, Any

from ...engine import wire
from ...graph.controls import Control
from ...graph.scsyndef import Graph
from ..core.allocators import Lease

if TYPE_CHECKING:
    from ..base import Session

RELEASE_SECONDS = 0.02


@cache
def fader(channels: int) -> Graph:
    from ... import ugens as ug
    from ...graph.builder import build

    def body(given: dict[str, Any]) -> None:
        level = ug.EnvGen.ar(ug.Envelope([1, 0], RELEASE_SECONDS, "sine"), done_action=2)
        ug.Out.ar(given["out"], ug.In.ar(given["source"], channels) * level)

    return build(f"sctk_fader_{channels}", dict.fromkeys(("source", "out"), Control(0)), body)


def fade_through_bus(
    session: "Session", synth: int, routing: str, out: wire.Value, channels: int
) -> Lease:
    """From inside an action. The bus must be held until the synth is freed."""
    bus = session.lease(session.audio_buses, channels)
    source = float(bus.number)
    name, node = session.synthdefs.get(fader(channels)).name, session.node_ids.take()
    follower = wire.new_synth(name, node, wire.AFTER, synth, {"source": source, "out": out})
    session.emit(wire.quietly(wire.set_controls(synth, {routing: source}) + follower))
    return bus
