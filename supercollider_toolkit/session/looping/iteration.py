"""One run of a loop's body, from its first line to its last."""

import inspect
import math
from collections.abc import Generator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...errors import UsageError, finite
from ...music.meter import snapped
from .. import active
from ..core.logical_time import Cursor, cursor_in_force
from ..core.timeline import Action, Arguments, Target, is_kept, outlives_stop
from ..nodes.inserts import Insert
from ..nodes.synth import PersistentSynth, SynthNode
from ..sounds import places
from .cues import Cue, Sync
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
        self.speed = version.definition.speed
        self.first_beat = beat
        self.heard_from = heard_from
        self.heard_until = math.inf
        self.is_abandoned = self.is_endless = self.is_closed = False
        # Whether it has done nothing yet but wait for cues.
        self.is_at_the_top = True
        self.cues: list[Cue] = []
        self.first_serial = next(run.loop.scheduler.cues.serials)
        self._ticks_before = dict(run.loop.ticks)
        # The name that it waits for, and the cue that last woke it.
        self.awaited: str | None = None
        self.met: Cue | None = None
        self.unyielded: Sync | None = None
        self._owes_own_cue = run.loop.name not in version.definition.cues
        self._sent: Any = None
        self._opening = None if run.has_started else self._before_the_first_pass()
        self.calls: list[tuple[float, Target | None, Action | None, Arguments]] = []
        self._cursor = Cursor(run.timeline, beat, None, self)
        self._generator: Any = None
        self._context = version.definition.context.copy()
        self._context.run(self._enter_context)

    @property
    def beat(self) -> float:
        return snapped(self._cursor.beat)

    def is_heard_at(self, beat: float) -> bool:
        return self.heard_from <= snapped(beat) < min(self.heard_until, self.run.silent_from)

    def collect(
        self, beat: float, synth: Target | None, action: Action | None, arguments: Arguments
    ) -> None:
        if not is_kept(action) and (self.is_abandoned or len(self.calls) >= _MOST_CALLS):
            if synth and action is None:
                self.run.schedule(beat, None, _drop, (synth,))
            raise StuckLoop
        if synth and action is None:
            synth.iteration = self
        if self.is_at_the_top and not (is_kept(action) or isinstance(synth, PersistentSynth)):
            self.is_at_the_top = False
        if self.is_abandoned:
            self.run.schedule(beat, synth, action, arguments)
        else:
            self.calls.append((beat, synth, action, arguments))

    def cue(self, name: str, beat: float, value: Any) -> None:
        """Hold a cue as a call is held. A loop does not wake itself on the spot."""
        if self.is_abandoned or len(self.cues) >= _MOST_CALLS:
            raise StuckLoop
        self.is_at_the_top = False
        self._owes_own_cue &= name != self.loop_name
        self.cues.append(Cue(name, beat, value, {self.loop_name} if beat <= self.beat else set()))

    def take_cues(self) -> list[Cue]:
        """Those that it has held, and that are to be given."""
        cues, self.cues = self.cues, []
        until = min(self.heard_until, self.run.cues_until)
        return [cue for cue in cues if self.heard_from <= cue.beat < until]

    def undo_ticks(self) -> None:
        """Leave its counts to the pass that takes its place."""
        self.run.loop.ticks = self._ticks_before

    def wake(self, cue: Cue, beat: float) -> None:
        """End its wait. Its next step is given the cue's value."""
        cue.met_by.add(self.loop_name)
        self._owes_own_cue &= cue.name != self.loop_name
        self.awaited, self.met, self._sent = None, cue, cue.value
        self._context.run(_move_cursors, beat - self.beat)

    def gives_way_to(self, new: LoopDefinition) -> bool:
        """Whether a new definition ends its wait. A loop that takes turns keeps its turn."""
        may_be_meant = None in new.syncs and self.awaited in self.run.loop.scheduler.cues.names
        return (
            self.is_at_the_top or self.is_endless or not (self.awaited in new.syncs or may_be_meant)
        )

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
        self._cursor.beat, self.awaited, self.is_closed = beat, None, True
        if self._generator:
            self._context.run(self._generator.close)
        return False

    def _enter_context(self) -> None:
        cursor_in_force.set(self._cursor)
        active.pin(self.run.place.session)
        places.enter(self.run.place)

    def _before_the_first_pass(self) -> Generator[None, None, None]:
        definition = self.version.definition
        if definition.sync is not None:
            self.awaited = definition.sync
            yield
        if definition.delay:
            _move_cursors(definition.delay)
            yield
        self.run.has_started, self.first_beat = True, self.beat
        self.met = self._sent = None

    def _resume(self) -> bool:
        if self._opening is not None:
            for _ in self._opening:
                return True
            self._opening = None
        began = self.beat
        goes_on = self._run_body()
        if sync := self.unyielded:
            raise UsageError(f"{sync} waits only if it is yielded: write `yield {sync}`")
        self.is_at_the_top &= self.awaited is not None and self.beat == began
        # A pass that opens with a sync begins, for those who listen, when that is met.
        if self._owes_own_cue and not self.is_at_the_top:
            self._owes_own_cue = False
            if self.is_heard_at(began):
                self.cues.append(Cue(self.loop_name, began, None, {self.loop_name}))
        return goes_on

    def _run_body(self) -> bool:
        sent, self._sent = self._sent, None
        if self._generator is None:
            result = self.version.definition.function()
            if not inspect.isgenerator(result):
                return False
            self._generator = result
        try:
            beats = self._generator.send(sent)
        except StopIteration:
            return False
        if isinstance(beats, Sync):
            self.awaited, self.unyielded = beats.name, None
            return True
        if not (type(beats) in (float, int) and 0 <= beats < 1e18):
            beats = self._as_beats(beats)
        _move_cursors(beats / self.speed)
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


def _move_cursors(beats: float) -> None:
    """Move the body's time on, and that of each `at` block that it is in."""
    cursor = cursor_in_force.get()
    while cursor:
        cursor.beat = snapped(cursor.beat + beats)
        cursor = cursor.outer


@outlives_stop
def _drop(synth: Target) -> None:
    synth.end()
