"""A memory as a file: a zip of `memory.json` and, for sound, a float WAV for each chunk."""

import io
import json
import zipfile
import zlib
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import soundfile

from ..analysis.features import TIMBRE_BANDS
from ..analysis.segmentation import MARGIN_SECONDS
from ..audio.atomic_files import saving
from ..audio.reading import explain
from ..errors import MemoryFileError, UsageError, finite, whole
from ..music.json_text import read_json
from ..runtime.stacks import slow_work
from .events import DRUM_KIT, AudioChunk, Chord, MemoryEvent, Note, SoundSegment
from .memory import Memory

EXTENSION = ".memory"
FORMAT, VERSION = "supercollider_toolkit memory", 1
_INDEX = "memory.json"
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, soundfile.SoundFileError),
    *(LookupError, TypeError, ValueError, RuntimeError),
)


@slow_work
def save(memory: Memory, path: Path) -> None:
    if path.suffix.lower() != EXTENSION:
        raise UsageError(f"A memory is saved to a {EXTENSION} file, which {path.name} is not")
    chunks: dict[AudioChunk, str] = {}
    with memory.lock:
        events = [_written(event, chunks) for event in memory.events()]
    index = {"format": FORMAT, "version": VERSION, "seconds": memory.seconds, "events": events}
    with saving(path, MemoryFileError) as file, zipfile.ZipFile(file, "w") as archive:
        archive.writestr(zipfile.ZipInfo(_INDEX), json.dumps(index), zipfile.ZIP_DEFLATED)
        for chunk, name in chunks.items():
            sound = io.BytesIO()
            soundfile.write(sound, chunk.samples, chunk.sample.sample_rate, "FLOAT", format="WAV")
            archive.writestr(zipfile.ZipInfo(name), sound.getvalue())


def _written(event: MemoryEvent, chunks: dict[AudioChunk, str]) -> dict[str, Any]:
    if not isinstance(event, SoundSegment):
        return asdict(event)
    fields = ("seconds", "opens_phrase", "start", "frames", "pitch", "timbre")
    chunk = chunks.setdefault(event.chunk, f"{len(chunks) + 1}.wav")
    return {name: getattr(event, name) for name in fields} | {"reel": chunk}


def read(path: Path) -> tuple[float | None, list[MemoryEvent]]:
    """Return a saved memory's bound in seconds, and its events."""
    try:
        with zipfile.ZipFile(path) as archive:
            index = read_json(archive.read(_INDEX))
            if index["format"] != FORMAT:
                raise ValueError(f"its format is {index['format']!r}")
            if whole("version", index["version"], 1) > VERSION:
                raise MemoryFileError(
                    f"{path} is a memory of version {index['version']}, and this toolkit reads "
                    f"up to {VERSION}. Upgrade supercollider_toolkit"
                )
            chunks: dict[str, AudioChunk] = {}
            events: list[MemoryEvent] = [
                _segment(entry, archive, chunks) if "reel" in entry else _chord(entry)
                for entry in index["events"]
            ]
            if len(set(map(type, events))) > 1:
                raise ValueError("it has both notes and sound")
            bound = index["seconds"]
            return None if bound is None else finite("seconds", bound, 1), events
    except OSError as error:
        raise MemoryFileError(f"Cannot read {path}: {explain(path, error)}") from None
    except _DAMAGE as error:
        reason = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise MemoryFileError(f"{path} is damaged, or is not a saved memory: {reason}") from None


def _timing(entry: dict[str, Any]) -> dict[str, Any]:
    seconds = finite("seconds", entry["seconds"], 1e-3, 60)
    return {"seconds": seconds, "opens_phrase": bool(entry["opens_phrase"])}


def _chord(entry: dict[str, Any]) -> Chord:
    notes = [
        Note(
            _key(note["key"]),
            whole("velocity", note["velocity"], 1, 127),
            finite("delay", note["delay"], 0, 1),
            finite("seconds", note["seconds"], 0, 60),
            whole("channel", note["channel"], 0, 15),
            None if note["program"] is None else whole("program", note["program"], 0, DRUM_KIT),
        )
        for note in entry["notes"]
    ]
    beat_seconds = finite("beat_seconds", entry["beat_seconds"], 1e-9)
    return Chord(**_timing(entry), notes=notes, beat_seconds=beat_seconds)


def _key(key: Any) -> float | str:
    """Check a note's key. A whole number stays an int, as it is a symbol of the oracle."""
    if isinstance(key, str):
        return key
    number = finite("key", key)
    return int(number) if isinstance(key, int) else number


def _segment(
    entry: dict[str, Any], archive: zipfile.ZipFile, chunks: dict[str, AudioChunk]
) -> SoundSegment:
    if (name := entry["reel"]) not in chunks:
        samples, rate = soundfile.read(
            io.BytesIO(archive.read(name)), dtype="float32", always_2d=True
        )
        if not np.isfinite(samples).all():
            raise ValueError(f"{name} holds NaN or infinity")
        chunks[name] = AudioChunk(samples, rate)
    sample = chunks[name].sample
    start = whole(
        "start", entry["start"], round(MARGIN_SECONDS * sample.sample_rate), sample.frames
    )
    whole("A timbre's length", len(entry["timbre"]), TIMBRE_BANDS, TIMBRE_BANDS)
    return SoundSegment(
        **_timing(entry),
        chunk=chunks[name],
        start=start,
        frames=whole("frames", entry["frames"], 1, sample.frames - start),
        pitch=None if entry["pitch"] is None else finite("pitch", entry["pitch"]),
        timbre=tuple(finite("timbre", level) for level in entry["timbre"]),
    )
