"""Noticing that a file has been saved.

It polls, where a library would subscribe to events: one small file costs nothing to read, events
do not cross network drives or containers, and they do not say when a save is complete.
"""

import time
from pathlib import Path

_QUIET_SECONDS = 0.08
# Many editors empty a file and then write it, and running an empty piece stops every loop.
_QUIET_SECONDS_IF_EMPTY = 2.0


class FileWatcher:
    """Polls one file for saves."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._taken: tuple[int, bytes] | None = None
        self._seen = self._read()
        self._seen_since = -_QUIET_SECONDS_IF_EMPTY

    def poll(self) -> bytes | None:
        """Return the contents: at first, and then once for each save, when that is complete."""
        state = self._read()
        if state != self._seen:
            self._seen, self._seen_since = state, time.monotonic()
        if state is None or state == self._taken:
            return None
        quiet = _QUIET_SECONDS if state[1] else _QUIET_SECONDS_IF_EMPTY
        if time.monotonic() - self._seen_since < quiet:
            return None
        self._taken = state
        return state[1]

    def _read(self) -> tuple[int, bytes] | None:
        try:
            return self._path.stat().st_mtime_ns, self._path.read_bytes()
        except OSError:  # an editor that saves by renaming has it elsewhere for a moment
            return None
