"""The SynthDefs and buffers that a live server holds, so that another can be given the same."""

import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...engine import wire
from ...errors import ServerError
from ..core.buffer_contents import Contents
from .takes import TakeWriter


class StoredBuffer(NamedTuple):
    """A buffer's file, and the messages that have changed the buffer since, by index."""

    path: Path
    patches: dict[int, bytes]


class Inventory:
    """Lists them. A method that removes or changes one returns the message that does so.

    `read_back` brings the contents of a buffer that is `changing` up to date.
    """

    def __init__(self, read_back: Callable[[int, Contents], object], sample_rate: int) -> None:
        self._read_back, self._sample_rate = read_back, sample_rate
        self.changing: dict[int, Contents] = {}
        self.synthdefs: dict[str, bytes] = {}
        self.buffers: dict[int, StoredBuffer] = {}
        self.lock = threading.RLock()
        self.take: TakeWriter | None = None

    def begin_take(self, take: TakeWriter) -> None:
        for number, contents in list(self.changing.items()):
            if contents.may_differ:
                with suppress(ServerError):  # it has just been freed
                    self._read_back(number, contents)
        with self.lock:
            self.take = take
            saves = [self._to_take(take, *each) for each in self.changing.items()]
            for data in self.synthdefs.values():
                self._noted(wire.element("/d_recv", data))
            for number, (path, patches) in self.buffers.items():
                take.add_buffer(number, path)
                self._noted(b"".join(patches.values()))
        for save in saves:
            save()

    def add_changing(self, number: int, contents: Contents) -> None:
        with self.lock:
            self.changing[number] = contents
            save = self.take and self._to_take(self.take, number, contents)
        if save:
            save()

    def note(self, message: bytes) -> None:
        if self.take:
            with self.lock:
                self._noted(message)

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
            self.changing.pop(number, None)
            with suppress(KeyError, OSError):
                self.buffers.pop(number).path.unlink()
            return self._noted(wire.element("/b_free", number))

    def _to_take(self, take: TakeWriter, number: int, contents: Contents) -> Callable[[], None]:
        """Have a take make the buffer. What is returned writes its file, which needs no lock."""
        if contents.is_blank:
            take.add_set_up(wire.element("/b_alloc", number, *contents.samples.shape))
            return lambda: None
        return take.add_samples(number, contents.samples, contents.sample_rate or self._sample_rate)

    def _noted(self, elements: bytes) -> bytes:
        if self.take and elements:
            self.take.add_set_up(elements)
        return elements
