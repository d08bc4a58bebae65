"""Rewriting any compiled graph so that a session can route, tap and guard its output.

What it writes to the outputs can then be led into an effect, which can tell that the
synth is still alive, and a side input can be given a copy of its sound. Live, it also gets a guard,
so that one voice cannot spoil the sum of all.
"""

from itertools import chain, repeat

from ..runtime.stacks import slow_work
from .controls import HIDDEN
from .scsyndef import AUDIO_RATE, CONTROL_RATE, SCALAR_RATE, WRITERS, Graph, Unit, assemble
from .units import Units, Wire

# The audio bus that stands in for the outputs, and the control bus that it shows itself on.
ROUTE = HIDDEN + "route"
PRESENCE = HIDDEN + "presence"
# It takes a single channel that is below the first of these, and a pair that begins below the
# second. Of more channels that begin below the first, it takes the pairs that are below the third.
SINGLES, PAIRS, ROOM = HIDDEN + "singles", HIDDEN + "pairs", HIDDEN + "room"
_STEREO_LIMITS = {SINGLES: 2.0, PAIRS: 1.0, ROOM: 1.0}
# The pair of buses that gets the sum of its pairs of channels.
TAP = HIDDEN + "tap"
# A guarded synth says this as it ends itself.
BLOWN = "/sctk/blown"

NO_BUS = 1e9
# No sound is this large. A private bus may carry any number, though.
LOUDEST, _LARGEST = 2000.0, 1e30
# As a synth is made, its wires hold leftovers that must not be taken for a blow-up.
_SETTLING_SECONDS = 0.004
_ABSOLUTE = 5


@slow_work
def fitted(graph: Graph, guarded: bool) -> bytes:
    """The rewritten SynthDef's body. With the added controls left alone, it sounds the same."""
    new = Units()
    limits = (name for _, width in graph.audio_outputs for name in _limits_for(width))
    added = {TAP: NO_BUS, ROUTE: 0.0} | {name: _STEREO_LIMITS[name] for name in limits}
    first = len(graph.defaults)
    # They join the graph's last controls if they can, which spares the server a UGen.
    joined = next((unit for unit in graph.units if _holds_the_last_controls(unit, first)), None)
    own = joined.outputs if joined else 0
    rates = (CONTROL_RATE,) * (own + len(added))
    controls = new.adopt(Unit("Control", CONTROL_RATE, first - own, (), rates), [])
    routing = dict(zip(added, controls[own:], strict=True))
    presence = new.add("Control", SCALAR_RATE, special=first + len(added))
    new.add("Out", CONTROL_RATE, presence, 1.0, outputs=0)
    added[PRESENCE] = NO_BUS
    moved: dict[tuple[int, int], Wire] = {}
    for index, unit in enumerate(graph.units):
        inputs = [moved[at] if isinstance(at, tuple) else at for at in unit.inputs]
        if unit.rate == AUDIO_RATE and len(inputs) > WRITERS.get(unit.name, len(inputs)):
            bus, lead = inputs[0], WRITERS[unit.name]
            if guarded:
                inputs[lead:] = _guarded(new, bus, inputs[lead:])
            if unit.name in ("Out", "OffsetOut") and not unit.outputs:
                for at in range(lead, len(inputs), 2):
                    new.add("Out", AUDIO_RATE, routing[TAP], *(inputs[at:] * 2)[:2], outputs=0)
                _write_routed(new, unit, inputs, routing)
                continue
        outputs = controls[:own] if unit is joined else new.adopt(unit, inputs)
        if unit.name == "LocalIn" and not guarded:
            outputs = _defaults_at_first(new, unit.rate, outputs, inputs)
        moved |= {(index, at): output for at, output in enumerate(outputs)}
    indices = graph.indices | {name: first + at for at, name in enumerate(added)}
    return assemble([*graph.defaults, *added.values()], indices, new)


def _holds_the_last_controls(unit: Unit, count: int) -> bool:
    is_plain = (unit.name, unit.rate) == ("Control", CONTROL_RATE)
    return is_plain and unit.special_index + unit.outputs == count


def _limits_for(width: int) -> tuple[str, ...]:
    return {1: (SINGLES,), 2: (PAIRS,)}.get(width, (SINGLES, ROOM))


def _write_routed(new: Units, writer: Unit, inputs: list[Wire], routing: dict[str, Wire]) -> None:
    """Write to the effect's bus in place of the outputs, if there is an effect."""
    (bus, *channels), route = inputs, routing[ROUTE]
    limit, *room = (routing[name] for name in _limits_for(len(channels)))
    is_output = new.binary(bus, "<", limit)
    if not room:
        new.adopt(writer, [_plus_product(new, bus, is_output, route), *channels])
        return
    # A pair at a time, since the effect's bus may end before the channels do.
    for first in range(0, len(channels), 2):
        place = new.binary(bus, "+", float(first))
        fits = new.binary(is_output, "*", new.binary(place, "<", room[0]))
        new.adopt(writer, [_plus_product(new, place, fits, route), *channels[first : first + 2]])


def _plus_product(new: Units, bus: Wire, fits: Wire, route: Wire) -> Wire:
    return new.add("MulAdd", new.rate_of(fits), fits, route, bus)


def _guarded(new: Units, bus: Wire, channels: list[Wire]) -> list[Wire]:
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
    new: Units, rate: int, fed_back: list[Wire], defaults: list[Wire]
) -> list[Wire]:
    """In a server's very first block, which only a render uses, LocalIn reads unset memory."""
    blocks = new.add("Phasor", CONTROL_RATE, 0.0, 1.0, 0.0, 1e12, 0.0)
    is_later = new.binary(blocks, ">=", 0.5)
    chosen = []
    for signal, default in zip(fed_back, chain(defaults, repeat(0.0)), strict=False):
        is_raised = rate == AUDIO_RATE and new.rate_of(default) != AUDIO_RATE
        first = new.add("K2A", AUDIO_RATE, default) if is_raised else default
        chosen.append(new.add("Select", rate, is_later, first, signal))
    return chosen
