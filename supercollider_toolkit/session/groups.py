"""Groups: synths that are ordered and controlled together."""

from contextvars import ContextVar
from functools import partial
from typing import TYPE_CHECKING, Any, Self
from weakref import WeakSet

from ..engine import wire
from ..errors import ControlError, UsageError, finite, suggest
from ..graph.controls import FADE
from . import active
from .numbers import Lease
from .ramps import load_ramp
from .synth import Synth, check_rampable

if TYPE_CHECKING:
    from .base import Session
    from .instrument import Instrument

_STOP_FADE_SECONDS = 0.008

_entered: ContextVar[tuple["Group", ...]] = ContextVar("groups", default=())


class Group:
    """Synths started inside `with group:` belong to it. It can be used again after `kill`.

    It leaves the server when neither a variable nor a synth refers to it.
    """

    def __init__(self, session: "Session") -> None:
        self._session = session
        self._parent = parent = entered_group(session)
        self._node: GroupNode = GroupNode(session, parent._node if parent else session.root)
        self._instruments: WeakSet[Instrument] = WeakSet()
        self._lease = Lease(0, partial(session.submit, None, self._node.kill), session.returns)
        session.submit(None, self._node.made)

    def __enter__(self) -> Self:
        if self._session is not active.current():
            raise UsageError("This group belongs to another session")
        _entered.set((*_entered.get(), self))
        return self

    def __exit__(self, *_: object) -> None:
        _entered.set(_entered.get()[:-1])

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set each control on every synth in the group that has it."""
        over = finite("over", over, 0)
        instruments = list(self._instruments)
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
                synths = self._node.synths()
            for synth in synths:
                if "position" in (values := changes.of(synth.instrument)[0]):
                    synth._fetch_early(values["position"])
        self._session.submit(None, self._node.change, changes)

    def release(self) -> None:
        """Release every synth in the group."""
        for instrument in list(self._instruments):
            instrument._prepare_release(self._session)
        self._session.submit(None, self._node.release)

    def kill(self) -> None:
        """Free the group and all in it, at once."""
        self._session.submit(None, self._node.kill)

    def __repr__(self) -> str:
        with self._session.lock:
            return f"<Group of {len(self._node.synths())} synths>"

    def _admit(self, instrument: "Instrument") -> "GroupNode":
        self._instruments.add(instrument)
        if self._parent:
            self._parent._admit(instrument)
        return self._node


class _Changes:
    """What a group's `ctl` means for each instrument. One may join before it takes effect."""

    def __init__(self, session: "Session", controls: dict[str, Any], over: float) -> None:
        self.over = over
        self._session = session
        self._controls = controls
        self._known: dict[Instrument, Any] = {}

    def of(self, instrument: "Instrument") -> Any:
        """The values, and what they keep alive."""
        if instrument not in self._known:
            checker, controls = instrument._checker, self._controls
            given = {name: controls[name] for name in checker.names() if name in controls}
            values, held = checker.changes(self._session, given)
            if self.over:
                check_rampable(instrument, values, held)
            self._known[instrument] = (values, held)
        return self._known[instrument]


class GroupNode:
    """A group as the session's actions see it."""

    def __init__(self, session: "Session", parent: "GroupNode | None") -> None:
        self.id: int | None = None
        self.members: dict[Synth | GroupNode, None] = {}
        self._session = session
        self._parent = parent

    def synths(self) -> list[Synth]:
        return [
            synth
            for member in self.members
            for synth in (member.synths() if isinstance(member, GroupNode) else [member])
        ]

    def made(self) -> int:
        """Its id, after making it on the server if it is not there."""
        session, parent = self._session, self._parent
        if self.id is not None and session.knows_its_groups:
            return self.id
        place = (wire.TAIL, parent.made()) if parent else (wire.HEAD, 0)
        if self.id is None:
            self.id = session.node_ids.take()
            session.nodes[self.id] = self
            if parent:
                parent.members[self] = None
            else:
                session.root_made(self.id)
        # If the group is there already, the server leaves it as it is.
        session.emit(wire.element("/g_new", self.id, *place))
        return self.id

    def change(self, changes: _Changes) -> None:
        for synth in self.synths():
            values, held = changes.of(synth.instrument)
            if values and changes.over:
                self._session.run_in_turn(synth, synth._ramp, values, changes.over, True)
            elif values:
                self._session.run_in_turn(synth, synth._set, values, held, True)

    def release(self) -> None:
        for synth in self.synths():
            self._session.run_in_turn(synth, synth._release)

    def kill(self) -> None:
        if self.id is not None:
            self.free(self.id)
            self._session.free_again_later(self.id)
            for synth in self.synths():
                synth._cancel_ramps(list(synth._ramps))
            self._end()

    def fade_out(self) -> None:
        """What is played from now on goes into a new node, and is not caught by the fade."""
        if self.id is not None:
            session = self._session
            session.emit(wire.quietly(wire.set_controls(self.id, {FADE: _STOP_FADE_SECONDS})))
            session.follow_up(session.beat_in(_STOP_FADE_SECONDS), None, self.free, self.id)
            session.free_again_later(self.id)
            self._end()

    def free(self, node: int) -> None:
        self._session.emit(wire.quietly(wire.element("/n_free", node)))

    def _end(self) -> None:
        for member in list(self.members):
            member._end()
        if self.id is not None:
            self._session.nodes.pop(self.id, None)
        if self._parent:
            self._parent.members.pop(self, None)
        self.id = None


def group() -> Group:
    """A new group, which runs after the groups and the sources that are there already.

    >>> with group() as pads:
    ...     tone(note="c3"), tone(note="g3")
    >>> pads.ctl(amp=0, over=4)
    """
    return Group(active.current())


def entered_group(session: "Session") -> Group | None:
    entered = _entered.get()
    return entered[-1] if entered and entered[-1]._session is session else None
