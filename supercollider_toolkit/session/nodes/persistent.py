"""A synth that serves others, such as a signal or a side input."""

from typing import TYPE_CHECKING

from ...engine.wire import Value
from .synth import Synth

if TYPE_CHECKING:
    from ..sounds.places import Place


class StandingSynth(Synth):
    """After a stop or a blow-up, it starts again when it is next needed."""

    __slots__ = ("is_wanted",)

    def _settle_in(self, place: "Place") -> None:
        self.is_wanted = True
        if place.unit:
            self._values |= place.unit.routing
        self._unit = None

    def _ensure(self) -> None:
        if self.is_wanted and (self._ended or self._waiting is not None):
            if self._ended:
                self.id, self._ended = self._session.node_ids.take(), False
            self._loop_pass = None
            Synth._start(self)

    def _dismiss(self) -> None:
        self.is_wanted = False
        self._kill()
        self._end()

    def _is_held(self) -> bool:
        return not self._ended

    def _set(
        self, values: dict[str, Value], held: dict[str, object] | None = None, quiet: bool = False
    ) -> None:
        if held and self.is_wanted:
            self._hold(held)
        super()._set(values, held, quiet=True)

    def _end(self) -> None:
        self._values |= {name: ramp.target for name, ramp in self._ramps.items()}
        kept = self._loaded, self._held
        super()._end()
        if self.is_wanted:
            self._loaded, self._held = kept
