"""The outlet: a worker that sends to one port, each message at its time."""

import heapq
import itertools
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, Protocol

from ...errors import ToolkitError
from .pipes import GONE, to_parent

_POLL_SECONDS = 0.1
# At the end, what is due this soon is still sent.
_LAST_SECONDS = 1.0


class Sink(Protocol):
    def open(self) -> tuple[str, bool]:
        """Returns its name, and whether it is as late as the audio is, as one of JACK's is."""

    def send(self, data: bytes) -> None: ...

    def poll(self) -> object: ...

    def close(self) -> None: ...


def _serve(sink: Sink, queue: "SimpleQueue[Any]") -> None:
    waiting: list[tuple[float, int, bytes]] = []
    order, polled = itertools.count(), time.monotonic()
    while True:
        due = min(polled + _POLL_SECONDS, waiting[0][0] if waiting else polled + _POLL_SECONDS)
        with suppress(Empty):
            if (item := queue.get(timeout=max(due - time.monotonic(), 0))) is GONE:
                break
            heapq.heappush(waiting, (item[0], next(order), item[1]))
        while waiting and waiting[0][0] <= time.monotonic():
            sink.send(heapq.heappop(waiting)[2])
        if time.monotonic() > polled + _POLL_SECONDS:
            polled = time.monotonic()
            sink.poll()
    limit = time.monotonic() + _LAST_SECONDS
    for at, _, data in sorted(waiting):
        if at < limit:
            time.sleep(max(at - time.monotonic(), 0))
            sink.send(data)


def main() -> None:
    with to_parent() as (pipes, queue):
        if sink := queue.get():
            try:
                pipes.send(sink.open())
            except ToolkitError as error:
                pipes.send(error)
            else:
                _serve(sink, queue)
            sink.close()
