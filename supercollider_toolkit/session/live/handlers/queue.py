"""The threads that call the handlers of replies."""

import threading
import time
from collections import deque
from collections.abc import Container
from functools import partial
from typing import NamedTuple

from ....runtime.threads import BackgroundThread
from ... import active
from ...base import BaseSession
from ...core.handlers import SubscriptionImpl
from ..access import ServerAccess
from ..logical_time import LiveLogicalTime
from .calls import Call, Caller

_PATIENCE_SECONDS = 0.01
_IDLE_SECONDS = 0.5
# Fewer may be asleep than there may be in all, so that those can be passed.
_MOST_ASLEEP, _MOST_THREADS = 64, 256
_MOST_WAITING = 100_000


class Delivery(NamedTuple):
    """A reply for one handler. `node` is the synth that sent it, if one did."""

    subscription: SubscriptionImpl
    call: Call
    node: int | None
    arrived: float


class DeliveryQueue:
    """One thread, the leader, calls all handlers in the order of their replies.

    If replies wait too long, the handler that is running keeps that thread, with its own later
    replies, and a new leader goes on. So a handler's calls never overlap, unless one sleeps.
    """

    def __init__(self, session: BaseSession, access: ServerAccess, time: LiveLogicalTime) -> None:
        self._session, self._access, self._time = session, access, time
        self._caller = Caller(session)
        self._waiting: deque[Delivery] = deque()
        # For each handler that is running, what waits for it alone.
        self._backlogs: dict[SubscriptionImpl, deque[Delivery]] = {}
        self._lock = threading.Lock()
        self._for_leader, self._for_watcher = threading.Event(), threading.Event()
        self._leader: BackgroundThread | None = None
        self._is_leader_busy = False
        self._threads = 0

    def start(self) -> None:
        with self._lock:
            if not self._leader:
                self._start_leader()
                BackgroundThread("reply watch", self._watch).start()

    def put(self, delivery: Delivery) -> None:
        self._waiting.append(delivery)
        if not self._for_leader.is_set():
            self._for_leader.set()
        if not self._for_watcher.is_set():
            self._for_watcher.set()

    def drop(self, nodes: Container[int]) -> None:
        """Forget what these synths have sent. Nothing may be `put` meanwhile."""
        with self._lock:
            for queue in (self._waiting, *self._backlogs.values()):
                kept = [each for each in queue if each.node not in nodes]
                queue.clear()
                queue.extend(kept)

    def _start_leader(self) -> None:
        self._leader = BackgroundThread("reply handlers", self._serve)
        self._is_leader_busy = False
        self._threads += 1
        self._leader.start()

    def _watch(self) -> None:
        while not self._session.closed:
            self._for_watcher.clear()
            if not self._waiting:
                self._for_watcher.wait(_IDLE_SECONDS)
            time.sleep(_PATIENCE_SECONDS / 2)
            with self._lock:
                long_ago = time.monotonic() - _PATIENCE_SECONDS
                is_late = self._waiting and self._waiting[0].arrived < long_ago
                if is_late and self._is_leader_busy and self._threads < _MOST_THREADS:
                    self._start_leader()

    def _serve(self) -> None:
        active.pin(self._session)
        me = threading.current_thread()
        while self._leader is me and not self._session.closed:
            self._for_leader.clear()
            if subscription := self._take(me):
                self._work_through(subscription, me)
            elif self._leader is me:
                self._for_leader.wait(_IDLE_SECONDS)
        with self._lock:
            self._threads -= 1

    def _take(self, me: object) -> SubscriptionImpl | None:
        """Sort what waits into backlogs, up to the first whose handler is free, and return that."""
        with self._lock:
            while self._leader is me and self._waiting:
                delivery = self._waiting.popleft()
                new: deque[Delivery] = deque()
                backlog = self._backlogs.setdefault(delivery.subscription, new)
                backlog.append(delivery)
                if backlog is new:
                    self._is_leader_busy = True
                    return delivery.subscription
                if len(backlog) > _MOST_WAITING:
                    self._fall_behind(backlog)
            return None

    def _work_through(self, subscription: SubscriptionImpl, me: object) -> None:
        thread, backlog = self._time.thread, self._backlogs[subscription]
        thread.before_sleep = partial(self._step_aside, subscription)
        while True:
            with self._lock:
                if not backlog or subscription.is_removed or self._session.closed:
                    if self._backlogs.get(subscription) is backlog:
                        del self._backlogs[subscription]
                    if self._leader is me:
                        self._is_leader_busy = False
                    return
                call = backlog.popleft().call
            self._caller.call_now(call)
            self._caller.call_now(Call(self._time.end_handler, (not (backlog or self._waiting),)))

    def _step_aside(self, subscription: SubscriptionImpl) -> None:
        """A handler is about to sleep through some beats, so let its next call begin."""
        with self._lock:
            if self._threads < _MOST_ASLEEP:
                self._time.thread.before_sleep = None
                backlog = self._backlogs.pop(subscription)
                self._waiting.extendleft(reversed(backlog))
                backlog.clear()
                if self._leader is threading.current_thread():
                    self._start_leader()
                self._for_leader.set()
                self._for_watcher.set()

    def _fall_behind(self, backlog: deque[Delivery]) -> None:
        dropped = backlog.popleft().subscription
        self._access.report(
            f"The handler of {dropped.address} is {_MOST_WAITING:,} replies behind, so the oldest "
            "are dropped. Make it quicker, or send fewer"
        )
