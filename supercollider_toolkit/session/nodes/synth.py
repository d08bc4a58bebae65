"""A synth that is playing, or will be."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from ...engine import wire
from ...engine.wire import Value
from ...errors import ControlError, ServerError, finite
from ...graph.controls import FADE, RELEASED
from ...graph.samples.playhead import RUN_UP, SEEK
from ...graph.scsyndef import Graph
from ..core.advice import ON_ENDING, ON_SETTING, Advising
from ..core.resources import Loaded
from ..core.timeline import outlives_stop
from .fading import RELEASE_SECONDS, fade_through_bus
from .playhead import Follower, take_beats
from .ramps import Ramp, load_ramp

if TYPE_CHECKING:
    from ..base import Session
    from ..looping.iteration import Pass
    from ..sounds.inputs import AudioInput
    from ..sounds.places import Place
    from ..sounds.samples import Sample
    from ..sounds.synthdefs import Blueprint

# Among the things held by control name, a key that no control has.
_GROUP = ""
_SHORT_SECONDS = 0.75
# Shared, because a score holds many thousands of synths and few of them ramp or hold anything.
_EMPTY: Mapping[str, Any] = MappingProxyType({})

_Actions = Sequence[tuple[Callable[..., object], tuple[Any, ...]]]


class Synth(Advising):
    """What calling an instrument returns. `id` is its node on the server.

    The underscored methods are actions: the session runs them when their time comes.
    """

    _ADVICE = ON_ENDING | ON_SETTING
    __slots__ = (
        "__weakref__",
        "_absent_until",
        "_busy_until",
        "_dur",
        "_ended",
        "_fading",
        "_follower",
        "_follows_tempo",
        "_graph",
        "_group",
        "_held",
        "_last_beat",
        "_loaded",
        "_loop_pass",
        "_ramps",
        "_session",
        "_started_at",
        "_unit",
        "_values",
        "_waiting",
        "id",
        "instrument",
    )

    def __init__(
        self,
        session: "Session",
        instrument: "Blueprint",
        graph: Graph,
        loaded: Loaded,
        place: "Place",
        values: dict[str, Value],
        held: Mapping[str, object] | None,
        dur: float | None,
    ) -> None:
        self.id = session.node_ids.take()
        self.instrument = instrument
        # In the session's seconds: when it starts; the same, if that was sent ahead; and the last
        # thing sent ahead for it that a new value must not overtake.
        self._started_at = self._absent_until = self._busy_until = -math.inf
        self._session = session
        self._graph = graph
        self._loaded: Loaded | None = loaded
        self._group = place.node
        self._unit = place.unit
        self._values = values
        self._held: Mapping[str, object] = held or _EMPTY
        self._dur = dur
        self._last_beat = math.inf
        self._follows_tempo = False
        self._loop_pass: Pass | None = None
        self._ramps: Mapping[str, Ramp] = _EMPTY
        self._follower: Follower | None = None
        # Actions that came due before the start. None once it has started.
        self._waiting: _Actions | None = ()
        self._fading = self._ended = False
        self._settle_in(place)

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        if "beats" in controls and (follower := self._follower):
            return self._ctl_beats(follower, over, controls)
        self._ctl(self.instrument._newest(self._session), over, controls)

    def _ctl(self, blueprint: "Blueprint", over: float, controls: dict[str, Any]) -> None:
        session = self._session
        values, held = blueprint._checker.changes(session, controls)
        if over:
            over = finite("over", over, 0)
            check_rampable(blueprint, values, held)
            load_ramp(session)
            session.submit(self, self._ramp, values, over)
            return
        if "position" in values:
            self._fetch_early(values["position"])
        session.submit(self, self._set, values, held)

    def release(self) -> None:
        """Close its gate. A synth with no gate fades out, if it can, and is freed."""
        self.instrument._prepare_release(self._session)
        self._session.submit(self, self._release)

    def kill(self) -> None:
        """Free it at once."""
        self._session.submit(self, self._kill)

    def __repr__(self) -> str:
        state = ", ended" if self._ended else ""
        return f"<Synth {self.instrument.name} {self.id}{self._settings()}{state}>"

    def _settings(self) -> str:
        return "".join(
            f" {name}={value:.5g}" if isinstance(value, float) else f" {name}=..."
            for name, value in list(self._values.items())
            if name in self.instrument.controls and name != self.instrument._definition.sample_input
        )

    def _settle_in(self, place: "Place") -> None:
        if place.unit:
            self._values |= place.unit.routing
        if place.group:
            place.group._admit(self.instrument)
            self._hold({_GROUP: place.group})

    def _is_held(self) -> bool:
        """From inside an action: whether it will go on a while, unlike a hit or a short note."""
        soon = self._session.time + _SHORT_SECONDS
        if self._ended or self._fading or self._last_beat < self._session.tempo.beat_at(soon):
            return False
        if self._values.get("gate") == 0:
            return False
        if self._follower:
            ends = self._follower.ends_at()
            return ends is None or ends > soon
        return "gate" in self._graph.controls or not self._graph.ends_itself

    def _ready_for(self, action: object) -> float:
        """The time before which an action would overtake what has been sent ahead."""
        if self._busy_until > self._absent_until and action not in (
            self._kill,
            self._release,
            self._fade,
        ):
            return self._busy_until
        return self._absent_until

    def _submit(self) -> None:
        if self._unit:
            self._unit.hold(self)
        self._session.submit(self, None)

    def _play(self, played: "Sample | AudioInput", beats: float | None) -> None:
        definition = self.instrument._definition
        name = definition.sample_input or ""
        with self._session.preparing():
            store, hidden, self._follower = played._played_by(self, definition.layers)
            self._hold({name: (played, store)})
            self._values |= {name: float(store.number), **hidden}
            self._follower.fetch_early(self._follower.opening_position())
            if beats:
                self._follower.check_fit(beats)
                self._follower.beats = beats

    def _run_up(self, frames: int) -> None:
        """Before it starts: have its playhead reach its position so many frames later."""
        self._values[RUN_UP] = float(frames)

    def _ctl_beats(self, follower: Follower, over: float, controls: dict[str, Any]) -> None:
        if over:
            raise ControlError("beats cannot ramp; ramp the rate, or change the tempo")
        if beats := take_beats(controls):
            follower.check_fit(beats)
            controls.setdefault("loop", 1)
        if controls:
            self.ctl(**controls)
        if beats:
            self._session.submit(self, self._fit, beats)

    def _fit(self, beats: float, quiet: bool = False) -> None:
        if follower := self._follower:
            self._set({"rate": follower.fitted_rate(beats)}, quiet=quiet)
            follower.beats = beats

    def _fetch_early(self, position: Value) -> None:
        if follower := self._follower:
            follower.fetch_early(position)

    def _hold(self, things: Mapping[str, object]) -> None:
        self._held = {**self._held, **things}

    def _value_at(self, name: str, time: float) -> Value:
        if ramp := self._ramps.get(name):
            return ramp.value_at(time)
        return self._values.get(name, self._graph.controls[name][0])

    def _defer(self, action: Callable[..., object], arguments: tuple[Any, ...]) -> None:
        if not isinstance(self._waiting, list):
            self._waiting = []
        self._waiting.append((action, arguments))

    def _start(self, is_sent: bool = False) -> None:
        """What `is_sent`, a controller's process has told the server already."""
        if self._ended:
            return None
        session, group, follower = self._session, self._group, self._follower
        if self._loop_pass and not self._loop_pass.is_heard_at(session.beat):
            return self._end()
        assert self._loaded
        if follower and follower.beats:
            self._values["rate"] = follower.fitted_rate(follower.beats)
        if self._dur is not None:
            self._last_beat = session.beat + self._dur
        if self._unit and self._unit.is_muted and not is_sent:
            # The mute's fade would let the start of a hit on the same beat through.
            if follower:
                follower.set_out(session.time)
            if not self._is_held():
                return self._end()
        name = self.instrument._definition.tempo_input
        if name and (self._follows_tempo or name not in self._values):
            self._follow_tempo(name)
        node = group.made()
        if not is_sent:
            name = self._loaded.name
            session.emit(wire.new_synth(name, self.id, self._where, node, self._values))
        self._started_at = session.time
        session.sent_ahead(self, is_start=True)
        session.nodes[self.id], group.members[self] = self, None
        if self._unit:
            self._unit.let_go(self)
        if follower:
            follower.start()
        if self._dur is not None:
            session.follow_up(self._last_beat, self, self._release)
        waiting, self._waiting = self._waiting or (), None
        for action, arguments in waiting:
            action(*arguments)

    def _start_late(self, now: float) -> None:
        """Its moment was missed, so it plays only if it would still be sounding."""
        session, follower = self._session, self._follower
        if self._dur is not None:
            self._last_beat = session.beat + self._dur
        if follower and not self._ended:
            if follower.beats:
                self._values["rate"] = follower.fitted_rate(follower.beats)
            follower.set_out(session.tempo.seconds_at(session.beat))
            follower.advance(now)
        if not self._is_held():
            return self._end()
        if follower and isinstance(self._values.get("position", 0.0), float):
            self._values["position"] = follower.position()
        self._start()

    def _values_at(self, time: float) -> dict[str, Value]:
        """What would start a node that takes up from this one then."""
        values = self._values | {name: ramp.following for name, ramp in self._ramps.items()}
        if self._follower and isinstance(values.get("position", 0.0), float):
            self._follower.advance(time)
            values["position"] = self._follower.position()
        return values

    @outlives_stop
    def _drop(self) -> None:
        self._end()

    def _dismiss(self) -> None:
        self._kill()

    @property
    def _where(self) -> int:
        """What reads a bus must run after what writes to it."""
        return wire.TAIL if self._graph.reads_audio else wire.HEAD

    def _follow_tempo(self, name: str) -> None:
        self._values[name] = self._session.pace()
        self._follows_tempo = True
        self._session.following_tempo[self] = None

    def _keep_tempo(self) -> None:
        if self._follows_tempo and (name := self.instrument._definition.tempo_input):
            self._set({name: self._session.pace()}, quiet=True)
            self._follows_tempo = True

    def _take_note(self, values: Mapping[str, Value]) -> None:
        """All of a change but telling the server."""
        if self._follower:
            self._follower.will_change(values)
        if self.instrument._definition.tempo_input in values:
            self._follows_tempo = False
        if self._ramps:
            self._cancel_ramps(values)
        self._values.update(values)

    def _set(
        self, values: dict[str, Value], held: dict[str, object] | None = None, quiet: bool = False
    ) -> None:
        session, follower = self._session, self._follower
        self._take_note(values)
        if held and not self._ended:
            self._hold(held)
        if follower and "position" in values:
            follower.seek()
            values = {**values, SEEK: 1.0}  # so that the same position twice is two jumps
        if "gate" in values and RELEASED in self._graph.controls:
            values = {**values, RELEASED: 1.0}
        message = wire.set_controls(self.id, values)
        if quiet or self._started_at == -math.inf:  # a note that was left out is no fault
            message = wire.quietly(message)
        if "gate" in values:
            session.emit_once_running(self, message)
        else:
            session.emit(message)

    def _ramp(self, targets: Mapping[str, float], beats: float, quiet: bool = False) -> None:
        session = self._session
        if self._ended:
            return self._set(dict(targets), quiet=quiet)
        if self._follower:
            self._follower.will_change(targets)
        for name, target in targets.items():
            if name not in self.instrument.controls:  # it has been defined again since
                continue
            if name == self.instrument._definition.tempo_input:
                self._follows_tempo = False
            start = self._value_at(name, session.time)
            if self._follower and name == "position":
                start = self._follower.position()
            earlier = self._ramps.get(name)
            self._cancel_ramps([name])
            exponential = self.instrument.controls[name].curve == "exp"
            try:
                ramp = Ramp(session, start, target, session.beat + beats, exponential, earlier)
            except ServerError:  # no bus to spare: get there all the same
                self._set(dict(targets), quiet=quiet)
                raise
            ramp.drive(self.id, name, self._graph.detects_changes, quiet)
            self._ramps = {**self._ramps, name: ramp}
            session.ramping[self] = None
            session.follow_up(ramp.last_beat, self, self._finish_ramp, name, ramp.node)
        if self._follower and "position" in targets:
            self._follower.seek()

    def _finish_ramp(self, name: str, node: int) -> None:
        if (ramp := self._ramps.get(name)) and ramp.node == node:
            self._set({name: ramp.target}, quiet=True)
            self._session.sent_ahead(self, is_start=False)

    def _retime_ramps(self) -> None:
        """After a change of tempo, so that each still ends on its beat."""
        for name, ramp in list(self._ramps.items()):
            if ramp.last_beat > self._session.beat:
                self._ramp({name: ramp.target}, ramp.last_beat - self._session.beat, quiet=True)

    def _cancel_ramps(self, names: Collection[str]) -> None:
        session = self._session
        for name in self._ramps.keys() & names:
            session.emit((ramp := self._ramps[name]).freeing())
            if session.overtakes(ramp.sent_for):
                beat = session.tempo.beat_at(ramp.sent_for + 1e-5)
                session.follow_up(beat, self, self._undo_ramp, name, ramp)
        self._ramps = {name: ramp for name, ramp in self._ramps.items() if name not in names}
        if not self._ramps:
            self._session.ramping.pop(self, None)

    def _undo_ramp(self, name: str, ramp: Ramp) -> None:
        """It was still on its way when it was cancelled, and has taken the control after all."""
        self._session.emit(ramp.freeing())
        if name in self._values and name not in self._ramps and not self._ended:
            self._session.emit(wire.quietly(wire.set_controls(self.id, {name: self._values[name]})))
            self._session.sent_ahead(self, is_start=False)

    def _release(self) -> None:
        if self._ended or self._fading:
            return
        if "gate" in self._graph.controls:
            self._set({"gate": 0.0}, quiet=True)
        else:
            self._fade()

    def _fade(self) -> None:
        if self._ended or self._fading:
            return
        session, controls = self._session, self._graph.controls
        if FADE in controls:
            session.emit(wire.quietly(wire.set_controls(self.id, {FADE: RELEASE_SECONDS})))
        elif not self._fade_from_outside():
            self._kill()
            return
        self._fading = True
        fade = RELEASE_SECONDS + 2 * session.block_seconds
        session.follow_up(session.beat_in(fade), self, self._kill)

    def _fade_from_outside(self) -> bool:
        routing, channels = self.instrument._definition.routing, self.instrument._channels_to_fade
        if not (routing and channels):
            return False
        out = self._value_at(routing, self._session.time)
        if self._unit and isinstance(out, float) and out + channels <= 2:
            out += self._unit.bus
        try:
            self._hold({FADE: fade_through_bus(self._session, self.id, routing, out, channels)})
        except ServerError:  # no bus to spare
            return False
        return True

    def _kill(self) -> None:
        if not self._ended:
            self._session.emit(wire.quietly(wire.element("/n_free", self.id)))
            self._cancel_ramps(list(self._ramps))
            self._end()

    def _end(self) -> None:
        """It is gone from the server, or soon will be: let go of all that it holds."""
        self._ended = True
        self._waiting = self._loaded = self._loop_pass = None
        self._session.nodes.pop(self.id, None)
        self._session.ramping.pop(self, None)
        self._session.following_tempo.pop(self, None)
        self._group.members.pop(self, None)
        if self._unit:
            self._unit.let_go(self)
        self._held = self._ramps = _EMPTY
        if self._follower:
            self._follower.stop()
            self._follower = None


def check_rampable(
    instrument: "Blueprint", values: Mapping[str, Value], held: Mapping[str, object] | None
) -> None:
    for name, value in values.items():
        rate = instrument.controls[name].rate
        if name in (held or ()) or isinstance(value, tuple) or rate in ("trigger", "scalar"):
            raise ControlError(f"{name} cannot ramp: only a single, continuous number can")
