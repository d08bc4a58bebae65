"""No wait is without an end, whenever the server dies or freezes."""

import itertools
import os
import shlex
import signal
import sys

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.engine.connection import Connection
from supercollider_toolkit.errors import EngineError, ServerError
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session import lifecycle
from supercollider_toolkit.session.live import clock, recovery
from supercollider_toolkit.session.live.loading.synthdefs import SynthDefLoader
from supercollider_toolkit.session.live.master import Master
from supercollider_toolkit.session.live.resources import LiveResources
from supercollider_toolkit.session.live.ring_recorder import RingRecorder

from ...support.needs import program
from ...support.servers import (
    booted,
    in_time,
    is_gone,
    joined,
    kill_server,
    plain_scsynth,
    synths_playing,
    wait_until,
)
from ...support.sounds import click, tone
from .test_recovery import jack  # noqa: F401

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="they send signals"),
    pytest.mark.usefixtures("jack"),
]


@pytest.fixture(autouse=True)
def _never_hanging():
    with in_time():
        yield


@pytest.fixture
def strike(monkeypatch):
    """Have the newest server signalled just before a function's next calls. Lists those it hit."""
    started, struck, make = [], [], lifecycle.servers.Server

    def noted(*arguments):
        started.append(make(*arguments))
        return started[-1]

    def arrange(owner, name, times=1, number=signal.SIGKILL):
        usual, calls = getattr(owner, name), itertools.count()

        def striking(*arguments, **options):
            if next(calls) < times:
                struck.append(started[-1].pid)
                os.kill(struck[-1], number)
                wait_until(lambda: number != signal.SIGKILL or is_gone(struck[-1]))
            return usual(*arguments, **options)

        monkeypatch.setattr(owner, name, striking)
        return struck

    monkeypatch.setattr(lifecycle.servers, "Server", noted)
    return arrange


def assert_it_plays():
    tone()
    wait_until(lambda: synths_playing() == 1)


@pytest.mark.parametrize(
    "moment",
    [
        (lifecycle.servers.Server, "wait_until_ready"),
        (lifecycle, "log_in"),
        (lifecycle, "load_ramp"),
        (Master, "build"),
        (clock.ServerClock, "_await"),
        (clock.ServerClock, "start"),
    ],
    ids=lambda moment: moment[1],
)
def test_a_boot_outlasts_a_death_at_any_step(strike, moment, caplog):
    struck = strike(*moment)
    with booted("system") as session:
        assert_it_plays()
        assert len(struck) == 1
        assert session.pid not in struck
    assert "far behind" not in caplog.text


def test_a_server_that_dies_at_every_boot_is_an_error(strike):
    struck = strike(lifecycle, "load_ramp", times=100)
    with pytest.raises(EngineError, match=r"died just after starting, 4 times.*status -9"):
        sc.boot("system")
    assert len(struck) == 4


def test_a_server_that_freezes_as_it_boots_is_an_error_and_is_ended(strike, monkeypatch):
    def impatient(*arguments):
        connection = Connection(*arguments)
        connection.patience = 1
        return connection

    monkeypatch.setattr(lifecycle, "Connection", impatient)
    struck = strike(Master, "build", number=signal.SIGSTOP)
    with pytest.raises(ServerError, match="No scsynth answers"):
        sc.boot("system")
    assert is_gone(*struck)


def test_a_load_that_kills_every_server_raises_and_the_session_lives(strike):
    with booted("system"):
        struck = strike(SynthDefLoader, "install", times=3)
        with pytest.raises(ServerError, match="died 3 times in a row"):
            click()
        assert len(set(struck)) == 3
        assert_it_plays()


def test_a_recording_that_is_begun_as_the_server_dies_goes_on(strike, tmp_path):
    with booted("system"):
        strike(RingRecorder, "start")
        with sc.record(tmp_path / "set.wav") as gig:
            tone()
            wait_until(lambda: gig.seconds and sc.Audio.load(gig.path).samples.max() > 0.1)


def test_a_death_in_the_middle_of_a_restart_is_mended_too(strike):
    with booted("system") as session:
        sc.sample(np.zeros(100))(loop=1)
        sc.status()
        struck = strike(LiveResources, "load_again")
        kill_server(session)
        wait_until(lambda: synths_playing() == 1)
        assert len(struck) == 1
        assert session.pid not in struck


def test_restarts_that_all_fail_end_the_session_however_slow_they_are(strike, monkeypatch, caplog):
    monkeypatch.setattr(recovery, "_WITHIN_SECONDS", 0)
    with booted("system") as session:
        struck = strike(LiveResources, "load_again", times=100)
        kill_server(session)
        assert len(struck) == 3
    assert "3 restarts in a row have failed" in caplog.text


def test_a_frozen_server_is_replaced_although_its_socket_is_full(live, monkeypatch):
    """The clock's probes then cannot be sent, so they cannot be counted."""
    monkeypatch.setattr(clock, "_HUNG", 6)
    frozen, connection = live.pid, live.access.connection
    connection.patience = 1000
    os.kill(frozen, signal.SIGSTOP)
    with pytest.raises(ServerError, match="stopped answering"):  # noqa: PT012
        while True:
            connection.send([bytes(4000)])
    assert_it_plays()
    assert is_gone(frozen)


def test_a_load_outlasts_a_frozen_server(live, monkeypatch):
    monkeypatch.setattr(clock, "_HUNG_WHILE_LOADING", 6)
    os.kill(live.pid, signal.SIGSTOP)
    assert_it_plays()


def test_a_death_is_noticed_although_another_program_holds_its_output(tmp_path, monkeypatch):
    """As a JACK server does that scsynth has started."""
    script, held = tmp_path / "scsynth", tmp_path / "held"
    held.touch()
    holder = f"while [ -e {shlex.quote(str(held))} ]; do sleep 0.1; done"
    script.write_text(f'#!/bin/sh\n[ "$1" = -v ] || ({holder}) &\nexec {program("scsynth")} "$@"\n')
    script.chmod(0o755)
    monkeypatch.setenv("SCTK_SCSYNTH", str(script))
    try:
        with booted("system") as session:
            kill_server(session)
            assert_it_plays()
    finally:
        held.unlink()


def test_quitting_a_frozen_server_ends_it_and_the_recording(live, tmp_path):
    gig = sc.record(tmp_path / "set.wav")
    wait_until(lambda: gig.seconds)
    os.kill(live.pid, signal.SIGSTOP)
    sc.quit()
    assert is_gone(live.pid)
    assert "stopped" in repr(impl(gig))


def test_a_joined_server_that_was_frozen_as_we_left_is_cleared_when_it_wakes():
    with plain_scsynth("-l", "2") as other, joined(other.port):
        assert_it_plays()
        os.kill(other.pid, signal.SIGSTOP)
        try:
            sc.quit()
        finally:
            os.kill(other.pid, signal.SIGCONT)
        wait_until(lambda: other.counts()["synths"] == 0)
