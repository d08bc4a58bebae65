"""A feedback delay that follows the tempo."""

from ..graph import Control, Signal, Tempo, ug
from ..session.sounds.effect import builtin_effect
from .parts import LAG_PER_TIME_CONSTANT, blended, smoothed, whole_frames

# At 48 kHz this just fits a line of 2 ** 18 frames; lines come in powers of two.
_LONGEST_SECONDS = 5.4
_CROSSFADE_SECONDS = 0.04
# The time constant of the loop's filter at full damping: about 500 Hz.
_DULLEST_SECONDS = 0.0003
# Echoes that pile up are rounded off from half of this.
_CEILING = 2


@builtin_effect()
def delay(
    signal: Signal,
    beats: Signal = Control(0.75, 1 / 64, 4, "exp", "beats"),
    feedback: Signal = Control(0.4, 0, 0.98),
    damping: Signal = Control(0.3, 0, 1),
    ping_pong: Signal = Control(0, 0, 1),
    mix: Signal = Control(0.3, 0, 1),
    bpm: Signal = Tempo(),
) -> Signal:
    """Echoes `beats` apart, which follow the tempo. `ping_pong` sends them from side to side.

    Each is `feedback` times the last, and duller by `damping`. A time over 5.4 s is halved to fit.

    >>> with sc.fx(delay, beats=0.75, ping_pong=1):
    ...     lead(dur=0.25)
    """
    seconds = beats * 60 / bpm
    seconds /= 2 ** (seconds / _LONGEST_SECONDS).log2().max(0).round_up(1)
    crossing = smoothed(ping_pong)

    echoes = ug.LocalIn.ar(2)
    left, right = signal
    again = (echoes * (smoothed(feedback) / _CEILING)).softclip() * _CEILING
    swapped = (again[1] - again[0]) * crossing
    sent = [
        left + (right - left) * (crossing / 2) + again[0] + swapped,
        right * (1 - crossing) + again[1] - swapped,
    ]
    # The way round through LocalIn takes a block.
    late = _delayed(sent, whole_frames((seconds - ug.ControlDur.ir()).max(0)))
    dullness = smoothed(damping).squared() * (_DULLEST_SECONDS * LAG_PER_TIME_CONSTANT)
    ug.LocalOut.ar(ug.Lag.ar(late, dullness))
    return blended(signal, echoes, mix)


def _delayed(sound: list[Signal], seconds: Signal) -> Signal:
    """Two lines take turns, so that a new time is faded to and the pitch does not bend."""
    fade_blocks = (_CROSSFADE_SECONDS * ug.ControlRate.ir()).round_up(1)
    first = ug.Impulse.kr(0)
    # A change waits for the next tick, by which the last fade is over.
    tick = ug.Phasor.kr(0, 1, 0, fade_blocks + 2) < 0.5
    wanted = ug.Select.kr(first, [ug.Gate.kr(seconds, tick + first), seconds])
    swap = wanted.is_not_equal_to(ug.Delay1.kr(wanted)) * (1 - first)
    second = ug.ToggleFF.kr(swap)
    slope = ug.ControlRate.ir() / fade_blocks
    blend = ug.Slew.kr(ug.Delay1.kr(second), slope, slope).s_curve()
    times = [ug.Gate.kr(wanted, is_next + first) for is_next in (1 - second, second)]
    lines = [ug.DelayN.ar(sound, _LONGEST_SECONDS, time) for time in times]
    return lines[0] * (1 - blend) + lines[1] * blend
