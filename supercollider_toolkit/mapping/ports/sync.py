"""Keeping a live session and a relay of one mind about what is playing.

The relay is offered shortcuts, and reports what it did with them. The session adopts that. If the
shortcut had gone stale meanwhile, it does the command again itself.
"""

import itertools
import traceback
from collections import OrderedDict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ...engine import wire
from ...errors import ServerError, ToolkitError, log
from ...graph.system.frame_counter import ClockSlot
from ...session.live.session import LiveSession
from ..rules.commands import Change, Command, Release, Start, Turn
from ..targets.controls import Dial
from ..targets.executor import Performer
from ..targets.players import Player
from ..workers.messages import Ended, Observed, Offer, Report, Server, Stamp

_MOST_STAMPS = 4096


@dataclass
class _Told:
    """What the relay knows of one target."""

    offer: Offer
    observed: object = ()
    turned: float | None = None
    turns: int = 0
    # Its latest voice, until that is known to have ended.
    voice: int | None = None


class Adoption:
    def __init__(
        self, session: LiveSession, performer: Performer, tell: Callable[[Any], None]
    ) -> None:
        self._session = session
        self._performer = performer
        self._tell = tell
        self._nodes = session.node_ids.blocks.popleft() if session.node_ids.blocks else None
        self._server: Server | None = None
        self._told: dict[int, _Told] = {}
        self._serials = itertools.count()
        self._corrections: OrderedDict[int, Callable[[float], None]] = OrderedDict()
        self._is_gathering = False
        self._faults: set[object] = set()
        # The players whose voices the relay must hear the end of.
        self.toggled: set[int] = set()

    def close(self) -> None:
        if self._nodes:
            self._session.node_ids.blocks.append(self._nodes)
            self._nodes = None

    def end_glides(self) -> None:
        """A relay that dies leaves a control that it was gliding on its ramp's bus."""
        for number, told in self._told.items():
            if told.turned is not None and told.offer.shortcut:
                self._attempt(self._performer.do, Turn(number, told.turned))

    def refresh(self) -> None:
        session, targets = self._session, self._performer.targets
        is_up = bool(self._nodes) and not session.recovery.is_down
        if is_up and self._nodes:
            slots = session.master.reserved.slots if session.take else None
            if (server := Server(session.connection.address, self._nodes, slots)) != self._server:
                self._server = server
                self._tell(server)
            for target in targets.values():
                self._attempt(target.prepare)
            self.finish()
        self._told = {
            number: self._told.get(number) or _Told(Offer(number, -1, None)) for number in targets
        }
        offers = []
        with suppress(ServerError), session._dispatcher.acting():
            for number, told in self._told.items():
                shortcut = targets[number].shortcut() if is_up else None
                if shortcut != told.offer.shortcut:
                    told.offer = Offer(number, next(self._serials), shortcut)
                    offers.append(told.offer)
                self._observe(number, told)
        for offer in offers:  # only now has what they need been sent
            self._tell(offer)

    def take(self, report: Report) -> None:
        session = self._session
        if report.sent and (take := session.take):
            correct = take.add(session._server_clock.from_steady(report.time), report.sent)
            self._corrections[report.ticket] = correct
            if len(self._corrections) > _MOST_STAMPS:
                self._corrections.popitem(last=False)
        for command, proof in report.commands:
            self._attempt(self._follow, command, proof)

    def stamp(self, stamp: Stamp) -> None:
        seconds = self._session._server_clock.stamped(stamp.slots)
        correct = self._corrections.pop(round(stamp.slots[ClockSlot.TICKET]), None)
        if correct and seconds is not None:
            correct(seconds)

    def finish(self) -> None:
        """Send what was left to the session."""
        session, self._is_gathering = self._session, False
        if session._dispatcher.has_gathered():
            with suppress(ServerError):
                session.end_gesture()

    def _attempt(self, job: Callable[..., None], *arguments: Any) -> None:
        try:
            job(*arguments)
        except ToolkitError as error:
            self._session._upkeep.report_error(error)
        except Exception as error:  # the music must go on
            where = traceback.extract_tb(error.__traceback__)[-1]
            if (fault := (type(error), where.filename, where.lineno)) not in self._faults:
                self._faults.add(fault)  # a knob would repeat it a hundred times a second
                log.exception("A controller's command could not be carried out")

    def _observe(self, number: int, told: _Told) -> None:
        value = self._performer.targets[number].value()
        if value != told.observed and (value != told.turned or not told.turns):
            self._tell(Observed(number, value, told.turns))
            told.turned = None
        told.observed = value
        if told.voice is not None:
            synth = self._performer.voices.get(told.voice)
            if synth is None or synth._ended:
                self._tell(Ended(told.voice))
                told.voice = None

    def _follow(self, command: Command, proof: Any) -> None:
        told = self._told.get(getattr(command, "target", -1))
        if isinstance(command, Turn) and told:
            told.turned, told.turns = command.value, told.turns + 1
        if isinstance(command, Start):
            if told and command.target in self.toggled:
                told.voice = command.voice
            if self._session.recovery.is_down:
                return  # or all that was played meanwhile would come at once
        if proof is not None and self._is_gathering:
            self.finish()
        if proof is not None and self._adopt(command, proof, told):
            return
        if isinstance(command, Turn) and told and told.offer.shortcut:
            # What the relay sends from now on may be overtaken by this.
            told.offer = Offer(command.target, next(self._serials), None)
            self._tell(told.offer)
        self._is_gathering = True
        self._performer.do(command)

    def _adopt(self, command: Command, proof: Any, told: _Told | None) -> bool:
        session, performer = self._session, self._performer
        target = performer.targets.get(getattr(command, "target", -1))
        if isinstance(command, Start):
            return self._adopt_start(
                command, target if isinstance(target, Player) else None, *proof
            )
        synth = performer.voices.get(getattr(command, "voice", -1))
        with session._dispatcher.acting():
            match command:
                case Turn(_, value) if told and isinstance(target, Dial):
                    if proof != told.offer.serial or target.shortcut() != told.offer.shortcut:
                        return False
                    target.adopt(value)
                case Change(_, values) if synth and synth.id == proof:
                    synth._take_note(values)
                case Release(_, False) if (
                    synth and synth.id == proof and "gate" in synth._graph.controls
                ):
                    synth._take_note({"gate": 0.0})
                case _:
                    return False
        return True

    def _adopt_start(
        self, start: Start, player: Player | None, node: int, identity: object
    ) -> bool:
        session, synth = self._session, None
        try:
            synth = player.make(start.values) if player else None
        finally:
            with session._dispatcher.acting():
                fits = synth and synth._loaded and identity == (synth._loaded.name, synth._group.id)
                if player and synth and fits:
                    synth.id = node
                    self._performer.keep(start.voice, synth, player)
                    synth._start(is_sent=True)
                else:
                    session.emit(wire.quietly(wire.element("/n_free", node)))
        return bool(fits)
