"""Opening a sound file by what it holds, whatever it is called."""

import io
import mmap
import os
import shutil
import tempfile
import threading
import weakref
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from pathlib import Path
from typing import Any, BinaryIO, cast

import numpy as np
import soundfile

from ..errors import AudioFileError, ToolkitError, UsageError, reraising
from ..runtime.stacks import slow_work
from . import decoding, ffmpeg, headers, limits, mpeg
from .frames import Frames, Samples, first_bad_frame
from .libsndfile import FileView, SoundFile
from .paths import as_path

_SEEKS_EXACTLY = ("PCM_", "FLOAT", "DOUBLE", "ULAW", "ALAW")
_SEEKS_BY_BLOCK = ("PAF", "SDS")
_PCM_BYTES = {"PCM_16": 2, "PCM_24": 3}
_UNKNOWN_LENGTH = 1 << 62
_PIECE_BYTES = 1 << 18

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
            block = self._decoded(start, count)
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

    def _decoded(self, start: int, count: int) -> Any:
        if self._sound.tell() != start:
            self._sound.seek(start)
        return self._sound.read(count, "int32" if self._low_24_of_32 else "float32", always_2d=True)


class _PcmFrames(FileFrames):
    """A WAV of 16 or 24 bits, read by numpy. libsndfile would wait for the GIL at each 8 kB."""

    def __init__(self, name: str, sound: SoundFile, file: BinaryIO, offset: int) -> None:
        super().__init__(name, sound, file)
        self._file, self._offset, self._width = file, offset, _PCM_BYTES[sound.subtype]

    def _decoded(self, start: int, count: int) -> Any:
        width, frame = self._width, self._width * self.channels
        self._file.seek(self._offset + start * frame)
        data, size = b"", min(count, self.frames - start) * frame
        while len(data) < size and (more := self._file.read(size - len(data))):
            data += more
        values = len(data) // frame * self.channels
        if width == 2:
            block = np.frombuffer(data, "<i2", values) * np.float32(2**-15)
        else:  # each value with the byte before it, which the shift drops
            wide = np.ndarray(values, "<i4", b"\0" + data, strides=(width,))
            block = (wide >> 8).astype(np.float32) * np.float32(2**-23)
        return block.reshape(-1, self.channels)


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
    data, limit = io.BytesIO(), megabytes << 20
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            # In pieces: `read` allocates all that it is asked for, and a pipe has no size.
            while size <= limit and (piece := file.read(_PIECE_BYTES)):
                data.write(piece)
                size = data.tell()
    except OSError as error:
        raise refusal(f"Cannot read {path}: {explain(path, error)}") from None
    if size > limit:
        raise refusal(f"{path} is over {megabytes} MB, too large for {what}")
    return data.getvalue()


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
    if not _size(file):
        raise AudioFileError(f"{path} is empty")
    try:
        layout = headers.inspect(file)
    except headers.Joined:
        return _through_ffmpeg(path, file)
    if isinstance(layout, headers.WavLayout):
        _check_limits(path, layout.sample_rate, layout.channels)
        sound = _raw(file, layout)
        _check_limits(path, layout.sample_rate, layout.channels, sound.frames)
        if layout.subtype in _PCM_BYTES and not layout.low_24_of_32:
            return _PcmFrames(str(path), sound, file, layout.offset)
        return FileFrames(str(path), sound, file, layout.low_24_of_32)
    if layout and layout.is_mpeg and (frames := _as_mpeg(path, file, layout.offset, layout.size)):
        return frames
    if layout and not layout.is_plain:
        wav = _as_plain_wav(file, layout)
        return _through_libsndfile(path, wav) or _through_ffmpeg(path, wav, is_copy=True)
    head = _head(file)
    frames = _as_mpeg(path, file) if mpeg.has_sync(head) else _through_libsndfile(path, file)
    if not frames and not ffmpeg.kind_of(head):
        frames = _as_mpeg(path, file)  # after junk
    return frames or _through_ffmpeg(path, file)


def _through_libsndfile(path: Path, file: BinaryIO) -> Frames | None:
    try:
        # Given no name, libsndfile cannot be misled by the extension.
        sound = SoundFile(_for_libsndfile(file))
    except soundfile.LibsndfileError:
        return None
    frames = sound.frames if sound.frames < _UNKNOWN_LENGTH else None
    _check_limits(path, sound.samplerate, sound.channels, frames or 0)
    seeks = sound.subtype.startswith(_SEEKS_EXACTLY) and sound.format not in _SEEKS_BY_BLOCK
    if frames is not None and seeks:
        return FileFrames(str(path), sound, file)
    with file, sound:
        blocks = decoding.blocks_of(sound, frames or 0)
        return _stored(path, blocks, sound.samplerate, sound.channels, sound.subtype)


def _for_libsndfile(file: BinaryIO) -> FileView | int:
    """A FLAC's descriptor, where it can be shared: through Python, each read waits for the GIL."""
    file.seek(0)
    if os.name == "posix" and file.read(4) == b"fLaC":
        file.seek(0)
        return os.dup(file.fileno())  # which libsndfile closes, even if it fails
    return FileView(file, 0, _size(file), headers.caf_length(file))


def _as_mpeg(path: Path, file: BinaryIO, offset: int = 0, size: int | None = None) -> Frames | None:
    with _mapped(file) as data:
        streams = mpeg.streams_in(data, offset, len(data) if size is None else offset + size)
        if not streams:
            return None
        first, channels = streams[0].format, max(each.format.channels for each in streams)
        blocks = decoding.mpeg_blocks(data, streams, first.sample_rate, channels)
        with file:
            subtype = "MPEG_LAYER_" + "I" * first.layer
            return _stored(path, blocks, first.sample_rate, channels, subtype)


def _head(file: BinaryIO) -> bytes:
    """The first bytes after any tags and padding."""
    with _mapped(file) as data:
        start = mpeg.after_tags(data)
        return data[start : start + 16]


def _mapped(file: BinaryIO) -> AbstractContextManager[mpeg.Bytes]:
    try:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except OSError:  # not every file system can
        file.seek(0)
        return nullcontext(file.read())


def _as_plain_wav(file: BinaryIO, layout: headers.CodedWav) -> BinaryIO:
    wav = _temporary()
    with file:
        wav.write(layout.plain_header())
        shutil.copyfileobj(FileView(file, layout.offset, layout.size), wav)
    return wav


def _check_limits(path: Path, sample_rate: int, channels: int, frames: int = 0) -> None:
    with reraising(UsageError, AudioFileError):
        limits.check_shape(str(path), sample_rate, channels, frames)


def _raw(file: BinaryIO, layout: headers.WavLayout) -> SoundFile:
    return SoundFile(
        FileView(file, layout.offset, layout.size),
        samplerate=layout.sample_rate,
        channels=layout.channels,
        subtype=layout.subtype,
        endian="LITTLE",
        format="RAW",
    )


def _through_ffmpeg(path: Path, file: BinaryIO, is_copy: bool = False) -> Frames:
    with file:
        file.seek(0)
        kind = ffmpeg.kind_of(file.read(16)) or ffmpeg.kind_of(_head(file))
        if kind is None:
            raise AudioFileError(f"{path} is not a sound file, or not in a format that is known")
        file.seek(0)
        ffmpeg.decode(path, kind, wav := _temporary(), file if is_copy else None)
    sound = _open(path, wav)
    sound.subtype = "PCM_24"
    return sound


def _stored(
    path: Path, blocks: Iterator[Samples], sample_rate: int, channels: int, subtype: str
) -> Frames:
    """Decode to a temporary file: a lossy codec neither seeks exactly nor knows its length."""
    copy, frames = _temporary(), 0
    for block in blocks:
        block.tofile(copy)
        frames += len(block)
        _check_limits(path, sample_rate, channels, frames)
    layout = headers.WavLayout(0, 4 * frames * channels, channels, sample_rate, "FLOAT", False)
    decoded = FileFrames(str(path), _raw(copy, layout), copy)
    decoded.subtype = subtype
    return decoded


def _close(sound: SoundFile, file: BinaryIO) -> None:
    sound.close()
    file.close()


def _size(file: BinaryIO) -> int:
    return file.seek(0, os.SEEK_END)
