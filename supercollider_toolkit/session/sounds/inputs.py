"""The audio input as something that an instrument can play."""

import threading
from typing import TYPE_CHECKING

import numpy as np

from ...audio import limits
from ...engine import wire
from ...errors import UsageError, finite, whole
from ...graph.definition import LoadedDefinition
from ...graph.samples.input_ring import BUSES, DELAY, SPARE_SECONDS, recorder
from ...graph.samples.layers import Layers
from .. import active
from ..core.allocators import Lease
from ..nodes.playhead import Follower, RingFollower
from ..nodes.synth import Synth

if TYPE_CHECKING:
    from ..base import Session

# A float32 counts no further in whole frames.
_MOST_FRAMES = 1 << 23


class Ring:
    """A buffer that is being recorded into, until nothing refers to this."""

    def __init__(self, session: "Session", source: "AudioInput") -> None:
        from .instrument import Instrument

        rate = round(session.sample_rate)
        block = round(session.block_seconds * rate)
        frames = round((source.seconds + source.delay + SPARE_SECONDS) * rate / block) * block
        if frames > _MOST_FRAMES:
            most = int(_MOST_FRAMES / rate - source.delay - SPARE_SECONDS)
            raise UsageError(f"At {rate} Hz, the input's last {most} s can be kept at most")
        silence = np.zeros((frames, source.channels), np.float32)
        buffer = session.load_buffer(lambda: silence, rate)
        buses = session.lease(session.control_buses, 2)
        session.set_up(wire.element("/c_fill", buses.number, 2, 0.0))
        self.number = buffer.number
        self.controls = {BUSES: float(buses.number), DELAY: float(round(source.delay * rate))}

        graph = recorder(source.channels).graph
        values: dict[str, wire.Value] = {
            "buffer": float(buffer.number),
            "buses": float(buses.number),
            "first": float(source.first),
        }
        instrument = Instrument(LoadedDefinition(graph, "the toolkit"))
        loaded, held = session.synthdefs.get(graph), {"buffer": buffer, "buses": buses}
        place = session.top_place
        self.recorder = synth = Synth(session, instrument, graph, loaded, place, values, held, None)
        session.submit(synth, None)
        session.recorders.add(synth)
        self._lease = Lease(0, lambda: session.dismiss(synth), session.returns)


class AudioInput:
    """What `audio_input` returns. Give it to an instrument in place of a sample."""

    def __init__(
        self, session: "Session", seconds: float, first: int, channels: int, delay: float
    ) -> None:
        self.seconds = seconds
        self.first = first
        self.channels = channels
        self.delay = delay
        self._session = session
        self._lock = threading.Lock()
        self._ring = Ring(session, self)

    def __repr__(self) -> str:
        return f"<AudioInput, the last {self.seconds:g} s, {self.channels} ch>"

    def _played_by(
        self, synth: Synth, kind: type[Layers]
    ) -> tuple[Ring, dict[str, float], Follower]:
        """After `stop`, the next instrument to play it sets it recording again."""
        if synth._session is not self._session:
            raise UsageError("This audio input belongs to another session")
        with self._lock:
            if self._ring.recorder._ended:
                self._ring = Ring(self._session, self)
            return self._ring, self._ring.controls, RingFollower(synth, self.seconds)


def audio_input(
    seconds: float = 30, *, channels: int | None = None, first: int = 0, delay: float = 0.25
) -> AudioInput:
    """Keep the last `seconds` of the audio input from now on, for an instrument to slow or freeze.

    `first` is the first input to take, from 0, and `channels` is two if there are so many. An
    instrument plays at least `delay` seconds behind the input, because it reads ahead.

    >>> voice = stretcher(sc.audio_input())
    >>> voice.ctl(rate=0)
    """
    seconds = finite("seconds", seconds, 1)
    delay, first = finite("delay", delay, 0.01, 10), whole("first", first, 0)
    session = active.current()
    if channels is None:
        channels = min(max(session.inputs - first, 1), 2)
    channels = whole("channels", channels, 1, limits.MOST_SAMPLE_CHANNELS)
    if first + channels > session.inputs:
        remedy = "Give the render an input" if active.rendering() else "See sc.boot(inputs=...)"
        raise UsageError(
            f"This needs {first + channels} of the audio inputs, and there are {session.inputs}. "
            + remedy
        )
    with session.preparing():
        return AudioInput(session, seconds, first, channels, delay)
