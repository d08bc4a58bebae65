"""The audio input as something that an instrument can play."""

import threading

import numpy as np

from ...audio import limits
from ...engine import wire
from ...errors import UsageError, finite, whole
from ...graph.definition import LoadedDefinition
from ...graph.samples.input_ring import BUSES, DELAY, SPARE_SECONDS, recorder
from ...graph.samples.layers import Layers
from ...runtime.handles import Forwarded, Handle, unwrap
from .. import active
from ..base import BaseSession
from ..nodes.playhead import InputTracker, PlayheadTracker
from ..nodes.synth import SynthNode
from ..nodes.synthdesc import SynthDesc

# A float32 counts no further in whole frames.
_MOST_FRAMES = 1 << 23


class InputRing:
    """A buffer that is being recorded into, until nothing refers to this."""

    def __init__(self, session: BaseSession, source: "AudioInputImpl") -> None:
        tree, resources = session.tree, session.resources
        rate = round(session.sample_rate)
        block = round(session.timeline.block_seconds * rate)
        frames = round((source.seconds + source.delay + SPARE_SECONDS) * rate / block) * block
        if frames > _MOST_FRAMES:
            most = int(_MOST_FRAMES / rate - source.delay - SPARE_SECONDS)
            raise UsageError(f"At {rate} Hz, the input's last {most} s can be kept at most")
        silence = np.zeros((frames, source.channels), np.float32)
        buffer = resources.load_buffer(lambda: silence, rate)
        buses = resources.lease_control_bus(2)
        resources.set_up(wire.element("/c_fill", buses.number, 2, 0.0))
        self.number = buffer.number
        self.controls = {BUSES: float(buses.number), DELAY: float(round(source.delay * rate))}

        graph = recorder(source.channels).graph
        values: dict[str, wire.Value] = {
            "buffer": float(buffer.number),
            "buses": float(buses.number),
            "first": float(source.first),
        }
        desc = SynthDesc(LoadedDefinition(graph, "the toolkit"))
        desc.keeps_name = False
        held = {"buffer": buffer, "buses": buses}
        self.recorder = synth = SynthNode(tree, tree.default, desc, graph, values, held)
        session.submit(synth, None)
        tree.input_recorders.add(synth)
        self._lease = resources.when_dropped(lambda: tree.dismiss(synth))


class AudioInputImpl:
    def __init__(
        self, session: BaseSession, seconds: float, first: int, channels: int, delay: float
    ) -> None:
        self.session = session
        self.seconds, self.first, self.channels, self.delay = seconds, first, channels, delay
        self._lock = threading.Lock()
        self._ring = InputRing(session, self)

    def __repr__(self) -> str:
        return f"<AudioInput, the last {self.seconds:g} s, {self.channels} ch>"

    def played_by(
        self, session: BaseSession, synth: SynthNode, kind: type[Layers]
    ) -> tuple[InputRing, dict[str, float], PlayheadTracker]:
        """As a sample's. After `stop`, the next instrument to play it sets it recording again."""
        if session is not self.session:
            raise UsageError("This audio input belongs to another session")
        with self._lock:
            if self._ring.recorder.has_ended:
                self._ring = InputRing(session, self)
            return self._ring, self._ring.controls, InputTracker(synth, self.seconds)


class AudioInput(Handle[AudioInputImpl]):
    """What `audio_input` returns. Give it to an instrument in place of a sample."""

    seconds = Forwarded[float]()
    first = Forwarded[int]()
    channels = Forwarded[int]()
    delay = Forwarded[float]()


def as_input(thing: object) -> AudioInputImpl | None:
    return found if isinstance(found := unwrap(thing), AudioInputImpl) else None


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
        return AudioInput(AudioInputImpl(session, seconds, first, channels, delay))
