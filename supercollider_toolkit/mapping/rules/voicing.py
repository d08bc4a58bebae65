"""What a rule must know of an instrument to play it."""

from dataclasses import dataclass
from typing import NamedTuple

from .commands import RuleOutput
from .taper import Taper


class Pitch(NamedTuple):
    """The control that takes it: "freq" in Hz, "note" as it is, or "pitch" from middle C."""

    control: str
    low: float
    high: float

    def values(self, note: float) -> dict[str, float]:
        if self.control == "freq":
            note = 440 * 2 ** ((note - 69) / 12)
        elif self.control == "pitch":
            note -= 60
        return {self.control: float(min(max(note, self.low), self.high))}


class Expression(NamedTuple):
    """A control of one voice that pressure, or the like, moves."""

    control: str
    taper: Taper

    def values(self, position: float) -> dict[str, float]:
        return {self.control: self.taper.value_at(position)}


@dataclass(frozen=True)
class Voicing:
    """How to play one instrument. A voice that `may_ring` can outlast its key, to end by itself."""

    target: int
    pitch: Pitch | None
    # At full velocity. None if the instrument has no such control.
    amp: float | None
    sensitivity: float
    may_ring: bool
    pressure: Expression | None = None
    timbre: Expression | None = None

    def level(self, out: RuleOutput, velocity: float, gain: float = 1) -> dict[str, float]:
        if (full := out.value(self.target)) is None:  # else a knob or a new definition has set it
            full = self.amp
        return {} if full is None else {"amp": full * gain * velocity**self.sensitivity}
