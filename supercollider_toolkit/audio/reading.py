"""Opening a sound file by what it holds, whatever it is called."""

import io
import os
import shutil
import tempfile
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, BinaryIO, cast

import numpy as np
import soundfile

from ..errors import AudioFileError, ToolkitError, UsageError, reraising
from ..runtime.stacks import slow_work
from . import ffmpeg, headers, limits
from .frames import BLOCK_FRAMES, Frames, Samples, first_bad_frame
from .libsndfile import SoundFile
from .paths import as_path

_SEEKS_EXACTLY = ("PCM_", "FLOAT", "DOUBLE", "ULAW", "ALAW")
_UNKNOWN_LENGTH = 1 << 62
_MP3_BIT_RATE_RANGE = 20
_MP3_LENGTH_SLACK = 4 * 1152
# A tag that was removed can leave zeros before an MP3's first frame.
_MOST_PADDING = 1 << 16

_watched: ContextVar[list[Path] | None] = ContextVar("watched", default=None)


class FileFrames(Frames):
    """A sound read from a file, which stays open and so may be moved or deleted as it plays."""

    def __init__(
        self, name: str, sound: SoundFile, file: BinaryIO, low_24_of_32: bool = False
    ) -> None:
        subtype = "PCM_24" if low_24_of_32 else sound.subtype
        super().__init__(name, sound.frames, sound.channels, sound.samplerate, subtype)
        self._sound = sound
        self._low_24_of_32 = low_24_of_32
        self._lock = threading.Lock()
        weakref.finalize(self, _close, sound, file)

    @slow_work
    def read(self, start: int, count: int) -> Samples:
        with self._lock, _reporting(self.name):
            if self._sound.tell() != start:
                self._sound.seek(start)
            block = self._sound.read(
                count, "int32" if self._low_24_of_32 else "float32", always_2d=True
            )
        if len(block) < count:
            seconds = (start + len(block)) / self.sample_rate
            raise AudioFileError(f"{self.name} is cut off: its sound ends at {seconds:.3f} s")
        if self._low_24_of_32:
            return cast(Samples, (block << 8).astype(np.float32) / np.float32(1 << 31))
        bad = first_bad_frame(block) if self.subtype in ("FLOAT", "DOUBLE") else None
        if bad is not None:
            seconds = (start + bad) / self.sample_rate
            raise AudioFileError(f"{self.name} holds NaN or infinity at {seconds:.3f} s")
        return cast(Samples, block)


@slow_work
def open_file(path: str | os.PathLike[str]) -> Frames:
    """The sound in a file, or an error that says what is wrong with it."""
    path = as_path(path)
    note_read(path)
    with _reporting(str(path)):
        file = _seekable(path)
        try:
            sound = _open(path, file)
        except BaseException:
            file.close()
            raise
    if not sound.frames:
        raise AudioFileError(f"{path} is empty: it has a header but no sound")
    sound.read(sound.frames - 1, 1)  # a FLAC that is cut off fails only here
    return sound


@contextmanager
def watching_reads() -> Iterator[list[Path]]:
    """A list that collects the files which the code inside opens."""
    opened: list[Path] = []
    token = _watched.set(opened)
    try:
        yield opened
    finally:
        _watched.reset(token)


def note_read(path: Path) -> None:
    if (watched := _watched.get()) is not None:
        watched.append(path.absolute())


@slow_work
def read_bytes(
    path: Path, what: str, megabytes: int, refusal: type[ToolkitError] = UsageError
) -> bytes:
    """All of a file, unless it is too large to be `what` it should be."""
    note_read(path)
    try:
        with path.open("rb") as file:
            data = file.read((megabytes << 20) + 1)
    except OSError as error:
        raise refusal(f"Cannot read {path}: {explain(path, error)}") from None
    if len(data) > megabytes << 20:
        raise refusal(f"{path} is over {megabytes} MB, too large for {what}")
    return data


def explain(path: Path, error: OSError) -> str:
    """Why a file could not be opened."""
    if isinstance(error, FileNotFoundError):
        if not path.parent.is_dir():
            return f"the folder {path.parent} does not exist"
        return "there is no such file"
    if os.path.isdir(path):  # noqa: PTH112 - Path's raises
        return "it is a folder"
    return (error.strerror or str(error)).lower()


@contextmanager
def _reporting(name: str) -> Iterator[None]:
    try:
        yield
    except headers.CutOff as error:
        raise AudioFileError(f"{name} is cut off: {error}") from None
    except soundfile.LibsndfileError as error:
        raise AudioFileError(f"{name} is cut off or damaged ({error.error_string})") from None
    except OSError as error:
        raise AudioFileError(f"Cannot read {name}: {explain(Path(name), error)}") from None


def _seekable(path: Path) -> BinaryIO:
    file = path.open("rb", buffering=0)
    if file.seekable():
        return file
    with file:
        copy = _temporary()
        shutil.copyfileobj(file, copy)
        return copy


def _temporary() -> BinaryIO:
    return cast(BinaryIO, tempfile.TemporaryFile(buffering=0))


def _open(path: Path, file: BinaryIO) -> Frames:
    file.seek(0)
    head = file.read(16)
    if not head:
        raise AudioFileError(f"{path} is empty")
    try:
        layout = headers.inspect(file)
    except headers.Joined:
        return _through_ffmpeg(path, file, head)
    if layout:
        _check_limits(path, layout.sample_rate, layout.channels)
        sound = _raw(file, layout)
        _check_limits(path, layout.sample_rate, layout.channels, sound.frames)
        return FileFrames(str(path), sound, file, layout.low_24_of_32)
    try:
        file.seek(0)
        # Given no name, libsndfile cannot be misled by the extension.
        sound = SoundFile(_FileView(file, 0, _size(file), headers.caf_length(file)))
    except soundfile.LibsndfileError:
        return _through_ffmpeg(path, file, head)
    known = sound.frames < _UNKNOWN_LENGTH
    _check_limits(path, sound.samplerate, sound.channels, sound.frames if known else 0)
    if known and sound.subtype.startswith(_SEEKS_EXACTLY):
        return FileFrames(str(path), sound, file)
    promised = known and (sound.format != "MP3" or headers.mp3_extent(file) is not None)
    if sound.format == "MP3" and not promised:
        # libsndfile stops at a length that it guesses from the first frame and the file's size,
        # so it is shown a size that no change of bit rate can outlast.
        sound.close()
        size = _MP3_BIT_RATE_RANGE * _size(file)
        no_closing_tag = (size - 128, bytes(128))
        sound = SoundFile(_FileView(file, 0, size, no_closing_tag))
    with file, sound:
        return _decoded(path, sound, promised)


def _check_limits(path: Path, sample_rate: int, channels: int, frames: int = 0) -> None:
    with reraising(UsageError, AudioFileError):
        limits.check_shape(str(path), sample_rate, channels, frames)


def _raw(file: BinaryIO, layout: headers.WavLayout) -> SoundFile:
    return SoundFile(
        _FileView(file, layout.offset, layout.size),
        samplerate=layout.sample_rate,
        channels=layout.channels,
        subtype=layout.subtype,
        endian="LITTLE",
        format="RAW",
    )


def _through_ffmpeg(path: Path, file: BinaryIO, head: bytes) -> Frames:
    file.seek(0)
    kind = ffmpeg.kind_of(head) or ffmpeg.kind_of(file.read(_MOST_PADDING).lstrip(b"\0"))
    if kind is None:
        raise AudioFileError(f"{path} is not a sound file, or not in a format that is known")
    file.close()
    wav = _temporary()
    ffmpeg.decode(path, kind, wav)
    sound = _open(path, wav)
    sound.subtype = "PCM_24"
    return sound


def _decoded(path: Path, sound: SoundFile, promised: bool) -> Frames:
    """Decode to a temporary file: a lossy codec neither seeks exactly nor knows its length."""
    copy = _temporary()
    block = np.empty((BLOCK_FRAMES, sound.channels), "<f4")
    frames = 0
    while count := sound.read_next(block):
        block[:count].tofile(copy)
        frames += count
        _check_limits(path, sound.samplerate, sound.channels, frames)
    if promised and frames < sound.frames - _MP3_LENGTH_SLACK:
        rate = sound.samplerate
        raise headers.CutOff(f"it holds {frames / rate:.2f} s of {sound.frames / rate:.2f} s")
    size = 4 * frames * sound.channels
    layout = headers.WavLayout(0, size, sound.channels, sound.samplerate, "FLOAT", False)
    decoded = FileFrames(str(path), _raw(copy, layout), copy)
    decoded.subtype = sound.subtype
    return decoded


def _close(sound: SoundFile, file: BinaryIO) -> None:
    sound.close()
    file.close()


def _size(file: BinaryIO) -> int:
    return file.seek(0, os.SEEK_END)


class _FileView(io.RawIOBase):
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
