"""`resynth` as it is played: its curves become tables, and an envelope a handful of controls."""

from collections.abc import Callable
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

from ..engine.wire import Value
from ..errors import ControlError, finite
from ..graph import Signal
from ..graph.controls import HIDDEN, Input
from ..graph.definition import Definition
from ..graph.effect import BuiltinEffectDefinition
from ..runtime.handles import impl
from ..session import Effect, active
from ..session.base import BaseSession
from ..session.nodes.checker import ControlSource
from ..session.nodes.inserts import Insert
from ..session.nodes.synthdesc import SynthDesc
from ..session.sounds.effect import FxImpl
from ..session.sounds.synthdefs import new_handle
from ..session.sounds.values import check_rampable
from .curve_parsing import as_shape, with_file_found
from .curves import Curve
from .envelopes import Envelope, EnvelopeImpl
from .shapes import Shape
from .tables import LevelTable

_OWNER = HIDDEN + "owner"


class CurveInput(Input):
    """To the graph it is a buffer of dB, one for each bin, or -1.

    A `threshold` that is added to it starts from 0 dB, where it would otherwise be out of reach.
    """

    threshold: str | None

    def __init__(self, threshold: str | None = None) -> None:
        super().__init__(-1)
        object.__setattr__(self, "threshold", threshold)

    def _check(self, name: str, value: Any) -> float:
        raise ControlError(f"{name} takes a curve, and only through sc.fx or its ctl")

    def _describe(self) -> str:
        return "a Curve, or an interpolation of a Bank"

    def _found(self, text: str, find: Callable[[str], Path]) -> str:
        return with_file_found(text, find)


def _latency(sample_rate: Signal, size: Signal, overlap: Signal) -> Signal:
    """Return the seconds of a frame, a hop to move its bins, and a hop to work out their gains."""
    return (size + 2 * size * (1 - overlap)) / sample_rate


def inputs_of(insert: Insert) -> dict[str, Any]:
    """Return a spectral effect's curves and its envelope's source, as they were given."""
    if not isinstance(owner := insert.synth.held.get(_OWNER), SpectralFx):
        return {}
    return {
        name: value.shape if isinstance(value, _CurveValue) else value
        for name, value in owner.settings.items()
        if owner.is_input(name)
    }


class SpectralFx(FxImpl):
    """A playing `resynth`, whose controls also take curves and envelopes."""

    def __init__(self, desc: SynthDesc, controls: dict[str, Any]) -> None:
        self.desc, self.settings = desc, {}
        self._envelope: EnvelopeImpl | None = None
        # The thresholds that stand at 0 dB only because they have a curve.
        self._implied: set[str] = set()
        plain, shapes = self._split(controls)
        drawn = {name: _CurveValue(shape, self._size(plain)) for name, shape in shapes.items()}
        super().__init__(desc, plain | drawn)
        self._note_given(controls, plain)

    def enter(self) -> None:
        super().enter()
        # An envelope must still reach it when the `with` has no `as`.
        with self.inserts[-1].tree.timeline.lock:
            self.inserts[-1].synth.hold({_OWNER: self})

    def ctl(self, over: float, controls: dict[str, Any]) -> None:
        """Set controls, at once or along a ramp of `over` beats. A new curve fades in."""
        plain, shapes = self._split(controls)
        if finite("over", over, 0):
            check_rampable(self.desc, *self.desc.checker.check(plain))
        if plain:
            super().ctl(over, plain)
        self._note_given(controls, plain)
        size = self._size(self.settings)
        for name, drawn in list(self.settings.items()):
            if isinstance(drawn, _CurveValue) and drawn.size != size:  # before it has played
                self.settings[name] = _CurveValue(drawn.shape, size)
        for name, shape in shapes.items():
            if name not in self.settings:
                super().ctl(0, {name: _CurveValue(_flat() if over else shape, size)})
            self.settings[name].follow(shape, over)
            self.is_changed = True

    def _take_over(self, session: BaseSession, insert: Insert) -> None:
        for name, drawn in self.settings.items():
            table = insert.synth.held.get(name)
            if isinstance(drawn, _CurveValue) and isinstance(table, LevelTable):
                drawn.adopt(session, table)
        super()._take_over(session, insert)

    def follow_envelope(self, over: float, settings: dict[str, Any]) -> None:
        """Take an envelope's settings. A loop's next iteration has them too, so can reuse this."""
        was_changed = self.is_changed
        super().ctl(over, settings)
        self.is_changed = was_changed

    def _split(self, controls: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Shape]]:
        """Split controls into those that the graph takes as they are, and the curves."""
        plain, shapes = dict(controls), {}
        if self._envelope and "envelope" in controls:  # or the next would start out frozen
            plain = {
                key: self.desc.controls[key].default for key in self._envelope.settings
            } | plain
        if isinstance(envelope := controls.get("envelope"), Envelope):
            plain |= impl(envelope).settings | controls | {"envelope": impl(envelope).source}
        for name, value in controls.items():
            if not isinstance(control := self.desc.controls.get(name), CurveInput):
                continue
            del plain[name]
            if value is not None:
                shapes[name] = as_shape(name, value, control.threshold, self.settings | controls)
            elif name in self.settings:
                shapes[name] = _flat()
            if (threshold := control.threshold) and threshold not in controls:
                if value is not None and (
                    threshold in self._implied or threshold not in self.settings
                ):
                    plain[threshold] = 0.0
                elif threshold in self._implied:
                    plain[threshold] = self.desc.controls[threshold].default
        return plain, shapes

    def _note_given(self, given: dict[str, Any], plain: dict[str, Any]) -> None:
        self._implied = (self._implied | plain.keys()) - given.keys()
        if "envelope" in given:
            if self._envelope:
                self._envelope.followers.discard(self)
            envelope = given["envelope"]
            self._envelope = impl(envelope) if isinstance(envelope, Envelope) else None
            if self._envelope:
                self._envelope.followers.add(self)

    def _size(self, controls: dict[str, Any]) -> int:
        return int(self.fixed_values(controls)["size"])


class _CurveValue(ControlSource):
    """A curve input's value: a shape, and its table in each session where a synth holds that."""

    def __init__(self, shape: Shape, size: int) -> None:
        self.shape, self.size = shape, size
        self._tables: WeakValueDictionary[BaseSession, LevelTable] = WeakValueDictionary()

    def follow(self, shape: Shape, over: float) -> None:
        self.shape = shape
        if (session := active.existing()) and (table := self._tables.get(session)):
            table.follow(shape, over)

    def adopt(self, session: BaseSession, table: LevelTable) -> None:
        """Reuse the table of a loop's last iteration, rather than wait for a new buffer."""
        if session not in self._tables:
            self._tables[session] = table
            table.follow(self.shape)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _CurveValue) and self.shape == other.shape

    def __repr__(self) -> str:
        return repr(self.shape)

    def as_value(
        self, session: BaseSession, definition: Definition, name: str
    ) -> tuple[Value, object]:
        table = self._tables.get(session) or LevelTable(session, self.size, self.shape)
        self._tables[session] = table
        return float(table.buffer.number), table


class SpectralEffect(Effect):
    _FX = SpectralFx


def spectral_effect(function: Callable[..., Any]) -> Effect:
    definition = BuiltinEffectDefinition(function, function.__name__, _latency)
    return new_handle(SpectralEffect, definition)


def _flat() -> Curve:
    return Curve([(0, 0)])
