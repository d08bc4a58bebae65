"""Reading and writing the .scsyndef file format.

supriya's reader takes neither format 1 nor UGens that it does not know, so this one is ours.
"""

import struct
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from ..errors import SynthDefError
from ..runtime.stacks import slow_work
from .controls import FADE

_MAGIC = b"SCgf"
CONTROL_UGENS = {"Control", "AudioControl", "TrigControl", "LagControl"}
# With the number of inputs that come before the channels.
WRITERS = {"Out": 1, "OffsetOut": 1, "ReplaceOut": 1, "XOut": 2}
# Which of its inputs is the done action.
DONE_ACTIONS = {
    "DemandEnvGen": 9,
    "DetectSilence": 3,
    "Duty": 2,
    "EnvGen": 4,
    "LFGauss": 4,
    "Line": 3,
    "Linen": 4,
    "PlayBuf": 5,
    "RecordBuf": 7,
    "TDuty": 2,
    "XLine": 3,
}
# EnvGen's input that says where it sustains, and the value for nowhere.
_RELEASE_NODE, _NO_NODE = slice(7, 8), (-99.0,)
SCALAR_RATE, CONTROL_RATE, AUDIO_RATE = 0, 1, 2
_PLUS = 0


class BusNumber(NamedTuple):
    """The value of a control, if there is one, plus an offset."""

    control: str | None
    offset: float


class Unit(NamedTuple):
    """One UGen. An input is a constant, or the indices of a unit and of one of its outputs."""

    name: str
    rate: int
    special_index: int
    inputs: tuple[float | tuple[int, int], ...]
    output_rates: tuple[int, ...]

    @property
    def outputs(self) -> int:
        return len(self.output_rates)


@dataclass(frozen=True, eq=False)
class Graph:
    """One compiled SynthDef."""

    name: str
    version: int
    controls: dict[str, tuple[float, ...]]
    units: tuple[Unit, ...]
    body: bytes
    # Every control's values in their order, and where each name's begin.
    defaults: tuple[float, ...]
    indices: dict[str, int]
    # Named sets of values for all of `defaults`.
    variants: dict[str, tuple[float, ...]] = field(default_factory=dict)

    def to_bytes(self, name: str | None = None, body: bytes | None = None) -> bytes:
        """A whole file, under another name or with another body of format 2 if one is given."""
        if body:
            return one_synthdef(name or self.name, body)
        return one_synthdef(name or self.name, self.body, self.version)

    @cached_property
    def reads_audio(self) -> bool:
        return any(unit.name == "In" and unit.rate == AUDIO_RATE for unit in self.units)

    @cached_property
    def records(self) -> bool:
        return any(unit.name in ("RecordBuf", "BufWr") for unit in self.units)

    @cached_property
    def detects_changes(self) -> bool:
        """Whether it acts on a control's changes, as sclang's VarLag and Sonic Pi's slides do."""
        return any(unit.name == "HPZ1" and unit.rate == CONTROL_RATE for unit in self.units)

    @cached_property
    def ends_itself(self) -> bool:
        """Whether something in it frees the synth, other than the toolkit's own fade."""
        return len(self._enders) > (FADE in self.controls)

    @cached_property
    def waits_for_release(self) -> bool:
        """Whether it sounds until it is released: only an envelope that sustains may free it."""
        others = [
            unit
            for unit in self._enders
            if not (unit.name == "EnvGen" and unit.inputs[_RELEASE_NODE] != _NO_NODE)
            and not (unit.name == "Linen" and "gate" in self.controls)
        ]
        return len(others) <= (FADE in self.controls)

    @cached_property
    def is_wide(self) -> bool:
        return self.output_widths.get(AUDIO_RATE, 0) > 2

    @cached_property
    def audio_outputs(self) -> list[tuple[BusNumber | None, int]]:
        """Each audio output's bus and its width."""
        return [
            (self.bus_number(unit.inputs[0]), len(unit.inputs) - WRITERS[unit.name])
            for unit in self.units
            if unit.name in WRITERS and unit.rate == AUDIO_RATE and unit.inputs
        ]

    def bus_number(self, source: float | tuple[int, int]) -> BusNumber | None:
        """What an input holds, if that is a constant, a control or the sum of both."""
        if not isinstance(source, tuple):
            return BusNumber(None, source)
        unit = self.units[source[0]]
        if unit.name in CONTROL_UGENS:
            index = unit.special_index + source[1]
            named = (name for name, at in self.indices.items() if at == index)
            return next((BusNumber(name, 0) for name in named if self.is_single(name)), None)
        if unit.name == "BinaryOpUGen" and unit.special_index == _PLUS and len(unit.inputs) == 2:
            constants = [each for each in unit.inputs if not isinstance(each, tuple)]
            wires = [each for each in unit.inputs if isinstance(each, tuple)]
            is_simple = len(wires) == 1 and self.units[wires[0][0]].name in CONTROL_UGENS
            if is_simple and (base := self.bus_number(wires[0])):
                return BusNumber(base.control, constants[0])
        return None

    def is_single(self, control: str) -> bool:
        return len(self.controls[control]) == 1

    @cached_property
    def output_widths(self) -> dict[int, int]:
        """For each rate that it writes to buses at, the most channels that it writes."""
        widths: dict[int, int] = {}
        for unit in self.units:
            if unit.name in WRITERS:
                width = len(unit.inputs) - WRITERS[unit.name]
                widths[unit.rate] = max(width, widths.get(unit.rate, 0))
        return widths

    @property
    def ugen_names(self) -> list[str]:
        return sorted({unit.name for unit in self.units})

    @property
    def _enders(self) -> list[Unit]:
        return [
            unit
            for unit in self.units
            if unit.name.startswith("FreeSelf")
            or (
                len(unit.inputs) > DONE_ACTIONS.get(unit.name, len(unit.inputs))
                and unit.inputs[DONE_ACTIONS[unit.name]] not in (0, 1)
            )
        ]


def one_synthdef(name: str, body: bytes, version: int = 2) -> bytes:
    return _MAGIC + struct.pack(">ih", version, 1) + _text(name) + body


@slow_work
def assemble(defaults: Sequence[float], indices: dict[str, int], units: Sequence[Unit]) -> bytes:
    """The body of a SynthDef in format 2."""
    constants: dict[bytes, int] = {}
    packed = []
    for name, rate, special_index, inputs, output_rates in units:
        inputs += _missing_inputs(name, inputs)
        wires: list[int] = []
        for source in inputs:
            if isinstance(source, tuple):
                wires += source
            else:
                wires += (-1, constants.setdefault(struct.pack(">f", source), len(constants)))
        layout = f">Biih{len(wires)}i{len(output_rates)}B"
        counts = (len(inputs), len(output_rates))
        packed.append(
            _text(name) + struct.pack(layout, rate, *counts, special_index, *wires, *output_rates)
        )
    values = [struct.pack(">f", value) for value in defaults]
    names = [_text(name) + struct.pack(">i", index) for name, index in indices.items()]
    parts = (list(constants), values, names, packed)
    return b"".join(struct.pack(">i", len(part)) + b"".join(part) for part in parts) + bytes(2)


def _missing_inputs(name: str, inputs: tuple[Any, ...]) -> tuple[Any, ...]:
    """scsynth 3.14 reads these whether they are there or not. They are what 3.13 assumes."""
    if len(inputs) != 1:
        return ()
    return {"Delay1": inputs, "Delay2": (*inputs, 0.0)}.get(name, ())


def lone_ugen(name: str, ugen: str) -> bytes:
    """A SynthDef of one bare UGen. It cannot be run; loading it shows if a server has the UGen."""
    return one_synthdef(name, assemble([], {}, [Unit(ugen, SCALAR_RATE, 0, (), ())]))


@slow_work
def parse(data: bytes, source: str) -> list[Graph]:
    """The SynthDefs in a file's bytes. `source` names the file in an error."""
    if not data:
        raise SynthDefError(f"{source} is empty")
    if not data.startswith(_MAGIC):
        raise SynthDefError(f"{source} is not a compiled SynthDef: it does not begin with 'SCgf'")
    try:
        reader = _Reader(data)
        if reader.version not in (1, 2):
            raise SynthDefError(
                f"{source} is in SynthDef format {reader.version}; formats 1 and 2 can be read"
            )
        graphs = [reader.graph() for _ in range(reader.take("H")[0])]
    except struct.error:
        raise SynthDefError(f"{source} is cut off, after {len(data)} bytes") from None
    except ValueError as error:
        raise SynthDefError(f"{source} is damaged: {error}") from None
    if not graphs:
        raise SynthDefError(f"{source} holds no SynthDef")
    return graphs


class _Reader:
    """Parses SynthDefs. It checks every index, because the server crashes on a wrong one."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._offset = len(_MAGIC)
        (self.version,) = self.take("i")
        self._int = "i" if self.version == 2 else "h"

    def take(self, layout: str) -> tuple[Any, ...]:
        values = struct.unpack_from(">" + layout, self._data, self._offset)
        self._offset += struct.calcsize(">" + layout)
        return values

    def graph(self) -> Graph:
        name = self._text()
        start = self._offset
        constants = self.take(f"{self._count()}f")
        defaults = self.take(f"{self._count()}f")
        name_count = self._count()
        indices = {self._text(): self._count() for _ in range(name_count)}
        units: list[Unit] = []
        for _ in range(self._count()):
            units.append(self._unit(constants, units, len(defaults)))
        variants = {
            self._text().removeprefix(f"{name}."): self.take(f"{len(defaults)}f")
            for _ in range(self.take("H")[0])
        }
        body = self._data[start : self._offset]
        controls = _split(defaults, indices)
        return Graph(
            name,
            self.version,
            controls,
            tuple(units),
            body,
            defaults,
            indices,
            variants,
        )

    def _unit(self, constants: Sequence[float], earlier: list[Unit], control_count: int) -> Unit:
        name = self._text()
        (rate,) = self.take("B")
        input_count, output_count = self._count(), self._count()
        (special_index,) = self.take("h")
        wires = self.take(f"{2 * input_count}{self._int}")
        rates = self.take(f"{output_count}B")
        if max((rate, *rates)) > 3:
            raise ValueError(f"{name} has no valid rate")
        if name in CONTROL_UGENS and not 0 <= special_index <= control_count - output_count:
            raise ValueError(f"{name} reads controls that are not there")
        inputs: list[float | tuple[int, int]] = []
        for unit, index in zip(wires[::2], wires[1::2], strict=True):
            if unit == -1 and 0 <= index < len(constants):
                inputs.append(constants[index])
            elif 0 <= unit < len(earlier) and 0 <= index < earlier[unit].outputs:
                inputs.append((unit, index))
            else:
                raise ValueError(f"an input of {name} leads nowhere")
        return Unit(name, rate, special_index, tuple(inputs), rates)

    def _count(self) -> int:
        (count,) = self.take(self._int)
        if count < 0:
            raise ValueError(f"a count of {count} at byte {self._offset}")
        return int(count)

    def _text(self) -> str:
        (raw,) = self.take(f"{self.take('B')[0]}s")
        if not raw or b"\0" in raw:
            raise ValueError(f"no valid name at byte {self._offset}")
        return str(raw.decode(errors="surrogateescape"))


def _split(defaults: tuple[float, ...], indices: dict[str, int]) -> dict[str, tuple[float, ...]]:
    """Each name covers the values up to the next name's."""
    if any(index >= len(defaults) for index in indices.values()):
        raise ValueError("a control's name points past the controls")
    edges = sorted({*indices.values(), len(defaults)})
    stops = dict(pairwise(edges))
    ordered = sorted(indices.items(), key=lambda item: item[1])
    return {name: defaults[index : stops[index]] for name, index in ordered}


def _text(name: str) -> bytes:
    raw = name.encode(errors="surrogateescape")
    if len(raw) > 255:
        raise SynthDefError(f"The name {name!r} is longer than the 255 bytes that a SynthDef takes")
    return bytes([len(raw)]) + raw
