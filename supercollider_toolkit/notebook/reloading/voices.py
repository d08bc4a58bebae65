"""The synths that a piece's runs have started, outside their loops."""

import threading
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from ...errors import ServerError
from ...session import Instrument, Synth, active
from ...session.base import Session
from ...session.live.session import LiveSession
from ...session.sounds.places import current_place
from ...studio.decks import Deck

# How far into a variable's lists and dicts its synths are looked for.
_DEEPEST, _MOST_ITEMS = 3, 256


@dataclass
class _Call:
    run: object
    # None if the synth cannot be handed to a later run.
    controls: dict[str, Any] | None
    is_new: bool = True
    deck: Deck | None = None


class Voices:
    def __init__(self) -> None:
        self._calls: WeakKeyDictionary[Synth, _Call] = WeakKeyDictionary()
        self._lock = threading.Lock()

    def play(self, run: object, instrument: Instrument, controls: dict[str, Any]) -> Synth:
        """A drone or a song is not struck again because another line of the file has changed."""
        session = active.current()
        can_last = _can_last(session) and "dur" not in controls
        if can_last:
            with session.lock, self._lock:
                for synth, call in self._calls.items():
                    is_free = call.run is not run and synth._session is session and not call.deck
                    if is_free and _same(call.controls, controls) and _plays_on(synth, instrument):
                        call.run, call.is_new = run, False
                        return synth
        synth = instrument._start(dict(controls))
        with self._lock:
            self._calls[synth] = _Call(run, controls if can_last else None)
        return synth

    def deck(self, run: object, arguments: dict[str, Any], start: Callable[[], Deck]) -> Deck:
        """Nor is a deck, which would fall silent until the next bar and begin its track again."""
        session = active.current()
        if not _can_last(session):
            return start()
        with session.lock, self._lock:
            # A deck refers to its synth, so its entry does not go by itself.
            self._forget([synth for synth in self._calls if synth._ended])
            for synth, call in self._calls.items():
                is_free = call.run is not run and synth._session is session
                if call.deck and is_free and _same(call.controls, arguments) and _is_on(synth):
                    call.run, call.is_new = run, False
                    return call.deck
        made = start()
        with self._lock:
            self._calls[made._synth] = _Call(run, arguments, deck=made)
        return made

    def release_all_but_those_of(self, run: object) -> None:
        with self._lock:
            gone = [synth for synth, call in self._calls.items() if call.run is not run]
            self._forget(gone)
            decks = [call.deck for call in self._calls.values() if call.deck]
        _release(gone)
        for deck in decks:
            if not deck._synth._ended:
                deck._undo_what_others_set(run)

    def release_those_lost(self, before: dict[str, Any], after: dict[str, Any]) -> None:
        """A handler keeps its notes in a variable until their keys come up. A save empties that."""
        replaced = [old for name, old in before.items() if after.get(name) is not old]
        with self._lock:
            lost = {
                synth
                for synth in _synths_in(replaced)
                if not (synth._ended or synth._loop_pass or synth in self._calls)
            }
        if lost:
            _release(list(lost.difference(_synths_in(after.values()))))

    def release_those_replaced_by(self, run: object) -> None:
        """One for each that a failed run has started, so that such saves pile nothing up."""
        with self._lock:
            living = [(synth, call) for synth, call in self._calls.items() if not synth._ended]
            added = Counter(
                synth.instrument.name for synth, call in living if call.run is run and call.is_new
            )
            gone = []
            # The latest run's go first: if it failed too, they came from these same lines.
            runs = list(dict.fromkeys(call.run for _, call in living))
            for synth, call in sorted(living, key=lambda each: -runs.index(each[1].run)):
                if call.run is not run and added[synth.instrument.name] > 0:
                    added[synth.instrument.name] -= 1
                    gone.append(synth)
            self._forget(gone)
        _release(gone)

    def _forget(self, synths: Iterable[Synth]) -> None:
        for synth in synths:
            del self._calls[synth]


def _can_last(session: Session) -> bool:
    """Each run has effects and groups of its own, and a synth cannot move between them."""
    return (
        isinstance(session, LiveSession)
        and current_place(session) is session.top_place
        and not session.has_own_time()
    )


def _synths_in(things: Iterable[Any], depth: int = _DEEPEST) -> Iterator[Synth]:
    for thing in things:
        if isinstance(thing, Synth):
            yield thing
        elif depth and isinstance(thing, dict | list | tuple | set | deque):
            items = thing.values() if isinstance(thing, dict) else thing
            yield from _synths_in(list(islice(items, _MOST_ITEMS)), depth - 1)


def _same(old: dict[str, Any] | None, new: dict[str, Any]) -> bool:
    if old is None or old.keys() != new.keys():
        return False
    return all(_is_equal(value, new[name]) for name, value in old.items())


def _is_equal(old: Any, new: Any) -> bool:
    plain = int | float | str | Path
    return old is new or (isinstance(old, plain) and isinstance(new, plain) and old == new)


def _plays_on(synth: Synth, instrument: Instrument) -> bool:
    """Whether it is held, will have this graph, and has nothing coming but the end of a ramp."""
    session = synth._session
    assert isinstance(session, LiveSession)
    newest = synth.instrument if synth._follower else synth.instrument._newest(session)
    return (
        newest is instrument
        and synth._is_held()
        and not any(
            action == session._stop or (target is synth and action != synth._finish_ramp)
            for target, action in _coming(session)
        )
    )


def _is_on(synth: Synth) -> bool:
    """Whether a deck's synth plays, or waits for its bar, and nothing is coming to end it."""
    session = synth._session
    assert isinstance(session, LiveSession)
    ends = (session._stop, synth._release, synth._kill)
    return (
        not (synth._ended or synth._fading)
        and (synth._waiting is not None or synth._is_held())
        and not any(action in ends for _, action in _coming(session))
    )


def _coming(session: LiveSession) -> list[tuple[Synth | None, object]]:
    timed = [(synth, action) for *_, synth, action, _ in session._timeline]
    return [*timed, *((synth, action) for *_, synth, action, _ in session._dispatcher._gathered)]


def _release(synths: list[Synth]) -> None:
    for session in {synth._session for synth in synths}:
        own = [synth for synth in synths if synth._session is session and not synth._ended]
        with suppress(ServerError):  # a session that has ended holds nothing
            for instrument in {synth.instrument for synth in own}:
                instrument._prepare_release(session)
            session.submit(None, _retire, own)


def _retire(synths: list[Synth]) -> None:
    """An action. Notes to come are dropped, and a hit is left to die away."""
    for synth in synths:
        if synth._waiting is not None:
            synth._end()
        elif synth._is_held():
            synth._session.run_in_turn(synth, synth._release)
