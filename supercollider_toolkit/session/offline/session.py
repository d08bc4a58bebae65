"""A session that collects its commands into a score."""

import math
from collections.abc import Callable, Coroutine
from typing import TYPE_CHECKING, Any

from pythonosc.osc_message import OscMessage

from ...audio.frames import Frames
from ...engine import wire
from ...errors import UsageError
from ..base import BaseSession
from ..core.handlers import SubscriptionImpl
from ..core.node_info import NodeInfo
from ..core.status import Status
from ..looping.scheduler import LoopScheduler
from ..nodes.paging import TICK_SECONDS
from ..nodes.tree import NodeTree
from .logical_time import OfflineLogicalTime
from .resources import OfflineResources
from .timeline import FedTimeline, OfflineTimeline

if TYPE_CHECKING:
    from .event_loop import RenderTasks


class OfflineSession(BaseSession):
    """First the piece runs and fills the timeline. Then `play_until` turns that into the score.

    `input` is what the audio inputs will hear. One that `is_fed` will have a feed of MIDI.
    """

    timeline: OfflineTimeline
    logical_time: OfflineLogicalTime
    resources: OfflineResources

    def __init__(self, sample_rate: int, input: Frames | None = None, is_fed: bool = False) -> None:
        timeline = (FedTimeline if is_fed else OfflineTimeline)(sample_rate)
        logical_time = OfflineLogicalTime(timeline)
        tree = NodeTree(timeline, logical_time, OfflineResources(timeline))
        super().__init__(tree, input.channels if input else 0)
        self.input = input
        self._parts[LoopScheduler] = logical_time.scheduler
        self.before_stop.append(logical_time.scheduler.stop_all)
        self._next_tick = 0.0
        self._returns_due = 0
        self._tasks: RenderTasks | None = None

    def status(self) -> Status:
        """An empty server's: nothing runs until the piece is over."""
        return Status(synths=0, cpu=0.0, sample_rate=self.sample_rate, late=0)

    def quit(self) -> None:
        """Do nothing. A piece that is written for a live server may call this."""

    def wait(self) -> None:
        self.logical_time.advance_to_the_end()

    def check_command(self, address: str, element: bytes) -> None:
        if address in wire.LIVE_ONLY:
            raise UsageError(f"{address} is for a live server, and would crash a render")
        if address == "/s_new":
            match OscMessage(element[4:]).params:
                case [str(name), int(node), *_]:
                    self.timeline.synth_names[node] = name

    def read_control_buses(self, first: int, count: int) -> list[float]:
        raise UsageError("A bus cannot be read in a render: the server runs after the piece")

    def subscribe(self, subscription: SubscriptionImpl) -> None:
        self.timeline.warn(
            "A render cannot hear the server's replies, since the server runs after the piece. "
            "The handlers given to `on` are not called"
        )

    def ask(self, address: str, element: bytes) -> tuple[Any, ...]:
        raise UsageError(
            f"A render cannot hear the reply to {address}: the server runs after the piece"
        )

    def query_tree(self) -> NodeInfo:
        raise UsageError("A render has no tree to show: the server runs after the piece")

    def start_task(self, coroutine: Coroutine[Any, Any, None]) -> None:
        """Run an async handler from the caller's logical time on."""
        if not self._tasks:
            from .event_loop import RenderTasks  # asyncio takes a while to import

            self._tasks = self.logical_time.handlers = RenderTasks(self.timeline)
        self._tasks.start(coroutine, self.now())

    def close_attachments(self) -> None:
        with self.logical_time.outside_loops_at(self.logical_time.last_beat()):
            super().close_attachments()
        self.logical_time.warn_of_unmet_syncs()
        if self._tasks:
            self._tasks.warn_if_stuck()

    def play_until(self, end: float, progress: Callable[[float], None]) -> None:
        """Run the actions that fall before `end` seconds, and load the pages that are needed."""
        timeline, pager, returns = self.timeline, self.tree.pager, self.resources.returns

        def tick_until(time: float) -> None:
            while self._next_tick < time and pager.paged:
                timeline.move_to(self._next_tick)
                pager.tick(timeline.seconds)
                # What only a faded or killed synth held is free by the tick after.
                for _ in range(self._returns_due):
                    returns.popleft()()
                self._returns_due = len(returns)
                self._next_tick += TICK_SECONDS
                progress(timeline.seconds)

        timeline.run_until(end, tick_until)
        if math.isfinite(end):
            tick_until(end)

    def end_input_recorders(self, seconds: float) -> None:
        """Free them then: they make no sound, and must not keep a piece from ending."""
        for synth in self.tree.input_recorders:
            self.timeline.schedule(self.tempo.beat_at(seconds), synth, synth.kill)

    def close(self) -> None:
        timeline, stores = self.timeline, self.tree.pager.stores
        timeline.closed = "This belongs to a render that is over"
        if self._tasks:
            self._tasks.close()
        self.resources.scratch.remove()
        for collection in (timeline.score, timeline.entries, timeline.changes, stores):
            collection.clear()
        self.resources.page_files.clear()
        self.tree.top.end()

    def __repr__(self) -> str:
        return f"<Offline session at {self.sample_rate:g} Hz>"
