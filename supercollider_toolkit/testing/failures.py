"""The error that a failed assertion raises, and the names of the files that a test leaves."""

import hashlib
import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..audio import Audio

_LONGEST_NAME = 80


class SoundError(AssertionError):
    """A failed assertion, with the sound that was heard and any that was expected."""

    def __init__(self, message: str, audio: "Audio", expected: "Audio | None" = None) -> None:
        super().__init__(message)
        self.audio = audio
        self.expected = expected


def file_name(test: str) -> str:
    """A test's file name: valid on every system, and unique whatever the letters' case."""
    if re.fullmatch(rf"[a-z0-9_]{{1,{_LONGEST_NAME}}}(-[0-9]{{1,4}})?", test):
        return test
    mark = hashlib.sha256(test.encode(errors="backslashreplace")).hexdigest()[:8]
    return f"{re.sub(r'[^A-Za-z0-9_]+', '-', test).strip('-')[-_LONGEST_NAME:]}.{mark}"
