"""What needs no peer. Nothing here starts Link."""

import sys

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.ableton_link import membership
from supercollider_toolkit.ableton_link.callback_timer import Bounds, CallbackTimes
from supercollider_toolkit.ableton_link.steering import as_typed
from supercollider_toolkit.music import TempoMap
from supercollider_toolkit.session import active

from ..support.grooves import click_times
from ..support.sounds import click


@pytest.fixture(autouse=True)
def _no_process(monkeypatch):
    monkeypatch.setattr(membership, "Worker", lambda *_: pytest.fail("Link was started"))


def test_a_render_says_that_it_cannot_and_keeps_its_tempo(warned):
    def piece():
        sc.bpm(120)
        band = sc.link(transport=True)
        band.start()
        assert (band.peers, band.is_on) == (0, False)
        for _ in range(3):
            click()
            sc.sleep(1)

    audio = sc.render(piece, 1.5)
    assert click_times(audio.samples[:, 0], audio.sample_rate) == pytest.approx([0, 0.5, 1])
    assert warned() == ["A render cannot hear Link's peers, so it keeps its own tempo"]


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "_link", None)
    with pytest.raises(sc.errors.DeviceError, match="pip install linkpython-extern"):
        sc.link()
    assert sc.link(False).peers == 0
    assert not active.live_sessions


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"on": 120}, "Set the tempo with sc.bpm"),
        ({"on": np.ones(2)}, "on must be True or False"),
        ({"transport": "no"}, "transport must be True or False"),
        ({"latency": 12}, "latency must be from -1 to 1"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(sc.errors.UsageError, match=message):
        sc.link(**arguments)


@pytest.mark.parametrize("bpm", [20, 97.31, 121, 140, 174.5, 333])
def test_a_tempo_comes_off_the_network_as_it_was_typed(bpm):
    assert as_typed(60e6 / round(60e6 / bpm)) == bpm
    assert as_typed(bpm + 0.004) == bpm + 0.004


@pytest.mark.parametrize("load", [0.02, 0.6])
@pytest.mark.parametrize("period", [256 / 48000, 1024 / 48000])
def test_callbacks_are_timed_whatever_the_load_the_drift_and_the_dropouts(period, load):
    luck, times, now, errors = np.random.default_rng(0), CallbackTimes(), 0.0, []
    pace = 1.0002  # of the sound card's seconds
    for question in range(1500):
        began = 0.007 * (question > 1000)
        count = np.ceil((now - began) / (period * pace))
        callback = began + count * period * pace
        answered = callback + load * period + luck.exponential(0.0005)
        found = times.add(Bounds(now - count * period, answered - count * period))
        if question > 300 and not 1000 < question < 1040:
            errors.append(found + count * period - callback)
        now = answered + 0.004 + luck.uniform(0, period)
    assert np.abs(errors).max() < 0.001


def test_a_map_can_follow_another_faster_for_a_while():
    shared, ours = TempoMap(100), TempoMap(77)
    shared.set(4, 160, over=8)
    shared.set(20, 90)
    ours.set(30, 500)
    before = ours.seconds_at(6)
    ours.replace_from(6, shared.changes_from(6, 1.1, until=9))
    assert ours.seconds_at(6) == before
    for beat in np.arange(6, 40, 0.37):
        assert ours.bpm_at(beat) == pytest.approx(shared.bpm_at(beat) * (1.1 if beat < 9 else 1))
    assert ours.mean_bpm(6, 9) == pytest.approx(1.1 * shared.mean_bpm(6, 9))
    ours.set(10, 50)
    assert [ours.bpm_at(beat) for beat in (5, 11, 25)] == [77, 50, 90]
