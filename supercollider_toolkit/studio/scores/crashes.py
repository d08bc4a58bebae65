"""Finding the SynthDef that crashed a render, by running its score again with fewer of them."""

import re
import struct
from bisect import bisect_left
from collections.abc import Callable
from typing import TypeVar

from ...engine import nrt, wire
from ...errors import RenderError
from ...graph.controls import HIDDEN

Score = list[tuple[int, bytes]]
_Result = TypeVar("_Result")

# The engine may have got this far beyond what it had written.
_UNWRITTEN_FRAMES = 16_384
# It was ended from outside, which no SynthDef is to blame for.
_KILLED = re.compile(r"exit status -(9|15)\.")
_NO_COMPLAINTS = wire.element("/error", 0)
_RECEIVE = b"/d_recv\0,b\0\0"
# After that come the blob's size and the file's header, and then the length of the name.
_NAME = len(_RECEIVE) + 14


def naming_crashes(run: Callable[[Score, int], _Result], score: Score, frames: int) -> _Result:
    """Run a score for so many frames. If a SynthDef crashes the engine, the error names it."""
    try:
        return run(score, frames)
    except nrt.CrashError as crash:
        stop = min(crash.frame + _UNWRITTEN_FRAMES, frames)
        opening = [bundle for bundle in score if bundle[0] < stop]
        if _KILLED.search(str(crash)) or not (name := _culprit(opening, lambda x: run(x, stop))):
            raise
        raise RenderError(
            f"{name} crashes the engine: without it, the render gets past that point. Look for a "
            f"UGen that needs a scope, a buffer or a live server. {crash}"
        ) from None


def _culprit(score: Score, run: Callable[[Score], object]) -> str | None:
    """The name of the first SynthDef with which `run` crashes, if it is a SynthDef's doing."""
    loads = (part for _, each in score if _RECEIVE in each for part in wire.parts(each))
    names = [name for name in dict.fromkeys(map(_loaded_by, loads)) if name]

    def crashes(count: int) -> bool:
        try:
            left_out = set(names[count:])
            run([(0, _NO_COMPLAINTS), *((at, _without(left_out, each)) for at, each in score)])
        except nrt.CrashError:
            return True
        return False

    if not (names and crashes(len(names))):
        return None
    count = bisect_left(range(len(names)), True, key=crashes)
    return names[count - 1].rsplit("~", 1)[0] if count else None


def _loaded_by(message: bytes) -> str | None:
    """The SynthDef that it loads, unless that is the toolkit's own machinery."""
    if not message.startswith(_RECEIVE) or len(message) <= _NAME:
        return None
    name = message[_NAME + 1 :][: message[_NAME]].decode(errors="replace")
    return None if name.startswith(HIDDEN) else name


def _without(names: set[str], elements: bytes) -> bytes:
    if _RECEIVE not in elements:
        return elements
    kept = (part for part in wire.parts(elements) if _loaded_by(part) not in names)
    return b"".join(struct.pack(">i", len(part)) + part for part in kept)
