"""The groups, limiters and frame counter around the music on a live server."""

from dataclasses import replace
from typing import NamedTuple

from ...engine import wire
from ...graph.system.frame_counter import COUNTER, MARK, ClockSlot
from ...graph.system.mixing import SET_ASIDE, limiter
from ...graph.system_synths import SystemSynth
from ..core.allocators import Share
from ..core.resources import Resources


class ReservedBuses(NamedTuple):
    """The master section's own buses. A share too small for an audio bus does without."""

    slots: int
    recorder: int
    no_memory: int
    marker: int | None
    aside: int | None


def reserve(share: Share, is_shared: bool) -> tuple[Share, ReservedBuses]:
    audio, control = share.audio_buses, share.control_buses[: -len(ClockSlot) - 1]
    marker = aside = None
    if audio:
        audio, marker = audio[:-1], audio[-1]
    if is_shared and len(audio) >= 2:
        audio, aside = audio[:-2], audio[-2]
    slots = control.stop
    # From the end that is handed out last.
    control, no_memory = (
        (control[1:], control[0]) if share.from_top else (control[:-1], control[-1])
    )
    reserved = ReservedBuses(slots, slots + len(ClockSlot), no_memory, marker, aside)
    return replace(share, audio_buses=audio, control_buses=control), reserved


class Master:
    """Builds the group `home`: other clients' sound set aside, the music, limiters, the clock."""

    def __init__(self, resources: Resources, reserved: ReservedBuses, outputs: int) -> None:
        self.reserved = reserved
        self.outputs = outputs
        self._resources = resources
        self.home, self.inside, self._marks = (resources.node_ids.take() for _ in range(3))
        self.groups = wire.element(
            "/g_new", self.home, wire.HEAD, 0, self.inside, wire.TAIL, self.home
        )
        self.without_clock = self.whole = b""
        # The mark is made again with every probe, so it can be spared.
        self.freeing_the_mark = wire.quietly(wire.element("/g_freeAll", self._marks))

    def build(self) -> None:
        """Work out the commands that make it. The server refuses what it has already."""
        reserved = self.reserved
        sound = [self.groups]
        aside = reserved.aside if self.outputs > 1 else None
        if aside is not None:
            sound.append(self._synth(SET_ASIDE, wire.HEAD, aside=aside))
        for first in range(0, self.outputs, 2):
            synth = limiter(min(self.outputs - first, 2))
            kept = -1 if first or aside is None else aside
            sound.append(self._synth(synth, wire.TAIL, first=first, aside=kept))
        clock = []
        if reserved.marker is not None:
            self._name(MARK)
            clock = [
                wire.element("/g_new", self._marks, wire.TAIL, self.home),
                self._synth(COUNTER, wire.TAIL, slots=reserved.slots, marker=reserved.marker),
                self.mark(0),
            ]
        self.without_clock = wire.quietly(b"".join(sound))
        self.whole = self.without_clock + wire.quietly(b"".join(clock))

    def mark(self, ticket: int) -> bytes:
        """The command that replaces the clock's mark. It has no id, so no client is told of it."""
        slots, marker = self.reserved.slots, self.reserved.marker
        if marker is None:
            return b""
        values = {"slots": float(slots), "marker": float(marker), "ticket": float(ticket)}
        start = wire.new_synth(self._name(MARK), -1, wire.HEAD, self._marks, values)
        return wire.element("/g_freeAll", self._marks) + start

    def _name(self, synth: SystemSynth) -> str:
        return self._resources.synthdefs.get(synth.graph).name

    def _synth(self, synth: SystemSynth, where: int, **numbers: int) -> bytes:
        values = {name: float(number) for name, number in numbers.items()}
        node = self._resources.node_ids.take()
        return wire.new_synth(self._name(synth), node, where, self.home, values)
