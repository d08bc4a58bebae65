"""Moving a spectrum's partials along the frequency axis, as a piece of graph.

The method is Laroche and Dolson's. Each bin belongs to the peak that it can climb to. The peak's
exact frequency comes from how far its phase has turned since the last frame. All of its bins are
moved by the same distance, and turned by the phase that this change of frequency has added up to.
A partial so keeps its shape and its level, and since the channels share the peaks, its place.
"""

from collections.abc import Callable, Iterator
from math import log, tau
from typing import NamedTuple

from ..graph import Signal, ug
from .frames import STREAMS, FrameClock, after, zeroed_buffer

# The widest window's main lobe is four bins to either side.
_CLIMB = 5
# A peak whose power has risen so many times in a hop is a new sound, and starts with its own phase.
_ONSET_RISE = 16
# Once nothing is moved, the share of each turn that is undone in a hop.
_PULL = 0.06
# What a cubic read halfway between two bins loses of a Hann-windowed partial.
_READING_LOSS = 0.03
_CUBIC = 4
# How far back in a block a bin looks for others that go to its place.
_FOLLOWERS = 3
# A bin on the slope of a peak counts as no weaker than this much of the peak's power.
_SKIRT = 10 ** (-24 / 10)
_LARGEST_EXPONENT = 80  # for a float32
NEPERS_A_DB = log(10) / 20


class Threshold(NamedTuple):
    """A `level` in dB, plus a `curve` of dB by bin. What is beyond it is multiplied by `gain`."""

    curve: Callable[[Signal], Signal]
    level: Signal
    gain: Signal

    def power_at(self, index: Signal) -> Signal:
        nepers = (self.curve(index) + self.level) * (2 * NEPERS_A_DB)
        return nepers.clip2(_LARGEST_EXPONENT).exponential()


class FrequencyMap(NamedTuple):
    """A frequency f goes to pivot * (f / pivot) ** (1 + warp) * ratio + shift, all in bins."""

    ratio: Signal
    shift: Signal
    warp: Signal
    pivot: Signal


class PartialShifter:
    """Moves the partials of what is put in `spectra`. A hop later the result is in `moved`."""

    def __init__(self, frames: FrameClock, channels: int) -> None:
        self._frames = frames
        self.spectra, self.moved, self._earlier = (
            [frames.spectrum() for _ in range(channels)] for _ in range(3)
        )
        self._power, self._spare = frames.spectrum(), frames.spectrum()
        self._turns, self._last_turns = zeroed_buffer(frames.bins), zeroed_buffer(frames.bins)

    def start_frame(self) -> None:
        """Keep the last spectra and clear `moved`. Call it once that is read, before the FFTs."""
        chain = self._frames.chain
        ug.PV_Copy(chain(self._turns), chain(self._last_turns))
        for spectrum, earlier, moved in zip(self.spectra, self._earlier, self.moved, strict=True):
            ug.PV_Copy(chain(spectrum), chain(earlier))
            ug.PV_BrickWall(chain(moved), 1)

    def compare_frames(self) -> None:
        """Sum the channels' powers, and their changes of phase. Call it after the FFTs."""
        chain = self._frames.chain
        for index, (spectrum, earlier) in enumerate(zip(self.spectra, self._earlier, strict=True)):
            self._frames.flip(spectrum)
            power = self._spare if index else self._power
            ug.PV_Copy(chain(spectrum), chain(power))
            for product in (power, earlier):
                ug.PV_Conj(chain(product))
                ug.PV_Mul(chain(product), chain(spectrum))
            if index:
                ug.PV_Add(chain(self._power), chain(power))
                ug.PV_Add(chain(self._earlier[0]), chain(earlier))

    def run(self, mapping: FrequencyMap, low: Threshold, high: Threshold) -> None:
        """Move each bin and add it to what is there, since partials may land on each other.

        Within one block a second write to a place would undo the first. So the bins of a block lie
        far apart, and one that still follows another to its place takes that along.

        A partial that lost only its top or only its skirts would buzz. So `high` judges a bin by
        its peak, and `low` spares the slopes of a peak that is far above it.
        """
        frames = self._frames
        is_moved = (abs(mapping.ratio - 1) + abs(mapping.shift) + abs(mapping.warp)) > 1e-6
        # At audio rate, as steps: a control would glide through the first block.
        *held, is_moved = ug.Demand.ar(frames.time < 0.5, 0, [*mapping, is_moved])
        is_first_round = frames.time < frames.stream_length
        writes: list[Signal] = []
        for stream in range(STREAMS):
            index = after(frames.bins_spread_out(stream), *writes)
            peak = self._peak(index)
            distance, angle = self._shift_and_rotation(index, peak, FrequencyMap(*held), is_moved)
            whole = distance.round(1)
            rest, target = distance - whole, index + whole
            # DC and Nyquist have no phase to turn, so they are kept only while nothing is moved.
            arrives = (target.min(index) >= is_moved) * (target < frames.bins)
            level = (
                arrives * is_first_round * (abs(rest) * (1 - abs(rest)) * (4 * _READING_LOSS) + 1)
            )
            target *= arrives
            is_again = [target.is_equal_to(earlier) for earlier in _earlier(target)]
            cosine, sine = angle.cos() * level, angle.sin() * level
            lowest, highest = low.power_at(index), high.power_at(index)
            writes = []
            for spectrum, moved in zip(self.spectra, self.moved, strict=True):
                real, imaginary = ug.BufRd.ar(2, spectrum, index - rest, 0, _CUBIC)
                top = ug.BufRd.ar(2, spectrum, peak, 0, 1)
                power, peak_power = real.sum_of_squares(imaginary), top[0].sum_of_squares(top[1])
                is_under, is_over = power.max(peak_power * _SKIRT) < lowest, peak_power > highest
                gain = (is_under * (low.gain - 1) + 1) * (is_over * (high.gain - 1) + 1)
                turned = (real * cosine - imaginary * sine, real * sine + imaginary * cosine)
                parts = [_with_earlier(part * gain, is_again) for part in turned]
                there = ug.BufRd.ar(2, moved, target, 0, 1)
                sums = [new + old for new, old in zip(parts, there, strict=True)]
                writes.append(ug.BufWr.ar(sums, moved, target, 0))

    def _peak(self, index: Signal) -> Signal:
        def power(place: Signal) -> Signal:
            return ug.Index.ar(self._power, place)

        place = index * 2
        uphill = (power(place + 2) > power(place - 2)) * 4 - 2
        height = power(place)
        for _ in range(_CLIMB):
            beyond = power(place + uphill)
            place, height = ug.MulAdd(beyond > height, uphill, place), height.max(beyond)
        return (place * 0.5).max(1).min(self._frames.bins - 1)

    def _shift_and_rotation(
        self, index: Signal, peak: Signal, mapping: FrequencyMap, is_moved: Signal
    ) -> tuple[Signal, Signal]:
        """Return how many bins a peak is moved by, and the angle by which it is turned."""
        hop = self._frames.hop_part
        real, imaginary = ug.BufRd.ar(2, self._earlier[0], peak, 0, 1)
        frequency = (peak + _wrapped(imaginary.atan2(real) / tau - peak * hop) / hop).max(0.01)
        bend = ((frequency / mapping.pivot).log() * mapping.warp).exponential()
        distance = (frequency * (bend * mapping.ratio - 1) + mapping.shift) * is_moved
        distance = ug.Sanitize.ar(distance, 0).clip2(self._frames.size)

        power = ug.Index.ar(self._power, peak * 2)
        goes_on = power.squared() < real.sum_of_squares(imaginary) * _ONSET_RISE
        kept = goes_on * (is_moved * _PULL + (1 - _PULL))
        turn = _wrapped((ug.Index.ar(self._last_turns, peak) + distance * hop) * kept)
        turn *= index > 0
        ug.BufWr.ar(turn, self._turns, index, 0)
        return distance, turn * tau


def _earlier(stream: Signal) -> Iterator[Signal]:
    for _ in range(_FOLLOWERS):
        # Not Delay1, which in scsynth 3.14 starts with whatever was left in its wire.
        yield (stream := ug.FOS.ar(stream, 0, 1, 0))


def _with_earlier(stream: Signal, wanted: list[Signal]) -> Signal:
    total = stream
    for earlier, is_wanted in zip(_earlier(stream), wanted, strict=True):
        total = ug.MulAdd(earlier, is_wanted, total)
    return total


def _wrapped(turns: Signal) -> Signal:
    return turns - turns.round(1)
