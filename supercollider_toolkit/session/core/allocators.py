"""Allocating the numbers of nodes, buses and buffers."""

import weakref
from collections import deque
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, repeat

from ...errors import ServerError, log

_BLOCKS = 32
_FREE, _OURS, _THEIRS = range(3)


class Lease:
    """Something on the server, which is given back when the last reference to this goes.

    A collector can run anywhere, even inside a lock, so it only queues the job in `returns`.
    """

    def __init__(
        self, number: int, give_back: Callable[[], None], returns: deque[Callable[[], None]]
    ) -> None:
        self.number = number
        weakref.finalize(self, returns.append, give_back).atexit = False


class Allocator:
    """Runs of consecutive numbers out of a range and, once that is full, out of `spare` ones."""

    def __init__(
        self, what: str, numbers: range, from_top: bool = False, spare: Sequence[range] = ()
    ) -> None:
        self.what = what
        self.numbers = numbers
        self.highest = numbers.start
        self.stop = max(each.stop for each in (numbers, *spare))
        self._from_top = from_top
        self._ranges = {each: bytearray(len(each)) for each in (numbers, *spare)}
        self._has_borrowed = False

    def taken(self) -> list[int]:
        pairs = (zip(numbers, uses, strict=True) for numbers, uses in self._ranges.items())
        return [number for number, use in chain.from_iterable(pairs) if use == _OURS]

    def next_free(self, count: int = 1, wanted: int | None = None, lowest: int = 0) -> int:
        """The first number of a free run: `wanted`, or else one from `lowest` on, if it can be."""
        for numbers, uses in self._ranges.items():
            if wanted is not None and wanted in numbers:
                index = wanted - numbers.start
                if uses[index : index + count] == bytes(count):
                    return wanted
        for numbers, uses in self._ranges.items():
            find = uses.rfind if self._from_top else uses.find
            for start in (max(lowest - numbers.start, 0), 0):
                if (index := find(bytes(count), start)) >= 0:
                    return numbers[index]
        raise ServerError(
            f"No {self.what} are left: this client's share of the server is "
            f"{len(self.numbers)}. Free some, or start the server with more, or fewer logins"
        )

    def take(self, count: int = 1, wanted: int | None = None) -> tuple[int, Callable[[], None]]:
        """Take a run, and return its first number and what frees it."""
        number = self.next_free(count, wanted)
        self._mark(number, count, _OURS)
        self.highest = max(self.highest, number + count)
        if number not in self.numbers and not self._has_borrowed:
            self._has_borrowed = True
            log.warning(
                "This client's %d %s are used up, so it borrows those of logins that are unlikely "
                "to be in use. Start the server with -l 4 for a larger share",
                len(self.numbers),
                self.what,
            )
        return number, partial(self._mark, number, count, _FREE)

    def disown(self, number: int) -> None:
        """Never hand out a free number that has turned out to be somebody else's."""
        self._mark(number, 1, _THEIRS)

    def _mark(self, number: int, count: int, use: int) -> None:
        numbers = next(each for each in self._ranges if number in each)
        index = number - numbers.start
        self._ranges[numbers][index : index + count] = bytes([use]) * count


class NodeIds:
    """Counts through a range and starts again, passing over the nodes that still play."""

    def __init__(self, numbers: range) -> None:
        size = len(numbers) // 4 // _BLOCKS
        own = numbers[: -size * _BLOCKS]
        # For processes that start synths themselves.
        self.blocks = deque(numbers[len(own) + size * index :][:size] for index in range(_BLOCKS))
        # An iterator that is written in C needs no lock.
        self._numbers = chain.from_iterable(repeat(own))
        self.in_use: Container[int] = ()

    def take(self) -> int:
        while (node := next(self._numbers)) in self.in_use:
            pass
        return node

    def unique_name(self, name: str) -> str:
        """A name that no other client can have, since node ids are ours alone."""
        return f"{name[:50]}~{self.take()}"


@dataclass(frozen=True)
class Share:
    """The part of a server that is ours."""

    nodes: range
    audio_buses: range
    control_buses: range
    buffers: range
    from_top: bool = False
    # Other logins' shares, for when ours is too small.
    spare: tuple["Share", ...] = ()

    def allocator(self, kind: str) -> Allocator:
        spare = [getattr(each, kind) for each in self.spare]
        return Allocator(kind.replace("_", " "), getattr(self, kind), self.from_top, spare)
