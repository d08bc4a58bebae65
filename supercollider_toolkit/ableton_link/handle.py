"""`sc.link`, and what it returns."""

from collections.abc import Hashable

from ..errors import UsageError, finite
from ..runtime.handles import Handle, handle_for
from ..session import active
from ..session.live.session import LiveSession
from .idleness import PHRASE_SECONDS
from .membership import Membership, Outsider, check_installed, membership_of


class Link(Handle[Outsider]):
    """The session's part in Ableton Link."""

    @property
    def peers(self) -> int:
        """How many other programs share the tempo now."""
        return self._impl.peers

    @property
    def is_on(self) -> bool:
        return self._impl.is_on

    @property
    def is_playing(self) -> bool:
        """Whether the shared transport has been started."""
        return self._impl.is_playing

    def start(self) -> None:
        """Start the peers, and the loops that a stop has stopped, on the next bar line."""
        self._impl.start()

    def stop(self) -> None:
        """Stop the peers and the loops."""
        self._impl.stop()


def link(on: bool = True, *, transport: bool | None = None, latency: float | None = None) -> Link:
    """Join Ableton Link, and share the tempo and the bars with its peers. `on=False` leaves.

    With `transport`, start and stop are shared too. `latency` is the seconds of output latency that
    the system does not report: everything is played that much earlier. Call it again to change
    either; the other stays. It needs the extra `link`. Live only.

    >>> band = link()
    >>> band.peers
    2
    """
    if not _is_yes_or_no(on):
        raise UsageError(f"on must be True or False, not {on!r}. Set the tempo with sc.bpm")
    if not (transport is None or _is_yes_or_no(transport)):
        raise UsageError(f"transport must be True or False, not {transport!r}")
    latency = None if latency is None else finite("latency", latency, -1, 1)
    if on and not active.rendering():
        check_installed()
    session = active.current() if on else active.existing()
    if not isinstance(session, LiveSession):
        if session and on:
            session.timeline.warn("A render cannot hear Link's peers, so it keeps its own tempo")
        return Link(Outsider())
    with session.lock:
        membership = membership_of(session) or Membership(session)
    if on:
        may_wait = not _is_keeping_time(session)
        membership.join(transport, latency)
        if may_wait:
            membership.wait_until_joined()
    else:
        membership.leave()
    return handle_for(Link, membership)


def _is_yes_or_no(value: object) -> bool:
    return isinstance(value, Hashable) and value in (True, False)


def _is_keeping_time(session: LiveSession) -> bool:
    """Whether the caller has notes to play next, which a wait would make late."""
    time = session.logical_time
    has_played = session.timeline.horizon > session.clock() - PHRASE_SECONDS
    return bool(time.cursor()) or (time.has_own_time() and has_played)
