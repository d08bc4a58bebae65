"""How a controller's gestures reach its session: live through a relay, in a render from a file."""

import itertools
import threading
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, Protocol

from ...errors import ToolkitError, log
from ...runtime.stacks import slow_work
from ...runtime.threads import BackgroundThread
from ...session import active
from ...session.base import BaseSession
from ...session.live.session import LiveSession
from ..rules.commands import Learnt, Release
from ..rules.pads import Pad
from ..rules.routing import Router
from ..targets.bindings import Binding
from ..targets.executor import CommandExecutor
from ..workers import relay
from ..workers.messages import Add, Begin, Inlet, Ping, Plugged, Remove, Report, Timestamp
from ..workers.pipes import GONE, Restarts, start_worker
from .sync import StateSync

_REFRESH_SECONDS = 0.02
_VOICES_A_RELAY = 1 << 40


class PortOwner(Protocol):
    """The port that a bridge serves."""

    name: str
    bindings: list[Binding]

    def hear(self, message: Any, at: float) -> None: ...

    def learnt(self, learnt: Learnt) -> None: ...

    def new_inlet(self) -> Inlet: ...

    def close(self) -> None: ...


class OfflineInput(CommandExecutor):
    """Takes the place of a bridge in a render, where the rules run in the piece's thread."""

    port_name: str | None = None

    def __init__(self, owner: PortOwner, router: type[Router]) -> None:
        super().__init__(owner.learnt)
        self._owner = owner
        self.router = router(self)

    def join(self, session: BaseSession) -> None:
        self.runner.session = session

    def add(self, binding: Binding) -> None:
        self.targets[binding.number] = binding.target
        self.router.add(binding.number, binding.source, binding.rule)

    def remove(self, binding: Binding) -> None:
        self.router.remove(binding.number)
        self.targets.pop(binding.number, None)

    def feed(self, message: Any, seconds: float) -> None:
        self.router.feed(message)
        self._owner.hear(message, seconds)

    def close(self) -> None:
        self.router.release_all(is_final=True)


class Bridge(CommandExecutor):
    """Connects a live session to a relay. Its thread takes the reports and renews the routes."""

    def __init__(self, owner: PortOwner, inlet: Inlet, router: type[Router]) -> None:
        super().__init__(owner.learnt)
        self._owner = owner
        self._router = router
        self._inbox: SimpleQueue[Any] = SimpleQueue()
        self._lock = threading.RLock()
        self.sync: StateSync | None = None
        self._pings: dict[int, threading.Event] = {}
        self._counter = itertools.count(1)
        self._restarts = Restarts()
        self._is_closing = False
        self._is_running = True
        self._start(inlet)
        self.thread = BackgroundThread("bridge", self._serve)

    @slow_work
    def join(self, session: BaseSession) -> None:
        assert isinstance(session, LiveSession)
        with self._lock:
            self.runner.session = session
            self.sync = StateSync(session, self, self.worker.send)

    @slow_work
    def add(self, binding: Binding) -> None:
        with self._lock:
            self.targets[binding.number] = binding.target
            self._send_rule(binding)
        self.wait_for_relay()

    @slow_work
    def remove(self, binding: Binding) -> None:
        self.worker.send(Remove(binding.number))
        self.wait_for_relay()  # its last commands need their target
        with self._lock:
            self.targets.pop(binding.number, None)

    @slow_work
    def close(self) -> None:
        self._is_closing = True
        self.worker.close()
        if threading.current_thread() is not self.thread:
            self.thread.join(3)

    def _start(self, inlet: Inlet) -> None:
        begin = Begin(inlet, self._router, next(self._counter) * _VOICES_A_RELAY)
        self.worker, plugged = start_worker(relay.__name__, begin, self._inbox.put)
        self.port_name: str | None = plugged.name

    def _send_rule(self, binding: Binding) -> None:
        assert self.sync
        if isinstance(binding.rule, Pad) and binding.rule.mode == "toggle":
            self.sync.toggled.add(binding.number)
        self.sync.refresh()
        self.worker.send(Add(binding.number, binding.source, binding.rule))

    def wait_for_relay(self) -> None:
        """Wait until it has done all that was sent, so that a mapping holds as its call returns."""
        if threading.current_thread() is not self.thread and self.thread.is_alive():
            number = next(self._counter)
            self._pings[number] = threading.Event()
            self.worker.send(Ping(number))
            self._pings[number].wait(5)
            del self._pings[number]

    def _serve(self) -> None:
        refreshed = 0.0
        while self._is_running:
            items = []
            with suppress(Empty):
                items.append(self._inbox.get(timeout=_REFRESH_SECONDS))
            items += [self._inbox.get() for _ in range(self._inbox.qsize())]
            with self._lock:
                if self.runner.session:
                    active.pin(self.runner.session)
                for item in items:
                    self._handle(item)
                if self.sync and not (self.runner.session and self.runner.session.closed):
                    self.sync.finish()
                    if self._is_running and time.monotonic() > refreshed + _REFRESH_SECONDS:
                        refreshed = time.monotonic()
                        self.sync.refresh()
            self.runner.start_if_needed()

    def _handle(self, item: Any) -> None:
        try:
            match item:
                case Report():
                    if self.sync:
                        self.sync.take(item)
                    for message, at in item.heard:
                        self._owner.hear(message, at)
                case Timestamp() if self.sync:
                    self.sync.stamp(item)
                case Ping(number) if event := self._pings.get(number):
                    event.set()
                case Plugged(name):
                    self.port_name = name
                    log.warning("%s is %s", self._owner.name, "plugged in" if name else "unplugged")
                case _ if item is GONE:
                    self._is_running = self._replace_relay()
        except Exception:  # the music must go on
            log.exception("What came from %s could not be handled", self._owner.name)

    def _replace_relay(self) -> bool:
        """Clean up after a relay that has ended. Returns whether another has taken its place."""
        session = self.runner.session
        for event in list(self._pings.values()):
            event.set()
        if self.sync:
            self.sync.close()
        if self._is_closing:
            return False
        self.worker.close()
        if self.sync:
            self.sync.end_glides()
        with suppress(ToolkitError):
            for voice, synth in list(self.voices.items()):
                if synth.is_held():
                    self.do(Release(voice))
        try:
            self._restarts.count_one()
            self._start(self._owner.new_inlet())
        except ToolkitError as error:
            log.error("%s is closed. %s", self._owner.name, error)
            self._owner.close()
            return False
        log.warning("The process for %s ended, and has been started again", self._owner.name)
        if session:
            self.join(session)
            for binding in self._owner.bindings:
                self._send_rule(binding)
        return True
