"""A session's part of the server's node tree."""

from collections.abc import Callable
from weakref import WeakKeyDictionary, WeakSet

from ...engine import wire
from ...graph.controls import FADE_IN
from ..core.allocators import Lease
from ..core.logical_time import LogicalTime
from ..core.resources import Resources
from ..core.timeline import Timeline
from .automation import Automation
from .groups import DefaultGroup, GroupNode
from .paging import Pager
from .playhead import PlayheadTracker
from .ramps import ServerRamp
from .stems import Stems
from .suspects import Suspects
from .synth import SynthNode

_FADE_IN_SECONDS = 0.01


class NodeTree:
    """The nodes as they are at the timeline's moment.

    `top` holds all that a stop ends: first `signals`, which drive controls, and then `default`.
    `home` returns the server's group that `top` is in, and is told whether `top` is new.
    """

    def __init__(
        self,
        timeline: Timeline,
        logical_time: LogicalTime,
        resources: Resources,
        home: Callable[[bool], int] = lambda is_new: 0,
        is_notified: bool = False,
    ) -> None:
        self.timeline = timeline
        self.logical_time = logical_time
        self.resources = resources
        self.home = home
        # Whether the server tells us of synths that end and playheads that move.
        self.is_notified = is_notified
        # Whether a group that we made is sure to be there, unless we have heard of its end.
        self.knows_its_groups = is_notified or not timeline.is_live
        self.has_effects = False
        # The channels that are heard, and the instruments that are known to write beyond them.
        self.outputs = 2
        self._too_wide: set[str] = set()
        # The channels of each audio bus that the user has made.
        self.user_buses: WeakKeyDictionary[Lease, int] = WeakKeyDictionary()
        self.stems = Stems()
        self.suspects = Suspects(timeline)
        self.nodes: dict[int, SynthNode | GroupNode] = {}
        resources.node_ids.in_use = self.nodes
        self.playheads: set[PlayheadTracker] = set()
        self.input_recorders: WeakSet[SynthNode] = WeakSet()
        self.top = GroupNode(self, None, wire.HEAD)
        self.signals = GroupNode(self, self.top, wire.HEAD)
        self.default = DefaultGroup(self, self.top)
        self.automation = Automation(timeline, resources, self.default.ensure)
        self.pager = Pager(timeline, self.playheads)
        timeline.on_tempo += [self.automation.retime, self._refit_playheads]
        timeline.on_stop.append(self.top.fade_out)

    def dismiss(self, synth: SynthNode) -> None:
        """Free a synth whose result nothing uses, but not in a render: its score may yet do so."""
        timeline = self.timeline
        if timeline.is_live:
            with timeline.lock:
                timeline.schedule(timeline.soonest_beat(), None, synth.dismiss)
            timeline.wake()

    def room_at(self, bus: float) -> float:
        """How many channels can be written from that audio bus on. A pair always can."""
        ends = {lease.number: lease.number + size for lease, size in list(self.user_buses.items())}
        ends[0] = self.outputs
        return max([2, *(end - bus for first, end in ends.items() if first <= bus)])

    def check_width(self, synth: SynthNode) -> None:
        """Warn, once for an instrument, if only some of its many channels reach the outputs."""
        name = synth.desc.name
        outputs = max(self.outputs, synth.insert.channels if synth.insert else 0)
        if name in self._too_wide:
            return None
        for first, width in synth.buses_written():
            if width > 2 and first is not None and first < outputs < first + width:
                self._too_wide.add(name)
                option = "boot with outputs" if self.timeline.is_live else "render with channels"
                return self.timeline.warn(
                    f"{name} has {width} channels, and only {outputs - first:g} of them can be "
                    f"heard. Mix them down with ug.Mix or ug.Splay, or {option}={first + width:g}"
                    ". A list times a number repeats the list, and makes it no louder"
                )

    def realign(self) -> None:
        """Put samples and effects back on the beat, which went on while the sound stood still."""
        with self.timeline.lock:
            self.timeline.schedule(self.timeline.soonest_beat(), None, self._seek_playheads)
            self.timeline.schedule(self.timeline.soonest_beat(), None, self.automation.resend_beat)

    def snapshot(self, home: int) -> list[bytes]:
        """The commands that would bring an empty server to where this is. Hold the lock.

        Hits, and what starts after the timeline's `seconds`, are left out.
        """
        elements, top, now = list(self.resources.contents.values()), self.top, self.timeline.seconds
        if top.id is None:
            return elements
        elements.append(wire.element("/g_new", top.id, top.add_action, home))
        ramps: list[ServerRamp] = []
        for node in top.descendants():
            if isinstance(node, GroupNode):
                assert node.target
                elements.append(wire.element("/g_new", node.id, node.add_action, node.target.id))
            elif node.started_at <= now and node.is_held():
                assert node.synthdef
                values = node.values_at(now)
                if FADE_IN in node.graph.controls:
                    values[FADE_IN] = _FADE_IN_SECONDS
                name, group = node.synthdef.name, node.group.id or 0
                elements.append(wire.new_synth(name, node.id, node.add_action, group, values))
                ramps += node.ramps.values()
        return elements + [ramp.starting(top.id, now) for ramp in ramps]

    def _refit_playheads(self) -> None:
        for playhead in sorted(self.playheads, key=lambda playhead: playhead.synth.id):
            if playhead.beats:
                playhead.fit(playhead.beats, quiet=True)

    def _seek_playheads(self) -> None:
        for playhead in list(self.playheads):
            if playhead.beats:
                playhead.resync()
