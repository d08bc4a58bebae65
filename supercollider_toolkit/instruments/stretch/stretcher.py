"""The hybrid time-stretcher: transients are moved whole, and a phase vocoder takes the rest.

After Driedger, Müller and Ewert, "Improving time-scale modification of music signals using
harmonic-percussive separation" (2014), where the percussive part is stretched as well.
"""

from math import floor

from ...analysis.frame_size import LONG
from ...analysis.transients import FADE_SLOPE
from ...graph import Signal, ug
from ...graph.samples.input_ring import RingPlayhead
from ...graph.samples.playhead import AMP, LOOP, PITCH, POSITION, RATE, SampleInput
from ...session.sounds.instrument import builtin
from .phase_vocoder import resynthesise
from .readers import blocks_since, late_edge_fade, reading_step
from .transient_layers import CELL_FRAMES, CELLS, LEAD_IN, IndexField, TransientLayers

# From one hit to the next is further than this, in lead-ins, and a block's travel is less.
_NEW_TRANSIENT = 5


@builtin()
def stretcher(
    sample: Signal = SampleInput(TransientLayers),
    rate: Signal = RATE,
    pitch: Signal = PITCH,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    amp: Signal = AMP,
) -> Signal:
    """A sample at any speed and any pitch, with steady chords, a clear voice and sharp drums.

    `rate` is the speed: 0 freezes and a negative one reverses. Setting `position` (0 to 1) jumps
    there. Without `loop`, the synth ends with the sample.

    >>> song = stretcher(sc.sample("song.flac"), rate=0.8, pitch=-2)
    >>> song.ctl(rate=0, over=4)
    """
    # Partials that are shifted down lie closer together.
    seconds = sample.facts["frame_seconds"] / 2 ** (pitch / 12).round(1).clip2(1)
    size = seconds.min(LONG) * ug.SampleRate.ir()
    is_cut = [sample.facts["starts_cut"], sample.facts["ends_cut"]]
    is_input = isinstance(sample, RingPlayhead)
    sound = resynthesise(sample, rate, pitch, size, has_transients=is_input, is_cut=is_cut)
    if not is_input:
        sound = [a + b for a, b in zip(sound, _transients(sample, rate, pitch), strict=True)]
    gain = late_edge_fade(sample) * ug.Lag.kr(amp, 0.02)
    return [channel * gain for channel in sample.trimmed(sound)]


def _transients(sample: Signal, rate: Signal, pitch: Signal) -> list[Signal]:
    """Play each transient unstretched, with its onset on the frame where the playhead passes it."""
    stored, index = sample.layers
    block, backwards = ug.BlockSize.ir(), rate < 0
    speed, step = abs(rate) * sample.rate_scale, reading_step(sample, rate, pitch)
    lead_in = ug.Index.kr(index, LEAD_IN)
    # A reader opens during its first block, so it starts a block before there is any sound.
    notice = lead_in + 2 * block * abs(step)

    # The hit in question is the last whose onset is behind this place.
    horizon = sample.fraction + (1 - backwards) * notice * speed / abs(step)
    row = ug.Index.kr(index, CELLS + floor((sample.frame + horizon) / CELL_FRAMES))
    row -= len(IndexField) * (ug.Index.kr(index, row + IndexField.ONSET) - sample.frame > horizon)
    onset, stored_at, length, handover = (ug.Index.kr(index, row + field) for field in IndexField)
    past = (sample.frame - onset).min(1e6)
    is_inside = (sample.elapsed >= past) * (sample.remaining + past > 0)
    past += sample.fraction
    is_approaching = backwards.max(past < 0)
    offset = past * ug.Select.kr(is_approaching, [1, abs(step) / speed.max(1e-6)])
    offset = offset.round(abs(step).is_equal_to(1))

    is_due = (offset < length + backwards * (notice - lead_in)) * (length > 0)
    is_due *= sample.is_analysed * is_inside.max(sample.looping) * sample.reaches(-past)
    moved = past - ug.Delay1.kr(past)
    is_new = ug.Select.kr(backwards, [-moved, moved]) > _NEW_TRANSIENT * lead_in
    fire = is_due * (sample.cued + is_new + backwards * (is_due > ug.Delay1.kr(is_due))) > 0
    # A scrub that comes upon a hit from behind plays it from its beginning.
    is_met = (past < handover) * (past - moved >= handover) * (moved > -_NEW_TRANSIENT * lead_in)
    is_met *= is_due * (1 - backwards)
    fire, offset = fire.max(is_met), ug.Select.kr(is_met, [offset, -notice])

    second = ug.ToggleFF.kr(fire * (1 - sample.first))
    start = stored_at + offset
    blocks = ug.Select.kr(backwards, [length - offset, offset + lead_in]) / (abs(step) * block)
    # It fades as the rest comes in, which a slow playhead brings later.
    fading = (speed / abs(step)).min(1) * FADE_SLOPE / handover
    wanted = [stored, step, blocks, FADE_SLOPE - offset * fading, -step * fading]
    sound = [0] * sample.channels
    for turn in (second, 1 - second):
        begin = fire * turn
        buffer, own_step, own_blocks, level, slope = ug.Latch.kr(wanted, begin)
        has_begun = ug.SetResetFF.kr(begin).max(begin)
        blocks_left = (own_blocks - blocks_since(begin)) * has_begun
        gain = ug.MulAdd(ug.Phasor.ar(begin, 1, 0, 1e12), slope, level).clip(0, 1)
        gain *= blocks_left > 0
        # The page of its last hit may be gone by now.
        buffer = ug.Select.kr(has_begun * (blocks_left > -1), [sample.buffer, buffer])
        channels = ug.PlayBuf.ar(sample.channels, buffer, own_step, begin, start, 1)
        sound = [ug.MulAdd(new, gain, old) for new, old in zip(channels, sound, strict=True)]
    return sound
