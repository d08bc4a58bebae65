"""Routing a sound to a side input."""

import os
from abc import ABC, abstractmethod

from ...audio import Audio
from ...engine.wire import Value
from ...errors import ControlError
from ...graph.definition import Definition
from ...graph.effect import KeyedEffectDefinition
from ...graph.fitting import TAP
from ...graph.side_inputs import UNPLUGGED, input_number
from ...runtime.handles import unwrap
from ..base import BaseSession
from ..core.allocators import Lease
from ..nodes.checker import ControlSource
from .buses import BusImpl
from .inputs import AudioInputImpl
from .places import top_place
from .sample_data import SampleImpl, as_sample
from .voices import PLAYER, Voice, make_voice


class SidechainSource(ABC):
    """Something else that a side input can listen to: a loop."""

    session: BaseSession

    @abstractmethod
    def side_bus(self) -> Lease | None:
        """The stereo bus that carries its sound, unless it has ended."""


_RECORDED = (str, os.PathLike, Audio, SampleImpl)
_PLAYING = (Voice, SidechainSource, BusImpl, AudioInputImpl)


class Sidechain(ControlSource):
    """What was given to a side input."""

    def __init__(self, name: str, given: object) -> None:
        is_default = isinstance(given, tuple) and given == (UNPLUGGED, UNPLUGGED)
        self._given = source = None if is_default else unwrap(given)
        if not (source is None or isinstance(source, (*_RECORDED, *_PLAYING))):
            raise ControlError(
                f"{name} takes a sound file, an Audio, a sample, a playing synth or loop, a bus "
                f"or sc.audio_input(), not {given!r:.80}"
            )
        if isinstance(source, BusImpl) and source.rate != "audio":
            raise ControlError(f"{name} needs an audio bus, not a control bus")

    def as_value(
        self, session: BaseSession, definition: Definition, name: str
    ) -> tuple[Value, object]:
        given = self._given
        if given is None:
            return (UNPLUGGED, UNPLUGGED), None
        if isinstance(definition, KeyedEffectDefinition):  # it may be playing without a key
            session.resources.synthdefs.get(definition.graph())
        if isinstance(given, _RECORDED):
            return _played(session, as_sample(given))
        if given.session is not session:
            raise ControlError(f"What was given as {name} belongs to another session")
        if isinstance(given, AudioInputImpl):
            right = given.first + (given.channels > 1)
            return (input_number(given.first), input_number(right)), None
        if isinstance(given, BusImpl):
            first = given.lease.number
            return (float(first), float(first + (given.channels > 1))), given.lease
        bus = _tapped(given) if isinstance(given, Voice) else given.side_bus()
        bus = bus or session.resources.lease_audio_bus(2)  # what has ended is heard as silence
        return _pair(bus), bus


def _pair(bus: Lease) -> Value:
    return float(bus.number), float(bus.number + 1)


def _played(session: BaseSession, sample: SampleImpl) -> tuple[Value, object]:
    """Play a sample onto a private bus, for as long as anything listens."""
    bus = BusImpl(session, "audio", max(sample.channels, 2))
    voice = make_voice(PLAYER, {"sample": sample, "out": bus}, top_place(session)).submit_start()
    playing = session.resources.when_dropped(lambda: session.tree.dismiss(voice))
    return _pair(bus.lease), (bus, playing)


def _tapped(voice: Voice) -> Lease | None:
    """Have a synth write a copy of its sound to one bus, for all who listen."""
    session = voice.session
    with session.lock:
        if voice.has_ended:
            return None
        bus = voice.held.get(TAP)
        if not isinstance(bus, Lease):
            bus = session.resources.lease_audio_bus(2)
            voice.hold({TAP: bus})
    session.submit(voice, voice.set, {TAP: float(bus.number)}, None, True)
    return bus
