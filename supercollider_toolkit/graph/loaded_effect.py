"""Making an effect of a SynthDef that was compiled elsewhere, which reads a bus and writes one.

Its UGens are set into the graph that our own effects have around them, and its `In` and `Out`
become wires. So it gets their dry/wet mix, their routing and their end, and needs no bus more.
"""

from collections.abc import Mapping
from typing import Any

from ..runtime.stacks import slow_work
from . import ug
from .controls import HIDDEN, Control
from .definition import LoadedDefinition
from .effect import EffectDefinition, least_quiet
from .effect_ports import READERS, Ports, ports_of
from .scsyndef import (
    AUDIO_RATE,
    CONTROL_RATE,
    CONTROL_UGENS,
    DONE_ACTIONS,
    SCALAR_RATE,
    WRITERS,
    Graph,
    Unit,
    assemble,
    one_synthdef,
    parse,
)
from .units import Units, Wire

# Which of its inputs is the time by which it holds the sound back.
_DELAYS = {
    **{
        buffer + line + kind: 2
        for buffer in ("", "Buf")
        for line in ("Delay", "Comb", "Allpass")
        for kind in "NLC"
    },
    "DelTapRd": 2,
    "Pluck": 3,
    "PitchShift": 1,
    "Greyhole": 3,
    "GreyholeRaw": 3,
}
_DC_POLE = 0.999
_SELF_ENDERS = ("FreeSelf", "PauseSelf", "FreeSelfWhenDone", "PauseSelfWhenDone")
# In the surrounding graph, these stand for the effect's sound and for the time of its delays.
_WET, _ECHO = "InFeedback", "LagIn"


class LoadedEffectDefinition(EffectDefinition):
    """A mono one runs twice, once for each side."""

    def __init__(self, loaded: LoadedDefinition) -> None:
        self._theirs = graph = loaded.graph()
        self._ports = ports = ports_of(graph)
        self._is_doubled = ports.inputs == ports.outputs == 1
        super().__init__(lambda signal: signal, loaded.name, channels=max(ports.inputs, 2))
        taken = (*ports.controls, "out")
        self._own = {name: each for name, each in loaded.controls.items() if name not in taken}
        self._added = {name: each for name, each in self.controls.items() if name not in self._own}
        self.controls, self.doc = self._own | self._added, loaded.doc
        self.variants = {
            name: {key: value for key, value in values.items() if key in self._own}
            for name, values in loaded.variants.items()
        }

    @slow_work
    def build(self, channels: int, on_ring: bool) -> Graph:
        from .builder import build

        width = 2 if self._is_doubled else self._ports.outputs

        def stand_in(dry: Any) -> list[Any]:
            wet = ug.InFeedback.ar(0, width)
            return list(wet) if width > 1 else [wet]

        controls: dict[str, Control] = self._added | self._hidden
        frame = build(self.name, controls, lambda signals: self._sound(stand_in, signals))
        return self._set_into(frame)

    def _declares(self, control: str) -> bool:
        return control in self._own

    def _audible(self, wet: list[Any], signals: Mapping[str, Any]) -> list[Any]:
        """Without the offset that a bitcrusher or a waveshaper may leave for ever."""
        return [ug.LeakDC.ar(channel, _DC_POLE) for channel in wet]

    def _longest_echo(self, signals: Mapping[str, Any]) -> Any:
        return ug.LagIn.kr(0)

    def _set_into(self, frame: Graph) -> Graph:
        theirs, new, first = self._theirs, Units(), len(self._theirs.defaults)
        moved: dict[int, list[Wire]] = {}
        wet: list[Wire] = []
        echo: Wire = 0.0
        early = {*CONTROL_UGENS, "In"}
        for index, unit in sorted(enumerate(frame.units), key=lambda x: x[1].name not in early):
            if unit.name in CONTROL_UGENS:
                unit = unit._replace(special_index=first + unit.special_index)
            if unit.name in (_WET, _ECHO):
                moved[index] = wet if unit.name == _WET else [echo]
                continue
            moved[index] = new.adopt(unit, _rewired(unit, moved))
            if unit.name == "In":
                wet, echo = self._run(new, moved[index])
        indices = {
            name if name in self._own else f"{HIDDEN}was_{at}": at
            for name, at in theirs.indices.items()
        }
        indices |= {name: first + at for name, at in frame.indices.items()}
        body = assemble([*theirs.defaults, *frame.defaults], indices, new)
        return parse(one_synthdef(self.name, body), self.name)[0]

    def _run(self, new: Units, dry: list[Wire]) -> tuple[list[Wire], Wire]:
        """Add its UGens. Returns their sound, and how long they can be silent with more to come."""
        ports, theirs = self._ports, self._theirs
        if self._is_doubled:
            sides = [_Side(new, ports, [each], [each]) for each in dry]
        elif ports.inputs == 1:
            middle = new.binary(new.binary(dry[0], "+", dry[1]), "*", 0.5)
            sides = [_Side(new, ports, [middle], dry)]
        else:
            sides = [_Side(new, ports, dry, dry)]
        echo: Wire = least_quiet(theirs.ugen_names)
        for index, unit in enumerate(theirs.units):
            if unit.name in (*CONTROL_UGENS, "MaxLocalBufs", "LocalIn", "LocalOut"):
                _add_shared(new, sides, index, unit)
                continue
            for side in sides:
                side.add(index, unit)
            if len(unit.inputs) > _DELAYS.get(unit.name, len(unit.inputs)):
                seconds = _rewired(unit, sides[0].moved)[_DELAYS[unit.name]]
                if new.rate_of(seconds) == AUDIO_RATE:
                    seconds = new.add("A2K", CONTROL_RATE, seconds)
                echo = new.binary(echo, "+", seconds)
        # The frame's UGens were compiled for inputs of these rates, which they must keep.
        wet = [_at_audio_rate(new, each) for side in sides for each in side.written]
        return wet, new.add("DC", CONTROL_RATE, echo) if not new.rate_of(echo) else echo


class _Side:
    """One run through the graph's UGens. It keeps what would be on the two buses."""

    def __init__(self, new: Units, ports: Ports, heard: list[Wire], dry: list[Wire]) -> None:
        self.moved: dict[int, list[Wire]] = {}
        self.written = ((dry if ports.is_in_place else []) + [0.0] * ports.outputs)[: ports.outputs]
        self._new, self._ports, self._heard = new, ports, heard

    def add(self, index: int, unit: Unit) -> None:
        new, ports, inputs = self._new, self._ports, _rewired(unit, self.moved)
        bus, first = ports.places.get(index, (None, 0))
        if unit.name in READERS and bus in (ports.source, ports.target):
            held = (self._heard if bus == ports.source else self.written)[first:]
            held += [0.0] * unit.outputs
            self.moved[index] = [_at_audio_rate(new, each) for each in held[: unit.outputs]]
        elif unit.name in WRITERS and bus == ports.target:
            for at, channel in enumerate(inputs[WRITERS[unit.name] :], first):
                self.written[at] = self._combined(unit.name, self.written[at], channel, inputs[1])
        elif unit.name in _SELF_ENDERS:
            # Its end is ours to decide: one that freed itself between two notes would be missed.
            self.moved[index] = inputs[:1]
        else:
            if len(inputs) > DONE_ACTIONS.get(unit.name, len(inputs)):
                inputs[DONE_ACTIONS[unit.name]] = 0.0
            self.moved[index] = new.adopt(unit, inputs)

    def _combined(self, writer: str, old: Wire, channel: Wire, fade: Wire) -> Wire:
        binary = self._new.binary
        if writer == "XOut":
            return binary(old, "+", binary(binary(channel, "-", old), "*", fade))
        return channel if writer == "ReplaceOut" or old == 0 else binary(old, "+", channel)


def _add_shared(new: Units, sides: list[_Side], index: int, unit: Unit) -> None:
    """Add a UGen of which a synth can have only one, to serve every side."""
    each = [_rewired(unit, side.moved) for side in sides]
    if unit.name == "LocalIn":
        # Its inputs are its first values. Old files have none.
        starts = [
            (inputs * unit.outputs or [0.0] * unit.outputs)[: unit.outputs] for inputs in each
        ]
        wide = unit._replace(output_rates=unit.output_rates * len(sides))
        outputs = new.adopt(wide, [start for inputs in starts for start in inputs])
        for at, side in enumerate(sides):
            side.moved[index] = outputs[at * unit.outputs :][: unit.outputs]
        return
    inputs = each[0]
    if unit.name == "LocalOut":
        inputs = [channel for inputs in each for channel in inputs]
    elif unit.name == "MaxLocalBufs" and inputs:
        inputs = [new.binary(inputs[0], "*", float(len(sides)))]
    outputs = new.adopt(unit, inputs)
    for side in sides:
        side.moved[index] = outputs


def _rewired(unit: Unit, moved: dict[int, list[Wire]]) -> list[Wire]:
    return [moved[at[0]][at[1]] if isinstance(at, tuple) else at for at in unit.inputs]


def _at_audio_rate(new: Units, source: Wire) -> Wire:
    rate = new.rate_of(source)
    if rate == AUDIO_RATE:
        return source
    return new.add("DC" if rate == SCALAR_RATE else "K2A", AUDIO_RATE, source)
