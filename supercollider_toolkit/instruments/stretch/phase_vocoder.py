"""The phase vocoder that `vocoder` and `stretcher` share.

Each hop takes two frames of the sample: A at the playhead, and B one hop before it. The output
frame is A, with each bin turned by the phase of (the last output frame) x conj(B). Every partial
then goes on from the last output just as it goes on from B to A in the sample, at any rate.

One turn serves all channels, which keeps the stereo image, and all the bins of a peak, which
keeps a partial whole. Only half of each frame is played, so that a long frame can part close
notes and still follow a voice.
"""

from collections.abc import Iterator, Sequence
from math import ceil, cos, floor, log2, pi

from ...graph import Signal, ug
from .phase_locking import PhaseLock
from .readers import ReadPoint, blocks_since, read_from, reading_step

_SMALLEST_POWER = 10
SMALLEST_SIZE, LARGEST_SIZE = 1 << _SMALLEST_POWER, 32768

# In frame sizes. The part that is played is centred half a hop early: it then hands over to the
# next at the middle of its frame, which is where their phases were matched.
_HOP = 3 / 16
_PLAYED = 1 / 2
_SKIPPED = (1 - _PLAYED - _HOP) / 2
# A lane reads one hop more than a frame, which gives it both B and A.
_LANES = ceil(1 / _HOP) + 1
# From a cue until only frames that were read since then are heard, in hops.
_SETTLED = _LANES - 1 + _PLAYED / _HOP
_HANN, _RECTANGULAR = 1, -1
_GAIN_POINTS = 32
_DUCK_BLOCKS = 2
_SLOWEST = 1e-4
# How hard phases are drawn back to the sample's own while nothing is stretched.
_PULL = 0.03


def run_up(size: float, sample_rate: int) -> int:
    """The frames after its start from which all of the sound is the vocoder's."""
    size = 1 << max(min(ceil(log2(size) - 0.49), floor(log2(sample_rate)) - 1), _SMALLEST_POWER)
    return ceil((_SETTLED + 1) * _HOP * size)


def resynthesise(
    sample: Signal,
    rate: Signal,
    pitch: Signal,
    size: Signal,
    has_transients: bool = True,
    is_cut: Sequence[Signal] = (1, 1),
) -> list[Signal]:
    """The sound at the playhead, with no delay.

    Frames are read from where the playhead will be once they are heard. Until the first of them
    are, after the start or a jump, the sample is played as it is. `is_cut` tells for the sample's
    start and its end whether the sound is at full strength there.
    """
    # A frame of over half a second could read beyond the page that the playhead is on.
    size = 2 ** size.log2().round(1).min(floor(ug.SampleRate.ir().log2()) - 1).max(_SMALLEST_POWER)
    size = ug.Latch.kr(size, sample.first)  # as the buffers keep theirs
    block, hop = ug.BlockSize.ir(), size * _HOP
    speed, step = rate * sample.rate_scale, reading_step(sample, rate, pitch)
    clock = ug.Phasor.kr(0, block, 0, hop * _LANES)
    turn = floor((clock + 0.5) / hop)

    heard_in = hop * _LANES - block + size * _PLAYED / 2

    # A jump ducks the sound, and cues it again once it is down. So does turning back or looping
    # when the frames that are on their way were read beyond the end.
    to_the_end = ug.Select.kr(rate < 0, [sample.remaining, sample.elapsed])
    runs_out = (to_the_end < abs(speed) * heard_in) * (1 - sample.looping)
    has_turned = (rate * ug.Delay1.kr(rate) < 0).max(sample.looping)
    is_saved = ug.Delay1.kr(runs_out) * has_turned
    jump = sample.cued.max(is_saved) * (1 - sample.first)
    since_jump = ug.Select.kr(ug.SetResetFF.kr(jump), [1e6, blocks_since(jump)])
    cue = sample.first + since_jump.is_equal_to(_DUCK_BLOCKS)
    duck = (abs(since_jump + 1 - _DUCK_BLOCKS) / _DUCK_BLOCKS).min(1)
    age = blocks_since(cue) * block
    hops = (age - ug.Latch.kr(-clock % hop, cue)) / hop

    # The first frame goes on from the plain sound, unturned, so that the two meet in phase.
    read_in = hop * _LANES - size * (1 - _SKIPPED - _PLAYED / 2)
    ahead = _clear_of_cuts(sample, speed * heard_in, speed / step, size * abs(step), is_cut)
    ahead = ug.Select.kr(hops < 0.99, [ahead, step * heard_in + (step - speed) * age])
    here = ReadPoint.of(sample)
    start = here.moved(ahead - step * read_in + sample.fraction, step)
    lanes = (read_from(sample, start, step, turn.is_equal_to(lane)) for lane in range(_LANES))
    is_unstretched = abs(speed - step) < 1e-6
    # A frame comes in a hop's last block, and the time in the hop is counted from there.
    time = ug.Phasor.ar(0, 1, 0, hop) + block
    time -= hop * (time >= hop)
    forget = floor(hops + 1e-4).is_equal_to(_LANES - 2)
    frames, lock = _frames(lanes, turn, size), PhaseLock(size, hop, has_transients)
    sound = _turned(*frames, size, lock, forget)
    lock.run(time, is_unstretched * _PULL)

    share = (hops - _SETTLED).clip(0, 1)
    gain = _overlap_gain(time / hop) * (share * duck)
    plain = read_from(sample, here.moved(sample.fraction, step), step, cue, hops < _SETTLED + 2)
    return [
        ug.MulAdd(direct, (1 - share) * duck, turned * gain)
        for direct, turned in zip(plain, sound, strict=True)
    ]


def _clear_of_cuts(
    sample: Signal, ahead: Signal, slowing: Signal, span: Signal, is_cut: Sequence[Signal]
) -> Signal:
    """How far ahead to read a frame that spans so much of the sample.

    A cut is a click, which a stretch would smear, and which would upset every phase after it. So
    on the way in, frames that see one go by unstretched, and the next wait for the playhead. On
    the way out they stop short of it.
    """
    clear = (span / 2).min((sample.elapsed + sample.remaining) / 2)
    distances = (sample.elapsed + ahead, sample.remaining - ahead)
    for distance, inwards, applies in zip(distances, (1, -1), is_cut, strict=True):
        unstretched = distance / slowing.max(_SLOWEST)
        # While nothing is stretched, the last frames go out too, which keeps the end as it is.
        is_heard_whole = (abs(slowing - 1) < 1e-6) * (distance > -span / 2)
        may_pass = (sample.rate * inwards > _SLOWEST).max(is_heard_whole)
        is_passing = (unstretched < clear) * may_pass
        passing = unstretched.max(distance.min(-span))
        wanted = ug.Select.kr(is_passing, [distance.max(clear), passing])
        ahead += (wanted - distance) * (inwards * applies * (1 - sample.looping))
    return ahead


def _frames(
    lanes: Iterator[list[Signal]], turn: Signal, size: Signal
) -> tuple[list[Signal], list[Signal]]:
    """Each channel's A, and the B of the frame after it.

    The lanes come one at a time: an FFT made in between keeps them from all holding wires at once.
    """
    # Lane `turn` began this hop. The lane after it ends its A now, and the one after that its B.
    spectra = []
    for lane, channels in enumerate(lanes):
        is_due = ((lane - turn - 1) % _LANES) < 2
        spectra.append([ug.FFT(ug.LocalBuf(size), each, _HOP, _HANN, is_due) for each in channels])
    current, next_earlier = (
        [ug.Select.kr((turn + ahead) % _LANES, column) for column in zip(*spectra, strict=True)]
        for ahead in (1, 2)
    )
    return current, next_earlier


def _turned(
    current: list[Signal], next_earlier: list[Signal], size: Signal, lock: PhaseLock, forget: Signal
) -> list[Signal]:
    """Rotate and resynthesise a frame. PV_ UGens work in place, in the order that they are made."""
    is_ready = current[0] >= 0

    def chain(buffer: Signal) -> Signal:
        """A chain is its buffer's number in a block with a new frame, and -1 in the others."""
        return is_ready * (buffer + 1) - 1

    # The spectrum of one late click, which moves the part to be played to a frame's front.
    mover = ug.LocalBuf(size)
    click = ug.Phasor.ar(0, 1, 0, size).is_equal_to(size * (1 - _SKIPPED))
    ug.ClearBuf(mover)
    ug.FFT(mover, click, 1, _RECTANGULAR, blocks_since(0) * ug.BlockSize.ir() < size)

    turns, match = chain(lock.fine_turns), chain(lock.fine)
    ug.PV_BinWipe(turns, chain(lock.coarse_turns), lock.fine_share - 1)
    sound = []
    for channel, (frame, earlier) in enumerate(zip(current, next_earlier, strict=True)):
        ug.PV_Mul(frame, turns)
        ug.PV_Conj(earlier)
        ug.PV_Mul(earlier, frame)
        ug.PV_Add(match, earlier) if channel else ug.PV_Copy(earlier, match)
        output = chain(ug.LocalBuf(size))  # IFFT keeps to one buffer
        ug.PV_Copy(frame, output)
        ug.PV_Mul(output, chain(mover))
        sound.append(ug.IFFT.ar(output, _HANN, size * _PLAYED))
    ug.PV_BrickWall(match, forget)
    ug.PV_Copy(match, chain(lock.coarse))
    return sound


def _overlap_gain(part_of_hop: Signal) -> Signal:
    """One over the sum of the windows, which ripples with each hop."""

    def window(time: float) -> float:
        played = 0.5 - 0.5 * cos(2 * pi * time / _PLAYED) if time < _PLAYED else 0
        return played * (0.5 - 0.5 * cos(2 * pi * (_SKIPPED + time)))

    gains = [
        1 / sum(window((point / _GAIN_POINTS + earlier) * _HOP) for earlier in range(_LANES))
        for point in range(_GAIN_POINTS)
    ]
    table = ug.LocalBuf(_GAIN_POINTS)
    ug.SetBuf(table, gains)
    return ug.BufRd.ar(1, table, part_of_hop * _GAIN_POINTS, 1, 4)
