"""Real messages, over a real JACK port, to a real scsynth."""

import os
import subprocess
import threading
import time

import mido
import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.errors import DeviceError
from supercollider_toolkit.instruments import granulator
from supercollider_toolkit.runtime.handles import impl

from ..mapping.rules.test_knobs import gain
from ..support import measure
from ..support.gestures import bend, cc, click, meter, off, on, organ, port
from ..support.needs import program
from ..support.servers import (
    booted,
    plain_scsynth,
    recording,
    synths_playing,
    wait_until,
)


@pytest.fixture
def device(jack):
    with port("MPD218 Port A") as made:
        yield made


@pytest.fixture
def unhurried(jack):
    """What falls due in a long stall is dropped, unless it has been sent ahead."""
    with booted("system", lookahead=3) as session:
        yield session


def value_of(witness, node, control):
    wait_until(lambda: node in witness.ask("/g_queryTree.reply", "/g_queryTree", 0, 0))
    return witness.ask("/n_set", "/s_get", node, control)[2]


def tree(witness, name):
    """The controls of each synth of that name, as the server has them."""
    reply, found = witness.ask("/g_queryTree.reply", "/g_queryTree", 0, 1), []
    for at, each in enumerate(reply):
        if isinstance(each, str) and each.startswith(name) and reply[at - 1] == -1:
            pairs = reply[at + 2 : at + 2 + 2 * reply[at + 1]]
            found.append(dict(zip(pairs[::2], pairs[1::2], strict=True)))
    return found


def offered(controller):
    """Until the relay has a route for every mapping."""
    bridge = impl(controller).bridge
    wait_until(lambda: all(view.offer.route for view in bridge.sync.views.values()))
    bridge.wait_for_relay()


def test_an_mpd218s_pad_is_heard_and_its_knob_changes_the_stretch_rate(
    live, device, witness, tmp_path
):
    ramp = sc.Audio(np.linspace(0, 0.8, 40 * 48000), 48000)
    controller = sc.midi.open("mpd218")
    assert controller.name == "device:MPD218 Port A"
    controller.pad("pad 1", click, pan=1)

    def frames_of_sound():
        data = (tmp_path / "take.wav").read_bytes()
        return np.count_nonzero(np.frombuffer(data, np.int64, len(data) // 8))

    with recording(live, tmp_path) as take:
        grains = granulator(ramp, rate=0.5, pan=-1)
        controller.layout(grains)
        wait_until(lambda: frames_of_sound() > 96000)
        device.send(on(36, 64, channel=10), off(36, channel=10), cc(3, 96))
        wait_until(lambda: value_of(witness, grains.id, "rate") == 1.5)
        heard = frames_of_sound()
        wait_until(lambda: frames_of_sound() > heard + 96000)
    (hit,) = np.flatnonzero(take.audio.samples[:, 1] > 0.01) / 48000
    assert take.audio.samples[:, 1].max() == approx(0.5 * 64 / 127, rel=0.01)

    def rate(start):
        first, second = (
            measure.part(take.audio, at, at + 0.2).mean() for at in (start, start + 0.6)
        )
        return (second - first) / 0.6 * 40 / 0.8

    assert rate(hit - 0.9) == approx(0.5, rel=0.05)
    assert rate(take.audio.seconds - 0.9) == approx(1.5, rel=0.05)


def test_unplugging_releases_held_notes_and_plugging_back_in_resumes(live, witness):
    with port("Keystation") as first:
        controller = sc.midi.open("KEYST")
        controller.keys(organ)
        first.send(cc(64, 127), on(60), on(64))
        wait_until(lambda: len(tree(witness, "organ")) == 2)
    wait_until(lambda: not tree(witness, "organ") and "unplugged" in repr(controller))
    with port("Keystation") as second:
        second.wait_until_connected()
        wait_until(lambda: "unplugged" not in repr(controller))
        second.send(on(69))
        wait_until(lambda: [each["freq"] for each in tree(witness, "organ")] == [440])
        second.send(off(69))
        wait_until(lambda: not tree(witness, "organ"))


def test_a_port_that_comes_back_under_its_name_before_it_is_missed(live, device, witness):
    controller = sc.midi.open("MPD218")
    controller.keys(organ)
    device.send(on(60))
    wait_until(lambda: tree(witness, "organ"))
    subprocess.run(
        [
            program("jack_disconnect"),
            controller.name,
            f"sctk-{impl(controller).bridge.worker.process.pid}:in",
        ],
        check=True,
    )
    wait_until(lambda: not tree(witness, "organ"))
    wait_until(lambda: device.send(on(69)) or tree(witness, "organ"))


def test_one_that_is_awaited(live, witness):
    controller = sc.midi.open("late", wait=True)
    controller.keys(organ)
    with port("Latecomer") as device:
        wait_until(lambda: "unplugged" not in repr(controller))
        device.send(on(60))
        wait_until(lambda: tree(witness, "organ"))


def test_the_controller_plays_while_this_process_can_do_nothing(live, device, witness):
    controller, synth = sc.midi.open("MPD218"), meter()
    controller.keys(organ)
    controller.knob(3, synth, "level")
    offered(controller)
    with live.lock:
        device.send(on(57), on(69), off(57), bend(1), cc(3, 127))
        wait_until(lambda: value_of(witness, synth.id, "level") == 1)
        wait_until(lambda: [each["freq"] for each in tree(witness, "organ")] == [approx(493.883)])
    wait_until(lambda: repr(synth).endswith("level=1>"))
    sc.stop()
    wait_until(lambda: not tree(witness, "organ"))
    device.send(on(60))
    wait_until(lambda: len(tree(witness, "organ")) == 1)


def test_a_flood_loses_no_note_and_each_knob_ends_on_its_last_value(
    live, device, witness, tmp_path
):
    controller, synth = sc.midi.open("MPD218"), meter(amp=0, pan=1)
    controller.pad(36, click, amp=0.001, pan=-1)
    controller.knob(3, synth, "level")
    controller.knob(9, synth, "ratio")
    controller.on("note_on", (heard := []).append)
    with recording(live, tmp_path) as take:
        for index in range(1000):
            device.send(on(36), cc(3, index % 128), cc(9, (999 - index) % 128))
            if index % 50 == 0:  # no more is under way than JACK can hold, however long it stalls
                wait_until(lambda index=index: len(heard) > index - 50 and witness.counts())
        wait_until(lambda: value_of(witness, synth.id, "level") == approx(999 % 128 / 127))
        wait_until(lambda: value_of(witness, synth.id, "ratio") == approx(0.01))
    assert take.audio.samples[:, 0].sum() / 0.001 == approx(1000, abs=0.3)
    wait_until(lambda: tree(witness, "meter")[0]["level"] == approx(999 % 128 / 127))
    wait_until(lambda: synths_playing() == 1)


def test_takeover_learn_and_a_ramp_that_a_knob_cuts_short(live, device, witness):
    controller, synth, heard = sc.midi.open("MPD218"), meter(), []
    controller.on("cc", heard.append)
    controller.knob(3, synth, "level", takeover=True)
    synth.ctl(level=0.9)
    wait_until(lambda: value_of(witness, synth.id, "level") == approx(0.9))
    wait_until(
        lambda: (
            impl(controller).bridge.sync.views[impl(controller.mappings[0]).number].observed == 0.9
        )
    )
    impl(controller).bridge.wait_for_relay()
    device.send(cc(3, 30), cc(3, 32))
    wait_until(lambda: len(heard) == 2)
    assert value_of(witness, synth.id, "level") == approx(0.9)
    device.send(cc(3, 120))
    wait_until(lambda: value_of(witness, synth.id, "level") == approx(120 / 127))
    synth.ctl(ratio=1, over=100)
    learning = controller.learn(synth, "ratio")
    device.send(cc(70, 0, channel=3))
    wait_until(lambda: not learning.is_learning and synths_playing() == 1)
    wait_until(lambda: tree(witness, "meter")[0]["ratio"] == approx(0.01))


def test_effects_instruments_toggles_loops_and_handlers(live, device, witness):
    controller, calls, may_return = sc.midi.open("MPD218"), set(), threading.Event()
    with sc.fx(gain) as unit:
        controller.pad(36, meter, mode="toggle")
    controller.knob(3, unit, "by")
    controller.knob(9, meter, "level")
    controller.on("note_off", lambda message: (calls.add(message.note), may_return.wait(60)))

    @sc.loop
    def pulse():
        yield 1

    controller.pad(37, pulse)
    controller.knob(12, pulse, "pan")
    device.send(on(36), off(36), on(37), on(37, 0), cc(3, 127), cc(9, 127), cc(12, 0))
    wait_until(lambda: calls == {36, 37} and not pulse.is_playing and "pan=-1" in repr(pulse))
    may_return.set()
    wait_until(lambda: [each["by"] for each in tree(witness, "gain")] == [2])
    wait_until(lambda: [type(each["level"]) for each in tree(witness, "meter")] == [str])
    (voice,) = tree(witness, "meter")
    wait_until(lambda: witness.ask("/c_set", "/c_get", int(voice["level"][1:]))[1] == 1)
    assert voice["sctk_route"] == tree(witness, "gain")[0]["sctk_source"]
    sc.stop()
    wait_until(lambda: not tree(witness, "meter"))
    wait_until(lambda: not any(view.voice for view in impl(controller).bridge.sync.views.values()))
    impl(controller).bridge.wait_for_relay()
    device.send(on(36), on(37))
    wait_until(lambda: tree(witness, "meter") and pulse.is_playing)
    assert [each["by"] for each in tree(witness, "gain")] == [2]


@pytest.mark.filterwarnings("ignore::supercollider_toolkit.errors.ToolkitWarning")
@pytest.mark.parametrize("logins", ["64", "1"])
def test_on_a_joined_server_whose_nodes_another_client_frees(device, logins):
    with plain_scsynth("-l", logins) as other, sc.connect("127.0.0.1", other.port):
        controller = sc.midi.open("MPD218")
        controller.keys(organ)
        offered(controller)
        device.send(on(60))
        wait_until(lambda: tree(other, "organ"))
        other.send("/g_freeAll", 0)
        wait_until(lambda: not tree(other, "organ"))
        wait_until(lambda: device.send(on(69)) or tree(other, "organ"))
        sc.quit()
        assert "closed" in repr(controller)
        wait_until(lambda: not other.counts()["synths"])


def test_a_take_holds_what_the_controller_played(live, device, witness, tmp_path):
    controller = sc.midi.open("MPD218")
    controller.pad(36, click, pan=-1)
    controller.on("note_on", (hits := []).append)
    controller.knob(3, synth := meter(level=0, ratio=0.01, pan=1), "ratio", high=0.5)
    with sc.record(tmp_path / "gig.wav") as gig, controller.record(tmp_path / "gig.mid") as notes:

        def play_on():
            later = gig.seconds + 0.3
            wait_until(lambda: gig.seconds > later)

        wait_until(lambda: impl(controller).bridge.sync.server.slots is not None and gig.seconds)
        offered(controller)
        for velocity in (40, 80, 120):
            device.send(on(36, velocity))
            wait_until(lambda velocity=velocity: velocity in [each.velocity for each in hits])
            play_on()
        device.send(cc(3, 127))
        wait_until(lambda: value_of(witness, synth.id, "ratio") == 0.5)
        wait_until(lambda: "ratio=0.5" in repr(synth))
        play_on()
    again, heard = sc.render(gig.take).samples, sc.Audio.load(gig.path).samples
    assert again[np.flatnonzero(again[:, 0]), 0] == approx(np.array([40, 80, 120]) / 254)
    assert np.count_nonzero(heard[:, 0] > 0.01) == 3
    assert again[-1000, 1] == approx(0.5)
    messages = [each for each in mido.MidiFile(notes.path) if not each.is_meta]
    assert [each.bytes() for each in messages] == [
        *(on(36, velocity).bytes() for velocity in (40, 80, 120)),
        cc(3, 127).bytes(),
        off(36).bytes(),
    ]
    from_file = sc.render(lambda: sc.midi.open().pad(36, click), midi=notes.path).samples[:, 0]
    assert from_file[np.flatnonzero(from_file)] == approx(np.array([40, 80, 120]) / 254)


def test_ports_are_listed_and_an_unknown_name_lists_them_and_boots_nothing(device):
    with port("Synth", is_input=True):
        assert sc.midi.ports()[:2] == (["device:MPD218 Port A"], ["device-01:Synth"])
    with pytest.raises(
        DeviceError, match=r"no MIDI input with 'nano' in its name. The ports are: 'device:MPD218"
    ):
        sc.midi.open("nano")
    with sc.midi.open() as controller:
        assert sc.midi.open("port a") is controller
    with pytest.raises(sc.errors.ServerError, match="No server is running"):
        sc.status()


def test_it_says_when_no_back_end_works(monkeypatch):
    monkeypatch.setenv("JACK_DEFAULT_SERVER", f"sctk-none-{os.getpid()}")
    monkeypatch.setenv("MIDO_BACKEND", "mido.backends.rtmidi/UNIX_JACK")
    for call in (sc.midi.ports, sc.midi.open, sc.midi.output):
        with pytest.raises(
            DeviceError, match=r"No MIDI back end works.*JACK: no server is running"
        ):
            call()


def kinds(synth):
    return [(each.type, each.note) for each in synth.received() if each.type.startswith("note")]


def test_notes_and_controllers_are_sent_from_a_loop_and_none_hangs(unhurried):
    with port("Freak", is_input=True) as synth:
        out = sc.midi.output("freak", channel=3)
        sc.bpm(480)

        @sc.loop
        def riff():
            out.cc(74, 64)
            out(note="c2")
            sc.play(out, "c4 e4", velocity=90)
            yield 4
            riff.stop()

        wait_until(lambda: len(kinds(synth)) == 6)
        assert synth.received()[0] == cc(74, 64, channel=3).copy(time=synth.received()[0].time)
        ons, offs = ([("note_" + kind, note) for note in (36, 60, 64)] for kind in ("on", "off"))
        assert kinds(synth) == [ons[0], ons[1], offs[1], ons[2], offs[2], offs[0]]
        out(50, dur=1000)
        sc.stop()
        out(51)
        wait_until(lambda: len(kinds(synth)) == 9)
        assert ("note_off", 50) in kinds(synth)
        sc.quit()
        wait_until(lambda: kinds(synth)[-1] == ("note_off", 51))


def test_an_events_gain_scales_its_velocity_and_its_channel_goes_with_it(unhurried):
    with port("Freak", is_input=True) as synth:
        notes = sc.pattern("c4 d4 e4 f4").ctl(gain="0.5 0 ~ 2", channel="2 2 3 3")
        sc.play(sc.midi.output("freak"), notes, 1, velocity=80)
        wait_until(lambda: len(kinds(synth)) == 6)
        ons = [each for each in synth.received() if each.type == "note_on"]
        heard = [(each.note, each.velocity, each.channel + 1) for each in ons]
        assert heard == [(60, 40, 2), (64, 80, 3), (65, 127, 3)]


def test_the_clock_is_sent_from_a_bar_line_with_24_ticks_a_beat(unhurried):
    with port("Box", is_input=True) as box:
        out = sc.midi.output("box")
        sc.bpm(480)
        with unhurried.lock:  # so that none is sent before the others are known
            start = sc.next_bar() + 4
            with sc.at(start - 1):
                out.send_clock()
            with sc.at(start + 1.99):
                out.send_clock(False)
            with sc.at(start + 1.01):
                out.cc(1, 1)
        wait_until(lambda: box.received() and box.received()[-1].type == "stop")
        assert [each.type for each in box.received()] == [
            "start",
            *["clock"] * 25,
            "control_change",
            *["clock"] * 23,
            "stop",
        ]


def test_a_clock_from_a_real_port_sets_the_tempo_and_stops_the_loops(live, device):
    controller = sc.midi.open("MPD218")
    controller.follow_clock()

    @sc.loop
    def pulse():
        yield 1

    def is_followed():
        """Each try starts afresh, so a stall spoils only the one that it falls in."""
        device.send(mido.Message("start"))
        began = time.monotonic()
        for count in range(24 * 12):
            time.sleep(max(began + count * 60 / 150 / 24 - time.monotonic(), 0))
            device.send(mido.Message("clock"))
            if count > 24 and sc.bpm() == approx(150, abs=5):
                return True
        time.sleep(0.6)  # after such a rest, the ticks so far are forgotten

    wait_until(is_followed, 120)
    wait_until(lambda: pulse.is_playing)
    device.send(mido.Message("stop"))
    wait_until(lambda: not pulse.is_playing)


def test_two_controllers_with_like_names_are_kept_apart(live, witness):
    with port("Deck B") as second:
        with port("Deck"):
            right, left = sc.midi.open("Deck B"), sc.midi.open("Deck")
            assert (left.name, right.name) == ("device-01:Deck", "device:Deck B")
            assert sc.midi.open("deck b") is right
            assert sc.midi.open() is right
            left.keys(organ)
            right.keys(organ, transpose=12)
        wait_until(lambda: "unplugged" in repr(left))
        with port("Deck") as first:
            wait_until(lambda: "unplugged" not in repr(left))
            first.send(on(57))
            second.send(on(69))
            wait_until(lambda: sorted(it["freq"] for it in tree(witness, "organ")) == [220, 880])


def test_an_output_that_comes_back_gets_the_note_offs_that_it_missed(live):
    with port("Freak", is_input=True) as synth:
        out = sc.midi.output("freak")
        note = out(60)
        wait_until(lambda: kinds(synth))
    note.release()
    live.logical_time.flush()
    with port("Freak", is_input=True) as synth:
        wait_until(lambda: set(kinds(synth)) == {("note_off", 60)})


def test_a_note_off_does_not_overtake_its_note_when_the_delay_is_shortened(live):
    with port("Freak", is_input=True) as synth:
        out = sc.midi.output("freak", delay=0.5)
        note = out(60)
        wait_until(lambda: impl(out).switches)
        sc.midi.output("freak", delay=0)
        note.release()
        wait_until(lambda: len(kinds(synth)) == 2)
        assert kinds(synth) == [("note_on", 60), ("note_off", 60)]


def test_muting_a_loop_ends_the_notes_that_it_has_sent(unhurried):
    with port("Freak", is_input=True) as synth:
        out = sc.midi.output("freak")

        @sc.loop(quant=0)
        def drone():
            out(36, dur=1000)
            yield 1000

        wait_until(lambda: kinds(synth))
        drone.mute()
        wait_until(lambda: kinds(synth) == [("note_on", 36), ("note_off", 36)])
