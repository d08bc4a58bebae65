"""The thread that runs a live session's actions and sends what they emit."""

import heapq
import math
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby, takewhile

from ...errors import ToolkitError, log
from ...runtime.gil import once_free, short_turns
from ...runtime.threads import BackgroundThread
from ..core.timeline import MARGIN, SLOP, Action, Arguments, Target
from .access import ServerAccess
from .clock import ServerClock
from .timeline import LiveTimeline

# The server holds 2,048 timed bundles, for all of its clients, and drops the rest in silence.
_MOST_AHEAD_OWNED, _MOST_AHEAD_JOINED = 1800, 1024
_BATCH = 500
_LONGEST_WAIT = 0.25
# After a break this long, what fell due meanwhile is missed. So is a loop's note that is this late.
_BREAK_SECONDS, _TOO_LATE_SECONDS = 1.0, 0.1


class Dispatcher:
    """Runs each action a look-ahead before its beat, and those with no logical time at once."""

    def __init__(self, timeline: LiveTimeline, access: ServerAccess, clock: ServerClock) -> None:
        # The bundles that the server has yet to play, for a take that begins now.
        self.on_their_way: deque[tuple[float, list[bytes]]] = deque()
        self._timeline, self._access, self._clock = timeline, access, clock
        self._last_ran = math.inf
        self._missed_before = -math.inf
        self._ahead: list[float] = []
        self._most_ahead = _MOST_AHEAD_OWNED if access.server else _MOST_AHEAD_JOINED
        self.dispatching = threading.Lock()

    def start(self) -> None:
        BackgroundThread("dispatch", self._serve).start()

    @contextmanager
    def paused(self) -> Iterator[None]:
        with self.dispatching, self._timeline.lock:
            yield

    @contextmanager
    def acting(self) -> Iterator[None]:
        """Run what is inside as an action, and have what it emits played at once."""
        timeline = self._timeline
        with self.dispatching:
            with timeline.lock:
                emitted = timeline.begin_at_once()
                timeline.call = next(timeline.counter)
                first = timeline.entries[:1]
                try:
                    yield
                finally:
                    timeline.is_immediate = False
                if timeline.after_sync or timeline.entries[:1] != first:
                    timeline.wake()
            if emitted:
                self._send_at_once(emitted)

    def resume_at(self, seconds: float) -> None:
        """Go on with a new server, which has nothing of what was sent. Call it while paused."""
        self._ahead.clear()
        self.on_their_way.clear()
        self._timeline.unconfirmed.clear()
        self._missed_before = self._timeline.immediate.not_before = seconds
        self._last_ran = self._clock.now()

    def is_drained(self) -> bool:
        """Whether all that was scheduled has been played."""
        with self.paused():
            waiting = self._timeline.immediate.calls or self._timeline.entries
            return not waiting and max(self._ahead, default=-math.inf) + SLOP < self._clock.now()

    def dispatch(self, hurry: bool = False, thread: int | None = None) -> float:
        """Send what is due, and return the seconds until more will be.

        In a `hurry` that includes the immediate calls: all of them, or those of one `thread`.
        """
        timeline, clock = self._timeline, self._clock
        with self.dispatching:
            if not self._access.is_up or clock.is_stalled:
                return MARGIN
            immediate: list[bytes] = []
            not_before = -math.inf
            with timeline.lock if hurry else once_free(timeline.lock):
                self._forget_old_starts()
                if timeline.immediate.calls and (hurry or timeline.immediate.seconds_left() <= 0):
                    immediate, not_before = self._run_immediate(thread)
                timed = self._run_timeline()
                after_sync, timeline.after_sync = timeline.after_sync, []
                stamps, timeline.stamps = timeline.stamps, []
            if immediate:
                time.sleep(max(0, not_before + SLOP - clock.now()))
                self._send_at_once(immediate)
            self.send_timed(timed)
            if stamps:
                self._access.connection.send_timed(
                    (clock.timetag(at), [each]) for at, each in stamps
                )
            if after_sync:
                self._send_after_sync(after_sync)
            with timeline.lock if hurry else once_free(timeline.lock):
                return self._next_due()

    def send_timed(self, timed: list[tuple[float, list[bytes]]]) -> None:
        access, clock = self._access, self._clock
        timed = [bundle for bundle in timed if bundle[1]]
        self.on_their_way += timed
        if take := access.take:
            for seconds, elements in timed:
                take.add(max(seconds, clock.now() - MARGIN), elements)
        counts = access.connection.send_timed(
            (clock.timetag(at), elements) for at, elements in timed
        )
        for (seconds, _), count in zip(timed, counts, strict=True):
            for _ in range(count):
                heapq.heappush(self._ahead, seconds)

    def _send_at_once(self, elements: list[bytes]) -> None:
        if take := self._access.take:
            elements = [*elements, self._clock.stamp(take.add(self._clock.now(), elements))]
        self._access.connection.send(elements)

    def _send_after_sync(self, waiting: list[tuple[float | None, bytes]]) -> None:
        self._access.connection.sync()
        self._timeline.unconfirmed.clear()
        for when, batch in groupby(waiting, key=lambda item: item[0]):
            elements = [elements for _, elements in batch]
            if when is None:
                self._send_at_once(elements)
            else:
                self.send_timed([(when, elements)])

    def _forget_old_starts(self) -> None:
        long_ago, sent_at = self._clock.now() - 1, self._timeline.unconfirmed
        for node in list(takewhile(lambda node: sent_at[node] < long_ago, sent_at)):
            del sent_at[node]

    @short_turns()
    def _serve(self) -> None:
        wakeup = self._timeline.wakeup
        while not self._access.closed:
            wakeup.clear()
            try:
                wait = self.dispatch()
            except ToolkitError as error:
                self._access.report_error(error)
                wait = MARGIN
            if wait > 0:
                wakeup.wait(wait)

    def _next_due(self) -> float:
        timeline, wait = self._timeline, _LONGEST_WAIT
        if timeline.immediate.calls:
            wait = timeline.immediate.seconds_left()
        if timeline.entries:
            due = timeline.tempo.seconds_at(timeline.entries[0][0]) - timeline.send_ahead
            full = len(self._ahead) >= self._most_ahead
            wait = min(wait, max(due - self._clock.now(), 0.002 if full else 0))
        return wait

    def _run_immediate(self, thread: int | None) -> tuple[list[bytes], float]:
        """Return what the immediate calls emit, and the second that it must not be sent before."""
        timeline = self._timeline
        queue = timeline.immediate
        timeline.begin_at_once()
        now = timeline.seconds
        for _, call, synth, action, arguments in queue.take(thread):
            ready = synth.ready_for(action) if synth else -math.inf
            if ready > now + MARGIN:
                beat = timeline.beat_just_after(ready)
                heapq.heappush(timeline.entries, (beat, call, call, synth, action, arguments))
                continue
            if ready > queue.not_before:
                queue.not_before = ready
            self._run(call, synth, action, arguments)
        timeline.is_immediate = False
        return timeline.emitted, min(queue.not_before, now + MARGIN)

    def _run_timeline(self) -> list[tuple[float, list[bytes]]]:
        timeline, entries, now = self._timeline, self._timeline.entries, self._clock.now()
        timeline.is_immediate = False  # even if the last round ended in a fault
        while self._ahead and self._ahead[0] + SLOP < now:
            heapq.heappop(self._ahead)
        while self.on_their_way and self.on_their_way[0][0] < now:
            self.on_their_way.popleft()
        if now - self._last_ran > _BREAK_SECONDS:
            self._missed_before = now + MARGIN
        self._last_ran = now
        room = min(self._most_ahead - len(self._ahead), _BATCH)
        timed: list[tuple[float, list[bytes]]] = []
        too_late, too_early = now - _TOO_LATE_SECONDS, now + timeline.send_ahead
        while entries and (due := timeline.tempo.seconds_at(entries[0][0])) <= too_early:
            if is_missed := due < self._missed_before:
                due = self._missed_before
            if not timed or timed[-1][0] != due:
                if len(timed) >= room:
                    break
                timed.append((due, []))
                timeline.horizon = max(timeline.horizon, due)
            timeline.seconds, timeline.emitted = timed[-1]
            timeline.beat, call, _, synth, action, arguments = heapq.heappop(entries)
            if synth and not action and (is_missed or (synth.iteration and due < too_late)):
                self._run(call, None, synth.start_late, (max(due, now),))
            else:
                self._run(call, synth, action, arguments)
        else:
            self._missed_before = -math.inf
        return timed

    def _run(
        self, call: int, synth: Target | None, action: Action | None, given: Arguments
    ) -> None:
        self._timeline.call = call
        try:
            self._timeline.run(synth, action, given)
        except ToolkitError as error:
            self._access.report(str(error))
        except Exception:  # the music must go on
            log.exception("A command for %s could not be sent", synth or "the server")
