"""The implementation of a mapping: a source of gestures, bound by a rule to a target."""

import itertools
from pathlib import Path
from typing import Any, Protocol

from ...runtime.handles import handle_for, impl
from ...session import Sample, Synth
from ...session.core.script_run import script_run
from ...session.sounds.sample_data import SampleImpl
from ..rules.commands import Source
from ..rules.knobs import Knob
from ..rules.routing import Rule
from .controls import GestureTarget

_numbers = itertools.count(1)


class SourceCodec(Protocol):
    """How MIDI or OSC names its sources, to people and in mapping files."""

    # For each kind of entry in a file, the keys that name its source.
    entry_keys: dict[str, tuple[str, ...]]

    def describe(self, source: Source) -> str: ...

    def write(self, kind: str, source: Source) -> dict[str, Any]: ...

    def read(self, kind: str, entry: dict[str, Any]) -> Source: ...

    def write_heading(self, folder: Path) -> dict[str, Any]:
        """What a file says about the port."""

    def read_heading(self, top: dict[str, Any], folder: Path) -> None:
        """Take from a file what its entries' sources depend on, if anything."""
        return

    def check(self, binding: "Binding", source: Source) -> None:
        """Raise if the binding's options do not suit the source."""
        return


class MappingSet(Protocol):
    """The port that holds a binding."""

    sources: SourceCodec

    def remove(self, binding: "Binding") -> None: ...


class Binding:
    """One mapping. Its `kind`, `thing` and `options` are as the user gave them, for saving."""

    rule: Rule
    target: GestureTarget

    def __init__(self, kind: str, thing: Any, **options: Any) -> None:
        self.number = next(_numbers)
        self.kind = kind
        self.thing = thing
        self.options = options
        self.source: Source | None = None
        self.owner: MappingSet | None = None
        # The run of a piece that made it, if one did.
        self.author = script_run.get()
        self.is_learnt = False
        # A synth lets go of its sample when it ends.
        name = impl(thing).desc.definition.sample_input if isinstance(thing, Synth) else None
        held: Any = impl(thing).held.get(name) if name else None
        self.sample = (
            handle_for(Sample, held[0]) if held and isinstance(held[0], SampleImpl) else None
        )

    @property
    def is_learning(self) -> bool:
        return self.source is None and self.owner is not None

    def remove(self) -> None:
        if self.owner:
            self.owner.remove(self)

    def is_like(self, other: "Binding") -> bool:
        return self.thing is other.thing and self.options == other.options

    def describe(self) -> str:
        where = "removed"
        if self.owner:
            where = self.owner.sources.describe(self.source) if self.source else "learning"
        return f"{where}: {self.describe_target()}"

    def describe_target(self) -> str:
        thing = self.thing
        thing = getattr(thing, "instrument", None) or getattr(thing, "effect", thing)
        text = str(getattr(thing, "name", None) or getattr(thing, "__name__", thing))
        if isinstance(rule := self.rule, Knob):
            text += f" {self.options['control']}, {rule.taper.low:.5g} to {rule.taper.high:.5g}"
        return text + (f", {self.options['mode']}" if "mode" in self.options else "")

    def __repr__(self) -> str:
        return f"<Mapping {self.describe()}>"
