"""What a graph is written with: a UGen's output, a number, or several channels of those.

They are subclasses of supriya's own, so the two mix in one graph and supriya is left as it is.
`operators` and `methods` give them their arithmetic and their methods.
"""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, TypeAlias, TypeVar

from supriya import CalculationRate
from supriya.ugens import Envelope, MulAdd, OutputProxy, UGen, UGenOperable, UGenVector
from supriya.ugens.core import ConstantProxy

from ..errors import GraphError
from .scope import current_builder

# A number, the output of a UGen, or a list of those. Which operators a value has depends on
# which it is, and that is known only when the graph is built.
Signal: TypeAlias = Any

_Function = TypeVar("_Function", bound=Callable[..., Any])

_NO_VALUE = (
    "A signal has no value while its graph is built, so if, and, or, min and max cannot test it. "
    "Use ug.Select, or the signal's own .if_(), .min() and .max()"
)

# Every method that is also a function of `ugens`, by name.
METHODS: dict[str, Callable[..., Signal]] = {}


class SignalBase(UGenOperable):
    """What all signals have. Its methods are added by `method`."""

    def __array_function__(self, function: Any, types: Any, arguments: Any, named: Any) -> Any:
        """Give numpy arrays of signals, or it would take sclang's `mean` and `size` for its own."""
        return function(*map(_for_numpy, arguments), **{k: _for_numpy(named[k]) for k in named})


def _for_numpy(value: Any) -> Any:
    import numpy as np

    if isinstance(value, list | tuple):
        return type(value)(map(_for_numpy, value))
    return np.asarray(value, dtype=object) if isinstance(value, SignalBase) else value


class Output(SignalBase, OutputProxy):
    """One output of a UGen.

    While one of our graphs is built, `==` gives a signal as `<` does, and `if` is an error.
    supriya's own code compares outputs as objects, and still can.
    """

    def __bool__(self) -> bool:
        if _is_in_graph_function():
            raise GraphError(_NO_VALUE)
        return True

    def __eq__(self, other: object) -> Any:
        if isinstance(other, int | float | OutputProxy) and _is_in_graph_function():
            return self.is_equal_to(other)
        return self._is_same(other)

    def __ne__(self, other: object) -> Any:
        if isinstance(other, int | float | OutputProxy) and _is_in_graph_function():
            return self.is_not_equal_to(other)
        return not self._is_same(other)

    def __hash__(self) -> int:
        return hash((OutputProxy, self.ugen, self.index))

    def __getitem__(self, index: int) -> Signal:
        if index not in (0, -1):
            raise GraphError(f"{type(self.ugen).__name__} gives one channel, so no [{index}]")
        return self

    def _is_same(self, other: object) -> bool:
        is_output = isinstance(other, OutputProxy)
        return is_output and self.ugen is other.ugen and self.index == other.index


class _ListedOutput(Output):
    """A MulAdd's output. supriya gives that as a list of one channel, and programs use it so."""

    def __bool__(self) -> bool:
        return True

    def __len__(self) -> int:
        return 1

    def __iter__(self) -> Iterator[Signal]:
        yield Output(self.ugen, self.index)

    def __getitem__(self, index: Any) -> Signal:
        return Channels(self)[index]


def as_supriya_lists(signal: Signal) -> Signal:
    """The result of a call that supriya also has, in a form that serves where supriya's does."""
    is_listed = type(signal) is Output and type(signal.ugen) is MulAdd
    return _ListedOutput(signal.ugen, 0) if is_listed else signal


class Constant(SignalBase, ConstantProxy):
    """A number with a signal's methods. `number` is still an int if it was one."""

    calculation_rate = CalculationRate.SCALAR

    def __init__(self, value: Any) -> None:
        self.value = float(value)
        self.number = int(value) if isinstance(value, int) else self.value

    def __index__(self) -> int:
        if not self.value.is_integer():
            raise TypeError(f"{self.value:g} is not a whole number")
        return int(self.value)

    def __bool__(self) -> bool:
        return bool(self.value)

    def __int__(self) -> int:
        return int(self.value)

    def __eq__(self, other: object) -> bool:
        return hasattr(other, "__float__") and self.value == float(other)

    def __hash__(self) -> int:
        return hash(self.value)


class Channels(SignalBase, UGenVector):
    """Several signals. Arithmetic and methods work on each, as they do on sclang's arrays."""

    def __init__(self, *channels: Signal) -> None:
        self._values = tuple(map(as_signal, channels))

    def __getitem__(self, index: Any) -> Signal:
        if isinstance(index, slice):
            return Channels(*self._values[index])
        if isinstance(index, Output):
            raise GraphError("A signal cannot be an index. Use ug.Select.ar(index, channels)")
        if not -len(self) <= index < len(self):
            raise IndexError(f"There is no channel {int(index)} among {len(self)}, counted from 0")
        return self._values[index]

    def __setitem__(self, index: Any, value: Signal) -> None:
        channels = list(self._values)
        channels[index] = as_signal(value)
        self._values = tuple(channels)

    def __eq__(self, other: object) -> Any:
        if isinstance(other, int | float) and _is_in_graph_function():
            return Comparison(self.is_equal_to(other), False)
        return self is other

    def __ne__(self, other: object) -> Any:
        if isinstance(other, int | float) and _is_in_graph_function():
            return Comparison(self.is_not_equal_to(other), True)
        return self is not other

    def __hash__(self) -> int:
        return id(self)

    @property
    def calculation_rate(self) -> CalculationRate:
        return max(map(CalculationRate.from_expr, self), default=CalculationRate.SCALAR)


class Comparison(Channels):
    """Compared channels. `if total == 0` can tell that they are no number, and nothing else."""

    def __init__(self, channels: Signal, truth: bool | None = None) -> None:
        super().__init__(*channels)
        self._truth = truth

    def __bool__(self) -> bool:
        if self._truth is None and _is_in_graph_function():
            raise GraphError(_NO_VALUE)
        return self._truth is not False


@dataclass(frozen=True)
class SharedStream(SignalBase):
    """A value that gives a new signal to each input that it is used as."""

    branch: Callable[[], Signal]


def _is_in_graph_function() -> bool:
    """Whether the operator that calls this was used in one of our graphs, and not by supriya."""
    user = sys._getframe(2).f_globals.get("__name__", "")  # noqa: SLF001
    return not user.startswith("supriya.") and current_builder() is not None


def as_signal(value: Any) -> Signal:
    """Return a number, a list, an array or one of supriya's signals as one of ours."""
    kind = type(value)
    if kind is Output or kind is Constant or kind is Channels:
        return value
    if kind is float or kind is int:
        return Constant(value)
    if isinstance(value, OutputProxy):
        return Output(value.ugen, value.index)
    if isinstance(value, UGen):
        return outputs_of(value)
    if isinstance(value, SharedStream):
        return as_signal(value.branch())
    if getattr(value, "ndim", None) is not None and hasattr(value, "tolist"):
        return as_signal(value.tolist())
    if hasattr(value, "__float__"):
        return Constant(value)
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
        return Channels(*value)
    raise GraphError(f"{value!r} is neither a signal nor a number{advice_on(value)}")


def advice_on(value: Any) -> str:
    """What to write instead, for something that is often taken for a signal."""
    if isinstance(value, Envelope):
        return ". Play it with ug.EnvGen, or its own .kr() or .ar()"
    if isinstance(getattr(value, "__self__", None), SignalBase | Envelope):
        return f". A method takes parentheses: write .{value.__name__}()"
    return ""


def outputs_of(ugen: UGen) -> Signal:
    """A UGen's one output or its several. One that has none stands for itself."""
    if (count := len(ugen)) == 1:
        return Output(ugen, 0)
    return Channels(*(Output(ugen, index) for index in range(count))) if count else ugen


def expand(build: Callable[..., Signal], *inputs: Any) -> Signal:
    """Multichannel expansion: call `build` for each channel, with shorter inputs repeated."""
    sizes = [len(each) for each in inputs if isinstance(each, Channels)]
    if not sizes:
        return build(*inputs)
    if not min(sizes):
        raise GraphError("An empty list has no channel to work on")
    return Channels(*(expand(build, *_channel(inputs, at)) for at in range(max(sizes))))


def _channel(inputs: Sequence[Any], at: int) -> list[Any]:
    return [each[at % len(each)] if isinstance(each, Channels) else each for each in inputs]


def method(function: _Function, *other_names: str) -> _Function:
    """Make a function, whose first argument is the signal, a method of every signal."""
    METHODS[function.__name__] = function
    for name in (function.__name__, *other_names):
        setattr(SignalBase, name, function)
    return function


def per_channel(function: _Function) -> _Function:
    """Expand a function that is written for single channels. Text and None pass as they are."""

    def taken(value: Any) -> Any:
        return value if value is None or isinstance(value, str) else as_signal(value)

    @wraps(function)
    def expanded(*by_position: Any, **by_name: Any) -> Signal:
        def build(*inputs: Any) -> Signal:
            named = dict(zip(by_name, inputs[len(by_position) :], strict=True))
            return function(*inputs[: len(by_position)], **named)

        return expand(build, *map(taken, (*by_position, *by_name.values())))

    return expanded  # type: ignore[return-value]
