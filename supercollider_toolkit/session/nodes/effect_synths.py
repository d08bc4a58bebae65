"""The synths of an insert: the first, and its copies for the outputs beyond that one's."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, cast

from ...engine import wire
from ...engine.wire import Value
from ...graph.controls import HIDDEN
from ...graph.effect import VOICES, EffectDefinition
from ...graph.fitting import NO_BUS, PRESENCE, TAP
from ...graph.scsyndef import Graph
from ..core.allocators import Lease
from .groups import GroupNode
from .swapping import swap
from .synth import PersistentSynth
from .synthdesc import SynthDesc

if TYPE_CHECKING:
    from .inserts import Insert

# Among what the first synth holds: the control bus on which its copies show that they are alive.
_COPIES = HIDDEN + "copies"


class EffectSynth(PersistentSynth):
    def __init__(
        self,
        owner: "Insert",
        group: GroupNode,
        desc: SynthDesc,
        graph: Graph,
        values: dict[str, Value],
        held: Mapping[str, object] | None = None,
    ) -> None:
        super().__init__(owner.tree, group, desc, graph, values, held)
        self.owner = owner

    @property
    def definition(self) -> EffectDefinition:
        return cast(EffectDefinition, self.desc.definition)

    def start(self, is_sent: bool = False) -> None:
        if self.iteration and not self.iteration.is_heard_at(self.tree.timeline.beat):
            if self.is_waiting:
                self.end()
        elif self.is_wanted:
            self.owner.inner.ensure()
        self.iteration = None

    def start_late(self, now: float) -> None:
        self.start()

    def values_at(self, seconds: float) -> dict[str, Value]:
        return super().values_at(seconds) | self.tree.automation.beat_values(self, seconds)

    def ensure(self) -> None:
        if self.has_ended or self.is_waiting:
            self.values |= self.tree.automation.beat_values(self, self.tree.timeline.seconds)
        super().ensure()

    def claim_outputs(self) -> None:
        if self.owner.parent and not self.has_ended:
            self.owner.parent.carry(self)

    def set(
        self, values: dict[str, Value], held: dict[str, object] | None = None, quiet: bool = False
    ) -> None:
        super().set(values, held, quiet)
        # One that began with a cheaper graph now needs the whole one.
        graph = self.definition.graph_for(self.values | values)
        if graph is not self.graph and graph is self.definition.graph() and self.is_wanted:
            synthdef = self.tree.resources.synthdefs.get(graph)
            if self.has_ended:
                self.graph, self.synthdef = graph, synthdef
            else:
                swap(self, self.desc, graph, synthdef)


class FirstEffectSynth(EffectSynth):
    """It stands for the whole effect, and passes each change on to the copies."""

    @property
    def has_copies(self) -> bool:
        return bool(self.owner.copies)

    def add_copy(self, first: int) -> None:
        """Start one that hears the channels from `first` on.

        The copies wait for the voices to end. This one, which frees all, now waits for the copies.
        """
        owner, timeline = self.owner, self.tree.timeline
        if not (alive := cast(Lease | None, self.held.get(_COPIES))):
            alive = self.tree.resources.lease_control_bus()
            self.hold({_COPIES: alive})
        ramps = {name: ramp for name, ramp in self.ramps.items() if name != self._routing}
        now = {name: ramp.value_at(timeline.seconds) for name, ramp in ramps.items()}
        values = self._for_copy(first, {self._routing: 0.0} | self.values | now)
        values |= {VOICES: owner.routing[PRESENCE], PRESENCE: float(alive.number)}
        copy = EffectCopy(owner, SideGroup(owner), self.desc, self.graph, values)
        owner.copies[first] = copy
        owner.start_beside(copy)
        for name, ramp in ramps.items():
            copy.ramp({name: ramp.target}, max(ramp.last_beat - timeline.beat, 0), quiet=True)
        if self.values[VOICES] != alive.number:
            timeline.run_in_turn(self, super().set, {VOICES: float(alive.number)})

    def send_to_stem(self, bus: Lease | None) -> None:
        """Write the result to that bus too, each channel in its place, or no longer. An action."""
        self.hold({TAP: bus})
        self.set({TAP: NO_BUS})

    def set(
        self, values: dict[str, Value], held: dict[str, object] | None = None, quiet: bool = False
    ) -> None:
        if TAP in values or (self._routing in values and self.held.get(TAP)):
            out = values.get(self._routing, self.values.get(self._routing, 0.0))
            values = values | {self._routing: out, TAP: self._place_in_stem(out, 0)}
        super().set(values, held, quiet)
        for first, copy in self.owner.copies.items():
            self.tree.timeline.run_in_turn(copy, copy.set, self._for_copy(first, values))

    def ramp(self, targets: Mapping[str, float], beats: float, quiet: bool = False) -> None:
        """The copies' `out` is not ramped with this one's, and is set when that has arrived."""
        super().ramp(targets, beats, quiet)
        if shared := {name: each for name, each in targets.items() if name != self._routing}:
            for copy in self.owner.copies.values():
                self.tree.timeline.run_in_turn(copy, copy.ramp, shared, beats, True)

    @property
    def _routing(self) -> str:
        return self.definition.routing or "out"

    def _for_copy(self, first: int, values: Mapping[str, Value]) -> dict[str, Value]:
        """A copy stays on its own outputs, unless `out` is a private bus with room for it."""
        moved, owner = dict(values), self.owner
        for name in self.definition.output_buses:
            around: Insert | None = owner
            while around and around.bus != values.get(name):
                around = around.parent
            if around:
                moved[name] = around.widened() + first
        if (out := values.get(self._routing)) is not None:
            stop = min(first + owner.channels, owner.outputs)
            bus = out if isinstance(out, float) and out >= owner.outputs else 0.0
            base = bus if stop <= self.tree.room_at(bus) else 0.0
            moved[self._routing] = base + first
            if TAP in values:
                moved[TAP] = self._place_in_stem(base + first, first)
        return moved

    def _place_in_stem(self, out: Value, first: int) -> float:
        """What is sent to a private bus keeps its own channels."""
        if not (stem := cast(Lease | None, self.held.get(TAP))):
            return NO_BUS
        return float(
            stem.number + (out if isinstance(out, float) and out < self.owner.outputs else first)
        )


class EffectCopy(EffectSynth):
    """It holds nothing, since the first synth outlives it."""


class SideGroup(GroupNode):
    """One between an insert's voices and its first synth. A copy frees its own as it ends."""

    def __init__(self, insert: "Insert") -> None:
        super().__init__(insert.tree, insert.outer, wire.AFTER)
        self._voices = insert.inner

    @property
    def target(self) -> GroupNode:
        return self._voices

    def ensure(self) -> int:
        # The voices' own `ensure` would start this group's synth, which is what called.
        return self.create_in(GroupNode.ensure(self._voices))
