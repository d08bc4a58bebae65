"""Acting on what a live server tells us unasked: nodes that end, playheads, faults."""

import re
from typing import Any

from ...engine import wire
from ...engine.options import exhausted_option, how_to_raise
from ...graph.fitting import BLOWN
from ...graph.samples.playhead import REPORT
from ...runtime.gil import once_free
from ..nodes.inserts import EffectSynth
from ..nodes.synth import SynthNode
from ..nodes.tree import NodeTree
from .access import ServerAccess
from .timeline import LiveTimeline

_MISSING_NODE = re.compile(r"(Node|Group) (\d+) not found")


class ReplyHandlers:
    """They are called in the connection's thread."""

    def __init__(self, access: ServerAccess, timeline: LiveTimeline, tree: NodeTree) -> None:
        self._access, self._timeline, self._tree = access, timeline, tree
        access.connection.on("/n_end", lambda values: self.node_ended(values[0]))
        access.connection.on("/fail", self._failed)
        access.connection.on(REPORT, self._playhead_moved)
        access.connection.on(BLOWN, self._blown)

    def node_ended(self, number: int) -> None:
        timeline = self._timeline
        with once_free(timeline.lock):
            node = self._tree.nodes.get(number)
            if node is None:
                return
            for synth in [node] if isinstance(node, SynthNode) else node.synths():
                for ramp in synth.ramps.values():
                    timeline.immediate.add(None, timeline.emit, (ramp.freeing(),))
            if node is self._tree.top and (take := self._access.take):  # another client freed it
                take.add(timeline.clock(), [wire.quietly(wire.element("/n_free", node.id))])
            node.end()
            if isinstance(node, EffectSynth):
                timeline.immediate.add(None, node.owner.effect_ended, ())

    def _blown(self, values: list[Any]) -> None:
        if isinstance(synth := self._tree.nodes.get(values[0]), SynthNode):
            outcome = "started afresh" if isinstance(synth, EffectSynth) else "stopped"
            self._access.report(
                f"{synth.desc.name} blew up, and was {outcome}. Look for a filter beyond its "
                "range, runaway feedback or a division by zero"
            )

    def _playhead_moved(self, values: list[Any]) -> None:
        with once_free(self._timeline.lock):
            synth = self._tree.nodes.get(values[0])
            if isinstance(synth, SynthNode) and synth.playhead:
                synth.playhead.correct(values[2], self._timeline.clock())

    def _failed(self, values: list[Any]) -> None:
        command, reason = values[0], str(values[1] if len(values) > 1 else "").strip()
        if missing := _MISSING_NODE.fullmatch(reason):
            # sclang's Cmd-. frees every node, and a guest hears of it only in this way.
            self.node_ended(int(missing[2]))
            if self._timeline.clock() < self._timeline.nodes_missing_until:
                return
            reason += " (it has ended)"
        elif option := exhausted_option(reason):
            reason += f". {how_to_raise(option, is_ours=self._access.server is not None)}"
        self._access.report(f"The server refused {command}: {reason}")
