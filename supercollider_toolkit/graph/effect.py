"""Effect definitions: functions whose first argument is the incoming signal."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property, reduce, wraps
from itertools import chain, repeat
from operator import add
from typing import Any, TypeAlias

from ..audio.limits import MOST_CHANNELS
from ..errors import GraphError, finite, suggest, whole
from . import ug
from .controls import HIDDEN, Control
from .definition import BuiltinDefinition, FunctionDefinition
from .scsyndef import Graph
from .side_inputs import SideInput

# The audio bus that it hears, the control bus on which its voices show that they are alive, and
# whether more voices may come.
SOURCE = HIDDEN + "source"
VOICES = HIDDEN + "voices"
OPEN = HIDDEN + "open"

# Seconds, or a function that works them out from `sample_rate` and controls, taken by name.
Latency: TypeAlias = float | Callable[..., Any]

_LONGEST_LATENCY = 10
_MIX_SMOOTHING = 0.02
_SILENCE = 3e-5
_SHORTEST_QUIET = 0.25
# A delay line that is built from a buffer does not say how long it is.
_BUFFER_QUIET = 4.0
_LONGEST_TAIL = 60
_FREE_ITS_GROUP = 14


class EffectDefinition(FunctionDefinition):
    """An effect's function, with a dry/wet mix added. It frees its group once its tail is over.

    It hears so many `channels`. On a server with more outputs, copies of it hear the rest.
    """

    INPUTS = 1
    # The controls that hold its bus, or that of an effect around it. A copy gets its own part.
    output_buses: tuple[str, ...] = (SOURCE,)

    def __init__(
        self, function: Callable[..., Any], name: str, latency: Latency = 0, channels: int = 2
    ) -> None:
        first = next(iter(inspect.signature(function).parameters.values()), None)
        if not first or first.kind not in (first.POSITIONAL_ONLY, first.POSITIONAL_OR_KEYWORD):
            raise GraphError(f"{name} must take the incoming signal as its first argument")
        super().__init__(function, name)
        self.channels = whole("An effect's channels", channels, 2, MOST_CHANNELS)
        self.controls.setdefault("mix", Control(1, 0, 1))
        self._hidden |= {SOURCE: Control(0), VOICES: Control(0), OPEN: Control(1)}
        self._latency = latency
        self._latency_needs = (
            list(inspect.signature(latency).parameters) if callable(latency) else []
        )
        known = [*self.controls, "sample_rate"]
        for key in self._latency_needs:
            if key not in known:
                raise GraphError(f"{name}'s latency needs {key!r}. {suggest(key, known)}")
        self.latency_frames(48_000, {})

    @property
    def fixed(self) -> list[str]:
        """The controls that a running unit cannot change, because its delays are made for them."""
        return [key for key in self._latency_needs if key in self.controls]

    def graph_for(self, values: Mapping[str, Any]) -> Graph:
        """The graph that plays with these values."""
        return self.graph()

    def latency_frames(self, sample_rate: float, values: Mapping[str, Any]) -> int:
        defaults = {key: control.default for key, control in self.controls.items()}
        seconds = self._latency_for({"sample_rate": sample_rate, **defaults, **values})
        return round(finite(f"{self.name}'s latency", seconds, 0, _LONGEST_LATENCY) * sample_rate)

    def _latency_for(self, values: Mapping[str, Any]) -> Any:
        if callable(self._latency):
            return self._latency(**{key: values[key] for key in self._latency_needs})
        return self._latency

    def _lined_up(self, dry: Any, signals: Mapping[str, Any]) -> Any:
        """The dry sound, as late as the wet."""
        if not self._latency:
            return dry
        rate = ug.SampleRate.ir()
        frames = (rate * self._latency_for({"sample_rate": rate, **signals})).round(1)
        seconds = (frames + 0.5) / rate  # a delay line rounds down, and to one frame at least
        return [
            ug.Select.ar(frames > 0, [each, ug.DelayN.ar(each, seconds, seconds)]) for each in dry
        ]

    def _sound(self, call: Callable[..., list[Any]], signals: dict[str, Any]) -> bool:
        from ..ugens.makers import at_audio_rate

        dry = ug.In.ar(signals[SOURCE], self.channels)
        wet = at_audio_rate(call(dry))
        if not wet:
            raise GraphError(f"{self.name} must return its signal")
        if len(wet) == 1:
            wet *= self.channels
        if not self._declares("mix"):
            mix = ug.Lag2.kr(signals["mix"], _MIX_SMOOTHING)
            dry = self._lined_up(dry, signals)
            pairs = zip(chain(dry, repeat(0)), wet, strict=False)
            wet = [old * (1 - mix) + new * mix for old, new in pairs]

        is_idle = (ug.InTrig.kr(signals[VOICES]) + signals[OPEN]) <= 0
        # One that hisses or rings by itself would never be done.
        level = (_LONGEST_TAIL - _seconds_of(is_idle)).clip(0, 1)
        is_quiet = ug.T2K.kr(reduce(add, map(abs, self._audible(wet, signals)))) * level < _SILENCE
        is_done = _seconds_of(is_idle * is_quiet) > self._longest_echo(signals)
        # An envelope whose gate is shut does its done action as it is made, so that must be none.
        ug.EnvGen.kr(ug.Envelope([0, 0], [0.001]), is_done, done_action=is_done * _FREE_ITS_GROUP)
        self._write([channel * level for channel in wet], signals)
        return True

    def _audible(self, wet: list[Any], signals: Mapping[str, Any]) -> list[Any]:
        """What must fall silent before it ends."""
        return wet

    def _longest_echo(self, signals: Mapping[str, Any]) -> Any:
        """How long the graph so far can be silent, and yet have something to come."""
        from supriya import CalculationRate

        from .builder import ugens_so_far

        ugens = ugens_so_far()
        total: Any = least_quiet(type(ugen).__name__ for ugen in ugens)
        for ugen in ugens:
            if (seconds := getattr(ugen, "delay_time", None)) is not None:
                is_audio = CalculationRate.from_expr(seconds) == CalculationRate.AUDIO
                total += ug.A2K.kr(seconds) if is_audio else seconds
        return total


class BuiltinEffectDefinition(BuiltinDefinition, EffectDefinition):
    """A built-in effect, whose graph is loaded ready compiled."""


class KeyedEffectDefinition(BuiltinEffectDefinition):
    """A built-in with an input, `KEY`, and a cheaper graph for as long as that is unplugged."""

    KEY = "key"

    def __init__(self, function: Callable[..., Any], name: str) -> None:
        super().__init__(function, name)
        if isinstance(self.controls[self.KEY], SideInput):  # after those that every effect has
            self.controls[self.KEY] = self.controls.pop(self.KEY)

    @cached_property
    def unkeyed(self) -> BuiltinEffectDefinition:
        """The same, but that its function is given None for the key."""

        @wraps(self._function)
        def function(signal: Any, **controls: Any) -> Any:
            return self._function(signal, **controls | {self.KEY: None})

        made = BuiltinEffectDefinition(function, f"{self.name}_unkeyed")
        made.controls[self.KEY] = Control(self.controls[self.KEY].default, rate="scalar")
        return made.internal()

    def graph_for(self, values: Mapping[str, Any]) -> Graph:
        unplugged = self.controls[self.KEY].default
        is_plugged = values.get(self.KEY, unplugged) != unplugged
        return self.graph() if is_plugged else self.unkeyed.graph()


def _feed(first: Any = Control(0), last: Any = Control(1)) -> Any:
    return [ug.SoundIn.ar(first), ug.SoundIn.ar(last)]


# Two of the audio inputs, exactly as they come.
FEED = BuiltinDefinition(_feed, "feed").internal()


def _merge(source: Any = Control(0), out: Any = Control(0)) -> None:
    ug.Out.ar(out, ug.In.ar(source, 2))


# Adds the first pair of an effect's wide bus to its stereo one.
MERGE = BuiltinDefinition(_merge, HIDDEN + "merge").internal()


def _seconds_of(holds: Any) -> Any:
    """How long a condition has held without a break."""
    return ug.Integrator.kr(holds * ug.ControlDur.ir(), holds) * holds


def least_quiet(ugen_names: Iterable[str]) -> float:
    """The seconds of silence that end an effect, before the times of its delays are added."""
    has_line = any(name in ("BufWr", "RecordBuf") for name in ugen_names)
    return _BUFFER_QUIET if has_line else _SHORTEST_QUIET
