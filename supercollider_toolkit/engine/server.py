"""Starting, watching and stopping a live scsynth."""

import math
import os
import re
import socket
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..errors import EngineError, log
from ..runtime.stacks import slow_work
from ..runtime.stalls import StalledError, StallWatch
from ..runtime.threads import BackgroundThread
from . import children
from .locate import LOOPBACK, Engine, engines
from .options import OUT_OF_MEMORY, ServerOptions, how_to_raise

KILLED = -9

_BOOT_SECONDS = 60
_TRIES = 3
_LOOK_SECONDS = 0.1
_LAST_LINES_SECONDS = 0.5
_REPEAT_SECONDS = 5
# A sound device may take a moment to be let go of.
_RESTART_PAUSES = (0, 0.25, 1, 2)
_FILE_THREAD_PRIORITY = 50
_WITHOUT_A_DEVICE = "sc.render and sctk render need no sound device. sctk doctor says what works."
# The client hears of these in other ways, or can do nothing about them.
_ROUTINE = (
    "FAILURE IN SERVER",
    "JackDriver: max output latency",
    "JackDriver: connected",
    "exception in GraphDef",
    "/notify",
    "SC_AudioDriver",
)
# supernova cannot be told to keep quiet about a node that has ended, or a group that it has.
_SUPERNOVA_NOISE = re.compile(
    r"node not found|node id -?\d+ already in use|exception in handle_message: node is not a synth"
    r"|Warning: cannot (raise|set) thread|unhandled exception .* send_to: Message too long"
)
# PortAudio's ALSA thread ends on any of these, and leaves a server that neither sounds nor answers.
_AUDIO_ENDED = re.compile(r"Expression 'PaAlsaStream_(WaitForFrames|SetUpBuffers|EndProcessing)\(")
_JACK_LATENCY = re.compile(r"JackDriver: (?:client name|max output latency ([\d.]+) ms)")


class Server:
    """A live scsynth process that we started, and its log."""

    @slow_work
    def __init__(self, engine: Engine, options: ServerOptions, port: int | None = None) -> None:
        self.engine = engine
        self.options = options
        self.port = port or _free_port()
        self.late = 0
        self.log: deque[str] = deque(maxlen=200)
        self.has_lost_its_device = False
        # JACK's output latency in seconds, if this is an scsynth on JACK.
        self.jack_latency: float | None = None
        # Whether it was killed from outside before it was ready.
        self.was_killed = False
        self._ran_out_at = -math.inf
        self._ready = False
        self._stopping = False
        self._settled = threading.Event()
        self._process = children.spawn(
            engine.live_command(self.port, options), engine.environment(), port=self.port
        )
        self.pid = self._process.pid
        self._reader = BackgroundThread("server log", self._read)
        self._reader.start()

    def on_exit(
        self,
        died: Callable[[int], None],
        on_failure: Callable[[str], object] = lambda message: None,
    ) -> None:
        """Have `died` called with the exit status if it ends unasked, or has done so already.

        If `died` raises, that is logged, and `on_failure` is called with a message.
        """

        def watch() -> None:
            # A JACK server that it started keeps its output open after it has ended.
            while self._reader.is_alive() and not self.has_exited():
                self._reader.join(_LOOK_SECONDS)
            self._reader.join(_LAST_LINES_SECONDS)
            if not self._stopping:
                children.reap(self._process)
                died(self._process.returncode)

        BackgroundThread("server watch", watch, on_failure).start()

    @slow_work
    def wait_until_ready(self) -> bool:
        watch, deadline = StallWatch(self.pid), time.monotonic() + _BOOT_SECONDS
        try:
            while not self._settled.wait(_LOOK_SECONDS) and not self.has_exited():
                watch.check()
                if time.monotonic() > deadline:
                    raise StalledError(f"was still not ready after {_BOOT_SECONDS} s")
            self._settled.wait(_LAST_LINES_SECONDS)
            self.was_killed = self.exit_status == KILLED and not self.has_lost_its_device
        except StalledError as stall:
            self.log.append(f"It {stall}.")
        finally:
            if not self._ready:
                self.stop()
        return self._ready

    @property
    def exit_status(self) -> int | None:
        return self._process.poll()

    @slow_work
    def has_exited(self, patience: float = 0) -> bool:
        deadline = time.monotonic() + patience
        while self._process.poll() is None and time.monotonic() < deadline:
            time.sleep(0.01)
        return self._process.poll() is not None

    def last_words(self) -> str | None:
        return self.log[-1] if self.log and not self.log[-1].startswith(_ROUTINE) else None

    def kill(self) -> None:
        """End it, and treat that as a crash."""
        self._process.kill()

    def expect_exit(self) -> None:
        self._stopping = True

    def stop(self, patience: float = 0) -> None:
        self.expect_exit()
        children.reap(self._process, patience)

    def _read(self) -> None:
        """Read what it prints until it ends, then reap it. After a fault it can be called again."""
        output = self._process.stdout
        if output and not output.closed:
            for raw in output:
                self._note(raw.decode(errors="replace").strip())
            output.close()
        children.reap(self._process, 2)
        self._settled.set()

    def _note(self, line: str) -> None:
        if found := _JACK_LATENCY.match(line):
            self.jack_latency = float(found[1] or 0) / 1000
        if line.startswith(("late ", "late: ")):
            self.late += 1
        elif _SUPERNOVA_NOISE.match(line):
            pass
        elif _AUDIO_ENDED.match(line):
            self.log.append(line)
            self.has_lost_its_device = True
            self.kill()
        elif not self._ready and ("server ready" in line or line == "Supernova ready"):
            self._ready = True
            self._settled.set()
        elif line:
            self.log.append(line)
            if self._ready and not self._stopping and not line.startswith(_ROUTINE):
                self._pass_on(line)

    def _pass_on(self, line: str) -> None:
        if not OUT_OF_MEMORY.search(line):
            log.warning("%s: %s", self.engine.program, line)
        elif time.monotonic() > self._ran_out_at + _REPEAT_SECONDS:  # it comes with every note
            self._ran_out_at = time.monotonic()
            advice = how_to_raise("memory_kb", is_ours=True)
            log.warning("%s: %s. %s", self.engine.program, line, advice)


@slow_work
def start(choice: str, options: ServerOptions, inputs_are_optional: bool) -> Server:
    """Start the first engine that will run."""
    failures = []
    for engine in engines(choice, is_live=True):
        attempts = [options]
        if inputs_are_optional and (engine.kind == "bundled" or sys.platform != "linux"):
            attempts.append(replace(options, inputs=0))  # no microphone, or one at another rate
        for attempt in attempts:
            for _ in range(_TRIES):
                server = Server(engine, attempt)
                if server.wait_until_ready():
                    return server
                if not (server.has_lost_its_device or server.was_killed or _lost_its_port(server)):
                    break
        failures.append(_why_not(server))
    raise EngineError("\n".join([*failures, _WITHOUT_A_DEVICE]))


@slow_work
def start_again(dead: Server) -> Server:
    """Restart a dead server, on the same port if possible, for the sake of other clients."""
    port: int | None = dead.port
    for pause in _RESTART_PAUSES:
        time.sleep(pause)
        server = Server(dead.engine, dead.options, port)
        if server.wait_until_ready():
            server.late = dead.late
            return server
        if _lost_its_port(server):
            port = None
    raise EngineError(_why_not(server))


def _lost_its_port(server: Server) -> bool:
    return any("in use" in line for line in server.log)


def _why_not(server: Server) -> str:
    lines = list(dict.fromkeys(server.log))
    text = "\n".join(lines).lower()
    if server.was_killed:
        cause = "something killed it, as the system does when it is short of memory"
    elif server.engine.kind != "bundled" and "jack" in text and "client name is" not in text:
        cause = (
            "it needs a JACK server, and found none. Start one (jackd -d alsa), "
            "run under PipeWire with pw-jack, or use the bundled engine"
        )
    elif any(word in text for word in ("portaudio", "device", "could not initialize audio")):
        cause = (
            "it could not open a sound device. Check that there is one and that no other program "
            "holds it, or name another with device=. PulseAudio and PipeWire need their ALSA plugin"
        )
    else:
        cause = "run `sctk doctor` to check the installation"
    said = "".join(f"\n    {line}" for line in lines[-4:])
    return f"The {server.engine.name} did not start: {cause}. It said:{said or ' nothing.'}"


def put_audio_first(pid: int) -> None:
    """scsynth's two file threads take real-time priority even where its audio thread has none.

    Loading a sample would then stop the sound, so there they are made ordinary. They take it as
    they start, so this must wait until the server has answered a question.
    """
    if sys.platform != "linux":
        return
    with suppress(OSError):
        threads = [int(path.name) for path in Path(f"/proc/{pid}/task").iterdir()]
        priorities = {thread: os.sched_getparam(thread).sched_priority for thread in threads}
        urgent = [thread for thread, priority in priorities.items() if priority]
        if [priorities[thread] for thread in urgent] == [_FILE_THREAD_PRIORITY] * 2:
            for thread in urgent:
                os.sched_setscheduler(thread, os.SCHED_OTHER, os.sched_param(0))


def _free_port() -> int:
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])
