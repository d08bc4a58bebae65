"""Starting, joining and leaving servers."""

import atexit
import os
import sys
import threading
from contextlib import ExitStack, suppress
from typing import Any

from ..engine import server as servers
from ..engine.connection import Connection
from ..engine.locate import LOOPBACK
from ..engine.options import ServerOptions
from ..errors import EngineError, ServerError, finite, log, whole
from ..runtime.handles import handle_for, impl
from . import active
from .core.script_run import script_run
from .handle import Session
from .live.access import DYING_SECONDS
from .live.login import log_in
from .live.session import LiveSession
from .nodes.ramps import load_ramp

_LOOKAHEAD = 0.2
_JOIN_PATIENCE = 3.0
_BOOT_TRIES = 4

_booting = threading.Lock()


class _DiedError(Exception):
    """A server of ours died before its session had begun."""


def boot(engine: str = "auto", *, lookahead: float = _LOOKAHEAD, **options: Any) -> Session:
    """Start a server on a free loopback port, and make its session the current one.

    `engine` is "auto", "system", "bundled" or "supernova". `lookahead` is how many seconds early
    timed notes are sent. The options include `device`, `inputs`, `outputs` and `sample_rate`.
    Called again with the same arguments, it returns the session that is already running.
    """
    wanted = (engine, ServerOptions.checked(options), finite("lookahead", lookahead, 0.08, 10))
    if session := active.rendering():
        return handle_for(Session, session)
    with _booting:
        last = next(reversed(_live_sessions()), None)
        if last and (last.booted_with == wanted or (script_run.get() and _will_do(last, wanted))):
            return handle_for(Session, last)
        started = _start(*wanted, inputs_are_optional="inputs" not in options)
        started.booted_with = wanted
        if last and script_run.get():
            last.quit()
        return handle_for(Session, started)


def _start(
    engine: str, options: ServerOptions, lookahead: float, inputs_are_optional: bool
) -> LiveSession:
    """Start a server and its session, again if it dies or loses its sound device meanwhile."""
    for _ in range(_BOOT_TRIES):
        server = servers.start(engine, options, inputs_are_optional)
        with suppress(_DiedError):
            return _open(LOOPBACK, server.port, server, lookahead)
    if server.has_lost_its_device:
        raise EngineError(
            "scsynth keeps losing its sound device. Try a larger hardware_buffer, or inputs=0"
        )
    words = None if server.exit_status == servers.KILLED else server.last_words()
    raise EngineError(
        f"scsynth died just after starting, {_BOOT_TRIES} times in a row, the last with exit "
        f"status {server.exit_status}.{f' Its last words: {words}' if words else ''}"
    )


def _will_do(session: LiveSession, wanted: tuple[str, ServerOptions, float]) -> bool:
    """Whether a piece asks for nothing that the running server lacks."""
    if wanted[0] not in ("auto", session.access.server and session.access.server.engine.kind):
        return False
    return wanted[1:] in ((ServerOptions(), _LOOKAHEAD), (session.booted_with or ())[1:])


def connect(host: str = LOOPBACK, port: int = 57110, *, lookahead: float = _LOOKAHEAD) -> Session:
    """Join a running scsynth or supernova, without disturbing its other clients."""
    port, lookahead = whole("port", port, 1, 65_535), finite("lookahead", lookahead, 0.08, 10)
    if session := active.rendering():
        return handle_for(Session, session)
    with _booting:
        last = next(reversed(_live_sessions()), None)
        if last and not last.access.server and last.access.connection.name == f"{host}:{port}":
            if script_run.get():
                return handle_for(Session, last)
            last.quit()  # or each run of a notebook's first cell would use up a login
        return handle_for(Session, _open(host, port, None, lookahead))


def quit() -> None:
    """End the current session. A server that it started stops; a joined one plays on."""
    if (session := active.existing()) and not script_run.get():
        session.quit()


def _open(host: str, port: int, server: servers.Server | None, lookahead: float) -> LiveSession:
    with ExitStack() as undo:
        if server:
            undo.callback(server.stop)
        connection = Connection(host, port)
        undo.callback(connection.close, "The session did not begin")
        if not server:
            usual, connection.patience = connection.patience, _JOIN_PATIENCE
            connection.sync()
            connection.patience = usual
        try:
            login = log_in(connection, server.options if server else None)
            session = LiveSession(connection, login, server, lookahead)
            undo.callback(session.abandon)
            load_ramp(session.resources)
            session.begin()
        except ServerError:
            if server and server.has_exited(DYING_SECONDS):
                raise _DiedError from None
            raise
        if server:
            servers.put_audio_first(server.pid)
        undo.pop_all()
    before = _live_sessions()
    active.live_sessions.append(session)
    _watch_ipython()
    for listener in active.on_new_session if before else ():
        listener(session, before[-1])
    return session


def _live_sessions() -> list[LiveSession]:
    return [each for each in active.live_sessions if isinstance(each, LiveSession)]


def _watch_ipython() -> None:
    ipython = sys.modules.get("IPython")
    if ipython and (shell := ipython.get_ipython()):
        shell.events.register("pre_run_cell", _new_cell)


def _new_cell(*_: object) -> None:
    """Keep a new cell from carrying on the phrase that the last one slept through."""
    for session in _live_sessions():
        session.logical_time.end_phrase()


@atexit.register
def quit_all() -> None:
    is_a_script = not ({"ps1", "last_value"} & vars(sys).keys() or LiveSession.is_at_a_prompt)
    if is_a_script and any(each.is_yet_to_be_heard() for each in _live_sessions()):
        log.warning(
            "The script ended before its music was heard. End it with sc.sleep(beats), or with "
            "sc.wait() to keep its loops and controllers playing"
        )
    while active.live_sessions:
        active.live_sessions[-1].quit()


active.boot_default = lambda: impl(boot())

if sys.platform != "win32":
    # A forked child has none of the sessions' threads, and must not end its parent's server.
    os.register_at_fork(after_in_child=active.live_sessions.clear)
