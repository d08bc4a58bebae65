"""A shape on the server: a buffer with its level in dB at each bin, kept up with its edits."""

import math

import numpy as np

from ..engine import wire
from ..music.ramps import Ramp
from ..runtime.handles import impl
from ..session.base import Session
from ..session.core.timeline import outlives_stop
from .automation import ShapeAutomation
from .responses import Levels
from .shapes import Shape

# How often a ramp is drawn anew. The frames' windows smooth the steps.
_STEP_SECONDS = 0.01


class LevelTable:
    """A curve input's buffer in one session."""

    def __init__(self, session: Session, size: int, shape: Shape) -> None:
        self._session = session
        self._bin_width = session.sample_rate / size
        self._hz = np.linspace(0, session.sample_rate / 2, size // 2 + 1, dtype=np.float64)
        self._levels = shape.levels(self._hz, session.sample_rate, size)
        self._automation: ShapeAutomation | None = None
        self._fade: tuple[Levels, Ramp] | None = None
        self._is_due = False
        self._sent_for = -math.inf
        column = self._levels.astype(np.float32)[:, None]
        self.buffer = session.load_buffer(lambda: column, round(session.sample_rate))
        self.follow(shape)

    def follow(self, shape: Shape, over: float = 0) -> None:
        """Fade to another shape, at the caller's logical time."""
        self._session.submit(None, self._switch_to, impl(shape).automation_in(self._session), over)

    @outlives_stop
    def _switch_to(self, automation: ShapeAutomation, over: float) -> None:
        self._fade = (self._levels, Ramp(0, 1, self._session.beat, over)) if over else None
        self._automation = automation
        self.send()

    def send(self) -> None:
        """Send the levels if they have changed, and again while they move. Call it in an action."""
        session, automation = self._session, self._automation
        assert automation
        for each in (automation, *automation.parts):
            each.tables.add(self)
        if session.overtakes(self._sent_for):  # what was sent ahead would undo a knob's edit
            return self._again_at(session.tempo.beat_at(self._sent_for + 1e-5))
        levels = self._faded(automation.at(session.beat).levels(self._hz, self._bin_width))
        if not np.array_equal(levels, self._levels):
            self._levels = levels
            message = wire.set_samples(self.buffer.number, 0, levels.astype(np.float32))
            session.bus_values[self.buffer] = message  # for a new server, or a take
            session.emit(message)
            self._sent_for = max(self._sent_for, session.time_sent_for())
        if automation.is_moving or self._fade:
            self._again_at(session.beat_in(_STEP_SECONDS))

    def _faded(self, levels: Levels) -> Levels:
        if self._fade and (part := self._fade[1].value_at(self._session.beat)) < 1:
            gain = 10 ** (self._fade[0] / 20) * (1 - part) + 10 ** (levels / 20) * part
            return np.asarray(20 * np.log10(gain))
        self._fade = None
        return levels

    def _again_at(self, beat: float) -> None:
        if not self._is_due:
            self._is_due = True
            self._session.follow_up(beat, None, self._send_again)

    @outlives_stop
    def _send_again(self) -> None:
        self._is_due = False
        self.send()
