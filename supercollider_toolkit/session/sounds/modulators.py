"""Signals that drive controls: LFOs on the beat, and any graph of the user's."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal

from ...engine import wire
from ...errors import ControlError, GraphError, UsageError, finite, suggest
from ...graph.controls import check_value
from ...graph.definition import Definition
from ...graph.signals import LFO, SHAPES, TARGET, SignalDefinition
from .. import active
from ..core.allocators import Lease
from ..nodes.persistent import StandingSynth
from .places import Place
from .synthdefs import Blueprint

if TYPE_CHECKING:
    from ..base import Session

_LFO = Blueprint(LFO)


class Modulator:
    """Give it to any control as its value. It runs while a variable or a synth refers to it."""

    def __init__(
        self, blueprint: Blueprint, controls: dict[str, Any], text: str, phase: float | None = None
    ) -> None:
        self._session = session = active.current()
        self.controls = blueprint.controls
        self._text = text
        self._is_changed = False
        self._range = (controls["low"], controls["high"]) if blueprint is _LFO else ()
        with session.preparing():
            graph = blueprint._definition.graph()
            loaded = session.synthdefs.get(graph)
            values, held = blueprint._checker.changes(session, controls)
        bus = session.lease(session.control_buses)
        self._bus = bus.number
        values[TARGET] = float(bus.number)
        place = Place(session, session.front)
        self._synth = synth = _Source(
            session, blueprint, graph, loaded, place, values, {**(held or {}), TARGET: bus}, None
        )
        synth.phase = phase
        self._lease = Lease(0, lambda: session.dismiss(synth), session.returns)

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set its own controls. An LFO has `low`, `high` and `beats`."""
        self._is_changed = True
        self._session.submit(None, self._synth._ensure)
        self._synth.ctl(over, **controls)

    def __repr__(self) -> str:
        return f"<Modulator {self._text}>"

    def _as_value(
        self, session: "Session", definition: Definition, name: str
    ) -> tuple[wire.Value, object]:
        if session is not self._session:
            raise ControlError(f"The signal given as {name} belongs to another session")
        control = definition.controls[name]
        if name == definition.routing or isinstance(control.default, tuple):
            raise ControlError(f"A signal cannot drive {name}")
        for end in self._range:
            check_value(control, name, end)
        session.submit(None, self._synth._ensure)
        return wire.Following(self._bus, 1), self


class _Source(StandingSynth):
    # An LFO's, at beat 0.
    phase: float | None = None

    @property
    def _where(self) -> int:
        """One that drives another was made first."""
        return wire.TAIL

    def _values_at(self, time: float) -> dict[str, wire.Value]:
        values = super()._values_at(time)
        if self.phase is not None and isinstance(beats := values["beats"], float):
            values["phase"] = (self._session.tempo.beat_at(time) / beats + self.phase) % 1
        return values

    def _ensure(self) -> None:
        if self._ended or self._waiting is not None:
            self._values = self._values_at(self._session.time)
        super()._ensure()


def lfo(
    low: float,
    high: float,
    beats: float = 4,
    shape: str = "sine",
    *,
    curve: Literal["lin", "exp"] = "lin",
    phase: float = 0,
) -> Modulator:
    """A value that goes between `low` and `high` once in so many beats, in step with the clock.

    The shapes are "sine", "triangle", "up", "down", "square", "random" and "wander".

    >>> bass(cutoff=lfo(200, 4000, beats=8, curve="exp"))
    """
    for kind, given, known in (("shape", shape, SHAPES), ("curve", curve, ("lin", "exp"))):
        if given not in known:
            raise UsageError(f"{given!r} is not an LFO's {kind}. {suggest(str(given), known)}")
    low, high, phase = finite("low", low), finite("high", high), finite("phase", phase)
    if curve == "exp" and low * high <= 0:
        raise UsageError(f"An 'exp' LFO cannot reach 0, as {low:g} to {high:g} does")
    controls = {
        "low": low,
        "high": high,
        "beats": finite("beats", beats),
        "shape": SHAPES.index(shape),
        "exponential": float(curve == "exp"),
    }
    # One that is asked for with each note is the same one each time.
    session, key = active.current(), (*controls.values(), phase)
    made = session.lfos.get(key)
    if made is None or made._is_changed:
        text = f"{shape} from {low:g} to {high:g} in {beats:g} beats"
        made = session.lfos[key] = Modulator(_LFO, controls, text, phase)
    return made


def signal(function: Callable[..., Any], /) -> Modulator:
    """Any graph as a control's value. Nothing keeps it within the control's range.

    >>> drone.ctl(cutoff=signal(lambda: ug.LFNoise2.kr(2) * 500 + 1000))
    """
    if not callable(function):
        raise GraphError(f"A signal is made from a function, not {function!r}")
    name = getattr(function, "__name__", "signal")
    return Modulator(Blueprint(SignalDefinition(function, name)), {}, name)
