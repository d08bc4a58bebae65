"""Karplus and Strong's algorithm as they gave it, a frame at a time."""

import math

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import FREQ_RANGE, GATE, damped, loudness, seconds, smoothed, without_dc

_PRESETS = {
    "string": {"blend": 1.0, "stretch": 1.0},
    "stretched": {"blend": 1.0, "stretch": 8.0, "attenuation": 0.999},
    "drum": {"blend": 0.5, "stretch": 1.0},
    "bottle": {"blend": 0.0, "stretch": 1.0},
}
_SILENCE = 3e-5
_QUIET_SECONDS = 0.15


@builtin(_PRESETS)
def karplus_strong(
    freq: Signal = Control(220, *FREQ_RANGE, "exp", "Hz", rate="scalar"),
    attenuation: Signal = Control(0.99, 0, 1),
    blend: Signal = Control(1, 0, 1),
    stretch: Signal = Control(1, 1, 100, "exp"),
    release: Signal = seconds(0.2, 0.01, 20),
    amp: Signal = loudness(0.3),
    gate: Signal = GATE,
) -> Signal:
    """The plain algorithm: a table of noise, averaged as it repeats. `pluck` is the one in tune.

    Each frame is multiplied by `attenuation`. It keeps its sign with the chance `blend`, which at
    0.5 makes a drum, and is averaged with the chance 1 / `stretch`, so high notes last longer.

    >>> karplus_strong(freq=120, preset="drum")
    """
    length = (ug.SampleRate.ir() / freq // 1).max(2)
    table = ug.LocalBuf.ir(frame_count=length + 2, channel_count=1)
    ug.ClearBuf.ir(table)

    # A demand UGen moves on each time it is read, so each use has one of its own.
    def frame(ahead: Signal = 0) -> Signal:
        return ug.Dseries.dr(ahead, 1, math.inf)

    def happens(chance: Signal) -> Signal:
        return ug.Dwhite.dr(0, 1, math.inf) < chance

    # In a ring two frames longer than N, N frames back is two ahead.
    averaged = (ug.Dbufrd.dr(table, frame(1)) - ug.Dbufrd.dr(table, frame(2))) * 0.5
    old = ug.Dbufrd.dr(table, frame(2)) + averaged * happens(1 / stretch)
    noise = ug.Dwhite.dr(-1, 1, math.inf) * (frame() < length)
    new = old * (happens(blend) * 2 - 1) * attenuation + noise
    sound = without_dc(ug.Duty.ar(0, 0, ug.Dbufwr.dr(new, table, frame())))
    # DetectSilence waits for a first sound, which the impulse makes sure of.
    ug.DetectSilence.ar(sound + ug.Impulse.ar(0), _SILENCE, _QUIET_SECONDS, done_action=2)
    return sound * (damped(gate, release) * smoothed(amp))
