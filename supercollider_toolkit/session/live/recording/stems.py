"""Recording each loop to a file of its own, frame for frame with the mix."""

import threading
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ....audio.growing_wav import GrowingWav
from ....audio.paths import FileNames
from ....engine import wire
from ....errors import ServerError, log
from ....graph.system.mixing import stem_tape
from ...core.allocators import Lease
from ..ring_recorder import RingRecorder
from ..session import LiveSession


@dataclass
class _Tape:
    """A loop's bus and ring on the server, kept while any of its channel strips uses them."""

    bus: Lease
    buffer: Lease
    node: int
    users: int = 0

    def leave(self) -> None:
        self.users -= 1


class StemRecorder:
    """Each stem's ring is written at the same place as the mix's, and fetched with it."""

    def __init__(self, session: LiveSession, ring: RingRecorder, folder: Path, mix: Path) -> None:
        self._session, self._ring, self._folder = session, ring, folder
        self._synthdef = session.resources.synthdefs.get(stem_tape(ring.channels).graph).name
        self._names = FileNames(folder, ".wav", mix)
        self._tapes: dict[str, _Tape] = {}
        self._files: dict[str, GrowingWav] = {}
        # Both the thread that defines a loop and the recording's come here.
        self._lock = threading.RLock()
        self._is_closed = False

    def begin(self) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        session = self._session
        for strip, bus in session.tree.stems.begin(self._bus_for):
            with session.lock:  # at once, as the mix begins, whatever the caller's logical time
                session.timeline.immediate.add(strip.synth, strip.synth.send_to_stem, (bus,))
        session.logical_time.flush()

    def start_ring(self) -> float:
        """Start the mix's ring, and with it those of the stems."""
        with self._lock:
            tapes = self._tapes.values()
            buffers = [tape.buffer for tape in tapes]
            return self._ring.start(buffers, b"".join(map(self._starting, tapes)))

    def append(self, first_frame: int) -> None:
        """Fetch the stretch that the mix's ring has just given, which begins at that frame."""
        with self._lock:
            tapes = list(self._tapes.items())
        for name, tape in tapes:
            samples, file = self._ring.same_stretch_of(tape.buffer), self._files[name]
            file.pad_to(first_frame)
            file.append(samples)
            with self._lock:
                if not (tape.users or samples.any()):
                    self._free(self._tapes.pop(name))

    def make_durable(self) -> None:
        for file in list(self._files.values()):
            file.make_durable()

    def close(self, frames: int) -> None:
        """End every file with the mix. If one fails, the rest are finished all the same."""
        with self._lock:
            self._is_closed = True
            while self._tapes:
                self._free(self._tapes.popitem()[1])
        self._session.tree.stems.end()
        failures = []
        for file in self._files.values():
            try:
                file.close(frames)
            except OSError as error:
                failures.append(error)
        if failures:
            raise failures[0]

    def _bus_for(self, name: str) -> Lease | None:
        try:
            return self._session.access.surviving(lambda: self._join(name))
        except (ServerError, OSError) as error:  # the loop must play
            log.error("Loop %r gets no stem: %s", name, error)
            return None

    def _join(self, name: str) -> Lease | None:
        resources = self._session.resources
        with self._lock:
            if self._is_closed:
                return None
            if name not in self._files:
                shape = (round(self._session.sample_rate), self._ring.channels)
                # They come before the limiter, and may pass full scale.
                self._files[name] = GrowingWav(self._names.take(name), *shape, is_float=True)
            if not (tape := self._tapes.get(name)):
                bus = resources.lease_audio_bus(max(self._ring.channels, 2) + 1)
                tape = _Tape(bus, resources.empty_buffer(), resources.node_ids.take())
                self._ring.allocate([tape.buffer])
                resources.set_up(self._starting(tape))
                self._tapes[name] = tape
            tape.users += 1
            return Lease(tape.bus.number, tape.leave, resources.returns)

    def _starting(self, tape: _Tape) -> bytes:
        values: dict[str, wire.Value] = {
            "bus": float(tape.bus.number),
            "buffer": float(tape.buffer.number),
            "start": self._ring.position,
            "blocks_late": 1.0,  # as the limiter makes the mix
        }
        home = self._session.master.home
        start = wire.new_synth(self._synthdef, tape.node, wire.TAIL, home, values)
        return wire.quietly(wire.element("/n_free", tape.node) + start)

    def _free(self, tape: _Tape) -> None:
        with suppress(ServerError):
            self._session.access.connection.send([wire.quietly(wire.element("/n_free", tape.node))])
