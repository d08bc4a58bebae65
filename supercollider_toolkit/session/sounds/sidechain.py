"""Leading a sound to a side input."""

import os
from typing import TYPE_CHECKING

from ...audio import Audio
from ...engine.wire import Value
from ...errors import ControlError
from ...graph.definition import Definition
from ...graph.fitting import TAP
from ...graph.side_inputs import UNPLUGGED, input_number
from ..core.allocators import Lease
from ..looping.loop import Loop
from ..nodes.synth import Synth
from . import places
from .buses import Bus
from .inputs import AudioInput
from .playback import player
from .samples import Sample, as_sample

if TYPE_CHECKING:
    from ..base import Session

_RECORDED = (str, os.PathLike, Audio, Sample)
_PLAYING = (Synth, Loop, Bus, AudioInput)


class Side:
    """What was given to a side input, as a resource."""

    def __init__(self, name: str, given: object) -> None:
        if not (given is None or isinstance(given, (*_RECORDED, *_PLAYING))):
            raise ControlError(
                f"{name} takes a sound file, an Audio, a sample, a playing synth or loop, a bus "
                f"or sc.audio_input(), not {given!r:.80}"
            )
        if isinstance(given, Bus) and given.rate != "audio":
            raise ControlError(f"{name} needs an audio bus, not a control bus")
        self._given = given

    def _as_value(
        self, session: "Session", definition: Definition, name: str
    ) -> tuple[Value, object]:
        given = self._given
        if given is None:
            return (UNPLUGGED, UNPLUGGED), None
        if isinstance(given, _RECORDED):
            return _played(session, as_sample(given))
        if given._session is not session:
            raise ControlError(f"What was given as {name} belongs to another session")
        if isinstance(given, AudioInput):
            right = given.first + (given.channels > 1)
            return (input_number(given.first), input_number(right)), None
        if isinstance(given, Bus):
            return (float(given.index), float(given.index + (given.channels > 1))), given._lease
        bus = _tapped(given) if isinstance(given, Synth) else _before_the_fader(given)
        bus = bus or session.lease(session.audio_buses, 2)  # what has ended is heard as silence
        return _pair(bus), bus


def _pair(bus: Lease) -> Value:
    return float(bus.number), float(bus.number + 1)


def _played(session: "Session", sample: Sample) -> tuple[Value, object]:
    """Unheard, and for as long as anything listens."""
    bus = Bus(session, "audio", max(sample.channels, 2))
    places.enter(session.top_place)
    try:
        synth = player._start({"sample": sample, "out": bus})
    finally:
        places.leave()
    return _pair(bus._held()), (bus, Lease(0, lambda: session.dismiss(synth), session.returns))


def _tapped(synth: Synth) -> Lease | None:
    """It sounds on as before, and writes a copy to one bus for all who listen."""
    session = synth._session
    with session.lock:
        if synth._ended:
            return None
        bus = synth._held.get(TAP)
        if not isinstance(bus, Lease):
            bus = session.lease(session.audio_buses, 2)
            synth._hold({TAP: bus})
    session.submit(synth, synth._set, {TAP: float(bus.number)}, None, True)
    return bus


def _before_the_fader(loop: Loop) -> Lease | None:
    strips = loop._strips()
    return strips[-1].heard if strips else None
