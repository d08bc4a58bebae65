"""The analysis that an instrument needs of a sample, as extra buffers."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import ClassVar

from ...audio.frames import Frames, Samples


class Layers(ABC):
    """An analysis of one sound, which reaches the graph page by page in several buffers.

    The first buffer stands in for the sample. `Playhead.layers` has the others.
    """

    COUNT: ClassVar[int] = 1
    # Numbers that hold for the whole sound, with their values for one that was not analysed.
    FACTS: ClassVar[Mapping[str, float]] = {}
    # Whether the graph makes sense of a sound that was not analysed.
    IS_OPTIONAL: ClassVar[bool] = True
    PAGE_SECONDS: ClassVar[int]
    # How far to either side of the playhead the graph may read.
    REACH_SECONDS: ClassVar[int]

    def __init__(self, sound: Frames) -> None:
        self.sound = sound

    def facts(self) -> Mapping[str, float]:
        return self.FACTS

    @abstractmethod
    def read(self, start: int, count: int) -> list[Samples]:
        """The buffers for these frames. The sound repeats beyond its ends."""


class Plain(Layers):
    """The sound as it is, with no analysis."""

    PAGE_SECONDS = 21
    REACH_SECONDS = 7

    def read(self, start: int, count: int) -> list[Samples]:
        return [self.sound.read_around(start, count)]


class ShortPages(Plain):
    """For a tape, which reads nothing ahead. Its first page is loaded within a look-ahead."""

    PAGE_SECONDS = 3
    REACH_SECONDS = 1
