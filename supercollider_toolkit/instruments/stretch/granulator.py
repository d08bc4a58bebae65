"""Time-stretching by overlap-add of Hann grains.

After Abdeslam El-Haman, "Time stretching en temps réel dans le cadre du live coding" (Université
Libre de Bruxelles). A playhead moves through the sample at `rate`, and each grain reads what lies
around it at normal speed, so the pitch stays.

Grains begin on block edges. That lets all but the reading and the summing run at control rate.
"""

from collections.abc import Callable
from itertools import zip_longest
from math import ceil, floor, pi
from typing import NamedTuple

from ...graph import Control, Signal, ug
from ...graph.samples.playhead import AMP, LOOP, PITCH, POSITION, RATE, SampleInput, from_nearer_end
from ...graph.samples.region import RegionPlayhead
from ...session.sounds.instrument import builtin
from .readers import EDGE_SECONDS, ReadPoint, edge_fade

# The paper's table: grain in seconds, then spacing and trigger as fractions of the grain.
PRESETS = {
    name: {"grain": grain, "spacing": spacing, "trigger": trigger}
    for name, (grain, spacing, trigger) in {
        "orchestra": (0.2, 0.5, 0.1),
        "electro": (0.2, 0.6, 0.1),
        "violin": (0.33, 0.39, 0.36),
        "metal": (0.23, 0.24, 0.36),
        "rnb": (0.28, 0.3, 0.36),
        "dance": (0.28, 0.3, 0.36),
    }.items()
}

_MOST_OVERLAP = 8
# With one to spare, a lane is always silent by the time that its turn comes again.
_LANES = _MOST_OVERLAP + 1
_LEVEL_SECONDS, _QUICK_SECONDS = 0.7, 0.06
_QUICK_HEADROOM = 1.1
_MOST_MAKE_UP = 6
# Counters wrap at these, which are longer than any grain and keep their float32 fine enough.
_AGE_WRAP, _TRAVEL_WRAP = 32, 1 << 22


@builtin(PRESETS)
def granulator(
    sample: Signal = SampleInput(),
    rate: Signal = RATE,
    pitch: Signal = PITCH,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    grain: Signal = Control(0.2, 0.01, 1, "exp", unit="s"),
    spacing: Signal = Control(0.5, 1 / _MOST_OVERLAP, 1, unit="grains"),
    trigger: Signal = Control(0.1, 0, 0.5, unit="grains"),
    jitter: Signal = Control(0, 0, 0.5, unit="s"),
    amp: Signal = AMP,
) -> Signal:
    """A sample at any speed and any pitch, from overlapping grains.

    `rate` is the speed: 0 freezes and a negative one reverses. Setting `position` (0 to 1) jumps
    there. A grain is due every `spacing`, and is passed over if the last one's `trigger` is still
    held. `jitter` moves each grain's place in the sample at random. Without `loop`, the synth
    ends with the sample.

    >>> grains = granulator(sc.sample("song.flac"), rate=0.5, preset="electro")
    >>> grains.ctl(rate=0, over=4)
    """
    grain_blocks = grain.clip(0.01, 1) * ug.ControlRate.ir()
    spacing = spacing.max(1 / _MOST_OVERLAP)
    spacing = (spacing * ceil(trigger / spacing - 1e-4).max(1)).min(1)
    hop_blocks = (grain_blocks * spacing).round(1).max(ceil(grain_blocks / _MOST_OVERLAP))
    turn = floor(ug.Phasor.kr(0, 1 / hop_blocks, 0, _LANES) + 0.002 / hop_blocks) % _LANES

    forwards = rate >= 0
    direction = 2 * forwards - 1
    ratio = ug.Lag.kr(pitch.clip2(24), 0.03).semitones_to_ratio()
    slip = (rate - direction * ratio) * grain * sample.sample_rate
    # Many grains at even offsets are a comb filter that can cancel a note altogether.
    scatter = abs(slip) * spacing / 2 * ((0.39 - spacing) / 0.06).clip(0, 1)
    # The middle of a grain reads where the playhead will then be.
    lead = slip / 2 + ug.WhiteNoise.kr() * (scatter + jitter.clip(0, 0.5) * sample.sample_rate)

    speed = ratio * sample.rate_scale
    motion = _Travel(
        direction=direction,
        speed=speed,
        aging=1 / grain_blocks,
        age=ug.Phasor.kr(0, 1 / grain_blocks, 0, _AGE_WRAP),
        travel=ug.Phasor.kr(0, speed * ug.BlockSize.ir(), 0, _TRAVEL_WRAP),
        looping=ug.Lag.kr(sample.looping, 0.02),
    )
    later = 1 - sample.first
    lanes = []
    for lane in range(_LANES):
        # The last lane opens at its window's peak, so that the sound starts without a fade.
        opening_age = {0: 0, _LANES - 1: 0.5}.get(lane, 1)
        begin = turn.is_equal_to(lane).max(sample.first)
        own_lead = lead * later if opening_age else lead
        lanes.append(_grain(sample, motion, begin, own_lead, opening_age * sample.first))

    window_sum = ug.Mix([lane.window for lane in lanes])
    divisor = ug.Mix([lane.weight for lane in lanes]).max((window_sum / 2).max(0.5))
    coverage = (window_sum * 2).min(1)
    gain = edge_fade(sample) * ug.Lag.kr(amp, 0.02)
    return _at_source_level(sample, lanes, divisor, coverage, gain)


class _Travel(NamedTuple):
    """The motion that all grains share. `age` counts grain lengths and `travel` counts frames."""

    direction: Signal
    speed: Signal
    aging: Signal
    age: Signal
    travel: Signal
    looping: Signal


class _Grain(NamedTuple):
    """One grain's reader and window. `weight` is the window, closed outside the sample."""

    read: Callable[[Signal], list[Signal]]
    window: Signal
    weight: Signal


def _grain(sample: Signal, motion: _Travel, begin: Signal, lead: Signal, age: Signal) -> _Grain:
    # On whole frames, unless it must interpolate anyway.
    lead = (lead + sample.fraction).round(motion.speed.is_equal_to(1))
    ends = [sample.elapsed + lead, sample.remaining - 1 - lead]
    behind, ahead = ug.Select.kr(motion.direction < 0, [ends, ends[::-1]])
    behind += (behind >= 0) * _TRAVEL_WRAP  # it starts inside, and so needs no fade
    buffer, direction, born, set_out, behind, ahead = ug.Latch.kr(
        [sample.buffer, motion.direction, motion.age - age, motion.travel, behind, ahead], begin
    )
    from_seam = ug.Latch.kr(from_nearer_end(sample) + lead, begin)
    # A control value is reached at the end of its block, so the window looks one block on.
    phase = ((motion.age - born + motion.aging) % _AGE_WRAP).min(1)
    window = 0.5 - 0.5 * (phase * (2 * pi)).cos()
    travelled = (motion.travel - set_out) % _TRAVEL_WRAP
    room = (behind + travelled).min(ahead - travelled - 2 * motion.speed * ug.BlockSize.ir())
    inside = (room / (EDGE_SECONDS * sample.sample_rate)).clip(0, 1).max(motion.looping)

    step, cue, start = motion.speed * direction, begin, sample.frame + lead
    if isinstance(sample, RegionPlayhead):
        place = ReadPoint.of(sample).moved(lead)
        cue, start, gain = sample.kept_in_loop(place, direction * travelled, step, begin)
        inside *= gain

    def read(loop: Signal) -> list[Signal]:
        return list(ug.PlayBuf.ar(sample.channels, buffer, step, cue, start, loop))

    from_seam += direction * (travelled + motion.speed * ug.BlockSize.ir())
    return _Grain(read, window, window * inside * sample.seam_gain(from_seam, motion.speed))


def _at_source_level(
    sample: Signal, grains: list[_Grain], divisor: Signal, coverage: Signal, gain: Signal
) -> Signal:
    """The weighted mean of the grains, raised to the power that they have on their own.

    No fixed gain will do: grains in phase add by amplitude and unrelated ones by power. Where the
    grains agree, as at rate 1, the gain is exactly 1.
    """
    mixed: list[Signal] = []
    wanted: Signal = 0
    for grain in grains:
        share = grain.weight / divisor
        # Always 1. It orders this reader after the last, so that they need not all hold wires.
        channels = grain.read(ug.A2K.kr(wanted) >= 0 if mixed else 1)
        mixed = [
            ug.MulAdd(new, share, old) for new, old in zip_longest(channels, mixed, fillvalue=0)
        ]
        wanted = ug.MulAdd(_power(channels), share, wanted)
    powers = [wanted, _power(mixed)]

    def make_up(seconds: float, coverage: Signal) -> Signal:
        wanted, found = ug.A2K.kr(ug.Lag.ar(powers, seconds))
        return (wanted / coverage.max(0.5) / (found + 1e-20)).sqrt()

    coverage = ug.Lag.kr(coverage, _LEVEL_SECONDS)
    # The quick reading only brings the gain down, when the grains fall back into phase.
    steady, quick = make_up(_LEVEL_SECONDS, coverage), make_up(_QUICK_SECONDS, coverage)
    gain *= ug.Lag.kr(steady.min(quick * _QUICK_HEADROOM).clip(1, _MOST_MAKE_UP), 0.02)
    return [channel * gain for channel in sample.trimmed(mixed)]


def _power(channels: list[Signal]) -> Signal:
    pairs = zip(channels[::2], channels[1::2], strict=False)
    odd_one = channels[-1].squared() if len(channels) % 2 else 0
    return sum((left.sum_of_squares(right) for left, right in pairs), odd_one)
