"""Turning a builder's UGens into the list that the server runs.

The order is sclang's, so a graph draws its random numbers as it does there. supriya has the same
steps, but takes quadratic time.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from supriya.enums import ParameterRate
from supriya.ugens import IFFT, LocalBuf, MaxLocalBufs, Parameter, PV_ChainUGen, PV_Copy, UGen

from ..ugens.expansion import make
from ..ugens.scope import GraphBuilder
from .scsyndef import Unit

_CONTROL_UGENS = {
    ParameterRate.SCALAR: "Control",
    ParameterRate.TRIGGER: "TrigControl",
    ParameterRate.AUDIO: "AudioControl",
    ParameterRate.CONTROL: "Control",
}
# supriya would drop these when nothing reads their output, though something may read their buffer.
_BUFFER_WRITERS = ("BufAllpass", "BufComb", "BufDelay", "DelTapWr")


class Ordered(NamedTuple):
    """What `assemble` takes."""

    defaults: list[float]
    indices: dict[str, int]
    units: list[Unit]


class _Node:
    """A UGen, with the inputs that it has in the end: floats, or a node and one of its outputs."""

    __slots__ = ("followers", "inputs", "is_pure", "is_width_first", "unit", "waits_for")

    def __init__(self, unit: Unit, is_pure: bool = False, is_width_first: bool = False) -> None:
        self.unit = unit
        self.inputs: list[Any] = []
        self.is_pure = is_pure
        self.is_width_first = is_width_first
        self.waits_for = 0
        self.followers: list[_Node] = []

    def sources(self) -> list["_Node"]:
        return [each[0] for each in self.inputs if type(each) is tuple]


def ordered(builder: GraphBuilder) -> Ordered:
    """Sort the builder's UGens, and leave out those that nothing needs. It must be active."""
    result = Ordered([], {}, [])
    made = list(builder.ugens)
    controls, outputs = _controls([each for each in made if type(each) is Parameter], result)
    ugens = [each for each in made if type(each) not in (Parameter, MaxLocalBufs)]
    ugens, inputs = _with_chain_copies(builder, ugens)
    _count_local_buffers(ugens, inputs)
    nodes = list(controls)
    for ugen in ugens:
        rate = int(ugen.calculation_rate)
        unit = Unit(type(ugen).__name__, rate, ugen.special_index, (), (rate,) * len(ugen))
        is_pure = ugen._is_pure and not unit.name.startswith(_BUFFER_WRITERS)  # noqa: SLF001
        node = _Node(unit, is_pure, ugen._is_width_first)  # noqa: SLF001
        for each in inputs.get(ugen, ugen.inputs):
            if isinstance(each, float):
                node.inputs.append(each)
            else:
                source, first = outputs[id(each.ugen)]
                node.inputs.append((source, first + each.index))
        outputs[id(ugen)] = (node, 0)
        nodes.append(node)
    places = {node: place for place, node in enumerate(_needed(_sorted(nodes)))}
    for node in places:
        wires = (
            each if isinstance(each, float) else (places[each[0]], each[1]) for each in node.inputs
        )
        result.units.append(Unit(*node.unit[:3], tuple(wires), node.unit.output_rates))
    return result


def _controls(
    parameters: Sequence[Parameter], result: Ordered
) -> tuple[list[_Node], dict[int, tuple[_Node, int]]]:
    """A node for the controls of each rate, and by id each parameter's node and first output."""
    nodes, outputs = [], {}
    for rate, name in _CONTROL_UGENS.items():
        if not (same := [each for each in parameters if each.rate == rate]):
            continue
        first, unit_rate = len(result.defaults), int(same[0].calculation_rate)
        nodes.append(_Node(Unit(name, unit_rate, first, (), (unit_rate,) * sum(map(len, same)))))
        for each in same:
            outputs[id(each)] = (nodes[-1], len(result.defaults) - first)
            result.indices[str(each.name)] = len(result.defaults)
            result.defaults.extend(each.value)
    return nodes, outputs


def _with_chain_copies(
    builder: GraphBuilder, ugens: list[UGen]
) -> tuple[list[UGen], dict[UGen, list[Any]]]:
    """Give all but the last reader of an FFT chain a copy, since each changes it in place.

    Returns the UGens with the copies among them, and the inputs of those that were changed.
    """
    readers: dict[Any, list[tuple[UGen, int]]] = defaultdict(list)
    for ugen in ugens:
        kind = type(ugen)
        if kind is IFFT or (PV_ChainUGen in kind.__mro__ and kind is not PV_Copy):
            for at, each in enumerate(ugen.inputs):
                if isinstance(chain := getattr(each, "ugen", None), PV_ChainUGen):
                    readers[chain].append((ugen, at))
    inputs: dict[UGen, list[Any]] = {}
    before: dict[UGen, list[UGen]] = defaultdict(list)
    for chain, uses in readers.items():
        for ugen, at in uses[:-1]:
            count = len(builder.ugens)
            buffer = make(LocalBuf, "ir", frame_count=chain.fft_size)
            copy = make(PV_Copy, "kr", pv_chain_a=chain, pv_chain_b=buffer)
            inputs.setdefault(ugen, list(ugen.inputs))[at] = copy
            before[ugen] += builder.ugens[count:]
    return [each for ugen in ugens for each in (*before.get(ugen, ()), ugen)], inputs


def _count_local_buffers(ugens: list[UGen], inputs: dict[UGen, list[Any]]) -> None:
    """Put in the UGen that tells the server how many local buffers there are."""
    if buffers := [each for each in ugens if type(each) is LocalBuf]:
        total = make(MaxLocalBufs, "ir", maximum=len(buffers))
        ugens.insert(ugens.index(buffers[0]), total.ugen)
        inputs |= {each: [*each.inputs[:2], total] for each in buffers}


def _sorted(nodes: list[_Node]) -> list[_Node]:
    """Depth first, but nothing moves ahead of an earlier UGen that works on shared state."""
    barrier: list[_Node] = []
    for node in nodes:
        for source in dict.fromkeys([*node.sources(), *barrier]):
            source.followers.append(node)
            node.waits_for += 1
        if node.is_width_first:
            barrier = [node]
    ready, order = [node for node in reversed(nodes) if not node.waits_for], []
    while ready:
        order.append(node := ready.pop())
        for follower in reversed(node.followers):
            follower.waits_for -= 1
            if not follower.waits_for:
                ready.append(follower)
    return order


def _needed(order: list[_Node]) -> list[_Node]:
    read: set[_Node] = set()
    kept = []
    for node in reversed(order):
        if node in read or not node.is_pure:
            kept.append(node)
            read.update(node.sources())
    return kept[::-1]
