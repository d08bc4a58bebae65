"""The objects behind `ug.SinOsc` and `ug.SinOsc.ar`, which check and order a UGen's inputs."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from inspect import Parameter, Signature
from keyword import iskeyword
from typing import Any

from supriya import CalculationRate
from supriya.ugens import DC, K2A, UGenOperable
from supriya.ugens.core import ConstantProxy, UGenScalar
from supriya.ugens.envelopes import Envelope

from ..errors import GraphError, suggest
from .expansion import make
from .operators import madd
from .signals import SharedStream as SharedStream
from .signals import Signal as Signal
from .signals import advice_on, as_signal, as_supriya_lists
from .signatures import NOISES

RATES = ("ar", "kr", "ir", "dr", "new")
_TEXT_INPUTS = {"label", "command_name", "warp", "odftype", "clip", "curve", "selector"}


def is_multichannel(value: Signal) -> bool:
    return isinstance(value, Sequence) and not isinstance(value, str)


def channels_of(value: Signal) -> list[Signal]:
    return list(value) if is_multichannel(value) else [value]


def constant(value: Signal) -> float | None:
    """The number that `value` is, or None for a UGen's output."""
    return float(value) if isinstance(value, int | float | ConstantProxy) else None


def rate_of(value: Signal) -> CalculationRate:
    return getattr(value, "calculation_rate", CalculationRate.SCALAR)


def at_audio_rate(value: Signal) -> Signal:
    if is_multichannel(value):
        return [at_audio_rate(channel) for channel in value]
    if rate_of(value) == CalculationRate.AUDIO:
        return value
    return make(K2A if constant(value) is None else DC, "ar", source=value)


def transposed(rows: Iterable[Signal]) -> list[list[Signal]]:
    """Columns of `rows`, with short rows repeated: sclang's `flop`."""
    lists = [channels_of(row) for row in rows]
    return [[row[at % len(row)] for row in lists] for at in range(max(map(len, lists)))]


def vector(values: Signal) -> Signal:
    """Nested lists as a value that arithmetic works on, channel by channel."""
    is_signal = isinstance(values, list | UGenOperable) and not isinstance(values, SharedStream)
    return as_signal(values) if is_signal else values


class Ref(list[Any]):
    """A list that is one value and makes no channels: sclang's backtick.

    It is needed only to give a bank such as `Klank` a specification for each channel.
    """


def _is_bus(value: Any) -> bool:
    return all(hasattr(type(value), name) for name in ("index", "rate", "channels"))


class UGenCall:
    """One UGen at one rate. It checks and orders the inputs, then lets `build` make it.

    `aliases` has, for each other keyword, the input that it stands for.
    """

    def __init__(
        self,
        name: str,
        build: Callable[..., Signal],
        inputs: Mapping[str, Any],
        audio_inputs: Iterable[str] = (),
        list_inputs: Iterable[str] = (),
        aliases: Mapping[str, str] | None = None,
    ) -> None:
        self.__name__ = name
        self._build = build
        self._inputs = dict(inputs)
        self._audio_inputs = frozenset(audio_inputs)
        self._list_inputs = frozenset(list_inputs)
        self.aliases = dict(aliases or {})
        self.__doc__ = "\n".join(dict.fromkeys([self._written(self.aliases), repr(self)]))

    def __call__(self, *by_position: Signal, **by_name: Signal) -> Signal:
        inputs = self._bind(by_position, by_name)
        mul, add = inputs.pop("mul", 1), inputs.pop("add", 0)
        try:
            if is_multichannel(mul) and self.__name__.partition(".")[0] in NOISES:
                result = [self._build() for _ in mul]
            else:
                result = self._build(**inputs)
        except (TypeError, ValueError) as error:
            raise GraphError(f"{self.__name__} cannot take these inputs: {error}") from error
        if constant(mul) == 1 and constant(add) == 0:
            return as_supriya_lists(vector(result))
        return as_supriya_lists(madd(result, mul, add))

    def __repr__(self) -> str:
        return self._written({})

    def _written(self, aliases: Mapping[str, str]) -> str:
        names = {name: alias for alias, name in aliases.items()}
        inputs = (
            names.get(name, name) + ("" if default is Parameter.empty else f"={_shown(default)}")
            for name, default in self._inputs.items()
        )
        return f"{self.__name__}({', '.join(inputs)})"

    @cached_property
    def __signature__(self) -> Signature:
        # sclang lets an input with no default follow one that has; Python does not.
        parameters, optional = [], False
        for name, default in self._inputs.items():
            optional = optional or default is not Parameter.empty
            shown = ... if optional and default is Parameter.empty else default
            parameters.append(Parameter(name, Parameter.POSITIONAL_OR_KEYWORD, default=shown))
        for alias, name in self.aliases.items():
            shown = ... if self._inputs[name] is Parameter.empty else self._inputs[name]
            parameters.append(Parameter(alias, Parameter.KEYWORD_ONLY, default=shown))
        return Signature(parameters)

    def _bind(self, by_position: Sequence[Signal], by_name: dict[str, Signal]) -> dict[str, Signal]:
        if len(by_position) > len(self._inputs):
            raise GraphError(f"{len(by_position)} inputs are too many for {self!r}")
        given = dict(zip(self._inputs, by_position, strict=False))
        for keyword, value in by_name.items():
            spelt = f"{keyword}_" if iskeyword(keyword) else keyword
            if (name := self.aliases.get(spelt, spelt)) not in self._inputs:
                hint = suggest(keyword, [*self._inputs, *self.aliases])
                raise GraphError(f"{self.__name__} has no input {keyword!r}. {hint}")
            if name in given:
                by_place = list(self._inputs).index(name) < len(by_position)
                ways = "both by position and by name" if by_place else "under two names"
                raise GraphError(f"{self.__name__} got {keyword!r} {ways}")
            given[name] = value
        inputs = {}
        for name, default in self._inputs.items():
            value = given.get(name)
            if value is not None:
                value = self._checked(name, value)
            elif default is Parameter.empty:
                raise GraphError(f"{name!r} is missing from {self!r}")
            else:
                value = default
            if name in self._audio_inputs:
                value = at_audio_rate(value)
            if name in self._list_inputs and any(map(is_multichannel, channels_of(value))):
                # Each item is an input of its own, and expands as any other input does.
                value = transposed(value)
            inputs[name] = value
        return inputs

    def _checked(self, name: str, value: Any) -> Signal:
        if isinstance(value, ConstantProxy):
            value = value.value
        if isinstance(value, UGenScalar | Envelope):
            return value
        if isinstance(value, SharedStream):
            return value.branch()
        if isinstance(value, str) and name in _TEXT_INPUTS:
            return value
        if _is_bus(value):
            return value if name == "bus_object" else value.index
        if hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, int | float):
            if math.isnan(value):
                raise GraphError(f"{self.__name__} got NaN as {name!r}")
            return int(value) if name == "channel_count" else value
        if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
            has_gaps = name.startswith("specifications")  # a bank's amplitudes may be left out
            items = [None if has_gaps and x is None else self._checked(name, x) for x in value]
            if not items:
                raise GraphError(f"{self.__name__} got an empty list as {name!r}")
            return Ref(items) if isinstance(value, Ref) else items
        if hasattr(value, "__float__") and not isinstance(value, UGenOperable):
            return self._checked(name, float(value))
        hint = f" Call it: {value!r}" if isinstance(value, UGenCall | UGenMaker) else ""
        hint = hint or advice_on(value)[1:]
        raise GraphError(
            f"{self.__name__} needs a number or a signal as {name!r}, "
            f"not {type(value).__name__} {value!r}.{hint}"
        )


class UGenMaker:
    """A UGen, with a method for each rate that it runs at.

    `members` are the other things that its class has in sclang, such as `Mix.fill`.
    """

    def __init__(
        self, name: str, calls: Mapping[str, UGenCall], members: Mapping[str, Any] | None = None
    ) -> None:
        self.__name__ = name
        self._calls = dict(calls)
        self._members = dict(members or {})
        self.__doc__ = "\n".join(str(call.__doc__) for call in calls.values())
        # sclang writes Dseq(...), FFT(...) and IFFT(...) where supriya names the rate.
        if len(calls) == 1 or name == "IFFT":
            self._calls.setdefault("new", next(iter(calls.values())))

    def __getattr__(self, rate: str) -> Any:
        if rate.startswith("_"):
            raise AttributeError(rate)
        if rate in self._members:
            return self._members[rate]
        if rate not in self._calls:
            hint = f". {suggest(rate, self._members)}" if self._members else ""
            raise AttributeError(f"{self.__name__} has no .{rate}; it has {self._rates()}{hint}")
        return self._calls[rate]

    def __call__(self, *by_position: Signal, **by_name: Signal) -> Signal:
        if "new" not in self._calls:
            raise GraphError(f"{self.__name__} needs a rate: {self._rates()}")
        return self._calls["new"](*by_position, **by_name)

    def __dir__(self) -> list[str]:
        return [*self._calls, *self._members]

    def __repr__(self) -> str:
        return repr(next(iter(self._calls.values())))

    def _rates(self) -> str:
        return " or ".join(f"{self.__name__}.{rate}" for rate in self._calls)


def _shown(default: Any) -> str:
    return f"{default:g}" if isinstance(default, int | float) else repr(default)
