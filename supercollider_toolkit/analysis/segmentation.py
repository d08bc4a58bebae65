"""Cutting a sound into notes as it arrives, and telling where its phrases end."""

from typing import NamedTuple

import numpy as np

from ..audio.frames import Samples
from ..runtime.stacks import slow_work
from .features import HEARD_SECONDS, pitch_of, timbre_of
from .note_onsets import REACH_SECONDS, find_note_onsets
from .onsets import frame_size

# Kept before each cut, for a crossfade that is over when the attack comes.
MARGIN_SECONDS = 0.01
LONGEST_SECONDS = 4.0
# An attack that is placed a little late must still be whole.
_LEAD_SECONDS = 0.002
# It may begin in the middle of a sound, which would click.
_OPENING_SECONDS = 0.003
_SHORTEST_SECONDS = 0.06
_PAST_SECONDS = 0.3
_LEVEL_SECONDS = 0.01
# A note is over when it has been this far below its peak for so long.
_GONE, _REST_SECONDS = 0.01, 0.2
# A phrase is also over when its last note has fallen so far, and is this old.
_FADING, _PAUSE_SECONDS = 0.3, 0.55


class Cut(NamedTuple):
    """One note. `samples` begin a margin before `frame`. `pitch` is a MIDI note, if it has one."""

    frame: int
    samples: Samples
    pitch: float | None
    timbre: tuple[float, ...]
    opens_phrase: bool


class Cutter:
    """Cuts a stream of sound into notes. Anything below the RMS level `floor` is silence."""

    def __init__(self, sample_rate: int, channels: int, floor: float) -> None:
        self.sample_rate = sample_rate
        self.margin = self._frames(MARGIN_SECONDS)
        self.is_pausing = True
        self._floor = floor
        self._grid = frame_size(sample_rate) // 2
        self._past = self._frames(_PAST_SECONDS) // self._grid * self._grid
        self._sound: Samples = np.zeros((self._past, channels), np.float32)
        # The frames at which `_sound` begins, up to which it is cut, and where the open note began.
        self._first, self._judged = -self._past, -self._frames(_SHORTEST_SECONDS / 2)
        self._open: int | None = None
        self._opens_phrase = False
        # Where the last note ended, and how loud its tail still was.
        self._closed_at, self._left_at = 0, 0.0

    @property
    def frames(self) -> int:
        return self._first + len(self._sound)

    @slow_work
    def feed(self, samples: Samples) -> list[Cut]:
        """Add sound, and return the notes that have ended. They lag it by `REACH_SECONDS`."""
        samples = np.nan_to_num(samples, posinf=0, neginf=0)
        opening = self._frames(_OPENING_SECONDS)
        if self.frames < opening:
            risen = np.minimum((self.frames + np.arange(len(samples))) / opening, 1)
            samples *= np.sin(np.pi / 2 * risen)[:, None] ** 2
        self._sound = np.concatenate([self._sound, samples])
        return self._cut_until(self.frames - self._frames(REACH_SECONDS))

    @slow_work
    def finish(self) -> list[Cut]:
        end = self.frames
        self._sound = np.pad(self._sound, ((0, self._frames(REACH_SECONDS)), (0, 0)))
        # A sound that is cut off splashes like an attack.
        cuts = self._cut_until(end - self._frames(_SHORTEST_SECONDS))
        self.is_pausing = True
        return cuts + self._close(end)

    def _frames(self, seconds: float) -> int:
        return round(seconds * self.sample_rate)

    def _between(self, start: int, stop: int) -> Samples:
        return self._sound[max(start - self._first, 0) : max(stop - self._first, 0)]

    def _cut_until(self, limit: int) -> list[Cut]:
        if limit <= self._judged:
            return []
        start = max((self._judged - self._past) // self._grid * self._grid, self._first)
        found = start + find_note_onsets(self._between(start, self.frames), self.sample_rate)
        shortest, cuts = self._frames(_SHORTEST_SECONDS), []
        # Seen with more of what follows, one may move back across the last limit.
        for onset in found[(found >= self._judged - shortest // 2) & (found < limit)].tolist():
            frame = max(onset - self._frames(_LEAD_SECONDS), 0)
            if self._open is not None and frame - self._open < shortest:
                continue
            if self._levels(frame, frame + 2 * shortest).max() > self._floor:
                cuts += self._follow(frame) + self._close(frame)
                self._begin(frame)
        cuts += self._follow(limit)
        self._judged = limit
        kept = (limit if self._open is None else self._open) - 2 * self._past
        if kept > self._first:
            self._sound, self._first = self._sound[kept - self._first :].copy(), kept
        return cuts

    def _begin(self, frame: int) -> None:
        self._open, self._opens_phrase, self.is_pausing = frame, self.is_pausing, False

    def _follow(self, limit: int) -> list[Cut]:
        """End the open note if it has died away by then, and part one that goes on and on."""
        cuts, step = [], self._frames(_LEVEL_SECONDS)
        rest, longest = round(_REST_SECONDS / _LEVEL_SECONDS), self._frames(LONGEST_SECONDS)
        if self._open is None:  # a swell has no attack
            since = max(self._judged - self._past, self._closed_at)
            levels = self._levels(since, limit)
            loud = np.flatnonzero(levels > max(4 * self._floor, 4 * self._left_at))
            if len(loud) > rest:
                self._begin(since + int(loud[0]) * step)
        while (start := self._open) is not None:
            levels = self._levels(start, min(limit, start + longest + rest * step))
            peaks = np.maximum.accumulate(levels)
            quiet = np.cumsum(levels < np.maximum(_GONE * peaks, self._floor))
            rests = np.flatnonzero(quiet[rest:] - quiet[:-rest] == rest)
            if len(rests):
                cuts += self._close(start + (int(rests[0]) + 3) * step)
                self._left_at, self.is_pausing = float(levels[rests[0] + 1]), True
            elif limit >= start + longest + rest * step:
                cuts += self._close(start + longest)
                self._open = start + longest
            else:
                is_old = limit - start > self._frames(_PAUSE_SECONDS)
                self.is_pausing |= bool(is_old and levels[-5:].max() < _FADING * peaks[-1])
                break
        return cuts

    def _levels(self, start: int, stop: int) -> Samples:
        step, sound = self._frames(_LEVEL_SECONDS), self._between(start, stop)
        if len(sound) < step:
            return np.zeros(1, np.float32)
        blocks = sound[: len(sound) // step * step].reshape(-1, step, sound.shape[1])
        # About the mean of the whole, because an offset is not a sound.
        levels: Samples = np.sqrt(np.square(blocks - sound.mean(axis=0)).mean(axis=(1, 2)))
        return levels

    def _close(self, stop: int) -> list[Cut]:
        start, self._open = self._open, None
        if start is None or stop - start < 2 * self.margin:
            return []
        self._closed_at = stop
        note = self._between(start, stop)
        before = self._between(start - self._frames(HEARD_SECONDS), start)
        samples = self._between(start - self.margin, stop).copy()
        rate, opens, self._opens_phrase = self.sample_rate, self._opens_phrase, False
        return [Cut(start, samples, pitch_of(note, before, rate), timbre_of(note, rate), opens)]
