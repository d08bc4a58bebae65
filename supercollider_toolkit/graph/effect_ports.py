"""Working out which bus an effect that was compiled elsewhere hears, and which it writes."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..errors import UsageError
from .scsyndef import AUDIO_RATE, CONTROL_UGENS, WRITERS, Graph, Unit

READERS = ("In", "InFeedback")
# The usual names, likeliest first, as `_plain` spells them.
_INPUT_NAMES = ("inbus", "in", "input", "inputbus", "source", "src", "drybus", "bus")
_OUTPUT_NAMES = ("outbus", "out", "output", "outputbus", "effectbus", "bus")
_SIDES = (("left", "right"), ("l", "r"))
_BUFFER_READERS = ("BufRd", "PlayBuf", "Tap", "GrainBuf", "TGrains", "Warp1")
_FEEDERS = {"LocalIn": ("LocalOut",)} | dict.fromkeys(_BUFFER_READERS, ("BufWr", "RecordBuf"))

# A control's name, or the number of a bus that is written into the graph.
_Bus = str | float
# By the index of each UGen that reads or writes sound: its bus, and its first channel there.
_Places = dict[int, tuple[_Bus, int]]


class Ports(NamedTuple):
    """The bus that it hears, the one that it writes, and how many channels of each."""

    source: _Bus
    target: _Bus
    inputs: int
    outputs: int
    # Whether the sound is on `target` already, to be replaced, crossfaded or added to.
    is_in_place: bool
    places: _Places
    # All that name a channel of the two buses.
    controls: set[_Bus]


def ports_of(graph: Graph) -> Ports:
    apart = {at: place for at, unit in enumerate(graph.units) if (place := _place_of(graph, unit))}
    left_of, names = _pairs(graph, apart)
    places = {
        index: (left_of.get(bus, bus), first + (bus in left_of))
        for index, (bus, first) in apart.items()
    }
    read, written = _widths(graph, places)
    for widths, lack in ((read, "reads no audio bus"), (written, "writes to no audio bus")):
        if not any(widths.values()):
            raise UsageError(
                f"{graph.name} is not an effect: it {lack} that a control names. An effect has "
                "In.ar(in_bus, 2) and Out.ar(out_bus, ...), or In and ReplaceOut on one control"
            )

    def likeliest(buses: Iterable[_Bus], usual: tuple[str, ...], fits: Callable[..., bool]) -> _Bus:
        def rank(bus: _Bus) -> tuple[int, bool]:
            name = names.get(bus, _plain(bus))
            return (*usual, "0.0", name).index(name), not fits(bus)

        return min(buses, key=rank)

    writers = [(graph.units[index], bus) for index, (bus, _) in places.items()]
    # Whatever the other buses are called, they are side inputs to one that is processed in place.
    processed = [
        bus
        for unit, bus in writers
        if unit.name in ("ReplaceOut", "XOut") and bus in _heard_in(graph, places, unit.inputs)
    ]
    source = likeliest(processed or read, _INPUT_NAMES, written.__contains__)
    target = source if processed else likeliest(written, _OUTPUT_NAMES, lambda bus: bus == source)
    is_crossfaded = any(unit.name == "XOut" and bus == target for unit, bus in writers)
    is_in_place = source == target or (is_crossfaded and target not in read)
    outputs = max(written[target], read[source] * is_in_place)
    controls = {bus for index, (bus, _) in apart.items() if places[index][0] in (source, target)}
    return Ports(source, target, read[source], outputs, is_in_place, places, controls)


def _place_of(graph: Graph, unit: Unit) -> tuple[_Bus, int] | None:
    if not (unit.rate == AUDIO_RATE and unit.inputs and unit.name in (*READERS, *WRITERS)):
        return None
    if not (number := graph.bus_number(unit.inputs[0])):
        return _place_in_array(graph, unit.inputs[0])
    control, offset = number
    if control is None:  # 1 is the right side of 0
        return (0.0, 1) if offset == 1 else (offset, 0)
    return (control, int(offset)) if 0 <= offset < 64 else None


def _place_in_array(graph: Graph, wire: float | tuple[int, int]) -> tuple[_Bus, int] | None:
    """An array control has a bus for each channel."""
    if isinstance(wire, tuple) and (unit := graph.units[wire[0]]).name in CONTROL_UGENS:
        for name, first in graph.indices.items():
            if 0 <= (channel := unit.special_index + wire[1] - first) < len(graph.controls[name]):
                return name, channel
    return None


def _widths(graph: Graph, places: _Places) -> tuple[dict[_Bus, int], dict[_Bus, int]]:
    """How many channels of each bus are read, and how many are written."""
    read: dict[_Bus, int] = {}
    written: dict[_Bus, int] = {}
    for index, (bus, first) in places.items():
        unit = graph.units[index]
        widths = read if unit.name in READERS else written
        count = unit.outputs if widths is read else len(unit.inputs) - WRITERS[unit.name]
        widths[bus] = max(widths.get(bus, 0), first + count)
    return read, written


def _pairs(graph: Graph, places: _Places) -> tuple[dict[_Bus, _Bus], dict[_Bus, str]]:
    """The left side of each mono bus that is a right one, and each left one's name as a pair.

    Their names say so, or else each is all that one channel of a stereo output is made from.
    """
    read, written = _widths(graph, places)
    mono = [bus for bus in read | written if max(read.get(bus, 0), written.get(bus, 0)) == 1]
    by_name = {_plain(bus): bus for bus in mono}
    left_of: dict[_Bus, _Bus] = {}
    names: dict[_Bus, str] = {}
    for name, bus in by_name.items():
        for left, right in _SIDES:
            for found in re.finditer(left, name):
                before, after = name[: found.start()], name[found.end() :]
                if (other := by_name.get(before + right + after)) is not None:
                    left_of[other], names[bus] = bus, before + after
    channels: defaultdict[tuple[_Bus, int], set[_Bus]] = defaultdict(set)
    for index, (bus, first) in places.items():
        if (unit := graph.units[index]).name in WRITERS:
            for at, wire in enumerate(unit.inputs[WRITERS[unit.name] :], first + (bus in left_of)):
                channels[left_of.get(bus, bus), at] |= _heard_in(graph, places, [wire])
    for bus in written:
        sides = [list(channels[bus, at]) for at in (0, 1)]
        if len(sides[0]) == len(sides[1]) == 1 and sides[0] != sides[1]:
            (first_bus,), (second_bus,) = sides
            if all(each in mono and each not in left_of for each in (first_bus, second_bus)):
                left_of[second_bus] = first_bus
    return left_of, names


def _heard_in(graph: Graph, places: _Places, wires: Iterable[float | tuple[int, int]]) -> set[_Bus]:
    """The buses whose sound reaches these wires."""
    waiting, seen = list(wires), set()
    while waiting:
        if isinstance(wire := waiting.pop(), tuple) and wire[0] not in seen:
            seen.add(wire[0])
            unit = graph.units[wire[0]]
            waiting += unit.inputs
            # Sound also passes through a feedback loop or a buffer, with no wire to show it.
            if feeders := _FEEDERS.get(unit.name):
                waiting += (x for each in graph.units if each.name in feeders for x in each.inputs)
    return {places[index][0] for index in seen if index in places}


def _plain(bus: _Bus) -> str:
    """In lower case, and without underscores or a rate's prefix."""
    return re.sub(r"^[aik]_|_|-", "", str(bus).lower())
