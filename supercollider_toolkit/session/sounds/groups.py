"""Groups: synths that are ordered and controlled together."""

from functools import partial
from typing import TYPE_CHECKING, Any, Self
from weakref import WeakSet

from ...errors import ControlError, UsageError, finite, suggest
from .. import active
from ..core.allocators import Lease
from ..nodes.groups import GroupNode
from ..nodes.ramps import load_ramp
from ..nodes.synth import Synth, check_rampable
from . import places
from .places import Place

if TYPE_CHECKING:
    from ..base import Session
    from ..nodes.inserts import Unit
    from .synthdefs import Blueprint


class Group:
    """Synths started inside `with group:` belong to it. It can be used again after `kill`.

    It leaves the server when neither a variable nor a synth refers to it.
    """

    def __init__(self, session: "Session") -> None:
        self._session = session
        place = places.current_place(session)
        self._parent = place.group
        # Sound must pass through the effects that it is played in, so each has a node of its own.
        self._nodes = {place.unit: GroupNode(session, place.node)}
        self._instruments: WeakSet[Blueprint] = WeakSet()
        self._lease = Lease(0, partial(session.submit, None, _kill, self._nodes), session.returns)
        session.submit(None, self._nodes[place.unit].made)

    def __enter__(self) -> Self:
        if self._session is not active.current():
            raise UsageError("This group belongs to another session")
        unit = places.current_place(self._session).unit
        places.enter(Place(self._session, self._node_in(unit), self, unit))
        return self

    def __exit__(self, *_: object) -> None:
        places.leave()

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set each control on every synth in the group that has it."""
        over = finite("over", over, 0)
        instruments = [each._newest(self._session) for each in list(self._instruments)]
        known = {name: None for each in instruments for name in each._checker.names()}
        for name in controls:
            if known and name not in known:
                raise ControlError(f"No synth in the group has {name!r}. {suggest(name, known)}")
        changes = _Changes(self._session, controls, over)
        for instrument in instruments:
            changes.of(instrument)
        if over:
            load_ramp(self._session)
        elif "position" in controls:
            with self._session.lock:
                synths = self._voices()
            for synth in synths:
                if "position" in (values := changes.of(synth.instrument)[0]):
                    synth._fetch_early(values["position"])
        self._session.submit(None, self._change, changes)

    def release(self) -> None:
        """Release every synth in the group."""
        for instrument in list(self._instruments):
            instrument._prepare_release(self._session)
        self._session.submit(None, self._release)

    def kill(self) -> None:
        """Free the group and all in it, at once."""
        self._session.submit(None, _kill, self._nodes)

    def __repr__(self) -> str:
        with self._session.lock:
            return f"<Group of {len(self._voices())} synths>"

    def _admit(self, instrument: "Blueprint") -> None:
        self._instruments.add(instrument)
        if self._parent:
            self._parent._admit(instrument)

    def _node_in(self, unit: "Unit | None") -> GroupNode:
        with self._session.lock:
            if unit not in self._nodes:
                for gone in [each for each in self._nodes if each and each.is_gone]:
                    del self._nodes[gone]
                outside = unit.inner if unit else self._session.root
                parent = self._parent._node_in(unit) if self._parent else outside
                self._nodes[unit] = GroupNode(self._session, parent)
            return self._nodes[unit]

    def _voices(self) -> list[Synth]:
        return list({synth: None for node in self._nodes.values() for synth in node.voices()})

    def _change(self, changes: "_Changes") -> None:
        for synth in self._voices():
            values, held = changes.of(synth.instrument)
            if values and changes.over:
                self._session.run_in_turn(synth, synth._ramp, values, changes.over, True)
            elif values:
                self._session.run_in_turn(synth, synth._set, values, held, True)

    def _release(self) -> None:
        for synth in self._voices():
            self._session.run_in_turn(synth, synth._release)


def _kill(nodes: "dict[Unit | None, GroupNode]") -> None:
    for node in nodes.values():
        node.kill()


class _Changes:
    """What a group's `ctl` means for each instrument. One may join before it takes effect."""

    def __init__(self, session: "Session", controls: dict[str, Any], over: float) -> None:
        self.over = over
        self._session = session
        self._controls = controls
        self._known: dict[Blueprint, Any] = {}

    def of(self, instrument: "Blueprint") -> Any:
        """The values, and what they keep alive."""
        if instrument not in self._known:
            checker, controls = instrument._checker, self._controls
            given = {name: controls[name] for name in checker.names() if name in controls}
            values, held = checker.changes(self._session, given)
            if self.over:
                check_rampable(instrument, values, held)
            self._known[instrument] = (values, held)
        return self._known[instrument]


def group() -> Group:
    """A new group, which runs after the groups and the sources that are there already.

    >>> with group() as pads:
    ...     tone(note="c3"), tone(note="g3")
    >>> pads.ctl(amp=0, over=4)
    """
    return Group(active.current())
