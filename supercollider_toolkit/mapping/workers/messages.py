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
    """`slots` are those of its clock, while a take wants to know when each command was run."""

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
    """Something else has set a control, since so many of the relay's turns of it."""

    target: int
    value: wire.Value | None
    turns: int


class Ended(NamedTuple):
    voice: int


class Ping(NamedTuple):
    """It comes back once all that was before it has been done."""

    number: int


class Plugged(NamedTuple):
    name: str | None


class Report(NamedTuple):
    """Each command has the receipt of how it was sent, or None if that is left to the session."""

    time: float
    commands: list[tuple[Command, Any]]
    sent: list[bytes]
    ticket: int
    heard: list[tuple[Any, float]]


class Timestamp(NamedTuple):
    slots: list[Any]
