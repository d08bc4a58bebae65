"""One run of a piece, in a thread of its own."""

import math
import time
import traceback
from collections.abc import Callable
from contextlib import nullcontext, suppress
from functools import partial
from types import FrameType, FunctionType
from typing import Any
from weakref import WeakSet

from ...runtime.stacks import TOOLKIT_FOLDER, explain, frame_of, interrupt, is_at_slow_work
from ...runtime.threads import BackgroundThread
from ...session import active
from ...session.core.script_run import script_run
from ...session.live.logical_time import LiveLogicalTime
from ...session.nodes.synthdesc import SynthDesc
from .versions import ScriptVersion
from .voices import ScriptVoices

# Code that waits by other means than `sc.sleep` is known by how long it takes.
_MOST_POLLS = 25
# A call into the toolkit may be waiting for a busy server, with the rest of the piece to come.
_TOOLKIT_POLL_WEIGHT = 0.1
_HALT_SECONDS = 0.2
_CLEANING_UP_SECONDS = 1.0

_runs: "WeakSet[PieceRun]" = WeakSet()


class _Halted(BaseException):
    """Raised to end a run. An `except Exception` in the piece does not catch it."""


class PieceRun:
    """Runs one version of a piece. It can be halted, and keeps any error as its `problem`."""

    def __init__(
        self, version: ScriptVersion, variables: dict[str, Any], voices: ScriptVoices
    ) -> None:
        self.version = version
        self.problem: str | None = None
        self.is_halted = False
        self._voices = voices
        self._polls = 0.0
        self._interrupted_at = -math.inf
        self._thread = BackgroundThread("piece", partial(self._run, variables), self._failed)

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def start(self) -> None:
        _runs.add(self)
        self._thread.start()

    def is_waiting(self) -> bool:
        """Whether it has done what it does at once. Each call counts as one poll."""
        frame = self._frame()
        if frame is None or is_at_slow_work(frame):
            return False
        self._polls += _TOOLKIT_POLL_WEIGHT if self._is_in_the_toolkit(frame) else 1
        return self._polls > _MOST_POLLS or frame.f_code is LiveLogicalTime.advance.__code__

    def halt(self) -> None:
        """Try to end it. Call again until it has: a load or a bare `except` outlasts one try."""
        self.is_halted = True
        if not self.is_running or time.monotonic() < self._interrupted_at + _CLEANING_UP_SECONDS:
            return
        session = active.existing()
        with session.lock if session else nullcontext():  # not in the middle of a change
            if (frame := self._frame()) and not is_at_slow_work(frame):
                self._interrupted_at = time.monotonic()
                interrupt(self._thread.ident or 0, _Halted)

    def reuse_or_start(
        self, sound: object, arguments: dict[str, Any], start: Callable[[], Any]
    ) -> Any:
        if not isinstance(sound, SynthDesc):
            return self._voices.deck(self, arguments, start)
        if active.rendering() or active.current().logical_time.iteration():
            return start()
        if self.is_halted:
            raise _Halted
        return self._voices.play(self, sound, arguments, start)

    def join(self) -> None:
        self._thread.join(_HALT_SECONDS)

    def _failed(self, problem: str) -> None:
        self.problem = problem

    def _frame(self) -> FrameType | None:
        return frame_of(self._thread.ident or 0) if self.is_running else None

    def _run(self, variables: dict[str, Any]) -> None:
        script_run.set(self)
        code = self.version.code
        with suppress(_Halted):
            try:
                exec(code, variables)
            except BaseException as error:
                has_left = isinstance(error, SystemExit) and not error.code
                if not (has_left or self.is_halted):
                    stack = traceback.extract_tb(error.__traceback__)
                    self.problem = explain(error, stack, FunctionType(code, {}))

    def _is_in_the_toolkit(self, frame: FrameType | None) -> bool:
        while frame and frame.f_code is not self._run.__code__:
            if frame.f_code.co_filename.startswith(TOOLKIT_FOLDER):
                return True
            frame = frame.f_back
        return False


def halt_all() -> None:
    """End every run, so that a piece that sleeps between its notes plays no more of them."""
    running = [run for run in list(_runs) if run.is_running]
    for run in running:
        run.halt()
    for run in running:
        run.join()
