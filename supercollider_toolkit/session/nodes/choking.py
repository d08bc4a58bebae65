"""Choke groups: a sound with a `cut` number ends the one before it."""

from bisect import bisect_right
from collections.abc import Hashable
from typing import NamedTuple

from ...engine import wire
from ...graph.controls import FADE
from .synth import SynthNode

_CHOKE_SECONDS = 0.01
# Live, a loop's notes for the next look-ahead are sent before another loop has had its turn.
_REMEMBERED_SECONDS = 2


class _Start(NamedTuple):
    seconds: float
    synth: SynthNode


class ChokeGroups:
    """Each group's last sound, and its recent ones, in the order in which they are heard."""

    def __init__(self) -> None:
        self._groups: dict[Hashable, list[_Start]] = {}

    def add(self, group: Hashable, synth: SynthNode) -> None:
        """Call it in the action that has started the synth."""
        timeline, starts = synth.tree.timeline, self._groups.setdefault(group, [])
        index = bisect_right(starts, timeline.seconds, key=lambda start: start.seconds)
        before = starts[index - 1].synth if index else None
        if index < len(starts):
            then = timeline.tempo.beat_at(starts[index].seconds)
            timeline.follow_up(then, synth, synth.fade, _CHOKE_SECONDS)
            if before and FADE in before.graph.controls:  # the fade that it was sent is too late
                timeline.emit(wire.quietly(wire.set_controls(before.id, {FADE: _CHOKE_SECONDS})))
        elif before:
            timeline.run_in_turn(before, before.fade, _CHOKE_SECONDS)
        starts.insert(index, _Start(timeline.seconds, synth))
        while len(starts) > 1 and starts[1].seconds < timeline.seconds - _REMEMBERED_SECONDS:
            del starts[0]
