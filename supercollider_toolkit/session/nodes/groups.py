"""The server's groups, as a session's actions see them. Each is made when it is first needed."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...engine import wire
from ...graph.controls import FADE
from ..core.timeline import outlives_stop
from .persistent import StandingSynth
from .synth import Synth

if TYPE_CHECKING:
    from ..base import Session

_STOP_FADE_SECONDS = 0.008


class GroupNode:
    def __init__(
        self, session: "Session", parent: "GroupNode | None", where: int = wire.TAIL
    ) -> None:
        self.id: int | None = None
        self.where = where
        # When it is made, if that was sent ahead.
        self._absent_until = -math.inf
        self.members: dict[Synth | GroupNode, None] = {}
        self._session = session
        self._parent = parent

    def descendants(self) -> Iterator["Synth | GroupNode"]:
        """In the order in which they were made, each group before what it holds."""
        for member in list(self.members):
            yield member
            if isinstance(member, GroupNode):
                yield from member.descendants()

    def synths(self) -> list[Synth]:
        return [each for each in self.descendants() if isinstance(each, Synth)]

    def voices(self) -> list[Synth]:
        """The synths that the user started, without the effects around them."""
        return [each for each in self.synths() if not isinstance(each, StandingSynth)]

    def made(self) -> int:
        """Its id, after making it on the server if it is not there."""
        session, parent = self._session, self._parent
        if self.id is not None and self._is_there():
            return self.id
        return self.made_in(parent.made() if parent else session.home(is_new=self.id is None))

    def made_in(self, target: int) -> int:
        session, parent = self._session, self._parent
        sent_for = session.time_sent_for()
        self._absent_until = sent_for if self.id is None else min(sent_for, self._absent_until)
        if self.id is None:
            self.id = session.node_ids.take()
            session.nodes[self.id] = self
            if parent:
                parent.members[self] = None
        # If the group is there already, the server leaves it as it is.
        session.emit(wire.element("/g_new", self.id, self.where, target))
        return self.id

    def _is_there(self) -> bool:
        """A call that is played at once may come before the note that the group was made for."""
        return self._session.knows_its_groups and not self._session.overtakes(self._absent_until)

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

    @outlives_stop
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


class RootNode(GroupNode):
    """Its `rack` holds the effects and loops: after the plain voices, before what reads a bus."""

    def __init__(self, session: "Session", parent: GroupNode) -> None:
        super().__init__(session, parent)
        self.rack = GroupNode(session, self)

    def made(self) -> int:
        if (
            self.id is not None
            and self._absent_until == -math.inf
            and self._session.knows_its_groups
        ):
            return self.id
        is_new = self.id is None or self._session.overtakes(self._absent_until)
        node = super().made()
        if is_new:
            self.rack.made_in(node)
        return node
