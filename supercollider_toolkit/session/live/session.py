"""A session on a running server."""

import math
import threading
import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

from ...audio.frames import Samples
from ...engine import children, wire
from ...engine.connection import LARGEST_DATAGRAM, Connection, Reply
from ...engine.server import Server
from ...errors import ServerError, UsageError, log
from ...graph.scsyndef import Graph
from .. import active
from ..base import Session
from ..core.allocators import Lease
from ..core.status import Status
from ..core.timeline import Action, Cursor
from ..nodes.synth import Synth
from . import uploads
from .clock import ServerClock
from .dispatch import MARGIN, SLOP, Dispatcher
from .inventory import Inventory
from .login import Login
from .master import Master, reserve
from .monitor import Upkeep
from .recovery import Recovery
from .scheduler import LiveConductor

if TYPE_CHECKING:
    from ...engine.options import ServerOptions
    from .recording import Recording
    from .takes import TakeWriter

# Code that has slept, and falls further behind its beat than this, starts afresh.
_CATCH_UP_SECONDS = 0.5
_SLEEP_STEP = 0.05


class _Thread(threading.local):
    """One thread's logical time. It has none until it sleeps or asks."""

    beat: float | None = None
    # How long after its beat was due it still holds. Negative until something depends on it.
    lasts = 0.0
    # When its latest call, outside any `at`, will be played.
    last_call = -math.inf


class LiveSession(Session):
    is_guarded = True
    # Whether something else keeps the process alive, so that `wait` need not.
    is_at_a_prompt = False
    conductor: LiveConductor

    def __init__(
        self, connection: Connection, login: Login, server: Server | None, lookahead: float
    ) -> None:
        share, reserved = reserve(login.share, is_shared=server is None)
        super().__init__(share, login.sample_rate, login.block_frames, login.inputs)
        self.port = connection.port
        self.pid = server.pid if server else None
        self.is_notified = self.knows_its_groups = login.is_notified
        self.owns_server = server is not None
        self.lookahead = lookahead
        self.connection = connection
        self.server = server
        self.booted_with: tuple[str, ServerOptions, float] | None = None
        self.master = Master(self, reserved, login.outputs)
        self.inventory = Inventory()
        self.recovery = Recovery(self)
        self.conductor = LiveConductor(self)
        self.recording: Recording | None = None
        self.take: TakeWriter | None = None
        self._thread = _Thread()
        self._closing = threading.Lock()
        self._server_clock = ServerClock(self)
        self._late_before = 0
        self._has_waited = False
        self._dispatcher = Dispatcher(self)
        self._upkeep = Upkeep(self)

    def begin(self) -> None:
        self.master.build()
        if not self.server:
            farewell = wire.bundle(wire.quietly(wire.element("/n_free", self.master.home)))
            children.leave_farewell(self.connection.address, farewell)
        self.set_up(self.master.whole)
        self._server_clock.calibrate()
        if self.server:
            self.server.on_exit(self.recovery.server_died)
            self._late_before = self.server.late
        self._server_clock.start()
        self._dispatcher.start()
        self._upkeep.start()

    def status(self) -> Status:
        values = self._ask(wire.element("/status"), lambda reply: reply.address == "/status.reply")
        late = self.server.late - self._late_before if self.server else None
        return Status(synths=values[2], cpu=values[5], sample_rate=values[7], late=late)

    def _ask(self, question: bytes, wanted: Callable[[Reply], bool]) -> list[Any]:
        def ask() -> list[Any]:
            self.let_calls_play()
            return self.connection.query(question, wanted)

        return self.recovery.surviving(ask)

    def flush(self) -> None:
        """Send now whatever is ready to go."""
        self._check_open()
        self._dispatcher.dispatch(hurry=True)

    def end_gesture(self) -> None:
        """Send this thread's calls now. Its next ones are played at once too."""
        self._thread.beat = None
        self._dispatcher.dispatch(hurry=True, thread=threading.get_ident())
        if self._timeline:
            self._dispatcher.wake()

    def let_calls_play(self) -> None:
        """So that a question to the server sees all that this thread has done."""
        self.flush()
        last_call = self._thread.last_call
        left = last_call - self.clock()
        if left > 2 * MARGIN:
            self.connection.wait_until(self._server_clock.timetag(last_call), left + 2)
        elif left > -1:  # too near to be timed without arriving late
            time.sleep(max(0, left + SLOP))
            self.connection.sync()

    def let_time_play(self) -> None:
        """Wait until the beat that this thread has slept to has been heard, too."""
        with self.lock:
            if not self._cursor() and (beat := self._held_beat()) is not None:
                self._thread.last_call = max(self._thread.last_call, self.tempo.seconds_at(beat))
        self.let_calls_play()

    def quit(self) -> None:
        """Stop a server that we started. Leave a joined one as we found it."""
        try:
            self.close_attachments()
            if not self.closed and not self.recovery.is_down:
                with suppress(ServerError):
                    self._leave()
        finally:
            self._close("This session has ended. Call sc.boot() or sc.connect() for a new one")

    def end_phrase(self) -> None:
        """The thread's logical time now lasts only until what it has sent has been played."""
        self._thread.lasts = min(self._thread.lasts, SLOP)

    def is_yet_to_be_heard(self) -> bool:
        """Whether it has only just been given something to play, and nothing has waited for it."""
        with self.lock:
            is_new = self._dispatcher.has_gathered() or self._dispatcher.unconfirmed
            is_due = self._timeline or any(not run.passes for run in self.conductor.runs)
        return bool(is_new or is_due) and not self._has_waited

    def __repr__(self) -> str:
        what = f"{self.server.engine.kind} scsynth {self.pid}" if self.server else "joined"
        return f"<Session on {self.connection.name}, {'ended' if self.closed else what}>"

    # Logical time

    def clock(self) -> float:
        return self._server_clock.now()

    def moment(self) -> float:
        with self.lock:
            beat = cursor.beat if (cursor := self._cursor()) else self._held_beat()
            return self.beat_before(0) if beat is None else beat

    def soonest_beat(self) -> float:
        return self.tempo.beat_at(max(self._dispatcher.horizon, self.clock() + 2 * MARGIN))

    def beat_before(self, seconds: float) -> float:
        return self.tempo.beat_at(self.clock() - seconds)

    def has_own_time(self) -> bool:
        """Whether the calling code's beat is one that it has slept to or named."""
        return bool(self._cursor()) or self._thread.lasts == _CATCH_UP_SECONDS

    def realign(self) -> None:
        """The sound has stood still while the beat went on, so put looping samples back on it."""
        with self.lock:
            self._schedule(self.soonest_beat(), None, self._seek_followers, ())

    def _seek_followers(self) -> None:
        for follower in list(self.pager.followers):
            if follower.beats:
                follower.advance(self.time)
                follower.synth._set({"position": follower.position()}, quiet=True)

    def _wait(self) -> None:
        self._has_waited = True
        self.conductor.release_cue()
        while (self.conductor.runs or active.is_listening(self)) and not self.is_at_a_prompt:
            self._check_open()
            time.sleep(_SLEEP_STEP)

    def set_bpm(self, beat: float, bpm: float, over: float = 0) -> None:
        with self.lock:
            super().set_bpm(max(beat, self.tempo.beat_at(self.clock())), bpm, over)
        self._dispatcher.wake()

    def _held_beat(self) -> float | None:
        thread = self._thread
        if thread.beat is not None:
            due = self.tempo.seconds_at(thread.beat)
            if self.clock() > due + thread.lasts:
                thread.beat = None
        return thread.beat

    def _own_beat(self) -> float:
        with self.lock:
            beat = self._held_beat()
            if beat is None:
                beat = self._thread.beat = self.tempo.beat_at(self.clock() + self.lookahead)
                adopted = self._dispatcher.adopt(beat)
                self._thread.lasts = SLOP if adopted else -self.lookahead / 2
                if adopted:
                    self._thread.last_call = self.tempo.seconds_at(beat)
            return beat

    def _advance(self, beats: float) -> None:
        beat, self._has_waited = self._own_beat() + beats, True
        self.conductor.release_cue()
        self.end_phrase()  # and so it stays, if the wait is interrupted
        while True:
            self._check_open()
            with self.lock:
                left = self.tempo.seconds_at(beat) - self.lookahead - self.clock()
            if left <= 0:
                break
            time.sleep(min(left, _SLEEP_STEP))
        self._thread.beat, self._thread.lasts = beat, _CATCH_UP_SECONDS

    # Actions

    def scheduled(self) -> None:
        self._dispatcher.wake()

    def _submit(
        self,
        cursor: Cursor | None,
        synth: Synth | None,
        action: Action | None,
        arguments: tuple[Any, ...],
    ) -> None:
        if self.closed:
            raise ServerError(self.closed)
        with self.lock:
            if cursor:
                beat = cursor.beat
            elif self._thread.beat is None or (held := self._held_beat()) is None:
                return self._dispatcher.gather(synth, action, arguments)
            elif (due := self.tempo.seconds_at(held)) < self.clock() + MARGIN:
                return self._dispatcher.gather(synth, action, arguments, after=due)
            else:
                beat = held
                self._thread.lasts = max(self._thread.lasts, SLOP)
                self._thread.last_call = due
            self._schedule(beat, synth, action, arguments)
            if self._timeline[0][0] >= beat:
                self._dispatcher.wake()

    def follow_up(self, beat: float, synth: Synth | None, action: Action, *arguments: Any) -> None:
        if self._dispatcher.is_immediate:
            beat = max(beat, self.beat_in(MARGIN + SLOP / 2))  # any sooner would arrive late
        super().follow_up(beat, synth, action, *arguments)

    def sent_ahead(self, synth: Synth, is_start: bool) -> None:
        dispatcher = self._dispatcher
        if is_start and (dispatcher.is_immediate or self.time < self.clock() + MARGIN):
            dispatcher.unconfirmed.setdefault(synth.id, self.clock())
        if not dispatcher.is_immediate:
            synth._busy_until = self.time
            if is_start:
                synth._absent_until = self.time

    def emit_once_running(self, synth: Synth, elements: bytes) -> None:
        if synth.id in self._dispatcher.unconfirmed:
            self._dispatcher.emit_after_sync(elements, synth._absent_until + 2 * self.block_seconds)
        elif math.isfinite(synth._absent_until) and not self._dispatcher.is_immediate:
            super().emit_once_running(synth, elements)
        else:
            self.emit(elements)

    def ask_when_run(self, heard: Callable[[float], None]) -> None:
        self._dispatcher.stamps.append((self.time, self._server_clock.stamp(heard)))

    def time_sent_for(self) -> float:
        return -math.inf if self._dispatcher.is_immediate else self.time

    def overtakes(self, time: float) -> bool:
        return time > self.time - SLOP * self._dispatcher.is_immediate

    def run_in_turn(self, synth: Synth, action: Action, *arguments: Any) -> None:
        if self.overtakes(ready := synth._ready_for(action)):
            self.follow_up(self.tempo.beat_at(ready + 1e-5), synth, action, *arguments)
        else:
            action(*arguments)

    def free_again_later(self, node: int) -> None:
        if self.overtakes(horizon := self._dispatcher.horizon):
            self._upkeep.expect_missing_nodes(self.lookahead)
            self.follow_up(self.tempo.beat_at(horizon + 1e-5), None, self.stage.free, node)

    def home(self, is_new: bool) -> int:
        """Another client may have freed every node."""
        self.emit(self.master.standing if is_new else self.master.groups)
        return self.master.inside

    def _stop(self) -> None:
        self._upkeep.expect_missing_nodes(self.lookahead)
        super()._stop()

    # Things on the server

    @contextmanager
    def preparing(self) -> Iterator[None]:
        self._check_open()
        with self._dispatcher.holding():
            yield

    def is_preparing(self, thread: int) -> bool:
        return self._dispatcher.is_holding(thread)

    def dismiss(self, synth: Synth) -> None:
        with self.lock:
            self._schedule(self.soonest_beat(), None, synth._dismiss, ())
        self._dispatcher.wake()

    def time_of_call(self) -> float | None:
        cursor = self._cursor()
        return self.tempo.seconds_at(cursor.beat) if cursor else self.clock()

    def pages_wanted(self) -> None:
        self._upkeep.wake()

    def read_control_buses(self, first: int, count: int) -> list[float]:
        values = self._ask(
            wire.element("/c_getn", first, count),
            lambda reply: reply.address == "/c_setn" and reply.values[:2] == [first, count],
        )
        return values[2:]

    def set_up(self, elements: bytes) -> None:
        self.recovery.surviving(lambda: self.connection.send([elements]))

    def install(self, graph: Graph, name: str, body: bytes | None) -> None:
        def install() -> None:
            with self.inventory.loading():
                uploads.install(self, graph, name, body)
            self.inventory.add_synthdef(name, graph.to_bytes(name, body))

        self.recovery.surviving(install)

    def load_buffer(
        self, read: Callable[[], Samples], sample_rate: int, page: Hashable = None
    ) -> Lease:
        samples = read()
        path = uploads.store(self, samples, sample_rate)

        def load() -> Lease:
            with self.inventory.loading():
                buffer = uploads.load_buffer(self, path, samples, sample_rate, page is None)
            self.inventory.add_buffer(buffer.number, path)
            return buffer

        return self.recovery.surviving(load)

    def unload_buffer(self, number: int) -> None:
        self.set_up(self.inventory.drop_buffer(number))

    def unload_synthdef(self, name: str) -> None:
        self.set_up(self.inventory.drop_synthdef(name))

    def patch_buffer(self, number: int, index: int, values: list[float]) -> None:
        self.set_up(self.inventory.patch_buffer(number, index, values))

    # A new server

    def move_to(self, server: Server) -> bool:
        """False if the session has ended meanwhile."""
        with self._closing:
            if self.closed:
                server.stop()
                return False
            self.connection = self.connection.reopened(server.port)
            self.server, self.port, self.pid = server, server.port, server.pid
            server.on_exit(self.recovery.server_died)
        self._server_clock.carry_over()
        return True

    def wake(self) -> None:
        self._dispatcher.wake()
        self._upkeep.wake()

    # Ending

    def check_command(self, address: str, element: bytes) -> None:
        if len(element) > LARGEST_DATAGRAM - 16:
            raise UsageError(f"{address} is {len(element):,} bytes, which is too large for UDP")

    def _check_open(self) -> None:
        if self.closed:
            raise ServerError(self.closed)

    def _leave(self) -> None:
        # Logical time runs ahead of the sound, so the end of a script has not been heard yet.
        self.stop()
        self.flush()
        self.connection.patience = 2
        deadline = time.monotonic() + self.lookahead + 1
        while (
            self.conductor.runs or not self._dispatcher.is_drained()
        ) and time.monotonic() < deadline:
            time.sleep(0.01)
        if self.recording:
            self.recording.stop()
        self.closed = "This session is ending"
        self._upkeep.finish()
        if self.server:
            self.server.expect_exit()
            self.connection.send([wire.element("/quit")])
            self.server.stop(patience=3)
            return
        farewell = [wire.element("/b_free", number) for number in self.buffers.taken()]
        farewell += [wire.element("/d_free", name) for name in list(self.synthdefs.made_up_names)]
        farewell.insert(0, wire.element("/n_free", self.master.home))
        if self.is_notified:
            farewell.append(wire.element("/notify", 0))
        self.connection.ask(map(wire.quietly, farewell), lambda reply: reply.address == "/fail")

    def lose(self, reason: str) -> None:
        log.error("%s", reason)
        self._close(reason)
        self.close_attachments()

    def _close(self, reason: str) -> None:
        with self._closing:
            if self in active.live_sessions:
                active.live_sessions.remove(self)
            self.closed = reason
            self.wake()
            self.connection.close(reason)
            self.recovery.give_up()
            if recording := self.recording:
                recording.stop()
            if self.server:
                self.server.stop()
            else:
                children.leave_farewell(self.connection.address, None)
            self.scratch.remove()
