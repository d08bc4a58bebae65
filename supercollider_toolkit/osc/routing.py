"""From an OSC message to its rules."""

import math
from typing import Any

from ..mapping.rules.commands import Source
from ..mapping.rules.keyboards import KeyboardRule
from ..mapping.rules.knobs import Knob
from ..mapping.rules.pads import Pad, Switch
from ..mapping.rules.routing import Router
from ..mapping.rules.taper import STEP
from .addresses import matches
from .packets import Message


class OscRouter(Router):
    def feed(self, message: Message) -> None:
        address, out = message.address, self.out
        numbers = [_number(argument) for argument in message.arguments]
        if self._learning:
            self._learn_from(address, numbers)
        for source, rule in list(self._rules.items()):
            if not matches(str(source.key), address):
                continue
            index = source.channel or 0
            number = numbers[index] if index < len(numbers) else None
            if isinstance(rule, KeyboardRule):
                self._play(rule, message, numbers)
            elif isinstance(rule, Knob):
                if number is not None and rule.relative:
                    rule.nudge(out, number)
                elif number is not None:
                    low, high = rule.span
                    rule.move(out, min(max((number - low) / (high - low), 0), 1), STEP / 2)
            elif not numbers:  # a button that sends nothing as it comes up
                rule.hit(out, 1)
                rule.release_all(out, is_final=False)
            elif number is not None and number <= 0:
                rule.release_all(out, is_final=False)
            elif number is not None:
                rule.hit(out, _velocity(number))

    def _learn_from(self, address: str, numbers: list[float | None]) -> None:
        """The two values of an XY pad go to two mappings that wait."""
        for index, number in enumerate(numbers):
            if number is not None:
                self._learn(Source("osc", address, index), (Knob,))
        if not numbers or (numbers[0] or 0) > 0:
            self._learn(Source("osc", address, 0), (Pad, Switch))

    def _play(self, keyboard: KeyboardRule, message: Message, numbers: list[float | None]) -> None:
        key, value = [*numbers, None, None][:2]
        if key is None or value is None or not 0 <= key <= 127:
            return
        if value > 0:
            is_whole = isinstance(message.arguments[1], int)
            velocity = min(value / 127, 1) if is_whole else _velocity(value)
            keyboard.note_on(self.out, 0, round(key), velocity)
        else:
            keyboard.note_off(self.out, 0, round(key))


def _number(argument: Any) -> float | None:
    is_number = isinstance(argument, int | float) and math.isfinite(argument)
    return float(argument) if is_number else None


def _velocity(number: float) -> float:
    """Up to 1, or else up to 127."""
    return number if number <= 1 else min(number / 127, 1)
