"""Stems: a bus for each loop, on which its channel strips put a copy of their sound."""

from collections.abc import Callable
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from ..core.allocators import Lease

if TYPE_CHECKING:
    from .inserts import Insert


class Stems:
    """Knows every channel strip, so that stems can begin while loops are playing."""

    def __init__(self) -> None:
        self._names: WeakKeyDictionary[Insert, str] = WeakKeyDictionary()
        self._bus_for: Callable[[str], Lease | None] | None = None

    def prepare(self, name: str) -> Lease | None:
        """The bus of that loop's stem, if stems are being made. It may be slow: hold no lock."""
        return bus_for(name) if (bus_for := self._bus_for) else None

    def add(self, strip: "Insert", name: str, bus: Lease | None) -> None:
        """Note a new strip, which writes to what `prepare` gave. Hold the lock."""
        self._names[strip] = name
        if bus:
            _connect(strip, bus)

    def begin(self, bus_for: Callable[[str], Lease | None]) -> list[tuple["Insert", Lease | None]]:
        """Have each new strip write to the bus that `bus_for` gives for its loop's name.

        Returns the strips that are there already, with their buses, for the caller to connect.
        """
        self._bus_for = bus_for
        return [(strip, bus_for(name)) for strip, name in self._strips()]

    def end(self) -> None:
        self._bus_for = None
        for strip, _ in self._strips():
            if not strip.tree.timeline.closed:
                _connect(strip, None)

    def _strips(self) -> list[tuple["Insert", str]]:
        strips = (each() for each in self._names.keyrefs())
        return [(strip, self._names[strip]) for strip in strips if strip and not strip.is_gone]


def _connect(strip: "Insert", bus: Lease | None) -> None:
    strip.tree.logical_time.submit(strip.synth, strip.synth.send_to_stem, bus)
