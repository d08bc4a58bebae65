"""A session that collects its commands into a score."""

import heapq
import itertools
import math
from collections.abc import Callable, Hashable
from typing import TYPE_CHECKING, Any, Protocol

from ...audio import limits
from ...audio.frames import Frames, Samples
from ...audio.writing import write_for_server
from ...engine import wire
from ...engine.options import BLOCK_FRAMES, ServerOptions
from ...errors import RenderError, UsageError
from ...graph.scsyndef import Graph
from ...music.meter import Swing, snapped
from ..base import Session
from ..core.allocators import Lease, Share
from ..core.status import Status
from ..core.timeline import Action, Cursor
from ..nodes.paging import TICK_SECONDS

if TYPE_CHECKING:
    from ..nodes.synth import Synth

# Ahead of the private buses lie the outputs, the inputs, and room for a wide synth to spill.
_FIRST_PRIVATE_BUS = 256
_PLENTY = 1 << 21
# With no length given, loops get so long to stop by themselves.
_LOOP_PATIENCE_SECONDS, _LOOP_PATIENCE_STEPS = 900, 50_000
_MOST_SLEEPS_AFTER_THE_END = 10_000


class Overrun(BaseException):
    """Ends a piece that sleeps on for ever, as a live one may, past the end of its render."""


class Feed(Protocol):
    """What stands in for the controllers. `due` is in seconds, and infinite once it has ended."""

    due: float

    def step(self) -> None: ...


class OfflineSession(Session):
    """First the piece runs and fills the timeline. Then `play_until` turns that into the score."""

    def __init__(self, sample_rate: int, inputs: int = 0) -> None:
        share = Share(
            range(1000, 1 << 31), range(_FIRST_PRIVATE_BUS, _PLENTY), range(_PLENTY), range(_PLENTY)
        )
        super().__init__(share, sample_rate, BLOCK_FRAMES, inputs)
        self.score: list[tuple[int, list[bytes]]] = [(0, self._emitted)]
        self.synth_names: dict[int, str] = {}
        self.graphs: list[Graph] = []
        # The length of the render, if it has been given one.
        self.seconds = math.inf
        self.feed: Feed | None = None
        # What the audio inputs will hear.
        self.input: Frames | None = None
        # With a feed, each synth's changes so far, which a knob may have to take over from.
        self.changes: dict[Synth, list[tuple[float, dict[str, wire.Value]]]] = {}
        self._own = 0.0
        self._sleeps_after_the_end = 0
        self._next_tick = 0.0
        self._returns_due = 0
        self._starts: list[tuple[float, str]] = []
        self._page_files: dict[Hashable, str] = {}

    def status(self) -> Status:
        """Nothing runs until the piece is over."""
        return Status(synths=0, cpu=0.0, sample_rate=self.sample_rate, late=0)

    def quit(self) -> None:
        """A piece that is written for a live server may say this; it does nothing here."""

    def __repr__(self) -> str:
        return f"<Offline session at {self.sample_rate:g} Hz>"

    def _own_beat(self) -> float:
        return self._own

    def _advance(self, beats: float) -> None:
        self._own += beats
        if self.conductor.runs or self.feed:
            reached = snapped(self._own)
            self._run_while(lambda beat: beat < reached and self._is_in_the_render(beat))
        if self.seconds < math.inf and not self._is_in_the_render(self._own - beats):
            self._sleeps_after_the_end += 1
            if self._sleeps_after_the_end > _MOST_SLEEPS_AFTER_THE_END:
                raise Overrun

    def _is_in_the_render(self, beat: float) -> bool:
        return self.seconds == math.inf or self.tempo.seconds_at(beat) < self.seconds

    def _wait(self) -> None:
        steps, limit = itertools.count(), self.tempo.seconds_at(self._own) + _LOOP_PATIENCE_SECONDS

        def is_due(beat: float) -> bool:
            nonlocal steps, limit
            self._own = max(self._own, beat)
            if self.seconds < math.inf:
                return self._is_in_the_render(beat)
            if self.feed and self.feed.due < math.inf:
                steps, limit = itertools.count(), self.feed.due + _LOOP_PATIENCE_SECONDS
            runs = (run for run in self.conductor.runs if not run.loop._ends_by_itself)
            endless = [run.loop.name for run in runs if run.stop_at == math.inf]
            is_over = next(steps) > _LOOP_PATIENCE_STEPS or self.tempo.seconds_at(beat) > limit
            if endless and is_over:
                raise RenderError(
                    f"The piece never ends: the loop {', '.join(endless)} is left running. "
                    "Stop it, or give the render a length in seconds"
                )
            limits.check_length("The piece", self.tempo.seconds_at(beat))
            return True

        self._run_while(is_due)

    def _run_while(self, is_due: Callable[[float], bool]) -> None:
        """The loops' steps and the feed's, in order. Either may change the tempo."""
        while (feed := self.feed) and feed.due < math.inf:
            self.conductor.run_while(lambda beat: beat < self._fed_beat() and is_due(beat))
            if not is_due(self._fed_beat()):
                return
            with self._under(Cursor(self, self._fed_beat(), is_unswung=True)):
                feed.step()
        self.conductor.run_while(is_due)

    def _fed_beat(self) -> float:
        assert self.feed
        return snapped(self.tempo.beat_at(self.feed.due))

    def close_attachments(self) -> None:
        end = self._own if self.seconds == math.inf else self.tempo.beat_at(self.seconds)
        with self.apart_at(end):
            super().close_attachments()

    def clock(self) -> float:
        return self.time

    def _submit(
        self,
        cursor: Cursor | None,
        synth: "Synth | None",
        action: Action | None,
        arguments: tuple[Any, ...],
    ) -> None:
        if self.closed:
            raise UsageError(self.closed)
        beat = cursor.beat if cursor else self._own
        if beat < 0:
            raise UsageError(f"Beat {beat:g} is before the render begins")
        self._schedule(beat, synth, action, arguments)

    def play_until(self, end: float, progress: Callable[[float], None]) -> None:
        """Run the actions that fall before `end` seconds, and load the pages that are needed."""
        timeline = self._timeline
        while timeline and (time := self.tempo.seconds_at(timeline[0][0])) < end:
            self._tick_until(time, progress)
            self.beat, self._call, _, synth, action, arguments = heapq.heappop(timeline)
            self._move_to(time)
            if synth and action is None:
                self.synth_names[synth.id] = synth.instrument.name
                self._starts.append((time, synth.instrument.name))
            self._run(synth, action, arguments)
        if math.isfinite(end):
            self._tick_until(end, progress)

    def end_recorders(self, seconds: float) -> None:
        """They make no sound, and must not keep a piece from ending."""
        for synth in self.recorders:
            self._schedule(self.tempo.beat_at(seconds), synth, synth._kill, ())

    def dismiss(self, synth: "Synth") -> None:
        """Not here: the piece has run ahead of the score, which may still need it."""

    def last_scheduled_beat(self) -> float:
        return max((entry[0] for entry in self._timeline), default=0.0)

    def started_before(self, seconds: float) -> str:
        """The instruments that were started most recently before a moment."""
        names = (name for time, name in reversed(self._starts) if time <= seconds + 1e-4)
        return ", ".join(list(dict.fromkeys(names))[:3]) or "nothing"

    def close(self) -> None:
        self.closed = "This belongs to a render that is over"
        self.scratch.remove()
        for collection in (self.score, self._timeline, self.stores, self._page_files, self.changes):
            collection.clear()
        self.stage._end()

    def server_options(self, outputs: int) -> ServerOptions:
        """Numbers are never used twice here, so the server is made as large as the piece."""
        usual = ServerOptions()
        return ServerOptions(
            outputs=outputs,
            inputs=self.inputs,
            sample_rate=int(self.sample_rate),
            hardware_buffer=8192,
            max_nodes=min(self.node_ids.take() + 1024, 1 << 20),
            max_synthdefs=len(self.graphs) + 1024,
            buffers=self.buffers.highest + 1024,
            audio_buses=self.audio_buses.highest + 1024,
            control_buses=self.control_buses.highest + 16_384,
            memory_kb=4 * usual.memory_kb,
        )

    def _move_to(self, time: float) -> None:
        self.time = max(time, self.time)
        frame = round(self.time * self.sample_rate)
        if frame != self.score[-1][0]:
            if not self._emitted and len(self.score) > 1:
                self.score.pop()
            self._emitted = []
            self.score.append((frame, self._emitted))

    def _tick_until(self, time: float, progress: Callable[[float], None]) -> None:
        while self.pager.stores and self._next_tick < time:
            self._move_to(self._next_tick)
            self.pager.tick(self.time)
            # What only a faded or killed synth held is free by the tick after.
            for _ in range(self._returns_due):
                self.returns.popleft()()
            self._returns_due = len(self.returns)
            self._next_tick += TICK_SECONDS
            progress(self.time)

    def _reuse(self, free: Callable[[], None]) -> None:
        """Never: the piece may have been given the number for an earlier beat."""

    def check_command(self, address: str, element: bytes) -> None:
        if address in wire.LIVE_ONLY:
            raise UsageError(f"{address} is for a live server, and would crash a render")

    def time_of_call(self) -> float | None:
        return None

    def pages_wanted(self) -> None:
        self.pager.tick(self.time)

    def read_control_buses(self, first: int, count: int) -> list[float]:
        raise UsageError("A bus cannot be read in a render: the server runs after the piece")

    def set_up(self, elements: bytes) -> None:
        self.emit(elements)

    def install(self, graph: Graph, name: str, body: bytes | None) -> None:
        self.graphs.append(graph)
        self.set_up(wire.element("/d_recv", graph.to_bytes(name, body)))

    def load_buffer(
        self, read: Callable[[], Samples], sample_rate: int, page: Hashable = None
    ) -> Lease:
        name = self._page_files.get(page)
        if name is None:
            path = self.scratch.new_file(".wav")
            write_for_server(read(), sample_rate, path)
            name = path.name  # the engine runs in that folder
            if page is not None:
                self._page_files[page] = name
        buffer = self.lease(self.buffers)
        self.set_up(wire.element("/b_allocRead", buffer.number, name))
        return buffer


class FedSession(OfflineSession):
    """One whose controllers have a `feed`."""

    def _schedule(
        self,
        beat: float,
        synth: "Synth | None",
        action: Action | None,
        arguments: tuple[Any, ...],
        swing: Swing | None = None,
    ) -> None:
        if synth and action in (synth._set, synth._ramp):
            self.changes.setdefault(synth, []).append((beat, arguments[0]))
        if (cursor := self._cursor()) and cursor.is_unswung:
            swing = Swing()
        super()._schedule(beat, synth, action, arguments, swing)
