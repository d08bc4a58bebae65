"""Checking sound files' headers for what libsndfile silently gets wrong.

It reads a cut-off file as a short one, takes a WAV of unknown length as empty, and misreads 24-bit
samples in four bytes. The headers tell all of these.
"""

import os
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO

_PCM, _FLOAT, _A_LAW, _MU_LAW, _EXTENSIBLE = 1, 3, 6, 7, 0xFFFE
_SUBTYPES = {
    (_PCM, 1): "PCM_U8",
    (_PCM, 2): "PCM_16",
    (_PCM, 3): "PCM_24",
    (_PCM, 4): "PCM_32",
    (_FLOAT, 4): "FLOAT",
    (_FLOAT, 8): "DOUBLE",
    (_A_LAW, 1): "ALAW",
    (_MU_LAW, 1): "ULAW",
}
_OGG_FIRST_PAGE = 2
_MP3_SIZE_SLACK = 2048


class CutOff(Exception):
    """The file ends before its header says that it does."""


class Joined(Exception):
    """Several files one after another, of which libsndfile would read only the first."""


@dataclass(frozen=True)
class WavLayout:
    """Where the samples of an uncompressed WAV file are, and how they are stored."""

    offset: int
    size: int
    channels: int
    sample_rate: int
    subtype: str
    # `arecord -f S24_LE` puts each sample in the low three bytes of four.
    low_24_of_32: bool


def inspect(file: BinaryIO) -> WavLayout | None:
    """Raise CutOff or Joined for a file that is, and give the layout of an uncompressed WAV."""
    size = file.seek(0, os.SEEK_END)
    file.seek(0)
    head = file.read(12)
    try:
        if head[:4] in (b"RIFF", b"RF64", b"BW64") and b"WAVE".startswith(head[8:]):
            return _wav(file, size)
        if head[:4] == b"FORM" and head[8:] in (b"AIFF", b"AIFC"):
            _check_chunk(_chunks(file, 12, size, ">I"), b"SSND", size)
        elif head[:4] == b"RIFX":
            _check_chunk(_chunks(file, 12, size, ">I"), b"data", size)
        elif head[:4] == b"caff":
            _check_chunk(_chunks(file, 8, size, ">q", padded=False), b"data", size)
        elif head[:4] == b"riff":
            _check_size(struct.unpack("<4xQ", file.read(12))[0] % (1 << 63) - 40, size - 40)
        elif head[:4] == b".snd":
            start, promised = struct.unpack(">4xII", head)
            _check_size(promised, size - start)
        elif head[:4] == b"OggS":
            _check_ogg_pages(file, size)
        else:
            _check_mp3(file, size)
    except struct.error:
        raise CutOff("it ends inside its header") from None
    return None


def caf_length(file: BinaryIO) -> tuple[int, bytes] | None:
    """Where a CAF of unknown length says so, which libsndfile refuses, and what it should say."""
    end = file.seek(0, os.SEEK_END)
    file.seek(0)
    if file.read(4) == b"caff":
        for name, start, size in _chunks(file, 8, end, ">q", padded=False):
            if name == b"data":
                return (start - 8, struct.pack(">q", end - start)) if size < 0 else None
    return None


def _chunks(
    file: BinaryIO, offset: int, end: int, layout: str, padded: bool = True
) -> Iterator[tuple[bytes, int, int]]:
    """The name, first byte and size of each chunk."""
    header = 4 + struct.calcsize(layout)
    while offset + header <= end:
        file.seek(offset)
        name, (size,) = file.read(4), struct.unpack(layout, file.read(header - 4))
        yield name, offset + header, size
        offset += header + max(size, 0)
        if padded and size % 2:
            file.seek(offset)
            offset += not file.read(1).isalnum()  # some writers leave the pad byte out


def _is_placeholder(size: int) -> bool:
    """What programs that write to a pipe put for a length: the most that the field holds."""
    return any(0 <= limit - size <= 1 << 16 for limit in (0x7F000008, 1 << 31, 1 << 32, 1 << 63))


def _check_size(promised: int, present: int) -> None:
    if promised > present and not _is_placeholder(promised):
        raise CutOff(f"its header promises {promised:,} bytes of sound, and {present:,} are there")


def _check_chunk(chunks: Iterator[tuple[bytes, int, int]], wanted: bytes, end: int) -> None:
    for name, start, size in chunks:
        if name == wanted:
            return _check_size(size, end - start)
    raise CutOff("it ends before its sound begins")


def _wav(file: BinaryIO, end: int) -> WavLayout | None:
    found: dict[bytes, tuple[int, int]] = {}
    for name, start, size in _chunks(file, 12, end, "<I"):
        found.setdefault(name, (start, size))
        if b"data" in found and b"fmt " in found:
            break
    else:
        raise CutOff("it ends before its sound begins")
    start, size = found[b"data"]
    if b"ds64" in found and size == 0xFFFFFFFF:
        file.seek(found[b"ds64"][0] + 8)
        (size,) = struct.unpack("<q", file.read(8))
    file.seek(4)
    (riff_size,) = struct.unpack("<I", file.read(4))
    # A recorder that never closed its file leaves 0; a closed, empty file may have tags after it.
    unknown = size < 0 or (size == 0 and not _is_tag(file, start))
    if unknown or (_is_placeholder(size) and riff_size + 8 != end):
        size = end - start
    _check_size(size, end - start)

    file.seek(found[b"fmt "][0])
    tag, channels, sample_rate, _, frame_bytes, bits = struct.unpack("<HHIIHH", file.read(16))
    extensible = tag == _EXTENSIBLE
    if extensible:
        (tag,) = struct.unpack("<8xH", file.read(10))
    width = frame_bytes // channels if channels else 0
    subtype = _SUBTYPES.get((tag, width))
    if subtype is None or bits > 8 * width:
        return None
    low_24_of_32 = subtype == "PCM_32" and bits == 24 and not extensible
    return WavLayout(start, min(size, end - start), channels, sample_rate, subtype, low_24_of_32)


def _is_tag(file: BinaryIO, offset: int) -> bool:
    file.seek(offset)
    return file.read(4).lower() in (b"list", b"id3 ", b"cue ", b"junk", b"bext", b"smpl", b"ixml")


def _check_ogg_pages(file: BinaryIO, end: int) -> None:
    """The last page must be whole. It need not be marked as the last: recorded streams are not."""
    offset, has_sound = 0, False
    while file.seek(offset) < end and (page := file.read(27 + 255)).startswith(b"OggS"):
        flags, segments = struct.unpack_from("5xB20xB", page)
        if flags & _OGG_FIRST_PAGE and has_sound:
            raise Joined
        has_sound = not flags & _OGG_FIRST_PAGE
        offset += 27 + segments + sum(page[27 : 27 + segments])
    if offset > end:
        raise CutOff("it ends in the middle of a page")


def mp3_extent(file: BinaryIO) -> tuple[int, int] | None:
    """The first byte and the size of an MP3's sound, if its first frame has a tag that says."""
    file.seek(0)
    head = file.read(10)
    tag_size = sum(byte << 7 * place for place, byte in enumerate(reversed(head[6:])))
    start = file.seek(10 + tag_size if head.startswith(b"ID3") else 0)
    tag = re.match(rb"\xff.{12,37}(?:Xing|Info)...(.)....(....)", file.read(64), re.DOTALL)
    has_frames_and_bytes = tag and tag[1][0] & 3 == 3
    return (start, int.from_bytes(tag[2])) if tag and has_frames_and_bytes else None


def _check_mp3(file: BinaryIO, end: int) -> None:
    if extent := mp3_extent(file):
        start, size = extent
        # Some encoders count their tags too, so the size is only roughly right.
        _check_size(size - start - _MP3_SIZE_SLACK, end - start)
        file.seek(start + size)
        after = file.read(132)
        if re.match(rb"(TAG.{125})?(ID3|\xff[\xe2-\xfb])", after, re.DOTALL) and (
            end - start - size > _MP3_SIZE_SLACK
        ):
            raise Joined
