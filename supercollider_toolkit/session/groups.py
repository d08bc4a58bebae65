"""Groups: synths that are ordered and controlled together."""

from collections.abc import Iterator
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, Self
from weakref import WeakSet

from ..engine import wire
from ..errors import ControlError, UsageError, finite, suggest
from ..graph.controls import FADE
from . import active
from .ramps import load_ramp
from .synth import Synth, check_rampable

if TYPE_CHECKING:
    from .base import Session
    from .instrument import Instrument

_STOP_FADE_SECONDS = 0.008

_entered: ContextVar[tuple["Group", ...]] = ContextVar("groups", default=())


class Group:
    """Synths started inside `with group:` belong to it. It can be used again after `kill`."""

    def __init__(self, session: "Session", parent: "Group | None") -> None:
        self._session = session
        self._parent = parent
        self._id: int | None = None
        # A dict, for its order; the root group finds the others through it.
        self._members: dict[Synth | Group, Synth | Group] = {}
        self._instruments: WeakSet[Instrument] = WeakSet()
        self._subgroups: WeakSet[Group] = WeakSet()
        if parent:
            parent._subgroups.add(self)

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
        instruments = set(self._all_instruments())
        known = {name: None for each in instruments for name in each._checker.names()}
        for name in controls:
            if known and name not in known:
                raise ControlError(f"No synth in the group has {name!r}. {suggest(name, known)}")
        changes = {}
        for instrument in instruments:
            checker = instrument._checker
            given = {name: controls[name] for name in checker.names() if name in controls}
            values, resources = checker.check(given)
            held = checker.bind(self._session, resources or {}, values)
            if over:
                check_rampable(instrument, values, resources or {})
                load_ramp(self._session)
            if values:
                changes[instrument] = (values, held)
        self._session.submit(None, self._change, changes, over)

    def release(self) -> None:
        """Release every synth in the group."""
        load_ramp(self._session)
        self._session.submit(None, self._release)

    def kill(self) -> None:
        """Free the group and all in it, at once."""
        self._session.submit(None, self._kill)

    def __repr__(self) -> str:
        with self._session.lock:
            return f"<Group of {len(self._synths())} synths>"

    def _all_instruments(self) -> Iterator["Instrument"]:
        yield from self._instruments
        for subgroup in self._subgroups:
            yield from subgroup._all_instruments()

    def _synths(self) -> list[Synth]:
        return [
            synth
            for member in self._members
            for synth in (member._synths() if isinstance(member, Group) else [member])
        ]

    def _node(self) -> int:
        """From inside an action: its id, after making it on the server if it is not there."""
        if self._id is None:
            session, parent = self._session, self._parent
            place = (wire.TAIL, parent._node()) if parent else (wire.HEAD, 0)
            self._id = session.node_ids.take()
            session.nodes[self._id] = self
            if parent:
                parent._members[self] = self
            session.emit(wire.element("/g_new", self._id, *place))
        return self._id

    def _change(self, changes: dict["Instrument", Any], over: float) -> None:
        for synth in self._synths():
            if change := changes.get(synth.instrument):
                values, held = change
                if over:
                    synth._ramp(values, over, quiet=True)
                else:
                    synth._set(values, held, quiet=True)

    def _release(self) -> None:
        for synth in self._synths():
            synth._release()

    def _kill(self) -> None:
        if self._id is not None:
            self._session.emit(wire.quietly(wire.element("/n_free", self._id)))
            for synth in self._synths():
                synth._cancel_ramps(list(synth._ramps))
            self._end()

    def _fade_out(self) -> None:
        """What is played from now on goes into a new node, and is not caught by the fade."""
        if self._id is not None:
            session = self._session
            session.emit(wire.quietly(wire.set_controls(self._id, {FADE: _STOP_FADE_SECONDS})))
            free = wire.quietly(wire.element("/n_free", self._id))
            session.follow_up(session.beat_in(_STOP_FADE_SECONDS), None, self._emit, free)
            self._end()

    def _emit(self, elements: bytes) -> None:
        """Unlike the session's own `emit`, this is not dropped by a second `stop`."""
        self._session.emit(elements)

    def _end(self) -> None:
        for member in list(self._members):
            member._end()
        if self._id is not None:
            self._session.nodes.pop(self._id, None)
        if self._parent:
            self._parent._members.pop(self, None)
        self._id = None


def group() -> Group:
    """A new group, which runs after the groups and the sources that are there already.

    >>> with group() as pads:
    ...     tone(note="c3"), tone(note="g3")
    >>> pads.ctl(amp=0, over=4)
    """
    session = active.current()
    made = Group(session, current_group(session))
    session.submit(None, made._node)
    return made


def current_group(session: "Session") -> Group:
    entered = _entered.get()
    return entered[-1] if entered and entered[-1]._session is session else session.root
