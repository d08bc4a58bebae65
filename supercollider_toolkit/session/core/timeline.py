"""What a session's timeline is made of."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

if TYPE_CHECKING:
    from ..base import Session
    from ..looping.iteration import Pass
    from ..nodes.synth import Synth

Action: TypeAlias = Callable[..., object]
# beat, the call it stems from, a tie-breaker, the synth it addresses, the action, its arguments.
# No action means the synth's start.
Entry: TypeAlias = tuple[float, int, int, "Synth | None", Action | None, tuple[Any, ...]]

_Function = TypeVar("_Function", bound=Action)


@dataclass
class Cursor:
    """The logical time of a loop's body, or inside a `with at(...)` block."""

    session: "Session"
    beat: float
    outer: "Cursor | None" = None
    loop_pass: "Pass | None" = None
    # A gesture in a render, which live would be played at once.
    is_unswung: bool = False


cursor_in_force: ContextVar[Cursor | None] = ContextVar("cursor", default=None)


def outlives_stop(action: _Function) -> _Function:
    """Marks an action that tidies up or keeps time, and so is never dropped."""
    action.outlives_stop = True  # type: ignore[attr-defined]
    return action


def is_kept(action: Action | None) -> bool:
    return hasattr(action, "outlives_stop")
