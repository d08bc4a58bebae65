"""The server's unary and binary operators, as Python's operators and as methods."""

import math
from collections.abc import Callable, Sequence
from functools import partial, wraps
from typing import Any

from supriya import CalculationRate
from supriya.ugens import BinaryOpUGen, MulAdd, Sum3, Sum4, UGenOperable, UnaryOpUGen

from ..errors import GraphError
from .operator_table import ADD, BINARY, DIVIDE, MULTIPLY, NEGATE, SUBTRACT, UNARY, Operator
from .scope import new_ugen
from .signals import (
    Channels,
    Comparison,
    Constant,
    Output,
    Signal,
    SignalBase,
    as_signal,
    as_supriya_lists,
    expand,
    method,
)

_ORDERINGS = ("__lt__", "__gt__", "__le__", "__ge__")


def unary(op: Operator, source: Signal) -> Signal:
    source = as_signal(source)
    if type(source) is Channels:
        return Channels(*(unary(op, channel) for channel in source))
    return _operate(UnaryOpUGen, op, ("source",), source)


def binary(op: Operator, left: Signal, right: Signal) -> Signal:
    left, right = as_signal(left), as_signal(right)
    if type(left) is Channels or type(right) is Channels:
        result = expand(partial(binary, op), left, right)
        return Comparison(result) if op.names[0] in _ORDERINGS else result
    if (type(left) is Constant) != (type(right) is Constant):
        shorter = _shortened(op, left, right)
        if shorter is not None:
            return shorter
    return _operate(BinaryOpUGen, op, ("left", "right"), left, right)


def _shortened(op: Operator, left: Signal, right: Signal) -> Signal:
    """The result with no UGen or a cheaper one, if the constant is 0, 1 or -1. Otherwise None."""
    is_first = type(left) is Constant
    number, signal = (left.value, right) if is_first else (right.value, left)
    if op is MULTIPLY and number == 0:
        return Constant(0)
    if (op is MULTIPLY or (op is DIVIDE and not is_first)) and abs(number) == 1:
        return signal if number == 1 else unary(NEGATE, signal)
    if (op is ADD or op is SUBTRACT) and number == 0:
        return unary(NEGATE, signal) if op is SUBTRACT and is_first else signal
    return None


def _operate(kind: Any, op: Operator, keys: tuple[str, ...], *operands: Signal) -> Signal:
    inputs = _inputs(operands)
    if op.compute and all(type(each) is float for each in inputs):
        try:
            # As in sclang, whole numbers stay whole, except in a power.
            are_whole = all(type(each.number) is int for each in operands) and "pow" not in op.names
            result = op.compute(*(map(int, inputs) if are_whole else inputs))
            if not math.isnan(result):
                return Constant(result if are_whole else float(result))
        except (ArithmeticError, TypeError, ValueError):
            pass  # such as a division by 0, to which the server has an answer
    rate = max(each.calculation_rate for each in operands)
    return Output(new_ugen(kind, rate, inputs, keys, 1, op.index), 0)


def _inputs(operands: Sequence[Signal]) -> list[Any]:
    for each in operands:
        if type(each) is not Output and type(each) is not Constant:
            raise GraphError(f"{type(each).__name__} has no output to compute with")
    return [each.value if type(each) is Constant else each for each in operands]


def total(terms: Sequence[Signal]) -> Signal:
    """The sum of single channels, four to a UGen."""
    sums = [_small_total(terms[at : at + 4]) for at in range(0, len(terms), 4)]
    return total(sums) if len(sums) > 1 else sums[0] if sums else Constant(0)


def _small_total(terms: Sequence[Signal]) -> Signal:
    terms = [each for each in map(as_signal, terms) if type(each) is not Constant or each.value]
    rate = max((each.calculation_rate for each in terms), default=CalculationRate.SCALAR)
    are_numbers = all(type(each) is Constant for each in terms)
    if len(terms) < 3 or are_numbers or rate == CalculationRate.DEMAND:
        return sum(terms, Constant(0))
    terms = sorted(terms, key=lambda each: each.calculation_rate, reverse=True)
    keys = ("input_one", "input_two", "input_three", "input_four")[: len(terms)]
    return Output(new_ugen(Sum3 if len(terms) == 3 else Sum4, rate, _inputs(terms), keys), 0)


@method
def madd(self: Signal, mul: Signal = 1, add: Signal = 0) -> Signal:
    """The signal times `mul`, plus `add`, in one UGen."""
    return expand(_multiply_add, as_signal(self), as_signal(mul), as_signal(add))


def _multiply_add(source: Signal, mul: Signal, add: Signal) -> Signal:
    factor, term = (each.value if type(each) is Constant else None for each in (mul, add))
    if factor == -1 and term != 0:
        return add - source
    if factor not in (0, 1) and term != 0:
        # The server needs the first input to be the fastest.
        for first, second in ((source, mul), (mul, source)):
            rate = first.calculation_rate
            slowest = max(second.calculation_rate, add.calculation_rate)
            if rate == CalculationRate.AUDIO or rate == CalculationRate.CONTROL >= slowest:
                inputs, keys = _inputs((first, second, add)), ("source", "multiplier", "addend")
                return Output(new_ugen(MulAdd, max(rate, slowest), inputs, keys), 0)
    return source * mul + add


def _add_method(function: Callable[..., Signal], op: Operator) -> None:
    function.__name__ = function.__qualname__ = op.names[0]
    function.__doc__ = op.doc
    method(function, *op.names[1:])


def _add_unary(op: Operator) -> None:
    def operate(self: Signal) -> Signal:
        return unary(op, self)

    _add_method(operate, op)


def _add_binary(op: Operator) -> None:
    def operate(self: Signal, expr: Signal) -> Signal:
        return binary(op, self, expr)

    def reflected(self: Signal, expr: Signal) -> Signal:
        return binary(op, expr, self)

    operate.__defaults__ = None if op.default is None else (op.default,)
    _add_method(operate, op)
    for name in op.names:
        if name.startswith("__") and hasattr(UGenOperable, mirrored := f"__r{name[2:]}"):
            setattr(SignalBase, mirrored, reflected)


def _add_supriyas(name: str) -> None:
    """Keep a method that only supriya has, with our signals going in and coming out."""
    inherited = getattr(UGenOperable, name)

    def taken(value: Any) -> Any:
        return value if value is None or isinstance(value, int | float) else as_signal(value)

    @wraps(inherited)
    def call(self: Signal, *by_position: Any, **by_name: Any) -> Signal:
        named = {key: taken(value) for key, value in by_name.items()}
        result = inherited(as_signal(self), *map(taken, by_position), **named)
        return as_supriya_lists(as_signal(result))

    setattr(SignalBase, name, call)


def _rounded(self: Signal, digits: int = 0) -> Signal:
    return self.round(10.0**-digits)


for _op in UNARY:
    _add_unary(_op)
for _op in BINARY:
    _add_binary(_op)
for _name in ("digit_value", "fill", "lagged", "scale", "silence", "through", "transpose"):
    _add_supriyas(_name)
for _name, _function in {"__round__": _rounded, "__pos__": as_signal}.items():
    setattr(SignalBase, _name, _function)
