"""What a graph has taken a number from as it was built, such as a buffer."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, ParamSpec, TypeAlias, TypeVar
from weakref import WeakKeyDictionary

# Given a session's resources and the graph's name, it makes the number hold on that server, and
# returns what must be kept alive for that.
Capture: TypeAlias = Callable[[Any, str], object]
_Arguments = ParamSpec("_Arguments")
_Graph = TypeVar("_Graph")

# Those of the graph that is being built, if one is.
being_captured: ContextVar[list[Capture] | None] = ContextVar("captures", default=None)
# By graph.
captures_of: WeakKeyDictionary[Any, list[Capture]] = WeakKeyDictionary()


@contextmanager
def collected_captures() -> Iterator[list[Capture]]:
    captures: list[Capture] = []
    token = being_captured.set(captures)
    try:
        yield captures
    finally:
        being_captured.reset(token)


def capture_too(captures: Iterable[Capture]) -> None:
    """Add to those of the graph that is being built."""
    if (own := being_captured.get()) is not None:
        own += captures


def capturing(build: Callable[_Arguments, _Graph]) -> Callable[_Arguments, _Graph]:
    """Have a function that builds a graph keep that graph's captures."""

    @wraps(build)
    def built(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Graph:
        with collected_captures() as captures:
            graph = build(*arguments, **named)
        if captures:
            captures_of[graph] = captures
        return graph

    return built
