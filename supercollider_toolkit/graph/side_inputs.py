"""Sidechain inputs: a second signal for an instrument or an effect to listen to."""

from typing import Any

from . import lazy_ugens as ug
from .controls import Input
from .fitting import NO_BUS

# A side input holds a bus for each side. Below this, the numbers count down the audio inputs.
UNPLUGGED = -1.0


class SideInput(Input):
    """Declares a second input. The function gets it as a stereo signal, silent until it is given.

    It takes a source, a sample, a playing synth or loop, a bus, or the audio input.

    >>> @defeffect
    ... def duck(signal, key=SideInput()):
    ...     return signal / (1 + 20 * ug.Amplitude.ar(key[0], 0.01, 0.2))
    """

    def __init__(self) -> None:
        super().__init__((UNPLUGGED, UNPLUGGED))

    def _describe(self) -> str:
        return "a sound, a playing synth or loop, or the audio input"


def input_number(channel: int) -> float:
    """The number that stands for an audio input. Only the server knows its real bus."""
    return UNPLUGGED - 1 - channel


def heard_on(numbers: Any) -> Any:
    """The stereo signal, which also tells whether it `is_plugged`."""
    from ..ugens.signals import Channels

    class SideSignal(Channels):
        is_plugged = numbers[0].is_not_equal_to(UNPLUGGED)

    def bus(number: Any) -> Any:
        of_input = ug.NumOutputBuses.ir() + (input_number(0) - number)
        return ug.Select.kr((number - input_number(0)).clip(0, 2), [of_input, NO_BUS, number])

    # What runs later on the server is heard too, a block late.
    return SideSignal(*(ug.InFeedback.ar(bus(number)) for number in numbers))
