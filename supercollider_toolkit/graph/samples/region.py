"""A playhead that keeps between `position` and `end`, and cuts there on the exact frame.

At a cut, the part that ends plays on for 2 ms and fades, and the part that begins lacks exactly
that. So neighbouring parts add up to the sample. A fade would blunt an attack, and let it into the
part before. At such a *sharp* cut, what fades is only the last value before it.
"""

from collections.abc import Container, Mapping
from math import floor
from typing import Any, NamedTuple

from .. import ug
from ..controls import HIDDEN, Control
from .layers import Layers
from .playhead import KEYBOARD, MAXIMUM_RATE, PAGED, SEAM, Playhead, transposition

# Whether `end` was given. Without it, the region is the whole sample.
BOUNDED = HIDDEN + "bounded"
SHARP_START, SHARP_END = HIDDEN + "sharp_start", HIDDEN + "sharp_end"
# 1 more than a fraction of the sample to go on from, which leaves the region as it is.
RESUME = HIDDEN + "resume"
# Setting it fades the sound out over its `release`.
RELEASING = HIDDEN + "releasing"
REGION_CONTROLS = {
    **dict.fromkeys((BOUNDED, SHARP_START, SHARP_END, RELEASING), Control(0)),
    RESUME: Control(0, rate="trigger"),
}

# The controls that it gives to an instrument which lacks them.
ADDED = {
    "end": Control(1, 0, 1),
    "reverse": Control(0, 0, 1),
    "pitch": Control(0, -128, 128, unit="semitones"),
    "attack": Control(0, 0, 600, unit="s"),
    "decay": Control(0, 0, 600, unit="s"),
    "sustain": Control(1, 0, 1),
    "release": Control(0, 0, 600, unit="s"),
}

CUT_SECONDS = 0.002
# Cubic interpolation reads so many frames ahead.
_READ_AHEAD = 2
_STILL = 1e-9
_FAR = 1e6


class LoopedGrain(NamedTuple):
    """A reader's trigger, the frame that it then goes to, and its level."""

    cue: Any
    frame: Any
    gain: Any


class RegionPlayhead(Playhead):
    """`added` names the controls that it acts on in the instrument's place."""

    def __init__(
        self,
        name: str,
        layers: type[Layers],
        channels: int,
        controls: Mapping[str, Any],
        added: Container[str],
    ) -> None:
        self._controls, self._added = controls, added
        self._fade_frames = CUT_SECONDS * ug.SampleRate.ir()
        super().__init__(name, layers, channels, controls)
        self.cued = self.cued.max(self._has_lapped * (1 - self._is_whole))
        # Whether a cut fades. At the sample's own edge there is nothing beyond to fade.
        backwards = self._backwards
        leaves_at_edge = ug.Select.kr(backwards, [self._high >= self._length, self._low <= 0])
        self._fades_in = backwards.max(1 - controls[SHARP_START])
        self._fades_out = backwards.max(1 - controls[SHARP_END]) * (1 - leaves_at_edge)

    def read(self) -> list[Any]:
        """The sample, played like a tape. Two readers take turns at each lap and jump."""
        block, later, lap = ug.BlockSize.ir(), 1 - self.first, self._has_lapped
        # A jump waits for the next tick, by which the last fade is over.
        tick = ug.Phasor.kr(0, 1, 0, (self._fade_frames / block).round_up(1) + 1) < 0.5
        jumps = ug.Latch.kr(ug.Integrator.kr(self.jumped * later * (1 - lap)), tick)
        swap = jumps.is_not_equal_to(ug.Delay1.kr(jumps)).max(lap) * later
        second = ug.ToggleFF.kr(swap)
        is_cut = lap * (1 - self._is_whole).max(self._controls[SEAM])
        soft_in, soft_out = (fades.max(1 - is_cut) for fades in (self._fades_in, self._fades_out))
        to_entry = (self._span - self._left).min(0) / self._speed * lap
        levels = self._levels_before(self._left - self._span, (1 - soft_in) * swap)
        *latched, offset = ug.Latch.kr([soft_in, soft_out, *levels, to_entry], swap)
        offset += ug.Phasor.kr(swap, block, 0, 1e12, -block) + _FAR * (1 - ug.SetResetFF.kr(swap))
        # At rest a reader keeps up with the pages, as the one that it last played will be freed.
        is_resting = offset > self._fade_frames
        readers = []
        for is_current in (1 - second, second):
            begin = swap * is_current + self.first
            buffer = ug.Gate.kr(self.buffer, begin + is_resting * (1 - is_current))
            start = self.frame + self.fraction
            readers.append(ug.PlayBuf.ar(self.channels, buffer, self._step, begin, start, 1))
        offset, margin, soft_in, soft_out, *levels = self._stepped(offset, self._margin, *latched)
        time = self.frame_in_block + offset
        tail, is_read = self._tail(time), (time < -margin) + soft_out
        gain = (time >= 0) * (1 - tail * soft_in)
        step_gain = (time >= 0) * tail
        return [
            ug.Select.ar(second, [a, b]) * gain
            + (ug.Gate.ar(ug.Select.ar(second, [b, a]), is_read) * tail - level * step_gain)
            for a, b, level in zip(*readers, levels, strict=True)
        ]

    def trimmed(self, sound: Any) -> Any:
        block, first = ug.BlockSize.ir(), self.first
        # The sample's own beginning is played as it is.
        is_at_edge = (self.elapsed <= 0) + (self.remaining <= 1) > 0
        soft_in = (self._fades_in + (self._controls[RESUME] > 0) > 0) * (1 - is_at_edge)
        levels = self._levels_before(0, (1 - soft_in) * (1 - is_at_edge))
        soft_in, *levels = ug.Latch.kr([soft_in, *levels], first)
        head = self._tail(ug.Phasor.ar(0, 1, 0, 1e12))
        opening = 1 - head * soft_in

        to_exit = (self._left / self._speed).min(_FAR) + _FAR * self.looping
        # If `end` is moved behind the playhead, the fade begins then.
        late = ug.Integrator.kr(ug.Delay1.kr(to_exit < block) * (1 - first)) * block
        offset = (-to_exit).min(late)
        ug.FreeSelf.kr(offset + block > self._fade_frames)
        offset, margin = self._stepped(offset, self._margin)
        time = self.frame_in_block + offset
        is_read = (time < -margin) + self._fades_out
        envelope = self._envelope() * self._decay()
        gain = self._tail(time) * (envelope * ug.Lag.kr(self._span > 0, CUT_SECONDS))
        return [
            ug.Gate.ar(channel * opening - head * level, is_read) * gain
            for channel, level in zip(sound, levels, strict=True)
        ]

    def reaches(self, frames: Any) -> Any:
        is_inside = frames * self._direction < self._left - CUT_SECONDS * self.sample_rate
        return is_inside.max(self._is_whole).max(1 - self.looping)

    def kept_in_loop(self, start: Any, travelled: Any, step: Any, begin: Any) -> LoopedGrain:
        """For a grain that sets out from a `ReadPoint` at each `begin`, and has `travelled` since.

        It laps with the region, in a dip, unless the other end of that is in another page.
        """
        span, block = self._span.max(1), step * ug.BlockSize.ir()
        place = start.elapsed - self._low
        low = start.frame - place
        fits = (low > -0.5) * (low + span < ug.BufFrames.kr(start.buffer) + 0.5)
        is_opening = self.first * ug.InRange.kr(place, 0, span)
        frame, place, fits, is_opening = ug.Latch.kr([start.frame, place, fits, is_opening], begin)
        is_kept = self.looping * (1 - self._is_whole) * fits
        laps = floor((place + travelled) / span) * is_kept
        is_due = (begin > ug.Delay1.kr(begin)).max(laps.is_not_equal_to(ug.Delay1.kr(laps)))
        # A reader cannot be triggered in two blocks running, so the second waits for the third.
        is_due, later = is_due.max(self.first), 1 - self.first
        was_due = ug.Delay1.kr(is_due) * later
        cue = ug.Select.kr(was_due, [is_due, ug.Delay1.kr(was_due)])
        from_cut = abs((place + travelled + block).wrap2(span / 2)) - abs(block)
        gain = (from_cut / (CUT_SECONDS * self.sample_rate)).s_curve()
        gain = gain.max(1 - is_kept).max(is_opening * (abs(travelled) < span / 2))
        return LoopedGrain(cue, frame + travelled - laps * span, gain)

    def _rate(self, controls: Mapping[str, Any]) -> Any:
        rate = controls["rate"] * (1 - 2 * (controls["end"] < controls["position"]))
        if KEYBOARD.issubset(controls):
            rate *= transposition(controls)
        else:
            rate *= 1 - 2 * (controls["reverse"] >= 0.5)
        if "pitch" not in self._added:
            return rate.clip2(MAXIMUM_RATE)
        rate *= 2 ** (controls["pitch"] / 12)
        return ug.Select.kr(controls[PAGED], [rate, rate.clip2(MAXIMUM_RATE)])

    def _sought(self, controls: Mapping[str, Any]) -> Any:
        end, length = controls["end"].clip(0, 1), self._length
        is_bounded = controls[BOUNDED].max(end < 1)
        start = controls["position"].clip(0, 1) * is_bounded
        self._low, self._high = ((at * length).round(1) for at in (start.min(end), start.max(end)))
        self._span = self._high - self._low
        self._is_whole, self._backwards = self._span >= length, self.rate < 0
        entry = ug.Select.kr(self._backwards, [self._low, self._high - 1])
        entry = ug.Select.kr(is_bounded, [super()._sought(controls), entry])
        resumed = ((controls[RESUME] - 1) * length).round(1)
        return ug.Select.kr(controls[RESUME] > 0, [entry, resumed])

    def _looped(self, page: Any, frame: Any) -> tuple[Any, Any, Any]:
        """It laps as the block with the cut begins, and so lands just ahead of the region."""
        block, self._direction = ug.BlockSize.ir(), 1 - 2 * self._backwards
        self._step = self.rate * self.rate_scale
        self._speed = abs(self._step).max(_STILL)
        self._margin = (_READ_AHEAD / self._speed).min(block) * self._speed.is_not_equal_to(1)
        exit_page, exit_frame = self._carried(
            0, ug.Select.kr(self._backwards, [self._high, self._low - 1])
        )
        to_exit = (exit_page - page) * self._pages[0] + (exit_frame - frame) - self.fraction
        left, span = to_exit * self._direction, self._span.max(1)
        beyond = (block + self._margin) * self._speed - left
        laps = (-floor(-beyond / span)).max(0) * self.looping * (1 - self.first)
        # Frames of the sample until it leaves the region.
        self._left, self._has_lapped = left + laps * span, laps > 0
        return *self._carried(page, frame - laps * span * self._direction), laps

    def _levels_before(self, frames: Any, share: Any) -> list[Any]:
        """Each channel's value just before a cut that is so many frames ahead."""
        at = (self.frame + self.fraction + frames).round(1) - 1
        is_inside = self.elapsed + frames > 0.5
        levels = ug.BufRd.kr(self.channels, self.buffer, at.max(0), 0, 1)
        return [level * (share * is_inside) for level in levels]

    def _tail(self, time: Any) -> Any:
        """1 until a cut that was so many frames ago, and then a fade."""
        return (1 - time * (1 / self._fade_frames)).s_curve()

    def _stepped(self, *values: Any) -> Any:
        """Control values at audio rate, with no slope from one block's to the next."""
        return ug.Demand.ar(self.frame_in_block < 0.5, 0, list(values))

    def _envelope(self) -> Any:
        """A straight rise over `attack`, and a fall over the last `release` or once released."""
        if "attack" not in self._added:
            return 1
        attack, release = self._controls["attack"], self._controls["release"]
        period, is_releasing = ug.ControlDur.ir(), self._controls[RELEASING] > 0
        rise = (ug.Phasor.kr(0, period, 0, 1e9) / attack.max(period)).max(attack <= 0)
        seconds_left = self._left / self._speed / ug.SampleRate.ir() - period
        fall = (seconds_left / release.max(period)).max(release <= 0).max(self.looping)
        fallen = ug.Integrator.kr(is_releasing * (1 - self.first)) * period / release.max(period)
        ug.FreeSelf.kr(fallen > 1)
        return rise.min(1) * fall.min(1 - fallen).clip(0, 1)

    def _decay(self) -> Any:
        """After the attack, a straight fall over `decay` to `sustain`. At 0 the synth is freed."""
        attack, decay, sustain = (self._controls[name] for name in ("attack", "decay", "sustain"))
        period = ug.ControlDur.ir()
        fallen = (ug.Phasor.kr(0, period, 0, 1e9) - attack) / decay.max(period)
        ug.FreeSelf.kr((fallen >= 1) * (sustain <= 0))
        return 1 - fallen.clip(0, 1) * (1 - sustain)
