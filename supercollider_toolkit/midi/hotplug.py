"""Finding a MIDI port by a part of its name, and again when it is plugged back in."""

import math
import re
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..errors import DeviceError, UsageError
from .backends import JACK, OWN_CLIENT, Client, clients, none_works, port_names
from .messages import STOP, ActiveNotes

# ALSA's client and port, or the index on Windows, which change when a device comes back.
_NUMBERS = re.compile(r"\s+\d+(:\d+)?$")
# Long enough for a callback that is under way to end, and for JACK to send what it holds.
_CALLBACK_SECONDS, _DRAINING_SECONDS = 0.005, 0.1
# A port that has been there beside ours for so long is another device's.
_OTHER_DEVICE_SECONDS = 1.0
_RENEWAL_SECONDS = 1.0


def check_port_name(name: object) -> None:
    if name is not None and not isinstance(name, str):
        raise UsageError(
            f"A port goes by a part of its name, not {name!r}. sc.midi.ports() lists them"
        )


def best_match(wanted: str | None, names: list[str]) -> str | None:
    """With no name, the first that is a device."""
    names = [name for name in names if not OWN_CLIENT.match(name)]
    if wanted is None:
        return next((name for name in names if "through" not in name.casefold()), None)
    part = wanted.strip().casefold()
    fitting = [name for name in names if part in name.casefold()]
    exact = (
        name for name in fitting if part in (name.casefold(), name.casefold().partition(":")[2])
    )
    return next(exact, fitting[0] if fitting else None)


class _HotplugPort:
    _IS_INPUT = True

    def __init__(self, wanted: str | None, is_virtual: bool = False, waits: bool = False) -> None:
        self._wanted = wanted
        self._is_virtual = is_virtual
        self._waits = waits
        self._clients: list[Client] = []
        self._client: Client | None = None
        self._name: str | None = None
        self._own_port = "in" if self._IS_INPUT else "out"
        # Those that are there beside ours, and since when. Other devices never take its place.
        self._beside: dict[str, float] = {}
        self._others: set[str] = set()
        self._backends = 0
        self._renewed_at = -math.inf

    def poll(self) -> str | None:
        if any(client.is_dead for client in self._clients):
            return self._drop_dead_clients()
        if client := self._client:
            if self._is_virtual:
                return self._name
            if self._name in (names := client.names()) and client.is_connected(self._own_port):
                self._note_others(names, _OTHER_DEVICE_SECONDS)
                return self._name
            self._leave(client)
            return None
        if len(self._clients) < self._backends:
            self._renew_clients()
        with suppress(DeviceError):
            return self._connect()
        return None

    def close(self) -> None:
        if self._client:
            self._leave(self._client)
        while self._clients:
            self._clients.pop().close()

    def _drop_dead_clients(self) -> str | None:
        for client in [client for client in self._clients if client.is_dead]:
            if client is self._client:
                self._leave(client)
            self._clients.remove(client)
            client.close()
        return self._name if self._client else None

    def _renew_clients(self) -> None:
        if time.monotonic() > self._renewed_at + _RENEWAL_SECONDS:
            self._renewed_at = time.monotonic()
            self.close()
            self._make_clients()

    def _make_clients(self) -> dict[str, str]:
        self._clients, problems = clients(self._IS_INPUT, "sctk" if self._is_virtual else None)
        self._backends = max(self._backends, len(self._clients))
        return problems

    def _note_others(self, names: list[str], after_seconds: float) -> None:
        now = time.monotonic()
        self._beside = {name: self._beside.get(name, now) for name in names if name != self._name}
        self._others |= {name for name, at in self._beside.items() if now - at >= after_seconds}

    def _open(self) -> str | None:
        problems = self._make_clients()
        if not self._clients:
            raise none_works(problems)
        if (name := self._connect()) or self._waits:
            return name
        names = ", ".join(map(repr, port_names(self._clients)))
        what = "MIDI " + ("input" if self._IS_INPUT else "output")
        backends = " and ".join(client.backend for client in self._clients)
        listed = f"The ports are: {names}" if names else f"{backends} has no ports"
        named = f" with {self._wanted!r} in its name" if self._wanted else ""
        raise DeviceError(f"There is no {what}{named}. {listed}")

    def _connect(self) -> str | None:
        if self._is_virtual:
            return self._make_virtual(self._clients[0]) if self._clients else None
        ports = {
            name: (client, number)
            for client in reversed(self._clients)
            for number, name in enumerate(client.names())
        }
        names = [name for client in self._clients for name in client.names() if name in ports]
        name = self._choose(names)
        if name is None:
            return None
        client, number = ports[name]
        try:
            client.port.open_port(number, self._own_port)
        except Exception as error:
            raise DeviceError(
                f"Cannot open {name!r}; another program may have it. {error}"
            ) from None
        self._name = name
        self._note_others(names, 0)
        self._enter(client)
        return name

    def _choose(self, names: list[str]) -> str | None:
        if self._name is None:
            return best_match(self._wanted, names)
        if self._name in names:
            return self._name
        new = [name for name in names if name not in self._others]
        before = _NUMBERS.sub("", self._name)
        renumbered = next((name for name in new if _NUMBERS.sub("", name) == before), None)
        return renumbered or (best_match(self._wanted, new) if self._wanted else None)

    def _make_virtual(self, client: Client) -> str:
        self._name = self._wanted or self._own_port
        try:
            client.port.open_virtual_port(self._name)
        except Exception as error:
            raise DeviceError(f"{client.backend} cannot make a virtual port: {error}") from None
        self._enter(client)
        return self._name

    def _enter(self, client: Client) -> None:
        self._client = client

    def _leave(self, client: Client) -> None:
        self._client = None
        with suppress(Exception):
            client.port.close_port()


class MidiInlet(_HotplugPort):
    """An input. RtMidi keeps the GIL as it opens and closes, so no callback may be set then."""

    def open(self, arrive: Callable[[Any, float], None]) -> str | None:
        self._arrive = arrive
        return self._open()

    def _enter(self, client: Client) -> None:
        super()._enter(client)
        client.port.ignore_types(False, False, True)
        while (early := client.port.get_message()) and early[0]:
            self._called(early)
        client.port.set_callback(self._called)

    def _leave(self, client: Client) -> None:
        client.port.cancel_callback()
        time.sleep(_CALLBACK_SECONDS)
        super()._leave(client)

    def _called(self, event: Any, *_: object) -> None:
        self._arrive(bytes(event[0] if isinstance(event, tuple) else event), time.monotonic())


class MidiSink(_HotplugPort):
    """An output. It ends the notes that it has begun, even if the session's process is killed."""

    _IS_INPUT = False

    def open(self) -> tuple[str, bool]:
        self._active = ActiveNotes()
        # It may have missed the end of whatever has sounded since it was last seen.
        self._missed: set[bytes] = set()
        name = self._open()
        return name or "", self._client is not None and self._client.backend == JACK

    def poll(self) -> str | None:
        was_away, name = self._client is None, super().poll()
        if name:
            for data in sorted(self._missed - {bytes([STOP])}) if was_away else ():
                self.send(data)
            self._missed = set(self._active.endings())
        return name

    def send(self, data: bytes) -> None:
        if self._client:
            self._active.note(data)
            self._missed.update(self._active.endings())
            with suppress(Exception):  # it has just been unplugged
                self._client.port.send_message(list(data))

    def close(self) -> None:
        if self._client:
            for data in self._active.endings():
                self.send(data)
            time.sleep(_DRAINING_SECONDS)
        super().close()
