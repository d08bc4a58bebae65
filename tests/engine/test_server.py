"""Starting and stopping servers."""

import os
import subprocess
import sys

import psutil
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.engine.options import ServerOptions
from supercollider_toolkit.errors import EngineError, UsageError
from supercollider_toolkit.runtime.handles import handle_for
from supercollider_toolkit.session.handle import Session

from ..conftest import require_engine
from ..support.hearing import listening
from ..support.servers import is_gone, wait_until
from ..support.sounds import tone

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="the sound systems are Linux's")


def listening_addresses(pid):
    return {link.laddr for link in psutil.Process(pid).net_connections()}


def test_it_listens_on_loopback_alone_and_ends_on_quit(live):
    assert listening_addresses(live.pid) == {("127.0.0.1", live.port)}
    assert sc.boot("system") is handle_for(Session, live)
    sc.quit()
    assert is_gone(live.pid)
    assert not live.resources.scratch.path.exists()


@linux_only
def test_the_bundled_engine_plays_live(pulseaudio, tmp_path):
    session = sc.boot("bundled", sample_rate=48000)
    assert listening_addresses(session.pid) == {("127.0.0.1", session.port)}
    with listening(tmp_path) as hear:
        tone(note="a5")
        hear(880)


CLIENT = """
import os, sys, time
import supercollider_toolkit as sc
from supercollider_toolkit.session import active
session = sc.boot(sys.argv[1])
if os.fork() == 0:  # a worker that holds the client's pipes open
    sys.stdin.read()
    os._exit(0)
from supercollider_toolkit.runtime.handles import impl
print(session.pid, impl(session).resources.scratch.path, flush=True)
time.sleep(600)
"""


@linux_only
def test_it_dies_with_a_client_that_is_killed(engine, request):
    request.getfixturevalue({"system": "jack", "bundled": "pulseaudio"}[engine])
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", CLIENT, engine], **pipes) as client:
        pid, scratch = client.stdout.readline().split()
        assert not is_gone(int(pid))
        client.kill()
        wait_until(lambda: is_gone(int(pid)) and not os.access(scratch, os.F_OK))


@linux_only
def test_a_failed_boot_says_why_and_what_to_do(monkeypatch, tmp_path):
    require_engine("system")
    require_engine("bundled")
    monkeypatch.setenv("JACK_DEFAULT_SERVER", f"absent-{os.getpid()}")
    (tmp_path / "no-devices.conf").touch()
    monkeypatch.setenv("ALSA_CONFIG_PATH", str(tmp_path / "no-devices.conf"))
    with pytest.raises(EngineError) as failure:
        sc.boot()
    for advice in ("needs a JACK server", "jackd -d alsa", "sound device", "sc.render"):
        assert advice in str(failure.value)


def test_a_wrong_option_is_named():
    with pytest.raises(UsageError, match=r"no option 'ouputs'\. Did you mean 'outputs'"):
        sc.boot(ouputs=4)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux's threads are rearranged")
def test_no_thread_outranks_audio_that_is_not_real_time(live):
    threads = psutil.Process(live.pid).threads()
    assert {os.sched_getscheduler(thread.id) for thread in threads} == {os.SCHED_OTHER}


def test_the_devices_buffer_is_left_alone_unless_a_size_is_given():
    assert "-Z" not in ServerOptions().flags()
    assert "-Z 256" in " ".join(ServerOptions(hardware_buffer=256).flags())
    assert "-i 0" in " ".join(ServerOptions(inputs=0).flags())
