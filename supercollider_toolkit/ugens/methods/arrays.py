"""The methods of sclang's arrays. A single signal counts as an array of one."""

import builtins
import functools
import itertools
import operator
import random
from collections.abc import Callable
from typing import Any

from ...errors import warn_each_time
from ..functions import call_with, count_of, filled, gathered
from ..makers import channels_of, transposed
from ..operators import total
from ..recipes.mixing import mix as mixed
from ..signals import Channels, Signal, as_signal, method


def _items(signal: Signal) -> list[Signal]:
    return channels_of(as_signal(signal))


def _leaves(signal: Signal) -> list[Signal]:
    if not isinstance(signal, Channels):
        return [signal]
    return [leaf for channel in signal for leaf in _leaves(channel)]


@method
def dup(self: Any, n: int = 2) -> Signal:
    """So many channels of it: sclang's `!`. `ug.dup(function, n)` calls a function for each."""
    return filled(n, self)


@method
def sum(self: Signal, function: Callable[..., Signal] | None = None) -> Signal:
    """All its channels in one. `ug.Mix` sums stereo voices to stereo, as sclang's `sum` does.

    With a function, it is the `ug.Mix` of what that gives for each item.
    """
    if function:
        return as_signal(mixed(collect(self, function)))
    if any(isinstance(item, Channels) and len(item) > 1 for item in _items(self)):
        warn_each_time(
            ".sum() puts all these voices' channels into one. To keep them apart, as sclang's sum "
            "does, write ug.Mix(voices). If one is meant, write voices.flat().sum()"
        )
    return total(_leaves(as_signal(self)))


@method
def mix(self: Signal, channel_count: int = 1) -> Signal:
    """Sum all its channels to so many, taking them in turn."""
    leaves = _leaves(as_signal(self))
    rows = (leaves[at : at + channel_count] for at in range(0, len(leaves), channel_count))
    return Channels(*map(total, zip(*rows, strict=False)))


@method
def mean(self: Signal) -> Signal:
    """The average of its items."""
    return builtins.sum(_items(self)) / len(_items(self))


@method
def product(self: Signal) -> Signal:
    """Its items, multiplied together."""
    return functools.reduce(operator.mul, _items(self))


@method
def minItem(self: Signal) -> Signal:
    """The least of its items."""
    return functools.reduce(lambda least, item: least.min(item), _items(self))


@method
def maxItem(self: Signal) -> Signal:
    """The greatest of its items."""
    return functools.reduce(lambda greatest, item: greatest.max(item), _items(self))


@method
def normalizeSum(self: Signal) -> Signal:
    """Scaled so that its items add up to 1."""
    return as_signal(self) * builtins.sum(_items(self), as_signal(0)).reciprocal()


@method
def normalize(self: Signal, min: Signal = 0, max: Signal = 1) -> Signal:
    """Scaled so that its least item is `min` and its greatest `max`."""
    return as_signal(self).linlin(minItem(self), maxItem(self), min, max, None)


@method
def integrate(self: Signal) -> Signal:
    """The running sums of its items."""
    return Channels(*itertools.accumulate(_items(self)))


@method
def differentiate(self: Signal) -> Signal:
    """Each item, less the one before."""
    return Channels(*(b - a for a, b in itertools.pairwise([0, *_items(self)])))


@method
def collect(self: Signal, function: Callable[..., Signal]) -> Signal:
    """What `function(item, index)` gives for each item. It need not take the index."""
    items = self if isinstance(self, list | tuple | range) else _items(self)
    return gathered([call_with(function, item, at, least=1) for at, item in enumerate(items)])


@method
def size(self: Signal) -> int:
    """How many items it has. As in sclang, a single signal has 0."""
    signal = as_signal(self)
    return len(signal) if isinstance(signal, Channels) else 0


@method
def rate(self: Signal) -> str:
    """One of "audio", "control", "scalar" and "demand". Of several channels, the fastest."""
    return str(as_signal(self).calculation_rate.name.lower())


@method
def asArray(self: Signal) -> Signal:
    """Its channels, even if there is only one."""
    return Channels(*_items(self))


@method
def unbubble(self: Signal) -> Signal:
    """Its item if it has only one, and otherwise itself."""
    items = _items(self)
    return items[0] if len(items) == 1 else Channels(*items)


@method
def flat(self: Signal) -> Signal:
    """All its channels, with no nesting."""
    return Channels(*_leaves(as_signal(self)))


@method
def flatten(self: Signal, numLevels: int | None = None) -> Signal:
    """Its channels with no nesting, or with so many levels of it taken out."""
    if numLevels is None:
        return unbubble(flat(self))
    items = _items(self)
    for _ in range(count_of(numLevels)):
        items = [inner for item in items for inner in channels_of(item)]
    return Channels(*items)


@method
def flop(self: Signal) -> Signal:
    """Rows made columns, with short rows repeated."""
    return Channels(*transposed(_items(self)))


@method
def clump(self: Signal, groupSize: int) -> Signal:
    """Its items, in groups of so many."""
    items, step = _items(self), max(1, count_of(groupSize))
    return Channels(*(items[at : at + step] for at in range(0, len(items), step)))


@method
def reverse(self: Signal) -> Signal:
    """Its items, last first."""
    return Channels(*_items(self)[::-1])


@method
def rotate(self: Signal, n: int = 1) -> Signal:
    """Its items, moved so many places later, with the last coming round to the front."""
    items = _items(self)
    cut = -int(n) % len(items)
    return Channels(*items[cut:], *items[:cut])


@method
def mirror(self: Signal) -> Signal:
    """Its items, and then back to the first."""
    items = _items(self)
    return Channels(*items, *items[-2::-1])


@method
def mirror1(self: Signal) -> Signal:
    """Like `mirror`, without the first again, so that it can be repeated."""
    return mirror(self)[:-1]


@method
def dupEach(self: Signal, n: int = 2) -> Signal:
    """Each item so many times."""
    return Channels(*(item for item in _items(self) for _ in range(count_of(n))))


@method
def stutter(self: Signal, n: int = 2) -> Signal:
    """The older name of `dupEach`."""
    return dupEach(self, n)


@method
def wrapExtend(self: Signal, length: int) -> Signal:
    """Its items, repeated or cut to a length."""
    return Channels(*itertools.islice(itertools.cycle(_items(self)), count_of(length)))


@method
def keep(self: Signal, n: int) -> Signal:
    """Its first `n` items, or its last if `n` is negative."""
    items, n = _items(self), int(n)
    return Channels(*(items[:n] if n >= 0 else items[n:]))


@method
def drop(self: Signal, n: int) -> Signal:
    """All but its first `n` items, or its last if `n` is negative."""
    items, n = _items(self), int(n)
    return Channels(*(items[n:] if n >= 0 else items[:n]))


@method
def first(self: Signal) -> Signal:
    """Its first item."""
    return _items(self)[0]


@method
def last(self: Signal) -> Signal:
    """Its last item."""
    return _items(self)[-1]


@method
def at(self: Signal, index: Any) -> Signal:
    """The item at an index, or those at a list of them. To choose by a signal, use `ug.Select`."""
    if isinstance(indices := as_signal(index), Channels):
        return Channels(*(at(self, each) for each in indices))
    return _items(self)[count_of(index, "An index")]


@method
def wrapAt(self: Signal, index: Any) -> Signal:
    """Like `at`, going round past either end."""
    return at(self, as_signal(index) % len(_items(self)))


@method
def clipAt(self: Signal, index: Any) -> Signal:
    """Like `at`, stopping at either end."""
    return at(self, as_signal(index).clip(0, len(_items(self)) - 1))


@method
def choose(self: Signal) -> Signal:
    """One of its items, drawn once as the graph is built."""
    return random.choice(_items(self))


@method
def wchoose(self: Signal, weights: Signal) -> Signal:
    """Like `choose`, with a weight for each item."""
    return random.choices(_items(self), [float(each) for each in _items(weights)])[0]


@method
def scramble(self: Signal) -> Signal:
    """Its items, shuffled once as the graph is built."""
    items = _items(self)
    return Channels(*random.sample(items, len(items)))
