"""A generator for each loop and each render, behind the usual `random` and `numpy.random`.

Their states are swapped into the modules' own generators. That reaches every way of drawing, also
`from random import choice` and libraries such as scipy. While two threads each have a state in
force, the modules' functions are wrapped as well, so that each call swaps in its caller's.

A live loop takes its steps beside the prompt, whose large draws from numpy a swap would wait for or
cut in two. So it has only the wrapping, unless it is known to draw in some other way.
"""

import ctypes
import inspect
import random
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property, wraps
from typing import Any

from numpy import random as numpy_random

from ...runtime.stacks import slow_work

# A Mersenne Twister's 624 words and its place among them.
_TWISTER_BYTES = 4 * 625
_NUMPY_METHODS = {
    **{name: name for name in numpy_random.__all__ if hasattr(numpy_random.RandomState, name)},
    **dict.fromkeys(("ranf", "sample"), "random_sample"),
}


class RandomState:
    """The states of both generators, while they are not the ones in the modules."""

    # If not, the wrapped functions draw from `own_numpy`.
    swaps_numpy = True

    def __init__(self, plain: random.Random, numpy_seed: int) -> None:
        self._plain: Any = plain.getstate()
        self._numpy_seed = numpy_seed
        self._numpy: Any = None
        self._twister: bytes | None = None

    @cached_property
    def own_numpy(self) -> numpy_random.RandomState:
        return numpy_random.RandomState(self._numpy_seed)

    def enter(self) -> None:
        """Have the calling thread draw from this one."""
        _modules.enter(self)

    def leave(self) -> None:
        """Undo `enter`, from any thread."""
        _modules.leave(self)

    def hand_plain_to(self, other: "RandomState") -> None:
        self._plain = random.getstate()
        other.load_plain()

    def load_plain(self) -> None:
        random.setstate(self._plain)

    @slow_work
    def hand_numpy_to(self, other: "RandomState") -> None:
        # numpy takes 30 µs to give its state, and few loops draw from it.
        twister = _twister_bytes()
        if twister is None or twister != self._twister or self._numpy["has_gauss"]:
            self._numpy, self._twister = _get_state(legacy=False), twister
            if twister:  # a list is set ten times as fast as an array
                self._numpy["state"]["key"] = self._numpy["state"]["key"].tolist()
        other.load_numpy()

    def load_numpy(self) -> None:
        if self._numpy is None:
            _seed(self._numpy_seed)
        else:
            _set_state(self._numpy)


class LoopRandomState(RandomState):
    """A loop's, made from the text `seed`."""

    swaps_numpy = False

    def __init__(self, seed: str) -> None:
        source = random.Random(seed)
        self.seed, self.pattern_seed = seed, source.getrandbits(32)
        super().__init__(source, source.getrandbits(32))

    def swap_numpy(self) -> None:
        """From now on. Call it between steps."""
        if not self.swaps_numpy and "own_numpy" in vars(self) and _twister_bytes():
            self._numpy = self.own_numpy.get_state(legacy=False)
        self.swaps_numpy = True


@contextmanager
def seeded(seed: int) -> Iterator[None]:
    """Have the calling thread draw as after `random.seed(seed)` and `numpy.random.seed(seed)`."""
    state = RandomState(random.Random(seed), seed % 2**32)
    try:
        state.enter()
        yield
    finally:
        state.leave()


def escapes_wrapping(thing: object) -> bool:
    """Whether it draws from numpy's generator by itself: an imported function, or scipy's."""
    if inspect.isbuiltin(thing) or inspect.ismethod(thing):
        return isinstance(thing.__self__, numpy_random.RandomState)
    owner = thing.__name__ if inspect.ismodule(thing) else type(thing).__module__
    return str(owner).partition(".")[0] == "scipy"


class _Shared:
    """One module's generator: whose state is in it, and the functions that draw from it."""

    def __init__(
        self, loaded: RandomState, hand: Callable[[RandomState, RandomState], None]
    ) -> None:
        self.lock = threading.RLock()
        self._loaded, self._hand = loaded, hand
        self._is_swapping = False
        self._wrappers: list[tuple[dict[str, Any], dict[str, Any], dict[str, Any]]] = []
        self._is_wrapped = False

    def add_wrappers(self, owner: object, wrappers: dict[str, Any]) -> None:
        self._wrappers.append((vars(owner), {n: getattr(owner, n) for n in wrappers}, wrappers))

    def wrap(self, on: bool) -> None:
        if on != self._is_wrapped:
            self._is_wrapped = on
            for names, plain, wrapped in self._wrappers:
                old, new = (plain, wrapped) if on else (wrapped, plain)
                # One that the program has replaced, as with a mock, stays.
                names.update({n: new[n] for n in new if names.get(n, old[n]) is old[n]})

    def swap_in(self, state: RandomState) -> None:
        if state is self._loaded:
            return
        with self.lock:
            if state is not self._loaded and not self._is_swapping:
                self._is_swapping = True  # the functions that do it may be wrapped
                try:
                    self._hand(self._loaded, state)
                finally:
                    self._loaded, self._is_swapping = state, False


class _Modules:
    """Knows which state each thread has in force."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._programs = RandomState(random.Random(), 0)
        # Replaced and never changed, since the wrappers read it.
        self._threads: dict[RandomState, int] = {}
        self._plain = _Shared(self._programs, RandomState.hand_plain_to)
        self._numpy = _Shared(self._programs, RandomState.hand_numpy_to)
        functions = [name for name in random.__all__ if not inspect.isclass(getattr(random, name))]
        # A method that has been imported by name, such as `choice`, draws through these two.
        generator = getattr(random.choice, "__self__", None), ("random", "getrandbits")
        for owner, names in ((random, functions), generator):
            wrappers = {name: self._wrap(self._plain, getattr(owner, name)) for name in names}
            self._plain.add_wrappers(owner, wrappers)
        self._numpy.add_wrappers(
            numpy_random,
            {
                name: self._wrap(self._numpy, getattr(numpy_random, name), method)
                for name, method in _NUMPY_METHODS.items()
            },
        )

    def enter(self, state: RandomState) -> None:
        with self._lock:
            self._settle({**self._threads, state: threading.get_ident()})

    def leave(self, state: RandomState) -> None:
        with self._lock:
            self._settle({each: at for each, at in self._threads.items() if each is not state})

    def _settle(self, threads: dict[RandomState, int]) -> None:
        self._threads = threads
        swapped = [each for each in threads if each.swaps_numpy]
        is_contended = len(set(threads.values())) > 1
        for shared, states in ((self._plain, list(threads)), (self._numpy, swapped)):
            if is_wrapped := is_contended or len(states) < len(threads):
                shared.wrap(True)
            shared.swap_in(states[-1] if states else self._programs)
            shared.wrap(is_wrapped)

    def _wrap(self, shared: _Shared, function: Any, method: str | None = None) -> Any:
        @wraps(function)
        def draw(*arguments: Any, **options: Any) -> Any:
            me = threading.get_ident()
            states = (state for state, thread in reversed(self._threads.items()) if thread == me)
            own = next(states, self._programs)
            if method and not own.swaps_numpy:
                return getattr(own.own_numpy, method)(*arguments, **options)
            with shared.lock:
                shared.swap_in(own)
                return function(*arguments, **options)

        return draw


def _twister_bytes() -> bytes | None:
    """numpy's state as it lies in memory, unless the program has chosen another generator."""
    generator = numpy_random.get_bit_generator()  # type: ignore[attr-defined]
    if type(generator) is not numpy_random.MT19937:
        return None
    return ctypes.string_at(generator.ctypes.state_address, _TWISTER_BYTES)


_get_state, _set_state, _seed = numpy_random.get_state, numpy_random.set_state, numpy_random.seed
_modules = _Modules()
