"""The thread that runs a live session's loops."""

import math
import threading
import time
from weakref import WeakKeyDictionary

from ...runtime.collector import short_collections
from ...runtime.threads import BackgroundThread
from ..core.timeline import SLOP
from ..looping.runs import LoopRun
from ..looping.scheduler import LoopScheduler, RunningStep
from .logical_time import LiveLogicalTime
from .timeline import LiveTimeline

# A script that sleeps to a beat gets there first, as offline, and can stop or change a loop.
_PART_OF_LOOKAHEAD = 0.8
# Steps that together need more than half of that are begun sooner. Each loop's is taken to last
# twice its recent longest, which fades, and of which a step that loads or waits says little.
_FIRST_STEP_SECONDS, _LONGEST_STEP_SECONDS, _FADING = 0.008, 0.025, 0.9
_MOST_EXTRA_SECONDS = 0.75
_BATCH_SECONDS = 0.005
_LONGEST_WAIT = 0.05
_SLOW_LOOKS = 2
# Loops that are defined one after another start together, however long their sounds take to load.
_GATHER_QUIET_SECONDS, _LONGEST_GATHER = 0.04, 5.0


class LiveLoopScheduler(LoopScheduler):
    """Runs all the steps in one thread. A slow step keeps that thread, and a new one goes on."""

    PATIENCE_LOOKS = 60
    _timeline: LiveTimeline

    def __init__(self, timeline: LiveTimeline, logical_time: LiveLogicalTime) -> None:
        super().__init__(timeline, logical_time)
        self._time = logical_time
        logical_time.on_sleep = self.start_gathered
        logical_time.extra_lead = self._extra_lead
        self._runner: BackgroundThread | None = None
        self._wakeup = threading.Event()
        self._latest_beat = -math.inf
        self._step_seconds: WeakKeyDictionary[LoopRun, float] = WeakKeyDictionary()
        self._gathered: list[LoopRun] = []
        self._gathering = 0
        self._quiet_from = self._gather_limit = 0.0

    def add(self, run: LoopRun) -> None:
        with self._timeline.lock:
            if not self._time.has_own_time():
                self._gather(run)
            super().add(run)
            if self._runner is None:
                self._start_runner()

    def has_work(self) -> bool:
        """Also until the last step has been heard: a script that ends stops what is on its way."""
        with self._timeline.lock:
            return super().has_work() or self._latest_beat > self._timeline.beat_before(SLOP)

    def wake(self) -> None:
        self._wakeup.set()

    def start_gathered(self) -> None:
        """Start the loops that this thread has been defining: it has gone on to something else."""
        if self._gathered and self._gathering == threading.get_ident():
            self._gather_limit = 0
            self.wake()

    def _gather(self, run: LoopRun) -> None:
        now = time.monotonic()
        if not self._gathered:
            self._gather_limit = now + _LONGEST_GATHER
        self._gathering, self._quiet_from = threading.get_ident(), now + _GATHER_QUIET_SECONDS
        self._gathered.append(run)
        self._put_off_gathered(run.version.from_beat)

    def _put_off_gathered(self, beat: float) -> None:
        for run in self._gathered:
            run.beat = max(run.beat, run.loop.first_beat(beat))

    def _check_gathered(self) -> None:
        timeline, now = self._timeline, time.monotonic()
        if timeline.immediate.is_holding(self._gathering):
            self._quiet_from = now + _GATHER_QUIET_SECONDS
        if now > min(self._quiet_from, self._gather_limit):
            self._put_off_gathered(
                timeline.tempo.beat_at(timeline.clock() + timeline.lookahead / 2)
            )
            self._gathered = []

    def _is_ready(self, run: LoopRun) -> bool:
        return run not in self._steps and run not in self._gathered

    def _is_for_the_caller(self, failure: BaseException) -> bool:
        return False

    def _start_runner(self) -> None:
        self._runner = BackgroundThread("loops", self._serve)
        self._runner.start()

    def _lead(self) -> float:
        """How long before its beat a step is taken."""
        return self._timeline.lookahead * _PART_OF_LOOKAHEAD + self._extra_lead()

    def _extra_lead(self) -> float:
        usual = self._timeline.lookahead * _PART_OF_LOOKAHEAD
        needed = 2 * sum(self._step_seconds.get(run, _FIRST_STEP_SECONDS) for run in self.runs)
        return min(max(needed - usual / 2, 0), _MOST_EXTRA_SECONDS)

    def _step(self, run: LoopRun) -> None:
        with self._timeline.lock:
            if (due := run.due) < math.inf:
                self._latest_beat = max(self._latest_beat, due)
        began = time.monotonic()
        super()._step(run)
        taken = min(time.monotonic() - began, _LONGEST_STEP_SECONDS)
        self._step_seconds[run] = max(taken, self._step_seconds.get(run, 0) * _FADING)

    @short_collections()
    def _serve(self) -> None:
        timeline = self._timeline
        while self._runner is threading.current_thread():
            with timeline.lock:
                if timeline.closed or not self.runs:
                    self._runner = None
                    return
                self._wakeup.clear()
                if self._gathered:
                    self._check_gathered()
                wait = _BATCH_SECONDS if self._gathered else _LONGEST_WAIT
                if run := self._earliest():
                    left = timeline.tempo.seconds_at(run.due) - self._lead() - timeline.clock()
                    wait = min(wait, left) if left > _BATCH_SECONDS else 0
            if run and not wait:
                self._step(run)
            else:
                self._wakeup.wait(wait)
        self.wake()

    def _look_at(self, run: LoopRun, step: RunningStep) -> None:
        super()._look_at(run, step)
        if step.looks >= _SLOW_LOOKS and self._runner and self._runner.ident == step.thread:
            self._start_runner()
