"""A synth that is playing, or will be."""

import math
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from ..engine import wire
from ..engine.wire import Following, Value
from ..errors import ControlError, finite
from ..graph.controls import FADE
from ..graph.playhead import PAGED, SEEK
from ..graph.scsyndef import Graph
from .paging import Follower
from .ramps import Ramp, load_ramp
from .synthdefs import Loaded

if TYPE_CHECKING:
    from .base import Session
    from .groups import Group
    from .instrument import Instrument
    from .samples import Sample

RELEASE_SECONDS = 0.02


class Synth:
    """What calling an instrument returns. `id` is its node on the server.

    The underscored methods are actions: the session runs them when their time comes.
    """

    __slots__ = (
        "__weakref__",
        "_dur",
        "_ended",
        "_follower",
        "_graph",
        "_group",
        "_held",
        "_loaded",
        "_ramps",
        "_session",
        "_values",
        "_waiting",
        "busy_until",
        "id",
        "instrument",
        "started_at",
    )

    def __init__(
        self,
        session: "Session",
        instrument: "Instrument",
        graph: Graph,
        loaded: Loaded,
        group: "Group",
        values: dict[str, Value],
        held: dict[str, object],
        dur: float | None,
    ) -> None:
        with session.lock:
            self.id = session.node_ids.take()
        self.instrument = instrument
        # In the session's seconds: when it starts, and the last thing sent ahead for it that a
        # later call must not overtake.
        self.started_at = self.busy_until = -math.inf
        self._session = session
        self._graph = graph
        self._loaded: Loaded | None = loaded
        self._group = group
        self._values = values
        self._held = held
        self._dur = dur
        self._ramps: dict[str, Ramp] = {}
        self._follower: Follower | None = None
        self._waiting: list[tuple[Callable[..., object], tuple[Any, ...]]] | None = []
        self._ended = False
        group._instruments.add(instrument)

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        checker, session = self.instrument._checker, self._session
        values, resources = checker.check(controls)
        held = None
        if resources:
            if self.instrument._definition.sample_input in resources:
                raise ControlError(f"{self.instrument.name} cannot change its sample as it plays")
            held = checker.bind(session, resources, values)
        if over:
            over = finite("over", over, 0)
            check_rampable(self.instrument, values, resources or {})
            load_ramp(session)
            session.submit(self, self._ramp, values, over)
            return
        if "position" in values and (follower := self._follower):
            follower.fetch_early(values["position"])
        session.submit(self, self._set, values, held)

    def release(self) -> None:
        """Close its gate. A synth with no gate fades out, if it can, and is freed."""
        self._prepare_release()
        self._session.submit(self, self._release)

    def kill(self) -> None:
        """Free it at once."""
        self._session.submit(self, self._kill)

    def __repr__(self) -> str:
        return f"<Synth {self.instrument.name} {self.id}{', ended' if self._ended else ''}>"

    def _play(self, sample: "Sample") -> None:
        session, name = self._session, self.instrument._definition.sample_input or ""
        with session.preparing():
            store = sample._store(session)
            self._held[name] = (sample, store)
            self._values |= {name: float(store.number), PAGED: float(sample.is_paged)}
            self._follower = Follower(self, sample.seconds, store)
            self._follower.fetch_early(self._follower.opening_position())

    def _prepare_release(self) -> None:
        if self._fades_by_amp():
            load_ramp(self._session)

    def _fades_by_amp(self) -> bool:
        controls = self._graph.controls
        return not ("gate" in controls or FADE in controls) and len(controls.get("amp", ())) == 1

    def _value_at(self, name: str, time: float) -> Value:
        if ramp := self._ramps.get(name):
            return ramp.value_at(time)
        return self._values.get(name, self._graph.controls[name][0])

    def _start(self) -> None:
        session, group = self._session, self._group
        assert self._loaded
        # What reads a bus must run after what writes to it.
        where = wire.TAIL if self._graph.reads_audio else wire.HEAD
        session.emit(wire.new_synth(self._loaded.name, self.id, where, group._node(), self._values))
        self.started_at = session.time
        session.sent_ahead(self)
        session.nodes[self.id] = group._members[self] = self
        if self._follower:
            self._follower.start()
        if self._dur is not None:
            session.follow_up(session.beat + self._dur, self, self._release)
        waiting, self._waiting = self._waiting or (), None
        for action, arguments in waiting:
            action(*arguments)

    def _set(
        self, values: dict[str, Value], held: dict[str, object] | None = None, quiet: bool = False
    ) -> None:
        session, follower = self._session, self._follower
        if follower:
            follower.advance(session.time)
        if self._ramps:
            self._cancel_ramps(values)
        self._values.update(values)
        if held and not self._ended:
            self._held.update(held)
        if follower and "position" in values:
            follower.seek()
            values = {**values, SEEK: 1.0}  # so that the same position twice is two jumps
        message = wire.set_controls(self.id, values)
        if quiet:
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
            self._follower.advance(session.time)
        for name, target in targets.items():
            start = self._value_at(name, session.time)
            if self._follower and name == "position":
                start = self._follower.position()
            self._cancel_ramps([name])
            exponential = self.instrument.controls[name].curve == "exp"
            ramp = Ramp(session, start, target, session.beat + beats, exponential)
            ramp.drive(self.id, name, quiet)
            self._ramps[name] = ramp
            session.follow_up(ramp.last_beat, self, self._finish_ramp, name, ramp.node)
        if self._follower and "position" in targets:
            self._follower.seek()

    def _finish_ramp(self, name: str, node: int) -> None:
        if (ramp := self._ramps.get(name)) and ramp.node == node:
            self._set({name: ramp.target}, quiet=True)
            self._session.sent_ahead(self)

    def _retime_ramps(self) -> None:
        """After a change of tempo, so that each still ends on its beat."""
        for name, ramp in list(self._ramps.items()):
            if ramp.last_beat > self._session.beat:
                self._ramp({name: ramp.target}, ramp.last_beat - self._session.beat, quiet=True)

    def _cancel_ramps(self, names: Any) -> None:
        for name in names:
            if ramp := self._ramps.pop(name, None):
                self._session.emit(ramp.freeing())

    def _release(self) -> None:
        if self._ended:
            return None
        session, controls = self._session, self._graph.controls
        if "gate" in controls:
            return self._set({"gate": 0.0}, quiet=True)
        if FADE in controls:
            session.emit(wire.quietly(wire.set_controls(self.id, {FADE: RELEASE_SECONDS})))
        elif self._fades_by_amp():
            self._ramp({"amp": 0.0}, session.beat_in(RELEASE_SECONDS) - session.beat, quiet=True)
        else:
            return self._kill()
        fade = RELEASE_SECONDS + 2 * session.block_seconds
        session.follow_up(session.beat_in(fade), self, self._kill)

    def _kill(self) -> None:
        if not self._ended:
            self._session.emit(wire.quietly(wire.element("/n_free", self.id)))
            self._cancel_ramps(list(self._ramps))
            self._end()

    def _end(self) -> None:
        """It is gone from the server, or soon will be: let go of all that it holds."""
        self._ended = True
        self._waiting = self._loaded = None
        self._session.nodes.pop(self.id, None)
        self._group._members.pop(self, None)
        self._held.clear()
        self._ramps.clear()
        if self._follower:
            self._follower.stop()
            self._follower = None


def check_rampable(
    instrument: "Instrument", values: Mapping[str, Value], resources: Mapping[str, object]
) -> None:
    for name, value in values.items():
        rate = instrument.controls[name].rate
        if (
            name in resources
            or isinstance(value, tuple | Following)
            or rate in ("trigger", "scalar")
        ):
            raise ControlError(f"{name} cannot ramp: only a single, continuous number can")
