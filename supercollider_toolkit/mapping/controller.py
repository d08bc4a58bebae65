"""The handles that users hold: a controller, MIDI or OSC, and each of its mappings."""

import os
from pathlib import Path
from typing import Any, TypeVar

from ..runtime.handles import ContextHandle, Forwarded, Handle, handle_for
from ..session import Bus, active
from ..session.core.script_run import script_run
from .ports.inputs import InputPort
from .rules.commands import Source
from .targets.bindings import Binding
from .targets.mappings import OPTIONS, knob_mapping, pad_mapping

_Port = TypeVar("_Port", bound=InputPort, covariant=True)


class Mapping(Handle[Binding]):
    """One mapped knob, pad or keyboard, as `knob`, `pad`, `keys`, `map` and `learn` return it."""

    @property
    def is_learning(self) -> bool:
        """Whether it is still waiting for a knob to be moved, or a pad hit."""
        return self._impl.is_learning

    def remove(self) -> None:
        """Its notes are released. A control stays where it is."""
        self._impl.remove()


class Controller(ContextHandle[_Port]):
    """A source of gestures. It belongs to the session that it first maps to, and closes with it."""

    name = Forwarded[str]()

    @property
    def mappings(self) -> list[Mapping]:
        return [handle_for(Mapping, each) for each in self._impl.bindings]

    def learn(
        self, synth: Any, control: str | None = None, *limits: Any, **options: Any
    ) -> Mapping:
        """Map the next knob that moves. With no `control`, the next pad that is hit plays it.

        It does not wait. The options are those of a knob, or of a pad.
        """
        port = self._impl
        if control is None and not isinstance(synth, Bus) and not hasattr(synth, "instrument"):
            own = {name: options.pop(name) for name in OPTIONS["pad"] if name in options}
            made = pad_mapping(port.place(), synth, options.pop("controls", {}) | options, **own)
        else:
            made = knob_mapping(port.join(synth), synth, control, *limits, **options)
        made.is_learnt = True
        return self._add(made, port.learnt_before(made))

    def clear(self) -> None:
        """Remove every mapping and handler."""
        for binding in self._impl.bindings:
            binding.remove()
        self._impl.handlers.remove(None)

    def save(self, path: str | os.PathLike[str], /, **names: Any) -> None:
        """Write its mappings to a TOML file. Synths, effects and loops can be given names there."""
        from .files.saving import save

        save(self._impl, Path(path).expanduser(), names)

    def load(self, path: str | os.PathLike[str], /, **given: Any) -> dict[str, Any]:
        """Add a file's mappings. Its synths are started, unless one of that name is given.

        Returns the synths and effects by name. If the file has a mistake, nothing is changed.
        """
        from .files.loading import load, read

        return load(self._impl, read(Path(path).expanduser()), given)

    def close(self) -> None:
        """Release its notes, and let go of the port."""
        self._impl.close()

    def __exit__(self, *_: object) -> None:
        if not (script_run.get() or active.rendering()):
            self.close()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self._impl.describe()}>"

    def _add(self, binding: Binding, source: Source | None) -> Mapping:
        self._impl.add(binding, source)
        return handle_for(Mapping, binding)
