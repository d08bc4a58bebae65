"""The audio input's recent past in a ring buffer, and a playhead that follows its recorder.

The two share a pair of control buses. On the first the recorder says where it is. On the second a
frozen playhead asks it to leave the ring as it is, so that a freeze outlasts the ring.
"""

from collections.abc import Mapping
from functools import cache
from math import floor
from typing import Any

from .. import Signal, ug
from ..controls import HIDDEN, Control
from ..system_synths import SystemSynth
from .layers import Layers
from .playhead import MAXIMUM_RATE, Playhead, fed_back

BUSES = HIDDEN + "ring_buses"
DELAY = HIDDEN + "ring_delay"
RING_CONTROLS = {BUSES: Control(0), DELAY: Control(0)}

# What a playhead may read to either side, and so the least that lies between it and the oldest.
SPARE_SECONDS = 0.75
_CATCH_UP_SECONDS = 0.25
_FROZEN_RATE = 0.01
_FAR = 1e6


@cache
def recorder(channels: int) -> SystemSynth:

    def record(buffer: Signal, buses: Signal, first: Signal) -> None:
        block = ug.BlockSize.ir()
        kept = ug.Lag.kr(ug.In.kr(buses + 1) > 0, 0.05)
        opening = ug.Line.kr(0, 1, 0.005)
        heard = ug.In.ar(ug.NumOutputBuses.ir() + first, channels)
        ug.RecordBuf.ar(heard, buffer, 0, (1 - kept) * opening, kept)
        written = ug.Phasor.kr(0, block, 0, ug.BufFrames.kr(buffer)) + block
        ug.ReplaceOut.kr(buses, [written, kept * 0])

    return SystemSynth(f"record_{channels}", record)


class RingPlayhead(Playhead):
    """A playhead in the ring. `position` runs from the present, at 0, to the oldest sound, at 1.

    It slows to the input's own speed as it nears the present. Left a whole ring behind, it jumps
    to the present, unless it is frozen.
    """

    def __init__(
        self, name: str, layers: type[Layers], channels: int, controls: Mapping[str, Any]
    ) -> None:
        self.channels, self.buffer = channels, controls[name]
        self.layers = [self.buffer] * (layers.COUNT - 1)
        self.facts = {fact: controls[HIDDEN + fact] for fact in layers.FACTS}
        self.is_analysed = self.from_the_top = ug.DC.kr(0)
        self.looping = self.rate_scale = ug.DC.kr(1)
        self.elapsed = self.remaining = ug.DC.kr(_FAR)
        self.sample_rate = ug.SampleRate.ir()
        length, spare = ug.BufFrames.kr(self.buffer), SPARE_SECONDS * self.sample_rate
        present = ug.In.kr(controls[BUSES]) - controls[DELAY]
        span = length - controls[DELAY] - spare
        rate, position = controls["rate"].clip2(MAXIMUM_RATE), controls["position"]

        *old_seek, was_lapped, old_frame, old_fraction = fed_back(ug.LocalIn.kr(6))
        is_frozen = abs(rate) < _FROZEN_RATE
        is_in_the_way = (present - old_frame) % length > span + 2 * ug.BlockSize.ir()
        is_lapped = is_in_the_way.max(was_lapped)
        is_lost = is_lapped * (1 - is_frozen)
        seeking, new_seek = self._seek(controls, old_seek, is_lost)
        back = (position.clip(0, 1) * span).round(1) * (1 - is_lost * (1 - self.first))
        sought = [(present - back) % length, 0]
        self.frame, self.fraction = ug.Select.kr(seeking, [[old_frame, old_fraction], sought])
        self.jumped = seeking
        ug.Out.kr(controls[BUSES] + 1, is_in_the_way * is_frozen * (1 - seeking))

        behind = (present - self.frame) % length
        self.rate = rate.min(1 + behind / (_CATCH_UP_SECONDS * self.sample_rate))
        step = self.rate * ug.BlockSize.ir()
        fraction = self.fraction + (step - floor(step))
        next_frame = (self.frame + floor(step) + floor(fraction)) % length
        ug.LocalOut.kr(
            [*new_seek, is_lapped * (1 - seeking), next_frame, fraction - floor(fraction)]
        )

    def seam_gain(self, from_seam: Any, step: Any) -> Any:
        return 1
