"""What soundfile does not offer: more of libsndfile's calls, and a part of a file to open."""

import io
import os
from typing import Any, BinaryIO

import soundfile

from .frames import Samples

_FFI, _LIBRARY = soundfile._ffi, soundfile._snd  # noqa: SLF001 - it has no public way to them
_SET_ADD_PEAK_CHUNK = 0x1050


class SoundFile(soundfile.SoundFile):  # type: ignore[misc]
    def read_next(self, block: Samples) -> int:
        """Fill `block` and return the frames read. `read` seeks, which disturbs a lossy decoder."""
        pointer = _FFI.cast("float *", block.ctypes.data)
        return int(_LIBRARY.sf_readf_float(self._file, pointer, len(block)))

    def omit_peak_chunk(self) -> None:
        """Write no PEAK chunk: it holds the time, so equal sound would make different files."""
        _LIBRARY.sf_command(self._file, _SET_ADD_PEAK_CHUNK, _FFI.NULL, 0)


class FileView(io.RawIOBase):
    """A range of a file's bytes as a file of its own, with no name.

    `mend` is an offset, and bytes to read there instead.
    """

    def __init__(
        self, file: BinaryIO, offset: int, size: int, mend: tuple[int, bytes] | None = None
    ) -> None:
        self._file = file
        self._offset = offset
        self._size = size
        self._mend = mend or (0, b"")
        self._position = 0

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        self._position = max(0, offset + (0, self._position, self._size)[whence])
        return self._position

    def readinto(self, buffer: Any) -> int:
        wanted = max(0, min(len(buffer), self._size - self._position))
        if not wanted:
            return 0
        self._file.seek(self._offset + self._position)
        start, mended = self._mend
        data = self._file.read(wanted) or (mended[:wanted] if self._position == start else b"")
        buffer[: len(data)] = data
        for index, byte in enumerate(mended, start - self._position):
            if 0 <= index < len(data):
                buffer[index : index + 1] = bytes([byte])
        self._position += len(data)
        return len(data)
