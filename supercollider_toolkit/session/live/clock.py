"""The server's clock, as seen from here."""

import itertools
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from ...engine import wire
from ...errors import ServerError, log
from ...graph.system.frame_counter import LAP, ClockSlot
from ...runtime.threads import BackgroundThread
from .access import ServerAccess
from .drift import Drift

_PROBE_SECONDS = 0.25
_CALIBRATION_TRIES = 12
_LEAD_MEMORY_SECONDS = 3
# Probes without an answer, of which two are always on their way.
_STALLED, _HUNG = 5, 40
# Answers wait behind a load. This is just short of the time after which the load would fail.
_HUNG_WHILE_LOADING = 70
_JUMP_SECONDS = 0.25
# scsynth may follow a jump of the system's time only over minutes, in which it cannot keep a beat.
_WILD_JUMP_SECONDS = 2.0
# A real change of the lead is slow. A sudden fall only means that the answers are being held up.
_FASTEST_FALL = 0.0005
_TICKETS = 1 << 20


class ServerClock:
    """Counts a session's seconds by the sound card, so that samples and the beat cannot drift.

    The server takes times on the system's scale, though, and works ahead of that by its output
    latency; on another machine it has a system clock of its own. Timed probes show all of this:
    an answer arrives early by the lead, and tells on which frame the probe was run.
    """

    def __init__(self, access: ServerAccess, slots: int, lookahead: float) -> None:
        self._access, self._slots, self._lookahead = access, slots, lookahead
        self._block_seconds = access.login.block_frames / access.login.sample_rate
        self._drift = Drift()
        self._epoch = time.time()
        # The system's time less the steady one, which does not jump and stands still in a suspend.
        self._wall = self._epoch - time.monotonic()
        self._lead = self._first_lead = 0.0
        self._skew = self._wall - self._epoch
        self._leads: deque[tuple[float, float]] = deque(maxlen=64)
        self._tickets = itertools.count()
        self._waiting: dict[int, Callable[[list[Any]], None]] = {}
        self._unanswered = self._unmarked = self._silent = 0
        self._lock = threading.Lock()
        access.connection.on("/c_setn", self._answer)

    @property
    def is_stalled(self) -> bool:
        return self._unanswered >= _STALLED

    @property
    def is_counting(self) -> bool:
        return self._drift.origin is not None

    @property
    def origin(self) -> float | None:
        """What the server's count of frames read, in seconds, as the session began."""
        return self._drift.origin

    def now(self) -> float:
        return time.monotonic() + self._skew

    def from_steady(self, monotonic: float) -> float:
        return monotonic + self._skew

    def to_steady(self, seconds: float, is_heard: bool) -> float:
        """When the server works on that second or, later by its latency, when that is heard."""
        return seconds - self._skew + (self._lead if is_heard and self._access.server else 0)

    def to_system(self, seconds: float) -> float:
        """This machine's `time.time()` at which the server expects that second to be heard."""
        tag = self._epoch + (seconds + self._drift.at(seconds))
        return tag if self._access.connection.is_local else tag - self._lead

    def timetag(self, seconds: float) -> int:
        return wire.timetag_at(self._epoch + (seconds + self._drift.at(seconds)))

    def calibrate(self) -> None:
        answers, ahead = SimpleQueue[float](), _PROBE_SECONDS
        connection = self._access.connection
        connection.on("/version.reply", lambda _: answers.put(time.time()))
        for _ in range(_CALIBRATION_TRIES):
            sent = time.time()
            when = sent + self._lead + ahead
            connection.send([wire.element("/version")], wire.timetag_at(when))
            if (answered := self._await(answers, ahead + 10)) is None:
                log.warning("The server's clock is far behind this machine's; notes will be late")
                break
            self._lead = when - answered
            # An answer that came at once was already overdue, and tells only a lower bound.
            if answered - sent > _PROBE_SECONDS / 3:
                break
            ahead *= 2
        connection.on("/version.reply", lambda _: None)
        self._first_lead = self._lead
        self._epoch = time.time() + self._lead
        self._skew = self._wall + self._lead - self._epoch

    def _await(self, answers: SimpleQueue[float], seconds: float) -> float | None:
        """The next answer, unless it takes longer. Raises if the server is gone."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            with suppress(Empty):
                return answers.get(timeout=2 * _PROBE_SECONDS)
            self._access.connection.sync()
        return None if answers.empty() else answers.get()

    def start(
        self, mark: Callable[[int], bytes], remake: Callable[[], bool], slipped: Callable[[], None]
    ) -> None:
        """Probe from now on. `mark` gives the command that notes the frame on which it is run.

        `remake` is called while such marks fail, until it says that it has made their synths
        again. `slipped` is called when the sound has stood still.
        """
        self._mark, self._remake, self._slipped = mark, remake, slipped
        BackgroundThread("clock", self._serve).start()
        if self._access.server:
            BackgroundThread("hang watch", self._watch).start()

    def carry_over(self) -> None:
        """Move to a new server, with no break in the session's time."""
        with self._lock:
            self._wall, self._lead = time.time() - time.monotonic(), self._first_lead
            self._drift.reset(self._wall + self._lead - self._epoch - self._skew)
            self._leads.clear()
            self._waiting.clear()
            self._unanswered = self._unmarked = self._silent = 0

    def stamp(self, heard: Callable[[float], None]) -> bytes:
        """A question for a bundle, which has `heard` called with the second at which it was run."""

        def answered(values: list[Any]) -> None:
            if (seconds := self.stamped(values)) is not None:
                heard(seconds)

        return self._question(self._ticket(answered))

    def stamped(self, slots: list[Any]) -> float | None:
        """The second at which the server's slots held these values."""
        origin = self._drift.origin
        counted = self._counted(slots[ClockSlot.BLOCKS], slots[ClockSlot.LAPS])
        return None if origin is None else counted - origin

    def _ticket(self, answered: Callable[[list[Any]], None]) -> int:
        ticket = next(self._tickets) % _TICKETS + 1
        self._waiting[ticket] = answered
        self._waiting.pop((ticket - 4097) % _TICKETS + 1, None)  # its answer was lost
        return ticket

    def _question(self, ticket: int) -> bytes:
        slots = self._slots
        return wire.element("/c_set", slots, float(ticket)) + wire.element(
            "/c_getn", slots, len(ClockSlot)
        )

    def _answer(self, values: list[Any]) -> None:
        is_ours = values[:2] == [self._slots, len(ClockSlot)]
        if is_ours and (answered := self._waiting.pop(round(values[2]), None)):
            answered(values[2:])

    def _counted(self, blocks: float, laps: float) -> float:
        return (laps * LAP + blocks) * self._block_seconds

    def _serve(self) -> None:
        while not self._access.closed:
            if self._access.is_up:
                with suppress(ServerError):
                    self._keep_up()
                    self._probe()
            time.sleep(_PROBE_SECONDS)

    def _watch(self) -> None:
        """Restart a server that answers no probe. The thread that sends them may be held up too."""
        access, excused = self._access, 0
        while not access.closed:
            time.sleep(_PROBE_SECONDS)
            self._silent = self._silent + 1 if access.is_up else 0
            excused = min(excused + access.is_loading, self._silent)
            if self._silent > min(_HUNG + excused, _HUNG_WHILE_LOADING):
                access.restart("scsynth has stopped answering")

    def _keep_up(self) -> None:
        access, steady = self._access, time.monotonic()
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
        is_excused = access.is_loading or not access.server
        self._unanswered = 0 if is_excused else self._unanswered + 1
        if abs(jump) > _WILD_JUMP_SECONDS:
            access.restart("scsynth cannot keep time after a suspend")
        if self._unmarked > 1 and self._remake():  # another client freed every node
            self._unmarked = 0

    def _probe(self) -> None:
        meant = self.now() + _PROBE_SECONDS
        tag = meant + self._drift.at(meant)
        asked = tag + 2 * self._block_seconds
        ticket = self._ticket(lambda values: self._probed(tag, meant, asked, values))
        self._access.connection.send_timed(
            [
                (wire.timetag_at(self._epoch + tag), [wire.quietly(self._mark(ticket))]),
                (wire.timetag_at(self._epoch + asked), [self._question(ticket)]),
            ]
        )

    def _probed(self, tag: float, meant: float, asked: float, values: list[Any]) -> None:
        login, steady = self._access.login, time.monotonic()
        self._unanswered = self._silent = 0
        is_marked = values[ClockSlot.MARK] == values[ClockSlot.TICKET]
        self._unmarked = 0 if is_marked else self._unmarked + 1
        frame = values[ClockSlot.MARK_FRAME]
        with self._lock:
            self._leads.append((steady, self._epoch + asked - steady - self._wall))
            # On a block's edge, it may have been late.
            if not is_marked or not 0 < frame < login.block_frames - 1:
                return
            counted = self._counted(values[ClockSlot.MARK_BLOCKS], values[ClockSlot.MARK_LAPS])
            counted += (frame + values[ClockSlot.MARK_FRACTION] - 0.5) / login.sample_rate
            has_slipped = self._drift.measure(tag, meant, counted, self.now() + self._lookahead)
        if has_slipped:
            self._slipped()
