"""`sctk improvise`: a file in, and new music in its manner out."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..audio import limits
from ..audio.clip import open_source
from ..audio.frames import Excerpt, Frames
from ..audio.writing import check_place, replacing
from ..errors import UsageError, finite
from ..improvise import Improviser, storage
from ..improvise.events import SoundSegment
from ..improvise.midi_export import score
from ..mapping.files.catalogue import instrument_named
from ..midi.files import EXTENSIONS
from ..runtime.handles import impl
from ..session import sleep
from ..studio.files import protect
from ..studio.rendering import rendered
from ..studio.scores.settings import Progress, RenderSettings
from .jobs import ask_before_replacing, run_jobs

_NOTES_SHAPE = (48_000, 2)
# The fade at the end, and the time that the loop's fader takes to follow it.
_FADE_SECONDS, _LAG_SECONDS = 0.05, 0.03


def improvise_file(
    files: list[Path],
    seconds: float | None,
    seed: int,
    controls: dict[str, Any],
    memory_seconds: float | None,
    instrument: str | None,
    sample_format: str | None,
    engine: str,
    yes: bool,
) -> None:
    if len(files) != 2:
        raise UsageError(f"Give two files, an input and an output, not {len(files)}")
    if seconds is not None:
        limits.check_length("The improvisation", finite("--seconds", seconds, 0.01))
    if memory_seconds is not None:
        finite("--memory", memory_seconds, 1, limits.LONGEST_HOURS * 3600)
    improviser = Improviser(seconds=memory_seconds, **controls)
    memory = impl(improviser).memory

    def learnt(source: Path) -> float:
        improviser.learn(source)
        if not (events := memory.events()):
            raise UsageError(f"There is nothing to learn in {source}: the memory is empty")
        if instrument and memory.kind is SoundSegment:
            raise UsageError(f"--instrument is for notes, and {source} holds sound")
        return seconds or sum(event.seconds for event in events) / controls["rate"]

    @contextmanager
    def job(source: Path, progress: Progress) -> Iterator[Frames]:
        progress("learning", 0)
        length = learnt(source)
        (rate, channels), subtype = _NOTES_SHAPE, "FLOAT"
        if isinstance(first := memory.events()[0], SoundSegment):
            rate, channels = first.chunk.sample.sample_rate, first.chunk.sample.channels
            if source.suffix.lower() != storage.EXTENSION:
                subtype = open_source(source).subtype

        def piece() -> None:
            improviser.play(instrument_named(instrument) if instrument else None)
            fade = min(_FADE_SECONDS, length / 4)
            sleep(max(length - fade - _LAG_SECONDS, length / 2))
            improviser.ctl(amp=0, over=fade)

        settings = RenderSettings(length, rate, channels, engine, progress, seed)
        with rendered(piece, settings) as sound:
            yield Excerpt(sound, 0, subtype)

    source, target = files
    if target.suffix.lower() not in EXTENSIONS:
        return run_jobs(job, files, None, sample_format, yes)
    if instrument or sample_format:
        raise UsageError(f"--instrument and --format are for a sound file, which {target} is not")
    protect([source], target)
    check_place(target)
    length = learnt(source)
    if memory.kind is SoundSegment:
        raise UsageError(f"{source} holds sound, so the output must be a sound file, not {target}")
    ask_before_replacing(target, yes)
    song = score(impl(improviser), length, seed)
    with replacing(target) as partial:
        song.save(partial)
