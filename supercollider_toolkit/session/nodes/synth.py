"""A synth on the server: its state, and the actions that change it."""

import math
from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, cast

from ...engine import wire
from ...engine.wire import Value
from ...errors import ServerError
from ...graph.controls import FADE, HIDDEN, RELEASED
from ...graph.fitting import ROOM, ROUTE
from ...graph.samples.playhead import SEEK
from ...graph.scsyndef import Graph
from ..core.logical_time import LoopIteration
from ..core.resources import LoadedSynthDef
from ..core.timeline import Action, Arguments
from .changes_ahead import Setting
from .fading import RELEASE_SECONDS, fade_through_bus
from .ramps import ServerRamp
from .synthdesc import SynthDesc

if TYPE_CHECKING:
    from .groups import GroupNode
    from .inserts import Insert
    from .playhead import PlayheadTracker
    from .tree import NodeTree

_SHORT_SECONDS = 0.75
# Shared, because a score holds many thousands of synths and few of them ramp or hold anything.
_EMPTY: Mapping[str, Any] = MappingProxyType({})


class SynthNode:
    """Making one loads its SynthDef, if it `loads`. Its methods are called from inside actions."""

    __slots__ = (
        *("tree", "group", "insert", "id", "desc", "graph", "synthdef", "iteration", "playhead"),
        *("values", "held", "ramps", "follows_tempo", "dur", "last_beat"),
        *("started_at", "absent_until", "busy_until", "is_waiting", "is_fading", "has_ended"),
        *("_deferred", "__weakref__"),
    )

    def __init__(
        self,
        tree: "NodeTree",
        group: "GroupNode",
        desc: SynthDesc,
        graph: Graph,
        values: dict[str, Value],
        held: Mapping[str, object] | None = None,
        dur: float | None = None,
        insert: "Insert | None" = None,
        loads: bool = True,
    ) -> None:
        resources = tree.resources
        self.synthdef: LoadedSynthDef | None = (
            resources.synthdefs.get(graph, desc.keeps_name) if loads else None
        )
        self.id = resources.node_ids.take()
        self.tree, self.group, self.desc, self.graph = tree, group, desc, graph
        # The innermost effect or channel strip that it plays into.
        self.insert = insert
        self.iteration: LoopIteration | None = None
        self.playhead: PlayheadTracker | None = None
        self.values = values
        # What it keeps alive, such as a bus, by control. These two are replaced and never changed.
        self.held: Mapping[str, object] = held or _EMPTY
        self.ramps: Mapping[str, ServerRamp] = _EMPTY
        self.dur = dur
        self.last_beat = math.inf
        # In the session's seconds: when it starts; the same, if that was sent ahead; and the last
        # thing sent ahead for it that a new value must not overtake.
        self.started_at = self.absent_until = self.busy_until = -math.inf
        self.is_waiting = True
        self.follows_tempo = self.is_fading = self.has_ended = False
        self._deferred: list[tuple[Action, Arguments]] | None = None
        if insert:
            values |= insert.routing

    def __repr__(self) -> str:
        settings = "".join(
            f" {name}={value:.5g}" if isinstance(value, float) else f" {name}=..."
            for name, value in list(self.values.items())
            if name in self.desc.controls and name != self.desc.definition.sample_input
        )
        return f"<Synth {self.desc.name} {self.id}{settings}{', ended' * self.has_ended}>"

    # State

    @property
    def has_copies(self) -> bool:
        """Whether other nodes must be given every change that this one is."""
        return False

    @property
    def add_action(self) -> int:
        """Its end of its group: what reads a bus must run after what writes to it."""
        return wire.TAIL if self.graph.reads_audio else wire.HEAD

    def is_held(self) -> bool:
        """Whether it will go on a while, unlike a hit or a short note."""
        timeline = self.tree.timeline
        soon = timeline.seconds + _SHORT_SECONDS
        if self.has_ended or self.is_fading or self.last_beat < timeline.tempo.beat_at(soon):
            return False
        if self.values.get("gate") == 0:
            return False
        if self.playhead:
            ends = self.playhead.ends_at()
            return ends is None or ends > soon
        return "gate" in self.graph.controls or not self.graph.ends_itself

    def ready_for(self, action: Action | None) -> float:
        """The second before which an action would overtake what has been sent ahead."""
        is_busy = self.busy_until > self.absent_until
        if is_busy and action not in (self.kill, self.release, self.fade):
            return self.busy_until
        return self.absent_until

    def setting_of(self, name: str) -> Setting:
        return self.ramps.get(name) or self.values.get(name, self.graph.controls[name][0])

    def value_at(self, name: str, seconds: float) -> Value:
        if ramp := self.ramps.get(name):
            return ramp.value_at(seconds)
        return self.values.get(name, self.graph.controls[name][0])

    def values_at(self, seconds: float) -> dict[str, Value]:
        """The values that start a node which takes over from this one then."""
        values = self.values | {name: ramp.following for name, ramp in self.ramps.items()}
        if self.playhead and isinstance(values.get("position", 0.0), float):
            self.playhead.advance(seconds)
            values |= self.playhead.resuming()
        return values

    def buses_written(self) -> Iterator[tuple[float | None, int]]:
        """Each audio output's first bus, unless only the server knows that, and its width."""
        for bus, width in self.graph.audio_outputs:
            base = self.setting_of(bus.control) if bus and bus.control else 0.0
            yield base + bus.offset if bus and isinstance(base, float) else None, width

    def claim_outputs(self) -> None:
        """Have the effect that it plays into carry the outputs that it now writes to."""
        if self.insert and not self.has_ended:
            self.insert.carry(self)

    def hold(self, things: Mapping[str, object]) -> None:
        self.held = {**self.held, **things}

    # Starting

    def defer(self, action: Action, arguments: Arguments) -> None:
        """Keep an action that has come due before the start, to be run just after it."""
        if self._deferred is None:
            self._deferred = []
        self._deferred.append((action, arguments))

    def start(self, is_sent: bool = False) -> None:
        """Create it on the server, unless a controller's process has done so: then it `is_sent`."""
        if self.has_ended:
            return None
        tree, group, playhead, insert = self.tree, self.group, self.playhead, self.insert
        timeline = tree.timeline
        if self.iteration and not self.iteration.is_heard_at(timeline.beat):
            return self.end()
        if tree.suspects.barred and self.graph in tree.suspects.barred:
            return self.end()
        assert self.synthdef
        if playhead and playhead.beats:
            self.values["rate"] = playhead.fitted_rate(playhead.beats)
        if self.dur is not None:
            self.last_beat = timeline.beat + self.dur
        if insert and insert.is_muted and not is_sent:
            # The mute's fade would let the start of a hit on the same beat through.
            if playhead:
                playhead.reset(timeline.seconds)
            if not self.is_held():
                return self.end()
        name = self.desc.definition.tempo_input
        if name and (self.follows_tempo or name not in self.values):
            tree.automation.follow_tempo(self, name)
        target = group.ensure()
        self.claim_outputs()
        if not is_sent:
            name = self.synthdef.name
            timeline.emit(wire.new_synth(name, self.id, self.add_action, target, self.values))
        self.started_at = timeline.seconds
        timeline.sent_ahead(self, True)
        tree.nodes[self.id], group.members[self] = self, None
        if insert:
            insert.let_go(self)
        if playhead:
            playhead.start()
        if self.dur is not None:
            timeline.follow_up(self.last_beat, self, self.release)
        elif self.iteration:
            self.iteration.started_without_dur(self)
        if self.graph.is_wide:
            tree.check_width(self)
        deferred, self._deferred, self.is_waiting = self._deferred, None, False
        for action, arguments in deferred or ():
            action(*arguments)

    def start_late(self, now: float) -> None:
        """Start after its moment has been missed, but only if it would still be sounding."""
        timeline, playhead = self.tree.timeline, self.playhead
        if self.dur is not None:
            self.last_beat = timeline.beat + self.dur
        if playhead and not self.has_ended:
            if playhead.beats:
                self.values["rate"] = playhead.fitted_rate(playhead.beats)
            playhead.reset(timeline.tempo.seconds_at(timeline.beat))
            playhead.advance(now)
        if not self.is_held():
            return self.end()
        if playhead and isinstance(self.values.get("position", 0.0), float):
            self.values |= playhead.resuming()
        self.start()

    # Changing

    def record_change(self, values: Mapping[str, Value]) -> Mapping[str, Value]:
        """Do all of `set` but tell the server. Returns the values that are not soon replaced."""
        lasting = values
        if self.tree.timeline.is_live and not self.has_ended:
            lasting = self.tree.automation.lasting(self, values)
        if self.playhead:
            self.playhead.will_change(values)
        if self.desc.definition.tempo_input in values:
            self.follows_tempo = False
        if self.ramps:
            self.tree.automation.cancel(self, lasting)
        self.values.update(lasting)
        self.claim_outputs()
        return lasting

    def set(
        self, values: dict[str, Value], held: dict[str, object] | None = None, quiet: bool = False
    ) -> None:
        """Set controls. If `quiet`, the server does not complain that the synth has ended."""
        lasting = self.record_change(values)
        if held and not self.has_ended:
            # What a change on its way will need is held under the control's own name.
            self.hold({HIDDEN * (name not in lasting) + name: held[name] for name in held})
        if self.playhead and "position" in values:
            self.playhead.seek()
            values = {**values, SEEK: 1.0}  # so that the same position twice is two jumps
        if "gate" in values and RELEASED in self.graph.controls:
            values = {**values, RELEASED: 1.0}
        message = wire.set_controls(self.id, values)
        if quiet or self.started_at == -math.inf:  # a note that was left out is no fault
            message = wire.quietly(message)
        if "gate" in values:
            self.tree.timeline.emit_once_running(self, message)
        else:
            self.tree.timeline.emit(message)

    def ramp(self, targets: Mapping[str, float], beats: float, quiet: bool = False) -> None:
        if self.has_ended:
            self.set(dict(targets), quiet=quiet)
        else:
            self.tree.automation.ramp(self, targets, beats, quiet)
            self.claim_outputs()

    # Ending

    def release(self) -> None:
        if self.has_ended or self.is_fading:
            return
        if "gate" in self.graph.controls:
            self.set({"gate": 0.0}, quiet=True)
        else:
            self.fade()

    def fade(self, seconds: float = RELEASE_SECONDS) -> None:
        """Fade out quickly, whatever its envelope, and then be freed."""
        if self.has_ended or self.is_fading:
            return None
        timeline = self.tree.timeline
        if FADE in self.graph.controls:
            timeline.emit(wire.quietly(wire.set_controls(self.id, {FADE: seconds})))
        elif not self._fade_from_outside():
            return self.kill()
        self.is_fading = True
        fade = RELEASE_SECONDS + 2 * timeline.block_seconds
        timeline.follow_up(timeline.beat_in(fade), self, self.kill)

    def kill(self) -> None:
        if not self.has_ended:
            self.tree.timeline.emit(wire.quietly(wire.element("/n_free", self.id)))
            self.tree.automation.cancel(self, self.ramps)
            self.end()

    def dismiss(self) -> None:
        """Free it for good."""
        self.kill()

    def end(self) -> None:
        """Let go of all that it holds: it is gone from the server, or soon will be."""
        self.has_ended, self.is_waiting = True, False
        self._deferred = self.synthdef = self.iteration = None
        self.tree.nodes.pop(self.id, None)
        self.tree.automation.forget(self)
        self.group.members.pop(self, None)
        if self.insert:
            self.insert.let_go(self)
        self.held = self.ramps = _EMPTY
        if self.playhead:
            self.tree.playheads.discard(self.playhead)
            self.playhead = None

    def _fade_from_outside(self) -> bool:
        routing, channels = self.desc.definition.routing, self.desc.channels_to_fade
        if not (routing and channels):
            return False
        timeline, resources = self.tree.timeline, self.tree.resources
        out = self.value_at(routing, timeline.seconds)
        if self.insert and isinstance(out, float) and out < self.insert.outputs:
            if out + channels > cast(float, self.values.get(ROOM, 1)) + 1:
                return False  # it would spill beyond the effect's bus
            out += cast(float, self.values[ROUTE])
        try:
            bus, elements = fade_through_bus(resources, self.id, routing, out, channels)
        except ServerError:  # no bus to spare
            return False
        timeline.emit(elements)
        self.hold({FADE: bus})
        return True


class PersistentSynth(SynthNode):
    """A synth that serves others, such as an LFO or an effect.

    After a stop or a blow-up, it starts again when it is next needed.
    """

    is_wanted = True

    def ensure(self) -> None:
        """Start it, unless it is running or has been dismissed."""
        if self.is_wanted and (self.has_ended or self.is_waiting):
            if self.has_ended:
                self.id, self.has_ended = self.tree.resources.node_ids.take(), False
            self.iteration = None
            SynthNode.start(self)

    def is_held(self) -> bool:
        return not self.has_ended

    def set(
        self, values: dict[str, Value], held: dict[str, object] | None = None, quiet: bool = False
    ) -> None:
        if held and self.is_wanted:
            self.hold(held)
        super().set(values, held, quiet=True)

    def dismiss(self) -> None:
        self.is_wanted = False
        self.kill()
        self.end()

    def end(self) -> None:
        self.values |= {name: ramp.target for name, ramp in self.ramps.items()}
        kept = self.synthdef, self.held
        super().end()
        if self.is_wanted:
            self.synthdef, self.held = kept
