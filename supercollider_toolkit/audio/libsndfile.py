"""The calls of libsndfile that soundfile does not offer."""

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
