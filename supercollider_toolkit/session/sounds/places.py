"""Where in the server's tree a synth goes: inside which groups and effects."""

from contextvars import ContextVar
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from ..base import Session
    from ..nodes.groups import GroupNode
    from ..nodes.inserts import Unit
    from .groups import Group


class Place(NamedTuple):
    """`group` and `unit` are the innermost of each that enclose `node`."""

    session: "Session"
    node: "GroupNode"
    group: "Group | None" = None
    unit: "Unit | None" = None


_entered: ContextVar[tuple[Place, ...]] = ContextVar("places", default=())


def current_place(session: "Session") -> Place:
    if not (entered := _entered.get()):
        return session.top_place
    for place in reversed(entered):
        # A task can outlive the `with` block whose context it copied.
        if place.session is session and not (place.unit and place.unit.is_closed):
            return place
    return session.top_place


def enter(place: Place) -> None:
    _entered.set((*_entered.get(), place))


def leave() -> Place | None:
    """None when a generator that was dropped is closed from somewhere else."""
    entered = _entered.get()
    _entered.set(entered[:-1])
    return entered[-1] if entered else None
