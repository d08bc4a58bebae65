"""Starting a server again that has died, and bringing the music back."""

import threading
import time
from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from ...engine import server as servers
from ...engine import wire
from ...errors import ServerError, ToolkitError, log
from ..nodes.snapshot import snapshot
from . import uploads
from .dispatch import MARGIN

if TYPE_CHECKING:
    from .session import LiveSession

_MOST_RESTARTS, _WITHIN_SECONDS = 3, 60
# A socket refuses a moment before its process can be seen to have ended.
_DYING_SECONDS = 0.3
# It had no say in that, so whatever it printed last is about something else.
_KILLED = -9

_Result = TypeVar("_Result")


class Recovery:
    def __init__(self, session: "LiveSession") -> None:
        self._session = session
        self._up = threading.Event()
        self._up.set()
        self._deaths: deque[float] = deque(maxlen=_MOST_RESTARTS)
        self._cause: str | None = None
        self._restarting = threading.Lock()

    @property
    def is_up(self) -> bool:
        return self._up.is_set()

    @property
    def is_down(self) -> bool:
        """Also in the moment before we have been told."""
        server = self._session.server
        return not self.is_up or bool(server and server.has_exited())

    def surviving(self, job: Callable[[], _Result]) -> _Result:
        """Do something that needs the server, and do it again if that dies meanwhile."""
        session = self._session
        while True:
            self._up.wait()
            server = session.server
            try:
                return job()
            except ServerError:
                if session.closed or not server or not server.has_exited(_DYING_SECONDS):
                    raise
            while session.server is server and not session.closed:
                time.sleep(0.01)

    def restart(self, cause: str) -> None:
        if (server := self._session.server) and self.is_up:
            self._cause = cause
            server.kill()

    def give_up(self) -> None:
        self._up.set()

    def server_died(self, status: int) -> None:
        with self._restarting:
            if not self._session.closed:
                self._recover(status)

    def _recover(self, status: int) -> None:
        session, now = self._session, time.monotonic()
        dead = session.server
        assert dead
        self._up.clear()
        words = None if status == _KILLED else dead.last_words()
        said = f" Its last words: {words}" if words else ""
        cause, self._cause = self._cause or f"scsynth ended with exit status {status}", None
        if dead.has_lost_its_device:
            cause = "scsynth lost its sound device"
        session.connection.close(cause)
        if len(self._deaths) == _MOST_RESTARTS and now - self._deaths[0] < _WITHIN_SECONDS:
            return session.lose(
                f"{cause}, and has now died {_MOST_RESTARTS + 1} times within a minute, so it is "
                f"not started again. Call sc.boot() once the cause is mended.{said}"
            )
        self._deaths.append(now)
        log.error("%s. Starting it again.%s", cause, said)
        try:
            if session.move_to(servers.start_again(dead)):
                self._refill()
        except ToolkitError as error:
            if session.server is not dead and session.server and session.server.has_exited(1):
                return None  # and that death is dealt with next
            return session.lose(f"{cause}, and cannot be started again. {error}")
        self._up.set()
        session.wake()

    def _refill(self) -> None:
        session = self._session
        session.connection.ask([wire.element("/notify", 1)], lambda reply: reply.address == "/done")
        uploads.load_again(session)
        session.connection.send([session.master.whole])
        assert session.pid
        servers.put_audio_first(session.pid)
        self._resume()

    def _resume(self) -> None:
        """Start what is held again. The loops have run on, and are heard from their next notes."""
        session, dispatcher = self._session, self._session._dispatcher
        with dispatcher.paused():
            session.time = back = max(session.clock() + 2 * MARGIN, dispatcher.horizon)
            session.beat = session.tempo.beat_at(back)
            for synth in session.stage.synths():
                if not synth._is_held():
                    synth._end()
            dispatcher.take_up(back)
            elements = snapshot(session, session.master.inside)
            for synth in session.stage.synths():
                synth._started_at = synth._absent_until = synth._busy_until = back
            if take := session.take:
                take.add(session.clock(), [wire.element("/g_freeAll", session.master.inside)])
            dispatcher.send_timed([(back, elements)])
