"""The graph that plays a sample as it is."""

from .. import Signal, ug
from .playhead import AMP, LOOP, POSITION, RATE, SampleInput, from_nearer_end
from .region import RegionPlayhead

_CROSSFADE_SECONDS = 0.008


def player(
    sample: Signal = SampleInput(),
    rate: Signal = RATE,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    amp: Signal = AMP,
) -> Signal:
    """A sample played like a tape: `rate` changes speed and pitch together.

    A negative rate plays backwards. Setting `position` jumps there with a short crossfade. A call
    may also give `end`, `reverse`, `pitch` or `note`, `attack`, `decay`, `sustain` and `release`.

    >>> sc.sample("song.flac")(rate=0.5, loop=1)
    """
    return varispeed(sample, rate, amp)


def varispeed(sample: Signal, rate: Signal, amp: Signal) -> Signal:
    if isinstance(sample, RegionPlayhead):
        return ug.Lag.kr(amp, 0.02) * sample.trimmed(sample.read())
    step = rate * sample.rate_scale
    fade_blocks = (_CROSSFADE_SECONDS * ug.ControlRate.ir()).round_up(1)

    # Two readers take turns. A jump waits for the next tick, by which the last fade is over.
    tick = ug.Phasor.kr(0, 1, 0, fade_blocks + 1) < 0.5
    jumps = ug.Latch.kr(ug.Integrator.kr(sample.jumped * (1 - sample.first)), tick)
    swap = jumps.is_not_equal_to(ug.Delay1.kr(jumps)) * (1 - sample.first)
    second = ug.ToggleFF.kr(swap)
    slope = ug.ControlRate.ir() / fade_blocks
    blend = ug.Slew.kr(second, slope, slope)
    readers = []
    for is_next, share in ((1 - second, 1 - blend), (second, blend)):
        begin = swap * is_next + sample.first
        # At rest it keeps up with the pages, as the one that it last played will be freed.
        is_resting = share.max(ug.Delay1.kr(share)) < 1e-6
        buffer = ug.Gate.kr(sample.buffer, begin + is_resting)
        start = sample.frame + sample.fraction
        readers.append(ug.PlayBuf.ar(sample.channels, buffer, step, begin, start, 1) * share)

    # The readers wrap around, so without `loop` the sound is cut at the sample's very edge.
    index = sample.frame_in_block
    edges = [sample.elapsed + sample.fraction, sample.remaining - sample.fraction]
    elapsed, remaining = ug.Demand.ar(index < 0.5, 0, edges)
    inside = (elapsed + index * step >= 0) * (remaining - index * step > 0)
    ug.FreeSelf.kr((sample.elapsed < 0) + (sample.remaining <= 0))
    seam = sample.seam_gain(from_nearer_end(sample) + step * ug.BlockSize.ir(), step)
    return ug.Mix(readers) * (inside.max(sample.looping) * (seam * ug.Lag.kr(amp, 0.02)))
