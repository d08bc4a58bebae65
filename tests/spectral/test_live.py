import gc
import os
import threading
import time

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.spectral import Bank, Curve, resynth

from ..conftest import require_engine
from ..support import measure
from ..support.servers import (
    SHORT_TIMEOUT,
    booted,
    joined,
    kill_server,
    plain_scsynth,
    private_jack,
    recording,
    wait_until,
)
from .rig import RATE, WINDOWS, level_db, steady
from .test_envelopes import vowel

# The ranges in which the tone stays audible, so that a dropout would show.
MOVES = {
    "low_threshold": (-80, 0),
    "low_gain": (0.5, 1.5),
    "high_threshold": (-60, 0),
    "high_gain": (0.5, 1.5),
    "pitch": (-5, 5),
    "shift": (-100, 100),
    "warp": (-0.3, 0.3),
    "pivot": (500, 2000),
    "smoothing": (500, 4000),
    "freeze": (0, 1),
    "envelope_pitch": (-2, 2),
    "envelope_shift": (-100, 100),
    "envelope_depth": (0, 0.1),
    "amp": (0.5, 1),
    "mix": (0.9, 1),
    "pan": (-0.3, 0.3),
}
# Hamming and rectangular end in a step, and buzz once bins are moved, even by a steady amount.
TAPERED = [name for name in WINDOWS if name not in ("hamming", "rectangular")]


def jolt(unit, morph, curve, luck):
    """Every control, weight and a point jump to anywhere in their ranges."""
    unit.ctl(**{name: luck.uniform(*ends) for name, ends in MOVES.items()})
    unit.ctl(window=str(luck.choice(TAPERED)))
    morph.ctl(weights=luck.random(8), on=str(luck.choice(["curves", "points"])))
    curve.ctl(level_1=luck.uniform(-6, 6), freq_1=luck.uniform(300, 2000))


def test_moving_everything_100_times_a_second_makes_no_click_and_no_dropout(live, tmp_path):
    bank = Bank(Curve([(100, -6), (300 + 200 * key, 3), (4000, -3)]) for key in range(8))
    morph, luck = bank.interpolate(), np.random.default_rng(0)
    voice = sc.sample(vowel(1))(loop=1, out=sc.bus())
    with sc.fx(resynth, curve=morph, envelope=voice, envelope_depth=0) as unit:
        steady(600, amp=0.1)

    def knobs():
        for _ in range(300):
            jolt(unit, morph, bank[0], luck)
            time.sleep(0.01)

    sc.sleep(0.5)
    with recording(live, tmp_path) as take:
        thread = threading.Thread(target=knobs)
        thread.start()
        thread.join()
    heard = take.audio.samples[:, 0]
    treble = measure.band(heard, 6000, None)[2400:]
    levels = heard[: len(heard) // 960 * 960].reshape(-1, 960).std(axis=1)
    assert measure.peak_db(treble) - measure.peak_db(heard) < -60
    assert measure.db(levels.min() / np.median(levels)) > -20
    assert measure.db(levels.max() / levels.min()) > 6  # it was moved


def heard_level(session, folder, hz):
    with recording(session, folder) as take:
        pass
    return level_db(take.audio.samples[-RATE // 5 :, 0], hz, 0.1)


@pytest.fixture
def mortal(monkeypatch):
    """On a JACK of its own, which a killed client stalls for a while."""
    require_engine("system")
    monkeypatch.setenv("JACK_DEFAULT_SERVER", name := f"sctk-mortal-{os.getpid()}")
    with private_jack(*SHORT_TIMEOUT, name=name), booted("system", lookahead=0.6) as session:
        yield session


def test_a_knob_outlasts_a_ramp_that_was_sent_ahead_and_a_dead_server(mortal, tmp_path):
    curve = Curve([(0, 0), (3000, 0)], "bands")
    with sc.fx(resynth, curve=curve):
        steady(1000, amp=0.1)
    with sc.at(sc.now() + 0.3):
        curve.ctl(level_1=-30, over=0.1)
    wait_until(lambda: not mortal.timeline.entries)
    knob = threading.Thread(target=lambda: curve.ctl(level_0=-12))
    knob.start()
    knob.join()
    sc.sleep(1)
    assert heard_level(mortal, tmp_path, 1000) == pytest.approx(-12, abs=0.1)
    kill_server(mortal)
    (tmp_path / "after").mkdir()
    assert heard_level(mortal, tmp_path / "after", 1000) == pytest.approx(-12, abs=0.1)


def test_it_plays_on_a_server_with_default_limits_and_gives_everything_back(jack):
    with plain_scsynth("-l", "2") as other, joined(other.port) as session:
        idle = sc.status().synths
        with sc.fx(resynth, size=8192, curve=[(0, -6)], envelope=vowel(20)):
            steady(dur=0.1)
        assert len(session.resources.buffers.taken()) == 2
        sc.stop()
        wait_until(lambda: sc.status().synths == idle)
        wait_until(lambda: not gc.collect() and not session.resources.buffers.taken())
