"""How the server's time tags relate to the sound card's time, which is the session's."""

import statistics
from bisect import bisect_right
from collections import deque
from itertools import pairwise
from operator import itemgetter

# An error beyond this is a suspend or a new server, and is accepted rather than made up for.
SLIP_SECONDS = 0.25
_SETTLING_SECONDS = 0.25
_STEEPEST_CORRECTION = 0.05
_STEEPEST_DRIFT = 0.02
_KEPT_SECONDS = 2


class Drift:
    """How far the tags' time is ahead at each second of the session: a line through some knots.

    It changes only beyond what has been sent, and without a step, so no note overtakes another.
    """

    def __init__(self) -> None:
        # What the server's count of frames read, in seconds, as the session began.
        self.origin: float | None = None
        self._line: tuple[list[tuple[float, float]], float] = ([(0.0, 0.0)], 0.0)
        self._measured: deque[tuple[float, float]] = deque(maxlen=6)

    def at(self, seconds: float) -> float:
        knots, slope = self._line
        index = bisect_right(knots, seconds, key=itemgetter(0))
        start, offset = knots[max(index - 1, 0)]
        if index == 0:
            return offset
        if index < len(knots):
            slope = (knots[index][1] - offset) / (knots[index][0] - start)
        return offset + slope * (seconds - start)

    def reset(self, offset: float) -> None:
        self.origin, self._line = None, ([(0.0, offset)], 0.0)

    def measure(self, tag: float, meant: float, counted: float, free_from: float) -> bool:
        """A bundle with this tag, meant for that second, ran as the server had counted so far.

        Returns whether the sound has slipped against the session.
        """
        has_slipped = self.origin is not None and abs(counted - self.origin - meant) > SLIP_SECONDS
        if self.origin is None or has_slipped:
            self.origin = counted - meant
            self._measured.clear()
        seconds = counted - self.origin
        self._measured.append((seconds, tag - seconds))
        # A dropout is a step, which the median passes over.
        slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairwise(self._measured) if b[0] > a[0]]
        slope = statistics.median(slopes) if len(slopes) > 2 else 0.0
        slope = min(max(slope, -_STEEPEST_DRIFT), _STEEPEST_DRIFT)

        def expected(when: float) -> float:
            return tag - seconds + slope * (when - seconds)

        held = self.at(free_from)
        error = abs(expected(free_from) - held)
        settled = free_from + max(_SETTLING_SECONDS, error / _STEEPEST_CORRECTION)
        kept = [knot for knot in self._line[0] if seconds - _KEPT_SECONDS < knot[0] < free_from]
        oldest = min([seconds - _KEPT_SECONDS, free_from - 1])
        knots = [(oldest, self.at(oldest)), *kept, (free_from, held), (settled, expected(settled))]
        self._line = (knots, slope)
        return has_slipped
