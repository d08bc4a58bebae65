"""Calling a user's function as sclang does, with only the arguments that it has a place for."""

import inspect
from collections.abc import Callable
from contextlib import suppress
from types import FunctionType
from typing import Any

from supriya.ugens import UGenOperable

from ..errors import GraphError
from .makers import Ref, UGenCall, UGenMaker, constant
from .signals import Channels, Signal


def call_with(function: Callable[..., Any], *arguments: Any, least: int = 0) -> Any:
    """One of the user's own gets all that it takes. Another, such as `ug.round`, what it needs."""
    if not callable(function):
        raise GraphError(f"A function is needed here, not {function!r}")
    if type(function) is FunctionType and not hasattr(function, "__wrapped__"):
        code = function.__code__
        takes_all = code.co_flags & inspect.CO_VARARGS
        return function(*arguments[: None if takes_all else code.co_argcount])
    needed = 0
    if not isinstance(function, UGenCall | UGenMaker):
        with suppress(ValueError):  # some of Python's own do not say
            parameters = inspect.signature(function).parameters.values()
            needed = sum(x.kind < x.VAR_POSITIONAL and x.default is x.empty for x in parameters)
    return function(*arguments[: max(needed, least)])


def count_of(value: Any, what: str = "A count") -> int:
    """A number that must be known while the graph is built."""
    number = constant(value.item() if hasattr(value, "item") else value)
    if number is None or not 0 <= number < 1e7:
        raise GraphError(f"{what} must be a plain number from 0 up, not {value!r}")
    return int(number)


def filled(count: Any, function: Any) -> Signal:
    """A channel for each index, from a function that may take it. Anything else is repeated."""
    indices = range(count_of(count))
    items = [call_with(function, index) if callable(function) else function for index in indices]
    return gathered(items)


def gathered(items: list[Any]) -> Signal:
    """Channels, or a plain list if some items are no signals: envelopes, names or a bank's."""
    return Channels(*items) if all(map(_is_signal, items)) else items


def _is_signal(item: Any) -> bool:
    if isinstance(item, list | tuple):
        return not isinstance(item, Ref) and all(map(_is_signal, item))
    return isinstance(item, UGenOperable) or hasattr(item, "__float__")
