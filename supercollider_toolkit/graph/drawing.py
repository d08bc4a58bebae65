"""Drawing a graph as SVG, with the sound flowing downwards."""

import html
import os
from dataclasses import dataclass, field
from statistics import fmean

from ..audio.atomic_files import saving
from ..audio.paths import as_path
from ..errors import UsageError
from ..runtime.stacks import slow_work
from .controls import HIDDEN
from .scsyndef import AUDIO_RATE, CONTROL_RATE, Graph, Unit

_LETTER, _ROW, _BOX, _GAP = 7.3, 58, 24, 14
_FILLS = {AUDIO_RATE: "#ffe2b8", CONTROL_RATE: "#d6e8ff"}
_CONTROL_FILL, _OTHER_FILL = "#d5f0d0", "#eeeeee"
_SIGNS = {"ADDITION": "+", "SUBTRACTION": "-", "MULTIPLICATION": "*", "FLOAT_DIVISION": "/"}
_MOST_INPUTS_SHOWN = 6


@dataclass(eq=False)
class _Box:
    text: str
    fill: str
    sources: list["_Box"] = field(default_factory=list)
    row: int = 0
    x: float = 0

    @property
    def width(self) -> float:
        return len(self.text) * _LETTER + _GAP


class Drawing:
    """It shows itself in a notebook. Orange is audio rate, blue control rate, green a control."""

    @slow_work
    def __init__(self, graph: Graph) -> None:
        self.svg = _svg(graph.name, _laid_out(_boxes(graph)))
        self._name = graph.name

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as an SVG file."""
        with saving(as_path(path), UsageError) as file:
            file.write(self.svg.encode())

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Drawing of {self._name}; save it as .svg, or show it in a notebook>"


def _boxes(graph: Graph) -> list[_Box]:
    """A box for each UGen, except those that only hidden controls feed, such as the fade."""
    names = {
        first + at: name
        for name, first in graph.indices.items()
        for at in range(len(graph.controls[name]))
    }
    controls = {
        name: _Box(name, _CONTROL_FILL) for name in graph.controls if not name.startswith(HIDDEN)
    }
    made: dict[tuple[int, int], _Box | None] = {}
    boxes = []
    for index, unit in enumerate(graph.units):
        if unit.name.endswith("Control"):
            made |= {
                (index, at): controls.get(names.get(unit.special_index + at, ""))
                for at in range(unit.outputs)
            }
            continue
        wired = [made[source] for source in unit.inputs if isinstance(source, tuple)]
        box = _Box(
            _text(unit),
            _FILLS.get(unit.rate, _OTHER_FILL),
            list(dict.fromkeys(filter(None, wired))),
        )
        is_shown = bool(box.sources) or not wired
        made |= {(index, at): box if is_shown else None for at in range(unit.outputs)}
        boxes += [box] * is_shown
    boxes = [*controls.values(), *boxes]
    read = {source for box in boxes for source in box.sources}
    return [box for box in boxes if box.sources or box in read or len(boxes) == 1]


def _text(unit: Unit) -> str:
    from supriya.enums import BinaryOperator, UnaryOperator

    name = unit.name
    if operators := {"BinaryOpUGen": BinaryOperator, "UnaryOpUGen": UnaryOperator}.get(name):
        word = next((each.name for each in operators if each.value == unit.special_index), name)
        name = _SIGNS.get(word, word.lower())
    inputs = [
        "\N{MIDDLE DOT}" if isinstance(each, tuple) else f"{each:.5g}" for each in unit.inputs
    ]
    is_plain = len(inputs) > _MOST_INPUTS_SHOWN or all(
        isinstance(each, tuple) for each in unit.inputs
    )
    return name if is_plain else f"{name}({', '.join(inputs)})"


def _laid_out(boxes: list[_Box]) -> list[_Box]:
    """Place each box just above the first that reads it, and as near as it can be to those."""
    readers: dict[_Box, list[_Box]] = {box: [] for box in boxes}
    rows: dict[int, list[_Box]] = {}
    for box in reversed(boxes):
        box.row = max((reader.row + 1 for reader in readers[box]), default=0)
        rows.setdefault(box.row, []).append(box)
        for source in box.sources:
            readers[source].append(box)
    for _, row in sorted(rows.items()):
        wanted = {box: fmean([reader.x for reader in readers[box]] or [0]) for box in row}
        edge = -float("inf")
        for box in sorted(row, key=wanted.__getitem__):
            box.x = max(wanted[box], edge + box.width / 2)
            edge = box.x + box.width / 2 + _GAP
        pushed = fmean(box.x - wanted[box] for box in row)
        for box in row:
            box.x -= pushed
    return boxes


def _svg(name: str, boxes: list[_Box]) -> str:
    left = min((box.x - box.width / 2 for box in boxes), default=0) - _GAP
    width = max((box.x + box.width / 2 for box in boxes), default=0) + _GAP - left
    last_row = max((box.row for box in boxes), default=0)

    def place(box: _Box) -> tuple[float, float]:
        return round(box.x - left, 1), (last_row - box.row) * _ROW + _GAP

    wires, shapes = [], []
    for box in boxes:
        x, y = place(box)
        for source in box.sources:
            (from_x, from_y), bend = place(source), (_ROW - _BOX) / 2
            wires.append(
                f"M{from_x} {from_y + _BOX}C{from_x} {from_y + _BOX + bend} {x} {y - bend} {x} {y}"
            )
        shapes.append(
            f'<rect x="{x - box.width / 2:.1f}" y="{y}" width="{box.width:.1f}" height="{_BOX}" '
            f'rx="5" fill="{box.fill}" stroke="#666"/>'
            f'<text x="{x}" y="{y + 16}">{_escaped(box.text)}</text>'
        )
    height = last_row * _ROW + _BOX + 2 * _GAP
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height}" '
        f'viewBox="0 0 {width:.0f} {height}" '
        'font-family="monospace" font-size="12" text-anchor="middle">'
        f'<title>{_escaped(name)}</title><path d="{"".join(wires)}" fill="none" stroke="#888"/>'
        f"{''.join(shapes)}</svg>"
    )


def _escaped(text: str) -> str:
    return html.escape("".join(letter if letter.isprintable() else "?" for letter in text))
