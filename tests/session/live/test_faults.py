"""An unexpected exception in one of a live session's threads."""

import os
import signal

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ServerError
from supercollider_toolkit.session.live import recovery
from supercollider_toolkit.session.live.clock import ServerClock
from supercollider_toolkit.session.live.dispatch import Dispatcher
from supercollider_toolkit.session.live.scheduler import LiveLoopScheduler
from supercollider_toolkit.session.nodes.paging import Pager

from ...support.servers import synths_playing, wait_until
from ...support.sounds import tone
from .test_recovery import jack  # noqa: F401


@pytest.mark.parametrize(
    ("thread", "kind", "method"),
    [
        ("dispatch", Dispatcher, "_run_timeline"),
        ("monitor", Pager, "fill"),
        ("clock", ServerClock, "_probe"),
        ("loops", LiveLoopScheduler, "_earliest"),
    ],
)
def test_it_is_logged_and_the_thread_goes_on(live, monkeypatch, caplog, thread, kind, method):
    usual, calls, notes = getattr(kind, method), [], []

    def failing_once(self):
        calls.append(None)
        if len(calls) == 1:
            raise KeyError("planted")
        return usual(self)

    monkeypatch.setattr(kind, method, failing_once)

    @sc.loop(quant=0)
    def drone():
        notes.append(tone())
        yield 1000

    # Nothing here hurries the dispatcher, so only its own thread can have sent the note.
    wait_until(lambda: len(calls) > 2 and notes and notes[0].id in live.tree.nodes)
    wait_until(lambda: synths_playing() == 2)  # with the loop's channel strip
    assert caplog.messages == [f"The thread 'sctk {thread}' failed, and goes on"]
    assert "KeyError: 'planted'" in caplog.text


def test_if_recovery_fails_the_session_ends_with_a_message(live, monkeypatch, caplog):
    monkeypatch.setattr(recovery.servers, "start_again", lambda dead: {}["planted"])
    held = tone()
    os.kill(live.pid, signal.SIGKILL)
    wait_until(lambda: live.closed)
    assert "KeyError: 'planted'" in caplog.text
    with pytest.raises(ServerError, match=r"failed: KeyError\('planted'\)"):
        held.release()
