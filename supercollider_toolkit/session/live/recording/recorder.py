"""Recording a live session: its output and its stems as sound, and its commands as a take."""

import math
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ....audio.growing_wav import GrowingWav
from ....audio.paths import as_path
from ....audio.reading import explain
from ....errors import AudioFileError, ServerError, UsageError, log
from ....runtime.handles import ContextHandle, Forwarded, handle_for
from ....runtime.threads import BackgroundThread
from ... import active
from ...core.script_run import script_run
from ..drift import SLIP_SECONDS
from ..ring_recorder import RingRecorder
from ..session import LiveSession
from ..takes import TakeWriter
from .stems import StemRecorder

_PULL_SECONDS = 0.25
_DURABLE_PULLS = 8
# By then the server has said when it ran what was to be played at once.
_SETTLED_SECONDS = 0.5


class RecordingImpl:
    """Fetches the output into a file, and has the commands written to a take."""

    def __init__(self, path: Path, take: Path | None, stems: Path | None = None) -> None:
        self.path, self.take, self.stems = path, take, stems
        self._stems: StemRecorder | None = None
        # The session's second of the first frame.
        self.started_at = math.inf
        self._stopped_at = -math.inf
        self._has_failed = False
        self._wav: GrowingWav | None = None
        self._writer: TakeWriter | None = None
        self._stopping = threading.Event()
        self._thread = BackgroundThread("recording", self._serve, on_failure=self._failed)

    @property
    def seconds(self) -> float:
        return self._wav.frames / self._session.sample_rate if self._wav else 0

    def start(self, session: LiveSession) -> None:
        self._session = session
        self.ring = RingRecorder(session.resources, session.master, session.server_clock)
        try:
            self._wav = GrowingWav(self.path, round(session.sample_rate), session.master.outputs)
            if self.take:
                self._begin_take(session, self.take)
            if self.stems:
                self._stems = StemRecorder(session, self.ring, self.stems, self.path)
                self._stems.begin()
        except OSError as error:
            path = Path(error.filename or self.path)
            self._close()
            raise AudioFileError(f"Cannot write {path}: {explain(path, error)}") from None
        except BaseException:
            self._close()
            raise
        try:
            self.started_at = session.access.surviving(self._start_ring)
        except BaseException:
            self._close()
            raise
        session.recording = self
        self._thread.start()

    def stop(self) -> None:
        if self._thread.is_alive():
            if not self._session.closed:
                with suppress(ServerError):
                    self._session.logical_time.let_time_play()
            self._stopped_at = self._session.clock()
            self._stopping.set()
            self._thread.join()

    def __repr__(self) -> str:
        state = "running" if self._thread.is_alive() else "stopped"
        return f"<Recording {self.path}, {self.seconds:.1f} s, {state}>"

    def _start_ring(self) -> float:
        return self._stems.start_ring() if self._stems else self.ring.start()

    def _begin_take(self, session: LiveSession, folder: Path) -> None:
        facts = {
            "sample_rate": round(session.sample_rate),
            "outputs": session.master.outputs,
            "inputs": session.inputs,
            "buffers": session.resources.buffers.stop,
            "audio_buses": session.resources.audio_buses.stop + 3,
            "control_buses": session.resources.control_buses.stop,
        }
        self._writer = take = TakeWriter(folder, facts, session.clock)
        session.resources.inventory.begin_take(take)
        with session.dispatcher.paused():
            session.timeline.seconds = now = session.clock()
            state = [session.master.without_clock, *session.tree.snapshot(session.master.inside)]
            take.add_set_up(b"".join(state))
            for seconds, elements in session.dispatcher.on_their_way:
                if seconds > now:
                    take.add(seconds, elements)
            session.access.take = take

    def _serve(self) -> None:
        assert self._wav
        try:
            pulls, settled = 0, -math.inf
            while not self._stopping.wait(_PULL_SECONDS):
                self._pull()
                if self._writer:
                    # A round behind, so that after a stall a controller can report what it played.
                    self._writer.write_until(settled, self.started_at)
                    settled = self._session.clock() - _SETTLED_SECONDS
                if (pulls := pulls + 1) % _DURABLE_PULLS == 0:
                    self._wav.make_durable()
                    if self._stems:
                        self._stems.make_durable()
            self._pull()
        except OSError as error:
            self._failed(error.strerror)
        finally:
            self._close()

    def _failed(self, reason: str | None) -> None:
        self._has_failed = True
        log.error("The recording has stopped at %.1f s: %s", self.seconds, reason)

    def _pull(self) -> None:
        """Fetch what is new, with silence for the server's absence, to keep the take's time."""
        session, wav = self._session, self._wav
        assert wav
        if session.closed or session.access.is_down:
            return
        with suppress(ServerError):
            if self.ring.is_lost:
                resumed = self._start_ring() - self.started_at
                wav.pad_to(round(resumed * session.sample_rate))
            for samples in self.ring.pull():
                wav.append(samples)
                if self._stems:
                    self._stems.append(wav.frames - len(samples))

    def _close(self) -> None:
        session = self._session
        session.recording = session.access.take = session.resources.inventory.take = None
        self.ring.close()
        if self._wav:
            with self._finishing(self.path):
                self._wav.close()
            if self._stems:
                with self._finishing(self.stems):
                    self._stems.close(self._wav.frames)
        if self._writer:
            start = self.started_at if self.started_at < math.inf else session.clock()
            end = start + self.seconds
            has_slipped = self._stopped_at > end + SLIP_SECONDS  # less sound than time
            with self._finishing(self.take):
                self._writer.close(self._stopped_at if has_slipped else end, start)

    @contextmanager
    def _finishing(self, path: Path | None) -> Iterator[None]:
        """Report a file that cannot be finished, unless the recording has failed already."""
        try:
            yield
        except OSError as error:
            if not self._has_failed:
                log.error("The end of %s could not be written: %s", path, error.strerror)


class Recording(ContextHandle[RecordingImpl]):
    """What `record` returns. `path` is the sound file, and `take` and `stems` are folders."""

    path = Forwarded[Path]()
    take = Forwarded[Path | None]()
    stems = Forwarded[Path | None]()

    @property
    def seconds(self) -> float:
        """How much is in the file so far."""
        return self._impl.seconds

    def stop(self) -> None:
        """End it, once what the calling code has played has been heard."""
        self._impl.stop()

    def __exit__(self, *_: object) -> None:
        self.stop()


def record(
    path: str | os.PathLike[str] | None = None,
    *,
    take: bool = True,
    stems: bool | str | os.PathLike[str] = False,
) -> Recording:
    """Record the output to a WAV file, which can be read at any moment, even after a crash.

    Beside "gig.wav" it keeps the folder "gig.take", from which `render` plays the performance
    again at any sample rate. With `stems`, each loop also gets a file, in the folder "gig.stems"
    or the one that is given. It replaces nothing. In a render, it does nothing.

    >>> gig = record("gig.wav")
    >>> gig.stop()
    """
    file = Path(time.strftime("%Y-%m-%d-%H%M%S.wav") if path is None else path).expanduser()
    if file.suffix.lower() != ".wav":
        raise UsageError(
            f"A recording is a .wav file, which {file.name} is not: other kinds do not survive a "
            "crash. Convert it afterwards with sc.Audio.load(...).save(...)"
        )
    file = file.absolute()
    folder = as_path(file.with_suffix(".stems") if stems is True else stems) if stems else None
    made = RecordingImpl(
        file, file.with_suffix(".take") if take else None, folder and folder.absolute()
    )
    session = active.current()
    if not isinstance(session, LiveSession):
        return handle_for(Recording, made)
    if session.recording:
        if script_run.get() and (path is None or session.recording.path == file):
            return handle_for(Recording, session.recording)
        raise UsageError(f"{session.recording.path} is being recorded already. Stop that first")
    for each in (made.path, made.take, made.stems):
        is_empty = each is made.stems and each and each.is_dir() and not any(each.iterdir())
        if each and each.exists() and not is_empty:
            raise UsageError(
                f"{each} exists, and a recording replaces nothing. Choose another name"
            )
    with session.preparing():
        made.start(session)
    return handle_for(Recording, made)
