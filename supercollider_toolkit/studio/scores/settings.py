"""What an offline render is asked for, and how it reports its progress."""

import operator
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from ...audio import Source, limits
from ...audio.clip import open_source
from ...audio.frames import Frames
from ...audio.paths import as_path
from ...engine.locate import checked_choice, engines
from ...errors import UsageError, finite, whole

# What is being done, and how much of it is.
Progress = Callable[[str, float], None]


def no_progress(stage: str, done: float) -> None:
    """Report nothing."""


@dataclass
class RenderSettings:
    """Checks `render`'s arguments. It opens the input as `heard`, and looks for the `engines`."""

    seconds: float | None
    sample_rate: int
    channels: int
    engine: str
    progress: Progress
    seed: int = 0
    input: Source | Frames | None = None
    midi: Any = None
    strict: bool = True
    # Whether to make stems, or the folder to write them to.
    stems: Any = False

    def __post_init__(self) -> None:
        self.sample_rate = whole("sample_rate", self.sample_rate)
        self.channels = whole("channels", self.channels)
        limits.check_shape("The render", self.sample_rate, self.channels)
        if self.seconds is not None:
            self.seconds = finite("seconds", self.seconds, 0.5 / self.sample_rate)
            limits.check_length("The render", self.seconds)
        try:
            self.seed = operator.index(self.seed)
        except TypeError:
            raise UsageError(f"seed must be a whole number, not {self.seed!r}") from None
        if not (self.stems is None or isinstance(self.stems, bool)):
            self.stems = as_path(self.stems)
            if self.stems.is_file():
                raise UsageError(f"Stems go into a folder, and {self.stems} is a file")
        # Asking scsynth for its version takes a tenth of a second, in which the score can be made.
        finder = ThreadPoolExecutor(1)
        self.engines = finder.submit(engines, checked_choice(self.engine))
        finder.shutdown(wait=False)
        given = self.input
        self.heard = given if given is None or isinstance(given, Frames) else open_source(given)
