"""Changing a sound's sample rate, a block at a time."""

from collections.abc import Iterable, Iterator

import numpy as np

from .frames import Samples


def resampled(blocks: Iterable[Samples], old: int, new: int, channels: int) -> Iterator[Samples]:
    import soxr

    stream = soxr.ResampleStream(old, new, channels)
    for block in blocks:
        yield stream.resample_chunk(np.ascontiguousarray(block))
    yield stream.resample_chunk(np.zeros((0, channels), np.float32), last=True)
