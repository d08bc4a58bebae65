"""Listening for OSC, and the calls that map it."""

from typing import Any

from ..engine.locate import LOOPBACK
from ..errors import UsageError, whole
from ..mapping import Controller, Mapping
from ..mapping.targets.mappings import SMOOTH, keys_mapping, knob_mapping, pad_mapping
from ..runtime.handles import Forwarded, handle_for
from ..session import active
from ..session.core.handlers import Handler
from .addresses import checked
from .input_port import OscInputPort, source_at


class OscListener(Controller[OscInputPort]):
    """An OSC input. An address can be a pattern, and so can one that arrives."""

    host = Forwarded[str]()
    port = Forwarded[int]()

    def map(
        self,
        address: str,
        synth: Any,
        control: str | None = None,
        low: float | str | None = None,
        high: float | str | None = None,
        *,
        curve: str | None = None,
        index: int = 0,
        span: tuple[float, float] = (0, 1),
        smooth: float = SMOOTH,
        takeover: bool = False,
        relative: bool = False,
        correct: Any = None,
    ) -> Mapping:
        """Have a fader turn a control, through that control's range and curve unless given others.

        The fader is argument `index` of the message, and goes from 0 to 1 unless `span` says
        otherwise. `synth` is anything that a MIDI knob can turn.
        """
        source = source_at(address, index)
        options: dict[str, Any] = {"curve": curve, "smooth": smooth, "takeover": takeover}
        options |= {"relative": relative, "span": span, "correct": correct}
        made = knob_mapping(self._impl.join(synth), synth, control, low, high, **options)
        return self._add(made, source)

    def pad(
        self,
        address: str,
        instrument: Any,
        *,
        mode: str | None = None,
        index: int = 0,
        sensitivity: float = 1,
        controls: dict[str, Any] | None = None,
        **more: Any,
    ) -> Mapping:
        """As a MIDI pad. A value above 0 is a hit and its velocity, and 0 lets it up."""
        source, given = source_at(address, index), (controls or {}) | more
        made = pad_mapping(
            self._impl.place(), instrument, given, mode=mode, sensitivity=sensitivity
        )
        return self._add(made, source)

    def keys(
        self,
        address: str,
        instrument: Any,
        *,
        voices: int = 32,
        sensitivity: float = 1,
        transpose: float = 0,
        tuning: Any = None,
        controls: dict[str, Any] | None = None,
        **more: Any,
    ) -> Mapping:
        """As MIDI keys, from messages that hold a note's number and its velocity."""
        source, given = source_at(address, None), (controls or {}) | more
        options: dict[str, Any] = {"voices": voices, "sensitivity": sensitivity}
        options |= {"transpose": transpose, "tuning": tuning}
        return self._add(keys_mapping(self._impl.place(), instrument, given, **options), source)

    def on(self, address: str, handler: Handler | None = None) -> Any:
        """Call `handler(address, *arguments)` for each message. With none, it is a decorator."""
        return self._impl.handlers.add(_pattern(address), ["address", "*arguments"], handler)

    def off(self, address: str | None = None) -> None:
        """Remove the handlers of one address, or all."""
        self._impl.handlers.remove(None if address is None else _pattern(address))


def listen(port: int = 0, host: str = LOOPBACK) -> OscListener:
    """Receive OSC on a UDP port; with 0, on a free one, which `.port` tells.

    Only this machine can reach it, unless `host` names another of its addresses, or "0.0.0.0" for
    all. Listening again on a port returns the same listener. In a render nothing arrives.
    """
    port = whole("port", port, 0, 65_535)
    if not isinstance(host, str) or not host.strip():
        raise UsageError(
            f'host is one of this machine\'s addresses, or "0.0.0.0" for all; not {host!r}'
        )
    for each in [] if active.rendering() else list(active.controllers):
        if isinstance(each, OscInputPort) and each.port == port:
            if each.host == host and each.is_for(active.existing()):
                return handle_for(OscListener, each)
            each.close()
    return handle_for(OscListener, OscInputPort(host, port))


def _pattern(address: Any) -> str:
    return checked("//*" if address == "*" else address)
