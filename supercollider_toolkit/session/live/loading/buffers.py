"""Moving a buffer's samples to and from a live server: in a file if it can, and else over OSC."""

from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np
import soundfile

from ....audio.frames import Samples
from ....engine import wire
from ....engine.connection import Connection
from ....errors import ServerError

# So many answers at once fit into the smallest of sockets' buffers.
_ANSWERS_AT_ONCE = 12
_TRIES = 5


def shape_of(connection: Connection, number: int) -> tuple[int, ...]:
    values = connection.query(
        wire.element("/b_query", number),
        lambda reply: reply.address == "/b_info" and reply.values[0] == number,
    )
    return tuple(values[1:3])


def have_read(connection: Connection, number: int, path: Path, shape: tuple[int, ...]) -> bool:
    """Have the server make a buffer of a file, and return whether it could."""
    if not connection.is_local:
        return False
    replies = connection.ask(
        [reading(number, path)],
        lambda reply: reply.address in ("/done", "/fail") and reply.values[0] == "/b_allocRead",
    )
    if any(reply.address == "/done" and reply.values[1:2] == [number] for reply in replies):
        return True
    # The shape alone does not tell: a client that had our login may have left one like it.
    is_refused = any(reply.address == "/fail" for reply in replies)
    return not is_refused and shape_of(connection, number) == shape


def reading(number: int, path: Path) -> bytes:
    return wire.element("/b_allocRead", number, str(path))


def allocate(connection: Connection, number: int, frames: int, channels: int) -> None:
    refusal = connection.refusal("/b_alloc", number, frames, channels)
    if refusal or shape_of(connection, number) != (frames, channels):
        raise ServerError(
            f"The server cannot make a buffer of {frames:,} frames "
            f"({frames * channels * 4 / 1e6:,.1f} MB): {refusal or 'its machine is out of memory'}"
        )


def send(connection: Connection, number: int, samples: Samples) -> None:
    """Make a buffer of them without a file. It has the server's sample rate."""
    allocate(connection, number, *samples.shape)
    connection.send(wire.set_many_samples(number, 0, samples))
    connection.sync()


def fetch(connection: Connection, number: int, shape: tuple[int, ...], path: Path) -> Samples:
    """What a buffer holds. `path` is a file that the server may try to write."""
    if shape_of(connection, number) != shape:
        raise ServerError(f"The buffer {number} has been freed or replaced by another client")
    if connection.is_local and shape[0] * shape[1] > wire.SAMPLES_IN_A_MESSAGE:
        try:
            if not connection.refusal("/b_write", number, str(path), "wav", "float"):
                with suppress(soundfile.SoundFileError):
                    samples: Samples = soundfile.read(path, dtype="float32", always_2d=True)[0]
                    if samples.shape == shape:
                        return samples
        finally:
            with suppress(OSError):
                path.unlink()
    return _fetch_over_osc(connection, number, shape[0] * shape[1]).reshape(shape)


def _fetch_over_osc(connection: Connection, number: int, size: int) -> Samples:
    flat, step = np.empty(size, np.float32), wire.SAMPLES_IN_A_MESSAGE
    starts = iter(range(0, size, step))
    while missing := {at: min(step, size - at) for at in islice(starts, _ANSWERS_AT_ONCE)}:
        for _ in range(_TRIES):
            for reply in connection.ask(
                [wire.element("/b_getn", number, *span) for span in missing.items()],
                lambda reply: reply.address == "/b_setn" and reply.values[0] == number,
            ):
                _, start, count, *values = reply.values
                if missing.get(start) == count:
                    flat[start : start + missing.pop(start)] = values
            if not missing:
                break
        else:
            raise ServerError(f"The server at {connection.name} does not send the buffer {number}")
    return flat
