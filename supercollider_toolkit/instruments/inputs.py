"""An instrument that plays the audio input."""

from ..graph import Control, Signal, ug
from ..session.sounds.instrument import builtin
from .parts import GATE, held, smoothed

_ATTACK_SECONDS = 0.005
_RELEASE_SECONDS = 0.05


@builtin()
def line_in(
    first: Signal = Control(0, 0, 255, rate="scalar"),
    channels: Signal = Control(2, 1, 2, rate="scalar"),
    amp: Signal = Control(1, 0, 16),
    gate: Signal = GATE,
) -> Signal:
    """The audio input from the `first` channel on, counted from 0, until it is released.

    One channel sounds on both sides, and so does the server's last. Beyond that is silence.

    >>> microphone = line_in(channels=1)
    """
    last, first = ug.NumInputBuses.ir() - 1, first.round(1)
    # The private buses follow the inputs, so neither side may go past the last.
    sides = [ug.SoundIn.ar((first + step).min(last)) for step in (0, channels >= 1.5)]
    level = held(gate, _ATTACK_SECONDS, _RELEASE_SECONDS) * smoothed(amp)
    return [ug.Select.ar(first <= last, [0, side]) * level for side in sides]
