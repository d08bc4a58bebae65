"""An improvisation on notes, written as a MIDI file."""

from collections.abc import Iterator

import mido

from ..errors import UsageError
from .controls import walk_options
from .events import DRUM_KIT, Chord, Note
from .performance import ImproviserState
from .playback import nearest_key

_TICKS_A_BEAT = 960
_SLOWEST_MICROSECONDS = (1 << 24) - 1


def score(state: ImproviserState, seconds: float, seed: int) -> mido.MidiFile:
    """Return the notes that a render with that seed plays, at the memory's usual tempo."""
    memory, values = state.memory, state.settings.at(None)
    lengths = sorted(each.beat_seconds for each in memory.events() if isinstance(each, Chord))
    tempo = min(round(lengths[len(lengths) // 2] / values["rate"] * 1e6), _SLOWEST_MICROSECONDS)
    ticks = _TICKS_A_BEAT * 1e6 / max(tempo, 1)
    last = max(round(seconds * ticks), 1)
    timed: list[tuple[int, mido.Message]] = []
    programs: dict[int, int | None] = {}
    # Where each key's last note-off is. It must come before that key is struck again.
    offs: dict[tuple[int, int], int] = {}
    for time, note in _notes(state, seconds, seed):
        if isinstance(note.key, str):
            raise UsageError(f"{note.key!r} is not a note, so it cannot go into a MIDI file")
        is_drum, channel = note.program == DRUM_KIT, note.channel
        key = nearest_key(note.key + values["pitch"] * (not is_drum))
        if (tick := round(time * ticks)) >= last:
            continue
        if note.program not in (None, DRUM_KIT, programs.get(channel)):
            programs[channel] = note.program
            timed.append(
                (tick, mido.Message("program_change", channel=channel, program=note.program))
            )
        if (earlier := offs.get((channel, key))) is not None:
            timed[earlier] = (min(timed[earlier][0], tick), timed[earlier][1])
        end = min(max(round((time + note.seconds / values["rate"]) * ticks), tick + 1), last)
        timed.append(
            (tick, mido.Message("note_on", channel=channel, note=key, velocity=note.velocity))
        )
        timed.append((end, mido.Message("note_off", channel=channel, note=key)))
        offs[channel, key] = len(timed) - 1
    timed.sort(key=lambda each: each[0])
    track, before = mido.MidiTrack([mido.MetaMessage("set_tempo", tempo=max(tempo, 1))]), 0
    for tick, message in [*timed, (last, mido.MetaMessage("end_of_track"))]:
        message.time, before = tick - before, tick
        track.append(message)
    return mido.MidiFile(type=0, ticks_per_beat=_TICKS_A_BEAT, tracks=[track])


def _notes(state: ImproviserState, seconds: float, seed: int) -> Iterator[tuple[float, Note]]:
    values = state.settings.at(None)
    walk, time = state.new_walk(seed, values["seed"]), 0.0
    while time < seconds and (taken := walk.step(walk_options(values))):
        chord = taken[1]
        assert isinstance(chord, Chord)
        yield from ((time + note.delay / values["rate"], note) for note in chord.notes)
        time += chord.seconds / values["rate"]
