"""Real servers for the tests, on names and ports of their own, and witnesses to what they do."""

import os
import re
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import psutil
import pytest
import soundfile
from pythonosc.osc_message import OscMessage
from pythonosc.osc_message_builder import OscMessageBuilder

import supercollider_toolkit as sc
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session import active

from .needs import free_port, program


def wait_until(condition, seconds=30):
    """Wait for an event. The limit only keeps a failure from hanging."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return result


@contextmanager
def booted(*arguments, **options):
    """The session itself, of which `sc.boot` gives the public part."""
    with sc.boot(*arguments, **options) as handle:
        yield impl(handle)


@contextmanager
def joined(port):
    with sc.connect("127.0.0.1", port) as handle:
        yield impl(handle)


def synths_playing():
    """Without the session's own: the clock's two, a limiter for each pair, and one if joined."""
    session = active.existing()
    own = 2 + (session.master.outputs + 1) // 2 + (session.pid is None)
    return sc.status().synths - own


@contextmanager
def running(command, **options):
    quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    process = subprocess.Popen(command, **quiet | options)
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(10)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


JACK_ENVIRONMENT = {
    "JACK_DEFAULT_SERVER": f"sctk-test-{os.getpid()}",
    "JACK_NO_START_SERVER": "1",
    "JACK_NO_AUDIO_RESERVATION": "1",
}

# A synchronous JACK stands still for twenty times its timeout after a client has been killed.
SHORT_TIMEOUT = ("-t", "40")


@contextmanager
def _jack_start_lock():
    """All servers share one registry. Of two that start at once, one can end up unreachable."""
    import fcntl

    with Path(tempfile.gettempdir(), f"sctk-jack-{os.getuid()}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


@contextmanager
def private_jack(*flags, name=JACK_ENVIRONMENT["JACK_DEFAULT_SERVER"], period=1024):
    """Synchronous and with a long period, so that a busy machine seldom costs it any time."""
    os.environ.update(JACK_ENVIRONMENT, JACK_DEFAULT_SERVER=name)
    command = [program("jackd"), "-n", name, "-r", "-S", *flags]
    command += ["-d", "dummy", "-r", "48000", "-p", str(period)]
    process = None
    try:
        with ExitStack() as server:
            with _jack_start_lock():
                process = server.enter_context(running(command))
                wait_until(_jack_answers)
            yield
    finally:
        # A machine has eight places for servers. One that ends badly, as it may after losing a
        # client, keeps its place until another of its name has ended well.
        if process and process.returncode:
            with running(command) as process:
                wait_until(lambda: process.poll() is not None or _jack_answers())


@contextmanager
def mortal_jack():
    """One for a single test, which kills its clients."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("JACK_DEFAULT_SERVER", name := f"sctk-mortal-{os.getpid()}")
        with private_jack(*SHORT_TIMEOUT, name=name):
            yield


def quick_jack(*flags):
    """With a period that one would play with."""
    return private_jack(*flags, period=256)


def _jack_answers():
    return b"system" in subprocess.run([program("jack_lsp")], capture_output=True).stdout


class OtherClient:
    """A client that shares no code with ours, as sclang would be."""

    def __init__(self, port):
        self.port = port
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        self._socket.bind(("127.0.0.1", 0))

    def send(self, address, *arguments):
        builder = OscMessageBuilder(address)
        for argument in arguments:
            builder.add_arg(argument)
        self._socket.sendto(builder.build().dgram, ("127.0.0.1", self.port))

    def ask(self, reply, address, *arguments, seconds=20):
        self._socket.settimeout(seconds)
        self.send(address, *arguments)
        while (message := OscMessage(self._socket.recv(65536))).address != reply:
            pass
        return message.params

    def is_done(self, address, *arguments):
        """Whether the server does it, or refuses."""
        self._socket.settimeout(20)
        self.send(address, *arguments)
        while (reply := OscMessage(self._socket.recv(65536)).address) not in ("/done", "/fail"):
            pass
        return reply == "/done"

    def answers(self):
        try:
            return self.ask("/status.reply", "/status", seconds=0.2)
        except OSError:
            return False

    def counts(self):
        status = self.ask("/status.reply", "/status")
        return dict(zip(("synths", "groups", "synthdefs"), status[2:5], strict=True))

    def filled_buffers(self, numbers):
        numbers = list(numbers)
        found = []
        for start in range(0, len(numbers), 128):
            info = self.ask("/b_info", "/b_query", *numbers[start : start + 128])
            found += [
                number for number, frames in zip(info[::4], info[1::4], strict=True) if frames
            ]
        return found

    def close(self):
        self._socket.close()


@contextmanager
def plain_scsynth(*flags, name="scsynth"):
    """An scsynth with its own defaults, as somebody else would have started it."""
    other = OtherClient(free_port())
    command = [program(name), "-u", str(other.port), "-B", "127.0.0.1", "-R", "0", "-D", "0"]
    with running([*command, *flags]) as process:
        other.pid = process.pid
        wait_until(other.answers)
        yield other
        other.send("/quit")
        process.wait(10)
    other.close()


def _jack_port(session, way, number):
    """`way` is "in" or "out". No test has two supernovas."""
    if session.access.server.engine.kind == "supernova":
        return f"supernova:{way}put_{number}"
    (client,) = re.findall(r"client name is '(.*)'", "\n".join(session.access.server.log))
    return f"{client}:{way}_{number}"


def kill_server(session):
    """And wait until its successor plays."""
    dead = session.pid
    os.kill(dead, signal.SIGKILL)
    wait_until(lambda: session.closed or (session.pid != dead and session.access.is_up))


def loop_back(session, output=1):
    """A cable from one of the server's outputs to its first input."""
    ports = [_jack_port(session, "out", output), _jack_port(session, "in", 1)]
    subprocess.run([program("jack_connect"), *ports], check=True)


@contextmanager
def recording(session, folder, right=None):
    """What JACK carried from the server while the block ran, as `.audio` afterwards.

    `right` is another program's port, to record in place of the second channel.
    """

    class Take:
        audio = None

        @staticmethod
        def wait(seconds):
            """For so much more sound, which takes longer than that if JACK loses time."""
            enough = frames() + 48000 * seconds
            wait_until(lambda: frames() > enough)

    path = folder / "take.wav"
    ports = [_jack_port(session, "out", 1), right or _jack_port(session, "out", 2)]
    command = [program("jack_rec"), "-f", str(path), "-d", "7200", "-b", "32", "-B", "1000000"]

    def frames():
        return (path.stat().st_size - 44) // 8 if path.exists() else 0

    with running([*command, *ports]):
        wait_until(lambda: frames() > 4096)
        yield Take
        Take.wait(session.timeline.lookahead + 0.3)
    data = path.read_bytes()
    raw = folder / "take.raw"
    raw.write_bytes(data[data.index(b"data") + 8 :])
    Take.audio = sc.Audio(*soundfile.read(raw, samplerate=48000, channels=2, subtype="PCM_32"))


@contextmanager
def in_time(seconds=60):
    """Fail a block that hangs. The limit is far above what it takes."""

    def give_up(*_):
        pytest.fail(f"it was still waiting after {seconds} s")

    usual = signal.signal(signal.SIGALRM, give_up)
    signal.alarm(seconds)
    try:
        yield
    finally:
        signal.alarm(0)
        signal.signal(signal.SIGALRM, usual)


def is_gone(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
