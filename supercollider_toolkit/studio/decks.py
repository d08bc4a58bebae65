"""Tracks that play in time with the session, and a crossfader between two of them."""

import math
from collections.abc import Callable, Mapping
from functools import partial
from numbers import Real
from types import MappingProxyType
from typing import Any, Protocol, runtime_checkable
from weakref import WeakKeyDictionary

from ..analysis.beat_map import BeatMap, nearest_octave
from ..analysis.flux import onsets_of
from ..analysis.rhythm import Rhythm, checked_bpm, usable_rhythm
from ..audio import Source
from ..errors import ControlError, UsageError, finite, suggest
from ..graph import Control
from ..graph.system import crossfader as faders
from ..session import Instrument, Modulator, Sample, Synth, active
from ..session.base import Session
from ..session.core.script_run import host
from ..session.nodes.paging import Pages
from ..session.nodes.ramps import load_ramp
from ..session.nodes.synth import check_rampable
from ..session.sounds.samples import as_sample
from ..session.sounds.synthdefs import Blueprint
from .beat_sync import Sync, Synced
from .stretching import instrument_for

_LEVEL, _CROSSFADER = Blueprint(faders.DECK_LEVEL), Blueprint(faders.CROSSFADER)
_LEFT_TO_THE_CLOCK = ("rate", "position", "loop", "beats")
# A synth fades in from a cut, so it sets out this far before its first attack.
_LEAD_IN_SECONDS = 0.01
# A downbeat that is only just before `start` still counts.
_CUE_SLACK_SECONDS = 0.05

_found: WeakKeyDictionary[Sample, dict[float | None, Rhythm | None]] = WeakKeyDictionary()


@runtime_checkable
class _DeckHost(Protocol):
    def deck(self, arguments: dict[str, Any], start: Callable[[], "Deck"]) -> "Deck":
        """Start one, or hand back the one that the piece's last run started with these."""


class Deck:
    """What `deck` returns. `rhythm` is its track's, and `starts_at` the beat of its first bar."""

    def __init__(
        self, name: str, synth: Synth, level: Modulator, sync: Sync, settings: dict[str, Any]
    ) -> None:
        self.rhythm = sync.beats.rhythm
        self.starts_at = sync.bar
        self.controls = _controls_of(synth.instrument)
        self._name = name
        self._synth = synth
        self._level = level
        self._settings = settings
        self._crossfader: Crossfader | None = None
        self._first_settings = settings
        # Which run of a piece, if any, last set each control, and put it on its crossfader.
        self._set_by: dict[str, object] = {}
        self._put_by: object = None

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        _check(self._synth.instrument, controls)
        self._settings = self._settings | _as_floats(controls)
        self._set_by |= dict.fromkeys(controls.keys() & self.controls.keys(), self._author())
        if "amp" in controls:
            self._level.ctl(over, amp=controls.pop("amp"))
        if controls:
            self._ctl_quietly(finite("over", over, 0), controls)

    def release(self) -> None:
        """Fade it out quickly, and free it."""
        self._synth.release()

    def kill(self) -> None:
        """Free it at once."""
        self._synth.kill()

    def __repr__(self) -> str:
        state = "ended" if self._synth._ended else f"from beat {self.starts_at:g}"
        return f"<Deck {self._name}, {self.rhythm.bpm:.3f} BPM, {state}>"

    def _setting(self, name: str) -> object:
        return self._settings.get(name, self.controls[name].default)

    def _author(self) -> object:
        return None if self._synth._session.loop_pass() else host.get()

    def _undo_what_others_set(self, author: object) -> None:
        """A line that is gone from a piece no longer holds. A knob's turn or a typed line does."""
        for name, by in list(self._set_by.items()):
            if by not in (None, author):
                self.ctl(0, **{name: self._first_settings.get(name, self.controls[name].default)})
        if self._put_by not in (None, author):
            self._crossfader = self._put_by = None
            self._level.ctl(side=faders.NEITHER)

    def _ctl_quietly(self, over: float, controls: dict[str, Any]) -> None:
        """A track runs out by itself, and a knob outlives it."""
        synth, session = self._synth, self._synth._session
        values, held = synth.instrument._checker.changes(session, controls)
        if over:
            check_rampable(synth.instrument, values, held)
            load_ramp(session)
            session.submit(synth, synth._ramp, values, over, True)
        else:
            session.submit(synth, synth._set, values, held, True)


class Crossfader:
    """What `crossfader` returns. Set `left` or `right` to put another deck there."""

    controls: Mapping[str, Control] = MappingProxyType({"fade": faders.FADE})

    def __init__(self, left: Deck | None, right: Deck | None, fade: Any) -> None:
        _check_pair(left, right)
        self._first_settings = _as_floats({"fade": fade})
        self._signal: Modulator
        self._settings: dict[str, Any]
        if earlier := self._forerunner(left) or self._forerunner(right):
            self._signal, self._settings = earlier._signal, earlier._settings
        else:
            self._signal = Modulator(_CROSSFADER, {"fade": fade}, "crossfader")
            self._settings = self._first_settings
        self._decks: dict[int, Deck | None] = {faders.LEFT: None, faders.RIGHT: None}
        self.left, self.right = left, right

    @property
    def left(self) -> Deck | None:
        return self._decks[faders.LEFT]

    @left.setter
    def left(self, deck: Deck | None) -> None:
        self._put(deck, faders.LEFT, self.right)

    @property
    def right(self) -> Deck | None:
        return self._decks[faders.RIGHT]

    @right.setter
    def right(self, deck: Deck | None) -> None:
        self._put(deck, faders.RIGHT, self.left)

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Move `fade`, from 0 (left) to 1 (right), at once or along a ramp of `over` beats."""
        for name in controls.keys() - self.controls.keys():
            raise ControlError(f"A crossfader has no control {name!r}. {suggest(name, ['fade'])}")
        self._signal.ctl(over, **controls)
        self._settings = self._settings | _as_floats(controls)

    def __repr__(self) -> str:
        return f"<Crossfader between {self.left} and {self.right}>"

    def _setting(self, name: str) -> object:
        return self._settings[name]

    def _forerunner(self, deck: Deck | None) -> "Crossfader | None":
        """The same line in a piece's last run. The fader stays where it has been moved to."""
        if deck and deck._crossfader and host.get() and deck._put_by not in (None, host.get()):
            is_same = deck._crossfader._first_settings == self._first_settings
            return deck._crossfader if is_same else None
        return None

    def _put(self, deck: Deck | None, side: int, opposite: Deck | None) -> None:
        _check_pair(deck, opposite)
        if deck:
            deck._level.ctl(fade=self._signal, side=side)
            deck._crossfader, deck._put_by = self, deck._author()
        replaced, self._decks[side] = self._decks[side], deck
        if replaced and replaced is not deck and replaced._crossfader is self:
            replaced.release()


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
    _check(instrument, controls)
    bpm = None if bpm is None else checked_bpm("bpm", bpm)
    sample, start = as_sample(source), finite("start", start, 0)
    begin = partial(_start_deck, instrument, sample, bpm, start, dict(controls))
    if isinstance(hosted_by := host.get(), _DeckHost):
        arguments = {"sample": sample, "bpm": bpm, "start": start, "method": instrument}
        return hosted_by.deck(controls | arguments, begin)
    return begin()


def _start_deck(
    instrument: Instrument,
    sample: Sample,
    bpm: float | None,
    start: float,
    controls: dict[str, Any],
) -> Deck:
    settings = _as_floats(controls)
    beats = BeatMap(_rhythm(sample, bpm))
    cue = beats.next_downbeat(max(math.ceil(beats.beat_at(start - _CUE_SLACK_SECONDS)), 0))
    if (place := float(beats.second_at(cue))) >= sample.seconds:
        raise UsageError(
            f"{sample.name} lasts {sample.seconds:.1f} s, and has no bar from start={start:g} on"
        )
    session = active.current()
    level = Modulator(_LEVEL, {"amp": controls.pop("amp", 1)}, "deck")
    level.ctl()  # it runs from now, so that a crossfader can reach it before the track begins
    _load(session, instrument, sample, place)
    soonest = max(session.now(), session.soonest_beat())
    bar, period = session.meter.next_bar(soonest), beats.period(cue, cue + 16)
    step = 1.0 if bpm else nearest_octave(60 / session.tempo.bpm_at(bar) / period)
    sync = Sync(beats, cue, bar, step)
    first = max(sync.session_beat(beats.beat_at(max(place - _LEAD_IN_SECONDS, 0))), soonest)
    with session.at(float(first)):
        synth = instrument(
            Synced(sample, sync),
            beats=sample.seconds / (period * step),
            loop=0,
            position=max(sync.second_at(first), 0) / sample.seconds,
            amp=level,
            **controls,
        )
    return Deck(sample.name, synth, level, sync, settings)


def crossfader(left: Deck | None = None, right: Deck | None = None, fade: Any = 0) -> Crossfader:
    """A fader between two decks. Its control `fade` goes from 0, all left, to 1, all right.

    >>> fader = crossfader(deck("one.flac"), deck("two.flac"))
    >>> fader.ctl(fade=1, over=16)
    """
    return Crossfader(left, right, fade)


def _as_floats(controls: dict[str, Any]) -> dict[str, Any]:
    return {key: float(each) if isinstance(each, Real) else each for key, each in controls.items()}


def _controls_of(instrument: Blueprint) -> Mapping[str, Control]:
    hidden = (instrument._definition.sample_input, *_LEFT_TO_THE_CLOCK)
    return MappingProxyType(
        {name: control for name, control in instrument.controls.items() if name not in hidden}
    )


def _check(instrument: Blueprint, controls: dict[str, Any]) -> None:
    known = [*_controls_of(instrument), *(["preset"] if instrument.presets else [])]
    for name in controls:
        if name in _LEFT_TO_THE_CLOCK:
            raise ControlError(
                f"A deck follows the clock, so it has no {name}. Change sc.bpm, or give start="
            )
        if name not in known:
            raise ControlError(f"A deck has no control {name!r}. {suggest(name, known)}")
    instrument._checker.check(controls)


def _check_pair(one: object, other: object) -> None:
    for given in (one, other):
        if not isinstance(given, Deck | None):
            raise UsageError(f"A crossfader takes what sc.deck returns, not {given!r}")
    if one and one is other:
        raise UsageError("One deck cannot be on both sides of a crossfader")


def _rhythm(sample: Sample, bpm: float | None) -> Rhythm:
    found = _found.setdefault(sample, {})
    if bpm not in found:
        found[bpm] = usable_rhythm(onsets_of(sample._sound), bpm)
    if (rhythm := found[bpm]) is None:
        raise UsageError(f"No usable beat was found in {sample.name}. Give its tempo as bpm=")
    return rhythm


def _load(session: Session, instrument: Instrument, sample: Sample, place: float) -> None:
    """Before the bar is chosen: a synth that started late would stay late."""
    with session.preparing():
        session.synthdefs.get(instrument._graph_for(sample))
        store = sample._store(session, instrument._definition.layers)
        if isinstance(store, Pages) and not active.rendering():
            store.want(place - 1, place + 2, session.clock())
