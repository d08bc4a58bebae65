"""The toolkit's exceptions, and the wording that they share."""

import logging
import math
import sys
import traceback
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from typing import Any

__all__ = [
    "AudioFileError",
    "ControlError",
    "DeviceError",
    "EngineError",
    "GraphError",
    "MappingFileError",
    "MemoryFileError",
    "MidiFileError",
    "RenderError",
    "ServerError",
    "SynthDefError",
    "ToolkitError",
    "ToolkitWarning",
    "UsageError",
]

# What goes wrong on a live server has no call to raise in, so it is logged here.
log = logging.getLogger("supercollider_toolkit")
_MOST_LISTED = 250
_OURS = (__package__, "contextlib")


class ToolkitError(Exception):
    """The base of every error that the toolkit raises."""


class UsageError(ToolkitError, ValueError):
    """An argument that cannot be right."""


class ControlError(UsageError):
    """A control that an instrument lacks, or a value that it refuses."""


class GraphError(ToolkitError):
    """A synth function that cannot become a SynthDef."""


class SynthDefError(ToolkitError):
    """A SynthDef that cannot be read, or that the server cannot load."""


class AudioFileError(ToolkitError):
    """A sound file that cannot be read or written."""


class MidiFileError(ToolkitError):
    """A MIDI file that cannot be read or written."""


class MappingFileError(ToolkitError):
    """A mapping file, or a controller's profile, that cannot be read or written."""


class MemoryFileError(ToolkitError):
    """An improviser's saved memory that cannot be read or written."""


class DeviceError(ToolkitError):
    """A MIDI or OSC port that cannot be found or opened."""


class EngineError(ToolkitError):
    """scsynth cannot be found or started."""


class ServerError(ToolkitError):
    """A running server does not answer, refuses a command or has no room left."""


class RenderError(ToolkitError):
    """An offline render that failed."""


class ToolkitWarning(UserWarning):
    """The job was done, but not quite as asked."""


def suggest(wrong: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or lists them when none is near."""
    names = {name.lower(): name for name in known}
    typed = wrong.lower()
    near = get_close_matches(typed, names, n=1) or [
        name for name in names if len(typed) > 2 and (name.startswith(typed) or typed[:4] == name)
    ]
    if near:
        return f"Did you mean {names[near[0]]!r}?"
    more = f" and {len(names) - _MOST_LISTED:,} more" * (len(names) > _MOST_LISTED)
    shown = ", ".join(list(names.values())[:_MOST_LISTED])
    return f"Choose from: {shown}{more}." if names else "It has none."


def finite(name: str, value: Any, low: float = -math.inf, high: float = math.inf) -> float:
    """`value` as a float, or an error that names it."""
    try:
        number = math.nan if isinstance(value, str | bytes) else float(value)
    except (TypeError, ValueError, OverflowError):
        number = math.nan
    if not math.isfinite(number):
        raise UsageError(f"{name} must be a finite number, not {value!r}")
    if not low <= number <= high:
        wanted = f"{low:g} or more" if high == math.inf else f"from {low:g} to {high:g}"
        raise UsageError(f"{name} must be {wanted}, not {number:g}")
    return number


def whole(name: str, value: Any, low: float = -math.inf, high: float = math.inf) -> int:
    """`value` as an int, or an error that names it."""
    number = finite(name, value, low, high)
    if not number.is_integer():
        raise UsageError(f"{name} must be a whole number, not {value!r}")
    return int(value)


def listed(value: Any) -> Any:
    """An array as a list, so that it works wherever one does. Anything else is left as it is."""
    return value.tolist() if getattr(value, "ndim", 0) and hasattr(value, "tolist") else value


def warn(message: str, stacklevel: int) -> None:
    """Give a ToolkitWarning. `stacklevel` counts from the caller, as in `warnings.warn`."""
    warnings.warn(message, ToolkitWarning, stacklevel=stacklevel + 1)


def warn_each_time(message: str) -> None:
    """Give a ToolkitWarning at the user's line, even if that line has had the same one before."""
    frame = sys._getframe(1)  # noqa: SLF001
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in _OURS:
        frame = frame.f_back
    module = frame.f_globals.get("__name__", "<unknown>")
    warnings.warn_explicit(
        message, ToolkitWarning, frame.f_code.co_filename, frame.f_lineno, module
    )


@contextmanager
def reraising(caught: Any, kind: type[Exception], prefix: str = "") -> Iterator[None]:
    """Raise what is `caught` as `kind`, with `prefix` before its text or the system's reason."""
    try:
        yield
    except caught as error:
        raise kind(f"{prefix}{getattr(error, 'strerror', error)}") from None


@contextmanager
def needs_matplotlib() -> Iterator[None]:
    """Turn a failed import of matplotlib into an error that says how to install it."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise ToolkitError("Plotting needs matplotlib: pip install matplotlib") from error


def describe(error: BaseException, script: Path | None = None) -> str:
    """The error, after the line of the user's script that it came from."""
    if isinstance(error, SyntaxError):
        return f"{error.filename or script}, line {error.lineno or 1}: {error.msg}"
    if isinstance(error, MemoryError):
        return "There is not enough memory for this job"
    text = str(error) if isinstance(error, ToolkitError) else f"{type(error).__name__}: {error}"
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if frame.filename == str(script)]
    return f"{script}, line {own[-1].lineno}: {text}" if own else text
