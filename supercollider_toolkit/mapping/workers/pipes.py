"""A process of our own, and the pipes to it.

A thread would have to wait for the GIL whenever the prompt computes. Neither end ever waits for
the other to read. Only our own objects cross, so they are pickled.
"""

import os
import pickle
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Any

from ...engine import children
from ...errors import DeviceError

# What `received` gets when the other end has gone.
GONE = None

_ORPHAN_CHECK_SECONDS = 0.5
_PATIENCE_SECONDS = 30
_MOST_RESTARTS, _WITHIN_SECONDS = 3, 60


class Pipes:
    def __init__(
        self, reader: IO[bytes], writer: IO[bytes], received: Callable[[Any], None]
    ) -> None:
        self._outgoing: SimpleQueue[Any] = SimpleQueue()
        self._writing = threading.Thread(
            target=self._write, args=(writer,), name="sctk pipe", daemon=True
        )
        self._writing.start()
        threading.Thread(
            target=_read, args=(reader, received), name="sctk pipe", daemon=True
        ).start()

    def send(self, message: Any) -> None:
        self._outgoing.put(message)

    def close(self) -> None:
        """After all that has been sent."""
        self._outgoing.put(GONE)
        self._writing.join(2)

    def _write(self, writer: IO[bytes]) -> None:
        with suppress(OSError), writer:
            while True:
                batch = [self._outgoing.get()]
                while not self._outgoing.empty():
                    batch.append(self._outgoing.get())
                writer.write(pickle.dumps(batch))
                writer.flush()
                if any(each is GONE for each in batch):
                    return


def _read(reader: IO[bytes], received: Callable[[Any], None]) -> None:
    with suppress(OSError, EOFError, pickle.UnpicklingError), reader:
        while True:
            for message in pickle.load(reader):
                if message is GONE:  # a forked worker may be keeping the pipe open
                    raise EOFError
                received(message)
    received(GONE)


class Partner(Pipes):
    """Starts the `main` of a module, which calls `to_parent`."""

    def __init__(self, module: str, received: Callable[[Any], None]) -> None:
        self.process = children.spawn_partner(module)
        assert self.process.stdout
        assert self.process.stdin
        super().__init__(self.process.stdout, self.process.stdin, received)

    def close(self) -> None:
        super().close()
        children.reap(self.process, patience=3)


class Restarts:
    def __init__(self) -> None:
        self._times: deque[float] = deque(maxlen=_MOST_RESTARTS)

    def count_one(self) -> None:
        """Raises if there have been too many of late."""
        now = time.monotonic()
        if len(self._times) == _MOST_RESTARTS and now - self._times[0] < _WITHIN_SECONDS:
            raise DeviceError("Its process keeps ending. SCTK_DEBUG=1 shows why")
        self._times.append(now)


def start_partner(module: str, first: Any, received: Callable[[Any], None]) -> tuple[Partner, Any]:
    """Send it a first message, and return it with its answer. If that is an error, raise it."""
    answers: SimpleQueue[Any] = SimpleQueue()
    takers = iter([answers.put])

    def take(message: Any) -> None:
        nonlocal received
        if isinstance(message, Exception):
            received = answers.put  # its end is no news
        next(takers, received)(message)

    partner, answer = Partner(module, take), None
    try:
        partner.send(first)
        with suppress(Empty):
            answer = answers.get(timeout=_PATIENCE_SECONDS)
        if answer is GONE or isinstance(answer, Exception):
            raise answer or DeviceError("The port's process did not start. SCTK_DEBUG=1 shows why")
    except BaseException:
        received = answers.put
        partner.close()
        raise
    return partner, answer


def to_parent(received: Callable[[Any], None]) -> Pipes:
    """What libraries print must not get into the pipe."""
    writer = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sys.setswitchinterval(0.0002)
    with suppress(OSError, AttributeError):  # below every audio thread, and above the prompt
        os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(1))
    parent, never = os.getppid(), threading.Event()

    def watch() -> None:
        while os.getppid() == parent:
            never.wait(_ORPHAN_CHECK_SECONDS)
        received(GONE)

    threading.Thread(target=watch, daemon=True).start()
    return Pipes(os.fdopen(os.dup(0), "rb"), writer, received)
