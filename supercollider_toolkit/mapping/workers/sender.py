"""Sending a relay's commands straight to the server, if they have a route. All are reported."""

import itertools
import math
import time
from collections import OrderedDict, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from ...engine import wire
from ...engine.connection import Connection
from ...errors import ServerError
from ...graph.system.frame_counter import ClockSlot
from ...music.ramps import interpolate
from ..rules.commands import Command, Release, Start, Turn, Update
from .messages import Observed, Offer, Report, ServerInfo, Timestamp
from .routes import KnobRoute, NoteRoute

# With no route, a glide is made of steps.
_STEP_SECONDS = 0.01
_SETTLING_SECONDS = 0.005
_RUNNING_SECONDS = 0.25
_MOST_VOICES = 4096
_TICKETS = 1 << 20


@dataclass
class _KnobState:
    # Where the rules have asked it to be, and what the server was last given.
    value: wire.Value | None = None
    sent: wire.Value | None = None
    turns: int = 0
    arrives: float = 0
    due: float = math.inf
    stepped_at: float = -math.inf
    # The ramp that is running, and the offer that it was made from.
    ramp: tuple[int, Offer] | None = None


class DirectSender:
    def __init__(self, tell: Callable[[Any], None], first_voice: int) -> None:
        self.ended: set[int] = set()
        self._tell = tell
        self._server: ServerInfo | None = None
        self._connection: Connection | None = None
        self._nodes: Iterator[int] = iter(())
        self._offers: dict[int, Offer] = {}
        self._controls: dict[int, _KnobState] = defaultdict(_KnobState)
        self._voices: OrderedDict[int, tuple[int, NoteRoute, float]] = OrderedDict()
        self._voice_numbers = itertools.count(first_voice)
        self._tickets = itertools.count()
        self._done: list[tuple[Command, Any]] = []
        self._elements: list[bytes] = []

    # For the rules

    def do(self, command: Command) -> None:
        if isinstance(command, Turn):
            self._turn(command)
        else:
            self._done.append((command, self._play(command)))

    def new_voice(self) -> int:
        return next(self._voice_numbers)

    def value(self, target: int) -> float | None:
        value = self._controls[target].value
        return value if isinstance(value, float) else None

    def is_sounding(self, voice: int) -> bool:
        has_ended = voice in self.ended
        self.ended.discard(voice)
        return not has_ended

    # For the relay

    def use(self, server: ServerInfo) -> None:
        before, self._server = self._server, server
        if before is None:
            self._nodes = itertools.chain.from_iterable(itertools.repeat(server.nodes))
        if before is None or before.address != server.address:
            if self._connection:
                self._connection.close("The server has moved")
            self._connection = Connection(*server.address)
            self._connection.patience = 0.5
            self._connection.on("/c_setn", lambda values: self._tell(Timestamp(values[2:])))

    def take(self, offer: Offer) -> None:
        self._offers[offer.target] = offer

    def observe(self, observed: Observed) -> None:
        control = self._controls[observed.target]
        if control.turns <= observed.turns:  # or the knob has moved it since
            control.value = control.sent = observed.value
            control.due = math.inf
            self._end_ramp(control)

    def forget(self, target: int) -> None:
        if (control := self._controls.get(target)) and control.due < math.inf:
            control.arrives = 0
            self._advance(target, control)
        self._controls.pop(target, None)
        self._offers.pop(target, None)

    def end_glides(self) -> None:
        for target in list(self._controls):
            self.forget(target)

    @property
    def due(self) -> float:
        return min((control.due for control in self._controls.values()), default=math.inf)

    def advance_glides(self) -> None:
        now = time.monotonic()
        for target, control in self._controls.items():
            if control.due <= now:
                self._advance(target, control)

    def flush(self, heard: list[tuple[Any, float]]) -> None:
        done, elements, ticket = self._done, self._elements, 0
        self._done, self._elements = [], []
        if elements and self._server and self._connection:
            question = []
            if (slots := self._server.slots) is not None:
                ticket = -1 - next(self._tickets) % _TICKETS  # the session's own are positive
                stamp = wire.element("/c_set", slots, float(ticket))
                question = [stamp + wire.element("/c_getn", slots, len(ClockSlot))]
            try:
                self._connection.send(elements + question)
            except ServerError:
                done, elements = [(command, None) for command, _ in done], []
        if done or heard:
            self._tell(Report(time.monotonic(), done, elements, ticket, heard))

    def _emit(self, elements: bytes) -> None:
        self._elements.append(wire.quietly(elements))

    def _play(self, command: Command) -> Any:
        """Send a note's command. Returns its receipt, or None if it is left to the session."""
        match command:
            case Start(target, voice, values) if offer := self._offers.get(target):
                if not isinstance(route := offer.route, NoteRoute):
                    return None
                node = next(self._nodes)
                self._emit(route.starting(node, values))
                self._voices[voice] = (node, route, time.monotonic())
                if len(self._voices) > _MOST_VOICES:
                    self._voices.popitem(last=False)
                return node, route.identity
            case Update(voice, values) if voice in self._voices:
                node = self._voices[voice][0]
                self._emit(wire.set_controls(node, values))
                return node
            case Release(voice, is_cut, may_ring) if voice in self._voices:
                node, route, started = self._voices[voice]
                if may_ring and route.rings_out:
                    return None
                is_running = time.monotonic() > started + _RUNNING_SECONDS
                if elements := route.releasing(node, is_cut, is_running):
                    self._emit(elements)
                    return node
        return None

    def _turn(self, turn: Turn) -> None:
        now, control = time.monotonic(), self._controls[turn.target]
        offer, ramp = self._offers.get(turn.target), control.ramp
        control.value, control.arrives = turn.value, now + turn.seconds
        self._end_ramp(control)
        if not (offer and isinstance(route := offer.route, KnobRoute)):
            control.due = control.stepped_at + _STEP_SECONDS
            if control.due <= now or not turn.seconds:
                self._advance(turn.target, control)
            return
        control.due = math.inf
        if turn.seconds and control.sent is not None:
            is_on_bus = route.node is None or (ramp and ramp[1] is offer)
            start = wire.Following(route.bus, 1) if is_on_bus else control.sent
            control.ramp = (next(self._nodes), offer)
            control.due = control.arrives + _SETTLING_SECONDS
            self._emit(route.gliding(control.ramp[0], start, turn.value, turn.seconds))
        else:
            self._emit(route.setting(turn.value))
        self._report_turn(turn.target, turn.value, offer.serial)

    def _advance(self, target: int, control: _KnobState) -> None:
        """Take a control off its ramp's bus, or make a glide's next step."""
        now, value = time.monotonic(), control.value
        assert isinstance(value, float)
        control.due = math.inf
        if control.ramp:
            offer = control.ramp[1]
            assert isinstance(offer.route, KnobRoute)
            self._end_ramp(control)
            self._emit(offer.route.setting(value))
            return self._report_turn(target, value, offer.serial)
        if isinstance(control.sent, float) and (left := control.arrives - now) > _STEP_SECONDS:
            value = interpolate(control.sent, value, _STEP_SECONDS / left, is_exponential=False)
            control.due = now + _STEP_SECONDS
        control.stepped_at = now
        self._report_turn(target, value, None)

    def _end_ramp(self, control: _KnobState) -> None:
        if control.ramp:
            self._emit(wire.element("/n_free", control.ramp[0]))
            control.ramp = None

    def _report_turn(self, target: int, value: float, serial: int | None) -> None:
        control = self._controls[target]
        control.sent = value
        control.turns += 1
        self._done.append((Turn(target, value), serial))
