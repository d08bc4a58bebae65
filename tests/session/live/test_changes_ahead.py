"""What is played at once, and what was sent a look-ahead early, keep the order of their times."""

import time

import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.runtime.handles import impl

from ...midi.test_live import device, offered  # noqa: F401
from ...support.gestures import cc, meter
from ...support.servers import booted, recording, synths_playing, wait_until

RATE = 48000


@pytest.fixture
def early(jack):
    """With a look-ahead that leaves a busy machine time to act inside it."""
    with booted("system", lookahead=1.5) as session:
        yield session


def send_ahead(session, change):
    """Have the server be sent a change, with a mark on the right channel. Returns its second."""
    marker = meter(level=0)
    wait_until(lambda: not impl(marker).is_waiting)
    due = session.clock() + session.timeline.lookahead
    with sc.at(session.tempo.beat_at(due)):
        change()
        marker.ctl(ratio=0.6)
    wait_until(lambda: session.timeline.horizon > due - 1e-6)
    return due


def around_the_mark(take, *seconds):
    left, right = take.audio.samples.T
    mark = int(np.argmax(right > 0.5))
    return [float(left[mark + round(each * RATE)]) for each in seconds]


def by_knob(synth, device):  # noqa: F811
    (controller := sc.midi.open("MPD218")).knob(3, synth, "level")
    offered(controller)
    return lambda: device.send(cc(3, 127))


def by_handler(synth, device):  # noqa: F811
    sc.midi.open("MPD218").on("control_change", lambda message: synth.ctl(level=1))
    return lambda: device.send(cc(3, 127))


def by_ramps(synth, _):
    return lambda: (synth.ctl(level=0.5, over=9), sc.status(), synth.ctl(level=1, over=0.05))


@pytest.mark.parametrize("fader", [by_knob, by_handler, by_ramps])
@pytest.mark.parametrize(
    ("change", "heard"),
    [
        (lambda synth: synth.ctl(level=0, over=1), [1, 0.9, 0.5, 0]),
        (lambda synth: (synth.ctl(level=0.5), synth.ctl(level=0, over=1)), [1, 0.45, 0.25, 0]),
        (lambda synth: synth.ctl(level=0.5), [1, 0.5, 0.5, 0.5]),
    ],
    ids=["fade", "fade from a value", "jump"],
)
def test_a_change_on_its_way_follows_a_fader(early, device, fader, change, heard, tmp_path, caplog):  # noqa: F811
    synth = meter()
    move = fader(synth, device)
    with recording(early, tmp_path) as take:
        due = send_ahead(early, lambda: change(synth))
        move()
        wait_until(lambda: early.clock() > due)
    assert around_the_mark(take, -0.02, 0.1, 0.5, 1.2) == approx(heard, abs=0.02)
    wait_until(lambda: f"level={heard[-1]:g}" in repr(synth) and synths_playing() == 2)
    assert not caplog.text


def test_a_fade_in_with_an_unmute_follows_a_fader(early, tmp_path):
    @sc.loop(quant=0)
    def held():
        meter(level=0.5)
        yield 1000

    wait_until(lambda: impl(held).runs[0].has_begun)
    held.mute()
    with recording(early, tmp_path) as take:
        due = send_ahead(early, lambda: (held.unmute(), held.ctl(amp=1, over=1)))
        held.ctl(amp=0)
        wait_until(lambda: early.clock() > due)
    assert around_the_mark(take, -0.02, 0.5, 1.2) == approx([0, 0.25, 0.5], abs=0.02)


def test_a_knobs_glide_that_ends_inside_a_fade_leaves_it(early, device, tmp_path):  # noqa: F811
    synth, controller = meter(), sc.midi.open("MPD218")
    controller.knob(3, synth, "level", smooth=1)
    offered(controller)
    with recording(early, tmp_path) as take:
        due = send_ahead(early, lambda: synth.ctl(level=0, over=1.5))
        wait_until(lambda: early.clock() > due - 0.9)
        device.send(cc(3, 127))
        wait_until(lambda: early.clock() > due + 0.3)
    assert around_the_mark(take, 0.75, 1.7) == approx([0.5, 0], abs=0.02)


def test_a_fader_takes_over_from_a_fade_that_is_about_to_end(early, tmp_path):
    synth = meter()
    with recording(early, tmp_path) as take:
        due = send_ahead(early, lambda: synth.ctl(level=0, over=1.4))
        wait_until(lambda: early.clock() > due + 0.1)
        synth.ctl(level=0.75)
        wait_until(lambda: early.clock() > due + 1.4)
    assert around_the_mark(take, 1.3, 1.6) == approx([0.75, 0.75])


def test_ramps_from_a_sensor_trail_it_by_their_length_and_not_the_look_ahead(early, tmp_path):
    ramped, plain = meter(level=0), meter(level=0)
    with recording(early, tmp_path) as take:
        for reading in [0] * 100 + [0.75] * 25:
            ramped.ctl(level=reading, over=0.05)
            plain.ctl(ratio=0.1 + reading)
            time.sleep(0.02)
    left, right = take.audio.samples.T
    assert left[-1] == 0.75
    assert 0 < (np.argmax(left > 0.5) - np.argmax(right > 0.5)) / RATE < 0.1
    wait_until(lambda: synths_playing() == 2 and not impl(ramped).ramps)


def test_a_rate_that_is_set_during_a_change_of_tempo_stays(early, tmp_path):
    synth = sc.sample(np.linspace(0, 0.8, 40 * RATE))(beats=40)
    with recording(early, tmp_path) as take:
        due = send_ahead(early, lambda: sc.bpm(120))
        synth.ctl(rate=0.5)
        wait_until(lambda: early.clock() > due)
    before, after = around_the_mark(take, 0.5, 1.5)
    assert after - before == approx(0.5 * 0.8 / 40, rel=0.01)


def test_a_sample_plays_on_from_where_a_scrub_has_left_it(live, tmp_path):
    tape = sc.sample(np.linspace(0, 0.8, 40 * RATE))
    with recording(live, tmp_path) as take:
        synth = tape()
        synth.ctl(position=0.5, over=0.1)
        wait_until(lambda: "position=0.5" in repr(synth))
    after = (left := take.audio.samples[:, 0])[np.argmax(left > 0.4) + 2400 :]
    assert len(after) > RATE / 4
    assert np.diff(after[::480]) == approx(0.8 / 4000, rel=0.02)
