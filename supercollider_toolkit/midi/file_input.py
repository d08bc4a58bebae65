"""A MIDI file that stands in for the controllers of a render."""

import math
from typing import Any

from ..mapping.ports.bridge import StandIn
from ..session.offline.session import OfflineSession
from .controllers import MidiController
from .files import read_song
from .messages import Unfinished

# So long after the file's end, keys that it has left down come up, as if it were unplugged.
_GRACE_SECONDS = 1.0


class FileFeed:
    def __init__(self, session: OfflineSession, source: Any) -> None:
        self._session = session
        self._events = read_song(source).events
        self._index = 0
        self.due = self._events[0].seconds

    def step(self) -> None:
        events, attachments = self._events, self._session.attachments
        ways = [each._way for each in attachments if isinstance(each, MidiController)]
        for way in ways:
            assert isinstance(way, StandIn)
            if self._index == len(events):
                way.let_go()
            elif data := events[self._index].data:
                way.feed(data, self.due)
        self._index += 1
        if self._index < len(events):
            self.due = events[self._index].seconds
        else:
            self.due = (
                self.due + _GRACE_SECONDS
                if self._index == len(events) and self._is_holding()
                else math.inf
            )

    def _is_holding(self) -> bool:
        unfinished = Unfinished()
        for event in self._events[:-1]:
            unfinished.note(event.data)
        return bool(unfinished.endings())
