"""Encoding OSC messages and bundles as bytes.

Commands travel as *elements*: messages with their length in front, so that a bundle is a header
and a plain join. python-osc builds them, except for the two that start and control synths. Those
are packed by hand, because its builder alone costs more than all the rest of `ctl`.
"""

import operator
import re
import struct
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from pythonosc.osc_message import OscMessage, ParseError
from pythonosc.osc_message_builder import BuildError, OscMessageBuilder

from ..audio.frames import Samples
from ..errors import UsageError

BUNDLE = b"#bundle\0"
IMMEDIATELY = 1
# These would crash a render.
LIVE_ONLY = ("/status", "/quit", "/clearSched")
HEAD, TAIL, BEFORE, AFTER = range(4)
SAMPLES_IN_A_MESSAGE = 1580

_ONLY_NUMBERS = re.compile(rb"([^\0]+)\0{1,4}(,[ifd]*)\0")
_FEWEST_NESTED = 4
_SECONDS_FROM_1900_TO_1970 = 2_208_988_800
_int = struct.Struct(">i").pack
_float = struct.Struct(">f").pack
_three_ints = struct.Struct(">3i").pack
_timetag = struct.Struct(">Q").pack


class Following(NamedTuple):
    """A control's value when it is mapped to control buses."""

    bus: int
    channels: int


Value: TypeAlias = float | tuple[float, ...] | Following


def element(address: str, *arguments: Any) -> bytes:
    builder = OscMessageBuilder(address)
    try:
        for argument in arguments:
            builder.add_arg(argument if type(argument) in (int, float) else _plain(argument))
        message = builder.build().dgram
    except (BuildError, ValueError, OverflowError) as error:
        raise UsageError(f"{address} cannot be sent as OSC: {error}") from None
    return _int(len(message)) + message


def _plain(argument: Any) -> Any:
    """python-osc takes a tuple of four for a MIDI message, and lets a null cut a string short."""
    if isinstance(argument, str):
        if "\0" in argument:
            raise ValueError(f"{argument!r} has a null character")
        return argument
    if isinstance(argument, np.generic | np.ndarray):
        argument = argument.tolist()
    if isinstance(argument, list | tuple):
        return [_plain(each) for each in argument]
    return operator.index(argument) if hasattr(argument, "__index__") else argument


def parse(message: bytes) -> tuple[str, list[Any]]:
    """A message's address and arguments. Raises ValueError if it is none.

    One of numbers alone is unpacked by hand: a synth sends thousands a second, and python-osc
    takes microseconds for each of a buffer's values.
    """
    try:
        if (found := _ONLY_NUMBERS.match(message)) and not found.start(2) % 4:
            start = found.end(2) // 4 * 4 + 4
            return found[1].decode(), list(struct.unpack(b">" + found[2][1:], message[start:]))
        parsed = OscMessage(message)
    except (ParseError, struct.error) as error:
        raise ValueError(str(error)) from None
    return parsed.address, parsed.params


_ERRORS_OFF, _ERRORS_ON = element("/error", -1), element("/error", -2)


def quietly(elements: bytes) -> bytes:
    """The server says nothing if these fail, as they do on a node that has ended by itself."""
    return _ERRORS_OFF + elements + _ERRORS_ON


def new_synth(name: str, node: int, where: int, target: int, values: Mapping[str, Value]) -> bytes:
    tags, packed = _controls(values)
    head = b"/s_new\0\0" + _padded(",siii" + tags) + _padded(name)
    message = head + _three_ints(node, where, target) + packed
    return _int(len(message)) + message


def set_controls(node: int, values: Mapping[str, Value]) -> bytes:
    tags, packed = _controls(values)
    message = b"/n_set\0\0" + _padded(",i" + tags) + _int(node) + packed
    return _int(len(message)) + message


def set_samples(buffer: int, start: int, values: Samples) -> bytes:
    """A /b_setn, packed by hand because a song has millions of values."""
    head = b"/b_setn\0" + _padded(",iii" + "f" * len(values))
    message = head + _three_ints(buffer, start, len(values)) + values.astype(">f4").tobytes()
    return _int(len(message)) + message


def set_many_samples(buffer: int, start: int, values: Samples) -> Iterator[bytes]:
    """As many /b_setn as it takes, each of which fits into a bundle."""
    flat = values.ravel()
    for done in range(0, len(flat), SAMPLES_IN_A_MESSAGE):
        yield set_samples(buffer, start + done, flat[done : done + SAMPLES_IN_A_MESSAGE])


def bundle(elements: bytes, timetag: int = IMMEDIATELY) -> bytes:
    return BUNDLE + _timetag(timetag) + elements


def bundles(elements: Iterable[bytes], timetag: int, largest: int) -> Iterator[bytes]:
    """As few bundles as hold the elements, each within `largest` bytes where it can be."""
    return (bundle(b"".join(batch), timetag) for batch in _batches(elements, largest))


def nested(packets: list[bytes], largest: int) -> Iterator[bytes]:
    """Few datagrams that hold the bundles, each of which keeps its own time.

    scsynth leaks some 100 bytes for each bundle of bundles, and garbles one that has messages too.
    """
    for batch in _batches(packets, largest):
        if len(batch) < _FEWEST_NESTED:
            yield from batch
        else:
            yield bundle(b"".join(_int(len(packet)) + packet for packet in batch))


def _batches(items: Iterable[bytes], largest: int) -> Iterator[list[bytes]]:
    batch: list[bytes] = []
    size = 0
    for item in items:
        if batch and size + len(item) > largest:
            yield batch
            batch, size = [], 0
        batch.append(item)
        size += len(item)
    if batch:
        yield batch


def parts(data: bytes) -> Iterator[bytes]:
    """Split a score or a bundle into its length-prefixed parts. One that is cut off is lost."""
    start = 4
    while start <= len(data):
        stop = start + struct.unpack_from(">I", data, start - 4)[0]
        if stop > len(data):
            return
        yield data[start:stop]
        start = stop + 4


def timetag_at(unix_seconds: float) -> int:
    # The era's seconds wrap in 2036, on the server as here.
    return (int(unix_seconds * 2**32) + (_SECONDS_FROM_1900_TO_1970 << 32)) % 2**64


def _controls(values: Mapping[str, Value]) -> tuple[str, bytes]:
    tags, packed = "", b""
    for name, value in values.items():
        packed += _padded(name)
        if isinstance(value, float):
            tags += "sf"
            packed += _float(value)
        elif isinstance(value, Following):
            tags += f"s[{'s' * value.channels}]"
            packed += b"".join(_padded(f"c{value.bus + at}") for at in range(value.channels))
        else:
            tags += f"s[{'f' * len(value)}]"
            packed += b"".join(map(_float, value))
    return tags, packed


@lru_cache(maxsize=4096)
def _padded(text: str) -> bytes:
    raw = text.encode(errors="surrogateescape")
    return raw + b"\0" * (4 - len(raw) % 4)
