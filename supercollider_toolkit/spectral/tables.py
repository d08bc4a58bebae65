"""A shape on the server: a buffer with its level in dB at each bin, kept up with its edits."""

import math

import numpy as np

from ..engine import wire
from ..music.ramps import Ramp
from ..runtime.handles import impl
from ..session.base import BaseSession
from ..session.core.timeline import outlives_stop
from .automation import ShapeAutomation
from .responses import Levels
from .shapes import Shape

# How often a ramp is drawn anew. The frames' windows smooth the steps.
_STEP_SECONDS = 0.01


class LevelTable:
    """A curve input's buffer in one session."""

    def __init__(self, session: BaseSession, size: int, shape: Shape) -> None:
        self._session, self._timeline = session, session.timeline
        self._bin_width = session.sample_rate / size
        self._hz = np.linspace(0, session.sample_rate / 2, size // 2 + 1, dtype=np.float64)
        self._levels = shape.levels(self._hz, session.sample_rate, size)
        self._automation: ShapeAutomation | None = None
        self._fade: tuple[Levels, Ramp] | None = None
        self._is_due = False
        self._sent_for = -math.inf
        column = self._levels.astype(np.float32)[:, None]
        self.buffer = session.resources.load_buffer(lambda: column, round(session.sample_rate))
        self.follow(shape)

    def follow(self, shape: Shape, over: float = 0) -> None:
        """Fade to another shape, at the caller's logical time."""
        over = self._session.logical_time.scaled(over)
        self._session.submit(None, self._switch_to, impl(shape).automation_in(self._session), over)

    @outlives_stop
    def _switch_to(self, automation: ShapeAutomation, over: float) -> None:
        self._fade = (self._levels, Ramp(0, 1, self._timeline.beat, over)) if over else None
        self._automation = automation
        self.send()

    def send(self) -> None:
        """Send the levels if they have changed, and again while they move. Call it in an action."""
        timeline, automation = self._timeline, self._automation
        assert automation
        for each in (automation, *automation.parts):
            each.tables.add(self)
        if timeline.overtakes(self._sent_for):  # what was sent ahead would undo a knob's edit
            return self._again_at(timeline.beat_just_after(self._sent_for))
        levels = self._faded(automation.at(timeline.beat).levels(self._hz, self._bin_width))
        if not np.array_equal(levels, self._levels):
            self._levels = levels
            message = wire.set_samples(self.buffer.number, 0, levels.astype(np.float32))
            self._session.resources.contents[self.buffer] = message  # for a new server, or a take
            timeline.emit(message)
            self._sent_for = max(self._sent_for, timeline.sent_for())
        if automation.is_moving or self._fade:
            self._again_at(timeline.beat_in(_STEP_SECONDS))

    def _faded(self, levels: Levels) -> Levels:
        if self._fade and (part := self._fade[1].value_at(self._timeline.beat)) < 1:
            gain = 10 ** (self._fade[0] / 20) * (1 - part) + 10 ** (levels / 20) * part
            return np.asarray(20 * np.log10(gain))
        self._fade = None
        return levels

    def _again_at(self, beat: float) -> None:
        if not self._is_due:
            self._is_due = True
            self._timeline.follow_up(beat, None, self._send_again)

    @outlives_stop
    def _send_again(self) -> None:
        self._is_due = False
        self.send()
