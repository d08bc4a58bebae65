"""Keeping a live session and a relay in agreement about what is playing.

The relay is offered routes, and reports what it did with them. The session adopts that. If the
route had gone stale meanwhile, it does the command again itself.
"""

import itertools
from collections import OrderedDict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ...engine import wire
from ...errors import ServerError, ToolkitError
from ...graph.system.frame_counter import ClockSlot
from ...runtime.threads import FaultLog
from ...session.live.session import LiveSession
from ..rules.commands import Command, Release, Start, Turn, Update
from ..targets.controls import ControlTarget
from ..targets.executor import CommandExecutor
from ..targets.players import Player
from ..workers.messages import Ended, Observed, Offer, Report, ServerInfo, Timestamp

_MOST_STAMPS = 4096


@dataclass
class _RelayView:
    """What the relay knows of one target."""

    offer: Offer
    observed: object = ()
    turned: float | None = None
    turns: int = 0
    # Its latest voice, until that is known to have ended.
    voice: int | None = None


class StateSync:
    """Offers a relay its routes, and brings the session up to date with its reports."""

    def __init__(
        self, session: LiveSession, executor: CommandExecutor, tell: Callable[[Any], None]
    ) -> None:
        self._session = session
        self._executor = executor
        self._tell = tell
        blocks = session.resources.node_ids.blocks
        self._nodes = blocks.popleft() if blocks else None
        self.server: ServerInfo | None = None
        self.views: dict[int, _RelayView] = {}
        self._serials = itertools.count()
        self._corrections: OrderedDict[int, Callable[[float], None]] = OrderedDict()
        self._is_gathering = False
        self._faults = FaultLog()
        # The players whose voices the relay must hear the end of.
        self.toggled: set[int] = set()

    def close(self) -> None:
        if self._nodes:
            self._session.resources.node_ids.blocks.append(self._nodes)
            self._nodes = None

    def end_glides(self) -> None:
        """A relay that dies leaves a control that it was gliding on its ramp's bus."""
        for number, view in self.views.items():
            if view.turned is not None and view.offer.route:
                self._attempt(self._executor.do, Turn(number, view.turned))

    def refresh(self) -> None:
        session, targets = self._session, self._executor.targets
        is_up = bool(self._nodes) and not session.access.is_down
        if is_up and self._nodes:
            slots = session.master.reserved.slots if session.access.take else None
            server = ServerInfo(session.access.connection.address, self._nodes, slots)
            if server != self.server:
                self.server = server
                self._tell(server)
            for target in targets.values():
                self._attempt(target.prepare)
            self.finish()
        self.views = {
            number: self.views.get(number) or _RelayView(Offer(number, -1, None))
            for number in targets
        }
        offers = []
        with suppress(ServerError), session.dispatcher.acting():
            for number, view in self.views.items():
                route = targets[number].route() if is_up else None
                if route != view.offer.route:
                    view.offer = Offer(number, next(self._serials), route)
                    offers.append(view.offer)
                self._observe(number, view)
        for offer in offers:  # only now has what they need been sent
            self._tell(offer)

    def take(self, report: Report) -> None:
        session = self._session
        if report.sent and (take := session.access.take):
            correct = take.add(session.server_clock.from_steady(report.time), report.sent)
            self._corrections[report.ticket] = correct
            if len(self._corrections) > _MOST_STAMPS:
                self._corrections.popitem(last=False)
        for command, receipt in report.commands:
            self._attempt(self._follow, command, receipt)

    def stamp(self, stamp: Timestamp) -> None:
        seconds = self._session.server_clock.stamped(stamp.slots)
        correct = self._corrections.pop(round(stamp.slots[ClockSlot.TICKET]), None)
        if correct and seconds is not None:
            correct(seconds)

    def finish(self) -> None:
        """Send what was left to the session."""
        session, self._is_gathering = self._session, False
        if session.timeline.immediate.has_own_calls():
            with suppress(ServerError):
                session.logical_time.end_gesture()

    def _attempt(self, job: Callable[..., None], *arguments: Any) -> None:
        try:
            job(*arguments)
        except ToolkitError as error:
            self._session.access.report_error(error)
        except Exception as error:  # the music must go on
            self._faults.report("A controller's command could not be carried out", error)

    def _observe(self, number: int, view: _RelayView) -> None:
        value = self._executor.targets[number].value()
        if value != view.observed and (value != view.turned or not view.turns):
            self._tell(Observed(number, value, view.turns))
            view.turned = None
        view.observed = value
        if view.voice is not None:
            synth = self._executor.voices.get(view.voice)
            if synth is None or synth.has_ended:
                self._tell(Ended(view.voice))
                view.voice = None

    def _follow(self, command: Command, receipt: Any) -> None:
        view = self.views.get(getattr(command, "target", -1))
        if isinstance(command, Turn) and view:
            view.turned, view.turns = command.value, view.turns + 1
        if isinstance(command, Start):
            if view and command.target in self.toggled:
                view.voice = command.voice
            if self._session.access.is_down:
                return  # or all that was played meanwhile would come at once
        if receipt is not None and self._is_gathering:
            self.finish()
        if receipt is not None and self._adopt(command, receipt, view):
            return
        if isinstance(command, Turn) and view and view.offer.route:
            # What the relay sends from now on may be overtaken by this.
            view.offer = Offer(command.target, next(self._serials), None)
            self._tell(view.offer)
        self._is_gathering = True
        self._executor.do(command)

    def _adopt(self, command: Command, receipt: Any, view: _RelayView | None) -> bool:
        session, executor = self._session, self._executor
        target = executor.target_of(command)
        if isinstance(command, Start):
            player = target if isinstance(target, Player) else None
            return self._adopt_start(command, player, *receipt)
        synth = executor.voices.get(getattr(command, "voice", -1))
        with session.dispatcher.acting():
            match command:
                case Turn(_, value) if view and isinstance(target, ControlTarget):
                    if receipt != view.offer.serial or target.route() != view.offer.route:
                        return False
                    target.adopt(value)
                case Update(_, values) if synth and synth.id == receipt:
                    synth.record_change(values)
                case Release(_, False) if (
                    synth and synth.id == receipt and "gate" in synth.graph.controls
                ):
                    synth.record_change({"gate": 0.0})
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
            with session.dispatcher.acting():
                fits = (
                    synth and synth.synthdef and identity == (synth.synthdef.name, synth.group.id)
                )
                if player and synth and fits:
                    synth.id = node
                    self._executor.keep(start.voice, synth, player)
                    synth.start(is_sent=True)
                else:
                    session.timeline.emit(wire.quietly(wire.element("/n_free", node)))
        return bool(fits)
