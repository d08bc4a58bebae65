"""Playing a cycle of a pattern."""

import math
import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...errors import UsageError, finite, suggest, whole
from ...graph.controls import Input
from ...music import Pattern, note_to_midi, pattern
from ...music.meter import snapped
from ...music.patterns import checked_pattern
from ...runtime.handles import Handle, impl, unwrap
from .. import active
from ..sounds.instrument import Instrument
from ..sounds.versions import to_play
from ..sounds.voices import HELD_FOR
from .iteration import Iteration
from .scheduler import LoopScheduler

_HITS = ("x", "X", "t", "true")


def play(
    instrument: Any,
    notes: Any = "x",
    /,
    beats: float | None = None,
    *,
    legato: float = 0.9,
    cycle: int | None = None,
    **controls: Any,
) -> float:
    """Schedule one cycle of a pattern over so many beats, a bar unless given, and return them.

    The values are notes, or "x" for a plain hit. With a dict of instruments they are its keys, and
    with a list its indices. A control can be a pattern too. A note lasts `legato` of its step.

    >>> @loop
    ... def groove():
    ...     play(kit, "bd [~ bd] sn ~")
    ...     yield play(bass, "c2 [e2 g2]", cutoff="<400 900>")
    """
    if not (callable(instrument) or isinstance(instrument, Mapping) or _is_a_list(instrument)):
        raise UsageError(
            f"play needs an instrument, a sample, or a dict or list of them, not {instrument!r}. "
            'It comes first: sc.play(kit, "bd sn")'
        )
    session = active.current()
    start = session.now()
    is_a_bar = beats is None
    beats = session.meter.length_at(start) if beats is None else finite("beats", beats, 1e-3)
    legato = finite("legato", legato, 0)
    seed, swing = session.seed, session.timeline.swings.at(start)
    if isinstance(iteration := session.logical_time.iteration(), Iteration):
        seed = iteration.run.random_state.pattern_seed
        swing = iteration.version.definition.swing or swing
    scheduler = session.part(LoopScheduler)
    if (origin := scheduler.origin) is None:
        origin = scheduler.origin = start
    if cycle is None:
        bars = session.meter.bar_at(start) - session.meter.bar_at(origin)
        cycle = math.floor(snapped(bars if is_a_bar else (start - origin) / beats))
    cycle = whole("cycle", cycle)
    patterned = {
        name: pattern(value)
        for name, value in controls.items()
        if _is_a_pattern(instrument, name, value)
    }
    fixed = {name: value for name, value in controls.items() if name not in patterned}
    for event in checked_pattern(notes, partial(_playable, instrument)).events(cycle, seed):
        player, given = _chosen(instrument, event.value)
        beat = snapped(start + float(event.start) * beats)
        if keyword := length_keyword(player):
            end = beat + float(event.length) * beats
            given[keyword] = (swing.moved(end) - swing.moved(beat)) * legato
        for index, (name, values) in enumerate(patterned.items(), 1):
            if (value := values.value_at(cycle + event.start, seed + index)) is not None:
                given[name] = value
        with session.at(beat):
            player(**given | fixed)
    return beats


def _is_a_pattern(instrument: Any, name: str, value: Any) -> bool:
    """Whether a control's value has one for each step, and is no sound or set of values."""
    if isinstance(value, range) or _is_an_array(value):
        return _takes_one_number(instrument, name)
    if isinstance(value, str) and isinstance(instrument, Instrument):
        return name != impl(instrument).definition.sample_input
    return isinstance(value, str | list | Pattern)


def _takes_one_number(player: Any, name: str) -> bool:
    """Whether that is known of a control. A user's function may well want a whole array."""
    if isinstance(player, Mapping) or _is_a_list(player):
        sounds = player.values() if isinstance(player, Mapping) else player
        return all(_takes_one_number(each, name) for each in sounds)
    if isinstance(player, partial):
        return _takes_one_number(player.func, name)
    if not isinstance(player, Instrument):
        return isinstance(player, Handle)
    control = player.controls.get(name)
    is_several = isinstance(control, Input) or isinstance(control and control.default, tuple)
    return not (is_several or name == impl(player).definition.sample_input)


def _is_an_array(value: Any) -> bool:
    return isinstance(value, np.ndarray) and value.ndim > 0


def _playable(instrument: Any, value: Any) -> Any:
    player, given = _chosen(instrument, value)
    if "note" in given and isinstance(player, Instrument) and isinstance(value, str):
        note_to_midi(value)
    return value


def _is_a_list(sounds: Any) -> bool:
    is_a_sequence = isinstance(sounds, Sequence) and not isinstance(sounds, str)
    return (is_a_sequence or _is_an_array(sounds)) and len(sounds) > 0


def from_kit(kit: Mapping[Any, Any], value: Any) -> Any:
    """A kit's sound. As in TidalCycles, "bd:2" is the third of those under "bd", wrapping."""
    name, index = value, 0
    if value not in kit and (numbered := re.fullmatch(r"(.+):(\d{1,9})", str(value))):
        name, index = numbered[1], int(numbered[2])
    if name not in kit:
        raise UsageError(f"The kit has no {name!r}. {suggest(str(name), map(str, kit))}")
    sounds = kit[name]
    return sounds[index % len(sounds)] if _is_a_list(sounds) else sounds


def _chosen(instrument: Any, value: Any) -> tuple[Any, dict[str, Any]]:
    """What plays a value, and the controls that the value stands for."""
    if isinstance(instrument, Mapping):
        return from_kit(instrument, value), {}
    if _is_a_list(instrument):
        return instrument[whole("An index into a list of sounds", value) % len(instrument)], {}
    if isinstance(value, Mapping):
        return instrument, dict(value)
    return instrument, {} if value in _HITS else {"note": value}


def length_keyword(player: Any) -> str | None:
    """The argument that has its note released after so many beats. None if it needs no release."""
    if isinstance(player, partial):
        keyword = length_keyword(player.func)
        return None if keyword in player.keywords else keyword
    if not isinstance(player, Instrument):
        return "dur" if hasattr(unwrap(player), "takes_dur") else None
    desc = to_play(impl(player))
    if "gate" in desc.controls:
        return HELD_FOR if "dur" in desc.controls else "dur"
    if "dur" in desc.controls or desc.definition.sample_input:
        return None
    return None if desc.definition.graph().ends_itself else "dur"
