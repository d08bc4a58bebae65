"""Tracks that play in time with the session, and a crossfader between two of them."""

import math
from collections.abc import Mapping
from functools import partial
from numbers import Real
from types import MappingProxyType
from typing import Any
from weakref import WeakKeyDictionary

from ..analysis.beat_map import BeatMap, nearest_octave
from ..analysis.flux import onsets_of
from ..analysis.rhythm import Rhythm, checked_bpm, usable_rhythm
from ..audio import Source
from ..errors import ControlError, UsageError, finite, suggest
from ..graph import Control
from ..graph.system import crossfader as faders
from ..runtime.handles import Forwarded, Handle, handle_for, impl
from ..session import Instrument, Sample, active
from ..session.base import BaseSession
from ..session.core.script_run import script_run
from ..session.nodes.paging import Pages
from ..session.nodes.synthdesc import SynthDesc
from ..session.sounds.modulators import ModulatorImpl
from ..session.sounds.sample_data import SampleImpl, as_sample
from ..session.sounds.values import ctl
from ..session.sounds.voices import Voice, graph_for
from .beat_sync import BeatAlignment, SyncedSample
from .stretching import instrument_for

_LEVEL, _CROSSFADER = SynthDesc(faders.DECK_LEVEL), SynthDesc(faders.CROSSFADER)
_CLOCK_CONTROLS = ("rate", "position", "loop", "beats")
# A synth fades in from a cut, so it starts this far before its first attack.
_LEAD_IN_SECONDS = 0.01
# A downbeat that is only just before `start` still counts.
_CUE_SLACK_SECONDS = 0.05

_found: WeakKeyDictionary[SampleImpl, dict[float | None, Rhythm | None]] = WeakKeyDictionary()


class DeckImpl:
    """A track's voice, and the signal that sets its level."""

    def __init__(
        self,
        name: str,
        voice: Voice,
        level: ModulatorImpl,
        sync: BeatAlignment,
        settings: dict[str, Any],
    ) -> None:
        self.name, self.voice, self.level = name, voice, level
        self.rhythm, self.starts_at = sync.beats.rhythm, sync.bar
        self.controls = _controls_of(voice.desc)
        self.crossfader: CrossfaderImpl | None = None
        self._settings = self._first_settings = settings
        # Which run of a script, if any, put it on its crossfader, and last set each control.
        self.put_by: object = None
        self._set_by: dict[str, object] = {}

    def ctl(self, over: float, controls: dict[str, Any]) -> None:
        voice = self.voice
        _check(voice.desc, controls)
        self._settings = self._settings | _as_floats(controls)
        self._set_by |= dict.fromkeys(controls.keys() & self.controls.keys(), self._setter())
        if "amp" in controls:
            self.level.ctl(over, amp=controls.pop("amp"))
        if controls:  # quietly: a track runs out by itself, and a knob outlives it
            ctl(voice.session, voice, voice.desc, finite("over", over, 0), controls, quiet=True)

    def setting(self, name: str) -> object:
        return self._settings.get(name, self.controls[name].default)

    def put_on(self, crossfader: "CrossfaderImpl", side: int) -> None:
        self.level.ctl(fade=crossfader.signal, side=side)
        self.crossfader, self.put_by = crossfader, self._setter()

    def undo_earlier_runs(self, current: object) -> None:
        """Undo the lines that are gone from a script. A knob's turn or a typed line stays."""
        for name, by in list(self._set_by.items()):
            if by not in (None, current):
                self.ctl(0, {name: self._first_settings.get(name, self.controls[name].default)})
        if self.put_by not in (None, current):
            self.crossfader = self.put_by = None
            self.level.ctl(side=faders.NEITHER)

    def __repr__(self) -> str:
        state = "ended" if self.voice.has_ended else f"from beat {self.starts_at:g}"
        return f"<Deck {self.name}, {self.rhythm.bpm:.3f} BPM, {state}>"

    def _setter(self) -> object:
        return None if self.voice.session.logical_time.iteration() else script_run.get()


class Deck(Handle[DeckImpl]):
    """What `deck` returns. `rhythm` is its track's, and `starts_at` the beat of its first bar."""

    rhythm = Forwarded[Rhythm]()
    starts_at = Forwarded[float]()
    controls = Forwarded[Mapping[str, Control]]()

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        self._impl.ctl(over, controls)

    def release(self) -> None:
        """Fade it out quickly, and free it."""
        self._impl.voice.submit_release()

    def kill(self) -> None:
        """Free it at once."""
        self._impl.voice.submit_kill()


class CrossfaderImpl:
    """A crossfader's signal, and the deck on each side."""

    def __init__(self, left: Deck | None, right: Deck | None, fade: Any) -> None:
        _check_pair(left, right)
        self.first_settings = self.settings = _as_floats({"fade": fade})
        self.signal: ModulatorImpl
        if earlier := self._in_last_run(left) or self._in_last_run(right):
            self.signal, self.settings = earlier.signal, earlier.settings
        else:
            self.signal = ModulatorImpl(_CROSSFADER, {"fade": fade}, "crossfader")
        self.decks: dict[int, Deck | None] = {faders.LEFT: None, faders.RIGHT: None}
        self.put(left, faders.LEFT, None)
        self.put(right, faders.RIGHT, left)

    def setting(self, name: str) -> object:
        return self.settings[name]

    def put(self, deck: Deck | None, side: int, opposite: Deck | None) -> None:
        _check_pair(deck, opposite)
        if deck:
            impl(deck).put_on(self, side)
        replaced, self.decks[side] = self.decks[side], deck
        if replaced and replaced is not deck and impl(replaced).crossfader is self:
            replaced.release()

    def __repr__(self) -> str:
        return f"<Crossfader between {self.decks[faders.LEFT]} and {self.decks[faders.RIGHT]}>"

    def _in_last_run(self, deck: Deck | None) -> "CrossfaderImpl | None":
        """Find what the same line made in a script's last run, so that its fader stays put."""
        if deck and (run := script_run.get()) and impl(deck).put_by not in (None, run):
            earlier = impl(deck).crossfader
            return earlier if earlier and earlier.first_settings == self.first_settings else None
        return None


class Crossfader(Handle[CrossfaderImpl]):
    """What `crossfader` returns. Set `left` or `right` to put another deck there."""

    controls: Mapping[str, Control] = MappingProxyType({"fade": faders.FADE})

    @property
    def left(self) -> Deck | None:
        return self._impl.decks[faders.LEFT]

    @left.setter
    def left(self, deck: Deck | None) -> None:
        self._impl.put(deck, faders.LEFT, self.right)

    @property
    def right(self) -> Deck | None:
        return self._impl.decks[faders.RIGHT]

    @right.setter
    def right(self, deck: Deck | None) -> None:
        self._impl.put(deck, faders.RIGHT, self.left)

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Move `fade`, from 0 (left) to 1 (right), at once or along a ramp of `over` beats."""
        for name in controls.keys() - self.controls.keys():
            raise ControlError(f"A crossfader has no control {name!r}. {suggest(name, ['fade'])}")
        self._impl.signal.ctl(over, **controls)
        self._impl.settings = self._impl.settings | _as_floats(controls)


def deck(
    source: Source | Sample,
    *,
    bpm: float | None = None,
    start: float = 0,
    method: str = "auto",
    **controls: Any,
) -> Deck:
    """Play a track from the next bar line, at the session's tempo and its own pitch.

    It begins with its first downbeat from the second `start` on. A track that is far from the
    session's tempo plays in half or double time, unless its `bpm` is given. `method` is one of
    `stretch`'s, and any other keyword is a control.

    >>> sc.bpm(124)
    >>> song = deck("song.flac")
    """
    instrument = instrument_for(method)
    _check(impl(instrument), controls)
    bpm = None if bpm is None else checked_bpm("bpm", bpm)
    sample, start = as_sample(source), finite("start", start, 0)
    begin = partial(_start_deck, instrument, sample, bpm, start, dict(controls))
    if run := script_run.get():
        arguments = {"sample": sample, "bpm": bpm, "start": start, "method": instrument}
        return handle_for(Deck, run.reuse_or_start(Deck, controls | arguments, begin))
    return Deck(begin())


def _start_deck(
    instrument: Instrument,
    sample: SampleImpl,
    bpm: float | None,
    start: float,
    controls: dict[str, Any],
) -> DeckImpl:
    settings = _as_floats(controls)
    beats = BeatMap(_rhythm(sample, bpm))
    cue = beats.next_downbeat(max(math.ceil(beats.beat_at(start - _CUE_SLACK_SECONDS)), 0))
    if (place := float(beats.second_at(cue))) >= sample.seconds:
        raise UsageError(
            f"{sample.name} lasts {sample.seconds:.1f} s, and has no bar from start={start:g} on"
        )
    session = active.current()
    level = ModulatorImpl(_LEVEL, {"amp": controls.pop("amp", 1)}, "deck")
    level.ctl()  # it runs from now, so that a crossfader can reach it before the track begins
    _load(session, impl(instrument), sample, place)
    soonest = max(session.now(), session.timeline.soonest_beat())
    bar, period = session.meter.next_bar(soonest), beats.period(cue, cue + 16)
    step = 1.0 if bpm else nearest_octave(60 / session.tempo.bpm_at(bar) / period)
    sync = BeatAlignment(beats, cue, bar, step)
    first = max(sync.session_beat(beats.beat_at(max(place - _LEAD_IN_SECONDS, 0))), soonest)
    with session.at(float(first)):
        synth = instrument(
            SyncedSample(sample, sync),
            beats=sample.seconds / (period * step),
            loop=0,
            position=max(sync.second_at(first), 0) / sample.seconds,
            amp=level,
            **controls,
        )
    return DeckImpl(sample.name, impl(synth), level, sync, settings)


def crossfader(left: Deck | None = None, right: Deck | None = None, fade: Any = 0) -> Crossfader:
    """A fader between two decks. Its control `fade` goes from 0, all left, to 1, all right.

    >>> fader = crossfader(deck("one.flac"), deck("two.flac"))
    >>> fader.ctl(fade=1, over=16)
    """
    return Crossfader(CrossfaderImpl(left, right, fade))


def _as_floats(controls: dict[str, Any]) -> dict[str, Any]:
    return {key: float(each) if isinstance(each, Real) else each for key, each in controls.items()}


def _controls_of(instrument: SynthDesc) -> Mapping[str, Control]:
    hidden = (instrument.definition.sample_input, *_CLOCK_CONTROLS)
    return MappingProxyType(
        {name: control for name, control in instrument.controls.items() if name not in hidden}
    )


def _check(instrument: SynthDesc, controls: dict[str, Any]) -> None:
    known = [*_controls_of(instrument), *(["preset"] if instrument.presets else [])]
    for name in controls:
        if name in _CLOCK_CONTROLS:
            raise ControlError(
                f"A deck follows the clock, so it has no {name}. Change sc.bpm, or give start="
            )
        if name not in known:
            raise ControlError(f"A deck has no control {name!r}. {suggest(name, known)}")
    instrument.checker.check(controls)


def _check_pair(one: object, other: object) -> None:
    for given in (one, other):
        if not isinstance(given, Deck | None):
            raise UsageError(f"A crossfader takes what sc.deck returns, not {given!r}")
    if one and one is other:
        raise UsageError("One deck cannot be on both sides of a crossfader")


def _rhythm(sample: SampleImpl, bpm: float | None) -> Rhythm:
    found = _found.setdefault(sample, {})
    if bpm not in found:
        found[bpm] = usable_rhythm(onsets_of(sample.sound), bpm)
    if (rhythm := found[bpm]) is None:
        raise UsageError(f"No usable beat was found in {sample.name}. Give its tempo as bpm=")
    return rhythm


def _load(session: BaseSession, instrument: SynthDesc, sample: SampleImpl, place: float) -> None:
    """Load a track before its bar is chosen: a synth that started late would stay late."""
    with session.preparing():
        session.resources.synthdefs.get(graph_for(instrument, sample))
        store = sample.store(session, instrument.definition.layers)
        if isinstance(store, Pages) and not active.rendering():
            store.want(place - 1, place + 2, session.clock())
