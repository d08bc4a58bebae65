"""A session's part in Link: its process, and the thread that acts on what that reports."""

import threading
from functools import partial
from importlib.util import find_spec
from queue import SimpleQueue
from typing import Any

from ..errors import DeviceError, ToolkitError, UsageError, log
from ..mapping.workers.pipes import GONE, Restarts, Worker
from ..runtime.gil import once_free
from ..runtime.stacks import slow_work
from ..runtime.threads import BackgroundThread
from ..session import active
from ..session.base import BaseSession
from ..session.core.script_run import ScriptRun, script_run
from ..session.core.timeline import outlives_stop
from ..session.live.session import LiveSession
from ..session.looping.stopped_loops import StoppedLoops
from . import peer
from .idleness import IdleWatch
from .messages import Join, Report, ShareTransport, Transport
from .output_time import OutputTime
from .steering import Steering, within_range

_LEAST_SEND_AHEAD = 0.08
_JOINING_SECONDS = 10
# A peer starts on its first bar line after the time that it is given.
_BEFORE_THE_BAR = 0.02


def check_installed() -> None:
    """Without importing it. The user may have a link.py, so its compiled part is asked for too."""
    if not (find_spec("link") and find_spec("_link")):
        raise DeviceError("Ableton Link needs the extra 'link': pip install linkpython-extern")


def membership_of(session: BaseSession | None) -> "Membership | None":
    attachments = list(session.attachments) if session else []
    return next((each for each in attachments if isinstance(each, Membership)), None)


class Outsider:
    """What is behind a `Link` in a render, or where no session has joined."""

    is_on = is_playing = False
    peers = 0

    def start(self) -> None:
        """There is nobody to start."""

    def stop(self) -> None:
        """There is nobody to stop."""

    def describe(self) -> str:
        if not self.is_on:
            return "off"
        return f"{self.peers or 'no'} peer{'s' * (self.peers != 1)}"

    def __repr__(self) -> str:
        return f"<Link, {self.describe()}>"


class Membership(Outsider):
    """It ends with its session, and may join and leave any number of times."""

    def __init__(self, session: LiveSession) -> None:
        self._transport, self._extra_latency = False, 0.0
        self._worker: Worker | None = None
        self._steering: Steering | None = None
        self._restarts = Restarts()
        # The runs of a piece that have joined, and that have made the settings.
        self._joined_by: ScriptRun | None = None
        self._set_by: ScriptRun | None = None
        self._has_joined = threading.Event()
        self._failure: ToolkitError | None = None
        # Held to start or end the process.
        self._changing = threading.RLock()
        self._attach(session)
        active.controllers.append(self)

    def _attach(self, session: LiveSession) -> None:
        self._session, self._loops = session, StoppedLoops(session)
        self._output, self._watch = OutputTime(session, self._send), IdleWatch(session)
        session.attachments.append(self)

    @slow_work
    def join(self, transport: bool | None, latency: float | None) -> None:
        """A setting that is None stays, unless an earlier run of the piece has made it."""
        run = script_run.get()
        with self._changing:
            self._session.access.check_open()
            # A loop may be an earlier run's, and has no say in which run is the latest.
            saved = None if self._session.logical_time.iteration() else run
            if not self.is_on or (saved and self._set_by not in (None, saved)):
                self._transport, self._extra_latency = False, 0.0
            if transport is not None:
                self._transport = bool(transport)
            if latency is not None:
                self._extra_latency = latency
            if (transport, latency) != (None, None):
                self._set_by = saved
            if not self.is_on or (run and self._joined_by):
                self._joined_by = run
            if self.is_on:
                return self._send(ShareTransport(self._transport))
            self._begin()

    def _begin(self) -> None:
        self._has_joined.clear()
        self._restarts, self._failure = Restarts(), None
        self._start_process()

    @slow_work
    def follow_to(self, session: LiveSession) -> None:
        """Go over to the session that has become the current one, unless music needs Link here."""
        before = self._session
        with before.lock:
            is_left_behind = bool(script_run.get()) or self._watch.is_idle()
        if not is_left_behind:
            return log.warning(
                "Link stays with the earlier session, which is playing. Call sc.link() to join "
                "with this one too"
            )
        with self._changing:
            self.leave()
            before.attachments.remove(self)
            self._attach(session)
            self._begin()
        self._has_joined.wait(_JOINING_SECONDS)

    @slow_work
    def wait_until_joined(self) -> None:
        """So that what the caller plays next is in phase from its first note."""
        if not self._has_joined.is_set():
            self._has_joined.wait(_JOINING_SECONDS)
            self._session.logical_time.thread.beat = None  # the beat may have skipped
        if self._failure:
            raise self._failure

    def leave(self) -> None:
        session = self._session
        with self._changing:
            with session.lock:
                if self._steering:
                    self._steering.leave()
                worker, self._worker, self._steering = self._worker, None, None
                self.is_on, self.is_playing, self.peers = False, False, 0
                session.timeline.send_ahead = session.timeline.lookahead
            self._has_joined.set()
            if worker:
                worker.close()

    def describe(self) -> str:
        state = ", playing" if self.is_playing else ", stopped"
        return super().describe() + state * (self.is_on and self._transport)

    # Start and stop

    def start(self) -> None:
        session = self._check_transport("start")
        bar = session.meter.next_bar(session.now())
        self._loops.start_again(bar)
        session.submit(None, self._tell_peers, True, bar)

    def stop(self) -> None:
        session = self._check_transport("stop")
        self._loops.stop_all()
        session.submit(None, self._tell_peers, False)

    def _check_transport(self, verb: str) -> LiveSession:
        if not (self.is_on and self._transport):
            raise UsageError(f"To {verb} Link's peers, join with sc.link(transport=True)")
        return self._session

    @outlives_stop
    def _tell_peers(self, is_playing: bool, bar: float | None = None) -> None:
        timeline = self._session.timeline
        at = timeline.seconds if bar is None else timeline.tempo.seconds_at(bar) - _BEFORE_THE_BAR
        self._send(Transport(at + self._output.offset, is_playing))

    def _follow(self, transport: Transport) -> None:
        session = self._session
        if transport.is_playing:
            asked = session.tempo.beat_at(transport.time - self._output.offset)
            bar = session.meter.next_bar(max(asked, session.timeline.soonest_beat()))
            self._loops.start_again(bar)
        else:
            self._loops.stop_all()

    # As an attachment of the session, and among the controllers that `sctk live` keeps in step

    def stopped(self) -> None:
        self._loops = StoppedLoops(self._session)  # no start brings back what `sc.stop` has ended
        if self.is_on and self._transport:
            self._session.submit(None, self._tell_peers, False)

    def keeps_alive(self, session: BaseSession | None) -> bool:
        return self.is_on and self._transport and session is self._session

    def undo_earlier_runs(self, current: ScriptRun) -> None:
        if self._joined_by not in (None, current):
            self.leave()

    def close(self) -> None:
        self.leave()
        if self in active.controllers:
            active.controllers.remove(self)

    # The process

    def _send(self, message: object) -> None:
        if worker := self._worker:
            worker.send(message)

    def _start_process(self) -> None:
        session, inbox = self._session, SimpleQueue[Any]()
        timeline = session.timeline
        worker = Worker(peer.__name__, inbox.put)
        worker.send(Join(within_range(timeline.bpm_at(timeline.soonest_beat()))))
        worker.send(ShareTransport(self._transport))
        with session.lock:
            self._worker, self.is_on = worker, True
            self._output.ask_again()
            self._steering = self._steering or Steering(
                timeline,
                self._output,
                self._send,
                session.access.report,
                self._watch.is_idle,
            )
            self._steering.start_afresh()
        BackgroundThread("link", partial(self._serve, worker, inbox)).start()

    def _serve(self, worker: Worker, inbox: "SimpleQueue[Any]") -> None:
        active.pin(self._session)
        while (message := inbox.get()) is not GONE:
            if isinstance(message, ToolkitError):
                self._give_up(worker, message)
            elif isinstance(message, Transport):
                if self._transport and self._worker is worker:
                    self._follow(message)
            elif inbox.empty():  # or else there is a newer one
                with once_free(self._session.lock):
                    if self._worker is worker:
                        self._hear(message)
        with self._changing:
            if self._worker is worker:
                self._restart(worker)

    def _hear(self, report: Report) -> None:
        timeline = self._session.timeline
        assert self._steering
        self._output.update(report, self._extra_latency)
        self._watch.look()
        has_steered = self._steering.hear(report)
        self._session.scheduler.wake()  # the loops' next steps may be due sooner
        self.peers, self.is_playing = report.peers, report.is_playing
        # What has been sent cannot follow a peer's change of tempo, so less is.
        short = max(timeline.lookahead / 2, _LEAST_SEND_AHEAD)
        timeline.send_ahead = short if report.peers else timeline.lookahead
        if has_steered:
            self._has_joined.set()

    def _restart(self, dead: Worker) -> None:
        dead.close()
        self.peers = 0
        try:
            self._restarts.count_one()
            self._start_process()
        except ToolkitError as error:
            self._give_up(dead, error)
        else:
            log.warning("Link's process ended, and has been started again")

    def _give_up(self, worker: Worker, error: ToolkitError) -> None:
        with self._changing:
            if self._worker is worker:
                self._failure = error
                self.leave()
                log.error("Link is off until sc.link() is called again. %s", error)


def _follow_new_session(session: BaseSession, before: BaseSession) -> None:
    """`sc.link` boots a server if there is none, and `sc.boot(device=...)` may come after it."""
    if isinstance(session, LiveSession) and (joined := membership_of(before)) and joined.is_on:
        joined.follow_to(session)


active.on_new_session.append(_follow_new_session)
