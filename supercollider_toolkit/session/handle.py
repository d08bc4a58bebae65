"""What `boot` and `connect` return: the part of a session that is the user's."""

from typing import Any

from ..engine import wire
from ..runtime.handles import ContextHandle, impl
from .base import BaseSession
from .core.script_run import script_run
from .core.status import Status
from .sounds.synthdefs import SynthDefHandle


class Session(ContextHandle[BaseSession]):
    """A server that we started or joined. As a context manager, it quits at the block's end."""

    @property
    def port(self) -> int | None:
        """The server's UDP port. None in a render."""
        return self._impl.port

    @property
    def pid(self) -> int | None:
        """The server's process, which changes if it is started again. None if it is not ours."""
        return self._impl.pid

    @property
    def has_ended(self) -> bool:
        return self._impl.closed is not None

    def send(self, address: str, *arguments: Any) -> None:
        """Send any of the server's commands, at the current logical time."""
        session, element = self._impl, wire.element(address, *arguments)
        session.check_command(address, element)
        session.submit(None, session.timeline.emit, element)

    def load(self, instrument: SynthDefHandle) -> list[str]:
        """Put an instrument on the server for other clients, and return its SynthDefs' names."""
        definition = impl(instrument).definition
        # One that plays a sample has a SynthDef for stereo and one for mono.
        graphs = list(map(definition.graph, (2, 1) if definition.sample_input else (2,)))
        for graph in graphs:
            self._impl.resources.synthdefs.publish(graph)
        return [graph.name for graph in graphs]

    def status(self) -> Status:
        return self._impl.status()

    def stop(self) -> None:
        """Silence all that this session plays, stop its loops, and drop what it has scheduled."""
        self._impl.stop()

    def quit(self) -> None:
        """Stop a server that we started. Leave a joined one as we found it."""
        self._impl.quit()

    def __exit__(self, *_: object) -> None:
        if not script_run.get():
            self.quit()
