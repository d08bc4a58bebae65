"""The implementation of an OSC listener, and how it names its sources."""

from pathlib import Path
from typing import Any

from ..engine.locate import LOOPBACK
from ..errors import UsageError, whole
from ..mapping.ports.inputs import InputPort
from ..mapping.rules.commands import Source
from ..mapping.targets.bindings import SourceCodec
from .addresses import checked, matches
from .packets import Message
from .routing import OscRouter
from .sockets import OscInlet


class OscInputPort(InputPort):
    def __init__(self, host: str, port: int) -> None:
        super().__init__(f"{host}:{port}", OscInlet(host, port), OscRouter)
        self.host, self.port = host, int(self.name.rpartition(":")[2])
        self.sources = _OscSources(self.host, self.port)

    def hear(self, message: Message, at: float) -> None:
        for address, handler, event_loop in self.handlers:
            if matches(address, message.address):
                self.bridge.runner.call(
                    handler,
                    message.address,
                    *message.arguments,
                    event_loop=event_loop,
                )

    def new_inlet(self) -> OscInlet:
        return OscInlet(self.host, self.port)


class _OscSources(SourceCodec):
    def __init__(self, host: str, port: int) -> None:
        self._heading = {"osc_port": port} | ({"osc_host": host} if host != LOOPBACK else {})
        indexed = ("address", "index")
        self.entry_keys = {"knob": indexed, "pad": indexed, "keys": ("address",)}

    def describe(self, source: Source) -> str:
        address, index = str(source.key), f" [{source.channel}]" * bool(source.channel)
        return (address if address.isprintable() else repr(address)) + index

    def write(self, kind: str, source: Source) -> dict[str, Any]:
        return {"address": source.key} | ({"index": source.channel} if source.channel else {})

    def read(self, kind: str, entry: dict[str, Any]) -> Source:
        if "address" not in entry:
            raise UsageError(f'Say which {kind} it is, as in address = "/1/fader1"')
        return source_at(entry["address"], None if kind == "keys" else entry.get("index", 0))

    def write_heading(self, folder: Path) -> dict[str, Any]:
        return self._heading


def source_at(address: Any, index: Any) -> Source:
    address = checked(address)
    return Source("osc", address, None if index is None else whole("index", index, 0, 1023))
