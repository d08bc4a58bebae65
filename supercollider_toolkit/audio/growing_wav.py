"""A WAV file that is whole at every moment while it is being written.

libsndfile fills in the lengths only as it closes a file, so this header is written by hand.
"""

import os
import struct
from pathlib import Path

import numpy as np

from ..runtime.stacks import slow_work
from .frames import Samples

_INTEGER, _FLOAT = 1, 3
_LARGEST_RIFF = 0xFFFF_FFFF
_HEADER_BYTES = 80


class GrowingWav:
    """Writes a 24-bit or float WAV. Beyond 4 GB it is RF64, for which a JUNK chunk keeps room."""

    @slow_work
    def __init__(self, path: Path, sample_rate: int, channels: int, is_float: bool = False) -> None:
        self.frames = 0
        self._format, self._bytes = (_FLOAT, 4) if is_float else (_INTEGER, 3)
        self._sample_rate = sample_rate
        self._channels = channels
        self._file = path.open("wb")
        self._write_header()

    @slow_work
    def append(self, samples: Samples) -> None:
        self._file.seek(_HEADER_BYTES + self.frames * self._channels * self._bytes)
        self._file.write(self._encoded(np.nan_to_num(samples)))
        self._file.flush()
        self.frames += len(samples)
        self._write_header()

    @slow_work
    def pad_to(self, frames: int) -> None:
        """Add silence up to that length."""
        if frames > self.frames:
            self._file.truncate(_HEADER_BYTES + frames * self._channels * self._bytes)
            self.frames = frames
            self._write_header()

    @slow_work
    def make_durable(self) -> None:
        os.fsync(self._file.fileno())

    @slow_work
    def close(self, frames: int = 0) -> None:
        """End it, no shorter than `frames`."""
        with self._file:
            self.pad_to(frames)
            # Some file systems find that they are full only when the data is forced out.
            self._file.flush()
            self.make_durable()

    def _encoded(self, samples: Samples) -> bytes:
        if self._format == _FLOAT:
            return samples.astype("<f4").tobytes()
        full = 1 << 23
        whole = np.clip(np.round(samples * full), -full, full - 1).astype("<i4")
        return whole.reshape(-1, 1).view(np.uint8)[:, :3].tobytes()

    def _write_header(self) -> None:
        frame = self._channels * self._bytes
        data = self.frames * frame
        riff = _HEADER_BYTES - 8 + data
        is_large = riff > _LARGEST_RIFF
        sizes = struct.pack("<3QI", riff, data, self.frames, 0) if is_large else bytes(28)
        rate = self._sample_rate
        shape = (self._format, self._channels, rate, rate * frame, frame, 8 * self._bytes)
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
