"""Listening: to a controller, to the audio input or to a loop; live or in a render."""

import threading
import time
from abc import ABC, abstractmethod
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, partial
from typing import Any

from ..errors import ServerError, ToolkitError, UsageError, log
from ..graph.controls import Control
from ..graph.system_synths import SystemSynth
from ..mapping.rules.commands import Source
from ..mapping.targets.players import Switched
from ..midi import MidiController
from ..midi.messages import NOTE_ON
from ..session import AudioInput, Loop, active
from ..session.base import Session
from ..session.live.ring_recorder import Tape
from ..session.live.session import LiveSession
from ..session.offline.session import OfflineSession
from .audio_chunks import Splicer
from .chords import Scribe
from .events import Chord, Event, Piece
from .memory import Memory

_PULL_SECONDS = 0.08
_LIVE_REEL_SECONDS = 3.0
_RENDER_BLOCK_SECONDS = 5


class Ear(ABC):
    """It listens from when it is made until it is closed, or its session is."""

    KIND: type[Event]

    def __init__(self, memory: Memory, session: Session) -> None:
        self.is_open = True
        self._memory = memory
        self._session = session
        memory.kind = self.KIND
        memory.ears.add(self)
        session.attachments.append(self)

    def catch_up(self) -> None:  # noqa: B027
        """Learn what has been played until now, if no thread sees to that."""

    def close(self) -> None:
        """What was still sounding is learnt too."""
        if self.is_open:
            self.is_open = False
            self._memory.ears.discard(self)
            with suppress(ValueError):
                self._session.attachments.remove(self)
            self._finish()

    def _stopped(self) -> None:  # noqa: B027
        """Like a mapping, it outlives a stop."""

    @abstractmethod
    def _finish(self) -> None: ...

    def _logical_seconds(self) -> float:
        return self._session.tempo.seconds_at(self._session.moment())


class ControllerEar(Ear):
    KIND = Chord

    def __init__(self, memory: Memory, controller: MidiController) -> None:
        super().__init__(memory, controller._joined())
        self._controller = controller
        self._scribe = Scribe(memory)
        controller._listeners = [*controller._listeners, self._hear]

    def catch_up(self) -> None:
        now = self._now()
        with self._memory.lock:
            self._scribe.wait_until(now)

    def _now(self) -> float:
        return (
            time.monotonic() if isinstance(self._session, LiveSession) else self._logical_seconds()
        )

    def _hear(self, data: bytes, at: float) -> None:
        if len(data) == 3 and data[0] & 0xF0 == NOTE_ON and self._is_a_switch(data):
            return
        beat_seconds = 60 / self._session.tempo.bpm_at(self._session.moment())
        with self._memory.lock:
            if self.is_open:
                self._scribe.hear(data, at, beat_seconds)

    def _is_a_switch(self, data: bytes) -> bool:
        """A pad that calls a function or starts a loop is no part of the music."""
        return any(
            isinstance(mapping._target, Switched)
            and (source := mapping._source) is not None
            and source.covers(Source("note", data[1], data[0] & 0x0F))
            for mapping in self._controller.mappings
        )

    def _finish(self) -> None:
        listeners, now = self._controller._listeners, self._now()
        self._controller._listeners = [each for each in listeners if each != self._hear]
        with self._memory.lock:
            self._scribe.finish(now)


class RenderEar(Ear):
    """It reads the render's input, never further than the piece's time has come."""

    KIND = Piece

    def __init__(self, memory: Memory, session: OfflineSession, channels: range) -> None:
        assert session.input
        super().__init__(memory, session)
        self._input, self._channels = session.input, slice(channels.start, channels.stop)
        self._splicer = Splicer(memory, self._input.sample_rate, len(channels))
        self._read = self._frame()

    def catch_up(self) -> None:
        if self._frame() >= self._read + _PULL_SECONDS * self._input.sample_rate:
            self._read_on()

    def _read_on(self) -> None:
        sound, until = self._input, self._frame()
        while self._read < min(until, sound.frames):
            block = _RENDER_BLOCK_SECONDS * sound.sample_rate
            count = min(min(until, sound.frames) - self._read, block)
            self._splicer.feed(sound.read(self._read, count)[:, self._channels])
            self._read += count
            if self._read == sound.frames:
                self._splicer.finish()

    def _frame(self) -> int:
        return round(self._logical_seconds() * self._input.sample_rate)

    def _finish(self) -> None:
        self._read_on()
        if self._read < self._input.frames:
            self._splicer.finish()


def _record(channels: int, ug: Any, given: Mapping[str, Any]) -> None:
    buffer, first = given["buffer"], given["first"]
    ug.RecordBuf.ar(ug.In.ar(first.max(0), channels) * (first >= 0), buffer)
    written = ug.Phasor.kr(0, ug.BlockSize.ir(), 0, ug.BufFrames.kr(buffer))
    ug.ReplaceOut.kr(given["written"], written)


@cache
def _recorder(channels: int) -> SystemSynth:
    """With `first` below 0 it records silence."""
    controls = dict.fromkeys(("buffer", "written", "first"), Control(0))
    return SystemSynth(f"ear_{channels}", partial(_record, channels), controls)


class ServerEar(Ear):
    """The server records into a ring, which a thread fetches and cuts."""

    KIND = Piece

    def __init__(self, memory: Memory, session: LiveSession, source: range | Loop) -> None:
        channels = len(source) if isinstance(source, range) else 2
        self._live, self._source = session, source
        self._bus = session.lease(session.control_buses)
        self._tape = Tape(session, _recorder, channels, self._bus.number)
        self._tape.values["first"] = self._first_bus()
        self._tape.start()
        super().__init__(memory, session)
        rate = round(session.sample_rate)
        self._splicer = Splicer(memory, rate, channels, _LIVE_REEL_SECONDS)
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._serve, name="sctk listening", daemon=True)
        self._thread.start()

    def _first_bus(self) -> float:
        if isinstance(self._source, range):
            return float(self._live.master.outputs + self._source.start)
        runs = list(self._source._runs)
        return runs[-1].strip.bus if runs else -1.0

    def _serve(self) -> None:
        try:
            while not self._stopping.wait(_PULL_SECONDS) and not self._live.closed:
                self._pull()
            self._pull()
            with suppress(ServerError):
                self._splicer.finish()
        except (OSError, ToolkitError) as error:
            log.error("The improviser has stopped listening: %s", error)
            self.close()
        finally:
            self._tape.close()

    def _pull(self) -> None:
        if self._live.closed or self._live.recovery.is_down:
            return
        with suppress(ServerError):
            if self._tape.is_lost:
                self._tape.start()
            if (first := self._first_bus()) != self._tape.values["first"]:
                self._tape.set(first=first)
            for samples in self._tape.pull():
                self._splicer.feed(samples)

    def _finish(self) -> None:
        self._stopping.set()
        if self._thread is not threading.current_thread():
            self._thread.join()


def ear_for(memory: Memory, source: Any) -> Ear:
    """With no source, the audio input."""
    if isinstance(source, MidiController):
        memory.check_kind(Chord)
        return ControllerEar(memory, source)
    if not (source is None or isinstance(source, AudioInput | Loop)):
        raise UsageError(
            "An improviser listens to a MIDI controller, sc.audio_input() or a loop, "
            f"not {source!r}. A file or a pattern is given to learn()"
        )
    memory.check_kind(Piece)
    session = source._session if source else active.current()
    if session.closed:
        raise UsageError(f"{source!r} belongs to a session that has ended")
    if isinstance(source, Loop):
        if not isinstance(session, LiveSession):
            raise UsageError(
                "In a render a loop cannot be listened to, because the server runs after the "
                "piece. Render the loop first, and give that to learn() or as the render's input"
            )
        return ServerEar(memory, session, source)
    if not session.inputs:
        remedy = "Give the render an input" if active.rendering() else "See sc.boot(inputs=...)"
        raise UsageError(f"There is no audio input to listen to. {remedy}")
    channels = range(min(session.inputs, 2))
    if source:
        channels = range(source.first, source.first + source.channels)
    if isinstance(session, LiveSession):
        return ServerEar(memory, session, channels)
    assert isinstance(session, OfflineSession)
    return RenderEar(memory, session, channels)
