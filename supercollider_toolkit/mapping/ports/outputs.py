"""What a MIDI output and an OSC sender have in common: they keep time with the audio."""

import math
import threading
from typing import Any, Self

from ...errors import DeviceError, ToolkitError, finite, log
from ...session import active
from ...session.core.script_run import host
from ...session.live.session import LiveSession
from ...session.looping.iteration import Pass
from ...session.nodes.inserts import Unit
from ...session.sounds.places import current_place
from ..workers import outlet
from ..workers.outlet import Sink
from ..workers.pipes import GONE, Partner, Restarts, start_partner

_TOO_LATE_SECONDS = 0.1


class Moment:
    """When, and in which loop, a call was made."""

    def __init__(self, output: "Output") -> None:
        self._session = session = output._session
        self.loop_pass: Pass | None = session.loop_pass()
        self._beat = session.moment()
        self._unit: Unit | None = current_place(session).unit

    @property
    def is_muted(self) -> bool:
        """From inside an action."""
        return self._unit is not None and self._unit.is_muted

    def is_heard(self, obeys_mute: bool) -> bool:
        """From inside an action: not if its loop has stopped, or a suspend has left it behind."""
        session = self._session
        if self.loop_pass and not self.loop_pass.is_heard_at(self._beat):
            return False
        if obeys_mute and self.is_muted:
            return False
        return session.time - session.tempo.seconds_at(session.beat) < _TOO_LATE_SECONDS


class Output:
    """`delay` is added to every message's time, in seconds. In a render it sends nothing."""

    def __init__(self, name: str, sink: Sink, delay: float) -> None:
        self.name = name
        self.delay = finite("delay", delay, -0.1, 10)
        self._sink = sink
        self._partner: Partner | None = None
        self._restarts = Restarts()
        # The latest message so far: its second in the session, and in the system's time.
        self._latest = (-math.inf, -math.inf)
        # Held to send, and to change the process that is sent to.
        self._sending = threading.RLock()
        self._is_closed = self._is_given_up = self._shares_latency = False
        if not active.rendering():
            self._partner, answer = start_partner(outlet.__name__, sink, self._received)
            self.name, self._shares_latency = answer
        try:
            self._session = active.current()
        except BaseException:
            self._let_go()
            raise
        self._session.attachments.append(self)

    def close(self) -> None:
        """Let go of the port, once what was due has been sent."""
        session = self._session
        if self in session.attachments:
            session.attachments.remove(self)
            if isinstance(session, LiveSession) and not session.closed:
                session._dispatcher.dispatch(hurry=True)
        self._let_go()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if not host.get():
            self.close()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}{', closed' * (not self._is_open)}>"

    @property
    def _is_open(self) -> bool:
        return not (self._is_closed or self._is_given_up)

    def _stopped(self) -> None:
        """`sc.stop` has dropped what was scheduled."""

    def _let_go(self) -> None:
        with self._sending:
            self._is_closed = True
            partner, self._partner = self._partner, None
        if partner:
            partner.close()

    def _received(self, item: Any) -> None:
        if item is GONE and (dead := self._partner):
            dead.close()
            self._restart()

    def _restart(self) -> None:
        """If that fails it goes quiet, since an error would stop the loops that play it."""
        try:
            self._restarts.count_one()
            fresh, _ = start_partner(outlet.__name__, self._sink_again(), self._received)
        except ToolkitError as error:
            self._partner, self._is_given_up = None, True
            return log.error("%s sends no more, until it is opened again. %s", self.name, error)
        with self._sending:
            if is_wanted := not self._is_closed:
                self._partner = fresh
                self._make_up(fresh)
        if not is_wanted:
            return fresh.close()
        log.warning("The process for %s ended, and has been started again", self.name)

    def _sink_again(self) -> Sink:
        return self._sink

    def _make_up(self, partner: Partner) -> None:
        """Send a new process what must not be lost with the old one."""

    def _submit(self, action: Any, *arguments: Any) -> None:
        if self._is_closed:
            raise DeviceError(
                f"{self.name} has been closed, as it is when its session ends. Open it again"
            )
        self._session.submit(None, action, *arguments)

    def _emit_if_heard(self, moment: Moment, data: bytes) -> None:
        if moment.is_heard(obeys_mute=False):
            self._emit(data)

    def _emit(self, data: bytes, seconds: float | None = None) -> None:
        """From inside an action."""
        session = self._session
        if isinstance(session, LiveSession):
            seconds = session.time if seconds is None else seconds
            at = session._server_clock.to_steady(seconds, is_heard=not self._shares_latency)
            # The two clocks slip when the sound drops out, which must not change the order.
            if seconds >= self._latest[0]:
                at = max(at, self._latest[1])
                self._latest = (seconds, at)
            with self._sending:
                self._hand_over(at + self.delay, data)

    def _hand_over(self, at: float, data: bytes) -> None:
        if self._partner:
            self._partner.send((at, data))
