"""Reverbs, delays, distortion and panning."""

from ..catalogue import maker as stock
from ..makers import Signal, channels_of
from ..signals import as_signal
from .registry import recipe
from .units import count, unit


def _stereo(source: Signal) -> list[Signal]:
    channels = channels_of(source)
    return [channels[0], channels[-1]]


@recipe("JPverb")
def jpverb(rate: str, source: Signal, *controls: Signal) -> Signal:
    t60, damp, size, diffusion, depth, frequency, low, mid, high, low_cut, high_cut = controls
    inputs = [damp, diffusion, high_cut, high, low_cut, low, depth, frequency, mid, size, t60]
    return unit("JPverbRaw", rate, _stereo(source) + inputs, 2)


@recipe("Greyhole")
def greyhole(rate: str, source: Signal, *controls: Signal) -> Signal:
    time, damp, size, diffusion, feedback, depth, frequency = controls
    inputs = [damp, time, diffusion, feedback, depth, frequency, size]
    return unit("GreyholeRaw", rate, _stereo(source) + inputs, 2)


@recipe("NHHall")
def hall(rate: str, source: Signal, *controls: Signal) -> Signal:
    if len(channels_of(source)) > 2:
        raise ValueError(f"it takes one or two channels, not {len(source)}")
    return unit("NHHall", rate, [*_stereo(source), *controls], 2)


@recipe("SoftClipAmp")
def soft_clip(rate: str, source: Signal, gain: Signal) -> Signal:
    return (as_signal(source) * gain).softclip()


@recipe("TapN")
def tap(rate: str, buffer: Signal, channels: Signal, time: Signal) -> Signal:
    start = -stock("BufSampleRate").kr(buffer) * time
    return stock("PlayBuf").ar(count("numChannels", channels), buffer, 1, 1, start, 1)


@recipe("DelayWr")
def write_delay(rate: str, buffer: Signal, source: Signal) -> Signal:
    return stock("RecordBuf").ar(source, buffer)


@recipe("PanX2D")
def pan_over_grid(rate: str, columns: Signal, rows: Signal, *inputs: Signal) -> Signal:
    source, x, y, level, x_width, y_width = inputs
    column = unit("PanX", rate, [source, y, level, y_width], count("numChansY", rows))
    return unit("PanX", rate, [column, x, level, x_width], count("numChansX", columns))
