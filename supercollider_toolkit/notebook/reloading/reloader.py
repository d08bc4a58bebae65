"""Running a piece again with each save, and ending what it no longer plays."""

import sys
import threading
import traceback
from collections.abc import Collection
from pathlib import Path
from typing import Any

from ...errors import UsageError, log
from ...runtime.handles import impl
from ...runtime.threads import BackgroundThread
from ...session import active, loops
from ...studio.script_imports import forget_modules_in
from ..messages import print_message
from .file_watcher import FileWatcher
from .piece_runs import PieceRun, halt_all
from .scheduled_stops import ScheduledStops
from .versions import ScriptVersion
from .voices import ScriptVoices

_POLL_SECONDS = 0.02


class Reloader:
    """Runs each save. Earlier runs sound on until the new one has finished, or begun to wait."""

    def __init__(self, path: Path, variables: dict[str, Any]) -> None:
        self._path = path.absolute()
        self._variables = variables
        self._variables_before: dict[str, Any] = {}
        self._watcher = FileWatcher(self._path)
        self._voices = ScriptVoices()
        self._stops = ScheduledStops()
        self._earlier: list[PieceRun] = []
        self._latest: PieceRun | None = None
        self._has_taken_over = False
        self._modules_before = set(sys.modules)
        self._has_run = threading.Event()
        self._closing = threading.Event()
        self._thread = BackgroundThread("reload", self._serve)

    def start(self) -> None:
        """Start watching, and return once the first run's names are there."""
        self._variables["__file__"] = str(self._path)
        sys.argv = [str(self._path)]
        sys.path.insert(0, str(self._path.parent))
        self._thread.start()
        self._has_run.wait()

    def close(self) -> None:
        self._closing.set()
        self._thread.join()
        halt_all()
        self._stops.close()

    def _serve(self) -> None:
        while not self._closing.wait(_POLL_SECONDS):
            try:
                self._poll()
            except Exception:  # the next save must still be run
                log.exception("%s could not be reloaded", self._path.name)
            if not self._latest or self._has_taken_over:
                self._has_run.set()

    def _poll(self) -> None:
        self._stops.watch()
        for run in [*self._earlier, self._latest]:
            if run and run.is_halted:
                run.halt()
        for run in self._earlier:
            self._report(run)
        if run := self._latest:
            if not run.is_running:
                self._ended(run)
            elif not self._has_taken_over:
                if not run.is_waiting():
                    return  # two runs must not define things at once
                self._take_over(run, spared=run.version.loop_names())
        if (data := self._watcher.poll()) is not None:
            self._run(data)

    def _run(self, data: bytes) -> None:
        try:
            version = ScriptVersion(data, self._path)
        except (SyntaxError, ValueError, RecursionError) as error:
            text = "".join(traceback.format_exception_only(error)).rstrip()
            problem = error if isinstance(error, UsageError) else text
            log.error("%s was not run:\n%s", self._path.name, problem)
            return
        # Or the loops of the modules beside it would seem to be deleted.
        forget_modules_in(self._path.parent, self._modules_before)
        self._stops.cancel()
        self._variables_before = dict(self._variables)
        if self._latest:
            self._earlier = [*self._earlier, self._latest]
        self._latest = PieceRun(version, self._variables, self._voices)
        self._has_taken_over = False
        self._latest.start()

    def _ended(self, run: PieceRun) -> None:
        self._release_lost_notes()
        if run.problem and not self._has_taken_over:
            self._voices.release_those_replaced_by(run)
        if not (self._report(run) or run.is_halted):
            self._take_over(run, spared=())
        self._earlier, self._latest = [*self._earlier, run], None

    def _report(self, run: PieceRun) -> bool:
        problem, run.problem = run.problem, None
        if problem:
            log.error("%s failed, and what was playing plays on:\n%s", self._path.name, problem)
        return bool(problem)

    def _take_over(self, run: PieceRun, spared: Collection[str]) -> None:
        """End what earlier runs play, but for the `spared` loops, which this may yet define."""
        for earlier in self._earlier:
            earlier.halt()
        self._voices.release_all_but_those_of(run)
        self._release_lost_notes()
        self._earlier = [earlier for earlier in self._earlier if earlier.is_running]
        stopped = []
        for name, loop in loops().items():
            if impl(loop).defined_by not in (None, run) and name not in spared:
                loop.stop()
                stopped.append(name)
            else:
                impl(loop).undo_earlier_runs(run)
        for controller in list(active.controllers):
            controller.undo_earlier_runs(run)
        if stopped or not self._has_taken_over:
            verb = "Reloaded" if self._has_run.is_set() else "Loaded"
            news = f"; stopped {', '.join(stopped)}" if stopped else ""
            print_message(f"{verb} {self._path.name}{news}")
        self._has_taken_over = True

    def _release_lost_notes(self) -> None:
        before, self._variables_before = self._variables_before, {}
        self._voices.release_those_lost(before, dict(self._variables))
