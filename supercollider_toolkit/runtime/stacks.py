"""Looking at what a thread is running, interrupting it, and finding the user's lines in a stack."""

import ctypes
import gc
import importlib
import inspect
import operator
import sys
import sysconfig
import traceback
from collections.abc import Callable
from pathlib import Path
from traceback import FrameSummary
from types import CodeType, FrameType
from typing import Any, TypeVar

from ..errors import ToolkitError

TOOLKIT_FOLDER = str(Path(__file__).parent.parent / "_")[:-1]
_LIBRARIES = (TOOLKIT_FOLDER, "<frozen", *map(sysconfig.get_path, ("stdlib", "purelib")))
_MOST_LINES = 3

_Function = TypeVar("_Function", bound=Callable[..., Any])
_slow_code: set[CodeType] = set()


def slow_work(function: _Function) -> _Function:
    """Mark a function that loads, analyses, compiles or waits for another process.

    A loop or a piece is neither taken for stuck nor interrupted while it is inside one.
    """
    _slow_code.add(inspect.unwrap(function).__code__)
    return function


def is_at_slow_work(frame: FrameType | None, below: CodeType | None = None) -> bool:
    """Whether a stack is inside an import or `slow_work`, looking no further out than `below`."""
    while frame and frame.f_code is not below:
        if frame.f_code in _slow_code or frame.f_globals is importlib.__import__.__globals__:
            return True
        frame = frame.f_back
    return False


def frame_of(thread: int) -> FrameType | None:
    """What a thread is running now.

    Python 3.11 can freeze for good if it collects garbage while it lists the frames (CPython's
    gh-106883). `map` runs no bytecode, so neither a thread nor Ctrl-C comes between its calls.
    """
    restore = gc.enable if gc.isenabled() else gc.disable
    list_frames = sys._current_frames  # noqa: SLF001, TID251
    steps: list[Callable[[], Any]] = [gc.disable, list_frames, restore]
    frame: FrameType | None = list(map(operator.call, steps))[1].get(thread)
    return frame


def interrupt(thread: int, error: type[BaseException] | None) -> None:
    """Raise in another thread, or with None take that back."""
    raised = ctypes.py_object(error) if error else None
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), raised)


def is_users(file: str) -> bool:
    """Whether a file of code is neither the toolkit's nor a library's."""
    return not file.startswith(_LIBRARIES)


def explain(error: BaseException, stack: list[FrameSummary], function: object) -> str:
    """The user's own lines of a traceback, and then what happened."""
    code = getattr(function, "__code__", None)
    home = code.co_filename if code else None
    own = [f for f in stack if f.filename == home or is_users(f.filename)]
    if code and not own:
        own = [FrameSummary(code.co_filename, code.co_firstlineno, code.co_name)]
    lines = [(each.filename, each.lineno or 0, each.name, each.line) for each in own[-_MOST_LINES:]]
    is_ours = isinstance(error, ToolkitError)
    text = str(error) if is_ours else "".join(traceback.format_exception_only(error)).strip()
    return "".join(traceback.format_list(lines)) + text
