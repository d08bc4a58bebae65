"""Carrying out the rules' commands on a session."""

import itertools
from collections.abc import Callable
from typing import TypeAlias
from weakref import WeakKeyDictionary, WeakValueDictionary

from ...session import Synth
from ...session.live.session import LiveSession
from ..rules.commands import Change, Command, Learnt, Press, Release, Start, Turn
from .controls import Dial
from .handlers import Calls
from .players import Player, Switched, rings_out

Target: TypeAlias = Dial | Player | Switched


class Performer:
    """In a render, or for a file, it is the rules' `Outputs` itself."""

    def __init__(self, learnt: Callable[[Learnt], None] = lambda _: None) -> None:
        self._learnt = learnt
        self.targets: dict[int, Target] = {}
        self.voices: WeakValueDictionary[int, Synth] = WeakValueDictionary()
        self.calls = Calls()
        self._players: WeakKeyDictionary[Synth, Player] = WeakKeyDictionary()
        self._numbers = itertools.count(1)
        # Each player's latest voice, and the second at which its sample runs out.
        self._latest: dict[int, tuple[int, float | None]] = {}

    def do(self, command: Command) -> None:
        match command:
            case Turn(target, value, seconds) if isinstance(dial := self.targets.get(target), Dial):
                session = dial.session
                glides = seconds and not isinstance(session, LiveSession)
                dial.turn(
                    value, seconds * session.tempo.bpm_at(session.now()) / 60 if glides else 0
                )
            case Start(target, voice, values) if isinstance(
                player := self.targets.get(target), Player
            ):
                self.keep(voice, started := player.make(values), player)
                started._submit()
                if not isinstance(player.session, LiveSession):
                    length, now = (
                        player.seconds(),
                        player.session.tempo.seconds_at(player.session.now()),
                    )
                    self._latest[target] = (voice, length and now + length)
            case Change(voice, values) if synth := self.voices.get(voice):
                self._players[synth].change(synth, values)
            case Release(voice, is_cut, may_ring) if synth := self.voices.get(voice):
                if may_ring and rings_out(synth):
                    return
                synth.instrument._prepare_release(synth._session)
                synth._session.submit(synth, synth._fade if is_cut else synth._release)
            case Press(target, is_down) if isinstance(switch := self.targets.get(target), Switched):
                if function := switch.pressed(is_down):
                    self.calls.make(function)
            case Learnt():
                self._learnt(command)

    def keep(self, voice: int, synth: Synth, player: Player) -> None:
        self.voices[voice], self._players[synth] = synth, player

    def new_voice(self) -> int:
        return next(self._numbers)

    def value(self, target: int) -> float | None:
        value = self.targets[target].value()
        return value if isinstance(value, float) else None

    def is_sounding(self, voice: int) -> bool:
        """Nothing comes back from a render, so it is reckoned."""
        for target, (latest, ends) in self._latest.items():
            if latest == voice and target in self.targets:
                session = self.targets[target].session
                return ends is None or session.tempo.seconds_at(session.now()) < ends
        return False

    def stopped(self) -> None:
        self._latest.clear()
