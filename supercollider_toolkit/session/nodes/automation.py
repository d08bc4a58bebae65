"""Controls that move by themselves: along a ramp, or with the tempo."""

from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING

from ...engine import wire
from ...errors import ServerError
from ..core.resources import Resources
from ..core.timeline import Timeline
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

    def ramp(
        self, synth: "SynthNode", targets: Mapping[str, float], beats: float, quiet: bool
    ) -> None:
        timeline, playhead = self._timeline, synth.playhead
        if playhead:
            playhead.will_change(targets)
        for name, target in targets.items():
            if name not in synth.desc.controls:  # it has been defined again since
                continue
            if name == synth.desc.definition.tempo_input:
                synth.follows_tempo = False
            start = synth.value_at(name, timeline.seconds)
            if playhead and name == "position":
                start = playhead.position()
            earlier = synth.ramps.get(name)
            self.cancel(synth, [name])
            try:
                bus = earlier.bus if earlier else self._resources.lease_control_bus()
            except ServerError:  # no bus to spare: get there all the same
                synth.set(dict(targets), quiet=quiet)
                raise
            shape = (synth.desc.controls[name].curve == "exp", synth.graph.detects_changes)
            ramp = ServerRamp(timeline, self._resources, bus, start, target, beats, *shape)
            started = ramp.starting(self._group(), timeline.seconds)
            mapping = wire.element("/n_map", synth.id, name, bus.number)
            timeline.emit(started + (wire.quietly(mapping) if quiet else mapping))
            synth.ramps = {**synth.ramps, name: ramp}
            self._ramping[synth] = None
            timeline.follow_up(ramp.last_beat, synth, self.finish, synth, name, ramp.node)
        if playhead and "position" in targets:
            playhead.seek()

    def finish(self, synth: "SynthNode", name: str, node: int) -> None:
        """Set a control to its ramp's target, which frees the ramp's bus."""
        if (ramp := synth.ramps.get(name)) and ramp.node == node:
            synth.set({name: ramp.target}, quiet=True)
            self._timeline.sent_ahead(synth, is_start=False)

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

    def retime(self) -> None:
        """After a change of tempo, pass it on, and have each ramp still end on its beat."""
        beat = self._timeline.beat
        for synth in list(self._ramping):
            for name, ramp in list(synth.ramps.items()):
                if ramp.last_beat > beat:
                    synth.ramp({name: ramp.target}, ramp.last_beat - beat, quiet=True)
        for synth in list(self._following_tempo):
            if synth.follows_tempo and (tempo_input := synth.desc.definition.tempo_input):
                synth.set({tempo_input: self._timeline.steady_bpm()}, quiet=True)
                synth.follows_tempo = True

    def forget(self, synth: "SynthNode") -> None:
        self._ramping.pop(synth, None)
        self._following_tempo.pop(synth, None)

    def _undo(self, synth: "SynthNode", name: str, ramp: ServerRamp) -> None:
        """Take a control back from a ramp that was still on its way when it was cancelled."""
        timeline = self._timeline
        timeline.emit(ramp.freeing())
        if name in synth.values and name not in synth.ramps and not synth.has_ended:
            timeline.emit(wire.quietly(wire.set_controls(synth.id, {name: synth.values[name]})))
            timeline.sent_ahead(synth, is_start=False)
