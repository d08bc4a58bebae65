"""What the bridge and its relay say to each other."""

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol

from ...engine import wire
from ..rules.commands import Command, Source
from ..rules.routing import Router, Rule
from .routes import KnobRoute, NoteRoute


class Inlet(Protocol):
    """A port, which is opened in the relay's process."""

    def open(self, arrive: Callable[[Any, float], None]) -> str | None:
        """Returns its name, or None if it is awaited. Messages come with their monotonic times."""

    def poll(self) -> str | None:
        """Called often. Its name, or None while it is unplugged."""

    def close(self) -> None: ...


class Begin(NamedTuple):
    inlet: Inlet
    router: type[Router]
    first_voice: int


class ServerInfo(NamedTuple):
    """Where to send, and which node ids to use. `slots` are the clock's, during a recording."""

    address: tuple[str, int]
    nodes: range
    slots: int | None


class Add(NamedTuple):
    mapping: int
    source: Source | None
    rule: Rule


class Remove(NamedTuple):
    mapping: int


class Offer(NamedTuple):
    target: int
    serial: int
    route: KnobRoute | NoteRoute | None


class Observed(NamedTuple):
    """Says that something else has set a control, after so many of the relay's turns of it."""

    target: int
    value: wire.Value | None
    turns: int


class Ended(NamedTuple):
    voice: int


class Ping(NamedTuple):
    """Is sent back once all that came before it has been done."""

    number: int


class Plugged(NamedTuple):
    name: str | None


class Report(NamedTuple):
    """What the relay has heard and done. A command's receipt is None if the session must do it."""

    time: float
    commands: list[tuple[Command, Any]]
    sent: list[bytes]
    ticket: int
    heard: list[tuple[Any, float]]


class Timestamp(NamedTuple):
    slots: list[Any]
