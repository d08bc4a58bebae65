"""Recording a live session: its output as sound, and its commands as a take."""

import math
import os
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Self

import numpy as np

from ...audio.growing_wav import GrowingWav
from ...audio.reading import explain
from ...errors import AudioFileError, ServerError, UsageError, log
from .. import active
from ..core.script_run import host
from ..nodes.snapshot import snapshot
from .drift import SLIP_SECONDS
from .ring_recorder import Tape
from .session import LiveSession
from .takes import TakeWriter

if TYPE_CHECKING:
    from ...audio.frames import Samples

_PULL_SECONDS = 0.25
_DURABLE_PULLS = 8
# By then the server has said when it ran what was to be played at once.
_SETTLED_SECONDS = 0.5


class Recording:
    """What `record` returns. `path` is the sound file, and `take` the take's folder."""

    def __init__(self, path: Path, take: Path | None) -> None:
        self.path = path
        self.take = take
        self._session: LiveSession | None = None
        self._wav: GrowingWav | None = None
        self._writer: TakeWriter | None = None
        self._start, self._stopped_at = math.inf, -math.inf
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._serve, name="sctk recording", daemon=True)

    @property
    def seconds(self) -> float:
        """How much is in the file so far."""
        return self._wav.frames / self._session.sample_rate if self._wav and self._session else 0

    def stop(self) -> None:
        """End it, once what the calling code has played has been heard."""
        if self._thread.is_alive() and self._session:
            if not self._session.closed:
                with suppress(ServerError):
                    self._session.let_time_play()
            self._stopped_at = self._session.clock()
            self._stopping.set()
            self._thread.join()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def __repr__(self) -> str:
        state = "running" if self._thread.is_alive() else "stopped"
        return f"<Recording {self.path}, {self.seconds:.1f} s, {state}>"

    def _begin(self, session: LiveSession) -> None:
        self._session = session
        self._tape = Tape(session)
        try:
            self._wav = GrowingWav(self.path, round(session.sample_rate), session.master.outputs)
            if self.take:
                self._begin_take(session, self.take)
        except OSError as error:
            path = Path(error.filename or self.path)
            self._close()
            raise AudioFileError(f"Cannot write {path}: {explain(path, error)}") from None
        try:
            self._start = self._tape.start()
        except BaseException:
            self._close()
            raise
        session.recording = self
        self._thread.start()

    def _begin_take(self, session: LiveSession, folder: Path) -> None:
        facts = {
            "sample_rate": round(session.sample_rate),
            "outputs": session.master.outputs,
            "inputs": session.inputs,
            "buffers": session.buffers.stop,
            "audio_buses": session.audio_buses.stop + 3,
            "control_buses": session.control_buses.stop,
        }
        self._writer = take = TakeWriter(folder, facts, session.clock)
        session.inventory.begin_take(take)
        with session._dispatcher.paused():
            session.time = now = session.clock()
            state = [session.master.standing, *snapshot(session, session.master.inside)]
            take.add_set_up(b"".join(state))
            for seconds, elements in session._dispatcher.on_their_way:
                if seconds > now:
                    take.add(seconds, elements)
            session.take = take

    def _serve(self) -> None:
        assert self._session
        assert self._wav
        try:
            pulls, settled = 0, -math.inf
            while not self._stopping.wait(_PULL_SECONDS):
                self._pull()
                if self._writer:
                    # A round behind, so that after a stall a controller can report what it played.
                    self._writer.write_until(settled, self._start)
                    settled = self._session.clock() - _SETTLED_SECONDS
                if (pulls := pulls + 1) % _DURABLE_PULLS == 0:
                    self._wav.make_durable()
            self._pull()
        except OSError as error:
            log.error("The recording has stopped at %.1f s: %s", self.seconds, error.strerror)
        finally:
            self._close()

    def _pull(self) -> None:
        """Where the server was away there is silence, so that the file keeps to the take's time."""
        session, wav = self._session, self._wav
        assert session
        assert wav
        if session.closed or session.recovery.is_down:
            return
        with suppress(ServerError):
            if self._tape.is_lost:
                resumed = self._tape.start() - self._start
                missing = round(resumed * session.sample_rate) - wav.frames
                for done in range(0, missing, 1 << 16):
                    wav.append(self._silence(min(missing - done, 1 << 16)))
            for samples in self._tape.pull():
                wav.append(samples)

    def _silence(self, frames: int) -> "Samples":
        return np.zeros((frames, self._tape.channels), np.float32)

    def _close(self) -> None:
        session = self._session
        assert session
        session.recording = session.take = session.inventory.take = None
        self._tape.close()
        with suppress(OSError):
            if self._wav:
                self._wav.close()
        with suppress(OSError):
            if self._writer:
                start = self._start if self._start < math.inf else session.clock()
                end = start + self.seconds
                has_slipped = self._stopped_at > end + SLIP_SECONDS  # less sound than time
                self._writer.close(self._stopped_at if has_slipped else end, start)


def record(path: str | os.PathLike[str] | None = None, *, take: bool = True) -> Recording:
    """Record the output to a WAV file, which can be read at any moment, even after a crash.

    Beside "gig.wav" it keeps the folder "gig.take", from which `render` plays the performance
    again at any sample rate. It replaces neither. In a render, it does nothing.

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
    made = Recording(file, file.with_suffix(".take") if take else None)
    session = active.current()
    if not isinstance(session, LiveSession):
        return made
    if session.recording:
        if host.get() and (path is None or session.recording.path == file):
            return session.recording
        raise UsageError(f"{session.recording.path} is being recorded already. Stop that first")
    for each in (made.path, made.take):
        if each and each.exists():
            raise UsageError(
                f"{each} exists, and a recording replaces nothing. Choose another name"
            )
    with session.preparing():
        made._begin(session)
    return made
