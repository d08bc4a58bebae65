"""How a controller's gestures reach its session: live through a relay, in a render from a file."""

import itertools
import threading
import time
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import TYPE_CHECKING, Any

from ...errors import ToolkitError, log
from ...session import active
from ...session.base import Session
from ...session.live.session import LiveSession
from ..rules.commands import Release
from ..rules.pads import Pad
from ..rules.routing import Router
from ..targets.executor import Performer
from ..workers import relay
from ..workers.messages import Add, Begin, Inlet, Ping, Plugged, Remove, Report, Stamp
from ..workers.pipes import GONE, Restarts, start_partner
from .sync import Adoption

if TYPE_CHECKING:
    from ..controller import Controller
    from ..targets.mappings import Mapping

_REFRESH_SECONDS = 0.02
_VOICES_A_RELAY = 1 << 40


class StandIn(Performer):
    """In a render, the rules run in the piece's thread."""

    port_name: str | None = None

    def __init__(self, controller: "Controller", router: type[Router]) -> None:
        super().__init__(controller._learnt)
        self._controller = controller
        self._router = router(self)

    def join(self, session: Session) -> None:
        self.calls.session = session

    def add(self, mapping: "Mapping") -> None:
        self.targets[mapping._number] = mapping._target
        self._router.add(mapping._number, mapping._source, mapping._rule)

    def remove(self, mapping: "Mapping") -> None:
        self._router.remove(mapping._number)
        self.targets.pop(mapping._number, None)

    def feed(self, message: Any, seconds: float) -> None:
        self._router.feed(message)
        self._controller._heard(message, seconds)

    def let_go(self) -> None:
        self._router.let_go()

    def close(self) -> None:
        self._router.let_go(for_good=True)


class Bridge(Performer):
    """One thread hears the relay's reports, and keeps its shortcuts fresh."""

    def __init__(self, controller: "Controller", inlet: Inlet, router: type[Router]) -> None:
        super().__init__(controller._learnt)
        self._controller = controller
        self._inlet = inlet
        self._router = router
        self._inbox: SimpleQueue[Any] = SimpleQueue()
        self._lock = threading.RLock()
        self._adoption: Adoption | None = None
        self._pings: dict[int, threading.Event] = {}
        self._counter = itertools.count(1)
        self._restarts = Restarts()
        self._is_closing = False
        self.port_name = self._start()
        self._thread = threading.Thread(target=self._serve, name="sctk bridge", daemon=True)

    def begin(self) -> None:
        self._thread.start()

    def join(self, session: Session) -> None:
        assert isinstance(session, LiveSession)
        with self._lock:
            self.calls.session = session
            self._adoption = Adoption(session, self, self._partner.send)

    def add(self, mapping: "Mapping") -> None:
        with self._lock:
            self.targets[mapping._number] = mapping._target
            self._introduce(mapping)
        self._catch_up()

    def remove(self, mapping: "Mapping") -> None:
        self._partner.send(Remove(mapping._number))
        self._catch_up()  # its last commands need their target
        with self._lock:
            self.targets.pop(mapping._number, None)

    def close(self) -> None:
        self._is_closing = True
        self._partner.close()
        if threading.current_thread() is not self._thread:
            self._thread.join(3)

    def _start(self) -> str | None:
        begin = Begin(self._inlet, self._router, next(self._counter) * _VOICES_A_RELAY)
        self._partner, plugged = start_partner(relay.__name__, begin, self._inbox.put)
        name: str | None = plugged.name
        return name

    def _introduce(self, mapping: "Mapping") -> None:
        assert self._adoption
        if isinstance(mapping._rule, Pad) and mapping._rule.mode == "toggle":
            self._adoption.toggled.add(mapping._number)
        self._adoption.refresh()
        self._partner.send(Add(mapping._number, mapping._source, mapping._rule))

    def _catch_up(self) -> None:
        """So that a mapping holds from the moment that its call returns."""
        if threading.current_thread() is not self._thread and self._thread.is_alive():
            number = next(self._counter)
            self._pings[number] = threading.Event()
            self._partner.send(Ping(number))
            self._pings[number].wait(5)
            del self._pings[number]

    def _serve(self) -> None:
        refreshed, is_running = 0.0, True
        while is_running:
            items = []
            with suppress(Empty):
                items.append(self._inbox.get(timeout=_REFRESH_SECONDS))
            items += [self._inbox.get() for _ in range(self._inbox.qsize())]
            with self._lock:
                if self.calls.session:
                    active.pin(self.calls.session)
                for item in items:
                    is_running = self._handle(item) and is_running
                if self._adoption and not (self.calls.session and self.calls.session.closed):
                    self._adoption.finish()
                    if is_running and time.monotonic() > refreshed + _REFRESH_SECONDS:
                        refreshed = time.monotonic()
                        self._adoption.refresh()
            self.calls.keep_going()

    def _handle(self, item: Any) -> bool:
        controller = self._controller
        try:
            match item:
                case Report():
                    if self._adoption:
                        self._adoption.take(item)
                    for message, at in item.heard:
                        controller._heard(message, at)
                case Stamp() if self._adoption:
                    self._adoption.stamp(item)
                case Ping(number) if event := self._pings.get(number):
                    event.set()
                case Plugged(name):
                    self.port_name = name
                    controller._plugged(name)
                case _ if item is GONE:
                    return self._relay_ended()
        except Exception:  # the music must go on
            log.exception("What came from %s could not be handled", controller.name)
        return True

    def _relay_ended(self) -> bool:
        """Returns whether another has taken its place."""
        session = self.calls.session
        for event in list(self._pings.values()):
            event.set()
        if self._adoption:
            self._adoption.close()
        if self._is_closing:
            return False
        self._partner.close()
        if self._adoption:
            self._adoption.end_glides()
        with suppress(ToolkitError):
            for voice, synth in list(self.voices.items()):
                if synth._is_held():
                    self.do(Release(voice))
        try:
            self._restarts.count_one()
            self._inlet = self._controller._inlet_again()
            self.port_name = self._start()
        except ToolkitError as error:
            log.error("%s is closed. %s", self._controller.name, error)
            self._controller.close()
            return False
        log.warning("The process for %s ended, and has been started again", self._controller.name)
        if session:
            self.join(session)
            for mapping in self._controller.mappings:
                self._introduce(mapping)
        return True
