"""From a MIDI message to its rule."""

from typing import Any

from ..mapping.rules.commands import Source
from ..mapping.rules.keyboards import CC, KeyboardRule
from ..mapping.rules.knobs import Knob
from ..mapping.rules.pads import Pad, Switch
from ..mapping.rules.routing import Router
from ..mapping.rules.taper import STEP
from .messages import (
    BEND,
    CONTROL,
    KEY_PRESSURE,
    NOTE_OFF,
    NOTE_ON,
    PRESSURE,
    RESET,
    bend_amount,
    is_whole,
)

_FINE = 32
_PEDALS = (CC.SUSTAIN, CC.SOSTENUTO)
# These come with a change of preset, not from a hand on a knob.
_UNLEARNT = {CC.BANK, CC.FINE_BANK, *range(CC.FINE_NRPN, CC.RPN + 1), *range(CC.SOUND_OFF, 128)}


def play_on(keyboard: KeyboardRule, out: Any, data: bytes) -> None:
    kind, channel = data[0] & 0xF0, data[0] & 0x0F
    if kind == NOTE_ON and data[2]:
        keyboard.note_on(out, channel, data[1], data[2] / 127)
    elif kind in (NOTE_ON, NOTE_OFF):
        keyboard.note_off(out, channel, data[1])
    elif kind == CONTROL:
        keyboard.control_change(out, channel, data[1], data[2])
    elif kind == BEND:
        keyboard.pitch_bend(out, channel, bend_amount(data))
    elif kind == PRESSURE:
        keyboard.aftertouch(out, channel, data[1] / 127)
    elif kind == KEY_PRESSURE:
        keyboard.aftertouch(out, channel, data[2] / 127, data[1])


class MidiRouter(Router):
    """Sends each message to its rule. What a knob or a pad has taken does not reach the keys."""

    def feed(self, message: bytes) -> None:
        if not is_whole(message):
            if message[:1] == bytes([RESET]):
                self.release_all(is_final=True)
            return None
        kind, channel = message[0] & 0xF0, message[0] & 0x0F
        if kind == NOTE_ON and message[2]:
            return self._note_on(channel, message)
        # A pedal may have gone down before it was mapped, or learnt.
        is_pedal_up = kind == CONTROL and message[1] in _PEDALS and message[2] < 64
        if not self._turn(kind, channel, message) or is_pedal_up:
            for source, keyboard in self._rules_of("keys"):
                if source.channel in (None, channel):
                    play_on(keyboard, self.out, message)
        pads: list[Any]
        if kind in (NOTE_ON, NOTE_OFF, KEY_PRESSURE):
            # One for every channel may be down from before this channel got its own.
            pads = [self._rules.get(Source("note", message[1], each)) for each in (channel, None)]
        elif kind == PRESSURE or (kind == CONTROL and message[1] >= CC.SOUND_OFF):
            mapped = self._rules_of("note")
            pads = [pad for source, pad in mapped if source.channel in (None, channel)]
        else:
            return None
        for pad in filter(None, pads):
            if kind in (PRESSURE, KEY_PRESSURE):
                pad.aftertouch(self.out, message[-1] / 127)
            elif kind != CONTROL or message[1] not in (CC.RESET, CC.RESET + 1):
                pad.release_all(self.out, is_final=kind == CONTROL)

    def _rule(self, kind: str, number: int, channel: int) -> Any:
        rules: dict[Any, Any] = self._rules
        return rules.get((kind, number, channel)) or rules.get((kind, number, None))

    def _note_on(self, channel: int, message: bytes) -> None:
        if self._learning:
            self._learn(Source("note", message[1], channel), (Pad, Switch))
        if pad := self._rule("note", message[1], channel):
            return pad.hit(self.out, message[2] / 127)  # type: ignore[no-any-return]
        for source, keyboard in self._rules_of("keys"):
            assert isinstance(source.key, range)
            if source.channel in (None, channel) and message[1] in source.key:
                return play_on(keyboard, self.out, message)

    def _turn(self, kind: int, channel: int, message: bytes) -> bool:
        """Whether a knob, or a button that sends a controller's number, took it."""
        out = self.out
        if kind == BEND and (knob := self._rule("bend", 0, channel)):
            knob.move(out, (bend_amount(message) + 1) / 2, STEP / 2)
        elif kind == PRESSURE and (knob := self._rule("pressure", 0, channel)):
            knob.move(out, message[1] / 127, 0)
        elif kind == CONTROL:
            return self._control_change(channel, message[1], message[2])
        else:
            return False
        return True

    def _control_change(self, channel: int, number: int, value: int) -> bool:
        coarse = self._rule("cc", number - _FINE, channel) if _FINE <= number < 2 * _FINE else None
        if isinstance(coarse, Knob) and coarse.bits == 14:
            coarse.fine_change(self.out, value)
            return True
        is_fine = Source("cc", number - _FINE, channel) in self._just_learnt and number < 2 * _FINE
        if self._learning and number not in _UNLEARNT and not is_fine:
            self._learn(Source("cc", number, channel), (Knob,))
        rule = self._rule("cc", number, channel)
        if isinstance(rule, Knob):
            rule.control_change(self.out, value)
        elif rule and value > 63 and not rule.is_down:
            rule.hit(self.out, 1)
        elif rule and value <= 63:
            rule.release_all(self.out, is_final=False)
        return rule is not None
