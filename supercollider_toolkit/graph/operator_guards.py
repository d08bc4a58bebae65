"""Keeping Python's `if`, `max` and `==` from quietly building the wrong graph.

supriya's signals are all true and never equal to a number. While one of our graphs is built, and
for code outside supriya, the first is an error and the second is a signal, like `<` and `>`.
An operator also takes an array for a list of channels.
"""

import inspect
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from supriya.ugens import OutputProxy, core

from ..errors import GraphError, listed

_same_output = OutputProxy.__eq__
_OPERATOR = "_compute_binary_op"
_operate = getattr(core, _OPERATOR)


def _called_by_supriya() -> bool:
    """Whether the operator that calls this was itself used inside supriya."""
    frame: Any = inspect.currentframe()
    return bool(frame.f_back.f_back.f_globals.get("__name__", "").startswith("supriya."))


def _truth(signal: OutputProxy) -> bool:
    if _called_by_supriya():
        return True
    raise GraphError(
        "A signal has no value while its graph is built, so if, and, or, min and max cannot test "
        "it. Use ug.Select, or the signal's own .min() and .max()"
    )


def _equal(signal: OutputProxy, other: Any) -> Any:
    if _called_by_supriya() or not isinstance(other, int | float | OutputProxy):
        return _same_output(signal, other)
    return signal.is_equal_to(other)


def _unequal(signal: OutputProxy, other: Any) -> Any:
    if _called_by_supriya() or not isinstance(other, int | float | OutputProxy):
        return not _same_output(signal, other)
    return signal.is_not_equal_to(other)


def _operate_on_lists(left: Any, right: Any, *arguments: Any, **named: Any) -> Any:
    return _operate(listed(left), listed(right), *arguments, **named)


@contextmanager
def strict_signals() -> Iterator[None]:
    guards = {"__bool__": _truth, "__eq__": _equal, "__ne__": _unequal}
    before = {name: vars(OutputProxy).get(name) for name in guards}
    for name, guard in guards.items():
        setattr(OutputProxy, name, guard)
    outer = getattr(core, _OPERATOR)
    setattr(core, _OPERATOR, _operate_on_lists)
    try:
        yield
    finally:
        setattr(core, _OPERATOR, outer)
        for name, method in before.items():
            if method:
                setattr(OutputProxy, name, method)
            else:
                delattr(OutputProxy, name)
