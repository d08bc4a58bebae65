"""The server's clock, as seen from here."""

import statistics
import threading
import time
from collections import deque

from ..engine import wire
from ..engine.connection import Connection
from ..errors import log

_PROBE_AHEAD = 0.25
_CALIBRATION_TRIES = 12


class ServerClock:
    """Session seconds count from `epoch` on the server's own time scale.

    A server works ahead of the system clock by its output latency, and one on another machine
    has a clock of its own. A timed question shows both: its answer arrives that much early.
    """

    def __init__(self, connection: Connection) -> None:
        self.epoch = time.time()
        self._connection = connection
        self._lead = 0.0
        self._leads: deque[float] = deque(maxlen=5)
        self._asked_for: float | None = None
        self._answered = threading.Event()
        connection.on("/version.reply", self._answer)

    def now(self) -> float:
        return time.time() + self._lead - self.epoch

    def timetag(self, seconds: float) -> int:
        return wire.timetag_at(self.epoch + seconds)

    def calibrate(self) -> None:
        ahead = _PROBE_AHEAD
        for _ in range(_CALIBRATION_TRIES):
            sent = time.time()
            self.probe(ahead)
            if not self._answered.wait(ahead + 10):
                log.warning("The server's clock is far behind this machine's; notes will be late")
                break
            # An answer that came at once was already overdue, and tells only a lower bound.
            if time.time() - sent > _PROBE_AHEAD / 3:
                break
            self._leads.clear()
            ahead *= 2
        self.epoch = time.time() + self._lead

    def probe(self, ahead: float = _PROBE_AHEAD) -> None:
        """One that is still unanswered is taken for lost, and the turn is skipped."""
        if self._asked_for is not None:
            self._asked_for = None
            return
        self._answered.clear()
        self._asked_for = when = time.time() + self._lead + ahead
        self._connection.send([wire.element("/version")], wire.timetag_at(when))

    def _answer(self, _: object) -> None:
        if (when := self._asked_for) is not None:
            self._asked_for = None
            self._leads.append(when - time.time())
            self._lead = statistics.median_high(self._leads)
            self._answered.set()
