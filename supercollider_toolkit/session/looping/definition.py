"""A loop's function, and what was said and found out about it as it was defined."""

import inspect
from collections.abc import Callable
from contextvars import Context
from dataclasses import dataclass
from functools import partial
from typing import Any

from ...errors import UsageError, reraising
from ...music.meter import Swing


@dataclass(frozen=True, eq=False)
class LoopDefinition:
    function: Callable[[], Any]
    context: Context
    seed: str
    swing: Swing | None
    swaps_numpy: bool

    @property
    def doc(self) -> str | None:
        function = self.function
        return inspect.getdoc(function.func if isinstance(function, partial) else function)


def name_of(function: Callable[..., Any]) -> str:
    if not isinstance(function, partial):
        return getattr(function, "__name__", repr(function))
    named = (f"{name}={value!r}" for name, value in function.keywords.items())
    return f"{name_of(function.func)}({', '.join([*map(repr, function.args), *named])})"


def check_body(function: Any) -> None:
    if not callable(function):
        raise UsageError(f"A loop is made from a function, not {function!r}. Options go by name")
    if inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function):
        raise UsageError("A loop cannot be async; `yield` is what moves its time on")
    with reraising(TypeError, UsageError, "A loop's function is called with no arguments: "):
        inspect.signature(function).bind()
