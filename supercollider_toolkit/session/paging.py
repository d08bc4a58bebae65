"""Keeping the part of a long sample that is about to be played on the server.

Nothing comes back from an offline render until it is over, so where a playhead will be is worked
out from its controls. Live, the synth's own reports correct that reckoning.
"""

import math
import threading
from collections.abc import Iterator
from typing import TYPE_CHECKING
from weakref import WeakSet

import numpy as np

from ..audio.frames import Frames
from ..engine import wire
from ..graph.playhead import MAXIMUM_RATE, REACH_SECONDS, Table
from .numbers import Lease

if TYPE_CHECKING:
    from .base import Session
    from .synth import Synth

PAGE_SECONDS = 21
TICK_SECONDS = 0.25
# How far a playhead can get, at full speed, before a page that is asked for now must be there.
_LEAD_SECONDS = 1.5 * MAXIMUM_RATE
# Grains go on reading a page after the playhead has left it.
_LINGER_SECONDS = 3


class Pages:
    """A long sample in one session: a table of pages, and the pages that are loaded."""

    def __init__(self, session: "Session", sound: Frames) -> None:
        self._session = session
        self._sound = sound
        self._page_frames = PAGE_SECONDS * sound.sample_rate
        self._margin = REACH_SECONDS * sound.sample_rate
        self._last = (sound.frames - 1) // self._page_frames
        self._loaded: dict[int, Lease] = {}
        self._wanted_at: dict[int, float] = {}
        self._lock = threading.Lock()
        silence = np.zeros((4, sound.channels), np.float32)
        self._silence = session.load_buffer(lambda: silence, sound.sample_rate, (self, "silence"))
        table = np.full((Table.PAGES + self._last + 1, 1), self._silence.number, np.float32)
        table[Table.PAGE_FRAMES] = self._page_frames
        table[Table.MARGIN_FRAMES] = self._margin
        table[Table.LAST_PAGE] = self._last
        table[Table.LAST_PAGE_FRAMES] = sound.frames - self._last * self._page_frames
        table[Table.SAMPLE_RATE] = sound.sample_rate
        self._table = session.load_buffer(lambda: table, sound.sample_rate, (self, "table"))
        self.number = self._table.number
        self.sample_rate = sound.sample_rate
        with session.lock:
            session.pager.stores.add(self)

    def want(self, first: float, last: float, time: float) -> None:
        """Load the pages between these seconds of the sample."""
        first_page, last_page = (
            min(max(int(seconds // PAGE_SECONDS), 0), self._last) for seconds in (first, last)
        )
        for page in range(first_page, last_page + 1):
            with self._lock:
                if page not in self._loaded:
                    self._loaded[page] = self._load(page)
                self._wanted_at[page] = max(time, self._wanted_at.get(page, time))

    def evict(self, time: float) -> None:
        with self._lock:
            for page, wanted_at in list(self._wanted_at.items()):
                if time - wanted_at > _LINGER_SECONDS:
                    self._point(page, self._silence)
                    del self._loaded[page], self._wanted_at[page]

    def _load(self, page: int) -> Lease:
        sound, start = self._sound, page * self._page_frames
        count = min(self._page_frames, sound.frames - start) + 2 * self._margin
        buffer = self._session.load_buffer(
            lambda: sound.read_around(start - self._margin, count), sound.sample_rate, (self, page)
        )
        self._point(page, buffer)
        return buffer

    def _point(self, page: int, buffer: Lease) -> None:
        index = Table.PAGES.value + page
        self._session.set_up(wire.element("/b_set", self.number, index, float(buffer.number)))


class Follower:
    """Where a synth's playhead is, in seconds of its sample, give or take `_doubt`."""

    def __init__(self, synth: "Synth", length: float, store: Lease | Pages) -> None:
        self.synth = synth
        self.pages = store if isinstance(store, Pages) else None
        self._session = synth._session
        self._length = length
        self._place = self._time = self._doubt = 0.0

    def opening_position(self) -> wire.Value:
        """As the graph does, take a sample that is played backwards from its end."""
        position, rate = self._control("position"), self._control("rate")
        return 1.0 if position == 0 and isinstance(rate, float) and rate < 0 else position

    def position(self) -> float:
        return min(max(self._place / self._length, 0.0), 1.0)

    def fetch_early(self, position: wire.Value) -> None:
        """Before a call that jumps is sent at once, see that its page is there."""
        if self.pages and isinstance(position, float) and self._session.is_imminent():
            place = position * self._length
            with self._session.preparing():
                self.pages.want(place - 1, place + 1, self._session.clock())

    def start(self) -> None:
        self._time = self._session.time
        self._session.pager.followers.add(self)
        self._jump(self.opening_position())

    def seek(self) -> None:
        self._jump(self._control("position"))

    def stop(self) -> None:
        self._session.pager.followers.discard(self)

    def advance(self, time: float) -> None:
        """Called before each change, so that the rate has been steady or on one straight ramp."""
        if time <= self._time:
            return
        before, after = self._control("rate"), self.synth._value_at("rate", time)
        if isinstance(before, float) and isinstance(after, float):
            self._place += (before + after) / 2 * (time - self._time)
        else:
            self._doubt += MAXIMUM_RATE * (time - self._time)
        self._time = time
        if "position" in self.synth._ramps:
            self._go_to(self._control("position"))
        if self._loops():
            self._place %= self._length

    def correct(self, frame: float, time: float) -> None:
        if self.pages and time >= self._time:
            self._place, self._time, self._doubt = frame / self.pages.sample_rate, time, 0.0

    def ends_at(self) -> float | None:
        """When it will leave the sample if nothing changes: infinity if never, None if unknown."""
        rate, loop = self._control("rate"), self._control("loop")
        if self._doubt or not (isinstance(rate, float) and isinstance(loop, float)):
            return None
        if not 0 <= self._place <= self._length:
            return self._time
        if rate == 0 or self._loops():
            return math.inf
        return self._time + ((self._length if rate > 0 else 0) - self._place) / rate

    def spans(self) -> Iterator[tuple[float, float]]:
        """The stretches of the sample that it may reach soon."""
        places = [self._place]
        soon = self.synth._value_at("position", self._time + 4 * TICK_SECONDS)
        if "position" in self.synth._ramps and isinstance(soon, float):
            places.append(soon * self._length)
        reach = _LEAD_SECONDS + self._doubt
        first, last = min(places) - reach, max(places) + reach
        if last < 0 or first > self._length:
            return
        yield first, last
        if self._loops() and first < 0:
            yield first + self._length, self._length
        if self._loops() and last > self._length:
            yield 0, last - self._length

    def _control(self, name: str) -> wire.Value:
        return self.synth._value_at(name, self._time)

    def _loops(self) -> bool:
        loop = self._control("loop")
        return not isinstance(loop, float) or loop >= 0.5

    def _jump(self, position: wire.Value) -> None:
        self._go_to(position)
        if self.pages:
            self._session.pages_wanted()

    def _go_to(self, position: wire.Value) -> None:
        if isinstance(position, float):
            self._place, self._doubt = position * self._length, 0.0
        elif not self._session.is_notified:
            self._doubt = self._length


class Pager:
    def __init__(self, session: "Session") -> None:
        self.followers: set[Follower] = set()
        self.stores: WeakSet[Pages] = WeakSet()
        self._session = session

    def tick(self, time: float) -> None:
        with self._session.lock:
            wanted = []
            for follower in self.followers:
                if follower.pages:
                    follower.advance(time)
                    wanted += [(follower.pages, span) for span in follower.spans()]
            stores = list(self.stores)
        for pages, span in wanted:
            pages.want(*span, time)
        for pages in stores:
            pages.evict(time)
