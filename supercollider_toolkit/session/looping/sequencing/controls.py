"""The values of a note's controls: from `play`'s keywords, from patterns and from generators."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import partial
from numbers import Real
from typing import Any

from ....graph.controls import Input
from ....music import Pattern, pattern
from ....runtime.handles import Handle, impl
from ...sounds.instrument import Instrument
from .kits import is_an_array, unlike_members
from .players import parameters_of

_PLAIN = frozenset([float, int, str])


class Exhausted(Exception):
    """A control's generator has ended, and so the note is not played."""


class Draws:
    """Asks generators and functions for values. Notes that start together get the same one."""

    def __init__(self) -> None:
        self._is_a_source: dict[int, bool] = {}
        self._drawn: dict[tuple[int, str], Any] = {}
        self._start: Fraction | None = None

    def move_to(self, start: Fraction) -> None:
        if self._drawn and start != self._start:
            self._drawn.clear()
        self._start = start

    def resolved(self, controls: Mapping[str, Any]) -> dict[str, Any]:
        """The controls with a value from each source. One that gives None is left out."""
        values = dict(controls)
        for name, value in controls.items():
            if type(value) not in _PLAIN and self.is_a_source(value):
                values[name] = self._draw(name, value)
                if values[name] is None:
                    del values[name]
        return values

    def is_a_source(self, value: Any) -> bool:
        if (known := self._is_a_source.get(id(value))) is None:
            known = isinstance(value, Iterator) or _needs_no_arguments(value)
            if known:  # and so its event keeps it, and its id, for the whole cycle
                self._is_a_source[id(value)] = known
        return known

    def _draw(self, name: str, source: Any) -> Any:
        if (key := (id(source), name)) not in self._drawn:
            self._drawn[key] = next(source, Exhausted) if isinstance(source, Iterator) else source()
        if self._drawn[key] is Exhausted:
            raise Exhausted
        return self._drawn[key]


class Keywords:
    """The controls that were given to `play` itself."""

    def __init__(
        self, instrument: Any, controls: dict[str, Any], draws: Draws, cycle: int, seed: int
    ) -> None:
        self.fixed: dict[str, Any] = {}
        self._patterns: dict[str, Pattern] = {}
        self._sources: dict[str, Any] = {}
        self._draws, self._cycle, self._seed = draws, cycle, seed
        for name, value in controls.items():
            if _is_a_pattern(instrument, name, value):
                self._patterns[name] = pattern(value)
            elif draws.is_a_source(value) and not _wants_it_whole(instrument, name):
                self._sources[name] = value
            else:
                self.fixed[name] = value

    def at(self, start: Fraction) -> dict[str, Any]:
        """Their values for a note that starts so far into the cycle."""
        values = (
            self.fixed | self._draws.resolved(self._sources) if self._sources else {**self.fixed}
        )
        if self._patterns:
            time = self._cycle + start
            for index, (name, each) in enumerate(self._patterns.items(), 1):
                if (value := each.value_at(time, self._seed + index)) is not None:
                    values[name] = value
        return values


def _needs_no_arguments(value: Any) -> bool:
    """Whether it is a function for a value, unlike a sound, a class or a curve's function."""
    inner = value
    while isinstance(inner, partial):
        inner = inner.func
    if not callable(value) or isinstance(inner, Handle | type | tuple):
        return False
    return all(
        each.default is not each.empty or each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
        for each in (parameters_of(value) or {}).values()
    )


def _wants_it_whole(instrument: Any, name: str) -> bool:
    """Whether a user's function names that argument, and no default shows it to be a number."""
    sound = next(unlike_members(instrument), None)
    while isinstance(sound, partial):
        sound = sound.func
    parameter = None if isinstance(sound, Handle) else (parameters_of(sound) or {}).get(name)
    return parameter is not None and not isinstance(parameter.default, Real)


def _is_a_pattern(instrument: Any, name: str, value: Any) -> bool:
    """Whether a control's value has one for each step, and is no sound or set of values."""
    if isinstance(value, range) or is_an_array(value):
        sounds = unlike_members(instrument)
        return name == "legato" or all(_takes_one_number(each, name) for each in sounds)
    if isinstance(value, str) and isinstance(instrument, Instrument):
        return name != impl(instrument).definition.sample_input
    if isinstance(value, str) and name == "address":
        return not value.startswith("/")
    return isinstance(value, str | list | Pattern)


def _takes_one_number(player: Any, name: str) -> bool:
    """Whether that is known of a control. A user's function may well want a whole array."""
    if isinstance(player, partial):
        return _takes_one_number(player.func, name)
    if not isinstance(player, Instrument):
        return isinstance(player, Handle)
    control = player.controls.get(name)
    is_several = isinstance(control, Input) or isinstance(control and control.default, tuple)
    return not (is_several or name == impl(player).definition.sample_input)
