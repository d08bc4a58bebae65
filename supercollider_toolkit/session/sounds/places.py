"""Where in the server's tree the calling code's synths go: inside which groups and effects."""

from collections.abc import Mapping
from contextvars import ContextVar
from typing import NamedTuple, Protocol

from ...engine.wire import Value
from ..base import BaseSession
from ..nodes.groups import GroupNode
from ..nodes.inserts import Insert
from ..nodes.synthdesc import SynthDesc

# Among the things that a synth holds by control name, a key that no control has.
GROUP = ""


class UserGroup(Protocol):
    def admit(self, desc: SynthDesc) -> None:
        """Note that a synth of this instrument joins the group."""


class Place(NamedTuple):
    """`group` and `insert` are the innermost of each that enclose `node`."""

    session: BaseSession
    node: GroupNode
    group: UserGroup | None = None
    insert: Insert | None = None

    def new_insert(
        self, desc: SynthDesc, values: dict[str, Value], held: Mapping[str, object], holder: object
    ) -> Insert:
        """Start an effect or a channel strip here."""
        held = {**held, GROUP: self.group}
        return Insert(self.session.tree, self.node, self.insert, desc, values, held, holder)

    def inside(self, insert: Insert) -> "Place":
        return Place(self.session, insert.inner, self.group, insert)


entered: ContextVar[tuple[Place, ...]] = ContextVar("places", default=())


def top_place(session: BaseSession) -> Place:
    return Place(session, session.tree.default)


def current_place(session: BaseSession) -> Place:
    for place in reversed(entered.get()):
        # A task can outlive the `with` block whose context it copied.
        if place.session is session and not (place.insert and place.insert.is_closed):
            return place
    return top_place(session)


def enter(place: Place) -> None:
    entered.set((*entered.get(), place))


def leave() -> Place | None:
    """Leave the innermost place. None when a generator that was dropped is closed elsewhere."""
    places = entered.get()
    entered.set(places[:-1])
    return places[-1] if places else None
