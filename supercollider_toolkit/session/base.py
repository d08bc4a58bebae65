"""The parts that every session has, live or offline."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Coroutine, Hashable
from typing import Any, Protocol, TypeVar

from ..audio.frames import Samples
from ..music.meter import snapped
from .core.buffer_contents import Contents
from .core.handlers import SubscriptionImpl
from .core.node_info import NodeInfo
from .core.status import Status
from .nodes.synthdesc import SynthDesc
from .nodes.tree import NodeTree

_Part = TypeVar("_Part")


class Attachment(Protocol):
    """A controller, an output or a listener, which is closed with its session."""

    def stopped(self) -> None:
        """Hear that `stop` has been called, at the caller's logical time."""

    def close(self) -> None: ...


class BaseSession(ABC):
    """What is behind a `Session`. It only holds the parts together: they do the work."""

    def __init__(self, tree: NodeTree, inputs: int) -> None:
        self.timeline = timeline = tree.timeline
        self.logical_time = time = tree.logical_time
        self.resources = tree.resources
        self.tree = tree
        self.inputs = inputs
        self.seed = 0
        # The newest definition in each family of instruments or effects.
        self.versions: dict[Hashable, SynthDesc] = {}
        # For each family of instruments, the controls that follow a knob's bus unless given.
        self.knobs: dict[Hashable, dict[str, Any]] = {}
        self.attachments: list[Attachment] = []
        # Each is told the beat of a stop, under the lock, before that is scheduled.
        self.before_stop: list[Callable[[float], None]] = []
        self._parts: dict[type, Any] = {}
        # Short for what nearly every call needs.
        self.tempo, self.meter, self.lock = timeline.tempo, timeline.meter, timeline.lock
        self.clock, self.preparing = timeline.clock, timeline.preparing
        self.now, self.moment, self.at, self.submit = time.now, time.moment, time.at, time.submit

    @property
    def closed(self) -> str | None:
        """Why it can play no more, once it has ended."""
        return self.timeline.closed

    @property
    def sample_rate(self) -> float:
        return self.timeline.sample_rate

    @property
    def port(self) -> int | None:
        return None

    @property
    def pid(self) -> int | None:
        return None

    def part(self, kind: type[_Part]) -> _Part:
        """The session's one object of a kind that a higher layer defines, made on first use."""
        made: _Part | None = self._parts.get(kind)
        return self._parts.setdefault(kind, kind()) if made is None else made

    def stop(self) -> None:
        with self.lock:
            beat = snapped(self.moment())
            for listener in self.before_stop:
                listener(beat)
            self.submit(None, self.timeline.stop)
        for attachment in list(self.attachments):
            attachment.stopped()

    def close_attachments(self) -> None:
        for attachment in list(self.attachments):
            attachment.close()

    def settle(self) -> None:  # noqa: B027
        """Live, wait until the server has done all that the caller has asked for."""

    def read_buffer(self, number: int, contents: Contents) -> Samples:
        """What it holds, once the caller's logical time has been played."""
        return self.resources.read_buffer(number, contents)

    def start_task(self, coroutine: Coroutine[Any, Any, None]) -> None:
        """Run an async handler on the session's own time, which only a render has."""
        raise NotImplementedError

    @abstractmethod
    def wait(self) -> None:
        """Wait until every loop has stopped, and nothing is mapped or listened for."""

    @abstractmethod
    def subscribe(self, subscription: SubscriptionImpl) -> None: ...

    @abstractmethod
    def ask(self, address: str, element: bytes) -> tuple[Any, ...]:
        """Send a command once the caller's earlier calls have been played, and return its reply."""

    @abstractmethod
    def query_tree(self) -> NodeInfo: ...

    @abstractmethod
    def check_command(self, address: str, element: bytes) -> None:
        """Refuse a raw command that this kind of session cannot carry."""

    @abstractmethod
    def read_control_buses(self, first: int, count: int) -> list[float]: ...

    @abstractmethod
    def status(self) -> Status: ...

    @abstractmethod
    def quit(self) -> None: ...
