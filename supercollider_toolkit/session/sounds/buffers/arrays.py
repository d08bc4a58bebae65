"""Checking the values that are given for a buffer, and laying out a wavetable."""

from typing import Any

import numpy as np

from ....audio import limits
from ....audio.frames import Samples
from ....errors import UsageError, reraising

# A WAV file, in which they travel, holds 4 GB.
MOST_VALUES = (1 << 30) - 1024


def check_size(frames: int, channels: int) -> None:
    if frames * channels > MOST_VALUES:
        raise UsageError(
            f"A buffer holds {MOST_VALUES:,} values (4 GB) at most, not {frames * channels:,}"
        )


def checked_values(values: Any) -> Samples:
    """A copy, as frames by channels. Integers keep their values, as a table of notes must."""
    with reraising(ValueError, UsageError, "A buffer's values must form an array: "):
        array = np.asarray(values)
    if array.dtype.kind not in "fiub" or array.ndim not in (1, 2):
        what = f"{array.dtype} of shape {array.shape}" if array.ndim else repr(values)
        raise UsageError(
            f"A buffer's values are numbers, in one dimension or as frames by channels, not {what}"
        )
    if not array.size:
        raise UsageError("There are no values: a buffer has at least one frame")
    check_size(array.size, 1)
    with np.errstate(over="ignore"):
        samples = np.array(array.reshape(len(array), -1), np.float32, order="C")
    if not np.isfinite(samples).all():
        frame = int(np.argmin(np.isfinite(samples).all(axis=1)))
        raise UsageError(f"A buffer's values must be finite, and frame {frame} is {array[frame]}")
    return samples


def check_channels(samples: Samples, channels: int | None) -> None:
    """Refuse values that have other than so many channels, or with None too many."""
    frames, given = samples.shape
    if given == channels or (channels is None and given <= limits.MOST_CHANNELS):
        return
    if given == 1:
        advice = f"For interleaved values, .reshape(-1, {channels}); to copy, np.column_stack"
    elif channels in (None, frames):
        advice = "They are frames by channels, so transpose the array with .T"
    else:
        advice = "Choose some, as in values[:, :1]"
    wanted = channels or f"{limits.MOST_CHANNELS} at most"
    raise UsageError(
        f"The values have {given} channel{'s' * (given > 1)}, and the buffer has {wanted}. {advice}"
    )


def interpolation_pairs(points: Any) -> Samples:
    """The wavetable form: for each step between two points, an intercept and a slope."""
    here, after = points[:-1], points[1:]
    return np.column_stack([2 * here - after, after - here]).reshape(-1, 1).astype(np.float32)


def wavetable_of(values: Any, wrap: bool | None, steps: int | None = None) -> Samples:
    """A cycle, or a curve that does not `wrap`, in so many steps or else a power of two."""
    samples = checked_values(values)
    if samples.shape[1] != 1 or len(samples) < 2:
        raise UsageError(
            f"A wavetable is one row of two or more values, not of shape {np.shape(values)}"
        )
    points = samples[:, 0].astype(np.float64)
    if wrap is None:
        wrap = _is_a_cycle(points)
    if wrap:
        points = np.append(points, points[0])
    given = len(points) - 1
    steps = steps or 1 << (given - 1).bit_length()
    places = np.linspace(0, given, steps + 1)
    return interpolation_pairs(np.interp(places, np.arange(given + 1), points))


def _is_a_cycle(points: Any) -> bool:
    """A curve has one point more than a power of two, never turns, or ends far from its start."""
    steps, slopes = len(points) - 1, np.diff(points)
    if not steps & (steps - 1) or slopes.min() >= 0 or slopes.max() <= 0:
        return False
    return bool(abs(points[0] - points[-1]) <= 4 * np.abs(slopes).max())
