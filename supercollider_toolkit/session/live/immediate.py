"""Calls that have no logical time, as at the prompt.

They wait a moment for company. If the code then sleeps, they turn out to be the start of a phrase
and get an exact time. Otherwise they are sent to be played at once.
"""

import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeAlias

from ..core.timeline import Action, Arguments, Target

GATHER_SECONDS = 0.003
_LONGEST_GATHER = 0.02
_LONGEST_HOLD = 0.5

# The calling thread, the call's number, and what an entry of the timeline has.
ImmediateCall: TypeAlias = tuple[int, int, Target | None, Action | None, Arguments]


class ImmediateQueue:
    """Used under the timeline's lock, but for `holding`."""

    def __init__(self, counter: Iterator[int], wake: Callable[[], None]) -> None:
        self.calls: list[ImmediateCall] = []
        # The second of the timed bundle that the calls must not overtake.
        self.not_before = -math.inf
        self._counter, self._wake = counter, wake
        self._first_added = self._last_added = 0.0
        self._holders: list[int] = []

    def add(
        self,
        synth: Target | None,
        action: Action | None,
        given: Arguments,
        after: float = -math.inf,
    ) -> None:
        """Queue an action to run at once, but behind what was timed for `after`."""
        self._last_added = time.monotonic()
        if after > self.not_before:
            self.not_before = after
        if not self.calls:
            self._first_added = self._last_added
            self._wake()
        self.calls.append((threading.get_ident(), next(self._counter), synth, action, given))

    def has_own_calls(self) -> bool:
        """Whether calls from this thread are waiting."""
        thread = threading.get_ident()
        return any(call[0] == thread for call in self.calls)

    def take(self, thread: int | None) -> list[ImmediateCall]:
        """Remove and return one thread's calls, or everybody's."""
        calls, self.calls = self.calls, []
        if thread is None:
            return calls
        self.calls = [call for call in calls if call[0] != thread]
        return [call for call in calls if call[0] == thread]

    def seconds_left(self) -> float:
        """How much longer the calls that are there should wait for others."""
        if self.calls[0][0] in self._holders:
            return min(self._first_added + _LONGEST_HOLD - time.monotonic(), GATHER_SECONDS)
        due = min(self._last_added + GATHER_SECONDS, self._first_added + _LONGEST_GATHER)
        return due - time.monotonic()

    @contextmanager
    def holding(self) -> Iterator[None]:
        """Keep this thread's calls back, so that a chord is not split by a load."""
        self._holders.append(threading.get_ident())
        try:
            yield
        finally:
            self._holders.remove(threading.get_ident())
            self._first_added = self._last_added = time.monotonic()

    def is_holding(self, thread: int) -> bool:
        return thread in self._holders
