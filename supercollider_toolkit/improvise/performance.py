"""The body of an improviser's loop: the walk, in time."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..analysis.segmentation import MARGIN_SECONDS
from ..music.meter import next_multiple
from ..session import Synth, active
from ..session.base import BaseSession
from .controls import ControlTimeline, walk_options
from .events import Chord, MemoryEvent, SoundSegment
from .memory import Memory
from .playback import ChordPlayer, Timing, beat_after, play_segment
from .walk import Step, Walk

# How often it looks whether a phrase has ended.
_POLL_SECONDS = 0.05
_REMEMBERED_STEPS = 4096


@dataclass(eq=False)
class ImproviserState:
    """What an improviser plays from, and the latest steps that it has `played`."""

    memory: Memory
    voice: int
    settings: ControlTimeline
    played: deque[Step] = field(default_factory=lambda: deque(maxlen=_REMEMBERED_STEPS))
    # The one that it last began to play in.
    last_session: BaseSession | None = None

    def current_session(self) -> BaseSession | None:
        own = self.last_session
        return own if own and not own.closed else active.existing()

    def setting(self, name: str) -> float:
        """Return a control's value, for a knob's takeover and an encoder's steps."""
        return self.settings.at(self.current_session())[name]

    def new_walk(self, session_seed: int, seed: float) -> Walk:
        return Walk(self.memory, f"{session_seed} {self.voice} {round(seed)}")


@dataclass(eq=False)
class Performance:
    """One call of `play`. `answered` is how many phrases had ended when it last looked."""

    session: BaseSession
    state: ImproviserState
    chord_player: ChordPlayer
    grid: float | None
    answered: int
    # What must last for as long as this is played.
    owner: object
    _seed: int | None = None
    _walk: Walk = field(init=False, repr=False)

    def steps(self) -> Iterator[float]:
        session, memory = self.session, self.state.memory
        while True:
            self._begin_answer()
            values = self.state.settings.at(session)
            is_ready = memory.is_playable or not memory.listeners
            if not (is_ready and (taken := self._walk.step(walk_options(values)))):
                yield self._next_poll() - session.now()
                continue
            self.state.played.append(taken[0])
            end, timing = self._timed(taken[1], values["rate"])
            synth = self._play(taken[1], timing, values["pitch"])
            while memory.listeners and (look := self._next_poll()) < end:
                yield look - session.now()
                if self._begin_answer():
                    if synth:
                        synth.release()
                    break
            else:
                yield max(end - session.now(), 0)

    def _begin_answer(self) -> bool:
        """Turn to a phrase that has just ended, if it is to be answered, and return whether so."""
        memory = self.state.memory
        memory.catch_up()
        values = self.state.settings.at(self.session)
        if round(values["seed"]) != self._seed:
            self._seed = round(values["seed"])
            self._walk = self.state.new_walk(self.session.seed, self._seed)
        before, self.answered = self.answered, memory.phrases
        if before == self.answered or self._walk.random.random() >= values["answer"]:
            return False
        self._walk.turn_to(memory.last_phrase)
        return True

    def _next_poll(self) -> float:
        beat = beat_after(self.session, _POLL_SECONDS)
        return next_multiple(beat, self.grid) if self.grid else beat

    def _timed(self, event: MemoryEvent, rate: float) -> tuple[float, Timing]:
        """Return the next event's beat, and this one's timing.

        On a grid, notes keep their lengths in beats, and sound keeps its speed.
        """
        session, now = self.session, self.session.now()
        end = beat_after(session, event.seconds / rate)
        if self.grid:
            beats = event.seconds / event.beat_seconds / rate if isinstance(event, Chord) else None
            end = now + max(round((beats or end - now) / self.grid), 1) * self.grid
        seconds = session.tempo.seconds_at(end) - session.tempo.seconds_at(now)
        return end, Timing(event.seconds / seconds if isinstance(event, Chord) else rate, seconds)

    def _play(self, event: MemoryEvent, timing: Timing, pitch: float) -> Synth | None:
        session = self.session
        if isinstance(event, Chord):
            self.chord_player.play(event, timing, pitch)
            return None
        assert isinstance(event, SoundSegment)
        early = max(beat_after(session, -MARGIN_SECONDS), 0) if self.grid else session.now()
        with session.at(early):
            return play_segment(session, event, timing, pitch)
