"""Turning the messages of all sixteen channels into commands for voices."""

import math
from collections.abc import Callable, Iterable
from enum import IntEnum

from ...instruments import player, sampler
from ...mapping.rules.commands import Release, RuleOutput, Update
from ...mapping.rules.keyboards import CC, KeyboardRule, KeyVoice
from ...mapping.rules.voicing import Voicing
from ...mapping.targets.executor import CommandExecutor
from ...mapping.targets.mappings import player_for
from ...session.sounds.places import Place
from ..messages import CONTROL, PROGRAM, SYSEX
from ..routing import play_on
from . import sysex
from .settings import Settings
from .sounds import SoundChoice

VIBRATO_HZ = 5.0

_VOICES = 128
_USUAL_BEND_RANGE = 2
_SOFT_PEDAL_VELOCITY = 0.6
_BEND_RANGE, _COARSE_TUNING = (0, 0), (0, 2)
_PARAMETERS = {(0, 1): "fine_tuning", _COARSE_TUNING: "coarse_tuning", (0, 5): "modulation_range"}


class _CC(IntEnum):
    MODULATION = 1
    SOFT_PEDAL = 67
    REVERB = 91
    INCREMENT = 96
    DECREMENT = 97


class Synthesizer(KeyboardRule):
    """Plays a file's messages on `out`. Each channel's notes go to the place that it is given."""

    def __init__(
        self, sounds: SoundChoice, place_of: Callable[[int], Place], out: CommandExecutor
    ) -> None:
        super().__init__(None, _VOICES, _USUAL_BEND_RANGE)
        self.out = out
        self.settings = Settings()
        self._sounds = sounds
        self._place_of = place_of
        self._voicings: dict[tuple[int, bool, str, int], Voicing] = {}
        self._panned: set[int] = set()
        self._vibrato = 0.0

    def play(self, data: bytes) -> None:
        kind, channel = data[0] & 0xF0, data[0] & 0x0F
        if kind == SYSEX:
            self._obey(data)
        elif kind == PROGRAM:
            self.settings.parts[channel].program = data[1]
        else:
            play_on(self, self.out, data)
            if kind == CONTROL:
                self._control(channel, data[1], data[2])

    def vibrating(self) -> list[KeyVoice]:
        """The voices that the modulation wheel moves."""
        parts = self.settings.parts
        return [
            voice
            for voice in self._voices
            if not voice.is_released and parts[voice.channel].modulation and voice.voicing.pitch
        ]

    def vibrate(self, seconds: float) -> None:
        """Bring the vibrato to this time. It is sent in steps, so that any instrument has it."""
        self._vibrato = math.sin(math.tau * VIBRATO_HZ * seconds)
        self._retune(self.vibrating())

    def note_on(self, out: RuleOutput, channel: int, key: int, velocity: float) -> None:
        if choked := self._sounds.choked_by(self.settings, channel, key):
            for voice in [each for each in self._on(channel) if each.key in choked]:
                self._voices.remove(voice)
                out.do(Release(voice.number, is_cut=True))
        is_soft = self.settings.parts[channel].is_soft
        super().note_on(out, channel, key, velocity * _SOFT_PEDAL_VELOCITY if is_soft else velocity)

    def _obey(self, message: bytes) -> None:
        before, self.settings = self.settings, sysex.obey(self.settings, message)
        for channel in range(16 * (self.settings is not before)):
            self._channels[channel].bend_range = _USUAL_BEND_RANGE
            self.control_change(self.out, channel, CC.RESET, 0)
        sounding = [voice for voice in self._voices if not voice.is_released]
        self._retune(sounding)
        self._relevel(sounding)

    def _control(self, channel: int, number: int, value: int) -> None:
        part = self.settings.parts[channel]
        match number:
            case CC.BANK:
                part.bank = value
            case CC.VOLUME:
                part.volume = value
            case CC.EXPRESSION:
                part.expression = value
            case CC.PAN:
                part.pan = value
            case _CC.MODULATION:
                part.modulation = value
            case _CC.SOFT_PEDAL:
                part.is_soft = value > 63
            case _CC.REVERB:
                part.reverb = value
            case CC.RESET:
                part.expression, part.modulation, part.is_soft = 127, 0, False
            case CC.DATA | CC.FINE_DATA:
                self._enter_parameter(channel, value, number == CC.FINE_DATA)
            case _CC.INCREMENT | _CC.DECREMENT:
                self._step_parameter(channel, 1 if number == _CC.INCREMENT else -1)
        if number in (CC.VOLUME, CC.EXPRESSION, CC.PAN, CC.RESET):
            self._relevel(self._on(channel))
        if number in (
            _CC.MODULATION,
            CC.RESET,
            CC.DATA,
            CC.FINE_DATA,
            _CC.INCREMENT,
            _CC.DECREMENT,
        ):
            self._retune(self._on(channel))

    def _enter_parameter(self, channel: int, value: int, is_fine: bool) -> None:
        part = self.settings.parts[channel]
        if name := _PARAMETERS.get(self._channels[channel].parameter):
            setattr(part, name, getattr(part, name) & ~127 | value if is_fine else value << 7)

    def _step_parameter(self, channel: int, step: int) -> None:
        """By a cent of the bend's range, a semitone of the coarse tuning, or else the last bit."""
        part, state = self.settings.parts[channel], self._channels[channel]
        if state.parameter == _BEND_RANGE:
            state.bend_range = max(round(100 * state.bend_range) + step, 0) / 100
        elif name := _PARAMETERS.get(state.parameter):
            step <<= 7 * (state.parameter == _COARSE_TUNING)
            setattr(part, name, min(max(getattr(part, name) + step, 0), (1 << 14) - 1))

    def _retune(self, voices: Iterable[KeyVoice]) -> None:
        for voice in voices:
            if not voice.is_released and (values := self._pitch(voice)):
                self.out.do(Update(voice.number, values))

    def _relevel(self, voices: Iterable[KeyVoice]) -> None:
        for voice in voices:
            if not voice.is_released and (values := self._level(self.out, voice)):
                self.out.do(Update(voice.number, values))

    def _voicing_for(self, channel: int, key: int) -> Voicing | None:
        sound, is_drum = self._sounds.of(self.settings, channel, key)
        if not sound:
            return None
        place = self._place_of(channel)
        if (identity := (id(sound[0]), is_drum, str(sound[1]), id(place))) not in self._voicings:
            number = len(self._voicings)
            played = player_for(place, sound[0], player if is_drum else sampler, sound[1])
            self.out.targets[number] = played
            self._voicings[identity] = played.voicing(number, is_pitched=not is_drum)
            if "pan" in played.instrument.controls:
                self._panned.add(number)
        return self._voicings[identity]

    def _pitch(self, voice: KeyVoice) -> dict[str, float]:
        if voice.voicing.pitch is None:
            return {}
        bend = sum(state.bend * state.bend_range for state in self._states(voice))
        bend += self._vibrato * self.settings.vibrato(voice.channel)
        note = voice.key + self.settings.detuning(voice.channel, voice.key)
        return voice.voicing.pitch.values(note + bend)

    def _level(self, out: RuleOutput, voice: KeyVoice) -> dict[str, float]:
        values = voice.voicing.level(out, voice.velocity, self.settings.gain(voice.channel))
        pan = self.settings.parts[voice.channel].pan
        if pan is not None and voice.voicing.target in self._panned:
            values["pan"] = max((pan - 64) / 63, -1.0)
        return values
