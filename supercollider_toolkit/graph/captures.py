"""What a graph has taken a number from as it was built, such as a buffer."""

from collections.abc import Callable
from contextvars import ContextVar
from functools import wraps
from typing import Any, ParamSpec, TypeAlias
from weakref import WeakKeyDictionary

from .scsyndef import Graph

# Given a session's resources and the graph's name, it makes the number hold on that server, and
# returns what must be kept alive for that.
Capture: TypeAlias = Callable[[Any, str], object]
_Arguments = ParamSpec("_Arguments")

# Those of the graph that is being built, if one is.
being_captured: ContextVar[list[Capture] | None] = ContextVar("captures", default=None)
captures_of: WeakKeyDictionary[Graph, list[Capture]] = WeakKeyDictionary()


def capturing(build: Callable[_Arguments, Graph]) -> Callable[_Arguments, Graph]:
    """Have a function that builds a graph keep that graph's captures."""

    @wraps(build)
    def built(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> Graph:
        captures: list[Capture] = []
        token = being_captured.set(captures)
        try:
            graph = build(*arguments, **named)
        finally:
            being_captured.reset(token)
        if captures:
            captures_of[graph] = captures
        return graph

    return built
