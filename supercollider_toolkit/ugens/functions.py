"""Calling a user's function as sclang does, with only the arguments that it has a place for."""

import inspect
from collections.abc import Callable
from types import FunctionType
from typing import Any

from ..errors import GraphError
from .makers import Ref, UGenCall, UGenMaker, constant
from .signals import Channels, Signal


def call_with(function: Callable[..., Any], *arguments: Any) -> Any:
    if not callable(function):
        raise GraphError(f"A function is needed here, not {function!r}")
    if isinstance(function, UGenCall | UGenMaker):
        return function()
    if type(function) is FunctionType and not vars(function):  # the usual case, and quicker
        code = function.__code__
        return function(
            *arguments[: None if code.co_flags & inspect.CO_VARARGS else code.co_argcount]
        )
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:  # some of Python's own do not say
        return function()
    if any(each.kind is each.VAR_POSITIONAL for each in parameters):
        return function(*arguments)
    return function(*arguments[: sum(each.kind < each.VAR_POSITIONAL for each in parameters)])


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
    return items if any(isinstance(item, Ref) for item in items) else Channels(*items)
