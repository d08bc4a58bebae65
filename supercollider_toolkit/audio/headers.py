"""Checking sound files' headers for what libsndfile silently gets wrong.

It reads a cut-off file as a short one, takes a WAV of unknown length as empty, and misreads 24-bit
samples in four bytes and an extensible Wave64 of floats. The headers tell all of these.
"""

import os
import struct
from collections.abc import Iterator
from dataclasses import dataclass, replace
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
_MPEG = (0x50, 0x55)
_W64_CHUNK_HEADER, _W64_ALIGNMENT = 24, 8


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


@dataclass(frozen=True)
class CodedWav:
    """Where the data of any other WAV or Wave64 file is, and its format chunk.

    Only one that `is_plain`, a RIFF file that knows its length, can be left to a decoder as it is.
    """

    offset: int
    size: int
    format_chunk: bytes
    is_mpeg: bool
    is_plain: bool

    def plain_header(self) -> bytes:
        chunk, size = self.format_chunk, min(self.size, (1 << 32) - 1024)
        head = b"WAVEfmt " + struct.pack("<I", len(chunk)) + chunk + bytes(len(chunk) % 2)
        head += b"data" + struct.pack("<I", size)
        return b"RIFF" + struct.pack("<I", len(head) + size) + head


def inspect(file: BinaryIO) -> WavLayout | CodedWav | None:
    """Raise CutOff or Joined for a file that is, and give the layout of a WAV or Wave64."""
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
            return _wave64(file, size)
        elif head[:4] == b".snd":
            start, promised = struct.unpack(">4xII", head)
            _check_size(promised, size - start)
        elif head[:4] == b"OggS":
            _check_ogg_pages(file, size)
        elif head == b"Creative Voi":
            _check_voc(file, size)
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


def _wav(file: BinaryIO, end: int) -> WavLayout | CodedWav:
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
    if unknown := unknown or (_is_placeholder(size) and riff_size + 8 != end):
        size = end - start
    _check_size(size, end - start)
    return _layout(file, found[b"fmt "], start, min(size, end - start), is_plain=not unknown)


def _wave64(file: BinaryIO, end: int) -> WavLayout | CodedWav:
    """Its chunks are a WAV's, with GUIDs for names and with sizes that count the header."""
    found: dict[bytes, tuple[int, int]] = {}
    offset = 40
    while not {b"fmt ", b"data"} <= found.keys():
        if offset + _W64_CHUNK_HEADER > end:
            raise CutOff("it ends before its sound begins")
        file.seek(offset)
        name, size = struct.unpack("<4s12xq", file.read(_W64_CHUNK_HEADER))
        found.setdefault(name, (offset + _W64_CHUNK_HEADER, size - _W64_CHUNK_HEADER))
        offset += max(size + -size % _W64_ALIGNMENT, _W64_CHUNK_HEADER)
    start, size = found[b"data"]
    if is_open := size <= 0 or (_is_placeholder(size) and size > end - start):
        size = end - start
    # The last padding may be counted and yet left out.
    _check_size(size - _W64_ALIGNMENT + 1, end - start)
    size = min(size, end - start)
    layout = _layout(file, found[b"fmt "], start, size, is_plain=False)
    if is_open or size % _W64_ALIGNMENT or size < _W64_ALIGNMENT or isinstance(layout, CodedWav):
        return layout
    return replace(layout, size=size - _padding(file, layout, found.get(b"fact")))


def _padding(file: BinaryIO, layout: WavLayout, fact: tuple[int, int] | None) -> int:
    """The zeros that ffmpeg counts as a Wave64's data, which in 8 bits are a full-scale click."""
    width = next(width for (_, width), name in _SUBTYPES.items() if name == layout.subtype)
    file.seek(layout.offset + layout.size - _W64_ALIGNMENT)
    zeros = _W64_ALIGNMENT - len(file.read(_W64_ALIGNMENT).rstrip(b"\0"))
    if fact:
        file.seek(fact[0])
        spare = layout.size - int.from_bytes(file.read(8), "little") * width * layout.channels
        return spare if 0 <= spare <= zeros else 0
    return zeros % _W64_ALIGNMENT if width == 1 else 0


def _layout(
    file: BinaryIO, format_at: tuple[int, int], start: int, size: int, is_plain: bool
) -> WavLayout | CodedWav:
    file.seek(format_at[0])
    chunk = file.read(min(max(format_at[1], 16), 1 << 9))
    tag, channels, sample_rate, _, frame_bytes, bits = struct.unpack_from("<HHIIHH", chunk)
    extensible = tag == _EXTENSIBLE
    if extensible:
        (tag,) = struct.unpack_from("<H", chunk, 24)
    width = frame_bytes // channels if channels else 0
    subtype = _SUBTYPES.get((tag, width))
    if subtype is None or bits > 8 * width:
        return CodedWav(start, size, chunk, tag in _MPEG, is_plain)
    low_24_of_32 = subtype == "PCM_32" and bits == 24 and not extensible
    return WavLayout(start, size, channels, sample_rate, subtype, low_24_of_32)


def _check_voc(file: BinaryIO, end: int) -> None:
    """libsndfile takes the headers of a second block, and of the rest, for sound."""
    file.seek(26)
    (block,) = struct.unpack("<I", file.read(4))
    if block & 0xFF in (1, 9) and 30 + (block >> 8) + 16 < end:
        raise Joined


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
