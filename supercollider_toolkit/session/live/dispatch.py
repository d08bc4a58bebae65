"""The thread that runs a live session's actions and sends what they emit."""

import heapq
import math
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby, takewhile
from typing import TYPE_CHECKING, Any

from ...errors import ToolkitError, log
from ...runtime.gil import once_free, short_turns

if TYPE_CHECKING:
    from ..core.timeline import Action
    from ..nodes.synth import Synth
    from .session import LiveSession

# A bundle timed for less than MARGIN ahead may arrive late, and a command sent less than SLOP
# after a bundle's time may still overtake it. Both cover an audio period of 1024 frames.
MARGIN = SLOP = 0.03

# Calls with no logical time wait this long for company. If the code then sleeps, they turn out
# to be the start of a phrase and get an exact time; otherwise they are sent to be played at once.
GATHER_SECONDS = 0.003
_LONGEST_GATHER = 0.02
_LONGEST_HOLD = 0.5

# The server holds 2,048 timed bundles, for all of its clients, and drops the rest in silence.
_MOST_AHEAD_OWNED, _MOST_AHEAD_JOINED = 1800, 1024
_BATCH = 500
_LONGEST_WAIT = 0.25
# After a break this long, what fell due meanwhile is missed. So is a loop's note that is this late.
_BREAK_SECONDS, _TOO_LATE_SECONDS = 1.0, 0.1


class Dispatcher:
    def __init__(self, session: "LiveSession") -> None:
        self.is_immediate = False
        # The time of the latest bundle that has been sent.
        self.horizon = -math.inf
        # When each synth was sent that went at once or late, and that may not have run yet.
        self.unconfirmed: dict[int, float] = {}
        # The bundles that the server has yet to play, for a take that begins now.
        self.on_their_way: deque[tuple[float, list[bytes]]] = deque()
        # Questions to send beside the next bundles. They are no part of a take.
        self.stamps: list[tuple[float, bytes]] = []
        self._session = session
        self._last_ran = math.inf
        self._missed_before = -math.inf
        self._gathered: list[tuple[int, int, Synth | None, Action | None, tuple[Any, ...]]] = []
        self._first_gathered = self._last_gathered = 0.0
        self._not_before = -math.inf
        self._holders: list[int] = []
        self._after_sync: list[tuple[float | None, bytes]] = []
        self._ahead: list[float] = []
        self._most_ahead = _MOST_AHEAD_OWNED if session.owns_server else _MOST_AHEAD_JOINED
        self._wakeup = threading.Event()
        self._dispatching = threading.Lock()

    def start(self) -> None:
        threading.Thread(target=self._serve, name="sctk dispatch", daemon=True).start()

    def wake(self) -> None:
        if not self._wakeup.is_set():
            self._wakeup.set()

    def gather(
        self,
        synth: "Synth | None",
        action: "Action | None",
        arguments: tuple[Any, ...],
        after: float = -math.inf,
    ) -> None:
        """Queue an action to run at once, but behind what was timed for `after`."""
        self._last_gathered = time.monotonic()
        if after > self._not_before:
            self._not_before = after
        if not self._gathered:
            self._first_gathered = self._last_gathered
            self.wake()
        call = next(self._session._counter)
        self._gathered.append((threading.get_ident(), call, synth, action, arguments))

    def has_gathered(self) -> bool:
        """Whether calls from this thread are waiting."""
        thread = threading.get_ident()
        return any(entry[0] == thread for entry in self._gathered)

    def adopt(self, beat: float) -> bool:
        """Move this thread's gathered actions onto the timeline. Returns whether it had any."""
        thread = threading.get_ident()
        own = [entry for entry in self._gathered if entry[0] == thread]
        self._gathered = [entry for entry in self._gathered if entry[0] != thread]
        for _, call, synth, action, arguments in own:
            heapq.heappush(self._session._timeline, (beat, call, call, synth, action, arguments))
        self.wake()
        return bool(own)

    @contextmanager
    def holding(self) -> Iterator[None]:
        """Keep this thread's gathered actions back, so that a chord is not split by a load."""
        self._holders.append(threading.get_ident())
        try:
            yield
        finally:
            self._holders.remove(threading.get_ident())
            self._first_gathered = self._last_gathered = time.monotonic()

    def is_holding(self, thread: int) -> bool:
        return thread in self._holders

    @contextmanager
    def paused(self) -> Iterator[None]:
        with self._dispatching, self._session.lock:
            yield

    @contextmanager
    def acting(self) -> Iterator[None]:
        """What is inside is an action, and what it emits is played at once."""
        session = self._session
        with self._dispatching:
            with session.lock:
                emitted = self._begin_at_once()
                session._call = next(session._counter)
                first = session._timeline[:1]
                try:
                    yield
                finally:
                    self.is_immediate = False
                if self._after_sync or session._timeline[:1] != first:
                    self.wake()
            if emitted:
                self._send_at_once(emitted)

    def take_up(self, time: float) -> None:
        """While paused: a new server has nothing of what was sent, and plays from then on."""
        self._ahead.clear()
        self.on_their_way.clear()
        self.unconfirmed.clear()
        self._missed_before, self._not_before = time, time
        self._last_ran = self._session.clock()

    def emit_after_sync(self, elements: bytes, soonest: float) -> None:
        seconds = None if self.is_immediate else max(self._session.time, soonest)
        self._after_sync.append((seconds, elements))

    def is_drained(self) -> bool:
        """Whether all that was scheduled has been played."""
        session = self._session
        with self._dispatching, session.lock:
            waiting = self._gathered or session._timeline
            return not waiting and max(self._ahead, default=-math.inf) + SLOP < session.clock()

    def dispatch(self, hurry: bool = False, thread: int | None = None) -> float:
        """Send what is due, and return the seconds until more will be.

        In a `hurry` that includes what has been gathered: all of it, or that of one `thread`.
        """
        session = self._session
        with self._dispatching:
            if not session.recovery.is_up or session._server_clock.is_stalled:
                return MARGIN
            immediate: list[bytes] = []
            not_before = -math.inf
            with session.lock if hurry else once_free(session.lock):
                self._forget_old_starts()
                if self._gathered and (hurry or self._gathering_left() <= 0):
                    immediate, not_before = self._run_gathered(thread)
                timed = self._run_timeline()
                after_sync, self._after_sync = self._after_sync, []
                stamps, self.stamps = self.stamps, []
            if immediate:
                time.sleep(max(0, not_before + SLOP - session.clock()))
                self._send_at_once(immediate)
            self.send_timed(timed)
            if stamps:
                timetag = session._server_clock.timetag
                session.connection.send_timed((timetag(at), [stamp]) for at, stamp in stamps)
            if after_sync:
                session.connection.sync()
                self.unconfirmed.clear()
                for when, batch in groupby(after_sync, key=lambda item: item[0]):
                    elements = [elements for _, elements in batch]
                    if when is None:
                        self._send_at_once(elements)
                    else:
                        self.send_timed([(when, elements)])
            with session.lock if hurry else once_free(session.lock):
                return self._next_due()

    def _send_at_once(self, elements: list[bytes]) -> None:
        session = self._session
        if take := session.take:
            elements = [*elements, session._server_clock.stamp(take.add(session.clock(), elements))]
        session.connection.send(elements)

    def send_timed(self, timed: list[tuple[float, list[bytes]]]) -> None:
        session, timetag = self._session, self._session._server_clock.timetag
        timed = [bundle for bundle in timed if bundle[1]]
        self.on_their_way += timed
        if take := session.take:
            for seconds, elements in timed:
                take.add(max(seconds, session.clock() - MARGIN), elements)
        counts = session.connection.send_timed((timetag(at), elements) for at, elements in timed)
        for (seconds, _), count in zip(timed, counts, strict=True):
            for _ in range(count):
                heapq.heappush(self._ahead, seconds)

    def _forget_old_starts(self) -> None:
        long_ago = self._session.clock() - 1
        for node in list(
            takewhile(lambda node: self.unconfirmed[node] < long_ago, self.unconfirmed)
        ):
            del self.unconfirmed[node]

    @short_turns()
    def _serve(self) -> None:
        while not self._session.closed:
            self._wakeup.clear()
            try:
                wait = self.dispatch()
            except ToolkitError as error:
                self._session._upkeep.report_error(error)
                wait = MARGIN
            if wait > 0:
                self._wakeup.wait(wait)

    def _gathering_left(self) -> float:
        if self._gathered[0][0] in self._holders:
            left = self._first_gathered + _LONGEST_HOLD - time.monotonic()
            return min(left, GATHER_SECONDS)
        due = min(self._last_gathered + GATHER_SECONDS, self._first_gathered + _LONGEST_GATHER)
        return due - time.monotonic()

    def _next_due(self) -> float:
        session, wait = self._session, _LONGEST_WAIT
        if self._gathered:
            wait = self._gathering_left()
        if session._timeline:
            due = session.tempo.seconds_at(session._timeline[0][0]) - session.lookahead
            full = len(self._ahead) >= self._most_ahead
            wait = min(wait, max(due - session.clock(), 0.002 if full else 0))
        return wait

    def _begin_at_once(self) -> list[bytes]:
        session = self._session
        session.time = session.clock()
        session.beat = session.tempo.beat_at(session.time)
        session._emitted = []
        self.is_immediate = True
        return session._emitted

    def _run_gathered(self, thread: int | None) -> tuple[list[bytes], float]:
        session = self._session
        gathered, self._gathered = self._gathered, []
        if thread is not None:
            self._gathered = [entry for entry in gathered if entry[0] != thread]
            gathered = [entry for entry in gathered if entry[0] == thread]
        not_before = self._not_before
        self._begin_at_once()
        now = session.time
        for _, call, synth, action, arguments in gathered:
            ready = synth._ready_for(action) if synth else -math.inf
            if ready > now + MARGIN:
                beat = session.tempo.beat_at(ready + 1e-5)
                heapq.heappush(session._timeline, (beat, call, call, synth, action, arguments))
                continue
            if ready > not_before:
                not_before = ready
            self._run(call, synth, action, arguments)
        self.is_immediate = False
        return session._emitted, min(not_before, now + MARGIN)

    def _run_timeline(self) -> list[tuple[float, list[bytes]]]:
        session, timeline = self._session, self._session._timeline
        now = session.clock()
        while self._ahead and self._ahead[0] + SLOP < now:
            heapq.heappop(self._ahead)
        while self.on_their_way and self.on_their_way[0][0] < now:
            self.on_their_way.popleft()
        if now - self._last_ran > _BREAK_SECONDS:
            self._missed_before = now + MARGIN
        self._last_ran = now
        room = min(self._most_ahead - len(self._ahead), _BATCH)
        timed: list[tuple[float, list[bytes]]] = []
        too_late = now - _TOO_LATE_SECONDS
        while (
            timeline
            and (due := session.tempo.seconds_at(timeline[0][0])) <= now + session.lookahead
        ):
            if is_missed := due < self._missed_before:
                due = self._missed_before
            if not timed or timed[-1][0] != due:
                if len(timed) >= room:
                    break
                timed.append((due, []))
                self.horizon = max(self.horizon, due)
            session.time, session._emitted = timed[-1]
            session.beat, call, _, synth, action, arguments = heapq.heappop(timeline)
            if synth and not action and (is_missed or (synth._loop_pass and due < too_late)):
                self._run(call, None, synth._start_late, (max(due, now),))
            else:
                self._run(call, synth, action, arguments)
        else:
            self._missed_before = -math.inf
        return timed

    def _run(
        self, call: int, synth: "Synth | None", action: "Action | None", arguments: tuple[Any, ...]
    ) -> None:
        self._session._call = call
        try:
            self._session._run(synth, action, arguments)
        except ToolkitError as error:
            self._session._upkeep.report(str(error))
        except Exception:  # the music must go on
            log.exception("A command for %s could not be sent", synth or "the server")
