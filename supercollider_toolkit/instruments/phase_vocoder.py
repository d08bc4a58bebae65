"""Time-stretching by a phase-locked vocoder, made of FFT, PV_* and IFFT.

Each hop takes two frames of the sample: A at the playhead, and B one hop before it. The output
frame is A, with each bin turned by the phase of (the last output frame) x conj(B). Every partial
then goes on from the last output just as it goes on from B to A in the sample, at any rate.

One rotation serves all channels, which keeps the stereo image. Each bin takes the strongest
rotation among its neighbours, which keeps the bins of one partial together.
"""

from collections.abc import Callable, Iterator
from math import floor, log2

from ..graph import Control, Signal
from ..graph.playhead import LOOP, PITCH, POSITION, RATE, SampleInput
from ..session.instrument import builtin
from .reading import Place, read_from, reading_step

_USUAL_SIZE = 4096
_SIZE = Control(_USUAL_SIZE, 512, 16384, "exp", unit="frames", rate="scalar")
_OVERLAP = 8
# A lane reads one hop more than a frame, which gives it both B and A.
_LANES = _OVERLAP + 1
_HANN = 1
_HANN_SQUARED_MEAN = 3 / 8
_EDGE_BLOCKS = 3


@builtin()
def vocoder(
    sample: Signal = SampleInput(),
    rate: Signal = RATE,
    pitch: Signal = PITCH,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    size: Signal = _SIZE,
    amp: Signal = Control(1, 0, 16),
) -> Signal:
    """A sample at any speed and any pitch, with steady notes and a clean freeze.

    `size` is the FFT's, rounded to a power of two: larger suits chords, and smaller suits a voice.
    The sound, and each change to it but `amp`, comes 2 * size - 64 frames late.

    >>> chord = vocoder(sc.sample("strings.flac"), rate=0.25, size=8192)
    >>> chord.ctl(rate=0)
    """
    from .. import ugens as ug

    # A frame of over a second could read beyond the page that the playhead is on.
    size = 2 ** size.log2().round(1).min(floor(ug.SampleRate.ir().log2()))
    hop_blocks = size / _OVERLAP / ug.BlockSize.ir()
    turn = floor(ug.Phasor.kr(0, 1 / hop_blocks, 0, _LANES))
    lanes = _read_lanes(sample, rate, pitch, size, turn)

    # Lane `turn` began this hop. The lane after it ends its A now, and the one after that its B.
    spectra = []
    for lane, channels in enumerate(lanes):
        is_due = ((lane - turn - 1) % _LANES) < 2
        spectra.append(
            [ug.FFT(ug.LocalBuf(size), each, 1 / _OVERLAP, _HANN, is_due) for each in channels]
        )
    current, next_earlier = (
        [ug.Select.kr((turn + ahead) % _LANES, column) for column in zip(*spectra, strict=True)]
        for ahead in (1, 2)
    )
    sound = _resynthesise(current, next_earlier, size)

    latency_blocks = 2 * size / ug.BlockSize.ir() - 1
    gain = _edge_fade(sample, latency_blocks) * ug.Lag.kr(amp, 0.02)
    return [channel * (gain / (_OVERLAP * _HANN_SQUARED_MEAN)) for channel in sound]


def size_at(sample_rate: int, frames: int, asked: float | None) -> int:
    """The size that the graph makes of `asked`.

    With none, one that lasts as long as the default does at 44.1 kHz, or as a shorter sound.
    """
    asked = asked or min(max(min(_USUAL_SIZE * sample_rate / 44100, frames), _SIZE.low), _SIZE.high)
    return 1 << min(floor(log2(asked) + 0.5), floor(log2(sample_rate)))


def latency(size: int, block_frames: int) -> int:
    """The frames by which the sound follows the playhead."""
    return 2 * size - block_frames


def _read_lanes(
    sample: Signal, rate: Signal, pitch: Signal, size: Signal, turn: Signal
) -> Iterator[list[Signal]]:
    """One at a time: an FFT made in between keeps them from all holding wires at once."""
    hop, step = size / _OVERLAP, reading_step(sample, rate, pitch)
    # The first frame ends a hop after the synth's first sound, so that all of it is overlapped.
    middle = rate * sample.rate_scale * (hop - size / 2)
    start = Place.of(sample).moved(middle - step * (hop + size / 2) + sample.fraction, step)
    for lane in range(_LANES):
        yield read_from(sample, start, step, turn.is_equal_to(lane))


def _resynthesise(current: list[Signal], next_earlier: list[Signal], size: Signal) -> list[Signal]:
    """The PV_ UGens work in place, in the order in which they are made."""
    from .. import ugens as ug

    is_ready = current[0] >= 0

    def spectrum(fill: Callable[[Signal], object] = ug.ClearBuf) -> Signal:
        """A chain is its buffer's number in a block with a new frame, and -1 in the others."""
        buffer = ug.LocalBuf(size)
        fill(buffer)
        return is_ready * (buffer + 1) - 1

    def with_ones(buffer: Signal) -> None:
        """Magnitudes 1 and phases 0, written before the first frame is whole."""
        ug.ClearBuf(buffer)
        ug.FFTTrigger(buffer, polar=1)  # only to mark it as polar
        index = ug.Phasor.ar(0, 1, 0, size)
        ug.BufWr.ar((1 - index % 2).max(index < 2), buffer, index)

    advance, ones, rotation = spectrum(), spectrum(with_ones), spectrum()
    neighbours = [spectrum(), spectrum()]
    for neighbour, shift in zip(neighbours, (-1, 1), strict=True):
        ug.PV_Copy(advance, neighbour)
        ug.PV_BinShift(neighbour, 1, shift)
    for neighbour in neighbours:
        ug.PV_Max(advance, neighbour)
    ug.PV_Copy(ones, rotation)
    ug.PV_CopyPhase(rotation, advance)

    sound = []
    for channel, (frame, earlier) in enumerate(zip(current, next_earlier, strict=True)):
        ug.PV_Mul(frame, rotation)
        ug.PV_Conj(earlier)
        ug.PV_Mul(earlier, frame)
        ug.PV_Add(advance, earlier) if channel else ug.PV_Copy(earlier, advance)
        output = spectrum()  # IFFT keeps to one buffer
        ug.PV_Copy(frame, output)
        sound.append(ug.IFFT.ar(output, _HANN))
    return sound


def _edge_fade(sample: Signal, latency_blocks: Signal) -> Signal:
    """Shut until the sound is due; shut again, and freed, when the sample's end has come out."""
    from .. import ugens as ug
    from ..graph.builder import fade_out

    opening = (ug.Phasor.kr(0, 1, 0, 1e12) + 1 - latency_blocks) / _EDGE_BLOCKS + 1
    seconds = latency_blocks * ug.ControlDur.ir()
    is_over = ug.TDelay.kr((sample.elapsed < 0) + (sample.remaining <= 0), seconds)
    return opening.clip(0, 1) * fade_out(_EDGE_BLOCKS * ug.ControlDur.ir(), is_over)
