"""A controller plays on after the death of its process, of scsynth, or of JACK."""

import os
import signal
import subprocess
import sys

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.runtime.handles import impl

from ..conftest import require_engine
from ..support.gestures import cc, off, on, organ, port
from ..support.servers import (
    SHORT_TIMEOUT,
    OtherClient,
    kill_server,
    private_jack,
    running,
    wait_until,
)
from .test_live import kinds, offered, tree

MORTAL = f"sctk-mortal-{os.getpid()}"
DRUMMER = """
import time
from tests.support.gestures import on, port

with port("Drummer") as device:
    for _ in range(1200):
        device.send(on(36))
        time.sleep(0.05)
"""


@pytest.fixture
def jack(monkeypatch):
    """One of its own for each test, since they kill its clients."""
    require_engine("system")
    monkeypatch.setenv("JACK_DEFAULT_SERVER", MORTAL)
    with private_jack(*SHORT_TIMEOUT, name=MORTAL):
        yield


@pytest.fixture
def device(jack):
    with port("MPD218 Port A") as made:
        yield made


def test_mappings_and_held_keys_outlive_a_hot_swap_and_the_server(live, device):
    def define():
        @sc.defsynth
        def swapped(freq=440, level=sc.Control(0, 0, 1), gate=1):
            return ug.SinOsc.ar(freq) * level * ug.Linen.kr(gate, 0.01, 0.1, 0.01, 2)

        return swapped

    def playing():
        return sorted(
            (round(each["freq"]), each["level"]) for each in tree(OtherClient(live.port), "swapped")
        )

    controller, instrument = sc.midi.open("MPD218"), define()
    controller.knob(3, instrument(freq=100), "level")
    controller.keys(instrument)
    offered(controller)
    device.send(on(69), cc(3, 127))
    wait_until(lambda: playing() == [(100, 1), (440, 0)])

    @sc.defsynth
    def swapped(freq=440, level=sc.Control(0.5, 0, 1), gate=1):
        return ug.Saw.ar(freq) * level * ug.Linen.kr(gate, 0.01, 0.1, 0.01, 2)

    wait_until(lambda: playing() == [(100, 1), (440, 0.5)])
    device.send(cc(3, 0), on(57))
    wait_until(lambda: playing() == [(100, 0), (220, 0.5), (440, 0.5)])
    wait_until(
        lambda: len(live.tree.top.voices()) == 3 and live.tree.top.voices()[0].values["level"] == 0
    )
    kill_server(live)
    wait_until(lambda: playing() == [(100, 0), (220, 0.5), (440, 0.5)])
    offered(controller)
    device.send(off(69), off(57), on(81), cc(3, 127))
    wait_until(lambda: playing() == [(100, 1), (880, 0.5)])


def test_a_relay_that_dies_is_replaced_and_leaves_no_note(live, device, witness):
    controller = sc.midi.open("MPD218")
    controller.keys(organ)
    device.send(on(60))
    wait_until(lambda: live.tree.top.voices())
    os.kill(impl(controller).bridge.worker.process.pid, signal.SIGKILL)
    wait_until(lambda: not tree(witness, "organ"))
    wait_until(lambda: device.send(on(69)) or tree(witness, "organ"))


def test_an_output_whose_process_dies_plays_on_and_leaves_no_note(live, caplog):
    with port("Freak", is_input=True) as synth:
        out = sc.midi.output("freak")
        _held, ending = out(36), out(48)
        wait_until(lambda: len(kinds(synth)) == 2)
        impl(out).worker.process.kill()
        ending.release()
        wait_until(lambda: "started again" in caplog.text and ("note_off", 48) in kinds(synth))
        assert sc.midi.output("freak") is out
        wait_until(lambda: out(60, dur=0.01) and ("note_off", 60) in kinds(synth))
        assert ("note_off", 36) not in kinds(synth)
        out.close()
        wait_until(lambda: ("note_off", 36) in kinds(synth))


def test_a_jack_server_that_dies_and_is_started_again(monkeypatch, request):
    monkeypatch.setenv("JACK_DEFAULT_SERVER", MORTAL)
    drummer, heard = [sys.executable, "-c", DRUMMER], []
    with private_jack(*SHORT_TIMEOUT, name=MORTAL):
        controller = sc.midi.open("Drummer", wait=True)
        request.addfinalizer(controller.close)
        controller.on("note_on", heard.append)
        first = subprocess.Popen(drummer, cwd=request.config.rootpath)
        request.addfinalizer(lambda: (first.kill(), first.wait()))
        wait_until(lambda: heard)
    wait_until(lambda: "unplugged" in repr(controller))
    first.kill()
    heard.clear()
    with private_jack(*SHORT_TIMEOUT, name=MORTAL), running(drummer, cwd=request.config.rootpath):
        wait_until(lambda: heard and "unplugged" not in repr(controller))
        controller.close()
