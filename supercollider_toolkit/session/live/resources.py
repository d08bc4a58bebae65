"""Getting SynthDefs and samples onto a live server, and knowing that they arrived."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np

from ...audio.frames import Samples
from ...audio.writing import write_for_server
from ...engine import wire
from ...engine.connection import BUNDLE_BYTES, LARGEST_DATAGRAM
from ...errors import ServerError, SynthDefError, reraising
from ...graph.scsyndef import Graph, lone_ugen
from ...runtime.stacks import slow_work
from ..core.allocators import Lease, Share
from ..core.resources import Resources
from ..core.timeline import Timeline
from .inventory import Inventory
from .link import ServerLink

_VALUES_IN_A_MESSAGE = BUNDLE_BYTES // 5 - 20


class LiveResources(Resources):
    def __init__(self, timeline: Timeline, share: Share, link: ServerLink) -> None:
        super().__init__(timeline, share)
        self.link = link
        self.owns_server = link.server is not None
        self.inventory = Inventory()

    def set_up(self, elements: bytes) -> None:
        self.link.surviving(lambda: self.link.connection.send([elements]))

    def load_synthdef(self, graph: Graph, name: str, body: bytes | None) -> None:
        def load() -> None:
            with self.link.loading():
                self._install(graph, name, body)
            self.inventory.add_synthdef(name, graph.to_bytes(name, body))

        self.link.surviving(load)

    @slow_work
    def load_buffer(
        self, read: Callable[[], Samples], sample_rate: int, page: Hashable = None
    ) -> Lease:
        samples = read()
        # The file stays for as long as its buffer, for a new server or a take.
        with self._new_file(".wav") as path:
            write_for_server(samples, sample_rate, path)

        def load() -> Lease:
            with self.link.loading():
                buffer = self._fill_buffer(path, samples, sample_rate, may_resample=page is None)
            self.inventory.add_buffer(buffer.number, path)
            return buffer

        return self.link.surviving(load)

    def unload_buffer(self, number: int) -> None:
        self.set_up(self.inventory.drop_buffer(number))

    def unload_synthdef(self, name: str) -> None:
        self.set_up(self.inventory.drop_synthdef(name))

    def patch_buffer(self, number: int, index: int, values: list[float]) -> None:
        self.set_up(self.inventory.patch_buffer(number, index, values))

    def empty_buffer(self) -> Lease:
        """Lease a buffer. Outside our own share, pass over those that others have filled."""
        while True:
            number = self.buffers.next_free()
            is_ours = self.link.login.is_notified and number in self.buffers.numbers
            if is_ours or not self._shape(number)[0]:
                return self.lease_buffer()
            self.buffers.disown(number)

    def load_again(self) -> None:
        """Load all that the last server held onto the new one."""
        connection, buffers = self.link.connection, self.inventory.buffers
        with self.inventory.lock:
            for name, data in self.inventory.synthdefs.items():
                self._send_synthdef(data, name, waits=False)
            connection.send(wire.element("/b_allocRead", n, str(buffers[n].path)) for n in buffers)
            connection.sync()
            connection.send(patch for each in buffers.values() for patch in each.patches.values())

    def _install(self, graph: Graph, name: str, body: bytes | None) -> None:
        # Another client's SynthDef may have the name, and would pass the check in place of ours.
        is_shared = name == graph.name and not self.owns_server
        trial = self.node_ids.unique_name(name) if is_shared else name
        if not self._loads(graph.to_bytes(trial, body), trial):
            raise SynthDefError(f"The server cannot load {graph.name}: {self._why_not(graph)}")
        if is_shared:
            self.set_up(wire.element("/d_free", trial))
            self._send_synthdef(graph.to_bytes(name, body), name)

    def _send_synthdef(self, data: bytes, name: str, waits: bool = True) -> None:
        connection = self.link.connection
        if len(data) < LARGEST_DATAGRAM - 100:
            connection.send([wire.element("/d_recv", data)])
            if waits:
                connection.sync()
        elif connection.is_local:
            with self._new_file(".scsyndef") as path:
                path.write_bytes(data)
            self._run_command("/d_load", str(path))
            with suppress(OSError):  # the folder goes with the session
                path.unlink()
        else:
            raise SynthDefError(
                f"{name} is {len(data):,} bytes, and a server on another machine can be sent "
                f"{LARGEST_DATAGRAM:,} at most. Copy its .scsyndef file there and load it with "
                "/d_load"
            )

    def _loads(self, data: bytes, name: str) -> bool:
        """Send a SynthDef, and try it with a synth: the server says "done" even when it fails."""
        self._send_synthdef(data, name)
        node = self.node_ids.take()
        trial = wire.element("/s_new", name, node, wire.HEAD, 0)
        question = wire.element("/s_get", node) + wire.element("/n_free", node)
        return any(
            self.link.connection.ask(
                [wire.quietly(trial + question)],
                lambda reply: reply.address == "/n_set" and reply.values[0] == node,
            )
            for _ in range(2)  # the answer may be crowded out
        )

    def _why_not(self, graph: Graph) -> str:
        from ...ugens.catalogue import NAMES

        missing = []
        for ugen in set(graph.ugen_names) - {*NAMES, "BinaryOpUGen", "UnaryOpUGen", "Control"}:
            name = self.node_ids.unique_name("sctk_probe")
            if self._loads(lone_ugen(name, ugen), name):
                self.set_up(wire.element("/d_free", name))
            else:
                missing.append(ugen)
        if missing:
            return (
                f"it needs a plugin that is not installed, for {', '.join(sorted(missing))}. "
                "sc3-plugins has most, and the bundled engine includes those"
            )
        server = self.link.server
        if said := [line for line in server.log if "exception" in line] if server else []:
            return said[-1]
        return "it may be out of wire buffers, nodes or memory (-w, -n, -m); its log says which"

    def _fill_buffer(self, path: Path, samples: Samples, rate: int, may_resample: bool) -> Lease:
        buffer, connection = self.empty_buffer(), self.link.connection
        if connection.is_local:
            self._run_command("/b_allocRead", buffer.number, str(path))
            if self._shape(buffer.number) == samples.shape:
                return buffer
        # It cannot see our files. And a buffer that it makes has its own rate, not the sound's.
        if may_resample and rate != self._timeline.sample_rate:
            import soxr

            samples = soxr.resample(np.ascontiguousarray(samples), rate, self._timeline.sample_rate)
        self._run_command("/b_alloc", buffer.number, *samples.shape)
        if self._shape(buffer.number) != samples.shape:
            raise ServerError(f"The server has no memory for a buffer of {len(samples):,} frames")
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

    def _run_command(self, address: str, *arguments: object) -> None:
        """Send a command and wait for it. A failure is not reported: the caller checks."""
        self.link.connection.ask(
            [wire.element(address, *arguments)],
            lambda reply: reply.address == "/fail" and reply.values[0] == address,
        )

    @contextmanager
    def _new_file(self, extension: str) -> Iterator[Path]:
        path = self.scratch.new_file(extension)
        with reraising(OSError, ServerError, f"Cannot write to {path.parent}: "):
            yield path
