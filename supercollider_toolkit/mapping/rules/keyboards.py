"""The rule of a keyboard: polyphony, pedals, bends, pressure and MPE. Channels count from 0."""

import math
from dataclasses import dataclass, field
from enum import IntEnum

from .commands import Release, RuleOutput, Start, Update
from .voicing import Voicing

_MPE_BEND = 48.0
_BEND_RANGE, _MPE_ZONE, _NO_PARAMETER = (0, 0), (0, 6), (127, 127)


class CC(IntEnum):
    BANK = 0
    DATA = 6
    VOLUME = 7
    PAN = 10
    EXPRESSION = 11
    FINE_BANK = 32
    FINE_DATA = 38
    SUSTAIN = 64
    SOSTENUTO = 66
    TIMBRE = 74
    FINE_NRPN = 98
    NRPN = 99
    FINE_RPN = 100
    RPN = 101
    SOUND_OFF = 120
    RESET = 121
    NOTES_OFF = 123


@dataclass
class _Channel:
    bend_range: float
    bend: float = 0
    pressure: float = 0
    timbre: float | None = None
    is_sustained: bool = False
    is_sostenuto: bool = False
    parameter: tuple[int, int] = _NO_PARAMETER


@dataclass(eq=False)
class KeyVoice:
    number: int
    channel: int
    key: int
    velocity: float
    voicing: Voicing
    is_down: bool = True
    is_latched: bool = False
    is_released: bool = False


@dataclass
class KeyboardRule:
    """Turns keys into voices. `notes` has each key's pitch, or NaN if a tuning leaves it out."""

    voicing: Voicing | None
    limit: int
    bend_range: float
    notes: tuple[float, ...] = field(default=tuple(range(128)), repr=False)
    is_mpe: bool = False

    def __post_init__(self) -> None:
        # The oldest first. Released ones count too, since their tails cost as much.
        self._voices: list[KeyVoice] = []
        self._channels = [_Channel(self.bend_range) for _ in range(16)]
        # In an MPE zone, each member's master channel.
        self._masters: dict[int, int] = {}
        if self.is_mpe:
            self._set_zone(0, 15)

    def note_on(self, out: RuleOutput, channel: int, key: int, velocity: float) -> None:
        voicing = self._voicing_for(channel, key)
        if voicing is None or math.isnan(self.notes[key]):
            return
        for voice in self._voices:
            if voice.key == key and voice.channel == channel:
                self._release(out, voice)
        if len(self._voices) >= self.limit:
            stolen = min(self._voices, key=lambda each: (not each.is_released, each.is_down))
            self._voices.remove(stolen)
            out.do(Release(stolen.number, is_cut=True))
        voice = KeyVoice(out.new_voice(), channel, key, velocity, voicing)
        state = self._channels[channel]
        self._voices.append(voice)
        values = self._pitch(voice)
        if voicing.pressure:
            values |= voicing.pressure.values(state.pressure)
        if voicing.timbre and state.timbre is not None:
            values |= voicing.timbre.values(state.timbre)
        out.do(Start(voicing.target, voice.number, self._level(out, voice) | values))

    def note_off(self, out: RuleOutput, channel: int, key: int) -> None:
        for voice in self._voices:
            if voice.is_down and voice.key == key and voice.channel == channel:
                voice.is_down = False
                self._release_unless_held(out, voice)

    def pitch_bend(self, out: RuleOutput, channel: int, amount: float) -> None:
        """From -1 to 1."""
        self._channels[channel].bend = amount
        for voice in self._moved_by(channel):
            if values := self._pitch(voice):
                out.do(Update(voice.number, values))

    def aftertouch(
        self, out: RuleOutput, channel: int, position: float, key: int | None = None
    ) -> None:
        if key is None:
            self._channels[channel].pressure = position
        for voice in self._moved_by(channel):
            if voice.is_down and key in (None, voice.key) and voice.voicing.pressure:
                out.do(Update(voice.number, voice.voicing.pressure.values(position)))

    def control_change(self, out: RuleOutput, channel: int, number: int, value: int) -> None:
        state = self._channels[channel]
        match number:
            case CC.SUSTAIN:
                state.is_sustained = value > 63
            case CC.SOSTENUTO:
                self._set_sostenuto(channel, value > 63)
            case CC.TIMBRE:
                state.timbre = value / 127
                for voice in self._moved_by(channel):
                    if voice.voicing.timbre:
                        out.do(Update(voice.number, voice.voicing.timbre.values(state.timbre)))
            case CC.RPN:
                state.parameter = (value, state.parameter[1])
            case CC.FINE_RPN:
                state.parameter = (state.parameter[0], value)
            case CC.NRPN | CC.FINE_NRPN:
                state.parameter = _NO_PARAMETER
            case CC.DATA | CC.FINE_DATA:
                self._enter_data(channel, value, number == CC.FINE_DATA)
            case CC.RESET:
                self._set_sostenuto(channel, False)
                self._channels[channel] = _Channel(state.bend_range)
                self.pitch_bend(out, channel, 0)
            case CC.SOUND_OFF:
                for voice in self._on(channel):
                    self._voices.remove(voice)
                    out.do(Release(voice.number, is_cut=True))
            case _ if number >= CC.NOTES_OFF:  # a panic button must work with a stuck pedal too
                for voice in self._on(channel):
                    self._release(out, voice)
        if number in (CC.SUSTAIN, CC.SOSTENUTO, CC.RESET):
            for voice in self._on(channel):
                self._release_unless_held(out, voice)

    def release_all(self, out: RuleOutput, is_final: bool) -> None:
        for voice in self._voices:
            self._release(out, voice)
        self._channels = [_Channel(state.bend_range) for state in self._channels]

    def _voicing_for(self, channel: int, key: int) -> Voicing | None:
        return self.voicing

    def _level(self, out: RuleOutput, voice: KeyVoice) -> dict[str, float]:
        return voice.voicing.level(out, voice.velocity)

    def _pitch(self, voice: KeyVoice) -> dict[str, float]:
        if voice.voicing.pitch is None:
            return {}
        bend = sum(state.bend * state.bend_range for state in self._states(voice))
        return voice.voicing.pitch.values(self.notes[voice.key] + bend)

    def _states(self, voice: KeyVoice) -> list[_Channel]:
        channels = {voice.channel, self._masters.get(voice.channel, voice.channel)}
        return [self._channels[channel] for channel in channels]

    def _on(self, channel: int) -> list[KeyVoice]:
        master_of = self._masters.get
        return [each for each in self._voices if channel in (each.channel, master_of(each.channel))]

    def _moved_by(self, channel: int) -> list[KeyVoice]:
        """A member channel is got ready for its next note while its last still rings."""
        return [each for each in self._on(channel) if each.is_down or channel not in self._masters]

    def _set_sostenuto(self, channel: int, is_down: bool) -> None:
        state = self._channels[channel]
        if is_down != state.is_sostenuto:
            state.is_sostenuto = is_down
            for voice in self._on(channel):
                voice.is_latched = is_down and voice.is_down

    def _release_unless_held(self, out: RuleOutput, voice: KeyVoice) -> None:
        is_sustained = any(state.is_sustained for state in self._states(voice))
        if not (voice.is_down or voice.is_latched or is_sustained):
            self._release(out, voice)

    def _release(self, out: RuleOutput, voice: KeyVoice) -> None:
        if not voice.is_released:
            voice.is_down, voice.is_released = False, True
            out.do(Release(voice.number, may_ring=voice.voicing.may_ring))

    def _enter_data(self, channel: int, value: int, is_fine: bool) -> None:
        state = self._channels[channel]
        if state.parameter == _BEND_RANGE:
            semitones = int(state.bend_range) + value / 100 if is_fine else value
            master = self._masters.get(channel)
            members = [member for member, its in self._masters.items() if its == master]
            for each in (channel, *members):
                self._channels[each].bend_range = semitones
        elif state.parameter == _MPE_ZONE and channel in (0, 15) and not is_fine:
            self._set_zone(channel, min(value, 15))

    def _set_zone(self, master: int, size: int) -> None:
        for member in [each for each, its in self._masters.items() if master in (its, each)]:
            del self._masters[member]
            self._channels[member].bend_range = self.bend_range
        for step in range(1, size + 1):
            self._masters[member := abs(master - step)] = master
            self._channels[member].bend_range = _MPE_BEND
