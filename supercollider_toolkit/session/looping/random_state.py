"""Each loop's own random numbers, behind the usual `random` and `numpy.random`."""

import random
import threading
from typing import Any

import numpy as np

_swapping = threading.RLock()
# The last one's state is the one in the modules. A slow step can be under another loop's.
_in_force: list["RandomState"] = []


class RandomState:
    """A loop's generators. Their states are swapped into the modules while it takes a step."""

    def __init__(self, seed: str) -> None:
        self.seed = seed
        source = random.Random(seed)
        self.pattern_seed = source.getrandbits(32)
        self._numpy_seed = source.getrandbits(32)
        # Its own states while it rests, and those that it has put aside while it is in force.
        self._plain: Any = source.getstate()
        self._numpy: Any = None

    def cover_numpy(self) -> None:
        """Swap numpy's state too. That is slow, so it is only for a loop that uses it."""
        if self._numpy is None:
            self._numpy = np.random.RandomState(self._numpy_seed).get_state()

    def enter(self) -> None:
        with _swapping:
            self.swap()
            _in_force.append(self)

    def leave(self) -> None:
        with _swapping:
            if self in _in_force:
                later = _in_force[_in_force.index(self) + 1 :]
                for each in [*reversed(later), self, *later]:
                    each.swap()
                _in_force.remove(self)

    def swap(self) -> None:
        state = random.getstate()
        random.setstate(self._plain)
        self._plain = state
        if self._numpy is not None:
            of_numpy = np.random.get_state()
            np.random.set_state(self._numpy)
            self._numpy = of_numpy
