"""A level for each frequency, drawn through points."""

import math
import numbers
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from ..errors import ControlError, UsageError, finite, reraising
from ..graph import Control
from ..runtime.handles import impl, unwrap
from ..session.nodes.checker import ControlSource
from .noise_profile import noise_ceiling
from .responses import Levels, Response
from .shapes import Shape, ShapeImpl, editing, one_of

if TYPE_CHECKING:
    from ..audio import Source
    from ..session import Sample

MODES = ("bands", "linear", "log")
SILENT_DB, _LOUDEST_DB = -200.0, 80.0
_HIGHEST = 1e6
# Stands in for 0 Hz, which is no number of octaves from anything.
LOWEST_HZ = 1e-3
_COLUMNS = ("freq", "level")
_CONTROL = re.compile(r"(freq|level)_(0|[1-9][0-9]*)")


@dataclass(frozen=True, eq=False)
class CurveResponse(Response):
    """A line through `points`, which are rows of Hz or bins, and dB."""

    points: Levels
    mode: str
    unit: str

    def checked(self, controls: Mapping[str, Any]) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for name, value in controls.items():
            if name == "mode":
                values[name] = checked_mode(value)
            elif cell := self._cell(name):
                values[name] = (_level if cell[1] else _frequency)(name, value)
            else:
                last = len(self.points) - 1
                raise ControlError(
                    f"This curve has no control {name!r}. It has freq_0 to freq_{last}, level_0 to "
                    f"level_{last}, and mode"
                )
        return values

    def edited(self, values: Mapping[str, Any]) -> Self:
        points = self.points.copy()
        for name, value in values.items():
            if cell := self._cell(name):
                points[cell] = value
        return replace(self, points=points, mode=values.get("mode", self.mode))

    def value(self, name: str) -> float | None:
        return float(self.points[cell]) if (cell := self._cell(name)) else None

    def breakpoints(self, bin_width: float) -> Levels:
        points = self.points[np.argsort(self.points[:, 0], kind="stable")]
        return np.asarray(points * [bin_width if self.unit == "bin" else 1, 1])

    def levels(self, hz: Levels, bin_width: float) -> Levels:
        return joined(self.breakpoints(bin_width), self.mode, hz)

    def _cell(self, name: str) -> tuple[int, int] | None:
        match = _CONTROL.fullmatch(name)
        if match and int(match[2]) < len(self.points):
            return int(match[2]), _COLUMNS.index(match[1])
        return None


class Curve(Shape):
    """A filter or a threshold for `resynth`, through `points` of (Hz, dB).

    Mode "bands" holds each level to the next point, "linear" joins them in dB over Hz, and "log"
    in dB over octaves. Beyond the ends, the end levels hold. With `unit="bin"`, the points count
    the bins of whichever `resynth` plays it.

    It can be edited as it plays. Point 1, counted from 0, has the controls `freq_1` and `level_1`.

    >>> peak = Curve([(250, -40), (500, 0), (1000, -40)])
    >>> peak.ctl(freq_1=900, over=4)
    """

    _impl: ShapeImpl[CurveResponse]

    def __init__(
        self, points: Iterable[Iterable[float]], mode: str = "log", *, unit: str = "Hz"
    ) -> None:
        mode = checked_mode(mode)
        unit = "bin" if one_of("unit", unit, ("hz", "bin")) == "bin" else "Hz"
        # The knobs' ranges come from the points as they were given, not as they have been moved.
        self._given = _checked_points(points, unit)
        self._controls: dict[str, Control] | None = None
        super().__init__(ShapeImpl(CurveResponse(self._given, mode, unit)))

    @classmethod
    def from_noise(
        cls,
        source: "Source | Sample",
        start: float = 0,
        seconds: float | None = None,
        *,
        size: int = 1024,
        window: str | int = "hann",
    ) -> Self:
        """The level that a stretch of noise stays under, for `resynth`'s `low_curve`.

        A bin's level depends on `size` and `window`, so give those that `resynth` will have.

        >>> hiss = Curve.from_noise("tape.wav", start=0, seconds=0.5)
        >>> sc.process("tape.wav", resynth, low_curve=hiss)
        """
        hz, levels = noise_ceiling(source, start, seconds, size, window)
        return cls(np.column_stack([hz, levels.clip(SILENT_DB, _LOUDEST_DB).round(2)]), "linear")

    @property
    def points(self) -> tuple[tuple[float, float], ...]:
        """In the order in which they were given, so that a knob keeps its point."""
        return tuple((place, level) for place, level in self._impl.response.points.tolist())

    @points.setter
    def points(self, points: Iterable[Iterable[float]]) -> None:
        with editing:
            self._given, self._controls = _checked_points(points, self.unit), None
            self._impl.reset(replace(self._impl.response, points=self._given))

    @property
    def mode(self) -> str:
        return self._impl.response.mode

    @mode.setter
    def mode(self, mode: str) -> None:
        self.ctl(mode=mode)

    @property
    def unit(self) -> str:
        return self._impl.response.unit

    @property
    def controls(self) -> Mapping[str, Control]:
        """What a knob can move, each with a range that suits one. `ctl` can go further."""
        if self._controls is None:
            self._controls = {
                f"{column}_{index}": self._knob(column, value)
                for index, point in enumerate(self._given.tolist())
                for column, value in zip(_COLUMNS, point, strict=True)
            }
        return self._controls

    def copy(self) -> Self:
        """One that is edited apart from this."""
        return type(self)(self._impl.response.points, self.mode, unit=self.unit)

    __copy__ = copy

    def __reduce__(self) -> tuple[Any, ...]:
        return _remade, (self.points, self.mode, self.unit)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Curve):
            return NotImplemented
        is_alike = (self.mode, self.unit) == (other.mode, other.unit)
        return is_alike and np.array_equal(self._impl.response.points, impl(other).response.points)

    def __repr__(self) -> str:
        points = [f"({place:g}, {level:g})" for place, level in self.points]
        if len(points) > 12:
            points[4:-2] = [f"... {len(points) - 6} more ..."]
        unit = ", unit='bin'" * (self.unit == "bin")
        return f"Curve([{', '.join(points)}], {self.mode!r}{unit})"

    def _knob(self, column: str, value: float) -> Control:
        if column == "level":
            return Control(value, min(value, -60), max(value, 24), unit="dB")
        if self.unit == "bin":
            return Control(value, 0, max(self._given[:, 0].max(), 512), unit="bin")
        return Control(value, min(value, 20), max(value, 20_000), "exp" if value else "lin", "Hz")


def joined(points: Levels, mode: str, hz: Levels) -> Levels:
    """Return the levels of a line through rows of Hz and dB, which are in order."""
    places, levels = points.T
    if mode == "bands":
        # The margin keeps a bin that lies on a point in the band that starts there.
        return np.asarray(levels[(np.searchsorted(places, hz * (1 + 1e-9), "right") - 1).clip(0)])
    if mode == "log":
        hz, places = np.log(np.maximum(hz, LOWEST_HZ)), np.log(np.maximum(places, LOWEST_HZ))
    return np.asarray(np.interp(hz, places, levels))


def _remade(points: Any, mode: str, unit: str) -> Curve:
    """Unpickle a curve. Users' pickles hold this name."""
    return Curve(points, mode, unit=unit)


def checked_mode(mode: Any) -> str:
    return one_of("mode", "log" if mode == "logarithmic" else mode, MODES)


def _checked_points(points: Any, unit: str) -> Levels:
    rows = points.items() if isinstance(points, Mapping) else points
    if isinstance(rows, str | bytes) or not isinstance(rows, Iterable):
        raise UsageError(f"A curve needs a list of ({unit}, dB) points, not {points!r:.80}")
    checked = []
    for index, row in enumerate(rows):
        name = f"Point {index}"
        try:
            place, level = [] if isinstance(row, str | bytes | Mapping) else row
        except (TypeError, ValueError):
            raise UsageError(f"{name} must be a pair of {unit} and dB, not {row!r:.80}") from None
        checked.append((_frequency(f"{name}'s frequency", place), _level(f"{name}'s level", level)))
    if not checked:
        raise UsageError("A curve needs at least one point")
    return np.array(checked)


def _frequency(name: str, value: Any) -> float:
    return number(name, value, 0, _HIGHEST)


def _level(name: str, value: Any) -> float:
    if isinstance(value, numbers.Real) and value < SILENT_DB:  # minus infinity too
        return SILENT_DB
    return number(name, value, SILENT_DB, _LOUDEST_DB)


def number(name: str, value: Any, low: float, high: float = math.inf) -> float:
    if isinstance(unwrap(value), ControlSource):
        raise ControlError(f"A signal cannot drive {name}. Use a knob, or ctl with over=")
    if isinstance(value, bool):
        raise ControlError(f"{name} must be a finite number, not {value}")
    with reraising(UsageError, ControlError):
        return finite(name, value, low, high)
