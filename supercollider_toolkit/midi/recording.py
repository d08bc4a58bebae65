"""Recording a controller to a MIDI file, which is whole at every moment."""

import struct
import threading
import time
from collections import deque
from functools import partial
from pathlib import Path
from typing import BinaryIO

from mido.midifiles.meta import encode_variable_int

from ..audio.reading import explain
from ..errors import MidiFileError, UsageError, log
from ..runtime.handles import ContextHandle, Forwarded
from ..runtime.threads import BackgroundThread
from .files import EXTENSIONS
from .messages import ActiveNotes, is_whole

_TICKS_A_BEAT = 1920
_WRITE_SECONDS = 0.25
_END_OF_TRACK = b"\xff\x2f\x00"
_HEADER = b"MThd" + struct.pack(">IHHH", 6, 0, 1, _TICKS_A_BEAT) + b"MTrk"
_SLOWEST_BPM = 4


class MidiRecorder:
    """Writes the messages that it hears to a file, from a thread of its own."""

    def __init__(self, path: Path, bpm: float) -> None:
        if path.suffix.lower() not in EXTENSIONS:
            raise UsageError(f"A controller is recorded to a .mid file, which {path.name} is not")
        self.path = path
        self.is_running = False
        self._microseconds = round(60e6 / max(bpm, _SLOWEST_BPM))
        self._waiting: deque[tuple[bytes, float]] = deque()
        self._active = ActiveNotes()
        self._stopping = threading.Event()
        self._tick = 0

    def stop(self) -> None:
        if self.is_running:
            self._stopping.set()
            self._thread.join()

    def __repr__(self) -> str:
        return f"<MidiRecording {self.path}, {'running' if self.is_running else 'stopped'}>"

    def start(self) -> None:
        try:
            file = self.path.open("xb", buffering=0)
        except FileExistsError:
            problem = f"{self.path} exists, and a recording replaces nothing. Choose another name"
            raise UsageError(problem) from None
        except OSError as error:
            raise MidiFileError(f"Cannot write {self.path}: {explain(self.path, error)}") from None
        self._began, self.is_running = time.monotonic(), True
        self._thread = BackgroundThread("MIDI recording", partial(self._serve, file), self._report)
        self._thread.start()

    def hear(self, message: bytes, at: float) -> None:
        if self.is_running and at >= self._began and (is_whole(message) or message[:1] == b"\xf0"):
            self._waiting.append((message, at))

    def _serve(self, file: BinaryIO) -> None:
        try:
            with file:
                file.write(_HEADER + bytes(4))
                self._append(file, b"\0\xff\x51\x03" + self._microseconds.to_bytes(3))
                while not self._stopping.wait(_WRITE_SECONDS):
                    self._append(file, self._events())
                events, now = self._events(), time.monotonic()
                self._waiting += [(message, now) for message in self._active.endings()]
                events += self._events()
                self._append(file, events, self._delta(now))
        except OSError as error:
            self._report(error.strerror)
        finally:
            self.is_running = False

    def _report(self, reason: str | None) -> None:
        log.error("The recording of %s has stopped: %s", self.path, reason)

    def _append(self, file: BinaryIO, events: bytes, rest: bytes = b"\0") -> None:
        """The track's end is written after them, and written over by the next."""
        end = file.tell() + len(events)
        file.write(events + rest + _END_OF_TRACK)
        size = file.tell() - len(_HEADER) - 4
        file.seek(len(_HEADER))
        file.write(struct.pack(">I", size))
        file.seek(end)

    def _delta(self, at: float) -> bytes:
        tick = round((at - self._began) * 1e6 / self._microseconds * _TICKS_A_BEAT)
        before, self._tick = self._tick, max(tick, self._tick)
        return bytes(encode_variable_int(self._tick - before))

    def _events(self) -> bytes:
        events = []
        while self._waiting:
            message, at = self._waiting.popleft()
            self._active.note(message)
            if message[0] == 0xF0:
                message = b"\xf0" + bytes(encode_variable_int(len(message) - 1)) + message[1:]
            events.append(self._delta(at) + message)
        return b"".join(events)


class MidiRecording(ContextHandle[MidiRecorder]):
    """A MIDI file that a controller's `record` is writing."""

    path = Forwarded[Path]()

    def stop(self) -> None:
        """End it, and every note that is still down."""
        self._impl.stop()

    def __exit__(self, *_: object) -> None:
        self.stop()
