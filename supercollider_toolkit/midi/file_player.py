"""Playing a MIDI file on instruments."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ..mapping.targets.executor import CommandExecutor
from ..runtime.handles import impl
from ..session import Loop, active, loop
from ..session.base import BaseSession
from ..session.looping.iteration import Iteration
from ..session.looping.scheduler import LoopScheduler
from ..session.sounds.places import current_place
from .files import SongEvent, read_song
from .messages import NOTE_OFF, NOTE_ON, SYSEX, is_whole
from .songs.mixer import Mixer, load_effects
from .songs.rehearsal import Rehearsal
from .songs.sounds import SoundChoice
from .songs.synthesizer import VIBRATO_HZ, Synthesizer

# So that a change of the session's tempo during a rest does not move the next note far.
_LONGEST_STEP_SECONDS = 0.25
# A note on the very last tick is heard too.
_LAST_BEATS = 1e-3
_SYSEX = bytes([SYSEX])
_VIBRATO_STEP_SECONDS = 1 / (16 * VIBRATO_HZ)


def play(
    song: Any,
    instrument: Any = None,
    *,
    drums: Mapping[Any, Any] | bool = True,
    sync: bool = False,
    quant: Any = 0,
) -> Loop:
    """Play a MIDI file once. It returns a loop, which can be stopped, muted and mixed.

    `instrument` plays every channel but the drums, or is a dict by channel, where None is silence.
    Other channels get a built-in that suits their program. `drums` can be a dict by note, or False
    to treat the drums' channels like the rest. With `sync`, the file's beats are the session's.
    A song on built-ins is turned down, as a whole, if it would peak above full scale.
    """
    name, events = read_song(song)
    events = [each for each in events if is_whole(each.data) or each.data[:1] in (b"", _SYSEX)]
    events = list(_without_stale_offs(events))
    sounds, session, name = SoundChoice(instrument, drums), active.current(), Path(name).name
    # Synced, notes overlap as the session's tempo has them.
    seconds_a_beat = 60 / session.timeline.bpm_at(session.now())
    timed = (
        [each._replace(seconds=each.beat * seconds_a_beat) for each in events] if sync else events
    )
    rehearsal = Rehearsal(timed, sounds, current_place(session))
    load_effects(session, rehearsal)

    def body() -> Iterator[float]:
        iteration = session.logical_time.iteration()
        assert isinstance(iteration, Iteration)
        with ExitStack() as effects:
            mixer = Mixer(session, rehearsal, effects)
            synthesizer = Synthesizer(sounds, mixer.place_of, CommandExecutor())
            yield from _played(session, events, sync, synthesizer, mixer)
            synthesizer.release_all(synthesizer.out, is_final=True)
            yield _LAST_BEATS
        iteration.run.loop.stop()

    if earlier := session.part(LoopScheduler).loops.get(name):
        earlier.stop()
    made = loop(body, name=name, quant=quant, swing=0)
    impl(made).ends_by_itself = True
    return made


def _played(
    session: BaseSession,
    events: list[SongEvent],
    sync: bool,
    synthesizer: Synthesizer,
    mixer: Mixer,
) -> Iterator[float]:
    """Play the events, and yield the beats between them and between the vibrato's steps."""
    tempo, first_beat = session.tempo, session.now()
    start, next_step = tempo.seconds_at(first_beat), 0
    for event in events:
        while True:
            now = tempo.seconds_at(session.now()) - start
            due = tempo.seconds_at(first_beat + event.beat) - start if sync else event.seconds
            if now >= due - 1e-6:
                break
            until = min(due, now + _LONGEST_STEP_SECONDS)
            if synthesizer.vibrating():
                if (step := math.floor((now + 1e-6) / _VIBRATO_STEP_SECONDS)) >= next_step:
                    synthesizer.vibrate(now)
                    next_step = step + 1
                until = min(until, next_step * _VIBRATO_STEP_SECONDS)
            beat = (
                first_beat + event.beat if sync and until == due else tempo.beat_at(start + until)
            )
            yield max(beat - session.now(), 0)
        if event.data:
            synthesizer.play(event.data)
            mixer.follow(synthesizer.settings)


def _without_stale_offs(events: list[SongEvent]) -> Iterator[SongEvent]:
    """Where a note is struck again before its note-off, that must not end the new one."""

    def key(data: bytes) -> tuple[bool, int, int] | None:
        if data and data[0] & 0xF0 in (NOTE_ON, NOTE_OFF):
            return data[0] & 0xF0 == NOTE_ON and data[2] > 0, data[0] & 0x0F, data[1]
        return None

    left = Counter(key(event.data) for event in events)
    down: Counter[tuple[int, int]] = Counter()
    for event in events:
        if note := key(event.data):
            left[note] -= 1
            is_on, where = note[0], note[1:]
            is_stale = not is_on and down[where] > 1 and left[note] > left[True, *where]
            down[where] = down[where] + 1 if is_on else down[where] - 1 if is_stale else 0
            if is_stale:
                continue
        yield event
