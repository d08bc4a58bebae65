"""What a client that is killed gives back to a server that it had joined."""

import os
import signal
import subprocess
import sys
from contextlib import ExitStack, closing, contextmanager

import psutil
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ServerError

from ...support.servers import OtherClient, plain_scsynth, running, wait_until

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="they fork, and send signals"),
    pytest.mark.usefixtures("jack"),
]

CLIENT = """
import os, sys, time, numpy, supercollider_toolkit as sc
from supercollider_toolkit.session import lifecycle

def stand_by(*_):
    print("ready", flush=True)
    time.sleep(600)

if "logging in" in sys.argv:
    lifecycle.LiveSession = stand_by
sc.connect("127.0.0.1", int(sys.argv[1]))
sc.sample(numpy.zeros(100))(loop=1)
sc.status()
if "forked" in sys.argv and os.fork() == 0:  # a worker that holds the client's socket
    sys.stdin.read()
    os._exit(0)
stand_by()
"""


@contextmanager
def client(other, *how):
    command = [sys.executable, "-c", CLIENT, str(other.port), *how]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with running(command, **pipes) as process, process.stdout, process.stdin:
        assert process.stdout.readline() == b"ready\n"
        yield process


def free_logins(port, logins):
    with ExitStack() as stack:
        others = [stack.enter_context(closing(OtherClient(port))) for _ in range(logins)]
        granted = [each for each in others if each.is_done("/notify", 1)]
        return sum(each.is_done("/notify", 0) for each in granted)


def test_four_killed_clients_give_back_their_logins_and_all_that_they_loaded():
    with plain_scsynth("-l", "4") as other, ExitStack() as stack:
        before = other.counts()
        kinds = ("playing", "forked", "logging in", "playing")
        clients = [stack.enter_context(client(other, kind)) for kind in kinds]
        assert free_logins(other.port, 4) == 0
        assert len(other.filled_buffers(range(1024))) == 3
        for each in clients:
            each.kill()
        wait_until(lambda: free_logins(other.port, 4) == 4)
        assert other.counts() == before
        assert other.filled_buffers(range(1024)) == []


def test_the_login_goes_back_although_the_watchdog_was_killed_first():
    def watchdogs():
        alive = [each for each in process.children() if each.status() != psutil.STATUS_ZOMBIE]
        return [each.pid for each in alive if "watchdog.py" in " ".join(each.cmdline())]

    with plain_scsynth("-l", "2") as other, client(other) as started:
        process = psutil.Process(started.pid)
        (first,) = watchdogs()
        os.kill(first, signal.SIGKILL)
        (second,) = wait_until(lambda: set(wait_until(lambda: listed(watchdogs))) - {first})
        wait_until(lambda: psutil.Process(second).num_threads() > 1)
        started.kill()
        wait_until(lambda: free_logins(other.port, 2) == 2)
        assert other.counts()["synths"] == 0


def listed(find):
    """Nothing, if a process ends while they are being listed."""
    try:
        return find()
    except psutil.NoSuchProcess:
        return []


def test_a_connect_that_fails_gives_its_login_back():
    with plain_scsynth("-l", "2", "-c", "16") as other:
        with pytest.raises(ServerError, match="too few control buses"):
            sc.connect("127.0.0.1", other.port)
        wait_until(lambda: free_logins(other.port, 2) == 2)
