"""Telling that a loop's body will never reach its end, and so has no next iteration."""

import dis
import gc
import inspect
import itertools
from collections.abc import Collection, Iterator
from functools import lru_cache
from types import CodeType
from typing import Any

_JUMPS = {*dis.hasjrel, *dis.hasjabs}
_NEVER_FALL_THROUGH = ("JUMP_FORWARD", "JUMP_BACKWARD", "RAISE_VARARGS", "RERAISE")


def never_ends(iterator: Any) -> bool:
    """Whether it is endless. A generator is judged from where it waits, as in a `while True`."""
    if isinstance(iterator, itertools.cycle | itertools.count):
        return True
    if isinstance(iterator, enumerate):
        return any(map(never_ends, _iterators(gc.get_referents(iterator))[:1]))
    if isinstance(iterator, zip | map):
        return all(map(never_ends, _iterators(iterator.__reduce__()[1])))
    if not inspect.isgenerator(iterator) or not (frame := iterator.gi_frame):
        return False
    if never_ends(iterator.gi_yieldfrom):
        return True
    code, at = frame.f_code, frame.f_lasti
    around = [
        step.offset
        for step in _steps(code)
        if step.opname == "FOR_ITER" and step.offset < at < step.argval
    ]
    # Only the collector can see the iterators that a `for` keeps on the frame's stack.
    held = _iterators(gc.get_referents(iterator) if around else [])
    if iterator.gi_yieldfrom is not None:
        held = held[:-1]
    endless = [
        offset
        for offset, each in zip(reversed(around), reversed(held), strict=False)
        if each is not iterator and never_ends(each)
    ]
    return not _can_end(code, at, tuple(endless))


def _iterators(things: Collection[Any]) -> list[Any]:
    return [each for each in things if isinstance(each, Iterator)]


@lru_cache(maxsize=64)
def _steps(code: CodeType) -> list[dis.Instruction]:
    return list(dis.get_instructions(code))


@lru_cache(maxsize=256)
def _can_end(code: CodeType, at: int, endless_fors: tuple[int, ...]) -> bool:
    """Whether a path or an `except` clause leads to its end. A `with` is taken not to catch."""
    steps = _steps(code)
    index_of = {step.offset: index for index, step in enumerate(steps)}
    waiting = [max(index for offset, index in index_of.items() if offset <= at)]
    waiting += [index for index, step in enumerate(steps) if step.opname == "CHECK_EXC_MATCH"]
    seen = set()
    while waiting:
        if (index := waiting.pop()) in seen or index >= len(steps):
            continue
        seen.add(index)
        step = steps[index]
        if step.opname in ("RETURN_VALUE", "RETURN_CONST"):
            return True
        if step.opcode in _JUMPS and step.offset not in endless_fors:
            waiting.append(index_of[step.argval])
        if not step.opname.startswith(_NEVER_FALL_THROUGH):
            waiting.append(index + 1)
    return not any("BACKWARD" in steps[index].opname for index in seen)  # it ends by raising
