"""What a MIDI controller and an OSC listener have in common."""

import atexit
import os
import sys
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, Self

from ..errors import DeviceError, ServerError, UsageError, log
from ..session import Bus, Synth, active
from ..session.base import Session
from ..session.core.script_run import Host, host
from ..session.sounds.places import Place, current_place
from .ports.bridge import Bridge, StandIn
from .rules.commands import Learnt, Source
from .rules.routing import Router
from .targets.handlers import Handler, Handlers
from .targets.mappings import Mapping, knob_mapping, pad_mapping
from .targets.players import Player
from .workers.messages import Inlet

PAD_OPTIONS = ("mode", "sensitivity", "pressure")


class Controller(ABC):
    """It belongs to the session that it first maps to, and closes with that."""

    _ROUTER: ClassVar[type[Router]]
    # For each kind of entry in a file, the keys that name its source.
    _SOURCE_KEYS: ClassVar[dict[str, tuple[str, ...]]]

    def __init__(self, name: str, inlet: Inlet) -> None:
        self.name = name
        self._session: Session | None = None
        self._mappings: list[Mapping] = []
        self._handlers = Handlers()
        # The synths that each file has started, and the run of a piece that loaded it.
        self._started: dict[Path, tuple[list[Synth], Host | None]] = {}
        self._lock = threading.RLock()
        self._is_closed = False
        self._way: Bridge | StandIn
        if active.rendering():
            self._way = StandIn(self, self._ROUTER)
        else:
            self._way = bridge = Bridge(self, inlet, self._ROUTER)
            self.name = bridge.port_name or name
            active.listeners.append(self)
            bridge.begin()
        if active.existing():
            self._joined()

    @property
    def mappings(self) -> list[Mapping]:
        return list(self._mappings)

    def learn(
        self, synth: Any, control: str | None = None, *limits: Any, **options: Any
    ) -> Mapping:
        """Map the next knob that moves. With no `control`, the next pad that is hit plays it.

        It does not wait. The options are those of a knob, or of a pad.
        """
        if control is None and not isinstance(synth, Bus) and not hasattr(synth, "instrument"):
            own = {name: options.pop(name) for name in PAD_OPTIONS if name in options}
            made = pad_mapping(self._place(), synth, options.pop("controls", {}) | options, **own)
        else:
            made = knob_mapping(self._joined(synth), synth, control, *limits, **options)
        source = self._learnt_before(made)
        made._is_learnt = True
        return self._add(made, source)

    def clear(self) -> None:
        """Remove every mapping and handler."""
        for mapping in self.mappings:
            mapping.remove()
        self._handlers.remove(None)

    def save(self, path: str | os.PathLike[str], /, **names: Any) -> None:
        """Write its mappings to a TOML file. Synths, effects and loops can be given names there."""
        from .files.saving import save

        save(self, Path(path).expanduser(), names)

    def load(self, path: str | os.PathLike[str], /, **given: Any) -> dict[str, Any]:
        """Add a file's mappings. Its synths are started, unless one of that name is given.

        Returns the synths and effects by name. If the file has a mistake, nothing is changed.
        """
        from .files.loading import load, read

        return load(self, read(Path(path).expanduser()), given)

    def close(self) -> None:
        """Release its notes, and let go of the port."""
        if self._is_closed:
            return
        self._is_closed = True
        self._way.close()
        for mapping in self.mappings:
            self._drop(mapping)
        for registry in (active.listeners, self._session.attachments if self._session else []):
            with suppress(ValueError):
                registry.remove(self)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if not (host.get() or active.rendering()):
            self.close()

    def __repr__(self) -> str:
        is_away = isinstance(self._way, Bridge) and self._way.port_name is None
        state = ", closed" if self._is_closed else ", unplugged" * is_away
        rows = "".join(f"\n  {mapping._describe()}" for mapping in self.mappings)
        return f"<{type(self).__name__} {self.name}{state}{rows}>"

    # What differs between MIDI and OSC

    @abstractmethod
    def _heard(self, message: Any, at: float) -> None:
        """`at` is monotonic time, or in a render the session's seconds."""

    @abstractmethod
    def _name_of(self, source: Source) -> str: ...

    @abstractmethod
    def _inlet_again(self) -> Inlet:
        """For a new relay, after one has died."""

    @abstractmethod
    def _heading(self, folder: Path) -> dict[str, Any]:
        """What a file says about the port."""

    @abstractmethod
    def _written(self, kind: str, source: Source) -> dict[str, Any]:
        """How a file's entry names a source."""

    @abstractmethod
    def _read_source(self, kind: str, entry: dict[str, Any]) -> Source:
        """The reverse."""

    def _read_heading(self, top: dict[str, Any], folder: Path) -> None:  # noqa: B027
        """Take from a file what its entries' sources depend on."""

    def _check_mapping(self, mapping: Mapping, source: Source) -> None:  # noqa: B027
        """Raise if the options do not suit the source."""

    # For the bridge and the session

    def _plugged(self, name: str | None) -> None:
        log.warning("%s is %s", self.name, "plugged in" if name else "unplugged")

    def _learnt(self, learnt: Learnt) -> None:
        for mapping in self.mappings:
            if mapping._number == learnt.mapping:
                self._replace(learnt.source)
                mapping._source = learnt.source
                if not active.rendering():
                    log.warning("Learnt %s", mapping._describe())

    def _stopped(self) -> None:
        self._way.stopped()

    def _keeps_alive(self, session: Session | None) -> bool:
        return self._is_for(session) and bool(self._mappings or self._handlers)

    def _undo_what_others_set(self, author: Host) -> None:
        self._handlers.remove_those_of_others(author)
        for mapping in self.mappings:
            if mapping._author not in (None, author):
                mapping.remove()
        for path, (_, by) in list(self._started.items()):
            if by not in (None, author):
                self._replace_started(path, [])

    def _replace_started(
        self, path: Path, synths: list[Synth], spared: Collection[Any] = ()
    ) -> None:
        """So that a file that is loaded again does not play twice over."""
        earlier, _ = self._started.pop(path, ([], None))
        if synths:
            self._started[path] = (synths, host.get())
        for synth in earlier:
            if not any(synth is each for each in spared):
                synth.release()

    def _learnt_before(self, new: Mapping) -> Source | None:
        """By an earlier run of the piece: no knob has to be moved again after each save."""
        for each in self.mappings if new._author else ():
            is_earlier = each._author not in (None, new._author)
            if is_earlier and each._is_learnt and each._source and each._what() == new._what():
                return each._source
        return None

    def _on(self, key: str, handler: Handler | None, check: Callable[[Handler], None]) -> Any:
        if handler is None:
            return partial(self._on, key, check=check)
        check(handler)
        return self._handlers.add(key, handler)

    def _is_for(self, session: Session | None) -> bool:
        return not self._is_closed and self._session in (None, session)

    def _joined(self, target: Any = None) -> Session:
        if self._is_closed:
            raise DeviceError(
                f"{self.name} has been closed, as it is when its session ends. Open it again"
            )
        own = getattr(target, "_session", None)
        if self._session is None:
            self._session = own if isinstance(own, Session) else active.current()
            self._session.attachments.append(self)
            self._way.join(self._session)
        if isinstance(own, Session) and own is not self._session:
            raise UsageError(f"{target!r} belongs to another session than {self.name} does")
        return self._session

    def _place(self) -> Place:
        return current_place(self._joined())

    def _add(self, mapping: Mapping, source: Source | None) -> Mapping:
        if source:
            self._check_mapping(mapping, source)
        with self._lock, self._joined().preparing():
            if isinstance(target := mapping._target, Player) and target.place.unit:
                target.place.unit.hold(mapping)
            if source:
                self._replace(source)
            for other in self.mappings:
                if not source and other.is_learning and other._is_like(mapping):
                    other.remove()
            mapping._source, mapping._controller = source, self
            self._mappings = [*self._mappings, mapping]
            self._way.add(mapping)
        return mapping

    def _replace(self, source: Source) -> None:
        for other in self.mappings:
            if other._source and source.covers(other._source):
                other.remove()

    def _remove(self, mapping: Mapping) -> None:
        self._way.remove(mapping)
        self._drop(mapping)

    def _drop(self, mapping: Mapping) -> None:
        self._mappings = [each for each in self._mappings if each is not mapping]
        mapping._controller = None
        if isinstance(target := mapping._target, Player) and target.place.unit:
            with suppress(ServerError):
                target.place.unit.let_go_in_time(mapping)


@atexit.register
def _close_all() -> None:
    for controller in list(active.listeners):
        controller.close()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=active.listeners.clear)
