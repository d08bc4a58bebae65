"""What a knob can turn: one control of a synth, an effect, a loop, an instrument or a bus."""

from collections.abc import Mapping
from typing import Any

from ...engine import wire
from ...errors import ControlError, UsageError, suggest
from ...graph.controls import Control, Input, describe_control
from ...graph.system.mixing import STRIP
from ...session import Bus, Fx, Group, Instrument, Loop, Modulator, Synth
from ...session.base import Session
from ...session.core.allocators import Lease
from ...session.live.dispatch import SLOP
from ...session.nodes.ramps import load_ramp
from ...session.offline.session import OfflineSession
from ..workers.routes import KnobRoute

# These are events, not levels, so the values on the way to them must not be passed through.
_JUMPING = ("gate", "position", "out", "out_bus")


class ControlTarget:
    """One control that a knob turns. This base suits anything that has `controls` and `ctl`."""

    def __init__(self, session: Session, target: Any, name: str, control: Control) -> None:
        self.session = session
        self.target = target
        self.name = name
        self.control = control
        self.can_glide = name not in _JUMPING and control.rate != "trigger"
        self._value: wire.Value | None = control.default  # type: ignore[assignment]

    def value(self) -> wire.Value | None:
        """The target's own, if it tells it: something else may have moved it."""
        if setting := getattr(self.target, "_setting", None):
            return value if isinstance(value := setting(self.name), float) else None
        return self._value

    def turn(self, value: float, beats: float) -> None:
        self._value = value
        self.target.ctl(over=beats, **{self.name: value})

    def prepare(self) -> None:
        """Get what a route needs. Live, it is called before each `route`."""

    def route(self) -> KnobRoute | None:
        """How the relay can set it directly, if it can. Call it from inside an action."""
        return None

    def adopt(self, value: float) -> None:
        """Note a value that the relay has set. Call it from inside an action."""


class _SynthControl(ControlTarget):
    _bus: Lease | None = None

    def synths(self) -> list[Synth]:
        return [self.target]

    def remember(self, value: float) -> None:
        """Keep the value for the synths that the target may start later."""

    def value(self) -> wire.Value | None:
        session, synths = self.session, self._fitting()
        if not synths:
            return self._value
        if isinstance(session, OfflineSession):
            now = session.now()
            for beat, values in reversed(session.changes.get(synths[-1], ())):
                if beat <= now and self.name in values:
                    return values[self.name]
        return synths[-1]._value_at(self.name, session.clock())

    def turn(self, value: float, beats: float) -> None:
        """A synth that has ended is no error, since a knob outlives it."""
        session, self._value = self.session, value
        self.remember(value)
        for synth in self._fitting():
            control = synth.instrument._newest(session).controls.get(self.name, self.control)
            values = {self.name: float(min(max(value, control.low), control.high))}
            if beats:
                load_ramp(session)
                session.submit(synth, synth._ramp, values, beats, True)
                continue
            if self.name == "position":
                synth._fetch_early(value)
            session.submit(synth, synth._set, values, None, True)

    def prepare(self) -> None:
        self._bus = self._bus or self.session.lease(self.session.control_buses)

    def route(self) -> KnobRoute | None:
        session, synths = self.session, self._fitting()
        if len(synths) != 1 or not (self.can_glide and self._bus and session.root.id):
            return None
        (synth,) = synths
        is_there = synth._waiting is None and not synth._ended
        is_settled = max(synth._busy_until, synth._absent_until) + SLOP < session.time
        control = synth.instrument.controls.get(self.name)
        if not (is_there and is_settled and control):
            return None
        if control.low > self.control.low or control.high < self.control.high:
            return None  # it has been defined again, and `turn` keeps to its new range
        return KnobRoute(
            load_ramp(session).name,
            session.root.id,
            self._bus.number,
            synth.id,
            self.name,
            control.curve == "exp",
            synth._graph.detects_changes,
        )

    def adopt(self, value: float) -> None:
        self._value = value
        self.remember(value)
        for synth in self._fitting():
            synth._take_note({self.name: value})

    def _fitting(self) -> list[Synth]:
        return [synth for synth in self.synths() if self.name in synth._graph.controls]


class _FxControl(_SynthControl):
    def synths(self) -> list[Synth]:
        units = self.target._units
        return [unit.synth for unit in units if unit.session is self.session and not unit.is_gone]

    def remember(self, value: float) -> None:
        self.target._controls = self.target._controls | {self.name: value}
        self.target._is_changed = True


class _LoopControl(_SynthControl):
    def synths(self) -> list[Synth]:
        return [strip.synth for strip in self.target._strips()]

    def remember(self, value: float) -> None:
        self.target._mix[self.name] = value


class _ModulatorControl(_SynthControl):
    def synths(self) -> list[Synth]:
        return [self.target._synth]

    def remember(self, value: float) -> None:
        self.target._is_changed = True


class _BusControl(ControlTarget):
    def __init__(self, session: Session, bus: Bus, name: str, control: Control) -> None:
        super().__init__(session, bus, name, control)
        self._lease = bus._held()
        self._glides = 0

    def value(self) -> wire.Value | None:
        return float(self.target._value)

    def turn(self, value: float, beats: float) -> None:
        self.target._value = value
        load_ramp(self.session)
        self.session.submit(None, self._glide, value, beats)

    def adopt(self, value: float) -> None:
        self.target._value = value
        self.session.bus_values[self._lease] = wire.element("/c_set", self._lease.number, value)

    def route(self) -> KnobRoute:
        session, is_exponential = self.session, self.control.curve == "exp"
        group = session.root.id or session.root.made()
        ramp = load_ramp(session).name
        return KnobRoute(ramp, group, self._lease.number, None, "", is_exponential, False)

    def _glide(self, value: float, beats: float) -> None:
        session, route = self.session, self.route()
        if self._glides:
            session.emit(wire.quietly(wire.element("/n_free", self._glides)))
        self._glides = session.node_ids.take() if beats else 0
        if beats:
            start, seconds = wire.Following(route.bus, 1), beats * 60 / session.pace()
            session.emit(route.gliding(self._glides, start, value, seconds))
            session.follow_up(session.beat + beats, None, self._arrive, self._glides, value)
        else:
            self.target._emit(route.setting(value), self._lease)

    def _arrive(self, ramp: int, value: float) -> None:
        if ramp == self._glides:
            self._glide(value, 0)


_KINDS: dict[type, type[ControlTarget]] = {
    Synth: _SynthControl,
    Fx: _FxControl,
    Loop: _LoopControl,
    Modulator: _ModulatorControl,
    Bus: _BusControl,
}


class ExternalNode:
    """A synth or a group of another client's, known only by its number."""

    def __init__(self, session: Session, number: int, control: str) -> None:
        self.name = f"node {number}"
        self.number = number
        self.controls = {control: Control(0)}
        self._session = session

    def ctl(self, /, over: float = 0, **controls: float) -> None:
        message = wire.quietly(wire.set_controls(self.number, controls))
        self._session.submit(None, self._session.emit, message)


def controls_of(target: Any) -> Mapping[str, Control]:
    if isinstance(target, Synth):
        definition = target.instrument._newest(target._session)._definition
    elif isinstance(target, Modulator):
        return controls_of(target._synth)
    elif isinstance(target, Fx):
        definition = target.effect._to_play()._definition
    elif isinstance(target, Instrument):
        definition = target._to_play()._definition
    elif isinstance(target, Loop):
        return {name: STRIP.controls[name] for name in ("amp", "pan", "out")}
    elif isinstance(target, Group):
        members = list(target._instruments)
        return {name: each for one in members for name, each in controls_of(one).items()}
    elif isinstance(target, Bus):
        target._control_index()
        return {"value": Control(target._value)}
    elif hasattr(target, "ctl") and isinstance(getattr(target, "controls", None), Mapping):
        return dict(target.controls)
    else:
        raise UsageError(
            f"A knob cannot turn {target!r}. Give it a synth, an instrument, what sc.fx returns, "
            "a loop, a group, an LFO or a control bus"
        )
    controls = definition.controls
    return {name: controls[name] for name in controls if name != definition.sample_input}


def control_of(target: Any, name: str) -> Control:
    controls = controls_of(target)
    if name not in controls:
        owner = getattr(getattr(target, "instrument", target), "name", repr(target))
        raise ControlError(f"{owner} has no control {name!r}. {suggest(str(name), controls)}")
    if isinstance(control := controls[name], Input):
        raise ControlError(f"{name} takes {describe_control(control)}, and a knob gives a number")
    if control.rate == "scalar" and not isinstance(target, Instrument):
        raise ControlError(f"{name} is read once, as its synth starts. Map the instrument instead")
    if isinstance(target, Fx) and name in target.effect._definition.fixed:
        raise ControlError(f"{target.effect.name} cannot change its {name} as it plays")
    return control


def control_target(session: Session, target: Any, name: str) -> ControlTarget:
    control = control_of(target, name)
    if isinstance(target, Instrument):
        return _BusControl(session, _instruments_bus(session, target, name, control), name, control)
    kind = next((kind for each, kind in _KINDS.items() if isinstance(target, each)), ControlTarget)
    return kind(session, target, name, control)


def _instruments_bus(session: Session, instrument: Instrument, name: str, control: Control) -> Bus:
    """It stays when the knob has gone, and so the control stays where it was left."""
    knobs = session.knobs.setdefault(instrument._family, {})
    if name not in knobs:
        bus = Bus(session, "control", 1)
        bus.set(control.default)
        knobs[name] = bus
        session.submit(None, _join, session, instrument, name, bus)
    return knobs[name]


def _join(session: Session, instrument: Instrument, name: str, bus: Bus) -> None:
    for synth in session.stage.synths():
        if synth.instrument._family == instrument._family and name not in synth._values:
            values = {name: wire.Following(bus.index, 1)}
            session.run_in_turn(synth, synth._set, values, None, True)
