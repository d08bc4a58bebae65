"""The server's clock, as seen from here."""

import itertools
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ...engine import wire
from ...errors import ServerError, log
from ...graph.system.frame_counter import LAP, ClockSlot
from .drift import Drift

if TYPE_CHECKING:
    from .session import LiveSession

_PROBE_SECONDS = 0.25
_CALIBRATION_TRIES = 12
_LEAD_MEMORY_SECONDS = 3
# Probes without an answer, of which two are always on their way.
_STALLED, _HUNG = 5, 40
_JUMP_SECONDS = 0.25
# scsynth may follow a jump of the system's time only over minutes, in which it cannot keep a beat.
_WILD_JUMP_SECONDS = 2.0
# A real change of the lead is slow. A sudden fall only means that the answers are being held up.
_FASTEST_FALL = 0.0005
_TICKETS = 1 << 20


class ServerClock:
    """A session's seconds are the sound card's, so a long sample and the beat cannot drift apart.

    The server takes times on the system's scale, though, and works ahead of that by its output
    latency; on another machine it has a system clock of its own. Timed probes show all of this:
    an answer arrives early by the lead, and tells on which frame the probe was run.
    """

    def __init__(self, session: "LiveSession") -> None:
        self._session = session
        self._drift = Drift()
        self._epoch = time.time()
        # The system's time less the steady one, which does not jump and stands still in a suspend.
        self._wall = self._epoch - time.monotonic()
        self._lead = self._first_lead = 0.0
        self._skew = self._wall - self._epoch
        self._leads: deque[tuple[float, float]] = deque(maxlen=64)
        self._tickets = itertools.count()
        self._waiting: dict[int, Callable[[list[Any]], None]] = {}
        self._unanswered = self._unmarked = 0
        self._lock = threading.Lock()
        self._thread = threading.Thread(target=self._serve, name="sctk clock", daemon=True)
        session.connection.on("/c_setn", self._answer)

    @property
    def is_stalled(self) -> bool:
        return self._unanswered >= _STALLED

    @property
    def is_counting(self) -> bool:
        return self._drift.origin is not None

    def now(self) -> float:
        return time.monotonic() + self._skew

    def from_steady(self, monotonic: float) -> float:
        return monotonic + self._skew

    def to_steady(self, seconds: float, is_heard: bool) -> float:
        """When the server works on that second or, later by its latency, when that is heard."""
        return seconds - self._skew + (self._lead if is_heard and self._session.server else 0)

    def timetag(self, seconds: float) -> int:
        return wire.timetag_at(self._epoch + (seconds + self._drift.at(seconds)))

    def calibrate(self) -> None:
        answered, ahead = threading.Event(), _PROBE_SECONDS
        connection = self._session.connection
        connection.on("/version.reply", lambda _: answered.set())
        for _ in range(_CALIBRATION_TRIES):
            answered.clear()
            sent = time.time()
            when = sent + self._lead + ahead
            connection.send([wire.element("/version")], wire.timetag_at(when))
            if not answered.wait(ahead + 10):
                log.warning("The server's clock is far behind this machine's; notes will be late")
                break
            self._lead = when - time.time()
            # An answer that came at once was already overdue, and tells only a lower bound.
            if time.time() - sent > _PROBE_SECONDS / 3:
                break
            ahead *= 2
        self._first_lead = self._lead
        self._epoch = time.time() + self._lead
        self._skew = self._wall + self._lead - self._epoch

    def start(self) -> None:
        self._thread.start()

    def carry_over(self) -> None:
        """To a new server, with no break in the session's time."""
        with self._lock:
            self._wall, self._lead = time.time() - time.monotonic(), self._first_lead
            self._drift.reset(self._wall + self._lead - self._epoch - self._skew)
            self._leads.clear()
            self._waiting.clear()
            self._unanswered = self._unmarked = 0

    def stamp(self, heard: Callable[[float], None]) -> bytes:
        """Put into a bundle, it has `heard` called with the second at which that was run."""

        def answered(values: list[Any]) -> None:
            if (seconds := self.stamped(values)) is not None:
                heard(seconds)

        return self._question(self._ticket(answered))

    def stamped(self, slots: list[Any]) -> float | None:
        """The second at which the server's slots held these values."""
        origin = self._drift.origin
        return (
            None
            if origin is None
            else self._counted(slots[ClockSlot.BLOCKS], slots[ClockSlot.LAPS]) - origin
        )

    def _ticket(self, answered: Callable[[list[Any]], None]) -> int:
        ticket = next(self._tickets) % _TICKETS + 1
        self._waiting[ticket] = answered
        self._waiting.pop((ticket - 4097) % _TICKETS + 1, None)  # its answer was lost
        return ticket

    def _question(self, ticket: int) -> bytes:
        slots = self._session.master.reserved.slots
        return wire.element("/c_set", slots, float(ticket)) + wire.element(
            "/c_getn", slots, len(ClockSlot)
        )

    def _answer(self, values: list[Any]) -> None:
        is_ours = values[:2] == [self._session.master.reserved.slots, len(ClockSlot)]
        if is_ours and (answered := self._waiting.pop(round(values[2]), None)):
            answered(values[2:])

    def _counted(self, blocks: float, laps: float) -> float:
        return (laps * LAP + blocks) * self._session.block_seconds

    def _serve(self) -> None:
        session = self._session
        while not session.closed:
            if session.recovery.is_up:
                with suppress(ServerError):
                    self._keep_up()
                    self._probe()
            time.sleep(_PROBE_SECONDS)

    def _keep_up(self) -> None:
        session, steady = self._session, time.monotonic()
        with self._lock:
            before, wall, after = time.monotonic(), time.time(), time.monotonic()
            jump = wall - after - self._wall if after - before < 0.001 else 0
            if abs(jump) > _JUMP_SECONDS:
                self._drift.reset(self._drift.at(self.now()) + jump)
                self._waiting.clear()
                self._wall += jump
            # An answer can be held up on its way, but never comes too soon.
            recent = [lead for at, lead in self._leads if steady - at < _LEAD_MEMORY_SECONDS]
            if len(recent) > 4:
                self._lead = max(*recent, self._lead - _FASTEST_FALL)
            self._skew = self._wall + self._lead - self._epoch - self._drift.at(self.now())
        # Answers wait behind a load, and on a joined server behind other clients' loads.
        is_excused = session.inventory.is_loading or not session.server
        self._unanswered = 0 if is_excused else self._unanswered + 1
        if self._unanswered > _HUNG:
            session.recovery.restart("scsynth has stopped answering")
        elif abs(jump) > _WILD_JUMP_SECONDS:
            session.recovery.restart("scsynth cannot keep time after a suspend")
        if self._unmarked > 1 and session.stage.id is not None:  # another client freed every node
            self._unmarked = 0
            session.set_up(session.master.whole)

    def _probe(self) -> None:
        session = self._session
        meant = self.now() + _PROBE_SECONDS
        tag = meant + self._drift.at(meant)
        asked = tag + 2 * session.block_seconds
        ticket = self._ticket(lambda values: self._probed(tag, meant, asked, values))
        session.connection.send_timed(
            [
                (wire.timetag_at(self._epoch + tag), [wire.quietly(session.master.mark(ticket))]),
                (wire.timetag_at(self._epoch + asked), [self._question(ticket)]),
            ]
        )

    def _probed(self, tag: float, meant: float, asked: float, values: list[Any]) -> None:
        session, steady = self._session, time.monotonic()
        self._unanswered = 0
        is_marked = values[ClockSlot.MARK] == values[ClockSlot.TICKET]
        self._unmarked = 0 if is_marked else self._unmarked + 1
        frame, block = (
            values[ClockSlot.MARK_FRAME],
            round(session.block_seconds * session.sample_rate),
        )
        with self._lock:
            self._leads.append((steady, self._epoch + asked - steady - self._wall))
            # On a block's edge, it may have been late.
            if not is_marked or not 0 < frame < block - 1:
                return
            counted = self._counted(values[ClockSlot.MARK_BLOCKS], values[ClockSlot.MARK_LAPS])
            counted += (frame + values[ClockSlot.MARK_FRACTION] - 0.5) / session.sample_rate
            has_slipped = self._drift.measure(tag, meant, counted, self.now() + session.lookahead)
        if has_slipped:
            session.realign()
