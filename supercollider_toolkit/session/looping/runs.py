"""A loop from its start to its stop: which body plays when, and what happens if one fails."""

import math
from collections.abc import Callable
from functools import partial
from traceback import FrameSummary
from typing import TYPE_CHECKING, Any

from ...errors import log
from ...music.meter import next_multiple, snapped
from ...runtime.stacks import explain
from ..core.timeline import Action
from ..sounds.loop_cache import Keeper
from .iteration import Body, Pass, Stuck
from .random_state import Luck

if TYPE_CHECKING:
    from ..nodes.groups import GroupNode
    from ..nodes.inserts import Unit
    from ..nodes.synth import Synth
    from .loop import Loop

_MOST_VERSIONS = 8
# So many steps within so many beats are not music, and would keep every other loop waiting.
_MOST_STEPS, _CROWDED_BEATS = 10_000, 0.25
_FAR_BEHIND_SECONDS = 1.0


class Run:
    """The conductor calls it, holding the session's lock. Only the body runs outside that."""

    def __init__(self, loop: "Loop", body: Body, beat: float) -> None:
        self.loop = loop
        self.session = loop._session
        self.beat = beat
        self.stop_at = math.inf
        self.passes = 0
        self.has_begun = self.is_over = False
        self.body = body
        self.strip = body.strip
        self.luck = Luck(body.script.seed)
        self.keeper = Keeper(self)
        self._coming: list[Body] = []
        # The bodies that have worked, the latest last.
        self._proven: list[Body] = []
        self._pass: Pass | None = None
        self._heard_from = -math.inf
        self._reported: tuple[Body, str] | None = None
        self._steps, self._counted_from = 0, beat

    @property
    def due(self) -> float:
        return min(self.beat, self.stop_at)

    @property
    def strips(self) -> list["Unit"]:
        return list(dict.fromkeys([self.strip, *(body.strip for body in self._coming)]))

    def redefine(self, body: Body) -> None:
        self._coming = sorted([*self._coming, body], key=lambda each: each.from_beat)

    def next_step(self) -> Callable[[], bool] | None:
        """What to call outside the lock, and then report on with `stepped` or `failed`."""
        current = self._pass
        if self.beat >= self.stop_at:
            if current:
                return partial(current.close, self.stop_at)
            self._finish()
            return None
        if current is None:
            current = self._pass = self._new_pass()
        elif current.is_endless and self._is_relieved():
            self._cut_short(current, self.beat)
            return partial(current.close, self.beat)
        return current.resume

    def stepped(self, goes_on: bool) -> None:
        current = self._pass
        assert current
        self._steps += 1
        if current.beat >= self._counted_from + _CROWDED_BEATS:
            self._steps, self._counted_from = 0, current.beat
        is_stopping = self.beat >= self.stop_at
        length = current.beat - current.first_beat
        if not is_stopping and (self._steps > _MOST_STEPS or not (goes_on or length)):
            return self.failed(Stuck(), [])
        self._commit(current)
        self.beat = current.beat
        if not goes_on:
            self._pass = None
            self.passes += 1
            self.keeper.end_pass(self.beat)
            current.body.length = None if current.is_endless else length
        elif current.body.length is None or length > current.body.length:
            current.look_for_an_end()
        if length and (not goes_on or current.is_endless) and self.body not in self._proven:
            self._proven = [*self._proven[1 - _MOST_VERSIONS :], self.body]

    def failed(self, error: BaseException, stack: list[FrameSummary]) -> None:
        failed, self._pass = self._pass, None
        assert failed
        body, beat = failed.body, self.due
        failed.is_abandoned = True
        self._commit(failed)
        self._cut_short(failed, beat)
        self._steps = 0
        others = [each for each in self._proven if each is not body]
        if self.beat >= self.stop_at:
            outcome = "as it was stopped"
        elif others:
            outcome = "so its last working version plays on"
            self._proven, self.body = others, others[-1]
            if body.script in (self.loop._latest, self.loop._stand_in):
                self.loop._stand_in = self.body.script
            # It takes the place of the pass that failed, and is heard from where that broke off.
            self._heard_from = max(beat, self._heard_from)
            if length := self.body.length:
                self.beat = snapped(beat - (beat - failed.first_beat) % length)
        elif self._proven and not isinstance(error, Stuck):
            outcome = "and tries again with each pass"
            gone, length = beat - failed.first_beat, body.length or 1
            self.beat = snapped(failed.first_beat + max(next_multiple(gone, length), length))
        elif self._coming:
            outcome = "and waits for its next version"
            self.beat = max(beat, self.loop._first_beat(self._coming[0].from_beat))
        else:
            outcome = "and has stopped"
            self.stop_at = beat
        self._counted_from = self.beat
        problem = explain(error, stack, body.script.function)
        if self._reported != (body, problem[: problem.rfind("\n")]):
            self._reported = (body, problem[: problem.rfind("\n")])
            log.error("Loop %r failed, %s:\n%s", self.loop.name, outcome, problem)

    def release_all(self) -> None:
        """An action."""
        self._release(
            self.session.stage,
            lambda synth: bool(synth._loop_pass and synth._loop_pass.run is self),
        )

    def schedule(
        self, beat: float, synth: "Synth | None", action: Action | None, arguments: tuple[Any, ...]
    ) -> None:
        with self.session.lock:
            beat = max(beat, self._heard_from) if action else beat
            self.session._schedule(beat, synth, action, arguments, self.body.script.swing)
            self.session.scheduled()

    def tidy(self, beat: float, action: Action, *arguments: Any) -> None:
        self.schedule(max(beat, self.session.soonest_beat()), None, action, arguments)

    def _cut_short(self, current: Pass, beat: float) -> None:
        """It will never get to the lines that release its notes."""
        current.heard_until = beat

        def is_meant(synth: "Synth") -> bool:
            return synth._loop_pass is current and (current.is_abandoned or synth._dur is None)

        self.tidy(beat, self._release, self.strip.inner, is_meant)

    def _commit(self, current: Pass) -> None:
        calls, current.calls = current.calls, []
        for call in calls:
            self.schedule(*call)

    def _release(self, node: "GroupNode", is_meant: Callable[["Synth"], bool]) -> None:
        for synth in node.voices():
            if is_meant(synth) and synth._is_held():
                self.session.run_in_turn(synth, synth._release)

    def _is_relieved(self) -> bool:
        """A body that has no last line gives way on the loop's grid."""
        return bool(self._coming) and self.beat >= self.loop._first_beat(self._coming[0].from_beat)

    def _new_pass(self) -> Pass:
        self._skip_what_is_past()
        while self._coming and self._coming[0].from_beat <= self.beat:
            self.body = self._coming.pop(0)
            if self.body.strip is not self.strip:
                self.tidy(self.beat, self.strip.let_go, self.loop)
                self.strip = self.body.strip
            if self.body.script.seed != self.luck.seed:
                self.luck = Luck(self.body.script.seed)
        if self.body.script.uses_numpy:
            self.luck.cover_numpy()
        if not self.has_begun:
            self.session.conductor.begins(self)
            self.has_begun = True
        return Pass(self, self.body, self.beat, self._heard_from)

    def _skip_what_is_past(self) -> None:
        """After a suspend, whole passes are left out. The steps of the last run unheard."""
        past = self.session.beat_before(_FAR_BEHIND_SECONDS)
        if (length := self.body.length) and self.beat + length < past:
            self.beat = snapped(self.beat + (past - self.beat) // length * length)

    def _finish(self) -> None:
        self.is_over = True
        self.keeper.release_all(self.stop_at)
        for strip in self.strips:
            self.tidy(self.stop_at, strip.let_go, self.loop)
        self._coming, self._proven = [], []
        self.loop._ended(self)
