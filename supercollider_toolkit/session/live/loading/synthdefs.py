"""Sending a SynthDef to a live server, checking that it loaded, and saying why if it did not."""

from contextlib import suppress

from ....engine import wire
from ....engine.bundled_faults import check_for_bundled
from ....engine.children import Scratch
from ....engine.options import exhausted_option, how_to_raise
from ....errors import ServerError, SynthDefError, reraising
from ....graph.scsyndef import Graph, lone_ugen
from ...core.allocators import NodeIds
from ..access import ServerAccess

_LONGEST_NAME = 31
_IN_EVERY_SERVER = "Control"


class SynthDefLoader:
    def __init__(self, access: ServerAccess, node_ids: NodeIds, scratch: Scratch) -> None:
        self._access, self._node_ids, self._scratch = access, node_ids, scratch

    @property
    def _largest(self) -> int:
        """The most bytes that can be sent, which are fewer on supernova."""
        return self._access.connection.largest - 100

    def install(self, graph: Graph, name: str, body: bytes | None) -> None:
        """Load it under `name`, with another body if given, or raise with the cause."""
        if self._access.server and self._access.server.engine.kind == "bundled":
            check_for_bundled([graph])
        # Another client's SynthDef may have the name, and would pass the check in place of ours.
        is_shared = name == graph.name and not self._access.server
        trial = self._node_ids.unique_name(name) if is_shared else name
        data = graph.to_bytes(trial, body)
        self.send(data)
        if not self._starts(trial):
            cause = self._why_not(graph, trial, len(data))
            raise SynthDefError(f"The server cannot load {graph.name}: {cause}")
        if is_shared:
            self._free(trial)
            self.send(graph.to_bytes(name, body))

    def send(self, data: bytes, waits: bool = True) -> None:
        """Send it, or have it read from a file if it is too large. Neither is sure to work."""
        connection = self._access.connection
        if len(data) < self._largest:
            connection.send([wire.element("/d_recv", data)])
            if waits:
                connection.sync()
        elif connection.is_local:
            self._have_read(data)

    def _have_read(self, data: bytes) -> None:
        path = self._scratch.new_file(".scsyndef")
        try:
            with reraising(OSError, ServerError, f"Cannot write to {path.parent}: "):
                path.write_bytes(data)
            self._access.connection.refusal("/d_load", str(path))
        finally:
            with suppress(OSError):  # the folder goes with the session
                path.unlink()

    def _starts(self, name: str) -> bool:
        """Try a SynthDef with a synth: the server says "done" even to one that failed to load."""
        node = self._node_ids.take()
        trial = wire.element("/s_new", name, node, wire.HEAD, 0)
        question = wire.element("/s_get", node) + wire.element("/n_free", node)
        return any(
            self._access.connection.ask(
                [wire.quietly(trial + question)],
                lambda reply: reply.address == "/n_set" and reply.values[0] == node,
            )
            for _ in range(2)  # the answer may be crowded out
        )

    def _free(self, name: str) -> None:
        self._access.connection.send([wire.quietly(wire.element("/d_free", name))])

    def _why_not(self, graph: Graph, name: str, size: int) -> str:
        from ....ugens.catalogue import NAMES
        from ....ugens.plugins.packages import where_to_get

        connection, is_ours = self._access.connection, self._access.server is not None
        refusal = self._refusal_to_start(name)
        self._free(name)
        if option := exhausted_option(refusal):
            return f'it says "{refusal}". {how_to_raise(option, is_ours)}'
        if size >= self._largest and not connection.is_local:
            return _too_large(size, self._largest, "is on another machine")
        for control in graph.controls:
            if len(control.encode(errors="surrogateescape")) > _LONGEST_NAME:
                return f"a control's name may have {_LONGEST_NAME} bytes, and {control} has more"
        if not self._has(_IN_EVERY_SERVER):
            return f"it has no room for more SynthDefs. {how_to_raise('max_synthdefs', is_ours)}"
        if size >= self._largest and not self._has(_IN_EVERY_SERVER, from_a_file=True):
            return _too_large(
                size, self._largest, f"cannot read our files in {self._scratch.path.parent}"
            )
        others = set(graph.ugen_names) - {*NAMES, "BinaryOpUGen", "UnaryOpUGen", "Control"}
        if missing := [ugen for ugen in sorted(others) if not self._has(ugen)]:
            return (
                f"it needs a plugin that is not installed, for {', '.join(missing)}. "
                + where_to_get(missing)
            )
        wires = how_to_raise("wires", is_ours)
        if server := self._access.server:
            said = next((line for line in list(server.log)[::-1] if "exception" in line), None)
            if said:
                return f"{said} {wires}" if "interconnect" in said else said
        return (
            f"most likely it needs more wire buffers than the server has. {wires}. Otherwise the "
            "server lacks one of SuperCollider's own UGens; its log says which"
        )

    def _refusal_to_start(self, name: str) -> str:
        node = self._node_ids.take()
        trial = wire.element("/s_new", name, node, wire.HEAD, 0)
        failures = self._access.connection.ask(
            [trial + wire.quietly(wire.element("/n_free", node))],
            lambda reply: reply.address == "/fail" and reply.values[0] == "/s_new",
        )
        return str(failures[-1].values[1]).strip() if failures else ""

    def _has(self, ugen: str, from_a_file: bool = False) -> bool:
        """Whether the server loads a SynthDef of that UGen alone."""
        name = self._node_ids.unique_name("sctk_probe")
        (self._have_read if from_a_file else self.send)(lone_ugen(name, ugen))
        if has_it := self._starts(name):
            self._free(name)
        return has_it


def _too_large(size: int, largest: int, obstacle: str) -> str:
    return (
        f"its size is {size:,} bytes, where {largest:,} is the most that can be sent, and "
        f"the server {obstacle}. Split it into smaller synths, or put its .scsyndef file where the "
        "server can read it and load that with /d_load"
    )
