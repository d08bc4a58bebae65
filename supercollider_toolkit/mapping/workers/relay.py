"""The process that listens to one port, and runs its rules."""

import gc
import heapq
import itertools
import os
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from ...errors import ToolkitError
from .messages import Add, Begin, Ended, Observed, Offer, Ping, Plugged, Remove, Server
from .pipes import GONE, to_parent
from .sender import Dispatch

_LOOK_SECONDS = 0.05
_BATCH = 64
# OSC bundles can be timed for later.
_MOST_WAITING = 10_000


class _Relay:
    def __init__(self) -> None:
        # Plain tuples are messages from the port, with their times. The rest is from the parent.
        self._queue: SimpleQueue[Any] = SimpleQueue()
        self.pipes = to_parent(self._queue.put)
        self._later: list[tuple[float, int, Any]] = []
        self._order = itertools.count()
        self._heard: list[tuple[Any, float]] = []

    def run(self) -> None:
        begin: Begin | None = self._queue.get()
        if begin is None:
            return None
        self._out = Dispatch(self.pipes.send, begin.first_voice)
        self._router = begin.router(self._out)
        gc.freeze()  # so that no collection is long
        try:
            name = begin.inlet.open(lambda message, at: self._queue.put((message, at)))
        except ToolkitError as error:
            begin.inlet.close()
            return self.pipes.send(error)
        self.pipes.send(Plugged(name))
        looked = time.monotonic()
        while self._handle_until(looked + _LOOK_SECONDS):
            if time.monotonic() >= looked + _LOOK_SECONDS:
                looked, before = time.monotonic(), name
                if (name := begin.inlet.look()) != before:
                    self._router.let_go()
                    self._flush()
                    self.pipes.send(Plugged(name))
        self._router.let_go(for_good=True)
        self._out.end_glides()
        self._flush()
        begin.inlet.close()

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
        self._out.keep_up()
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
            case Server():
                self._out.use(item)
            case Add():
                self._router.add(*item)
            case Remove(mapping):
                self._router.remove(mapping)
                self._out.forget(mapping)
            case Ping():
                self._flush()
                self.pipes.send(item)


def main() -> None:
    relay = _Relay()
    relay.run()
    relay.pipes.close()
    os._exit(0)  # the port's own thread must not call into an interpreter that is ending
