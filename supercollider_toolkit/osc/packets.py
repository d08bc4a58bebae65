"""Taking a datagram apart. python-osc's bundles can be made to loop, so those are split here."""

import struct
from collections.abc import Iterator
from typing import Any, NamedTuple

from pythonosc.osc_message import OscMessage, ParseError

from ..engine import wire
from .addresses import LONGEST

_DEEPEST = 8
_KNOWN_TAGS = frozenset(b",ihfdsbrmtTFNI[]")


class Message(NamedTuple):
    address: str
    arguments: tuple[Any, ...]


def unpacked(datagram: bytes, now: float) -> list[tuple[Message, float]]:
    """Each message, with the seconds until it is due. Nothing at all, if a part is malformed."""
    try:
        return list(_messages(datagram, 0.0, wire.timetag_at(now), 0))
    except (ParseError, ValueError, IndexError, OverflowError, struct.error):
        return []


def _messages(data: bytes, wait: float, now: int, depth: int) -> Iterator[tuple[Message, float]]:
    if not data.startswith(wire.BUNDLE):
        yield _message(data), wait
        return
    (timetag,) = struct.unpack_from(">Q", data, len(wire.BUNDLE))
    parts = list(wire.parts(data[16:]))
    if depth > _DEEPEST or sum(len(part) + 4 for part in parts) != len(data) - 16:
        raise ValueError
    for part in parts:
        yield from _messages(part, max(wait, (timetag - now) / 2**32), now, depth + 1)


def _message(data: bytes) -> Message:
    """python-osc makes up the bytes of a float that is cut off, and skips tags it does not know."""
    address_size = data.index(0) // 4 * 4 + 4
    tags = data[address_size:].partition(b"\0")[0]
    if not data.startswith(b"/") or len(data) % 4 or address_size > LONGEST + 4:
        raise ValueError
    fixed = 4 * sum(map(tags.count, b"ifrmsb")) + 8 * sum(map(tags.count, b"hdt"))
    if not _KNOWN_TAGS.issuperset(tags) or tags.count(b"[") > 64:
        raise ValueError
    if tags and len(data) < address_size + len(tags) // 4 * 4 + 4 + fixed:
        raise ValueError
    message = OscMessage(data)
    return Message(message.address, tuple(message.params))
