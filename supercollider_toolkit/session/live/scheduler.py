"""The thread that runs a live session's loops."""

import threading
import time
from typing import TYPE_CHECKING

from ..looping.scheduler import Conductor, Step

if TYPE_CHECKING:
    from ..looping.runs import Run
    from .session import LiveSession

# A script that sleeps to a beat gets there first, as offline, and can stop or change a loop.
_PART_OF_LOOKAHEAD = 0.8
_BATCH_SECONDS = 0.005
_LONGEST_WAIT = 0.05
_SLOW_LOOKS = 2
# Loops that are defined one after another start together, however long their sounds take to load.
_CUE_QUIET_SECONDS, _LONGEST_CUE = 0.04, 5.0


class LiveConductor(Conductor):
    """One thread runs all the steps. If one is slow, it is left to it and a new thread goes on."""

    PATIENCE_LOOKS = 60
    _session: "LiveSession"

    def __init__(self, session: "LiveSession") -> None:
        super().__init__(session)
        self._runner: threading.Thread | None = None
        self._wakeup = threading.Event()
        self._cued: list[Run] = []
        self._cueing = 0
        self._cue_ends = self._cue_limit = 0.0

    def add(self, run: "Run") -> None:
        with self._session.lock:
            if not self._session.has_own_time():
                self._cue(run)
            super().add(run)
            if self._runner is None:
                self._start_runner()

    def wake(self) -> None:
        self._wakeup.set()

    def release_cue(self) -> None:
        """The thread that was defining loops has gone on to something else."""
        if self._cued and self._cueing == threading.get_ident():
            self._cue_limit = 0
            self.wake()

    def _cue(self, run: "Run") -> None:
        now = time.monotonic()
        if not self._cued:
            self._cue_limit = now + _LONGEST_CUE
        self._cueing, self._cue_ends = threading.get_ident(), now + _CUE_QUIET_SECONDS
        self._cued.append(run)
        self._put_off_cued(run.body.from_beat)

    def _put_off_cued(self, beat: float) -> None:
        for run in self._cued:
            run.beat = max(run.beat, run.loop._first_beat(beat))

    def _check_cue(self) -> None:
        session, now = self._session, time.monotonic()
        if session.is_preparing(self._cueing):
            self._cue_ends = now + _CUE_QUIET_SECONDS
        if now > min(self._cue_ends, self._cue_limit):
            self._put_off_cued(session.tempo.beat_at(session.clock() + session.lookahead / 2))
            self._cued = []

    def _is_ready(self, run: "Run") -> bool:
        return run not in self._steps and run not in self._cued

    def _is_for_the_caller(self, failure: BaseException) -> bool:
        return False

    def _start_runner(self) -> None:
        self._runner = threading.Thread(target=self._serve, name="sctk loops", daemon=True)
        self._runner.start()

    def _serve(self) -> None:
        session, lead = self._session, self._session.lookahead * _PART_OF_LOOKAHEAD
        while self._runner is threading.current_thread():
            with session.lock:
                if session.closed or not self.runs:
                    self._runner = None
                    return
                self._wakeup.clear()
                if self._cued:
                    self._check_cue()
                wait = _BATCH_SECONDS if self._cued else _LONGEST_WAIT
                if run := self._earliest():
                    left = session.tempo.seconds_at(run.due) - lead - session.clock()
                    wait = min(wait, left) if left > _BATCH_SECONDS else 0
            if run and not wait:
                self._step(run)
            else:
                self._wakeup.wait(wait)
        self.wake()

    def _look_at(self, run: "Run", step: Step) -> None:
        super()._look_at(run, step)
        if step.looks >= _SLOW_LOOKS and self._runner and self._runner.ident == step.thread:
            self._start_runner()
