"""Demand-rate streams."""

import math

import supriya.ugens as stock
from supriya import CalculationRate

from ..makers import SharedStream, Signal, at_audio_rate, channels_of, rate_of
from .registry import make, recipe


@recipe("DemandEnvGen", "ar kr")
def demand_envelope(rate: str, gate: Signal = 1, reset: Signal = 1, **rest: Signal) -> Signal:
    # The server reads both at audio rate if either is.
    rates = map(rate_of, channels_of(gate) + channels_of(reset))
    if rate == "ar" and CalculationRate.AUDIO in rates:
        gate, reset = at_audio_rate(gate), at_audio_rate(reset)
    return make(stock.DemandEnvGen, rate, gate=gate, reset=reset, **rest)


@recipe("Dwrand", "dr")
def weighted_choice(rate: str, sequence: Signal, weights: Signal, repeats: Signal = 1) -> Signal:
    sequence = channels_of(sequence)
    weights = [*channels_of(weights), *[0] * len(sequence)][: len(sequence)]
    return make(
        stock.Dwrand,
        rate,
        repeats=repeats,
        length=len(sequence),
        weights=weights,
        sequence=sequence,
    )


@recipe("Dunique", "dr")
def shared_stream(
    rate: str, source: Signal, max_buffer_size: int = 1024, protected: bool = True
) -> Signal:
    """Every UGen that reads it gets all of `source`'s values, through a buffer.

    A reader that falls a whole buffer behind ends if `protected`, and otherwise skips.
    """

    def cleared(frames: int) -> Signal:
        buffer = stock.LocalBuf.ir(frame_count=frames)
        stock.ClearBuf.ir(buffer_id=buffer)
        return buffer

    def counter(kept_in: Signal, length: float = math.inf) -> Signal:
        return stock.Dbufwr.dr(buffer_id=kept_in, source=stock.Dseries.dr(start=0, length=length))

    values, written = cleared(max_buffer_size), cleared(1)
    write = stock.Dbufwr.dr(buffer_id=values, phase=counter(written, 2**24), source=source)

    def reader() -> Signal:
        read = cleared(1)
        buffer = values.first_arg(write)
        if protected:
            behind = stock.Dbufrd.dr(buffer_id=written) - stock.Dbufrd.dr(buffer_id=read)
            nothing = stock.Dseries.dr(length=0)
            buffer = stock.Dswitch1.dr(index_=behind > max_buffer_size, sequence=[buffer, nothing])
        return stock.Dbufrd.dr(buffer_id=buffer, phase=counter(read))

    return SharedStream(reader)
