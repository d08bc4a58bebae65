"""Telling which graph crashed a live server, so that it does not crash the next one too."""

from collections.abc import Iterable
from typing import TYPE_CHECKING
from weakref import WeakSet

from ...graph.controls import HIDDEN
from ...graph.definition import BuiltinDefinition
from ...graph.scsyndef import Graph
from ..core.timeline import MARGIN, Timeline

if TYPE_CHECKING:
    from .synth import SynthNode

# A graph that crashes the server mostly does so in its first block, but the news takes a while.
_RECENT_SECONDS = 2.0


class Suspects:
    """A graph that had just started before two crashes in a row is `barred` from playing."""

    def __init__(self, timeline: Timeline) -> None:
        self.barred: WeakSet[Graph] = WeakSet()
        self._timeline = timeline
        self._last: WeakSet[Graph] = WeakSet()

    def after_crash(self, synths: Iterable["SynthNode"]) -> str:
        """End the synths that are to blame, and return what to say of them. Hold the lock."""
        now = self._timeline.clock()
        recent = [
            synth
            for synth in sorted(synths, key=lambda synth: -synth.started_at)
            if now - _RECENT_SECONDS < synth.started_at < now + MARGIN
            and not isinstance(synth.desc.definition, BuiltinDefinition)
            and not synth.graph.name.startswith(HIDDEN)
        ]
        again = [synth for synth in recent if synth.graph in self._last]
        self._last = WeakSet(synth.graph for synth in recent)
        if not again:
            return f", just after {_names(recent)} had started" if recent else ""
        # They may have been brought back together. The one that the user began last is likeliest.
        culprit = max(again, key=lambda synth: (_needs_a_scope(synth.graph), synth.id))
        self.barred.add(culprit.graph)
        for synth in again:
            if synth.graph is culprit.graph:
                synth.end()
        return (
            f", once more just after {culprit.desc.name} had started. That is taken to crash it, "
            "and is left out until it is defined or loaded again"
        )


def _needs_a_scope(graph: Graph) -> bool:
    """ScopeOut2 writes to shared memory, and does not check that the engine has any."""
    return "ScopeOut2" in graph.ugen_names


def _names(synths: list["SynthNode"]) -> str:
    return ", ".join(list(dict.fromkeys(synth.desc.name for synth in synths))[:3])
