"""Carrying out the rules' commands on a session."""

import itertools
from collections.abc import Callable
from weakref import WeakKeyDictionary, WeakValueDictionary

from ...session.live.session import LiveSession
from ...session.sounds.voices import Voice
from ..rules.commands import Command, Learnt, Press, Release, Start, Turn, Update
from .controls import ControlTarget, GestureTarget
from .handlers import HandlerRunner
from .players import Player, SwitchTarget, rings_out


class CommandExecutor:
    """Applies commands to their targets. In a render, or for a file, rules call it directly."""

    def __init__(self, learnt: Callable[[Learnt], None] = lambda _: None) -> None:
        self._learnt = learnt
        self.targets: dict[int, GestureTarget] = {}
        self.voices: WeakValueDictionary[int, Voice] = WeakValueDictionary()
        self.runner = HandlerRunner()
        self._players: WeakKeyDictionary[Voice, Player] = WeakKeyDictionary()
        self._numbers = itertools.count(1)
        # Each player's latest voice, and the second at which its sample runs out.
        self._latest: dict[int, tuple[int, float | None]] = {}

    def do(self, command: Command) -> None:
        target = self.target_of(command)
        match command:
            case Turn(_, value, seconds) if isinstance(target, ControlTarget):
                session = target.session
                glides = seconds and not isinstance(session, LiveSession)
                beats = seconds * session.tempo.bpm_at(session.now()) / 60 if glides else 0
                target.turn(value, beats)
            case Start(number, voice, values) if isinstance(target, Player):
                self.keep(voice, started := target.make(values), target)
                started.submit_start()
                if not isinstance(session := target.session, LiveSession):
                    length, now = target.seconds(), session.tempo.seconds_at(session.now())
                    self._latest[number] = (voice, length and now + length)
            case Update(voice, values) if synth := self.voices.get(voice):
                self._players[synth].change(synth, values)
            case Release(voice, is_cut, may_ring) if synth := self.voices.get(voice):
                if may_ring and rings_out(synth):
                    return
                synth.desc.prepare_release(synth.session.resources)
                synth.session.submit(synth, synth.fade if is_cut else synth.release)
            case Press(_, is_down) if isinstance(target, SwitchTarget):
                if function := target.pressed(is_down):
                    self.runner.call(function, event_loop=target.event_loop)
            case Learnt():
                self._learnt(command)

    def target_of(self, command: Command) -> GestureTarget | None:
        return self.targets.get(getattr(command, "target", -1))

    def keep(self, voice: int, synth: Voice, player: Player) -> None:
        self.voices[voice], self._players[synth] = synth, player

    def new_voice(self) -> int:
        return next(self._numbers)

    def value(self, target: int) -> float | None:
        value = self.targets[target].value()
        return value if isinstance(value, float) else None

    def is_sounding(self, voice: int) -> bool:
        """Whether a voice still sounds: calculated, since nothing comes back from a render."""
        for target, (latest, ends) in self._latest.items():
            if latest == voice and target in self.targets:
                session = self.targets[target].session
                return ends is None or session.tempo.seconds_at(session.now()) < ends
        return False

    def stopped(self) -> None:
        self._latest.clear()
