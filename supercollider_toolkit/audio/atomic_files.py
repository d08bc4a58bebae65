"""Saving a file atomically: a bank, a mapping or an improviser's memory."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from ..errors import AudioFileError, ToolkitError, reraising
from ..runtime.stacks import slow_work
from .writing import replacing


@contextmanager
@slow_work
def saving(path: Path, refusal: type[ToolkitError]) -> Iterator[BinaryIO]:
    """Open a file to write. The old one stays until the new one is whole, and on the disk."""
    with reraising(AudioFileError, refusal), replacing(path) as partial, partial.open("wb") as file:
        yield file
        file.flush()
        if partial.is_file():
            os.fsync(file.fileno())  # or a power cut could leave the new name on no data
    with suppress(OSError):  # Windows cannot open a folder
        folder = os.open(path.resolve().parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
