"""One run of a loop's body, from its first line to its last."""

import inspect
import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...errors import UsageError, finite
from ...music.meter import snapped
from .. import active
from ..core.logical_time import Cursor, cursor_in_force
from ..core.timeline import Action, Arguments, Target, is_kept, outlives_stop
from ..nodes.inserts import Insert
from ..nodes.synth import SynthNode
from ..sounds import places
from .definition import LoopDefinition
from .infinite_loops import never_ends

if TYPE_CHECKING:
    from .runs import LoopRun

_MOST_CALLS = 20_000


class StuckLoop(BaseException):
    """Ends a body that does not yield. An `except Exception` in it does not catch this."""


@dataclass(eq=False)
class LoopVersion:
    """A definition that has been given to a loop. `length` is that of its last whole iteration."""

    definition: LoopDefinition
    strip: Insert
    place: places.Place
    from_beat: float
    length: float | None = None


class Iteration:
    """Runs a body in steps. Its calls are held until it yields, so a step that raises is silent."""

    def __init__(
        self, run: "LoopRun", version: LoopVersion, beat: float, heard_from: float
    ) -> None:
        self.run = run
        self.version = version
        self.cache, self.loop_name = run.cache, run.loop.name
        self.speed = 1.0
        self.first_beat = beat
        self.heard_from = heard_from
        self.heard_until = math.inf
        self.is_abandoned = self.is_endless = False
        self.calls: list[tuple[float, Target | None, Action | None, Arguments]] = []
        self._cursor = Cursor(run.timeline, beat, None, self)
        self._generator: Any = None
        self._context = version.definition.context.copy()
        self._context.run(self._enter_context)

    @property
    def beat(self) -> float:
        return snapped(self._cursor.beat)

    def is_heard_at(self, beat: float) -> bool:
        return self.heard_from <= snapped(beat) < min(self.heard_until, self.run.stop_at)

    def collect(
        self, beat: float, synth: Target | None, action: Action | None, arguments: Arguments
    ) -> None:
        if not is_kept(action) and (self.is_abandoned or len(self.calls) >= _MOST_CALLS):
            if synth and action is None:
                self.run.schedule(beat, None, _drop, (synth,))
            raise StuckLoop
        if synth and action is None:
            synth.iteration = self
        if self.is_abandoned:
            self.run.schedule(beat, synth, action, arguments)
        else:
            self.calls.append((beat, synth, action, arguments))

    def started_without_dur(self, synth: SynthNode) -> None:
        if not self.run.loop.ends_by_itself:  # as a MIDI file does, whose pedal holds many notes
            self.run.pile_up.add(synth, self.first_beat)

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

    def _enter_context(self) -> None:
        cursor_in_force.set(self._cursor)
        active.pin(self.run.place.session)
        places.enter(self.run.place)

    def _resume(self) -> bool:
        if self._generator is None:
            result = self.version.definition.function()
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


@outlives_stop
def _drop(synth: Target) -> None:
    synth.end()
