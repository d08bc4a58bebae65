"""The implementation of a controller: an open port, with its mappings and its handlers."""

import atexit
import os
import sys
import threading
from abc import ABC, abstractmethod
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...errors import ServerError, UsageError, log
from ...runtime.handles import unwrap
from ...session import active
from ...session.base import BaseSession
from ...session.core.script_run import ScriptRun, script_run
from ...session.sounds.places import Place, current_place
from ...session.sounds.voices import Voice
from ..rules.commands import Learnt, Source
from ..rules.routing import Router
from ..targets.bindings import Binding, SourceCodec
from ..targets.handlers import Handlers
from ..targets.players import Player
from ..workers.messages import Inlet
from .bridge import Bridge, OfflineInput
from .outputs import closed_error


class InputPort(ABC):
    """An open input. MIDI and OSC each add their `sources`, `hear` and `new_inlet`."""

    sources: SourceCodec

    def __init__(self, name: str, inlet: Inlet, router: type[Router]) -> None:
        self.name = name
        self.session: BaseSession | None = None
        # Replaced and never changed, since the bridge's thread reads it.
        self.bindings: list[Binding] = []
        self.handlers = Handlers()
        self.is_closed = False
        # The synths that each file has started, and the run of a piece that loaded it.
        self._started: dict[Path, tuple[list[Voice], ScriptRun | None]] = {}
        self._lock = threading.RLock()
        # Held only to replace the list: `_lock` is held while the bridge's thread is waited for.
        self._listing = threading.Lock()
        self.bridge: Bridge | OfflineInput
        if active.rendering():
            self.bridge = OfflineInput(self, router)
        else:
            self.bridge = bridge = Bridge(self, inlet, router)
            self.name = bridge.port_name or name
            active.controllers.append(self)
            bridge.thread.start()
        if active.existing():
            self.join()

    @abstractmethod
    def hear(self, message: Any, at: float) -> None:
        """Pass a message to handlers. `at` is monotonic time, or a render's seconds."""

    @abstractmethod
    def new_inlet(self) -> Inlet:
        """The port for a new relay to open, after one has died."""

    def describe(self) -> str:
        is_away = isinstance(self.bridge, Bridge) and self.bridge.port_name is None
        state = ", closed" if self.is_closed else ", unplugged" * is_away
        return "\n  ".join([f"{self.name}{state}", *(each.describe() for each in self.bindings)])

    def is_for(self, session: BaseSession | None) -> bool:
        return not self.is_closed and self.session in (None, session)

    def join(self, target: Any = None) -> BaseSession:
        """Its session. If it has none yet, it takes the target's, or else the current one."""
        if self.is_closed:
            raise closed_error(self.name)
        own = getattr(unwrap(target), "session", None)
        if self.session is None:
            self.session = own if isinstance(own, BaseSession) else active.current()
            self.session.attachments.append(self)
            self.bridge.join(self.session)
        if isinstance(own, BaseSession) and own is not self.session:
            raise UsageError(f"{target!r} belongs to another session than {self.name} does")
        return self.session

    def place(self) -> Place:
        return current_place(self.join())

    def close(self) -> None:
        if self.is_closed:
            return
        self.is_closed = True
        self.bridge.close()
        for binding in self.bindings:
            self._drop(binding)
        for registry in (active.controllers, self.session.attachments if self.session else []):
            with suppress(ValueError):
                registry.remove(self)

    def add(self, binding: Binding, source: Source | None) -> None:
        """Add a binding in place of those that its source covers. With no source, it learns one."""
        if source:
            self.sources.check(binding, source)
        with self._lock, self.join().preparing():
            if isinstance(target := binding.target, Player) and target.place.insert:
                target.place.insert.hold(binding)
            if source:
                self._remove_covered(source)
            for other in self.bindings:
                if not source and other.is_learning and other.is_like(binding):
                    other.remove()
            binding.source, binding.owner = source, self
            with self._listing:
                self.bindings = [*self.bindings, binding]
            self.bridge.add(binding)

    def remove(self, binding: Binding) -> None:
        self.bridge.remove(binding)
        self._drop(binding)

    def learnt(self, learnt: Learnt) -> None:
        for binding in self.bindings:
            if binding.number == learnt.mapping:
                self._remove_covered(learnt.source)
                binding.source = learnt.source
                if not active.rendering():
                    log.warning("Learnt %s", binding.describe())

    def learnt_before(self, new: Binding) -> Source | None:
        """What an earlier run of the piece learnt, so that no knob must be moved after a save."""
        for each in self.bindings if new.author else ():
            is_earlier = each.author not in (None, new.author) and each.is_learnt
            if is_earlier and each.source and each.describe_target() == new.describe_target():
                return each.source
        return None

    def replace_started(
        self, path: Path, synths: list[Voice], spared: Collection[Any] = ()
    ) -> None:
        """Release the synths that a file started before, so that it does not play twice over."""
        earlier, _ = self._started.pop(path, ([], None))
        if synths:
            self._started[path] = (synths, script_run.get())
        for synth in earlier:
            if not any(synth is unwrap(each) for each in spared):
                synth.submit_release()

    def stopped(self) -> None:
        self.bridge.stopped()

    def keeps_alive(self, session: BaseSession | None) -> bool:
        return self.is_for(session) and bool(self.bindings or self.handlers)

    def undo_earlier_runs(self, current: ScriptRun) -> None:
        self.handlers.remove_those_of_others(current)
        for binding in self.bindings:
            if binding.author not in (None, current):
                binding.remove()
        for path, (_, by) in list(self._started.items()):
            if by not in (None, current):
                self.replace_started(path, [])

    def _remove_covered(self, source: Source) -> None:
        for other in self.bindings:
            if other.source and source.covers(other.source):
                other.remove()

    def _drop(self, binding: Binding) -> None:
        with self._listing:
            self.bindings = [each for each in self.bindings if each is not binding]
        binding.owner = None
        if isinstance(target := binding.target, Player) and target.place.insert:
            with suppress(ServerError):
                target.place.insert.submit_let_go(binding)


@atexit.register
def _close_all() -> None:
    for port in list(active.controllers):
        port.close()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=active.controllers.clear)
