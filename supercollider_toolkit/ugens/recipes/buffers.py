"""Reading and filling buffers and FFT frames."""

import math
from itertools import chain, repeat
from typing import Any

import supriya.ugens as stock

from ..added import ADDED
from ..makers import Signal, at_audio_rate, channels_of, is_multichannel, transposed, vector
from ..signals import as_signal
from .mixing import mix
from .registry import make, member, recipe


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


@member("LocalBuf.newFrom")
def local_buffer_of(list: Signal) -> Signal:
    """A LocalBuf that holds these values, or these lists of them as its channels."""
    values = channels_of(as_signal(list))
    channels = values if any(map(is_multichannel, values)) else [values]
    frames = transposed(channels)
    buffer = make(stock.LocalBuf, "ir", channel_count=len(channels), frame_count=len(frames))
    set_buffer("ir", buffer, [value for frame in frames for value in frame])
    return buffer


@recipe("MultiTap", "ar")
def multiple_taps(
    rate: str, times: Signal, levels: Signal, source: Signal = 0, buffer_id: Signal = 0
) -> Signal:
    """The buffer is recorded and read backwards, so that a tap's place in it is its delay."""
    stock.RecordBuf.ar(source=at_audio_rate(channels_of(source)), buffer_id=buffer_id, run=-1)
    frames_a_second = make(stock.BufSampleRate, "kr", buffer_id=buffer_id)
    reading = {"channel_count": len(channels_of(source)), "buffer_id": buffer_id, "rate": -1}
    return mix(
        [
            vector(stock.PlayBuf.ar(**reading, start_position=time * frames_a_second, loop=1))
            * level
            for time, level in zip(
                channels_of(times), chain(channels_of(levels), repeat(1)), strict=False
            )
        ]
    )


@recipe("PingPong", "ar")
def ping_pong(
    rate: str,
    buffer_id: Signal,
    sources: Signal,
    delay_time: Signal,
    feedback: Signal = 0.7,
    rotate: int = 1,
) -> Signal:
    count = len(channels_of(sources))
    late = vector(delay_time) * make(stock.SampleRate, "ir") - make(stock.ControlDur, "ir")
    frames = make(stock.BufFrames, "kr", buffer_id=buffer_id)
    phase = vector(stock.Phasor.ar(trigger=0, rate=1, start=0, stop=frames))
    fed_back = vector(stock.LocalIn.ar(channel_count=count)) * feedback
    place = (phase - as_signal(0).max(late).round()).wrap(0, frames)
    delayed = vector(stock.BufRd.ar(channel_count=count, buffer_id=buffer_id, phase=place, loop=0))
    stock.LocalOut.ar(source=delayed)
    written = (fed_back + sources).rotate(rotate).firstArg(delayed.first())
    stock.BufWr.ar(source=written, buffer_id=buffer_id, phase=phase, loop=1)
    return delayed


@member("PartConv.calcNumPartitions")
def partition_count(fftsize: int, irbuffer: Any) -> int:
    """How many partitions an impulse response takes. It is a buffer, or its number of frames."""
    return math.ceil(int(getattr(irbuffer, "frames", irbuffer)) / (fftsize // 2))


@member("PartConv.calcBufSize")
def partitioned_size(fftsize: int, irbuffer: Any) -> int:
    """The frames that a buffer needs, to hold an impulse response's partitions."""
    return fftsize * int(partition_count(fftsize, irbuffer))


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
