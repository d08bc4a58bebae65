"""An OSC controller, and its mappings."""

from pathlib import Path
from typing import Any

from ..engine.locate import LOOPBACK
from ..errors import UsageError, whole
from ..mapping.controller import Controller
from ..mapping.rules.commands import Source
from ..mapping.targets.handlers import Handler, check_arguments
from ..mapping.targets.mappings import SMOOTH, Mapping, keys_mapping, knob_mapping, pad_mapping
from ..session import active
from .addresses import checked, matches
from .packets import Message
from .routing import OscInlet, OscRouter


class OscListener(Controller):
    """What `listen` returns. An address can be a pattern, and so can one that arrives."""

    _ROUTER = OscRouter
    _SOURCE_KEYS = {  # noqa: RUF012
        "knob": ("address", "index"),
        "pad": ("address", "index"),
        "keys": ("address",),
    }

    def __init__(self, host: str, port: int) -> None:
        super().__init__(f"{host}:{port}", OscInlet(host, port))
        self.host, self.port = host, int(self.name.rpartition(":")[2])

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
        source = _source(address, index)
        options: dict[str, Any] = {"curve": curve, "smooth": smooth, "takeover": takeover}
        options |= {"relative": relative, "span": span, "correct": correct}
        return self._add(
            knob_mapping(self._joined(synth), synth, control, low, high, **options), source
        )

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
        source, given = _source(address, index), (controls or {}) | more
        return self._add(
            pad_mapping(self._place(), instrument, given, mode=mode, sensitivity=sensitivity),
            source,
        )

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
        source, given = _source(address, None), (controls or {}) | more
        options = {
            "voices": voices,
            "sensitivity": sensitivity,
            "transpose": transpose,
            "tuning": tuning,
        }
        return self._add(keys_mapping(self._place(), instrument, given, **options), source)

    def on(self, address: str, handler: Handler | None = None) -> Any:
        """Call `handler(address, *arguments)` for each message. With none, it is a decorator."""
        return self._on(
            _pattern(address), handler, lambda new: check_arguments(new, "address", and_more=True)
        )

    def off(self, address: str | None = None) -> None:
        """Remove the handlers of one address, or all."""
        self._handlers.remove(None if address is None else _pattern(address))

    def _heard(self, message: Message, at: float) -> None:
        for address, handler in self._handlers:
            if matches(address, message.address):
                self._way.calls.make(handler, message.address, *message.arguments)

    def _inlet_again(self) -> OscInlet:
        return OscInlet(self.host, self.port)

    def _name_of(self, source: Source) -> str:
        address = str(source.key)
        return (
            address if address.isprintable() else repr(address)
        ) + f" [{source.channel}]" * bool(source.channel)

    def _heading(self, folder: Path) -> dict[str, Any]:
        return {"osc_port": self.port} | ({"osc_host": self.host} if self.host != LOOPBACK else {})

    def _written(self, kind: str, source: Source) -> dict[str, Any]:
        return {"address": source.key} | ({"index": source.channel} if source.channel else {})

    def _read_source(self, kind: str, entry: dict[str, Any]) -> Source:
        if "address" not in entry:
            raise UsageError(f'Say which {kind} it is, as in address = "/1/fader1"')
        return _source(entry["address"], None if kind == "keys" else entry.get("index", 0))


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
    for each in [] if active.rendering() else list(active.listeners):
        if isinstance(each, OscListener) and each.port == port:
            if each.host == host and each._is_for(active.existing()):
                return each
            each.close()
    return OscListener(host, port)


def _pattern(address: Any) -> str:
    return checked("//*" if address == "*" else address)


def _source(address: Any, index: Any) -> Source:
    return Source(
        "osc", checked(address), None if index is None else whole("index", index, 0, 1023)
    )
