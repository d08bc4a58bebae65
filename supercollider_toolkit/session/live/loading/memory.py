"""Finding out that a synth did not get the real-time memory that it needs.

A UGen that gets none falls silent and marks itself done, and the server says so only in its own
log. So the graph is made to write a number to a control bus then, which is polled: a guest gets no
notifications.
"""

from dataclasses import replace
from typing import Any

from ....engine import wire
from ....engine.options import how_to_raise
from ....graph.fitting import NO_BUS
from ....graph.scsyndef import CONTROL_RATE, SCALAR_RATE, Graph, Unit
from ..access import ServerAccess

# Those that can take much, and are done as they are made for no other reason.
_TAKE_MEMORY = frozenset(
    {
        *(line + kind for line in ("Delay", "Comb", "Allpass") for kind in "NLC"),
        *("LocalBuf", "Pluck", "PitchShift", "Pitch", "GVerb", "Limiter", "Normalizer"),
        *("FFT", "IFFT", "Convolution", "RunningSum", "Gendy1", "Gendy2", "Gendy3"),
        *("Convolution2", "PartConv"),
    }
)
_TIMES, _LARGER = 2, 13
_OVERDUE_POLLS = 4


class MemoryWatch:
    """Adds the check to graphs, and reports those that fail it. `bus` is for that alone."""

    def __init__(self, access: ServerAccess, bus: int) -> None:
        self._access, self._bus = access, bus
        # A graph writes its place in this list, counted from 1.
        self._names: list[str] = []
        self._unanswered = 0
        self._is_set = True  # whoever had the bus before may have left a number there
        access.connection.on("/c_set", self._answered)

    def with_check(self, graph: Graph) -> Graph:
        """The graph with more units, and its old body: it is for fitting, which makes a new one."""
        if _TAKE_MEMORY.isdisjoint(graph.ugen_names):
            return graph
        if not self._names:
            self._access.surviving(self._clear)
        if graph.name not in self._names:
            self._names.append(graph.name)
        number = self._names.index(graph.name) + 1
        return replace(graph, units=_checked(graph.units, self._bus, number))

    def poll(self, is_last: bool = False) -> bool:
        """Ask, if any graph has the check, and return whether one has."""
        if not self._names:
            return False
        self._clear()
        connection = self._access.connection
        self._unanswered += 1
        room = connection.making_room if is_last or self._unanswered > _OVERDUE_POLLS else b""
        connection.send([room + wire.element("/c_get", self._bus)])
        return True

    def _clear(self) -> None:
        """Only once the number has been heard: a server with no memory left cannot answer."""
        if self._is_set:
            self._access.connection.send([wire.element("/c_set", self._bus, 0.0)])
            self._is_set = False

    def _answered(self, values: list[Any]) -> None:
        if values[0] != self._bus:
            return
        self._unanswered = 0
        if values[1] in range(1, len(self._names) + 1):
            self._is_set = True
            advice = how_to_raise("memory_kb", is_ours=self._access.server is not None)
            self._access.report(
                f"The server is out of real-time memory, so some or all of "
                f"{self._names[round(values[1]) - 1]} is silent. {advice}"
            )


def _checked(units: tuple[Unit, ...], bus: int, number: int) -> tuple[Unit, ...]:
    """With more, which write `number` to `bus` in the first block if any got no memory."""
    new: list[Unit] = []

    def add(name: str, rate: int, *inputs: Any, special: int = 0) -> tuple[int, int]:
        new.append(Unit(name, rate, special, inputs, (rate,)))
        return len(new) - 1, 0

    places: list[int] = []
    failed: float | tuple[int, int] = 0.0
    for unit in units:
        inputs = [(places[at[0]], at[1]) if isinstance(at, tuple) else at for at in unit.inputs]
        places.append(len(new))
        new.append(unit._replace(inputs=tuple(inputs)))
        if unit.name in _TAKE_MEMORY and unit.outputs:
            # It runs once, and at once: any later, it would keep a wire buffer taken.
            done = add("Done", SCALAR_RATE, (places[-1], 0))
            failed = add("BinaryOpUGen", SCALAR_RATE, failed, done, special=_LARGER)
    first = add("Impulse", CONTROL_RATE, 0.0, 0.0)
    now = add("BinaryOpUGen", CONTROL_RATE, first, failed, special=_TIMES)
    where = add("Select", CONTROL_RATE, now, NO_BUS, float(bus))
    return (*new, Unit("ReplaceOut", CONTROL_RATE, 0, (where, float(number)), ()))
