"""One run of a piece, in a thread of its own."""

import math
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import nullcontext, suppress
from pathlib import Path
from types import FrameType, FunctionType
from typing import Any
from weakref import WeakSet

from ...runtime.stacks import explain, frame_of, is_at_slow_work
from ...session import Instrument, Synth, active
from ...session.core.script_run import host
from ...session.live.session import LiveSession
from ...session.looping.scheduler import _interrupt
from ...studio.decks import Deck
from .versions import Version
from .voices import Voices

# Code that waits by other means than `sc.sleep` is known by how long it takes.
_PATIENCE_LOOKS = 25
# A call into the toolkit may be waiting for a busy server, with the rest of the piece to come.
_PART_OF_A_LOOK = 0.1
_TOOLKIT = str(Path(__file__).parents[2] / "_")[:-1]
_HALT_SECONDS = 0.2
_CLEANING_UP_SECONDS = 1.0

_runs: "WeakSet[PieceRun]" = WeakSet()


class _Halted(BaseException):
    """An `except Exception` in the piece does not catch this."""


class PieceRun:
    def __init__(self, version: Version, variables: dict[str, Any], voices: Voices) -> None:
        self.version = version
        self.problem: str | None = None
        self.is_halted = False
        self._voices = voices
        self._looks = 0.0
        self._interrupted_at = -math.inf
        self._thread = threading.Thread(
            target=self._run, args=(variables,), name="sctk piece", daemon=True
        )

    @property
    def is_running(self) -> bool:
        return self._thread.is_alive()

    def start(self) -> None:
        _runs.add(self)
        self._thread.start()

    def is_waiting(self) -> bool:
        """Whether it has done what it does at once. Each call counts as one look at it."""
        frame = self._frame()
        if frame is None or is_at_slow_work(frame):
            return False
        self._looks += _PART_OF_A_LOOK if _is_in_the_toolkit(frame) else 1
        return self._looks > _PATIENCE_LOOKS or frame.f_code is LiveSession._advance.__code__

    def halt(self) -> None:
        """Ask until it has ended: a load is not broken off, and a bare `except` catches this."""
        self.is_halted = True
        if not self.is_running or time.monotonic() < self._interrupted_at + _CLEANING_UP_SECONDS:
            return
        session = active.existing()
        with session.lock if session else nullcontext():  # not in the middle of a change
            if (frame := self._frame()) and not is_at_slow_work(frame):
                self._interrupted_at = time.monotonic()
                _interrupt(self._thread.ident or 0, _Halted)

    def play(self, instrument: Instrument, controls: dict[str, Any]) -> Synth:
        if active.rendering() or active.current().loop_pass():
            return instrument._start(controls)
        if self.is_halted:
            raise _Halted
        return self._voices.play(self, instrument, controls)

    def deck(self, arguments: dict[str, Any], start: Callable[[], Deck]) -> Deck:
        return self._voices.deck(self, arguments, start)

    def _frame(self) -> FrameType | None:
        return frame_of(self._thread.ident or 0) if self.is_running else None

    def _run(self, variables: dict[str, Any]) -> None:
        host.set(self)
        code = self.version.code
        with suppress(_Halted):
            try:
                exec(code, variables)
            except BaseException as error:
                has_left = isinstance(error, SystemExit) and not error.code
                if not (has_left or self.is_halted):
                    stack = traceback.extract_tb(error.__traceback__)
                    self.problem = explain(error, stack, FunctionType(code, {}))


def _is_in_the_toolkit(frame: FrameType | None) -> bool:
    while frame and frame.f_code is not PieceRun._run.__code__:
        if frame.f_code.co_filename.startswith(_TOOLKIT):
            return True
        frame = frame.f_back
    return False


def halt_all() -> None:
    """So that a piece that sleeps between its notes plays no more of them."""
    running = [run for run in list(_runs) if run.is_running]
    for run in running:
        run.halt()
    for run in running:
        run._thread.join(_HALT_SECONDS)
