"""Whether a session's beat could jump without anybody noticing."""

import math
import threading

from ..runtime.stacks import frame_of
from ..session.core.timeline import is_kept
from ..session.live.logical_time import LiveLogicalTime
from ..session.live.session import LiveSession

# Code that has slept this lately is in the middle of a phrase.
PHRASE_SECONDS = 2.0


class IdleWatch:
    """Call its methods under the session's lock."""

    def __init__(self, session: LiveSession) -> None:
        self._session = session
        self._asleep_at = -math.inf

    def look(self) -> None:
        """Call this often. Between two sleeps, nothing shows that a script is counting beats."""
        if not self._session.scheduler.runs and _is_anybody_asleep():
            self._asleep_at = self._session.clock()

    def is_idle(self) -> bool:
        """Whether nothing sounds or waits for a beat."""
        session, timeline = self._session, self._session.timeline
        if session.scheduler.runs or timeline.immediate.calls or session.tree.top.voices():
            return False
        self.look()
        if session.clock() < self._asleep_at + PHRASE_SECONDS:
            return False
        return all(is_kept(entry.action) for entry in timeline.pending())


def _is_anybody_asleep() -> bool:
    frames = (frame_of(thread.ident or 0) for thread in threading.enumerate())
    return any(frame and frame.f_code is LiveLogicalTime.advance.__code__ for frame in frames)
