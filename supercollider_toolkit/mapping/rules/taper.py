"""How a knob's travel is spread over a control's values."""

import math
from dataclasses import dataclass
from typing import Any

from ...errors import ControlError, UsageError, finite, suggest
from ...graph.controls import Control, check_value
from ...music.ramps import interpolate

STEP = 1 / 127

_CURVES = ("lin", "exp")
_LOUDEST = 2
# For controls that declare no range, as those of other people's SynthDefs cannot.
_USUAL = {
    "amp": (0, 1, "lin"),
    "mix": (0, 1, "lin"),
    "pan": (-1, 1, "lin"),
    "freq": (20, 20_000, "exp"),
}


@dataclass(frozen=True)
class Taper:
    """Converts between positions, from 0 to 1, and values. `low` above `high` reverses it."""

    low: float
    high: float
    curve: str = "lin"
    detent: float | None = None

    def value_at(self, position: float, step: float = 0) -> float:
        """A position that is less than a `step` from the detent gives exactly that."""
        if not 0 < position < 1:
            return self.low if position <= 0 else self.high
        if self.detent is not None and abs(position - self.position_of(self.detent)) < step - 1e-9:
            return self.detent
        return interpolate(self.low, self.high, position, self.curve == "exp")

    def position_of(self, value: float) -> float:
        value = min(max(value, min(self.low, self.high)), max(self.low, self.high))
        if self.curve == "exp":
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


def taper_for(
    name: str, control: Control, low: Any = None, high: Any = None, curve: Any = None
) -> Taper:
    """The control's own range and curve, but for what is given."""
    default = control.default
    if not isinstance(default, float):
        raise ControlError(f"{name} takes several values, and a knob gives one")
    own: tuple[float, float, str] = (control.low, control.high, control.curve)
    if math.isinf(control.low) and math.isinf(control.high):
        own = _USUAL.get(name, own)
    elif name == "amp" and control.high > _LOUDEST:  # headroom for code, a shock under a knob
        own = (control.low, min(control.high, max(1, 2 * default)), control.curve)
    if (low is None and math.isinf(own[0])) or (high is None and math.isinf(own[1])):
        raise ControlError(f"{name} has no range of its own, so give the mapping a low and a high")
    low, high = (
        float(usual) if given is None else finite(end, given)
        for end, given, usual in (("low", low, own[0]), ("high", high, own[1]))
    )
    for end in (low, high):
        check_value(control, name, end)
    if low == high:
        raise UsageError(f"low and high are both {low:g}, so {name} would never move")
    if curve is None:
        curve = own[2] if low * high > 0 else "lin"
    if curve not in _CURVES:
        raise UsageError(f"{curve!r} is not a curve. {suggest(str(curve), _CURVES)}")
    if curve == "exp" and low * high <= 0:
        raise UsageError(f"An 'exp' curve cannot reach 0, as {low:g} to {high:g} does")
    return Taper(low, high, curve, default if min(low, high) < default < max(low, high) else None)
