"""Playing one event: a chord on instruments, or a segment of sound with its crossfades."""

import inspect
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, partial
from typing import Any, NamedTuple

from ..analysis.segmentation import MARGIN_SECONDS
from ..errors import UsageError, reraising
from ..graph import Control, Signal, ug
from ..graph.controls import FADE, FADE_IN
from ..graph.definition import FunctionDefinition
from ..instruments import kit, player, pluck, sampler, wsola
from ..mapping.rules.voicing import Voicing
from ..mapping.targets.mappings import player_for
from ..mapping.targets.players import Player
from ..midi import MidiOutput
from ..midi.general_midi import DRUM_CHANNEL, DRUMS, sound_of
from ..music import note_to_midi
from ..runtime.handles import impl
from ..session import Effect, Instrument, Sample, Synth
from ..session.base import BaseSession
from ..session.looping.sequencing.kits import from_kit
from ..session.looping.sequencing.players import length_keyword
from ..session.sounds.places import top_place
from ..session.sounds.synth import named_controls
from ..session.sounds.synthdefs import new_handle
from ..session.sounds.voices import make_voice
from .events import DRUM_KIT, Chord, MemoryEvent, Note, SoundSegment

# Stretched by less, a segment is only cut short or followed by a rest.
_NEGLIGIBLE_STRETCH = 0.005


class Timing(NamedTuple):
    """An event is played `rate` times as fast, and the next comes in so many seconds."""

    rate: float
    seconds: float


@cache
def _segment_player(channels: int) -> Instrument:
    def segment(
        buffer: Signal = Control(0, rate="scalar"),
        first: Signal = Control(0, rate="scalar"),
        seconds: Signal = Control(1, rate="scalar"),
        fade: Signal = Control(MARGIN_SECONDS, rate="scalar"),
        gate: Signal = 1,
    ) -> Signal:
        """Play a segment. Its fades add up to 1, so neighbours join as they were."""
        sound = ug.PlayBuf.ar(channels, buffer, ug.BufRateScale.kr(buffer), 1, first)
        frames, edge = ug.Phasor.ar(0, 1, 0, 1 << 24), fade * ug.SampleRate.ir()
        left = (seconds + fade) * ug.SampleRate.ir() - frames
        level = (frames.min(left) / edge).clip(0, 1).s_curve()
        # A block more, because a synth that starts inside a block is played that much later.
        ug.Line.kr(0, 0, seconds + fade + 3 * ug.ControlDur.ir(), done_action=2)
        held = ug.EnvGen.kr(ug.Envelope([1, 1, 0], [0, 0.02], "sine", 1), gate, done_action=2)
        return sound * (level * held)

    return new_handle(Instrument, FunctionDefinition(segment, f"piece_{channels}"))


def prepare_segments(session: BaseSession, channels: int) -> None:
    impl(_segment_player(channels)).load(session.resources)
    session.resources.synthdefs.get(impl(wsola).definition.graph(channels))


def play_segment(
    session: BaseSession, segment: SoundSegment, timing: Timing, pitch: float
) -> Synth:
    """Play a segment from its margin on, so its attack is that much after the logical time."""
    sample = segment.chunk.sample
    margin = round(MARGIN_SECONDS * sample.sample_rate)
    fade, first = margin / sample.sample_rate, segment.start - margin
    seconds = min(segment.frames / sample.sample_rate / timing.rate, timing.seconds)
    if not pitch and abs(timing.rate - 1) < _NEGLIGIBLE_STRETCH:
        seconds = min(seconds, segment.frames / sample.sample_rate)
        instrument = _segment_player(sample.channels)
        return instrument(buffer=sample, first=first, seconds=seconds, fade=fade)
    position = max(segment.start - margin * timing.rate, 0) / sample.frames
    synth = make_voice(
        impl(wsola), {"sample": sample, "position": position, "rate": timing.rate, "pitch": pitch}
    )
    synth.values[FADE_IN] = fade
    synth.submit_start()
    with session.at(beat_after(session, seconds)):
        session.submit(synth, synth.set, {FADE: fade}, None, True)
    with session.at(beat_after(session, seconds + 4 * fade)):
        synth.submit_kill()
    return Synth(synth)


def beat_after(session: BaseSession, seconds: float) -> float:
    return session.tempo.beat_at(session.tempo.seconds_at(session.now()) + seconds)


def check_instrument(instrument: Any, kind: type[MemoryEvent] | None = None) -> None:
    if not isinstance(_unwrapped(instrument)[0], Mapping | Instrument | Sample | MidiOutput | None):
        _check_function(instrument)
    if instrument is not None and kind is SoundSegment:
        raise UsageError("This improviser learns sound and plays that, so it takes no instrument")


def _check_function(instrument: Any) -> None:
    if isinstance(instrument, Effect) or not callable(instrument):
        hint = " Give the instrument itself, without calling it." * isinstance(instrument, Synth)
        raise UsageError(
            "An improviser plays an instrument, a sample, a kit, a MIDI output or a function, "
            f"not {instrument!r}.{hint}"
        )
    rule = "An improviser calls a function with note=, and with dur= and velocity= if it has them"
    with reraising((TypeError, ValueError), UsageError, f"{rule}: "):
        inspect.signature(instrument).bind(note=60, **dict.fromkeys(_note_arguments(instrument)))


def _unwrapped(target: Any) -> tuple[Any, dict[str, Any]]:
    """Split a `partial` of an instrument into the instrument and its controls."""
    if isinstance(target, partial) and isinstance(target.func, Instrument):
        return target.func, named_controls(impl(target.func), target.args, target.keywords)
    return target, {}


def _note_arguments(function: Callable[..., Any]) -> set[str]:
    """Return which of `dur` and `velocity` it takes, and has not been given by `partial`."""
    given = function.keywords if isinstance(function, partial) else {}
    return {"dur", "velocity"} & inspect.signature(function).parameters.keys() - given.keys()


class ChordPlayer:
    """Plays chords on an instrument. With no `instrument`, a file's programs choose."""

    def __init__(self, session: BaseSession, instrument: Any) -> None:
        self._session = session
        self._instrument = instrument
        self._voicings: dict[tuple[int, str, bool], tuple[Player, Voicing]] = {}
        # A pattern's "a" or "c4" is learnt as a number, and a kit may know it by that name.
        self._kit_names: dict[Any, str] = {}
        for name in instrument if isinstance(instrument, Mapping) else ():
            with suppress(UsageError):
                self._kit_names[note_to_midi(name)] = name
        target, controls = _unwrapped(instrument)
        if isinstance(target, Instrument | Sample):
            self._voiced(target, controls, True)

    def prepare(self, chords: list[Chord]) -> None:
        """Load all that will be played, and find what cannot be."""
        notes = {(n.key, n.program): n for chord in chords for n in chord.notes}.values()
        players = [self._player(note, 0) for note in notes]
        if players and not any(players) and isinstance(self._instrument, Mapping):
            keys = ", ".join(map(str, sorted({note.key for note in notes})[:8]))
            raise UsageError(f"The kit has none of the notes that were learnt, such as {keys}")

    def play(self, chord: Chord, timing: Timing, pitch: float) -> None:
        session = self._session
        for note in chord.notes:
            if play := self._player(note, pitch):
                with session.at(beat_after(session, note.delay / timing.rate)):
                    play(beat_after(session, note.seconds / timing.rate) - session.now())

    def _player(self, note: Note, pitch: float) -> Callable[[float], object] | None:
        """Return a function that plays the note for so many beats, or None if nothing can."""
        target, is_drum = self._instrument, note.program == DRUM_KIT
        if target is kit and not isinstance(note.key, str):  # as a drum pad or a file means it
            is_drum = True
        elif isinstance(target, Mapping):
            name = note.key if note.key in target else self._kit_names.get(note.key, note.key)
            is_known = isinstance(name, str) or name in target
            return self._sound(from_kit(target, name), {}, note, None) if is_known else None
        if isinstance(note.key, str):
            raise UsageError(f"{note.key!r} is not a note. To play such names, give play() a kit")
        key = note.key if is_drum else note.key + pitch
        if isinstance(target, MidiOutput):
            channel = DRUM_CHANNEL + 1 if is_drum else None
            return lambda beats: target(nearest_key(key), note.velocity, beats, channel)
        if is_drum:
            return self._sound(*DRUMS[int(key)], note, None) if key in DRUMS else None
        if target is None and note.program is not None:
            return self._sound(*sound_of(note.program), note, key)
        return self._sound(pluck if target is None else target, {}, note, key)

    def _sound(
        self, target: Any, controls: dict[str, Any], note: Note, key: float | None
    ) -> Callable[[float], object]:
        target, own = _unwrapped(target)
        if not isinstance(target, Instrument | Sample):
            given, asked = {} if key is None else {"note": key}, _note_arguments(target)
            if "velocity" in asked:
                given["velocity"] = note.velocity
            keyword = "dur" if "dur" in asked else length_keyword(target)
            return lambda beats: target(**given, **({keyword: beats} if keyword else {}))
        played, voicing = self._voiced(target, controls | own, key is not None)
        instrument, values = played.instrument, dict(played.controls)
        if voicing.pitch and key is not None:
            values |= voicing.pitch.values(key)
        if voicing.amp is not None:
            knob = played.value()
            values["amp"] = (knob if isinstance(knob, float) else voicing.amp) * note.velocity / 127
        keyword = length_keyword(instrument) if "dur" in instrument.controls else "dur"
        if played.rings_out or not keyword:
            return lambda beats: instrument(**values)
        return lambda beats: instrument(**values, **{keyword: beats})

    def _voiced(
        self, target: Any, controls: dict[str, Any], is_pitched: bool
    ) -> tuple[Player, Voicing]:
        if (identity := (id(target), str(controls), is_pitched)) not in self._voicings:
            for_samples = sampler if is_pitched else player
            played = player_for(top_place(self._session), target, for_samples, controls)
            self._voicings[identity] = played, played.voicing(0, is_pitched)
        return self._voicings[identity]


def nearest_key(note: float) -> int:
    """Round to a MIDI key. What is beyond MIDI's range comes back by octaves."""
    key = round(note)
    return key % 12 if key < 0 else key - 12 * max((key - 116) // 12, 0)
