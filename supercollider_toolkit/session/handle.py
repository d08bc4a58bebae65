"""What `boot` and `connect` return: the part of a session that is the user's."""

from collections.abc import Callable
from typing import Any, overload

from ..engine import wire
from ..errors import UsageError
from ..runtime.handles import ContextHandle, impl
from .base import BaseSession
from .core.handlers import Handler, Subscription, subscribe, with_slash
from .core.node_info import NodeInfo
from .core.script_run import script_run
from .core.status import Status
from .sounds.synth import Synth
from .sounds.synthdefs import SynthDefHandle


def _element(address: str, arguments: tuple[Any, ...]) -> bytes:
    """A synth stands for its node."""
    return wire.element(address, *(x.id if isinstance(x, Synth) else x for x in arguments))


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
        session, element = self._impl, _element(address, arguments)
        session.check_command(address, element)
        session.submit(None, session.timeline.emit, element)

    def ask(self, address: str, *arguments: Any) -> tuple[Any, ...]:
        """Send a query, and return the reply as `(address, *arguments)`. Live only.

        It is sent once the caller's earlier calls have been played. A command that the server
        refuses raises `ServerError`.

        >>> session.ask("/b_query", 0)
        ('/b_info', 0, 0, 0, 0.0)
        """
        if not isinstance(address, str):
            raise UsageError(f'An address such as "/status" comes first, not {address!r}')
        address = with_slash(address)
        return self._impl.ask(address, _element(address, arguments))

    @overload
    def on(self, address: str, handler: Handler) -> Subscription: ...
    @overload
    def on(self, address: str) -> Callable[[Handler], Subscription]: ...
    def on(
        self, address: str, handler: Handler | None = None
    ) -> Subscription | Callable[[Handler], Subscription]:
        """As `sc.on`, for this session's server."""
        return subscribe(self._impl.subscribe, address, handler, None)

    def tree(self) -> NodeInfo:
        """As `sc.tree`, for this session's server."""
        return self._impl.query_tree()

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
