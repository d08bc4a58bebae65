"""What `Instrument` and `Effect` have in common: controls, help, and being defined again."""

import inspect
import itertools
from collections.abc import Callable
from contextlib import nullcontext, suppress
from keyword import iskeyword
from typing import Any, TypeVar
from weakref import WeakValueDictionary

from ...errors import GraphError, ToolkitError
from ...graph.controls import Input, describe_control
from ...graph.definition import Definition, FunctionDefinition
from ...graph.drawing import Drawing
from ...runtime.handles import Handle, handle_for, impl
from .. import active
from ..base import BaseSession
from ..nodes.checker import Presets
from ..nodes.swapping import swap_all
from ..nodes.synthdesc import Origin, SynthDesc
from .sidechain import Sidechain
from .values import warn_of_over

_Kind = TypeVar("_Kind", bound="SynthDefHandle")

_serials = itertools.count()
_latest: WeakValueDictionary[object, SynthDesc] = WeakValueDictionary()


class SynthDefHandle(Handle[SynthDesc]):
    def __init__(self, desc: SynthDesc) -> None:
        super().__init__(desc)
        desc.handle_type = type(self)
        self.name = self.__name__ = desc.name
        self.controls = desc.controls
        self.presets = desc.presets
        self.variants = desc.definition.variants
        self.__doc__ = "\n\n".join(filter(None, [desc.definition.doc, control_table(desc)]))

    def compile(self) -> bytes:
        """The bytes of a .scsyndef file."""
        return self._impl.definition.graph().to_bytes()

    def draw(self) -> Drawing:
        """A picture of its graph, which a notebook shows, and `.save("graph.svg")` writes."""
        return Drawing(self._impl.definition.graph())

    @property
    def __signature__(self) -> inspect.Signature:
        kind, sample = inspect.Parameter.POSITIONAL_OR_KEYWORD, self._impl.definition.sample_input
        parameters = []
        for name, control in self.controls.items():
            # Other people's controls can have names that Python's arguments cannot.
            if name.isidentifier() and not iskeyword(name):
                default = None if name == sample or isinstance(control, Input) else control.default
                parameters.append(inspect.Parameter(name, kind, default=default))
        return inspect.Signature(parameters)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}({', '.join(self.controls)})>"


def new_handle(kind: type[_Kind], definition: Definition, presets: Presets | None = None) -> _Kind:
    """An `Instrument` or an `Effect` for a definition."""
    warn_of_over(definition)
    return handle_for(kind, SynthDesc(definition, presets, Sidechain))


def define(
    kind: type[_Kind],
    definition: Callable[[Callable[..., Any], str], FunctionDefinition],
    function: Callable[..., Any],
    name: str | None,
) -> _Kind:
    """Make an `Instrument` or an `Effect`, and swap its earlier versions' synths for it."""
    if not callable(function):
        raise GraphError(f"An {kind.__name__.lower()} is made from a function, not {function!r}")
    session = active.existing()
    with session.preparing() if session else nullcontext():
        made = definition(function, name or getattr(function, "__name__", "<function>"))
        made.graph()  # which settles its controls
        handle = new_handle(kind, made)
        desc = impl(handle)
        if not made.name.startswith("<"):
            family = (kind, getattr(function, "__module__", None), made.name)
            desc.origin = Origin(family, next(_serials), getattr(function, "__code__", None))
            if earlier := _latest.get(family):
                earlier.is_superseded = True
            _latest[family] = desc
        if session:
            # Sent now, so that the first note need not wait. If it fails, that note will say why.
            with suppress(ToolkitError):
                _introduce(session, desc)
    return handle


def _introduce(session: BaseSession, desc: SynthDesc) -> None:
    if desc.origin:
        session.versions[desc.origin.family] = desc
    if desc.origin or not active.rendering():
        loaded = desc.load(session.resources)
        if desc.origin and not desc.definition.sample_input:
            session.submit(None, swap_all, session.tree, desc, loaded)


def control_table(desc: SynthDesc) -> str:
    width, sample = max(map(len, desc.controls), default=0), desc.definition.sample_input
    rows = [
        f"    {name:<{width}}  "
        + ("a Sample, Audio or path" if name == sample else describe_control(control))
        for name, control in desc.controls.items()
    ]
    presets = [f"Presets: {', '.join(desc.presets)}"] if desc.presets else []
    variants = [f"Variants: {', '.join(names)}"] if (names := desc.definition.variants) else []
    return "\n".join(["Controls (default, range):", *rows, *presets, *variants])
