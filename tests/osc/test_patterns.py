"""`sc.play` to an OSC sender, and cues from OSC, with a socket of the test's own."""

import struct
import time

import pytest
from pytest import approx
from pythonosc.osc_bundle import OscBundle
from pythonosc.osc_message import OscMessage

import supercollider_toolkit as sc
from supercollider_toolkit.engine import wire
from supercollider_toolkit.errors import UsageError

from ..support.servers import wait_until
from .test_live import lights, tablet  # noqa: F401


@pytest.fixture
def dirt(roomy, lights):  # noqa: F811
    """A sender, whose `heard` gives the next event with the seconds of its time tag."""
    sc.bpm(240)
    sender = sc.osc.sender(lights.getsockname()[1])

    def heard():
        data = lights.recv(9999)
        (message,) = OscBundle(data)
        assert message.address == "/dirt/play"
        seconds = (struct.unpack_from(">Q", data, 8)[0] - wire.timetag_at(0)) / 2**32
        return dict(zip(message.params[::2], message.params[1::2], strict=True)), seconds

    sender.heard = heard
    return sender


def test_events_go_ahead_in_bundles_with_tidals_names_and_units(dirt):
    before = time.time()
    sc.play(dirt, sc.pattern("bd:2 [~ 808]").ctl(pan="-1 0.5"), cycle=3, room=0.25, orbit=1)
    (first, one), (second, two) = dirt.heard(), dirt.heard()
    shared = {"cps": 1, "orbit": 1, "room": 0.25}
    assert first == shared | {"s": "bd", "n": 2, "cycle": 3, "delta": 0.5, "pan": 0}
    assert second == shared | {"s": "808", "cycle": 3.75, "delta": 0.25, "pan": 0.75}
    assert (type(first["orbit"]), type(first["n"])) == (int, float)
    assert one - before == approx(0.8, abs=0.3)
    assert two - one == approx(0.75, abs=0.1)  # JACK's dummy clock loses time


def test_notes_and_the_parts_of_a_sample(dirt):
    sc.play(dirt, "e4", 1, s="superpiano", legato=2)
    note, _ = dirt.heard()
    assert (note["s"], note["note"], note["legato"], note["cps"]) == ("superpiano", 4, 2, 4)
    sc.play(dirt, sc.pattern("break").ctl(position=0.25, end=0.5, cycles=2, rate=3), 1)
    part, _ = dirt.heard()
    assert [part[name] for name in ("begin", "end", "speed", "unit")] == [0.25, 0.5, 1.5, "c"]


def test_a_muted_loop_sends_nothing(dirt):
    sc.loop(lambda: (yield sc.play(dirt, "muted*4", 1)), name="muted", quant=4).mute()
    sc.loop(lambda: (yield sc.play(dirt, "heard*2", 1)), quant=4)
    assert {dirt.heard()[0]["s"] for _ in range(4)} == {"heard"}


def test_another_address_gets_the_value_and_the_controls_as_they_are(live, lights):  # noqa: F811
    sc.play(sc.osc.sender(lights.getsockname()[1]), "red", address="/flash", pan="-1")
    message = OscMessage(lights.recv(999))
    assert (message.address, message.params) == ("/flash", ["red", "pan", -1])


def test_a_render_checks_the_events_and_sends_nothing():
    with pytest.raises(UsageError, match="needs a sound"):
        sc.render(lambda: sc.play(sc.osc.sender(1), "x"), 0.1)


def test_a_message_cues_a_loop_sooner_than_the_prompt_does(roomy, tablet):  # noqa: F811
    woken, asked = [], []

    @tablet.on("/go")
    def go(address, value):
        asked.append(roomy.clock())
        sc.cue(address, value)

    @sc.loop(quant=0)
    def waiting():
        woken.append(((yield sc.sync("/go")), sc.now()))

    time.sleep(1)  # until its first beat has gone by
    tablet.send("/go", 7)
    wait_until(lambda: woken)
    beat = sc.now()
    sc.cue("/go", 8)
    wait_until(lambda: len(woken) == 2)
    assert woken == [(7, approx(asked[0] + 0.8 / 3, abs=0.2)), (8, approx(beat, abs=1e-6))]


def test_a_message_is_not_lost_behind_a_cue_that_the_prompt_has_just_given(roomy, tablet):  # noqa: F811
    woken = []
    tablet.on("/go", sc.cue)
    sc.loop(lambda: woken.append((yield sc.sync("/go"))), quant=0)
    time.sleep(1)  # until its first beat has gone by
    sc.cue("/go", 1)
    wait_until(lambda: woken)
    tablet.send("/go", 2)
    wait_until(lambda: woken == [1, 2], 10)
