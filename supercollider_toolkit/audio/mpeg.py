"""Finding the frames of an MP3 or MP2 among its tags, padding and junk.

libsndfile's decoder gives up at what is not a frame, losing the sound just before it, and
complains on standard error, which cannot be turned off. So it is shown nothing but whole frames.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from mmap import mmap
from typing import BinaryIO, NamedTuple, TypeAlias

Bytes: TypeAlias = bytes | mmap

_RATES = {3: (44100, 48000, 32000), 2: (22050, 24000, 16000), 0: (11025, 12000, 8000)}
_LOW_KILOBITS = (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160)
# By whether it is MPEG-1, and by layer. 0 is the free format, whose frames do not say their size.
_KILOBITS = {
    (True, 1): tuple(range(0, 449, 32)),
    (True, 2): (0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384),
    (True, 3): (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320),
    (False, 1): (0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256),
    (False, 2): _LOW_KILOBITS,
    (False, 3): _LOW_KILOBITS,
}
_LONGEST_FRAME, _MOST_BORROWED = 3456, 511
_PIECE_BYTES = 1 << 20
_ID3V2 = rb"ID3[\x02-\x04]\0.[\0-\x7f]{4}"
_LONG_TAG = re.compile(_ID3V2 + rb"|APETAGEX.{16}\0{8}", re.DOTALL)
_TAG = re.compile(_LONG_TAG.pattern + rb"|LYRICSBEGIN|TAG(?=.{125}\Z)", re.DOTALL)
_TAG_OR_SYNC = re.compile(
    _LONG_TAG.pattern + rb"|\xff(?=[\xe2-\xe7\xf2-\xf7\xfa-\xff][\0-\xeb])", re.DOTALL
)
_ZEROS = re.compile(rb"\0*")
# Any data holds the odd header by chance, but not so many in a row.
_RUN, _RUN_AFTER_JUNK = 3, 10
_MOST_JUNK = 1 << 20


class Format(NamedTuple):
    """What all the frames of a stream share. `samples` is those of one frame."""

    layer: int
    sample_rate: int
    channels: int
    samples: int


class _Header(NamedTuple):
    format: Format
    size: int
    padding: int
    # Where layer III's side information lies in the frame.
    side: range


class _Frame(NamedTuple):
    start: int
    stop: int
    header: _Header


@dataclass
class Stream:
    """The frames of one encoding. A file that was joined from others has several.

    `promised` is the count in its Xing tag, which is in a frame of its own before the others.
    """

    format: Format
    promised: int = 0
    count: int = 0
    tag: bytes = b""
    # The first byte and the last frame of each stretch with no gap.
    runs: list[tuple[int, _Frame]] = field(default_factory=list)


def after_tags(data: Bytes, at: int = 0) -> int:
    """The first byte from here on that is neither padding nor in an ID3v2 or APE tag."""
    while True:
        zeros = _ZEROS.match(data, at)
        at = zeros.end() if zeros else at
        if not (tag := _LONG_TAG.match(data, at)):
            return at
        at = _end_of_tag(tag, len(data))


def has_sync(head: bytes) -> bool:
    """Whether libsndfile would take a file that begins so for MPEG audio."""
    return _header(head[:4]) is not None


def streams_in(data: Bytes, start: int, end: int) -> list[Stream]:
    """The streams between two bytes. There are none if this is not MPEG audio."""
    start = after_tags(data, start)
    if not _is_run(data, start, end, _RUN):
        start = _first_after_junk(data, start, end)
    streams: list[Stream] = []
    for frame in _frames(data, start, end):
        head, last = data[frame.start : frame.stop], streams[-1] if streams else None
        promised = _promised(head, frame.header)
        is_over = last and 0 < last.promised <= last.count and not _borrowed(head, frame.header)
        if not last or last.format != frame.header.format or promised is not None or is_over:
            streams.append(last := Stream(frame.header.format, promised or 0))
        if promised is not None:
            last.tag = head if promised else b""
            continue
        last.count += 1
        if last.runs and last.runs[-1][1].stop == frame.start:
            last.runs[-1] = (last.runs[-1][0], frame)
        else:
            last.runs.append((frame.start, frame))
    return streams


def write_clean(data: Bytes, stream: Stream, into: BinaryIO) -> None:
    """Write a stream as a file that holds nothing else, with a tag that is true of it."""
    into.write(stream.tag)
    for start, last in stream.runs:
        lent = 0
        for frame in _run(data, start, last.start):
            if lent >= _MOST_BORROWED:
                break
            body, header, start = data[frame.start : frame.stop], frame.header, frame.stop
            into.write(_silenced(body, header, lent) if _borrowed(body, header) > lent else body)
            lent += len(body) - header.side.stop
        for at in range(start, last.start, _PIECE_BYTES):
            into.write(data[at : min(at + _PIECE_BYTES, last.start)])
        body, header = data[last.start : last.stop], last.header
        if data[last.stop : last.stop + 4] == bytes(4):
            is_broken = _ends_in_padding(body, header)
        else:  # junk is likelier to have landed inside a frame than between two
            is_broken = last is not stream.runs[-1][1] and not _TAG.match(data, last.stop)
        is_lost = is_broken or _borrowed(body, header) > lent
        into.write(_silenced(body, header, lent) if is_lost else body)
    if not stream.tag:
        # The decoder takes a frame for one only if another follows.
        into.write(_silenced(body, header) * 2)
        return
    size, flags = into.tell(), _xing_at(header) + 7
    into.seek(flags + 1)
    into.write(max(stream.promised, stream.count).to_bytes(4))
    if stream.tag[flags] & 2:
        into.write(min(size, (1 << 32) - 1).to_bytes(4))


@lru_cache(maxsize=1024)
def _header(head: bytes) -> _Header | None:
    if len(head) < 4 or head[0] != 0xFF or head[1] < 0xE0:
        return None
    version, layer = head[1] >> 3 & 3, 4 - (head[1] >> 1 & 3)
    bit_rate, rate = head[2] >> 4, head[2] >> 2 & 3
    if version == 1 or layer == 4 or bit_rate == 15 or rate == 3:
        return None
    is_mpeg_1, channels = version == 3, 1 if head[3] >> 6 == 3 else 2
    samples = 384 if layer == 1 else 1152 if is_mpeg_1 or layer == 2 else 576
    sample_rate, slot = _RATES[version][rate], 4 if layer == 1 else 1
    slots = samples * 125 * _KILOBITS[is_mpeg_1, layer][bit_rate] // (sample_rate * slot)
    first = 4 if head[1] & 1 else 6  # after a checksum
    side = range(first, first + ((9, 17), (17, 32))[is_mpeg_1][channels - 1])
    shape = Format(layer, sample_rate, channels, samples)
    return _Header(shape, slots * slot, (head[2] >> 1 & 1) * slot, side)


def _frame_at(data: Bytes, at: int, end: int, free_size: int = 0) -> _Frame | None:
    """`free_size` is that of the frame before, less its padding."""
    if not (header := _header(head := data[at : at + 4])):
        return None
    size = header.size or free_size
    if not size and header.format.layer == 3:
        alike = (head[:2] + bytes([head[2] & ~2 | padding]) for padding in (0, 2))
        found = [data.find(each, at + header.side.stop, at + _LONGEST_FRAME) for each in alike]
        size = min((each - at - header.padding for each in found if each > 0), default=0)
    stop = at + size + header.padding
    return _Frame(at, stop, header) if size and stop <= end else None


def _run(data: Bytes, at: int, end: int) -> Iterator[_Frame]:
    """The frames of one format that follow each other with no gap."""
    frame = first = _frame_at(data, at, end)
    while frame and first and frame.header.format == first.header.format:
        yield frame
        free_size = 0 if frame.header.size else frame.stop - frame.start - frame.header.padding
        frame = _frame_at(data, frame.stop, end, free_size)


def _is_run(data: Bytes, at: int, end: int, wanted: int) -> bool:
    """Whether so many frames begin here, or fewer that only tags or padding follow."""
    count, stop = 0, at
    for count, frame in enumerate(_run(data, at, end), 1):
        if count == wanted:
            return True
        stop = frame.stop
    if not count or wanted > _RUN:
        return False
    is_alone = at == 0 or count > 1 or data[at - 1] == 0
    return is_alone and _is_last(data, stop, end)


def _is_last(data: Bytes, stop: int, end: int) -> bool:
    return after_tags(data, stop) >= end or bool(_TAG.match(data, stop))


def _next_run(data: Bytes, at: int, end: int, wanted: int, before: int) -> int:
    while found := _TAG_OR_SYNC.search(data, at, before):
        if len(found[0]) > 1:
            at = _end_of_tag(found, end)
        elif _is_plausible(data, found.start()) and _is_run(data, found.start(), end, wanted):
            return found.start()
        else:
            at = found.end()
    return end


def _is_plausible(data: Bytes, at: int) -> bool:
    """Quiet PCM is full of what passes for layer I and the free format, which are very rare."""
    header = _header(data[at : at + 4])
    return bool(header and header.size and header.format.layer > 1)


def _first_after_junk(data: Bytes, start: int, end: int) -> int:
    """Where the frames begin, unless they are only a part of some other kind of file."""
    first = _next_run(data, start, end, _RUN, min(start + _MOST_JUNK, end))
    size = last = 0
    for frame in _frames(data, first, end):
        size, last = size + frame.stop - frame.start, frame.stop
    is_long = _is_run(data, first, end, _RUN_AFTER_JUNK) or 2 * size > end - start
    if not ((is_long or _is_last(data, last, end)) and size > 0.95 * (last - first)):
        return end
    opening, found = _frame_at(data, start, first), _frame_at(data, first, end)
    return start if opening and found and opening.header.format == found.header.format else first


def _frames(data: Bytes, at: int, end: int) -> Iterator[_Frame]:
    """Every whole frame from a first one on."""
    while at < end:
        last = None
        for frame in _run(data, at, end):
            if last:
                yield last
            last = frame
        if not last:
            return
        at = last.stop
        if _is_run(data, at, end, _RUN):
            yield last
            continue
        # A frame that was cut short runs into the tag or the file that comes after it.
        inside = last.start + 4
        tag = _TAG.search(data, inside, min(at + _LONGEST_FRAME, len(data)))
        at = _next_run(data, inside, end, _RUN, end)
        if min(at, tag.start() if tag else at) >= last.stop:
            yield last


def _end_of_tag(tag: re.Match[bytes], end: int) -> int:
    """Where a tag ends, or its header does if the size in that cannot be right."""
    head = tag[0]
    if head.startswith(b"ID3"):
        size = sum(byte << 7 * place for place, byte in enumerate(reversed(head[6:])))
        size += 10 * bool(head[5] & 0x10)  # a footer
    else:
        size = int.from_bytes(head[12:16], "little") * bool(head[23] & 0x20)  # unless a footer
    return tag.end() + size * (tag.end() + size <= end)


def _xing_at(header: _Header) -> int:
    return 4 + len(header.side)


def _promised(frame: bytes, header: _Header) -> int | None:
    """The count in a frame that holds a tag in place of sound, or 0 if it gives none."""
    at = _xing_at(header)
    if frame.startswith((b"Xing", b"Info"), at) and len(frame) >= at + 16:
        return int.from_bytes(frame[at + 8 : at + 12]) * (frame[at + 7] & 1)
    return 0 if frame.startswith(b"VBRI", 36) else None


def _borrowed(frame: bytes, header: _Header) -> int:
    """How many bytes of a layer III frame's sound are kept in the frames before it."""
    if header.format.layer != 3:
        return 0
    word = int.from_bytes(frame[header.side.start : header.side.start + 2])
    return word >> (7 if header.format.samples == 1152 else 8)


def _ends_in_padding(frame: bytes, header: _Header) -> bool:
    """Whether a layer III frame was cut short, and has zeros for the last of its sound."""
    (layer, _, channels, samples), side = header.format, header.side
    if layer != 3:
        return False
    # Each granule of each channel gives its length in bits, in the first 12 bits of its fields.
    first, step = ((18, 20)[channels - 1], 59) if samples == 1152 else (8 + channels, 63)
    fields, total = int.from_bytes(frame[side.start : side.stop]), 8 * len(side)
    bits = sum(fields >> total - at - 12 & 0xFFF for at in range(first, total, step))
    used = side.stop + max(bits // 8 - _borrowed(frame, header), 0)
    return len(frame.rstrip(b"\0")) < used - 1


def _silenced(frame: bytes, header: _Header, lent: int = 0) -> bytes:
    """The frame with no sound of its own. It passes on the bytes `lent` to later frames."""
    side = header.side
    if header.format.layer != 3:
        return frame[:4].ljust(len(frame), b"\0")
    word = min(lent, _MOST_BORROWED) << 7 if header.format.samples == 1152 else min(lent, 255) << 8
    return (frame[: side.start] + word.to_bytes(2)).ljust(side.stop, b"\0") + frame[side.stop :]
