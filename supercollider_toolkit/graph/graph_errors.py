"""Error messages for a method that a signal or an envelope does not have."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from inspect import isfunction

from supriya.ugens import Envelope, UGenOperable

from ..errors import GraphError, suggest
from ..ugens.envelopes import Env
from ..ugens.makers import UGenCall
from ..ugens.signals import METHODS

_UNCALLED_OPERAND = re.compile(r"unsupported operand .*'(UGenCall|method)'")
_ELSEWHERE = {
    "scope": "Use sc.scope() to see the sound",
    "plot": "Render the synth, and use the result's .plot()",
    "play": "Make an instrument with sc.defsynth, and call it",
}


@contextmanager
def with_hints() -> Iterator[None]:
    """Turn such an error into a hint. It keeps the traceback, which has the user's line."""
    try:
        yield
    except AttributeError as error:
        if not (message := _explained(error.obj, str(error.name))):
            raise
        raise GraphError(message).with_traceback(error.__traceback__) from None
    except TypeError as error:
        if not _UNCALLED_OPERAND.match(str(error)):
            raise
        message = "A UGen or a method was not called. Each takes parentheses: ug.Saw.ar().tanh()"
        raise GraphError(message).with_traceback(error.__traceback__) from None


def _explained(owner: object, name: str) -> str | None:
    if isinstance(owner, int | float | list | tuple) and name in METHODS:
        what = "number" if isinstance(owner, int | float) else "list"
        return f"A plain {what} has no .{name}. Write ug.{name}({what}, ...)"
    if called := next((key for key, method in METHODS.items() if method is owner), None):
        return f"A method takes parentheses: write .{called}().{name}"
    if isinstance(owner, UGenCall) or (isfunction(owner) and owner.__module__ == Env.__module__):
        return f"A method takes parentheses: write {owner.__name__}().{name}"
    if isinstance(owner, UGenOperable):
        what = "A signal"
    elif issubclass(owner if isinstance(owner, type) else type(owner), Envelope):
        what = "An envelope"
    else:
        return None
    known = [each for each in dir(owner) if not each.startswith("_")]
    near = suggest(name, known)
    hint = _ELSEWHERE.get(name) or (near if near.endswith("?") else "dir() lists what it has")
    return f"{what} has no .{name}. {hint}"
