"""Loops: generator functions that play over and over, and can be changed as they do."""

import inspect
from collections.abc import Callable
from contextlib import suppress
from contextvars import copy_context
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, overload

import numpy as np

from ...errors import ControlError, ToolkitError, UsageError, finite, suggest, whole
from ...graph.system.mixing import STRIP
from ...music.meter import Swing, next_multiple, snapped
from .. import active
from ..core.script_run import Host, host
from ..nodes.inserts import Unit
from ..nodes.synth import check_rampable
from ..sounds.effect import Effect
from ..sounds.places import Place, current_place
from ..sounds.synthdefs import Blueprint
from ..transport import checked_swing
from .iteration import Body, Script
from .preload import things_named
from .runs import Run

if TYPE_CHECKING:
    from ..base import Session

Quant: TypeAlias = float | Literal["bar"]

_STRIP = Effect(STRIP)
_MIXER_CONTROLS = ("amp", "pan", "out")


class Loop:
    """What `@sc.loop` makes of a function. Defining it again gives the same object."""

    _ends_by_itself = False

    def __init__(self, session: "Session", name: str) -> None:
        self.name = name
        self.is_muted = self.is_solo = False
        self._session = session
        self._quant: Quant = 1
        self._mix: dict[str, Any] = {}
        # Which run of a piece, if any, last set each part of the mixer.
        self._set_by: dict[str, Host | None] = {}
        self._runs: list[Run] = []
        self._latest: Script | None = None
        # What has taken the latest's place, if that failed.
        self._stand_in: Script | None = None

    @property
    def is_playing(self) -> bool:
        return self._run_at(self._session.moment()) is not None and not self._session.closed

    def stop(self) -> None:
        """Play no more notes, and release those that are held. Tails ring out."""
        session = self._session
        if session.closed:
            return
        with session.lock:
            beat = snapped(session.moment())
            for run in [run for run in self._runs if run.stop_at > beat]:
                run.stop_at = beat
                session.submit(None, run.release_all)
        session.conductor.wake()

    def start(self) -> None:
        """Start it again, with its mixer as it was. If it is playing, this does nothing."""
        if self._latest and not self.is_playing:
            self._play(self._stand_in or self._latest)

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set its `amp`, `pan` or `out`, at once or along a ramp of `over` beats."""
        for name in controls.keys() - _MIXER_CONTROLS:
            raise ControlError(f"A loop has no control {name!r}. {suggest(name, _MIXER_CONTROLS)}")
        values, resources = _STRIP._checker.check(controls)
        if finite("over", over, 0):
            check_rampable(_STRIP, values, resources)
        self._mix |= controls
        self._sign(*controls)
        for strip in self._strips():
            strip.synth.ctl(over, **controls)

    def mute(self, on: bool = True) -> None:
        """It runs on unheard, and so stays in step."""
        self.is_muted = bool(on)
        self._sign("mute")
        self._session.conductor.muting.mute(self, self.is_muted)

    def unmute(self) -> None:
        self.mute(False)

    def solo(self, on: bool = True) -> None:
        """While any loop is solo, the other loops are not heard."""
        self.is_solo = bool(on)
        self._sign("solo")
        self._session.conductor.muting.solo(self, self.is_solo)

    def unsolo(self) -> None:
        self.solo(False)

    def __repr__(self) -> str:
        run = self._run_at(self._session.moment()) if not self._session.closed else None
        facts = [f"pass {run.passes + 1}" if run else "stopped"]
        if run and run.body.length:
            facts.append(f"{run.body.length:g} beat{'s' * (run.body.length != 1)}")
        facts += [f"{name}={value!r}" for name, value in self._mix.items()]
        facts += ["muted"] * self.is_muted + ["solo"] * self.is_solo
        return f"<Loop {self.name}, {', '.join(facts)}>"

    def _sign(self, *parts: str) -> None:
        self._set_by |= dict.fromkeys(parts, None if self._session.loop_pass() else host.get())

    def _undo_what_others_set(self, author: Host) -> None:
        """A line that is gone from a piece no longer holds. What was typed at the prompt does."""
        for part in [part for part, by in dict(self._set_by).items() if by not in (None, author)]:
            if part == "mute":
                self.unmute()
            elif part == "solo":
                self.unsolo()
            else:
                self.ctl(0, **{part: _STRIP.controls[part].default})
                del self._mix[part]

    def _run_at(self, beat: float) -> Run | None:
        return next((run for run in reversed(self._runs) if run.stop_at > snapped(beat)), None)

    def _strips(self) -> list[Unit]:
        return [strip for run in list(self._runs) for strip in run.strips]

    def _first_beat(self, beat: float) -> float:
        if isinstance(self._quant, str):
            return self._session.meter.next_bar(beat)
        return next_multiple(beat, self._quant)

    def _define(self, script: Script, quant: Quant) -> None:
        """One that was faded out or muted, and then stopped, is heard when it is defined again."""
        if not self.is_playing:
            self._mix, self._set_by = {}, {}
            if self.is_muted:
                self.unmute()
            if self.is_solo:
                self.unsolo()
        self._quant, self._latest, self._stand_in = quant, script, None
        self.__doc__ = inspect.getdoc(_unwrapped(script.function)) or Loop.__doc__
        self.__wrapped__ = script.function  # so that `drums??` shows its source
        self._play(script)

    def _play(self, script: Script) -> None:
        """Start with it, or have it take over."""
        session = self._session
        place = current_place(session)
        with session.preparing():
            _STRIP._load(session)
            mix = _STRIP._checker.changes(session, self._mix)
        with session.lock:
            session.loops[self.name] = self  # its last run may have ended meanwhile
            beat = snapped(session.now())
            run = self._run_at(beat)
            strip = run.strips[-1] if run else None
            if not strip or strip.outside is not place.node:
                before, strip = strip, self._new_strip(place, *mix)
                if before:
                    session.submit(strip.synth, _carry_ramps, before, strip)
            body = Body(script, strip, beat)
            if run:
                run.redefine(body)
            else:
                run = Run(self, body, self._first_beat(beat))
                self._runs.append(run)
                session.conductor.add(run)
            session.conductor.muting.add(strip, run)

    def _new_strip(self, place: Place, values: dict[str, Any], held: Any) -> Unit:
        strip = Unit(place, _STRIP, dict(values), held, self)
        strip.strip = strip
        return strip

    def _ended(self, run: Run) -> None:
        session = self._session
        self._runs.remove(run)
        if not self._runs and session.loops.get(self.name) is self:
            del session.loops[self.name]
        session.conductor.muting.remove(run)


def _carry_ramps(old: Unit, new: Unit) -> None:
    """An action, so that a fade goes on in the channel that takes over."""
    session = new.session
    for name, ramp in old.synth._ramps.items():
        if ramp.last_beat > session.beat:
            new.synth._set({name: ramp.value_at(session.time)})
            new.synth._ramp({name: ramp.target}, ramp.last_beat - session.beat)


@overload
def loop(function: Callable[[], Any], /, **options: Any) -> Loop: ...
@overload
def loop(**options: Any) -> Callable[[Callable[[], Any]], Loop]: ...
def loop(  # type: ignore[misc]
    function: Callable[[], Any] | None = None,
    /,
    *,
    quant: Quant = 1,
    name: str | None = None,
    seed: int | None = None,
    swing: float | tuple[float, float] | None = None,
) -> Loop | Callable[[Callable[[], Any]], Loop]:
    """Play a generator function over and over. It yields the beats to wait.

    >>> @loop
    ... def pulse():
    ...     kick()
    ...     yield 1

    It starts on the next multiple of `quant` beats, or with "bar" on the next bar. Defining a loop
    of the same name again takes over at the next pass; if that raises, the last one plays on.
    """
    if function is None:
        return lambda function: loop(function, quant=quant, name=name, seed=seed, swing=swing)
    _check_body(function)
    if not (isinstance(quant, str) and quant == "bar"):
        quant = finite("quant, unless it is 'bar',", quant, 0)
    own_swing: Swing | None = None
    if swing is not None:
        own_swing = checked_swing(*swing) if isinstance(swing, tuple) else checked_swing(swing)
    name = str(name or _name_of(function))
    session = active.current()
    luck = f"{session.seed} {name}" if seed is None else str(whole("seed", seed))
    with session.preparing():
        named = things_named(function)
        # Loaded now, so that the first notes are on time. If one fails, its note will say why.
        for thing in named:
            if isinstance(thing, Blueprint) and not active.rendering():
                with suppress(ToolkitError):
                    thing._to_play()._load(session)
    uses_numpy = any(map(_is_numpys_luck, named))
    script = Script(function, copy_context(), luck, own_swing, uses_numpy)
    with session.lock:
        made = session.conductor.known.setdefault(name, Loop(session, name))
    made._define(script, quant)
    return made


def _unwrapped(function: Callable[..., Any]) -> Callable[..., Any]:
    return function.func if isinstance(function, partial) else function


def _name_of(function: Callable[..., Any]) -> str:
    if not isinstance(function, partial):
        return getattr(function, "__name__", repr(function))
    named = (f"{name}={value!r}" for name, value in function.keywords.items())
    return f"{_name_of(function.func)}({', '.join([*map(repr, function.args), *named])})"


def _is_numpys_luck(thing: object) -> bool:
    """The module, or a function that was imported from it."""
    if inspect.isbuiltin(thing) or inspect.ismethod(thing):
        return isinstance(thing.__self__, np.random.RandomState)
    return thing is np.random


def _check_body(function: Any) -> None:
    if not callable(function):
        raise UsageError(f"A loop is made from a function, not {function!r}. Options go by name")
    if inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function):
        raise UsageError("A loop cannot be async; `yield` is what moves its time on")
    try:
        inspect.signature(function).bind()
    except TypeError as error:
        raise UsageError(f"A loop's function is called with no arguments: {error}") from None


def loops() -> dict[str, Loop]:
    """The loops that are playing, by name."""
    session = active.existing()
    known = dict(session.loops) if session else {}
    return {name: each for name, each in known.items() if each.is_playing}
