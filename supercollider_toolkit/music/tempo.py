"""The relation between beats and seconds."""

from bisect import bisect_right


class TempoMap:
    """A tempo that changes in steps. Beat 0 is at second 0, and no change moves an earlier beat."""

    def __init__(self, bpm: float = 60.0) -> None:
        self._beats = [0.0]
        self._seconds = [0.0]
        self._bpms = [bpm]

    def set(self, beat: float, bpm: float) -> None:
        """Hold `bpm` from `beat` until the next change."""
        beat = max(beat, 0.0)
        index = bisect_right(self._beats, beat)
        if self._beats[index - 1] == beat:
            self._bpms[index - 1] = bpm
        else:
            self._beats.insert(index, beat)
            self._seconds.insert(index, 0.0)
            self._bpms.insert(index, bpm)
        for later in range(index, len(self._beats)):
            self._seconds[later] = self._extend(later - 1, self._beats[later])

    def bpm_at(self, beat: float) -> float:
        return self._bpms[bisect_right(self._beats, beat, 1) - 1]

    def seconds_at(self, beat: float) -> float:
        return self._extend(bisect_right(self._beats, beat, 1) - 1, beat)

    def beat_at(self, seconds: float) -> float:
        index = bisect_right(self._seconds, seconds, 1) - 1
        return self._beats[index] + (seconds - self._seconds[index]) * self._bpms[index] / 60

    def _extend(self, index: int, beat: float) -> float:
        return self._seconds[index] + (beat - self._beats[index]) * 60 / self._bpms[index]
