"""When the session's seconds are heard, which is where Link's peers are to be together."""

import time
from collections.abc import Callable

from ..graph.system.frame_counter import ClockSlot
from ..session.live.session import LiveSession
from .messages import CounterAddress, Report

# The two measures of the server's time differ by more than this only while one is out of date.
_DOUBT_SECONDS = 0.15
_USUAL_LATENCY = 0.01


class OutputTime:
    """Adding `offset` to a second of the session gives the `perf_counter` at which it is heard."""

    def __init__(self, session: LiveSession, send: Callable[[CounterAddress], None]) -> None:
        self.offset = 0.0
        # Whether `offset` is good enough to steer by. It is not while the server restarts.
        self.is_exact = False
        # From a callback to the speakers, as the system reports it.
        self.latency = _USUAL_LATENCY
        self._session, self._send = session, send
        self._counter: CounterAddress | None = None

    def ask_again(self) -> None:
        """Note that Link's process is a new one."""
        self._counter = None

    def update(self, report: Report, extra_latency: float) -> None:
        session = self._session
        clock, server = session.server_clock, session.access.server
        seconds = session.clock()
        # The tags allow for the latency that JACK, PortAudio or Core Audio reports.
        offset = clock.to_system(seconds) - report.to_system - seconds
        self.is_exact = not (session.access.is_down or clock.is_stalled)
        if server and server.jack_latency is not None:
            self.latency = server.jack_latency
            computed = self._measured(report, server.pid)
            if computed is None:
                self.is_exact = False
            else:
                offset = computed + self.latency
        # The limiter delays the sound by a block.
        self.offset = offset + session.timeline.block_seconds + extra_latency

    def _measured(self, report: Report, pid: int) -> float | None:
        """The offset to the start of the callback that computes a second."""
        session = self._session
        if not self._counter or self._counter.pid != pid:
            bus = session.master.reserved.slots + ClockSlot.BLOCKS
            address, block = session.access.connection.address, session.timeline.block_seconds
            self._counter = CounterAddress(pid, address, bus, block)
            self._send(self._counter)
        origin = session.server_clock.origin
        if origin is None or not report.count_began or report.count_began[0] != pid:
            return None
        offset = report.count_began[1] + origin
        roughly = time.perf_counter() - session.clock()
        return offset if abs(offset - roughly) < _DOUBT_SECONDS else None
