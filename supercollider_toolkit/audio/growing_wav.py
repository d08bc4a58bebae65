"""A WAV file that is whole at every moment while it is being written.

libsndfile fills in the lengths only as it closes a file, so this header is written by hand.
"""

import os
import struct
from pathlib import Path

import numpy as np

from ..runtime.stacks import slow_work
from .frames import Samples

_BYTES = 3
_LARGEST_RIFF = 0xFFFF_FFFF
_HEADER_BYTES = 80


class GrowingWav:
    """Writes a 24-bit WAV. Beyond 4 GB it becomes RF64, for which a JUNK chunk keeps room."""

    @slow_work
    def __init__(self, path: Path, sample_rate: int, channels: int) -> None:
        self.frames = 0
        self._sample_rate = sample_rate
        self._channels = channels
        self._file = path.open("wb")
        self._write_header()

    @slow_work
    def append(self, samples: Samples) -> None:
        full = 1 << 23
        whole = np.clip(np.round(np.nan_to_num(samples) * full), -full, full - 1).astype("<i4")
        self._file.seek(_HEADER_BYTES + self.frames * self._channels * _BYTES)
        self._file.write(whole.reshape(-1, 1).view(np.uint8)[:, :_BYTES].tobytes())
        self._file.flush()
        self.frames += len(samples)
        self._write_header()

    @slow_work
    def make_durable(self) -> None:
        os.fsync(self._file.fileno())

    @slow_work
    def close(self) -> None:
        """Some file systems find that they are full only when the data is forced out."""
        with self._file:
            self._file.flush()
            self.make_durable()

    def _write_header(self) -> None:
        frame = self._channels * _BYTES
        data = self.frames * frame
        riff = _HEADER_BYTES - 8 + data
        is_large = riff > _LARGEST_RIFF
        sizes = struct.pack("<3QI", riff, data, self.frames, 0) if is_large else bytes(28)
        shape = (1, self._channels, self._sample_rate, self._sample_rate * frame, frame, 8 * _BYTES)
        self._file.seek(0)
        self._file.write(
            struct.pack(
                "<4sI4s", b"RF64" if is_large else b"RIFF", min(riff, _LARGEST_RIFF), b"WAVE"
            )
            + struct.pack("<4sI", b"ds64" if is_large else b"JUNK", len(sizes))
            + sizes
            + struct.pack("<4sI2H2I2H", b"fmt ", 16, *shape)
            + struct.pack("<4sI", b"data", _LARGEST_RIFF if is_large else data)
        )
        self._file.flush()
