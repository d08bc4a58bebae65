"""Effects, and the blocks of code that play through them."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Never, Self, overload

from ...errors import ControlError, UsageError, finite
from ...graph.controls import Control, Input
from ...graph.effect import BuiltinEffectDefinition, EffectDefinition, Latency
from .. import active
from ..nodes.inserts import Unit
from ..nodes.swapping import define
from ..nodes.synth import check_rampable
from . import places
from .synthdefs import Blueprint, Presets


class Effect(Blueprint):
    """What `defeffect` makes. `with reverb(mix=0.5):` is short for `with fx(reverb, mix=0.5):`."""

    _definition: EffectDefinition

    def __call__(self, /, *sounds: Never, **controls: Any) -> "Fx":
        if sounds:
            raise UsageError(
                f"An effect takes its controls by name, and its sound from a block: "
                f"`with sc.fx({self.name}, mix=0.5):`"
            )
        return self._fx(controls)

    def _fx(self, controls: dict[str, Any]) -> "Fx":
        return Fx(self, controls)

    def latency(self, sample_rate: float | None = None, /, **controls: Any) -> float:
        """The seconds by which it delays the sound, at the session's sample rate or 48 kHz."""
        return self(**controls)._latency_at(sample_rate)


class Fx:
    """What is played inside `with` passes through the effect. It can be entered again."""

    def __init__(self, effect: Effect, controls: dict[str, Any]) -> None:
        self.effect = effect._to_play()
        self._controls = controls
        self._fixed_values(controls)
        self._is_changed = False
        self._units: list[Unit] = []
        self._holders: dict[Unit, list[object]] = {}

    @property
    def controls(self) -> Mapping[str, Control]:
        """The effect's, by name."""
        return self.effect._to_play().controls

    @property
    def latency(self) -> float:
        """The seconds by which it delays the sound, dry and wet alike."""
        return self._latency_at(None)

    def __enter__(self) -> Self:
        session = active.current()
        place, holder = places.current_place(session), object()
        self._catch_up()
        kept = loop_pass.run.keeper if (loop_pass := session.loop_pass()) else None
        unit = kept.reuse(self, place) if kept else None
        if unit:
            unit.hold(holder)
            self._take_over(unit)
        else:
            with session.preparing():
                values, held = self.effect._checker.changes(session, self._controls)
                unit = Unit(place, self.effect, values, held, holder)
            if kept:
                kept.add(self, unit)
        self._units = [each for each in self._units if not (each.is_gone or each is unit)] + [unit]
        self._holders.setdefault(unit, []).append(holder)
        places.enter(unit.place)
        return self

    def __exit__(self, *_: object) -> None:
        place = places.leave()
        if place and place.unit and (holders := self._holders.get(place.unit)):
            place.unit.let_go_in_time(holders.pop())
            if not holders:
                del self._holders[place.unit]

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        self._catch_up()
        session = active.existing()
        effect = self.effect._newest(session)
        values, resources = effect._checker.check(controls)
        if finite("over", over, 0):
            check_rampable(effect, values, resources)
        units = [unit for unit in self._units if unit.session is session and not unit.is_gone]
        if controls.keys() & effect._definition.fixed:
            old, new = map(self._fixed_values, (self._controls, self._controls | controls))
            for name in (name for name in new if units and new[name] != old[name]):
                raise ControlError(
                    f"{effect.name} cannot change its {name} as it plays. Give it to sc.fx"
                )
        self._controls, self._is_changed = self._controls | controls, True
        for unit in units:
            unit.synth._ctl(effect, over, controls)

    def __repr__(self) -> str:
        settings = "".join(f" {name}={value!r}" for name, value in self._controls.items())
        return f"<Fx {self.effect.name}{settings}>"

    def _fixed_values(self, controls: dict[str, Any]) -> dict[str, Any]:
        """Checks them all, and returns those that the latency depends on."""
        effect = self.effect
        values, resources = effect._checker.check(controls)
        fixed = effect._definition.fixed
        for name in (resources or {}).keys() & fixed:
            raise ControlError(f"{name} sets {effect.name}'s latency, so it must be a number")
        return {name: values.get(name, effect.controls[name].default) for name in fixed}

    def _latency_at(self, sample_rate: float | None) -> float:
        if sample_rate is None:
            session = active.existing()
            sample_rate = session.sample_rate if session else 48_000
        rate = finite("sample_rate", sample_rate, 1)
        return (
            self.effect._definition.latency_frames(rate, self._fixed_values(self._controls)) / rate
        )

    def _take_over(self, unit: Unit) -> None:
        """From a loop's last pass. A sound that was given to a side input starts again."""
        if inputs := {key: value for key, value in self._controls.items() if self._is_input(key)}:
            unit.synth._ctl(self.effect, 0, inputs)

    def _is_input(self, name: str) -> bool:
        return isinstance(self.effect.controls.get(name), Input)

    def _can_hand_to(self, other: "Fx", unit: Unit) -> bool:
        """Whether a unit that this has left is just what the other would make."""
        if self._is_changed or unit in self._holders or other.effect is not self.effect:
            return False
        mine, theirs = self._controls, other._controls
        return mine.keys() == theirs.keys() and all(
            value is theirs[name]
            or (
                (type(value) in (int, float, str) or self._is_input(name)) and value == theirs[name]
            )
            for name, value in mine.items()
        )

    def _catch_up(self) -> None:
        if (effect := self.effect._to_play()) is not self.effect:
            known = effect._checker.names()
            self._controls = {
                name: value for name, value in self._controls.items() if name in known
            }
            self.effect = effect


def fx(effect: Effect, /, **controls: Any) -> Fx:
    """Play what is inside through an effect, which frees itself when its tail has died.

    >>> with fx(reverb, mix=0.3) as room:
    ...     keys(note="e4", dur=1)
    >>> room.ctl(decay=8)
    """
    return checked_effect("fx", effect)(**controls)


def checked_effect(caller: str, effect: object) -> Effect:
    if isinstance(effect, Fx):
        raise UsageError(f"{caller} takes {effect.effect.name} uncalled, and then its controls")
    if not isinstance(effect, Effect):
        raise UsageError(
            f"{caller} needs an effect, not {effect!r}. Take one from sc.effects, or use "
            "@sc.defeffect"
        )
    return effect


@overload
def defeffect(
    function: Callable[..., Any], /, *, name: str | None = None, latency: Latency = 0
) -> Effect: ...
@overload
def defeffect(
    *, name: str | None = None, latency: Latency = 0
) -> Callable[[Callable[..., Any]], Effect]: ...
def defeffect(
    function: Callable[..., Any] | None = None, /, *, name: str | None = None, latency: Latency = 0
) -> Effect | Callable[[Callable[..., Any]], Effect]:
    """Make an effect of a function from a stereo signal, and controls, to a signal.

    >>> @defeffect
    ... def ring(signal, freq=30):
    ...     return signal * ug.SinOsc.ar(freq)

    `mix`, `out` and `pan` are added unless the function declares them. Defining it again
    crossfades the units that are running to the new graph.

    `latency` is the seconds by which the function delays the sound, or a function that works them
    out from `sample_rate` and controls. The added `mix` lines the dry sound up with that, and
    `process` takes it out.
    """
    if function is None:
        return lambda function: defeffect(function, name=name, latency=latency)
    return define(Effect, partial(EffectDefinition, latency=latency), function, name)


def builtin_effect(
    presets: Presets | None = None, latency: Latency = 0
) -> Callable[[Callable[..., Any]], Effect]:
    """`defeffect` for the toolkit's own effects, whose graphs wait until they are used."""
    return lambda function: Effect(
        BuiltinEffectDefinition(function, function.__name__, latency), presets
    )
