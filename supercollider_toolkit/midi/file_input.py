"""Feeding a MIDI file to the controllers of a render."""

import math
from typing import Any

from ..mapping.ports.bridge import OfflineInput
from ..session.offline.session import OfflineSession
from .files import read_song
from .input_port import MidiInputPort
from .messages import ActiveNotes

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
        for bridge in [each.bridge for each in attachments if isinstance(each, MidiInputPort)]:
            assert isinstance(bridge, OfflineInput)
            if self._index == len(events):
                bridge.router.release_all()
            elif data := events[self._index].data:
                bridge.feed(data, self.due)
        self._index += 1
        if self._index < len(events):
            self.due = events[self._index].seconds
        elif self._index == len(events) and self._is_holding():
            self.due += _GRACE_SECONDS
        else:
            self.due = math.inf

    def _is_holding(self) -> bool:
        active = ActiveNotes()
        for event in self._events[:-1]:
            active.note(event.data)
        return bool(active.endings())
