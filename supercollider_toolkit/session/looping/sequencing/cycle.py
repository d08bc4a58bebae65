"""Playing a cycle of a pattern."""

import math
from collections.abc import Iterator
from typing import Any

from ....errors import UsageError, finite, whole
from ....music import pattern
from ....music.meter import snapped
from ....music.patterns import checked_pattern, is_continuous
from ....runtime.handles import unwrap
from ... import active
from ...base import BaseSession
from ..iteration import Iteration
from ..scheduler import LoopScheduler
from .controls import Draws, Exhausted, Keywords
from .event_effects import play_through_effects
from .kits import is_a_kit
from .notes import LEGATO, Note, NoteMaker
from .players import EventOutput, Timing


class _Unset(float):
    """A default that can be told from the same number, given."""


_LEGATO = _Unset(LEGATO)


def play(
    instrument: Any,
    notes: Any = "x",
    /,
    beats: float | None = None,
    *,
    legato: Any = _LEGATO,
    cycle: int | None = None,
    **controls: Any,
) -> float:
    """Schedule one cycle of a pattern over so many beats, a bar unless given, and return them.

    The values are notes, or "x" for a plain hit. With a dict of instruments they are its keys, and
    with a list its indices. An OSC sender is sent them as SuperDirt takes them.

    A control can be a pattern, a generator or a function, and an event's own `ctl` wins over it.
    A note lasts `legato` of its step.

    >>> @loop
    ... def groove():
    ...     play(kit, "bd [~ bd] sn ~")
    ...     yield play(bass, "c2 [e2 g2]", cutoff="<400 900>")
    """
    is_an_output = isinstance(unwrap(instrument), EventOutput)
    if not (callable(instrument) or is_a_kit(instrument) or is_an_output):
        raise UsageError(
            "play needs an instrument, a sample, an output, or a dict or list of them, "
            f'not {instrument!r}. It comes first: sc.play(kit, "bd sn")'
        )
    session = active.current()
    start = session.now()
    given = None if beats is None else finite("beats", beats, 1e-3)
    beats = given or session.meter.length_at(start)
    if legato is not _LEGATO:
        controls["legato"] = finite("legato", legato, 0) if type(legato) in (int, float) else legato
    counted = _cycle_at(session, start, given)
    cycle = counted if cycle is None else whole("cycle", cycle)
    with session.at(start):
        made = list(_notes(session, instrument, notes, beats, cycle, controls))
        end = start + session.logical_time.scaled(beats)
        play_through_effects(session, made, start, end)
    return beats


def _cycle_at(session: BaseSession, beat: float, beats: float | None) -> int:
    """Cycles are counted from the first loop's first beat: in bars, unless `beats` is given."""
    scheduler, meter = session.part(LoopScheduler), session.meter
    if (origin := scheduler.origin) is None:
        origin = scheduler.origin = beat
    gone = meter.bar_at(beat) - meter.bar_at(origin) if beats is None else (beat - origin) / beats
    return math.floor(snapped(gone * session.logical_time.speed()))


def _notes(
    session: BaseSession,
    instrument: Any,
    source: Any,
    beats: float,
    cycle: int,
    controls: dict[str, Any],
) -> Iterator[Note]:
    """Moves the caller's cursor, so that a control's function finds itself on its note's beat."""
    cursor, speed = session.logical_time.cursor(), session.logical_time.speed()
    assert cursor
    start, span = cursor.beat, beats / speed
    seed, swing = session.seed, session.timeline.swings.at(start)
    if isinstance(iteration := cursor.iteration, Iteration):
        seed = iteration.run.random_state.pattern_seed
        swing = iteration.version.definition.swing or swing
    maker, draws = NoteMaker(session, instrument, beats), Draws()
    keywords = Keywords(instrument, controls, draws, cycle, seed)
    picks_sounds = controls.keys() & {"sound", "bank"}
    steps = pattern(source) if picks_sounds else checked_pattern(source, maker.check_value)
    events = steps.events(cycle, seed)
    if not events and is_continuous(steps, cycle):
        raise UsageError(f"{steps} is continuous, and has no notes. Give it some with .segment(8)")
    for event in events:
        offset, length = float(event.start), float(event.length)
        cursor.beat = beat = snapped(start + offset * span)
        draws.move_to(event.start)
        try:
            shared, own = keywords.at(event.start), draws.resolved(event.controls)
            effects = [(effect, draws.resolved(values)) for effect, values in event.effects]
        except Exhausted:
            continue
        note = maker.make(beat, Timing(cycle + offset, length, span), event.value, shared, own)
        note.effects, step = effects, length * span
        if swing.amount:
            step = swing.moved(beat + step) - swing.moved(beat)
        if maker.fit(note, step * speed):
            yield note
    maker.check_left_out()
