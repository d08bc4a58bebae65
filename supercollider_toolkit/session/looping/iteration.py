"""One run of a loop's body, from its first line to its last."""

import inspect
import math
from collections.abc import Callable
from contextvars import Context
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...errors import UsageError, finite
from ...music.meter import Swing, snapped
from .. import active
from ..core.timeline import Action, Cursor, cursor_in_force, is_kept
from ..sounds import places
from .infinite_loops import never_ends

if TYPE_CHECKING:
    from ..nodes.inserts import Unit
    from ..nodes.synth import Synth
    from .runs import Run

_MOST_CALLS = 20_000


class Stuck(BaseException):
    """Ends a body that does not yield. An `except Exception` in it does not catch this."""


@dataclass(frozen=True, eq=False)
class Script:
    """A loop's function, and what was said and found out about it as it was defined."""

    function: Callable[[], Any]
    context: Context
    seed: str
    swing: Swing | None
    uses_numpy: bool


@dataclass(eq=False)
class Body:
    """A script that has been put to a loop. `length` is that of its last whole pass."""

    script: Script
    strip: "Unit"
    from_beat: float
    length: float | None = None


class Pass:
    """Its calls wait in `calls` until it yields, so a step that raises plays no note."""

    def __init__(self, run: "Run", body: Body, beat: float, heard_from: float) -> None:
        self.run = run
        self.body = body
        self.first_beat = beat
        self.heard_from = heard_from
        self.heard_until = math.inf
        self.is_abandoned = self.is_endless = False
        self.calls: list[tuple[float, Synth | None, Action | None, tuple[Any, ...]]] = []
        self._cursor = Cursor(run.session, beat, None, self)
        self._generator: Any = None
        self._context = body.script.context.copy()
        self._context.run(self._move_in)

    @property
    def beat(self) -> float:
        return snapped(self._cursor.beat)

    def is_heard_at(self, beat: float) -> bool:
        return self.heard_from <= snapped(beat) < min(self.heard_until, self.run.stop_at)

    def collect(
        self, beat: float, synth: "Synth | None", action: Action | None, arguments: tuple[Any, ...]
    ) -> None:
        if not is_kept(action) and (self.is_abandoned or len(self.calls) >= _MOST_CALLS):
            if synth and action is None:
                self.run.schedule(beat, None, synth._drop, ())
            raise Stuck
        if synth and action is None:
            synth._loop_pass = self
        if self.is_abandoned:
            self.run.schedule(beat, synth, action, arguments)
        else:
            self.calls.append((beat, synth, action, arguments))

    def look_for_an_end(self) -> None:
        self.is_endless = self.is_endless or never_ends(self._generator)

    def resume(self) -> bool:
        """Run the body to its next yield. False at its end."""
        return self._context.run(self._resume)

    def close(self, beat: float) -> bool:
        """Have it leave its `with` blocks."""
        self._cursor.beat = beat
        if self._generator:
            self._context.run(self._generator.close)
        return False

    def _move_in(self) -> None:
        cursor_in_force.set(self._cursor)
        active.pin(self.run.session)
        places.enter(self.run.strip.place)

    def _resume(self) -> bool:
        if self._generator is None:
            result = self.body.script.function()
            if not inspect.isgenerator(result):
                return False
            self._generator = result
        try:
            beats = next(self._generator)
        except StopIteration:
            return False
        if not (type(beats) in (float, int) and 0 <= beats < 1e18):
            beats = self._as_beats(beats)
        cursor = cursor_in_force.get()
        while cursor:
            cursor.beat = snapped(cursor.beat + beats)
            cursor = cursor.outer
        return True

    def _as_beats(self, yielded: Any) -> float:
        assert self._generator
        try:
            if inspect.isgenerator(yielded):
                raise UsageError("To play another generator in a loop, write `yield from`")
            return finite("What a loop yields, the beats to wait,", yielded, 0)
        except UsageError as error:
            self._generator.throw(error)  # so that the message shows the line of the yield
            raise
