"""Making the synth for one call of an instrument."""

from typing import Any

from ...errors import ControlError, finite
from ...graph.controls import HIDDEN
from ...graph.definition import BuiltinDefinition
from ...graph.samples.player import player
from ...graph.scsyndef import Graph
from .. import active
from ..base import BaseSession
from ..nodes.playhead import take_beats
from ..nodes.synth import SynthNode
from ..nodes.synthdesc import SynthDesc
from .inputs import AudioInputImpl, as_input
from .places import GROUP, Place, current_place, entered
from .sample_data import SampleImpl, as_sample
from .values import bind, ctl
from .versions import newest

# The instrument that plays a sample as it is.
PLAYER = SynthDesc(BuiltinDefinition(player, "player"))

# Takes the place of `dur` for an instrument that has a control of that name.
HELD_FOR = HIDDEN + "dur"

_RECORDED = HIDDEN + "recorded"

Played = SampleImpl | AudioInputImpl


class Voice(SynthNode):
    """What is behind a `Synth`. Its own methods are calls, made at the caller's logical time."""

    __slots__ = ("handle", "session")
    session: BaseSession
    # Its `Synth`, until it ends, so that a weak reference to that lasts as long as the sound.
    handle: object

    def submit_start(self) -> "Voice":
        if self.insert:
            self.insert.hold(self)
        self.session.submit(self, None)
        return self

    def submit_ctl(self, over: float, controls: dict[str, Any]) -> None:
        session, playhead = self.session, self.playhead
        if not (playhead and "beats" in controls):
            return ctl(session, self, newest(self.desc, session), over, controls)
        if over:
            raise ControlError("beats cannot ramp; ramp the rate, or change the tempo")
        if beats := take_beats(controls):
            playhead.check_fit(beats)
            controls.setdefault("loop", 1)
        if controls:
            self.submit_ctl(0, controls)
        if beats:
            session.submit(self, playhead.fit, beats)

    def submit_release(self) -> None:
        self.desc.prepare_release(self.session.resources)
        self.session.submit(self, self.release)

    def submit_kill(self) -> None:
        self.session.submit(self, self.kill)

    def end(self) -> None:
        super().end()
        self.handle = None


def make_voice(desc: SynthDesc, controls: dict[str, Any], place: Place | None = None) -> Voice:
    """Check the controls and load what they need. The voice is not started."""
    dur = controls.pop(HELD_FOR if "dur" in desc.controls else "dur", None)
    if dur is not None and not (type(dur) in (float, int) and 0 <= dur < 1e18):
        dur = finite("dur", dur, 0)
    played, beats = None, None
    if desc.definition.sample_input:
        played = take_sample(desc, controls)
        if (beats := take_beats(controls)) is not None:
            controls.setdefault("loop", 1)
    values, sources = desc.checker.check(controls, takes_dur=True)
    session = place.session if place else active.current()
    if session.knobs:
        for name, bus in session.knobs.get(desc.family, {}).items():
            if name in desc.controls and name not in values:
                sources = {name: bus, **(sources or {})}
    if played or sources:
        with session.preparing():
            graph, held = graph_for(desc, played), bind(session, desc, sources or {}, values)
    else:
        graph, held = desc.definition.graph(), None
    if graph.records and session.timeline.is_live:
        tapes = session.resources.synthdefs.captured(graph)
        held = {**(held or {}), _RECORDED: [each.read_back_once_dropped() for each in tapes]}
    tree = session.tree
    if place or (entered.get() and (place := current_place(session))):
        voice = Voice(tree, place.node, desc, graph, values, held, dur, place.insert)
        if place.group:
            place.group.admit(desc)
            voice.hold({GROUP: place.group})
    else:
        voice = Voice(tree, tree.default, desc, graph, values, held, dur)
    voice.session = session
    if played:
        _give_sample(voice, played, beats)
    if dur is not None or voice.insert:
        desc.prepare_release(session.resources)
    return voice


def graph_for(desc: SynthDesc, played: Played | None) -> Graph:
    on_ring = isinstance(played, AudioInputImpl)
    return desc.definition.graph(played.channels if played else 2, on_ring)


def take_sample(desc: SynthDesc, controls: dict[str, Any]) -> Played:
    """Remove the sample, or the audio input, from what an instrument was given."""
    name = desc.definition.sample_input or ""
    if name not in controls:
        raise ControlError(f"{desc.name} needs a {name}: {desc.name}(sc.sample('song.flac'))")
    given = controls.pop(name)
    if isinstance(given, int | float):
        raise ControlError(
            f"{desc.name} takes its {name} first, not {given!r}: {desc.name}('song.flac', ...)"
        )
    if not (audio_input := as_input(given)):
        return as_sample(given)
    if not desc.definition.layers.IS_OPTIONAL:
        raise ControlError(
            f"{desc.name} must analyse a sound before it plays it, so it cannot take the "
            "audio input. stretcher, vocoder, wsola and granulator can"
        )
    return audio_input


def _give_sample(voice: Voice, played: Played, beats: float | None) -> None:
    session, definition = voice.session, voice.desc.definition
    name = definition.sample_input or ""
    with session.preparing():
        store, hidden, playhead = played.played_by(session, voice, definition.layers)
        voice.playhead = playhead
        voice.hold({name: (played, store)})
        voice.values |= {name: float(store.number), **hidden}
        playhead.fetch_early(playhead.opening_position())
        if beats:
            playhead.check_fit(beats)
            playhead.beats = beats
    if iteration := session.logical_time.iteration():
        iteration.cache.keep_sample(played)
