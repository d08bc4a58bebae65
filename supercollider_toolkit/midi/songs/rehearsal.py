"""A silent run through a song, which loads its sounds and finds how loud it will be."""

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...graph.definition import BuiltinDefinition
from ...mapping.rules.commands import Command, Release, Start, Update
from ...mapping.targets.executor import CommandExecutor
from ...mapping.targets.players import Player
from ...runtime.handles import impl
from ...runtime.stacks import slow_work
from ...session.sounds.places import Place
from ..files import SongEvent
from ..messages import NOTE_ON
from .sounds import SoundChoice
from .synthesizer import Synthesizer

_NEPERS_IN_60_DB = math.log(1000)
_CUT_SECONDS = 0.02
# Its `decay` is that of its filter.
_SUSTAINED = ("bass",)
# A whistle holds its level for its `length`. That is taken for the start of a slow decay.
_DECAY_PER_LENGTH = 10
# A mix's peak over the root of its squared levels. Songs rarely come above it.
_CREST = 2.0


@dataclass
class _Note:
    """`levels` are (seconds, amp). `decay` and `release` are the seconds to fall by 60 dB."""

    pitch: object
    levels: list[tuple[float, float]]
    decay: float
    release: float
    rings_out: bool
    released_at: float = math.inf


class _NoteLog(CommandExecutor):
    """Writes the notes down in place of playing them."""

    def __init__(self) -> None:
        super().__init__()
        self.seconds = 0.0
        self.notes: dict[int, _Note] = {}
        self._shapes: dict[int, tuple[float, float, bool]] = {}

    def do(self, command: Command) -> None:
        match command:
            case Start(target, voice, values):
                if target not in self._shapes and isinstance(
                    played := self.targets[target], Player
                ):
                    self._shapes[target] = _shape_of(played)
                pitch = round(12 * math.log2(values["freq"])) if values.get("freq") else str(target)
                levels = [(self.seconds, values.get("amp", 0))]
                self.notes[voice] = _Note(pitch, levels, *self._shapes[target])
            case Update(voice, {"amp": amp}):
                self.notes[voice].levels.append((self.seconds, amp))
            case Release(voice, is_cut) if is_cut or not self.notes[voice].rings_out:
                note = self.notes[voice]
                if note.released_at == math.inf:
                    note.released_at = self.seconds
                    note.release = _CUT_SECONDS if is_cut else note.release


class Rehearsal:
    """Holding it keeps the song's sounds on the server. It raises for one that cannot be played."""

    @slow_work
    def __init__(self, events: list[SongEvent], sounds: SoundChoice, place: Place) -> None:
        self._log = log = _NoteLog()
        synthesizer = Synthesizer(sounds, lambda _: place, log)
        played, wet = set(), set()
        for log.seconds, _, data in events:
            if data:
                synthesizer.play(data)
                if data[0] & 0xF0 == NOTE_ON:
                    played.add(data[0] & 0x0F)
                if synthesizer.settings.parts[data[0] & 0x0F].reverb:
                    wet.add(data[0] & 0x0F)
        self.reverberant = sorted(played & wet)
        # Only a built-in's `amp` is known to be about its peak.
        is_known = all(map(_is_built_in, log.targets.values()))
        self.most, self.likely = _peaks(list(log.notes.values())) if is_known else (0.0, 0.0)
        log.notes.clear()


def _is_built_in(played: object) -> bool:
    assert isinstance(played, Player)
    definition = impl(played.instrument).definition
    return isinstance(definition, BuiltinDefinition) and not definition.sample_input


def _shape_of(played: Player) -> tuple[float, float, bool]:
    def seconds(name: str) -> float:
        control = played.instrument.controls.get(name)
        value = played.controls.get(name, control and control.default)
        return value if isinstance(value, int | float) and value > 0 else math.inf

    decay = math.inf if played.instrument.name in _SUSTAINED else seconds("decay")
    decay = min(decay, _DECAY_PER_LENGTH * seconds("length"))
    return decay, seconds("release"), played.rings_out


def _peaks(notes: list[_Note]) -> tuple[float, float]:
    """The peak if all that sounds were in phase, and the one to expect."""
    times = np.unique([seconds for note in notes for seconds, _ in note.levels])
    by_pitch = defaultdict(list)
    for note in notes:
        by_pitch[note.pitch].append(note)
    in_phase, power = np.zeros(len(times)), np.zeros(len(times))
    # Notes of one pitch can stay in phase. Those of different pitches add up as noise does.
    for unison in by_pitch.values():
        level = np.zeros(len(times))
        for note in unison:
            start = note.levels[0][0]
            end = min(start + note.decay, note.released_at + note.release)
            span = slice(times.searchsorted(start), times.searchsorted(end, "right"))
            now, (changes, amps) = times[span], np.transpose(note.levels)
            fall = (now - start) / note.decay + (now - note.released_at).clip(0) / note.release
            level[span] += amps[changes.searchsorted(now, "right") - 1] * np.exp(
                -_NEPERS_IN_60_DB * fall
            )
        in_phase += level
        power += level**2
    likely = np.minimum(in_phase, _CREST * np.sqrt(power))
    return float(in_phase.max(initial=0)), float(likely.max(initial=0))
