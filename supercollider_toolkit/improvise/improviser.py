"""The improviser: one voice, on a memory that others may share."""

import itertools
import os
import threading
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import UsageError, finite
from ..graph.controls import Control
from ..midi import MidiController
from ..runtime.handles import Handle, impl
from ..session import AudioInput, Loop, active, loop
from ..session.base import BaseSession
from ..session.core.script_run import script_run
from ..session.live.session import LiveSession
from ..session.looping.scheduler import LoopScheduler
from . import storage
from .controls import CONTROLS, ControlTimeline, checked
from .events import Chord, SoundSegment, samples_of
from .learning import learn
from .listeners import Listener, listener_for
from .memory import Memory
from .oracle import Oracle
from .performance import ImproviserState, Performance
from .playback import ChordPlayer, check_instrument, prepare_segments
from .walk import Step

_MIXER = ("amp", "pan")
_LONGEST_MEMORY_SECONDS = 12 * 3600

_last_to_play: weakref.WeakKeyDictionary[Loop, weakref.ref["Improviser"]]
_last_to_play = weakref.WeakKeyDictionary()


class Improviser(Handle[ImproviserState]):
    """It learns notes or sound, and plays new music in the same manner.

    >>> Improviser("solo.flac", continuity=4).play()

    `source` is anything that `learn` or `listen` takes, or another improviser, whose memory it
    then shares. It remembers the last `seconds`: 300 of sound, or 3600 of notes. `name` is its
    loop's, and `instrument` is what `play` uses unless given one.
    The other keywords are its `controls`.
    """

    controls: Mapping[str, Control] = CONTROLS

    def __init__(
        self,
        source: Any = None,
        *,
        instrument: Any = None,
        seconds: float | None = None,
        name: str | None = None,
        **controls: Any,
    ) -> None:
        settings = ControlTimeline(controls)
        check_instrument(instrument)
        if seconds is not None:
            seconds = finite("seconds", seconds, 1, _LONGEST_MEMORY_SECONDS)
        # The one whose memory it shares is kept alive, because that may be the one that listens.
        self._lender = source if isinstance(source, Improviser) else None
        if self._lender and seconds is not None:
            raise UsageError("A shared memory has its bound already, so leave seconds out")
        memory = impl(self._lender).memory if self._lender else Memory(seconds)
        super().__init__(ImproviserState(memory, next(memory.voices), settings))
        self.name = name or "improviser"
        self._is_named = bool(name)
        self._lock = threading.RLock()
        self._listener: Listener | None = None
        self._source: Any = None
        self._loop: Loop | None = None
        self._performance: Performance | None = None
        # The runs of a script, if any, that made it and that last set it playing.
        self._made_by = self._played_by = script_run.get()
        self._instrument = instrument
        self._grid: float | None = None
        # How many of the memory's phrases it need not answer.
        self._answered = memory.phrases
        if isinstance(source, MidiController | AudioInput | Loop):
            self.listen(source)
        elif source is not None and not self._lender:
            self.learn(source)
        check_instrument(instrument, memory.kind)

    @property
    def oracle(self) -> Oracle:
        """That of what it remembers now. A symbol is a MIDI note, a chord of them, or a timbre."""
        return self._impl.memory.current_oracle()

    @property
    def played(self) -> list[Step]:
        """Its latest steps, each with `index`, `symbol`, `how` and `context`."""
        return list(self._impl.played)

    @property
    def is_listening(self) -> bool:
        return bool(self._listener and self._listener.is_open)

    @property
    def is_playing(self) -> bool:
        return bool(self._loop and self._loop.is_playing)

    def learn(self, source: Any, *, beats: float | None = None, cycles: int = 1) -> None:
        """Add a sound, a MIDI file, a saved memory, or `cycles` of a pattern to its memory.

        A cycle lasts `beats`: a bar, or for a list half a beat for each item.
        """
        learn(self._impl.memory, source, cycles, beats)
        if not self.is_playing:
            self._answered = self._impl.memory.phrases

    def listen(self, source: Any = True) -> None:
        """Learn from a MIDI controller, `sc.audio_input()` or a loop, as it plays.

        False stops that. True takes up the last source again, which at first is the audio input.
        """
        with self._lock:
            before = self._listener
            if source is True and self.is_listening:
                return
            if source is not False:
                if source is True and self._source is None and self._impl.memory.kind is Chord:
                    raise UsageError("Say which controller to listen to: listen(sc.midi.open())")
                source = self._source if source is True else source
                self._listener, self._source = listener_for(self._impl.memory, source), source
                session = self._listener.session
                # A cell that is run again must not leave its last improviser listening.
                weakref.finalize(
                    self, session.resources.returns.append, self._listener.close
                ).atexit = False
                self._preload(session)
            if before:
                before.close()

    def play(self, instrument: Any = True, *, grid: float | None = None) -> Loop | None:
        """Start, and return its loop. Notes go to `instrument`, which may be a MIDI output.

        With `grid`, every event falls on a multiple of so many beats. False stops it, and True
        plays as it last did.
        """
        with self._lock:
            if instrument is False:
                self.stop()
                return self._loop
            grid = None if grid is None else finite("grid", grid, 1 / 64, 64)
            if instrument is True:
                # A save stops the loops that its run has not started again.
                if self.is_playing and grid is None and script_run.get() in (None, self._played_by):
                    return self._loop
                instrument = None if self._impl.memory.kind is SoundSegment else self._instrument
                grid = grid or self._grid
            check_instrument(instrument, self._impl.memory.kind)
            self._start(active.current(), instrument, grid)
            self._instrument, self._grid = instrument, grid
            return self._loop

    def stop(self) -> None:
        """Stop playing. It listens on."""
        if self._loop:
            self._loop.stop()

    def switch(self, plays: bool | None = None) -> None:
        """Stop listening and answer or, with False, the reverse. With nothing, take turns.

        One that has only learnt files or patterns just starts and stops.

        >>> controller.pad(36, improviser.switch)
        """
        with self._lock:
            takes_turns = self._listener is not None or self._impl.memory.kind is None
            if plays is None:
                plays = self.is_listening if takes_turns else not self.is_playing
            if plays:
                self.listen(False)
                self.play()
            else:
                self.stop()
                if takes_turns:
                    self.listen()

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats. Each event reads them afresh."""
        values, over = checked(controls), finite("over", over, 0)
        self._impl.settings.set(self._impl.current_session(), over, values)
        mix = {name: values[name] for name in _MIXER if name in values}
        if mix and self._loop and not impl(self._loop).session.closed:
            self._loop.ctl(over, **mix)

    def forget(self) -> None:
        """Empty its memory."""
        self._impl.memory.catch_up()
        self._impl.memory.clear()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write its memory to a .memory file, which `Improviser(path)` and `learn` read."""
        if not isinstance(path, str | os.PathLike):
            raise UsageError(f"A memory is saved to a path, not {path!r}")
        self._impl.memory.catch_up()
        storage.save(self._impl.memory, Path(path).expanduser())

    def __repr__(self) -> str:
        self._impl.memory.catch_up()
        events = self._impl.memory.events()
        what = "sound" if self._impl.memory.kind is SoundSegment else "notes"
        seconds = sum(event.seconds for event in events)
        facts = [f"{seconds:.1f} s of {what}, {len(events):,} events" if events else "empty"]
        facts += ["listening"] * self.is_listening + ["playing"] * self.is_playing
        return f"<Improviser, {', '.join(facts)}>"

    def _preload(self, session: BaseSession) -> None:
        """Load the sound into a live session now: a step that did so would make loops late."""
        memory = self._impl.memory
        if not isinstance(session, LiveSession):
            return
        memory.sessions.add(session)
        if memory.kind is SoundSegment:
            samples = samples_of(memory.events())
            for channels in {1, 2, *(sample.channels for sample in samples)}:
                prepare_segments(session, channels)
            memory.load(*samples)

    def _start(self, session: BaseSession, instrument: Any, grid: float | None) -> None:
        memory = self._impl.memory
        memory.catch_up()
        with session.preparing():
            player = ChordPlayer(session, instrument)
            player.prepare([event for event in memory.events() if isinstance(event, Chord)])
        self._preload(session)
        if self._performance:
            self._answered = max(self._answered, self._performance.answered)
        self._performance = Performance(session, self._impl, player, grid, self._answered, self)
        if not (self._is_named or (self._loop and impl(self._loop).session is session)):
            names = (f"improviser {count}".removesuffix(" 1") for count in itertools.count(1))
            taken = session.part(LoopScheduler).known
            self.name = next(name for name in names if name not in taken)
        values = self._impl.settings.at(session)
        # Even if a pad starts it, it is its script's, and must end with the save that replaces it.
        self._played_by = script_run.get() or self._made_by
        token = script_run.set(self._played_by)
        try:
            self._loop = loop(
                self._performance.steps, name=self.name, quant=grid or 0, swing=None if grid else 0
            )
        finally:
            script_run.reset(token)
        self._impl.last_session = session
        replaced = _last_to_play.get(self._loop, lambda: None)()
        if replaced and impl(replaced).memory is not memory:
            replaced.listen(False)
        _last_to_play[self._loop] = weakref.ref(self)
        if mix := {name: values[name] for name in _MIXER if values[name] != CONTROLS[name].default}:
            self._loop.ctl(**mix)
