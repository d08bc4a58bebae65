"""Checking and expanding the paths that users give."""

import os
from pathlib import Path
from typing import Any

from ..errors import UsageError

_LONGEST_NAME, _LONGEST_PATH = 255, 4096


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
