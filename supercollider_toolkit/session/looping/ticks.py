"""Counters that belong to a loop, and so go on from one pass and one definition to the next."""

from collections.abc import Hashable, Mapping
from contextlib import suppress
from typing import Any

from ...errors import UsageError, reraising, whole
from .. import active
from .iteration import Iteration


class _OutsideLoops(dict[Hashable, tuple[int, int]]):
    """The counters that a session's prompt, script and handlers share."""


def tick(sequence: Any = None, name: Hashable = None) -> Any:
    """The loop's next count, from 0, or that item of a sequence, wrapping round.

    Each `name` counts by itself. The count survives a new definition of the loop.

    >>> @loop
    ... def walk():
    ...     bass(note=tick(["c2", "eb2", "g2"]), dur=0.4)
    ...     yield look([1, 0.5, 0.5])
    """
    counters = _counters(name)
    _, count = counters.get(name, (0, 0))
    item = _item(sequence, count)
    counters[name] = (count, count + 1)
    return item


def look(sequence: Any = None, name: Hashable = None) -> Any:
    """As `tick`, but with the count that that last gave, and without counting on."""
    count, _ = _counters(name).get(name, (0, 0))
    return _item(sequence, count)


def tick_reset(name: Hashable = None, count: int = 0) -> None:
    """Have the next `tick` give 0, or `count`."""
    count = whole("count", count)
    _counters(name)[name] = (count, count)


def _counters(name: object) -> dict[Hashable, tuple[int, int]]:
    """The caller's, each as its last count and its next."""
    with reraising(TypeError, UsageError, "A counter's name is text or a number: "):
        hash(name)
    session = active.current()
    if isinstance(iteration := session.logical_time.iteration(), Iteration):
        return iteration.run.loop.ticks
    return session.part(_OutsideLoops)


def _item(sequence: Any, count: int) -> Any:
    if sequence is None:
        return count
    if not isinstance(sequence, Mapping):
        with suppress(TypeError, ZeroDivisionError):
            return sequence[count % len(sequence)]
    raise UsageError(f"To count through something, give a list with items, not {sequence!r}")
