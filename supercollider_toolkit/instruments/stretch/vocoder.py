"""Time-stretching by a phase-locked vocoder."""

from ...graph import Control, Signal, ug
from ...graph.samples.playhead import AMP, LOOP, PITCH, POSITION, RATE, SampleInput
from ...session.sounds.instrument import builtin
from .phase_vocoder import LARGEST_SIZE, SMALLEST_SIZE, resynthesise
from .readers import late_edge_fade

_SIZE = Control(4096, SMALLEST_SIZE, LARGEST_SIZE, "exp", unit="frames", rate="scalar")


@builtin()
def vocoder(
    sample: Signal = SampleInput(),
    rate: Signal = RATE,
    pitch: Signal = PITCH,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    size: Signal = _SIZE,
    amp: Signal = AMP,
) -> Signal:
    """A sample at any speed and any pitch, with steady notes and a clean freeze.

    `size` is the FFT's, rounded to a power of two: larger suits chords, and smaller suits a voice.

    >>> chord = vocoder(sc.sample("strings.flac"), rate=0.25, size=8192)
    >>> chord.ctl(rate=0)
    """
    gain = late_edge_fade(sample) * ug.Lag.kr(amp, 0.02)
    sound = sample.trimmed(resynthesise(sample, rate, pitch, size))
    return [channel * gain for channel in sound]
