"""Two synths that tell on which frame the server ran a timed bundle.

COUNTER counts blocks, for good. MARK is started by the bundle; only its output shows where in the
block that was, so the counter, which runs after it, listens for that.
"""

from enum import IntEnum

from .. import Signal, ug
from ..system_synths import SystemSynth

# A float32 cannot count a day's blocks, so they are counted in laps.
LAP = 1 << 20


class ClockSlot(IntEnum):
    """The control buses that they use, from the first on."""

    TICKET = 0
    BLOCKS = 1
    LAPS = 2
    MARK = 3
    MARK_BLOCKS = 4
    MARK_LAPS = 5
    MARK_FRACTION = 6
    MARK_FRAME = 7


def _count(slots: Signal, marker: Signal) -> None:
    blocks, laps = ug.In.kr(slots + ClockSlot.BLOCKS.value, 2)
    ug.ReplaceOut.kr(
        slots + ClockSlot.BLOCKS.value, [(blocks + 1) % LAP, laps + (blocks + 1 >= LAP)]
    )
    frames = ug.Phasor.ar(0, 1, 0, ug.BlockSize.ir()) + 1
    heard = ug.T2K.kr(ug.In.ar(marker) * frames)
    ug.ReplaceOut.kr(slots + ClockSlot.MARK_FRAME.value, ug.Latch.kr(heard - 1, heard))


def _mark(slots: Signal, marker: Signal, ticket: Signal) -> None:
    ug.OffsetOut.ar(marker, ug.Impulse.ar(0))
    count = ug.Latch.kr(ug.In.kr(slots + ClockSlot.BLOCKS.value, 2), ug.Impulse.kr(0))
    ug.ReplaceOut.kr(slots + ClockSlot.MARK.value, [ticket, *count, ug.SubsampleOffset.ir()])


COUNTER = SystemSynth("count", _count)
MARK = SystemSynth("mark", _mark)
