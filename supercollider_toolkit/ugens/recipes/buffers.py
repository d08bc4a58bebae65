"""Reading and filling buffers and FFT frames."""

import math

import supriya.ugens as stock

from ..added import ADDED
from ..makers import Signal, channels_of
from .registry import make, recipe


@recipe("Tap", "ar")
def tap(
    rate: str, buffer_id: Signal = 0, channel_count: int = 1, delay_time: Signal = 0.2
) -> Signal:
    scale = stock.BufRateScale.kr(buffer_id=buffer_id)
    return stock.PlayBuf.ar(
        channel_count=channel_count,
        buffer_id=buffer_id,
        rate=scale,
        trigger=0,
        start_position=delay_time * (-make(stock.SampleRate, "ir") * scale),
        loop=1,
    )


@recipe("SetBuf", "ir")
def set_buffer(rate: str, buffer_id: Signal, values: Signal, offset: Signal = 0) -> Signal:
    values = channels_of(values)
    return make(
        ADDED["SetBuf"],
        rate,
        buffer_id=buffer_id,
        offset=offset,
        value_count=len(values),
        values=values,
    )


@recipe("PackFFT", "kr")
def pack_fft(
    rate: str,
    pv_chain: Signal,
    frame_count: int,
    values: Signal,
    from_bin: int = 0,
    to_bin: int | None = None,
    zero_others: Signal = 0,
) -> Signal:
    return make(
        ADDED["PackFFT"],
        rate,
        pv_chain=pv_chain,
        frame_count=frame_count,
        from_bin=from_bin,
        to_bin=frame_count / 2 if to_bin is None else to_bin,
        zero_others=zero_others,
        value_count=len(values),
        values=values,
    )


@recipe("UnpackFFT", "dr")
def unpack_fft(
    rate: str, pv_chain: Signal, frame_count: int, from_bin: int = 0, to_bin: float = math.inf
) -> Signal:
    """Magnitude, phase, magnitude, phase ... of each bin."""
    return [
        make(
            ADDED["Unpack1FFT"],
            rate,
            pv_chain=pv_chain,
            frame_count=frame_count,
            bin_index=index,
            measure=measure,
        )
        for index in range(int(from_bin), int(min(to_bin, frame_count / 2)) + 1)
        for measure in (0, 1)
    ]
