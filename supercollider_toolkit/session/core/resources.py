"""What a session has on its server besides nodes: buses, buffers and SynthDefs."""

import threading
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Hashable
from functools import partial
from typing import Any
from weakref import WeakKeyDictionary, WeakValueDictionary

from ...audio.frames import Samples
from ...engine import wire
from ...engine.children import Scratch
from ...errors import UsageError
from ...graph.captures import captures_of
from ...graph.controls import HIDDEN
from ...graph.fitting import fitted
from ...graph.scsyndef import Graph, assemble
from ...runtime.stacks import slow_work
from .allocators import Allocator, Lease, NodeIds, Share
from .buffer_contents import Contents
from .timeline import Timeline

# Other people's SynthDefs read these when a control that names a bus is left at its default.
_USERS_CONTROL_BUSES = 16


class Resources(ABC):
    """Hands out leases on them, and loads them ahead of the actions that need them."""

    # Whether nobody else's SynthDefs are on the server.
    owns_server = True

    def __init__(self, timeline: Timeline, share: Share) -> None:
        self._timeline = timeline
        self.node_ids = NodeIds(share.nodes)
        self.audio_buses = share.allocator("audio_buses")
        self.control_buses = share.allocator("control_buses")
        self.buffers = share.allocator("buffers")
        self.synthdefs = SynthDefCache(self, timeline)
        self.scratch = Scratch()
        # The jobs of the leases that have been dropped.
        self.returns: deque[Callable[[], None]] = deque()
        # The message that last set each control bus or table, for a new server or a take.
        self.contents: WeakKeyDictionary[Lease, bytes] = WeakKeyDictionary()

    def lease_audio_bus(self, channels: int) -> Lease:
        return self._lease(self.audio_buses, channels)

    def lease_control_bus(self, channels: int = 1) -> Lease:
        """One for the toolkit's own use, which leaves the lowest alone while there are others."""
        with self._timeline.lock:
            first = self.control_buses.next_free(channels, lowest=_USERS_CONTROL_BUSES)
            return self._lease(self.control_buses, channels, first)

    def lease_users_control_bus(self, channels: int) -> Lease:
        return self._lease(self.control_buses, channels)

    def lease_buffer(self) -> Lease:
        return self._lease(self.buffers, 1)

    def empty_buffers(self, count: int, wanted: int | None = None) -> list[Lease]:
        """Lease consecutive buffers, from `wanted` on if those are free."""
        with self._timeline.lock:
            first = self.buffers.next_free(count, wanted)
            return [self._lease(self.buffers, 1, first + index) for index in range(count)]

    def when_dropped(self, job: Callable[[], None]) -> Lease:
        """A token, which has `job` done once nothing refers to it any more."""
        return Lease(0, job, self.returns)

    def unload_buffer(self, number: int) -> None:
        self.set_up(wire.element("/b_free", number))

    def unload_synthdef(self, name: str) -> None:
        self.set_up(wire.element("/d_free", name))

    def patch_buffer(self, number: int, index: int, values: list[float]) -> None:
        self.set_up(wire.element("/b_setn", number, index, len(values), *values))

    def free_on_leaving(self, element: bytes) -> None:
        """Have this command sent at the end, if the server outlives the session."""
        return

    def with_checks(self, graph: Graph) -> Graph:
        """The graph, with whatever reports its faults where the server's log cannot."""
        return graph

    def adapted(self, graph: Graph) -> Graph:
        """The graph, with whatever units this server needs to play it as scsynth does."""
        return graph

    @abstractmethod
    def set_up(self, elements: bytes) -> None:
        """Have the server do this ahead of every action that has not run yet."""

    @abstractmethod
    def load_synthdef(self, graph: Graph, name: str, body: bytes | None) -> None:
        """Load a SynthDef, with another body if given, so that it is there for the next action."""

    @abstractmethod
    def load_buffer(
        self,
        read: Callable[[], Samples],
        sample_rate: int,
        page: Hashable = None,
        waits: bool = True,
    ) -> Lease:
        """Load a buffer likewise. A `page` is named, and must keep its frames one for one.

        Unless a page `waits`, it is there only once this thread has loaded one that does.
        """

    @abstractmethod
    def fill_buffer(self, number: int, contents: Contents) -> None:
        """Likewise make one of `empty_buffers`, which is then changed along with its contents."""

    def read_buffer(self, number: int, contents: Contents) -> Samples:
        """What it holds on the server now, which its contents then adopt."""
        raise UsageError("A buffer cannot be read in a render: the server runs after the piece")

    def note_change(self, message: bytes) -> None:
        """Hear of a change to a buffer, which a take that is just beginning would miss."""
        return

    def _lease(self, allocator: Allocator, count: int, wanted: int | None = None) -> Lease:
        timeline = self._timeline
        with timeline.lock:
            number, free = allocator.take(count, wanted)

        def give_back() -> None:
            if allocator is self.buffers:
                self.unload_buffer(number)
            if timeline.is_live:  # in a render, the piece could get it again for an earlier beat
                with timeline.lock:
                    free()

        return Lease(number, give_back, self.returns)


class LoadedSynthDef:
    """A SynthDef on the server. One under a made-up name is freed when this is dropped."""

    def __init__(self, name: str, lease: Lease | None) -> None:
        self.name = name
        self._lease = lease


class SynthDefCache:
    """Loads each graph once: under its own name where that is safe, and else a made-up one.

    A graph never replaces another, so scheduled notes keep their sound, and so do other clients.
    """

    def __init__(self, resources: Resources, timeline: Timeline) -> None:
        self._resources = resources
        self._timeline = timeline
        self._lock = threading.Lock()
        # Graphs of different names wait for the server side by side.
        self._name_locks: WeakValueDictionary[str, threading.RLock] = WeakValueDictionary()
        self._by_graph: WeakKeyDictionary[Graph, LoadedSynthDef] = WeakKeyDictionary()
        self._by_content: WeakValueDictionary[bytes, LoadedSynthDef] = WeakValueDictionary()
        # What each graph has a number of.
        self._captured: WeakKeyDictionary[Graph, list[object]] = WeakKeyDictionary()
        self._by_own_name: dict[str, LoadedSynthDef] = {}

    @slow_work
    def get(self, graph: Graph, keep_name: bool = False) -> LoadedSynthDef:
        loaded = self._by_graph.get(graph)
        if loaded is None:
            if captures := captures_of.get(graph):
                self._captured[graph] = [each(self._resources, graph.name) for each in captures]
            with self._timeline.preparing(), self._lock_for(graph):
                content = graph.to_bytes()
                loaded = self._by_content.get(content) or self._load(
                    graph, keep_name, self._fitted(graph)
                )
                with self._lock:
                    self._by_graph[graph] = self._by_content[content] = loaded
        return loaded

    def has(self, graph: Graph) -> bool:
        return graph in self._by_graph

    def captured(self, graph: Graph) -> list[Any]:
        """What the graph has a number of built in."""
        if graph in captures_of:
            self.get(graph)
        return self._captured.get(graph, [])

    def publish(self, graph: Graph) -> None:
        """Load it as it is, under its own name, replacing whatever has that."""
        with self._lock_for(graph), self._lock:
            if replaced := self._by_own_name.pop(graph.name, None):
                for cache in (self._by_graph, self._by_content):
                    for key in [key for key, loaded in cache.items() if loaded is replaced]:
                        del cache[key]  # type: ignore[arg-type]
            new = self._resources.adapted(graph)
            body = None if new is graph else assemble(new.defaults, new.indices, new.units)
            self._load(graph, keep_name=True, body=body)

    def _lock_for(self, graph: Graph) -> "threading.RLock":
        with self._lock:
            return self._name_locks.setdefault(graph.name, threading.RLock())

    def _fitted(self, graph: Graph) -> bytes | None:
        if graph.name.startswith(HIDDEN):
            return None
        return fitted(self._resources.with_checks(graph), self._timeline.is_live)

    def _load(self, graph: Graph, keep_name: bool, body: bytes | None) -> LoadedSynthDef:
        resources = self._resources
        if (keep_name or resources.owns_server) and graph.name not in self._by_own_name:
            resources.load_synthdef(graph, graph.name, body)
            return self._by_own_name.setdefault(graph.name, LoadedSynthDef(graph.name, None))
        name = resources.node_ids.unique_name(graph.name)
        resources.load_synthdef(graph, name, body)
        resources.free_on_leaving(wire.element("/d_free", name))
        unload = partial(resources.unload_synthdef, name)
        return LoadedSynthDef(name, resources.when_dropped(unload))
