"""An effect on the server, with the bus and the group that its voices play into."""

import math
import weakref
from collections.abc import Mapping
from typing import cast

from ...engine import wire
from ...graph.effect import OPEN, SOURCE, VOICES, EffectDefinition
from ...graph.fitting import OUTPUTS, PRESENCE, ROOM, ROUTE
from ..core.timeline import outlives_stop
from .effect_synths import EffectCopy, FirstEffectSynth
from .effect_synths import EffectSynth as EffectSynth
from .groups import GroupNode
from .synth import SynthNode
from .synthdesc import SynthDesc
from .tree import NodeTree

_FIRST_RETRY_SECONDS = 0.05
_LONGEST_RETRY_SECONDS = 2


class Insert:
    """An effect, or a loop's channel strip, inside the group `outside` and the insert `parent`.

    It is open while anything holds it: a `with` block, a loop, a note that is yet to start. Once
    closed, the graph itself frees the group when the last voice and the tail have died, which
    works offline too, where nothing comes back from the server.

    Its `synth` carries the first outputs. Those beyond get `copies` of that, each started when
    something first plays there, so that speakers which are not in use cost nothing.
    """

    def __init__(
        self,
        tree: NodeTree,
        outside: GroupNode,
        parent: "Insert | None",
        effect: SynthDesc,
        values: dict[str, wire.Value],
        held: Mapping[str, object],
        holder: object,
    ) -> None:
        self.tree, self.outside, self.parent = tree, outside, parent
        self.is_closed = False
        # The loop's channel strip that it is, or is inside.
        self.strip: Insert | None = parent.strip if parent else None
        definition = cast(EffectDefinition, effect.definition)
        # The channels that one synth of it hears, the outputs that it stands in for, and the
        # channels of its bus. That has one to spare, for a pair that begins on the last output.
        self.channels, self.outputs = definition.channels, max(tree.outputs, 2)
        room = math.ceil(self.outputs / self.channels) * self.channels
        self.width = room + 1
        bus, voices = tree.resources.lease_audio_bus(self.width), tree.resources.lease_control_bus()
        self.bus = float(bus.number)
        # The lease on that, until it has been given back.
        self.bus_lease = weakref.ref(bus)
        self.routing = {ROUTE: self.bus, PRESENCE: float(voices.number)}
        if room > 2:
            self.routing |= {OUTPUTS: float(self.outputs), ROOM: float(room)}
        # By the first channel that each hears.
        self.copies: dict[int, EffectCopy] = {}
        self.outer = _OuterGroup(self, tree.default.rack if outside is tree.default else outside)
        self.inner = _VoiceGroup(self)
        values = {**values, SOURCE: self.bus, VOICES: float(voices.number)}
        values |= parent.routing if parent else {}
        held = {**held, SOURCE: bus, VOICES: voices}
        graph = definition.graph_for(values)
        self.synth = FirstEffectSynth(self, self.outer, effect, graph, values, held)
        self._holders = {holder}
        self._last_used = -math.inf
        self._retry_seconds = _FIRST_RETRY_SECONDS
        tree.has_effects = True
        if parent:
            parent.hold(self)
        tree.logical_time.submit(self.synth, None)

    @property
    def is_muted(self) -> bool:
        return self.strip is not None and self.strip.synth.values.get("audible") == 0

    @property
    def is_gone(self) -> bool:
        return self.is_closed and self.outer.id is None

    def carry(self, synth: SynthNode) -> None:
        """Start what is needed for the outputs that a synth in it writes to. An action."""
        if self.outputs <= self.channels or self.outer.id is None:
            return
        for bus, width in synth.buses_written():
            start, stop = (0, self.outputs) if bus is None else (bus, bus + width)
            for first in range(self.channels, self.outputs, self.channels):
                is_used = start < min(first + self.channels, self.outputs) and stop > first
                if is_used and first not in self.copies:
                    self.synth.add_copy(first)

    def ensure_synths(self) -> None:
        self.synth.ensure()
        for copy in list(self.copies.values()):
            copy.ensure()

    def hold(self, holder: object) -> None:
        self._holders.add(holder)

    def submit_let_go(self, holder: object) -> None:
        """Let go at the caller's logical time."""
        if not self.tree.timeline.closed:
            self.tree.logical_time.submit(None, self.let_go, holder)

    @outlives_stop
    def let_go(self, holder: object) -> None:
        """Drop a holder, and close if that was the last. An action."""
        timeline = self.tree.timeline
        self._holders.discard(holder)
        self._last_used = max(self._last_used, timeline.seconds)
        if self._holders or self.is_closed:
            return None
        if self._last_used > timeline.seconds + timeline.block_seconds:  # a note was sent ahead
            beat = timeline.tempo.beat_at(self._last_used)
            return timeline.follow_up(beat, None, self.let_go, None)
        self.is_closed = True
        timeline.run_in_turn(self.synth, self.synth.set, {OPEN: 0.0})
        if self.synth.has_ended or self.synth.is_waiting:
            self.retire()
        if self.parent:
            self.parent.let_go(self)

    def effect_ended(self) -> None:
        """Act on a live server's news that the effect was done, blew up or was freed."""
        timeline = self.tree.timeline
        has_lost_one = any(each.has_ended for each in (self.synth, *self.copies.values()))
        if self.outer.id is not None and has_lost_one:
            timeline.follow_up(timeline.beat_in(self._retry_seconds), None, self._retry)
            self._retry_seconds = min(2 * self._retry_seconds, _LONGEST_RETRY_SECONDS)

    def retire(self) -> None:
        """Give its buses back now, not when the collector gets round to this cycle of objects."""
        if self.outer.id is None:
            for synth in (self.synth, *self.copies.values()):
                synth.is_wanted = False
                synth.end()

    def _retry(self) -> None:
        if self.is_closed and not self.inner.members:
            if self.synth.has_ended:
                self.outer.kill()
        elif self.outer.id is not None:
            self.ensure_synths()


class _OuterGroup(GroupNode):
    def __init__(self, insert: Insert, parent: GroupNode) -> None:
        super().__init__(insert.tree, parent)
        self._insert = insert

    def end(self) -> None:
        super().end()
        if self._insert.is_closed:
            self._insert.retire()


class _VoiceGroup(GroupNode):
    def __init__(self, insert: Insert) -> None:
        super().__init__(insert.tree, insert.outer, wire.HEAD)
        self._insert = insert

    def ensure(self) -> int:
        node = super().ensure()
        self._insert.ensure_synths()
        return node
