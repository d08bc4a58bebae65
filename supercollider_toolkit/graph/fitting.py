"""Rewriting any compiled graph so that a session can route, tap and guard its output.

What it writes to the first two outputs can then be led into an effect, which can tell that the
synth is still alive, and a side input can be given a copy of its sound. Live, it also gets a guard,
so that one voice cannot spoil the sum of all.
"""

from itertools import chain, repeat
from typing import TypeAlias

from ..runtime.stacks import slow_work
from .controls import HIDDEN
from .scsyndef import AUDIO_RATE, CONTROL_RATE, SCALAR_RATE, WRITERS, Graph, Unit, assemble

# The audio bus that stands in for outputs 0 and 1, and the control bus that it shows itself on.
ROUTE = HIDDEN + "route"
PRESENCE = HIDDEN + "presence"
# The pair of buses that gets a copy of its first two channels.
TAP = HIDDEN + "tap"
# A guarded synth says this as it ends itself.
BLOWN = "/sctk/blown"

NO_BUS = 1e9
# No sound is this large. A private bus may carry any number, though.
LOUDEST, _LARGEST = 2000.0, 1e30
# As a synth is made, its wires hold leftovers that must not be taken for a blow-up.
_SETTLING_SECONDS = 0.004
_OPERATORS = {"+": 0, "-": 1, "*": 2, "<": 8, ">=": 11}
_ABSOLUTE = 5

_Input: TypeAlias = float | tuple[int, int]


@slow_work
def fitted(graph: Graph, guarded: bool) -> bytes:
    """The rewritten SynthDef's body. With the added controls left alone, it sounds the same."""
    new = _Units()
    first = len(graph.defaults)
    new.append(Unit("Control", SCALAR_RATE, first, (), (SCALAR_RATE,) * 2))
    route, presence = (0, 0), (0, 1)
    new.add("Out", CONTROL_RATE, presence, 1.0, outputs=0)
    tap = new.add("Control", CONTROL_RATE, special=first + 2)
    moved: dict[tuple[int, int], _Input] = {}
    for index, unit in enumerate(graph.units):
        inputs = [moved[at] if isinstance(at, tuple) else at for at in unit.inputs]
        if unit.rate == AUDIO_RATE and len(inputs) > WRITERS.get(unit.name, len(inputs)):
            bus, lead = inputs[0], WRITERS[unit.name]
            if guarded:
                inputs[lead:] = _guarded(new, bus, inputs[lead:])
            if unit.name in ("Out", "OffsetOut"):
                new.add("Out", AUDIO_RATE, tap, *(inputs[lead:] * 2)[:2], outputs=0)
                fits = new.binary(bus, "<", 3.0 - len(inputs[lead:]))
                inputs[0] = new.binary(bus, "+", new.binary(route, "*", fits))
        outputs: list[_Input] = [(len(new), at) for at in range(unit.outputs)]
        new.append(unit._replace(inputs=tuple(inputs)))
        if unit.name == "LocalIn" and not guarded:
            outputs = _defaults_at_first(new, unit.rate, outputs, inputs)
        moved |= {(index, at): output for at, output in enumerate(outputs)}
    indices = {**graph.indices, ROUTE: first, PRESENCE: first + 1, TAP: first + 2}
    return assemble([*graph.defaults, 0.0, NO_BUS, NO_BUS], indices, new)


class _Units(list[Unit]):
    """A graph's UGens, with shorthand for adding more."""

    def add(
        self, name: str, rate: int, *inputs: _Input, special: int = 0, outputs: int = 1
    ) -> _Input:
        self.append(Unit(name, rate, special, inputs, (rate,) * outputs))
        return len(self) - 1, 0

    def binary(self, left: _Input, operator: str, right: _Input) -> _Input:
        rate = max(self.rate_of(left), self.rate_of(right))
        return self.add("BinaryOpUGen", rate, left, right, special=_OPERATORS[operator])

    def rate_of(self, source: _Input) -> int:
        return self[source[0]].output_rates[source[1]] if isinstance(source, tuple) else SCALAR_RATE


def _guarded(new: _Units, bus: _Input, channels: list[_Input]) -> list[_Input]:
    """The channels, but silent in a block that holds NaN or a huge value, which ends the synth."""
    signals = [each for each in dict.fromkeys(channels) if new.rate_of(each) == AUDIO_RATE]
    if not signals:
        return channels
    size = new.add("UnaryOpUGen", AUDIO_RATE, signals[0], special=_ABSOLUTE)
    for signal in signals[1:]:
        size = new.binary(size, "+", new.add("UnaryOpUGen", AUDIO_RATE, signal, special=_ABSOLUTE))
    is_private = new.binary(bus, ">=", new.add("NumOutputBuses", SCALAR_RATE))
    limit = new.binary(new.binary(is_private, "*", _LARGEST), "+", LOUDEST * len(signals))
    # NaN is below nothing.
    blown = new.add("T2K", CONTROL_RATE, new.binary(1.0, "-", new.binary(size, "<", limit)))
    settled = new.binary(new.add("Line", CONTROL_RATE, 0.0, 1.0, _SETTLING_SECONDS, 0.0), ">=", 1.0)
    ending = new.binary(blown, "*", settled)
    address = [float(len(BLOWN)), *map(float, BLOWN.encode())]
    new.add("SendReply", CONTROL_RATE, ending, -1.0, *address, outputs=0)
    new.add("FreeSelf", CONTROL_RATE, ending)
    silence = new.add("DC", AUDIO_RATE, 0.0)
    safe = {signal: new.add("Select", AUDIO_RATE, blown, signal, silence) for signal in signals}
    return [safe.get(channel, channel) for channel in channels]


def _defaults_at_first(
    new: _Units, rate: int, fed_back: list[_Input], defaults: list[_Input]
) -> list[_Input]:
    """In a server's very first block, which only a render uses, LocalIn reads unset memory."""
    blocks = new.add("Phasor", CONTROL_RATE, 0.0, 1.0, 0.0, 1e12, 0.0)
    is_later = new.binary(blocks, ">=", 0.5)
    chosen = []
    for signal, default in zip(fed_back, chain(defaults, repeat(0.0)), strict=False):
        is_raised = rate == AUDIO_RATE and new.rate_of(default) != AUDIO_RATE
        first = new.add("K2A", AUDIO_RATE, default) if is_raised else default
        chosen.append(new.add("Select", rate, is_later, first, signal))
    return chosen
