"""Making the synth for one call of an instrument."""

from collections.abc import Hashable
from functools import partial
from typing import Any

from ...errors import ControlError, finite, whole
from ...graph.controls import HIDDEN
from ...graph.definition import BuiltinDefinition
from ...graph.samples.layers import Layers, ShortPages
from ...graph.samples.player import player
from ...graph.samples.playhead import MAXIMUM_RATE
from ...graph.samples.region import BOUNDED, RELEASING
from ...graph.scsyndef import Graph
from .. import active
from ..base import BaseSession
from ..core.timeline import Action, Arguments
from ..nodes.choking import ChokeGroups
from ..nodes.playhead import take_beats
from ..nodes.region_desc import RegionDesc
from ..nodes.synth import SynthNode
from ..nodes.synthdesc import SynthDesc
from .inputs import AudioInputImpl, as_input
from .kits.files import MOST_FRAMES_AT_ONCE, SampleFile
from .kits.loader import PendingLoad, SampleLoader
from .places import GROUP, Place, current_place, entered
from .sample_controls import for_a_change, for_a_start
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

    __slots__ = ("choke_group", "handle", "loading", "session")
    session: BaseSession
    # Its `Synth`, until it ends, so that a weak reference to that lasts as long as the sound.
    handle: object
    choke_group: Hashable
    # Set while its sample is being loaded. It has no SynthDef until then, nor if that fails.
    loading: PendingLoad | None

    def submit_start(self) -> "Voice":
        if self.insert:
            self.insert.hold(self)
        self.session.submit(self, None)
        return self

    def submit_ctl(self, over: float, controls: dict[str, Any]) -> None:
        if self.desc.definition.sample_input:
            controls = for_a_change(self.desc, controls)
            if (loading := self.loading) and controls.keys() & {"beats", "position"}:
                loading.wait()
        session, playhead = self.session, self.playhead
        if not (playhead and "beats" in controls):
            return ctl(session, self, newest(self.desc, session), over, controls)
        if over:
            raise ControlError("beats cannot ramp; ramp the rate, or change the tempo")
        if beats := take_beats(controls):
            beats = session.logical_time.scaled(beats)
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

    def start(self, is_sent: bool = False) -> None:
        if self.loading:
            return self.loading.hold(None, ())
        if not self.synthdef:
            return self.end()
        super().start(is_sent)
        if self.choke_group and not self.has_ended:
            self.session.part(ChokeGroups).add(self.choke_group, self)

    def start_late(self, now: float) -> None:
        return self.start() if self.loading else super().start_late(now)

    def defer(self, action: Action, arguments: Arguments) -> None:
        if self.loading and self.loading.is_holding:
            return self.loading.hold(action, arguments)
        super().defer(action, arguments)

    def release(self) -> None:
        """A sample with a `release` falls for so many seconds."""
        seconds = self.values.get("release") if isinstance(self.desc, RegionDesc) else None
        if not (seconds and isinstance(seconds, float)) or "gate" in self.graph.controls:
            return super().release()
        if not (self.has_ended or RELEASING in self.values):
            self.set({RELEASING: 1.0}, quiet=True)
            timeline = self.tree.timeline
            timeline.follow_up(timeline.beat_in(seconds), self, self.fade)

    def end(self) -> None:
        super().end()
        self.handle = None


def make_voice(
    desc: SynthDesc, controls: dict[str, Any], place: Place | None = None, loads_later: bool = False
) -> Voice:
    """Check the controls and load what they need. The voice is not started.

    If it `loads_later`, a call with a logical time need not wait for a kit's file.
    """
    dur = controls.pop(HELD_FOR if "dur" in desc.controls else "dur", None)
    if dur is not None and not (type(dur) in (float, int) and 0 <= dur < 1e18):
        dur = finite("dur", dur, 0)
    played, beats = None, None
    cut = controls.pop("cut") if "cut" in controls and "cut" not in desc.controls else None
    if cut is not None:
        cut = whole("cut", cut)
    if desc.definition.sample_input:
        played = take_sample(desc, controls)
        desc = for_a_start(desc, controls, played)
        if (beats := take_beats(controls)) is not None:
            controls.setdefault("loop", 1)
    values, sources = desc.checker.check(controls, takes_dur=True)
    session = place.session if place else active.current()
    if (dur or beats) and (speed := session.logical_time.speed()) != 1:
        dur, beats = dur and dur / speed, beats and beats / speed
    if session.knobs:
        for name, bus in session.knobs.get(desc.family, {}).items():
            if name in desc.controls and name not in values:
                sources = {name: bus, **(sources or {})}
    if "end" in controls and isinstance(desc, RegionDesc):
        values[BOUNDED] = 1.0
    # As in Tidal, a negative number chokes only the same sound.
    choke_group = (cut, played or desc.family) if cut and cut < 0 else cut
    file = played if isinstance(played, SampleFile) else None
    if file:
        played = file.if_loaded(session, desc)
    if played or sources:
        with session.preparing():
            graph, held = graph_for(desc, played), bind(session, desc, sources or {}, values)
    else:
        graph, held = desc.definition.graph(), None
    if graph.records and session.timeline.is_live:
        tapes = session.resources.synthdefs.captured(graph)
        held = {**(held or {}), _RECORDED: [each.read_back_once_dropped() for each in tapes]}
    tree, loads = session.tree, bool(played or not file)
    if place or (entered.get() and (place := current_place(session))):
        voice = Voice(tree, place.node, desc, graph, values, held, dur, place.insert, loads)
        if place.group:
            place.group.admit(desc)
            voice.hold({GROUP: place.group})
    else:
        voice = Voice(tree, tree.default, desc, graph, values, held, dur, None, loads)
    voice.session, voice.choke_group, voice.loading = session, choke_group, None
    if played:
        _give_sample(voice, played, desc.definition.layers, beats)
        if not file and (iteration := session.logical_time.iteration()):
            iteration.cache.keep_sample(played)
    elif file and loads_later:
        session.part(SampleLoader).load_for(voice, file, partial(_give_file, voice, file, beats))
    elif file:
        _give_file(voice, file, beats)
    if dur is not None or voice.insert or cut:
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


def _give_sample(voice: Voice, played: Played, layers: type[Layers], beats: float | None) -> None:
    session, name = voice.session, voice.desc.definition.sample_input or ""
    with session.preparing():
        store, hidden, playhead = played.played_by(session, voice, layers)
        voice.playhead = playhead
        voice.hold({name: (played, store)})
        voice.values |= {name: float(store.number), **hidden}
        playhead.fetch_early(playhead.opening_position())
        if beats:
            playhead.check_fit(beats)
            playhead.beats = beats


def _give_file(voice: Voice, file: SampleFile, beats: float | None) -> None:
    """Load a kit's file, and the graph for as many channels as it turns out to have."""
    session, desc = voice.session, voice.desc
    with session.preparing():
        sample = file.opened_in(session)
        is_paged = session.timeline.is_live and sample.frames > MOST_FRAMES_AT_ONCE
        is_paged = is_paged and desc.family is PLAYER and _is_slow(voice, sample, beats)
        _give_sample(voice, sample, ShortPages if is_paged else desc.definition.layers, beats)
        voice.graph = graph_for(desc, sample)
        voice.synthdef = session.resources.synthdefs.get(voice.graph)


def _is_slow(voice: Voice, sample: SampleImpl, beats: float | None) -> bool:
    """Whether the player is sure to start at a rate that pages can keep up with."""
    rate, pitch = voice.values.get("rate", 1.0), voice.values.get("pitch", 0.0)
    if beats:
        rate = sample.seconds * voice.session.tempo.bpm_at(voice.session.moment()) / (60 * beats)
    if not (isinstance(rate, float) and isinstance(pitch, float)):
        return False
    return bool(abs(rate) * 2 ** (pitch / 12) <= MAXIMUM_RATE)
