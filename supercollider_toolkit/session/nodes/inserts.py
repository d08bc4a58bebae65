"""An effect on the server, with the bus and the group that its voices play into."""

import math
import weakref
from collections.abc import Mapping
from typing import cast

from ...engine import wire
from ...errors import ServerError
from ...graph.controls import HIDDEN
from ...graph.effect import MERGE, OPEN, SOURCE, VOICES, EffectDefinition
from ...graph.fitting import PAIRS, PRESENCE, ROOM, ROUTE, SINGLES
from ..core.allocators import Lease
from ..core.timeline import outlives_stop
from .effect_synths import EffectCopy, FirstEffectSynth, SideGroup
from .effect_synths import EffectSynth as EffectSynth
from .groups import GroupNode
from .synth import PersistentSynth, SynthNode
from .synthdesc import SynthDesc
from .tree import NodeTree

_FIRST_RETRY_SECONDS = 0.05
_LONGEST_RETRY_SECONDS = 2
_MERGE = SynthDesc(MERGE)
_WIDE_BUS = HIDDEN + "wide_bus"


class Insert:
    """An effect, or a loop's channel strip, inside the group `outside` and the insert `parent`.

    It is open while anything holds it: a `with` block, a loop, a note that is yet to start. Once
    closed, the graph itself frees the group when the last voice and the tail have died, which
    works offline too, where nothing comes back from the server.

    Its `synth` carries the first outputs. Those beyond get a wider bus and `copies` of that
    synth, but only when something plays there, so that speakers which are not in use cost nothing.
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
        # The channels that one synth of it hears, and the outputs that it stands in for.
        self.channels, self.outputs = definition.channels, max(tree.outputs, 2)
        self._room = math.ceil(self.outputs / self.channels) * self.channels
        is_stereo = self.channels == 2
        bus = tree.resources.lease_audio_bus(2 if is_stereo else self._room + 1)
        voices = tree.resources.lease_control_bus()
        tree.resources.synthdefs.get(MERGE.graph())  # an action cannot wait for it
        self.bus = float(bus.number)
        # The lease on that, until it has been given back.
        self._bus_lease = weakref.ref(bus)
        # A bus for all outputs, with a channel to spare for a pair that begins on the last.
        self._wide_bus = None if is_stereo else self.bus
        self.routing = {ROUTE: self.bus, PRESENCE: float(voices.number)}
        self.routing |= {} if is_stereo else self._routing_to(self.bus)
        # By the first channel that each hears.
        self.copies: dict[int, EffectCopy] = {}
        self._merge: PersistentSynth | None = None
        # Once a side input listens: by first channel, what adds each further pair to `bus`.
        self._folds: dict[int, PersistentSynth] | None = None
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
        for bus, width in synth.buses_written():
            start, stop = (0, self.outputs) if bus is None else (int(bus), int(bus) + width)
            is_stereo = min(stop, self.outputs) <= 2 and (start == 0 or stop <= 2)
            if not (is_stereo or start >= self.outputs or self.outer.id is None):
                try:
                    self._widen(synth, start, stop)
                except ServerError as error:
                    self.tree.timeline.warn(
                        f"{synth.desc.name} passes by {self.synth.desc.name}. {error}"
                    )

    def widened(self) -> float:
        """Its bus for all outputs, which is made when it is first needed. An action."""
        if self._wide_bus is None:
            lease = self.tree.resources.lease_audio_bus(self._room + 1)
            self.synth.hold({_WIDE_BUS: lease})
            self._wide_bus = float(lease.number)
            values: dict[str, wire.Value] = {"source": self._wide_bus, "out": self.bus}
            self._merge = PersistentSynth(self.tree, SideGroup(self), _MERGE, MERGE.graph(), values)
            self.start_beside(self._merge)
        return self._wide_bus

    def side_bus(self) -> Lease | None:
        """Its stereo bus, for a side input, which finds the sum of all pairs there."""
        if self.outputs > 2 and self._folds is None:
            self._folds = {}
            self.tree.logical_time.submit(None, self._fold_pairs)
        return self._bus_lease()

    def ensure_synths(self) -> None:
        if self._folds and self.synth.has_ended:  # they must come after it again
            for fold in self._folds.values():
                fold.kill()
        for synth in self._synths():
            synth.ensure()

    def start_beside(self, synth: PersistentSynth) -> None:
        """Start a synth that serves it. A render never hears whether a closed one has gone."""
        timeline = self.tree.timeline
        if not self.is_closed:
            return synth.ensure()
        with timeline.capture() as emitted:
            synth.ensure()
        timeline.emit(wire.quietly(b"".join(emitted)))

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
        has_lost_one = any(each.has_ended for each in self._synths())
        if self.outer.id is not None and has_lost_one:
            timeline.follow_up(timeline.beat_in(self._retry_seconds), None, self._retry)
            self._retry_seconds = min(2 * self._retry_seconds, _LONGEST_RETRY_SECONDS)

    def retire(self) -> None:
        """Give its buses back now, not when the collector gets round to this cycle of objects."""
        if self.outer.id is None:
            for synth in self._synths():
                synth.is_wanted = False
                synth.end()

    def _synths(self) -> list[PersistentSynth]:
        folds = (self._folds or {}).values()
        return [self.synth, *self.copies.values(), *filter(None, [self._merge]), *folds]

    @outlives_stop
    def _fold_pairs(self) -> None:
        """Add the further pairs to its stereo bus, after its own synth has read that. An action."""
        if self._folds is None or self.outer.id is None:
            return
        for first in sorted(self.copies.keys() - self._folds.keys()):
            values: dict[str, wire.Value] = {"source": self.widened() + first, "out": self.bus}
            fold = PersistentSynth(self.tree, self.outer, _MERGE, MERGE.graph(), values)
            self._folds[first] = fold
            self.start_beside(fold)

    def _routing_to(self, wide_bus: float) -> dict[str, float]:
        outputs = float(self.outputs)
        return {ROUTE: wide_bus, SINGLES: outputs, PAIRS: outputs, ROOM: float(self._room)}

    def _widen(self, synth: SynthNode, start: int, stop: int) -> None:
        """Lead a synth to the wide bus, and have copies hear those channels of it."""
        tree, wide_bus = self.tree, self.widened()
        for first in range(self.channels, min(stop, self.outputs), self.channels):
            if start < first + self.channels and first not in self.copies:
                self.synth.add_copy(first)
                self._fold_pairs()
        if synth.values[ROUTE] != wide_bus:
            synth.values |= (routing := self._routing_to(wide_bus))
            if synth.id in tree.nodes:
                tree.timeline.emit(wire.quietly(wire.set_controls(synth.id, routing)))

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
