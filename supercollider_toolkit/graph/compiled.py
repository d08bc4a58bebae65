"""Loading the built-in graphs ready compiled from synthdefs/, in place of building them.

Importing supriya and building a stretcher take longer than stretching a minute of sound.
"""

import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path

from ..runtime.stacks import slow_work
from .scsyndef import Graph, parse

_PACKAGE = Path(__file__).parent.parent
_SOURCES = ("analysis", "effects", "graph", "instruments", "spectral", "ugens")
# The files count only while this one holds the fingerprint, so an edit is heard at once.
STAMP = "internal/sources.sha256"


def fingerprint() -> str:
    digest = hashlib.sha256()
    for package in _SOURCES:
        for path in sorted((_PACKAGE / package).rglob("*.py"), key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest() + "\n"


@slow_work
def compiled(name: str, build: Callable[[], Graph]) -> Graph:
    folder = current_folder()
    if folder and (path := folder / f"{name}.scsyndef").is_file():
        return parse(path.read_bytes(), str(path))[0]
    return build()


@cache
@slow_work
def current_folder() -> Path | None:
    """synthdefs/, if it is up to date. It is inside an installed package, or beside a checkout."""
    for folder in (_PACKAGE / "synthdefs", _PACKAGE.parent / "synthdefs"):
        if (folder / STAMP).is_file() and (folder / STAMP).read_text() == fingerprint():
            return folder
    return None
