"""A fade-out for a synth whose own graph has no way to fade: its output is led through another."""

from functools import cache
from typing import Any

from ...engine import wire
from ...graph import ug
from ...graph.controls import Control
from ...graph.scsyndef import Graph
from ..core.allocators import Lease
from ..core.resources import Resources

RELEASE_SECONDS = 0.02


@cache
def fader(channels: int) -> Graph:
    from ...graph.builder import build

    def body(given: dict[str, Any]) -> None:
        level = ug.EnvGen.ar(ug.Envelope([1, 0], RELEASE_SECONDS, "sine"), done_action=2)
        ug.Out.ar(given["out"], ug.In.ar(given["source"], channels) * level)

    return build(f"sctk_fader_{channels}", dict.fromkeys(("source", "out"), Control(0)), body)


def fade_through_bus(
    resources: Resources, synth: int, routing: str, out: wire.Value, channels: int
) -> tuple[Lease, bytes]:
    """A bus, which must be held until the synth is freed, and the commands that fade through it."""
    bus = resources.lease_audio_bus(channels)
    source = float(bus.number)
    name, node = resources.synthdefs.get(fader(channels)).name, resources.node_ids.take()
    fading = wire.new_synth(name, node, wire.AFTER, synth, {"source": source, "out": out})
    return bus, wire.quietly(wire.set_controls(synth, {routing: source}) + fading)
