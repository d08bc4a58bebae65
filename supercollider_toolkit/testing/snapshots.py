"""Audio snapshots: stored sounds that tests are compared with."""

from pathlib import Path

import numpy as np

from ..audio import Source
from ..audio.clip import keep
from .assertions import TOLERANCE, assert_sounds_like, checked_audio
from .failures import SoundError, file_name

_FLAC_CHANNELS = 8


class Snapshots:
    """One test's snapshots. The second and later ones are numbered, unless they have names."""

    def __init__(self, folder: Path, test: str, updates: bool) -> None:
        self._folder = folder
        self._test = test
        self._updates = updates
        self._count = 0

    def check(
        self, source: Source, name: str | None = None, *, tolerance: float = TOLERANCE
    ) -> None:
        __tracebackhide__ = True
        audio = checked_audio(source)
        self._count += name is None
        mark = name if name is not None else self._count if self._count > 1 else None
        stem = file_name(self._test if mark is None else f"{self._test}-{mark}")
        flac, wav = (self._folder / f"{stem}{extension}" for extension in (".flac", ".wav"))
        try:
            if not (path := next((path for path in (flac, wav) if path.exists()), None)):
                raise SoundError(f"There is no snapshot {flac}", audio)
            assert_sounds_like(audio, path, tolerance=tolerance)
        except SoundError as error:
            if not self._updates:
                advice = "If it is right, run pytest --update-audio"
                raise SoundError(f"{error}. {advice}", audio, error.expected) from None
            self._folder.mkdir(parents=True, exist_ok=True)
            fits = np.abs(audio.samples).max() < 0.999 and audio.channels <= _FLAC_CHANNELS
            keep(audio, *((flac, 24) if fits else (wav, "float")))
            (wav if fits else flac).unlink(missing_ok=True)
