"""A loop from its start to its stop: which version plays when, and what happens if one fails."""

import math
from collections.abc import Callable
from functools import partial
from traceback import FrameSummary
from typing import TYPE_CHECKING, Any

from ...errors import ToolkitError
from ...music.meter import next_multiple, snapped
from ...runtime.stacks import explain
from ..core.timeline import Action, Arguments, Target
from ..nodes.groups import GroupNode
from ..nodes.inserts import Insert
from ..nodes.synth import SynthNode
from .cues import Cue
from .iteration import Iteration, LoopVersion, StuckLoop
from .loop_cache import LoopCache
from .pile_ups import PileUpCheck
from .random_state import LoopRandomState

if TYPE_CHECKING:
    from .loop_impl import LoopImpl

_MOST_VERSIONS = 8
# So many steps within so many beats are not music, and would keep every other loop waiting.
_MOST_STEPS, _CROWDED_BEATS = 10_000, 0.25
_FAR_BEHIND_SECONDS = 1.0


class LoopRun:
    """Steps through a loop's iterations. The scheduler calls it under the timeline's lock."""

    def __init__(self, loop: "LoopImpl", version: LoopVersion, beat: float) -> None:
        self.loop = loop
        self.timeline = version.strip.tree.timeline
        self.beat = beat
        self.stop_at = math.inf
        self.iterations = 0
        # Whether it counts towards the first cycle, and whether it is past `sync=` and `delay=`.
        self.has_begun = self.has_started = self.is_over = False
        # The beats of the calls of `start` that found it playing. It may have run out by then.
        self.restarts: list[float] = []
        self.version = version
        # A version that it falls back to plays on in these, since its own may have been let go.
        self.strip, self.place = version.strip, version.place
        self.random_state = LoopRandomState(version.definition.seed)
        self.cache = LoopCache(self.tidy)
        self.pile_up = PileUpCheck(loop.name)
        self._coming: list[LoopVersion] = []
        # The versions that have worked, the latest last.
        self._proven: list[LoopVersion] = []
        self._iteration: Iteration | None = None
        self._heard_from = -math.inf
        self._reported: tuple[LoopVersion, str] | None = None
        self._steps, self._counted_from = 0, beat
        self._cues = loop.scheduler.cues
        self._first_serial, self._first_beat = next(self._cues.serials), math.inf
        # The passes since the latest definition took over, which `times` limits.
        self._passes = 0
        # Once it has run out: the `stop_at` that it had before.
        self._told_to_stop_at: float | None = None
        self._stopped_itself_at: float | None = None

    @property
    def due(self) -> float:
        """The beat of its next step. Infinite while it waits for a cue that nobody has given."""
        if self.awaited is None:
            return min(self.beat, self.stop_at, self._delay_given_up_at())
        beat = max(cue.beat, self.beat) if (cue := self._next_cue()) else math.inf
        if self._gives_way():
            beat = min(beat, max(self.loop.first_beat(self._coming[0].from_beat), self.beat))
        return min(beat, self.stop_at)

    @property
    def awaited(self) -> str | None:
        return self._iteration.awaited if self._iteration else None

    @property
    def silent_from(self) -> float:
        """The beat from which its notes are dropped. Running out of `times` drops none."""
        return self.stop_at if self._told_to_stop_at is None else self._told_to_stop_at

    @property
    def cues_until(self) -> float:
        """As `silent_from`, but a loop can hand over: it cues another, and stops itself."""
        beat = self.silent_from
        return math.nextafter(beat, math.inf) if beat == self._stopped_itself_at else beat

    @property
    def will_run_out(self) -> bool:
        is_endless_pass = self._iteration is not None and self._iteration.is_endless
        return self.version.definition.times is not None and not is_endless_pass

    @property
    def strips(self) -> list[Insert]:
        return list(dict.fromkeys([self.strip, *(version.strip for version in self._coming)]))

    def redefine(self, version: LoopVersion) -> None:
        self._coming = sorted([*self._coming, version], key=lambda each: each.from_beat)

    def stop(self, beat: float, caller: object) -> None:
        self.stop_at = beat
        if isinstance(caller, Iteration) and caller.run is self:
            self._stopped_itself_at = beat

    def next_step(self) -> Callable[[], bool] | None:
        """The step to run outside the lock, and then report on with `stepped` or `failed`."""
        if self._is_delayed() and self._coming and self._coming[0].from_beat <= self.due:
            self.has_started = self._delay_given_up_at() > self.beat
            self.beat, self._iteration = self.due, None
        current = self._iteration
        if current and current.awaited is not None and not self._wake(current):
            if self.beat < self.stop_at:
                self._cut_short(current, self.beat)
                if current.is_at_the_top and not current.met:
                    current.undo_ticks()
            return partial(current.close, self.beat)
        if self.beat >= self.stop_at:
            if current:
                return partial(current.close, self.stop_at)
            self._finish()
            return None
        if current is None:
            current = self._iteration = self._new_iteration()
        elif current.is_endless and self._is_replaced():
            self._cut_short(current, self.beat)
            return partial(current.close, self.beat)
        if not self.has_begun:
            self.loop.scheduler.begins(self)
            self.has_begun = True
        return current.resume

    def stepped(self, goes_on: bool) -> None:
        current = self._iteration
        assert current
        self._steps += 1
        if current.beat >= self._counted_from + _CROWDED_BEATS:
            self._steps, self._counted_from = 0, current.beat
        is_stopping = self.beat >= self.stop_at
        length = current.beat - current.first_beat
        has_waited = bool(length or current.met)
        may_end = has_waited or current.is_closed or current.version.definition.times
        if not is_stopping and (self._steps > _MOST_STEPS or not (goes_on or may_end)):
            return self.failed(StuckLoop(), [])
        self._commit(current)
        for cue in current.take_cues():
            self._cues.add(cue, self)
        self.beat = current.beat
        if not goes_on:
            self._end_pass(current, length)
        elif current.is_at_the_top and not self.iterations:
            self.has_begun = False
        if goes_on and (current.version.length is None or length > current.version.length):
            current.look_for_an_end()
        is_whole = current.is_endless or not (goes_on or current.is_closed)
        if has_waited and is_whole and self.version not in self._proven:
            self._proven = [*self._proven[1 - _MOST_VERSIONS :], self.version]

    def failed(self, error: BaseException, stack: list[FrameSummary]) -> None:
        failed, self._iteration = self._iteration, None
        assert failed
        version, beat = failed.version, self.due
        self._passes += 1
        failed.is_abandoned = True
        self._commit(failed)
        self._cut_short(failed, beat)
        self._steps = 0
        others = [each for each in self._proven if each is not version]
        if self.beat >= self.stop_at:
            outcome = "as it was stopped"
        elif others:
            outcome = "so its last working version plays on"
            self._proven, self.version = others, others[-1]
            if version.definition in (self.loop.latest, self.loop.fallback):
                self.loop.fallback = self.version.definition
            # It replaces the iteration that failed, and is heard from where that broke off.
            self._heard_from = max(beat, self._heard_from)
            if met := failed.met if failed.met and failed.met.beat == beat else None:
                met.met_by.discard(self.loop.name)
            if length := self.version.length:
                self.beat = snapped(beat - (beat - failed.first_beat) % length)
            if (met or self.beat == failed.first_beat) and not failed.is_endless:
                failed.undo_ticks()
        elif self._proven and not isinstance(error, StuckLoop):
            outcome = "and tries again with each pass"
            if not failed.met:  # or else the cues set its pace
                gone, length = beat - failed.first_beat, version.length or 1
                self.beat = snapped(failed.first_beat + max(next_multiple(gone, length), length))
        elif self._coming:
            outcome = "and waits for its next version"
            self.beat = max(beat, self.loop.first_beat(self._coming[0].from_beat))
        else:
            outcome = "and has stopped"
            self.stop_at = beat
        self._counted_from = self.beat
        self._check_times()
        if isinstance(error, StuckLoop):
            error = ToolkitError("It never yields any time. A loop must `yield` the beats to wait")
        problem = explain(error, stack, version.definition.function)
        if self._reported != (version, problem[: problem.rfind("\n")]):
            self._reported = (version, problem[: problem.rfind("\n")])
            self.timeline.report_failure(f"Loop {self.loop.name!r}", outcome, problem, error)

    def release_all(self) -> None:
        """Release the notes that it holds. An action."""
        self._release(self.strip.tree.top, self._has_played)

    def schedule(
        self, beat: float, synth: Target | None, action: Action | None, arguments: Arguments
    ) -> None:
        with self.timeline.lock:
            beat = max(beat, self._heard_from) if action else beat
            self.timeline.schedule(beat, synth, action, arguments, self.version.definition.swing)
            self.timeline.wake()

    def tidy(self, beat: float, action: Action, *arguments: Any) -> None:
        self.schedule(max(beat, self.timeline.soonest_beat()), None, action, arguments)

    def _cut_short(self, current: Iteration, beat: float) -> None:
        """Release the notes of an iteration that will never get to the lines that do so."""
        current.heard_until = beat
        self._cues.drop_from(math.nextafter(beat, math.inf), self, current.first_serial)

        def is_meant(synth: SynthNode) -> bool:
            return synth.iteration is current and (current.is_abandoned or synth.dur is None)

        self.tidy(beat, self._release, self.strip.inner, is_meant)

    def _has_played(self, synth: SynthNode) -> bool:
        return isinstance(synth.iteration, Iteration) and synth.iteration.run is self

    def _next_cue(self) -> Cue | None:
        """Also one that was given by hand while it waited for its first beat."""
        began = (self.version.from_beat, self._first_serial)
        since = began if self.beat == self._first_beat else None
        return self._cues.first(self.awaited or "", self.loop.name, self.beat, since)

    def _is_delayed(self) -> bool:
        return not self.has_started and self._iteration is not None and self.awaited is None

    def _delay_given_up_at(self) -> float:
        """When a new version ends its `delay`. One with the same options goes on waiting it out."""
        for version in self._coming if self._is_delayed() else ():
            if not version.definition.starts_like(self.version.definition):
                return self.loop.first_beat(version.from_beat)
        return math.inf

    def _gives_way(self) -> bool:
        current, coming = self._iteration, self._coming
        return bool(current and coming and current.gives_way_to(coming[-1].definition))

    def _wake(self, current: Iteration) -> bool:
        """Go to the end of a wait. False if a stop or a new version has ended it, and no cue."""
        cue, self.beat = self._next_cue(), self.due
        is_replaced = self._gives_way() and self._coming[0].from_beat <= self.beat
        if not cue or is_replaced or self.beat >= self.stop_at:
            return False
        current.wake(cue, self.beat)
        self._cues.last_met[cue.name] = self.beat
        return True

    def _end_pass(self, current: Iteration, length: float) -> None:
        self._iteration = None
        if not (current.is_closed and current.is_at_the_top):
            self.iterations += 1
            self._passes += not current.is_closed
            self.cache.end_iteration(self.beat)
        is_regular = not (current.is_endless or current.met or current.is_closed)
        current.version.length = length if is_regular else None
        self._check_times()

    def _check_times(self) -> None:
        """Stop if it has run out, or rest until a start or a definition that was given ahead.

        All that it has played rings on, but for what would never end.
        """
        self.restarts = [beat for beat in self.restarts if beat >= self.beat]
        times = self.version.definition.times
        is_replaced = self._coming and self._coming[0].from_beat <= self.beat
        if times is None or self._passes < times or is_replaced or self.beat >= self.stop_at:
            return

        def is_meant(synth: SynthNode) -> bool:
            head = synth.playhead
            is_endless = head.ends_at() == math.inf if head else synth.graph.waits_for_release
            return is_endless and synth.dur is None and self._has_played(synth)

        self.tidy(self.beat, self._release, self.strip.tree.top, is_meant)
        if ahead := [*self.restarts, *(version.from_beat for version in self._coming)]:
            self.beat, self._passes = self.loop.first_beat(min(ahead)), 0
            self.has_started = False
        else:
            self._told_to_stop_at, self.stop_at = self.stop_at, self.beat

    def _commit(self, current: Iteration) -> None:
        calls, current.calls = current.calls, []
        for call in calls:
            self.schedule(*call)

    def _release(self, node: GroupNode, is_meant: Callable[[SynthNode], bool]) -> None:
        for synth in node.voices():
            if is_meant(synth) and synth.is_held():
                self.timeline.run_in_turn(synth, synth.release)

    def _is_replaced(self) -> bool:
        """Whether a new version is due to replace an endless one, on a multiple of `quant`."""
        return bool(self._coming) and self.beat >= self.loop.first_beat(self._coming[0].from_beat)

    def _new_iteration(self) -> Iteration:
        self._skip_what_is_past()
        self._first_beat = min(self._first_beat, self.beat)
        self.restarts = [beat for beat in self.restarts if beat > self.beat]
        while self._coming and self._coming[0].from_beat <= self.beat:
            self.version, self._passes = self._coming.pop(0), 0
            if self.version.strip is not self.strip:
                self.tidy(self.beat, self.strip.let_go, self.loop)
                self.strip, self.place = self.version.strip, self.version.place
            if self.version.definition.seed != self.random_state.seed:
                self.random_state = LoopRandomState(self.version.definition.seed)
        if self.version.definition.swaps_numpy:
            self.random_state.swap_numpy()
        return Iteration(self, self.version, self.beat, self._heard_from)

    def _skip_what_is_past(self) -> None:
        """Leave out the whole iterations that a suspend has missed. The last one runs unheard."""
        past = self.timeline.beat_before(_FAR_BEHIND_SECONDS)
        if (length := self.version.length) and self.beat + length < past:
            self.beat = snapped(self.beat + (past - self.beat) // length * length)

    def _finish(self) -> None:
        self.is_over = True
        self._cues.drop_from(self.cues_until, self)
        self.cache.release_all(self.stop_at)
        for strip in self.strips:
            self.tidy(self.stop_at, strip.let_go, self.loop)
        self._coming, self._proven = [], []
        self.loop.run_ended(self)
