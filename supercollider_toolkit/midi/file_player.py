"""Playing a MIDI file on instruments."""

from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from .. import instruments
from ..errors import UsageError, whole
from ..instruments import player, sampler
from ..mapping.rules.commands import RuleOutput, Update
from ..mapping.rules.keyboards import CC, KeyboardRule, KeyVoice
from ..mapping.rules.voicing import Voicing
from ..mapping.targets.executor import CommandExecutor
from ..mapping.targets.mappings import player_for
from ..runtime.handles import impl
from ..session import Loop, active, loop
from ..session.base import BaseSession
from ..session.looping.iteration import Iteration
from ..session.looping.scheduler import LoopScheduler
from ..session.sounds.places import current_place
from .files import SongEvent, read_song
from .general_midi import DRUM_CHANNEL, DRUMS, Sound, sound_of
from .messages import CONTROL, NOTE_OFF, NOTE_ON, PROGRAM, is_whole
from .routing import play_on

_VOICES = 128
_USUAL_VOLUME = 100
# So that a change of the session's tempo during a rest does not move the next note far.
_LONGEST_STEP_SECONDS = 0.25
# A note on the very last tick is heard too.
_LAST_BEATS = 1e-3


class _GeneralMidiKeyboard(KeyboardRule):
    """Plays all sixteen channels, with their programs, volumes and pans."""

    def __init__(self, chosen: dict[int, Any], drums: dict[int, Sound] | None) -> None:
        super().__init__(None, _VOICES, 2)
        self.out = CommandExecutor()
        self._chosen = chosen
        self._drums = drums
        self._programs = [0] * 16
        self._mix = [{CC.VOLUME: _USUAL_VOLUME, CC.EXPRESSION: 127} for _ in range(16)]
        self._voicings: dict[tuple[int, bool, str], Voicing] = {}
        self._panned: set[int] = set()

    def play(self, data: bytes) -> None:
        kind, channel = data[0] & 0xF0, data[0] & 0x0F
        if kind == PROGRAM:
            self._programs[channel] = data[1]
        elif kind == CONTROL and data[1] in (CC.VOLUME, CC.EXPRESSION, CC.PAN):
            self._mix[channel][CC(data[1])] = data[2]
            for voice in self._on(channel):
                if not voice.is_released and (values := self._level(self.out, voice)):
                    self.out.do(Update(voice.number, values))
        else:
            if kind == CONTROL and data[1] == CC.RESET:
                self._mix[channel][CC.EXPRESSION] = 127
            play_on(self, self.out, data)

    def prepare(self, events: list[SongEvent]) -> None:
        """Load all that will be played, and find what cannot be."""
        for _, _, data in events:
            if data and data[0] & 0xF0 == PROGRAM:
                self._programs[data[0] & 0x0F] = data[1]
            elif data and data[0] & 0xF0 == NOTE_ON:
                self._voicing_for(data[0] & 0x0F, data[1])

    def _voicing_for(self, channel: int, key: int) -> Voicing | None:
        is_drum = channel == DRUM_CHANNEL and self._drums is not None
        if is_drum:
            sound = (self._drums or {}).get(key)
        elif channel in self._chosen:
            sound = self._chosen[channel] and (self._chosen[channel], {})
        else:
            sound = sound_of(self._programs[channel])
        if not sound:
            return None
        if (identity := (id(sound[0]), is_drum, str(sound[1]))) not in self._voicings:
            number, place = len(self._voicings), current_place(active.current())
            played = player_for(place, sound[0], player if is_drum else sampler, sound[1])
            self.out.targets[number] = played
            self._voicings[identity] = played.voicing(number, is_pitched=not is_drum)
            if "pan" in played.instrument.controls:
                self._panned.add(number)
        return self._voicings[identity]

    def _level(self, out: RuleOutput, voice: KeyVoice) -> dict[str, float]:
        mix = self._mix[voice.channel]
        gain = (mix[CC.VOLUME] * mix[CC.EXPRESSION] / 127**2) ** 2
        values = voice.voicing.level(out, voice.velocity, gain)
        if CC.PAN in mix and voice.voicing.target in self._panned:
            values["pan"] = max((mix[CC.PAN] - 64) / 63, -1.0)
        return values


def play(
    song: Any,
    instrument: Any = None,
    *,
    drums: Mapping[Any, Any] | bool = True,
    sync: bool = False,
    quant: Any = 0,
) -> Loop:
    """Play a MIDI file once. It returns a loop, which can be stopped, muted and mixed.

    `instrument` plays every channel but the drums on 10, or is a dict by channel, where None is
    silence. Other channels get a built-in that suits their program. `drums` can be a dict by note,
    or False to treat channel 10 like the rest. With `sync`, the file's beats are the session's.
    """
    name, events = read_song(song)
    events = [each for each in events if is_whole(each.data) or not each.data]
    events = list(_without_stale_offs(events))
    if isinstance(instrument, Mapping):
        chosen = {whole("A channel", key, 1, 16) - 1: each for key, each in instrument.items()}
    else:
        chosen = {} if instrument is None else dict.fromkeys(range(16), instrument)
    if drums is instruments.kit:  # which is what General MIDI's drums are played on
        drums = True
    if not isinstance(drums, bool | Mapping):
        raise UsageError(f"drums is True, False, or a dict of sounds by note; not {drums!r}")
    kit = DRUMS if drums is True else None
    if isinstance(drums, Mapping):
        kit = {whole("A drum's note", note, 0, 127): (each, {}) for note, each in drums.items()}
    if isinstance(instrument, Mapping) and DRUM_CHANNEL in chosen:
        kit = None
    session, name = active.current(), Path(name).name
    loaded = _GeneralMidiKeyboard(chosen, kit)
    loaded.prepare(events)

    def body() -> Iterator[float]:
        assert loaded  # which keeps the sounds on the server
        keyboard, iteration = _GeneralMidiKeyboard(chosen, kit), session.logical_time.iteration()
        assert isinstance(iteration, Iteration)
        first_beat = session.now()
        start = session.tempo.seconds_at(first_beat)
        for event in events:
            if sync:
                yield max(first_beat + event.beat - session.now(), 0)
            else:
                yield from _wait_for(session, start + event.seconds)
            if event.data:
                keyboard.play(event.data)
        keyboard.release_all(keyboard.out, is_final=True)
        yield _LAST_BEATS
        iteration.run.loop.stop()

    if earlier := session.part(LoopScheduler).loops.get(name):
        earlier.stop()
    made = loop(body, name=name, quant=quant, swing=0)
    impl(made).ends_by_itself = True
    return made


def _wait_for(session: BaseSession, seconds: float) -> Iterator[float]:
    while (now := session.tempo.seconds_at(session.now())) < seconds - 1e-6:
        yield session.tempo.beat_at(min(seconds, now + _LONGEST_STEP_SECONDS)) - session.now()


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
