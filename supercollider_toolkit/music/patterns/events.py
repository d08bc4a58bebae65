"""Events, and the controls and effects that travel with a value until it is played."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any, NamedTuple, Self

from ...errors import UsageError, finite
from ..notes import is_a_note, transposed
from .haps import Time

Effects = tuple[tuple[Any, dict[str, Any]], ...]
# What a control counts as where an event has none. The others' defaults are the sound's to know.
_NEUTRAL = {"gain": 1, "rate": 1, "speed": 1, "legato": 1, "end": 1} | dict.fromkeys(
    ["pan", "pitch", "position", "n"], 0
)


class _Fields(NamedTuple):
    start: Fraction
    length: Fraction
    value: Any


class Event(_Fields):
    """A value that starts so far into its cycle. Its length, also in cycles, may pass the end.

    It unpacks into those three. It also has `controls`, by name, and `effects`, each with its own.
    """

    controls: dict[str, Any]
    effects: Effects

    def __new__(
        cls,
        start: Fraction,
        length: Fraction,
        value: Any,
        controls: Mapping[str, Any] | None = None,
        effects: Effects = (),
    ) -> Self:
        event = tuple.__new__(cls, (start, length, value))
        event.controls, event.effects = dict(controls or ()), effects
        return event

    @classmethod
    def _make(cls, fields: Any) -> Self:  # type: ignore[override]
        return cls(*fields)

    def _replace(self, /, **changes: Any) -> Self:
        return type(self)(**{**self._asdict(), **vars(self), **changes})

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Event) and vars(self) != vars(other):
            return False
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = tuple.__hash__

    def __repr__(self) -> str:
        more = "".join(f", {name}={held!r}" for name, held in vars(self).items() if held)
        return f"Event({self.start}, {self.length}, {self.value!r}{more})"


class Tagged(NamedTuple):
    """A hap's value with what travels with it. `scale` is its root and its notes' semitones."""

    value: Any
    controls: dict[str, Any]
    effects: Effects = ()
    scale: tuple[float, tuple[float, ...]] | None = None


def tagged(held: Any) -> Tagged:
    return held if type(held) is Tagged else Tagged(held, {})


def plain(held: Any) -> Any:
    return held.value if type(held) is Tagged else held


def with_value(held: Any, value: Any) -> Any:
    """Another value, with the same controls and effects. None stays None, which is a rest."""
    if type(held) is Tagged and value is not None:
        return Tagged(value, held.controls, held.effects, held.scale)
    return value


def with_controls(held: Any, controls: dict[str, Any]) -> Tagged:
    if type(held) is Tagged:
        return Tagged(held.value, held.controls | controls, held.effects, held.scale)
    return Tagged(held, controls)


def control_of(held: Any, name: str, default: float) -> float:
    """A control that must be a number by now."""
    value = held.controls.get(name, default) if type(held) is Tagged else default
    return value if type(value) in (int, float) else finite(f"To be changed, {name}", value)


def adjusted(held: Any, name: str, change: Callable[[Any], Any]) -> Tagged:
    """With a control changed: its own, or else that of the last effect to have it."""
    value, controls, effects, scale = held = tagged(held)
    if name not in controls:
        for at in reversed(range(len(effects))):
            effect, settings = effects[at]
            if name in settings:
                changed = (effect, settings | {name: _after(name, settings[name], change)})
                return Tagged(value, controls, (*effects[:at], changed, *effects[at + 1 :]), scale)
        if name not in _NEUTRAL:
            raise UsageError(
                f"{value!r} has no {name} to change. Give it one with .ctl({name}=...)"
            )
    return with_controls(held, {name: _after(name, controls.get(name, _NEUTRAL.get(name)), change)})


def _after(name: str, value: Any, change: Callable[[Any], Any]) -> Any:
    """A generator or a function is asked as its note is played, and so is changed then."""
    if type(value) in (int, float):
        return change(value)
    if isinstance(value, Iterator):
        return map(lambda each: _after(name, each, change), value)  # noqa: C417
    if callable(value):
        return lambda: _after(name, value(), change)
    if value is None:
        return change(_NEUTRAL[name]) if name in _NEUTRAL else None
    is_a_name = isinstance(value, str) and is_a_note(value)
    return change(transposed(value, 0) if is_a_name else finite(f"To be changed, {name}", value))


def merged(first: Any, second: Any, value: Any) -> Any:
    """A value with the controls and effects of two others. The second one's controls win."""
    if type(second) is not Tagged:
        return with_value(first, value)
    first = tagged(first)
    controls, effects = first.controls | second.controls, second.effects + first.effects
    return Tagged(value, controls, effects, second.scale or first.scale)


def on_value(change: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """A function of a plain value, as one that keeps what travels with it."""
    return lambda held: with_value(held, change(plain(held)))


def event_of(start: Time, length: Time, held: Any) -> Event:
    times = Fraction(start.numerator, start.denominator), Fraction(*length.as_integer_ratio())
    if type(held) is not Tagged:
        return Event(*times, held)
    effects = tuple((effect, dict(controls)) for effect, controls in held.effects)
    return Event(*times, held.value, held.controls, effects)
