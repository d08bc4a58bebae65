"""Working out the call that plays each event: its sound, its controls and its length."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from ....errors import ControlError, UsageError, finite, suggest
from ....music import note_to_midi
from ...base import BaseSession
from ...sounds.instrument import Instrument
from ...sounds.sample_controls import keep_later_names
from .kits import HITS, is_a_kit, is_a_list, look_up, nth, roots_of, unlike_members
from .players import FACTORS, TRANSLATED, Player, Timing

LEGATO = 0.9


@dataclass(slots=True)
class Note:
    """An event on a `beat` of the session's. Its `value` is None if that is no note."""

    beat: float
    timing: Timing
    player: Player
    value: Any
    controls: dict[str, Any]
    effects: list[tuple[Any, dict[str, Any]]] = field(default_factory=list)

    def play(self) -> None:
        if output := self.player.output:
            return output.play_event(self.value, self.controls, self.timing)
        sound = self.player.sound
        try:
            sound(**self.controls)
        except TypeError as error:
            if error.__traceback__ and error.__traceback__.tb_next:  # from inside the sound
                raise
            given = ", ".join(self.controls) or "no controls"
            raise ControlError(f"play cannot call {sound!r} with {given}: {error}") from None


class NoteMaker:
    """Makes the notes of one cycle, which lasts so many of the caller's `beats`."""

    def __init__(self, session: BaseSession, instrument: Any, beats: float) -> None:
        self._session, self._instrument, self._beats = session, instrument, beats
        self._is_a_kit = is_a_kit(instrument)
        self._players: dict[int, Player] = {}
        self._roots: dict[int, list[float] | None] = {}
        # The controls that one of a kit's sounds has been spared.
        self._left_out: set[str] = set()

    def check_value(self, value: Any) -> Any:
        """Raise if a word of the notation cannot be played."""
        if self._is_a_kit:
            look_up(self._instrument, value)
        elif isinstance(self._instrument, Instrument) and value not in HITS:
            _check_note(value)
        return value

    def make(
        self, beat: float, timing: Timing, value: Any, keywords: dict[str, Any], own: dict[str, Any]
    ) -> Note:
        """The event's `own` controls win over `play`'s `keywords`, but gains multiply."""
        controls = keywords | own
        if "sound" in controls and (self._is_a_kit or not self._player().has("sound")):
            sounds, named = self._named(controls.pop("sound"), controls)
        elif self._is_a_kit:
            (sounds, named), value = self._look_up(value, controls), HITS[0]
        else:
            sounds, named = self._instrument, {}
        pitch = controls.get("note", None if value in HITS else value)
        if pitch is not None and not controls.keys() & {"n", "root"} and "n" not in named:
            sounds = self._nearest(sounds, pitch, controls)
        sound = nth(sounds, controls.get("n", named.get("n", 0)))
        if sound is not self._instrument and not (
            callable(sound) or (sound and self._player(sound).output)
        ):
            raise UsageError(f"A kit holds instruments, samples or functions, not {sound!r}")
        player = self._player(sound)
        if (self._is_a_kit or sounds is not self._instrument) and not player.has("n"):
            controls.pop("n", None)
        if "gain" in named or ("gain" in keywords and "gain" in own):
            gains = (each["gain"] for each in (keywords, own, named) if "gain" in each)
            controls["gain"] = math.prod(finite("gain", each) for each in gains)
        if isinstance(value, Mapping):
            value, controls = None, {**value} | controls
        return Note(beat, timing, player, None if value in HITS else value, controls)

    def fit(self, note: Note, step: float) -> bool:
        """Turn its controls into its sound's own, for a step of so many beats. False if silent."""
        player, controls = note.player, note.controls
        if player.output:
            return True
        if note.value is not None:
            if isinstance(player.sound, Instrument):
                _check_note(note.value)
            controls.setdefault("note", note.value)
        if player.has_aliases:
            keep_later_names(controls)
        legato = controls.pop("legato", None)
        if "clip" in controls and not player.has("clip"):
            legato = controls.pop("clip")
        if keyword := player.length_keyword or (
            "dur" if player.is_cut_by_legato and legato is not None else None
        ):
            part = LEGATO if legato is None else finite("legato", legato, 0)
            controls.setdefault(keyword, step * part)
        is_heard = TRANSLATED.isdisjoint(controls) or self._translate(player, controls)
        if self._is_a_kit and player.names is not None:
            for name in controls.keys() - player.names - {keyword}:
                del controls[name]
                self._left_out.add(name)
        return is_heard

    def check_left_out(self) -> None:
        """Raise if a control is one that no sound of the kit has."""
        missing, in_use = self._left_out, [each.sound for each in self._players.values()]
        for sound in chain(in_use, unlike_members(self._instrument)):
            if not missing:
                return
            missing = {name for name in missing if not self._player(sound).uses(name)}
        for name in sorted(missing):
            known = sorted({name for each in self._players.values() for name in each.names or ()})
            raise ControlError(f"No sound of the kit has {name!r}. {suggest(name, known)}")

    def _player(self, sound: Any = None) -> Player:
        sound = self._instrument if sound is None else sound
        if not (player := self._players.get(id(sound))):
            player = self._players[id(sound)] = Player(sound)
        return player

    def _look_up(self, name: Any, controls: dict[str, Any]) -> tuple[Any, dict[str, float]]:
        """As in Strudel, a `bank` goes before the name: "tr909" and "bd" are "tr909_bd"."""
        if "bank" in controls:
            with suppress(UsageError):
                found = look_up(self._instrument, f"{controls['bank']}_{name}")
                del controls["bank"]
                return found
            if not any(self._player(each).has("bank") for each in unlike_members(self._instrument)):
                name = f"{controls['bank']}_{name}"
        return look_up(self._instrument, name)

    def _nearest(self, sounds: Any, pitch: Any, controls: dict[str, Any]) -> Any:
        """Of an instrument sampled at several notes, the sample nearest to a pitch."""
        if id(sounds) not in self._roots:
            self._roots[id(sounds)] = roots_of(sounds)
        if not (roots := self._roots[id(sounds)]):
            return sounds
        note = note_to_midi(pitch)
        controls["root"] = root = min(roots, key=lambda each: abs(each - note))
        return sounds[roots.index(root)]

    def _named(self, sound: Any, controls: dict[str, Any]) -> tuple[Any, dict[str, float]]:
        """What the control `sound` stands for."""
        if callable(sound) or is_a_list(sound):
            return sound, {}
        if not self._is_a_kit:
            raise UsageError(f"sound={sound!r} names one of a kit's sounds, so give play a kit")
        return self._look_up(sound, controls)

    def _translate(self, player: Player, controls: dict[str, Any]) -> bool:
        meant = [name for name in TRANSLATED & controls.keys() if not player.has(name)]
        given = {name: controls.pop(name) for name in meant if player.uses(name)}
        if "cycles" in given:
            controls["beats"] = finite("cycles", given["cycles"], 1e-6) * self._beats
            controls.setdefault("loop", 0)
        gains = [finite(name, given[name], 0) for name in FACTORS if name in given]
        return not gains or player.apply_gain(self._session, controls, math.prod(gains))


def _check_note(value: Any) -> None:
    if isinstance(value, str) and ":" in value:
        raise UsageError(
            f"{value!r} is not a note. A colon picks one of a kit's sounds. To give a note its "
            'level so, write sc.pattern("c3:0.5").as_("note:gain")'
        )
    if isinstance(value, str):
        note_to_midi(value)
