"""Child processes and temporary folders that never outlive this process, even if it is killed."""

import itertools
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import EngineError, reraising
from ..runtime.stacks import slow_work

_RESTART_SECONDS = 1.0
_READING_SECONDS = 5.0
# What outlasts this is stuck in the kernel, on a device or a disk.
_KILL_SECONDS = 10.0


class _DetachedProcess(subprocess.Popen[bytes]):
    """A process that is meant to outlive this one."""

    def __del__(self) -> None:
        """It is meant to be running still, which `Popen` would warn of."""


class _Watchdog:
    """Starts the program in watchdog.py, and tells it what to clean up if this process dies."""

    def __init__(self) -> None:
        self._process: _DetachedProcess | None = None
        self._started_at = -math.inf
        # A bare descriptor, since only this process's end may close it.
        self._pipe = -1
        # The line that told of each thing on its list, for a watchdog that takes its place.
        self._told: dict[tuple[str, int | str], bytes] = {}
        self._lock = threading.RLock()

    def start(self) -> None:
        with self._lock:
            if self._process is None or self._process.poll() is not None:
                self._replace()

    def revive(self) -> None:
        if self._told and time.monotonic() > self._started_at + _RESTART_SECONDS:
            with suppress(OSError):
                self.start()

    @slow_work
    def tell(self, kind: str, name: int | str, detail: object) -> None:
        """Put a thing on the watchdog's list or, with a detail of None, take it off."""
        line = json.dumps([kind, name, detail]).encode() + b"\n"
        with self._lock, suppress(OSError):
            if detail is not None:
                self._told[kind, name] = line
            elif not self._told.pop((kind, name), None):
                return
            try:
                self._write(line)
            except OSError:
                self._replace()

    def _replace(self) -> None:
        self._started_at = time.monotonic()
        if self._process:
            # First, or it would take the closing of its pipe for our death.
            self._process.kill()
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(_KILL_SECONDS)
            os.close(self._pipe)
            self._process = None
        script = str(Path(__file__).with_name("watchdog.py"))
        self._process = _DetachedProcess(
            [sys.executable, "-I", "-S", script, str(os.getpid())],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            cwd=Path(sys.executable).anchor,
            **_apart(),
        )
        assert self._process.stdin
        with self._process.stdin as pipe:
            self._pipe = os.dup(pipe.fileno())
        if sys.platform != "win32":
            os.set_blocking(self._pipe, False)
        self._write(b"".join(self._told.values()))

    def _write(self, data: bytes) -> None:
        """Raises if there is no watchdog, or one that has stopped reading."""
        if self._process is None:
            raise BrokenPipeError
        deadline = time.monotonic() + _READING_SECONDS
        while data:
            try:
                data = data[os.write(self._pipe, data) :]
            except BlockingIOError:
                if time.monotonic() > deadline:
                    raise
                time.sleep(0.01)


_watchdogs: dict[int, _Watchdog] = {}


def _watchdog() -> _Watchdog:
    """This process's own watchdog, so that a forked worker's children die with that worker."""
    return _watchdogs.setdefault(os.getpid(), _Watchdog())


def _apart() -> dict[str, Any]:
    """Keep Ctrl-C at the terminal from reaching the child."""
    if sys.platform == "win32":
        return {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW}
    return {"start_new_session": True}


@slow_work
def spawn(
    command: Sequence[str],
    environment: Mapping[str, str],
    folder: Path | None = None,
    port: int | None = None,
) -> subprocess.Popen[bytes]:
    """Start a program with all of its output on one pipe. It must be handed to `reap`."""
    with suppress(OSError):
        _watchdog().start()
    process = _start(
        command, env=environment, cwd=folder, stdin=subprocess.DEVNULL, stderr=subprocess.STDOUT
    )
    _watchdog().tell("process", process.pid, port or 0)
    return process


@slow_work
def spawn_partner(module: str, is_quiet: bool = True) -> subprocess.Popen[bytes]:
    """Run the `main` of one of our modules, with a pipe each way. It must end when they close."""
    package = __name__.partition(".")[0]
    # Only this package is taken from where we found it, so nothing there can hide another.
    code = (
        f"import sys; sys.path.insert(0, sys.argv[1]); import {package}; del sys.path[0]; "
        f"sys.path += sys.argv[2:]; from {module} import main; main()"
    )
    paths = [str(Path(__file__).parents[2]), *filter(None, sys.path)]
    return _start(
        [sys.executable, "-P", "-c", code, *paths],
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
        stdin=subprocess.PIPE,
        stderr=subprocess.DEVNULL if is_quiet and not os.environ.get("SCTK_DEBUG") else None,
    )


def _start(command: Sequence[str], **options: Any) -> subprocess.Popen[bytes]:
    with reraising(OSError, EngineError, f"Cannot start {command[0]}: "):
        return subprocess.Popen(command, stdout=subprocess.PIPE, **options, **_apart())


@slow_work
def reap(process: subprocess.Popen[bytes], patience: float = 0) -> int | None:
    """Give the process `patience` seconds to end, then end it. Returns its exit status, if any."""
    for seconds, stronger in ((patience, process.terminate), (2, process.kill)):
        try:
            process.wait(seconds)
            break
        except subprocess.TimeoutExpired:
            stronger()
    try:
        status = process.wait(_KILL_SECONDS)
    except subprocess.TimeoutExpired:
        return None
    _watchdog().tell("process", process.pid, None)
    return status


def leave_farewell(own: tuple[str, int], server: tuple[str, int], element: bytes) -> None:
    """Have a command sent to a server, from our `own` address, if this process dies."""
    _watchdog().tell("farewell", f"{own} {element.hex()}", [own, server, element.hex()])


def take_back_farewell(own: tuple[str, int], element: bytes) -> None:
    _watchdog().tell("farewell", f"{own} {element.hex()}", None)


def keep_watch() -> None:
    """Start the watchdog again, if it has been killed."""
    _watchdog().revive()


class Scratch:
    """A temporary folder."""

    @slow_work
    def __init__(self) -> None:
        with reraising(OSError, EngineError, "Cannot make a temporary folder: "):
            self.path = Path(tempfile.mkdtemp(prefix="sctk-"))
        _watchdog().tell("folder", str(self.path), True)
        self._numbers = itertools.count(1)

    def new_file(self, extension: str) -> Path:
        return self.path / f"{next(self._numbers)}{extension}"

    @slow_work
    def remove(self) -> None:
        shutil.rmtree(self.path, ignore_errors=True)
        _watchdog().tell("folder", str(self.path), None)
