"""The tempo and the bars, with real peers."""

import threading
import time

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.midi.clock_follower import ClockFollower
from supercollider_toolkit.midi.messages import TICK

from ..support.band import (
    HUT_PORT,
    against_the_hut,
    bar_error,
    in_phase,
    link_hut,
    metronome,
    player,
    wait_for_beats,
)
from ..support.servers import recording, wait_until
from ..support.sounds import click, tone


def test_clicks_are_heard_with_link_huts(session, tmp_path):
    def is_heard(late):
        """After JACK has lost time, LinkHut is out for some seconds."""
        with recording(session, tmp_path, HUT_PORT) as take:
            take.wait(1.6)
        (tmp_path / "take.wav").unlink()
        _, errors, same_bar = (each[1:-1] for each in against_the_hut(take.audio))
        return len(errors) and np.abs(errors - late).max() < 0.003 and same_bar.all()

    with link_hut() as hut:
        time.sleep(0.6)
        band = sc.link()
        wait_until(lambda: band.peers == 1 and sc.bpm() == 120)
        metronome()
        sc.bpm(180)
        wait_until(lambda: is_heard(0), 60)
        hut.send("e")
        wait_until(lambda: sc.bpm() == 181)
        sc.link(latency=0.02)
        wait_until(lambda: is_heard(-0.02), 60)


def test_joining_in_silence_takes_the_bands_tempo_and_bars_at_once(session, other):
    sc.bpm(90)
    sc.meter(3)
    other.put_out_of_phase(session, 1.4, quantum=3)
    band = sc.link()
    wait_until(lambda: band.peers == 1 and sc.bpm() == 240)
    # At a tenth of the tempo, it would take 15 beats.
    beats = metronome()
    wait_for_beats(beats, 2)
    assert in_phase(session, other)
    assert other.bpm == 240


def sleeping_script(done):
    while not done.is_set():
        click()
        sc.sleep(1)
        time.sleep(0.15)  # as if it worked out its next note


@pytest.mark.parametrize("playing", ["loop", "script", "drone"])
def test_joining_and_leaving_never_jump_a_playing_beat(session, other, playing):
    sc.bpm(240)
    wait_until(lambda: session.tempo.bpm_at(session.timeline.beat_before(0)) == 240)
    done, first = threading.Event(), int(sc.now()) + 1
    script = threading.Thread(target=sleeping_script, args=[done])
    {"loop": metronome, "script": script.start, "drone": tone}[playing]()
    try:
        other.put_out_of_phase(session, -0.6)
        sc.link()
        wait_until(lambda: in_phase(session, other))
        other.put_out_of_phase(session, 1.5)
        wait_until(lambda: session.tempo.bpm_at(session.moment()) > 260)
        assert sc.bpm() == 240
        band = sc.link(False)
    finally:
        done.set()
        if playing == "script":
            script.join()
    assert (band.peers, band.is_on) == (0, False)
    wait_until(lambda: other.link.numPeers() == 0)
    steps = np.diff([session.tempo.seconds_at(beat) for beat in np.arange(first, 80, 1 / 8)]) * 32
    assert 1 / 1.101 < steps.min() < 1 / 1.05
    assert 1 / 0.95 < steps.max() < 1 / 0.899
    assert session.tempo.bpm_at(sc.now()) == other.bpm == 240
    assert session.timeline.send_ahead == session.timeline.lookahead


def test_the_tempo_goes_both_ways_and_does_not_creep(session, other):
    sc.link()
    beats = metronome()
    for bpm in (201.0, 333.33, 187.5):
        other.bpm = bpm
        wait_until(lambda: sc.bpm() == bpm)  # noqa: B023
        sc.bpm(sc.bpm() + 10)
        wait_until(lambda: other.bpm == pytest.approx(bpm + 10, rel=1e-5))  # noqa: B023
    with sc.at(sc.now() - 1):  # as a knob's turns are, it is too late for what has been sent
        for _ in range(5):
            sc.bpm(sc.bpm() + 1)
    wait_until(lambda: other.bpm == pytest.approx(202.5, rel=1e-5), 10)
    other.put_out_of_phase(session, 0.4)
    seen = set()
    wait_until(lambda: seen.add(other.bpm) or in_phase(session, other))
    wait_for_beats(beats, 2)
    assert list(seen | {other.bpm}) == [pytest.approx(202.5, rel=1e-5)]
    assert sc.bpm() == 202.5


def test_a_change_that_lies_ahead_reaches_the_peers_on_its_beat(session, other):
    with sc.at(beat := sc.now() + 20):
        sc.bpm(100)
    tone()
    sc.link()
    wait_until(lambda: other.bpm != 240)
    assert session.timeline.beat_before(-0.1) > beat
    assert other.bpm == 100


def test_a_ramp_carries_the_peers_until_one_of_them_takes_over(session, other):
    sc.link()
    metronome()
    sc.bpm(300, over=6)
    seen = []
    wait_until(lambda: seen.append(other.bpm) or seen[-1] == 300)
    assert seen == sorted(seen)
    assert len(set(seen)) > 5
    wait_until(lambda: in_phase(session, other))
    sc.bpm(100, over=400)
    wait_until(lambda: other.bpm < 299)

    def takes_over():
        """Link drops one of two changes that cross."""
        other.bpm = 320
        time.sleep(0.3)
        return sc.bpm() == 320

    wait_until(takes_over)
    sc.sleep(3)
    assert other.bpm == sc.bpm() == 320


def test_who_comes_later_gets_our_tempo_and_bars(session):
    sc.bpm(200)
    metronome()
    seconds = session.tempo.seconds_at(1000)
    band = sc.link()
    assert band.peers == 0
    assert session.tempo.seconds_at(1000) == pytest.approx(seconds, abs=1e-6)
    with player(77) as other:
        wait_until(lambda: band.peers == 1 and other.bpm == 200)
        assert in_phase(session, other)
        assert session.tempo.seconds_at(1000) == pytest.approx(seconds, abs=0.1)
    wait_until(lambda: band.peers == 0)
    assert sc.bpm() == 200


def test_a_new_meter_is_brought_onto_links_bars_of_that_length(session, other):
    sc.link()
    metronome()
    sc.meter(1.5)
    sc.sleep(4)
    other.put_out_of_phase(session, 0.5, quantum=1.5)
    wait_until(lambda: abs(bar_error(session, other)) > 0.08)
    wait_until(lambda: in_phase(session, other))


def test_a_tempo_that_link_cannot_carry_is_limited(session, other, caplog):
    sc.link()
    sc.bpm(5)
    wait_until(lambda: other.bpm == 20)
    assert sc.bpm() == 20
    assert "between 20 and 999 bpm" in caplog.text


def test_a_followed_midi_clock_leads_the_band(session, other):
    sc.link()
    metronome()
    follower, began = ClockFollower(session, transport=False, delay=0), time.monotonic()
    tempos = []
    for tick in range(24 * 60):
        time.sleep(max(began + tick / 80 - time.monotonic(), 0))
        follower.hear(bytes([TICK]), began + tick / 80)
        tempos.append(other.bpm)
        if tick > 96 and np.abs(np.array(tempos[-96:]) - 200).max() < 1:
            break
    else:
        pytest.fail(f"the band never settled on the clock's 200 bpm: {tempos[-96::6]}")
    wait_until(lambda: in_phase(session, other))
