"""Drawing a pattern's first cycles for a notebook: a piano roll, a row for each name, or a curve.

It is an SVG inside HTML, so that its lines and labels take the colour of the page's text.
"""

import html
import math
import time
from collections.abc import Iterator, Mapping
from numbers import Real
from types import FunctionType
from typing import Any, NamedTuple

from ..notes import is_a_note, note_to_midi
from .base import BasePattern
from .events import Event

_CYCLES = 4
# Beyond these it draws fewer cycles, events or rows, and says so.
_MOST_EVENTS, _MOST_NAMES, _MOST_SECONDS = 1000, 24, 0.5
_POINTS_A_CYCLE = 128
_LONGEST_LABEL, _LONGEST_TIP = 11, 200

_LEFT, _WIDTH, _TOP, _MARGIN = 84, 640, 18, 8
_NAME_ROW, _PLOT_HEIGHT, _TALLEST_KEYS = 18, 120, 280
_TEXT = 11
# It has a contrast of 3.5 or more against both white and near black.
_COLOUR = "#2f86d6"
_LEVELS = ("gain", "velocity")
_PIANO_KEYS = range(21, 109)
_NOTE_NAMES = ("c", "c#", "d", "eb", "e", "f", "f#", "g", "ab", "a", "bb", "b")


class _Mark(NamedTuple):
    """An event. `value` is a name or a number, and `level` is from 0 to 1."""

    start: float
    stop: float
    value: Any
    level: float
    tip: str


class _Canvas:
    """Lanes are added from the top down, each at `bottom`."""

    def __init__(self, cycles: int) -> None:
        self.cycles, self.bottom = cycles, float(_TOP)
        self.parts: list[str] = []

    def x(self, cycle: float) -> float:
        return _LEFT + _WIDTH * min(cycle, self.cycles) / self.cycles

    def label(self, text: str, y: float) -> None:
        self._text(_shortened(text, _LONGEST_LABEL), _LEFT - 6, y + 4, "end")

    def stripe(self, top: float, height: float) -> None:
        box = f'x="{_LEFT}" y="{top:.1f}" width="{_WIDTH}" height="{height:.1f}"'
        self.parts.append(f'<rect {box} opacity=".07"/>')

    def mark(self, mark: _Mark, middle: float, height: float) -> None:
        left = self.x(mark.start)
        width = max(self.x(mark.stop) - left - 1, 0.5)
        self.parts.append(
            f'<rect x="{left:.1f}" y="{middle - height / 2:.1f}" width="{width:.1f}" '
            f'height="{height:.1f}" rx="1.5" fill="{_COLOUR}" stroke="{_COLOUR}" stroke-width=".4" '
            f'fill-opacity="{0.15 + 0.7 * mark.level:.2f}">'
            f"<title>{_escaped(mark.tip)}</title></rect>"
        )

    def svg(self) -> str:
        for quarter in range(4 * self.cycles + 1):
            x, is_first = self.x(quarter / 4), quarter % 4 == 0
            self.parts.insert(
                0,
                f'<path d="M{x:.1f} {_TOP - 12 * is_first}V{self.bottom:.1f}" '
                f'stroke="currentColor" opacity="{0.5 if is_first else 0.12}"/>',
            )
        for cycle in range(self.cycles):
            self._text(str(cycle), self.x(cycle) + 4, _TOP - 4, "start")
        width, height = _LEFT + _WIDTH + _MARGIN, math.ceil(self.bottom + _MARGIN)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 {width} {height}" '
            f'width="{width}" style="max-width:100%;height:auto;display:block" fill="currentColor" '
            f'font-family="monospace" font-size="{_TEXT}">{"".join(self.parts)}</svg>'
        )

    def _text(self, text: str, x: float, y: float, anchor: str) -> None:
        self.parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{_escaped(text)}</text>'
        )


def piano_roll(pattern: BasePattern) -> str:
    """HTML: the pattern's text and its picture, or the reason why there is none."""
    remarks: list[str] = []
    try:
        picture = _picture(pattern, remarks)
    except Exception as error:  # a pattern runs users' functions
        picture, remarks = "", [f"It cannot be drawn: {type(error).__name__}: {error}"]
    lines = "".join(f"<div>{_escaped(_shortened(each, 1000))}</div>" for each in remarks)
    text = _escaped(_shortened(repr(pattern), 1000))
    # These classes keep a dollar sign from being read as the start of a formula.
    return (
        '<div class="tex2jax_ignore mathjax_ignore">'
        f'<pre style="white-space:pre-wrap">{text}</pre>{picture}{lines}</div>'
    )


def _picture(pattern: BasePattern, remarks: list[str]) -> str:
    cycles = list(_cycles(pattern, remarks))
    canvas = _Canvas(len(cycles))
    marks = [_mark(cycle, event) for cycle, events in enumerate(cycles) for event in events]
    if not marks:
        _draw_signal(canvas, pattern, remarks)
        return canvas.svg()
    marks = _without_overlaps(marks)
    words = {each.value for each in marks if isinstance(each.value, str)}
    # Among names, a word with no octave is one too. "cb" is a cowbell, and seldom a C flat.
    has_names = not all(map(is_a_note, words)) or words == {"cb"}
    notes = {each for each in words if is_a_note(each) and (each[-1].isdigit() or not has_names)}
    names = words - notes
    if numbers := [
        each._replace(value=note_to_midi(each.value)) if each.value in notes else each
        for each in marks
        if each.value not in names
    ]:
        values = [each.value for each in numbers]
        are_notes = notes or all(each in _PIANO_KEYS for each in values)
        draw = _draw_keys if are_notes and max(values) - min(values) < 128 else _draw_steps
        draw(canvas, numbers)
    _draw_names(canvas, [each for each in marks if each.value in names], remarks)
    return canvas.svg()


def _cycles(pattern: BasePattern, remarks: list[str]) -> Iterator[list[Event]]:
    room, deadline = _MOST_EVENTS, time.monotonic() + _MOST_SECONDS
    for cycle in range(_CYCLES):
        try:
            events = pattern.events(cycle)
        except Exception as error:
            if not cycle:
                raise
            remarks.append(f"Cycle {cycle} fails: {type(error).__name__}: {error}")
            return
        if len(events) > room:
            if not cycle:
                remarks.append(f"These are the first {room} of {len(events)} events in cycle 0.")
                yield events[:room]
            return
        room -= len(events)
        yield events
        if time.monotonic() > deadline:
            return


def _mark(cycle: int, event: Event) -> _Mark:
    value: Any = event.value
    controls = event.controls
    if isinstance(value, Mapping):
        value, controls = "x", {**value, **controls}
    tip = " ".join([_shown(value), *(f"{key}={_shown(each)}" for key, each in controls.items())])
    tip += "".join(f" | {_shown(effect)}" for effect, _ in event.effects)
    if isinstance(value, str) and value == "x":
        value = next((controls[key] for key in ("note", "sound", "n") if key in controls), value)
    if not _is_a_number(value):
        value = _shown(value)
        if _is_a_number(index := controls.get("n")) and not is_a_note(value):
            value += f":{_shown(index)}"
    level = math.prod(controls[key] for key in _LEVELS if _is_a_number(controls.get(key)))
    start = cycle + float(event.start)
    legato = controls["legato"] if _is_a_number(controls.get("legato")) else 1
    stop, level = start + float(event.length * max(legato, 0)), min(max(level, 0), 1)
    return _Mark(start, stop, value, level, _shortened(tip, _LONGEST_TIP))


def _without_overlaps(marks: list[_Mark]) -> list[_Mark]:
    """Each ends where the next of its row begins, so that all their starts show."""
    next_starts: dict[Any, float] = {}
    cut = []
    for mark in reversed(marks):
        stop = next_starts.get(mark.value, math.inf)
        cut.append(mark._replace(stop=stop) if mark.start < stop < mark.stop else mark)
        next_starts[mark.value] = mark.start
    return cut[::-1]


def _draw_names(canvas: _Canvas, marks: list[_Mark], remarks: list[str]) -> None:
    names = list(dict.fromkeys(each.value for each in marks))
    if len(names) > _MOST_NAMES:
        remarks.append(f"These are the first {_MOST_NAMES} of {len(names)} names.")
    for row, name in enumerate(names[:_MOST_NAMES]):
        middle = canvas.bottom + _NAME_ROW / 2
        if row % 2 == 0:
            canvas.stripe(canvas.bottom, _NAME_ROW)
        canvas.label(name, middle)
        for mark in (each for each in marks if each.value == name):
            canvas.mark(mark, middle, _NAME_ROW - 5)
        canvas.bottom += _NAME_ROW


def _draw_keys(canvas: _Canvas, marks: list[_Mark]) -> None:
    played = {round(each.value) for each in marks}
    low, high = min(played) - 1, max(played) + 1
    row = min(_TEXT + 1, _TALLEST_KEYS / (high - low + 1))

    def y(note: float) -> float:
        return float(canvas.bottom + (high - note + 0.5) * row)

    labelled = -math.inf
    for key in range(low, high + 1):
        name = _NOTE_NAMES[key % 12]
        if len(name) > 1:
            canvas.stripe(y(key) - row / 2, row)
        if key in played and (key - labelled) * row >= _TEXT - 2:
            canvas.label(f"{name}{key // 12 - 1}", y(key))
            labelled = key
    for mark in marks:
        canvas.mark(mark, y(mark.value), max(row - 1, 2))
    canvas.bottom += (high - low + 1) * row


def _draw_steps(canvas: _Canvas, marks: list[_Mark]) -> None:
    """Numbers that are no notes, such as a scale's degrees or a control's values."""
    heights = _heights(canvas, [each.value for each in marks])
    for mark, y in zip(marks, heights, strict=True):
        canvas.mark(mark, y, 6)


def _draw_signal(canvas: _Canvas, pattern: BasePattern, remarks: list[str]) -> None:
    times = [step / _POINTS_A_CYCLE for step in range(canvas.cycles * _POINTS_A_CYCLE)]
    deadline = time.monotonic() + 2 * _MOST_SECONDS
    sampled = [(at, pattern.value_at(at)) for at in times if time.monotonic() < deadline]
    points = [(at, value) for at, value in sampled if _is_a_number(value)]
    if points:
        path, last = "", -math.inf
        for (at, _), y in zip(points, _heights(canvas, [each for _, each in points]), strict=True):
            path += f"{'ML'[at - last <= 1 / _POINTS_A_CYCLE]}{canvas.x(at):.1f} {y:.1f}"
            last = at
        canvas.parts.append(f'<path d="{path}" fill="none" stroke="{_COLOUR}" stroke-width="2"/>')
    elif marks := [
        _Mark(at, at + 1 / _POINTS_A_CYCLE, _shown(value), 1, "")
        for at, value in sampled
        if value is not None
    ]:
        _draw_names(canvas, marks, remarks)
    else:
        canvas.label("silence", canvas.bottom + _NAME_ROW / 2)
        canvas.bottom += _NAME_ROW


def _heights(canvas: _Canvas, values: list[Any]) -> list[float]:
    """Add a lane whose axis spans the values, and return where each lies."""
    low, high = min(values), max(values)
    height, top = _PLOT_HEIGHT if high > low else 0, canvas.bottom + _MARGIN

    def y(value: Any) -> float:
        return top + height * float((high / 2 - value / 2) / (high / 2 - low / 2 or 1))

    labelled = math.inf
    for value in sorted(set(values)) if len(set(values)) <= _MOST_NAMES else (low, high):
        if labelled - y(value) >= _TEXT:
            canvas.label(_shown(value), labelled := y(value))
    canvas.bottom += height + 2 * _MARGIN
    return list(map(y, values))


def _is_a_number(value: Any) -> bool:
    return isinstance(value, Real) and abs(value) < 1e300  # type: ignore[operator]


def _shown(value: Any) -> str:
    if _is_a_number(value):
        return f"{round(float(value), 3):g}"
    if isinstance(value, Iterator | FunctionType):  # it is asked as the note is played
        return "\N{HORIZONTAL ELLIPSIS}"
    return value if isinstance(value, str) else str(getattr(value, "name", value))


def _shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "\N{HORIZONTAL ELLIPSIS}"


def _escaped(text: str) -> str:
    """A lone surrogate, as a file's name can have, would break the notebook's message."""
    return html.escape(text.encode(errors="replace").decode())
