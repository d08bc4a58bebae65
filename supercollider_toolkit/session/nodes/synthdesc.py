"""All that is known of an instrument or an effect, apart from any session."""

from collections.abc import Hashable
from functools import cached_property
from typing import Any, NamedTuple

from ...graph.controls import FADE
from ...graph.definition import Definition, LoadedDefinition
from ...graph.effect import MERGE, EffectDefinition, KeyedEffectDefinition
from ...graph.scsyndef import AUDIO_RATE
from ...runtime.handles import handle_for
from ..core.resources import LoadedSynthDef, Resources
from .checker import Checker, Presets, SideWrapper
from .fading import fader


class Origin(NamedTuple):
    """Where a definition comes from. Those of one kind, module and name are one family."""

    family: tuple[type, str | None, str]
    serial: int
    code: object


class SynthDesc:
    """What is behind an `Instrument` or an `Effect`, or one of the toolkit's own synths."""

    origin: Origin | None = None
    # Whether any session may have a newer version, which spares most notes the looking.
    is_superseded = False
    # The class of its handles, once it has had one.
    handle_type: type[Any]

    def __init__(
        self,
        definition: Definition,
        presets: Presets | None = None,
        wrap_side_input: SideWrapper | None = None,
    ) -> None:
        self.definition = definition
        self.name = definition.name
        self.controls = definition.controls
        self.presets = {name: dict(values) for name, values in (presets or {}).items()}
        self.checker = Checker(definition, self.presets, wrap_side_input)
        self.keeps_name = isinstance(definition, LoadedDefinition)

    @property
    def handle(self) -> Any:
        """Its `Instrument` or `Effect`. It keeps none, or only the collector could free it."""
        return handle_for(self.handle_type, self)

    @property
    def plain(self) -> "SynthDesc":
        """The instrument that was called, of which this may be another form."""
        return self

    @property
    def family(self) -> Hashable:
        return self.origin.family if self.origin else self

    @cached_property
    def channels_to_fade(self) -> int:
        """How many channels a release must fade from outside.

        0 if it has a gate or a fade of its own, or no `out` to lead its sound away by.
        """
        if self.definition.sample_input or not self.definition.routing:
            return 0
        graph = self.definition.graph()
        fades_itself = "gate" in graph.controls or FADE in graph.controls
        return 0 if fades_itself else graph.output_widths.get(AUDIO_RATE, 0)

    def load(self, resources: Resources) -> LoadedSynthDef:
        """Load its SynthDef, and what a release needs."""
        loaded = resources.synthdefs.get(self.definition.graph(), self.keeps_name)
        if isinstance(self.definition, EffectDefinition):
            resources.synthdefs.get(MERGE.graph())
        if isinstance(self.definition, KeyedEffectDefinition):
            resources.synthdefs.get(self.definition.unkeyed.graph())
        self.prepare_release(resources)
        return loaded

    def prepare_release(self, resources: Resources) -> None:
        if self.channels_to_fade:
            resources.synthdefs.get(fader(self.channels_to_fade))
