"""Sample readers and edge fades that the time-stretchers share."""

from typing import NamedTuple

from ...graph import Signal, ug
from ...graph.samples.playhead import from_nearer_end
from ...graph.samples.region import RegionPlayhead

EDGE_SECONDS = 0.004
_FROZEN_RATE = 0.01


class ReadPoint(NamedTuple):
    """A frame in a buffer, and how far it is from either end of the sample."""

    buffer: Signal
    frame: Signal
    elapsed: Signal
    remaining: Signal

    @classmethod
    def of(cls, sample: Signal) -> "ReadPoint":
        """The whole frame that the playhead is in."""
        return cls(sample.buffer, sample.frame, sample.elapsed, sample.remaining)

    def moved(self, frames: Signal, step: Signal = None) -> "ReadPoint":
        """With `step`, to a whole frame, unless reading by it must interpolate anyway."""
        if step is not None:
            frames = frames.round(abs(step).is_equal_to(1))
        return ReadPoint(
            self.buffer, self.frame + frames, self.elapsed + frames, self.remaining - frames
        )


def reading_step(sample: Signal, rate: Signal, pitch: Signal) -> Signal:
    """Frames of the sample for each frame of output: backwards when the playhead is."""
    return (2 * (rate >= 0) - 1) * pitch.clip2(24).semitones_to_ratio() * sample.rate_scale


def read_from(
    sample: Signal, place: ReadPoint, step: Signal, begin: Signal, is_needed: Signal = 1
) -> list[Signal]:
    """Read on from `place` at each `begin`. Silent before the first, and outside the sample.

    A reader that rests for long must say so, because its page may be gone by then.
    """
    ends = [-(place.elapsed + 0.5) / step, (place.remaining - 0.5) / step]
    enters = ends[0].min(ends[1]) - sample.looping * 1e12
    leaves = ends[0].max(ends[1]) + sample.looping * 1e12
    from_seam = from_nearer_end(place)
    wanted = [step, enters, leaves, place.buffer, from_seam]
    step, enters, leaves, buffer, from_seam = ug.Latch.kr(wanted, begin)
    # Even while it is silent, it must read some buffer of the right width.
    buffer = ug.Select.kr(ug.SetResetFF.kr(begin) * is_needed, [sample.buffer, buffer])
    cue, frame, gain = begin, place.frame, 1
    if isinstance(sample, RegionPlayhead):
        travelled = blocks_since(begin) * ug.BlockSize.ir() * step
        cue, frame, gain = sample.kept_in_loop(place, travelled, step, begin)
    sound = ug.PlayBuf.ar(sample.channels, buffer, step, cue, frame, 1)
    age = blocks_since(begin) * ug.BlockSize.ir() + 0.25
    inside = ug.InRange.ar(sample.frame_in_block, enters - age, leaves - age)
    inside *= sample.seam_gain(from_seam + (age + ug.BlockSize.ir()) * step, step) * gain
    return [channel * inside for channel in sound]


def clear_of_edges(sample: Signal, frames: Signal) -> Signal:
    """How far to move a frozen playhead's grains, so that they do not repeat the sample's edge."""
    inwards = (frames - sample.elapsed).max(0) - (frames - sample.remaining).max(0)
    return inwards * (abs(sample.rate) < _FROZEN_RATE)


def blocks_since(trigger: Signal) -> Signal:
    """0 in the synth's first block and in each that has a trigger."""
    return ug.Phasor.kr(trigger, 1, 0, 1e12, -1)


def edge_fade(sample: Signal) -> Signal:
    """In from a cut in the middle of the sample; out, and freed, as the playhead leaves it."""
    if isinstance(sample, RegionPlayhead):  # which has its own fades
        return ug.DC.kr(1)
    frames_left = ug.Select.kr(sample.rate < 0, [sample.remaining, sample.elapsed + 1])
    seconds_left = frames_left / (abs(sample.rate) * sample.sample_rate + 1e-3)
    ug.FreeSelf.kr((sample.elapsed < 0) + (sample.remaining <= 0))
    closing = (seconds_left - ug.ControlDur.ir()) / EDGE_SECONDS
    return _fade_in(sample) * closing.clip(0, 1).max(sample.looping)


def late_edge_fade(sample: Signal) -> Signal:
    """Like `edge_fade`, but it keeps the sample's last frames whole, and fades just after them."""
    from ...graph.builder import fade_out

    if isinstance(sample, RegionPlayhead):
        return ug.DC.kr(1)
    has_left = ug.Select.kr(sample.rate < 0, [sample.remaining <= 0, sample.elapsed < 0])
    return _fade_in(sample) * fade_out(EDGE_SECONDS, has_left)


def _fade_in(sample: Signal) -> Signal:
    age = ug.Phasor.kr(0, ug.ControlDur.ir(), 0, 1e9)
    return (sample.from_the_top + age / EDGE_SECONDS).min(1)
