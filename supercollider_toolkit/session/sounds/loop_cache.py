"""What a loop keeps from one pass to the next, rather than have it made or loaded again."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..looping.runs import Run
    from ..nodes.inserts import Unit
    from .effect import Fx
    from .places import Place

_MOST_UNITS = 8
_MOST_SAMPLES = 256


class Keeper:
    """A short loop would otherwise pile up a reverb for each pass, all ringing at once."""

    def __init__(self, run: "Run") -> None:
        self._run = run
        # Each unit, by the `Fx` that last entered it. The one that was used last is last.
        self._units: dict[Unit, Fx] = {}
        self._used: set[Unit] = set()
        self._samples: dict[object, None] = {}

    def reuse(self, wanted: "Fx", place: "Place") -> "Unit | None":
        for unit, last in self._units.items():
            if unit.outside is place.node and (last is wanted or last._can_hand_to(wanted, unit)):
                del self._units[unit]
                self._units[unit] = wanted
                self._used.add(unit)
                return unit
        return None

    def add(self, wanted: "Fx", unit: "Unit") -> None:
        unit.hold(self)
        self._units[unit] = wanted
        self._used.add(unit)
        if len(self._units) > _MOST_UNITS:
            oldest = next(iter(self._units))
            del self._units[oldest]
            self._used.discard(oldest)
            oldest.let_go_in_time(self)

    def keep_sample(self, sample: object) -> None:
        """One that is named by its path would be read again for each note."""
        self._samples.pop(sample, None)
        self._samples[sample] = None
        if len(self._samples) > _MOST_SAMPLES:
            del self._samples[next(iter(self._samples))]

    def end_pass(self, beat: float) -> None:
        for unit in [unit for unit in self._units if unit not in self._used]:
            del self._units[unit]
            self._run.tidy(beat, unit.let_go, self)
        self._used.clear()

    def release_all(self, beat: float) -> None:
        self._used.clear()
        self._samples.clear()
        self.end_pass(beat)
