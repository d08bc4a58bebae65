"""Getting SynthDefs and samples onto a live server, and knowing that they arrived."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...audio.frames import Samples
from ...audio.writing import write_for_server
from ...engine import wire
from ...engine.connection import BUNDLE_BYTES
from ...errors import ServerError, reraising
from ...graph.scsyndef import Graph
from ...runtime.stacks import slow_work
from ..core.allocators import Lease, Share
from ..core.resources import Resources
from ..core.timeline import Timeline
from .inventory import Inventory
from .link import ServerLink
from .loading.memory import MemoryWatch
from .loading.synthdefs import SynthDefLoader

_VALUES_IN_A_MESSAGE = BUNDLE_BYTES // 5 - 20


class LiveResources(Resources):
    def __init__(self, timeline: Timeline, share: Share, link: ServerLink, no_memory: int) -> None:
        super().__init__(timeline, share)
        self.link = link
        self.owns_server = link.server is not None
        self.inventory = Inventory()
        self.memory = MemoryWatch(link, no_memory)
        self._loader = SynthDefLoader(link, self.node_ids, self.scratch)

    def with_checks(self, graph: Graph) -> Graph:
        return self.memory.with_check(graph)

    def free_on_leaving(self, element: bytes) -> None:
        if not self.owns_server:
            self.link.connection.leave_farewell(element)

    def set_up(self, elements: bytes) -> None:
        self.link.surviving(lambda: self.link.connection.send([elements]))

    def load_synthdef(self, graph: Graph, name: str, body: bytes | None) -> None:
        def load() -> None:
            with self.link.loading():
                self._loader.install(graph, name, body)
            self.inventory.add_synthdef(name, graph.to_bytes(name, body))

        self.link.surviving(load)

    @slow_work
    def load_buffer(
        self, read: Callable[[], Samples], sample_rate: int, page: Hashable = None
    ) -> Lease:
        samples = read()
        # The file stays for as long as its buffer, for a new server or a take.
        path = self.scratch.new_file(".wav")
        with reraising(OSError, ServerError, f"Cannot write to {path.parent}: "):
            write_for_server(samples, sample_rate, path)

        def load() -> Lease:
            with self.link.loading():
                buffer = self._fill_buffer(path, samples, sample_rate, may_resample=page is None)
            self.inventory.add_buffer(buffer.number, path)
            return buffer

        try:
            return self.link.surviving(load)
        except BaseException:
            with suppress(OSError):
                path.unlink()
            raise

    def unload_buffer(self, number: int) -> None:
        self._unload(self.inventory.drop_buffer(number))

    def unload_synthdef(self, name: str) -> None:
        self._unload(self.inventory.drop_synthdef(name))

    def patch_buffer(self, number: int, index: int, values: list[float]) -> None:
        self.set_up(self.inventory.patch_buffer(number, index, values))

    def empty_buffer(self) -> Lease:
        """Lease a buffer. Outside our own share, pass over those that others have filled."""
        buffers, lock = self.buffers, self._timeline.lock
        while True:
            with lock:
                number = buffers.next_free()
            is_ours = self.link.login.is_notified and number in buffers.numbers
            is_empty = is_ours or not self._shape(number)[0]
            with lock:
                if buffers.next_free() != number:  # another thread has taken or freed one
                    continue
                if is_empty:
                    buffer = self.lease_buffer()
                    break
                buffers.disown(number)
        self.free_on_leaving(wire.element("/b_free", number))
        return buffer

    def load_again(self) -> None:
        """Load all that the last server held onto the new one."""
        connection, buffers = self.link.connection, self.inventory.buffers
        with self.inventory.lock:
            for data in self.inventory.synthdefs.values():
                self._loader.send(data, waits=False)
            connection.send(wire.element("/b_allocRead", n, str(buffers[n].path)) for n in buffers)
            connection.sync()
            connection.send(patch for each in buffers.values() for patch in each.patches.values())

    def _unload(self, element: bytes) -> None:
        self.set_up(element)
        self.link.connection.take_back_farewell(element)

    def _fill_buffer(self, path: Path, samples: Samples, rate: int, may_resample: bool) -> Lease:
        buffer, connection = self.empty_buffer(), self.link.connection
        # The shape alone does not tell: a client that had our login may have left one like it.
        is_read = connection.is_local and not connection.refusal(
            "/b_allocRead", buffer.number, str(path)
        )
        if is_read and self._shape(buffer.number) == samples.shape:
            return buffer
        # It cannot see our files. And a buffer that it makes has its own rate, not the sound's.
        if may_resample and rate != self._timeline.sample_rate:
            import soxr

            samples = soxr.resample(np.ascontiguousarray(samples), rate, self._timeline.sample_rate)
        refusal = connection.refusal("/b_alloc", buffer.number, *samples.shape)
        if refusal or self._shape(buffer.number) != samples.shape:
            raise ServerError(
                f"The server cannot make a buffer of {len(samples):,} frames "
                f"({samples.size * 4 / 1e6:,.1f} MB): {refusal or 'its machine is out of memory'}"
            )
        flat = samples.ravel()
        connection.send(
            wire.set_samples(buffer.number, start, flat[start : start + _VALUES_IN_A_MESSAGE])
            for start in range(0, len(flat), _VALUES_IN_A_MESSAGE)
        )
        connection.sync()
        return buffer

    def _shape(self, number: int) -> tuple[int, ...]:
        values = self.link.connection.query(
            wire.element("/b_query", number),
            lambda reply: reply.address == "/b_info" and reply.values[0] == number,
        )
        return tuple(values[1:3])
