"""An improviser's controls, which change in logical time as a synth's do."""

import threading
from bisect import bisect_right
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

from ..errors import ControlError, suggest
from ..graph.controls import Control, check_value
from ..music.ramps import Ramp, interpolate
from ..session.base import BaseSession
from .walk import WalkOptions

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


def checked(controls: Mapping[str, Any]) -> dict[str, float]:
    for name in controls.keys() - CONTROLS.keys():
        raise ControlError(f"An improviser has no control {name!r}. {suggest(name, CONTROLS)}")
    return {name: check_value(CONTROLS[name], name, value) for name, value in controls.items()}


def walk_options(values: Mapping[str, float]) -> WalkOptions:
    return WalkOptions(
        values["continuity"], round(values["context"]), values["start"], values["end"]
    )


class ControlTimeline:
    """Each control's value at any beat, kept as its changes in order of time."""

    def __init__(self, given: Mapping[str, Any]) -> None:
        self._before = checked({name: each.default for name, each in CONTROLS.items()} | {**given})
        self._changes: dict[str, list[Ramp]] = {name: [] for name in CONTROLS}
        self._session: BaseSession | None = None
        self._lock = threading.RLock()

    def set(self, session: BaseSession | None, over: float, values: Mapping[str, float]) -> None:
        beat = session.moment() if session else 0
        with self._lock:
            self._move_to(session)
            for name, value in values.items():
                changes = self._changes[name]
                place = bisect_right(changes, beat, key=lambda each: each.begins)
                # A seed has no values on the way to it.
                length = over * (name != "seed")
                changes.insert(place, Ramp(0, value, beat, length, CONTROLS[name].curve == "exp"))
                for index in range(place, len(changes)):
                    start = self._value(name, changes[index].begins, index)
                    changes[index] = changes[index]._replace(start=start)
                is_full = len(changes) > _MOST_CHANGES
                if is_full and session and changes[1].begins < session.timeline.beat_before(0):
                    self._before[name] = changes.pop(0).target

    def at(self, session: BaseSession | None) -> dict[str, float]:
        """Return every value at the caller's logical time."""
        beat = session.moment() if session else 0
        with self._lock:
            self._move_to(session)
            return {name: self._value(name, beat) for name in CONTROLS}

    def _move_to(self, session: BaseSession | None) -> None:
        """Start again from the last targets if the session is another, which has other beats."""
        if session is not self._session:
            self._session = session
            for name, changes in self._changes.items():
                if changes:
                    self._before[name] = changes[-1].target
                    changes.clear()

    def _value(self, name: str, beat: float, count: int | None = None) -> float:
        """Return the value after the first `count` changes, or all that have come by then."""
        changes = self._changes[name]
        if count is None:
            count = bisect_right(changes, beat + 1e-9, key=lambda each: each.begins)
        if not count or (ramp := changes[count - 1]).has_ended(beat):
            return ramp.target if count else self._before[name]
        part = (beat - ramp.begins) / ramp.length  # may be a rounding error below 0
        return interpolate(ramp.start, ramp.target, part, ramp.is_exponential)
