"""Turning one file into another, without overwriting any input."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from ..audio.frames import Frames
from ..audio.reading import watching_reads
from ..audio.writing import can_write, check_target, write_file
from ..errors import AudioFileError, UsageError, reraising
from .scores.checks import RenderedSound, refuse_blow_up
from .scores.settings import Progress
from .scores.stems import stem_files, write_stems

Job = Callable[[Path, Progress], AbstractContextManager[Frames]]


def convert(
    job: Job, source: Path, target: Path, sample_format: str | int | None, progress: Progress
) -> None:
    check_target(target, sample_format=sample_format)
    with watching_reads() as read, job(source, progress) as sound:
        protect(read, target)  # a piece's samples are inputs too
        refuse_blow_up(sound, list(read))
        progress("writing", 1)
        if isinstance(sound, RenderedSound) and sound.stem_folder:
            stems = stem_files(sound.stems, sound.stem_folder, target)
            protect(read, *stems)
            write_stems(stems, sample_format)
        write_file(sound, target, sample_format)


def into_folder(sources: Iterable[Path], folder: Path) -> list[tuple[Path, Path]]:
    """Pair each source with an output in the folder: of its own name, if that can be written."""
    named: dict[str, tuple[Path, Path]] = {}
    for source in sources:
        name = source.name if can_write(source) else f"{source.stem or source.resolve().stem}.wav"
        if other := named.get(name.casefold()):
            raise UsageError(f"{other[0]} and {source} would both become {name}")
        named[name.casefold()] = (source, folder / name)
    if folder.is_file():
        raise AudioFileError(f"Cannot write into {folder}: it is a file, not a folder")
    with reraising(OSError, AudioFileError, f"Cannot make the folder {folder}: "):
        folder.mkdir(parents=True, exist_ok=True)
    pairs = list(named.values())
    protect([source for source, _ in pairs], *(target for _, target in pairs))
    return pairs


def protect(inputs: Sequence[Path], *targets: Path) -> None:
    kept = set(map(_identity, inputs)) - {None}
    for target in targets:
        if _identity(target) in kept:
            raise UsageError(f"{target} is an input, and would be overwritten. Name another output")


def _identity(path: Path) -> tuple[int, int] | None:
    try:
        facts = path.stat()
    except OSError:
        return None
    return facts.st_dev, facts.st_ino
