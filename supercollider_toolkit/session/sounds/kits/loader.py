"""Loading kits' files in other threads, so that a loop never waits for one."""

import heapq
import itertools
import threading
from collections.abc import Callable
from functools import partial
from typing import Protocol

from ....errors import AudioFileError, ToolkitError, log
from ....music.meter import Swing
from ....runtime.stacks import slow_work
from ....runtime.threads import BackgroundThread
from ...base import BaseSession
from ...core.timeline import Action, Arguments, Target
from .files import SampleFile

# Each spends most of its time waiting for the server's answer.
_MOST_THREADS = 8


class _Waiting(Target, Protocol):
    loading: "PendingLoad | None"
    has_ended: bool
    session: BaseSession


class PendingLoad:
    """Holds a voice's start, and what follows it, until its sample is on the server."""

    def __init__(self, voice: _Waiting) -> None:
        self.voice = voice
        self._timeline = voice.session.timeline
        self._held: list[tuple[float, Action | None, Arguments]] = []
        self._done = threading.Event()

    @property
    def is_holding(self) -> bool:
        return bool(self._held)

    def hold(self, action: Action | None, arguments: Arguments) -> None:
        """Keep the action that is running, or with none the start."""
        self._held.append((self._timeline.beat, action, arguments))

    @slow_work
    def wait(self) -> None:
        self._done.wait()

    def finish(self) -> None:
        """Put what was held back on its beats. Hold the lock."""
        voice, timeline = self.voice, self._timeline
        voice.loading = None
        self._done.set()
        if voice.has_ended:
            return voice.end()  # which lets go of what was loaded for it
        for beat, action, arguments in self._held:
            timeline.schedule(beat, voice, action, arguments, Swing())
        if self._held:
            timeline.wake()


class SampleLoader:
    """A session's queue of files. The one that is to be heard first is loaded first."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._queue: list[tuple[float, int, SampleFile]] = []
        self._order = itertools.count()
        self._jobs: dict[SampleFile, list[Callable[[], None]]] = {}
        self._busy: set[SampleFile] = set()
        self._threads = 0
        self._pending: set[PendingLoad] = set()
        self._reported: set[str] = set()

    def load_for(self, voice: _Waiting, file: SampleFile, load: Callable[[], None]) -> None:
        """Have `load` done before the voice starts. In a loop, a bad file costs only its note."""
        session, timeline = voice.session, voice.session.timeline
        if timeline.is_live and session.logical_time.has_own_time():
            voice.loading = pending = PendingLoad(voice)
            with timeline.lock:
                if self._drop_held not in timeline.on_stop:
                    timeline.on_stop.append(self._drop_held)
                self._pending.add(pending)
                beat = session.moment()
                due = timeline.tempo.seconds_at(beat)
            return self.add(file, due, partial(self._complete, pending, file, load, beat))
        try:
            load()
        except AudioFileError as error:
            if not (iteration := session.logical_time.iteration()):
                raise
            what = f"A note of loop {iteration.loop_name!r}"
            timeline.report_failure(what, "and is left out", str(error), error)

    def add(self, file: SampleFile, due: float, job: Callable[[], None]) -> None:
        """Have a thread do a job. Those for one file are done in turn."""
        with self._lock:
            self._jobs.setdefault(file, []).append(job)
            heapq.heappush(self._queue, (due, next(self._order), file))
            needs_a_thread = self._threads < min(len(self._jobs), _MOST_THREADS)
            self._threads += needs_a_thread
        if needs_a_thread:
            BackgroundThread("samples", self._serve).start()

    def _serve(self) -> None:
        while file := self._next_file():
            while job := self._next_job(file):
                try:
                    job()
                except Exception:  # the other files must still be loaded
                    log.exception("%s could not be loaded", file.name)

    def _next_file(self) -> SampleFile | None:
        with self._lock:
            while self._queue:
                file = heapq.heappop(self._queue)[2]
                if file in self._jobs and file not in self._busy:
                    self._busy.add(file)
                    return file
            self._threads -= 1
            return None

    def _next_job(self, file: SampleFile) -> Callable[[], None] | None:
        with self._lock:
            if self._jobs[file]:
                return self._jobs[file].pop(0)
            del self._jobs[file]
            self._busy.remove(file)
            return None

    def _complete(
        self, pending: PendingLoad, file: SampleFile, load: Callable[[], None], beat: float
    ) -> None:
        session, timeline = pending.voice.session, pending.voice.session.timeline
        asked_at, problem = timeline.clock(), None
        try:
            with session.logical_time.outside_loops_at(beat):
                load()
        except ToolkitError as error:
            problem = f"{error}. Its notes are left out"
        finally:
            with timeline.lock:
                self._pending.discard(pending)
                pending.finish()
                is_late = asked_at < timeline.tempo.seconds_at(beat) < timeline.clock()
        if is_late and not problem:
            problem = f"{file.name} was loaded too late for its note. kit.prepare() loads ahead"
        if problem and problem not in self._reported and not session.closed:
            self._reported.add(problem)
            timeline.warn(problem)

    def _drop_held(self) -> None:
        for pending in self._pending:
            if pending.is_holding:
                pending.voice.end()
