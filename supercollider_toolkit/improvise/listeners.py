"""Listening: to a controller, to the audio input or to a loop; live or in a render."""

import threading
import time
from abc import ABC, abstractmethod
from contextlib import suppress
from functools import cache
from typing import Any

from ..errors import ServerError, ToolkitError, UsageError, log
from ..graph import Signal, ug
from ..graph.system_synths import SystemSynth
from ..mapping.rules.commands import Source
from ..mapping.targets.players import SwitchTarget
from ..midi import MidiController
from ..midi.messages import NOTE_ON
from ..runtime.handles import impl, unwrap
from ..runtime.stacks import slow_work
from ..runtime.threads import BackgroundThread
from ..session import AudioInput, Loop, active
from ..session.base import BaseSession
from ..session.live.ring_recorder import RingRecorder
from ..session.live.session import LiveSession
from ..session.offline.session import OfflineSession
from .audio_chunks import SoundLearner
from .chords import ChordTranscriber
from .events import Chord, MemoryEvent, SoundSegment
from .memory import Memory

_PULL_SECONDS = 0.08
_LIVE_CHUNK_SECONDS = 3.0
_RENDER_BLOCK_SECONDS = 5


class Listener(ABC):
    """Adds what it hears to a memory, from when it is made until it or its session is closed."""

    KIND: type[MemoryEvent]

    def __init__(self, memory: Memory, session: BaseSession) -> None:
        self.is_open = True
        self._memory, self.session = memory, session
        memory.kind = self.KIND
        memory.listeners.add(self)
        session.attachments.append(self)

    def catch_up(self) -> None:  # noqa: B027
        """Learn what has been played until now, if no thread sees to that."""

    def close(self) -> None:
        """Stop listening, and learn what was still sounding."""
        if self.is_open:
            self.is_open = False
            self._memory.listeners.discard(self)
            with suppress(ValueError):
                self.session.attachments.remove(self)
            self._finish()

    def stopped(self) -> None:  # noqa: B027
        """Do nothing: like a mapping, it outlives a stop."""

    @abstractmethod
    def _finish(self) -> None:
        """Let go of the source, and learn the rest of what it gave."""

    def _logical_seconds(self) -> float:
        return self.session.tempo.seconds_at(self.session.moment())


class ControllerListener(Listener):
    """Learns the notes that a MIDI controller sends."""

    KIND = Chord

    def __init__(self, memory: Memory, controller: MidiController) -> None:
        super().__init__(memory, impl(controller).join())
        self._port = port = impl(controller)
        self._transcriber = ChordTranscriber(memory)
        port.listeners = [*port.listeners, self._hear]

    def catch_up(self) -> None:
        now = self._now()
        with self._memory.lock:
            self._transcriber.advance_to(now)

    def _now(self) -> float:
        is_live = isinstance(self.session, LiveSession)
        return time.monotonic() if is_live else self._logical_seconds()

    def _hear(self, data: bytes, at: float) -> None:
        if len(data) == 3 and data[0] & 0xF0 == NOTE_ON and self._is_a_switch(data):
            return
        beat_seconds = 60 / self.session.tempo.bpm_at(self.session.moment())
        with self._memory.lock:
            if self.is_open:
                self._transcriber.receive(data, at, beat_seconds)

    def _is_a_switch(self, data: bytes) -> bool:
        """Whether it is a pad that calls a function or starts a loop, and so is not music."""
        return any(
            isinstance(binding.target, SwitchTarget)
            and (source := binding.source) is not None
            and source.covers(Source("note", data[1], data[0] & 0x0F))
            for binding in self._port.bindings
        )

    def _finish(self) -> None:
        listeners, now = self._port.listeners, self._now()
        self._port.listeners = [each for each in listeners if each != self._hear]
        with self._memory.lock:
            self._transcriber.finish(now)


class RenderListener(Listener):
    """Reads the render's input, never further than the script's time has come."""

    KIND = SoundSegment

    def __init__(self, memory: Memory, session: OfflineSession, channels: range) -> None:
        assert session.input
        super().__init__(memory, session)
        self._input, self._channels = session.input, slice(channels.start, channels.stop)
        self._learner = SoundLearner(memory, self._input.sample_rate, len(channels))
        self._read = self._frame()

    def catch_up(self) -> None:
        if self._frame() >= self._read + _PULL_SECONDS * self._input.sample_rate:
            self._read_on()

    @slow_work
    def _read_on(self) -> None:
        sound, until = self._input, min(self._frame(), self._input.frames)
        while self._read < until:
            count = min(until - self._read, _RENDER_BLOCK_SECONDS * sound.sample_rate)
            self._learner.feed(sound.read(self._read, count)[:, self._channels])
            self._read += count
            if self._read == sound.frames:
                self._learner.finish()

    def _frame(self) -> int:
        return round(self._logical_seconds() * self._input.sample_rate)

    def _finish(self) -> None:
        self._read_on()
        if self._read < self._input.frames:
            self._learner.finish()


@cache
def _recorder(channels: int) -> SystemSynth:
    """Return the synth that records from bus `first` on, or silence if that is below 0."""

    def record(buffer: Signal, written: Signal, first: Signal) -> None:
        ug.RecordBuf.ar(ug.In.ar(first.max(0), channels) * (first >= 0), buffer)
        ug.ReplaceOut.kr(written, ug.Phasor.kr(0, ug.BlockSize.ir(), 0, ug.BufFrames.kr(buffer)))

    return SystemSynth(f"ear_{channels}", record)


class ServerListener(Listener):
    """Learns sound on a live server, which records into a ring buffer that a thread reads."""

    KIND = SoundSegment

    def __init__(self, memory: Memory, session: LiveSession, source: range | Loop) -> None:
        channels = len(source) if isinstance(source, range) else 2
        self._live, self._source = session, source
        self._bus = session.resources.lease_control_bus()
        self._ring = RingRecorder(
            session.resources,
            session.master,
            session.server_clock,
            _recorder,
            channels,
            self._bus.number,
        )
        self._ring.values["first"] = self._first_bus()
        self._ring.start()
        super().__init__(memory, session)
        rate = round(session.sample_rate)
        self._learner = SoundLearner(memory, rate, channels, _LIVE_CHUNK_SECONDS)
        self._stopping = threading.Event()
        self._thread = BackgroundThread("listening", self._serve, lambda _: self.close())
        self._thread.start()

    def _first_bus(self) -> float:
        if isinstance(self._source, range):
            return float(self._live.master.outputs + self._source.start)
        runs = list(impl(self._source).runs)
        return runs[-1].strip.bus if runs else -1.0

    def _serve(self) -> None:
        try:
            while not self._stopping.wait(_PULL_SECONDS) and not self._live.closed:
                self._pull()
            self._pull()
            with suppress(ServerError):
                self._learner.finish()
        except (OSError, ToolkitError) as error:
            log.error("The improviser has stopped listening: %s", error)
            self.close()
        finally:
            self._ring.close()

    def _pull(self) -> None:
        if self._live.closed or self._live.access.is_down:
            return
        with suppress(ServerError):
            if self._ring.is_lost:
                self._ring.start()
            if (first := self._first_bus()) != self._ring.values["first"]:
                self._ring.set(first=first)
            for samples in self._ring.pull():
                self._learner.feed(samples)

    def _finish(self) -> None:
        self._stopping.set()
        if self._thread is not threading.current_thread():
            self._thread.join()


def listener_for(memory: Memory, source: Any) -> Listener:
    """Start listening to a source, or with None to the audio input."""
    if isinstance(source, MidiController):
        memory.check_kind(Chord)
        return ControllerListener(memory, source)
    if not (source is None or isinstance(source, AudioInput | Loop)):
        raise UsageError(
            "An improviser listens to a MIDI controller, sc.audio_input() or a loop, "
            f"not {source!r}. A file or a pattern is given to learn()"
        )
    memory.check_kind(SoundSegment)
    session = unwrap(source).session if source else active.current()
    if session.closed:
        raise UsageError(f"{source!r} belongs to a session that has ended")
    if isinstance(source, Loop):
        if not isinstance(session, LiveSession):
            raise UsageError(
                "In a render a loop cannot be listened to, because the server runs after the "
                "piece. Render the loop first, and give that to learn() or as the render's input"
            )
        return ServerListener(memory, session, source)
    if not session.inputs:
        remedy = "Give the render an input" if active.rendering() else "See sc.boot(inputs=...)"
        raise UsageError(f"There is no audio input to listen to. {remedy}")
    channels = range(min(session.inputs, 2))
    if source:
        channels = range(source.first, source.first + source.channels)
    if isinstance(session, LiveSession):
        return ServerListener(memory, session, channels)
    assert isinstance(session, OfflineSession)
    return RenderListener(memory, session, channels)
