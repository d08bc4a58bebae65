"""A render's timeline, whose actions are run into a score once the piece has filled it."""

import heapq
from collections.abc import Callable

from ...engine.options import BLOCK_FRAMES
from ...engine.wire import Value
from ...errors import RenderError, log
from ...music.meter import Swing
from ..core.logical_time import cursor_in_force
from ..core.timeline import Action, Arguments, Target, Timeline
from ..nodes.synth import SynthNode


class OfflineTimeline(Timeline):
    closed: str | None = None
    # Whether a loop or a handler that raises ends the render, and the error if one has.
    is_strict = False
    failure: RenderError | None = None

    def __init__(self, sample_rate: int) -> None:
        super().__init__(sample_rate, BLOCK_FRAMES)
        # The commands for each frame.
        self.score: list[tuple[int, list[bytes]]] = [(0, self.emitted)]
        self.synth_names: dict[int, str] = {}
        # If it is fed, each synth's changes so far, which a knob may have to take over from.
        self.changes: dict[Target, list[tuple[float, dict[str, Value]]]] = {}
        # To be given once the render is done, since a warning may be turned into an exception.
        self.warnings: dict[str, None] = {}
        self._starts: list[tuple[float, str]] = []

    def clock(self) -> float:
        return self.seconds

    def warn(self, problem: str) -> None:
        self.warnings[problem] = None

    def report_failure(self, what: str, outcome: str, problem: str, error: BaseException) -> None:
        if not self.is_strict:
            message = f"{what} failed{outcome and f', {outcome}'}:\n{problem}"
            # A program that watches the log hears of it there too, as it does live.
            if log.hasHandlers() and message not in self.warnings:
                log.error("%s", message, extra={"is_warned": True})
            self.warn(message)
        elif not self.failure:
            self.failure = RenderError(f"{what} failed:\n{problem}")
            self.failure.__cause__ = error

    def run_until(self, end: float, before_each: Callable[[float], None]) -> None:
        """Run the actions that fall before `end` seconds. `before_each` is told their times."""
        entries = self.entries
        while entries and (time := self.tempo.seconds_at(entries[0][0])) < end:
            before_each(time)
            self.beat, self.call, _, synth, action, arguments = heapq.heappop(entries)
            self.move_to(time)
            if isinstance(synth, SynthNode):
                self.synth_names[synth.id] = synth.desc.name  # a hot swap gives it a new id
                if action is None:
                    self._starts.append((time, synth.desc.name))
            self.run(synth, action, arguments)

    def move_to(self, seconds: float) -> None:
        self.seconds = max(seconds, self.seconds)
        frame = round(self.seconds * self.sample_rate)
        if frame != self.score[-1][0]:
            if not self.emitted and len(self.score) > 1:
                self.score.pop()
            self.emitted = []
            self.score.append((frame, self.emitted))

    def last_scheduled_beat(self) -> float:
        return max((entry[0] for entry in self.entries), default=0.0)

    def started_before(self, seconds: float) -> str:
        """The instruments that were started most recently before a moment."""
        names = (name for time, name in reversed(self._starts) if time <= seconds + 1e-4)
        return ", ".join(list(dict.fromkeys(names))[:3]) or "nothing"


class FedTimeline(OfflineTimeline):
    """That of a render in which a MIDI file stands in for the controllers."""

    def schedule(
        self,
        beat: float,
        synth: Target | None,
        action: Action | None,
        arguments: Arguments = (),
        swing: Swing | None = None,
    ) -> None:
        if isinstance(synth, SynthNode) and action in (synth.set, synth.ramp):
            self.changes.setdefault(synth, []).append((beat, arguments[0]))
        if (cursor := cursor_in_force.get()) and cursor.timeline is self and cursor.is_unswung:
            swing = Swing()
        super().schedule(beat, synth, action, arguments, swing)
