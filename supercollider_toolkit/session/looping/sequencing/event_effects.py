"""Playing each note through the effects that its event carries."""

from collections.abc import Sequence
from typing import Any

from ....errors import UsageError
from ....runtime.handles import unwrap
from ...base import BaseSession
from ...sounds import places
from ...sounds.effect import Effect, checked_effect
from .effect_pools import EffectPools, Request, Use
from .notes import Note


def play_through_effects(
    session: BaseSession, notes: Sequence[Note], start: float, end: float
) -> None:
    """Play the notes of a cycle, from one beat to another. It moves the caller's cursor."""
    cursor, outer = session.logical_time.cursor(), places.entered.get()
    assert cursor
    use = Use(session, start, end)
    try:
        requests = _requests(session, notes, use)
        for index, note in enumerate(notes):
            cursor.beat = note.beat
            if request := requests.get(index):
                places.entered.set((*outer, request.place))
                note.play()
                places.entered.set(outer)
            else:
                note.play()
    finally:
        places.entered.set(outer)
        use.end()


def _requests(session: BaseSession, notes: Sequence[Note], use: Use) -> dict[int, Request]:
    """By the index of each note that has effects, the place that it is to play in."""
    place = places.current_place(session)
    requests: dict[int, Request] = {}
    by_chain: dict[tuple[Any, ...], list[Request]] = {}
    for index, note in enumerate(notes):
        if note.effects:
            if note.player.output or hasattr(unwrap(note.player.sound), "takes_dur"):
                raise UsageError(f"{note.player.sound!r} makes no sound here for .fx to work on")
            chain, settings = zip(*reversed(note.effects), strict=True)
            requests[index] = request = Request(note.beat, settings, place)
            by_chain.setdefault(chain, []).append(request)
    for chain, asked in by_chain.items():
        effects: tuple[Effect, ...] = tuple(checked_effect("fx", each) for each in chain)
        session.part(EffectPools).serve(use, effects, asked)
    return requests
