"""Keeping a performance's commands, as a folder with an NRT score and the files that it reads."""

import itertools
import json
import math
import os
import shutil
import struct
import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from ...audio.frames import Samples
from ...audio.writing import write_for_server
from ...engine import wire
from ...errors import AudioFileError

FORMAT, VERSION = "supercollider_toolkit take", 1
FACTS, SCORE = "take.json", "score.osc"

# A load goes in this much early, so that it comes before a note that was played at once after it.
_SET_UP_EARLY = 0.05
# A score lasts until its last bundle, so one that does nothing is written so often.
_PULSE_SECONDS = 1.0
_LIVE_ONLY = tuple(address.encode() + b"\0" for address in wire.LIVE_ONLY)
_NOTHING = wire.quietly(b"")


@dataclass
class _Bundle:
    seconds: float
    order: int
    elements: bytes


class TakeWriter:
    """Writes a take. Commands come out of order, so each waits until its time is well past."""

    def __init__(self, folder: Path, facts: dict[str, Any], clock: Callable[[], float]) -> None:
        folder.mkdir()
        text = json.dumps({"format": FORMAT, "version": VERSION, **facts}, indent=2)
        (folder / FACTS).write_text(text + "\n", "utf-8")
        self.error: OSError | None = None
        self._folder = folder
        self._clock = clock
        self._score = (folder / SCORE).open("wb")
        self._waiting: list[_Bundle] = []
        self._set_ups: list[_Bundle] = []
        self._orders = itertools.count()
        self._last_set_up = -math.inf
        self._written = 0.0
        self._lock = threading.Lock()

    def add(self, seconds: float, elements: list[bytes]) -> Callable[[float], None]:
        """Add a bundle, and return what corrects its time if it was to be played at once."""
        bundle = _Bundle(seconds, next(self._orders), b"".join(elements))
        with self._lock:
            self._waiting.append(bundle)
        return partial(self._correct, bundle)

    def _correct(self, bundle: _Bundle, seconds: float) -> None:
        """Move a bundle, and the loads that it needs: after a dropout it can be much earlier."""
        with self._lock:
            bundle.seconds = seconds
            for earlier in self._set_ups:
                if earlier.order < bundle.order:
                    earlier.seconds = min(earlier.seconds, seconds)

    def add_set_up(self, elements: bytes) -> None:
        self._last_set_up = max(self._last_set_up, self._clock() - _SET_UP_EARLY)
        bundle = _Bundle(self._last_set_up, next(self._orders), elements)
        with self._lock:
            self._waiting.append(bundle)
            self._set_ups.append(bundle)

    def add_buffer(self, number: int, path: Path) -> None:
        try:
            try:
                os.link(path, self._folder / path.name)
            except OSError:
                shutil.copyfile(path, self._folder / path.name)
        except OSError as error:  # the music must go on
            self.error = error
        self.add_set_up(wire.element("/b_allocRead", number, path.name))

    def add_samples(self, number: int, samples: Samples, sample_rate: int) -> Callable[[], None]:
        """Add a buffer that has no file yet, and return what writes that."""
        path = self._folder / f"buffer_{next(self._orders)}.wav"
        self.add_set_up(wire.element("/b_allocRead", number, path.name))

        def save() -> None:
            try:
                write_for_server(samples, sample_rate, path)
            except AudioFileError as error:  # the music must go on
                self.error = OSError(0, str(error))

        return save

    def write_until(self, seconds: float, start: float) -> None:
        """Write the bundles before that second of the session. `start` is the score's 0."""
        if self.error:
            raise self.error
        with self._lock:
            due = [bundle for bundle in self._waiting if bundle.seconds < seconds]
            self._waiting = [bundle for bundle in self._waiting if bundle.seconds >= seconds]
            self._set_ups = [bundle for bundle in self._set_ups if bundle.seconds >= seconds]
        for bundle in sorted(due, key=lambda bundle: (max(bundle.seconds, start), bundle.order)):
            self._write(bundle.seconds - start, bundle.elements)
        if seconds - start > self._written + _PULSE_SECONDS:
            self._write(seconds - start, _NOTHING)
        self._score.flush()

    def close(self, seconds: float, start: float) -> None:
        with self._score:
            self.write_until(seconds, start)
            self._write(seconds - start, wire.element("/g_freeAll", 0))
            self._score.flush()
            os.fsync(self._score.fileno())

    def _write(self, seconds: float, elements: bytes) -> None:
        if any(address in elements for address in _LIVE_ONLY):
            kept = (part for part in wire.parts(elements) if not part.startswith(_LIVE_ONLY))
            elements = b"".join(struct.pack(">i", len(part)) + part for part in kept) or _NOTHING
        self._written = max(seconds, self._written)
        packet = wire.bundle(elements, round(self._written * 2**32))
        self._score.write(struct.pack(">i", len(packet)) + packet)
