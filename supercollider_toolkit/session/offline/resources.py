"""A render's SynthDefs and buffers, which are loaded by commands in its score."""

from collections.abc import Callable, Hashable

from ...audio.frames import Samples
from ...audio.writing import write_for_server
from ...engine import wire
from ...engine.options import ServerOptions
from ...graph.scsyndef import Graph
from ...runtime.stacks import slow_work
from ..core.allocators import Lease, Share
from ..core.buffer_contents import Contents
from ..core.resources import Resources
from ..core.timeline import Timeline

# Ahead of the private buses lie the outputs, the inputs, and room for a wide synth to spill.
_FIRST_PRIVATE_BUS = 256
_PLENTY = range(1 << 21)


class OfflineResources(Resources):
    def __init__(self, timeline: Timeline) -> None:
        nodes, audio_buses = range(1000, 1 << 31), _PLENTY[_FIRST_PRIVATE_BUS:]
        super().__init__(timeline, Share(nodes, audio_buses, _PLENTY, _PLENTY))
        self.graphs: list[Graph] = []
        self.page_files: dict[Hashable, str] = {}

    def set_up(self, elements: bytes) -> None:
        self._timeline.emit(elements)

    def load_synthdef(self, graph: Graph, name: str, body: bytes | None) -> None:
        self.graphs.append(graph)
        self.set_up(wire.element("/d_recv", graph.to_bytes(name, body)))

    @slow_work
    def load_buffer(
        self,
        read: Callable[[], Samples],
        sample_rate: int,
        page: Hashable = None,
        waits: bool = True,
    ) -> Lease:
        name = self.page_files.get(page)
        if name is None:
            path = self.scratch.new_file(".wav")
            write_for_server(read(), sample_rate, path)
            name = path.name  # the engine runs in that folder
            if page is not None:
                self.page_files[page] = name
        buffer = self.lease_buffer()
        self.set_up(wire.element("/b_allocRead", buffer.number, name))
        return buffer

    @slow_work
    def fill_buffer(self, number: int, contents: Contents) -> None:
        if contents.is_blank:
            return self.set_up(wire.element("/b_alloc", number, *contents.samples.shape))
        path = self.scratch.new_file(".wav")
        rate = contents.sample_rate or round(self._timeline.sample_rate)
        write_for_server(contents.samples, rate, path)
        self.set_up(wire.element("/b_allocRead", number, path.name))

    def server_options(self, inputs: int, outputs: int) -> ServerOptions:
        """Those of a server as large as the piece, since no number is used twice here."""
        return ServerOptions(
            outputs=outputs,
            inputs=inputs,
            sample_rate=int(self._timeline.sample_rate),
            hardware_buffer=8192,
            max_nodes=min(self.node_ids.take() + 1024, 1 << 20),
            max_synthdefs=len(self.graphs) + 1024,
            buffers=self.buffers.highest + 1024,
            audio_buses=self.audio_buses.highest + 1024,
            control_buses=self.control_buses.highest + 16_384,
            memory_kb=4 * ServerOptions().memory_kb,
        )
