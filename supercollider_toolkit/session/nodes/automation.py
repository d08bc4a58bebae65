"""Controls that move by themselves: along a ramp, or with the tempo."""

from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING

from ...engine import wire
from ...errors import ServerError
from ...graph.controls import BEAT, BEATS_BEFORE_WRAPPING
from ..core.resources import Resources
from ..core.timeline import Timeline
from .changes_ahead import ChangesAhead, value_of
from .ramps import ServerRamp

if TYPE_CHECKING:
    from .synth import SynthNode


class Automation:
    """Keeps each synth's `ramps`. Every method is called from inside an action."""

    def __init__(self, timeline: Timeline, resources: Resources, group: Callable[[], int]) -> None:
        self._timeline = timeline
        self._resources = resources
        self._group = group
        self._ramping: dict[SynthNode, None] = {}
        self._following_tempo: dict[SynthNode, None] = {}
        self.ahead = ChangesAhead(timeline)

    def ramp(
        self,
        synth: "SynthNode",
        targets: Mapping[str, float],
        beats: float,
        quiet: bool,
        is_new: bool = True,
    ) -> None:
        """Start ramps, or unless that `is_new`, go on with them at another tempo."""
        timeline, playhead = self._timeline, synth.playhead
        if playhead:
            playhead.will_change(targets)
        for name, target in targets.items():
            if name not in synth.desc.controls:  # it has been defined again since
                continue
            if name == synth.desc.definition.tempo_input:
                synth.follows_tempo = False
            later = self.ahead.next_after_this(synth, name)
            before = later.before if later else synth.setting_of(name)
            start = value_of(before, timeline.seconds)
            if playhead and name == "position":
                start = playhead.position()
            try:
                bus = before.bus if isinstance(before, ServerRamp) else None
                bus = bus or self._resources.lease_control_bus()
            except ServerError:  # no bus to spare: get there all the same
                synth.set(dict(targets), quiet=quiet)
                raise
            shape = (synth.desc.controls[name].curve == "exp", synth.graph.detects_changes)
            ramp = ServerRamp(timeline, self._resources, bus, start, target, beats, *shape)
            if later:
                self.ahead.put_before(later, ramp, synth, name, self._group())
            else:
                self.cancel(synth, [name])
                synth.ramps = {**synth.ramps, name: ramp}
                self._ramping[synth] = None
                timeline.follow_up(ramp.last_beat, synth, self.arrive, synth, name, ramp.node)
                if is_new:
                    self.ahead.note(synth, name, before, ramp)
            started, mapping = (
                ramp.starting(self._group(), timeline.seconds),
                ramp.mapping(synth.id, name),
            )
            timeline.emit(started + (wire.quietly(mapping) if quiet else mapping))
        if playhead and "position" in targets:
            playhead.seek()

    def lasting(
        self, synth: "SynthNode", values: Mapping[str, wire.Value]
    ) -> dict[str, wire.Value]:
        """Note new values, live, and return those that no change on its way will replace."""
        timeline, kept = self._timeline, {}
        for name, value in values.items():
            if later := self.ahead.next_after_this(synth, name):
                self.ahead.put_before(later, value, synth, name, self._group())
                if _follows_tempo(synth, name):  # so what is on its way is only the tempo's doing
                    after = timeline.beat_just_after(timeline.horizon)
                    timeline.follow_up(after, synth, synth.set, {name: value}, None, True)
                continue
            kept[name] = value
            if (control := synth.desc.controls.get(name)) and control.rate != "trigger":
                self.ahead.note(synth, name, synth.setting_of(name), value)
        return kept

    def restore(self, synth: "SynthNode", name: str) -> None:
        """Give a control back to its ramp or its value, after the relay has set it."""
        if isinstance(setting := synth.setting_of(name), ServerRamp):
            self._timeline.emit(wire.quietly(setting.mapping(synth.id, name)))
        else:
            self._timeline.emit(wire.quietly(wire.set_controls(synth.id, {name: setting})))

    def cancel(self, synth: "SynthNode", names: Collection[str]) -> None:
        timeline = self._timeline
        for name in synth.ramps.keys() & names:
            timeline.emit((ramp := synth.ramps[name]).freeing())
            if timeline.overtakes(ramp.sent_for):
                beat = timeline.beat_just_after(ramp.sent_for)
                timeline.follow_up(beat, synth, self._undo, synth, name, ramp)
        synth.ramps = {name: ramp for name, ramp in synth.ramps.items() if name not in names}
        if not synth.ramps:
            self._ramping.pop(synth, None)

    def follow_tempo(self, synth: "SynthNode", name: str) -> None:
        synth.values[name] = self._timeline.steady_bpm()
        synth.follows_tempo = True
        self._following_tempo[synth] = None

    def beat_values(self, synth: "SynthNode", seconds: float) -> dict[str, wire.Value]:
        """What tells a graph that keeps in step with the beat where that is at this second."""
        if BEAT not in synth.graph.controls:
            return {}
        return {BEAT: self._timeline.tempo.beat_at(seconds) % BEATS_BEFORE_WRAPPING}

    def resend_beat(self) -> None:
        """Bring such graphs back in step, after the beat has gone on without them."""
        for synth in list(self._following_tempo):
            if synth.follows_tempo and (values := self.beat_values(synth, self._timeline.seconds)):
                synth.set(values, quiet=True)

    def retime(self) -> None:
        """After a change of tempo, pass it on, and have each ramp still end on its beat."""
        beat = self._timeline.beat
        for synth in list(self._ramping):
            for name, ramp in list(synth.ramps.items()):
                if ramp.last_beat > beat:
                    self.ramp(synth, {name: ramp.target}, ramp.last_beat - beat, True, is_new=False)
        for synth in list(self._following_tempo):
            if synth.follows_tempo and (tempo_input := synth.desc.definition.tempo_input):
                synth.set({tempo_input: self._timeline.steady_bpm()}, quiet=True)
                synth.follows_tempo = True
        self.resend_beat()

    def forget(self, synth: "SynthNode") -> None:
        self._ramping.pop(synth, None)
        self._following_tempo.pop(synth, None)
        self.ahead.forget(synth)

    def arrive(self, synth: "SynthNode", name: str, node: int) -> None:
        """Set a control to its ramp's target, which frees the ramp's bus."""
        if not ((ramp := synth.ramps.get(name)) and ramp.node == node):
            return None
        if not self._timeline.is_live:
            return synth.set({name: ramp.target}, quiet=True)
        if synth.playhead:
            synth.playhead.advance(self._timeline.seconds)
        ramp.has_arrived = True
        # Sent ahead, it would undo whatever is played at once before then.
        self._timeline.once_played(self._leave_bus, synth, name, node)

    def _leave_bus(self, synth: "SynthNode", name: str, node: int) -> None:
        if not ((ramp := synth.ramps.get(name)) and ramp.node == node):
            return
        if synth.playhead and name == "position":  # which has played on, and must not jump back
            synth.record_change({name: ramp.target})
            synth.hold({name: ramp.bus})
        else:
            synth.set({name: ramp.target}, quiet=True)

    def _undo(self, synth: "SynthNode", name: str, ramp: ServerRamp) -> None:
        """Take a control back from a ramp that was still on its way when it was cancelled."""
        timeline = self._timeline
        timeline.emit(ramp.freeing())
        if name in synth.values and name not in synth.ramps and not synth.has_ended:
            timeline.emit(wire.quietly(wire.set_controls(synth.id, {name: synth.values[name]})))
            timeline.sent_ahead(synth, is_start=False)


def _follows_tempo(synth: "SynthNode", name: str) -> bool:
    if name == "rate" and synth.playhead:
        return synth.playhead.beats is not None
    return name == synth.desc.definition.tempo_input and synth.follows_tempo
