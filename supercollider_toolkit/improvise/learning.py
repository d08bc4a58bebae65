"""Learning all at once, from whatever kind of source."""

import os
import re
from pathlib import Path
from typing import Any

import mido
import numpy as np

from ..audio import Audio
from ..audio.clip import open_source
from ..errors import UsageError, finite, whole
from ..midi.files import is_midi_file, read_song
from ..midi.recording import MidiRecording
from ..music import Pattern, pattern
from ..runtime.handles import impl
from ..runtime.stacks import slow_work
from ..session import Sample, active
from . import storage
from .audio_chunks import learn_sound
from .chords import learn_pattern, learn_song
from .events import Chord, SoundSegment, samples_of
from .memory import Memory

_FILE_NAME = re.compile(r".*\S\.[A-Za-z]\w{1,9}")


@slow_work
def learn(memory: Memory, source: Any, cycles: Any, beats: Any) -> None:
    is_name = isinstance(source, str) and (_FILE_NAME.fullmatch(source) or os.path.isfile(source))  # noqa: PTH113
    if is_name or isinstance(source, os.PathLike):
        source = Path(source).expanduser()
    if isinstance(source, np.ndarray):
        if source.dtype.kind == "f" and not (np.abs(source) > 1).any():
            raise UsageError("An array is taken for notes. Give a sound as sc.Audio(samples, rate)")
        source = source.tolist()
    before, name = memory.end, source if isinstance(source, Path) else repr(source)[:80]
    if isinstance(source, Path) and source.suffix.lower() == storage.EXTENSION:
        return _learn_saved(memory, source)
    is_midi = isinstance(source, Path) and is_midi_file(source)
    if is_midi or isinstance(source, mido.MidiFile | MidiRecording):
        memory.check_kind(Chord)
        learn_song(memory, read_song(source))
    elif isinstance(source, Path | Audio | Sample):
        memory.check_kind(SoundSegment)
        sound = impl(source).sound if isinstance(source, Sample) else open_source(source)
        learn_sound(memory, sound)
    elif isinstance(source, str | list | tuple | range | Pattern):
        memory.check_kind(Chord)
        _learn_notes(memory, source, cycles, beats)
    else:
        raise UsageError(
            f"An improviser learns a sound, a MIDI file, a pattern or a saved memory, not {name}. "
            "A controller, the audio input or a loop is given to listen()"
        )
    if memory.end == before:
        raise UsageError(
            f"There is nothing to learn in {name}: it has no notes, or is silent or too short"
        )
    memory.rebuild()


def _learn_notes(memory: Memory, source: Any, cycles: Any, beats: Any) -> None:
    session = active.existing()
    beat = session.moment() if session else 0
    if isinstance(source, list | tuple | range):
        source, usual = list(source), max(len(source), 1) / 2
    else:
        usual = session.meter.length_at(beat) if session else 4
    beats = usual if beats is None else finite("beats", beats, 1e-3)
    beat_seconds = 60 / session.tempo.bpm_at(beat) if session else 1
    learn_pattern(memory, pattern(source), whole("cycles", cycles, 1, 10_000), beats, beat_seconds)


def _learn_saved(memory: Memory, path: Path) -> None:
    seconds, events = storage.read(path)
    if events:
        memory.check_kind(type(events[0]))
    if memory.seconds is None and memory.first == memory.end:
        memory.seconds = seconds
    memory.load(*samples_of(events))
    memory.add(events)
    memory.rebuild()
    memory.end_phrase()
