"""Modulators' graphs, such as the LFO, whose result is a control's value."""

import math
from collections.abc import Callable
from typing import Any

from ..errors import GraphError
from . import ug
from .controls import HIDDEN, Control, Tempo
from .definition import BuiltinDefinition, FunctionDefinition

TARGET = HIDDEN + "target"
SHAPES = ("sine", "triangle", "up", "down", "square", "random", "wander")

# It takes the corners off, which would click in a level.
_SMOOTHING_SECONDS = 0.005


class SignalDefinition(FunctionDefinition):
    """A function that returns one signal, which is written to a control bus."""

    def __init__(self, function: Callable[..., Any], name: str) -> None:
        super().__init__(function, name)
        self.controls = {key: self.controls[key] for key in self._parameters}
        self._hidden = {TARGET: Control(0)}

    def _sound(self, call: Callable[..., list[Any]], signals: dict[str, Any]) -> bool:
        from ..ugens.makers import at_audio_rate

        result = at_audio_rate(call())
        if len(result) != 1:
            raise GraphError(f"{self.name} must return one signal, not {len(result)}")
        value = ug.Sanitize.kr(ug.A2K.kr(result[0]), 0)
        ug.ReplaceOut.kr(signals[TARGET], value)
        return True


class BuiltinSignal(BuiltinDefinition, SignalDefinition):
    """A built-in signal, whose graph is loaded ready compiled."""


def _lfo(
    low: Any = 0,
    high: Any = 1,
    beats: Any = Control(4, 1 / 64, 65_536, "exp"),
    shape: Any = 0,
    exponential: Any = 0,
    phase: Any = 0,
    bpm: Any = Tempo(),
) -> Any:
    turn = (ug.Phasor.kr(0, bpm / 60 / beats * ug.ControlDur.ir(), 0, 1) + phase) % 1
    begins = (turn < ug.Delay1.kr(turn)) + ug.Impulse.kr(0)
    chosen = ug.Latch.kr(ug.WhiteNoise.kr(0.5, 0.5), begins)
    before = ug.Latch.kr(ug.Delay1.kr(chosen), begins)
    part = ug.Select.kr(
        shape,
        [
            0.5 - 0.5 * (turn * math.tau).cos(),
            1 - abs(1 - 2 * turn),
            turn,
            1 - turn,
            turn < 0.5,
            chosen,
            before + (chosen - before) * turn.s_curve(),
        ],
    )
    part = ug.Lag.kr(part, _SMOOTHING_SECONDS)
    ratio = ug.Select.kr(exponential, [1, high / low])
    return ug.Select.kr(exponential, [low + (high - low) * part, low * ratio**part])


LFO = BuiltinSignal(_lfo, HIDDEN + "lfo").internal()
