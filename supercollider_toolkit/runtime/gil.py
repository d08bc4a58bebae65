"""Getting the session's threads their turns while the prompt computes."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_LOOKS = 16
_PAUSE_SECONDS = 0.0002
_TURN_SECONDS = 0.001

_counting = threading.Lock()
# Python's switch interval, as each of those who have shortened it found it.
_found: list[float] = []


@contextmanager
def short_turns() -> Iterator[None]:
    """A thread may lose the draw for the GIL twenty times, which at 5 ms is half a look-ahead."""
    with _counting:
        _found.append(sys.getswitchinterval())
        sys.setswitchinterval(min(_found[-1], _TURN_SECONDS))
    try:
        yield
    finally:
        with _counting:
            usual = _found.pop()
            if not _found and sys.getswitchinterval() == _TURN_SECONDS:
                sys.setswitchinterval(usual)


def once_free(lock: "threading.RLock") -> "threading.RLock":
    """The lock, when it has been seen to be free or has stayed taken for long.

    A thread that blocks on a lock is given it before it has the GIL, so the one that let go blocks
    in its turn. Two busy threads can keep up such a convoy for seconds.

    Only for the session's own threads: Ctrl-C between these two calls would leave it taken.
    """
    for _ in range(_LOOKS):
        if lock.acquire(blocking=False):
            lock.release()
            break
        time.sleep(_PAUSE_SECONDS)
    return lock
