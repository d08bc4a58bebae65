"""Waiting for a child process for as long as it works, and no longer."""

import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from .threads import BackgroundThread

_STOPPED_SECONDS = 10.0
_IDLE_SECONDS = 120.0
# A longer time between two looks means that this process stood still too, as after Ctrl-Z.
_LONGEST_STEP = 1.0
LOOK_SECONDS = 0.25


class StalledError(Exception):
    """Its text completes a sentence that begins with the process's name."""


class StallWatch:
    """Tells when a child has stalled. `progress` gives something that changes while it works.

    With no `progress`, as for a user's script, only a child that a signal has stopped counts.
    """

    def __init__(self, pid: int, progress: Callable[[], object] | None = None) -> None:
        self._pid, self._progress = pid, progress
        self._reached: object = None
        self._looked = time.monotonic()
        self._stopped = self._idle = 0.0

    def check(self) -> None:
        """Raise if it has stalled. Call this a few times a second."""
        before, self._looked = self._looked, time.monotonic()
        step = min(self._looked - before, _LONGEST_STEP)
        self._stopped = self._stopped + step if _is_stopped(self._pid) else 0
        if self._progress:
            earlier, self._reached = self._reached, self._progress()
            self._idle = self._idle + step if self._reached == earlier else 0
        if self._stopped > _STOPPED_SECONDS:
            raise StalledError(f"was suspended by a signal for {_STOPPED_SECONDS:g} s")
        if self._idle > _IDLE_SECONDS:
            raise StalledError(f"made no progress for {_IDLE_SECONDS:g} s")


@contextmanager
def ending_stalls(
    process: subprocess.Popen[bytes], progress: Callable[[], object] | None = None
) -> Iterator[None]:
    """Wrap a wait for a child. If the child stalls it is killed, and `StalledError` is raised."""
    over, watch = threading.Event(), StallWatch(process.pid, progress)
    stalls: list[StalledError] = []

    def look() -> None:
        try:
            while not over.wait(LOOK_SECONDS):
                watch.check()
        except StalledError as stall:
            stalls.append(stall)
            process.kill()

    BackgroundThread("stall watch", look).start()
    try:
        yield
    except BaseException:
        process.kill()
        raise
    finally:
        over.set()
    if stalls:
        raise stalls[0]


def _is_stopped(pid: int) -> bool:
    """False where it cannot be told: on Windows, and on macOS before Python 3.13."""
    if sys.platform != "win32" and hasattr(os, "waitid"):
        with suppress(OSError):
            return os.waitid(os.P_PID, pid, os.WSTOPPED | os.WNOHANG | os.WNOWAIT) is not None
    return False
