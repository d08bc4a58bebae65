"""Noticing a loop that keeps starting voices which never end."""

import math
from weakref import WeakKeyDictionary

from ..nodes.synth import PersistentSynth, SynthNode

# Voices may last from so many iterations, and one iteration may hold notes from so many moments.
# Layers that overlap on purpose stay under that.
_MOST_ITERATIONS, _MOST_NOTE_STARTS = 5, 32


class PileUpCheck:
    """Watches the voices of one loop, and warns once."""

    def __init__(self, loop: str) -> None:
        self._loop = loop
        # The first beat of the iteration that each belongs to.
        self._voices: WeakKeyDictionary[SynthNode, float] | None = WeakKeyDictionary()
        self._checked_at = -math.inf

    def add(self, synth: SynthNode, iteration: float) -> None:
        """Count a voice that has started with no `dur`. Call it from inside an action."""
        if (voices := self._voices) is None or not _is_endless(synth):
            return
        voices[synth] = iteration
        if synth.started_at == self._checked_at:
            return
        self._checked_at = synth.started_at
        for ended in [each for each in voices if not _is_endless(each)]:
            del voices[ended]
        starts = len({each.started_at for each in voices})
        most = _MOST_ITERATIONS if synth.playhead else _MOST_NOTE_STARTS
        if starts > most or len(set(voices.values())) > _MOST_ITERATIONS:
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


def _is_endless(synth: SynthNode) -> bool:
    if isinstance(synth, PersistentSynth) or not synth.is_held():
        return False
    if synth.playhead:
        return synth.playhead.ends_at() == math.inf
    return synth.graph.waits_for_release
