"""Smoothing a signal's changes. One that never changes is left as it is."""

from typing import Any

import supriya.ugens as stock
from supriya import CalculationRate

from ...errors import GraphError
from ..catalogue import maker
from ..expansion import make
from ..signals import Signal, method, per_channel


def _rate(signal: Signal) -> str | None:
    if signal.calculation_rate == CalculationRate.DEMAND:
        raise GraphError("A demand stream cannot lag. Play it with ug.Demand or ug.Duty first")
    return signal.calculation_rate.token if signal.calculation_rate else None


def _lagged(name: str, signal: Signal, up: Signal, down: Signal) -> Signal:
    if not (rate := _rate(signal)):
        return signal
    if down is None:
        return make(getattr(stock, name), rate, source=signal, lag_time=up)
    times = {"lag_time_up": up, "lag_time_down": down}
    return make(getattr(stock, f"{name}UD"), rate, source=signal, **times)


def _add(name: str, doc: str) -> None:
    def lag(self: Signal, t1: Signal = 0.1, t2: Signal = None) -> Signal:
        return _lagged(name, self, t1, t2)

    def lag_up_and_down(self: Signal, lagTimeU: Signal = 0.1, lagTimeD: Signal = 0.1) -> Signal:
        return _lagged(name, self, lagTimeU, lagTimeD)

    both: list[tuple[Any, str, str]] = [
        (lag, name.lower(), f"{doc} It takes `t1` seconds, or `t2` on the way down."),
        (lag_up_and_down, f"{name.lower()}ud", f"{doc} It has a time up and a time down."),
    ]
    for function, function_name, text in both:
        function.__name__ = function.__qualname__ = function_name
        function.__doc__ = text
        method(per_channel(function))


_add("Lag", "Follow the signal along an exponential curve.")
_add("Lag2", "Two `lag`s in a row, for a softer start.")
_add("Lag3", "Three `lag`s in a row.")


@method
@per_channel
def varlag(
    self: Signal, time: Signal = 0.1, curvature: Signal = 0, warp: Signal = 5, start: Signal = None
) -> Signal:
    """Follow the signal in a straight line or along one of an envelope's curves."""
    rate = _rate(self)
    return getattr(maker("VarLag"), rate)(self, time, curvature, warp, start) if rate else self


@method
@per_channel
def slew(self: Signal, up: Signal = 1, down: Signal = 1) -> Signal:
    """Let it rise and fall by at most so much a second."""
    rate = _rate(self)
    return make(stock.Slew, rate, source=self, up=up, down=down) if rate else self
