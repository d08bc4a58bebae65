"""Each thread's logical time in a live session, and waiting until its calls have been played."""

import math
import threading
import time
from collections.abc import Callable

from ...errors import ServerError
from ..core.logical_time import Cursor, LogicalTime, is_in_handler
from ..core.timeline import MARGIN, SLOP, Action, Arguments, Target
from .access import ServerAccess
from .clock import ServerClock
from .dispatch import Dispatcher
from .timeline import LiveTimeline

# Code that has slept, and falls further behind its beat than this, starts afresh.
_CATCH_UP_SECONDS = 0.5
SLEEP_STEP = 0.05
# The part of the look-ahead that a loop gets to answer a pad in.
_HANDLERS_LEAD = 1 / 3


class _ThreadTime(threading.local):
    """One thread's logical time. It has none until it sleeps or asks."""

    beat: float | None = None
    # How long after its beat was due it still holds. Negative until something depends on it.
    lasts = 0.0
    # When its latest call, outside any `at`, will be played.
    last_call = -math.inf
    # Called as it is about to sleep.
    before_sleep: Callable[[], None] | None = None


class LiveLogicalTime(LogicalTime):
    """A thread's beat runs a look-ahead before the sound. A call that has none is immediate."""

    _timeline: LiveTimeline

    def __init__(
        self,
        timeline: LiveTimeline,
        dispatcher: Dispatcher,
        access: ServerAccess,
        clock: ServerClock,
    ) -> None:
        super().__init__(timeline)
        self.thread = _ThreadTime()
        self.has_waited = False
        self.on_sleep: Callable[[], None] = lambda: None
        # The seconds by which the loops' steps begin sooner than usual, and so a sleep ends.
        self.extra_lead: Callable[[], float] = lambda: 0.0
        self._dispatcher, self._access, self._clock = dispatcher, access, clock

    def moment(self) -> float:
        with self._timeline.lock:
            beat = cursor.beat if (cursor := self.cursor()) else self._held_beat()
            return self._timeline.beat_before(0) if beat is None else beat

    def soonest(self) -> float:
        if cursor := self.cursor():
            return cursor.beat
        lookahead = self._timeline.lookahead
        lead = min(max(lookahead * _HANDLERS_LEAD, 2 * MARGIN), lookahead)
        return self._own_beat(lead if is_in_handler.get() else None)

    def time_of_call(self) -> float | None:
        cursor = self.cursor()
        return self._timeline.tempo.seconds_at(cursor.beat) if cursor else self._clock.now()

    def has_own_time(self) -> bool:
        return bool(self.cursor()) or self.thread.lasts == _CATCH_UP_SECONDS

    def advance(self, beats: float) -> None:
        timeline = self._timeline
        beat, self.has_waited = self._own_beat() + beats, True
        self.on_sleep()
        if self.thread.before_sleep:
            self.thread.before_sleep()
        self.end_phrase()  # and so it stays, if the wait is interrupted
        while True:
            self._access.check_open()
            with timeline.lock:
                lead = timeline.lookahead + self.extra_lead()
                left = timeline.tempo.seconds_at(beat) - lead - self._clock.now()
            if left <= 0:
                break
            time.sleep(min(left, SLEEP_STEP))
        self.thread.beat, self.thread.lasts = beat, _CATCH_UP_SECONDS

    def end_phrase(self) -> None:
        """Have the thread's logical time last only until what it has sent has been played."""
        self.thread.lasts = min(self.thread.lasts, SLOP)

    def end_gesture(self) -> None:
        """Send this thread's calls now. Its next ones are played at once too."""
        self.thread.beat = None
        self._dispatcher.dispatch(hurry=True, thread=threading.get_ident())
        if self._timeline.entries:
            self._timeline.wake()

    def end_handler(self, is_last: bool) -> None:
        """As `end_gesture`, but cheap for a handler that plays nothing or has others behind it."""
        self.thread.beat = None
        if is_last and self._timeline.immediate.calls:
            self.end_gesture()

    def flush(self) -> None:
        """Send now whatever is ready to go."""
        self._access.check_open()
        self._dispatcher.dispatch(hurry=True)

    def let_calls_play(self) -> None:
        """Wait until the server has run this thread's calls, so that a question sees them."""
        self.flush()
        last_call = self.thread.last_call
        left = last_call - self._clock.now()
        if left > 2 * MARGIN:
            self._access.connection.wait_until(self._clock.timetag(last_call), left + 2)
        elif left > -1:  # too near to be timed without arriving late
            time.sleep(max(0, left + SLOP))
            self._access.connection.sync()

    def let_time_play(self) -> None:
        """Wait until the beat that this thread has slept to has been heard, too."""
        with self._timeline.lock:
            if not self.cursor() and (beat := self._held_beat()) is not None:
                due = self._timeline.tempo.seconds_at(beat)
                self.thread.last_call = max(self.thread.last_call, due)
        self.let_calls_play()

    def _held_beat(self) -> float | None:
        thread, tempo = self.thread, self._timeline.tempo
        if (
            thread.beat is not None
            and self._clock.now() > tempo.seconds_at(thread.beat) + thread.lasts
        ):
            thread.beat = None
        return thread.beat

    def _own_beat(self, lead: float | None = None) -> float:
        timeline, thread = self._timeline, self.thread
        with timeline.lock:
            beat = self._held_beat()
            if beat is None:
                lead = lead or timeline.lookahead
                beat = thread.beat = timeline.beat_before(-lead)
                has_calls = timeline.schedule_own_calls(beat)
                thread.lasts = SLOP if has_calls else -lead / 2
                if has_calls:
                    thread.last_call = timeline.tempo.seconds_at(beat)
            return beat

    def _submit(
        self, cursor: Cursor | None, synth: Target | None, action: Action | None, given: Arguments
    ) -> None:
        if self._access.closed:
            raise ServerError(self._access.closed)
        timeline, thread = self._timeline, self.thread
        with timeline.lock:
            if cursor:
                beat = cursor.beat
            elif thread.beat is None or (held := self._held_beat()) is None:
                return timeline.immediate.add(synth, action, given)
            elif (due := timeline.tempo.seconds_at(held)) < self._clock.now() + MARGIN:
                return timeline.immediate.add(synth, action, given, after=due)
            else:
                beat, thread.last_call = held, due
                thread.lasts = max(thread.lasts, SLOP)
            timeline.schedule(beat, synth, action, given)
            if timeline.entries[0][0] >= beat:
                timeline.wake()
