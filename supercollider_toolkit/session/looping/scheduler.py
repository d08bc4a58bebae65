"""Running the loops' steps in the order of their beats, and stopping one that does not return."""

import ctypes
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING
from weakref import WeakValueDictionary

from ...runtime.gil import once_free
from ...runtime.stacks import frame_of, is_at_slow_work
from .iteration import Stuck
from .muting import Muting
from .random_state import Luck

if TYPE_CHECKING:
    from ..base import Session
    from .loop import Loop
    from .runs import Run

# Time is counted in looks, so that neither a suspend nor a busy machine makes a step seem stuck.
_LOOK_SECONDS = 0.02


@dataclass
class Step:
    thread: int
    luck: Luck
    looks: int = 0
    stuck_looks: int = 0


class Conductor:
    """Offline, the piece's own thread runs the steps as its time moves on."""

    PATIENCE_LOOKS = 250

    def __init__(self, session: "Session") -> None:
        self.runs: list[Run] = []
        # The beat on which patterns begin their first cycle.
        self.origin: float | None = None
        # Also those that have stopped, for as long as anything refers to them.
        self.known: WeakValueDictionary[str, Loop] = WeakValueDictionary()
        self.muting = Muting(session)
        self._session = session
        self._steps: dict[Run, Step] = {}
        self._watcher: threading.Thread | None = None

    def add(self, run: "Run") -> None:
        with self._session.lock:
            self.runs.append(run)
            if self._watcher is None:
                self._watcher = threading.Thread(target=self._watch, name="sctk watch", daemon=True)
                self._watcher.start()
        self.wake()

    def wake(self) -> None:
        """A run is due sooner than it was."""

    def begins(self, run: "Run") -> None:
        if not any(each.has_begun and each.stop_at > run.beat for each in self.runs):
            self.origin = run.beat

    def run_while(self, is_due: Callable[[float], bool]) -> None:
        while (run := self._earliest()) and is_due(run.due):
            self._step(run)

    def _earliest(self) -> "Run | None":
        with self._session.lock:
            idle = (run for run in self.runs if self._is_ready(run))
            return min(idle, key=lambda run: run.due, default=None)

    def _is_ready(self, run: "Run") -> bool:
        return run not in self._steps

    def _step(self, run: "Run") -> None:
        with self._session.lock:
            if run.is_over or run in self._steps:
                return
            if (resume := run.next_step()) is None:
                self.runs.remove(run)
                return
            step = self._steps[run] = Step(threading.get_ident(), run.luck)
        with suppress(Stuck):  # it came as the step was ending after all
            self._attempt(run, step, resume)

    def _attempt(self, run: "Run", step: Step, resume: Callable[[], bool]) -> None:
        goes_on, failure = False, None
        try:
            step.luck.enter()
            goes_on = resume()
        except BaseException as error:
            failure = error
        with self._session.lock:
            step.luck.leave()
            if self._steps.get(run) is not step:
                return _interrupt(step.thread, None)
            del self._steps[run]
            if failure and self._is_for_the_caller(failure):
                raise failure
            if failure:
                run.failed(failure, traceback.extract_tb(failure.__traceback__))
            else:
                run.stepped(goes_on)

    def _is_for_the_caller(self, failure: BaseException) -> bool:
        """Ctrl-C or a signal ends a render, not only the loop that it happened to find."""
        return not isinstance(failure, Exception | Stuck | SystemExit)

    def _watch(self) -> None:
        while True:
            time.sleep(_LOOK_SECONDS)
            with once_free(self._session.lock):
                if self._session.closed or not self.runs:
                    self._watcher = None
                    return
                for run, step in list(self._steps.items()):
                    self._look_at(run, step)

    def _look_at(self, run: "Run", step: Step) -> None:
        step.looks += 1
        frame = frame_of(step.thread) if step.looks > 1 else None
        if frame and not is_at_slow_work(frame):
            step.stuck_looks += 1
        if frame and step.stuck_looks > self.PATIENCE_LOOKS:
            # The thread may be waiting for something and never come back, so go on without it.
            del self._steps[run]
            step.luck.leave()
            stack = traceback.extract_stack(frame)
            own = max(at for at, each in enumerate(stack) if each.name == "_attempt")
            run.failed(Stuck(), stack[own:])
            _interrupt(step.thread, Stuck)
            self.wake()


def _interrupt(thread: int, error: type[BaseException] | None) -> None:
    """Raise in another thread, or with None take that back."""
    raised = ctypes.py_object(error) if error else None
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), raised)
