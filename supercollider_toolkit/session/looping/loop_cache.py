"""What a loop keeps from one iteration to the next, rather than make or load it again."""

from collections.abc import Callable

from ..nodes.groups import GroupNode
from ..nodes.inserts import Insert
from ..sounds.effect import FxImpl

_MOST_INSERTS = 8
_MOST_SAMPLES = 256


class LoopCache:
    """Keeps effects and samples. A short loop would otherwise pile up a reverb for each iteration.

    `tidy` schedules an action for a beat, as no part of any iteration.
    """

    def __init__(self, tidy: Callable[..., None]) -> None:
        self._tidy = tidy
        # Each insert, by the `Fx` that last entered it. The one that was used last is last.
        self._inserts: dict[Insert, FxImpl] = {}
        self._used: set[Insert] = set()
        self._samples: dict[object, None] = {}

    def reuse(self, wanted: FxImpl, outside: GroupNode) -> Insert | None:
        for insert, last in self._inserts.items():
            if insert.outside is outside and (last is wanted or last.can_hand_to(wanted, insert)):
                del self._inserts[insert]
                self._inserts[insert] = wanted
                self._used.add(insert)
                return insert
        return None

    def add(self, wanted: FxImpl, insert: Insert) -> None:
        insert.hold(self)
        self._inserts[insert] = wanted
        self._used.add(insert)
        if len(self._inserts) > _MOST_INSERTS:
            oldest = next(iter(self._inserts))
            del self._inserts[oldest]
            self._used.discard(oldest)
            oldest.submit_let_go(self)

    def keep_sample(self, sample: object) -> None:
        """Keep a sample alive: one that is named by its path would be read for each note."""
        self._samples.pop(sample, None)
        self._samples[sample] = None
        if len(self._samples) > _MOST_SAMPLES:
            del self._samples[next(iter(self._samples))]

    def end_iteration(self, beat: float) -> None:
        for insert in [insert for insert in self._inserts if insert not in self._used]:
            del self._inserts[insert]
            self._tidy(beat, insert.let_go, self)
        self._used.clear()

    def release_all(self, beat: float) -> None:
        self._used.clear()
        self._samples.clear()
        self.end_iteration(beat)
