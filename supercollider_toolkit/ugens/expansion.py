"""Making a UGen of one of supriya's classes, once for each channel of its inputs."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from supriya import CalculationRate
from supriya.ugens import Envelope, EnvGen, UGen

from .scope import new_ugen
from .signals import Channels, Constant, Output, Signal, as_signal, outputs_of

_RATES = {rate.token: rate for rate in CalculationRate}
# How many outputs a class has at a rate and a channel count, learnt from the first that is made.
_outputs: dict[tuple[type, CalculationRate, Any], int] = {}


def make(ugen: Any, rate: str, /, **inputs: Signal) -> Signal:
    """A UGen from the inputs that the server sees, with multichannel expansion."""
    calculation_rate = _RATES.get(rate, CalculationRate.SCALAR)
    if _expands_itself(ugen):
        make_itself = ugen._new_expanded  # noqa: SLF001 - `ar` and `kr` may take other inputs
        return as_signal(make_itself(calculation_rate=calculation_rate, **inputs))
    is_input = "channel_count" in ugen._ordered_keys  # noqa: SLF001
    count = None if is_input else inputs.pop("channel_count", None)
    if isinstance(count, Iterable):
        raise TypeError("the number of channels must be one plain number")
    return _expanded(ugen, calculation_rate, count, {k: _taken(v) for k, v in inputs.items()})


def is_generated(function: Callable[..., Any]) -> bool:
    """Whether supriya wrote this method from a class's inputs, so that it does nothing more."""
    return getattr(function, "__func__", function).__code__.co_filename == "<string>"


def _taken(value: Any) -> Signal:
    if isinstance(value, int | float):
        return value
    return as_signal(value.serialize() if isinstance(value, Envelope) else value)


@cache
def _expands_itself(ugen: type) -> bool:
    # EnvGen's own only passes its inputs on.
    return ugen is not EnvGen and any(_overrides(ugen, f"_new_{n}") for n in ("single", "expanded"))


@cache
def _overrides(ugen: type, name: str) -> bool:
    return any(name in vars(base) for base in ugen.__mro__ if base is not UGen)


def _expanded(ugen: Any, rate: CalculationRate, count: int | None, inputs: dict[str, Any]) -> Any:
    whole = ugen._unexpanded_keys  # noqa: SLF001
    several = {
        key: value
        for key, value in inputs.items()
        if type(value) is Channels
        and (key not in whole or any(type(item) is Channels for item in value))
    }
    if not several:
        return outputs_of(_single(ugen, rate, count, inputs))
    if not all(map(len, several.values())):
        raise ValueError("an empty list has no channel")
    made = [
        _expanded(ugen, rate, count, inputs | {k: v[at % len(v)] for k, v in several.items()})
        for at in range(max(map(len, several.values())))
    ]
    return made[0] if len(made) == 1 else Channels(*made)


def _single(ugen: Any, rate: CalculationRate, count: int | None, inputs: dict[str, Any]) -> UGen:
    order = ugen._ordered_keys  # noqa: SLF001
    outputs = _outputs.get((ugen, rate, count))
    if outputs is None or inputs.keys() != set(order):
        return _by_its_class(ugen, rate, count, inputs)
    values: list[Output | float] = []
    keys: list[Any] = []
    for key in order:
        if type(value := inputs[key]) is Channels:
            values += map(_plain, value)
            keys += ((key, at) for at in range(len(value)))
        else:
            values.append(float(value) if isinstance(value, int | float) else _plain(value))
            keys.append(key)
    return new_ugen(ugen, rate, values, keys, outputs)


def _by_its_class(
    ugen: Any, rate: CalculationRate, count: int | None, inputs: dict[str, Any]
) -> UGen:
    width = {} if count is None else {"channel_count": count}
    plain = {key: _plain(value) for key, value in inputs.items()}
    made: UGen = ugen(calculation_rate=rate, **width, **plain)
    if is_generated(ugen.__init__) and not _overrides(ugen, "_postprocess_kwargs"):
        _outputs[ugen, rate, count] = len(made)
    return made


def _plain(value: Any) -> Any:
    if isinstance(value, UGen):
        raise TypeError(f"{type(value).__name__} has no output")
    return value.value if type(value) is Constant else value
