"""Rewriting a graph so that it plays on supernova as it does on scsynth."""

from dataclasses import replace

from ....graph.scsyndef import CONTROL_RATE, SCALAR_RATE, Graph
from ....graph.units import OPERATORS, Units, Wire

_GATE, _DONE_ACTION = 0, 4


def with_patient_envelopes(graph: Graph) -> Graph:
    """The graph with more units, and its old body. An envelope in it can wait for its gate.

    An EnvGen that is made with its gate closed does its done action there and then. scsynth
    overlooks that, and supernova ends the synth. So such a one has none in its first block.
    """
    new = Units()
    moved: dict[tuple[int, int], Wire] = {}
    for index, unit in enumerate(graph.units):
        inputs = [moved[at] if isinstance(at, tuple) else at for at in unit.inputs]
        if unit.name == "EnvGen" and len(inputs) > _DONE_ACTION and inputs[_DONE_ACTION] != 0:
            gate = inputs[_GATE]
            if isinstance(gate, tuple) or gate <= 0:
                was_open = new.add("BinaryOpUGen", SCALAR_RATE, 0.0, gate, special=OPERATORS["<"])
                blocks = new.add("Phasor", CONTROL_RATE, 0.0, 1.0, 0.0, 1e12, 0.0)
                may_end = new.binary(new.binary(blocks, "+", was_open), ">=", 0.5)
                inputs[_DONE_ACTION] = new.binary(inputs[_DONE_ACTION], "*", may_end)
        moved |= {(index, at): output for at, output in enumerate(new.adopt(unit, inputs))}
    return graph if len(new) == len(graph.units) else replace(graph, units=tuple(new))
