"""`cue` and `sync`: having a loop wait for another, for a pad or for the prompt."""

from typing import Any

from ...errors import UsageError
from ...music.meter import snapped
from ...runtime.handles import unwrap
from .. import active
from .cues import Cue, Sync
from .iteration import Iteration
from .loop_impl import LoopImpl
from .scheduler import LoopScheduler


def cue(name: str, value: Any = None) -> None:
    """Wake each loop that waits for this name at the current logical time, and give it `value`.

    >>> with at(next_bar()):
    ...     cue("chorus", "e2")
    """
    name, session = cue_name(name), active.current()
    if isinstance(iteration := session.logical_time.iteration(), Iteration):
        return iteration.cue(name, snapped(session.now()), value)
    if session.closed:
        raise UsageError(session.closed)
    clock = session.logical_time
    given = Cue(name, snapped(clock.soonest()), value)
    session.part(LoopScheduler).give(given, may_wait=not clock.has_own_time())


def sync(name: Any) -> Sync:
    """Yield it in a loop, to wait for a cue on this beat or later. The yield gives its value.

    A loop cues its own name as each pass begins, so `name` can be a loop's, or the loop.

    >>> @loop
    ... def answer():
    ...     root = yield sync("chorus")
    ...     bass(note=root, dur=4)
    """
    made, session = Sync(cue_name(name)), active.existing()
    if not (session and isinstance(iteration := session.logical_time.iteration(), Iteration)):
        raise UsageError(f"Only a loop can wait for a cue: write `yield {made}` in its body")
    iteration.unyielded = made
    return made


def cue_name(name: Any) -> str:
    if isinstance(loop := unwrap(name), LoopImpl):
        return loop.name
    if not (isinstance(name, str) and name):
        raise UsageError(f'A cue\'s name is text, such as "chorus", not {name!r}')
    return name
