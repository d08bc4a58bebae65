"""An electric piano by frequency modulation."""

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import (
    FREQ_RANGE,
    GATE,
    below_nyquist,
    glided,
    held,
    hertz,
    loudness,
    seconds,
    smoothed,
    struck,
    without_dc,
)

_USUAL_AMP = 0.3
_HARDEST_TOUCH = 2
_TINE_RATIO = 14
_TOP_HZ = 22_000
_SWAY_HZ = 0.9


@builtin()
def keys(
    freq: Signal = hertz(261.63, *FREQ_RANGE),
    brightness: Signal = Control(0.5, 0, 1),
    decay: Signal = seconds(6, 0.1, 30),
    attack: Signal = seconds(0.002, 0.001, 20),
    release: Signal = seconds(0.3, 0.01, 20),
    amp: Signal = loudness(_USUAL_AMP),
    gate: Signal = GATE,
) -> Signal:
    """An FM electric piano, brighter as `amp` rises. A note that is never released dies away.

    >>> keys(note="e4", amp=0.4)
    """
    pitch, amp = below_nyquist(glided(freq)), smoothed(amp)
    touch = 2 * smoothed(brightness) * (amp / _USUAL_AMP).min(_HARDEST_TOUCH)
    # Each modulator is eased off as its sidebands near the top, where they would alias.
    harmonics = (ug.SampleRate.ir() / 2).min(_TOP_HZ) / pitch
    body_index = (1.6 * touch).min((harmonics - 2).max(0) / 4)
    tine_index = (0.6 * touch).min(0.2 * (harmonics / (_TINE_RATIO + 1) - 1).max(0))

    body_phase = ug.SinOsc.ar(pitch) * ((0.25 + 0.75 * struck(0.5 * decay)) * body_index)
    tine_phase = ug.SinOsc.ar(pitch * _TINE_RATIO) * (struck(0.1 * decay) * tine_index)
    body = ug.SinOsc.ar(pitch, body_phase)
    sway = ug.SinOsc.kr(_SWAY_HZ) * 0.7
    tines = ug.SinOsc.ar(pitch, [tine_phase + sway, tine_phase - sway])
    level = struck(decay, attack, done_action=2) * held(gate, 0, release) * amp
    return without_dc(0.72 * body + 0.33 * tines) * level
