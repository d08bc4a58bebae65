"""Running the loops' steps in the order of their beats, and stopping one that does not return."""

import math
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import takewhile
from typing import TYPE_CHECKING
from weakref import WeakValueDictionary

from ...runtime.gil import once_free
from ...runtime.stacks import frame_of, interrupt, is_at_slow_work
from ...runtime.threads import BackgroundThread
from ..core.logical_time import LogicalTime
from ..core.timeline import Timeline
from .cues import Cue, Cues
from .iteration import StuckLoop
from .muting import Muting
from .random_state import RandomState
from .runs import LoopRun

if TYPE_CHECKING:
    from .loop_impl import LoopImpl

# Time is counted in looks, so that neither a suspend nor a busy machine makes a step seem stuck.
_LOOK_SECONDS = 0.02


@dataclass
class RunningStep:
    thread: int
    random_state: RandomState
    looks: int = 0
    stuck_looks: int = 0


class LoopScheduler:
    """Runs a session's loops. Offline, the piece's own thread does so as its time moves on."""

    PATIENCE_LOOKS = 250

    def __init__(self, timeline: Timeline, logical_time: LogicalTime) -> None:
        self.runs: list[LoopRun] = []
        self.loops: dict[str, LoopImpl] = {}
        # Also those that have stopped, for as long as anything refers to them.
        self.known: WeakValueDictionary[str, LoopImpl] = WeakValueDictionary()
        # The beat on which patterns begin their first cycle.
        self.origin: float | None = None
        self.muting = Muting(timeline, logical_time)
        self.cues = Cues(timeline)
        self._timeline = timeline
        self._steps: dict[LoopRun, RunningStep] = {}
        self._watcher: BackgroundThread | None = None

    def add(self, run: LoopRun) -> None:
        with self._timeline.lock:
            self.runs.append(run)
            if self._watcher is None:
                self._watcher = BackgroundThread("watch", self._watch)
                self._watcher.start()
        self.wake()

    def stop_all(self, beat: float) -> None:
        for run in self.runs:
            run.stop_at = min(run.stop_at, beat)
        self.cues.drop_from(beat)
        self.wake()

    def give(self, cue: Cue, may_wait: bool) -> None:
        """Give a cue from outside the loops. If it `may_wait`, it follows any that has been met."""
        with self._timeline.lock:
            if may_wait:  # a handler's is for sooner than the prompt's, and would be found too late
                cue.beat = max(cue.beat, self.cues.last_met.get(cue.name, cue.beat))
            self.cues.add(cue)
        self.wake()

    def has_work(self) -> bool:
        """Whether any loop is running, other than to wait for a cue that nobody has given."""
        with self._timeline.lock:
            return any(run in self._steps or run.due < math.inf for run in self.runs)

    def wake(self) -> None:
        """Note that a run is due sooner than it was."""

    def begins(self, run: LoopRun) -> None:
        if not any(each.has_begun and each.stop_at > run.beat for each in self.runs):
            self.origin = run.beat

    def run_while(self, is_due: Callable[[float], bool]) -> None:
        while (run := self._earliest()) and is_due(run.due):
            self._step(run)

    def _earliest(self) -> LoopRun | None:
        with self._timeline.lock:
            idle = (run for run in self.runs if self._is_ready(run))
            # On one beat, those that wait go last: another may yet stop the loop that cues them.
            first = min(idle, key=lambda run: (run.due, run.awaited is not None), default=None)
            return first if first and first.due < math.inf else None

    def _is_ready(self, run: LoopRun) -> bool:
        return run not in self._steps

    def _step(self, run: LoopRun) -> None:
        with self._timeline.lock:
            if run.is_over or run in self._steps or run.due == math.inf:
                return
            if (resume := run.next_step()) is None:
                self.runs.remove(run)
                return
            step = self._steps[run] = RunningStep(threading.get_ident(), run.random_state)
        with suppress(StuckLoop):  # it came as the step was ending after all
            self._attempt(run, step, resume)

    def _attempt(self, run: LoopRun, step: RunningStep, resume: Callable[[], bool]) -> None:
        goes_on, failure = False, None
        try:
            step.random_state.enter()
            goes_on = resume()
        except BaseException as error:
            failure = error
        with self._timeline.lock:
            step.random_state.leave()
            if self._steps.get(run) is not step:
                return interrupt(step.thread, None)
            del self._steps[run]
            if failure and self._is_for_the_caller(failure):
                raise failure
            if failure:
                run.failed(failure, traceback.extract_tb(failure.__traceback__))
            else:
                run.stepped(goes_on)

    def _is_for_the_caller(self, failure: BaseException) -> bool:
        """Whether it ends the render, as Ctrl-C does, and not only the loop that it found."""
        return not isinstance(failure, Exception | StuckLoop | SystemExit)

    def _watch(self) -> None:
        while True:
            time.sleep(_LOOK_SECONDS)
            with once_free(self._timeline.lock):
                if self._timeline.closed or not self.runs:
                    self._watcher = None
                    return
                for run, step in list(self._steps.items()):
                    self._look_at(run, step)

    def _look_at(self, run: LoopRun, step: RunningStep) -> None:
        step.looks += 1
        boundary = self._attempt.__code__
        frame = frame_of(step.thread) if step.looks > 1 else None
        if frame and not is_at_slow_work(frame, below=boundary):
            step.stuck_looks += 1
        if frame and step.stuck_looks > self.PATIENCE_LOOKS:
            # The thread may be waiting for something and never come back, so go on without it.
            del self._steps[run]
            step.random_state.leave()
            own = takewhile(lambda at: at[0].f_code is not boundary, traceback.walk_stack(frame))
            run.failed(StuckLoop(), traceback.StackSummary.extract(own)[::-1])
            interrupt(step.thread, StuckLoop)
            self.wake()
