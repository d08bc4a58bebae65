"""A piece's logical time in a render. As it moves on, the loops and the feed take their steps."""

import itertools
import math
from collections.abc import Callable
from typing import Protocol

from ...audio import limits
from ...errors import RenderError, UsageError
from ...music.meter import snapped
from ..core.logical_time import Cursor, LogicalTime
from ..core.timeline import Action, Arguments, Target, Timeline
from ..looping.scheduler import LoopScheduler

# With no length given, loops get so long to stop by themselves.
_LOOP_PATIENCE_SECONDS, _LOOP_PATIENCE_STEPS = 900, 50_000
_MOST_SLEEPS_AFTER_THE_END = 10_000


class Overrun(BaseException):
    """Ends a piece that sleeps on for ever, as a live one may, past the end of its render."""


class Feed(Protocol):
    """What stands in for the controllers. `due` is in seconds, and infinite once it has ended."""

    due: float

    def step(self) -> None: ...


class OfflineLogicalTime(LogicalTime):
    def __init__(self, timeline: Timeline) -> None:
        super().__init__(timeline)
        self.scheduler = LoopScheduler(timeline, self)
        self.feed: Feed | None = None
        # The seconds that the render lasts, if it has been told.
        self.length = math.inf
        self._tempo = timeline.tempo
        self._beat = 0.0
        self._sleeps_after_the_end = 0

    def last_beat(self) -> float:
        return self._beat if self.length == math.inf else self._tempo.beat_at(self.length)

    def advance(self, beats: float) -> None:
        self._beat += beats
        if self.scheduler.runs or self.feed:
            reached = snapped(self._beat)
            self._run_while(lambda beat: beat < reached and self._is_in_the_render(beat))
        if self.length < math.inf and not self._is_in_the_render(self._beat - beats):
            self._sleeps_after_the_end += 1
            if self._sleeps_after_the_end > _MOST_SLEEPS_AFTER_THE_END:
                raise Overrun

    def advance_to_the_end(self) -> None:
        """Go on until the render's length or, if it has none, until the loops and the feed end."""
        seconds_at = self._tempo.seconds_at
        steps, limit = itertools.count(), seconds_at(self._beat) + _LOOP_PATIENCE_SECONDS

        def is_due(beat: float) -> bool:
            nonlocal steps, limit
            self._beat = max(self._beat, beat)
            if self.length < math.inf:
                return self._is_in_the_render(beat)
            if self.feed and self.feed.due < math.inf:
                steps, limit = itertools.count(), self.feed.due + _LOOP_PATIENCE_SECONDS
            runs = (run for run in self.scheduler.runs if not run.loop.ends_by_itself)
            endless = [run.loop.name for run in runs if run.stop_at == math.inf]
            is_over = next(steps) > _LOOP_PATIENCE_STEPS or seconds_at(beat) > limit
            if endless and is_over:
                raise RenderError(
                    f"The piece never ends: the loop {', '.join(endless)} is left running. "
                    "Stop it, or give the render a length in seconds"
                )
            limits.check_length("The piece", seconds_at(beat))
            return True

        self._run_while(is_due)

    def _own_beat(self) -> float:
        return self._beat

    def _submit(
        self, cursor: Cursor | None, synth: Target | None, action: Action | None, given: Arguments
    ) -> None:
        if self._timeline.closed:
            raise UsageError(self._timeline.closed)
        beat = cursor.beat if cursor else self._beat
        if beat < 0:
            raise UsageError(f"Beat {beat:g} is before the render begins")
        self._timeline.schedule(beat, synth, action, given)

    def _is_in_the_render(self, beat: float) -> bool:
        return self.length == math.inf or self._tempo.seconds_at(beat) < self.length

    def _run_while(self, is_due: Callable[[float], bool]) -> None:
        """Run the loops' steps and the feed's, in order. Either may change the tempo."""
        while (feed := self.feed) and feed.due < math.inf:
            self.scheduler.run_while(lambda beat: beat < self._fed_beat() and is_due(beat))
            if not is_due(self._fed_beat()):
                return
            with self._under(Cursor(self._timeline, self._fed_beat(), is_unswung=True)):
                feed.step()
        self.scheduler.run_while(is_due)

    def _fed_beat(self) -> float:
        assert self.feed
        return snapped(self._tempo.beat_at(self.feed.due))
