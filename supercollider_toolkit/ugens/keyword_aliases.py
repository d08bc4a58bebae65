"""Letting a function take supriya's keywords as well as sclang's."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from ..errors import GraphError, suggest

_Function = TypeVar("_Function", bound=Callable[..., Any])


def also_named(**aliases: str) -> Callable[[_Function], _Function]:
    """Take each keyword given here in place of the parameter that it names."""

    def decorate(function: _Function) -> _Function:
        @wraps(function)
        def call(*by_position: Any, **by_name: Any) -> Any:
            named = {aliases.get(key, key): value for key, value in by_name.items()}
            for key in named.keys() - own.keys():
                hint = suggest(key, [*list(own)[1:], *aliases])
                raise GraphError(f"There is no argument {key!r}. {hint}")
            if len(named) < len(by_name):
                raise GraphError(f"{function.__name__} got one argument under two names")
            return function(*by_position, **named)

        signature = inspect.signature(function)
        own = signature.parameters
        others = [
            own[name].replace(name=alias, kind=inspect.Parameter.KEYWORD_ONLY)
            for alias, name in aliases.items()
        ]
        call.__signature__ = signature.replace(parameters=[*own.values(), *others])
        return call  # type: ignore[return-value]

    return decorate
