"""Reusing and releasing the synths that a piece's runs have started outside their loops."""

import threading
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, cast
from weakref import WeakKeyDictionary

from ...errors import ServerError
from ...runtime.handles import impl
from ...session import Synth, active
from ...session.base import BaseSession
from ...session.live.session import LiveSession
from ...session.nodes.synthdesc import SynthDesc
from ...session.sounds.places import current_place
from ...session.sounds.sample_data import Variations
from ...session.sounds.versions import newest
from ...session.sounds.voices import Voice
from ...studio.decks import DeckImpl

# How far into a variable's lists and dicts its synths are looked for.
_DEEPEST, _MOST_ITEMS = 3, 256


@dataclass
class _Started:
    run: object
    # None if the synth cannot be handed to a later run.
    controls: dict[str, Any] | None
    is_new: bool = True
    deck: DeckImpl | None = None


class ScriptVoices:
    """Hands a run the synths and decks that the last one started alike, and ends the rest."""

    def __init__(self) -> None:
        self._starts: WeakKeyDictionary[Voice, _Started] = WeakKeyDictionary()
        self._lock = threading.Lock()

    def play(
        self, run: object, desc: SynthDesc, controls: dict[str, Any], start: Callable[[], Synth]
    ) -> Synth:
        """Start a synth, or reuse the last run's: editing another line must not restart a drone."""
        session = active.current()
        can_reuse = _allows_reuse(session) and "dur" not in controls
        if can_reuse:
            with session.lock, self._lock:
                for synth, call in self._starts.items():
                    is_free = call.run is not run and synth.session is session and not call.deck
                    if is_free and _same(call.controls, controls) and _is_reusable(synth, desc):
                        call.run, call.is_new = run, False
                        return cast(Synth, synth.handle)
        made = start()
        with self._lock:
            self._starts[impl(made)] = _Started(run, controls if can_reuse else None)
        return made

    def deck(
        self, run: object, arguments: dict[str, Any], start: Callable[[], DeckImpl]
    ) -> DeckImpl:
        """Start a deck, or reuse the last run's: a new one would wait for a bar and begin again."""
        session = active.current()
        if not _allows_reuse(session):
            return start()
        with session.lock, self._lock:
            # A deck refers to its synth, so its entry does not go by itself.
            self._forget([synth for synth in self._starts if synth.has_ended])
            for synth, call in self._starts.items():
                is_free = call.run is not run and synth.session is session
                if (
                    call.deck
                    and is_free
                    and _same(call.controls, arguments)
                    and _is_deck_reusable(synth)
                ):
                    call.run, call.is_new = run, False
                    return call.deck
        made = start()
        with self._lock:
            self._starts[made.voice] = _Started(run, arguments, deck=made)
        return made

    def release_all_but_those_of(self, run: object) -> None:
        with self._lock:
            gone = [synth for synth, call in self._starts.items() if call.run is not run]
            self._forget(gone)
            decks = [call.deck for call in self._starts.values() if call.deck]
        _release(gone)
        for deck in decks:
            if not deck.voice.has_ended:
                deck.undo_earlier_runs(run)

    def release_those_lost(self, before: dict[str, Any], after: dict[str, Any]) -> None:
        """Release the notes that a handler kept in a variable which a save has replaced."""
        replaced = [old for name, old in before.items() if after.get(name) is not old]
        with self._lock:
            lost = {
                synth
                for synth in _synths_in(replaced)
                if not (synth.has_ended or synth.iteration or synth in self._starts)
            }
        if lost:
            _release(list(lost.difference(_synths_in(after.values()))))

    def release_those_replaced_by(self, run: object) -> None:
        """Release one old synth for each that a failed run has started, so that none pile up."""
        with self._lock:
            living = [(synth, call) for synth, call in self._starts.items() if not synth.has_ended]
            added = Counter(
                synth.desc.name for synth, call in living if call.run is run and call.is_new
            )
            gone = []
            # The latest run's go first: if it failed too, they came from these same lines.
            runs = list(dict.fromkeys(call.run for _, call in living))
            for synth, call in sorted(living, key=lambda each: -runs.index(each[1].run)):
                if call.run is not run and added[synth.desc.name] > 0:
                    added[synth.desc.name] -= 1
                    gone.append(synth)
            self._forget(gone)
        _release(gone)

    def _forget(self, synths: Iterable[Voice]) -> None:
        for synth in synths:
            del self._starts[synth]


def _allows_reuse(session: BaseSession) -> bool:
    """Whether a later run can keep what starts now. Each has its own effects and groups."""
    return (
        isinstance(session, LiveSession)
        and current_place(session).node is session.tree.default
        and not session.logical_time.has_own_time()
    )


def _synths_in(things: Iterable[Any], depth: int = _DEEPEST) -> Iterator[Voice]:
    for thing in things:
        if isinstance(thing, Synth):
            yield impl(thing)
        elif depth and isinstance(thing, dict | list | tuple | set | deque):
            items = thing.values() if isinstance(thing, dict) else thing
            yield from _synths_in(list(islice(items, _MOST_ITEMS)), depth - 1)


def _same(old: dict[str, Any] | None, new: dict[str, Any]) -> bool:
    if old is None or old.keys() != new.keys():
        return False
    return all(_is_equal(value, new[name]) for name, value in old.items())


def _is_equal(old: Any, new: Any) -> bool:
    plain = int | float | str | Path | Variations
    return old is new or (isinstance(old, plain) and isinstance(new, plain) and old == new)


def _is_reusable(synth: Voice, desc: SynthDesc) -> bool:
    """Whether it is held, will have this graph, and has nothing coming but the end of a ramp."""
    session = synth.session
    stop, ramp_end = session.timeline.stop, session.tree.automation.arrive
    return (
        (synth.desc.plain if synth.playhead else newest(synth.desc, session)) is desc
        and synth.is_held()
        and not any(
            action == stop or (target is synth and action != ramp_end)
            for target, action in _pending_actions(session)
        )
    )


def _is_deck_reusable(synth: Voice) -> bool:
    """Whether a deck's synth plays, or waits for its bar, and nothing is coming to end it."""
    ends = (synth.session.timeline.stop, synth.release, synth.kill)
    return (
        not (synth.has_ended or synth.is_fading)
        and (synth.is_waiting or synth.is_held())
        and not any(action in ends for _, action in _pending_actions(synth.session))
    )


def _pending_actions(session: BaseSession) -> list[tuple[object, object]]:
    assert isinstance(session, LiveSession)
    calls = [*session.timeline.entries, *session.timeline.immediate.calls]
    return [(synth, action) for *_, synth, action, _ in calls]


def _release(synths: list[Voice]) -> None:
    for session in {synth.session for synth in synths}:
        own = [synth for synth in synths if synth.session is session and not synth.has_ended]
        with suppress(ServerError):  # a session that has ended holds nothing
            for desc in {synth.desc for synth in own}:
                desc.prepare_release(session.resources)
            session.submit(None, _end_voices, own)


def _end_voices(synths: list[Voice]) -> None:
    """Drop notes to come, release held ones, and let a hit die away. Call it in an action."""
    for synth in synths:
        if synth.is_waiting:
            synth.end()
        elif synth.is_held():
            synth.session.timeline.run_in_turn(synth, synth.release)
