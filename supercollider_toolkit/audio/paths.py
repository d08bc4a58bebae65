"""Checking and expanding the paths that users give."""

import itertools
import os
import re
import unicodedata
from pathlib import Path
from typing import Any

from ..errors import UsageError

_LONGEST_NAME, _LONGEST_PATH = 255, 4096
_LONGEST_MADE_NAME = 120
# What some file system refuses or a shell takes for an option, and Windows's names for devices.
_UNSAFE = re.compile(r'[<>:"/\\|?*\x00-\x1f\x7f]|^[-. ]|[. ]$')
_DEVICE = re.compile(r"^(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$))", re.IGNORECASE)


def as_path(name: Any) -> Path:
    """A checked path. A ~ becomes the home folder, unless it is nobody's, as in "~take 2.wav"."""
    text = os.fspath(name) if isinstance(name, os.PathLike) else name
    if not isinstance(text, str) or not text or "\0" in text:
        raise UsageError(f"{name!r:.80} is not the name of a file")
    path = Path(os.path.expanduser(text))  # noqa: PTH111 - Path's raises
    if len(text) > _LONGEST_PATH or any(len(part) > _LONGEST_NAME for part in path.parts):
        raise UsageError(f"{text[:60]}... is too long for the name of a file")
    # So that nothing takes it for a home folder later.
    return path.absolute() if str(path).startswith("~") else path


class FileNames:
    """Makes names into files of one folder, which any system can hold and tell apart."""

    def __init__(self, folder: Path, suffix: str, taken: Path | None = None) -> None:
        self._folder, self._suffix = folder, suffix
        is_inside = taken and os.path.realpath(taken.parent) == os.path.realpath(folder)
        self._taken = {_folded(taken.name)} if taken and is_inside else set()

    def take(self, name: str) -> Path:
        short = name.encode(errors="replace")[:_LONGEST_MADE_NAME].decode(errors="ignore")
        safe = _DEVICE.sub(r"\1_", _UNSAFE.sub("_", short)) or "_"
        numbered = (f"{safe} {number}" for number in itertools.count(2))
        files = (each + self._suffix for each in itertools.chain([safe], numbered))
        file = next(each for each in files if _folded(each) not in self._taken)
        self._taken.add(_folded(file))
        return self._folder / file


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
