"""An impulse response on the server: the buffers that `convolution` reads.

A convolution whose partitions are P frames long is late by P less one block. So the response is cut
into three parts, each with longer partitions than the last, and each begins just as far into the
response as it is late. Their sum has no latency.
"""

import hashlib
import os
import threading
from collections import deque
from functools import partial
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from ..audio import Audio
from ..audio.frames import Samples
from ..audio.resampling import resampled
from ..engine.wire import Value
from ..errors import ControlError
from ..graph.controls import Input
from ..graph.definition import Definition
from ..runtime.handles import unwrap
from ..runtime.stacks import slow_work
from ..session.base import BaseSession
from ..session.core.allocators import Lease
from ..session.nodes.checker import ControlSource
from ..session.sounds.buffers.state import BufferImpl
from ..session.sounds.sample_data import SampleImpl, as_sample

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


class ResponseInput(Input):
    """Declares an impulse response. The graph gets it as the numbers of `Parts`."""

    def __init__(self) -> None:
        super().__init__([0] * len(Parts._fields), rate="scalar")

    def _check(self, name: str, value: Any) -> float:
        raise ControlError(f"{name} takes a sound, and only through sc.fx or sc.process")

    def _describe(self) -> str:
        return "an impulse response: a file, a Sample, an Audio or an array"


class ImpulseResponse(ControlSource):
    """A control's value. Two are equal if they are the same file, sample or numbers."""

    def __init__(self, given: object) -> None:
        source = unwrap(given)
        if isinstance(source, np.ndarray | list | tuple):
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
        self._rate = None if isinstance(given, np.ndarray | list | tuple) else sample.sample_rate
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
        loaded = self.loaded_in(session)
        return loaded.parts, loaded

    def loaded_in(self, session: BaseSession) -> "LoadedResponse":
        return session.part(_Responses).get(session, self)

    def at_rate(self, rate: int) -> Samples:
        """Its frames, with the gain at each frequency that it has at its own rate."""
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
        frames = frames[: np.flatnonzero(frames.any(axis=1))[-1] + 1]
        if own == rate:
            return frames
        frames = np.pad(frames, ((0, _RINGING_FRAMES), (0, 0))) * np.float32(own / rate)
        return np.concatenate(list(resampled([frames], own, rate, sample.channels)))


class LoadedResponse:
    """The buffers, which are freed when nothing refers to this."""

    @slow_work
    def __init__(self, session: BaseSession, response: ImpulseResponse) -> None:
        rate = round(session.sample_rate)
        block = round(session.timeline.block_seconds * session.timeline.sample_rate)
        if block < _SHORTEST_BLOCK:
            raise ControlError(
                f"convolution needs blocks of {_SHORTEST_BLOCK} frames or more, and this server's "
                f"have {block}"
            )
        self.given = response.given
        frames = response.at_rate(rate)
        self._buffers: list[Lease] = [
            session.resources.load_buffer(partial(np.reshape, part, (-1, 1)), rate)
            for side in frames.T
            for part in _parts(side, block)
        ]
        numbers = [float(each.number) for each in self._buffers]
        gain = 1 / _gain_to_pink_noise(frames, rate)
        self.parts = (*numbers[:3], *numbers[-3:], len(frames) / rate, gain)


class _Responses:
    """Those that a session has loaded."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._in_use: WeakValueDictionary[ImpulseResponse, LoadedResponse] = WeakValueDictionary()
        self._recent: deque[LoadedResponse] = deque(maxlen=_MOST_KEPT)

    def get(self, session: BaseSession, response: ImpulseResponse) -> LoadedResponse:
        loaded = self._in_use.get(response) or LoadedResponse(session, response)
        with self._lock:
            loaded = self._in_use.setdefault(response, loaded)
            if loaded in self._recent:
                self._recent.remove(loaded)
            self._recent.append(loaded)
        return loaded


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
