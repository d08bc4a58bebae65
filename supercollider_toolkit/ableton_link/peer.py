"""The process that is our peer on the network. Link is GPL, and only this imports it."""

import math
import time
from collections import deque
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from ..errors import DeviceError
from ..mapping.workers.pipes import GONE, Pipes, to_parent
from .callback_timer import CallbackTimer
from .messages import (
    CounterAddress,
    Join,
    Report,
    SetPhase,
    ShareTransport,
    TempoStep,
    Transport,
)

_POLL_SECONDS, _REPORT_SECONDS = 0.004, 0.05
# Link takes some fifty round trips to measure a peer's clock, and counts the peer after that.
_SEARCH_SECONDS = 1.0
_SUSPEND_SECONDS = 2.0
# A stop from longer ago is one that Link has only repeated, as it does when the tempo changes.
_FRESH_SECONDS = 1.0
# With bars this long, Link's beats are counted from the origin that all peers share.
_ENDLESS_BAR = 1e9
# A tempo travels as whole microseconds a beat.
_SAME_TEMPO = 2e-5


class ClockOffset:
    """How far a clock is ahead of `time.perf_counter`.

    It is read first, so a delay between the two can only lower a reading. So can the 16 ms steps
    of the system's time on Windows. The highest of the recent readings is right.
    """

    def __init__(self) -> None:
        self._readings: deque[float] = deque(maxlen=64)
        self.seconds = math.nan

    def read(self, seconds: float) -> None:
        self._readings.append(seconds - time.perf_counter())
        self.seconds = max(self._readings)


class Peer:
    """`make_link` is the class `link.Link`."""

    def __init__(self, make_link: Any, bpm: float, pipes: Pipes) -> None:
        self._make_link, self._bpm, self._pipes = make_link, bpm, pipes
        self._steps: deque[TempoStep] = deque()
        self._changes = self._step = 0
        self._shares_transport = False
        self._searching_until = -math.inf
        self._timer: CallbackTimer | None = None
        self._join()

    def serve(self, queue: "SimpleQueue[Any]") -> None:
        reported: Report | None = None
        while True:
            with suppress(Empty):
                if (message := queue.get(timeout=_POLL_SECONDS)) is GONE:
                    break
                self._take(message)
            report = self._poll()
            if not report.peers and report.time < self._searching_until:
                continue
            self._searching_until = -math.inf
            is_due = not reported or report.time > reported.time + _REPORT_SECONDS
            if is_due or _news(reported) != _news(report):
                self._pipes.send(reported := report)
        del self._link  # its destructor tells the peers that we have left

    def _join(self) -> None:
        """Of two groups that meet, Link keeps the older. So a new peer never sets the tempo."""
        self._link = self._make_link(self._bpm)
        self._link.startStopSyncEnabled = self._shares_transport
        self._link.enabled = True
        self._is_playing = False
        # Link's time for the transport until somebody first starts or stops it. Then it is None.
        self._unset: int | None = self._link.captureAppSessionState().timeForIsPlaying()
        self._searching_until = time.perf_counter() + _SEARCH_SECONDS
        # Link's is CLOCK_MONOTONIC_RAW on Linux, which runs at a pace of its own.
        self._to_link, self._to_system = ClockOffset(), ClockOffset()
        self._read_clocks()

    def _read_clocks(self) -> None:
        self._to_link.read(self._link.clock().micros() / 1e6)
        self._to_system.read(time.time())

    def _micros(self, seconds: float) -> int:
        return round((seconds + self._to_link.seconds) * 1e6)

    def _take(self, message: Any) -> None:
        link = self._link
        state = link.captureAppSessionState()
        match message:
            case TempoStep():
                self._steps.append(message)
            case SetPhase(at, phase, quantum) if not link.numPeers():
                state.requestBeatAtTime(phase, self._micros(at), quantum)
                link.commitAppSessionState(state)
            case ShareTransport(on):
                link.startStopSyncEnabled = self._shares_transport = on
            case Transport(at, is_playing):
                state.setIsPlaying(is_playing, self._micros(at))
                link.commitAppSessionState(state)
                self._is_playing, self._unset = is_playing, None
            case CounterAddress():
                if self._timer:
                    self._timer.stop()
                self._timer = CallbackTimer(message)

    def _poll(self) -> Report:
        before = self._to_system.seconds
        self._read_clocks()
        if self._to_system.seconds > before + _SUSPEND_SECONDS:
            self._join()  # Link's clock has stood still, and its measure of the peers' is wrong
        peers, state = self._link.numPeers(), self._link.captureAppSessionState()
        now, steps = time.perf_counter(), self._steps
        if not math.isclose(state.tempo(), self._bpm, rel_tol=_SAME_TEMPO):
            self._bpm = state.tempo()
            self._changes += 1
        while steps and (steps[0].commit_at <= now or steps[0].after != self._changes):
            if (step := steps.popleft()).after == self._changes:
                state.setTempo(step.bpm, self._micros(step.time))
                self._link.commitAppSessionState(state)
                self._bpm, self._step = step.bpm, step.number
        self._poll_transport(state, now)
        return Report(
            now,
            state.beatAtTime(self._micros(now), _ENDLESS_BAR),
            self._bpm,
            peers,
            self._is_playing,
            self._changes,
            self._step,
            self._to_system.seconds,
            self._timer.count_began if self._timer else None,
        )

    def _poll_transport(self, state: Any, now: float) -> None:
        micros = state.timeForIsPlaying()
        at = micros / 1e6 - self._to_link.seconds
        # Link calls a newcomer stopped even if the band plays, whose stop then moves only the time.
        is_first = self._unset not in (None, micros) and at > now - _FRESH_SECONDS
        if is_first or state.isPlaying() != self._is_playing:
            self._is_playing, self._unset = state.isPlaying(), None
            self._pipes.send(Transport(at, self._is_playing))


def _news(report: Report | None) -> object:
    return report and (report.peers, report.changes, report.is_playing)


def main() -> None:
    with to_parent() as (pipes, queue):
        if isinstance(first := queue.get(), Join):
            try:
                from link import Link

                peer = Peer(Link, first.bpm, pipes)
            except (ImportError, RuntimeError) as error:
                pipes.send(DeviceError(f"Ableton Link did not start: {error}"))
            else:
                peer.serve(queue)
