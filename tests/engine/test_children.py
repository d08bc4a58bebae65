"""Child processes that stall, and a watchdog that is itself killed or frozen."""

import os
import signal
import subprocess
import sys

import psutil
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.cli import workers
from supercollider_toolkit.engine import children
from supercollider_toolkit.errors import AudioFileError, RenderError
from supercollider_toolkit.runtime import stalls
from supercollider_toolkit.runtime.handles import impl

from ..support.needs import free_port
from ..support.servers import in_time, is_gone, wait_until
from ..support.sounds import tone

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="they send Linux's signals")

PARENT = """
import os, sys, time
from supercollider_toolkit.engine import children

children._READING_SECONDS = 0.2
folder = children.Scratch()
child = children.spawn([sys.executable, "-c", "import time; time.sleep(100)"], os.environ)
watchdog = children._watchdog()._process
watchdog.send_signal(int(sys.argv[1]))
for _ in range(2000):  # more than its pipe holds
    children.Scratch().remove()
print(child.pid, folder.path, flush=True)
time.sleep(600)
"""


@pytest.fixture(autouse=True)
def _never_hanging():
    with in_time():
        yield


@pytest.mark.parametrize("name", ["SIGKILL", "SIGSTOP"])
def test_a_new_watchdog_is_told_what_the_last_one_knew(name):
    command = [sys.executable, "-c", PARENT, str(getattr(signal, name).value)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as parent:
        try:
            child, folder = parent.stdout.readline().split()
            assert not is_gone(int(child))
        finally:
            parent.kill()
    wait_until(lambda: is_gone(int(child)) and not os.access(folder, os.F_OK))


@pytest.fixture
def frozen(monkeypatch):
    """Have the next child that a function of `children` starts frozen. Lists it."""
    monkeypatch.setattr(stalls, "_STOPPED_SECONDS", 0.5)
    pids = []

    def arrange(name):
        usual = getattr(children, name)

        def freezing(*arguments, **options):
            process = usual(*arguments, **options)
            if not pids:
                pids.append(process.pid)
                process.send_signal(signal.SIGSTOP)
            return process

        monkeypatch.setattr(children, name, freezing)
        return pids

    return arrange


def test_a_render_whose_engine_is_frozen_fails(engine, frozen):
    pids = frozen("spawn")
    with pytest.raises(RenderError, match="scsynth was suspended by a signal"):
        sc.render(tone, 60, engine=engine)
    assert is_gone(*pids)


def test_a_render_whose_engine_makes_no_progress_fails(tmp_path, monkeypatch):
    script = tmp_path / "scsynth"
    script.write_text('#!/bin/sh\n[ "$1" = -v ] && echo scsynth 3.13.0 || exec sleep 100\n')
    script.chmod(0o755)
    monkeypatch.setenv("SCTK_SCSYNTH", str(script))
    monkeypatch.setattr(stalls, "_IDLE_SECONDS", 0.5)
    with pytest.raises(RenderError, match="scsynth made no progress"):
        sc.render(tone, 1, engine="system")


def test_a_batch_goes_on_without_a_script_that_is_frozen(frozen, tmp_path):
    frozen("spawn_partner")
    for name in "ab":
        (tmp_path / f"{name}.py").write_text("import supercollider_toolkit as sc; sc.sleep(0.1)")
    outcomes = sc.batch(sc.render, sorted(tmp_path.glob("*.py")), tmp_path / "out")
    (error,) = [each.error for each in outcomes if each.error]
    assert "suspended by a signal" in error


def test_a_ports_process_that_is_frozen_is_replaced(live, monkeypatch, caplog):
    monkeypatch.setattr(stalls, "_STOPPED_SECONDS", 0.5)
    frozen = impl(sc.osc.listen(free_port())).bridge.worker.process.pid
    os.kill(frozen, signal.SIGSTOP)
    wait_until(lambda: "has been started again" in caplog.text)
    assert is_gone(frozen)


def freeze_itself(source, progress):
    os.kill(os.getpid(), signal.SIGSTOP)


def test_a_command_ends_a_worker_that_is_frozen(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(stalls, "_STOPPED_SECONDS", 0.5)
    (tmp_path / "in.wav").touch()
    pairs = [(tmp_path / "in.wav", tmp_path / "out.wav")]
    try:
        assert workers.on_all_cores(freeze_itself, pairs, None, lambda *_: None) == 1
    finally:
        for child in psutil.Process().children():
            if child.status() == psutil.STATUS_STOPPED:
                child.kill()
    assert "suspended by a signal" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("command", "words"), [("kill -STOP $$", "suspended"), ("exec sleep 100", "no progress")]
)
def test_an_ffmpeg_that_stalls_is_an_error(tmp_path, monkeypatch, command, words):
    script = tmp_path / "ffmpeg"
    script.write_text(f"#!/bin/sh\n{command}\n")
    script.chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    monkeypatch.setattr(stalls, "_STOPPED_SECONDS", 0.3)
    monkeypatch.setattr(stalls, "_IDLE_SECONDS", 1)
    with pytest.raises(AudioFileError, match=f"ffmpeg, which .*{words}"):
        sc.Audio([0.0] * 100, 48000).save(tmp_path / "out.m4a")
