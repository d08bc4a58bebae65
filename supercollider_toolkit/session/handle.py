"""What `boot` and `connect` return: the part of a session that is the user's."""

from typing import TYPE_CHECKING, Any, Self

from ..engine import wire
from .core.script_run import host
from .core.status import Status

if TYPE_CHECKING:
    from . import base
    from .sounds.synthdefs import Blueprint


class Session:
    """A server that we started or joined. As a context manager, it quits at the block's end."""

    def __init__(self, session: "base.Session") -> None:
        self._session = session

    @property
    def port(self) -> int | None:
        """The server's UDP port. None in a render."""
        return self._session.port

    @property
    def pid(self) -> int | None:
        """The server's process, which changes if it is started again. None if it is not ours."""
        return self._session.pid

    @property
    def has_ended(self) -> bool:
        return self._session.closed is not None

    def send(self, address: str, *arguments: Any) -> None:
        """Send any of the server's commands, at the current logical time."""
        session, element = self._session, wire.element(address, *arguments)
        session.check_command(address, element)
        session.submit(None, session.emit, element)

    def load(self, instrument: "Blueprint") -> list[str]:
        """Put an instrument on the server for other clients, and return its SynthDefs' names."""
        graphs = instrument._graphs()
        for graph in graphs:
            self._session.synthdefs.publish(graph)
        return [graph.name for graph in graphs]

    def status(self) -> Status:
        return self._session.status()

    def stop(self) -> None:
        """Silence all that this session plays, stop its loops, and drop what it has scheduled."""
        self._session.stop()

    def quit(self) -> None:
        """Stop a server that we started. Leave a joined one as we found it."""
        self._session.quit()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if not host.get():
            self.quit()

    def __repr__(self) -> str:
        return repr(self._session)
