"""Sending messages in time with the audio: all that a MIDI output and an OSC sender share."""

import math
import threading
from typing import Any, TypeVar, cast

from ...errors import DeviceError, ToolkitError, finite, log
from ...runtime.handles import ContextHandle, Forwarded
from ...session import active
from ...session.base import BaseSession
from ...session.core.script_run import script_run
from ...session.live.session import LiveSession
from ...session.looping.iteration import Iteration
from ...session.sounds.places import current_place
from ..workers import outlet
from ..workers.outlet import Sink
from ..workers.pipes import GONE, Restarts, Worker, start_worker

_TOO_LATE_SECONDS = 0.1


def closed_error(name: str) -> DeviceError:
    return DeviceError(f"{name} has been closed, as it is when its session ends. Open it again")


class CallContext:
    """When, and in which loop, a call was made."""

    def __init__(self, session: BaseSession) -> None:
        self._timeline = session.timeline
        self.iteration = cast(Iteration | None, session.logical_time.iteration())
        self._beat = session.moment()
        self._insert = current_place(session).insert

    @property
    def is_muted(self) -> bool:
        """Whether its loop is muted. Ask from inside an action."""
        return self._insert is not None and self._insert.is_muted

    def is_played(self) -> bool:
        """Whether a note goes out: a muted loop's does not. Ask from inside an action."""
        return self.is_heard() and not self.is_muted

    def is_heard(self) -> bool:
        """False if its loop has stopped, or a suspend has left it behind. Ask inside an action."""
        timeline = self._timeline
        if self.iteration and not self.iteration.is_heard_at(self._beat):
            return False
        return timeline.seconds - timeline.tempo.seconds_at(timeline.beat) < _TOO_LATE_SECONDS


class OutputPort:
    """Sends messages to a sink, `delay` seconds after their time. In a render it sends nothing."""

    def __init__(self, name: str, key: object, sink: Sink, delay: float) -> None:
        # What it was opened with, by which it is found again.
        self.key = key
        self.name = name
        self.delay = finite("delay", delay, -0.1, 10)
        self._sink = sink
        self.worker: Worker | None = None
        self._restarts = Restarts()
        # The latest message so far: its second in the session, and in the system's time.
        self._latest = (-math.inf, -math.inf)
        # Held to send, and to change the process that is sent to.
        self._sending = threading.RLock()
        self.is_closed = self._is_given_up = self._shares_latency = False
        if not active.rendering():
            self.worker, answer = start_worker(outlet.__name__, sink, self._received)
            self.name, self._shares_latency = answer
        try:
            self.session = active.current()
        except BaseException:
            self._end_worker()
            raise
        self.session.attachments.append(self)

    def close(self) -> None:
        session = self.session
        if self in session.attachments:
            session.attachments.remove(self)
            if isinstance(session, LiveSession) and not session.closed:
                session.dispatcher.dispatch(hurry=True)
        self._end_worker()

    @property
    def is_open(self) -> bool:
        return not (self.is_closed or self._is_given_up)

    def stopped(self) -> None:
        """`sc.stop` has dropped what was scheduled."""

    def _end_worker(self) -> None:
        with self._sending:
            self.is_closed = True
            worker, self.worker = self.worker, None
        if worker:
            worker.close()

    def _received(self, item: Any) -> None:
        if item is GONE and (dead := self.worker):
            dead.close()
            self._restart()

    def _restart(self) -> None:
        """If that fails it goes quiet, since an error would stop the loops that play it."""
        try:
            self._restarts.count_one()
            fresh, _ = start_worker(outlet.__name__, self._new_sink(), self._received)
        except ToolkitError as error:
            self.worker, self._is_given_up = None, True
            return log.error("%s sends no more, until it is opened again. %s", self.name, error)
        with self._sending:
            if is_wanted := not self.is_closed:
                self.worker = fresh
                self._resend(fresh)
        if not is_wanted:
            return fresh.close()
        log.warning("The process for %s ended, and has been started again", self.name)

    def _new_sink(self) -> Sink:
        return self._sink

    def _resend(self, worker: Worker) -> None:
        """Send a new process what must not be lost with the old one."""

    def submit(self, action: Any, *arguments: Any) -> None:
        if self.is_closed:
            raise closed_error(self.name)
        self.session.submit(None, action, *arguments)

    def send(self, data: bytes) -> None:
        self.submit(self._emit_if_heard, CallContext(self.session), data)

    def _emit_if_heard(self, context: CallContext, data: bytes) -> None:
        if context.is_heard():
            self._emit(data)

    def _emit(self, data: bytes, seconds: float | None = None) -> None:
        """Hand a message to the worker, for this action's time unless given another."""
        session = self.session
        if isinstance(session, LiveSession):
            seconds = session.timeline.seconds if seconds is None else seconds
            at = session.server_clock.to_steady(seconds, is_heard=not self._shares_latency)
            # The two clocks slip when the sound drops out, which must not change the order.
            if seconds >= self._latest[0]:
                at = max(at, self._latest[1])
                self._latest = (seconds, at)
            with self._sending:
                self._send_at(at + self.delay, data)

    def _send_at(self, at: float, data: bytes) -> None:
        if self.worker:
            self.worker.send((at, data))


_Port = TypeVar("_Port", bound=OutputPort, covariant=True)


class Output(ContextHandle[_Port]):
    """The handle on an output port."""

    name = Forwarded[str]()
    delay = Forwarded[float]()

    def close(self) -> None:
        """Let go of the port, once what was due has been sent."""
        self._impl.close()

    def __exit__(self, *_: object) -> None:
        if not script_run.get():
            self.close()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}{', closed' * (not self._impl.is_open)}>"


def reopened(key: object, delay: float) -> OutputPort | None:
    """The session's open port with that key, if it has one, set to the new delay."""
    session = active.existing()
    for each in session.attachments if session else ():
        if isinstance(each, OutputPort) and each.is_open and each.key == key:
            each.delay = finite("delay", delay, -0.1, 10)
            return each
    return None
