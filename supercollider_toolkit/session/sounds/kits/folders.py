"""Finding the sound files in a folder, and the names that they go by."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ....audio.reading import explain
from ....errors import AudioFileError, log
from ....runtime.stacks import slow_work

_EXTENSIONS = (
    *(".wav", ".wave", ".w64", ".rf64", ".aif", ".aiff", ".aifc", ".caf", ".au", ".snd"),
    *(".flac", ".wv", ".ogg", ".oga", ".opus", ".mp3", ".m4a", ".aac"),
)
_DEEPEST = 8

# A folder's names below the kit's own, and the sound files that lie directly in it.
_Folder = tuple[tuple[str, ...], list[str]]


@slow_work
def files_by_name(folder: Path) -> tuple[dict[str, list[str]], set[str]]:
    """The files that each name stands for, and which of the names are folders. None is opened."""
    try:
        (_, loose), *below = _walk(str(folder), (), ())
    except OSError as error:
        reason = "it is not a folder" if isinstance(error, NotADirectoryError) else None
        if isinstance(error, FileNotFoundError):
            reason = "there is no such folder"
        raise AudioFileError(f"Cannot read {folder}: {reason or explain(folder, error)}") from None
    found = {parts[0]: files for parts, files in below if len(parts) == 1 and files}
    deeper = [(parts, files) for parts, files in below if len(parts) > 1 and files]
    with_own_files = set(found)
    for parts, files in deeper:
        if parts[0] not in with_own_files:
            found.setdefault(parts[0], []).extend(files)
    stems = {path: _composed(Path(path).stem) for path in loose}
    uses = Counter([*found, *stems.values(), *(parts[-1] for parts, _ in deeper)])
    for parts, files in deeper:
        found.setdefault(parts[-1] if uses[parts[-1]] == 1 else "_".join(parts), files)
    folders = set(found)
    for path, stem in stems.items():
        found.setdefault(_composed(Path(path).name) if stem in folders else stem, []).append(path)
    if not found:
        raise AudioFileError(f"{folder} holds no sound files, such as .wav, .aiff or .flac")
    return {name: found[name] for name in sorted(found, key=_natural)}, folders


def _walk(folder: str, parts: tuple[str, ...], above: tuple[str, ...]) -> Iterator[_Folder]:
    """A folder and those below it. A link to one that is `above` is not followed."""
    with os.scandir(folder) as listing:
        entries = [each for each in listing if not each.name.startswith(".")]
    entries.sort(key=lambda entry: _natural(entry.name))
    yield parts, [each.path for each in entries if _is_a_sound(each)]
    above = (*above, os.path.realpath(folder))
    for entry in entries:
        try:
            if len(parts) < _DEEPEST and entry.is_dir() and not _leads_back(entry, above):
                yield from _walk(entry.path, (*parts, _composed(entry.name)), above)
        except OSError as error:
            log.warning("%s is left out: %s", entry.path, (error.strerror or str(error)).lower())


def _leads_back(entry: os.DirEntry[str], above: tuple[str, ...]) -> bool:
    if not entry.is_symlink():
        return False
    target = os.path.realpath(entry.path)
    return any(Path(each).is_relative_to(target) for each in above)


def _is_a_sound(entry: os.DirEntry[str]) -> bool:
    """A broken link counts, so that the files after it keep their numbers."""
    if not entry.name.lower().endswith(_EXTENSIONS):
        return False
    return not os.path.isdir(entry) if entry.is_symlink() else entry.is_file()  # noqa: PTH112


def _composed(name: str) -> str:
    """As it is typed: macOS stores an accent apart from its letter."""
    return unicodedata.normalize("NFC", name)


def _natural(name: str) -> tuple[Any, ...]:
    """Orders "bd", "BD2" and "bd10" so."""
    stem, dot, extension = name.rpartition(".")
    words = stem if dot and name.lower().endswith(_EXTENSIONS) else stem + dot + extension
    pieces = re.split(r"([0-9]+)", _composed(words).casefold())
    return [int(each) if index % 2 else each for index, each in enumerate(pieces)], name
