"""An effect on the server, with the bus and the group that its voices play into."""

import math
import weakref
from collections.abc import Mapping

from ...engine import wire
from ...graph.effect import OPEN, SOURCE, VOICES
from ...graph.fitting import PRESENCE, ROUTE
from ..core.timeline import outlives_stop
from .groups import GroupNode
from .synth import PersistentSynth
from .synthdesc import SynthDesc
from .tree import NodeTree

_FIRST_RETRY_SECONDS = 0.05
_LONGEST_RETRY_SECONDS = 2


class Insert:
    """An effect, or a loop's channel strip, inside the group `outside` and the insert `parent`.

    It is open while anything holds it: a `with` block, a loop, a note that is yet to start. Once
    closed, the graph itself frees the group when the last voice and the tail have died, which
    works offline too, where nothing comes back from the server.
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
        bus, voices = tree.resources.lease_audio_bus(2), tree.resources.lease_control_bus()
        self.bus = float(bus.number)
        # The lease on that, until it has been given back.
        self.bus_lease = weakref.ref(bus)
        self.routing = {ROUTE: self.bus, PRESENCE: float(voices.number)}
        self.outer = _OuterGroup(self, tree.default.rack if outside is tree.default else outside)
        self.inner = _VoiceGroup(self)
        values = {**values, SOURCE: self.bus, VOICES: float(voices.number)}
        values |= parent.routing if parent else {}
        held = {**held, SOURCE: bus, VOICES: voices}
        self.synth = EffectSynth(tree, self.outer, effect, effect.definition.graph(), values, held)
        self.synth.owner = self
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
        if self.outer.id is not None and self.synth.has_ended:
            timeline.follow_up(timeline.beat_in(self._retry_seconds), None, self._retry)
            self._retry_seconds = min(2 * self._retry_seconds, _LONGEST_RETRY_SECONDS)

    def retire(self) -> None:
        """Give its buses back now, not when the collector gets round to this cycle of objects."""
        if self.outer.id is None:
            self.synth.is_wanted = False
            self.synth.end()

    def _retry(self) -> None:
        if self.is_closed and not self.inner.members:
            self.outer.kill()
        elif self.outer.id is not None:
            self.synth.ensure()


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
        self._insert.synth.ensure()
        return node


class EffectSynth(PersistentSynth):
    owner: Insert

    def start(self, is_sent: bool = False) -> None:
        if self.iteration and not self.iteration.is_heard_at(self.tree.timeline.beat):
            if self.is_waiting:
                self.end()
        elif self.is_wanted:
            self.owner.inner.ensure()
        self.iteration = None

    def start_late(self, now: float) -> None:
        self.start()
