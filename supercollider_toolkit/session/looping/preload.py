"""Finding what a loop's body will play, so that it can be loaded before the first note."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from types import CodeType, FunctionType, ModuleType
from typing import Any

from ...runtime.stacks import TOOLKIT_FOLDER, is_users

_PACKAGE = __name__.partition(".")[0]
_DEEPEST = 4
_MOST_ITEMS = 64


def things_named(function: Callable[..., Any]) -> list[Any]:
    """What it refers to, also by way of the user's other functions and modules, kits and lists."""
    found: dict[int, Any] = {}

    def visit(thing: Any, depth: int) -> None:
        if id(thing) in found:
            return
        found[id(thing)] = thing
        if depth < _DEEPEST:
            for each in _inside(thing, getattr(function, "__globals__", None)):
                visit(each, depth + 1)

    visit(function, 0)
    return list(found.values())


def _inside(thing: Any, home: object) -> Iterator[Any]:
    if isinstance(thing, Mapping):
        with suppress(RuntimeError):  # it is being changed
            yield from list(islice(thing.values(), _MOST_ITEMS))
    elif type(thing) in (list, tuple):
        yield from thing[:_MOST_ITEMS]
    elif isinstance(thing, FunctionType) and (
        thing.__globals__ is home or is_users(thing.__code__.co_filename)
    ):
        names = list(dict.fromkeys(_names(thing.__code__)))
        near = [thing.__globals__[name] for name in names if name in thing.__globals__]
        for cell in thing.__closure__ or ():
            with suppress(ValueError):  # it has no value yet
                near.append(cell.cell_contents)
        for value in near:  # which grows, as `sc.instruments.kick` is followed
            yield value
            if isinstance(value, ModuleType):
                near += [
                    each for each in _members(value, names) if not any(each is it for it in near)
                ]


def _members(module: ModuleType, names: list[str]) -> list[Any]:
    if is_users(vars(module).get("__file__") or TOOLKIT_FOLDER):
        return [vars(module)[name] for name in names if name in vars(module)]
    if module.__name__.partition(".")[0] != _PACKAGE or module.__name__.endswith(".ugens"):
        return []
    return [getattr(module, name) for name in names if name in getattr(module, "__all__", ())]


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)
