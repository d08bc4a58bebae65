"""Checking an envelope's levels, times and curves, and laying them out for the server."""

from collections.abc import Iterable
from typing import Any

from supriya.enums import EnvelopeShape

from ..errors import GraphError, listed, suggest
from .makers import constant, is_multichannel, transposed
from .signals import Channels, Constant, Signal, as_signal

_SHAPES = {shape.name.lower(): shape for shape in EnvelopeShape if shape.name != "CUSTOM"}
_SHAPES |= {name[:3]: _SHAPES[name] for name in "linear exponential sine welch cubed".split()}
_SHAPES["sqr"] = EnvelopeShape.SQUARED


class EnvelopeArray(list[Any]):
    """An envelope's numbers. They say how many they are, so a longer control can take them."""

    def asArray(self) -> "EnvelopeArray":
        return self


def as_list(values: Any) -> list[Any]:
    values = listed(values)
    return (
        list(values) if isinstance(values, Iterable) and not isinstance(values, str) else [values]
    )


def cycled(values: Any, count: int) -> list[Any]:
    if not (items := as_list(values)):
        raise GraphError("An envelope's times and curves cannot be an empty list")
    return [items[index % len(items)] for index in range(count)]


def plain(value: Any) -> Any:
    signal = as_signal(value)
    return signal.value if isinstance(signal, Constant) else signal


def checked_curve(curve: Any) -> Any:
    if curve is None or isinstance(curve, EnvelopeShape):
        return EnvelopeShape.LINEAR if curve is None else curve
    if isinstance(curve, list | tuple):
        return [checked_curve(each) for each in curve]
    if not isinstance(curve, str):
        return plain(curve)
    if (name := curve.strip().lower()) not in _SHAPES and name != "custom":
        raise GraphError(f"{curve!r} is not an envelope's curve. {suggest(name, _SHAPES)}")
    return _SHAPES.get(name, EnvelopeShape.CUSTOM)


def shape_and_curvature(curve: Any) -> list[Any]:
    if isinstance(curve, list):
        return transposed(map(shape_and_curvature, curve))
    return [int(curve), 0] if isinstance(curve, EnvelopeShape) else [EnvelopeShape.CUSTOM, curve]


def by_channel(values: list[Any]) -> Signal:
    if not any(map(is_multichannel, values)):
        return Channels(*values)
    channels = [by_channel(column) for column in transposed(values)]
    return channels[0] if len(channels) == 1 else Channels(*channels)


def shown(value: Any) -> str:
    if isinstance(value, EnvelopeShape):
        return repr(value.name.lower())
    if is_multichannel(value):
        return f"[{', '.join(map(shown, value))}]"
    return repr(value) if (number := constant(value)) is None else f"{number:g}"
