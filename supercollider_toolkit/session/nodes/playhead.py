"""The client's side of a synth's playhead: where it is, and what holds its rate.

Nothing comes back from an offline render until it is over, so where a playhead will be is worked
out from its controls. Live, the synth's own reports correct that reckoning.
"""

import math
from collections.abc import Container, Iterator
from typing import TYPE_CHECKING, Any

from ...engine import wire
from ...errors import ControlError, finite, log
from ...graph.samples.playhead import KEYBOARD, MAXIMUM_RATE, transposition
from .paging import NOTICE_SECONDS, TICK_SECONDS, Pages

if TYPE_CHECKING:
    from .synth import SynthNode

# How far a playhead can get, at full speed, before a page that is asked for now must be there.
_LEAD_SECONDS = 1.5 * MAXIMUM_RATE


def take_beats(controls: dict[str, Any]) -> float | None:
    """Remove `beats` from what was given to an instrument that plays a sample."""
    beats = controls.pop("beats", None)
    if beats is None:
        return None
    if "rate" in controls:
        raise ControlError("beats sets the rate; give only one of them")
    return finite("beats", beats, 1e-6)


class PlayheadTracker:
    """Where a synth's playhead is, in seconds of its sample, give or take `_uncertainty`.

    While it has `beats`, its rate follows the tempo, so that the sample lasts that many.
    """

    def __init__(self, synth: "SynthNode", length: float, pages: Pages | None = None) -> None:
        self.synth = synth
        self.pages = pages
        self.beats: float | None = None
        self._tree, self._timeline = synth.tree, synth.tree.timeline
        self._length = length
        self._place = self._time = self._uncertainty = 0.0

    def opening_position(self) -> wire.Value:
        """Where it starts: as in the graph, at the end if it plays backwards from 0."""
        position, rate = self._control("position"), self._rate_at(self._time)
        return 1.0 if position == 0 and isinstance(rate, float) and rate < 0 else position

    def position(self) -> float:
        return min(max(self._place / self._length, 0.0), 1.0)

    def fetch_early(self, position: wire.Value) -> None:
        """See that the page is there for a call that jumps: now, if the call is sent at once."""
        timeline, pages, due = self._timeline, self.pages, self._tree.logical_time.time_of_call()
        if not (pages and isinstance(position, float)) or due is None:
            return None
        place = position * self._length
        if due > timeline.clock() + NOTICE_SECONDS:
            return self._tree.pager.expect(pages, place, due)
        with timeline.preparing():
            pages.want(place - 1, place + 1, timeline.clock())

    def check_fit(self, beats: float) -> None:
        bpm = self._timeline.tempo.bpm_at(self._tree.logical_time.now())
        if (rate := self._length * bpm / (60 * beats)) > MAXIMUM_RATE:
            raise ControlError(
                f"To fit {self._length:.3g} s into {beats:g} beats at {bpm:g} bpm needs a rate of "
                f"{rate:.3g}, and {MAXIMUM_RATE:g} is the most"
            )

    def fitted_rate(self, beats: float) -> float:
        """The rate at which the sample lasts so many beats, at this action's tempo."""
        rate = self._length * self._timeline.steady_bpm() / (60 * beats)
        if rate > MAXIMUM_RATE:
            log.warning("%r cannot keep to its %g beats at this tempo", self.synth, beats)
        return min(rate, MAXIMUM_RATE)

    def fit(self, beats: float, quiet: bool = False) -> None:
        """Have the sample last so many beats from now on. An action."""
        if self.synth.playhead is self:
            self.synth.set({"rate": self.fitted_rate(beats)}, quiet=quiet)
            self.beats = beats

    def resync(self) -> None:
        """Move the synth's playhead to where it is reckoned to be. An action."""
        if self.synth.playhead is self:
            self.advance(self._timeline.seconds)
            self.synth.set({"position": self.position()}, quiet=True)

    def reset(self, time: float) -> None:
        """Reckon from its opening position at that second."""
        self._time = time
        self._go_to(self.opening_position())

    def start(self) -> None:
        self._time = self._timeline.seconds
        self._tree.playheads.add(self)
        self._jump(self.opening_position())

    def seek(self) -> None:
        self._jump(self._control("position"))

    def will_change(self, names: Container[str]) -> None:
        """Catch up before an action changes these controls."""
        self.advance(self._timeline.seconds)
        if "rate" in names:
            self.beats = None

    def advance(self, time: float) -> None:
        """Move on to that second. Since the last, the rate was steady or on one straight ramp."""
        if time <= self._time:
            return
        before, after = self._rate_at(self._time), self._rate_at(time)
        if isinstance(before, float) and isinstance(after, float):
            self._move((before + after) / 2, time - self._time)
        else:
            self._uncertainty += MAXIMUM_RATE * (time - self._time)
        self._time = time
        if self._is_scrubbing():
            self._go_to(self._control("position"))
        if self._loops():
            self._place %= self._length

    def correct(self, frame: float, time: float) -> None:
        """Take the frame that a live synth has reported."""
        if self.pages and time >= self._time:
            self._place, self._time, self._uncertainty = frame / self.pages.sample_rate, time, 0.0

    def ends_at(self) -> float | None:
        """When it will leave the sample if nothing changes: infinity if never, None if unknown."""
        rate, loop = self._rate_at(self._time), self._control("loop")
        if self._uncertainty or not (isinstance(rate, float) and isinstance(loop, float)):
            return None
        if "gate" in self.synth.graph.controls and self._control("gate") == 0:
            return None
        if not 0 <= self._place <= self._length:
            return self._time
        if rate == 0 or self._loops():
            return math.inf
        return self._time + ((self._length if rate > 0 else 0) - self._place) / rate

    def spans(self) -> Iterator[tuple[float, float]]:
        """The stretches of the sample that it may reach soon."""
        places = [self._place]
        soon = self.synth.value_at("position", self._time + 4 * TICK_SECONDS)
        if self._is_scrubbing() and isinstance(soon, float):
            places.append(soon * self._length)
        reach = _LEAD_SECONDS + self._uncertainty
        first, last = min(places) - reach, max(places) + reach
        if last < 0 or first > self._length:
            return
        yield first, last
        if self._loops() and first < 0:
            yield first + self._length, self._length
        if self._loops() and last > self._length:
            yield 0, last - self._length

    def wanted_rate(self, time: float) -> float | None:
        """The rate, times a keyboard instrument's pitch. None if a bus sets either."""
        names = KEYBOARD if KEYBOARD.issubset(self.synth.graph.controls) else ()
        values = {name: self.synth.value_at(name, time) for name in names}
        rate = self.synth.value_at("rate", time)
        if not isinstance(rate, float) or not all(isinstance(v, float) for v in values.values()):
            return None
        return rate * float(transposition(values)) if values else rate

    def _is_scrubbing(self) -> bool:
        ramp = self.synth.ramps.get("position")
        return ramp is not None and not ramp.has_arrived

    def _rate_at(self, time: float) -> float | None:
        rate = self.wanted_rate(time)
        return min(max(rate, -MAXIMUM_RATE), MAXIMUM_RATE) if rate and self.pages else rate

    def _move(self, rate: float, seconds: float) -> None:
        self._place += rate * seconds

    def _control(self, name: str) -> wire.Value:
        return self.synth.value_at(name, self._time)

    def _loops(self) -> bool:
        loop = self._control("loop")
        return not isinstance(loop, float) or loop >= 0.5

    def _jump(self, position: wire.Value) -> None:
        self._go_to(position)
        if self.pages:
            self._tree.pager.on_jump()

    def _go_to(self, position: wire.Value) -> None:
        if isinstance(position, float):
            self._place, self._uncertainty = position * self._length, 0.0
        elif not self._tree.is_notified:
            self._uncertainty = self._length


class InputTracker(PlayheadTracker):
    """A playhead on the audio input, whose place is how far it has fallen behind."""

    def opening_position(self) -> wire.Value:
        return self._control("position")

    def _move(self, rate: float, seconds: float) -> None:
        self._place = max(self._place + (1 - rate) * seconds, 0)
        if self._place > self._length:
            self._place = self._place % self._length if rate else self._length

    def _loops(self) -> bool:
        return False

    def check_fit(self, beats: float) -> None:
        raise ControlError("The audio input has no length to fit to beats")

    def ends_at(self) -> float | None:
        return math.inf
