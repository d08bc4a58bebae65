"""A samba whistle."""

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import glided, hertz, loudness, noise, one_shot, seconds, smoothed

_TRILL_HZ = 34
_EDGE_SECONDS = 0.015


@builtin()
def whistle(
    freq: Signal = hertz(2300, 200, 4000),
    length: Signal = seconds(0.3, 0.03, 4),
    trill: Signal = Control(0.7, 0, 1),
    bend: Signal = Control(1, -12, 12, unit="semitones"),
    amp: Signal = loudness(0.15),
) -> Signal:
    """A blast that rises by `bend` onto `freq`. Low, and with no `trill`, it is a cuica.

    >>> whistle(freq=600, trill=0, bend=7, length=0.15)
    """
    pea = ug.SinOsc.kr(_TRILL_HZ) * smoothed(trill)
    pitch = glided(freq) * (ug.Line.kr(-bend, 0, 0.6 * length) + 0.8 * pea).semitones_to_ratio()
    tone = ug.SinOsc.ar(pitch) + 0.15 * ug.SinOsc.ar(2 * pitch) + ug.BPF.ar(noise(), pitch, 0.2)
    times = [_EDGE_SECONDS, length - _EDGE_SECONDS, 2 * _EDGE_SECONDS]
    breath = ug.EnvGen.ar(ug.Envelope([0, 1, 0.8, 0], times, "sine"))
    return one_shot(tone * breath * (0.65 + 0.25 * pea), length + _EDGE_SECONDS, amp)
