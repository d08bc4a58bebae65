"""The commands that would bring an empty server to where a session's nodes are."""

from typing import TYPE_CHECKING

from ...engine import wire
from ...graph.controls import FADE_IN
from .groups import GroupNode
from .ramps import Ramp

if TYPE_CHECKING:
    from ..base import Session

_FADE_IN_SECONDS = 0.01


def snapshot(session: "Session", home: int) -> list[bytes]:
    """At the session's `time`, under its lock. Hits, and what starts later, are left out."""
    elements = list(session.bus_values.values())
    stage, time = session.stage, session.time
    if stage.id is None:
        return elements
    elements.append(wire.element("/g_new", stage.id, stage.where, home))
    ramps: list[Ramp] = []
    for node in stage.descendants():
        if isinstance(node, GroupNode):
            assert node._parent
            elements.append(wire.element("/g_new", node.id, node.where, node._parent.id))
        elif node._started_at <= time and node._is_held():
            assert node._loaded
            values = node._values_at(time)
            if FADE_IN in node._graph.controls:
                values[FADE_IN] = _FADE_IN_SECONDS
            group = node._group.id or 0
            elements.append(wire.new_synth(node._loaded.name, node.id, node._where, group, values))
            ramps += node._ramps.values()
    return elements + [ramp.starting(stage.id, time) for ramp in ramps]
