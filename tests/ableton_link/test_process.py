"""Link's process, and what it outlives."""

import os
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.ableton_link import peer
from supercollider_toolkit.notebook.overview import overview
from supercollider_toolkit.notebook.reloading.reloader import Reloader
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session import active

from ..support.band import check_isolated, in_phase, metronome, player, wait_for_beats
from ..support.servers import booted, is_gone, kill_server, mortal_jack, running, wait_until


def pid_of(band):
    worker = impl(band)._worker
    return worker and worker.process.pid


def test_joining_twice_is_joining_once_and_playing_shows_the_peers(session, other):
    assert "Link" not in overview({})
    pid = pid_of(band := sc.link())
    assert sc.link() is band
    assert pid_of(band) == pid
    sc.link(transport=True)
    sc.link(latency=0.02)
    assert sc.link().peers == 1
    assert (impl(band)._transport, impl(band)._extra_latency) == (True, 0.02)
    with player(100):
        wait_until(lambda: "Link: 2 peers" in overview({}))
        assert overview({}).startswith("240 bpm")
    sc.link(False)
    assert is_gone(pid)
    assert "Link" not in overview({})
    other.bpm = 150
    assert sc.link() is band
    wait_until(lambda: sc.bpm() == 150)
    pid = pid_of(band)
    sc.quit()
    assert is_gone(pid)
    assert repr(band) == "<Link, off>"
    assert impl(band) not in active.controllers


def test_a_server_that_is_booted_later_takes_link_over_unless_music_needs_it(
    session, other, caplog
):
    band = sc.link(transport=True)
    with booted("system", lookahead=0.3) as second:
        wait_until(lambda: sc.bpm() == 240 and in_phase(second, other))
        assert sc.link() is band
        assert repr(band) == "<Link, 1 peer, stopped>"
        assert session.timeline.shared_tempo is None
        assert "Link" not in caplog.text
        metronome()
        with booted("system", lookahead=0.4):
            assert "Link stays with the earlier session" in caplog.text
            assert impl(band) in second.attachments
            assert band.is_on


def test_a_loop_that_joins_is_not_kept_waiting(session):
    passes = []

    @sc.loop
    def joins():
        passes.append(impl(sc.link())._has_joined.is_set())
        yield 1 / 8

    wait_until(lambda: any(passes))
    assert not passes[0]


def test_an_extra_that_will_not_load_is_reported(session, tmp_path, monkeypatch):
    (tmp_path / "_link.py").write_text("raise ImportError('wrong architecture')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(sc.errors.DeviceError, match="Link did not start: wrong architecture"):
        sc.link()
    assert not sc.link(False).is_on


def test_the_music_outlives_the_process(session, other, caplog):
    band = sc.link()
    beats = metronome()
    for bpm in (250, 260, 270):
        os.kill(dead := pid_of(band), signal.SIGKILL)
        other.bpm = bpm
        wait_until(lambda: pid_of(band) != dead and sc.bpm() == bpm)  # noqa: B023
    wait_until(lambda: in_phase(session, other))
    os.kill(pid_of(band), signal.SIGKILL)
    wait_until(lambda: "Link is off until sc.link() is called again" in caplog.text)
    assert caplog.text.count("has been started again") == 3
    assert not band.is_on
    wait_for_beats(beats, 2)
    assert beats == [beats[0] + count for count in range(len(beats))]
    assert sc.bpm() == 270


def test_it_ends_with_a_python_that_is_killed_which_never_imports_link(jack, other):
    script = (
        "import sys, supercollider_toolkit as sc; band = sc.link()\n"
        "print(band._impl._worker.process.pid, '_link' in sys.modules, flush=True); input()"
    )
    check_isolated()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with running([sys.executable, "-c", script], **pipes) as python, python.stdout, python.stdin:
        pid, is_imported = python.stdout.readline().split()
        python.kill()
    assert is_imported == b"False"
    wait_until(lambda: is_gone(int(pid)) and other.link.numPeers() == 0)


def test_a_restarted_server_comes_back_in_phase(other):
    with mortal_jack(), booted("system") as session:
        band = sc.link()
        beats = metronome()
        kill_server(session)
        other.bpm = 300
        other.put_out_of_phase(session, 0.7)
        wait_for_beats(beats, 2)
        wait_until(lambda: sc.bpm() == 300 and in_phase(session, other))
        assert band.peers == 1


def test_after_a_suspend_it_joins_anew(other, monkeypatch):
    made = []

    def make_link(bpm):
        check_isolated()
        made.append(bpm)
        return type(other.link)(bpm)

    ours = peer.Peer(make_link, 90, SimpleNamespace(send=lambda _: None))
    try:
        wait_until(lambda: ours._poll().bpm == 240)
        later = SimpleNamespace(perf_counter=time.perf_counter, time=lambda: time.time() + 600)
        monkeypatch.setattr(peer, "time", later)
        wait_until(lambda: ours._poll().peers == 1 and len(made) > 1)
        assert made == [90, 240]
        assert ours._poll().to_system == pytest.approx(later.time() - time.perf_counter(), abs=1)
    finally:
        ours._link.enabled = False


def test_a_piece_that_drops_a_setting_loses_it_and_one_that_drops_the_line_leaves(
    session, other, tmp_path, monkeypatch
):
    monkeypatch.setattr(sys, "argv", [])
    monkeypatch.setattr(sys, "path", list(sys.path))
    (piece := tmp_path / "piece.py").write_text("band = sc.link(transport=True)\n")
    reloader = Reloader(piece, variables := {"sc": sc})
    reloader.start()
    try:
        pid = pid_of(band := wait_until(lambda: variables.get("band")))
        piece.write_text("band = sc.link()\nsaved = True\n")
        wait_until(lambda: "saved" in variables)
        assert pid_of(band) == pid
        assert "stopped" not in repr(band)
        piece.write_text("pass\n")
        wait_until(lambda: not band.is_on and other.link.numPeers() == 0)
    finally:
        reloader.close()


def test_the_prompt_can_begin_by_joining_whatever_server_its_piece_boots(jack, other, tmp_path):
    check_isolated()
    (piece := tmp_path / "piece.py").write_text(f"import {sc.__name__} as sc\nsc.boot(inputs=0)\n")
    command = [sys.executable, "-m", sc.__name__, "live", "--link", piece]
    ran = subprocess.run(command, input="%playing\n", capture_output=True, text=True, check=True)
    assert "240 bpm" in ran.stdout
    assert "Link: 1 peer" in ran.stdout.partition("240 bpm")[2]
