"""Starting a server again that has died, and bringing the music back."""

import threading
import time
from collections import deque
from collections.abc import Callable

from ...engine import server as servers
from ...engine import wire
from ...errors import ServerError, ToolkitError, log
from ...graph.definition import BuiltinDefinition
from ..core.timeline import MARGIN
from ..nodes.synth import SynthNode
from ..nodes.tree import NodeTree
from .clock import ServerClock
from .dispatch import Dispatcher
from .master import Master
from .resources import LiveResources

_MOST_RESTARTS, _WITHIN_SECONDS = 3, 60


class Recovery:
    """`lose` ends the session with a message, when there is no bringing it back."""

    def __init__(
        self,
        resources: LiveResources,
        tree: NodeTree,
        master: Master,
        clock: ServerClock,
        dispatcher: Dispatcher,
        lose: Callable[[str], None],
    ) -> None:
        self._access, self._resources, self._tree = resources.access, resources, tree
        self._master, self._clock, self._dispatcher, self._lose = master, clock, dispatcher, lose
        self._deaths: deque[float] = deque(maxlen=_MOST_RESTARTS)
        # Restarts since the music last came back. Slow ones do not fall within a minute.
        self._tries = 0
        self._restarting = threading.Lock()

    def watch(self, server: servers.Server) -> None:
        self._access.is_watched = True
        server.on_exit(self._server_died, self._lose)

    def _server_died(self, status: int) -> None:
        with self._restarting:
            if not self._access.closed:
                self._recover(status)

    def _recover(self, status: int) -> None:
        access, now = self._access, time.monotonic()
        dead = access.server
        assert dead
        access.up.clear()
        # It had no say in a kill, so whatever it printed last is about something else.
        words = None if status == servers.KILLED else dead.last_words()
        said = f" Its last words: {words}" if words else ""
        cause = access.restart_cause or f"{dead.engine.program} ended with exit status {status}"
        if status != servers.KILLED and not (access.restart_cause or dead.has_lost_its_device):
            with self._tree.timeline.lock:
                cause += self._tree.suspects.after_crash(self._tree.top.synths())
        access.restart_cause = None
        if dead.has_lost_its_device:
            cause = "scsynth lost its sound device"
        access.connection.close(cause)
        if len(self._deaths) == _MOST_RESTARTS and now - self._deaths[0] < _WITHIN_SECONDS:
            return self._lose(
                f"{cause}, and has now died {_MOST_RESTARTS + 1} times within a minute, so it is "
                f"not started again. Call sc.boot() once the cause is mended.{said}"
            )
        if self._tries == _MOST_RESTARTS:
            return self._lose(
                f"{cause}, and {_MOST_RESTARTS} restarts in a row have failed, so it is not "
                f"started again. Call sc.boot() once the cause is mended.{said}"
            )
        self._tries += 1
        self._deaths.append(now)
        log.error("%s. Starting it again.%s", cause, said)
        try:
            self._move_to(servers.start_again(dead))
        except ToolkitError as error:
            if (fresh := access.server) and fresh is not dead and not access.closed:
                if not fresh.has_exited(1) and isinstance(error, ServerError):
                    access.restart_cause = "scsynth has stopped answering"
                    fresh.kill()
                if fresh.has_exited(1):
                    return None  # and that death is dealt with next
            if access.closed:
                return None
            return self._lose(f"{cause}, and cannot be started again. {error}")
        self._tries = 0
        access.up.set()
        self._tree.timeline.wake()
        self._tree.pager.on_jump()

    def _move_to(self, server: servers.Server) -> None:
        access = self._access
        with access.closing:
            if access.closed:
                return server.stop()
            access.connection, access.server = access.connection.reopened(server.port), server
            self.watch(server)
        self._clock.carry_over()
        access.connection.ask([wire.element("/notify", 1)], lambda reply: reply.address == "/done")
        self._resources.load_again()
        access.connection.send([self._master.whole])
        servers.put_audio_first(server.pid)
        self._resume()

    def _resume(self) -> None:
        """Start what is held again. The loops have run on, and are heard from their next notes."""
        tree, timeline, inside = self._tree, self._tree.timeline, self._master.inside
        with self._dispatcher.paused():
            timeline.seconds = back = max(timeline.clock() + 2 * MARGIN, timeline.horizon)
            timeline.beat = timeline.tempo.beat_at(back)
            for synth in tree.top.synths():
                if not synth.is_held() or _is_ringing_out(synth):
                    synth.end()
            self._dispatcher.resume_at(back)
            elements = tree.snapshot(inside)
            for synth in tree.top.synths():
                synth.started_at = synth.absent_until = synth.busy_until = back
            if take := self._access.take:
                take.add(timeline.clock(), [wire.element("/g_freeAll", inside)])
            self._dispatcher.send_timed([(back, elements)])


def _is_ringing_out(synth: SynthNode) -> bool:
    """Whether it is a string that a loop has plucked. A dozen would be struck again as one."""
    is_a_loops_note = synth.iteration and synth.dur is None and not synth.playhead
    dies_away = {"FreeSelf", "DetectSilence"}.intersection(synth.graph.ugen_names)
    is_built_in = isinstance(synth.desc.definition, BuiltinDefinition)
    return bool(is_a_loops_note and dies_away and is_built_in)
