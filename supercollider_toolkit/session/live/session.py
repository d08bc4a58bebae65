"""A session on a running server: putting its parts together, and taking them down."""

import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Protocol, TypeVar

from ...audio.frames import Samples
from ...engine import wire
from ...engine.connection import Connection, Reply
from ...engine.options import ServerOptions
from ...engine.server import Server
from ...errors import ServerError, UsageError, log
from .. import active
from ..base import BaseSession
from ..core.buffer_contents import Contents
from ..core.handlers import SubscriptionImpl
from ..core.node_info import NodeInfo
from ..core.status import Status
from ..looping.scheduler import LoopScheduler
from ..nodes.tree import NodeTree
from .access import ServerAccess
from .clock import ServerClock
from .dispatch import Dispatcher
from .handlers.subscriptions import Subscriptions
from .logical_time import SLEEP_STEP, LiveLogicalTime
from .login import Login
from .master import Master, reserve
from .monitor import ServerMonitor
from .queries.answers import QUERIES, answer, check_askable
from .queries.tree import TreeQuery
from .recovery import Recovery
from .resources import LiveResources
from .scheduler import LiveLoopScheduler
from .timeline import LiveTimeline

_LEAVING_PATIENCE = 2.0

_Answer = TypeVar("_Answer")


class RunningRecording(Protocol):
    path: Path

    @property
    def seconds(self) -> float: ...
    def stop(self) -> None: ...


class LiveSession(BaseSession):
    # Whether something else keeps the process alive, so that `wait` need not.
    is_at_a_prompt = False
    timeline: LiveTimeline
    logical_time: LiveLogicalTime
    resources: LiveResources

    def __init__(
        self, connection: Connection, login: Login, server: Server | None, lookahead: float
    ) -> None:
        share, reserved = reserve(login.share, is_shared=server is None)
        self.access = access = ServerAccess(connection, login, server)
        self.server_clock = clock = ServerClock(access, reserved.slots, lookahead)
        timeline = LiveTimeline(access, clock, lookahead)
        self.dispatcher = Dispatcher(timeline, access, clock)
        logical_time = LiveLogicalTime(timeline, self.dispatcher, access, clock)
        resources = LiveResources(timeline, share, access, reserved.no_memory)
        self.master = Master(resources, reserved, login.outputs)
        tree = NodeTree(timeline, logical_time, resources, self._home, login.is_notified)
        tree.outputs = login.outputs
        super().__init__(tree, login.inputs)
        self.scheduler = self._parts[LoopScheduler] = LiveLoopScheduler(timeline, logical_time)
        self.before_stop.append(self.scheduler.stop_all)
        self.booted_with: tuple[str, ServerOptions, float] | None = None
        self.recording: RunningRecording | None = None
        self._subscriptions = Subscriptions(self, access, logical_time)
        self._monitor = ServerMonitor(access, timeline, tree, resources.memory, self._lose)
        self._monitor.chores.append(partial(self._subscriptions.tidy, lookahead))
        self._recovery = Recovery(resources, tree, self.master, clock, self.dispatcher, self._lose)
        self._late_before = 0

    @property
    def port(self) -> int:
        return self.access.connection.port

    @property
    def pid(self) -> int | None:
        return self.access.server.pid if self.access.server else None

    def begin(self) -> None:
        self.master.build()
        server = self.access.server
        if not server:
            self.access.connection.making_room = self.master.freeing_the_mark
            self.access.connection.leave_farewell(wire.element("/n_free", self.master.home))
        self.resources.set_up(self.master.whole)
        self.server_clock.calibrate()
        if server:
            self._recovery.watch(server)
            self._late_before = server.late
        self.server_clock.start(self.master.mark, self._remake_master, self.tree.realign)
        self.dispatcher.start()
        self._monitor.start()

    def status(self) -> Status:
        values = self._ask(wire.element("/status"), lambda reply: reply.address == "/status.reply")
        late = self.access.server.late - self._late_before if self.access.server else None
        return Status(synths=values[2], cpu=values[5], sample_rate=values[7], late=late)

    def read_control_buses(self, first: int, count: int) -> list[float]:
        values = self._ask(
            wire.element("/c_getn", first, count),
            lambda reply: reply.address == "/c_setn" and reply.values[:2] == [first, count],
        )
        return values[2:]

    def settle(self) -> None:
        self._once_played(lambda: self.access.connection.sync())

    def read_buffer(self, number: int, contents: Contents) -> Samples:
        self.access.surviving(self.logical_time.let_time_play)
        self.settle()
        return super().read_buffer(number, contents)

    def subscribe(self, subscription: SubscriptionImpl) -> None:
        self._subscriptions.add(subscription)

    def ask(self, address: str, element: bytes) -> tuple[Any, ...]:
        check_askable(element, self.access.login.is_supernova)
        self.check_command(address, element)

        def ask() -> tuple[Any, ...]:
            if (take := self.access.take) and address not in QUERIES and address != "/sync":
                take.add(self.clock(), [element])
            return answer(self.access.connection, element)

        return self._once_played(ask)

    def query_tree(self) -> NodeInfo:
        def ask() -> NodeInfo:
            with self.lock:
                query = TreeQuery(self.access.connection, self.tree.nodes, self.master.home)
            if self.access.login.is_supernova:
                query.ask_only_what_fits(self.status().synths)
            return query.group(0)

        return self._once_played(ask)

    def check_command(self, address: str, element: bytes) -> None:
        if len(element) > self.access.connection.largest - 16:
            raise UsageError(f"{address} is {len(element):,} bytes, which is too large for UDP")

    def wait(self) -> None:
        self.logical_time.has_waited = True
        self.scheduler.start_gathered()
        while (self.scheduler.has_work() or active.is_listening(self)) and not self.is_at_a_prompt:
            self.access.check_open()
            time.sleep(SLEEP_STEP)

    def is_yet_to_be_heard(self) -> bool:
        """Whether it has only just been given something to play, and nothing has waited for it."""
        timeline = self.timeline
        with self.lock:
            is_new = timeline.immediate.has_own_calls() or timeline.unconfirmed
            is_due = timeline.entries or any(not run.iterations for run in self.scheduler.runs)
        return bool(is_new or is_due) and not self.logical_time.has_waited

    def quit(self) -> None:
        """Stop a server that we started. Leave a joined one as we found it."""
        self.access.connection.patience = _LEAVING_PATIENCE
        try:
            self._subscriptions.close()
            self.close_attachments()
            if not self.closed and not self.access.is_down:
                with suppress(ServerError):
                    self._leave()
        finally:
            self._close("This session has ended. Call sc.boot() or sc.connect() for a new one")

    def __repr__(self) -> str:
        server = self.access.server
        what = f"{server.engine.name} {server.pid}" if server else "joined"
        return f"<Session on {self.access.connection.name}, {'ended' if self.closed else what}>"

    def _ask(self, question: bytes, wanted: Callable[[Reply], bool]) -> list[Any]:
        return self._once_played(lambda: self.access.connection.query(question, wanted))

    def _once_played(self, job: Callable[[], _Answer]) -> _Answer:
        """Do it when the server has run this thread's calls."""

        def ask() -> _Answer:
            self.logical_time.let_calls_play()
            return job()

        return self.access.surviving(ask)

    def _home(self, is_new: bool) -> int:
        """The group for the music, made again since another client may have freed every node."""
        self.timeline.emit(self.master.without_clock if is_new else self.master.groups)
        return self.master.inside

    def _remake_master(self) -> bool:
        if is_playing := self.tree.top.id is not None:
            self.resources.set_up(self.master.whole)
        return is_playing

    def _leave(self) -> None:
        access = self.access
        # Logical time runs ahead of the sound, so the end of a script has not been heard yet.
        self.stop()
        self.logical_time.flush()
        deadline = time.monotonic() + self.timeline.lookahead + 1
        while (
            self.scheduler.runs or not self.dispatcher.is_drained()
        ) and time.monotonic() < deadline:
            time.sleep(0.01)
        if self.recording:
            self.recording.stop()
        if self.resources.memory.poll(is_last=True):
            access.connection.sync()
        access.closed = "This session is ending"
        self._monitor.finish()
        if access.server:
            access.server.expect_exit()
            access.connection.send([wire.element("/quit")])
            return access.server.stop(patience=3)
        access.connection.send([wire.quietly(wire.element("/n_free", self.master.home))])
        access.connection.say_farewells()

    def abandon(self) -> None:
        """End a session that could not begin, with no wait for its server."""
        self._close("The session did not begin")

    def _lose(self, reason: str) -> None:
        log.error("%s", reason)
        self._close(reason)
        self.close_attachments()

    def _close(self, reason: str) -> None:
        access = self.access
        with access.closing:
            if self in active.live_sessions:
                active.live_sessions.remove(self)
            access.closed = reason
            self._subscriptions.close()
            self.timeline.wake()
            self._monitor.wake()
            access.connection.close(reason)
            access.up.set()  # so that nothing waits for a new server
            if recording := self.recording:
                recording.stop()
            if access.server:
                access.server.stop()
            self.resources.scratch.remove()
