"""The effects that a song plays through: its level, and a reverb with a send for each channel."""

from contextlib import ExitStack

from ...effects import reverb
from ...effects.song_mixing import REVERB_SEND, SONG_LEVEL
from ...runtime.handles import impl
from ...session import Effect, Fx
from ...session.base import BaseSession
from ...session.sounds import places
from ...session.sounds.places import Place
from ...session.sounds.synthdefs import new_handle
from .rehearsal import Rehearsal
from .settings import Settings

_SEND, _LEVEL = new_handle(Effect, REVERB_SEND), new_handle(Effect, SONG_LEVEL)
_HALL_SECONDS = 1.8
_FULL_SEND = 0.7
# A song that cannot come above the first is left alone. Others are brought down to the second.
_SAFE_PEAK, _WANTED_PEAK = 0.4, 0.85


class Mixer:
    """Made in the song's loop. Its effects are open until `effects` is closed."""

    def __init__(self, session: BaseSession, rehearsal: Rehearsal, effects: ExitStack) -> None:
        self._session, self._effects = session, effects
        self._dry = places.current_place(session)
        self._sends: dict[int, Fx] = {}
        self._places: dict[int, Place] = {}
        self._levels = dict.fromkeys(rehearsal.reverberant, 0)
        if rehearsal.most > _SAFE_PEAK:
            gain = min(_WANTED_PEAK / rehearsal.likely, 1)
            self._dry = self._inside(_LEVEL(gain=gain), self._dry)
        if rehearsal.reverberant:
            assert self._dry.insert  # a loop has its channel strip
            hall = self._inside(reverb(mix=1, decay=_HALL_SECONDS), self._dry)
            for channel in rehearsal.reverberant:
                self._sends[channel] = _SEND(dry=self._dry.insert.bus)
                self._places[channel] = self._inside(self._sends[channel], hall)

    def place_of(self, channel: int) -> Place:
        return self._places.get(channel, self._dry)

    def follow(self, settings: Settings) -> None:
        for channel, level in self._levels.items():
            if (wanted := settings.parts[channel].reverb) != level:
                self._levels[channel] = wanted
                self._sends[channel].ctl(level=_FULL_SEND * wanted / 127)

    def _inside(self, effect: Fx, outside: Place) -> Place:
        places.enter(outside)
        self._effects.callback(places.leave)
        self._effects.enter_context(effect)
        return places.current_place(self._session)


def load_effects(session: BaseSession, rehearsal: Rehearsal) -> None:
    """Load what a song's mixer will need, so that its first notes are on time."""
    needed = [_LEVEL] * (rehearsal.most > _SAFE_PEAK) + [reverb, _SEND] * bool(
        rehearsal.reverberant
    )
    with session.preparing():
        for effect in needed:
            impl(effect).load(session.resources)
