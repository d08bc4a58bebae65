"""A built-in sample instrument's second form, which has `end` and the like.

They cost the server more, so a sound that uses none of them keeps the plain graph.
"""

from collections.abc import Hashable
from dataclasses import replace
from functools import cache
from typing import Any

from ...graph.definition import BuiltinDefinition
from ...graph.samples.playhead import Playhead
from ...graph.samples.region import ADDED, REGION_CONTROLS, RegionPlayhead
from .synthdesc import SynthDesc

_FASTEST_TAPE = 64


class RegionDefinition(BuiltinDefinition):
    """`added` has the controls that the plain definition lacks."""

    _is_internal = True

    def __init__(self, plain: BuiltinDefinition) -> None:
        super().__init__(plain._function, plain.name)  # noqa: SLF001
        self.added = {name: each for name, each in ADDED.items() if name not in self.controls}
        self.controls |= self.added
        self._hidden |= REGION_CONTROLS
        if "pitch" in self.added:  # it reads like a tape, and need not look ahead
            rate = replace(self.controls["rate"], low=-_FASTEST_TAPE, high=_FASTEST_TAPE)
            self.controls["rate"] = rate

    def _graph_name(self, channels: int, on_ring: bool) -> str:
        return "region_" + super()._graph_name(channels, on_ring)

    def _playhead(
        self, name: str, channels: int, on_ring: bool, signals: dict[str, Any]
    ) -> Playhead:
        return RegionPlayhead(name, self.layers, channels, signals, self.added)


class RegionDesc(SynthDesc):
    """To its user, it is the `plain` instrument."""

    definition: RegionDefinition

    def __init__(self, plain: SynthDesc) -> None:
        assert isinstance(plain.definition, BuiltinDefinition)
        super().__init__(RegionDefinition(plain.definition), plain.presets)
        self._plain = plain

    @property
    def plain(self) -> SynthDesc:
        return self._plain

    @property
    def handle(self) -> Any:
        return self.plain.handle

    @property
    def family(self) -> Hashable:
        return self.plain.family


def has_region(desc: SynthDesc) -> bool:
    """Whether it is a built-in that plays a sample, in either form."""
    return bool(desc.definition.sample_input) and isinstance(desc.definition, BuiltinDefinition)


@cache
def with_region(desc: SynthDesc) -> RegionDesc:
    return desc if isinstance(desc, RegionDesc) else RegionDesc(desc)
