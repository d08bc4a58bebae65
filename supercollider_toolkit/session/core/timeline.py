"""The queue of actions, in the order of their beats.

A call such as `ctl` is checked at once and becomes an *action*: a function with its arguments.
Actions run in the order of their beats, whatever order they were written in, and `emit` the
server's commands. They run under `lock`, and `beat` and `seconds` tell them their moment.
"""

import heapq
import itertools
import math
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, NamedTuple, Protocol, TypeAlias, TypeVar

from ...errors import log
from ...music import TempoMap
from ...music.meter import Meter, Swing, Swings

# A bundle timed for less than MARGIN ahead may arrive late, and a command sent less than SLOP
# after a bundle's time may still overtake it. Both cover an audio period of 1024 frames.
MARGIN = SLOP = 0.03
# While the tempo ramps, what follows it is set anew so often.
_RETIME_SECONDS = 0.05

Action: TypeAlias = Callable[..., object]
Arguments: TypeAlias = tuple[Any, ...]
_Function = TypeVar("_Function", bound=Action)


class Target(Protocol):
    """The synth that an action is for. `SynthNode` says what each member means."""

    id: int
    started_at: float
    absent_until: float
    busy_until: float
    is_waiting: bool
    iteration: Any

    def start(self) -> None: ...
    def start_late(self, now: float) -> None: ...
    def defer(self, action: Action, arguments: Arguments) -> None: ...
    def ready_for(self, action: Action | None) -> float: ...
    def end(self) -> None: ...


class Entry(NamedTuple):
    """A scheduled action, or with none its synth's start. `call` numbers the call it stems from."""

    beat: float
    call: int
    order: int
    synth: Target | None
    action: Action | None
    arguments: Arguments


def outlives_stop(action: _Function) -> _Function:
    """Mark an action that tidies up or keeps time, so that a stop does not drop it."""
    action.outlives_stop = True  # type: ignore[attr-defined]
    return action


def is_kept(action: Action | None) -> bool:
    return hasattr(action, "outlives_stop")


class Timeline(ABC):
    is_live = False
    # The second of the latest bundle that has been sent.
    horizon = -math.inf

    def __init__(self, sample_rate: float, block_frames: int) -> None:
        self.sample_rate = sample_rate
        self.block_seconds = block_frames / sample_rate
        self.tempo = TempoMap()
        self.meter = Meter()
        self.swings = Swings()
        self.lock = threading.RLock()
        # Each is called from inside the action that changes the tempo, or that stops everything.
        self.on_tempo: list[Callable[[], None]] = []
        self.on_stop: list[Callable[[], None]] = []
        # The action that is running: its moment, its call, and what it has emitted.
        self.beat = self.seconds = 0.0
        self.call = 0
        self.emitted: list[bytes] = []
        # A heap of what `Entry` describes, as plain tuples, which are quicker to make.
        self.entries: list[tuple[float, int, int, Target | None, Action | None, Arguments]] = []
        self.counter = itertools.count()
        self._next_retime: float | None = None

    @property
    @abstractmethod
    def closed(self) -> str | None:
        """Why it takes no more actions, once the session has ended."""

    @abstractmethod
    def clock(self) -> float:
        """The server's present moment, in the session's seconds."""

    def soonest_beat(self) -> float:
        """The first beat that is neither past nor before anything that has been sent."""
        return -math.inf

    def beat_before(self, seconds: float) -> float:
        """The beat that was heard so long ago. Offline, nothing is ever past."""
        return -math.inf

    # What goes wrong where there is no call to raise in

    def warn(self, problem: str) -> None:
        """Tell the user that something was not played as asked."""
        log.warning("%s", problem)

    def report_failure(self, what: str, outcome: str, problem: str, error: BaseException) -> None:
        """Tell the user that `what`, a loop or a handler, has raised, and how the music goes on."""
        log.error("%s failed%s:\n%s", what, outcome and f", {outcome}", problem)

    # Scheduling

    def schedule(
        self,
        beat: float,
        synth: Target | None,
        action: Action | None,
        arguments: Arguments = (),
        swing: Swing | None = None,
    ) -> None:
        """Add an action, moved by the swing in force unless given another. Hold the lock."""
        call = next(self.counter)
        if (swing or self.swings.is_used) and (swing := swing or self.swings.at(beat)).amount:
            beat = swing.moved(beat)
        heapq.heappush(self.entries, (beat, call, call, synth, action, arguments))

    def wake(self) -> None:  # noqa: B027
        """Tell whatever runs the actions that one has been scheduled."""

    def preparing(self) -> AbstractContextManager[None]:
        """Wrap slow work that a call must do before it can be scheduled."""
        return nullcontext()

    def pending(self) -> list[Entry]:
        return list(map(Entry._make, self.entries))

    def cancel(self, entries: Iterable[Entry]) -> None:
        gone = {entry.order for entry in entries}
        self.entries[:] = [entry for entry in self.entries if entry[2] not in gone]
        heapq.heapify(self.entries)

    def set_bpm(self, beat: float, bpm: float, over: float = 0) -> None:
        self.tempo.set(beat, bpm, over)
        self.retime_at(beat)

    def bpm_at(self, beat: float) -> float:
        """The tempo as it was set, without any correction that keeps the beat in phase."""
        return self.tempo.bpm_at(beat)

    def retime_at(self, beat: float) -> None:
        """Have what follows the tempo told that it changes on that beat."""
        call = next(self.counter)
        heapq.heappush(self.entries, (beat, call, call, None, self._retime, (False,)))

    # Inside an action

    def run(self, synth: Target | None, action: Action | None, arguments: Arguments) -> None:
        """Run an action now or, if its synth has not started, once that has."""
        if action is None:
            assert synth
            synth.start()
        elif synth and synth.is_waiting:
            synth.defer(action, arguments)
        else:
            action(*arguments)

    def emit(self, elements: bytes) -> None:
        self.emitted.append(elements)

    @contextmanager
    def capture(self) -> Iterator[list[bytes]]:
        """Collect what is emitted inside, which is then not sent."""
        outer, self.emitted = self.emitted, []
        try:
            yield self.emitted
        finally:
            self.emitted = outer

    def follow_up(self, beat: float, synth: Target | None, action: Action, *arguments: Any) -> None:
        """Schedule another action as a part of the same call."""
        entry = (beat, self.call, next(self.counter), synth, action, arguments)
        heapq.heappush(self.entries, entry)

    def beat_in(self, seconds: float) -> float:
        """The beat that comes so much later."""
        return self.tempo.beat_at(self.seconds + seconds)

    def beat_just_after(self, seconds: float) -> float:
        """A beat whose commands are played after those that were sent for that second."""
        return self.tempo.beat_at(seconds + 1e-5)

    def steady_bpm(self) -> float:
        """The tempo to hold until `on_tempo` is next called, so as not to drift on a ramp."""
        if self._next_retime is None:
            return self.tempo.bpm_at(self.beat)
        return self.tempo.mean_bpm(self.beat, self._next_retime)

    def stop(self) -> None:
        """Drop what earlier calls have scheduled, and have `on_stop` end what is playing."""
        dropped = [e for e in self.pending() if e.call <= self.call and not is_kept(e.action)]
        self.cancel(dropped)
        for listener in self.on_stop:
            listener()
        for entry in dropped:
            if entry.synth and entry.action is None:
                entry.synth.end()

    def emit_once_running(self, synth: Target, elements: bytes) -> None:
        """Emit after a synth's first block, in which it would miss a gate that closes."""
        soonest = synth.started_at + 2 * self.block_seconds
        if self.seconds < soonest:
            self.follow_up(self.tempo.beat_at(soonest), synth, self.emit, elements)
        else:
            self.emit(elements)

    @outlives_stop
    def _retime(self, is_on_ramp: bool) -> None:
        if is_on_ramp and self._next_retime != self.beat:  # a later change has taken over
            return
        self._next_retime = None
        if (end := self.tempo.ramp_end(self.beat)) is not None:
            self._next_retime = min(self.beat_in(_RETIME_SECONDS), end)
            self.follow_up(self._next_retime, None, self._retime, True)
        for listener in self.on_tempo:
            listener()

    # Live, a command that is played at once could overtake those that were sent ahead.

    def sent_for(self) -> float:
        """The second at which this action's commands are played, if they are sent ahead."""
        return -math.inf

    def overtakes(self, seconds: float) -> bool:
        """Whether this action may be played before what was sent for that second."""
        return False

    def precedes(self, seconds: float) -> bool:
        """Whether this action is meant to be played before what was sent for that second."""
        return False

    def just_after(self, seconds: float, elements: bytes) -> None:
        """Emit for the moment after what was sent for that second, however soon that is."""
        Timeline.follow_up(self, self.beat_just_after(seconds), None, self.emit, elements)

    def once_played(self, action: Action, *arguments: Any) -> None:
        """Run an action at once when this one has been played, so that it is never sent ahead."""
        action(*arguments)

    def sent_ahead(self, synth: Target, is_start: bool) -> None:  # noqa: B027
        """Note that what was just emitted for a synth must not be overtaken."""

    def run_in_turn(self, synth: Target, action: Action, *arguments: Any) -> None:
        """Run a synth's action from inside another, but after what was sent ahead for it."""
        if self.overtakes(ready := synth.ready_for(action)):
            self.follow_up(self.beat_just_after(ready), synth, action, *arguments)
        else:
            action(*arguments)

    def free_again(self, free: Callable[[int], None], node: int) -> None:  # noqa: B027
        """Free a group once more after all that was sent ahead, which may yet create it."""

    def ask_when_run(self, heard: Callable[[float], None]) -> None:  # noqa: B027
        """Have `heard` told the second at which the server ran this action's commands."""
