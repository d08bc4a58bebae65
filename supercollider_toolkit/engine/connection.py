"""A UDP link to a server that loses nothing, however fast it is written to."""

import ipaddress
import socket
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from ..errors import ServerError, log
from ..runtime.stacks import slow_work
from ..runtime.threads import BackgroundThread
from . import children, wire
from .datagrams import DatagramReader, dropped, send

LARGEST_DATAGRAM = 65_000
# It reads no further than 32,768 bytes into one.
SUPERNOVA_DATAGRAM = 32_000
BUNDLE_BYTES = 8000

# The server's socket drops what it has no room for. So at most _WINDOW bytes are sent beyond the
# last /sync that it answered, counting the kernel's overhead on each datagram.
_WINDOW = 64_000
_DATAGRAM_OVERHEAD = 600
_RESEND_SYNC_SECONDS = 0.25
# What a caller still waits, when those before it have used up the patience.
_SHORTEST_WAIT = 1.0
_OVERDUE_SECONDS = 1.0


class Reply(NamedTuple):
    address: str
    values: list[Any]


class Connection:
    """Sends commands to a server with flow control, and hands out its replies."""

    @slow_work
    def __init__(self, host: str, port: int) -> None:
        self.name = f"{host}:{port}"
        self.port = port
        self.patience = 20.0
        self.largest = LARGEST_DATAGRAM
        # Sent when answers are overdue. It frees a little real-time memory, which each one needs.
        self.making_room = b""
        # Told of every reply, but of /n_go only if it `hears_starts`. It must not wait.
        self.on_every: Callable[[Reply], None] = lambda reply: None
        self.hears_starts = False
        self._handlers: dict[str, Callable[[list[Any]], None]] = {}
        self._collectors: list[tuple[Callable[[Reply], bool], list[Reply]]] = []
        self._sending = threading.RLock()
        self._answered = threading.Condition()
        self._sent = self._marked = self._confirmed = 0
        self._last_sync = self._last_synced = 0
        self._marks: deque[tuple[int, int]] = deque()
        # Since when a /sync has been on its way, with none answered.
        self._silent_since = 0.0
        self._farewells: dict[bytes, None] = {}
        self._broken: str | None = None
        # Whether the other machine has said that nothing listens on the port.
        self.is_refused = False
        self._socket = _open(host, port)
        self.address: tuple[str, int] = self._socket.getpeername()
        self._own_address: tuple[str, int] = self._socket.getsockname()
        peer = self.address[0]
        self.is_local = ipaddress.ip_address(peer).is_loopback or peer == self._own_address[0]
        BackgroundThread("replies", self._receive).start()

    def on(self, address: str, handler: Callable[[list[Any]], None]) -> None:
        """Handle the replies that no `ask` takes. The handler must not wait for the server."""
        self._handlers[address] = handler

    @slow_work
    def send(self, elements: Iterable[bytes], timetag: int = wire.IMMEDIATELY) -> None:
        """Send in as few bundles as will do."""
        for packet in wire.bundles(elements, timetag, BUNDLE_BYTES):
            self._send_datagram(packet)

    @slow_work
    def send_timed(self, timed: Iterable[tuple[int, list[bytes]]]) -> list[int]:
        """Send the elements of each time tag, and return how many bundles each took.

        They share datagrams, of which the server's socket has room for only so many.
        """
        split = [list(wire.bundles(elements, tag, BUNDLE_BYTES)) for tag, elements in timed]
        packets = [packet for bundles in split for packet in bundles]
        for datagram in wire.nested(packets, BUNDLE_BYTES):
            self._send_datagram(datagram)
        return [len(bundles) for bundles in split]

    def _send_datagram(self, packet: bytes) -> None:
        if len(packet) > self.largest:
            raise ServerError(f"A message of {len(packet):,} bytes is too large for UDP")
        cost = len(packet) + _DATAGRAM_OVERHEAD
        with self._sending:
            while self._sent > self._confirmed and self._sent + cost - self._confirmed > _WINDOW:
                self._wait_for(self._oldest_mark())
            self._transmit(packet)
            self._sent += cost
            if self._sent - self._marked > _WINDOW // 3:
                self._mark()

    def reopened(self, port: int) -> "Connection":
        """A link to the server that has taken this one's place."""
        fresh = Connection(self.address[0], port)
        fresh._handlers, fresh.on_every = self._handlers, self.on_every
        fresh.hears_starts, fresh.largest = self.hears_starts, self.largest
        return fresh

    def drops(self) -> int | None:
        """How many replies the socket has had no room for, where the system tells."""
        return dropped(self._socket)

    @slow_work
    def sync(self) -> None:
        """Wait until the server has done everything sent so far that is not timed for later."""
        self._wait_for(self._mark())

    @slow_work
    def ask(self, elements: Iterable[bytes], wanted: Callable[[Reply], bool]) -> list[Reply]:
        """Send, wait until the server is done, and return its replies that are `wanted`."""
        with self._collecting(wanted) as replies:
            self.send(elements)
            self.sync()
        return replies

    def refusal(self, address: str, *arguments: object) -> str | None:
        """Send a command and wait for it. Returns the server's reason, if it failed."""
        failures = self.ask(
            [wire.element(address, *arguments)],
            lambda reply: reply.address == "/fail" and reply.values[0] == address,
        )
        return str(failures[0].values[1]).strip() if failures else None

    @slow_work
    def wait_until(self, timetag: int, most_seconds: float) -> None:
        """Wait until the server has run what is timed for then."""
        deadline = time.monotonic() + most_seconds
        with self._collecting(lambda reply: reply.address == "/version.reply") as replies:
            self.send([wire.element("/version")], timetag)
            while not replies and time.monotonic() < deadline:
                self.sync()

    @contextmanager
    def _collecting(self, wanted: Callable[[Reply], bool]) -> Iterator[list[Reply]]:
        collector: tuple[Callable[[Reply], bool], list[Reply]] = (wanted, [])
        with self._answered:
            self._collectors = [*self._collectors, collector]
        try:
            yield collector[1]
        finally:
            with self._answered:
                self._collectors = [other for other in self._collectors if other is not collector]

    @slow_work
    def query(self, element: bytes, wanted: Callable[[Reply], bool]) -> list[Any]:
        """The reply to a command that does no harm twice: a flood of others can crowd it out."""
        for _ in range(5):
            if replies := self.ask([element], wanted):
                return replies[0].values
        raise ServerError(f"The server at {self.name} does not answer as an scsynth does")

    def leave_farewell(self, element: bytes) -> None:
        """Have a command sent when the link is closed or this process dies, before older ones."""
        if not self._farewells:
            _let_others_bind(self._socket)
        self._farewells[element] = None
        children.leave_farewell(self._own_address, self.address, wire.quietly(element))

    def take_back_farewell(self, element: bytes) -> None:
        self._farewells.pop(element, None)
        children.take_back_farewell(self._own_address, wire.quietly(element))

    def say_farewells(self) -> None:
        """Send them now, and wait until they have been done."""
        elements = list(self._farewells)[::-1]
        self.ask(map(wire.quietly, elements), lambda reply: reply.address == "/fail")
        for element in elements:
            self.take_back_farewell(element)

    def close(self, reason: str) -> None:
        # With no wait: a server that does not answer now may yet read them.
        elements = list(self._farewells)[::-1]
        with suppress(ServerError):
            for packet in wire.bundles(map(wire.quietly, elements), wire.IMMEDIATELY, BUNDLE_BYTES):
                self._transmit(packet)
        for element in elements:
            self.take_back_farewell(element)
        with self._answered:
            self._broken = self._broken or reason
            self._answered.notify_all()
        with suppress(OSError):
            self._socket.shutdown(socket.SHUT_RDWR)

    def _mark(self, before: bytes = b"") -> int:
        with self._sending:
            with self._answered:
                if not self._marks:
                    self._silent_since = time.monotonic()
                self._last_sync += 1
                self._marks.append((self._last_sync, self._sent))
            self._marked = self._sent
            self._transmit(wire.bundle(before + wire.element("/sync", self._last_sync)))
            return self._last_sync

    def _oldest_mark(self) -> int:
        with self._answered:
            if self._marks:
                return self._marks[0][0]
        return self._mark()

    def _wait_for(self, sync: int) -> None:
        """Threads that queue for a silent server share one wait, and do not each add theirs."""
        soonest = time.monotonic() + min(self.patience, _SHORTEST_WAIT)
        self.is_refused = False
        while True:
            with self._answered:
                self._answered.wait_for(
                    lambda: self._last_synced >= sync or self._broken, _RESEND_SYNC_SECONDS
                )
            if self._last_synced >= sync:
                return
            if self._broken:
                raise ServerError(self._broken)
            deadline = max(self._silent_since + self.patience, soonest)
            if self.is_refused or time.monotonic() > deadline:
                raise ServerError(f"No scsynth answers at {self.name}")
            # The answer may have been lost, and a later one serves as well.
            is_overdue = time.monotonic() > self._silent_since + _OVERDUE_SECONDS
            self._mark(self.making_room if is_overdue else b"")

    def _transmit(self, packet: bytes) -> None:
        if self._broken:
            raise ServerError(self._broken)
        try:
            send(self._socket, packet)
        except OSError as error:
            self.is_refused = isinstance(error, ConnectionError)
            raise ServerError(f"No scsynth answers at {self.name} ({error.strerror})") from None

    def _receive(self) -> None:
        """Deliver replies until the link is closed. After a fault it can be called again."""
        reader = DatagramReader(self._socket)
        while not self._broken:
            try:
                for packet in reader.datagrams():
                    # Half of all replies are these, and the session needs none.
                    if packet and (self.hears_starts or not packet.startswith(b"/n_go\0")):
                        self._deliver(packet)
            except TimeoutError:
                continue
            except OSError as error:
                self.is_refused = isinstance(error, ConnectionError)
                time.sleep(0.01)
        self._socket.close()

    def _deliver(self, packet: bytes) -> None:
        try:
            reply = Reply(*wire.parse(packet))
        except ValueError:
            return None
        try:
            self.on_every(reply)
            if reply.address == "/synced":
                return self._synced(reply.values[0])
            takers = [replies for wanted, replies in self._collectors if wanted(reply)]
            for replies in takers:
                replies.append(reply)
            if not takers and reply.address in self._handlers:
                self._handlers[reply.address](reply.values)
        except Exception:  # an odd reply must not end the thread that all others depend on
            log.exception("Could not handle the server's reply %s", reply)

    def _synced(self, number: int) -> None:
        with self._answered:
            while self._marks and self._marks[0][0] <= number:
                self._last_synced, self._confirmed = self._marks.popleft()
                self._silent_since = time.monotonic()
            self._answered.notify_all()


def _let_others_bind(link: socket.socket) -> None:
    """For the watchdog. Only once it is bound, or the system could give two clients one port."""
    if sys.platform == "darwin":
        option = socket.SO_REUSEPORT
    else:
        option = socket.SO_REUSEADDR
    with suppress(OSError):
        link.setsockopt(socket.SOL_SOCKET, option, 1)


def _open(host: str, port: int) -> socket.socket:
    link = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    for option, size in ((socket.SO_RCVBUF, 4 << 20), (socket.SO_SNDBUF, 256 << 10)):
        with suppress(OSError):
            link.setsockopt(socket.SOL_SOCKET, option, size)
    try:
        if ipaddress.ip_address(socket.gethostbyname(host)).is_loopback:
            link.bind(("127.0.0.1", 0))
        link.connect((host, port))
    except (OSError, UnicodeError, TypeError) as error:
        link.close()
        raise ServerError(f"Cannot reach {host}:{port}: {error}") from None
    link.settimeout(0.5)
    return link
