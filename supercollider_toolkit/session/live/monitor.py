"""The thread that loads pages, gives leases back, and polls for synths that ended or failed."""

import itertools
import threading
import time
from collections import deque
from collections.abc import Callable

from ...engine import children, wire
from ...errors import ToolkitError
from ...runtime.gil import once_free
from ...runtime.threads import BackgroundThread
from ..nodes.paging import TICK_SECONDS
from ..nodes.synth import SynthNode
from ..nodes.tree import NodeTree
from .access import ServerAccess
from .loading.memory import MemoryWatch
from .replies import ReplyHandlers
from .timeline import LiveTimeline

_TEMPO_MEMORY_SECONDS = 60
# The server drops notices when a thousand synths end at once, and a guest gets none at all.
_POLL_SECONDS = {True: 3.0, False: 0.5}
_POLL_BATCH = 100
_MEMORY_SECONDS = 0.2


class ServerMonitor:
    """`lose` ends the session with a message, when a joined server has stopped."""

    def __init__(
        self,
        access: ServerAccess,
        timeline: LiveTimeline,
        tree: NodeTree,
        memory: MemoryWatch,
        lose: Callable[[str], None],
    ) -> None:
        self._access, self._timeline, self._tree, self._lose = access, timeline, tree, lose
        self._replies = ReplyHandlers(access, timeline, tree)
        self._memory = memory
        # Each is called in every round.
        self.chores: list[Callable[[], None]] = []
        self._wakeup = threading.Event()
        self._thread = BackgroundThread("monitor", self._serve)
        self._returning: deque[tuple[float, Callable[[], None]]] = deque()
        self._absent: set[int] = set()
        tree.pager.on_jump = self.wake

    def start(self) -> None:
        self._thread.start()

    def wake(self) -> None:
        self._wakeup.set()

    def finish(self) -> None:
        self.wake()
        if self._thread.is_alive():
            self._thread.join(3)

    def _serve(self) -> None:
        access, timeline, pager = self._access, self._timeline, self._tree.pager
        polled = checked = time.monotonic()
        while not access.closed:
            self._wakeup.clear()
            children.keep_watch()
            try:
                pager.tick(timeline.clock())
                self._give_back()
                pager.fill()
                for chore in self.chores:
                    chore()
                with once_free(timeline.lock):
                    timeline.tempo.forget_before(timeline.beat_before(_TEMPO_MEMORY_SECONDS))
                if time.monotonic() - checked > _MEMORY_SECONDS:
                    checked = time.monotonic()
                    self._memory.poll()
                if time.monotonic() - polled > _POLL_SECONDS[self._tree.is_notified]:
                    polled = time.monotonic()
                    self._poll_synths()
            except ToolkitError as error:
                access.report_error(error)
            if access.connection.is_refused and not access.server and not access.closed:
                self._lose(f"The server at {access.connection.name} has stopped")
            self._wakeup.wait(TICK_SECONDS / 2)

    def _give_back(self) -> None:
        """Free what was dropped a look-ahead ago: the bundle that ended its synth has now run."""
        returns, now = self._tree.resources.returns, time.monotonic()
        while returns:
            self._returning.append((now + self._timeline.lookahead + 0.1, returns.popleft()))
        while self._returning and self._returning[0][0] < now:
            self._returning.popleft()[1]()

    def _poll_synths(self) -> None:
        access = self._access
        with once_free(self._timeline.lock):
            long_enough = self._timeline.clock() - 0.25
            ids = [
                node.id
                for node in self._tree.nodes.values()
                if isinstance(node, SynthNode) and node.started_at < long_enough
            ]
        absent, remaining = set(ids), iter(ids)
        while (batch := list(itertools.islice(remaining, _POLL_BATCH))) and not access.closed:
            questions = [wire.quietly(wire.element("/s_get", node)) for node in batch]
            answers = access.connection.ask(questions, lambda reply: reply.address == "/n_set")
            absent -= {reply.values[0] for reply in answers}
        if access.closed:
            return
        # An answer can be lost too, so it takes two absences.
        for node in absent & self._absent:
            self._replies.node_ended(node)
        self._absent = absent
