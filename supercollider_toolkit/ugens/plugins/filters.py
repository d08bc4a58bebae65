"""Filters that sc3-plugins builds from stock UGens.

The biquads are those of Robert Bristow-Johnson's Audio EQ Cookbook.
"""

import math
from functools import partial

from ..catalogue import maker as stock
from ..makers import Signal, channels_of, vector
from ..signals import as_signal
from .registry import recipe
from .units import count

_HIGHEST_ORDER = 10


def _radians(frequency: Signal, half_turns: int) -> Signal:
    return half_turns * math.pi * as_signal(frequency) / stock("SampleRate").ir()


def _biquad(source: Signal, zeros: list[Signal], poles: list[Signal]) -> Signal:
    scale, *feedback = poles
    return stock("SOS").ar(source, *(b / scale for b in zeros), *(a / -scale for a in feedback))


@recipe("Notch RBJNotch")
def notch(rate: str, source: Signal, frequency: Signal, rq: Signal) -> Signal:
    angle = _radians(frequency, 2)
    alpha, middle = angle.sin() * rq / 2, -2 * angle.cos()
    return _biquad(source, [1, middle, 1], [1 + alpha, middle, 1 - alpha])


def _shelf(side: int, rate: str, source: Signal, *controls: Signal) -> Signal:
    frequency, slope, decibels = map(as_signal, controls)
    gain = decibels.dbamp()
    angle = _radians(frequency, 2)
    width = gain.sqrt() * ((gain + gain.reciprocal()) * (slope.reciprocal() - 1) + 2).sqrt()
    width, cosine = width * angle.sin(), side * angle.cos()
    less, more = gain - 1, gain + 1
    above, below = more - less * cosine, more + less * cosine
    zeros = [above + width, 2 * side * (less - more * cosine), above - width]
    poles = [below + width, -2 * side * (less + more * cosine), below - width]
    return _biquad(source, [gain * each for each in zeros], poles)


recipe("LowShelf RBJLowShelf")(partial(_shelf, 1))
recipe("HighShelf RBJHighShelf")(partial(_shelf, -1))


def _allpass_shelf(side: int, rate: str, source: Signal, frequency: Signal, gain: Signal) -> Signal:
    angle = math.pi * as_signal(frequency) * stock("SampleDur").ir()
    pole = (1 - angle) / (1 + angle)
    allpass, source = stock("FOS").ar(source, -pole, 1, pole, side), as_signal(source)
    return 0.5 * (source + allpass + (source - allpass) * gain)


recipe("BhobLoShelf")(partial(_allpass_shelf, -1))
recipe("BhobHiShelf")(partial(_allpass_shelf, 1))


def _sections(side: int, rate: str, source: Signal, frequency: Signal, dampings: Signal) -> Signal:
    """Two-pole filters in series: low-pass if `side` is 1, and high-pass if it is -1."""
    warped = _radians(frequency, 1).tan()
    warped = warped.reciprocal() if side > 0 else warped
    square = warped.squared()
    for damping in channels_of(dampings):
        width = 2 * warped * damping
        gain = (1 + width + square).reciprocal()
        feedback = [
            -2 * gain * (1 - square if side > 0 else square - 1),
            -gain * (1 - width + square),
        ]
        source = stock("SOS").ar(source, gain, 2 * side * gain, gain, *feedback)
    return source


def _butterworth(
    side: int, passes: int, rate: str, source: Signal, order: Signal, frequency: Signal
) -> Signal:
    orders = range(2 * passes, _HIGHEST_ORDER * passes + 1, 2 * passes)
    if count("order", order) not in orders:
        raise ValueError(f"order must be one of {', '.join(map(str, orders))}, not {order}")
    poles = int(order) // passes
    dampings = [math.cos(math.pi * (at + 0.5) / poles) for at in range(poles // 2)]
    if poles > 2:  # sclang's have three places
        dampings = [round(damping, 3) for damping in dampings]
    return _sections(side, rate, source, frequency, dampings * passes)


for _letter, _side in (("L", 1), ("H", -1)):
    recipe(f"Z{_letter}PF")(partial(_sections, _side))
    recipe(f"B{_letter}PF")(partial(_butterworth, _side, 1))
    recipe(f"LR{_letter}PF")(partial(_butterworth, _side, 2))


@recipe("Vocoder")
def vocoder(rate: str, carrier: Signal, modulator: Signal, steps: Signal, *rest: Signal) -> Signal:
    low, high, rq, hiss_from, hiss, gain = map(vector, rest)
    steps = count("num", steps)
    band, high_pass = stock("BPF").ar, stock("HPF").ar
    centres = [((high / low) ** (1 / steps)) ** step * low for step in range(steps + 1)]
    voiced = sum(
        band(carrier, centre, rq) * stock("Amplitude").kr(band(modulator, centre, rq)) * gain
        for centre in centres
    )
    return voiced + high_pass(high_pass(modulator, hiss_from), hiss_from) * hiss
