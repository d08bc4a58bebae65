"""Slices of a sound, with edges that do not click."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..runtime.stacks import slow_work
from .frames import Excerpt, Frames, Samples

_OPENING_SECONDS = 0.002
_CLOSING_SECONDS = 0.004
# A cut is on an attack if the sound moves so many times as fast after it as before.
_ATTACK_RISE = 3


class Slice(Excerpt):
    """A part of a sound with faded edges. It reads from the whole, and copies none of it."""

    def __init__(self, sound: Frames, name: str, first: int, stop: int) -> None:
        super().__init__(sound, first, sound.subtype)
        self.name, self.frames = name, stop - first
        self._opening, self._closing = (
            max(min(round(seconds * sound.sample_rate), self.frames // 4), 1)
            for seconds in (_OPENING_SECONDS, _CLOSING_SECONDS)
        )

    @slow_work
    def read(self, start: int, count: int) -> Samples:
        samples = super().read(start, count).copy()
        head = samples[: max(self._opening - start, 0)]
        rise = _rise(start + np.arange(len(head)), self._opening)
        if (step := self._step_under_attack) is None:
            head *= rise
        else:
            head -= step * (1 - rise)
        tail = samples[max(self.frames - self._closing - start, 0) :]
        tail *= _rise(self.frames - start - count + np.arange(len(tail))[::-1], self._closing)
        return samples

    @cached_property
    def _step_under_attack(self) -> Samples | None:
        """A fade would blunt an attack, so only the level that it starts from is taken away."""
        count = min(self._opening, self._first)
        if not count:
            return np.zeros(self.channels, np.float32)
        around = self._sound.read(self._first - count, count + self._opening)
        motion = np.abs(np.diff(around, axis=0)).max(axis=1)
        is_attack = motion[count - 1 :].max() > _ATTACK_RISE * motion[: count - 1].max(initial=0)
        return around[count - 1] if is_attack else None


def _rise(frames: NDArray[np.int_], length: int) -> Samples:
    return np.array(np.sin(np.pi / 2 * (frames[:, None] + 0.5) / length) ** 2, np.float32)
