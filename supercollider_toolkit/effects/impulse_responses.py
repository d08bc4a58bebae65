"""An impulse response on the server: the buffers that `convolution` reads.

A convolution whose partitions are P frames long is late by P less one block. So the response is cut
into three parts, each with longer partitions than the last, and each begins just as far into the
response as it is late. Their sum has no latency.
"""

import hashlib
import os
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from ..audio import Audio
from ..audio.frames import Samples
from ..audio.resampling import resampled
from ..engine.wire import Value
from ..errors import ControlError, ToolkitError
from ..graph.controls import Input
from ..graph.definition import Definition
from ..runtime.handles import unwrap
from ..runtime.stacks import slow_work
from ..runtime.threads import BackgroundThread
from ..session.base import BaseSession
from ..session.core.allocators import Lease
from ..session.nodes.checker import ControlSource
from ..session.sounds.buffers.state import BufferImpl
from ..session.sounds.sample_data import SampleImpl, as_sample, first_variation

# In blocks. The first part is a single block, and these are the partitions of the other two.
EARLY_PARTITION, LATE_PARTITION = 2, 32

# An effect's tail is faded out after a minute.
_LONGEST_SECONDS = 59
# scsynth's smallest FFT is twice this.
_SHORTEST_BLOCK = 4
_AUDIBLE_HZ = (40, 16_000)
_ANY_RATE = 48_000
# Room for what resampling spreads beyond the last frame.
_RINGING_FRAMES = 256
# Those that no synth uses are kept, or a loop that names a file would load it for each note.
_MOST_KEPT = 8


class Parts(NamedTuple):
    """What the graph is given: each part's buffer for each side, and two facts."""

    first_left: Any
    early_left: Any
    late_left: Any
    first_right: Any
    early_right: Any
    late_right: Any
    seconds: Any
    normalizing_gain: Any


NOT_LOADED = (0.0,) * len(Parts._fields)


class ResponseInput(Input):
    """Declares an impulse response. The graph gets it as the numbers of `Parts`."""

    def __init__(self) -> None:
        super().__init__(NOT_LOADED, rate="scalar")

    def _check(self, name: str, value: Any) -> float:
        raise ControlError(f"{name} takes a sound, and only through sc.fx or sc.process")

    def _describe(self) -> str:
        return "an impulse response: a file, a Sample, an Audio or an array"


class ImpulseResponse(ControlSource):
    """A control's value. Two are equal if they are the same file, sample or numbers."""

    def __init__(self, given: object) -> None:
        source = unwrap(given := first_variation(given))
        if is_bare := isinstance(source, np.ndarray | list | tuple):
            source = Audio(source, _ANY_RATE)
        elif isinstance(source, BufferImpl):
            raise ControlError("ir cannot be a buffer, which may change. Give it buffer.read()")
        elif not isinstance(source, str | os.PathLike | Audio | SampleImpl):
            raise ControlError(
                f"ir takes a sound file, a Sample, an Audio or an array, not {given!r:.80}"
            )
        self.given = given
        self._sample = sample = as_sample(source)
        # A bare array is at the rate of whatever it is played in.
        self._rate = None if is_bare else sample.sample_rate
        if sample.channels > 2:
            raise ControlError(
                f"An impulse response has one or two channels, and {sample.name} has "
                f"{sample.channels}. Pick two of them"
            )
        self._key: object = sample
        if isinstance(source, Audio):
            self._key = hashlib.sha1(source.samples.tobytes()).digest(), sample.channels, self._rate

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ImpulseResponse) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    def __repr__(self) -> str:
        return repr(self._sample)

    def as_value(
        self, session: BaseSession, definition: Definition, name: str
    ) -> tuple[Value, object]:
        placed = self.placed_in(session, definition)
        return placed.parts, placed

    def placed_in(self, session: BaseSession, definition: Definition) -> "PlacedResponse":
        """Live code that is keeping time does not wait for it to load. Any other does."""
        placed, is_new = session.part(_Responses).get(session, self)
        load = partial(placed.load, session, definition)
        if not (session.timeline.is_live and session.logical_time.has_own_time()):
            with session.preparing():
                load()
        elif is_new:
            BackgroundThread("convolution", partial(_or_warn, load, session)).start()
        return placed

    def frames_for(self, rate: int) -> tuple[Samples, int]:
        """Its frames, without silence at the end, and their sample rate."""
        sample, own = self._sample, self._rate or rate
        if sample.frames > _LONGEST_SECONDS * own:
            raise ControlError(
                f"An impulse response lasts at most {_LONGEST_SECONDS} s, and {sample.name} lasts "
                f"{sample.frames / own:.1f} s"
            )
        frames = sample.sound.read(0, sample.frames)
        if not (np.isfinite(frames).all() and frames.any()):
            fault = "holds NaN or infinity" if frames.any() else "is silent"
            raise ControlError(f"The impulse response {sample.name} {fault}")
        return frames[: np.flatnonzero(frames)[-1] // sample.channels + 1], own


class PlacedResponse:
    """A response's buffers in one session, which are freed when nothing refers to this."""

    def __init__(self, session: BaseSession, response: ImpulseResponse) -> None:
        self._block = round(session.timeline.block_seconds * session.timeline.sample_rate)
        if self._block < _SHORTEST_BLOCK:
            raise ControlError(
                f"convolution needs blocks of {_SHORTEST_BLOCK} frames or more, and this server's "
                f"have {self._block}"
            )
        self.given = response.given
        self._frames, self._rate = response.frames_for(round(session.sample_rate))
        self._lock = threading.Lock()
        self._buffers: list[Lease] = []
        # The numbers of `Parts`, once it is loaded.
        self.loaded: Future[tuple[float, ...]] = Future()

    @property
    def parts(self) -> tuple[float, ...]:
        return self.loaded.result() if self.loaded.done() else NOT_LOADED

    @slow_work
    def load(self, session: BaseSession, definition: Definition) -> None:
        with self._lock:
            if self.loaded.done():
                return
            rate = round(session.sample_rate)
            frames = _at_rate(self._frames, self._rate, rate)
            session.resources.synthdefs.get(definition.graph())
            self._buffers = [
                session.resources.load_buffer(partial(np.reshape, part, (-1, 1)), rate)
                for side in frames.T
                for part in _parts(side, self._block)
            ]
            numbers = [float(each.number) for each in self._buffers]
            gain = 1 / _gain_to_pink_noise(frames, rate)
            self.loaded.set_result((*numbers[:3], *numbers[-3:], len(frames) / rate, gain))


class _Responses:
    """Those that a session has."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._in_use: WeakValueDictionary[ImpulseResponse, PlacedResponse] = WeakValueDictionary()
        self._recent: deque[PlacedResponse] = deque(maxlen=_MOST_KEPT)

    def get(self, session: BaseSession, response: ImpulseResponse) -> tuple[PlacedResponse, bool]:
        """With whether it is new."""
        with self._lock:
            known = self._in_use.get(response)
            placed = known or self._in_use.setdefault(response, PlacedResponse(session, response))
            if placed in self._recent:
                self._recent.remove(placed)
            self._recent.append(placed)
        return placed, not known


def _or_warn(load: Callable[[], None], session: BaseSession) -> None:
    try:
        load()
    except ToolkitError as error:
        if not session.timeline.closed:
            session.timeline.warn(f"convolution lets the sound through as it is. {error}")


def _at_rate(frames: Samples, old: int, new: int) -> Samples:
    """Resampled so that it keeps its gain at each frequency."""
    if old == new:
        return frames
    frames = np.pad(frames, ((0, _RINGING_FRAMES), (0, 0))) * np.float32(old / new)
    return np.concatenate(list(resampled([frames], old, new, frames.shape[1])))


def _parts(side: Samples, block: int) -> list[Samples]:
    early, late = EARLY_PARTITION * block, LATE_PARTITION * block
    first = np.pad(side[:block], (0, block))[:block]
    return [
        first,
        _spectra(side[early - block : late - block], early),
        _spectra(side[late - block :], late),
    ]


def _spectra(frames: Samples, partition: int) -> Samples:
    """Each partition's spectrum, packed as PartConv reads it: DC, Nyquist, and then the pairs."""
    count = max(-(-len(frames) // partition), 1)
    rows = np.pad(frames, (0, count * partition - len(frames))).reshape(count, partition)
    spectra = np.fft.rfft(rows, 2 * partition)
    spectra.imag[:, 0] = spectra.real[:, -1]
    return np.ascontiguousarray(spectra[:, :-1], np.complex64).view(np.float32).ravel()


def _gain_to_pink_noise(frames: Samples, rate: int) -> float:
    """Pink, because a speaker's response that lacks treble would be made too loud by white."""
    size = 1 << max(len(frames) - 1, 8191).bit_length()
    hz = np.fft.rfftfreq(size, 1 / rate)
    band = slice(*hz.searchsorted(_AUDIBLE_HZ))
    power = (np.abs(np.fft.rfft(frames.T, size)[:, band]) ** 2).mean(axis=0, dtype=np.float64)
    return float(np.sqrt(max(np.average(power, weights=1 / hz[band]), 1e-30)))
