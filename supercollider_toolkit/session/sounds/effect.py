"""Effects, and the blocks of code that play through them."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Never, ParamSpec, Self, TypeVar, cast, overload
from weakref import WeakKeyDictionary

from ...errors import ControlError, UsageError, finite
from ...graph.controls import HIDDEN, Control, Input
from ...graph.definition import LoadedDefinition
from ...graph.effect import (
    BuiltinEffectDefinition,
    EffectDefinition,
    KeyedEffectDefinition,
    Latency,
)
from ...graph.loaded_effect import LoadedEffectDefinition
from ...runtime.handles import Handle, impl
from .. import active
from ..base import BaseSession
from ..core.advice import ON_SETTING, Advising
from ..nodes.checker import Presets
from ..nodes.inserts import Insert
from ..nodes.synthdesc import SynthDesc
from . import places
from .instrument import Instrument
from .synthdefs import SynthDefHandle, define, new_handle
from .values import check_rampable, checked, ctl
from .versions import newest, to_play

_Controls = ParamSpec("_Controls")
_Fx = TypeVar("_Fx", bound="Fx")

_OWNER = HIDDEN + "fx"

# So that a loop which gives `fx` the same loaded SynthDef again keeps its unit.
_as_effects: WeakKeyDictionary[SynthDesc, "Effect"] = WeakKeyDictionary()


class FxImpl:
    """An effect with its settings, and the inserts that its `with` blocks have used."""

    def __init__(self, desc: SynthDesc, controls: dict[str, Any]) -> None:
        self.desc = to_play(desc)
        self.settings = controls
        self.fixed_values(controls)
        # Whether `ctl` has made it differ from what the same line of code would make.
        self.is_changed = False
        self.inserts: list[Insert] = []
        self._holders: dict[Insert, list[object]] = {}

    @property
    def definition(self) -> EffectDefinition:
        return cast(EffectDefinition, self.desc.definition)

    def enter(self) -> None:
        session = active.current()
        place, holder = places.current_place(session), object()
        self._catch_up()
        cache = iteration.cache if (iteration := session.logical_time.iteration()) else None
        if insert := cache and cache.reuse(self, place.node):
            insert.hold(holder)
            self._take_over(session, insert)
        else:
            insert = self._new_insert(place, holder)
            if cache:
                cache.add(self, insert)
        self.inserts = [each for each in self.inserts if not (each.is_gone or each is insert)]
        self.inserts.append(insert)
        self._holders.setdefault(insert, []).append(holder)
        places.enter(place.inside(insert))

    def start_unit(self, place: places.Place, holder: object) -> Insert:
        """Start an insert that no `with` block has, and that keeps this for as long as it runs."""
        self.inserts.append(insert := self._new_insert(place, holder, {_OWNER: self}))
        return insert

    def leave(self) -> None:
        place = places.leave()
        if place and place.insert and (holders := self._holders.get(place.insert)):
            place.insert.submit_let_go(holders.pop())
            if not holders:
                del self._holders[place.insert]

    def running_in(self, session: BaseSession | None) -> list[Insert]:
        tree = session and session.tree
        return [each for each in self.inserts if each.tree is tree and not each.is_gone]

    def ctl(self, over: float, controls: dict[str, Any]) -> None:
        self._catch_up()
        session = active.existing()
        desc, inserts = newest(self.desc, session), self.running_in(session)
        values, sources = desc.checker.check(controls)
        if finite("over", over, 0):
            check_rampable(desc, values, sources)
        if controls.keys() & cast(EffectDefinition, desc.definition).fixed:
            old, new = map(self.fixed_values, (self.settings, self.settings | controls))
            for name in (name for name in new if inserts and new[name] != old[name]):
                raise ControlError(
                    f"{desc.name} cannot change its {name} as it plays. Give it to sc.fx"
                )
        self.settings, self.is_changed = self.settings | controls, True
        for insert in inserts:
            assert session
            ctl(session, insert.synth, desc, over, controls)

    def __repr__(self) -> str:
        settings = "".join(f" {name}={value!r}" for name, value in self.settings.items())
        return f"<Fx {self.desc.name}{settings}>"

    def fixed_values(self, controls: dict[str, Any]) -> dict[str, Any]:
        """Check the controls, and return those that the latency depends on."""
        desc, fixed = self.desc, self.definition.fixed
        values, sources = desc.checker.check(controls)
        for name in (sources or {}).keys() & fixed:
            raise ControlError(f"{name} sets {desc.name}'s latency, so it must be a number")
        return {name: values.get(name, desc.controls[name].default) for name in fixed}

    def latency_at(self, sample_rate: float | None) -> float:
        if sample_rate is None:
            session = active.existing()
            sample_rate = session.sample_rate if session else 48_000
        rate = finite("sample_rate", sample_rate, 1)
        return self.definition.latency_frames(rate, self.fixed_values(self.settings)) / rate

    def is_input(self, name: str) -> bool:
        return isinstance(self.desc.controls.get(name), Input)

    def can_hand_to(self, other: "FxImpl", insert: Insert) -> bool:
        """Whether an insert that this has left is just what the other would make."""
        if self.is_changed or insert in self._holders or other.desc is not self.desc:
            return False
        mine, theirs = self.settings, other.settings
        return mine.keys() == theirs.keys() and all(
            value is theirs[name]
            or ((type(value) in (int, float, str) or self.is_input(name)) and value == theirs[name])
            for name, value in mine.items()
        )

    def _new_insert(
        self, place: places.Place, holder: object, kept: Mapping[str, object] | None = None
    ) -> Insert:
        with place.session.preparing():
            values, held = checked(place.session, self.desc, self.settings)
            return place.new_insert(self.desc, values, {**held, **(kept or {})}, holder)

    def _take_over(self, session: BaseSession, insert: Insert) -> None:
        """Use the insert of a loop's last iteration. A sound given to a side input starts again."""
        if inputs := {key: value for key, value in self.settings.items() if self.is_input(key)}:
            ctl(session, insert.synth, self.desc, 0, inputs)

    def _catch_up(self) -> None:
        if (desc := to_play(self.desc)) is not self.desc:
            known = desc.checker.names()
            self.settings = {name: value for name, value in self.settings.items() if name in known}
            self.desc = desc


class Effect(SynthDefHandle):
    """What `defeffect` makes. `with reverb(mix=0.5):` is short for `with fx(reverb, mix=0.5):`."""

    _FX = FxImpl

    def __call__(self, /, *sounds: Never, **controls: Any) -> "Fx":
        if sounds:
            raise UsageError(
                f"An effect takes its controls by name, and its sound from a block: "
                f"`with sc.fx({self.name}, mix=0.5):`"
            )
        return Fx(self._FX(self._impl, controls))

    def latency(self, sample_rate: float | None = None, /, **controls: Any) -> float:
        """The seconds by which it delays the sound, at the session's sample rate or 48 kHz."""
        return impl(self(**controls)).latency_at(sample_rate)


class Fx(Handle[FxImpl], Advising):
    """What is played inside `with` passes through the effect. It can be entered again."""

    _ADVICE = ON_SETTING | {"on": "An effect's replies are heard with sc.on(address, handler)"}

    @property
    def effect(self) -> Effect:
        return cast(Effect, self._impl.desc.handle)

    @property
    def controls(self) -> Mapping[str, Control]:
        """The effect's, by name."""
        return to_play(self._impl.desc).controls

    @property
    def latency(self) -> float:
        """The seconds by which it delays the sound, dry and wet alike."""
        return self._impl.latency_at(None)

    def __enter__(self) -> Self:
        self._impl.enter()
        return self

    def __exit__(self, *_: object) -> None:
        self._impl.leave()

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        self._impl.ctl(over, controls)


# The first lets an editor complete and check a built-in's controls.
@overload
def fx(
    effect: Callable[_Controls, _Fx], /, *_: _Controls.args, **controls: _Controls.kwargs
) -> _Fx: ...
@overload
def fx(effect: Instrument, /, **controls: Any) -> Fx: ...
def fx(effect: SynthDefHandle, /, **controls: Any) -> Fx:  # type: ignore[misc]
    """Play what is inside through an effect, which frees itself when its tail has died.

    >>> with fx(reverb, mix=0.3) as room:
    ...     keys(note="e4", dur=1)
    >>> room.ctl(decay=8)

    It also takes what `load` returns, if that reads a bus and writes to one.
    """
    return checked_effect("fx", effect)(**controls)


def may_be_a_loaded_effect(thing: SynthDefHandle) -> bool:
    definition = impl(thing).definition
    return isinstance(definition, LoadedDefinition) and definition.graph().reads_audio


def checked_effect(caller: str, effect: object) -> Effect:
    if isinstance(effect, Fx):
        raise UsageError(f"{caller} takes {effect.effect.name} uncalled, and then its controls")
    if isinstance(effect, dict) and all(isinstance(x, SynthDefHandle) for x in effect.values()):
        raise UsageError(f"{caller} takes one effect. Pick it by name: {', '.join(effect):.200}")
    if isinstance(effect, SynthDefHandle):
        desc = impl(effect)
        if isinstance(desc.definition, LoadedDefinition):
            if desc not in _as_effects:
                _as_effects[desc] = new_handle(Effect, LoadedEffectDefinition(desc.definition))
            return _as_effects[desc]
    if not isinstance(effect, Effect):
        raise UsageError(
            f"{caller} needs an effect, not {effect!r}. Take one from sc.effects, or use "
            "@sc.defeffect"
        )
    return effect


@overload
def defeffect(
    function: Callable[..., Any],
    /,
    *,
    name: str | None = None,
    latency: Latency = 0,
    channels: int = 2,
) -> Effect: ...
@overload
def defeffect(
    *, name: str | None = None, latency: Latency = 0, channels: int = 2
) -> Callable[[Callable[..., Any]], Effect]: ...
def defeffect(
    function: Callable[..., Any] | None = None,
    /,
    *,
    name: str | None = None,
    latency: Latency = 0,
    channels: int = 2,
) -> Effect | Callable[[Callable[..., Any]], Effect]:
    """Make an effect of a function from a stereo signal, and controls, to a signal.

    >>> @defeffect
    ... def ring(signal, freq=30):
    ...     return signal * ug.SinOsc.ar(freq)

    `mix`, `out` and `pan` are added unless the function declares them. Defining it again
    crossfades the instances that are running to the new graph.

    `latency` is the seconds by which the function delays the sound, or a function that works them
    out from `sample_rate` and controls. The added `mix` lines the dry sound up with that, and
    `process` takes it out.

    With more than two outputs, each pair gets a copy of it. One that must hear more at once, such
    as a decoder, says how many `channels`. It may return any number.
    """
    if function is None:
        return lambda function: defeffect(function, name=name, latency=latency, channels=channels)
    return define(
        Effect, partial(EffectDefinition, latency=latency, channels=channels), function, name
    )


def builtin_effect(
    presets: Presets | None = None, latency: Latency = 0
) -> Callable[[Callable[..., Any]], Effect]:
    """`defeffect` for the toolkit's own effects, whose graphs wait until they are used."""
    return lambda function: new_handle(
        Effect, BuiltinEffectDefinition(function, function.__name__, latency), presets
    )


def keyed_effect(function: Callable[..., Any]) -> Effect:
    """`builtin_effect` for one whose side input `key` costs nothing until it is used."""
    return new_handle(Effect, KeyedEffectDefinition(function, function.__name__))
