"""Sending OSC to another program, in time with the audio."""

import math
from typing import Any

from ..engine import wire
from ..engine.connection import LARGEST_DATAGRAM
from ..engine.locate import LOOPBACK
from ..errors import UsageError, whole
from ..mapping.ports.outputs import CallContext, Output, OutputPort, reopened
from ..runtime.handles import handle_for
from ..session.live.session import LiveSession
from ..session.looping.sequencing.players import EventOutput, Timing
from . import superdirt
from .addresses import checked
from .sockets import OscSink


class OscOutputPort(OutputPort, EventOutput):
    def play_event(self, value: Any, controls: dict[str, Any], timing: Timing) -> None:
        session, address = self.session, controls.pop("address", superdirt.ADDRESS)
        if address != superdirt.ADDRESS:
            pairs = [each for pair in controls.items() for each in pair]
            message = _message(address, *([] if value is None else [value]), *pairs)
            return self.submit(self._emit_if_played, CallContext(session), message)
        given = superdirt.arguments(value, controls, timing, session.timeline.bpm_at(session.now()))
        self.submit(self._send_ahead, CallContext(session), _message(address, *given))

    def _emit_if_played(self, context: CallContext, message: bytes) -> None:
        if context.is_played():
            self._emit(message)

    def _send_ahead(self, context: CallContext, message: bytes) -> None:
        """Send it now, in a bundle with its time, which SuperDirt hands on to its server."""
        if isinstance(session := self.session, LiveSession) and context.is_played():
            tag = session.server_clock.timetag(session.timeline.seconds + self.delay)
            with self._sending:
                self._send_at(-math.inf, wire.bundle(len(message).to_bytes(4) + message, tag))


def _message(address: str, *arguments: Any) -> bytes:
    message = wire.element(checked(address), *arguments)[4:]
    if len(message) > LARGEST_DATAGRAM:
        raise UsageError(f"{address} is {len(message):,} bytes, which is too large for UDP")
    return message


class OscSender(Output[OutputPort]):
    """An OSC output. Few programs obey time tags, so messages wait here for their time.

    Given to `sc.play`, it sends each event to SuperDirt's /dirt/play, or to another `address=`.
    """

    def send(self, address: str, *arguments: Any) -> None:
        """Send a message at the current logical time."""
        self._impl.send(_message(address, *arguments))


def sender(port: int, host: str = LOOPBACK, *, delay: float = 0) -> OscSender:
    """A way to send OSC to a UDP port.

    >>> lights = sc.osc.sender(7700)
    >>> lights.send("/flash", 1.0)
    """
    port = whole("port", port, 1, 65_535)
    if not isinstance(host, str):
        raise UsageError(f"host is a name or an address, not {host!r}")
    name = f"{host}:{port}"
    opened = reopened(name, delay) or OscOutputPort(name, name, OscSink(host, port), delay)
    return handle_for(OscSender, opened)
