"""Other peers for Ableton Link, on a network that reaches nobody.

Link multicasts on every interface, so nothing here enables it before `check_isolated` has passed.
"""

import ctypes
import math
import os
import socket
import subprocess
import sys
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pexpect
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.ableton_link import membership
from supercollider_toolkit.mapping.workers.pipes import Worker
from supercollider_toolkit.session import active

from .grooves import click_times
from .needs import lacking, program
from .servers import wait_until
from .sounds import click

_CLONE_NEWNET = 0x40000000
_NETWORK = Path("/proc/thread-self/ns/net")
_ours = set()


def check_isolated():
    assert _NETWORK.readlink() in _ours, "this thread is not in a network namespace of the test's"
    assert [name for _, name in socket.if_nameindex()] == ["lo"]


@contextmanager
def private_network():
    """Put this thread, and all that it starts, in a namespace that has only a loopback."""
    if sys.platform != "linux" or not find_spec("_link"):
        lacking("Link's tests need Linux and linkpython-extern")
    ip, libc = program("ip"), ctypes.CDLL(None)

    def checked(*arguments):
        check_isolated()
        return Worker(*arguments)

    with _NETWORK.open() as usual, pytest.MonkeyPatch.context() as patch:
        if libc.unshare(_CLONE_NEWNET):
            lacking("a network namespace cannot be made. Run the tests under `unshare -rn`")
        _ours.add(name := _NETWORK.readlink())
        try:
            check_isolated()
            subprocess.run([ip, *"link set lo up multicast on".split()], check=True)
            subprocess.run([ip, *"route add 224.0.0.0/4 dev lo".split()], check=True)
            patch.setattr(membership, "Worker", checked)
            yield
        finally:
            while active.live_sessions:
                sc.quit()
            _ours.remove(name)
            assert libc.setns(usual.fileno(), _CLONE_NEWNET) == 0


class Player:
    """A silent peer, which can do all that Link allows."""

    def __init__(self, bpm):
        from link import Link

        check_isolated()
        self.link = Link(bpm)
        self.link.enabled = self.link.startStopSyncEnabled = True
        self._joined = self.now()

    def now(self):
        return self.link.clock().micros()

    def state(self):
        return self.link.captureAppSessionState()

    def settle(self):
        """Of two peers that begin within half a second, either may set the tempo.

        Link's own thread starts that count, and on a busy machine it does so late.
        """
        wait_until(lambda: self.now() > self._joined + 1_200_000)

    @property
    def bpm(self):
        return self.state().tempo()

    @bpm.setter
    def bpm(self, bpm):
        (state := self.state()).setTempo(bpm, self.now())
        self.link.commitAppSessionState(state)

    def set_playing(self, is_playing):
        (state := self.state()).setIsPlaying(is_playing, self.now())
        self.link.commitAppSessionState(state)

    def put_out_of_phase(self, session, beats, quantum=4):
        """Move the band's bars so many beats ahead of the session's."""
        ours = _into_the_bar(session, session.clock())
        (state := self.state()).forceBeatAtTime(ours + beats, self.now(), quantum)
        self.link.commitAppSessionState(state)

    def leave(self):
        self.link.enabled = False


def _into_the_bar(session, seconds):
    beat = session.tempo.beat_at(seconds)
    return beat - session.meter.next_bar(beat)


def bar_error(session, other):
    """The seconds that the session's bars are behind the other's, to within a period or two."""
    with session.lock:
        before, seconds, micros = session.clock(), session.clock(), other.now()
        if session.clock() - before > 0.005:
            return bar_error(session, other)
        quantum = session.meter.length_at(session.meter.next_bar(session.tempo.beat_at(seconds)))
        ours = _into_the_bar(session, seconds)
    # The session's clock is at the end of the period that is being computed.
    heard = micros + round(1e6 * (session.access.server.jack_latency + 1024 / 48000))
    return (
        math.remainder(other.state().phaseAtTime(heard, quantum) - ours, quantum) * 60 / other.bpm
    )


def in_phase(session, other):
    return abs(bar_error(session, other)) < 0.04


@contextmanager
def player(bpm):
    made = Player(bpm)
    try:
        made.settle()
        yield made
    finally:
        made.leave()


@contextmanager
def link_hut():
    """Ableton's example program, clicking at 120 bpm. Its keys `w` and `e` change that by 1."""
    check_isolated()
    # It prints a hundred lines a second, which nobody would read.
    command = ["-c", 'exec "$0" > "$1"', program("LinkHut"), os.devnull]
    hut = pexpect.spawn("sh", command, echo=False)
    hut.delaybeforesend = None
    try:
        ports = [program("jack_lsp"), "-c", HUT_PORT]
        wait_until(lambda: b"playback" in subprocess.run(ports, capture_output=True).stdout)
        hut.send("a \n")
        yield hut
    finally:
        hut.send("q\n")
        try:
            hut.expect(pexpect.EOF, timeout=10)
        finally:
            hut.close(force=True)


HUT_PORT = "LinkHut:out_1"


def metronome():
    """A click on each beat, and a louder one on the bar line. Returns the beats, as it plays."""
    beats = []

    @sc.loop
    def ticks():
        beats.append(sc.now())
        click(amp=0.8 if sc.bar() % 1 == 0 else 0.4, pan=-1)
        yield 1

    return beats


def wait_for_beats(beats, count):
    enough = len(beats) + count
    wait_until(lambda: len(beats) >= enough)


def against_the_hut(audio):
    """Our clicks' times, how long after LinkHut's each came, and if both agree on the bar line."""
    left, right = audio.samples.T
    ours, theirs = click_times(left, 48000), click_times(right, 48000)
    nearest = theirs[np.abs(np.subtract.outer(ours, theirs)).argmin(axis=1)]

    def beginning(samples, time):
        return samples[round(time * 48000) :][:960]

    loud = np.array([beginning(left, time).max() for time in ours])
    # Its bar lines are at 1,568 Hz, and its other beats at 1,109 Hz.
    hertz = [np.abs(np.fft.rfft(beginning(right, time), 960)).argmax() * 50 for time in nearest]
    return ours, ours - nearest, (loud > 0.75 * loud.max()) == (np.array(hertz) > 1300)
