"""A sample as a keyboard instrument."""

from ...errors import ControlError
from ...graph import Control, Signal
from ...graph.samples.input_ring import RingPlayhead
from ...graph.samples.player import varispeed
from ...graph.samples.playhead import AMP, LOOP, POSITION, RATE, SampleInput
from ...music import note_to_hz
from ...music.grids import MIDDLE_C
from ...session.sounds.instrument import builtin
from ..parts import FREQ_RANGE, GATE, held, hertz, seconds
from ..stretch.readers import edge_fade

_MIDDLE_C_HZ = note_to_hz(MIDDLE_C)


@builtin()
def sampler(
    sample: Signal = SampleInput(),
    freq: Signal = hertz(_MIDDLE_C_HZ, *FREQ_RANGE),
    root: Signal = Control(MIDDLE_C, 0, 127, unit="MIDI note"),
    rate: Signal = RATE,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    reverse: Signal = Control(0, 0, 1),
    attack: Signal = Control(0, 0, 20, unit="s"),
    release: Signal = seconds(0.1, 0.01, 20),
    amp: Signal = AMP,
    gate: Signal = GATE,
) -> Signal:
    """A sample played at a pitch. `root` is the note that it has as it is.

    It ends when it is released, or with the sample unless it loops.

    >>> sampler("trumpet.flac", root=65, note="c5", dur=1)
    """
    if isinstance(sample, RingPlayhead):
        raise ControlError("sampler cannot take the audio input. stretcher has a pitch, and can")
    # The playhead has taken `freq`, `root` and `reverse` into `rate`.
    tape = varispeed(sample, rate, amp)
    return tape * (held(gate, attack, release) * edge_fade(sample).s_curve())
