"""Which sound plays each note of a MIDI file."""

from collections.abc import Mapping
from typing import Any

from ... import instruments
from ...errors import UsageError, whole
from ..general_midi import CHOKES, DRUMS, Sound, sound_of
from .settings import Settings


class SoundChoice:
    """What `play` was given as `instrument` and `drums`."""

    def __init__(self, instrument: Any, drums: Any) -> None:
        self._is_by_channel = isinstance(instrument, Mapping)
        if self._is_by_channel:
            chosen = {whole("A channel", key, 1, 16) - 1: each for key, each in instrument.items()}
        else:
            chosen = {} if instrument is None else dict.fromkeys(range(16), instrument)
        self._chosen = chosen
        if drums is instruments.kit:  # which is what General MIDI's drums are played on
            drums = True
        if not isinstance(drums, bool | Mapping):
            raise UsageError(f"drums is True, False, or a dict of sounds by note; not {drums!r}")
        self._kit: dict[int, Sound] | None = DRUMS if drums is True else None
        if isinstance(drums, Mapping):
            self._kit = {
                whole("A drum's note", note, 0, 127): (each, {}) for note, each in drums.items()
            }

    def of(self, settings: Settings, channel: int, key: int) -> tuple[Sound | None, bool]:
        """The sound, unless the note is to be silent, and whether it is a drum."""
        is_named = self._is_by_channel and channel in self._chosen
        if self._kit is not None and settings.plays_drums(channel) and not is_named:
            return self._kit.get(key), True
        if channel in self._chosen:
            return (self._chosen[channel], {}) if self._chosen[channel] else None, False
        return sound_of(settings.parts[channel].program), False

    def choked_by(self, settings: Settings, channel: int, key: int) -> set[int]:
        """The other keys of the channel that this one silences, as a closed hi-hat does an open."""
        is_drum = key in CHOKES and self._kit is DRUMS and self.of(settings, channel, key)[1]
        return CHOKES[key] if is_drum else set()
