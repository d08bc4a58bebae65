"""The client's side of a synth's playhead: where it is, and what holds its rate.

Nothing comes back from an offline render until it is over, so where a playhead will be is worked
out from its controls. Live, the synth's own reports correct that reckoning.
"""

import math
from collections.abc import Container, Iterator
from typing import TYPE_CHECKING, Any, cast

from ...engine import wire
from ...errors import ControlError, finite, log
from ...graph.samples.playhead import KEYBOARD, MAXIMUM_RATE, SEEK, transposition
from ...graph.samples.region import BOUNDED, RELEASING, RESUME
from .paging import NOTICE_SECONDS, TICK_SECONDS, Pages
from .region_desc import RegionDesc

if TYPE_CHECKING:
    from .synth import SynthNode

# How far a playhead can get, at full speed, before a page that is asked for now must be there.
_LEAD_SECONDS = 1.5 * MAXIMUM_RATE


def take_beats(controls: dict[str, Any]) -> float | None:
    """Remove `beats` from a sample's controls, and the `rate` that then divides them."""
    beats = controls.pop("beats", None)
    if beats is None:
        return None
    beats, rate = (
        finite("beats", beats, 1e-6),
        finite("Beside beats, rate", controls.get("rate", 1), 0),
    )
    if not rate:
        return None
    controls.pop("rate", None)
    return beats / rate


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
        self._place = self._time = self._began = self._uncertainty = 0.0

    def opening_position(self) -> wire.Value:
        """Where it starts: as in the graph, at the end if it plays backwards from 0."""
        position, rate = self._control("position"), self._rate_at(self._time)
        return 1.0 if position == 0 and isinstance(rate, float) and rate < 0 else position

    def position(self) -> float:
        return min(max(self._place / self._length, 0.0), 1.0)

    def resuming(self) -> dict[str, wire.Value]:
        """The values that have a synth go on from here."""
        return {"position": self.position()}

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
        if (rate := self._length * bpm / (60 * beats)) > self._fastest():
            raise ControlError(
                f"To fit {self._length:.3g} s into {beats:g} beats at {bpm:g} bpm needs a rate of "
                f"{rate:.3g}, and {self._fastest():g} is the most"
            )

    def fitted_rate(self, beats: float) -> float:
        """The rate at which the sample lasts so many beats, at this action's tempo."""
        rate = self._length * self._timeline.steady_bpm() / (60 * beats)
        if rate > self._fastest():
            log.warning("%r cannot keep to its %g beats at this tempo", self.synth, beats)
        return min(rate, self._fastest())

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
        self._time = self._began = time
        self._go_to(self.opening_position())

    def start(self) -> None:
        self._time = self._began = self._timeline.seconds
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
            low, high = self._bounds()
            self._place = low + (self._place - low) % (high - low) if high > low else low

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
        low, high = self._bounds()
        if not low <= self._place <= high:
            return self._time
        if rate == 0 or self._loops():
            return math.inf
        return self._time + ((high if rate > 0 else low) - self._place) / rate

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
        low, high = self._bounds()
        if self._loops() and first < low:
            yield first + high - low, high
        if self._loops() and last > high:
            yield low, last - high + low

    def wanted_rate(self, time: float) -> float | None:
        """The rate, times a keyboard instrument's pitch. None if a bus sets either."""
        names = KEYBOARD if KEYBOARD.issubset(self.synth.graph.controls) else ()
        values = {name: self.synth.value_at(name, time) for name in names}
        rate = self.synth.value_at("rate", time)
        if not isinstance(rate, float) or not all(isinstance(v, float) for v in values.values()):
            return None
        return rate * float(transposition(values)) if values else rate

    def _bounds(self) -> tuple[float, float]:
        """The seconds of the sample between which it plays."""
        return 0, self._length

    def _fastest(self) -> float:
        return MAXIMUM_RATE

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


class RegionTracker(PlayheadTracker):
    """A playhead that keeps between `position` and `end`."""

    def opening_position(self) -> wire.Value:
        resumed = self.synth.values.get(RESUME)
        return resumed - 1 if isinstance(resumed, float) else self._entry()

    def resuming(self) -> dict[str, wire.Value]:
        return {RESUME: 1 + self.position()}

    def resync(self) -> None:
        if self.synth.playhead is self:
            self.advance(self._timeline.seconds)
            values = self.resuming() | {SEEK: 1.0}
            self._timeline.emit(wire.quietly(wire.set_controls(self.synth.id, values)))

    def seek(self) -> None:
        self._jump(self._entry() if self._is_bounded() else self._control("position"))

    def ends_at(self) -> float | None:
        ends = None if RELEASING in self.synth.values else super().ends_at()
        if ends is None or self._control("sustain") != 0:
            return ends
        attack, decay = self._control("attack"), self._control("decay")
        if not (isinstance(attack, float) and isinstance(decay, float)):
            return None
        return min(ends, max(self._began + attack + decay, self._time))

    def wanted_rate(self, time: float) -> float | None:
        rate = super().wanted_rate(time)
        added = cast(RegionDesc, self.synth.desc).definition.added
        position, end, pitch, reverse = (
            self.synth.value_at(name, time) if name in added or name == "position" else 0.0
            for name in ("position", "end", "pitch", "reverse")
        )
        if rate is None or not (isinstance(pitch, float) and isinstance(reverse, float)):
            return None
        is_swapped = isinstance(position, float) and isinstance(end, float) and end < position
        return float(rate * 2 ** (pitch / 12) * (-1) ** (is_swapped + (reverse >= 0.5)))

    def _entry(self) -> wire.Value:
        if not (self._is_bounded() and isinstance(self._control("position"), float)):
            return super().opening_position()
        return self._bounds()[(self._rate_at(self._time) or 0) < 0] / self._length

    def _is_bounded(self) -> bool:
        return bool(self._control(BOUNDED)) or self._control("end") != 1

    def _bounds(self) -> tuple[float, float]:
        position, end = self._control("position"), self._control("end")
        if not (self._is_bounded() and isinstance(position, float) and isinstance(end, float)):
            return super()._bounds()
        return min(position, end) * self._length, max(position, end) * self._length

    def _fastest(self) -> float:
        return MAXIMUM_RATE if self.pages else self.synth.desc.controls["rate"].high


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
