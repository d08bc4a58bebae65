"""The excitation of a plucked string: one loop's worth of sound.

It is made on demand, a frame at a time, and so costs nothing once it is over. Oscillators would
run for as long as the string rang.
"""

import math

from ...graph import Signal, ug

_HARMONICS = 6
_EDGE_SECONDS = 0.0004


def picked(hz: Signal, periods: Signal, pick: Signal, noise: Signal) -> Signal:
    """An ideal string pulls on its bridge with a pulse as wide as `pick`. It takes scalars."""
    rate = ug.SampleRate.ir()
    period, edge = rate / hz, _EDGE_SECONDS * rate
    is_single = periods < 2
    whole = period.round(1)
    high = (pick * period).round(1).max(1)
    single = [
        ug.Dwhite.dr(level - noise / 2, level + noise / 2, frames * is_single)
        for level, frames in ((1 - high / whole, high), (-high / whole, whole - high))
    ]

    # In a loop of several periods, whatever is not periodic would ring between the harmonics. So
    # there is no noise and no aliasing, and the end overlaps the start and adds up with it to 1.
    length = periods * period + edge
    frames = length.round_up(1) * (1 - is_single)
    middle = length / (2 * edge)
    window = (middle - abs(ug.Dseries.dr(-middle, 1 / edge, frames))).min(1)
    wave: Signal = 0
    for number in range(1, _HARMONICS + 1):
        size = (math.pi * number * pick).sin() * (2 / (math.pi * number)) * (number < period / 2)
        phase = ug.Dseries.dr(-math.pi * number * pick, math.tau * number / period, math.inf)
        wave += phase.cos() * size

    # The first 0 is for the filters, which hear a frame as they are made.
    values = ug.Dseq.dr([0, *single, window * wave, 0], 1)
    return ug.Duty.ar(ug.Dseries.dr(0, 0, whole * is_single + frames + 2), 0, values)
