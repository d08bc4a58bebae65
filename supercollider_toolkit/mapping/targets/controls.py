"""What a knob can turn: one control of a synth, an effect, a loop, an instrument or a bus."""

from collections.abc import Mapping
from typing import Any

from ...engine import wire
from ...errors import ControlError, UsageError, suggest
from ...graph.controls import Control, Input, describe_control
from ...runtime.handles import Handle, impl, unwrap
from ...session import Fx, Instrument
from ...session.base import BaseSession
from ...session.core.allocators import Lease
from ...session.core.timeline import SLOP
from ...session.looping.loop_impl import CHANNEL_STRIP, MIXER_CONTROLS, LoopImpl
from ...session.nodes.ramps import load_ramp
from ...session.nodes.synth import SynthNode
from ...session.nodes.synthdesc import SynthDesc
from ...session.offline.session import OfflineSession
from ...session.sounds.buses import BusImpl
from ...session.sounds.effect import FxImpl
from ...session.sounds.groups import GroupImpl
from ...session.sounds.modulators import ModulatorImpl
from ...session.sounds.versions import newest, to_play
from ...session.sounds.voices import Voice
from ..workers.routes import KnobRoute, NoteRoute

# These are events, not levels, so the values on the way to them must not be passed through.
_JUMPING = ("gate", "position", "out", "out_bus")


class GestureTarget:
    """What a gesture controls or plays."""

    session: BaseSession

    def value(self) -> wire.Value | None:
        return None

    def prepare(self) -> None:
        """Get what a route needs. Live, it is called before each `route`."""

    def route(self) -> KnobRoute | NoteRoute | None:
        """How the relay can reach it directly, if it can. Call it from inside an action."""
        return None


class ControlTarget(GestureTarget):
    """One control that a knob turns. This base suits anything that has `controls` and `ctl`."""

    def __init__(self, session: BaseSession, target: Any, name: str, control: Control) -> None:
        self.session = session
        self.target = target
        self.name = name
        self.control = control
        self.can_glide = name not in _JUMPING and control.rate != "trigger"
        self._value: wire.Value | None = control.default  # type: ignore[assignment]

    def value(self) -> wire.Value | None:
        """Its value: the target's own if it has a `setting`, since others may have moved it."""
        if isinstance(self.target, Handle) and hasattr(found := impl(self.target), "setting"):
            return value if isinstance(value := found.setting(self.name), float) else None
        return self._value

    def turn(self, value: float, beats: float) -> None:
        self._value = value
        self.target.ctl(over=beats, **{self.name: value})

    def adopt(self, value: float) -> None:
        """Note a value that the relay has set. Call it from inside an action."""


class _SynthControl(ControlTarget):
    _bus: Lease | None = None
    # Whether its last turn came before a change that was on its way.
    _has_overtaken = False

    def synths(self) -> list[SynthNode]:
        return [self.target]

    def remember(self, value: float) -> None:
        """Keep the value for the synths that the target may start later."""

    def value(self) -> wire.Value | None:
        session, synths = self.session, self._fitting()
        if not synths:
            return self._value
        if isinstance(session, OfflineSession):
            now = session.now()
            for beat, values in reversed(session.timeline.changes.get(synths[-1], ())):
                if beat <= now and self.name in values:
                    return values[self.name]
        heard = session.tree.automation.ahead.heard_now(synths[-1], self.name)
        return synths[-1].value_at(self.name, session.clock()) if heard is None else heard

    def turn(self, value: float, beats: float) -> None:
        """Set it quietly: a knob outlives its synth."""
        session, self._value = self.session, value
        self.remember(value)
        for synth in self._fitting():
            control = newest(synth.desc, session).controls.get(self.name, self.control)
            values = {self.name: float(min(max(value, control.low), control.high))}
            if beats:
                load_ramp(session.resources)
                session.submit(synth, synth.ramp, values, beats, True)
                continue
            if self.name == "position" and synth.playhead:
                synth.playhead.fetch_early(value)
            session.submit(synth, synth.set, values, None, True)

    def prepare(self) -> None:
        self._bus = self._bus or self.session.resources.lease_control_bus()

    def route(self) -> KnobRoute | None:
        session, synths = self.session, self._fitting()
        if len(synths) != 1 or not (self.can_glide and self._bus and session.tree.default.id):
            return None
        (synth,) = synths
        is_there = not (synth.is_waiting or synth.has_ended)
        is_settled = max(synth.busy_until, synth.absent_until) + SLOP < session.timeline.seconds
        control = synth.desc.controls.get(self.name)
        if not (is_there and is_settled and control) or synth.has_copies:
            return None
        if control.low > self.control.low or control.high < self.control.high:
            return None  # it has been defined again, and `turn` keeps to its new range
        return KnobRoute(
            load_ramp(session.resources),
            session.tree.default.id,
            self._bus.number,
            synth.id,
            self.name,
            control.curve == "exp",
            synth.graph.detects_changes,
        )

    def adopt(self, value: float) -> None:
        is_end_of_glide, self._value = value == self._value, value
        self.remember(value)
        automation, had_overtaken = self.session.tree.automation, self._has_overtaken
        self._has_overtaken = False
        for synth in self._fitting():
            is_ahead = automation.ahead.next_after_this(synth, self.name) is not None
            if is_end_of_glide and had_overtaken and not is_ahead:
                automation.restore(synth, self.name)  # the turn itself came before that change
            else:
                synth.record_change({self.name: value})
                self._has_overtaken = is_ahead

    def _fitting(self) -> list[SynthNode]:
        return [synth for synth in self.synths() if self.name in synth.graph.controls]


class _FxControl(_SynthControl):
    def synths(self) -> list[SynthNode]:
        return [insert.synth for insert in self.target.running_in(self.session)]

    def remember(self, value: float) -> None:
        self.target.settings = self.target.settings | {self.name: value}
        self.target.is_changed = True


class _LoopControl(_SynthControl):
    def synths(self) -> list[SynthNode]:
        return [strip.synth for strip in self.target.strips()]

    def remember(self, value: float) -> None:
        self.target.mix[self.name] = value


class _ModulatorControl(_SynthControl):
    def synths(self) -> list[SynthNode]:
        return [self.target.synth]

    def remember(self, value: float) -> None:
        self.target.is_changed = True


class _BusControl(ControlTarget):
    def __init__(self, session: BaseSession, bus: BusImpl, name: str, control: Control) -> None:
        super().__init__(session, bus, name, control)
        self._lease = bus.lease
        self._glides = 0

    def value(self) -> wire.Value | None:
        return float(self.target.value)

    def turn(self, value: float, beats: float) -> None:
        self.target.value = value
        load_ramp(self.session.resources)
        self.session.submit(None, self._glide, value, beats)

    def adopt(self, value: float) -> None:
        self.target.value = value
        lease = self._lease
        self.session.resources.contents[lease] = wire.element("/c_set", lease.number, value)

    def route(self) -> KnobRoute:
        session, is_exponential = self.session, self.control.curve == "exp"
        group = session.tree.default.id or session.tree.default.ensure()
        ramp = load_ramp(session.resources)
        return KnobRoute(ramp, group, self._lease.number, None, "", is_exponential, False)

    def _glide(self, value: float, beats: float) -> None:
        session, timeline, route = self.session, self.session.timeline, self.route()
        if self._glides:
            timeline.emit(wire.quietly(wire.element("/n_free", self._glides)))
        self._glides = session.resources.node_ids.take() if beats else 0
        if beats:
            start, seconds = wire.Following(route.bus, 1), beats * 60 / timeline.steady_bpm()
            timeline.emit(route.gliding(self._glides, start, value, seconds))
            timeline.follow_up(timeline.beat + beats, None, self._arrive, self._glides, value)
        else:
            self.target.emit(route.setting(value), self._lease)

    def _arrive(self, ramp: int, value: float) -> None:
        if ramp == self._glides:
            self._glide(value, 0)


_KINDS: dict[type, type[ControlTarget]] = {
    Voice: _SynthControl,
    FxImpl: _FxControl,
    LoopImpl: _LoopControl,
    ModulatorImpl: _ModulatorControl,
    BusImpl: _BusControl,
}


class ExternalNode:
    """A synth or a group of another client's, known only by its number."""

    def __init__(self, session: BaseSession, number: int, control: str) -> None:
        self.name = f"node {number}"
        self.number = number
        self.controls = {control: Control(0)}
        self.session = session

    def ctl(self, /, over: float = 0, **controls: float) -> None:
        message = wire.quietly(wire.set_controls(self.number, controls))
        self.session.submit(None, self.session.timeline.emit, message)


def controls_of(target: Any) -> Mapping[str, Control]:
    match found := unwrap(target):
        case Voice():
            desc = newest(found.desc, found.session)
        case ModulatorImpl():
            desc = found.synth.desc
        case FxImpl():
            desc = to_play(found.desc)
        case SynthDesc() if isinstance(target, Instrument):
            desc = to_play(found)
        case LoopImpl():
            return {name: CHANNEL_STRIP.controls[name] for name in MIXER_CONTROLS}
        case GroupImpl():
            members = [controls_of(each.handle) for each in list(found.instruments)]
            return {name: each for one in members for name, each in one.items()}
        case BusImpl():
            found.control_index()
            return {"value": Control(found.value)}
        case _ if hasattr(target, "ctl") and isinstance(getattr(target, "controls", 0), Mapping):
            return dict(target.controls)
        case _:
            raise UsageError(
                f"A knob cannot turn {target!r}. Give it a synth, an instrument, what sc.fx "
                "returns, a loop, a group, an LFO or a control bus"
            )
    sample = desc.definition.sample_input
    return {name: control for name, control in desc.controls.items() if name != sample}


def control_of(target: Any, name: str) -> Control:
    controls = controls_of(target)
    if name not in controls:
        owner = getattr(getattr(target, "instrument", target), "name", repr(target))
        raise ControlError(f"{owner} has no control {name!r}. {suggest(str(name), controls)}")
    if isinstance(control := controls[name], Input):
        raise ControlError(f"{name} takes {describe_control(control)}, and a knob gives a number")
    if control.rate == "scalar" and not isinstance(target, Instrument):
        raise ControlError(f"{name} is read once, as its synth starts. Map the instrument instead")
    if isinstance(target, Fx) and name in impl(target).definition.fixed:
        raise ControlError(f"{target.effect.name} cannot change its {name} as it plays")
    return control


def control_target(session: BaseSession, target: Any, name: str) -> ControlTarget:
    control = control_of(target, name)
    if isinstance(target, Instrument):
        bus = _instruments_bus(session, impl(target), name, control)
        return _BusControl(session, bus, name, control)
    for each, kind in _KINDS.items():
        if isinstance(unwrap(target), each):
            return kind(session, unwrap(target), name, control)
    return ControlTarget(session, target, name, control)


def _instruments_bus(
    session: BaseSession, instrument: SynthDesc, name: str, control: Control
) -> BusImpl:
    """The bus that its notes follow. It outlasts the knob, so the control stays as it was left."""
    knobs = session.knobs.setdefault(instrument.family, {})
    if name not in knobs:
        bus = BusImpl(session, "control", 1)
        bus.set(control.default)
        knobs[name] = bus
        session.submit(None, _join, session, instrument, name, bus)
    found: BusImpl = knobs[name]
    return found


def _join(session: BaseSession, instrument: SynthDesc, name: str, bus: BusImpl) -> None:
    for synth in session.tree.top.synths():
        if synth.desc.family == instrument.family and name not in synth.values:
            values = {name: wire.Following(bus.lease.number, 1)}
            session.timeline.run_in_turn(synth, synth.set, values, None, True)
