"""Recording a controller to a MIDI file, which is whole at every moment."""

import struct
import threading
import time
from collections import deque
from pathlib import Path
from typing import BinaryIO, Self

from mido.midifiles.meta import encode_variable_int

from ..audio.reading import explain
from ..errors import MidiFileError, UsageError, log
from .files import EXTENSIONS
from .messages import Unfinished, is_whole

_TICKS_A_BEAT = 1920
_WRITE_SECONDS = 0.25
_END_OF_TRACK = b"\xff\x2f\x00"
_HEADER = b"MThd" + struct.pack(">IHHH", 6, 0, 1, _TICKS_A_BEAT) + b"MTrk"
_SLOWEST_BPM = 4


class MidiRecording:
    """What a controller's `record` returns."""

    def __init__(self, path: Path, bpm: float) -> None:
        if path.suffix.lower() not in EXTENSIONS:
            raise UsageError(f"A controller is recorded to a .mid file, which {path.name} is not")
        self.path = path
        self._is_running = False
        self._microseconds = round(60e6 / max(bpm, _SLOWEST_BPM))
        self._waiting: deque[tuple[bytes, float]] = deque()
        self._unfinished = Unfinished()
        self._stopping = threading.Event()
        self._tick = 0

    def stop(self) -> None:
        """End it, and every note that is still down."""
        if self._is_running:
            self._stopping.set()
            self._thread.join()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def __repr__(self) -> str:
        return f"<MidiRecording {self.path}, {'running' if self._is_running else 'stopped'}>"

    def _begin(self) -> None:
        try:
            file = self.path.open("xb", buffering=0)
        except FileExistsError:
            raise UsageError(
                f"{self.path} exists, and a recording replaces nothing. Choose another name"
            ) from None
        except OSError as error:
            raise MidiFileError(f"Cannot write {self.path}: {explain(self.path, error)}") from None
        self._began, self._is_running = time.monotonic(), True
        self._thread = threading.Thread(
            target=self._serve, args=(file,), name="sctk MIDI recording", daemon=True
        )
        self._thread.start()

    def _hear(self, message: bytes, at: float) -> None:
        if self._is_running and at >= self._began and (is_whole(message) or message[:1] == b"\xf0"):
            self._waiting.append((message, at))

    def _serve(self, file: BinaryIO) -> None:
        try:
            with file:
                file.write(_HEADER + bytes(4))
                self._append(file, b"\0\xff\x51\x03" + self._microseconds.to_bytes(3))
                while not self._stopping.wait(_WRITE_SECONDS):
                    self._append(file, self._events())
                events, now = self._events(), time.monotonic()
                self._waiting += [(message, now) for message in self._unfinished.endings()]
                events += self._events()
                self._append(file, events, self._delta(now))
        except OSError as error:
            log.error("The recording of %s has stopped: %s", self.path, error.strerror)
        finally:
            self._is_running = False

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
            self._unfinished.note(message)
            if message[0] == 0xF0:
                message = b"\xf0" + bytes(encode_variable_int(len(message) - 1)) + message[1:]
            events.append(self._delta(at) + message)
        return b"".join(events)
