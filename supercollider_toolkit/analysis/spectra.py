"""Short-time spectra."""

from functools import cache
from math import log2
from typing import Any, TypeAlias

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]


def size_for(seconds: float, sample_rate: float) -> int:
    """The power of two that lasts most nearly so long."""
    return 1 << round(log2(seconds * sample_rate))


@cache
def hann(size: int) -> Array:
    return np.hanning(size + 1)[:-1].astype(np.float32)


def rfft(values: Array, size: int | None = None) -> Array:
    """The FFT divided by its size. With no scaling, numpy uses doubles and takes thrice as long."""
    return np.fft.rfft(values, size, norm="forward")


def spectra(channels: Array, size: int, hop: int) -> Array:
    """The STFT of the last axis, which becomes frames by bins. Frame n begins at n hops."""
    return rfft(sliding_window_view(channels, size, -1)[..., ::hop, :] * hann(size))


def power_of(spectrum: Array) -> Array:
    """A spectrum's power, summed over the channels, which are the first axis."""
    power: Array = (spectrum.real**2 + spectrum.imag**2).sum(axis=0)
    return power


def widened(values: Array, reach: int) -> Array:
    """The largest value within `reach` of each, along the last axis."""
    result = values.copy()
    for distance in range(1, reach + 1):
        np.maximum(result[..., distance:], values[..., :-distance], out=result[..., distance:])
        np.maximum(result[..., :-distance], values[..., distance:], out=result[..., :-distance])
    return result
