"""The server's groups. Each is created when an action first needs it."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...engine import wire
from ...graph.controls import FADE
from ..core.timeline import outlives_stop
from .synth import PersistentSynth, SynthNode

if TYPE_CHECKING:
    from .tree import NodeTree

_STOP_FADE_SECONDS = 0.008


class GroupNode:
    """Its `id` is None while it is not on the server."""

    def __init__(
        self, tree: "NodeTree", parent: "GroupNode | None", add_action: int = wire.TAIL
    ) -> None:
        self.id: int | None = None
        self.parent = parent
        self.add_action = add_action
        # The second at which it is created, if that was sent ahead.
        self.absent_until = -math.inf
        self.members: dict[SynthNode | GroupNode, None] = {}
        self._tree = tree
        self._timeline = tree.timeline

    @property
    def target(self) -> "GroupNode | None":
        """The group that its `add_action` is reckoned from."""
        return self.parent

    def descendants(self) -> Iterator["SynthNode | GroupNode"]:
        """All that is in it, in the order of creation, each group before what it holds."""
        for member in list(self.members):
            yield member
            if isinstance(member, GroupNode):
                yield from member.descendants()

    def synths(self) -> list[SynthNode]:
        return [each for each in self.descendants() if isinstance(each, SynthNode)]

    def voices(self) -> list[SynthNode]:
        """The synths that the user started, without the effects around them."""
        return [each for each in self.synths() if not isinstance(each, PersistentSynth)]

    def ensure(self) -> int:
        """Return its id, after creating it on the server if it may not be there."""
        tree, target = self._tree, self.target
        # A call that is played at once may come before the note that the group was created for.
        is_known = self.id is not None and tree.knows_its_groups
        if is_known and not self._timeline.overtakes(self.absent_until):
            assert self.id is not None
            return self.id
        return self.create_in(target.ensure() if target else tree.home(self.id is None))

    def create_in(self, target: int) -> int:
        sent_for = self._timeline.sent_for()
        self.absent_until = sent_for if self.id is None else min(sent_for, self.absent_until)
        if self.id is None:
            self.id = self._tree.resources.node_ids.take()
            self._tree.nodes[self.id] = self
            if self.parent:
                self.parent.members[self] = None
        # If the group is there already, the server leaves it as it is.
        self._timeline.emit(wire.element("/g_new", self.id, self.add_action, target))
        return self.id

    def kill(self) -> None:
        if self.id is not None:
            self._free(self.id)
            self._timeline.free_again(self._free, self.id)
            for synth in self.synths():
                self._tree.automation.cancel(synth, synth.ramps)
            self.end()

    def fade_out(self) -> None:
        """Fade all in it, and free it. What is played from now on goes into a new node."""
        if self.id is not None:
            timeline = self._timeline
            timeline.emit(wire.quietly(wire.set_controls(self.id, {FADE: _STOP_FADE_SECONDS})))
            timeline.follow_up(timeline.beat_in(_STOP_FADE_SECONDS), None, self._free, self.id)
            timeline.free_again(self._free, self.id)
            self.end()

    def end(self) -> None:
        """Forget it and all in it: they are gone from the server, or soon will be."""
        for member in list(self.members):
            member.end()
        if self.id is not None:
            self._tree.nodes.pop(self.id, None)
        if self.parent:
            self.parent.members.pop(self, None)
        self.id = None

    @outlives_stop
    def _free(self, node: int) -> None:
        self._timeline.emit(wire.quietly(wire.element("/n_free", node)))


class DefaultGroup(GroupNode):
    """Where synths go unless they are told otherwise.

    Its `rack` holds the effects and loops: after the plain voices, and before what reads a bus.
    """

    def __init__(self, tree: "NodeTree", parent: GroupNode) -> None:
        super().__init__(tree, parent)
        self.rack = GroupNode(tree, self)

    def ensure(self) -> int:
        if self.id is not None and self.absent_until == -math.inf and self._tree.knows_its_groups:
            return self.id
        is_new = self.id is None or self._timeline.overtakes(self.absent_until)
        node = super().ensure()
        if is_new:
            self.rack.create_in(node)
        return node
