"""Measuring a stretch of noise as `resynth`'s thresholds will see it."""

from typing import Any

import numpy as np

from ..audio.clip import open_source
from ..audio.frames import BLOCK_FRAMES
from ..errors import UsageError, finite
from ..graph.controls import check_value
from ..runtime.handles import impl
from ..runtime.stacks import slow_work
from ..session import Sample
from .responses import Levels
from .windows import SIZE, WINDOW, window_samples

# A bin of steady noise is this far over its mean power in one frame of 3,000.
_MARGIN_DB = 9
_TINY = 1e-30


@slow_work
def noise_ceiling(
    source: Any, start: float, seconds: float | None, size: int, window: str | int
) -> tuple[Levels, Levels]:
    """Return each bin's frequency, and the dB that the noisiest channel seldom passes there."""
    size = int(check_value(SIZE, "size", size))
    shape = window_samples(int(check_value(WINDOW, "window", window)), size)
    sound = impl(source).sound if isinstance(source, Sample) else open_source(source)
    rate, hop = sound.sample_rate, size // 4
    first = round(finite("start", start, 0) * rate)
    stop = sound.frames if seconds is None else first + round(finite("seconds", seconds, 0) * rate)
    if first >= sound.frames or stop > sound.frames + 1:
        raise UsageError(
            f"{sound.name} lasts {sound.seconds:.3f} s, so it has no noise from {first / rate:g} s"
            + (f" to {stop / rate:g} s" if stop > first else "")
        )
    stop = min(stop, sound.frames)
    if stop - first < 2 * size:
        raise UsageError(
            f"{(stop - first) / rate:.3f} s of noise is too little to learn from: at size {size} "
            f"it takes {2 * size / rate:.3f} s, and half a second is better"
        )
    total, count = np.zeros((sound.channels, size // 2 + 1)), 0
    for begin in range(first, stop - size + 1, BLOCK_FRAMES):
        block = sound.read(begin, min(BLOCK_FRAMES + size - hop, stop - begin))
        frames = np.lib.stride_tricks.sliding_window_view(block, size, axis=0)[::hop]
        total += (np.abs(np.fft.rfft(frames * shape)) ** 2).sum(axis=0)
        count += len(frames)
    power = total.max(axis=0) / count / (shape.sum() / 2) ** 2
    # A short stretch measures some bins too low. Their neighbours correct that; a hum stays sharp.
    around = np.convolve(np.pad(power, 1, "edge"), np.ones(3) / 3, "valid")
    levels = 10 * np.log10(np.maximum(power, around) + _TINY) + _MARGIN_DB
    return np.fft.rfftfreq(size, 1 / rate).astype(np.float64), levels
