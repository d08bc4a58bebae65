"""An improviser's controls, which change in logical time as a synth's do."""

import threading
from bisect import bisect_right
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from ..errors import ControlError, suggest
from ..graph.controls import Control
from ..session.base import Session
from .walk import Manner

CONTROLS: Mapping[str, Control] = MappingProxyType(
    {
        "continuity": Control(6, 1, 64, "exp", unit="events"),
        "context": Control(1, 1, 16, unit="events"),
        "start": Control(0, 0, 1),
        "end": Control(1, 0, 1),
        "answer": Control(1, 0, 1),
        "seed": Control(0, 0, 2**32),
        "rate": Control(1, 0.25, 4, "exp"),
        "pitch": Control(0, -24, 24, unit="semitones"),
        "amp": Control(1, 0, 16),
        "pan": Control(0, -1, 1),
    }
)
_MOST_CHANGES = 1024


class _Change(NamedTuple):
    beat: float
    over: float
    start: float
    target: float


def checked(controls: Mapping[str, Any]) -> dict[str, float]:
    for name in controls.keys() - CONTROLS.keys():
        raise ControlError(f"An improviser has no control {name!r}. {suggest(name, CONTROLS)}")
    return {name: CONTROLS[name]._number(name, value) for name, value in controls.items()}


def _is_past(session: Session, change: _Change) -> bool:
    return change.beat < session.beat_before(0)


def manner_of(values: Mapping[str, float]) -> Manner:
    return Manner(values["continuity"], round(values["context"]), values["start"], values["end"])


class Settings:
    def __init__(self, given: Mapping[str, Any]) -> None:
        self._before = checked({name: each.default for name, each in CONTROLS.items()} | {**given})
        self._changes: dict[str, list[_Change]] = {name: [] for name in CONTROLS}
        self._session: Session | None = None
        self._lock = threading.RLock()

    def set(self, session: Session | None, over: float, values: Mapping[str, float]) -> None:
        beat = session.moment() if session else 0
        with self._lock:
            self._move_to(session)
            for name, value in values.items():
                changes = self._changes[name]
                place = bisect_right(changes, beat, key=lambda each: each.beat)
                # A seed has no values on the way to it.
                changes.insert(place, _Change(beat, over * (name != "seed"), 0, value))
                for index in range(place, len(changes)):
                    start = self._value(name, changes[index].beat, index)
                    changes[index] = changes[index]._replace(start=start)
                if len(changes) > _MOST_CHANGES and session and _is_past(session, changes[1]):
                    self._before[name] = changes.pop(0).target

    def at(self, session: Session | None) -> dict[str, float]:
        """At the caller's logical time."""
        beat = session.moment() if session else 0
        with self._lock:
            self._move_to(session)
            return {name: self._value(name, beat) for name in CONTROLS}

    def _move_to(self, session: Session | None) -> None:
        """Another session has other beats, and begins where the changes have led."""
        if session is not self._session:
            self._session = session
            for name, changes in self._changes.items():
                if changes:
                    self._before[name] = changes[-1].target
                    changes.clear()

    def _value(self, name: str, beat: float, count: int | None = None) -> float:
        """After the first `count` changes, or all that have come by then."""
        changes = self._changes[name]
        if count is None:
            count = bisect_right(changes, beat + 1e-9, key=lambda each: each.beat)
        if not count:
            return self._before[name]
        began, over, start, target = changes[count - 1]
        if beat >= began + over or not over:
            return target
        part = (beat - began) / over
        if CONTROLS[name].curve == "exp":
            return float(start * (target / start) ** part)
        return start + (target - start) * part
