"""Hot swap: carrying the synths of an instrument or an effect over to its new definition."""

from ...engine import wire
from ...graph.controls import FADE, FADE_IN, HIDDEN, Control
from ...graph.effect import EffectDefinition
from ...graph.scsyndef import Graph
from ..core.resources import LoadedSynthDef
from .synth import SynthNode
from .synthdesc import SynthDesc
from .tree import NodeTree

CROSSFADE_SECONDS = 0.15


def swap_all(tree: NodeTree, desc: SynthDesc, synthdef: LoadedSynthDef) -> None:
    """Swap every synth of an older version, whether it plays or is scheduled. An action."""
    timeline, new = tree.timeline, desc.origin
    assert new
    waiting = [
        entry.synth
        for entry in timeline.pending()
        if isinstance(entry.synth, SynthNode) and not entry.action and entry.call < timeline.call
    ]
    for synth in [*tree.top.synths(), *waiting]:
        old = synth.desc.origin
        if old and old.family == new.family and old.serial < new.serial and not synth.playhead:
            timeline.run_in_turn(synth, swap, synth, desc, desc.definition.graph(), synthdef)


def swap(synth: SynthNode, desc: SynthDesc, graph: Graph, synthdef: LoadedSynthDef) -> None:
    """Crossfade a synth to another graph."""
    if _channels_heard(desc) != _channels_heard(synth.desc):  # its buses were laid out for those
        return
    # A hit that is dying away is left to it: struck again, it would be off the beat.
    if synth.has_ended or not (synth.is_waiting or synth.is_held()):
        return
    tree, timeline, old_node, old_graph = synth.tree, synth.tree.timeline, synth.id, synth.graph
    is_the_same = synth.synthdef is synthdef
    synth.desc, synth.synthdef, synth.graph = desc, synthdef, graph
    if is_the_same:
        return
    tree.automation.cancel(synth, synth.ramps.keys() - desc.controls.keys())
    synth.values = {
        name: kept
        for name, value in synth.values.items()
        if (kept := _carried(name, value, desc.controls.get(name))) is not None
    }
    if synth.is_waiting:
        return
    if (name := desc.definition.tempo_input) and name not in synth.values:
        tree.automation.follow_tempo(synth, name)
    del tree.nodes[old_node]
    synth.id = tree.resources.node_ids.take()
    tree.nodes[synth.id] = synth
    values = synth.values_at(timeline.seconds)
    if FADE_IN in synth.graph.controls:
        values[FADE_IN] = CROSSFADE_SECONDS
    if FADE in old_graph.controls:
        ending = wire.set_controls(old_node, {FADE: CROSSFADE_SECONDS})
    elif "gate" in old_graph.controls and old_graph.ends_itself:
        ending = wire.set_controls(old_node, {"gate": 0.0})
    else:
        ending = wire.element("/n_free", old_node)
    # If the old one has ended and we have not heard, there is no place for the new one either.
    start = wire.new_synth(synthdef.name, synth.id, wire.AFTER, old_node, values)
    timeline.emit(wire.quietly(start + ending))
    synth.started_at = timeline.seconds
    timeline.sent_ahead(synth, is_start=True)
    tree.check_width(synth)
    synth.claim_outputs()


def _channels_heard(desc: SynthDesc) -> int:
    return desc.definition.channels if isinstance(desc.definition, EffectDefinition) else 0


def _carried(name: str, value: wire.Value, control: Control | None) -> wire.Value | None:
    """A value as the new control can hold it."""
    if control is None:
        return value if name.startswith(HIDDEN) else None
    if isinstance(value, wire.Following):
        return value
    if isinstance(control.default, tuple):
        return value if isinstance(value, tuple) and len(value) == len(control.default) else None
    return float(min(max(value, control.low), control.high)) if isinstance(value, float) else None
