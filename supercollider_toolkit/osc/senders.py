"""Sending OSC to another program, in time with the audio."""

import socket
from contextlib import suppress
from typing import Any

from ..engine import wire
from ..engine.connection import LARGEST_DATAGRAM
from ..engine.locate import LOOPBACK
from ..errors import DeviceError, UsageError, finite, whole
from ..mapping.ports.outputs import Moment, Output
from ..session import active
from .addresses import checked
from .routing import udp_socket

_SEND_BUFFER = 2 * LARGEST_DATAGRAM


class _Sink:
    def __init__(self, host: str, port: int) -> None:
        self._where = (host, port)

    def open(self) -> tuple[str, bool]:
        host, port = self._where
        try:
            self._socket, self._address = udp_socket(host, port)
            self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            # macOS sends no datagram that is larger than this, which starts out at 9,216 bytes.
            if self._socket.getsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF) < _SEND_BUFFER:
                self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, _SEND_BUFFER)
        except (OSError, UnicodeError) as error:
            raise DeviceError(
                f"Cannot send to {host}:{port}: {getattr(error, 'strerror', error)}"
            ) from None
        return f"{host}:{port}", False

    def send(self, data: bytes) -> None:
        with suppress(OSError):  # nobody may be listening yet
            self._socket.sendto(data, self._address)

    def look(self) -> None:
        """There is nothing to unplug."""

    def close(self) -> None:
        """The socket goes with the process."""


class OscSender(Output):
    """What `sender` returns. Few programs obey time tags, so messages wait here for their time."""

    def send(self, address: str, *arguments: Any) -> None:
        """Send a message at the current logical time."""
        message = wire.element(checked(address), *arguments)[4:]
        if len(message) > LARGEST_DATAGRAM:
            raise UsageError(f"{address} is {len(message):,} bytes, which is too large for UDP")
        self._submit(self._emit_if_heard, Moment(self), message)


def sender(port: int, host: str = LOOPBACK, *, delay: float = 0) -> OscSender:
    """A way to send OSC to a UDP port.

    >>> lights = sc.osc.sender(7700)
    >>> lights.send("/flash", 1.0)
    """
    port = whole("port", port, 1, 65_535)
    if not isinstance(host, str):
        raise UsageError(f"host is a name or an address, not {host!r}")
    session = active.existing()
    for each in session.attachments if session else ():
        if isinstance(each, OscSender) and each.name == f"{host}:{port}" and each._is_open:
            each.delay = finite("delay", delay, -0.1, 10)
            return each
    return OscSender(f"{host}:{port}", _Sink(host, port), delay)
