"""What a live session and an offline one have in common.

A call such as `ctl` is checked at once and becomes an *action* on the timeline. Actions run in
the order of their beats, whatever order they were written in, and `emit` the server's commands.
"""

import heapq
import itertools
import math
import threading
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import TYPE_CHECKING, Any, Protocol
from weakref import WeakKeyDictionary, WeakSet, WeakValueDictionary

from ..audio.frames import Samples
from ..engine import wire
from ..engine.children import Scratch
from ..errors import UsageError
from ..music import TempoMap
from ..music.meter import Meter, Swing, Swings, snapped
from . import handle
from .core.allocators import Allocator, Lease, NodeIds, Share
from .core.resources import SynthDefs
from .core.status import Status
from .core.timeline import Action, Cursor, Entry, cursor_in_force, is_kept, outlives_stop
from .looping.scheduler import Conductor
from .nodes.groups import GroupNode, RootNode
from .nodes.paging import Pager, Pages
from .sounds.places import Place

if TYPE_CHECKING:
    from ..graph.scsyndef import Graph
    from .looping.iteration import Pass
    from .looping.loop import Loop
    from .nodes.synth import Synth
    from .sounds.buses import Bus
    from .sounds.modulators import Modulator
    from .sounds.samples import Sample
    from .sounds.synthdefs import Blueprint

# While the tempo ramps, what follows it is set anew so often.
_RETIME_SECONDS = 0.05


class Attachment(Protocol):
    """A controller or an output, which ends with its session."""

    def _stopped(self) -> None:
        """`stop` has been called, at the caller's logical time."""

    def close(self) -> None: ...


class Session(ABC):
    port: int | None = None
    pid: int | None = None
    # Whether the server tells us of synths that end and playheads that move.
    is_notified = False
    # Whether a group that we made is sure to be there, unless we have heard of its end.
    knows_its_groups = True
    # Whether nobody else's SynthDefs are on the server.
    owns_server = True
    # Whether synths get a guard against blowing up.
    is_guarded = False
    # Why it can play no more.
    closed: str | None = None

    def __init__(self, share: Share, sample_rate: float, block_frames: int, inputs: int) -> None:
        self.handle = handle.Session(self)
        self.inputs = inputs
        self.sample_rate = sample_rate
        self.block_seconds = block_frames / sample_rate
        self.tempo = TempoMap()
        self.meter = Meter()
        self.swings = Swings()
        self.lock = threading.RLock()
        self.nodes: dict[int, Synth | GroupNode] = {}
        self.ramping: dict[Synth, None] = {}
        self.following_tempo: dict[Synth, None] = {}
        self.versions: dict[Hashable, Blueprint] = {}
        self.has_effects = False
        self.seed = 0
        self.loops: dict[str, Loop] = {}
        self.conductor = Conductor(self)
        self.lfos: WeakValueDictionary[Hashable, Modulator] = WeakValueDictionary()
        # The message that set each control bus.
        self.bus_values: WeakKeyDictionary[Lease, bytes] = WeakKeyDictionary()
        self.recorders: WeakSet[Synth] = WeakSet()
        self.attachments: list[Attachment] = []
        # For each family of instruments, the controls that follow a knob unless they are given.
        self.knobs: dict[Hashable, dict[str, Bus]] = {}
        self.node_ids = NodeIds(share.nodes, self.nodes)
        self.audio_buses = share.allocator("audio_buses")
        self.control_buses = share.allocator("control_buses")
        self.buffers = share.allocator("buffers")
        self.returns: deque[Callable[[], None]] = deque()
        # Each sample's buffer (None) and kinds of pages, for as long as the sample lives.
        self.stores: WeakKeyDictionary[Sample, dict[type | None, Lease | Pages]]
        self.stores = WeakKeyDictionary()
        self.scratch = Scratch()
        self.synthdefs = SynthDefs(self)
        self.pager = Pager(self)
        # All that a stop ends. What drives controls runs in `front`, ahead of the sound in `root`.
        self.stage = GroupNode(self, None, wire.HEAD)
        self.front = GroupNode(self, self.stage, wire.HEAD)
        self.root = RootNode(self, self.stage)
        self.top_place = Place(self, self.root)
        # The moment of the action that is running, and what it has emitted.
        self.beat = self.time = 0.0
        self._call = 0
        self._next_retime: float | None = None
        self._emitted: list[bytes] = []
        self._timeline: list[Entry] = []
        self._counter = itertools.count()

    @abstractmethod
    def check_command(self, address: str, element: bytes) -> None:
        """Refuse a raw command that this kind of session cannot carry."""

    def stop(self) -> None:
        """Silence all that this session plays, stop its loops, and drop what it has scheduled."""
        with self.lock:
            beat = snapped(self.moment())
            for run in self.conductor.runs:
                run.stop_at = min(run.stop_at, beat)
            self.submit(None, self._stop)
        self.conductor.wake()
        for attachment in list(self.attachments):
            attachment._stopped()

    def close_attachments(self) -> None:
        for attachment in list(self.attachments):
            attachment.close()

    def wait(self) -> None:
        """Wait until every loop has stopped, and no controller has anything mapped."""
        if self._cursor():
            raise UsageError("sc.wait() cannot be used in a loop, or inside sc.at")
        self._wait()

    @abstractmethod
    def _wait(self) -> None: ...

    @abstractmethod
    def status(self) -> Status: ...

    @abstractmethod
    def quit(self) -> None: ...

    # Logical time

    def now(self) -> float:
        cursor = self._cursor()
        return cursor.beat if cursor else self._own_beat()

    def moment(self) -> float:
        """When a call that is made now takes effect. Unlike `now`, it starts no logical time."""
        return self.now()

    def soonest_beat(self) -> float:
        """The first that is neither past nor before anything that has been sent."""
        return -math.inf

    def beat_before(self, seconds: float) -> float:
        """The beat that was heard so long ago. Offline, nothing is ever past."""
        return -math.inf

    def sleep(self, beats: float) -> None:
        if cursor := cursor_in_force.get() and self._cursor():
            cursor.beat += beats
        else:
            self._advance(beats)

    def at(self, beat: float) -> AbstractContextManager[None]:
        outer = self._cursor()
        return self._under(Cursor(self, beat, outer, outer.loop_pass if outer else None))

    def apart_at(self, beat: float) -> AbstractContextManager[None]:
        """The same, as no part of a loop that the caller may be in."""
        return self._under(Cursor(self, beat))

    @contextmanager
    def _under(self, cursor: Cursor) -> Iterator[None]:
        token = cursor_in_force.set(cursor)
        try:
            yield
        finally:
            with suppress(ValueError):  # a generator that was dropped is closed from elsewhere
                cursor_in_force.reset(token)

    def set_bpm(self, beat: float, bpm: float, over: float = 0) -> None:
        self.tempo.set(beat, bpm, over)
        call = next(self._counter)
        heapq.heappush(self._timeline, (beat, call, call, None, self._retime, (False,)))

    def pace(self) -> float:
        """From inside an action: the tempo to hold until the next retiming, so as not to drift."""
        if self._next_retime is None:
            return self.tempo.bpm_at(self.beat)
        return self.tempo.mean_bpm(self.beat, self._next_retime)

    @outlives_stop
    def _retime(self, is_on_ramp: bool) -> None:
        if is_on_ramp and self._next_retime != self.beat:  # a later change has taken over
            return
        self._next_retime = None
        if (end := self.tempo.ramp_end(self.beat)) is not None:
            self._next_retime = min(self.beat_in(_RETIME_SECONDS), end)
            self.follow_up(self._next_retime, None, self._retime, True)
        for synth in list(self.ramping):
            synth._retime_ramps()
        for synth in list(self.following_tempo):
            synth._keep_tempo()
        for follower in sorted(self.pager.followers, key=lambda follower: follower.synth.id):
            if follower.beats:
                follower.synth._fit(follower.beats, quiet=True)

    def _cursor(self) -> Cursor | None:
        cursor = cursor_in_force.get()
        return cursor if cursor and cursor.session is self else None

    def loop_pass(self) -> "Pass | None":
        cursor = self._cursor()
        return cursor.loop_pass if cursor else None

    @abstractmethod
    def _own_beat(self) -> float:
        """The calling code's logical time, outside any `at`."""

    @abstractmethod
    def _advance(self, beats: float) -> None: ...

    # Actions

    def submit(self, synth: "Synth | None", action: Action | None, *arguments: Any) -> None:
        """Run an action at the caller's logical time, but not before `synth` has started."""
        cursor = cursor_in_force.get() and self._cursor()
        if cursor and cursor.loop_pass:
            cursor.loop_pass.collect(cursor.beat, synth, action, arguments)
        else:
            self._submit(cursor, synth, action, arguments)

    @abstractmethod
    def _submit(
        self,
        cursor: Cursor | None,
        synth: "Synth | None",
        action: Action | None,
        arguments: tuple[Any, ...],
    ) -> None: ...

    def scheduled(self) -> None:  # noqa: B027
        """Something has been put on the timeline from outside an action."""

    def follow_up(
        self, beat: float, synth: "Synth | None", action: Action, *arguments: Any
    ) -> None:
        """From inside an action, schedule another."""
        entry = (beat, self._call, next(self._counter), synth, action, arguments)
        heapq.heappush(self._timeline, entry)

    def beat_in(self, seconds: float) -> float:
        """From inside an action, the beat that comes so much later."""
        return self.tempo.beat_at(self.time + seconds)

    def emit(self, elements: bytes) -> None:
        self._emitted.append(elements)

    # Only a live session has commands on their way that a later action could overtake.

    def sent_ahead(self, synth: "Synth", is_start: bool) -> None:  # noqa: B027
        """Note that what was just emitted for a synth must not be overtaken."""

    def ask_when_run(self, heard: Callable[[float], None]) -> None:  # noqa: B027
        """From inside an action: have `heard` told the second at which the server ran it."""

    def time_sent_for(self) -> float:
        """From inside an action: when its commands are played, if they are sent ahead."""
        return -math.inf

    def overtakes(self, time: float) -> bool:
        """From inside an action: whether it may be played before what was sent for then."""
        return False

    def run_in_turn(self, synth: "Synth", action: Action, *arguments: Any) -> None:
        """Run a synth's action from inside a group's."""
        action(*arguments)

    def free_again_later(self, node: int) -> None:  # noqa: B027
        """A group that was just freed may itself still be on its way."""

    def home(self, is_new: bool) -> int:
        """The server's group that the stage is in."""
        return 0

    def emit_once_running(self, synth: "Synth", elements: bytes) -> None:
        """A gate that closes in the block where its synth starts is never seen to close."""
        soonest = synth._started_at + 2 * self.block_seconds
        if self.time < soonest:
            self.follow_up(self.tempo.beat_at(soonest), synth, self.emit, elements)
        else:
            self.emit(elements)

    def _schedule(
        self,
        beat: float,
        synth: "Synth | None",
        action: Action | None,
        arguments: tuple[Any, ...],
        swing: Swing | None = None,
    ) -> None:
        call = next(self._counter)
        if (swing or self.swings.is_used) and (swing := swing or self.swings.at(beat)).amount:
            beat = swing.moved(beat)
        heapq.heappush(self._timeline, (beat, call, call, synth, action, arguments))

    def _run(
        self, synth: "Synth | None", action: Action | None, arguments: tuple[Any, ...]
    ) -> None:
        if action is None:
            assert synth
            synth._start()
        elif synth and synth._waiting is not None:
            synth._defer(action, arguments)
        else:
            action(*arguments)

    def _stop(self) -> None:
        kept, dropped = [], []
        for entry in self._timeline:
            _, call, _, synth, action, _ = entry
            if call > self._call or is_kept(action):
                kept.append(entry)
            elif synth and action is None:
                dropped.append(synth)
        heapq.heapify(kept)
        self._timeline[:] = kept
        self.stage.fade_out()
        for synth in dropped:
            synth._end()

    # Things on the server

    def lease(self, allocator: Allocator, count: int = 1) -> Lease:
        with self.lock:
            number, free = allocator.take(count)

        def give_back() -> None:
            if allocator is self.buffers:
                self.unload_buffer(number)
            with self.lock:
                self._reuse(free)

        return Lease(number, give_back, self.returns)

    def unload_buffer(self, number: int) -> None:
        self.set_up(wire.element("/b_free", number))

    def unload_synthdef(self, name: str) -> None:
        self.set_up(wire.element("/d_free", name))

    def patch_buffer(self, number: int, index: int, values: list[float]) -> None:
        self.set_up(wire.element("/b_setn", number, index, len(values), *values))

    def _reuse(self, free: Callable[[], None]) -> None:
        free()

    def preparing(self) -> AbstractContextManager[None]:
        """Around slow work that a call must do before it can be scheduled."""
        return nullcontext()

    @abstractmethod
    def dismiss(self, synth: "Synth") -> None:
        """Nothing refers to what it records or computes any more."""

    @abstractmethod
    def time_of_call(self) -> float | None:
        """The soonest that a call made now is played. None if the server waits for its pages."""

    @abstractmethod
    def clock(self) -> float:
        """The server's present moment, in the session's seconds."""

    @abstractmethod
    def pages_wanted(self) -> None:
        """From inside an action: a playhead has jumped."""

    @abstractmethod
    def read_control_buses(self, first: int, count: int) -> list[float]: ...

    @abstractmethod
    def set_up(self, elements: bytes) -> None:
        """Have the server do this ahead of every action that has not run yet."""

    @abstractmethod
    def install(self, graph: "Graph", name: str, body: bytes | None) -> None:
        """Load a SynthDef, with another body if given, so that it is there for the next action."""

    @abstractmethod
    def load_buffer(
        self, read: Callable[[], Samples], sample_rate: int, page: Hashable = None
    ) -> Lease:
        """Load a buffer likewise. A `page` is named, and must keep its frames one for one."""
