"""Sending OSC to another program, in time with the audio."""

from typing import Any

from ..engine import wire
from ..engine.connection import LARGEST_DATAGRAM
from ..engine.locate import LOOPBACK
from ..errors import UsageError, whole
from ..mapping.ports.outputs import Output, OutputPort, reopened
from ..runtime.handles import handle_for
from .addresses import checked
from .sockets import OscSink


class OscSender(Output[OutputPort]):
    """An OSC output. Few programs obey time tags, so messages wait here for their time."""

    def send(self, address: str, *arguments: Any) -> None:
        """Send a message at the current logical time."""
        message = wire.element(checked(address), *arguments)[4:]
        if len(message) > LARGEST_DATAGRAM:
            raise UsageError(f"{address} is {len(message):,} bytes, which is too large for UDP")
        self._impl.send(message)


def sender(port: int, host: str = LOOPBACK, *, delay: float = 0) -> OscSender:
    """A way to send OSC to a UDP port.

    >>> lights = sc.osc.sender(7700)
    >>> lights.send("/flash", 1.0)
    """
    port = whole("port", port, 1, 65_535)
    if not isinstance(host, str):
        raise UsageError(f"host is a name or an address, not {host!r}")
    name = f"{host}:{port}"
    opened = reopened(name, delay) or OutputPort(name, name, OscSink(host, port), delay)
    return handle_for(OscSender, opened)
