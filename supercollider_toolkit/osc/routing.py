"""From an OSC message to its rules, and the socket that it arrives on."""

import math
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..errors import DeviceError
from ..mapping.rules.commands import Source
from ..mapping.rules.keyboards import Keyboard
from ..mapping.rules.knobs import Knob
from ..mapping.rules.pads import Pad, Switch
from ..mapping.rules.routing import Router
from ..mapping.rules.taper import STEP
from .addresses import matches
from .packets import Message, unpacked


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
            if isinstance(rule, Keyboard):
                self._play(rule, message, numbers)
            elif isinstance(rule, Knob):
                if number is not None and rule.relative:
                    rule.nudge(out, number)
                elif number is not None:
                    low, high = rule.span
                    rule.move(out, min(max((number - low) / (high - low), 0), 1), STEP / 2)
            elif not numbers:  # a button that sends nothing as it comes up
                rule.hit(out, 1)
                rule.let_go(out, for_good=False)
            elif number is not None and number <= 0:
                rule.let_go(out, for_good=False)
            elif number is not None:
                rule.hit(out, _velocity(number))

    def _learn_from(self, address: str, numbers: list[float | None]) -> None:
        """The two values of an XY pad go to two mappings that wait."""
        for index, number in enumerate(numbers):
            if number is not None:
                self._learn(Source("osc", address, index), (Knob,))
        if not numbers or (numbers[0] or 0) > 0:
            self._learn(Source("osc", address, 0), (Pad, Switch))

    def _play(self, keyboard: Keyboard, message: Message, numbers: list[float | None]) -> None:
        if (
            len(numbers) < 2
            or numbers[0] is None
            or numbers[1] is None
            or not 0 <= numbers[0] <= 127
        ):
            return
        if numbers[1] > 0:
            is_whole = isinstance(message.arguments[1], int)
            keyboard.note_on(
                self.out,
                0,
                round(numbers[0]),
                min(numbers[1] / 127, 1) if is_whole else _velocity(numbers[1]),
            )
        else:
            keyboard.note_off(self.out, 0, round(numbers[0]))


def _number(argument: Any) -> float | None:
    return (
        float(argument) if isinstance(argument, int | float) and math.isfinite(argument) else None
    )


def _velocity(number: float) -> float:
    """Up to 1, or else up to 127."""
    return number if number <= 1 else min(number / 127, 1)


class OscInlet:
    def __init__(self, host: str, port: int) -> None:
        self._address = (host, port)
        self._socket: socket.socket | None = None

    def open(self, arrive: Callable[[Any, float], None]) -> str:
        host, port = self._address
        try:
            self._socket, address = udp_socket(host, port)
            with suppress(OSError):
                self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4 << 20)
            self._socket.bind(address)
        except (OSError, UnicodeError) as error:
            raise DeviceError(
                f"Cannot listen on {host}:{port}: {getattr(error, 'strerror', error)}"
            ) from None
        threading.Thread(target=self._receive, args=(self._socket, arrive), daemon=True).start()
        self._name = f"{host}:{self._socket.getsockname()[1]}"
        return self._name

    def look(self) -> str:
        return self._name

    def close(self) -> None:
        """The socket goes with the process."""

    def _receive(self, link: socket.socket, arrive: Callable[[Any, float], None]) -> None:
        while True:
            with suppress(OSError):
                datagram, now = link.recv(65_536), time.monotonic()
                for message, wait in unpacked(datagram, time.time()):
                    arrive(message, now + wait)


def udp_socket(host: str, port: int) -> tuple[socket.socket, Any]:
    """With the address for it. IPv4 comes first, since that is what controllers speak."""
    found = socket.getaddrinfo(host, port, type=socket.SOCK_DGRAM)
    family, kind, _, _, address = min(found, key=lambda each: each[0] != socket.AF_INET)
    return socket.socket(family, kind), address
