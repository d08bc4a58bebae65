"""A generator for each loop and each render, behind the usual `random` and `numpy.random`.

Their states are swapped into the modules' own generators. That reaches every way of drawing, also
`from random import choice` and libraries such as scipy. While two threads each have a state in
force, the modules' functions are wrapped as well, so that each call swaps in its caller's.
"""

import ctypes
import random
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, wraps
from typing import Any

from numpy import random as numpy_random

# A Mersenne Twister's 624 words and its place among them.
_TWISTER_BYTES = 4 * 625


class RandomState:
    """The states of both generators, while they are not the ones in the modules."""

    def __init__(self, plain: random.Random, numpy_seed: int) -> None:
        self._plain: Any = plain.getstate()
        self._numpy_seed = numpy_seed
        self._numpy: Any = None
        self._twister: bytes | None = None

    def enter(self) -> None:
        """Have the calling thread draw from this one."""
        _modules.enter(self)

    def leave(self) -> None:
        """Undo `enter`, from any thread."""
        _modules.leave(self)

    def save(self) -> None:
        self._plain = random.getstate()
        # numpy takes 30 µs to give its state, and few loops draw from it.
        twister = _twister_bytes()
        if twister is None or twister != self._twister or self._numpy["has_gauss"]:
            self._numpy, self._twister = numpy_random.get_state(legacy=False), twister
            if twister:  # a list is set ten times as fast as an array
                self._numpy["state"]["key"] = self._numpy["state"]["key"].tolist()

    def load(self) -> None:
        random.setstate(self._plain)
        if self._numpy is None:
            numpy_random.seed(self._numpy_seed)
        else:
            numpy_random.set_state(self._numpy)


class LoopRandomState(RandomState):
    """A loop's, made from the text `seed`."""

    def __init__(self, seed: str) -> None:
        source = random.Random(seed)
        self.seed, self.pattern_seed = seed, source.getrandbits(32)
        super().__init__(source, source.getrandbits(32))


@contextmanager
def seeded(seed: int) -> Iterator[None]:
    """Have the calling thread draw as after `random.seed(seed)` and `numpy.random.seed(seed)`."""
    state = RandomState(random.Random(seed), seed % 2**32)
    try:
        state.enter()
        yield
    finally:
        state.leave()


class _Modules:
    """Knows whose state is in the modules, and which each thread has in force."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._programs = self._loaded = RandomState(random.Random(), 0)
        self._threads: dict[RandomState, int] = {}
        self._wrapped: list[tuple[object, str, object]] = []
        self._is_swapping = False

    def enter(self, state: RandomState) -> None:
        with self._lock:
            self._threads[state] = threading.get_ident()
            self._settle()

    def leave(self, state: RandomState) -> None:
        with self._lock:
            self._threads.pop(state, None)
            self._settle()

    def _settle(self) -> None:
        is_contended = len(set(self._threads.values())) > 1
        if is_contended and not self._wrapped:
            self._wrapped = [(owner, name, getattr(owner, name)) for owner, name in _functions()]
            for owner, name, function in self._wrapped:
                setattr(owner, name, self._wrap(function))
        self._swap_in(next(reversed(self._threads), self._programs))
        while self._wrapped and not is_contended:
            setattr(*self._wrapped.pop())

    def _swap_in(self, state: RandomState) -> None:
        if state is not self._loaded and not self._is_swapping:
            self._is_swapping = True  # the functions that do it may be wrapped
            try:
                self._loaded.save()
                state.load()
                self._loaded = state
            finally:
                self._is_swapping = False

    def _wrap(self, function: Any) -> Callable[..., Any]:
        @wraps(function)
        def draw(*arguments: Any, **options: Any) -> Any:
            with self._lock:
                me = threading.get_ident()
                own = (state for state, thread in reversed(self._threads.items()) if thread == me)
                self._swap_in(next(own, self._programs))
                return function(*arguments, **options)

        return draw


@cache
def _functions() -> list[tuple[object, str]]:
    """Where the functions are that use the modules' generators."""
    names = [
        (module, name)
        for module in (random, numpy_random)
        for name in module.__all__
        if not isinstance(getattr(module, name), type) and name != "default_rng"
    ]
    # A method that has been imported by name, such as `choice`, draws through these two.
    generator = getattr(random.choice, "__self__", random)
    return [*names, (generator, "random"), (generator, "getrandbits")]


def _twister_bytes() -> bytes | None:
    """numpy's state as it lies in memory, unless the program has chosen another generator."""
    generator = numpy_random.get_bit_generator()  # type: ignore[attr-defined]
    if type(generator) is not numpy_random.MT19937:
        return None
    return ctypes.string_at(generator.ctypes.state_address, _TWISTER_BYTES)


_modules = _Modules()
