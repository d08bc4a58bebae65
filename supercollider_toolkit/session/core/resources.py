"""Which SynthDefs a session has loaded, and under what names."""

import threading
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary, WeakValueDictionary

from ...graph.controls import HIDDEN
from ...graph.fitting import fitted
from ...graph.scsyndef import Graph
from .allocators import Lease

if TYPE_CHECKING:
    from ..base import Session


class Loaded:
    """A SynthDef on the server. One under a made-up name is freed when this is dropped."""

    def __init__(self, name: str, lease: Lease | None) -> None:
        self.name = name
        self._lease = lease


class SynthDefs:
    """A graph never replaces another: notes that are already scheduled keep their sound, and
    so do other clients. It gets its own name where that is safe, and a made-up one elsewhere.
    """

    def __init__(self, session: "Session") -> None:
        self._session = session
        self._lock = threading.Lock()
        self._by_graph: WeakKeyDictionary[Graph, Loaded] = WeakKeyDictionary()
        self._by_content: WeakValueDictionary[bytes, Loaded] = WeakValueDictionary()
        self._plain: dict[str, Loaded] = {}
        self.made_up_names: set[str] = set()

    def get(self, graph: Graph, keep_name: bool = False) -> Loaded:
        loaded = self._by_graph.get(graph)
        if loaded is None:
            with self._session.preparing(), self._lock:
                content = graph.to_bytes()
                loaded = self._by_content.get(content) or self._load(
                    graph, keep_name, self._fit(graph)
                )
                self._by_graph[graph] = self._by_content[content] = loaded
        return loaded

    def publish(self, graph: Graph) -> None:
        """Load as it is, under its own name, replacing whatever has it."""
        with self._lock:
            if replaced := self._plain.pop(graph.name, None):
                for cache in (self._by_graph, self._by_content):
                    for key in [key for key, loaded in cache.items() if loaded is replaced]:
                        del cache[key]  # type: ignore[arg-type]
            self._load(graph, keep_name=True, body=None)

    def made_up_name(self, name: str) -> str:
        """Node ids are ours alone, even on a shared server."""
        return f"{name[:50]}~{self._session.node_ids.take()}"

    def _fit(self, graph: Graph) -> bytes | None:
        return None if graph.name.startswith(HIDDEN) else fitted(graph, self._session.is_guarded)

    def _load(self, graph: Graph, keep_name: bool, body: bytes | None) -> Loaded:
        session = self._session
        if (keep_name or session.owns_server) and graph.name not in self._plain:
            session.install(graph, graph.name, body)
            self._plain[graph.name] = Loaded(graph.name, None)
            return self._plain[graph.name]
        name = self.made_up_name(graph.name)
        session.install(graph, name, body)
        self.made_up_names.add(name)

        def unload() -> None:
            self.made_up_names.discard(name)
            session.unload_synthdef(name)

        return Loaded(name, Lease(0, unload, session.returns))
