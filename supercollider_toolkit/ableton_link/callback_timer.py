"""Finding when scsynth's audio callbacks begin, from Link's process, which the prompt cannot delay.

scsynth's own idea of that, on which its time tags rest, is out by up to a period after it starts
and after each dropout, and takes half a minute to settle.
"""

import math
import random
import socket
import statistics
import time
from collections import deque
from contextlib import suppress
from typing import NamedTuple

from ..engine import wire
from ..graph.system.frame_counter import LAP
from ..runtime.threads import BackgroundThread
from .messages import CounterAddress

_PAUSE_SECONDS = 0.004
_PATIENCE_SECONDS = 0.5
_WINDOW = 32
# The time that a callback takes is averaged over so many windows.
_WINDOWS = 16


class Bounds(NamedTuple):
    """When a question was sent and answered, less the seconds that the server had counted."""

    asked: float
    answered: float


class CallbackTimes:
    """A question is read as the next callback begins, and answered as that ends.

    The quickest of the recent answers follows a dropout at once, but is late by the time that a
    callback takes. The latest questions that a callback still caught show how long that is.
    """

    def __init__(self) -> None:
        self._recent: deque[Bounds] = deque(maxlen=_WINDOW)
        self._durations: deque[float] = deque(maxlen=_WINDOWS)
        self._count = 0

    def add(self, bounds: Bounds) -> float | None:
        """Returns when the count began, once that is known."""
        self._recent.append(bounds)
        self._count += 1
        ended = min(each.answered for each in self._recent)
        if self._count % _WINDOW == 0:
            *_, second, latest = sorted(each.asked for each in self._recent)
            began = latest + (latest - second)  # they fall evenly in the period before it
            self._durations.append(ended - began)
        return ended - max(statistics.median(self._durations), 0) if self._durations else None


class CallbackTimer:
    """Keeps asking a server for its count of blocks."""

    def __init__(self, counter: CounterAddress) -> None:
        self.count_began: tuple[int, float] | None = None
        self._counter = counter
        self._times = CallbackTimes()
        self._is_stopped = False
        BackgroundThread("callback timer", self._serve).start()

    def stop(self) -> None:
        self._is_stopped = True

    def _serve(self) -> None:
        while not self._is_stopped:
            # With a new socket, an answer that comes too late is not taken for the next one.
            with suppress(OSError), socket.socket(type=socket.SOCK_DGRAM) as server:
                server.settimeout(_PATIENCE_SECONDS)
                server.connect(self._counter.address)
                self._keep_asking(server)
            self.count_began, self._times = None, CallbackTimes()
            time.sleep(_PATIENCE_SECONDS)

    def _keep_asking(self, server: socket.socket) -> None:
        counter = self._counter
        question = wire.bundle(wire.element("/c_getn", counter.bus, 2))
        last, steps = math.inf, deque[float](maxlen=_WINDOW)
        while not self._is_stopped:
            asked = time.perf_counter()
            server.send(question)
            answer, answered = server.recv(256), time.perf_counter()
            *_, blocks, laps = wire.parse(answer)[1]
            counted = (laps * LAP + blocks) * counter.block_seconds
            if (began := self._times.add(Bounds(asked - counted, answered - counted))) is not None:
                self.count_began = (counter.pid, began)
            if counted > last:
                steps.append(counted - last)
            last = counted
            # A step is some whole periods, so the questions fall evenly in a period.
            time.sleep(_PAUSE_SECONDS + random.uniform(0, min(steps, default=0)))
