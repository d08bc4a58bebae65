"""The body of an improviser's loop: the walk, in time."""

from collections import deque
from collections.abc import Iterator

from ..analysis.segmentation import MARGIN_SECONDS
from ..music.meter import next_multiple
from ..session import Synth
from ..session.base import Session
from .controls import Settings, manner_of
from .events import Chord, Event, Piece
from .memory import Memory
from .playback import Band, Timing, beat_after, play_piece
from .walk import Step, Walk

# How often it looks whether a phrase has ended.
_LOOK_SECONDS = 0.05


def luck_for(session_seed: int, voice: int, seed: float) -> str:
    return f"{session_seed} {voice} {round(seed)}"


class Performance:
    def __init__(
        self,
        session: Session,
        memory: Memory,
        settings: Settings,
        voice: int,
        band: Band,
        grid: float | None,
        played: deque[Step],
        answered: int,
    ) -> None:
        self._session = session
        self._memory = memory
        self._settings = settings
        self._voice = voice
        self._band = band
        self._grid = grid
        self._played = played
        # How many phrases had ended when it last looked.
        self.answered = answered
        # What must last for as long as this is played.
        self.owner: object = None
        self._seed: int | None = None
        self._walk = Walk(memory, "")

    def steps(self) -> Iterator[float]:
        session, memory = self._session, self._memory
        while True:
            self._is_called()
            values = self._settings.at(session)
            is_ready = memory.is_ripe or not memory.ears
            if not (is_ready and (taken := self._walk.step(manner_of(values)))):
                yield self._on_grid(beat_after(session, _LOOK_SECONDS)) - session.now()
                continue
            self._played.append(taken[0])
            end, timing = self._timed(taken[1], values["rate"])
            synth = self._play(taken[1], timing, values["pitch"])
            while memory.ears and (look := self._on_grid(beat_after(session, _LOOK_SECONDS))) < end:
                yield look - session.now()
                if self._is_called():
                    if synth:
                        synth.release()
                    break
            else:
                yield max(end - session.now(), 0)

    def _is_called(self) -> bool:
        """Whether a phrase has just ended, which it will now answer."""
        memory = self._memory
        memory.catch_up()
        values = self._settings.at(self._session)
        if round(values["seed"]) != self._seed:
            self._seed = round(values["seed"])
            self._walk = Walk(memory, luck_for(self._session.seed, self._voice, self._seed))
        before, self.answered = self.answered, memory.phrases
        if before == self.answered or self._walk.luck.random() >= values["answer"]:
            return False
        self._walk.turn_to(memory.last_phrase)
        return True

    def _on_grid(self, beat: float) -> float:
        return next_multiple(beat, self._grid) if self._grid else beat

    def _timed(self, event: Event, rate: float) -> tuple[float, Timing]:
        """And the beat of the next. On the clock, notes keep their beats and sound its speed."""
        session, now = self._session, self._session.now()
        end = beat_after(session, event.seconds / rate)
        if self._grid:
            beats = event.seconds / event.beat_seconds / rate if isinstance(event, Chord) else None
            end = now + max(round((beats or end - now) / self._grid), 1) * self._grid
        seconds = session.tempo.seconds_at(end) - session.tempo.seconds_at(now)
        return end, Timing(event.seconds / seconds if isinstance(event, Chord) else rate, seconds)

    def _play(self, event: Event, timing: Timing, pitch: float) -> Synth | None:
        session = self._session
        if isinstance(event, Chord):
            self._band.play(event, timing, pitch)
            return None
        assert isinstance(event, Piece)
        early = max(beat_after(session, -MARGIN_SECONDS), 0) if self._grid else session.now()
        with session.at(early):
            return play_piece(session, event, timing, pitch)
