"""Sending and receiving datagrams without letting go of the GIL.

`socket`'s own calls let go for each datagram, and while another thread computes it takes 5 ms to
get it back. That is 200 replies a second, where a server sends two for every note.

The socket must have a timeout, which makes it one that never blocks the system's call.
"""

import ctypes
import errno
import os
import socket
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import Any

_LARGEST = 65_536
_SO_MEMINFO = 55


@cache
def _system(name: str) -> Any:
    try:
        library = ctypes.PyDLL("ws2_32" if sys.platform == "win32" else None, use_errno=True)
        function = getattr(library, name)
    except (OSError, AttributeError):
        return None
    function.argtypes = (ctypes.c_size_t, ctypes.c_char_p, ctypes.c_size_t, ctypes.c_int)
    function.restype = ctypes.c_int
    return function


def send(link: socket.socket, datagram: bytes) -> None:
    """Send a datagram, waiting only if there is no room. Winsock sets no errno to tell that."""
    if sys.platform != "win32" and (call := _system("send")) and link.fileno() >= 0:
        if call(link.fileno(), datagram, len(datagram), 0) >= 0:
            return
        if (number := ctypes.get_errno()) not in (errno.EAGAIN, errno.EINTR):
            raise OSError(number, os.strerror(number))
    link.send(datagram)


def dropped(link: socket.socket) -> int | None:
    """How many datagrams have found its buffer full. Only Linux tells."""
    if sys.platform == "linux":
        with suppress(OSError, IndexError):
            return memoryview(link.getsockopt(socket.SOL_SOCKET, _SO_MEMINFO, 36)).cast("I")[8]
    return None


class DatagramReader:
    """Reads a socket's datagrams in bursts."""

    def __init__(self, link: socket.socket) -> None:
        self._link = link
        self._buffer = ctypes.create_string_buffer(_LARGEST)
        self._view = memoryview(self._buffer)

    def datagrams(self) -> Iterator[bytes]:
        """Wait for a datagram, and yield it and all that are queued behind it."""
        yield self._link.recv(_LARGEST)
        recv, number = _system("recv"), self._link.fileno()
        while recv and (size := recv(number, self._buffer, _LARGEST, 0)) > 0:
            yield self._view[:size].tobytes()
