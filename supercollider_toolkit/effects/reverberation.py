"""A reverb: a feedback delay network of sixteen lines, mixed by a Hadamard matrix.

The matrix loses nothing, so the decay is set by each line's own loss, in proportion to its length.
Allpass filters smear the input first, and half of the lines waver, so that no mode rings.
"""

import math

from ..graph import Control, Signal, ug
from ..session.sounds.effect import builtin_effect
from .parts import blended, smoothed, whole_frames

# In milliseconds. The left side feeds the even lines, and the right the odd.
_LINES_MS = (
    *(23.3, 26.9, 34.7, 30.1, 39.7, 44.3, 56.9, 50.3),
    *(63.1, 71.9, 89.3, 79.7, 98.3, 109.1, 131.3, 120.7),
)
_DIFFUSERS_MS = ((1.9, 3.7, 6.1, 9.7, 14.3), (2.3, 3.1, 6.7, 10.3, 13.1))
_DIFFUSION = 0.62
# These match no row of the matrix, which would gather a side's input into one line.
_INPUT_SIGNS = (1, 1, 1, -1, -1, 1, 1, 1, 1, -1, -1, -1, 1, 1, 1, -1)
# The lines that are added and taken away, for what the sides share and for what they oppose. Each
# side is then equally like every row of the matrix; if it were one row, that line would flutter.
_TAPS = (((0, 1, 4, 5, 8, 9), (12, 13)), ((2, 6, 10, 15), (3, 7, 11, 14)))
_EARLY = 0.35
_WAVER_SECONDS = 0.00045
_WAVER_HZ = (0.83, 0.71, 0.59, 0.97, 0.47, 0.67, 0.37, 0.53)
# `decay` holds at this frequency, where full damping makes this share of the loss.
_MIDDLE_HZ = 1000
_DAMPED_SHARE = 0.15
_LOWEST_HZ = 40
_LONGEST_PREDELAY = 0.25
_PREDELAY_SMOOTHING = 0.3


@builtin_effect()
def reverb(
    signal: Signal,
    decay: Signal = Control(2, 0.3, 30, "exp", "s"),
    damping: Signal = Control(0.3, 0, 1),
    predelay: Signal = Control(0.02, 0, _LONGEST_PREDELAY, unit="s"),
    mix: Signal = Control(0.3, 0, 1),
) -> Signal:
    """A hall. `decay` is its time to fall 60 dB at 1 kHz, and `damping` shortens the treble's.

    >>> with sc.fx(reverb, decay=4):
    ...     clap()
    """
    # In nepers a second.
    fall = math.log(1000) * smoothed(1 / decay)
    damped = fall * smoothed(damping) * _DAMPED_SHARE
    # A one-pole filter's power is 1 / (1 + dullness * sin²(ω / 2)).
    dullness = 2 * damped / (math.pi * _MIDDLE_HZ * ug.SampleDur.ir()).sin().squared()
    count = len(_LINES_MS)
    gains = [((damped - fall) * (time / 1000)).exponential() for time in _LINES_MS]

    # A longer tail is fed less, so that a held sound is as loud in any hall.
    kept = ug.Mix([gain.squared() for gain in gains]) / count
    feed = (kept / (1 - kept) + _EARLY**2) ** -0.5
    wait = ug.Lag2.kr(predelay.round(ug.SampleDur.ir()), _PREDELAY_SMOOTHING)
    early = ug.DelayC.ar(ug.HPF.ar(signal, _LOWEST_HZ) * feed, _LONGEST_PREDELAY + 0.001, wait)
    smeared = [_diffused(side, times) for side, times in zip(early, _DIFFUSERS_MS, strict=True)]

    lines = []
    for index, returned in enumerate(ug.LocalIn.ar(count)):
        side, seconds = smeared[index % 2], _LINES_MS[index] / 1000
        line = _line(returned + side if _INPUT_SIGNS[index] > 0 else returned - side, index)
        root = (1 + dullness * seconds).sqrt()
        line = ug.OnePole.ar(line, (root - 1) / (root + 1))
        lines.append(line * (gains[index] / math.sqrt(count)))
    ug.LocalOut.ar(_hadamard(lines))

    shared, opposed = (
        ug.Mix([lines[index] for index in added]) - ug.Mix([lines[index] for index in taken])
        for added, taken in _TAPS
    )
    # The smeared input fills the gap before the shortest line, and keeps a sound on its side.
    wet = ug.Mix([[shared + opposed, shared - opposed], [side * _EARLY for side in smeared]])
    return blended(signal, wet, mix)


def _diffused(sound: Signal, times_ms: tuple[float, ...]) -> Signal:
    for seconds in (time / 1000 for time in times_ms):
        sound = ug.AllpassN.ar(sound, seconds, seconds, seconds * -3 / math.log10(_DIFFUSION))
    return sound


def _line(sound: Signal, index: int) -> Signal:
    longest = _LINES_MS[index] / 1000
    # The way round through LocalIn takes a block.
    seconds = longest - ug.ControlDur.ir()
    # The long lines are the ones to waver: they are passed least, and interpolating dulls.
    if (wavering := index - (len(_LINES_MS) - len(_WAVER_HZ))) < 0:
        return ug.DelayN.ar(sound, longest, whole_frames(seconds))
    waver = ug.SinOsc.kr(_WAVER_HZ[wavering], wavering) * _WAVER_SECONDS
    return ug.DelayC.ar(sound, longest + _WAVER_SECONDS, seconds + waver)


def _hadamard(lines: list[Signal]) -> list[Signal]:
    if len(lines) == 1:
        return lines
    half = len(lines) // 2
    pairs = list(zip(_hadamard(lines[:half]), _hadamard(lines[half:]), strict=True))
    return [a + b for a, b in pairs] + [a - b for a, b in pairs]
