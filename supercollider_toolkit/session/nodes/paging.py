"""Keeping the part of a long or analysed sample that is about to be played on the server."""

import math
import threading
from collections.abc import Callable, Collection, Iterator
from functools import cache, partial
from typing import Protocol
from weakref import WeakKeyDictionary, WeakSet

import numpy as np

from ...audio.frames import Samples
from ...graph.controls import HIDDEN
from ...graph.samples.layers import Layers
from ...graph.samples.playhead import PAGED, PageTable
from ...runtime.stacks import slow_work
from ..core.allocators import Lease
from ..core.resources import Resources
from ..core.timeline import Timeline

TICK_SECONDS = 0.25
# How long before a jump its page is loaded.
NOTICE_SECONDS = 2
# Grains go on reading a page after the playhead has left it.
_LINGER_SECONDS = 3


class Pages:
    """A long or analysed sample in one session: a table of pages, and those that are loaded.

    With `keeps_all`, every page is loaded in time and stays, so that no jump has to wait.
    `with_first` loads the first page for good along with the table, in one wait for the server.
    """

    def __init__(
        self, resources: Resources, layers: Layers, keeps_all: bool, with_first: bool = False
    ) -> None:
        sound = layers.sound
        self._resources = resources
        self._layers = layers
        self.keeps_all = keeps_all
        self._page_frames = layers.PAGE_SECONDS * sound.sample_rate
        self._margin = layers.REACH_SECONDS * sound.sample_rate
        self._last = (sound.frames - 1) // self._page_frames
        self._loaded: dict[int, list[Lease]] = {}
        self._wanted_at: dict[int, float] = {}
        self._lock = threading.Lock()
        self.sample_rate = sound.sample_rate
        silence = np.zeros((4, sound.channels), np.float32)
        self._silence = self._upload(silence, "silence", waits=False)
        entries = PageTable.PAGES + (self._last + 1) * layers.COUNT
        table = np.full((entries, 1), self._silence.number, np.float32)
        table[PageTable.PAGE_FRAMES] = self._page_frames
        table[PageTable.MARGIN_FRAMES] = self._margin
        table[PageTable.LAST_PAGE] = self._last
        table[PageTable.LAST_PAGE_FRAMES] = sound.frames - self._last * self._page_frames
        table[PageTable.SAMPLE_RATE] = sound.sample_rate
        if with_first:
            self._loaded[0], self._wanted_at[0] = self._load(0, waits=False), math.inf
            table[PageTable.PAGES :][: layers.COUNT, 0] = [each.number for each in self._loaded[0]]
        self._table = self._upload(table, "table", waits=True)
        self.number = self._table.number
        facts = layers.facts().items()
        self.controls = {PAGED: 1.0, **{HIDDEN + name: value for name, value in facts}}

    def want(self, first: float, last: float, now: float) -> None:
        """Load the pages between these seconds of the sample."""
        for page in range(self._page_at(first), self._page_at(last) + 1):
            self._want(page, now)

    def fill(self) -> bool:
        """Load one more of the pages that are to be kept. False if all are there."""
        pages = range(self._last + 1) if self.keeps_all else ()
        missing = next((page for page in pages if page not in self._loaded), None)
        if missing is not None:
            self._want(missing, 0)
        return missing is not None

    def evict(self, now: float) -> None:
        if self.keeps_all:
            return
        with self._lock:
            for page, wanted_at in list(self._wanted_at.items()):
                if now - wanted_at > _LINGER_SECONDS:
                    self._point(page, [self._silence] * self._layers.COUNT)
                    del self._loaded[page], self._wanted_at[page]

    def _page_at(self, seconds: float) -> int:
        return min(max(int(seconds // self._layers.PAGE_SECONDS), 0), self._last)

    @slow_work
    def _want(self, page: int, now: float) -> None:
        if self.keeps_all and page in self._loaded:
            return  # without waiting for another page's analysis
        with self._lock:
            if page not in self._loaded:
                self._point(page, buffers := self._load(page, waits=True))
                self._loaded[page] = buffers
            self._wanted_at[page] = max(now, self._wanted_at.get(page, now))

    def _load(self, page: int, waits: bool) -> list[Lease]:
        layers, start = self._layers, page * self._page_frames
        count = min(self._page_frames, layers.sound.frames - start) + 2 * self._margin
        read = cache(lambda: layers.read(start - self._margin, count))
        return [
            self._resources.load_buffer(
                partial(lambda layer: read()[layer], layer),
                self.sample_rate,
                (self, page, layer),
                waits and layer == layers.COUNT - 1,
            )
            for layer in range(layers.COUNT)
        ]

    def _upload(self, samples: Samples, name: str, waits: bool) -> Lease:
        return self._resources.load_buffer(lambda: samples, self.sample_rate, (self, name), waits)

    def _point(self, page: int, buffers: list[Lease]) -> None:
        index = PageTable.PAGES.value + page * len(buffers)
        numbers = [float(buffer.number) for buffer in buffers]
        self._resources.patch_buffer(self.number, index, numbers)


class PageReader(Protocol):
    """A playhead, as the pager sees it."""

    pages: Pages | None

    def advance(self, time: float) -> None: ...
    def spans(self) -> Iterator[tuple[float, float]]: ...


class Pager:
    """Loads the pages that the playheads will soon reach, and frees those that they have left."""

    def __init__(self, timeline: Timeline, playheads: Collection[PageReader]) -> None:
        self.paged: WeakSet[Pages] = WeakSet()
        # Each sample's buffer (None) and kinds of pages, for as long as the sample lives.
        self.stores: WeakKeyDictionary[object, dict[type | None, Lease | Pages]]
        self.stores = WeakKeyDictionary()
        # Called from inside an action when a playhead has jumped. Live, it wakes a thread instead.
        self.on_jump: Callable[[], None] = lambda: self.tick(timeline.seconds)
        self._lock = timeline.lock
        self._playheads = playheads
        self._jumps: list[tuple[Pages, float, float]] = []

    def add(self, pages: Pages) -> Pages:
        with self._lock:
            self.paged.add(pages)
        return pages

    def expect(self, pages: Pages, place: float, due: float) -> None:
        """Have a second of a sample loaded in time for a jump there."""
        with self._lock:
            self._jumps.append((pages, place, due))

    def tick(self, now: float) -> None:
        with self._lock:
            soon = now + NOTICE_SECONDS
            wanted = [(pages, (at - 1, at + 1)) for pages, at, due in self._jumps if due <= soon]
            self._jumps = [jump for jump in self._jumps if jump[2] > soon]
            for playhead in self._playheads:
                if playhead.pages:
                    playhead.advance(now)
                    wanted += [(playhead.pages, span) for span in playhead.spans()]
            paged = list(self.paged)
        for pages, span in wanted:
            pages.want(*span, now)
        for pages in paged:
            pages.evict(now)

    def fill(self) -> None:
        """Load one page that nothing needs yet."""
        with self._lock:
            paged = list(self.paged)
        any(pages.fill() for pages in paged)
