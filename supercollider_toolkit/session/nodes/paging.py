"""Keeping the part of a long or analysed sample that is about to be played on the server."""

import threading
from functools import cache, partial
from typing import TYPE_CHECKING
from weakref import WeakSet

import numpy as np

from ...audio.frames import Samples
from ...graph.controls import HIDDEN
from ...graph.samples.layers import Layers
from ...graph.samples.playhead import PAGED, PageTable
from ..core.allocators import Lease

if TYPE_CHECKING:
    from ..base import Session
    from .playhead import Follower

TICK_SECONDS = 0.25
# How long before a jump its page is loaded.
NOTICE_SECONDS = 2
# Grains go on reading a page after the playhead has left it.
_LINGER_SECONDS = 3


class Pages:
    """A long or analysed sample in one session: a table of pages, and those that are loaded.

    With `keeps_all`, every page is loaded in time and stays, so that no jump has to wait.
    """

    def __init__(self, session: "Session", layers: Layers, keeps_all: bool) -> None:
        sound = layers.sound
        self._session = session
        self._layers = layers
        self._keeps_all = keeps_all
        self._page_frames = layers.PAGE_SECONDS * sound.sample_rate
        self._margin = layers.REACH_SECONDS * sound.sample_rate
        self._last = (sound.frames - 1) // self._page_frames
        self._loaded: dict[int, list[Lease]] = {}
        self._wanted_at: dict[int, float] = {}
        self._lock = threading.Lock()
        self.sample_rate = sound.sample_rate
        self._silence = self._upload(np.zeros((4, sound.channels), np.float32), "silence")
        entries = PageTable.PAGES + (self._last + 1) * layers.COUNT
        table = np.full((entries, 1), self._silence.number, np.float32)
        table[PageTable.PAGE_FRAMES] = self._page_frames
        table[PageTable.MARGIN_FRAMES] = self._margin
        table[PageTable.LAST_PAGE] = self._last
        table[PageTable.LAST_PAGE_FRAMES] = sound.frames - self._last * self._page_frames
        table[PageTable.SAMPLE_RATE] = sound.sample_rate
        self._table = self._upload(table, "table")
        self.number = self._table.number
        facts = layers.facts().items()
        self.controls = {PAGED: 1.0, **{HIDDEN + name: value for name, value in facts}}
        with session.lock:
            session.pager.stores.add(self)

    def want(self, first: float, last: float, time: float) -> None:
        """Load the pages between these seconds of the sample."""
        first_page, last_page = (
            min(max(int(seconds // self._layers.PAGE_SECONDS), 0), self._last)
            for seconds in (first, last)
        )
        for page in range(first_page, last_page + 1):
            self._want(page, time)

    def fill(self) -> bool:
        """Load one more of the pages that are to be kept. False if all are there."""
        pages = range(self._last + 1) if self._keeps_all else ()
        missing = next((page for page in pages if page not in self._loaded), None)
        if missing is not None:
            self._want(missing, 0)
        return missing is not None

    def evict(self, time: float) -> None:
        if self._keeps_all:
            return
        with self._lock:
            for page, wanted_at in list(self._wanted_at.items()):
                if time - wanted_at > _LINGER_SECONDS:
                    self._point(page, [self._silence] * self._layers.COUNT)
                    del self._loaded[page], self._wanted_at[page]

    def _want(self, page: int, time: float) -> None:
        if self._keeps_all and page in self._loaded:
            return  # without waiting for another page's analysis
        with self._lock:
            if page not in self._loaded:
                self._loaded[page] = self._load(page)
            self._wanted_at[page] = max(time, self._wanted_at.get(page, time))

    def _load(self, page: int) -> list[Lease]:
        layers, start = self._layers, page * self._page_frames
        count = min(self._page_frames, layers.sound.frames - start) + 2 * self._margin
        read = cache(lambda: layers.read(start - self._margin, count))
        buffers = [
            self._session.load_buffer(
                partial(lambda layer: read()[layer], layer), self.sample_rate, (self, page, layer)
            )
            for layer in range(layers.COUNT)
        ]
        self._point(page, buffers)
        return buffers

    def _upload(self, samples: Samples, name: str) -> Lease:
        return self._session.load_buffer(lambda: samples, self.sample_rate, (self, name))

    def _point(self, page: int, buffers: list[Lease]) -> None:
        index = PageTable.PAGES.value + page * len(buffers)
        numbers = [float(buffer.number) for buffer in buffers]
        self._session.patch_buffer(self.number, index, numbers)


class Pager:
    def __init__(self, session: "Session") -> None:
        self.followers: set[Follower] = set()
        self.stores: WeakSet[Pages] = WeakSet()
        self._session = session
        self._jumps: list[tuple[Pages, float, float]] = []

    def expect(self, pages: Pages, place: float, time: float) -> None:
        with self._session.lock:
            self._jumps.append((pages, place, time))

    def tick(self, time: float) -> None:
        with self._session.lock:
            soon = time + NOTICE_SECONDS
            wanted = [(pages, (at - 1, at + 1)) for pages, at, due in self._jumps if due <= soon]
            self._jumps = [jump for jump in self._jumps if jump[2] > soon]
            for follower in self.followers:
                if follower.pages:
                    follower.advance(time)
                    wanted += [(follower.pages, span) for span in follower.spans()]
            stores = list(self.stores)
        for pages, span in wanted:
            pages.want(*span, time)
        for pages in stores:
            pages.evict(time)

    def fill(self) -> None:
        """Load one page that nothing needs yet."""
        with self._session.lock:
            stores = list(self.stores)
        any(pages.fill() for pages in stores)
