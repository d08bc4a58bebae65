"""The SynthDefs and buffers that a live server holds, so that another can be given the same."""

import threading
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...engine import wire
from .takes import TakeWriter


class StoredBuffer(NamedTuple):
    """A buffer's file, and the messages that have changed the buffer since, by index."""

    path: Path
    patches: dict[int, bytes]


class Inventory:
    """Lists them. A method that removes or changes one returns the message that does so."""

    def __init__(self) -> None:
        self.synthdefs: dict[str, bytes] = {}
        self.buffers: dict[int, StoredBuffer] = {}
        self.lock = threading.RLock()
        self.take: TakeWriter | None = None

    def begin_take(self, take: TakeWriter) -> None:
        with self.lock:
            self.take = take
            for data in self.synthdefs.values():
                self._noted(wire.element("/d_recv", data))
            for number, (path, patches) in self.buffers.items():
                take.add_buffer(number, path)
                self._noted(b"".join(patches.values()))

    def add_synthdef(self, name: str, data: bytes) -> None:
        with self.lock:
            self.synthdefs[name] = data
            if self.take:
                self._noted(wire.element("/d_recv", data))

    def drop_synthdef(self, name: str) -> bytes:
        with self.lock:
            self.synthdefs.pop(name, None)
            return self._noted(wire.element("/d_free", name))

    def add_buffer(self, number: int, path: Path) -> None:
        with self.lock:
            self.buffers[number] = StoredBuffer(path, {})
            if self.take:
                self.take.add_buffer(number, path)

    def patch_buffer(self, number: int, index: int, values: list[float]) -> bytes:
        message = wire.element("/b_setn", number, index, len(values), *values)
        with self.lock:
            self.buffers[number].patches[index] = message
            return self._noted(message)

    def drop_buffer(self, number: int) -> bytes:
        with self.lock:
            with suppress(KeyError, OSError):
                self.buffers.pop(number).path.unlink()
            return self._noted(wire.element("/b_free", number))

    def _noted(self, elements: bytes) -> bytes:
        if self.take and elements:
            self.take.add_set_up(elements)
        return elements
