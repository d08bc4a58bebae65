"""Noticing a loop that keeps starting voices which never end."""

import math
from typing import Any

from ..core.timeline import Entry
from ..nodes.synth import PersistentSynth, SynthNode

# Voices may last from so many iterations. One iteration, or a loop that releases some of its
# voices, may hold them from so many moments.
_MOST_ITERATIONS, _MOST_NOTE_STARTS = 5, 32


class PileUpCheck:
    """Watches the voices of one loop, and warns once."""

    def __init__(self, loop: str) -> None:
        self._loop = loop
        # The first beat of the iteration that each belongs to.
        self._voices: dict[SynthNode, float] | None = {}
        self._checked_at = -math.inf
        self._ends_some = False

    def add(self, synth: SynthNode, iteration: float) -> None:
        """Count a voice that has started with no `dur`. Call it from inside an action."""
        if (voices := self._voices) is None or not _is_endless(synth):
            return
        voices[synth] = iteration
        if synth.started_at == self._checked_at:
            return
        self._checked_at = synth.started_at
        self._drop([each for each in voices if not _is_endless(each)])
        if self._are_too_many(synth):
            pending = synth.tree.timeline.pending()
            self._drop([each.synth for each in pending if _is_an_ending(each)])
        if self._are_too_many(synth):
            self._voices = None
            advice = (
                "A sample that is given beats= or loop=1 repeats until it is released. Give it "
                "loop=0 to play it once, or a dur"
                if synth.playhead
                else "Give each note a dur, or release it"
            )
            synth.tree.timeline.warn(
                f"Loop {self._loop!r} keeps starting {synth.desc.name} voices that never end, and "
                f"{len(voices)} have piled up. {advice}"
            )

    def _drop(self, synths: list[Any]) -> None:
        for synth in synths:
            if self._voices and self._voices.pop(synth, None) is not None:
                self._ends_some = True

    def _are_too_many(self, latest: SynthNode) -> bool:
        voices = self._voices or {}
        starts = len({each.started_at for each in voices})
        layers = starts if latest.playhead else len(set(voices.values()))
        return starts > _MOST_NOTE_STARTS or (layers > _MOST_ITERATIONS and not self._ends_some)


def _is_an_ending(entry: Entry) -> bool:
    synth = entry.synth
    return isinstance(synth, SynthNode) and entry.action in (synth.release, synth.kill)


def _is_endless(synth: SynthNode) -> bool:
    if isinstance(synth, PersistentSynth) or not synth.is_held():
        return False
    if synth.playhead:
        return synth.playhead.ends_at() == math.inf
    return synth.graph.waits_for_release
