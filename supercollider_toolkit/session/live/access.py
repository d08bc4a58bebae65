"""The way to a live server: its connection and process, whether it is up, and what went wrong."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from ...engine.connection import Connection
from ...engine.server import Server
from ...errors import ServerError, ToolkitError, log
from ...runtime.stacks import slow_work
from .login import Login
from .takes import TakeWriter

# A socket refuses a moment before its process can be seen to have ended.
DYING_SECONDS = 0.3
_REPEAT_SECONDS = 5
_RESTART_SECONDS = 90
# Fewer than the deaths that end a session, in case the job is what kills the server.
_TRIES = 3

_Result = TypeVar("_Result")


class ServerAccess:
    """`connection` and `server` are replaced when the server is started again.

    `server` is None if it is not ours.
    """

    def __init__(self, connection: Connection, login: Login, server: Server | None) -> None:
        self.connection, self.login, self.server = connection, login, server
        # Why the session has ended, once it has. `closing` is held while it ends or moves.
        self.closed: str | None = None
        self.closing = threading.Lock()
        # Clear while the server is being started again.
        self.up = threading.Event()
        self.up.set()
        # Whether a server that dies will be started again, which is not so while it is set up.
        self.is_watched = False
        # Why we killed the server, if we did.
        self.restart_cause: str | None = None
        # What is told of all that is sent, while the session is being recorded.
        self.take: TakeWriter | None = None
        self._loads: list[None] = []
        self._reported: dict[str, float] = {}

    @property
    def is_up(self) -> bool:
        return self.up.is_set()

    @property
    def is_down(self) -> bool:
        """Whether the server has died, even in the moment before we are told."""
        server = self.server
        return not self.is_up or bool(server and server.has_exited())

    @property
    def is_loading(self) -> bool:
        return bool(self._loads)

    @contextmanager
    def loading(self) -> Iterator[None]:
        """Wrap a load, behind which the server's answers wait."""
        self._loads.append(None)
        try:
            yield
        finally:
            self._loads.pop()

    def check_open(self) -> None:
        if self.closed:
            raise ServerError(self.closed)

    @slow_work
    def surviving(self, job: Callable[[], _Result]) -> _Result:
        """Do something that needs the server, and do it again if that dies meanwhile."""
        dead = None
        for _ in range(_TRIES):
            self._wait_for_other_than(dead)
            server = self.server
            try:
                return job()
            except ServerError:
                if self.closed or not (self.is_watched and server):
                    raise
                if not server.has_exited(DYING_SECONDS):
                    raise
            dead = server
        raise ServerError(f"scsynth died {_TRIES} times in a row while this was being done")

    def _wait_for_other_than(self, dead: Server | None) -> None:
        deadline = time.monotonic() + _RESTART_SECONDS
        while not self.closed and ((dead and self.server is dead) or not self.is_up):
            if time.monotonic() > deadline:
                raise ServerError(f"scsynth has died, and is not back after {_RESTART_SECONDS} s")
            time.sleep(0.01)

    def restart(self, cause: str) -> None:
        """Kill a server of ours, which is then started again."""
        if (server := self.server) and self.is_up:
            self.restart_cause = cause
            server.kill()

    def report(self, problem: str) -> None:
        """Tell the user, but not again for every turn of a knob."""
        now = time.monotonic()
        recent = {text: at for text, at in self._reported.items() if now - at < _REPEAT_SECONDS}
        if problem not in recent and len(recent) < 20 and not self.closed:
            recent[problem] = now
            log.warning("%s", problem)
        self._reported = recent

    def report_error(self, error: ToolkitError) -> None:
        """Report it, unless it comes of the server's death, which recovery reports once."""
        if not (isinstance(error, ServerError) and self.is_down):
            self.report(str(error))
