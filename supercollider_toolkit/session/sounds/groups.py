"""Groups: synths that are ordered and controlled together."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, Self
from weakref import WeakSet

from ...errors import ControlError, UsageError, finite, suggest
from ...runtime.handles import Handle
from .. import active
from ..base import BaseSession
from ..nodes.groups import GroupNode
from ..nodes.inserts import Insert
from ..nodes.ramps import load_ramp
from ..nodes.synth import SynthNode
from ..nodes.synthdesc import SynthDesc
from . import places
from .values import check_rampable, checked
from .versions import newest


class GroupImpl:
    def __init__(self, session: BaseSession) -> None:
        self.session = session
        self.instruments: WeakSet[SynthDesc] = WeakSet()
        place = places.current_place(session)
        self._parent = place.group if isinstance(place.group, GroupImpl) else None
        # Sound must pass through the effects that it is played in, so each has a node of its own.
        self._nodes = {place.insert: GroupNode(session.tree, place.node)}
        self.kill = partial(session.submit, None, _kill, self._nodes)
        self._lease = session.resources.when_dropped(self.kill)
        session.submit(None, self._nodes[place.insert].ensure)

    def enter(self) -> None:
        if self.session is not active.current():
            raise UsageError("This group belongs to another session")
        insert = places.current_place(self.session).insert
        places.enter(places.Place(self.session, self.node_in(insert), self, insert))

    def admit(self, desc: SynthDesc) -> None:
        self.instruments.add(desc)
        if self._parent:
            self._parent.admit(desc)

    def node_in(self, insert: Insert | None) -> GroupNode:
        with self.session.lock:
            if insert not in self._nodes:
                for gone in [each for each in self._nodes if each and each.is_gone]:
                    del self._nodes[gone]
                outside = insert.inner if insert else self.session.tree.default
                parent = self._parent.node_in(insert) if self._parent else outside
                self._nodes[insert] = GroupNode(self.session.tree, parent)
            return self._nodes[insert]

    def voices(self) -> list[SynthNode]:
        with self.session.lock:
            return list({synth: None for node in self._nodes.values() for synth in node.voices()})

    def ctl(self, over: float, controls: dict[str, Any]) -> None:
        session, over = self.session, finite("over", over, 0)
        instruments = [newest(each, session) for each in list(self.instruments)]
        known = {name: None for each in instruments for name in each.checker.names()}
        for name in controls:
            if known and name not in known:
                raise ControlError(f"No synth in the group has {name!r}. {suggest(name, known)}")
        # Another instrument may join before the change takes effect.
        changes_of = cache(partial(_changes, session, over, controls))
        for desc in instruments:
            changes_of(desc)
        if over:
            load_ramp(session.resources)
        elif "position" in controls:
            for synth in self.voices():
                if (playhead := synth.playhead) and "position" in changes_of(synth.desc)[0]:
                    playhead.fetch_early(changes_of(synth.desc)[0]["position"])
        session.submit(None, self._change, changes_of, session.logical_time.scaled(over))

    def release(self) -> None:
        for desc in list(self.instruments):
            desc.prepare_release(self.session.resources)
        self.session.submit(None, self._release)

    def __repr__(self) -> str:
        return f"<Group of {len(self.voices())} synths>"

    def _change(self, changes_of: Callable[[SynthDesc], Any], over: float) -> None:
        for synth in self.voices():
            values, held = changes_of(synth.desc)
            if values and over:
                self.session.timeline.run_in_turn(synth, synth.ramp, values, over, True)
            elif values:
                self.session.timeline.run_in_turn(synth, synth.set, values, held, True)

    def _release(self) -> None:
        for synth in self.voices():
            self.session.timeline.run_in_turn(synth, synth.release)


def _kill(nodes: dict[Insert | None, GroupNode]) -> None:
    for node in nodes.values():
        node.kill()


def _changes(session: BaseSession, over: float, controls: dict[str, Any], desc: SynthDesc) -> Any:
    """The values that a group's `ctl` means for one instrument, and what they keep alive."""
    given = {name: controls[name] for name in desc.checker.names() if name in controls}
    values, held = checked(session, desc, given)
    if over:
        check_rampable(desc, values, held)
    return values, held


class Group(Handle[GroupImpl]):
    """Synths started inside `with group:` belong to it. It can be used again after `kill`.

    It leaves the server when neither a variable nor a synth refers to it.
    """

    def __enter__(self) -> Self:
        self._impl.enter()
        return self

    def __exit__(self, *_: object) -> None:
        places.leave()

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set each control on every synth in the group that has it."""
        self._impl.ctl(over, controls)

    def release(self) -> None:
        """Release every synth in the group."""
        self._impl.release()

    def kill(self) -> None:
        """Free the group and all in it, at once."""
        self._impl.kill()


def group() -> Group:
    """A new group, which runs after the groups and the sources that are there already.

    >>> with group() as pads:
    ...     tone(note="c3"), tone(note="g3")
    >>> pads.ctl(amp=0, over=4)
    """
    return Group(GroupImpl(active.current()))
