"""The graph that is being built, and adding UGens to it."""

from collections.abc import Sequence
from typing import Any

from supriya import CalculationRate
from supriya.ugens import OutputProxy, SynthDefBuilder, UGen
from supriya.ugens.core import SynthDefError

_builders = SynthDefBuilder._active_builders  # noqa: SLF001


class GraphBuilder(SynthDefBuilder):
    """Collects the UGens that a synth's function makes, ours and supriya's alike."""

    def __init__(self) -> None:
        super().__init__()
        # Each control's signal, and the default and rate of those that the graph itself names.
        self.controls: dict[str, Any] = {}
        self.named_controls: dict[str, tuple[list[Any], str]] = {}

    @property
    def ugens(self) -> list[UGen]:
        return self._ugens


def current_builder() -> GraphBuilder | None:
    """The builder, unless there is none or the graph under way is one of supriya's own."""
    return _builders[-1] if _builders and isinstance(_builders[-1], GraphBuilder) else None


def new_ugen(
    kind: type[UGen],
    rate: CalculationRate,
    inputs: Sequence[Any],
    keys: Sequence[Any],
    outputs: int = 1,
    special_index: int = 0,
) -> UGen:
    """Make a UGen of floats and outputs, as its class would, in a tenth of the time.

    supriya tests every input against runtime protocols, which is most of the cost of a graph.
    """
    scope = _builders[-1]._uuid if _builders else None  # noqa: SLF001
    for each in inputs:
        if type(each) is not float and each.ugen._uuid is not scope:  # noqa: SLF001
            raise SynthDefError("UGen input in different scope")
    ugen = kind.__new__(kind)
    vars(ugen).update(
        _calculation_rate=rate,
        _special_index=special_index,
        _inputs=tuple(inputs),
        _input_keys=tuple(keys),
        _uuid=scope,
        _channel_count=outputs,
        _values=tuple(OutputProxy(ugen, index) for index in range(outputs)),
    )
    if _builders:
        _builders[-1]._add_ugen(ugen)  # noqa: SLF001
    return ugen
