"""Following a MIDI clock. The beat is steered by the tempo, and jumps only at a start."""

import math

from ..errors import finite
from ..session.base import BaseSession
from ..session.live.session import LiveSession
from ..session.looping.stopped_loops import StoppedLoops
from .clock_ticks import TICKS_A_BEAT, Ticks
from .messages import CONTINUE, POSITION, START, STOP, TICK

_TICKS_A_POSITION = 6
_STEERING_TICKS, _FEWEST_TICKS = 6, 4
_LOST_SECONDS = 0.5
_QUICKEST_SECONDS = 0.4
_MOST_CORRECTION = 0.3
_STEADY_TICKS, _UNHEARD_SECONDS, _UNFELT = 8 * TICKS_A_BEAT, 0.005, 0.0004


class ClockFollower:
    def __init__(self, session: BaseSession, transport: bool, delay: float) -> None:
        self._session = session
        self.configure(transport, delay)
        self._ticks = Ticks()
        self._count = 0
        # Where the song will be on the next tick, in ticks.
        self._position = 0
        # The session's beat at which the count was 0.
        self._anchor: float | None = None
        self._is_cued = self._is_stopped = False
        self._loops = StoppedLoops(session)

    def configure(self, transport: bool, delay: float) -> None:
        self._transport, self._delay = transport, finite("delay", delay, -1, 1)

    def hear(self, message: bytes, at: float) -> None:
        status = message[0] if message else None
        if self._session.closed:
            return
        if status == TICK:
            self._tick(at + self._delay)
        elif status == POSITION and len(message) == 3:
            self._position = (message[2] << 7 | message[1]) * _TICKS_A_POSITION
        elif status in (START, CONTINUE):
            self._position = 0 if status == START else self._position
            self._is_cued, self._is_stopped = True, False
        elif status == STOP:
            self._is_cued, self._is_stopped = False, True
            self._stop_loops()

    def _seconds(self, at: float) -> float:
        session = self._session
        return session.server_clock.from_steady(at) if isinstance(session, LiveSession) else at

    def _tick(self, seconds: float) -> None:
        """Ticks are kept in the system's time, which does not step when the sound drops out."""
        times = self._ticks.times
        is_after_a_rest = (
            self._is_cued
            and len(times) > 1
            and seconds - times[-1] > 1.5 * (times[-1] - times[0]) / (len(times) - 1)
        )
        if times and (is_after_a_rest or seconds - times[-1] > _LOST_SECONDS):
            self._ticks.clear()
            self._anchor = None
        self._ticks.add(seconds)
        self._count += 1
        if self._is_cued:
            self._is_cued = False
            self._begin(self._seconds(seconds))
        self._position += not self._is_stopped
        is_due = len(times) == _FEWEST_TICKS or self._count % _STEERING_TICKS == 0
        if is_due and len(times) >= _FEWEST_TICKS and not self._ticks.held_up:
            self._steer()

    def _begin(self, seconds: float) -> None:
        """The song's place in its bar becomes ours, in the next bar that nothing was sent for."""
        session, beats = self._session, self._position / TICKS_A_BEAT
        self._stop_loops()
        with session.lock:
            present = session.tempo.beat_at(seconds)
            bar = session.meter.next_bar(max(self._free_beat(), present) + 1e-3)
            beat = bar + beats % session.meter.length_at(bar)
            if self._transport:
                session.tempo.skip(seconds, beat, session.tempo.bpm_at(present))
            else:  # what plays on must not jump, and is eased onto the nearest beat
                beat = beats + round(present - beats)
            self._anchor = beat - self._count / TICKS_A_BEAT
        self._loops.start_again(session.meter.next_bar(beat))
        session.timeline.wake()

    def _stop_loops(self) -> None:
        if self._transport:
            self._loops.stop_all()

    def _free_beat(self) -> float:
        return max(self._session.timeline.soonest_beat(), self._session.moment())

    def _steer(self) -> None:
        session, line = self._session, self._ticks.line()
        if not line.period > 60 / (TICKS_A_BEAT * 1000):  # they came in a heap
            return
        bpm = 60 / (TICKS_A_BEAT * line.period)
        with session.lock:
            beat = self._free_beat()
            ahead = (session.tempo.seconds_at(beat) - self._seconds(line.time)) / line.period
            theirs = (self._count + ahead) / TICKS_A_BEAT
            if self._anchor is None and line.ticks >= TICKS_A_BEAT:
                self._anchor = beat - theirs
            if self._anchor is not None:
                behind = (self._anchor + theirs - beat) * 60 / bpm
                # The better the line is known, the more gently it is made for.
                seconds = max(_QUICKEST_SECONDS, line.ticks * line.period / 2)
                seconds /= max(1, math.sqrt(abs(behind) / 0.003))
                correction = behind / max(seconds, _QUICKEST_SECONDS)
                most = _MOST_CORRECTION
                if line.ticks >= _STEADY_TICKS:  # a slip too small to hear must not shake the tempo
                    most = min(most, _UNFELT * max(1, (behind / _UNHEARD_SECONDS) ** 2))
                bpm *= 1 + min(max(correction, -most), most)
            session.timeline.set_bpm(beat, max(bpm, 1))
