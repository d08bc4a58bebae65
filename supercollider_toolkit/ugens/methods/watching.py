"""Printing a signal's values, and catching bad ones."""

from typing import Any

from supriya import CalculationRate

from ..catalogue import maker
from ..signals import Channels, Output, Signal, as_signal, method, per_channel


def _call(name: str, signal: Signal) -> Any:
    return getattr(maker(name), "ar" if signal.calculation_rate == CalculationRate.AUDIO else "kr")


def _kind(signal: Signal) -> str:
    return type(signal.ugen).__name__ if isinstance(signal, Output) else "Float"


@method
def poll(self: Signal, trig: Signal = 10, label: Any = None, trigid: Signal = -1) -> Signal:
    """Print its value at each trigger, or so many times a second, and pass it on."""
    signal = as_signal(self)
    if label is None and isinstance(signal, Channels):
        label = [f"UGen Array [{index}]" for index in range(len(signal))]
    return _call("Poll", signal)(trig, signal, label or f"UGen({_kind(signal)})", trigid)


@method
@per_channel
def dpoll(self: Signal, label: str | None = None, run: Signal = 1, trigid: Signal = -1) -> Signal:
    """Print each value of a demand stream, and pass it on."""
    return maker("Dpoll")(self, label or f"DemandUGen({_kind(self)})", run, trigid)


@method
def checkBadValues(self: Signal, id: Signal = 0, post: Signal = 2) -> Signal:
    """Print a line when it is NaN, infinite or denormal, and pass it on."""
    signal = as_signal(self)
    _call("CheckBadValues", signal)(signal, id, post)
    return signal


@method
@per_channel
def sanitize(self: Signal) -> Signal:
    """Put 0 where it is NaN, infinite or denormal."""
    return _call("Sanitize", self)(self)
