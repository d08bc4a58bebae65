"""An effect on the server, with the bus and the group that its voices play into."""

import math
import weakref
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ...engine import wire
from ...graph.effect import OPEN, SOURCE, VOICES
from ...graph.fitting import PRESENCE, ROUTE
from ..core.allocators import Lease
from ..core.timeline import outlives_stop
from ..sounds.places import Place
from .groups import GroupNode
from .persistent import StandingSynth

if TYPE_CHECKING:
    from ..sounds.effect import Effect

_FIRST_RETRY_SECONDS = 0.05
_LONGEST_RETRY_SECONDS = 2


class Unit:
    """It is open while anything holds it: a `with` block, a loop, a note that is yet to start.

    Once closed, the graph itself frees the group when the last voice and the tail have died,
    which works offline too, where nothing comes back from the server.
    """

    def __init__(
        self,
        place: Place,
        effect: "Effect",
        values: dict[str, wire.Value],
        held: Mapping[str, object] | None,
        holder: object,
    ) -> None:
        self.session = session = place.session
        self.parent = place.unit
        self.outside = place.node
        self.is_closed = False
        self._last_used = -math.inf
        # The loop's channel that it is, or is inside.
        self.strip: Unit | None = self.parent.strip if self.parent else None
        graph = effect._definition.graph()
        loaded = session.synthdefs.get(graph)
        bus, voices = session.lease(session.audio_buses, 2), session.lease(session.control_buses)
        self.bus = float(bus.number)
        self._bus = weakref.ref(bus)
        self.routing = {ROUTE: self.bus, PRESENCE: float(voices.number)}
        self.outer = _Shell(self, session.root.rack if place.node is session.root else place.node)
        self.inner = _Voices(self)
        self.place = Place(session, self.inner, place.group, self)
        self.synth = EffectSynth(
            session,
            effect,
            graph,
            loaded,
            place._replace(node=self.outer),
            {**values, SOURCE: self.bus, VOICES: float(voices.number)},
            {**(held or {}), SOURCE: bus, VOICES: voices, "": place.group},
            None,
        )
        self.synth.unit = self
        self._holders = {holder}
        self._retry_seconds = _FIRST_RETRY_SECONDS
        session.has_effects = True
        if self.parent:
            self.parent.hold(self)
        session.submit(self.synth, None)

    @property
    def is_muted(self) -> bool:
        """From inside an action."""
        return self.strip is not None and self.strip.synth._values.get("audible") == 0

    @property
    def heard(self) -> Lease | None:
        """The bus that its voices play into, until that has been given back."""
        return self._bus()

    @property
    def is_gone(self) -> bool:
        return self.is_closed and self.outer.id is None

    def hold(self, holder: object) -> None:
        self._holders.add(holder)

    def let_go_in_time(self, holder: object) -> None:
        """At the caller's logical time."""
        if not self.session.closed:
            self.session.submit(None, self.let_go, holder)

    @outlives_stop
    def let_go(self, holder: object) -> None:
        session = self.session
        self._holders.discard(holder)
        self._last_used = max(self._last_used, session.time)
        if self._holders or self.is_closed:
            return None
        if self._last_used > session.time + session.block_seconds:  # a note was sent ahead
            return session.follow_up(
                session.tempo.beat_at(self._last_used), None, self.let_go, None
            )
        self.is_closed = True
        self.session.run_in_turn(self.synth, self.synth._set, {OPEN: 0.0})
        if self.synth._ended or self.synth._waiting is not None:
            self._retire()
        if self.parent:
            self.parent.let_go(self)

    def effect_ended(self) -> None:
        """From inside an action, on news from a live server: it was done, blew up or was freed."""
        if self.outer.id is not None and self.synth._ended:
            self.session.follow_up(self.session.beat_in(self._retry_seconds), None, self._retry)
            self._retry_seconds = min(2 * self._retry_seconds, _LONGEST_RETRY_SECONDS)

    def _retry(self) -> None:
        if self.is_closed and not self.inner.members:
            self.outer.kill()
        elif self.outer.id is not None:
            self.synth._ensure()

    def _retire(self) -> None:
        """Its buses go back now, not when the collector gets round to this ring of objects."""
        if self.outer.id is None:
            self.synth.is_wanted = False
            self.synth._end()


class _Shell(GroupNode):
    def __init__(self, unit: Unit, parent: GroupNode) -> None:
        super().__init__(unit.session, parent)
        self._unit = unit

    def _end(self) -> None:
        super()._end()
        if self._unit.is_closed:
            self._unit._retire()


class _Voices(GroupNode):
    def __init__(self, unit: Unit) -> None:
        super().__init__(unit.session, unit.outer, wire.HEAD)
        self._unit = unit

    def made(self) -> int:
        node = super().made()
        self._unit.synth._ensure()
        return node


class EffectSynth(StandingSynth):
    unit: Unit

    def _start(self, is_sent: bool = False) -> None:
        if self._loop_pass and not self._loop_pass.is_heard_at(self._session.beat):
            if self._waiting is not None:
                self._end()
        elif self.is_wanted:
            self.unit.inner.made()
        self._loop_pass = None

    def _start_late(self, now: float) -> None:
        self._start()
