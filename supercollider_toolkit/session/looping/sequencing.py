"""Playing a cycle of a pattern."""

import math
import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from ...errors import UsageError, finite, suggest, whole
from ...music import Pattern, note_to_midi, pattern
from ...music.meter import snapped
from ...music.patterns import checked_pattern
from ...runtime.handles import impl, unwrap
from .. import active
from ..sounds.instrument import Instrument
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
        if isinstance(value, str | list | Pattern) and not _is_a_path(instrument, name, value)
    }
    fixed = {name: value for name, value in controls.items() if name not in patterned}
    for event in checked_pattern(notes, partial(_playable, instrument)).events(cycle, seed):
        player, given = _chosen(instrument, event.value)
        beat = snapped(start + float(event.start) * beats)
        if needs_release(player):
            end = beat + float(event.length) * beats
            given["dur"] = (swing.moved(end) - swing.moved(beat)) * legato
        for index, (name, values) in enumerate(patterned.items(), 1):
            if (value := values.value_at(cycle + event.start, seed + index)) is not None:
                given[name] = value
        with session.at(beat):
            player(**given | fixed)
    return beats


def _is_a_path(instrument: Any, name: str, value: Any) -> bool:
    is_text = isinstance(value, str) and isinstance(instrument, Instrument)
    return is_text and name == impl(instrument).definition.sample_input


def _playable(instrument: Any, value: Any) -> Any:
    player, given = _chosen(instrument, value)
    if "note" in given and isinstance(player, Instrument) and isinstance(value, str):
        note_to_midi(value)
    return value


def _is_a_list(sounds: Any) -> bool:
    return isinstance(sounds, Sequence) and not isinstance(sounds, str) and len(sounds) > 0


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


def needs_release(player: Any) -> bool:
    if isinstance(player, partial):
        return "dur" not in player.keywords and needs_release(player.func)
    if not isinstance(player, Instrument):
        return hasattr(unwrap(player), "takes_dur")
    if "dur" in player.controls:
        return False
    if "gate" in player.controls:
        return True
    definition = impl(player).definition
    return not definition.sample_input and not definition.graph().ends_itself
