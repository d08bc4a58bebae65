"""A ring buffer on the server that records the outputs, and is fetched a piece at a time."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

import soundfile

from ...audio.frames import Samples
from ...engine import wire
from ...errors import ServerError
from ...graph.system.mixing import tape
from ...graph.system_synths import SystemSynth
from ..core.allocators import Lease
from .clock import ServerClock
from .master import Master
from .resources import LiveResources

# 43 s at 48 kHz, for which this process may be too busy to fetch.
_RING_FRAMES = 1 << 21
_MOST_IDLE_PULLS = 8
_COUNTING_PATIENCE = 2.0


class RingRecorder:
    """Records the outputs, or with another `recorder` something else.

    That has the controls of `tape`, a `bus` of its own, and any more that are in `values`.
    """

    def __init__(
        self,
        resources: LiveResources,
        master: Master,
        clock: ServerClock,
        recorder: Callable[[int], SystemSynth] = tape,
        channels: int | None = None,
        bus: int | None = None,
    ) -> None:
        if not resources.access.connection.is_local:
            raise ServerError("A server on another machine cannot be recorded from here")
        self.channels = channels or master.outputs
        self.values: dict[str, float] = {}
        self._bus = master.reserved.recorder if bus is None else bus
        self._access, self._master, self._clock = resources.access, master, clock
        self._name = resources.synthdefs.get(recorder(self.channels).graph).name
        self._buffer = resources.empty_buffer()
        self._node = resources.node_ids.take()
        self._file = resources.scratch.new_file(".wav")
        self._connection: object = None
        self._fetched = self._idle_pulls = 0
        # The length and the first frame of what `pull` gave last.
        self._stretch = (0, 0)

    @property
    def is_lost(self) -> bool:
        """Whether the server is a new one, or another client has freed the synth."""
        is_new = self._connection is not self._access.connection
        return is_new or self._idle_pulls > _MOST_IDLE_PULLS

    @property
    def position(self) -> wire.Following:
        """The frame at which this block was written, for a synth that runs after the recorder."""
        return wire.Following(self._bus, 1)

    def allocate(self, buffers: Sequence[Lease]) -> None:
        """Make buffers into empty rings of its own shape."""
        connection, shape = self._access.connection, (_RING_FRAMES, self.channels)
        connection.send([wire.element("/b_alloc", buffer.number, *shape) for buffer in buffers])
        connection.sync()

    def start(self, others: Sequence[Lease] = (), starting: bytes = b"") -> float:
        """Start recording, and return the session's second of the first frame.

        The rings of `others` are emptied too, and `starting` is sent for the same block.
        """
        connection, clock, master = self._access.connection, self._clock, self._master
        number = self._buffer.number
        self.allocate([self._buffer, *others])
        deadline = time.monotonic() + _COUNTING_PATIENCE
        while not clock.is_counting and time.monotonic() < deadline:
            time.sleep(0.01)
        values = {"buffer": float(number), "written": float(self._bus), **self.values}
        began = [clock.now()]
        connection.send(
            [
                master.without_clock
                + wire.quietly(wire.element("/n_free", self._node))
                + wire.element("/c_set", self._bus, 0.0)
                + wire.new_synth(self._name, self._node, wire.TAIL, master.home, values)
                + starting
                + clock.stamp(began.append)
            ]
        )
        connection.sync()
        self._connection, self._fetched, self._idle_pulls = connection, 0, 0
        return began[-1]

    def set(self, **values: float) -> None:
        self.values |= values
        self._access.connection.send([wire.quietly(wire.set_controls(self._node, values))])

    def pull(self) -> Iterator[Samples]:
        """What has been recorded since the last time."""
        connection, bus = self._access.connection, self._bus
        values = connection.query(
            wire.element("/c_get", bus),
            lambda reply: reply.address == "/c_set" and reply.values[0] == bus,
        )
        written = round(values[1])
        self._idle_pulls = self._idle_pulls + 1 if written == self._fetched else 0
        while self._fetched != written:
            count = (written if written > self._fetched else _RING_FRAMES) - self._fetched
            self._stretch = (count, self._fetched)
            samples = self.same_stretch_of(self._buffer)
            self._fetched = (self._fetched + count) % _RING_FRAMES
            yield samples

    def same_stretch_of(self, buffer: Lease) -> Samples:
        """What another ring holds at the place that `pull` gave last."""
        connection, where = self._access.connection, (str(self._file), "wav", "float")
        self._file.unlink(missing_ok=True)
        connection.send([wire.element("/b_write", buffer.number, *where, *self._stretch)])
        connection.sync()
        try:
            samples: Samples = soundfile.read(self._file, dtype="float32", always_2d=True)[0]
        except soundfile.SoundFileError:
            raise OSError(0, f"The server cannot write to {self._file.parent}") from None
        return samples

    def close(self) -> None:
        with suppress(ServerError):
            self._access.connection.send([wire.quietly(wire.element("/n_free", self._node))])
        with suppress(AttributeError):
            del self._buffer
