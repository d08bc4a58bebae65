"""The relay: a worker that listens to one port, and runs its rules."""

import gc
import heapq
import itertools
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from ...errors import ToolkitError
from .messages import Add, Begin, Ended, Inlet, Observed, Offer, Ping, Plugged, Remove, ServerInfo
from .pipes import GONE, Pipes, to_parent
from .sender import DirectSender

_POLL_SECONDS = 0.05
_BATCH = 64
# OSC bundles can be timed for later.
_MOST_WAITING = 10_000


class _Relay:
    def __init__(self, pipes: Pipes, queue: "SimpleQueue[Any]", begin: Begin) -> None:
        # Plain tuples are messages from the port, with their times. The rest is from the parent.
        self._queue = queue
        self._pipes = pipes
        self._out = DirectSender(pipes.send, begin.first_voice)
        self._router = begin.router(self._out)
        self._later: list[tuple[float, int, Any]] = []
        self._order = itertools.count()
        self._heard: list[tuple[Any, float]] = []

    def run(self, inlet: Inlet) -> None:
        gc.freeze()  # so that no collection is long
        try:
            name = inlet.open(lambda message, at: self._queue.put((message, at)))
        except ToolkitError as error:
            inlet.close()
            return self._pipes.send(error)
        self._pipes.send(Plugged(name))
        polled = time.monotonic()
        while self._handle_until(polled + _POLL_SECONDS):
            if time.monotonic() >= polled + _POLL_SECONDS:
                polled, before = time.monotonic(), name
                if (name := inlet.poll()) != before:
                    self._router.release_all()
                    self._flush()
                    self._pipes.send(Plugged(name))
        self._router.release_all(is_final=True)
        self._out.end_glides()
        self._flush()
        inlet.close()

    def _handle_until(self, deadline: float) -> bool:
        due = min(deadline, self._out.due, self._later[0][0] if self._later else deadline)
        with suppress(Empty):
            item = self._queue.get(timeout=max(due - time.monotonic(), 0))
            for left in reversed(range(_BATCH)):
                if item is GONE:
                    return False
                self._handle(item)
                if left:
                    item = self._queue.get_nowait()
        while self._later and self._later[0][0] <= time.monotonic():
            at, _, message = heapq.heappop(self._later)
            self._hear(message, at)
        self._out.advance_glides()
        self._flush()
        return True

    def _flush(self) -> None:
        heard, self._heard = self._heard, []
        self._out.flush(heard)

    def _hear(self, message: Any, at: float) -> None:
        self._router.feed(message)
        self._heard.append((message, at))

    def _handle(self, item: Any) -> None:
        if type(item) is tuple:
            if item[1] <= time.monotonic():
                self._hear(*item)
            elif len(self._later) < _MOST_WAITING:
                heapq.heappush(self._later, (item[1], next(self._order), item[0]))
            return
        match item:
            case Offer():
                self._out.take(item)
            case Observed():
                self._out.observe(item)
            case Ended(voice):
                self._out.ended.add(voice)
            case ServerInfo():
                self._out.use(item)
            case Add():
                self._router.add(*item)
            case Remove(mapping):
                self._router.remove(mapping)
                self._out.forget(mapping)
            case Ping():
                self._flush()
                self._pipes.send(item)


def main() -> None:
    with to_parent() as (pipes, queue):
        if begin := queue.get():
            _Relay(pipes, queue, begin).run(begin.inlet)
