"""A blend of a bank's presets."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Self

import numpy as np

from ..errors import ControlError, UsageError
from ..graph import Control
from .curves import Curve, checked_mode, joined, number
from .responses import Levels, Response
from .shapes import Shape, ShapeImpl, one_of

_WAYS = ("curves", "points")
_OFFSET_HZ = 1
_HEAVIEST = 1e6


@dataclass(frozen=True, eq=False)
class BlendResponse(Response):
    """A weighted blend of curves. `shares` add up to 1, and hold while all `weights` are 0."""

    weights: Mapping[str, float]
    shares: Levels
    on: str = "curves"
    mode: str | None = None

    def checked(self, controls: Mapping[str, Any]) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for name, value in controls.items():
            if name == "on":
                values[name] = one_of("on", value, _WAYS)
            elif name == "mode":
                values[name] = None if value is None else checked_mode(value)
            elif name == "weights":
                values |= self._all_weights(value)
            elif name in self.weights:
                values[name] = number(name, value, 0, _HEAVIEST)
            else:
                raise ControlError(
                    f"This interpolation has no control {name!r}. It has weight_0 to "
                    f"weight_{len(self.weights) - 1}, weights, on and mode"
                )
        return values

    def _all_weights(self, given: Any) -> dict[str, float]:
        is_list = isinstance(given, Iterable) and not isinstance(given, str | bytes | Mapping)
        weights = list(given) if is_list else []
        if len(weights) != len(self.weights):
            raise ControlError(
                f"weights takes {len(self.weights)} numbers, one for each preset, not {given!r:.80}"
            )
        return self.checked(dict(zip(self.weights, weights, strict=True)))

    def edited(self, values: Mapping[str, Any]) -> Self:
        weights = {name: values.get(name, weight) for name, weight in self.weights.items()}
        array = np.array(list(weights.values()))
        shares = array / array.sum() if array.any() else self.shares
        on, mode = values.get("on", self.on), values.get("mode", self.mode)
        return replace(self, weights=weights, shares=shares, on=on, mode=mode)

    def value(self, name: str) -> float | None:
        return self.weights[name]

    def breakpoints(self, bin_width: float) -> Levels:
        """Blend the parts' points, matched in order of frequency. Fewer are spread over more."""
        if self.on == "curves":
            return np.empty((0, 2))
        each = [curve.breakpoints(bin_width) for curve in self.parts]
        most = max(map(len, each))
        matched = np.array(
            [rows[(np.arange(most) * 2 + 1) * len(rows) // (2 * most)] for rows in each]
        )
        # By equal ratios, as a glissando goes. The offset lets a point at 0 Hz take part.
        hz = np.exp(self.shares @ np.log(matched[..., 0] + _OFFSET_HZ)) - _OFFSET_HZ
        return np.column_stack([hz.clip(0), self.shares @ matched[..., 1]])

    def levels(self, hz: Levels, bin_width: float) -> Levels:
        weighted = [
            (share, curve) for share, curve in zip(self.shares, self.parts, strict=True) if share
        ]
        if self.on == "points":
            points, modes = self.breakpoints(bin_width), [self.mode or c.mode for _, c in weighted]
            lines = {mode: joined(points, mode, hz) for mode in set(modes)}
            return np.asarray(sum(s * lines[m] for (s, _), m in zip(weighted, modes, strict=True)))
        # As gains, not as dB: that is what fading between the filters' outputs would do.
        gain = sum(
            share * 10 ** (joined(curve.breakpoints(bin_width), self.mode or curve.mode, hz) / 20)
            for share, curve in weighted
        )
        return np.asarray(20 * np.log10(gain))


class Interpolation(Shape):
    """What `Bank.interpolate` returns. Give it to `resynth` in place of a curve.

    `ctl` takes `weight_0`, `weight_1` and so on, all the `weights` at once, `on` and `mode`.
    """

    _impl: ShapeImpl[BlendResponse]

    def __init__(self, presets: Sequence[int | str], curves: list[Curve], **settings: Any) -> None:
        equal = {f"weight_{index}": 1 / len(curves) for index in range(len(curves))}
        blend = BlendResponse(equal, np.array(list(equal.values())))
        blend = blend.edited(blend.checked(settings))
        super().__init__(ShapeImpl(blend, curves))
        if not any(self.weights):
            raise UsageError("At least one of the weights must be above 0")
        self.presets = tuple(presets)
        most = max(1, *self.weights)
        self._controls = {name: Control(weight, 0, most) for name, weight in blend.weights.items()}

    @property
    def controls(self) -> Mapping[str, Control]:
        """A weight for each preset, for knobs to move."""
        return self._controls

    @property
    def weights(self) -> tuple[float, ...]:
        """Only their ratios count. While all are 0, the last blend holds."""
        return tuple(self._impl.response.weights.values())

    @weights.setter
    def weights(self, weights: Sequence[float]) -> None:
        self.ctl(weights=weights)

    @property
    def on(self) -> str:
        return self._impl.response.on

    @on.setter
    def on(self, on: str) -> None:
        self.ctl(on=on)

    @property
    def mode(self) -> str | None:
        """How the points are joined. With None, each preset's own mode counts by its weight."""
        return self._impl.response.mode

    @mode.setter
    def mode(self, mode: str | None) -> None:
        self.ctl(mode=mode)

    def __reduce__(self) -> tuple[Any, ...]:
        weights = list(self.weights) if any(self.weights) else self._impl.response.shares.tolist()
        settings: dict[str, Any] = {"weights": weights, "on": self.on, "mode": self.mode}
        return partial(type(self), **settings), (self.presets, self._impl.parts)

    def __repr__(self) -> str:
        pairs = zip(self.presets, self.weights, strict=True)
        weights = ", ".join(f"{preset!r}: {weight:g}" for preset, weight in pairs)
        return f"<Interpolation on {self.on}, {weights}>"
