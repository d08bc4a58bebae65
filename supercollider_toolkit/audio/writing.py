"""Writing a sound file: whole or not at all, and never clipped."""

import errno
import math
import os
import secrets
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import soundfile

from ..errors import AudioFileError, UsageError, suggest, warn_each_time
from ..runtime.stacks import slow_work
from . import ffmpeg
from .frames import Frames, Samples, first_bad_frame
from .libsndfile import SoundFile
from .reading import explain
from .resampling import resampled

SAMPLE_FORMATS = {
    "8": "PCM_U8",
    "16": "PCM_16",
    "24": "PCM_24",
    "32": "PCM_32",
    "float": "FLOAT",
    "double": "DOUBLE",
}
_BITS = {"PCM_U8": 8, "PCM_S8": 8, "PCM_16": 16, "PCM_24": 24, "PCM_32": 32}
_OTHER_8_BIT = {"PCM_U8": "PCM_S8", "PCM_S8": "PCM_U8"}
_FLOATS = ("FLOAT", "DOUBLE")
_LOSSLESS = {
    ".wav": "WAV",
    ".wave": "WAV",
    ".rf64": "RF64",
    ".w64": "W64",
    ".aif": "AIFF",
    ".aiff": "AIFF",
    ".aifc": "AIFF",
    ".caf": "CAF",
    ".flac": "FLAC",
}
_LOSSY = {
    ".ogg": ("OGG", "VORBIS"),
    ".oga": ("OGG", "VORBIS"),
    ".opus": ("OGG", "OPUS"),
    ".mp3": ("MP3", "MPEG_LAYER_III"),
}
_FFMPEG_MUXERS = {".m4a": "ipod", ".aac": "adts"}
_EXTENSIONS = [*_LOSSLESS, *_LOSSY, *_FFMPEG_MUXERS]
_CODEC_RATES = {
    "OPUS": (8000, 12000, 16000, 24000, 48000),
    "MPEG_LAYER_III": (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000),
    "VORBIS": range(8000, 192001),
}
_MOST_CHANNELS = {"MP3": 2, "FLAC": 8, "OGG": 8}
_LARGEST_32_BIT_FILE = (1 << 32) - (1 << 17)


def can_write(path: Path) -> bool:
    return path.suffix.lower() in _EXTENSIONS


def check_target(path: Path, channels: int = 1, sample_format: str | int | None = None) -> None:
    """Refuse an output that cannot be written, before any work goes into it."""
    _encoding(path, channels, "FLOAT", sample_format)
    check_place(path)


@slow_work
def check_place(path: Path) -> None:
    """Refuse a path at which no file of any kind can be written."""
    if path.is_symlink() and not path.exists():
        followed = Path(os.path.realpath(path))
        if followed.is_symlink() or not followed.parent.is_dir():
            raise AudioFileError(f"Cannot write {path}: it is a link that leads nowhere")
    if path.is_dir():
        raise AudioFileError(f"Cannot write {path}: it is a folder")
    if not path.parent.is_dir():
        raise AudioFileError(f"Cannot write {path}: the folder {path.parent} does not exist")
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise AudioFileError(f"Cannot write {path}: permission denied")


@slow_work
def write_file(
    sound: Frames, path: Path, sample_format: str | int | None = None, warns: bool = True
) -> None:
    """Write the type of file that the extension names, in the sound's own format if it can.

    It `warns` of a peak above full scale.
    """
    check_target(path, sound.channels, sample_format)
    container, subtype = _encoding(path, sound.channels, sound.subtype, sample_format)
    size = (
        sound.frames * sound.channels * _BITS.get(subtype, 64 if subtype == "DOUBLE" else 32) // 8
    )
    if size > _LARGEST_32_BIT_FILE and container == "AIFF":
        raise AudioFileError(f"Cannot write {path}: AIFF ends at 4 GB. Use .wav, .caf or .flac")
    if size > _LARGEST_32_BIT_FILE and container == "WAV":
        container = "RF64"
    peak = _peak(sound, path)
    gain = 1.0 if subtype in _FLOATS or peak <= 1 else 0.999 / peak
    if warns:
        _warn_of_peak(path, peak, gain)
    muxer = _FFMPEG_MUXERS.get(path.suffix.lower())
    with replacing(path) as partial:
        if muxer is None:
            _encode(sound, gain, partial, container, subtype)
            return
        with tempfile.TemporaryDirectory() as folder:
            _encode(sound, gain, Path(folder, "sound.wav"), container, subtype)
            ffmpeg.encode(Path(folder, "sound.wav"), partial, muxer, path)


@slow_work
def write_for_server(samples: Samples, sample_rate: int, path: Path) -> None:
    """Write a float WAV, which every scsynth can read."""
    try:
        _write_blocks([samples], path, sample_rate, samples.shape[1], "WAV", "FLOAT")
    except OSError as error:
        raise AudioFileError(f"Cannot write to {path.parent}: {_reason(path, error)}") from None


@slow_work
def write_resampled(sound: Frames, sample_rate: int, path: Path) -> None:
    """Write a sound of any length for scsynth, as Wave64 at `sample_rate`."""
    blocks: Iterable[Samples] = sound.blocks()
    if sample_rate != sound.sample_rate:
        blocks = resampled(blocks, sound.sample_rate, sample_rate, sound.channels)
    with replacing(path) as partial:
        _write_blocks(blocks, partial, sample_rate, sound.channels, "W64", "FLOAT")


@contextmanager
@slow_work
def replacing(path: Path) -> Iterator[Path]:
    """A file to write, which takes the place of `path` only once it is complete."""
    check_place(path)
    target = path.resolve()
    is_device = target.exists() and not target.is_file()
    partial = target if is_device else target.with_name(f".sctk-{secrets.token_hex(6)}.part")
    try:
        yield partial
        if not is_device:
            if target.exists():
                shutil.copymode(target, partial)
            partial.replace(target)
    except OSError as error:
        raise AudioFileError(f"Cannot write {path}: {_reason(path, error)}") from None
    except soundfile.LibsndfileError as error:
        raise AudioFileError(f"Cannot write {path}: {error.error_string}") from None
    finally:
        if not is_device:
            partial.unlink(missing_ok=True)


def _reason(path: Path, error: OSError) -> str:
    return (
        "the disk is full (no space left)" if error.errno == errno.ENOSPC else explain(path, error)
    )


def _encoding(
    path: Path, channels: int, original: str, sample_format: str | int | None
) -> tuple[str, str]:
    """libsndfile's names for the container and the sample format."""
    extension = path.suffix.lower()
    if not can_write(path):
        raise AudioFileError(
            f"Cannot write {path}: its extension must be one of {', '.join(_EXTENSIONS)}"
        )
    asked = None if sample_format is None else SAMPLE_FORMATS.get(str(sample_format).lower())
    if sample_format is not None and asked is None:
        hint = suggest(str(sample_format), SAMPLE_FORMATS)
        raise UsageError(f"{sample_format!r} is not a sample format. {hint}")
    if extension in _LOSSLESS:
        container = _LOSSLESS[extension]
        wanted = asked or (original if original in (*_BITS, *_FLOATS, "ULAW", "ALAW") else "PCM_24")
        choices = [wanted, _OTHER_8_BIT.get(wanted, wanted), *([] if asked else ["PCM_24"])]
        subtype = next((s for s in choices if soundfile.check_format(container, s)), None)
    else:
        container, lossy = _LOSSY.get(extension, ("WAV", "PCM_24"))
        subtype = None if asked else lossy
    if subtype is None:
        raise UsageError(f"A {extension} file cannot hold the sample format {sample_format!r}")
    if channels > _MOST_CHANNELS.get(container, channels):
        raise AudioFileError(
            f"Cannot write {channels} channels to {path}: "
            f"{extension} holds {_MOST_CHANNELS[container]} at most"
        )
    return container, subtype


def _peak(sound: Frames, path: Path) -> float:
    peak, start = 0.0, 0
    for block in sound.blocks():
        if (bad := first_bad_frame(block)) is not None:
            seconds = (start + bad) / sound.sample_rate
            raise AudioFileError(f"Cannot write {path}: NaN or infinity at {seconds:.3f} s")
        peak, start = max(peak, float(block.max()), -float(block.min())), start + len(block)
    return peak


def _warn_of_peak(path: Path, peak: float, gain: float) -> None:
    if peak <= 1:
        return
    over, down = 20 * math.log10(peak), -20 * math.log10(gain)
    if gain < 1:
        warn_each_time(
            f"{path} would clip, so it was turned down by {down:.2f} dB. "
            f"Its peak was {over:+.2f} dBFS"
        )
    elif round(over, 2):  # less is rounding, as in a full-scale sound that was passed through
        warn_each_time(
            f"{path} peaks at {over:+.2f} dBFS. Its float samples hold that, but it will clip "
            "when it is played or converted"
        )


def _encode(sound: Frames, gain: float, path: Path, container: str, subtype: str) -> None:
    blocks: Iterable[Any] = (block * np.float32(gain) for block in sound.blocks())
    rate = sound.sample_rate
    allowed = _CODEC_RATES.get(subtype, [rate])
    if rate not in allowed:
        rate = next((higher for higher in allowed if higher > rate), allowed[-1])
        blocks = resampled(blocks, sound.sample_rate, rate, sound.channels)
    if subtype in _BITS:
        blocks = (_rounded(block, _BITS[subtype]) for block in blocks)
    _write_blocks(blocks, path, rate, sound.channels, container, subtype)


def _rounded(block: Samples, bits: int) -> Any:
    """Round to integers here: libsndfile truncates, and scales differently in each container."""
    scale = 1 << (bits - 1)
    steps = np.clip(np.rint(block.astype(np.float64) * scale), -scale, scale - 1)
    return steps.astype(np.int32) << (32 - bits)


def _write_blocks(
    blocks: Iterable[Any], path: Path, rate: int, channels: int, container: str, subtype: str
) -> None:
    with path.open("w+b", buffering=0) as file:
        checked = _CheckedFile(file)
        try:
            with SoundFile(checked, "w", rate, channels, subtype, None, container) as out:
                out.omit_peak_chunk()
                for block in blocks:
                    out.write(block)
                    if checked.error:
                        break
        finally:
            if checked.error:
                raise checked.error


class _CheckedFile:
    """A file that keeps the error from a failed write, which libsndfile would lose."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self.error: OSError | None = None
        self.seek = file.seek
        self.tell = file.tell
        self.read = file.read

    def write(self, data: bytes) -> int:
        left = memoryview(data)
        try:
            while left:
                left = left[self._file.write(left) :]
        except OSError as error:
            self.error = self.error or error
        return len(data)
