"""Estimating the steady beat behind a MIDI clock's jittery ticks."""

from collections import deque
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

TICKS_A_BEAT = 24

_WINDOWS = (12, 24, 48, 96, 192, 384)
# In standard deviations: how far two windows may disagree, and how late a tick is an outlier.
_AGREEMENT, _OUTLIER = 2.5, 4.0
# A tempo that has held takes more to be doubted: by chance alone, 2.5 is passed every half minute.
_STEADY_AGREEMENT = 4.0
_LEAST_JITTER = 1e-4
# An interval so many times the usual one is a stall, and one as much shorter is the heap behind it.
_ODD, _USUAL_TICKS = 1.8, 48
# Ticks that stay behind, but come evenly so many times, have a new tempo.
_EVEN_TICKS = 4


class TickFit(NamedTuple):
    """When the latest tick should have come, the seconds between ticks, and how many say so."""

    time: float
    period: float
    ticks: int


class Ticks:
    def __init__(self) -> None:
        self.times: deque[float] = deque(maxlen=_WINDOWS[-1])
        # How many of the latest came after a stall, and so say nothing of the tempo.
        self.held_up = 0
        self._before_the_stall = 0.0
        self._even = 0
        self._is_steady = False

    def add(self, time: float) -> None:
        times = self.times
        count = min(len(times) - 1, _USUAL_TICKS)
        times.append(time)
        if count < 2:
            return
        usual, interval = (times[-2] - times[-2 - count]) / count, time - times[-2]
        self._even = self._even + 1 if usual / _ODD < interval < usual * _ODD else 0
        if not self.held_up:
            self.held_up, self._before_the_stall = int(interval > usual * _ODD), usual
            return
        held, span = self.held_up, time - times[-2 - self.held_up]
        has_caught_up = span < (held + 1.5) * self._before_the_stall
        if self._even < (1 if has_caught_up else _EVEN_TICKS):
            self.held_up = min(held + 1, len(times) - 2)
            return
        for back in range(1, held + 1):  # to where they should have come
            times[-1 - back] = time - span * back / (held + 1)
        self.held_up = 0

    def clear(self) -> None:
        self.times.clear()
        self.held_up, self._is_steady = 0, False

    def line(self) -> TickFit:
        """Through the most ticks that agree with the latest: many if steady, few after a change."""
        times = np.array(self.times) - self.times[-1]
        # Differences of intervals know nothing of the tempo, and their median nothing of stalls.
        bends = np.abs(np.diff(times, 2))
        jitter = max(float(np.quantile(bends, 0.8)) / 3.1 if len(bends) else 0, _LEAST_JITTER)
        agreement = _STEADY_AGREEMENT if self._is_steady else _AGREEMENT
        low, high, best = -np.inf, np.inf, None
        for count in dict.fromkeys(min(window, len(times)) for window in _WINDOWS):
            line = _fitted(times[-count:], jitter)
            doubt = agreement * 2 * jitter / np.sqrt(count)
            low, high = max(low, line.time - doubt), min(high, line.time + doubt)
            if best and low > high:
                break
            best = line
        assert best
        self._is_steady = best.ticks == len(times) >= _USUAL_TICKS
        return best._replace(time=best.time + self.times[-1])


def _fitted(times: NDArray[np.float64], jitter: float) -> TickFit:
    """A tick can be held up, but never comes early. So the latest are dropped first."""
    ticks = np.arange(1 - len(times), 1)
    kept = np.ones(len(times), bool)
    for _ in range(4):
        period, time = np.polyfit(ticks[kept], times[kept], 1)
        lateness = times - (time + period * ticks)
        fewer = kept & (lateness < max(_OUTLIER * jitter, lateness[kept].max() / 3))
        if fewer.sum() == kept.sum() or fewer.sum() < max(len(times) / 2, 3):
            break
        kept = fewer
    return TickFit(float(time), float(period), len(times))
