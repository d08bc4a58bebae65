"""Starting a worker process, and talking to it through pipes.

A thread would have to wait for the GIL whenever the prompt computes. Neither end ever waits for
the other to read. Only our own objects cross, so they are pickled.
"""

import os
import pickle
import sys
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from queue import Empty, SimpleQueue
from typing import IO, Any

from ...engine import children
from ...errors import DeviceError
from ...runtime.stacks import slow_work
from ...runtime.stalls import LOOK_SECONDS, StalledError, StallWatch
from ...runtime.threads import BackgroundThread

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
        # A thread that fails closes its pipe, and that ends the worker.
        self._writing = BackgroundThread("pipe", partial(self._write, writer), lambda _: None)
        self._writing.start()
        BackgroundThread("pipe", partial(_read, reader, received), lambda _: received(GONE)).start()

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
                if message is GONE:  # a forked process may be keeping the pipe open
                    raise EOFError
                received(message)
    received(GONE)


class Worker(Pipes):
    """A process that runs a module's `main`, which must use `to_parent`."""

    def __init__(self, module: str, received: Callable[[Any], None]) -> None:
        self.process = children.spawn_partner(module)
        assert self.process.stdout
        assert self.process.stdin
        super().__init__(self.process.stdout, self.process.stdin, received)
        BackgroundThread("worker watch", self._watch).start()

    def _watch(self) -> None:
        """End a worker that is suspended, which is then replaced like one that has died."""
        watch = StallWatch(self.process.pid)
        try:
            while self.process.poll() is None:
                watch.check()
                time.sleep(LOOK_SECONDS)
        except StalledError:
            self.process.kill()

    @slow_work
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


@slow_work
def start_worker(module: str, first: Any, received: Callable[[Any], None]) -> tuple[Worker, Any]:
    """Start a worker, and return it with its answer to a first message. An error is raised."""
    answers: SimpleQueue[Any] = SimpleQueue()
    takers = iter([answers.put])

    def take(message: Any) -> None:
        nonlocal received
        if isinstance(message, Exception):
            received = answers.put  # its end is no news
        next(takers, received)(message)

    worker, answer = Worker(module, take), None
    try:
        worker.send(first)
        with suppress(Empty):
            answer = answers.get(timeout=_PATIENCE_SECONDS)
        if answer is GONE or isinstance(answer, Exception):
            raise answer or DeviceError("The port's process did not start. SCTK_DEBUG=1 shows why")
    except BaseException:
        received = answers.put
        worker.close()
        raise
    return worker, answer


@contextmanager
def to_parent() -> Iterator[tuple[Pipes, "SimpleQueue[Any]"]]:
    """In a worker: the pipes, and a queue of what arrives. The process ends with the block."""
    writer = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what libraries print must not get into the pipe
    sys.setswitchinterval(0.0002)
    with suppress(OSError, AttributeError):  # below every audio thread, and above the prompt
        os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(1))
    parent, queue = os.getppid(), SimpleQueue[Any]()

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(_ORPHAN_CHECK_SECONDS)
        queue.put(GONE)

    BackgroundThread("orphan check", watch).start()
    pipes = Pipes(os.fdopen(os.dup(0), "rb"), writer, queue.put)
    yield pipes, queue
    pipes.close()
    os._exit(0)  # the port's own thread must not call into an interpreter that is ending
