"""The UDP sockets that worker processes listen and send on. Each ends with its process."""

import socket
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from ..engine.connection import LARGEST_DATAGRAM
from ..errors import DeviceError, reraising
from ..runtime.threads import BackgroundThread
from .packets import unpacked

_SEND_BUFFER = 2 * LARGEST_DATAGRAM


class _UdpPort:
    def __init__(self, host: str, port: int) -> None:
        self._host, self._port = host, port

    def poll(self) -> str:
        return f"{self._host}:{self._port}"

    def close(self) -> None:
        """The socket goes with the process."""


class OscInlet(_UdpPort):
    def open(self, arrive: Callable[[Any, float], None]) -> str:
        with reraising((OSError, UnicodeError), DeviceError, f"Cannot listen on {self.poll()}: "):
            self._socket, address = udp_socket(self._host, self._port)
            with suppress(OSError):
                self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4 << 20)
            self._socket.bind(address)
        BackgroundThread("OSC input", partial(self._receive, arrive)).start()
        self._port = self._socket.getsockname()[1]
        return self.poll()

    def _receive(self, arrive: Callable[[Any, float], None]) -> None:
        while True:
            with suppress(OSError):
                datagram, now = self._socket.recv(65_536), time.monotonic()
                for message, wait in unpacked(datagram, time.time()):
                    arrive(message, now + wait)


class OscSink(_UdpPort):
    def open(self) -> tuple[str, bool]:
        with reraising((OSError, UnicodeError), DeviceError, f"Cannot send to {self.poll()}: "):
            self._socket, self._address = udp_socket(self._host, self._port)
            self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            # macOS sends no datagram that is larger than this, which starts out at 9,216 bytes.
            if self._socket.getsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF) < _SEND_BUFFER:
                self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, _SEND_BUFFER)
        return self.poll(), False

    def send(self, data: bytes) -> None:
        with suppress(OSError):  # nobody may be listening yet
            self._socket.sendto(data, self._address)


def udp_socket(host: str, port: int) -> tuple[socket.socket, Any]:
    """A socket, and the address for it. IPv4 comes first, since controllers speak that."""
    found = socket.getaddrinfo(host, port, type=socket.SOCK_DGRAM)
    family, kind, _, _, address = min(found, key=lambda each: each[0] != socket.AF_INET)
    return socket.socket(family, kind), address
