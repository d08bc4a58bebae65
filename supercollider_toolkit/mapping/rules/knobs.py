"""The rule of a knob, a fader or an encoder."""

from collections.abc import Callable
from dataclasses import dataclass

from .commands import RuleOutput, Turn
from .taper import STEP, Taper

# How endless encoders write a number of steps in seven bits.
ENCODINGS: dict[str, Callable[[int], int]] = {
    "twos": lambda value: value - 128 * (value > 63),
    "offset": lambda value: value - 64,
    "sign": lambda value: 64 - value if value > 63 else value,
}
_CATCHING_DISTANCE = 1.5 * STEP


@dataclass
class Knob:
    target: int
    taper: Taper
    smooth: float
    takeover: bool = False
    relative: str | None = None
    # MIDI's: 7 or 14. OSC's: the values that stand for the two ends.
    bits: int = 7
    span: tuple[float, float] = (0, 1)

    def __post_init__(self) -> None:
        self._position: float | None = None
        self._sent: float | None = None
        self._coarse = 0

    def control_change(self, out: RuleOutput, value: int) -> None:
        if self.relative:
            self.nudge(out, ENCODINGS[self.relative](value))
        else:
            self._coarse = value
            self.move(out, value / 127, STEP if self.bits == 7 else STEP / 2)

    def fine_change(self, out: RuleOutput, value: int) -> None:
        self.move(out, (self._coarse << 7 | value) / 16383, STEP / 2)

    def move(self, out: RuleOutput, position: float, step: float) -> None:
        before, self._position = self._position, position
        if self.takeover and (value := out.value(self.target)) not in (None, self._sent):
            assert value is not None
            self._sent, there = None, self.taper.position_of(value)
            has_crossed = before is not None and (before - there) * (position - there) <= 0
            if not has_crossed and abs(position - there) > _CATCHING_DISTANCE:
                return
        self._turn(out, self.taper.value_at(position, step))

    def nudge(self, out: RuleOutput, steps: float) -> None:
        taper, value = self.taper, out.value(self.target)
        if value is None:
            value = taper.value_at(0.5) if self._sent is None else self._sent
        before = taper.position_of(value)
        after = before + steps * STEP
        if taper.detent is not None and value != taper.detent:
            there = taper.position_of(taper.detent)
            if (before - there) * (after - there) <= 1e-12:
                return self._turn(out, taper.detent)
        if steps:
            self._turn(out, taper.value_at(round(after, 12)))

    def release_all(self, out: RuleOutput, is_final: bool) -> None:
        self._position = None

    def _turn(self, out: RuleOutput, value: float) -> None:
        self._sent = value
        out.do(Turn(self.target, value, self.smooth))
