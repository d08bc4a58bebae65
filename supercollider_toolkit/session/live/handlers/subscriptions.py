"""Which of the user's handlers each of the server's replies is for."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from fnmatch import fnmatchcase
from typing import Any

from ....engine.connection import Reply
from ....errors import warn_each_time
from ....graph.scsyndef import Graph
from ... import active
from ...base import BaseSession
from ...core.handlers import SubscriptionImpl, is_version, with_slash
from ...core.logical_time import LoopIteration
from ...core.script_run import ScriptRun, script_run
from ...nodes.synth import SynthNode
from ..access import ServerAccess
from ..logical_time import LiveLogicalTime
from .calls import Call
from .cells import CellRun, callers_cell
from .event_loops import EventLoop, callers_event_loop
from .queue import Delivery, DeliveryQueue

# A handler that is added this soon after its synth's start gets what that has sent so far.
_EARLY_SECONDS = 0.5
# A synth counts as ended a look-ahead before it is, and its last replies come later still.
_LINGER_SECONDS = 2.0
_NOTICES = frozenset({"/n_go", "/n_end", "/n_on", "/n_off", "/n_move"})
# The server's own messages that begin with two integers, as a synth's do.
_NOT_FROM_SYNTHS = frozenset(
    "/n_info /n_set /n_setn /b_info /b_set /b_setn /c_setn /status.reply /g_queryTree.reply".split()
)


@dataclass
class _Entry:
    """A subscription, and where it was made."""

    subscription: SubscriptionImpl
    author: ScriptRun | None
    cell: CellRun | None
    iteration: LoopIteration | None
    event_loop: EventLoop | None

    def is_replaced_by(self, new: "_Entry") -> bool:
        """Whether the new one is the same call, made again by a cell or by a loop."""
        if self.subscription.address != new.subscription.address:
            return False
        if self.cell and new.cell and self.cell != new.cell and self.cell.cell == new.cell.cell:
            return True
        old_function, function = self.subscription.function, new.subscription.function
        if is_version(old_function, function):
            return True
        code = getattr(function, "__code__", None)
        if code is None or code is not getattr(old_function, "__code__", None):
            return False
        if self.iteration and new.iteration and self.iteration is not new.iteration:
            return self.iteration.loop_name == new.iteration.loop_name
        # With nothing bound to it, the same code does the same.
        bound = ("__closure__", "__defaults__", "__kwdefaults__", "__self__")
        return all(getattr(function, name, None) is None for name in bound)


class Subscriptions:
    """Hears every reply in the connection's thread, and queues it for its handlers."""

    def __init__(self, session: BaseSession, access: ServerAccess, time: LiveLogicalTime) -> None:
        self._session, self._access = session, access
        self._queue = DeliveryQueue(session, access, time)
        self._lock = threading.Lock()
        # By synth, and under None those of `sc.on`.
        self._entries: dict[SynthNode | None, list[_Entry]] = {}
        # The node that speaks for each of those synths. The tree forgets one a look-ahead early.
        self._synths: dict[int, SynthNode] = {}
        self._ended: dict[SynthNode, float] = {}
        # What each node has sent lately, in two generations.
        self._recent: list[dict[int, list[Reply]]] = [{}, {}]
        self._stopped: frozenset[int] = frozenset()
        self._turned_at = 0.0
        self._drops: int | None = None
        access.connection.on_every = self._heard
        session.timeline.on_stop.insert(0, self._stopping)

    def add(self, subscription: SubscriptionImpl) -> None:
        session, access, synth = self._session, self._access, subscription.synth
        access.check_open()
        self._warn_if_unheard(subscription)
        iteration = session.logical_time.iteration()
        new = _Entry(
            subscription, script_run.get(), callers_cell(), iteration, callers_event_loop()
        )
        self._queue.start()
        access.connection.hears_starts |= fnmatchcase("/n_go", subscription.address)
        with self._lock:
            if self not in active.controllers:
                active.controllers.append(self)
                self._drops = access.connection.drops()
            entries = self._entries.setdefault(synth, [])
            replaced = [each for each in entries if each.is_replaced_by(new)]
            for each in replaced:
                each.subscription.is_removed = True
            entries.append(new)
            if synth and len(entries) == 1:
                self._synths[synth.id] = synth
            if synth and not replaced and session.clock() < synth.started_at + _EARLY_SECONDS:
                for generation in self._recent:
                    for reply in generation.get(synth.id, ()):
                        self._offer_to_synth(new, reply, synth.id)

    def tidy(self, lookahead: float) -> None:
        """Forget what is over, and tell of replies that were lost. Call it now and then."""
        now = time.monotonic()
        if now < self._turned_at + _EARLY_SECONDS:
            return
        self._turned_at = now
        long_ago = now - _LINGER_SECONDS - lookahead
        with self._lock:
            self._recent = [self._recent[1], {}]
            for synth, entries in list(self._entries.items()):
                entries[:] = [each for each in entries if not each.subscription.is_removed]
                ended = self._ended.setdefault(synth, now) if synth and synth.has_ended else now
                if ended < long_ago or not entries:
                    del self._entries[synth]
            self._synths = {n: each for n, each in self._synths.items() if each in self._entries}
            self._ended = {each: at for each, at in self._ended.items() if each in self._entries}
        if self._entries:
            before, self._drops = self._drops, self._access.connection.drops()
            if before is not None and self._drops is not None and self._drops > before:
                self._access.report(
                    "Some of the server's replies were lost: Python was held up for longer than "
                    "the socket's buffer lasts. A larger net.core.rmem_max makes that last longer"
                )

    # As an open controller

    def keeps_alive(self, session: BaseSession | None) -> bool:
        return session is self._session and any(
            not (each.subscription.is_removed or (synth and synth.has_ended))
            for synth, entries in list(self._entries.items())
            for each in entries
        )

    def undo_earlier_runs(self, current: ScriptRun) -> None:
        with self._lock:
            for entries in self._entries.values():
                for each in entries:
                    each.subscription.is_removed |= each.author not in (None, current)

    def close(self) -> None:
        with self._lock:
            self._entries.clear()
            self._synths.clear()
            if self in active.controllers:
                active.controllers.remove(self)

    def _heard(self, reply: Reply) -> None:
        address, values = reply = Reply(with_slash(reply.address), reply.values)
        is_from_a_node = len(values) > 1 and type(values[0]) is type(values[1]) is int
        node = values[0] if is_from_a_node and address not in _NOT_FROM_SYNTHS else None
        is_notice = address in _NOTICES
        with self._lock:
            if node is not None:
                if node in self._stopped and not is_notice:
                    return
                self._recent[1].setdefault(node, []).append(reply)
                if synth := self._synths.get(node) or self._swapped_in(node):
                    for entry in self._entries.get(synth, ()):
                        self._offer_to_synth(entry, reply, node)
            for entry in self._entries.get(None, ()):
                wanted = entry.subscription.address
                if wanted == address or fnmatchcase(address, wanted):
                    self._put(entry, (address, *values), None if is_notice else node)

    def _swapped_in(self, node: int) -> SynthNode | None:
        """The synth that has this new node. The one that it fades from is heard no more."""
        synth = self._session.tree.nodes.get(node)
        if not (isinstance(synth, SynthNode) and synth in self._entries):
            return None
        self._synths = {n: each for n, each in self._synths.items() if each is not synth}
        self._synths[node] = synth
        return synth

    def _offer_to_synth(self, entry: _Entry, reply: Reply, node: int) -> None:
        if reply.address == entry.subscription.address:
            if reply.address not in _NOTICES:
                self._put(entry, tuple(reply.values[2:]), node)
            elif node == entry.subscription.synth.id:
                self._put(entry, (), None)

    def _put(self, entry: _Entry, arguments: tuple[Any, ...], node: int | None) -> None:
        if not entry.subscription.is_removed:
            call = Call(entry.subscription.function, arguments, entry.event_loop)
            self._queue.put(Delivery(entry.subscription, call, node, time.monotonic()))

    def _stopping(self) -> None:
        """Hear no more from what is stopped: its handlers would go on playing. An action."""
        with self._lock:
            started = (node for node, synth in self._synths.items() if not synth.is_waiting)
            if nodes := frozenset((*self._session.tree.nodes, *started)):
                self._stopped = nodes
                self._queue.drop(nodes)

    def _warn_if_unheard(self, subscription: SubscriptionImpl) -> None:
        synth, address = subscription.synth, subscription.address
        if not self._access.login.is_notified:
            warn_each_time(
                "This session has no login, so the server tells it nothing that synths send. Boot "
                "the server with more logins (in sclang: s.options.maxLogins = 4)"
            )
        elif synth and address not in (sent := set(_addresses(synth.graph))):
            for near in get_close_matches(address, sent, 1, 0.7):
                self._access.report(
                    f"{synth.desc.name} sends nothing at {address!r}. Did you mean {near!r}?"
                )


def _addresses(graph: Graph) -> Iterator[str]:
    """Those of its SendReplys, whose inputs are a trigger, an id, a length and the letters."""
    for unit in graph.units:
        if unit.name == "SendTrig":
            yield "/tr"
        elif unit.name == "SendReply" and isinstance(length := unit.inputs[2], float):
            letters = (each for each in unit.inputs[3 : 3 + int(length)] if isinstance(each, float))
            yield with_slash(bytes(int(each) % 256 for each in letters).decode(errors="replace"))
