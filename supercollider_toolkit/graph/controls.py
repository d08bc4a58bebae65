"""The kinds of control, each with its default, its range and its unit."""

import math
import numbers
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, cast

from ..errors import ControlError, suggest
from .captures import collected_captures

# An editor takes an argument's type from its default, and in a graph that argument is a signal.
if TYPE_CHECKING:
    from ..ugens import _Signal as _InAGraph
else:
    _InAGraph = object

# Controls that the toolkit adds for its own use, and does not show.
HIDDEN = "sctk_"
FADE = HIDDEN + "fade"
FADE_IN = HIDDEN + "fade_in"
RELEASED = HIDDEN + "released"
BEAT = HIDDEN + "beat"
# So that a float32 holds the beat finely. The usual lengths of notes divide this.
BEATS_BEFORE_WRAPPING = 20_160

_LARGEST_FLOAT32 = 3.4e38
_CURVES = ("lin", "exp")
_RATES = ("control", "trigger", "audio", "scalar")


@dataclass(frozen=True)
class Control(_InAGraph):
    """An input of an instrument, declared as the default of one of its function's arguments.

    >>> cutoff = Control(800, 40, 12000, "exp", unit="Hz")

    A value outside `low` to `high` is refused. Ramps on an "exp" control move by equal ratios.
    A sequence as the default declares several values under one name. A control whose `rate` is
    "trigger" goes back to 0 after each value; a "scalar" one is read once, as the synth starts.
    """

    default: float | Sequence[float]
    low: float = -math.inf
    high: float = math.inf
    curve: Literal["lin", "exp"] = "lin"
    unit: str = ""
    _: KW_ONLY
    rate: Literal["control", "trigger", "audio", "scalar"] = "control"  # type: ignore[assignment]

    def __post_init__(self) -> None:
        for field, value, known in (("curve", self.curve, _CURVES), ("rate", self.rate, _RATES)):
            if value not in known:
                raise ControlError(f"{value!r} is not a {field}. {suggest(str(value), known)}")
        bounds = (self.low, self.high)
        if not all(isinstance(bound, numbers.Real) for bound in bounds) or not self.low < self.high:
            raise ControlError(f"A control's low must be a number below its high, not {bounds}")
        if self.curve == "exp" and not self.low * self.high > 0:
            raise ControlError(f"An 'exp' control cannot reach 0, as {self._range()} does")
        default: Any = _envelope_numbers(self.default) or self.default
        several = _is_sequence(default) and len(default) > 0
        with collected_captures() as captures:  # a buffer's number must hold wherever it is played
            values = [self._number("default", each) for each in (default if several else [default])]
        if captures:
            object.__setattr__(self, "_captures", captures)
        object.__setattr__(self, "default", values[0] if len(values) == 1 else tuple(values))

    def _check(self, name: str, value: Any) -> float | tuple[float, ...]:
        if not isinstance(self.default, tuple):
            return self._number(name, value)
        size = len(self.default)
        values = value if _is_sequence(value) else [value] * size
        if numbers := _envelope_numbers(value):
            if len(numbers) > size:
                raise ControlError(
                    f"{name} has room for an envelope of {size // 4 - 1} segments, "
                    f"not {len(numbers) // 4 - 1}"
                )
            values = numbers + [0] * (size - len(numbers))
        if len(values) != size:
            raise ControlError(f"{name} takes {size} values, not {len(values)}")
        return tuple(self._number(name, item) for item in values)

    def _describe(self) -> str:
        if isinstance(self.default, tuple):
            default = "[" + ", ".join(f"{value:g}" for value in self.default) + "]"
        else:
            default = f"{cast(float, self.default):g}"
        if math.isinf(self.low) and math.isinf(self.high):
            return f"{default} {self.unit}".rstrip()
        return f"{default:<7} {self._range()}{', exp' if self.curve == 'exp' else ''}"

    def _number(self, name: str, value: Any) -> float:
        try:
            if isinstance(value, str | bytes):
                raise TypeError
            number = float(value)
        except (TypeError, ValueError, OverflowError):
            hint = ". To have sc.play pass a function one value a step, give it as a list"
            hint *= bool(getattr(value, "ndim", 0))
            raise ControlError(f"{name} must be a number, not {value!r}{hint}") from None
        if not -_LARGEST_FLOAT32 < number < _LARGEST_FLOAT32:
            raise ControlError(f"{name}={number:g} is not a finite number that a control can hold")
        if not self.low <= number <= self.high:
            raise ControlError(f"{name}={number:.10g} is outside {self._range()}")
        return number

    def _range(self) -> str:
        high = "infinity" if self.high == math.inf else f"{self.high:g}"
        return f"{self.low:g} to {high} {self.unit}".rstrip()


class Tempo(Control):
    """A control that holds the session's tempo, in beats a minute, until it is given a value.

    >>> def tremolo(signal, bpm=Tempo()):
    ...     return signal * ug.SinOsc.kr(bpm / 30)
    """

    def __init__(self) -> None:
        super().__init__(60, 1, 10_000, "exp", "bpm")

    def _describe(self) -> str:
        return "the session's tempo"


class Beat(Control):
    """The session's beat as an effect starts, and again at each change of its `Tempo`.

    It is no control to the user. `dsp/beat_phase.py` counts on from it.
    """

    def __init__(self) -> None:
        super().__init__(0)


class Input(Control):
    """A control that takes an object, such as a sound, where others take a number."""

    # For patterns, which must not read a path as notation, and cannot import this class.
    _takes_object = True

    def _found(self, text: str, find: Callable[[str], Path]) -> str:
        """The text, with the file that it names, if any, as `find` gives it."""
        return str(find(text))


# Subclasses override `_check` and `_describe`, which are no part of a control's public interface.


def check_value(control: Control, name: str, value: Any) -> Any:
    """`value` as the server takes it, or an error that names the control."""
    return control._check(name, value)  # noqa: SLF001


def describe_control(control: Control) -> str:
    """The default, range and unit in a few words."""
    return control._describe()  # noqa: SLF001


def with_files_found(
    controls: Mapping[str, Control], values: Mapping[str, Any], find: Callable[[str], Path]
) -> dict[str, Any]:
    """Return the values, with each file that an `Input` names replaced by what `find` gives."""
    found = dict(values)
    for name, value in values.items():
        if isinstance(control := controls.get(name), Input) and isinstance(value, str | PathLike):
            found[name] = control._found(str(value), find)  # noqa: SLF001
    return found


class Choice(Control):
    """A control that takes one of a few numbers or names. A name stands for its index."""

    options: tuple[Any, ...]

    def __init__(
        self, default: str | float, options: Sequence[Any], rate: Literal["control", "scalar"]
    ) -> None:
        object.__setattr__(self, "options", tuple(options))
        if isinstance(default, str):
            super().__init__(options.index(default), 0, len(options) - 1, rate=rate)
        else:
            super().__init__(default, min(options), max(options), rate=rate)

    def _check(self, name: str, value: Any) -> float:
        is_named = isinstance(self.options[0], str)
        if is_named and isinstance(value, str):
            key = value.strip().lower().replace(" ", "_").replace("-", "_")
            if key not in self.options:
                raise ControlError(f"{value!r} is not a {name}. {suggest(key, self.options)}")
            return float(self.options.index(key))
        if is_named:  # a knob sends the numbers in between, too
            return float(round(self._number(name, value)))
        if not (isinstance(value, numbers.Real) and value in self.options):
            shown = f"{value:g}" if isinstance(value, float) else repr(value)
            raise ControlError(f"{name} must be one of {self._listed()}, not {shown}")
        return float(value)

    def _describe(self) -> str:
        default = cast(float, self.default)
        shown = self.options[int(default)] if isinstance(self.options[0], str) else f"{default:g}"
        return f"{shown:<7} {self._listed()}"

    def _listed(self) -> str:
        return ", ".join(map(str, self.options))


class NamedControl(Control):
    """A control that takes a name, or any number from the lowest named to the highest.

    >>> vowel = NamedControl("a", {"a": 0, "e": 1, "i": 2})
    """

    names: Mapping[str, float]

    def __init__(self, default: str, names: Mapping[str, float]) -> None:
        super().__init__(names[default], min(names.values()), max(names.values()))
        object.__setattr__(self, "names", names)

    def _check(self, name: str, value: Any) -> float | tuple[float, ...]:
        if isinstance(value, str):
            key = value.strip().lower().replace(" ", "_")
            if key not in self.names:
                raise ControlError(f"There is no {name} {value!r}. {suggest(key, self.names)}")
            value = self.names[key]
        return super()._check(name, value)

    def _describe(self) -> str:
        first_names = {value: name for name, value in reversed(list(self.names.items()))}
        listed = ", ".join(f"{value:g} {name}" for value, name in sorted(first_names.items()))
        return f"{self.default:<7g} {listed}"


def _envelope_numbers(value: Any) -> list[Any] | None:
    """Those of an `ug.Env` or of its array. Asking so spares an import of supriya."""
    is_envelope = hasattr(value, "asArray") and not hasattr(value, "midicps")
    return list(value.asArray()) if is_envelope else None


def _is_sequence(value: Any) -> bool:
    if hasattr(value, "ndim"):
        return bool(value.ndim)
    return isinstance(value, Sequence) and not isinstance(value, str | bytes)
