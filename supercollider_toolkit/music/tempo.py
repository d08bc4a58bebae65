"""The tempo map, which converts between beats and seconds."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

_BEAT, _SECONDS = itemgetter(0), itemgetter(1)
_SKIP_SECONDS = 1e-5


class _TempoChange(NamedTuple):
    beat: float
    bpm: float
    over: float


class _Segment(NamedTuple):
    """A piece of the tempo curve: from `beat` on, the tempo rises by `slope` with each beat."""

    beat: float
    seconds: float
    bpm: float
    slope: float


class TempoMap:
    """A tempo that steps and ramps. Beat 0 is at second 0, and no change moves an earlier beat."""

    def __init__(self, bpm: float = 60.0) -> None:
        self.changes = [_TempoChange(0.0, bpm, 0.0)]
        # Other threads read it, so it is replaced rather than shortened.
        self._segments = [_Segment(0.0, 0.0, bpm, 0.0)]

    def set(self, beat: float, bpm: float, over: float = 0) -> None:
        """From `beat`, reach `bpm` in `over` beats and hold it. The next change cuts that short."""
        changes = self.changes
        change = _TempoChange(max(beat, changes[0].beat), bpm, over)
        index = bisect_right(changes, change.beat, key=_BEAT)
        changes.insert(index, change)
        segments = self._segments
        for each in changes[index if index == len(changes) - 1 else self._last_step(index) :]:
            segments = _changed(segments, each)
        self._segments = segments

    def skip(self, seconds: float, beat: float, bpm: float) -> None:
        """Be on a later `beat` at that second, and go on from there. Later changes are dropped."""
        left = self.beat_at(seconds - _SKIP_SECONDS)
        self.changes = self.changes[: bisect_right(self.changes, left, 1, key=_BEAT)]
        self.set(left, 60 * (beat - left) / _SKIP_SECONDS)
        self.set(beat, bpm)

    def replace_from(self, beat: float, changes: Iterable[_TempoChange]) -> None:
        """Drop the changes from `beat` on, and make these instead. The first is a step there."""
        made = list(changes)
        # A change may append to the list, which other threads must not see half done.
        self._segments = reduce(_changed, made, list(self._segments))
        self.changes = self.changes[: bisect_left(self.changes, beat, 1, key=_BEAT)] + made

    def changes_from(self, beat: float, factor: float, until: float) -> Iterator[_TempoChange]:
        """The changes that give this tempo from `beat` on, times `factor` up to `until`."""
        edges = {beat, until, *map(_BEAT, self._segments)}
        for first, last in pairwise([*sorted(edge for edge in edges if edge >= beat), math.inf]):
            segment, scale = _holding(self._segments, first), factor if first < until else 1
            yield _TempoChange(first, scale * _bpm(segment, first), 0.0)
            if segment.slope:
                yield _TempoChange(first, scale * _bpm(segment, last), last - first)

    def forget_before(self, beat: float) -> None:
        """Drop what came before `beat`, so that a tempo that keeps changing uses no more memory."""
        del self.changes[: self._last_step(bisect_right(self.changes, beat, 1, key=_BEAT) - 1)]
        first = bisect_right(self._segments, self.changes[0].beat, key=_BEAT) - 1
        self._segments = self._segments[first:]

    def bpm_at(self, beat: float) -> float:
        return _bpm(_holding(self._segments, beat), beat)

    def mean_bpm(self, first: float, last: float) -> float:
        seconds = self.seconds_at(last) - self.seconds_at(first)
        return 60 * (last - first) / seconds if seconds > 1e-6 else self.bpm_at(first)

    def ramp_end(self, beat: float) -> float | None:
        """Where the ramp ends that this beat is on."""
        segments = self._segments
        index = bisect_right(segments, beat, 1, key=_BEAT)
        return segments[index].beat if segments[index - 1].slope else None

    def seconds_at(self, beat: float) -> float:
        return _seconds(_holding(self._segments, beat), beat)

    def beat_at(self, seconds: float) -> float:
        segments = self._segments
        beat, start, bpm, slope = segments[bisect_right(segments, seconds, 1, key=_SECONDS) - 1]
        if slope and seconds > start:
            return beat + bpm * math.expm1(slope * (seconds - start) / 60) / slope
        return beat + (seconds - start) * bpm / 60

    def _last_step(self, index: int) -> int:
        """Nothing before a step bears on the tempo after it."""
        while self.changes[index].over:
            index -= 1
        return index


def _holding(segments: list[_Segment], beat: float) -> _Segment:
    if beat >= (last := segments[-1]).beat:
        return last
    return segments[bisect_right(segments, beat, 1, key=_BEAT) - 1]


def _bpm(segment: _Segment, beat: float) -> float:
    return segment.bpm + segment.slope * max(beat - segment.beat, 0)


def _seconds(segment: _Segment, beat: float) -> float:
    first, start, bpm, slope = segment
    if slope and beat > first:
        return start + 60 * math.log1p(slope * (beat - first) / bpm) / slope
    return start + (beat - first) * 60 / bpm


def _changed(segments: list[_Segment], change: _TempoChange) -> list[_Segment]:
    beat, target, over = change
    before = _holding(segments, beat)
    seconds, bpm, end = _seconds(before, beat), _bpm(before, beat), beat + over
    if segments[-1].beat >= beat:
        segments = segments[: bisect_left(segments, beat, key=_BEAT)]
    if end > beat and target != bpm:
        ramp = _Segment(beat, seconds, bpm, (target - bpm) / over)
        segments += [ramp, _Segment(end, _seconds(ramp, end), target, 0.0)]
    else:
        segments.append(_Segment(beat, seconds, target, 0.0))
    return segments
