"""A loop's function, and what was said and found out about it as it was defined."""

import dis
import inspect
from collections.abc import Callable, Iterable, Iterator
from contextvars import Context
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from types import CodeType, FunctionType
from typing import Any

from ...errors import UsageError, reraising
from ...music.meter import Swing
from ...runtime.stacks import TOOLKIT_FOLDER


@dataclass(frozen=True, eq=False)
class LoopDefinition:
    function: Callable[[], Any]
    context: Context
    seed: str
    swing: Swing | None
    swaps_numpy: bool
    times: int | None
    speed: float
    # What its first pass waits for: a cue, and then so many of the session's beats.
    sync: str | None
    delay: float
    # The names that its code gives to `cue` and to `sync`. None stands for one that is worked out.
    cues: frozenset[str | None]
    syncs: frozenset[str | None]

    def starts_like(self, other: "LoopDefinition") -> bool:
        return (self.sync, self.delay) == (other.sync, other.delay)

    @property
    def doc(self) -> str | None:
        function = self.function
        return inspect.getdoc(function.func if isinstance(function, partial) else function)


def name_of(function: Callable[..., Any]) -> str:
    if not isinstance(function, partial):
        return getattr(function, "__name__", repr(function))
    named = (f"{name}={value!r}" for name, value in function.keywords.items())
    return f"{name_of(function.func)}({', '.join([*map(repr, function.args), *named])})"


def names_given_to(called: str, things: Iterable[Any]) -> frozenset[str | None]:
    """The first arguments in the calls of a function, in the user's functions among `things`."""
    functions = (each.func if isinstance(each, partial) else each for each in things)
    codes = [each.__code__ for each in functions if isinstance(each, FunctionType)]
    own = (code for code in codes if not code.co_filename.startswith(TOOLKIT_FOLDER))
    return frozenset(name for code in own for name in _first_arguments(called, code))


def _first_arguments(called: str, code: CodeType) -> Iterator[str | None]:
    if called in code.co_names:
        skipped = ("PUSH_NULL", "EXTENDED_ARG")
        steps = [step for step in dis.get_instructions(code) if step.opname not in skipped]
        for step, given in pairwise(steps):
            if step.argval == called and step.opcode in dis.hasname:
                is_text = given.opname == "LOAD_CONST" and isinstance(given.argval, str)
                yield given.argval if is_text else None
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _first_arguments(called, constant)


def check_body(function: Any) -> None:
    if not callable(function):
        raise UsageError(f"A loop is made from a function, not {function!r}. Options go by name")
    if inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function):
        raise UsageError("A loop cannot be async; `yield` is what moves its time on")
    with reraising(TypeError, UsageError, "A loop's function is called with no arguments: "):
        inspect.signature(function).bind()
