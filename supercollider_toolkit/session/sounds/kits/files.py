"""A kit's sample, whose file is opened when it is needed and let go when it is long unused."""

import threading
import weakref
from collections import OrderedDict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ....graph.samples.layers import Layers, Plain, ShortPages
from ...base import BaseSession
from ...core.allocators import Lease
from ...nodes.paging import Pages
from ...nodes.synthdesc import SynthDesc
from ..sample_data import SampleImpl, file_version, from_file

# A longer file could not be read within a look-ahead, so live it is played in pages.
MOST_FRAMES_AT_ONCE = 1 << 19

_MOST_BUFFERS = 1024
_MOST_BYTES = 1 << 29
_MOST_OPEN_FILES = 64
_FACTS = ("frames", "channels", "sample_rate", "seconds", "is_paged", "path")


class SampleFile(SampleImpl):
    """Stands for the sample in a file, and opens it to answer anything but its name."""

    is_from_kit = True
    slice = None

    def __init__(self, file: str) -> None:
        self.file = file
        self._opened: weakref.ref[SampleImpl] | None = None
        self._version: tuple[int, ...] | None = None

    def has_changed(self) -> bool:
        """Whether its file is another than when it was opened."""
        return self._version is not None and self._version != file_version(Path(self.file))

    @property
    def name(self) -> str:  # type: ignore[override]
        return Path(self.file).name

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            if name not in (*_FACTS, "sound"):
                raise AttributeError(name)
            return getattr(self.opened(), name)

    def __repr__(self) -> str:
        return super().__repr__() if "frames" in vars(self) else f"<Sample {self.name}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return sample_file, (self.file,)

    def opened(self) -> SampleImpl:
        if not (sample := self._if_open()):
            self._version = file_version(Path(self.file))
            sample = from_file(Path(self.file), MOST_FRAMES_AT_ONCE)
            vars(self).update({name: getattr(sample, name) for name in _FACTS})
            self._opened = weakref.ref(sample)
        return sample

    def opened_in(self, session: BaseSession) -> SampleImpl:
        sample = self.opened()
        session.part(RecentSamples).keep(sample, session)
        return sample

    def if_loaded(self, session: BaseSession, desc: SynthDesc) -> SampleImpl | None:
        """The sample, if that instrument can play it without waiting for a file or the server."""
        sample = self._if_open()
        if not sample or desc.definition.layers is not Plain or sample.frames > MOST_FRAMES_AT_ONCE:
            return None
        if None not in session.tree.pager.stores.get(sample, ()):
            return None
        if sample.channels > 2 or not session.resources.synthdefs.has(
            desc.definition.graph(sample.channels)
        ):
            return None
        session.part(RecentSamples).keep(sample, session)
        return sample

    def slices(self, count: int | None) -> list[SampleImpl]:
        slices = self.opened().slices(count)
        for each in slices:
            each.is_from_kit = True
        return slices

    def store(self, session: BaseSession, kind: type[Layers] | None = Plain) -> Lease | Pages:
        return self.opened_in(session).store(session, kind)

    def free_in(self, session: BaseSession) -> None:
        if sample := self._if_open():
            sample.free_in(session)
            session.part(RecentSamples).forget(sample)

    def _if_open(self) -> SampleImpl | None:
        return self._opened() if self._opened else None


_known: weakref.WeakValueDictionary[str, SampleFile] = weakref.WeakValueDictionary()


def sample_file(file: str) -> SampleFile:
    """The same each time, so that a folder that is opened again need not be loaded again."""
    known = _known.get(file)
    if known is None or known.has_changed():
        known = _known[file] = SampleFile(file)
    return known


class RecentSamples:
    """Keeps a session's most recently played files loaded, within a share of its server."""

    def __init__(self) -> None:
        # The part of that share which each takes. The one that was used last is last.
        self._parts: OrderedDict[SampleImpl, float] = OrderedDict()
        self._taken = 0.0
        self._lock = threading.Lock()

    def keep(self, sample: SampleImpl, session: BaseSession) -> None:
        with self._lock:
            if sample in self._parts:
                return self._parts.move_to_end(sample)
            self._parts[sample] = part = _part_taken(sample, session)
            self._taken += part
            while self._taken > 1 and len(self._parts) > 1:
                self._taken -= self._parts.popitem(last=False)[1]

    def forget(self, sample: SampleImpl) -> None:
        with self._lock:
            self._taken -= self._parts.pop(sample, 0)


def _part_taken(sample: SampleImpl, session: BaseSession) -> float:
    most_buffers = min(len(session.resources.buffers.numbers) // 2 + 1, _MOST_BUFFERS)
    size = 4 * sample.channels * sample.frames
    if sample.frames <= MOST_FRAMES_AT_ONCE:
        return max(1 / most_buffers, size / _MOST_BYTES)
    if sample.is_paged:  # only the pages around its playheads are loaded
        return max(2 / most_buffers, 1 / _MOST_OPEN_FILES)
    buffers = 3 + sample.seconds / ShortPages.PAGE_SECONDS
    overlap = 1 + 2 * ShortPages.REACH_SECONDS / ShortPages.PAGE_SECONDS
    return max(buffers / most_buffers, size * overlap / _MOST_BYTES, 1 / _MOST_OPEN_FILES)
