"""Getting SynthDefs and buffers onto a live server, and knowing that they arrived."""

import threading
from collections.abc import Callable, Hashable
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...audio.frames import Samples
from ...audio.writing import write_for_server
from ...engine import wire
from ...errors import ServerError, reraising
from ...graph.scsyndef import Graph
from ...runtime.stacks import slow_work
from ..core.allocators import Lease, Share
from ..core.buffer_contents import Contents
from ..core.resources import Resources
from ..core.timeline import Timeline
from .access import ServerAccess
from .inventory import Inventory
from .loading import buffers
from .loading.memory import MemoryWatch
from .loading.supernova import with_patient_envelopes
from .loading.synthdefs import SynthDefLoader


class _Unconfirmed(threading.local):
    """The pages that a thread has told the server to read, and has not waited for."""

    def __init__(self) -> None:
        self.loads: list[tuple[Lease, Samples]] = []


class LiveResources(Resources):
    def __init__(
        self, timeline: Timeline, share: Share, access: ServerAccess, no_memory: int
    ) -> None:
        super().__init__(timeline, share)
        self.access = access
        self.owns_server = access.server is not None
        self.inventory = Inventory(self.read_buffer, round(timeline.sample_rate))
        self.memory = MemoryWatch(access, no_memory)
        self._loader = SynthDefLoader(access, self.node_ids, self.scratch)
        self._unconfirmed = _Unconfirmed()

    def with_checks(self, graph: Graph) -> Graph:
        return self.memory.with_check(self.adapted(graph))

    def adapted(self, graph: Graph) -> Graph:
        return with_patient_envelopes(graph) if self.access.login.is_supernova else graph

    def free_on_leaving(self, element: bytes) -> None:
        if not self.owns_server:
            self.access.connection.leave_farewell(element)

    def set_up(self, elements: bytes) -> None:
        self.access.surviving(lambda: self.access.connection.send([elements]))

    def load_synthdef(self, graph: Graph, name: str, body: bytes | None) -> None:
        def load() -> None:
            with self.access.loading():
                self._loader.install(graph, name, body)
            self.inventory.add_synthdef(name, graph.to_bytes(name, body))

        self.access.surviving(load)

    @slow_work
    def load_buffer(
        self,
        read: Callable[[], Samples],
        sample_rate: int,
        page: Hashable = None,
        waits: bool = True,
    ) -> Lease:
        samples = read()
        # The file stays for as long as its buffer, for a new server or a take.
        path = self.scratch.new_file(".wav")
        with reraising(OSError, ServerError, f"Cannot write to {path.parent}: "):
            write_for_server(samples, sample_rate, path)

        def load() -> Lease:
            with self.access.loading():
                if waits or not self.access.connection.is_local:
                    buffer = self._fill_buffer(path, samples, sample_rate, page is None)
                else:
                    buffer = self.empty_buffer()
                    self.access.connection.send([buffers.reading(buffer.number, path)])
                    self._unconfirmed.loads.append((buffer, samples))
            self.inventory.add_buffer(buffer.number, path)
            return buffer

        try:
            return self.access.surviving(load)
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
        return self.empty_buffers(1)[0]

    def empty_buffers(self, count: int, wanted: int | None = None) -> list[Lease]:
        """Outside our own share, pass over those that others have filled."""
        allocator, lock, access = self.buffers, self._timeline.lock, self.access
        while True:
            with lock:
                first = allocator.next_free(count, wanted)
            is_ours = access.login.has_own_share and first in allocator.numbers
            unsure = () if is_ours else range(first, first + count)
            filled = [n for n in unsure if buffers.shape_of(access.connection, n)[0]]
            with lock:
                if allocator.next_free(count, wanted) != first:  # another thread has been here
                    continue
                if not filled:
                    leases = super().empty_buffers(count, first)
                    break
                allocator.disown(filled[0])
        for lease in leases:
            self.free_on_leaving(wire.element("/b_free", lease.number))
        return leases

    @slow_work
    def fill_buffer(self, number: int, contents: Contents) -> None:
        def fill() -> None:
            with self.access.loading():
                self._fill_changing(number, contents)
            self.inventory.add_changing(number, contents)

        self.access.surviving(fill)

    @slow_work
    def read_buffer(self, number: int, contents: Contents) -> Samples:
        def read() -> Samples:
            asked_at, path = self._timeline.clock(), self.scratch.new_file(".wav")
            with self.access.loading():
                samples = buffers.fetch(
                    self.access.connection, number, contents.samples.shape, path
                )
            kept = samples.copy()
            with self._timeline.lock:
                contents.adopt(kept, asked_at)
            return samples

        return self.access.surviving(read)

    def note_change(self, message: bytes) -> None:
        if not self.access.take:  # which is told of all that is sent, once it has begun
            self.inventory.note(message)

    def load_again(self) -> None:
        """Load all that the last server held onto the new one."""
        connection, files = self.access.connection, self.inventory.buffers
        with self.inventory.lock:
            for data in self.inventory.synthdefs.values():
                self._loader.send(data, waits=False)
            connection.send(wire.element("/b_allocRead", n, str(files[n].path)) for n in files)
            connection.sync()
            connection.send(patch for each in files.values() for patch in each.patches.values())
            changing = list(self.inventory.changing.items())
        for number, contents in changing:
            self._fill_changing(number, contents)

    def _unload(self, element: bytes) -> None:
        self.set_up(element)
        self.access.connection.take_back_farewell(element)

    def _fill_buffer(self, path: Path, samples: Samples, rate: int, may_resample: bool) -> Lease:
        buffer, connection = self.empty_buffer(), self.access.connection
        earlier, self._unconfirmed.loads = self._unconfirmed.loads, []
        if buffers.have_read(connection, buffer.number, path, samples.shape):
            return buffer
        for lease, its_samples in earlier:
            buffers.send(connection, lease.number, its_samples)
        # It cannot see our files. And a buffer that it makes has its own rate, not the sound's.
        if may_resample and rate != self._timeline.sample_rate:
            import soxr

            samples = soxr.resample(np.ascontiguousarray(samples), rate, self._timeline.sample_rate)
        buffers.send(connection, buffer.number, samples)
        return buffer

    def _fill_changing(self, number: int, contents: Contents) -> None:
        connection, samples = self.access.connection, contents.samples
        if contents.is_blank:
            return buffers.allocate(connection, number, *samples.shape)
        servers_rate = round(self._timeline.sample_rate)
        rate, path = contents.sample_rate or servers_rate, self.scratch.new_file(".wav")
        try:
            if connection.is_local:
                write_for_server(samples, rate, path)
            if buffers.have_read(connection, number, path, samples.shape):
                return None
        finally:
            with suppress(OSError):
                path.unlink()
        buffers.send(connection, number, samples)
        if rate != servers_rate:
            self.access.report(
                f"The server cannot read our files, so it takes a buffer of {rate} Hz for one of "
                f"{servers_rate} Hz. Play it at a rate of {rate / servers_rate:.6g}"
            )
