"""The graph of `autotune`: a pitch tracker, the correction and a shifter."""

from .. import Control, Signal, ug
from ..dsp.block_state import BlockState, either
from . import correction as tuning
from .tracking import LOWEST_HZ, tracked

_GENTLE = {"transition": 0.05, "keep_vibrato": 1.0}
PRESETS = {
    **{name: values | _GENTLE for name, values in tuning.PRESETS.items()},
    "fastest": {"interval": 0.01, "critical_time": 0.0, "transition": 0.0, "keep_vibrato": 0.0},
}

LATENCY = 0.012
_CROSSFADE_SECONDS = 0.008
# The delay may stray by this much of a period before it is spliced, and by at least so long.
_SLACK_PERIODS, _SLACK_SECONDS = 0.6, 0.002
_NEVER = 1e9
_WIDEST_SHIFT = 6
_SHIFT_SMOOTHING, _MIX_SMOOTHING = 0.01, 0.05
# Averaging over each in turn takes out a vibrato of 4.5 Hz or more.
_VIBRATO_SECONDS = (0.2, 0.16)
_WIDEST_VIBRATO = 1.5
_CENTRE_INTERVAL, _CENTRE_SECONDS = 0.1, 0.1


def autotune(
    signal: Signal,
    scale: Signal = tuning.SCALE,
    root: Signal = tuning.ROOT,
    correction: Signal = Control(1, 0, 1),
    function: Signal = tuning.FUNCTION,
    interval: Signal = tuning.INTERVAL,
    critical_time: Signal = Control(0.12, 0, 2, unit="s"),
    transition: Signal = Control(_GENTLE["transition"], 0, 2, unit="s"),
    exponent: Signal = tuning.EXPONENT,
    keep_vibrato: Signal = Control(1, 0, 1),
    mix: Signal = Control(1, 0, 1),
) -> Signal:
    """Retunes one voice or instrument with `correct_pitch`, so its vibrato and slides survive.

    The preset "fastest" snaps everything to the scale. The sound comes out about 12 ms late.

    >>> with sc.fx(autotune, scale="minor", root="a"):
    ...     line_in(channels=1)
    """
    heard = tracked(signal[0] + signal[1])
    pitch = (1 / heard.period).hz_to_midi()
    centre, is_found = _centre(pitch)
    pitch += (centre - pitch) * keep_vibrato
    # The pitch that is left over from the end of a note is not one to take hold of.
    wait = either(heard.is_voiced, critical_time, _NEVER)
    settings = tuning.Settings(function, interval, wait, transition, exponent, scale, root)
    shift = tuning.offset_for(pitch, settings, correction, is_found)
    ratio = ug.Lag.kr(shift.clip2(_WIDEST_SHIFT), _SHIFT_SMOOTHING).semitones_to_ratio()
    wet = _shifted(signal, ratio, heard.period)
    rate = ug.SampleRate.ir()
    late = ((LATENCY * rate).round(1) + 0.5) / rate  # a delay line rounds down
    dry = ug.DelayN.ar(signal, late, late)
    return dry + (wet - dry) * ug.Lag2.kr(mix, _MIX_SMOOTHING)


def _centre(pitch: Signal) -> tuple[Signal, Signal]:
    """A note with a vibrato never comes to rest, but its centre does.

    This is `pitch` until then, and a trigger at that moment.
    """
    centre = pitch
    for seconds in _VIBRATO_SECONDS:
        blocks = (seconds * ug.ControlRate.ir()).round(1)
        centre = ug.RunningSum.kr(centre, blocks) / blocks
    rest = tuning.at_rest(centre, _CENTRE_INTERVAL, _CENTRE_SECONDS)
    return either(rest.holds * (abs(pitch - centre) < _WIDEST_VIBRATO), centre, pitch), rest.begins


def _shifted(signal: Signal, ratio: Signal, period: Signal) -> Signal:
    """A delay that shrinks or grows, and is put back by whole periods. Two lines take turns."""
    block = ug.ControlDur.ir()
    state = BlockState(first=LATENCY, second=LATENCY, side=0, blend=0)
    last = state.last
    drift = (1 - ratio) * block
    first, second = last.first + drift, last.second + drift
    delay = either(last.side, second, first)

    astray = delay - LATENCY
    slack = (_SLACK_PERIODS * period).max(_SLACK_SECONDS)
    splices = (abs(astray) > slack) * last.blend.is_equal_to(last.side)
    landing = delay - astray.round(period)
    longest = LATENCY + 2 / LOWEST_HZ
    delays = [
        either(splices * is_idle, landing, each).clip(0, longest)
        for each, is_idle in ((first, last.side), (second, 1 - last.side))
    ]
    # The idle line takes this block to reach its place, so the fade starts in the next.
    blend = (last.blend + (2 * last.side - 1) * block / _CROSSFADE_SECONDS).clip(0, 1)
    state.keep(first=delays[0], second=delays[1], side=abs(last.side - splices), blend=blend)
    lines = [ug.DelayC.ar(signal, longest, each) for each in delays]
    return lines[0] + (lines[1] - lines[0]) * blend.s_curve()
