"""A resonator: a string that its input sets ringing."""

from ..graph import Control, Signal, ug
from ..graph.dsp.waveguide import NEPERS_IN_60_DB, echoes, loop_for
from ..session.sounds.effect import builtin_effect
from .parts import blended, glided, smoothed, without_dc

_LOWEST_HZ = 25
_GLIDE_SECONDS = 0.1
_HIGHEST_SHARE_OF_RATE = 0.25


@builtin_effect()
def resonator(
    signal: Signal,
    freq: Signal = Control(220, _LOWEST_HZ, 4200, "exp", "Hz"),
    decay: Signal = Control(2, 0.05, 30, "exp", "s"),
    brightness: Signal = Control(0.6, 0, 1),
    mix: Signal = Control(0.5, 0, 1),
) -> Signal:
    """The string of `pluck`, rung by whatever passes through. `note=` tunes it too.

    >>> with sc.fx(resonator, note="a2", decay=4):
    ...     snare()
    """
    hz = ug.Lag3.kr(freq.log(), _GLIDE_SECONDS).exponential()
    hz = hz.min(_HIGHEST_SHARE_OF_RATE * ug.SampleRate.ir())
    fall = NEPERS_IN_60_DB / glided(decay)
    # Noise comes out about as strong as it went in. A held note in tune with the string would
    # come out many times as strong, so the result is rounded off.
    drive = without_dc(signal) * (1 - (-2 * fall / hz).exponential()).sqrt()
    loop = loop_for(hz, 1 / hz, fall, smoothed(brightness))
    always = ug.Impulse.ar(ug.SampleRate.ir() / 4)
    string = echoes(drive, always, loop, 1 / hz, fall, 1 / _LOWEST_HZ)
    return blended(signal, ug.HPF.ar(string, 0.3 * hz).tanh(), mix)
