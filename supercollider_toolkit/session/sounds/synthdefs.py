"""What an instrument and an effect have in common: controls, a graph and help."""

import inspect
from collections.abc import Hashable, Mapping
from functools import cached_property
from keyword import iskeyword
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from ...graph.controls import FADE, Input, describe_control
from ...graph.definition import Definition, LoadedDefinition
from ...graph.drawing import Drawing
from ...graph.scsyndef import AUDIO_RATE, Graph
from .. import active
from ..nodes.checker import Checker
from ..nodes.fading import fader

if TYPE_CHECKING:
    from ..base import Session

Presets = Mapping[str, Mapping[str, float]]


class Origin(NamedTuple):
    """Definitions of one kind and name in one module are versions of each other."""

    family: tuple[type, str | None, str]
    serial: int
    code: object


class Blueprint:
    _origin: Origin | None = None
    # Whether any session may have a newer version, which spares most notes the looking.
    _is_superseded = False

    def __init__(self, definition: Definition, presets: Presets | None = None) -> None:
        self.name = self.__name__ = definition.name
        self.controls = definition.controls
        self.presets = {name: dict(values) for name, values in (presets or {}).items()}
        self._definition = definition
        self._checker = Checker(definition, self.presets)
        self._keeps_name = isinstance(definition, LoadedDefinition)
        self.__doc__ = self._help()

    def compile(self) -> bytes:
        """The bytes of a .scsyndef file."""
        return self._definition.graph().to_bytes()

    def draw(self) -> Drawing:
        """A picture of its graph, which a notebook shows, and `.save("graph.svg")` writes."""
        return Drawing(self._definition.graph())

    def _graphs(self) -> list[Graph]:
        """An instrument that plays a sample has a SynthDef for stereo and one for mono."""
        counts = (2, 1) if self._definition.sample_input else (2,)
        return [self._definition.graph(channels) for channels in counts]

    @property
    def __signature__(self) -> inspect.Signature:
        return inspect.Signature(
            [
                inspect.Parameter(name, inspect.Parameter.POSITIONAL_OR_KEYWORD, default=default)
                for name, default in self._defaults().items()
            ]
        )

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}({', '.join(self.controls)})>"

    @cached_property
    def _channels_to_fade(self) -> int:
        """0 if it has a gate or a fade of its own, or no `out` to lead its sound away by."""
        if self._definition.sample_input or not self._definition.routing:
            return 0
        graph = self._definition.graph()
        fades_itself = "gate" in graph.controls or FADE in graph.controls
        return 0 if fades_itself else graph.output_widths.get(AUDIO_RATE, 0)

    def _prepare_release(self, session: "Session") -> None:
        if self._channels_to_fade:
            session.synthdefs.get(fader(self._channels_to_fade))

    def _defaults(self) -> dict[str, Any]:
        """Other people's controls can have names that Python's arguments cannot."""
        return {
            name: None
            if name == self._definition.sample_input or isinstance(control, Input)
            else control.default
            for name, control in self.controls.items()
            if name.isidentifier() and not iskeyword(name)
        }

    @property
    def _family(self) -> Hashable:
        return self._origin.family if self._origin else self

    def _newest(self, session: "Session | None") -> Self:
        """The version that its synths have been, or are about to be, carried over to."""
        if not (session and self._origin):
            return self
        newest: Any = session.versions.get(self._origin.family, self)
        return newest if newest._origin.serial > self._origin.serial else self

    def _to_play(self) -> Self:
        """So that a kit or a mapping that holds an old version plays the new.

        One function that is run twice makes siblings, and each keeps its own sound.
        """
        if (newest := self._newest(active.existing())) is self:
            return self
        if newest._origin and self._origin and newest._origin.code is not self._origin.code:
            return newest
        return self

    def _load(self, session: "Session") -> None:
        session.synthdefs.get(self._definition.graph(), self._keeps_name)
        self._prepare_release(session)

    def _help(self) -> str:
        return "\n\n".join(filter(None, [self._definition.doc, self._control_table()]))

    def _control_table(self) -> str:
        width = max(map(len, self.controls), default=0)
        rows = [
            f"    {name:<{width}}  "
            + (
                "a Sample, Audio or path"
                if name == self._definition.sample_input
                else describe_control(control)
            )
            for name, control in self.controls.items()
        ]
        presets = [f"Presets: {', '.join(self.presets)}"] if self.presets else []
        return "\n".join(["Controls (default, range):", *rows, *presets])
