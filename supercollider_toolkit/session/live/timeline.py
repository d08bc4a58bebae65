"""A live session's timeline, where a command that is played at once may overtake a timed one."""

import heapq
import math
import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Any, Protocol

from ..core.timeline import MARGIN, SLOP, Action, Target, Timeline
from .access import ServerAccess
from .clock import ServerClock
from .immediate import ImmediateQueue

_SAME_MOMENT = 1e-4


class SharedTempo(Protocol):
    """What writes the tempo map while the tempo is shared with other programs."""

    def set_bpm(self, beat: float, bpm: float, over: float) -> None: ...
    def bpm_at(self, beat: float) -> float: ...


class LiveTimeline(Timeline):
    """The dispatcher runs its actions, and sends what they leave in its lists."""

    is_live = True

    def __init__(self, access: ServerAccess, clock: ServerClock, lookahead: float) -> None:
        super().__init__(access.login.sample_rate, access.login.block_frames)
        self.lookahead = lookahead
        # How early an action is run. It is less than the look-ahead while others set the tempo.
        self.send_ahead = lookahead
        self.shared_tempo: SharedTempo | None = None
        self.wakeup = threading.Event()
        self.immediate = ImmediateQueue(self.counter, self.wake)
        # Whether the action that is running is played at once.
        self.is_immediate = False
        # When each synth was sent that went at once or late, and that may not have run yet.
        self.unconfirmed: dict[int, float] = {}
        # What must wait until those have run, each with its second unless it is immediate.
        self.after_sync: list[tuple[float | None, bytes]] = []
        # Questions to send beside the next bundles. They are no part of a take.
        self.stamps: list[tuple[float, bytes]] = []
        # Until this second, bundles that were sent ahead of a stop may find their nodes gone.
        self.nodes_missing_until = -math.inf
        self._access, self._clock = access, clock

    @property
    def closed(self) -> str | None:
        return self._access.closed

    def clock(self) -> float:
        return self._clock.now()

    def soonest_beat(self) -> float:
        return self.tempo.beat_at(max(self.horizon, self.clock() + 2 * MARGIN))

    def beat_before(self, seconds: float) -> float:
        return self.tempo.beat_at(self.clock() - seconds)

    def wake(self) -> None:
        if not self.wakeup.is_set():
            self.wakeup.set()

    def preparing(self) -> AbstractContextManager[None]:
        self._access.check_open()
        return self.immediate.holding()

    def set_bpm(self, beat: float, bpm: float, over: float = 0) -> None:
        with self.lock:
            if self.shared_tempo:
                self.shared_tempo.set_bpm(beat, bpm, over)
            else:
                super().set_bpm(max(beat, self.beat_before(0)), bpm, over)
        self.wake()

    def bpm_at(self, beat: float) -> float:
        return (self.shared_tempo or self.tempo).bpm_at(beat)

    def schedule_own_calls(self, beat: float) -> bool:
        """Give this thread's immediate calls a beat. Returns whether it had any."""
        own = self.immediate.take(threading.get_ident())
        for _, call, synth, action, arguments in own:
            heapq.heappush(self.entries, (beat, call, call, synth, action, arguments))
        self.wake()
        return bool(own)

    def begin_at_once(self) -> list[bytes]:
        """Begin actions that are played at once, and return the list of what they will emit."""
        self.seconds = self.clock()
        self.beat = self.tempo.beat_at(self.seconds)
        self.emitted, self.is_immediate = [], True
        return self.emitted

    # Inside an action

    def stop(self) -> None:
        self._expect_missing_nodes()
        super().stop()

    def follow_up(self, beat: float, synth: Target | None, action: Action, *arguments: Any) -> None:
        if self.is_immediate:
            beat = max(beat, self.beat_in(MARGIN + SLOP / 2))  # any sooner would arrive late
        super().follow_up(beat, synth, action, *arguments)

    def emit_once_running(self, synth: Target, elements: bytes) -> None:
        if synth.id in self.unconfirmed:
            soonest = max(self.seconds, synth.absent_until + 2 * self.block_seconds)
            self.after_sync.append((None if self.is_immediate else soonest, elements))
        elif math.isfinite(synth.absent_until) and not self.is_immediate:
            super().emit_once_running(synth, elements)
        else:
            self.emit(elements)

    def sent_for(self) -> float:
        return -math.inf if self.is_immediate else self.seconds

    def overtakes(self, seconds: float) -> bool:
        return seconds > self.seconds - SLOP * self.is_immediate

    def precedes(self, seconds: float) -> bool:
        return seconds > max(self.seconds, self.immediate.not_before) + _SAME_MOMENT

    def once_played(self, action: Action, *arguments: Any) -> None:
        beat = self.beat_in(self.send_ahead + SLOP)  # which comes due that much early
        self.follow_up(beat, None, self.immediate.add, None, action, arguments)

    def sent_ahead(self, synth: Target, is_start: bool) -> None:
        if is_start and (self.is_immediate or self.seconds < self.clock() + MARGIN):
            self.unconfirmed.setdefault(synth.id, self.clock())
        if not self.is_immediate:
            synth.busy_until = self.seconds
            if is_start:
                synth.absent_until = self.seconds

    def free_again(self, free: Callable[[int], None], node: int) -> None:
        if self.overtakes(self.horizon):
            self._expect_missing_nodes()
            self.follow_up(self.beat_just_after(self.horizon), None, free, node)

    def ask_when_run(self, heard: Callable[[float], None]) -> None:
        self.stamps.append((self.seconds, self._clock.stamp(heard)))

    def _expect_missing_nodes(self) -> None:
        self.nodes_missing_until = self.seconds + self.lookahead + 0.25
