"""Checking the arguments of /b_gen, and working out the fills that start from nothing.

The server runs a generator beside its audio thread, some milliseconds after the notes of the same
bundle. A fill that is worked out here is sent as a write, which is in step with them.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ....audio.frames import Samples
from ....errors import UsageError, finite, listed, suggest, whole
from .arrays import interpolation_pairs

_NORMALIZE, _WAVETABLE, _CLEAR = 1, 2, 4
# What each fill takes for a partial, after its flags.
_FILLS = {
    "sine1": ("amplitude",),
    "sine2": ("frequency", "amplitude"),
    "sine3": ("frequency", "amplitude", "phase"),
    "cheby": ("amplitude",),
}
# The arguments of the others.
_OTHERS = {
    "normalize": ("peak",),
    "wnormalize": ("peak",),
    "copy": ("to_frame", "source", "from_frame", "frames"),
    "PreparePartConv": ("source", "fft_size"),
    "cantorFill": (),
}


def flattened(arguments: Sequence[Any]) -> Iterator[Any]:
    for each in map(listed, arguments):
        yield from flattened(each) if isinstance(each, list | tuple) else (each,)


def checked_arguments(name: str, arguments: Sequence[Any], shape: tuple[int, ...]) -> list[Any]:
    """As the server takes them. It would ignore most mistakes, and crash on some."""
    if not isinstance(name, str) or name not in _FILLS | _OTHERS:
        raise UsageError(
            f"There is no generator {name!r}. {suggest(str(name), _FILLS | _OTHERS)} "
            'For a plugin\'s, use session.send("/b_gen", ...)'
        )
    if name == "wnormalize":
        _check_even(shape[0] * shape[1])
    if name in _FILLS:
        return _checked_fill(name, arguments, shape)
    names, values = _OTHERS[name], list(flattened(arguments))
    if name.endswith("normalize") and len(values) <= 1:
        return [finite("peak", each) for each in values]
    if len(values) != len(names):
        raise UsageError(f"Write gen({', '.join([repr(name), *names])})")
    return [whole(key, each, -1, 2**31 - 1) for key, each in zip(names, values, strict=True)]


def _checked_fill(name: str, arguments: Sequence[Any], shape: tuple[int, ...]) -> list[Any]:
    parts = _FILLS[name]
    usage = (
        f"Write gen({name!r}, flags, {', '.join(parts)}, ...). The flags add up: "
        "1 normalizes, 2 makes a wavetable, 4 clears it first"
    )
    values = [finite(f"An argument of {name}", each) for each in flattened(arguments[1:])]
    flags = listed(arguments[0]) if arguments else -1
    if flags not in range(8) or not values or len(values) % len(parts):
        raise UsageError(usage)
    if shape[1] != 1:
        raise UsageError(f"{name} fills a buffer of one channel, and this has {shape[1]}")
    if int(flags) & _WAVETABLE:
        _check_even(shape[0])
    return [int(flags), *values]


def _check_even(size: int) -> None:
    if size % 2:
        raise UsageError(f"A wavetable has an even number of frames, not {size}")


def fill(name: str, arguments: list[Any], frames: int) -> Samples | None:
    """What a generator gives. None if that depends on what a buffer holds."""
    if name not in _FILLS or not arguments[0] & _CLEAR:
        return None
    flags, partials = arguments[0], np.reshape(arguments[1:], (-1, len(_FILLS[name])))
    steps = frames // 2 if flags & _WAVETABLE else frames
    place, points = np.arange(steps + 1) / steps, np.zeros(steps + 1)
    for order, partial in enumerate(partials.tolist(), 1):
        if name == "cheby":  # less its value at 0, so that silence stays silent
            curve = np.cos(order * np.arccos(2 * place - 1)) - np.cos(order * np.pi / 2)
            points += partial[0] * curve
        else:
            given = dict(zip(_FILLS[name], partial, strict=True))
            angle = 2 * np.pi * given.get("frequency", order) * place + given.get("phase", 0)
            points += given["amplitude"] * np.sin(angle)
    if flags & _NORMALIZE and (peak := np.abs(points[:-1]).max()):
        points /= peak
    if flags & _WAVETABLE:
        return interpolation_pairs(points)
    return points[:-1, None].astype(np.float32)
