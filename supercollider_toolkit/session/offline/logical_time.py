"""A piece's logical time in a render. As it moves on, the loops and the feeds take their steps."""

import itertools
import math
from collections.abc import Callable
from typing import Protocol

from ...audio import limits
from ...errors import RenderError, UsageError, suggest
from ...music.meter import snapped
from ..core.logical_time import Cursor, LogicalTime
from ..core.timeline import Action, Arguments, Target
from ..looping.scheduler import LoopScheduler
from .timeline import OfflineTimeline

# With no length given, loops get so long to stop by themselves.
_LOOP_PATIENCE_SECONDS, _LOOP_PATIENCE_STEPS = 900, 50_000
_MOST_SLEEPS_AFTER_THE_END = 10_000


class Overrun(BaseException):
    """Ends a piece whose render has failed, or that sleeps on for ever past its end."""


class Feed(Protocol):
    """What has steps to take. `due` is in seconds, and infinite while it has none."""

    @property
    def due(self) -> float: ...

    def step(self) -> None: ...


class OfflineLogicalTime(LogicalTime):
    _timeline: OfflineTimeline

    def __init__(self, timeline: OfflineTimeline) -> None:
        super().__init__(timeline)
        self.scheduler = LoopScheduler(timeline, self)
        # What stands in for the controllers, and the async handlers that it has called.
        self.feed: Feed | None = None
        self.handlers: Feed | None = None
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
        if self._timeline.failure:
            raise Overrun
        if self.length < math.inf and not self._is_in_the_render(self._beat - beats):
            self._sleeps_after_the_end += 1
            if self._sleeps_after_the_end > _MOST_SLEEPS_AFTER_THE_END:
                raise Overrun

    def advance_to_the_end(self) -> None:
        """Go on until the render's length or, if it has none, until the loops and feeds end."""
        seconds_at = self._tempo.seconds_at
        steps, limit = itertools.count(), seconds_at(self._beat) + _LOOP_PATIENCE_SECONDS

        def is_due(beat: float) -> bool:
            nonlocal steps, limit
            self._beat = max(self._beat, beat)
            if self.length < math.inf:
                return self._is_in_the_render(beat)
            if self.feed and self.feed.due < math.inf:
                steps, limit = itertools.count(), self.feed.due + _LOOP_PATIENCE_SECONDS
            is_over = next(steps) > _LOOP_PATIENCE_STEPS or seconds_at(beat) > limit
            if is_over and (endless := self._endless()):
                raise RenderError(
                    f"The piece never ends: {endless} is left running. "
                    "Stop it, or give the render a length in seconds"
                )
            limits.check_length("The piece", seconds_at(beat))
            return True

        self._run_while(is_due)

    def warn_of_unmet_syncs(self) -> None:
        """Call it when the piece is over. A name that nothing has cued may well be misspelt."""
        cued = self.scheduler.cues.names
        for run in self.scheduler.runs:
            if (name := run.awaited) and name not in cued and run.stop_at == math.inf:
                hint = f" {suggest(name, cued)}" if cued else ""
                self._timeline.warn(
                    f"Loop {run.loop.name!r} waits for {name!r}, which nothing has cued.{hint}"
                )

    def _endless(self) -> str | None:
        """What may well run for ever."""
        runs = (run for run in self.scheduler.runs if not run.loop.ends_by_itself)
        going = (run for run in runs if run.due < math.inf and not run.will_run_out)
        if names := [run.loop.name for run in going if run.stop_at == math.inf]:
            return f"the loop {', '.join(names)}"
        return "an async handler" if self.handlers and self.handlers.due < math.inf else None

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
        """Run the loops' steps and the feeds', in order. Any may change the tempo."""

        def goes_on(beat: float) -> bool:
            return not self._timeline.failure and is_due(beat)

        while feed := self._next_feed():
            self.scheduler.run_while(lambda beat: beat < self._beat_of(feed) and goes_on(beat))
            if not goes_on(beat := self._beat_of(feed)):
                return
            with self._under(Cursor(self._timeline, beat, is_unswung=True)):
                feed.step()
        self.scheduler.run_while(goes_on)

    def _next_feed(self) -> Feed | None:
        feeds = [each for each in (self.handlers, self.feed) if each and each.due < math.inf]
        return min(feeds, key=lambda each: each.due, default=None)

    def _beat_of(self, feed: Feed) -> float:
        return snapped(self._tempo.beat_at(feed.due))
