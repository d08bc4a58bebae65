"""A live session's chores: hearing from the server, paging, and giving things back."""

import itertools
import math
import re
import threading
import time
from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ...engine import wire
from ...errors import ServerError, ToolkitError, log
from ...graph.fitting import BLOWN
from ...graph.samples.playhead import REPORT
from ...runtime.gil import once_free
from ..nodes.inserts import EffectSynth
from ..nodes.paging import TICK_SECONDS
from ..nodes.synth import Synth

if TYPE_CHECKING:
    from .session import LiveSession

_REPEAT_SECONDS = 5
_TEMPO_MEMORY_SECONDS = 60
# The server drops notices when a thousand synths end at once, and a guest gets none at all.
_ROLL_CALL_SECONDS = {True: 3.0, False: 0.5}
_ROLL_CALL_BATCH = 100
_MISSING_NODE = re.compile(r"(Node|Group) (\d+) not found")


class Upkeep:
    def __init__(self, session: "LiveSession") -> None:
        self._session = session
        self._wakeup = threading.Event()
        self._thread = threading.Thread(target=self._serve, name="sctk upkeep", daemon=True)
        self._returning: deque[tuple[float, Callable[[], None]]] = deque()
        self._absent: set[int] = set()
        self._reported: dict[str, float] = {}
        self._quiet_until = -math.inf
        session.connection.on("/n_end", self._node_ended)
        session.connection.on("/fail", self._failed)
        session.connection.on(REPORT, self._playhead_moved)
        session.connection.on(BLOWN, self._blown)

    def start(self) -> None:
        self._thread.start()

    def wake(self) -> None:
        self._wakeup.set()

    def finish(self) -> None:
        self.wake()
        self._thread.join(3)

    def report(self, problem: str) -> None:
        """Tell the user, but not again for every turn of a knob."""
        now = time.monotonic()
        recent = {text: at for text, at in self._reported.items() if now - at < _REPEAT_SECONDS}
        if problem not in recent and len(recent) < 20 and not self._session.closed:
            recent[problem] = now
            log.warning("%s", problem)
        self._reported = recent

    def report_error(self, error: ToolkitError) -> None:
        """A server that has died is reported once, by those who start it again."""
        if not (isinstance(error, ServerError) and self._session.recovery.is_down):
            self.report(str(error))

    def expect_missing_nodes(self, seconds: float) -> None:
        """After a stop, bundles that were sent ahead find their nodes gone."""
        self._quiet_until = self._session.time + seconds + 0.25

    def _serve(self) -> None:
        session = self._session
        called = time.monotonic()
        while not session.closed:
            self._wakeup.clear()
            try:
                session.pager.tick(session.clock())
                self._give_back()
                session.pager.fill()
                with once_free(session.lock):
                    session.tempo.forget_before(session.beat_before(_TEMPO_MEMORY_SECONDS))
                if time.monotonic() - called > _ROLL_CALL_SECONDS[session.is_notified]:
                    called = time.monotonic()
                    self._call_the_roll()
            except ToolkitError as error:
                self.report_error(error)
            if session.connection.is_refused and not session.server and not session.closed:
                session.lose(f"The server at {session.connection.name} has stopped")
            self._wakeup.wait(TICK_SECONDS / 2)

    def _give_back(self) -> None:
        """Not at once: what held it may have been ended by a bundle that is still to be played."""
        session, now = self._session, time.monotonic()
        while session.returns:
            self._returning.append((now + session.lookahead + 0.1, session.returns.popleft()))
        while self._returning and self._returning[0][0] < now:
            self._returning.popleft()[1]()

    def _call_the_roll(self) -> None:
        session = self._session
        with once_free(session.lock):
            long_enough = session.clock() - 0.25
            ids = [
                node.id
                for node in session.nodes.values()
                if isinstance(node, Synth) and node._started_at < long_enough
            ]
        absent = set(ids)
        remaining = iter(ids)
        while (batch := list(itertools.islice(remaining, _ROLL_CALL_BATCH))) and not session.closed:
            questions = [wire.quietly(wire.element("/s_get", node)) for node in batch]
            answers = session.connection.ask(questions, lambda reply: reply.address == "/n_set")
            absent -= {reply.values[0] for reply in answers}
        if session.closed:
            return
        # An answer can be lost too, so it takes two absences.
        for node in absent & self._absent:
            self._node_ended([node])
        self._absent = absent

    def _node_ended(self, values: list[Any]) -> None:
        session = self._session
        with once_free(session.lock):
            node = session.nodes.get(values[0])
            if node is None:
                return
            for synth in [node] if isinstance(node, Synth) else node.synths():
                for ramp in synth._ramps.values():
                    session._dispatcher.gather(None, session.emit, (ramp.freeing(),))
            if node is session.stage and (take := session.take):  # another client freed it
                take.add(session.clock(), [wire.quietly(wire.element("/n_free", node.id))])
            node._end()
            if isinstance(node, EffectSynth):
                session._dispatcher.gather(None, node.unit.effect_ended, ())

    def _blown(self, values: list[Any]) -> None:
        synth = self._session.nodes.get(values[0])
        if not isinstance(synth, Synth):
            return
        outcome = "started afresh" if isinstance(synth, EffectSynth) else "stopped"
        self.report(
            f"{synth.instrument.name} blew up, and was {outcome}. Look for a filter beyond its "
            "range, runaway feedback or a division by zero"
        )

    def _playhead_moved(self, values: list[Any]) -> None:
        session = self._session
        with once_free(session.lock):
            synth = session.nodes.get(values[0])
            if isinstance(synth, Synth) and synth._follower:
                synth._follower.correct(values[2], session.clock())

    def _failed(self, values: list[Any]) -> None:
        command, reason = values[0], str(values[1] if len(values) > 1 else "").strip()
        if missing := _MISSING_NODE.fullmatch(reason):
            # sclang's Cmd-. frees every node, and a guest hears of it only in this way.
            self._node_ended([int(missing[2])])
            if self._session.clock() < self._quiet_until:
                return
            reason += " (it has ended)"
        self.report(f"The server refused {command}: {reason}")
